"""Matrices and families of sets."""

import sys
from collections.abc import Hashable, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._errors import checked_flag, is_number, note
from ._frames import SAMPLED_ROWS, Frame, distinct, is_frame
from ._network import Data, Ids, Network, Request, Side, measured_graph, no_attributes, refuse_edge_data
from ._numbers import as_floats
from ._values import is_a, is_collection, is_gap, is_keyed, to_numbers


def _set_network(starts: NDArray[np.int64], elements: Ids, sites: Sequence[Any], targets: Side) -> Network:
    graph = _core.from_sets(starts, elements, len(targets.names))
    return Network(graph, max(len(sites), len(targets.names)), Side("site", sites), targets, no_attributes)


@dataclass(repr=False)
class _Matrix(Data):
    cells: Any  # a row for each site: an array, or SciPy's compressed rows
    sites: Sequence[Any]
    targets: Sequence[Any]

    def __repr__(self) -> str:
        return f"<matrix of {len(self.targets)} targets and {len(self.sites)} sites>"

    def network(self, request: Request) -> Network:
        refuse_edge_data(request, "a matrix")
        is_dense = isinstance(self.cells, np.ndarray)
        values = self.cells.reshape(-1) if is_dense else self.cells.data
        if request.radius is None:
            kept = values != 0
            if values.dtype != bool:
                self._refuse(kept & (values != 1), values, "which is neither 0 nor 1; distances need a radius")
            starts, columns = self._rows(kept)
            self._note_diagonal(starts, columns)
            return _set_network(starts, columns, self.sites, Side("target", self.targets))

        if values.dtype == bool:
            raise ValueError("a matrix of True and False has no distances, so it takes no radius")
        self._refuse(values < 0, values, "and a distance cannot be negative")
        if is_dense and values.size and values.max() == 1 and np.isin(values, (0, 1)).all():
            note("the matrix has only 0 and 1, which are taken for distances; if 1 means within reach, give no radius")
        distances = as_floats(values)
        kept = np.isfinite(distances) & (distances <= request.radius)
        starts, columns = self._rows(kept)
        self._note_diagonal(starts, columns)
        if len(columns) and (doubt := _core.doubt_about_length(repr(float(distances[kept].max())))):
            note(f"matrix: {doubt}")
        count = len(self.sites)
        order = count + len(self.targets)
        tails = np.repeat(np.arange(count, dtype=np.int32), np.diff(starts))
        graph, places = measured_graph(order, tails, columns + np.int32(count), distances[kept], request.radius)
        return Network(graph.sites(np.arange(order) < count), order, Side("site", self.sites),
                       Side("target", self.targets, np.arange(count, order)), no_attributes, places,
                       source="distances are the cells of the matrix")

    def _note_diagonal(self, starts: NDArray[np.int64], columns: Ids) -> None:
        """A matrix of adjacency leaves out that a place reaches itself."""
        if len(self.sites) > 2 and len(columns) and self.sites == self.targets and (
                np.repeat(np.arange(len(self.sites), dtype=np.int32), np.diff(starts)) != columns).all():
            note("matrix: no site reaches itself; if the rows and the columns are the same places, fill the diagonal")

    def _rows(self, kept: NDArray[np.bool_]) -> tuple[NDArray[np.int64], Ids]:
        """Where each site's kept entries start, and their targets."""
        if isinstance(self.cells, np.ndarray):
            places = np.flatnonzero(kept)
            width = len(self.targets)
            return places.searchsorted(np.arange(len(self.sites) + 1) * width), (places % max(width, 1)).astype(np.int32)
        starts, columns = self.cells.indptr.astype(np.int64), self.cells.indices.astype(np.int32, copy=False)
        return (starts, columns) if kept.all() else (np.flatnonzero(kept).searchsorted(starts), columns[kept])

    def _refuse(self, is_wrong: NDArray[np.bool_], values: NDArray[Any], cause: str) -> None:
        if is_wrong.any():
            starts, columns = self._rows(is_wrong)
            site, target = self.sites[int(starts.searchsorted(0, side="right")) - 1], self.targets[int(columns[0])]
            raise ValueError(f"the target {target!r} and the site {site!r} have {values[is_wrong][0]}, {cause}")


