"""The keywords of a question, and those of them that steer the search."""

import math
from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, fields
from enum import Enum
from typing import Any, TypedDict, TypeVar

import numpy as np

from . import _core
from ._errors import checked_count, checked_flag, checked_number


class Options(TypedDict, total=False):
    """The keywords that the solvers share. They are the flags of the program `tww`. None is the same as leaving one out.

    `weights`, `costs`, `times`, `length` and `edge_weights` each take an attribute's name, a mapping, a series (matched
    by its index) or a sequence in the data's own order.

    problem: "dominating-set" (the default), "vertex-cover", "connected-dominating-set" or "independent-dominating-set".
    radius: How far a site reaches: a distance if the data has any, and otherwise a number of edges (default 1).
    rings: In place of a radius, pairs of a radius and the share for which a target within it counts.
    length: The lengths of a graph's edges.
    edge_weights: What each edge is worth to vertex cover.
    directed: False ignores the directions of a directed graph.
    weights: What each target counts for. Those that are left out weigh 0.
    times: How many sites a target needs: one number, or one for each. Those that are left out need 1.
    candidates: The sites that may be chosen: a collection of them, a flag for each, or "attribute=word".
    fixed: The sites that are open already, in the same forms. They count for the value, but not for k or the cost.
    costs: What each site costs.
    at_least: A value to reach, or a share of the total such as "95%".
    unreached: For the least distance: what a target counts as its distance if no site is nearer, or within the radius.
    whole_distances: "down" or "nearest" rounds the distances of points.
    condition: A function that gets a list of sites, the fixed ones among them, and says whether they may be open together.
    hereditary: True if every part of a list that meets the `condition` does so too. The search is then far faster.
    start: Sites that are a solution, or a `Result`. The answer is no worse.
    visitor: A function that gets a `Result` for each better solution. Or an object with that as its method
        `better_solution`, or with `better_bound`, or both. To return False stops the search.
    time_limit: Seconds after which the best answer so far is returned.
    threads: The most to use. The default is all that the process may.
    memory_limit: MB for the solver's tables.
    method: "auto", "twin-width", "branch-and-bound" or "bag-tables".
    no_pruning: Uses no bounds or reductions.
    sequence: A contraction sequence of the graph, as pairs of nodes or as `twin_width` and the like return it.
    progress: A tqdm bar, or a function that gets a `Progress` about 50 times a second, and stops the search by
        returning False.
    """

    problem: str
    radius: float | None
    rings: Iterable[tuple[float, float]] | Mapping[float, float] | None
    length: Any
    edge_weights: Any
    directed: bool | None
    weights: Any
    times: Any
    candidates: Any
    fixed: Any
    costs: Any
    at_least: float | str | None
    unreached: float | None
    whole_distances: str | None
    condition: Callable[[list[Any]], Any] | None
    hereditary: bool
    start: Any
    visitor: Any
    time_limit: float | None
    threads: int | None
    memory_limit: int | None
    method: str
    no_pruning: bool
    sequence: Any
    progress: Any


@dataclass(frozen=True)
class Progress:
    """A running search. One for the fewest or cheapest sites has a `cost`, and one for the least radius a `radius`.

    One for the least distance has a `distance`, with any costs that join it. The `lower_bound` is on those.
    """

    seconds: float
    value: float | None
    upper_bound: float
    cost: float | None
    lower_bound: float | None
    radius: float | None = None
    distance: float | None = None


_Word = TypeVar("_Word", bound=Enum)


def spelled(word: Enum) -> str:
    return word.name.replace("_", "-")


def word_for(words: type[_Word], argument: str, given: Any) -> _Word:
    for word in words:
        if isinstance(given, str) and given in (word.name, spelled(word)):
            return word
    raise ValueError(f"{argument} must be one of {', '.join(map(spelled, words))}, not {given!r}")


def _goes_on(said: Any) -> bool:
    """Only False stops a search."""
    return not isinstance(said, (bool, np.bool_)) or bool(said)


def visit_with(visitor: Any, result: Callable[[_core.Answer], Any]) -> Callable[[str, _core.Answer], bool]:
    events = {name: getattr(visitor, name) for name in ("better_solution", "better_bound") if hasattr(visitor, name)}
    if isinstance(visitor, type) or not (events or callable(visitor)):
        raise ValueError(f"visitor must be a function, or an object with better_solution or better_bound, not {visitor!r}")
    events = events or {"better_solution": visitor}
    return lambda event, found: event not in events or _goes_on(events[event](result(found)))


def _reporter(progress: Any, snapshot: Callable[..., Any]) -> Callable[..., bool]:
    if isinstance(progress, type):
        raise ValueError(f"progress must be a function or a tqdm bar, such as tqdm(), not the class {progress.__name__}")
    if callable(progress):
        return lambda *numbers: _goes_on(progress(snapshot(*numbers)))
    if not hasattr(progress, "set_postfix"):
        raise ValueError(f"progress must be a function or a tqdm bar, not {progress!r}")

    def show(*numbers: Any) -> bool:
        now = snapshot(*numbers)
        shown = {field.name: getattr(now, field.name) for field in fields(now)[1:]}
        progress.set_postfix({name: value for name, value in shown.items() if value is not None}, refresh=False)
        progress.update(min(round(now.seconds, 2), progress.total or math.inf) - progress.n)
        return True

    return show


def make_watch(given: Mapping[str, Any], snapshot: Callable[..., Any]) -> _core.Watch:
    """`snapshot` makes what the caller's function sees from the library's numbers."""
    watch = _core.Watch()
    options = watch.options
    options.method = word_for(_core.Method, "method", given.get("method", "auto"))
    options.pruning = not checked_flag("no_pruning", given.get("no_pruning", False))
    options.threads = checked_count("threads", given.get("threads", _core.available_threads()), 1, 2**16)
    if "time_limit" in given:
        options.set_time_limit(checked_number("time_limit", given["time_limit"]))
    if "memory_limit" in given:
        options.memory_limit = checked_count("memory_limit", given["memory_limit"], 1, 2**40) << 20
    if "progress" in given:
        watch.set_progress(_reporter(given["progress"], snapshot))
    return watch
