"""The library counts in integers. This chooses the unit in which the caller's numbers become those."""

import math
from dataclasses import dataclass
from decimal import Decimal

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]

# Numbers with more places than this were printed by a program, and are not meant as exact decimals.
_MOST_PLACES = 9
# Rounded numbers get a total of at most this many units, which leaves a formula room for its factors.
_ROUNDED_TOTAL = 1e12
# The library needs the total times k + 1 to stay below 2^60.
_MOST_UNITS = 2.0**59


@dataclass(frozen=True)
class Units:
    """What 1 stands for, and the sum of all that was lost in rounding to it."""

    resolution: float = 1.0
    rounding: float = 0.0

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
        if total * 10**places >= most_units:
            break
        if all(np.array_equal(part.round(places), part) for part in (numbers[:sample_size], numbers)):
            return places
    return None


def units_for(amounts: Floats, multiple: int) -> Units:
    """For weights or costs, whose total must fit when it is multiplied by `multiple`."""
    total = float(amounts.sum())
    if not math.isfinite(total):
        raise ValueError("the weights or costs are too large to add up")
    if (places := exact_places(amounts, _MOST_UNITS / multiple)) is not None:
        return Units(1 / 10**places)
    finest = 300  # places that a double has
    resolution = 10.0 ** max(math.ceil(math.log10(total) - math.log10(min(_ROUNDED_TOTAL, _MOST_UNITS / multiple))), -finest)
    return Units(resolution, float(np.abs(amounts - np.rint(amounts / resolution) * resolution).sum()))


def shifted(number: float, factor: float) -> Decimal:
    """The product of two numbers as they print, without the noise of floating point."""
    return Decimal(repr(float(number))) * Decimal(f"{factor:.15g}")