def _sparse_cells(by_site: Any) -> Any:
    cells = by_site.tocsr(copy=True)
    if by_site.format == "bsr":  # which fills its blocks with zeros
        cells.eliminate_zeros()
    elif by_site.format == "coo" and cells.nnz < by_site.nnz:
        note("the sparse matrix stores some cells twice; they are not added up, and the shorter distance counts")
        order = by_site.row.argsort()
        starts = by_site.row[order].searchsorted(np.arange(cells.shape[0] + 1))
        cells = type(cells)((by_site.data[order], by_site.col[order], starts), shape=cells.shape)
    return cells


def _frame_matrix(given: Any) -> tuple[NDArray[Any], list[Any], list[Any]]:
    """The cells, and the names of the rows and of the columns."""
    frame = Frame(given)
    if fault := _core.fault_as_matrix(frame.headings):
        raise ValueError(f"matrix: {fault.replace('read_options::two_sided', 'pairs()')}")
    columns = list(range(len(frame.labels)))
    has_names = bool(columns) and _core.has_names_beside_index(frame.headings, frame.texts(0, SAMPLED_ROWS))
    if has_names:
        note(f"matrix: took the column {frame.labels[0]!r} for the names of the rows")
    rows = frame.row_names(columns.pop(0) if has_names else None)
    last = frame.headings[-1] if len(columns) > 1 else ""
    if _core.is_margin(last, last):
        note(f"the column {frame.labels[columns.pop()]!r} was taken for totals")
    rows = distinct(frame.drop_totals(rows, last), "row")
    cells = [frame.values(column) for column in columns]
    if not all(own.dtype == bool for own in cells):
        cells = [to_numbers(own, f"matrix, column {frame.labels[column]!r}", lambda i: f"the row {rows[i]!r}")
                 for column, own in zip(columns, cells, strict=True)]
    return np.array(cells).reshape(len(columns), len(rows)).T, rows, distinct((frame.labels[i] for i in columns), "column")


def _dense_cells(m: Any) -> NDArray[Any]:
    try:
        cells = np.ma.filled(m.astype(float), np.nan) if np.ma.isMaskedArray(m) else np.asarray(m)
    except ValueError:
        cells = None
    # Before version 1.24, NumPy makes rows of different lengths into a flat array of lists.
    if cells is None or (cells.ndim == 1 and cells.dtype == object):
        raise ValueError("matrix: its rows must be numbers, and of one length")
    if cells.ndim != 2:
        raise ValueError(f"matrix: it must have rows and columns, and has the shape {cells.shape}")
    if cells.dtype == object:
        return to_numbers(cells.reshape(-1), "matrix", lambda i: f"the cell {divmod(i, cells.shape[1])}").reshape(cells.shape)
    return cells


def matrix(m: Any, *, transpose: bool = False) -> Data:
    """A table with a row for each target and a column for each site, or the reverse with `transpose`.

    It is an array, a SciPy sparse matrix or a data frame. A frame's labels name the targets and sites, and otherwise
    their positions do. As in a file, a first column may have the names, and totals are left out.
    If the question has a radius or rings, or asks for the least radius or distance, the cells are distances.
    Then NaN, inf and what a sparse matrix does not store mean that there is no route. Otherwise they are 0 and 1.
    A stored 0 is a distance, except in the formats BSR and DIA. The cells are copied.

    >>> from boost_tww import solve
    >>> minutes = matrix([[2, 9], [4, 3], [float("nan"), 1]])
    >>> solve(minutes, k=1, radius=3).vertices
    [1]
    """
    names: list[Any] = []
    transpose = checked_flag("transpose", transpose)
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(m) and m.ndim == 2:
        cells = _sparse_cells(m if transpose else m.T)
    else:
        if is_frame(m):
            m, rows, columns = _frame_matrix(m)
            names = [rows, columns] if transpose else [columns, rows]
        cells = _dense_cells(m)
        cells = np.array(cells if transpose else cells.T, order="C")
    if cells.dtype.kind not in "biuf":
        raise ValueError(f"matrix: the cells must be numbers, not {cells.dtype}")
    return _Matrix(cells, *(names or map(range, cells.shape)))


