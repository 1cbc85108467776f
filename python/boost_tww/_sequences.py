"""Contraction sequences and twin models."""

from collections.abc import Iterable
from dataclasses import dataclass, field
from typing import Any

from . import _core
from ._errors import checked_count, in_library
from ._files import Path, write_whole
from ._network import Data
from ._options import make_watch
from ._question import Question


@dataclass(frozen=True)
class SequenceProgress:
    """A running search for a sequence."""

    seconds: float
    width: int | None
    lower_bound: int


@dataclass
class SequenceResult:
    """`contractions` are pairs of a kept and a removed node. They are optimal if `width` equals `lower_bound`."""

    width: int
    lower_bound: int
    contractions: list[tuple[Any, Any]] = field(repr=False)
    seconds: float = field(repr=False, compare=False)

    @property
    def sequence(self) -> list[tuple[Any, Any]]:
        """The contractions, by the name that they have in C++."""
        return self.contractions


Steps = Iterable[tuple[Any, Any]] | SequenceResult


def _one_sided(graph: Any, sequence: Steps | None = None) -> Question:
    if isinstance(graph, Data) and not graph.has_edges:
        raise ValueError("a contraction sequence needs a graph, and not points, sets or a matrix")
    question = Question(graph, {"directed": False, "sequence": sequence})
    if question.network.sites is not question.network.targets:
        raise ValueError("a contraction sequence needs a graph with one side")
    return question


def _find(graph: Any, is_exact: bool, seed: int, **given: Any) -> SequenceResult:
    question = _one_sided(graph)
    watch = make_watch({keyword: value for keyword, value in given.items() if value is not None}, SequenceProgress)
    watch.seed = checked_count("seed", seed)
    node = question.network.sites.names

    def result(found: tuple[int, int, list[tuple[int, int]]], seconds: float) -> SequenceResult:
        width, lower_bound, steps = found
        return SequenceResult(width, lower_bound, [(node[u], node[v]) for u, v in steps], seconds)

    return question.run(lambda own: _core.find_sequence(question.graph, own, is_exact), result, watch)


def find_contraction_sequence(graph: Any, *, time_limit: float | None = None, threads: int | None = None, seed: int = 0,
                              progress: Any = None) -> SequenceResult:
    """A narrow sequence of a graph, whose directions are ignored. It makes one quick pass, or uses all of a time limit."""
    return _find(graph, False, seed, time_limit=time_limit, threads=threads, progress=progress)


def twin_width(graph: Any, *, time_limit: float | None = None, threads: int | None = None, seed: int = 0,
               progress: Any = None) -> SequenceResult:
    """The twin-width, with a sequence that attains it. Beyond some tens of nodes, set a time limit.

    >>> import networkx
    >>> twin_width(networkx.cycle_graph(5))
    SequenceResult(width=2, lower_bound=2)
    """
    return _find(graph, True, seed, time_limit=time_limit, threads=threads, progress=progress)


def sequence_width(graph: Any, sequence: Steps) -> int:
    """The width of a sequence. Raises a `ValueError` that names the step if it is not one of the graph."""
    question = _one_sided(graph, () if sequence is None else sequence)
    with in_library():
        return _core.sequence_width(question.graph, question.steps())


def compress(path: Path, graph: Any, sequence: Steps | None = None) -> None:
    """Stores a graph as a twin model, which `read` opens. Nodes are written as `str` spells them."""
    question = _one_sided(graph, find_contraction_sequence(graph).contractions if sequence is None else sequence)
    with in_library():
        write_whole(path, _core.compress(question.graph, question.steps(), list(map(str, question.network.sites.names))))
