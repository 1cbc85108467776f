"""Graph files, by the library's readers."""

import os
import threading
from collections.abc import Callable
from typing import Any

import numpy as np

from . import _core
from ._errors import checked_count, checked_flag, in_library, note
from ._network import Data, Layout, Network, Request, Side

Path = str | os.PathLike[str]


def checked_path(argument: str, path: Any) -> str:
    if not isinstance(path, (str, os.PathLike)):
        raise ValueError(f"{argument} must be the name of a file, not {path!r}")
    return os.fsdecode(path)


def checked_columns(columns: Any) -> tuple[str, str] | None:
    if columns is None:
        return None
    both = columns.split(",") if isinstance(columns, str) else list(map(str, np.atleast_1d(columns)))
    if len(both) != 2:
        raise ValueError(f"columns must be the two ends of an edge, or the two coordinates, not {columns!r}")
    return both[0], both[1]


class _File(Data):
    """A reader keeps only the columns that it is asked for, so a question that needs others reads the file again.

    Each reading gets its own options, so that threads can share the data.
    """

    has_edges = True

    def __init__(self, path: str, settings: dict[str, Any]) -> None:
        self.path = path
        self.settings = {name: value for name, value in settings.items() if value is not None}
        self.has_distances = settings["format"] in ("matrix", "pmed")  # which need no name
        self.last: tuple[Any, _core.File] | None = None
        self.noted: set[str] = set()

    def __repr__(self) -> str:
        if self.last is None:
            return f"<file {self.path!r}>"
        file = self.last[1]
        return f"<{file.format()} file {self.path!r}: {file.vertex_count()} vertices and {file.edge_count()} edges>"

    def __getstate__(self) -> dict[str, Any]:
        return {**self.__dict__, "last": None}

    def load(self, request: Request, edge_values: str | None = None) -> _core.File:
        wanted = (edge_values, self.settings["directed"] if request.directed is None else request.directed,
                  sorted({name.split("=")[0] for name in request.attributes}))
        last = self.last
        if last is None or last[0] != wanted:
            options = _core.ReadOptions()
            for name, value in self.settings.items():
                if hasattr(options, name):
                    setattr(options, name, value)
                else:
                    getattr(options, f"set_{name}")(value)
            options.edge_values, options.directed, options.vertex_columns = wanted
            self.last = last = wanted, _core.File(self.path, options)
        return last[1]

    def _note(self, notes: list[str]) -> None:
        for text in notes:
            if text not in self.noted:
                self.noted.add(text)
                note(text)

    def network(self, request: Request) -> Network:
        column = request.length if request.length is not None else request.edge_weights
        if column is not None and not isinstance(column, str):
            raise ValueError("with a file, length and edge_weights are names of its columns")
        file = self.load(request, "distance" if self.has_distances and request.radius is not None else column)
        self._note(file.notes())
        site_ids, site_names = file.side(True)
        target_ids, target_names = file.side(False)
        is_one_sided = site_ids == target_ids
        sites = Side("vertex" if is_one_sided else "site", site_names, site_ids)
        targets = sites if is_one_sided else Side("target", target_names, target_ids)
        network = Network(file.graph(), file.vertex_count(), sites, targets, self._reader(file), has_costs=file.has_costs(),
                          source=f"read as {file.format()}", is_listed=file.format() != "twin-model")
        if request.edge_weights is not None:
            network.graph = file.weighted_edges()
        elif request.length is not None or file.has_points() or (self.has_distances and request.radius is not None):
            if request.radius is None:
                raise ValueError("distances need a radius or rings")
            network.graph, network.length_places = file.within_distance(request.radius), 0
            network.source += (f"; distances in {'metres' if file.places()[1] else 'the unit of the coordinates'}"
                               if file.has_points() else f"; distances from {column!r}" if column else "")
        return network

    def layout(self) -> Layout | None:
        file = self.load(Request()) if self.last is None else self.last[1]
        if not file.has_points():
            return None
        places, is_lonlat = file.places()
        sites, targets = ({name: (places[v][0], places[v][1]) for v, name in zip(*file.side(is_site), strict=True)}
                          for is_site in (True, False))
        return Layout(sites, targets, is_lonlat)

    def _reader(self, file: _core.File) -> Callable[[str, Side, str], Any]:
        def attribute(name: str, side: Side, argument: str) -> list[float]:
            values, notes = file.column(name, argument)
            self._note(notes)
            return [values[v] for v in side.ids]

        return attribute


def read(path: Path, *, format: str | None = None, header: bool | None = None, columns: tuple[str, str] | None = None,
         two_sided: bool = False, directed: bool = False, transpose: bool = False, sites: Path | None = None,
         name_column: str | None = None, max_vertices: int | None = None, max_size: int | None = None) -> Data:
    """A file in any format that the program `tww` reads, with its flags as keywords. Vertices are strings.

    A question's `length`, `weights` and the like may name its columns or attributes. `max_size` is in MB.
    """
    data = _File(checked_path("path", path), {
        "format": None if format is None else str(format),
        "header": None if header is None else header == "yes" if header in ("yes", "no") else checked_flag("header", header),
        "columns": checked_columns(columns),
        "two_sided": checked_flag("two_sided", two_sided),
        "directed": checked_flag("directed", directed),
        "transpose": checked_flag("transpose", transpose),
        "sites": None if sites is None else checked_path("sites", sites),
        "name_column": None if name_column is None else str(name_column),
        "max_vertices": None if max_vertices is None else checked_count("max_vertices", max_vertices),
        "max_bytes": None if max_size is None else checked_count("max_size", max_size, 1, 2**40) << 20})
    if not data.has_distances or not os.path.exists(data.path):  # cells are read as the question says
        with in_library():
            data.load(Request())
    return data


def write_whole(path: Path, text: str) -> None:
    """Replaces a file only once the new one is whole."""
    draft = f"{checked_path('path', path)}.{os.getpid()}.{threading.get_ident()}.part"
    try:
        with open(draft, "w", encoding="utf-8") as file:
            file.write(text)
        os.replace(draft, path)
    except OSError as failure:
        raise OSError(failure.errno, failure.strerror, os.fspath(path)) from None
    finally:
        if os.path.exists(draft):
            os.remove(draft)
