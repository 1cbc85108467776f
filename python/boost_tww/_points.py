"""Points, and their coordinate systems."""

from collections.abc import Sequence
from collections.abc import Set as AbstractSet
from dataclasses import dataclass
from typing import Any

import numpy as np

from . import _core
from ._errors import checked_flag, in_library, note
from ._files import checked_columns
from ._frames import Frame, as_csv, distinct, is_frame
from ._network import Data, Layout, Network, Position, Request, Side, refuse_edge_data
from ._numbers import Floats, as_floats
from ._values import is_a, is_keyed, named_values, to_numbers

_MOST_DISTORTION = 0.01  # national grids and the zones of UTM stay far below this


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


def transformed(xy: Floats, source: Any, target: Any) -> Floats:
    import pyproj

    x, y = pyproj.Transformer.from_crs(source, target, always_xy=True).transform(xy[:, 0].tolist(), xy[:, 1].tolist())
    return np.column_stack([x, y])


def unit_of(crs: Any, is_lonlat: bool | None) -> str:
    unit = "metre" if is_lonlat else "unit of the coordinates" if crs is None else crs.axis_info[0].unit_name
    return "metres" if unit == "metre" else f"the {unit}"


def _note_projection(crs: Any, xy: Floats) -> None:
    """Compares short steps east and north from some of the points with their lengths on the ground."""
    metres = crs.axis_info[0].unit_conversion_factor
    if metres != 1:
        note(f"points: distances are in {unit_of(crs, False)} of {crs.name}, and not in metres")
    if crs.geodetic_crs is None or not len(xy):
        return
    step, most_tried = 100, 50
    some = xy[::len(xy) // most_tried + 1]
    starts, ends = (transformed(own, crs, crs.geodetic_crs) for own in (
        np.vstack([some, some]), np.vstack([some + (step, 0), some + (0, step)])))
    scales = step * metres / crs.get_geod().inv(*starts.T, *ends.T)[2]
    if abs((worst := scales[np.abs(scales - 1).argmax()]) - 1) > _MOST_DISTORTION:
        note(f"points: {crs.name} distorts distances here, to {worst:.2f} times their size; for true metres use to_crs(4326)")


class PointTable:
    """`is_lonlat` is None if the table does not say."""

    def __init__(self, given: Any, noun: str, columns: Any = None, name_column: Any = None) -> None:
        if isinstance(given, AbstractSet):
            raise ValueError("points: a Python set has no order to name its points by; give a list or a mapping")
        self.has_geometry = _has_geometry(given)
        if is_a(given, "geopandas", "GeoSeries"):
            given = given.to_frame("geometry")
        self.frame = Frame(given) if is_frame(given) else None
        self.crs = given.crs if self.has_geometry else None
        self.is_lonlat: bool | None = None if self.crs is None else self.crs.is_geographic
        self.source = "their geometry" if self.has_geometry else "their coordinates"
        self.name_column = None if self.frame is None or name_column is None else self.frame.find(name_column)
        names: Sequence[Any] | None = None
        if self.frame is not None:
            names, given = self._read(self.frame, noun, columns)
        elif is_keyed(given):
            names, given = distinct(given.keys(), noun), [place for _, place in given.items()]
        try:
            xy = _coordinates(given)
        except (TypeError, ValueError) as refusal:
            raise ValueError(f"points: each {noun} needs two numbers: {refusal}") from None
        self.xy = xy.reshape(0, 2) if xy.shape == (0,) else xy
        if self.xy.ndim != 2 or self.xy.shape[1] != 2:
            raise ValueError(f"points: each {noun} needs two coordinates, but their shape is {self.xy.shape}")
        self.side = Side(noun, range(len(self.xy)) if names is None else names)

    def _read(self, frame: Frame, noun: str, columns: Any) -> tuple[list[Any], Floats]:
        if self.has_geometry and columns is None:
            names, shapes = distinct(frame.row_names(self.name_column), noun), frame.own.geometry
            for place in np.flatnonzero((shapes.geom_type != "Point") | shapes.is_empty)[:1]:
                if (shape := shapes.iloc[place]) is None or shape.is_empty:
                    raise ValueError(f"points: the {noun} {names[place]!r} has no geometry; drop its row")
                raise ValueError(f"points: the {noun} {names[place]!r} has the geometry {shape.geom_type}, and needs a point: "
                                 f"pass frame.set_geometry(frame.representative_point()), or the centroids")
            return names, np.column_stack([shapes.x, shapes.y])

        options = _core.ReadOptions()
        options.set_header(True)
        options.columns = checked_columns(columns)
        with in_library():
            x, y, is_sphere, first = _core.point_columns(as_csv(frame.headings, []), "points", options)
        self.crs, self.is_lonlat = None, is_sphere or None
        self.source = f"{frame.labels[x]!r} and {frame.labels[y]!r}"
        if self.name_column is None and frame.is_polars and first is not None and not frame.series(first).dtype.is_float():
            self.name_column = first if frame.series(first).is_unique().all() else None
        names = frame.row_names(self.name_column)
        # The rows of pandas go by their index, but a label of totals stands where a file would have its names.
        if first is not None and self.name_column is None:
            names = names[:len(frame.drop_totals(frame.row_names(first)))]
        names = distinct(frame.drop_totals(names), noun)
        return names, np.column_stack([to_numbers(frame.values(axis), f"points: the column {frame.labels[axis]!r}",
                                                  lambda i: f"the {noun} {names[i]!r}") for axis in (x, y)])

    def check(self, is_lonlat: bool) -> None:
        is_wrong = ~np.isfinite(self.xy).all(axis=1) | (is_lonlat & (np.abs(self.xy) > (360, 90)).any(axis=1))
        if is_wrong.any():
            place = int(is_wrong.argmax())
            raise ValueError(f"points: the {self.side.noun} {self.side.names[place]!r} is at {self.xy[place].tolist()}, "
                             f"which is no {'longitude and latitude' if is_lonlat else 'point of the plane'}")

    def could_be_degrees(self) -> bool:
        return len(self.xy) > 1 and bool(np.abs(self.xy).max() <= 180)

    def positions(self) -> dict[Any, Position]:
        return {name: (x, y) for name, (x, y) in zip(self.side.names, self.xy.tolist(), strict=True)}

    def attribute(self, name: str, argument: str) -> Any:
        def values(label: str) -> Any:
            if self.frame is None or (column := self.frame.find(label)) is None:
                raise ValueError(f"{argument}: the {self.side.noun}s have no column {label!r}")
            return self.frame.values(column)

        return named_values(name, self.side, argument, values)


def point_tables(targets: Any, sites: Any, columns: Any, name_column: Any) -> tuple[PointTable, PointTable]:
    """The same object twice if the targets are the sites."""
    first = PointTable(targets, "point" if sites is None else "target", columns, name_column)
    second = first if sites is None else PointTable(sites, "site", columns, name_column)
    if name_column is not None and first.name_column is None and second.name_column is None:
        raise ValueError(f"name_column: the points have no column {name_column!r}")
    return first, second


@dataclass(repr=False)
class Points(Data):
    targets: PointTable
    sites: PointTable  # the same object if the targets are the sites
    is_lonlat: bool | None  # None if nobody has said, and the plane is assumed

    def __repr__(self) -> str:
        return f"<points: {len(self.targets.xy)} targets and {len(self.sites.xy)} sites>"

    def network(self, request: Request) -> Network:
        refuse_edge_data(request, "points")
        if request.radius is None:
            raise ValueError("points need a radius or rings")
        xy = self.targets.xy
        if self.is_lonlat is None and self.targets.could_be_degrees() and 10 * np.ptp(xy, axis=0).max() < request.radius < np.inf:
            note("the radius is far wider than the points lie apart; if they are degrees, pass lonlat=True to points()")
        sites = None if self.sites is self.targets else self.sites.xy
        unit = unit_of(self.targets.crs or self.sites.crs, self.is_lonlat)
        return self._joined(_core.from_points(xy, sites, request.radius, bool(self.is_lonlat)), f"straight distances in {unit}")

    def _joined(self, graph: _core.Graph, distances: str) -> Network:
        places = " and ".join(dict.fromkeys([self.sites.source, self.targets.source]))
        return Network(graph, max(len(self.sites.xy), len(self.targets.xy)), self.sites.side, self.targets.side,
                       self._attribute, length_places=0, source=f"at {places}; {distances}")

    def _attribute(self, name: str, side: Side, argument: str) -> Any:
        return (self.sites if side is self.sites.side else self.targets).attribute(name, argument)

    def layout(self) -> Layout:
        return Layout(self.sites.positions(), self.targets.positions(), bool(self.is_lonlat))

    def frames(self) -> tuple[Frame | None, Frame | None]:
        return self.sites.frame, self.targets.frame


def common_surface(first: PointTable, second: PointTable, lonlat: Any) -> bool | None:
    """Whether both are in degrees, or None if nobody says."""
    if first.crs is not None and second.crs is not None and not first.crs.equals(second.crs, ignore_axis_order=True):
        raise ValueError(f"points: the targets are in {first.crs.name} and the sites in {second.crs.name}; use to_crs on one")
    said = {first.is_lonlat, second.is_lonlat} - {None}
    if lonlat is not None:
        if checked_flag("lonlat", lonlat) and False in said:
            raise ValueError("points: lonlat=True does not go with a projected CRS")
        return bool(lonlat)
    if len(said) > 1:
        raise ValueError("points: one table is in degrees, and the other is projected")
    if not said and first.has_geometry and first.could_be_degrees() and (first.xy % 1).any():
        note("points: the geometry has no CRS, and is taken for a plane; if it is in degrees, use set_crs(4326)")
    return said.pop() if said else None


def points(targets: Any, sites: Any = None, *, lonlat: bool | None = None, columns: tuple[str, str] | None = None,
           name_column: str | None = None) -> Data:
    """Points, where a site reaches those within the radius in a straight line. Without `sites` every point is one.

    Each is a collection of pairs or of Shapely's points, a mapping from names to those, a GeoDataFrame of points, or a
    frame of pandas or polars whose headings or `columns` give the coordinates as in a file. Its other columns serve as
    attributes. `name_column` names the points, or else the index does. With `lonlat` a pair is longitude and latitude,
    and distances are metres. By default that follows the headings or the CRS. In a projected CRS, distances are in its
    unit, with a note if that is not the metre or if it distorts them.

    >>> from boost_tww import least_radius
    >>> least_radius(points([(0, 0), (3, 4), (6, 8)]), k=1).radius
    5.0
    """
    first, second = point_tables(targets, sites, columns, name_column)
    lonlat = common_surface(first, second, lonlat)
    first.check(bool(lonlat))
    second.check(bool(lonlat))
    if (crs := first.crs or second.crs) is not None and crs.is_projected:
        _note_projection(crs, first.xy)
    return Points(first, second, lonlat)
