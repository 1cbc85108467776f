"""The library counts in integers. This chooses the unit in which the caller's numbers become those."""

import math
from dataclasses import dataclass
from decimal import ROUND_FLOOR, Decimal

import numpy as np
from numpy.typing import NDArray

from . import _core

Floats = NDArray[np.float64]

# Numbers with more places than this were printed by a program, and are not meant as exact decimals.
_MOST_PLACES = 9
# A double holds no more digits than this, so longer decimals are its noise.
_MOST_DIGITS = 15
# Rounded numbers get a total of at most this many units, which leaves a formula room for its factors.
_ROUNDED_TOTAL = 1e12
# The library needs the total times k + 1 to stay below 2^60.
_MOST_UNITS = 2.0**59
# The share by which a sum of floats, such as 0.1 + 0.2, may be off.
_NOISE = Decimal("1e-13")


@dataclass(frozen=True)
class Units:
    """What 1 stands for, and the sum of all that was lost in rounding to it."""

    resolution: float = 1.0
    rounding: float = 0.0

    @classmethod
    def of(cls, units: _core.Units) -> "Units":
        return cls(units.resolution, units.rounding)

    def __call__(self, count: int) -> float:
        """An int if the units are whole."""
        if self.resolution >= 1:
            return count * round(self.resolution)
        return float(count * Decimal(f"{self.resolution:.15g}"))


def as_floats(numbers: NDArray[np.generic]) -> Floats:
    """A float32 stands for the short decimal that it prints as, if there is one."""
    wide = np.ascontiguousarray(numbers, dtype=np.float64)
    if numbers.dtype.kind == "f" and numbers.dtype.itemsize < wide.dtype.itemsize:
        for places in range(_MOST_PLACES):
            if np.array_equal((short := wide.round(places)).astype(numbers.dtype), numbers, equal_nan=True):
                return short
    return wide


def exact_places(numbers: Floats, most_units: float) -> int | None:
    """The fewest decimal places in which finite numbers are exact, if their total then fits."""
    sample_size = 1000  # so that most wrong guesses cost no pass over all
    total = float(numbers.sum())
    for places in range(_MOST_PLACES + 1):
        if total * 10**places >= (min(most_units, 10**_MOST_DIGITS) if places else most_units):
            break
        if all(np.array_equal(part.round(places), part) for part in (numbers[:sample_size], numbers)):
            return places
    return None


def units_for(amounts: Floats, multiple: int) -> tuple[Floats, float, float]:
    """For weights or costs, whose total must fit when it is multiplied by `multiple`.

    What would be rounded to nothing is raised to one unit, since a target of weight 0 need not be reached.
    It returns the amounts, their resolution, and the sum of those raises.
    """
    total = float(amounts.sum())
    if not math.isfinite(total):
        raise ValueError("the weights or costs are too large to add up")
    if (places := exact_places(amounts, _MOST_UNITS / multiple)) is not None:
        return amounts, 1 / 10**places, 0.0
    finest = 300  # places that a double has
    resolution = 10.0 ** max(math.ceil(math.log10(total) - math.log10(min(_ROUNDED_TOTAL, _MOST_UNITS / multiple))), -finest)
    raised = np.where(amounts > 0, np.maximum(amounts, resolution), 0)
    return raised, resolution, float((raised - amounts).sum())


def eased_radius(radius: float, places: int) -> float:
    """Where the lengths have so many places, a radius that falls short of one only by noise reaches it."""
    count = Decimal(repr(float(radius))).scaleb(places)
    reached = (count + min(count * _NOISE, Decimal("0.25"))).to_integral_value(ROUND_FLOOR)
    return max(radius, float(reached.scaleb(-places)))


def quantity(given: object, nearest: float) -> _core.Quantity:
    """An integer or a decimal keeps all its digits."""
    return _core.Quantity(str(given) if isinstance(given, (int, np.integer, Decimal)) and math.isfinite(nearest) else "", nearest)
