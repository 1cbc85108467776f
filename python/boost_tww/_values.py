"""Matches the caller's values to vertices or edges."""

import numbers
import reprlib
import sys
from collections.abc import Callable, Hashable, Iterable, Mapping
from collections.abc import Set as AbstractSet
from typing import Any

import numpy as np
from numpy.typing import NDArray

from . import _core
from ._errors import as_float, in_library, is_number, note
from ._network import Network, Side
from ._numbers import Floats, as_floats


def is_a(value: Any, module: str, name: str) -> bool:
    """Whether it is of a class of a library that we do not import. If it is, the caller has imported that."""
    return module in sys.modules and isinstance(value, getattr(sys.modules[module], name))


def is_keyed(given: Any) -> bool:
    return isinstance(given, Mapping) or is_a(given, "pandas", "Series")


def is_gap(value: Any) -> bool:
    """None, NaN, or pandas' NA."""
    return (value is None or value is getattr(sys.modules.get("pandas"), "NA", None)
            or (isinstance(value, (float, np.floating)) and bool(np.isnan(value))))


def is_collection(given: Any) -> bool:
    """Not text, and not a table, which would yield its rows or headings."""
    return isinstance(given, Iterable) and not isinstance(given, (str, bytes)) and getattr(given, "ndim", 1) == 1


def series_values(series: Any) -> NDArray[Any]:
    """Of pandas or polars. Integers beside a gap keep their digits, and a float32 stands for what it prints as."""
    if is_a(series, "polars", "Series"):
        is_plain = series.dtype.is_float() or (series.dtype.is_integer() and not series.null_count())
        values = series.to_numpy() if is_plain else objects(series.to_list())
    elif isinstance(series.dtype, np.dtype):
        values = series.to_numpy(object if series.dtype.kind in "mM" else None)
    elif series.dtype.kind == "f" and hasattr(series.dtype, "numpy_dtype"):
        values = series.to_numpy(series.dtype.numpy_dtype, na_value=np.nan)
    else:
        values = series.to_numpy(object)
    return as_floats(values) if values.dtype.kind == "f" else np.asarray(values)


def objects(values: Iterable[Any]) -> NDArray[Any]:
    """A flat array, even of tuples."""
    listed = list(values)
    array = np.empty(len(listed), dtype=object)
    for place, value in enumerate(listed):
        array[place] = value
    return array


def cell_text(value: Any) -> str:
    """As a file would have it."""
    if type(value) in (int, str):  # most cells, which need no further test
        return str(value).strip()
    return "" if is_gap(value) else str(value).strip()


def to_numbers(values: Any, argument: str, owner: Callable[[int], str]) -> Floats:
    """Gaps and masked values become NaN, and text is read as in a file. `owner` describes a place, for an error."""
    if np.ma.isMaskedArray(values):
        values = values.tolist()
    try:
        array = np.asarray(values)
    except ValueError:
        array = objects(values)
    if array.ndim != 1:
        raise ValueError(f"{argument} must be an attribute's name, a mapping, a series or a flat sequence")
    if array.dtype.kind in "iu" and array.size and array.max() > 2**53:
        raise ValueError(f"{argument}: {owner(int(array.argmax()))} has an integer above 2**53")
    if array.dtype.kind in "biuf":
        return as_floats(array)
    result = np.full(len(array), np.nan)
    for place, value in enumerate(values):
        if is_number(value) or isinstance(value, np.bool_):
            result[place] = as_float(value)
        elif isinstance(value, str) and (number := _core.number_in_cell(value)) is not None:
            result[place] = number
        elif not is_gap(value):
            raise ValueError(f"{argument}: {owner(place)} has {value!r}, which is not a number")
    return result


def _places_of(names: list[Any], side: Side, argument: str) -> list[int]:
    """A site that a table of pairs omits reaches nobody, and gets -1. If it has none of them, the names are mistaken."""
    if not side.may_omit or not any(isinstance(name, Hashable) and name in side.places for name in names):
        return [side.place_of(name, argument) for name in names]
    places = [side.places.get(name, -1) if isinstance(name, Hashable) else side.place_of(name, argument) for name in names]
    if -1 in places:
        note(f"{argument}: left out {places.count(-1)} such as {names[places.index(-1)]!r}: a site without a pair reaches nobody")
    return places


