"""Poses the caller's question to the library, and puts its answers back into the caller's terms."""

import math
import numbers
import time
from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any, TypeVar

import numpy as np

from . import _core
from ._errors import Interrupted, checked_count, checked_flag, checked_number, in_library, note
from ._graphs import as_data
from ._network import Request
from ._numbers import Units, exact_places, least_count, scaled_radius, units_for
from ._options import Options, Progress, make_watch, spelled, word_for
from ._results import Explanation, Result
from ._values import check_amounts, is_keyed, refuse_where, vertex_numbers, vertex_places

_Answer = TypeVar("_Answer")
_RING_PLACES = 6  # to which the library rounds a share


def _ring_list(given: Any) -> list[tuple[float, float]]:
    try:
        if isinstance(given, str):
            given = [map(float, ring.split(":")) for ring in given.split(",")]
        pairs = [(radius, share) for radius, share in (sorted(given.items()) if is_keyed(given) else given)]
    except (TypeError, ValueError):
        pairs = []
    if not pairs:
        raise ValueError("rings must be pairs of a radius and a share, such as [(4, 1), (8, 0.5)]")
    return [(checked_number("rings", radius), checked_number("rings", share)) for radius, share in pairs]


def _steps(sequence: Any) -> list[tuple[Any, Any]]:
    try:
        return [(kept, removed) for kept, removed in getattr(sequence, "contractions", sequence)]
    except (TypeError, ValueError):
        raise ValueError("sequence must be pairs of a kept and a removed node") from None


def _share(percentage: str) -> float:
    with suppress(ValueError):
        if percentage.endswith("%") and 0 <= (share := float(percentage[:-1]) / 100) <= 1:
            return share
    raise ValueError(f"at_least must be a number, or a share from '0%' to '100%', not {percentage!r}")