@dataclass(repr=False)
class _Sets(Data):
    starts: NDArray[np.int64]
    elements: Ids
    sites: Sequence[Any]
    targets: Sequence[Any]
    has_order: bool

    def __repr__(self) -> str:
        return f"<{len(self.sites)} sets of {len(self.targets)} targets>"

    def network(self, request: Request) -> Network:
        refuse_edge_data(request, "sets")
        if request.radius is not None:
            raise ValueError("sets have no distances, so they take no radius and no rings")
        targets = Side("target", list(dict.fromkeys([*self.targets, *request.weighed])), has_order=self.has_order)
        return _set_network(self.starts, self.elements, self.sites, targets)


def _members(site: Any, reached: Any) -> list[Any]:
    if not is_collection(reached):
        raise ValueError(f"sets: the site {site!r} needs a collection of targets, not {reached!r}")
    listed = list(reached)
    if isinstance(next(iter(reached.values() if isinstance(reached, Mapping) else listed), None), (bool, np.bool_)):
        raise ValueError(f"sets: the site {site!r} has flags, and needs its targets; a table of flags goes to matrix()")
    if isinstance(reached, Mapping) and any(is_number(value) and value == 0 for value in reached.values()):
        note("sets: a site's mapping has a 0, but all its keys count as reached; a table of numbers goes to matrix()")
    return listed


def _is_hashable(name: Any) -> bool:
    try:
        hash(name)
    except TypeError:
        return False
    return True


def _targets_of(sites: list[Any], lists: list[list[Any]]) -> list[Any]:
    """In the order in which they first appear."""
    try:
        found = dict.fromkeys(chain.from_iterable(lists))
    except TypeError:
        found = None
    if found is None or any(map(is_gap, found)):
        site, name = next((site, name) for site, listed in zip(sites, lists, strict=True) for name in listed
                          if is_gap(name) or not _is_hashable(name))
        raise ValueError(f"sets: the site {site!r} has {name!r}, which cannot name a target")
    if found.keys() <= {0, 1} and len(set(map(len, lists))) == 1 and len(lists[0]) > 2:
        raise ValueError("sets: these are rows of 0 and 1, not lists of targets; such a table goes to matrix()")
    return list(found)


def sets(family: Mapping[Any, Iterable[Hashable]] | Iterable[Iterable[Hashable]], targets: Iterable[Hashable] = ()) -> Data:
    """The targets that each site reaches: a mapping, a series, or a list whose positions name the sites.

    `targets` adds those that no site reaches, and so do the keys of the weights. A sequence of weights follows `targets`
    if it is given. Otherwise integer targets are in rising order, and others in the order in which they first appear.

    >>> from boost_tww import solve
    >>> solve(sets({"x": [1, 2], "y": [3]}), k=1, weights={1: 1, 2: 1, 3: 5}).vertices
    ['y']
    """
    if not isinstance(family, Iterable) or is_frame(family) or is_a(family, "networkx", "Graph"):
        raise ValueError(f"sets: give the targets of each site as a mapping, a series or a list, not as {type(family).__name__}")
    if not is_collection(targets):
        raise ValueError(f"targets must be a collection, not {targets!r}")
    keyed: Any = family
    pairs = list(keyed.items() if is_keyed(family) else enumerate(family))
    sites = distinct((site for site, _ in pairs), "site")
    lists = [_members(site, reached) for site, reached in pairs]
    found, given = _targets_of(sites, lists), distinct(targets, "target")
    if are_integers := all(isinstance(name, (int, np.integer)) for name in found):
        found.sort()
    side = Side("target", list(dict.fromkeys([*given, *found])))
    has_order = (are_integers or len(given) == len(side.names)
                 or not any(isinstance(reached, AbstractSet) and len(reached) > 1 for _, reached in pairs))
    elements = np.fromiter(map(side.places.__getitem__, chain.from_iterable(lists)), dtype=np.int32)
    return _Sets(np.cumsum([0, *map(len, lists)], dtype=np.int64), elements, sites, side.names, has_order)
