"""The questions of selection, and formulas."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from typing import TYPE_CHECKING, Any, overload

from ._errors import checked_count, in_library
from ._files import Path, checked_path, write_whole
from ._options import Options, spelled
from ._question import Question
from ._results import Explanation, Plans, Result, Series

if TYPE_CHECKING:
    from typing_extensions import Unpack


def _need_one(**goals: Any) -> None:
    if sum(goal is not None for goal in goals.values()) != 1:
        raise ValueError(f"give exactly one of {' and '.join(goals)}")


def _refuse(options: Mapping[str, Any], call: str, *keywords: str) -> None:
    for keyword in keywords:
        if options.get(keyword) is not None:
            raise ValueError(f"{keyword} does not go with {call}")


def _answer(question: Question, plans: int | None, explains: bool) -> Result | Plans:
    if plans is None:
        return question.run(question.native.solve, lambda facts, seconds: question.result(facts, seconds, explains))
    _refuse(question.given, "plans", "sequence")
    count = checked_count("plans", plans, 1)
    return question.run(lambda watch: question.native.plans(watch, count), lambda found, seconds: Plans(
        spelled(found[0]), [question.result(facts, explains=explains) for facts in found[1]], seconds))


@overload
def solve(data: Any, k: int | None = None, *, budget: float | None = None, plans: None = None, explain: bool = False,
          **options: Unpack[Options]) -> Result: ...
@overload
def solve(data: Any, k: int | None = None, *, budget: float | None = None, plans: int, explain: bool = False,
          **options: Unpack[Options]) -> Plans: ...
def solve(data: Any, k: int | None = None, *, budget: float | None = None, plans: int | None = None, explain: bool = False,
          **options: Unpack[Options]) -> Result | Plans:
    """The k sites, or any within a budget, that reach the most weight.

    `data` is a NetworkX graph, or comes from `matrix`, `sets`, `points` or `read`. `Options` lists the further keywords.
    With `plans` it returns so many different answers. With `at_least` it only decides whether that can be reached.
    Bad input raises a `ValueError`, and Ctrl-C raises `Interrupted`, which has the best answer so far.

    >>> import networkx
    >>> solve(networkx.path_graph(9), k=3)
    Result(status='optimal', value=9, upper_bound=9, k=3, vertices=[1, 4, 7])
    """
    _need_one(k=k, budget=budget)
    question = Question(data, options, k, budget)
    question.note_large_k()
    return _answer(question, plans, explain)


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
    return _answer(Question(data, options), plans, explain)


def solve_each(data: Any, k: int, **options: Unpack[Options]) -> Series:
    """The answers of `solve` for every number of sites from 0 to k.

    >>> import networkx
    >>> [result.value for result in solve_each(networkx.path_graph(7), 3)]
    [0, 3, 6, 7]
    """
    most = checked_count("k", k)
    question = Question(data, options, most)

    def series(found: list[dict[str, Any]], seconds: float) -> Series:
        results = [question.result(facts) for facts in found]
        for number, result in enumerate(results):
            result.k = number
        last = results[-1].status
        return Series(last == "infeasible" or (last != "stopped" and len(results) > most), results, seconds)

    return question.run(question.native.solve_each, series)


def least_radius(data: Any, k: int | None = None, *, budget: float | None = None, explain: bool = False,
                 **options: Unpack[Options]) -> Result:
    """The least radius at which k sites, or a budget, reach `at_least` or else everything: the p-center problem.

    `radius` is the largest distance to try. Otherwise as `solve`.

    >>> import networkx
    >>> least_radius(networkx.path_graph(9), k=1).radius
    4
    """
    _need_one(k=k, budget=budget)
    _refuse(options, "least_radius", "sequence")
    question = Question(data, options, k, budget, asks_radius=True)
    question.note_large_k()
    return question.run(question.native.least_radius, lambda facts, seconds: question.result(facts, seconds, explain))


def explain(data: Any, vertices: Iterable[Any] | Result, **options: Unpack[Options]) -> Explanation:
    """What any sites do, together with the fixed ones. The keywords are those of `solve`.

    `vertices` is in any form that `candidates` takes, or a result. One of `least_radius` brings its radius along.

    >>> import networkx
    >>> explain(networkx.path_graph(4), [0]).share
    0.5
    """
    if isinstance(vertices, Result):
        if vertices.radius is not None and options.get("radius") is None and options.get("rings") is None:
            options["rings"] = [(vertices.radius, 1)]  # unlike a radius, a ring may be of no edges
        vertices = vertices.vertices if vertices.variables is None else dict.fromkeys(vertices.vertices, True)
    question = Question(data, options)
    return question.explanation(question.site_ids(vertices, "vertices"))


def export(path: Path, data: Any, k: int | None = None, *, budget: float | None = None, least: bool = False,
           least_radius: bool = False, **options: Unpack[Options]) -> dict[str, Any]:
    """Writes a question as an integer program, `.lp` or `.mps`, and returns the site of each variable that chooses one.

    It is the question of `solve`, or with `least` of `solve_least`, or with `least_radius` of that call. An MPS file
    minimises, so a value comes out negated.
    """
    _need_one(k=k, budget=budget, least=least or None)
    if least and least_radius:
        raise ValueError("least_radius needs k or budget")
    extension = os.path.splitext(checked_path("path", path))[1]
    if extension not in (".lp", ".mps"):
        raise ValueError(f"path must end in .lp or .mps, and is {os.fspath(path)!r}")
    question = Question(data, options, k, budget, asks_radius=least_radius)
    scale = (question.network.length_scale or 1.0) if least_radius else None
    with in_library():
        text, variables = question.native.export(question.watch(), scale, extension == ".mps")
    write_whole(path, text)
    return {name: question.network.sites.name_of(vertex) for name, vertex in variables}


def model_check(graph: Any, formula: str, *, labels: Mapping[str, Any] | None = None, **options: Unpack[Options]) -> Result:
    """The best tuple of nodes for a formula, or with a threshold whether it `holds`. The graph is undirected.

    `labels` gives the nodes of each label, in any form that `candidates` takes.

    >>> import networkx
    >>> model_check(networkx.star_graph(3), "exists a: #y (E(a,y))").variables
    {'a': 0}
    """
    _refuse(options, "a formula", "problem")
    if not isinstance(formula, str):
        raise ValueError(f"formula must be text, not {formula!r}")
    if labels is not None and not (isinstance(labels, Mapping) and all(isinstance(name, str) for name in labels)):
        raise ValueError("labels must be a mapping from the name of each label to its nodes")
    question = Question(graph, options, k=0, labels=labels)
    return question.run(lambda watch: question.native.model_check(watch, formula), question.result)
