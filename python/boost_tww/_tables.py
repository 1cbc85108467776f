"""Matrices, families of sets, and points."""

import sys
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._errors import checked_flag, note
from ._network import Data, Ids, Network, Position, Request, Side, measured_graph, no_attributes, refuse_edge_data
from ._numbers import Floats, as_floats
from ._values import is_a, is_collection, is_gap, is_keyed, named_values, to_numbers


def _distinct(names: Iterable[Any], noun: str) -> list[Any]:
    listed = list(names)
    if len(set(listed)) < len(listed):
        raise ValueError(f"the {noun} {Counter(listed).most_common(1)[0][0]!r} is given twice")
    return listed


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
            return _set_network(*self._rows(kept), self.sites, Side("target", self.targets))

        if values.dtype == bool:
            raise ValueError("a matrix of True and False has no distances, so it takes no radius")
        self._refuse(values < 0, values, "and a distance cannot be negative")
        if is_dense and values.size and values.max() == 1 and np.isin(values, (0, 1)).all():
            note("the matrix has only 0 and 1, which are taken for distances; if 1 means within reach, give no radius")
        distances = as_floats(values)
        kept = np.isfinite(distances) & (distances <= request.radius)
        starts, columns = self._rows(kept)
        count = len(self.sites)
        order = count + len(self.targets)
        tails = np.repeat(np.arange(count, dtype=np.int32), np.diff(starts))
        graph, places = measured_graph(order, tails, columns + np.int32(count), distances[kept], request.radius)
        return Network(graph.sites(np.arange(order) < count), order, Side("site", self.sites),
                       Side("target", self.targets, np.arange(count, order)), no_attributes, places)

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


def _frame_cells(frame: Any) -> NDArray[Any]:
    if len(frame.columns) and frame.columns[0] == "Unnamed: 0":
        raise ValueError("matrix: the column 'Unnamed: 0' holds the names of the rows; read the file with index_col=0")
    if all(isinstance(kind, np.dtype) and kind.kind in "biuf" for kind in frame.dtypes):
        return np.asarray(frame)
    if all(kind.kind in "biuf" for kind in frame.dtypes):
        return np.asarray(frame.to_numpy(float, na_value=np.nan))
    try:
        return np.column_stack([to_numbers(column.to_numpy(), f"matrix, column {label!r}", lambda i: f"the row {frame.index[i]!r}")
                                for label, column in frame.items()])
    except ValueError as refusal:
        raise ValueError(f"{refusal}; if the column has names, make it the index") from None


def _dense_cells(m: Any) -> NDArray[Any]:
    try:
        cells = np.ma.filled(m.astype(float), np.nan) if np.ma.isMaskedArray(m) else np.asarray(m)
    except ValueError:
        raise ValueError("matrix: its rows must be numbers, and of one length") from None
    if cells.ndim != 2:
        raise ValueError(f"matrix: it must have rows and columns, and has the shape {cells.shape}")
    if cells.dtype == object:
        return to_numbers(cells.reshape(-1), "matrix", lambda i: f"the cell {divmod(i, cells.shape[1])}").reshape(cells.shape)
    return cells


