"""Matrices, families of sets, and points."""

import sys
from collections import Counter
from collections.abc import Hashable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._network import Data, Ids, Network, Position, Request, Side, measured_graph, no_attributes, refuse_edge_data
from ._numbers import Floats, as_floats
from ._values import is_a


def _distinct(names: Iterable[Any], noun: str) -> list[Any]:
    listed = list(names)
    if len(set(listed)) < len(listed):
        raise ValueError(f"the {noun} {Counter(listed).most_common(1)[0][0]!r} is given twice")
    return listed


def _set_network(starts: NDArray[np.int64], elements: Ids, sites: Sequence[Any], targets: Sequence[Any]) -> Network:
    graph = _core.from_sets(starts, elements, len(targets))
    return Network(graph, max(len(sites), len(targets)), Side("site", sites), Side("target", targets), no_attributes)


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
            return _set_network(*self._rows(kept), self.sites, self.targets)

        if values.dtype == bool:
            raise ValueError("a matrix of True and False has no distances, so it takes no radius")
        self._refuse(values < 0, values, "and a distance cannot be negative")
        distances = as_floats(values)
        kept = np.isfinite(distances) & (distances <= request.radius)
        starts, columns = self._rows(kept)
        count = len(self.sites)
        order = count + len(self.targets)
        tails = np.repeat(np.arange(count, dtype=np.int32), np.diff(starts))
        graph, scale = measured_graph(order, tails, columns + np.int32(count), distances[kept], request.radius)
        return Network(graph.sites(np.arange(order) < count), order, Side("site", self.sites),
                       Side("target", self.targets, np.arange(count, order)), no_attributes, scale)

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


def matrix(m: Any, *, transpose: bool = False) -> Data:
    """A table with a row for each target and a column for each site, or the reverse with `transpose`.

    It is an array, a SciPy sparse matrix or a data frame. A frame's labels name the targets and sites, and otherwise
    their positions do. If the question has a radius or rings, or asks for the least radius, the cells are distances.
    Then NaN, inf and what a sparse matrix does not store mean that there is no route. Otherwise they are 0 and 1.

    >>> from boost_tww import solve
    >>> minutes = matrix([[2, 9], [4, 3], [float("nan"), 1]])
    >>> solve(minutes, k=1, radius=3).vertices
    [1]
    """
    names: list[Any] = []
    if "scipy.sparse" in sys.modules and sys.modules["scipy.sparse"].issparse(m) and m.ndim == 2:
        cells = (m if transpose else m.T).tocsr()
    else:
        if is_a(m, "pandas", "DataFrame"):
            names = [_distinct(m.columns, "column"), _distinct(m.index, "row")][::-1 if transpose else 1]
            for label, kind in m.dtypes.items():
                if kind.kind not in "biuf":
                    raise ValueError(f"matrix: the column {label!r} is not numbers; if it has names, make it the index")
            m = m.to_numpy() if all(isinstance(kind, np.dtype) for kind in m.dtypes) else m.to_numpy(float, na_value=np.nan)
        cells = np.ma.filled(m.astype(float), np.nan) if np.ma.isMaskedArray(m) else np.asarray(m)
        cells = cells.astype(float) if cells.dtype == object else cells
        if cells.ndim != 2:
            raise ValueError(f"matrix: it must have rows and columns, and has the shape {cells.shape}")
        cells = np.ascontiguousarray(cells if transpose else cells.T)
    if cells.dtype.kind not in "biuf":
        raise ValueError(f"matrix: the cells must be numbers, not {cells.dtype}")
    return _Matrix(cells, *(names or map(range, cells.shape)))


@dataclass(repr=False)
class _Sets(Data):
    starts: NDArray[np.int64]
    elements: Ids
    sites: Sequence[Any]
    targets: Sequence[Any]

    def __repr__(self) -> str:
        return f"<{len(self.sites)} sets of {len(self.targets)} targets>"

    def network(self, request: Request) -> Network:
        refuse_edge_data(request, "sets")
        if request.radius is not None:
            raise ValueError("sets have no distances, so they take no radius and no rings")
        return _set_network(self.starts, self.elements, self.sites, list(dict.fromkeys([*self.targets, *request.weighed])))


def sets(family: Mapping[Any, Iterable[Hashable]] | Iterable[Iterable[Hashable]], targets: Iterable[Hashable] = ()) -> Data:
    """The targets that each site reaches: a mapping, a series, or a list whose positions name the sites.

    `targets` adds those that no site reaches, and so do the keys of the weights. A sequence of weights follows `targets`
    if it is given. Otherwise integer targets are in rising order, and others in the order in which they first appear.

    >>> from boost_tww import solve
    >>> solve(sets({"x": [1, 2], "y": [3]}), k=1, weights={1: 1, 2: 1, 3: 5}).vertices
    ['y']
    """
    pairs: Any = family.items() if hasattr(family, "items") else enumerate(family)
    sites, lists = [], []
    for site, reached in pairs:
        if isinstance(reached, str) or not isinstance(reached, Iterable):
            raise ValueError(f"sets: the site {site!r} needs a collection of targets, not {reached!r}")
        sites.append(site)
        lists.append(list(reached))
    found: list[Any] = list(dict.fromkeys(chain.from_iterable(lists)))
    if all(isinstance(name, (int, np.integer)) for name in found):
        found.sort()
    side = Side("target", list(dict.fromkeys([*targets, *found])))
    elements = np.fromiter(map(side.places.__getitem__, chain.from_iterable(lists)), dtype=np.int32)
    return _Sets(np.cumsum([0, *map(len, lists)], dtype=np.int64), elements, _distinct(sites, "site"), side.names)


