"""Tables with a row for each site and target, which go through the library's reader of files."""

from dataclasses import replace
from typing import Any

from . import _core
from ._errors import note
from ._files import checked_columns
from ._frames import SAMPLED_ROWS, Frame, as_csv, is_frame
from ._network import Data, Network, Request, Side, no_attributes, refuse_edge_data
from ._values import cell_text, is_a


class _Pairs(Data):
    def __init__(self, frame: Frame, columns: tuple[str, str] | None, length: Any) -> None:
        self.frame, self.columns, self.length = frame, columns, length
        self.last: tuple[int | None, _core.File, tuple[int, int]] | None = None

    def __repr__(self) -> str:
        return f"<{len(self.frame)} pairs>"

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "last": None}

    def _load(self, lengths: int | None) -> tuple[_core.File, tuple[int, int]]:
        """The reader sees the top of the whole table, and then all of the columns that count."""
        frame, last = self.frame, self.last
        if last is None or last[0] != lengths:
            options = _core.ReadOptions()
            options.set_header(True)
            options.two_sided, options.columns, options.max_bytes = True, self.columns, 2**62
            options.edge_values = None if lengths is None else frame.headings[lengths]
            sample = as_csv(frame.headings, (frame.texts(i, SAMPLED_ROWS) for i in range(len(frame.headings))))
            ends = _core.pair_columns(sample, "pairs", options)
            used = ends if lengths is None else (*ends, lengths)
            options.set_format("csv")
            options.columns = "1", "2"
            file = _core.read_text(as_csv([frame.headings[i] for i in used], map(frame.texts, used)), "pairs", options)
            for text in file.notes():
                if "is a header" not in text or len(used) < len(frame.headings):  # else there was little to choose
                    note(text)
            self.last = last = lengths, file, ends
        return last[1], last[2]

    def _length_column(self, request: Request) -> int | None:
        length = self.length if request.length is None else request.length
        if length is None and request.radius is not None:
            raise ValueError(f"pairs: give the column of distances as length=, one of {self.frame.labels}")
        if length is None:
            return None
        if request.radius is None:
            raise ValueError("length needs a radius or rings")
        if (column := self.frame.find(length)) is None:
            raise ValueError(f"length: the pairs have no column {length!r}: they have {self.frame.labels}")
        return column

    def _names(self, column: int) -> dict[str, Any]:
        """The caller's own names, by their text."""
        names: dict[str, Any] = {}
        for name in dict.fromkeys(self.frame.row_names(column)):
            if names.setdefault(cell_text(name), name) is not name and cell_text(name):
                raise ValueError(f"pairs: {names[cell_text(name)]!r} and {name!r} are written the same; give them one type")
        return names

    def network(self, request: Request) -> Network:
        refuse_edge_data(replace(request, length=None), "pairs")
        lengths = self._length_column(request)
        file, ends = self._load(lengths)
        sites, targets = map(self._names, ends)
        strangers = {cell_text(name): name for name in request.weighed if cell_text(name) not in targets}
        if strangers and len(strangers) < len(request.weighed):
            note(f"weights: took {len(strangers)} without a pair, such as {next(iter(strangers.values()))!r}, "
                 f"for targets that are out of reach")
            file, targets = file.with_targets(list(strangers)), targets | strangers

        def side(noun: str, own: dict[str, Any]) -> Side:
            ids, names = file.side(noun == "site")
            return Side(noun, [own.get(name, name) for name in names], ids, may_omit=noun == "site")

        labels = self.frame.labels
        network = Network(file.graph(), file.vertex_count(), side("site", sites), side("target", targets), no_attributes,
                          source=f"sites from {labels[ends[0]]!r} and targets from {labels[ends[1]]!r}")
        if lengths is not None and request.radius is not None:
            network.graph, network.length_places = file.within_distance(request.radius), 0
            network.source += f"; distances from {labels[lengths]!r}"
        return network


def pairs(frame: Any, *, columns: tuple[str, str] | None = None, length: str | None = None) -> Data:
    """A frame of pandas or polars with a row for each site and target, as routing engines give them.

    It is read as a file is with `two_sided`. `columns` names those of the sites and of the targets, if headings such as
    from_id and to_id do not. `length`, here or in the question, names the distances. A pair that is missing has no route.

    >>> import pandas
    >>> from boost_tww import solve
    >>> trips = pandas.DataFrame({"from_id": [1, 1, 2], "to_id": [7, 8, 8], "minutes": [4, 9, 3]})
    >>> solve(pairs(trips), k=1, radius=10, length="minutes").vertices
    [1]
    """
    if not is_frame(frame):
        raise ValueError(f"pairs: give a data frame, not {type(frame).__name__}")
    if is_a(frame, "pandas", "DataFrame") and (frame.index.nlevels > 1 or frame.index.name not in (None, *frame.columns)):
        frame = frame.reset_index()
    if len(frame.columns) < 2 or not len(frame):
        raise ValueError("pairs: the frame needs rows, a column of sites and one of targets")
    return _Pairs(Frame(frame), checked_columns(columns), length)
