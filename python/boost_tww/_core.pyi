from collections.abc import Callable
from enum import Enum
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import NDArray

_Floats: TypeAlias = NDArray[np.float64]
_Ids: TypeAlias = NDArray[np.int32]
_Mask: TypeAlias = NDArray[np.bool_]
_Steps: TypeAlias = list[tuple[int, int]]
_Site: TypeAlias = tuple[int, bool, int, int, float]
_Target: TypeAlias = tuple[int, int | None, int, int | None, float, bool, int, int]

class InvalidInput(ValueError): ...

class Goal(Enum):
    most_value = 0
    least_cost = 1
    least_radius = 2
    least_distance = 3

class WholeDistances(Enum):
    no = 0
    down = 1
    nearest = 2

class Problem(Enum):
    dominating_set = 0
    vertex_cover = 1
    connected_dominating_set = 2
    independent_dominating_set = 3

class Method(Enum):
    auto = 0
    twin_width = 1
    branch_and_bound = 2
    bag_tables = 3

class Status(Enum):
    optimal = 0
    decided = 1
    stopped = 2
    infeasible = 3

class Proof(Enum):
    none = 0
    first_bounds = 1
    twin_width = 2
    branch_and_bound = 3
    bag_tables = 4

class Units:
    resolution: float
    rounding: float

class Graph:
    def weights(self, values: _Floats, resolution: float, rounding: float, /) -> Graph: ...
    def costs(self, values: _Floats, resolution: float, rounding: float, /) -> Graph: ...
    def times(self, values: NDArray[np.int64], /) -> Graph: ...
    def candidates(self, mask: _Mask, /) -> Graph: ...
    def fixed(self, mask: _Mask, /) -> Graph: ...
    def sites(self, mask: _Mask, /) -> Graph: ...
    def label(self, name: str, mask: _Mask, /) -> Graph: ...
    def cost_units(self) -> Units: ...

class ReadOptions:
    max_vertices: int
    max_bytes: int
    columns: tuple[str, str] | None
    two_sided: bool
    directed: bool
    edge_values: str | None
    transpose: bool
    vertex_columns: list[str]
    name_column: str | None
    def set_format(self, name: str, /) -> None: ...
    def set_header(self, is_present: bool, /) -> None: ...
    def set_sites(self, path: str, /) -> None: ...

class File:
    def __init__(self, path: str, options: ReadOptions, /) -> None: ...
    def format(self) -> str: ...
    def notes(self) -> list[str]: ...
    def vertex_count(self) -> int: ...
    def edge_count(self) -> int: ...
    def has_costs(self) -> bool: ...
    def side(self, is_site: bool, /) -> tuple[list[int], list[str]]: ...
    def column(self, name: str, kind: str, /) -> tuple[list[float], list[str]]: ...
    def graph(self) -> Graph: ...
    def weighted_edges(self) -> Graph: ...
    def within_distance(self, radius: float, /) -> Graph: ...

class Options:
    method: Method
    memory_limit: int | None
    threads: int
    start: list[int] | None
    sequence: _Steps | None
    pruning: bool
    def set_time_limit(self, seconds: float, /) -> None: ...

class Watch:
    options: Options
    seed: int
    @property
    def was_interrupted(self) -> bool: ...
    def set_progress(self, report: Callable[..., bool], /) -> None: ...
    def set_visitor(self, visit: Callable[[str, Answer], bool], /) -> None: ...

class Quantity:
    def __init__(self, digits: str, nearest: float, /) -> None: ...

class Ring:
    def __init__(self, radius: float, share: float, /) -> None: ...

class Terms:
    goal: Goal
    kind: Problem
    k: int | None
    budget: Quantity | None
    radius: int
    rings: list[Ring]
    at_least: Quantity | None
    at_least_share: Quantity | None
    unreached: Quantity | None
    whole_distances: WholeDistances
    def set_formula(self, text: str, /) -> list[str]: ...
    def set_condition(self, holds: Callable[[list[int]], bool], is_hereditary: bool, /) -> None: ...

class Answer:
    status: Status
    has_solution: bool
    vertices: list[int]
    value: int
    upper_bound: int
    cost: int
    lower_bound: int
    radius: float
    radius_bound: float
    target: int
    distance: int
    distance_units: Units
    holds: bool | None
    method: Method
    proved_by: Proof
    width: int | None
    states: int
    value_units: Units
    cost_units: Units

def solve(graph: Graph, terms: Terms, watch: Watch, /) -> Answer: ...
def solve_each(graph: Graph, terms: Terms, watch: Watch, /) -> tuple[bool, list[Answer]]: ...
def best_plans(graph: Graph, terms: Terms, watch: Watch, count: int, /) -> tuple[Status, list[Answer]]: ...
def doubts(graph: Graph, terms: Terms, /) -> list[str]: ...
def value_units(graph: Graph, terms: Terms, /) -> Units: ...
def explain(graph: Graph, terms: Terms, chosen: list[int] | Answer, /) -> tuple[list[_Target], list[_Site], int, int, Units]: ...
def export(graph: Graph, terms: Terms, is_mps: bool, /) -> tuple[str, list[tuple[str, int]], list[tuple[str, int, int]]]: ...
def find_sequence(graph: Graph, watch: Watch, is_exact: bool, /) -> tuple[int, int, _Steps]: ...
def compress(graph: Graph, sequence: _Steps, names: list[str], /) -> str: ...
def sequence_width(graph: Graph, sequence: _Steps, /) -> int: ...
def available_threads() -> int: ...
def from_edges(order: int, tails: _Ids, heads: _Ids, is_directed: bool, /) -> Graph: ...
def from_lengths(order: int, tails: _Ids, heads: _Ids, lengths: _Floats, radius: float, /) -> Graph: ...
def from_decimal_lengths(order: int, tails: _Ids, heads: _Ids, counts: _Floats, places: int, radius: float, /) -> Graph: ...
def from_edge_weights(order: int, tails: _Ids, heads: _Ids, weights: _Floats, resolution: float, rounding: float, /) -> Graph: ...
def from_sets(starts: NDArray[np.int64], elements: _Ids, targets: int, /) -> Graph: ...
def from_points(targets: _Floats, sites: _Floats | None, radius: float, is_sphere: bool, /) -> Graph: ...