class _PointTable:
    """`is_lonlat` is None if the table does not say."""

    _HEADINGS = (("x", "y"), ("lon", "lat"), ("lng", "lat"), ("long", "lat"), ("longitude", "latitude"))

    def __init__(self, given: Any, noun: str) -> None:
        self.frame = given if is_a(given, "pandas", "DataFrame") else None
        self.is_lonlat: bool | None = None
        names: Sequence[Any] | None = None
        if isinstance(given, Mapping):
            names, given = list(given), list(given.values())
        elif is_a(given, "geopandas", "GeoDataFrame") or is_a(given, "geopandas", "GeoSeries"):
            self.is_lonlat = None if given.crs is None else given.crs.is_geographic
            names, given = _distinct(given.index, noun), np.column_stack([given.geometry.x, given.geometry.y])
        elif self.frame is not None:
            names, given = _distinct(given.index, noun), self._columns(given)
        self.xy: Floats = np.ascontiguousarray(given, dtype=np.float64)
        if self.xy.ndim != 2 or self.xy.shape[1] != 2:
            raise ValueError(f"points: each {noun} needs two coordinates, but their shape is {self.xy.shape}")
        self.side = Side(noun, range(len(self.xy)) if names is None else names)

    def _columns(self, frame: Any) -> Any:
        labels = {str(label).lower(): label for label in frame.columns}
        for first, second in self._HEADINGS:
            if first in labels and second in labels:
                self.is_lonlat = True if first != "x" else None
                return frame[[labels[first], labels[second]]].to_numpy(float, na_value=np.nan)
        raise ValueError(f"points: a data frame needs the columns x and y, or lon and lat; it has {list(frame.columns)}")

    def check(self, is_lonlat: bool) -> None:
        is_wrong = ~np.isfinite(self.xy).all(axis=1) | (is_lonlat & (np.abs(self.xy) > (360, 90)).any(axis=1))
        if is_wrong.any():
            place = int(is_wrong.argmax())
            raise ValueError(f"points: the {self.side.noun} {self.side.names[place]!r} is at {self.xy[place].tolist()}, "
                             f"which is no {'longitude and latitude' if is_lonlat else 'point of the plane'}")

    def layout(self) -> dict[Any, Position]:
        return {name: (x, y) for name, (x, y) in zip(self.side.names, self.xy.tolist(), strict=True)}


@dataclass(repr=False)
class _Points(Data):
    targets: _PointTable
    sites: _PointTable  # the same object if the targets are the sites
    is_lonlat: bool

    def __repr__(self) -> str:
        return f"<points: {len(self.targets.xy)} targets and {len(self.sites.xy)} sites>"

    def network(self, request: Request) -> Network:
        refuse_edge_data(request, "points")
        if request.radius is None:
            raise ValueError("points need a radius or rings")
        sites = None if self.sites is self.targets else self.sites.xy
        graph = _core.from_points(self.targets.xy, sites, request.radius, self.is_lonlat)
        order = max(len(self.sites.xy), len(self.targets.xy))
        return Network(graph, order, self.sites.side, self.targets.side, self._attribute, length_scale=1.0)

    def _attribute(self, name: str, side: Side, argument: str) -> Any:
        frame = (self.sites if side is self.sites.side else self.targets).frame
        if frame is None or name not in frame.columns:
            raise ValueError(f"{argument}: the {side.noun}s have no column {name!r}")
        return frame[name].to_numpy()

    def layout(self) -> tuple[Mapping[Any, Position], Mapping[Any, Position]]:
        return self.sites.layout(), self.targets.layout()


def points(targets: Any, sites: Any = None, *, lonlat: bool | None = None) -> Data:
    """Points, where a site reaches those within the radius in a straight line. Without `sites` every point is one.

    Each is an array of pairs, a mapping from names to pairs, a GeoDataFrame of points, or a data frame with the columns
    x and y, or lon and lat. A frame's index names the points, and its columns serve as attributes. With `lonlat` a pair
    is longitude and latitude, and distances are metres. By default that follows the columns or the CRS.

    >>> from boost_tww import least_radius
    >>> least_radius(points([(0, 0), (3, 4), (6, 8)]), k=1).radius
    5.0
    """
    first = _PointTable(targets, "point" if sites is None else "target")
    second = first if sites is None else _PointTable(sites, "site")
    if lonlat is None:
        if {first.is_lonlat, second.is_lonlat} == {True, False}:
            raise ValueError("points: one table is in degrees, and the other is projected")
        lonlat = bool(first.is_lonlat or second.is_lonlat)
    first.check(lonlat)
    second.check(lonlat)
    return _Points(first, second, lonlat)