def matrix(m: Any, *, transpose: bool = False) -> Data:
    """A table with a row for each target and a column for each site, or the reverse with `transpose`.

    It is an array, a SciPy sparse matrix or a data frame. A frame's labels name the targets and sites, and otherwise
    their positions do. If the question has a radius or rings, or asks for the least radius, the cells are distances.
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
        if is_a(m, "pandas", "DataFrame"):
            names = [_distinct(m.columns, "column"), _distinct(m.index, "row")][::-1 if transpose else 1]
            m = _frame_cells(m)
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
    if not isinstance(family, Iterable) or is_a(family, "pandas", "DataFrame") or is_a(family, "networkx", "Graph"):
        raise ValueError(f"sets: give the targets of each site as a mapping, a series or a list, not as {type(family).__name__}")
    if not is_collection(targets):
        raise ValueError(f"targets must be a collection, not {targets!r}")
    keyed: Any = family
    pairs = list(keyed.items() if is_keyed(family) else enumerate(family))
    sites = _distinct((site for site, _ in pairs), "site")
    lists = [_members(site, reached) for site, reached in pairs]
    found, given = _targets_of(sites, lists), _distinct(targets, "target")
    if are_integers := all(isinstance(name, (int, np.integer)) for name in found):
        found.sort()
    side = Side("target", list(dict.fromkeys([*given, *found])))
    has_order = (are_integers or len(given) == len(side.names)
                 or not any(isinstance(reached, AbstractSet) and len(reached) > 1 for _, reached in pairs))
    elements = np.fromiter(map(side.places.__getitem__, chain.from_iterable(lists)), dtype=np.int32)
    return _Sets(np.cumsum([0, *map(len, lists)], dtype=np.int64), elements, sites, side.names, has_order)


def _has_geometry(given: Any) -> bool:
    """A GeoDataFrame need not have any."""
    return is_a(given, "geopandas", "GeoSeries") or (is_a(given, "geopandas", "GeoDataFrame") and hasattr(given, "geometry"))


def _coordinates(given: Any) -> Floats:
    """From an array, or any collection of pairs or of Shapely's points. What is masked becomes NaN."""
    if np.ma.isMaskedArray(given):
        return np.where(np.ma.getmaskarray(given), np.nan, _coordinates(given.data))
    if not isinstance(given, np.ndarray) or given.dtype == object:
        given = [(own.x, own.y) if is_a(own, "shapely", "Point") else own for own in given]
    return np.array(as_floats(np.asarray(given)))


class _PointTable:
    """`is_lonlat` is None if the table does not say."""

    _HEADINGS = (("x", "y"), ("lon", "lat"), ("lng", "lat"), ("long", "lat"), ("longitude", "latitude"))

    def __init__(self, given: Any, noun: str) -> None:
        self.frame = given.copy() if is_a(given, "pandas", "DataFrame") else None
        self.is_lonlat: bool | None = None
        self.crs = given.crs if _has_geometry(given) else None
        names: Sequence[Any] | None = None
        if isinstance(given, Mapping):
            names, given = list(given), list(given.values())
        elif _has_geometry(given):
            self.is_lonlat = None if self.crs is None else self.crs.is_geographic
            names = _distinct(given.index, noun)
            for name, kind in given.geom_type[given.geom_type != "Point"].items():
                raise ValueError(f"points: the {noun} {name!r} has the geometry {kind}, and needs a point such as a centroid")
            given = np.column_stack([given.geometry.x, given.geometry.y])
        elif self.frame is not None:
            names, given = _distinct(given.index, noun), self._columns(given)
        elif is_keyed(given):
            names, given = _distinct(given.index, noun), list(given)
        try:
            xy = _coordinates(given)
        except (TypeError, ValueError) as refusal:
            raise ValueError(f"points: each {noun} needs two numbers: {refusal}") from None
        self.xy = xy.reshape(0, 2) if xy.shape == (0,) else xy
        if self.xy.ndim != 2 or self.xy.shape[1] != 2:
            raise ValueError(f"points: each {noun} needs two coordinates, but their shape is {self.xy.shape}")
        self.side = Side(noun, range(len(self.xy)) if names is None else names)

    def _columns(self, frame: Any) -> Any:
        labels = {str(label).lower(): label for label in frame.columns}
        for first, second in self._HEADINGS:
            if first in labels and second in labels:
                self.is_lonlat = True if first != "x" else None
                return frame[[labels[first], labels[second]]].to_numpy(na_value=np.nan)
        raise ValueError(f"points: a data frame needs the columns x and y, or lon and lat; it has {list(frame.columns)}")

    def check(self, is_lonlat: bool) -> None:
        is_wrong = ~np.isfinite(self.xy).all(axis=1) | (is_lonlat & (np.abs(self.xy) > (360, 90)).any(axis=1))
        if is_wrong.any():
            place = int(is_wrong.argmax())
            raise ValueError(f"points: the {self.side.noun} {self.side.names[place]!r} is at {self.xy[place].tolist()}, "
                             f"which is no {'longitude and latitude' if is_lonlat else 'point of the plane'}")

    def layout(self) -> dict[Any, Position]:
        return {name: (x, y) for name, (x, y) in zip(self.side.names, self.xy.tolist(), strict=True)}