class Question:
    def __init__(self, data: Any, options: Mapping[str, Any], k: Any = None, budget: Any = None, *,
                 asks_radius: bool = False, labels: Mapping[str, Any] | None = None) -> None:
        for keyword in options.keys() - Options.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument {keyword!r}")
        self.given = {keyword: value for keyword, value in options.items() if value is not None}
        self.data = as_data(data)
        self.problem = word_for(_core.Problem, "problem", self.given.get("problem", "dominating-set"))
        self.k = None if k is None else checked_count("k", k)
        self.budget = None if budget is None else checked_number("budget", budget)
        self.rings = _ring_list(self.given["rings"]) if "rings" in self.given else []
        self.hops = 1
        self.cost_units = Units()
        with in_library():
            self.network = self.data.network(self._request(asks_radius, labels or {}))
            self.graph = self.network.graph
            self._set_reach(asks_radius)
            self._set_targets()
            self._set_sites()
            for name, members in (labels or {}).items():
                self.graph = self.graph.label(name, self._mask(members, f"labels[{name!r}]"))
        self.native = self._pose(self.graph)

    def _request(self, asks_radius: bool, labels: Mapping[str, Any]) -> Request:
        given = self.given
        if "rings" in given and "radius" in given:
            raise ValueError("give radius or rings, not both")
        if "length" in given and "edge_weights" in given:
            raise ValueError("give length or edge_weights, not both")
        radius = checked_number("radius", given["radius"]) if "radius" in given else None
        if radius is None and (self.rings or asks_radius):
            radius = max(self.rings)[0] if self.rings else math.inf
        named = [*(given.get(key) for key in ("weights", "costs", "times", "candidates", "fixed")), *labels.values()]
        directed = checked_flag("directed", given["directed"]) if "directed" in given else None
        return Request(radius, given.get("length"), given.get("edge_weights"), directed,
                       tuple(name for name in named if isinstance(name, str)),
                       list(given["weights"].keys()) if is_keyed(given.get("weights")) else ())

    def _set_reach(self, asks_radius: bool) -> None:
        if self.network.length_scale is None and "radius" in self.given:
            if asks_radius:
                raise ValueError("least_radius takes a largest radius only with lengths")
            self.hops = checked_count("radius, which without length counts edges,", self.given["radius"], 1)
        if self.rings:
            scale = self.network.length_scale or 1
            self.graph = self.graph.rings([(scaled_radius(radius, scale), share) for radius, share in self.rings])

    def _set_targets(self) -> None:
        network, side = self.network, self.network.targets
        rounding, total = network.edge_units.rounding, network.edge_total
        if "weights" in self.given:
            weights, is_given = vertex_numbers(self.given["weights"], network, side, "weights")
            weights = check_amounts(np.where(is_given, weights, 0), side, "weights")
            if not is_given.all():
                note(f"weights: {np.count_nonzero(~is_given)} of {len(weights)} have none and count for 0, "
                     f"such as the {side.noun} {side.names[int(is_given.argmin())]!r}")
            places = exact_places(np.array([share for _, share in self.rings]), math.inf)
            ring_unit = 10 ** (_RING_PLACES if places is None else min(places, _RING_PLACES))
            weights, units = units_for(weights, (len(network.sites.names) + 1) * ring_unit)
            total = weights.sum()
            self.graph, rounding = self.graph.weights(side.spread(weights, network.order), units.resolution), units.rounding
        self.value_units = Units(self.graph.value_resolution(), rounding)
        self.total_weight = total or len(side.names)
        self.rounded_share = rounding / total if total else 0.0

        if isinstance(times := self.given.get("times"), numbers.Number):
            count = min(checked_count("times", times, 1), network.order + 1)
            self.graph = self.graph.times(np.full(network.order, count, dtype=np.int64))
        elif times is not None:
            counts, is_given = vertex_numbers(times, network, side, "times")
            counts = np.where(is_given, counts, 1)
            refuse_where(~np.isfinite(counts) | (counts < 0) | (counts != counts.round()), counts, side, "times",
                         "a whole number of 0 or more")
            self.graph = self.graph.times(side.spread(counts.clip(max=network.order + 1).astype(np.int64), network.order))

    def _mask(self, given: Any, argument: str) -> Any:
        mask = np.zeros(self.network.order, dtype=bool)
        mask[self.network.sites.ids[vertex_places(given, self.network, self.network.sites, argument)]] = True
        return mask

    def _set_sites(self) -> None:
        network, side = self.network, self.network.sites
        self.is_fixed = np.zeros(network.order, dtype=bool)
        is_free = side.spread(np.ones(len(side.names), dtype=bool), network.order)
        if "candidates" in self.given:
            is_free = self._mask(self.given["candidates"], "candidates")
            self.graph = self.graph.candidates(is_free)
        if "fixed" in self.given:
            self.is_fixed = self._mask(self.given["fixed"], "fixed")
            self.graph = self.graph.fixed(self.is_fixed)
        is_free = (is_free & ~self.is_fixed)[side.ids]
        self.free_count = np.count_nonzero(is_free)
        self.has_costs = network.has_costs or "costs" in self.given
        if "costs" in self.given:
            costs = vertex_numbers(self.given["costs"], network, side, "costs")[0]
            costs = check_amounts(np.where(is_free, costs, 0), side, "costs")
            costs, self.cost_units = units_for(costs, 1)
            self.graph = self.graph.costs(side.spread(costs, network.order), self.cost_units.resolution)
        if self.budget is not None and not self.has_costs:
            raise ValueError("budget needs costs")

    def note_large_k(self) -> None:
        if self.k is not None and self.k > self.free_count:
            note(f"exactly k={self.k} sites are asked for, and there are only {self.free_count} to choose from")

    def _pose(self, graph: _core.Graph) -> _core.Question:
        steps = None
        if "sequence" in self.given:
            if self.budget is not None:
                raise ValueError("sequence does not go with budget")
            node = self.network.sites.id_of
            steps = [(node(kept, "sequence"), node(removed, "sequence")) for kept, removed in _steps(self.given["sequence"])]
        # What the budget pays for exactly must not become too dear by rounding.
        budget = None if self.budget is None else self.budget + self.cost_units.rounding
        return _core.Question(graph, self.problem, self.k, budget, steps)

    def watch(self) -> _core.Watch:
        def snapshot(seconds: float, value: int | None, upper: int, cost: int | None, lower: int,
                     radius: float | None, radius_bound: float | None) -> Progress:
            if radius_bound is not None:
                return Progress(seconds, None, self.value_units(upper), None, self._distance(radius_bound),
                                None if radius is None else self._distance(radius))
            is_least = self.k is None and self.budget is None
            return Progress(seconds, None if value is None else self.value_units(value), self.value_units(upper),
                            self.cost_units(cost) if is_least and cost is not None else None,
                            self.cost_units(lower) if is_least else None)

        watch = make_watch(self.given, snapshot)
        watch.options.radius = self.hops
        if isinstance(threshold := self.given.get("at_least"), str):
            share = _share(threshold)
            watch.options.at_least_share = share if share == 1 else max(share - self.rounded_share, 0)
        elif threshold is not None:
            threshold = checked_number("at_least", threshold, -math.inf, min)
            if 0 < threshold < 1 and self.total_weight > 1.5:  # weights that add up to about 1 are shares
                note("at_least is a weight here; for a share of the whole, write a percentage such as '95%'")
            watch.options.at_least = least_count(threshold, self.value_units)
        return watch

    def run(self, ask: Callable[[_core.Watch], Any], answer: Callable[[Any, float], _Answer],
            watch: _core.Watch | None = None) -> _Answer:
        """`answer` gets what `ask` returns, and the seconds that it took. The watch is by default the question's own."""
        watch = self.watch() if watch is None else watch
        start = time.perf_counter()
        with in_library():
            found = ask(watch)
        result = answer(found, time.perf_counter() - start)
        if watch.was_interrupted:
            raise Interrupted(result)
        return result

    def result(self, facts: dict[str, Any], seconds: float | None = None, explains: bool = False) -> Result:
        is_solved, is_feasible = facts["has_solution"], facts["status"] != _core.Status.infeasible
        vertices = [self.network.sites.name_of(v) for v in facts["vertices"]]
        result = Result(
            status=spelled(facts["status"]), value=self.value_units(facts["value"]) if is_solved else None,
            k=len(vertices) if is_solved else None, vertices=vertices, holds=facts.get("holds"),
            cost=self.cost_units(facts["cost"]) if is_solved and self.has_costs else None,
            method=spelled(facts["method"]), width=facts.get("width"), states=facts["states"], seconds=seconds,
            proved_by=None if facts["proved_by"] == _core.Proof.none else spelled(facts["proved_by"]),
            resolution=self.value_units.resolution, rounding=self.value_units.rounding,
            cost_resolution=self.cost_units.resolution, cost_rounding=self.cost_units.rounding)
        if "variables" in facts:
            result.variables = dict(zip(facts["variables"], vertices, strict=False))
        else:
            result._explain = lambda: self.explanation(facts["vertices"], facts.get("radius") if is_solved else None)
        if "target" in facts:
            result.target = self.value_units(facts["target"])
        if "radius" in facts:
            result.radius = self._distance(facts["radius"]) if is_solved else None
            result.lower_bound = self._distance(facts["lower_bound"]) if is_feasible else None
        elif "lower_bound" in facts:
            result.lower_bound = self.cost_units(facts["lower_bound"]) if is_feasible else None
        elif is_feasible:
            result.upper_bound = self.value_units(facts["upper_bound"])
        if explains:
            account = result.explain()
            result.share, result.sites, result.assignment = account.share, account.sites, account.assignment
        if explains or (not is_feasible and "target" in facts):
            result.unreachable = (account if explains else result.explain()).unreachable
        return result

    def _distance(self, length: float) -> float:
        scale = self.network.length_scale
        return math.ceil(length) if scale is None else length / scale

    def site_ids(self, given: Any, argument: str) -> list[int]:
        side = self.network.sites
        ids: dict[int, None] = {}
        for place in vertex_places(given, self.network, side, argument):
            vertex = int(side.ids[place])
            if vertex in ids or self.is_fixed[vertex]:
                raise ValueError(f"{argument}: {side.names[place]!r} is given twice, or is fixed")
            ids[vertex] = None
        return list(ids)

    def explanation(self, chosen: list[int], radius: float | None = None) -> Explanation:
        """`radius` is one that the library has found, in its own lengths."""
        with in_library():
            native = self.native if radius is None else self._pose(self.graph.rings([(radius, 1)]))
            targets, sites, value, total = native.explain(chosen, self.hops)
        site, target, worth = self.network.sites.name_of, self.network.targets.name_of, self.value_units
        assignment, unreachable = [], []
        for vertex, other_end, weight, served_by, distance, is_reachable, counts_for, in_reach in targets:
            name = target(vertex) if other_end is None else (target(vertex), target(other_end))
            assignment.append({"target": name, "weight": worth(weight),
                               "served_by": None if served_by is None else site(served_by),
                               "distance": None if served_by is None else self._distance(distance),
                               "value": worth(counts_for), "sites_in_reach": in_reach})
            if weight > 0 and not is_reachable:
                unreachable.append(name)
        rows = [{"vertex": site(vertex), "fixed": is_fixed, "serves": worth(serves), "adds": worth(adds)}
                for vertex, is_fixed, serves, adds in sites]
        return Explanation(worth(value), worth(total), value / total if total else 1.0, rows, assignment, unreachable,
                           self.data)
