"""Matches the caller's values to vertices or edges."""

import numbers
import sys
from collections.abc import Callable, Iterable, Mapping
from collections.abc import Set as AbstractSet
from typing import Any

import numpy as np
from numpy.typing import NDArray

from ._network import Network, Side
from ._numbers import Floats, as_floats


def is_a(value: Any, module: str, name: str) -> bool:
    """Whether it is of a class of a library that we do not import. If it is, the caller has imported that."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def is_keyed(given: Any) -> bool:
    return isinstance(given, Mapping) or is_a(given, "pandas", "Series")


def to_numbers(values: Any, argument: str, owner: Callable[[int], str]) -> Floats:
    """None and pandas' NA become NaN. `owner` describes a place, for an error."""
    try:
        array = np.asarray(values)
    except ValueError:
        array = np.fromiter(values, dtype=object)
    if array.ndim != 1:
        raise ValueError(f"{argument} must be an attribute's name, a mapping, a series or a flat sequence")
    if array.dtype.kind in "iu" and array.size and array.max() > 2**53:
        raise ValueError(f"{argument}: {owner(int(array.argmax()))} has an integer above 2**53")
    if array.dtype.kind in "biuf":
        return as_floats(array)
    result = np.full(len(array), np.nan)
    for place, value in enumerate(values):
        if isinstance(value, (numbers.Number, np.bool_)) and not isinstance(value, complex):
            result[place] = value
        elif value is not None and not is_a(value, "pandas.api.typing", "NAType"):
            raise ValueError(f"{argument}: {owner(place)} has {value!r}, which is not a number")
    return result


def by_place(given: Any, side: Side, argument: str) -> tuple[Floats, NDArray[np.bool_]]:
    """A number for each place of the side, and which of them were given. The others are NaN."""
    if not is_keyed(given):
        if isinstance(given, AbstractSet) or not isinstance(given, Iterable):
            raise ValueError(f"{argument} must be an attribute's name, a mapping, a series or a sequence")
        listed: Any = given if isinstance(given, np.ndarray) or is_a(given, "pandas", "DataFrame") else list(given)
        if len(listed) != len(side.names):
            raise ValueError(f"{argument} has {len(listed)} values, and needs one for each {side.noun}: {len(side.names)}")
        return to_numbers(listed, argument, lambda i: repr(side.names[i])), np.ones(len(listed), dtype=bool)
    keys = list(given.keys())
    places = np.fromiter((side.place_of(key, argument) for key in keys), dtype=np.int64, count=len(keys))
    counts = np.bincount(places, minlength=len(side.names))
    if (counts > 1).any():
        raise ValueError(f"{argument}: {side.names[int(counts.argmax())]!r} is given twice")
    values = np.full(len(side.names), np.nan)
    listed = list(given.values()) if isinstance(given, Mapping) else given.to_numpy()
    values[places] = to_numbers(listed, argument, lambda i: repr(keys[i]))
    return values, counts > 0


def vertex_numbers(given: Any, network: Network, side: Side, argument: str) -> tuple[Floats, NDArray[np.bool_]]:
    """As `by_place`, but it also takes the name of an attribute."""
    if not isinstance(given, str):
        return by_place(given, side, argument)
    values, _ = by_place(network.attribute(given, side, argument), side, argument)
    if len(values) and np.isnan(values).all():
        raise ValueError(f"{argument}: no {side.noun} has the attribute {given!r}")
    return values, ~np.isnan(values)


def refuse_where(is_wrong: NDArray[np.bool_], values: Floats, side: Side, argument: str, need: str) -> None:
    if is_wrong.any():
        place = int(is_wrong.argmax())
        found = "no number" if np.isnan(values[place]) else f"{values[place]:g}"
        raise ValueError(f"{argument}: the {side.noun} {side.names[place]!r} has {found}, and needs {need}")


def check_amounts(values: Floats, side: Side, argument: str) -> Floats:
    refuse_where(~np.isfinite(values) | (values < 0), values, side, argument, "a finite number of 0 or more")
    return values


def _is_flags(values: list[Any]) -> bool:
    """More than two zeros and ones cannot be a list of different vertices."""
    if values and all(isinstance(value, (bool, np.bool_)) for value in values):
        return True
    return len(values) > 2 and all(isinstance(value, numbers.Real) and value in (0, 1) for value in values)


def vertex_set(given: Any, network: Network, side: Side, argument: str) -> NDArray[np.bool_]:
    """From a collection of vertices, or from flags in any form that `vertex_numbers` takes."""
    if not isinstance(given, Iterable):
        raise ValueError(f"{argument} must be a collection of vertices, or a flag for each, not {given!r}")
    if not isinstance(given, (str, Mapping)):
        listed = list(given)
        if not _is_flags(listed):
            mask = np.zeros(len(side.names), dtype=bool)
            mask[[side.place_of(name, argument) for name in listed]] = True
            return mask
        given = given if is_keyed(given) else listed
    return np.asarray(np.nan_to_num(vertex_numbers(given, network, side, argument)[0]) != 0)