def positions_in(table: Any) -> dict[Any, Position]:
    return _PointTable(table, "position").layout()


@dataclass(repr=False)
class _Points(Data):
    targets: _PointTable
    sites: _PointTable  # the same object if the targets are the sites
    is_lonlat: bool | None  # None if nobody has said, and the plane is assumed

    def __repr__(self) -> str:
        return f"<points: {len(self.targets.xy)} targets and {len(self.sites.xy)} sites>"

    def network(self, request: Request) -> Network:
        refuse_edge_data(request, "points")
        if request.radius is None:
            raise ValueError("points need a radius or rings")
        xy = self.targets.xy
        if self.is_lonlat is None and len(xy) > 1 and np.abs(xy).max() <= 180 and 10 * np.ptp(xy, axis=0).max() < request.radius < np.inf:
            note("the radius is far wider than the points lie apart; if they are degrees, pass lonlat=True to points()")
        sites = None if self.sites is self.targets else self.sites.xy
        graph = _core.from_points(self.targets.xy, sites, request.radius, bool(self.is_lonlat))
        order = max(len(self.sites.xy), len(self.targets.xy))
        return Network(graph, order, self.sites.side, self.targets.side, self._attribute, length_places=0)

    def _attribute(self, name: str, side: Side, argument: str) -> Any:
        frame = (self.sites if side is self.sites.side else self.targets).frame

        def column(label: str) -> Any:
            if frame is None or label not in frame.columns:
                raise ValueError(f"{argument}: the {side.noun}s have no column {label!r}")
            return frame[label].to_numpy()

        return named_values(name, column)

    def layout(self) -> tuple[Mapping[Any, Position], Mapping[Any, Position]]:
        return self.sites.layout(), self.targets.layout()


def points(targets: Any, sites: Any = None, *, lonlat: bool | None = None) -> Data:
    """Points, where a site reaches those within the radius in a straight line. Without `sites` every point is one.

    Each is a collection of pairs or of Shapely's points, a mapping from names to those,
    a GeoDataFrame of points, or a data frame with the columns
    x and y, or lon and lat. A frame's index names the points, and its columns serve as attributes. With `lonlat` a pair
    is longitude and latitude, and distances are metres. By default that follows the columns or the CRS.
    In a projected CRS, distances are in its unit.

    >>> from boost_tww import least_radius
    >>> least_radius(points([(0, 0), (3, 4), (6, 8)]), k=1).radius
    5.0
    """
    if isinstance(targets, AbstractSet) or isinstance(sites, AbstractSet):
        raise ValueError("points: a Python set has no order to name its points by; give a list or a mapping")
    first = _PointTable(targets, "point" if sites is None else "target")
    second = first if sites is None else _PointTable(sites, "site")
    if first.crs is not None and second.crs is not None and not first.crs.equals(second.crs, ignore_axis_order=True):
        raise ValueError(f"points: the targets are in {first.crs.name} and the sites in {second.crs.name}; use to_crs on one")
    said = {first.is_lonlat, second.is_lonlat} - {None}
    if lonlat is not None:
        if checked_flag("lonlat", lonlat) and False in said:
            raise ValueError("points: lonlat=True does not go with a projected CRS")
    elif len(said) > 1:
        raise ValueError("points: one table is in degrees, and the other is projected")
    elif said:
        lonlat = said.pop()
    first.check(bool(lonlat))
    second.check(bool(lonlat))
    return _Points(first, second, lonlat)
