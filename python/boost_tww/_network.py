"""What every kind of data turns into: a graph of the library, and the caller's names for its vertices."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Hashable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._numbers import Floats, eased_radius, exact_places

if TYPE_CHECKING:
    from ._frames import Frame

Ids = NDArray[np.int32]
Position = tuple[float, float]


class Side:
    """The sites or the targets. In a graph with one side both are all of its vertices."""

    def __init__(self, noun: str, names: Sequence[Any], ids: Any = None, has_order: bool = True,
                 may_omit: bool = False) -> None:
        self.noun = noun
        self.has_order = has_order  # one that the caller can know
        self.may_omit = may_omit  # those that reach nobody
        self.names = names
        self.ids = np.arange(len(names)) if ids is None else np.asarray(ids, dtype=np.int64)

    @cached_property
    def places(self) -> dict[Hashable, int]:
        return {name: place for place, name in enumerate(self.names)}

    def place_of(self, name: Any, argument: str) -> int:
        try:
            return self.places[name]
        except (KeyError, TypeError):
            hint = f", but the text {str(name)!r} is" if str(name) in self.places else ""
            raise ValueError(f"{argument}: {name!r} is not {'an' if self.noun == 'edge' else 'a'} {self.noun}{hint}") from None

    def id_of(self, name: Any, argument: str) -> int:
        return int(self.ids[self.place_of(name, argument)])

    def name_of(self, vertex: int) -> Any:
        return self.names[int(self.ids.searchsorted(vertex))]

    def spread(self, values: NDArray[Any], order: int) -> NDArray[Any]:
        """From an array by place to one by vertex."""
        by_vertex = np.zeros(order, dtype=values.dtype)
        by_vertex[self.ids] = values
        return by_vertex


@dataclass(frozen=True)
class Request:
    """What a question needs of its data."""

    radius: float | None = None  # the largest distance that matters, if the question speaks of any
    length: Any = None
    edge_weights: Any = None
    directed: bool | None = None
    attributes: tuple[str, ...] = ()
    weighed: Sequence[Hashable] = ()  # the keys of the weights


@dataclass
class Network:
    graph: _core.Graph
    order: int
    sites: Side
    targets: Side
    # The values of an attribute on a side, given the argument that names it. None or NaN is a gap.
    attribute: Callable[[str, Side, str], Any]
    length_places: int | None = None  # in which the lengths are whole, or else 0; None without any
    has_costs: bool = False
    source: str = ""  # where the distances come from, and their unit
    is_listed: bool = True  # False for a twin model, whose edges may be too many to look at unasked


@dataclass(frozen=True)
class Layout:
    """Where the sites and the targets lie."""

    sites: Mapping[Any, Position]
    targets: Mapping[Any, Position]
    is_lonlat: bool = False
    streets: Any = ()  # lines between positions, for the background


class Data(ABC):
    """What `matrix`, `sets`, `pairs`, `points`, `on_network` and `read` return. Every solver takes it in place of a graph."""

    has_edges = False  # of its own, whatever the radius

    @abstractmethod
    def network(self, request: Request) -> Network:
        """For the package's use."""

    def layout(self) -> Layout | None:
        """For the package's use: where the sites and the targets lie, if that is known."""
        return None

    def frames(self) -> tuple["Frame | None", "Frame | None"]:
        """For the package's use: the caller's own rows for the sites and for the targets."""
        return None, None

    def lines(self) -> Sequence[tuple[Any, Any]]:
        """For the package's use: the edges to draw."""
        return ()


def refuse_edge_data(request: Request, kind: str) -> None:
    for argument in ("length", "edge_weights", "directed"):
        if getattr(request, argument) is not None:
            raise ValueError(f"{argument} does not go with {kind}")


def no_attributes(name: str, side: Side, argument: str) -> Any:
    raise ValueError(f"{argument}: this data has no attributes such as {name!r}; give a mapping, a series or a sequence")


def measured_graph(order: int, tails: Ids, heads: Ids, lengths: Floats, radius: float) -> tuple[_core.Graph, int]:
    """Short decimals are counted in their last place, and so add up exactly: 0.1 and 0.2 are then within 0.3."""
    if (places := exact_places(lengths, 2.0**53)) is None:
        return _core.from_lengths(order, tails, heads, lengths, eased_radius(radius, 0)), 0
    return _core.from_decimal_lengths(order, tails, heads, lengths * 10.0**places, places, eased_radius(radius, places)), places
