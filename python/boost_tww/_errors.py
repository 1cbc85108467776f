"""What the package raises and warns of."""

import inspect
import math
import numbers
import re
import reprlib
import warnings
from collections.abc import Callable, Iterator
from contextlib import contextmanager
from typing import Any

import numpy as np

from . import _core
from ._numbers import as_floats


class Note(UserWarning):
    """Something that was assumed or left out. The answer stands, but may not be to the question that you meant."""


class Interrupted(KeyboardInterrupt):
    """Raised for Ctrl-C in a search. Its `result` is the best answer so far, as after a time limit."""

    def __init__(self, result: Any) -> None:
        super().__init__("the best answer so far is this exception's `result`")
        self.result = result


_SPELLINGS = {
    "give question::k or goal::least_cost or question::budget": "give k or budget",
    "question::kind": "problem",
    "question::at_least_share": "a percentage such as '95%'",
    "question::": "",
    "search_options::": "",
    "goal::least_cost": "least",
    "goal::": "",
    "problem::vertex_cover": 'problem="vertex-cover"',
    "annotated_graph::": "",
    "boost_tww::best_plans": "plans",
    "boost_tww::solve_each": "solve_each",
    "header_row::present": "header=True",
    "header_row::absent": "header=False",
    "read_options::edge_values and a radius": "radius=",
    "read_options::edge_values": "length= or edge_weights=",
    "read_options::max_bytes": "max_size=",
    "read_options::two_sided": "two_sided=True",
    "read_options::directed": "directed=True",
    "read_options::transpose": "transpose=True",
    "read_options::vertex_columns": "weights= or the like",
    "read_options::value_column": "another column",
    "graph_file::within_distance": "radius=",
}


def _in_keywords(message: str) -> str:
    """The library's messages name its own options."""
    for option, keyword in _SPELLINGS.items():
        message = message.replace(option, keyword)
    message = re.sub(r"graph_format::(\w+)", lambda found: f'format="{found[1].replace("_", "-")}"', message)
    return re.sub(r"read_options::(\w+)", r"\1=", message)


@contextmanager
def in_library() -> Iterator[None]:
    """Turns the library's refusals into plain `ValueError`s."""
    try:
        yield
    except _core.InvalidInput as refusal:
        raise ValueError(_in_keywords(str(refusal))) from None


def note(text: str) -> None:
    """Warns at the first line outside this package."""
    frame, depth = inspect.currentframe(), 1
    while frame is not None and frame.f_globals.get("__package__") == __package__:
        frame, depth = frame.f_back, depth + 1
    warnings.warn(_in_keywords(text), Note, stacklevel=depth)


def is_number(value: Any) -> bool:
    """NumPy counts a duration as an integer, in a unit that the caller has not chosen."""
    return isinstance(value, numbers.Number) and not isinstance(value, (complex, np.complexfloating, np.timedelta64))


def as_float(number: Any) -> float:
    try:
        return float(number)
    except OverflowError:
        return math.inf if number > 0 else -math.inf


def checked_number(argument: str, number: Any, least: float = 0, lenient: Callable[[float, float], float] = max) -> float:
    """A float32 may stand for itself or for the short decimal that it prints as. `lenient` picks the one that admits both."""
    if not is_number(number) or isinstance(number, bool):
        raise ValueError(f"{argument} must be a number, not {reprlib.repr(number)}")
    if not (plain := as_float(number)) >= least:
        raise ValueError(f"{argument} must be {least} or more, not {reprlib.repr(number)}")
    return lenient(plain, float(as_floats(np.array([number]))[0])) if isinstance(number, np.floating) else plain


def checked_flag(argument: str, flag: Any) -> bool:
    if not isinstance(flag, (int, np.bool_)) or flag not in (0, 1):
        raise ValueError(f"{argument} must be True or False, not {reprlib.repr(flag)}")
    return bool(flag)


def checked_count(argument: str, number: Any, least: int = 0, most: int = 2**62) -> int:
    if not least <= checked_number(argument, number) <= most or number != int(number):
        raise ValueError(f"{argument} must be a whole number from {least} to {most}, not {reprlib.repr(number)}")
    return int(number)
