"""The questions of selection, and formulas."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, overload

from . import _core
from ._errors import checked_count, in_library, note
from ._files import Path, checked_path, write_whole
from ._options import Options, spelled
from ._question import Question
from ._results import Explanation, Plans, Result, Series

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _goal(**flags: bool) -> _core.Goal:
    """Each flag is named after its goal."""
    names = [name for name, flag in flags.items() if flag]
    if len(names) > 1:
        raise ValueError("only one thing can be least")
    return _core.Goal[names[0]] if names else _core.Goal.most_value


def _checked_text(argument: str, given: object) -> str:
    if not isinstance(given, str):
        raise ValueError(f"{argument} must be text, not {given!r}")
    return given


def _answer(question: Question, explains: bool) -> Result:
    question.note_doubts()

    def result(found: _core.Answer, seconds: float) -> Result:
        question.note_idle_sites(found)
        return question.result(found, seconds, explains)

    return question.run(lambda watch: _core.solve(question.graph, question.terms, watch), result)


def _plans(question: Question, plans: int, explains: bool) -> Plans:
    question.note_doubts()
    count = checked_count("plans", plans, 1)
    return question.run(lambda watch: _core.best_plans(question.graph, question.terms, watch, count), lambda found, seconds: Plans(
        spelled(found[0]), [question.result(plan, explains=explains) for plan in found[1]], seconds))


@overload
def solve(data: Any, k: int | None = None, *, budget: float | None = None, plans: None = None, explain: bool = False,
          **options: Unpack[Options]) -> Result: ...
@overload
def solve(data: Any, k: int | None = None, *, budget: float | None = None, plans: int, explain: bool = False,
          **options: Unpack[Options]) -> Plans: ...
def solve(data: Any, k: int | None = None, *, budget: float | None = None, plans: int | None = None, explain: bool = False,
          **options: Unpack[Options]) -> Result | Plans:
    """The k sites, or any within a budget, that reach the most weight.

    `data` is a NetworkX graph, or comes from `matrix`, `pairs`, `sets`, `points`, `on_network` or `read`.
    `Options` lists the further keywords.
    With `plans` it returns so many different answers. With `at_least` it only decides whether that can be reached.
    Bad input raises a `ValueError`, and Ctrl-C raises `Interrupted`, which has the best answer so far.

    >>> import networkx
    >>> solve(networkx.path_graph(9), k=3)
    Result(status='optimal', value=9, upper_bound=9, k=3, vertices=[1, 4, 7])
    """
    question = Question(data, options, k, budget)
    return _answer(question, explain) if plans is None else _plans(question, plans, explain)


@overload
def solve_least(data: Any, *, plans: None = None, explain: bool = False, **options: Unpack[Options]) -> Result: ...
@overload
def solve_least(data: Any, *, plans: int, explain: bool = False, **options: Unpack[Options]) -> Plans: ...
def solve_least(data: Any, *, plans: int | None = None, explain: bool = False, **options: Unpack[Options]) -> Result | Plans:
    """The fewest sites, or with `costs` the cheapest, that reach `at_least` or else everything. Otherwise as `solve`.

    >>> import networkx
    >>> solve_least(networkx.path_graph(9), at_least="60%").k
    2
    """
    question = Question(data, options, goal=_core.Goal.least_cost)
    return _answer(question, explain) if plans is None else _plans(question, plans, explain)


def solve_each(data: Any, k: int, *, least_distance: bool = False, **options: Unpack[Options]) -> Series:
    """The answers of `solve`, or with `least_distance` of that call, for every number of sites from 0 to k.

    >>> import networkx
    >>> [result.value for result in solve_each(networkx.path_graph(7), 3)]
    [0, 3, 6, 7]
    """
    question = Question(data, options, checked_count("k", k), goal=_goal(least_distance=least_distance))

    def series(found: tuple[bool, list[_core.Answer]], seconds: float) -> Series:
        results = [question.result(one) for one in found[1]]
        for number, result in enumerate(results):
            result.k = number
        return Series(found[0], results, seconds)

    return question.run(lambda watch: _core.solve_each(question.graph, question.terms, watch), series)


def least_radius(data: Any, k: int | None = None, *, budget: float | None = None, explain: bool = False,
                 **options: Unpack[Options]) -> Result:
    """The least radius at which k sites, or a budget, reach `at_least` or else everything: the p-center problem.

    `radius` is the largest distance to try. Otherwise as `solve`.

    >>> import networkx
    >>> least_radius(networkx.path_graph(9), k=1).radius
    4
    """
    return _answer(Question(data, options, k, budget, goal=_core.Goal.least_radius), explain)


@overload
def least_distance(data: Any, k: int | None = None, *, budget: float | None = None, plans: None = None, explain: bool = False,
                   **options: Unpack[Options]) -> Result: ...
@overload
def least_distance(data: Any, k: int | None = None, *, budget: float | None = None, plans: int, explain: bool = False,
                   **options: Unpack[Options]) -> Plans: ...
def least_distance(data: Any, k: int | None = None, *, budget: float | None = None, plans: int | None = None,
                   explain: bool = False, **options: Unpack[Options]) -> Result | Plans:
    """The k sites, or any within a budget, with the least sum of weight times distance: the p-median problem.

    With `costs` alone any number may be chosen, and their costs join the sum. Every target must be within the `radius`,
    if there is one, unless `unreached` gives it a distance. Otherwise as `solve`.

    >>> import networkx
    >>> least_distance(networkx.path_graph(5), k=1).distance
    6
    """
    question = Question(data, options, k, budget, goal=_core.Goal.least_distance)
    return _answer(question, explain) if plans is None else _plans(question, plans, explain)


def explain(data: Any, vertices: Iterable[Any] | Result, **options: Unpack[Options]) -> Explanation:
    """What any sites do, together with the fixed ones. The keywords are those of `solve`.

    `vertices` is in any form that `candidates` takes, or a result. One of `least_radius` brings its radius along.

    >>> import networkx
    >>> explain(networkx.path_graph(4), [0]).share
    0.5
    """
    goal = _goal(least_distance=isinstance(vertices, Result) and vertices.distance is not None)
    if isinstance(vertices, Result):
        if vertices.radius is not None and options.get("radius") is None and options.get("rings") is None:
            options["rings"] = [(vertices.radius, 1)]  # unlike a radius, a ring may be of no edges
        vertices = vertices.vertices if vertices.variables is None else dict.fromkeys(vertices.vertices, True)
    question = Question(data, options, goal=goal)
    return question.explanation(question.site_ids(vertices, "vertices"))


def export(path: Path, data: Any, k: int | None = None, *, budget: float | None = None, least: bool = False,
           least_radius: bool = False, least_distance: bool = False, formula: str | None = None,
           labels: Mapping[str, Any] | None = None, **options: Unpack[Options]) -> dict[str, Any]:
    """Writes a question as an integer program, `.lp` or `.mps`, and returns the site of each variable that chooses one.

    It is the question of `solve`, or with `least` of `solve_least`, or with `least_radius` or `least_distance` of that call.
    The last also returns a pair of a target and a site for each variable that assigns one to the other. An MPS file
    minimises, so a value comes out negated. With a `formula` over a set, it is the question of `model_check`.
    """
    goal = _goal(least_cost=least, least_radius=least_radius, least_distance=least_distance)
    extension = os.path.splitext(checked_path("path", path))[1]
    if extension not in (".lp", ".mps"):
        raise ValueError(f"path must end in .lp or .mps, and is {os.fspath(path)!r}")
    question = Question(data, options, k, budget, goal=goal, formula=None if formula is None else _checked_text("formula", formula),
                        labels=labels)
    with in_library():
        text, variables, assignments, notes = _core.export(question.graph, question.terms, extension == ".mps")
    write_whole(path, text)
    for doubt in notes:
        note(doubt)
    site, target = question.network.sites.name_of, question.network.targets.name_of
    return {name: site(s) for name, s in variables} | {name: (target(t), site(s)) for name, t, s in assignments}


def model_check(graph: Any, formula: str, *, labels: Mapping[str, Any] | None = None, **options: Unpack[Options]) -> Result:
    """The best tuple or set of nodes for a formula, or with a threshold whether it `holds`. The graph is undirected.

    `labels` gives the nodes of each label, in any form that `candidates` takes.

    >>> import networkx
    >>> model_check(networkx.star_graph(3), "exists a: #y (E(a,y))").variables
    {'a': 0}
    """
    return _answer(Question(graph, options, formula=_checked_text("formula", formula), labels=labels), False)


def named_formula(name: str, k: int | None = None) -> str:
    """The formula of a well-known problem, for `model_check` or `export`. An unknown name raises an error that lists all.

    >>> import networkx
    >>> model_check(networkx.path_graph(4), named_formula("total-domination")).vertices
    [1, 2]
    """
    with in_library():
        return _core.named_formula(_checked_text("name", name), None if k is None else checked_count("k", k))
