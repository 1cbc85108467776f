"""Exact answers to questions of coverage: which sites reach the most, and how few are enough.

>>> import boost_tww as tww
>>> depots = tww.sets({"north": ["a", "b"], "mid": ["b", "c", "d"], "south": ["d", "e"]})
>>> tww.solve(depots, k=1).vertices
['mid']
>>> tww.solve_least(depots).k
3
"""

from importlib.metadata import version

from ._calls import explain, export, least_distance, least_radius, model_check, named_formula, solve, solve_each, solve_least
from ._errors import Interrupted, Note
from ._files import read
from ._network import Data
from ._options import Options, Progress
from ._pairs import pairs
from ._points import points
from ._results import Explanation, Plans, Result, Series
from ._sequences import (
    SequenceProgress,
    SequenceResult,
    compress,
    find_contraction_sequence,
    sequence_width,
    twin_width,
)
from ._streets import on_network
from ._tables import matrix, sets

__version__ = version("boost_tww")

__all__ = [
    "Data",
    "Explanation",
    "Interrupted",
    "Note",
    "Options",
    "Plans",
    "Progress",
    "Result",
    "SequenceProgress",
    "SequenceResult",
    "Series",
    "compress",
    "explain",
    "export",
    "find_contraction_sequence",
    "least_distance",
    "least_radius",
    "matrix",
    "model_check",
    "named_formula",
    "on_network",
    "pairs",
    "points",
    "read",
    "sequence_width",
    "sets",
    "solve",
    "solve_each",
    "solve_least",
    "twin_width",
]
