"""NetworkX graphs."""

import importlib.util
from collections.abc import Sequence
from itertools import chain
from typing import Any

import numpy as np

from . import _core
from ._errors import note
from ._network import Data, Ids, Layout, Network, Request, Side, measured_graph
from ._numbers import Floats, units_for
from ._values import by_place, check_amounts, is_a, is_keyed, named_values, refuse_where, to_numbers


def lengths_in_words(length: Any) -> str:
    return f"distances add up the edges' {repr(length) if isinstance(length, str) else 'given lengths'}"


class Graph(Data):
    has_edges = True

    def __init__(self, graph: Any) -> None:
        self.graph = graph
        self.nodes = Side("node", list(graph))

    def network(self, request: Request) -> Network:
        is_directed = self._is_directed(request.directed)
        order = len(self.nodes.names)
        if request.edge_weights is not None:
            weights = check_amounts(*self._edge_numbers(request.edge_weights, "edge_weights"), "edge_weights")
            tails, heads = self.ends()
            graph = _core.from_edge_weights(order, tails, heads, *units_for(weights, order + 1))
            return Network(graph, order, self.nodes, self.nodes, self._attribute)
        if request.length is None:
            self._note_hops(request)
            return Network(_core.from_edges(order, *self.ends(), is_directed), order, self.nodes, self.nodes, self._attribute,
                           source="distances count edges")

        if request.radius is None:
            raise ValueError("length needs a radius or rings")
        graph, places = measured_graph(order, *self.arcs(request.length, request.directed), request.radius)
        return Network(graph, order, self.nodes, self.nodes, self._attribute, places, source=lengths_in_words(request.length))

    def _is_directed(self, asked: bool | None) -> bool:
        if asked and not self.graph.is_directed():
            raise ValueError("directed=True needs a directed graph")
        return self.graph.is_directed() and asked is not False

    def arcs(self, length: Any, directed: bool | None) -> tuple[Ids, Ids, Floats]:
        """The tails, heads and lengths of the routes."""
        lengths, edges = self._edge_numbers(length, "length")
        refuse_where(np.isnan(lengths) | (lengths < 0), lengths, edges, "length", "a number of 0 or more")
        routes = np.isfinite(lengths)
        tails, heads = (ends[routes] for ends in self.ends())
        if self._is_directed(directed):
            return tails, heads, lengths[routes]
        return np.concatenate([tails, heads]), np.concatenate([heads, tails]), np.tile(lengths[routes], 2)

    def ends(self) -> tuple[Ids, Ids]:
        numbers = map(self.nodes.places.__getitem__, chain.from_iterable(self.graph.edges()))
        ends = np.fromiter(numbers, dtype=np.int32)
        return ends[0::2].copy(), ends[1::2].copy()

    def _edge_numbers(self, given: Any, argument: str) -> tuple[Floats, Side]:
        """In the order of `graph.edges`. An edge is named (u, v), or (u, v, key) in a multigraph."""
        edges = Side("edge", _EdgeNames(self.graph))
        if isinstance(given, str):
            values = [value for _, _, value in self.graph.edges(data=given)]
            return to_numbers(values, f"{argument}={given!r}", lambda i: f"the edge {edges.names[i]!r}"), edges
        if is_keyed(given) and not self.graph.is_directed():
            edges.places.update({(v, u, *key): place for place, (u, v, *key) in enumerate(edges.names)})
        return by_place(given, edges, argument)[0], edges

    def _attribute(self, name: str, side: Side, argument: str) -> list[Any]:
        return list(named_values(name, side, argument, lambda own: [value for _, value in self.graph.nodes(data=own)]))

    def _note_hops(self, request: Request) -> None:
        first: Any = next(iter(self.graph.edges(data=True)), (None, None, {}))
        lengths = sorted((name for name in first[2] if isinstance(name, str) and _core.is_length_heading(name)),
                         key=lambda name: name != "length")
        if lengths and request.radius not in (None, 1):
            counted = "a distance" if request.radius == np.inf else "the radius"
            note(f"{counted} counts edges; to count their {lengths[0]!r}, pass length={lengths[0]!r}")

    def layout(self) -> Layout:
        import networkx

        nodes = self.graph.nodes
        if all("x" in own and "y" in own for own in nodes.values()):
            where = {node: (own["x"], own["y"]) for node, own in nodes.items()}
        elif all("pos" in own for own in nodes.values()):
            where = dict(nodes(data="pos"))
        else:
            where = networkx.spring_layout(self.graph, seed=0)
        return Layout(where, where, self.is_lonlat() and all("x" in own for own in nodes.values()))

    def crs(self) -> Any:
        """That of the nodes' x and y, which OSMnx keeps with the graph. It is None without pyproj."""
        if self.graph.graph.get("crs") is None or importlib.util.find_spec("pyproj") is None:
            return None
        import pyproj

        try:
            return pyproj.CRS(self.graph.graph["crs"])
        except pyproj.exceptions.CRSError as refusal:
            raise ValueError(f"the graph's crs is not known: {refusal}") from None

    def is_lonlat(self) -> bool:
        crs = self.crs()
        return str(self.graph.graph.get("crs")).lower() == "epsg:4326" if crs is None else bool(crs.is_geographic)

    def lines(self) -> Sequence[tuple[Any, Any]]:
        return list(self.graph.edges())


class _EdgeNames(Sequence[Any]):
    """Lists the edges only if their names are needed, which is seldom."""

    def __init__(self, graph: Any) -> None:
        self.edges = graph.edges
        self.listed: list[Any] = []

    def __len__(self) -> int:
        return len(self.listed) or len(self.edges)

    def __getitem__(self, place: Any) -> Any:
        self.listed = self.listed or list(self.edges)
        return self.listed[place]


def as_data(data: Any) -> Data:
    if is_a(data, "networkx", "Graph"):
        return Graph(data)
    if not isinstance(data, Data):
        raise ValueError(f"data must be a NetworkX graph, or come from matrix(), sets(), pairs(), points(), "
                         f"on_network() or read(); it is a {type(data).__name__}")
    return data