def by_place(given: Any, side: Side, argument: str) -> tuple[Floats, NDArray[np.bool_]]:
    """A number for each place of the side, and which of them were given. The others are NaN."""
    if not is_keyed(given):
        if isinstance(given, AbstractSet) or not is_collection(given):
            raise ValueError(f"{argument} must be an attribute's name, a mapping, a series or a flat sequence")
        if not side.has_order:
            raise ValueError(f"{argument}: the {side.noun}s come from Python sets, which have no order; give a mapping")
        listed: Any = (series_values(given) if is_a(given, "polars", "Series") else
                       given if isinstance(given, np.ndarray) else list(given))
        if len(listed) != len(side.names):
            raise ValueError(f"{argument} has {len(listed)} values, and needs one for each {side.noun}: {len(side.names)}")
        return to_numbers(listed, argument, lambda i: repr(side.names[i])), np.ones(len(listed), dtype=bool)
    keys = list(given.keys())
    places = np.array(_places_of(keys, side, argument), dtype=np.int64)
    is_known = places >= 0
    counts = np.bincount(places[is_known], minlength=len(side.names))
    if (counts > 1).any():
        raise ValueError(f"{argument}: {side.names[int(counts.argmax())]!r} is given twice")
    values = np.full(len(side.names), np.nan)
    listed = list(given.values()) if isinstance(given, Mapping) else series_values(given)
    values[places[is_known]] = to_numbers(listed, argument, lambda i: repr(keys[i]))[is_known]
    return values, counts > 0


def vertex_numbers(given: Any, network: Network, side: Side, argument: str) -> tuple[Floats, NDArray[np.bool_]]:
    """As `by_place`, but it also takes the name of an attribute."""
    if not isinstance(given, str):
        return by_place(given, side, argument)
    values, _ = by_place(network.attribute(given, side, argument), side, argument)
    if len(values) and np.isnan(values).all():
        raise ValueError(f"{argument}: no {side.noun} has the attribute {given!r}")
    return values, ~np.isnan(values)


def named_values(name: str, side: Side, argument: str, values_of: Callable[[str], Any]) -> Any:
    """The values of an attribute. Where it picks vertices, by yes and no or as `attribute=word`, they are flags."""
    attribute, is_choice, _ = name.partition("=")
    values = values_of(attribute)
    if not is_choice and argument in ("weights", "costs", "times"):
        return values
    cells = list(map(cell_text, values))
    owners = dict(zip(reversed(cells), reversed(side.names), strict=True))  # the first of each cell
    if not any(owners):
        return [None] * len(cells)
    with in_library():
        flags, notes = _core.picked(argument, name, list(owners), list(map(str, owners.values())))
    for text in notes:
        note(text)
    return list(map(dict(zip(owners, flags, strict=True)).__getitem__, cells))


def refuse_where(is_wrong: NDArray[np.bool_], values: Floats, side: Side, argument: str, need: str) -> None:
    if is_wrong.any():
        place = int(is_wrong.argmax())
        found = "no number" if np.isnan(values[place]) else f"{values[place]:g}"
        raise ValueError(f"{argument}: the {side.noun} {side.names[place]!r} has {found}, and needs {need}")


def check_amounts(values: Floats, side: Side, argument: str) -> Floats:
    refuse_where(~np.isfinite(values) | (values < 0), values, side, argument, "a finite number of 0 or more")
    return values


def _is_flags(given: Any, values: list[Any], side: Side, argument: str) -> bool:
    """More than two zeros and ones cannot be a list of different vertices. Fewer are vertices in a plain list."""
    present = [value for value in values if not is_gap(value)]
    if not present or not all(isinstance(value, (numbers.Real, np.bool_)) and value in (0, 1) for value in present):
        return False
    if len(values) > 2 or all(isinstance(value, (bool, np.bool_)) for value in present):
        return True
    fits_as_flags = all(key in side.places for key in given.index) if is_keyed(given) else len(values) == len(side.names)
    if not fits_as_flags or not hasattr(given, "dtype"):
        return False
    if all(value in side.places for value in values):
        raise ValueError(f"{argument}: {np.asarray(values).tolist()} may be vertices or flags; give a list of vertices, "
                         f"or True and False")
    return True


def vertex_places(given: Any, network: Network, side: Side, argument: str) -> list[int]:
    """From a collection of vertices, or from flags in any form that `vertex_numbers` takes."""
    if not isinstance(given, (str, Mapping)):
        if not is_collection(given):
            raise ValueError(f"{argument} must be a collection of vertices, or a flag for each, not {reprlib.repr(given)}")
        listed = list(given)
        if isinstance(given, AbstractSet) or not _is_flags(given, listed, side, argument):
            return [place for place in _places_of(listed, side, argument) if place >= 0]
        given = given if is_keyed(given) else listed
    return np.flatnonzero(np.nan_to_num(vertex_numbers(given, network, side, argument)[0])).tolist()
