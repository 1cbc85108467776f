"""Fills in the library's question from the caller's keywords, and puts its answers back into the caller's terms."""

import math
import numbers
import time
from collections.abc import Callable, Mapping
from decimal import Decimal, InvalidOperation
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from . import _core
from ._errors import Interrupted, checked_count, checked_flag, checked_number, in_library, note
from ._graphs import as_data
from ._network import Request
from ._numbers import Units, eased_radius, exact_places, quantity, units_for
from ._options import Options, Progress, make_watch, spelled, visit_with, word_for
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


def _share(percentage: str) -> _core.Quantity:
    try:
        if percentage.endswith("%") and 0 <= (share := Decimal(percentage[:-1]).scaleb(-2)) <= 1:
            return quantity(share, float(share))
    except InvalidOperation:
        pass
    raise ValueError(f"at_least must be a number, or a share from '0%' to '100%', not {percentage!r}")


class Question:
    def __init__(self, data: Any, options: Mapping[str, Any], k: Any = None, budget: Any = None, *,
                 goal: _core.Goal = _core.Goal.most_value, formula: str | None = None,
                 labels: Mapping[str, Any] | None = None) -> None:
        for keyword in options.keys() - Options.__annotations__.keys():
            raise TypeError(f"unexpected keyword argument {keyword!r}")
        if labels is not None and not (isinstance(labels, Mapping) and all(isinstance(name, str) for name in labels)):
            raise ValueError("labels must be a mapping from the name of each label to its nodes")
        self.has_formula = formula is not None
        self.given = {keyword: value for keyword, value in options.items() if value is not None}
        self.data = as_data(data)
        self.terms = _core.Terms()
        self.terms.goal = goal
        self.terms.kind = word_for(_core.Problem, "problem", self.given.get("problem", "dominating-set"))
        self.terms.k = None if k is None else checked_count("k", k)
        self.terms.budget = None if budget is None else quantity(budget, checked_number("budget", budget))
        self.rings = _ring_list(self.given["rings"]) if "rings" in self.given else []
        with in_library():
            self.variables = None if formula is None else self.terms.set_formula(formula) or None  # a set has none
            self.network = self.data.network(self._request(labels or {}))
            self.graph = self.network.graph
            self._set_reach()
            self._set_targets()
            self._set_sites()
            for name, members in (labels or {}).items():
                self.graph = self.graph.label(name, self._mask(members, f"labels[{name!r}]"))
        self._set_conditions()

    def _request(self, labels: Mapping[str, Any]) -> Request:
        given = self.given
        if "length" in given and "edge_weights" in given:
            raise ValueError("give length or edge_weights, not both")
        radius = checked_number("radius", given["radius"]) if "radius" in given else None
        if radius is None and (self.rings or self.terms.goal in (_core.Goal.least_radius, _core.Goal.least_distance)):
            radius = max(self.rings)[0] if self.rings else math.inf
        named = [*(given.get(key) for key in ("weights", "costs", "times", "candidates", "fixed")), *labels.values()]
        directed = checked_flag("directed", given["directed"]) if "directed" in given else None
        return Request(radius, given.get("length"), given.get("edge_weights"), directed,
                       tuple(name for name in named if isinstance(name, str)),
                       list(given["weights"].keys()) if is_keyed(given.get("weights")) else ())

    def _set_reach(self) -> None:
        places = self.network.length_places
        if places is None and "radius" in self.given:
            self.terms.radius = checked_count("radius, which without length counts edges,", self.given["radius"], 1)
        self.terms.whole_distances = word_for(_core.WholeDistances, "whole_distances", self.given.get("whole_distances", "no"))
        if (unreached := self.given.get("unreached")) is not None:
            self.terms.unreached = quantity(unreached, checked_number("unreached", unreached))
        self.terms.rings = [_core.Ring(eased_radius(radius, places or 0), share) for radius, share in self.rings]

    def _set_targets(self) -> None:
        network, side = self.network, self.network.targets
        if "weights" in self.given:
            weights, is_given = vertex_numbers(self.given["weights"], network, side, "weights")
            weights = check_amounts(np.where(is_given, weights, 0), side, "weights")
            if not is_given.all():
                note(f"weights: {np.count_nonzero(~is_given)} of {len(weights)} have none and count for 0, "
                     f"such as the {side.noun} {side.names[int(is_given.argmin())]!r}")
            places = exact_places(np.array([share for _, share in self.rings]), math.inf)
            ring_unit = 10 ** (_RING_PLACES if places is None else min(places, _RING_PLACES))
            weights, resolution, raises = units_for(weights, (len(network.sites.names) + 1) * ring_unit)
            self.graph = self.graph.weights(side.spread(weights, network.order), resolution, raises)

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
        self.has_costs = network.has_costs or "costs" in self.given
        if "costs" in self.given:
            costs = vertex_numbers(self.given["costs"], network, side, "costs")[0]
            costs = check_amounts(np.where((is_free & ~self.is_fixed)[side.ids], costs, 0), side, "costs")
            costs, resolution, raises = units_for(costs, 1)
            self.graph = self.graph.costs(side.spread(costs, network.order), resolution, raises)

    def _set_conditions(self) -> None:
        if isinstance(threshold := self.given.get("at_least"), str):
            self.terms.at_least_share = _share(threshold)
        elif threshold is not None:
            self.terms.at_least = quantity(threshold, checked_number("at_least", threshold, -math.inf, min))
        is_hereditary = checked_flag("hereditary", self.given.get("hereditary", False))
        if (holds := self.given.get("condition")) is None:
            return
        if not callable(holds):
            raise ValueError(f"condition must be a function of a list of sites, not {holds!r}")
        names = dict(zip(self.network.sites.ids.tolist(), self.network.sites.names, strict=True))

        def meets(vertices: list[int]) -> bool:
            if (said := holds([names[v] for v in vertices])) is None:
                raise ValueError("condition must return True or False, and has returned None")
            return bool(said)

        self.terms.set_condition(meets, is_hereditary)

    def note_doubts(self) -> None:
        for doubt in _core.doubts(self.graph, self.terms):
            note(doubt)

    def note_idle_sites(self, found: _core.Answer) -> None:
        """Exactly k sites are chosen, even where fewer reach as much."""
        terms = self.terms
        if (terms.k and terms.goal == _core.Goal.most_value and terms.kind == _core.Problem.dominating_set
                and found.status == _core.Status.optimal and self.variables is None and self.network.is_listed
                and "condition" not in self.given and (idle := _core.idle_sites(self.graph, terms, found))):
            note(f"fewer sites reach as much: {self.network.sites.name_of(idle[0])!r} adds nothing to the others")

    @cached_property
    def _understood(self) -> str:
        sites, targets = self.network.sites, self.network.targets
        counts = (f"{len(sites.names)} places, each a site and a target" if sites is targets else
                  f"{len(sites.names)} sites and {len(targets.names)} targets")
        columns = [f"{key} from {own!r}" for key in ("weights", "costs", "times", "candidates", "fixed")
                   if isinstance(own := self.given.get(key), str)]
        return "; ".join(part for part in (counts, self.network.source, ", ".join(columns)) if part)

    def steps(self) -> list[tuple[int, int]]:
        node = self.network.sites.id_of
        return [(node(kept, "sequence"), node(removed, "sequence")) for kept, removed in _steps(self.given["sequence"])]

    @cached_property
    def _value_units(self) -> Units:
        return Units.of(_core.value_units(self.graph, self.terms))

    def _progress(self, seconds: float, value: int | None, upper: int, cost: int | None, lower: int,
                  radius: float | None, radius_bound: float | None, distance: float | None,
                  distance_bound: float | None) -> Progress:
        worth, price = self._value_units, Units.of(self.graph.cost_units())
        if distance_bound is not None:
            return Progress(seconds, None, worth(upper), None, distance_bound, None, distance)
        if radius_bound is not None:
            return Progress(seconds, None, worth(upper), None, self._distance(radius_bound),
                            None if radius is None else self._distance(radius))
        return Progress(seconds, None if value is None else worth(value), worth(upper), None if cost is None else price(cost),
                        price(lower) if self.terms.goal == _core.Goal.least_cost else None)

    def watch(self) -> _core.Watch:
        watch = make_watch(self.given, self._progress)
        if "sequence" in self.given:
            watch.options.set_sequence(self.steps())
        if (start := self.given.get("start")) is not None:
            start = start.vertices if isinstance(start, Result) else start
            watch.options.set_start(self.site_ids(start, "start") if self.variables is None
                                    else [self.network.sites.id_of(v, "start") for v in start])
        if "visitor" in self.given:
            watch.set_visitor(visit_with(self.given["visitor"], self.result))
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

    def result(self, found: _core.Answer, seconds: float | None = None, explains: bool = False) -> Result:
        is_solved, is_feasible = found.has_solution, found.status != _core.Status.infeasible
        worth, price = Units.of(found.value_units), Units.of(found.cost_units)
        vertices = [self.network.sites.name_of(v) for v in found.vertices]
        result = Result(
            status=spelled(found.status), value=worth(found.value) if is_solved else None,
            k=len(vertices) if is_solved else None, vertices=vertices, holds=found.holds,
            cost=price(found.cost) if is_solved and self.has_costs else None,
            method=spelled(found.method), width=found.width, states=found.states, seconds=seconds,
            understood=self._understood,
            proved_by=None if found.proved_by == _core.Proof.none else spelled(found.proved_by),
            resolution=worth.resolution, rounding=worth.rounding, cost_resolution=price.resolution, cost_rounding=price.rounding)
        if self.variables is not None:
            result.variables = dict(zip(self.variables, vertices, strict=False))
        elif not self.has_formula:
            result._explain = lambda: self.explanation(found)
        goal = self.terms.goal
        if goal == _core.Goal.most_value:
            result.upper_bound = worth(found.upper_bound) if is_feasible else None
        elif goal == _core.Goal.least_cost:
            result.target = worth(found.target)
            result.lower_bound = price(found.lower_bound) if is_feasible else None
        elif goal == _core.Goal.least_distance:
            summed = Units.of(found.distance_units)
            result.distance = summed(found.distance) if is_solved else None
            result.lower_bound = summed(found.lower_bound) if is_feasible else None
            result.resolution, result.rounding = summed.resolution, summed.rounding
            result.left_out = [self.network.targets.name_of(v) for v in found.left_out] or None
        else:
            result.target = worth(found.target)
            result.radius = self._distance(found.radius) if is_solved else None
            result.lower_bound = self._distance(found.radius_bound) if is_feasible else None
        if explains:
            account = result.explain()
            result.share, result.sites, result.assignment = account.share, account.sites, account.assignment
        if explains or (not is_feasible and goal != _core.Goal.most_value):
            result.unreachable = (account if explains else result.explain()).unreachable
        return result

    def _distance(self, length: float) -> float:
        return math.ceil(length) if self.network.length_places is None else length

    def site_ids(self, given: Any, argument: str) -> list[int]:
        side = self.network.sites
        ids: dict[int, None] = {}
        for place in vertex_places(given, self.network, side, argument):
            vertex = int(side.ids[place])
            if vertex in ids or self.is_fixed[vertex]:
                raise ValueError(f"{argument}: {side.names[place]!r} is given twice, or is fixed")
            ids[vertex] = None
        return list(ids)

    def explanation(self, chosen: list[int] | _core.Answer) -> Explanation:
        with in_library():
            targets, sites, value, total, units = _core.explain(self.graph, self.terms, chosen)
        site, target, worth = self.network.sites.name_of, self.network.targets.name_of, Units.of(units)
        is_summed = self.terms.goal == _core.Goal.least_distance  # which counts a target's sites only up to two
        assignment, unreachable = [], []
        for vertex, other_end, weight, served_by, distance, is_reachable, counts_for, in_reach in targets:
            name = target(vertex) if other_end is None else (target(vertex), target(other_end))
            assignment.append({"target": name, "weight": worth(weight),
                               "served_by": None if served_by is None else site(served_by),
                               "distance": None if served_by is None else self._distance(distance),
                               "value": worth(counts_for), **({} if is_summed else {"sites_in_reach": in_reach})})
            if weight > 0 and not is_reachable:
                unreachable.append(name)
        rows = [{"vertex": site(vertex), "fixed": is_fixed, "serves": worth(serves), "adds": worth(adds),
                 **({"saves": saves} if is_summed else {})} for vertex, is_fixed, serves, adds, saves in sites]
        return Explanation(worth(value), worth(total), value / total if total else 1.0, rows, assignment, unreachable,
                           self.data, (self.network.sites, self.network.targets), is_summed)
