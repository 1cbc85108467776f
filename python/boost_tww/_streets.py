"""Points that are joined to a street network."""

from dataclasses import dataclass, replace
from typing import Any

import numpy as np

from . import _core
from ._errors import checked_flag, checked_number, in_library, note
from ._graphs import Graph, lengths_in_words
from ._network import Data, Ids, Layout, Network, Request, refuse_edge_data
from ._numbers import Floats
from ._points import Points, PointTable, common_surface, point_tables, transformed, unit_of
from ._values import is_a, to_numbers

# The middle street is between so many times as long as the straight line, if both are in one unit.
_USUAL_DETOURS = (0.9, 2.0)
_METRES_PER_DEGREE = 111_195


@dataclass(repr=False)
class _Streets(Points):
    graph: Graph
    nodes: Floats  # their coordinates
    unit: str
    speed: float | None
    target_ways: tuple[Ids, Floats]  # to which node, and how far
    site_ways: tuple[Ids, Floats] | None

    def __repr__(self) -> str:
        return f"<{len(self.targets.xy)} targets and {len(self.sites.xy)} sites on a network of {len(self.nodes)} nodes>"

    def network(self, request: Request) -> Network:
        refuse_edge_data(replace(request, length=None, directed=None), "on_network")
        if request.radius is None:
            raise ValueError("points on a network need a radius or rings")
        length = "length" if request.length is None else request.length
        tails, heads, lengths = self.graph.arcs(length, request.directed)
        if self.speed is None:
            self._note_other_unit(tails, heads, lengths)
        targets, sites = (ways and (ways[0], ways[1] / (self.speed or 1)) for ways in (self.target_ways, self.site_ways))
        assert targets is not None
        if far := np.count_nonzero(targets[1] > request.radius):
            note(f"on_network: {far} of the targets lie farther from any node than the radius, such as "
                 f"{self.targets.side.names[int(targets[1].argmax())]!r}")
        graph = _core.from_network(len(self.nodes), tails, heads, lengths, targets, sites, request.radius)
        longest = max(ways[1].max(initial=0) for ways in (self.target_ways, self.site_ways) if ways)
        return self._joined(graph, f"{lengths_in_words(length)} and the ways to the nodes, of up to {longest:.4g} in {self.unit}")

    def _note_other_unit(self, tails: Ids, heads: Ids, lengths: Floats) -> None:
        steps = self.nodes[heads] - self.nodes[tails]
        if self.is_lonlat:
            steps *= _METRES_PER_DEGREE
            steps[:, 0] *= np.cos(np.radians(self.nodes[tails, 1]))
        straight = np.hypot(*steps.T)
        if straight.any():
            detour = float(np.median(lengths[straight > 0] / straight[straight > 0]))
            if not _USUAL_DETOURS[0] <= detour <= _USUAL_DETOURS[1]:
                note(f"on_network: the lengths are about {detour:.3g} times the straight distances in {self.unit}, yet the ways "
                     f"to the nodes are added as they are; give speed=, the distance that is walked in one unit of length")

    def layout(self) -> Layout:
        return replace(super().layout(), streets=self.nodes[np.column_stack(self.graph.ends())])


def _node_places(graph: Graph) -> Floats:
    names = graph.nodes.names
    xy = np.column_stack([to_numbers([own for _, own in graph.graph.nodes(data=axis)], f"on_network: the attribute {axis!r}",
                                     lambda i: f"the node {names[i]!r}") for axis in "xy"])
    for place in np.flatnonzero(~np.isfinite(xy).all(axis=1))[:1]:
        raise ValueError(f"on_network: the node {names[place]!r} needs the attributes x and y")
    return xy


def _note_fragments(graph: Graph, table: PointTable, joined: Ids) -> None:
    """A street that was cut off at the edge of a map, or a path in a yard, may be the nearest."""
    import networkx

    parts = networkx.weakly_connected_components if graph.graph.is_directed() else networkx.connected_components
    is_main = np.zeros(len(graph.nodes.names), dtype=bool)
    is_main[[graph.nodes.places[node] for node in max(parts(graph.graph), key=len)]] = True
    if len(apart := np.flatnonzero(~is_main[joined])):
        note(f"on_network: {len(apart)} of the {table.side.noun}s, such as {table.side.names[apart[0]]!r}, join a part of the "
             f"network that is cut off from the largest")


def on_network(graph: Any, targets: Any, sites: Any = None, *, speed: float | None = None, lonlat: bool | None = None,
               columns: tuple[str, str] | None = None, name_column: str | None = None) -> Data:
    """Points, each joined to the nearest node of a NetworkX graph whose nodes have `x` and `y`, as those of OSMnx have.

    A distance is the straight way from the site to its node, the path from there, and the way to the target. The edges'
    lengths are the question's `length`, by default "length". If they are times, `speed` is the distance that is walked in
    one unit of them, such as 1.3 metres in a second. The points are as for `points`, and are brought into the graph's `crs`.

    >>> import networkx
    >>> from boost_tww import least_radius
    >>> street = networkx.Graph([("a", "b", {"length": 100})])
    >>> networkx.set_node_attributes(street, {"a": {"x": 0, "y": 0}, "b": {"x": 100, "y": 0}})
    >>> least_radius(on_network(street, {"home": (100, 30)}, {"shop": (0, 5)}), k=1).radius
    135.0
    """
    if not is_a(graph, "networkx", "Graph") or not len(graph):
        raise ValueError("on_network: the first argument must be a NetworkX graph with nodes")
    if speed is not None and not 0 < (speed := checked_number("speed", speed)) < np.inf:
        raise ValueError(f"speed must be finite and above 0, not {speed!r}")
    streets = Graph(graph)
    nodes, crs = _node_places(streets), streets.crs()
    first, second = point_tables(targets, sites, columns, name_column)
    tables = list(dict.fromkeys([first, second]))
    if crs is None:
        lonlat = common_surface(first, second, streets.is_lonlat() or None if lonlat is None else lonlat)
    else:
        are_degrees = lonlat is not None and checked_flag("lonlat", lonlat)
        for table in tables:
            if (own := table.crs or ("EPSG:4326" if table.is_lonlat or are_degrees else None)) is not None and crs != own:
                table.xy = transformed(table.xy, own, crs)
        lonlat = crs.is_geographic
    if lonlat and (np.abs(nodes) > (360, 90)).any():
        raise ValueError("on_network: the points are in degrees, and the nodes are not; give the graph its crs")

    ways = []
    for table in tables:
        table.check(bool(lonlat))
        with in_library():
            joined, lengths = _core.nearest_nodes(nodes, table.xy, bool(lonlat))
        ways.append((np.array(joined, dtype=np.int32), np.array(lengths, dtype=float)))
        _note_fragments(streets, table, ways[-1][0])
    return _Streets(first, second, lonlat, streets, nodes, unit_of(crs or first.crs, lonlat), speed, ways[0],
                    None if sites is None else ways[1])
