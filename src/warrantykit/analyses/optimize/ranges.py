"""The values that an optimisation may give each path."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError
from warrantykit.common.times import as_fraction, in_unit
from warrantykit.statements import Statement

MOST_COMBINATIONS = 5_000
MOST_RANGES = 12


@dataclass(frozen=True)
class ContinuousRange:
    low: float
    high: float

    def at(self, place: Floats) -> Floats:
        """Evenly over a narrow range, and by ratios over one that spans decades."""
        if self.low > 0 and self.high > 100 * self.low:
            value = self.low * (self.high / self.low) ** place
        else:
            value = self.low + (self.high - self.low) * place
        return np.where(place >= 1, self.high, np.minimum(value, self.high))


def read_choices(
    path: str, given: object, statement: Statement
) -> ContinuousRange | Sequence[object]:
    """Returns the range of a pair, or the choices of a list or of a pair of whole numbers."""
    time_unit = statement.labels.time_unit
    if not isinstance(given, tuple):
        if not isinstance(given, list | range | np.ndarray) or len(given) == 0:
            raise InputError(f"{path} needs a range (low, high), or a list of choices")
        return given.tolist() if isinstance(given, np.ndarray) else given
    try:
        low, high = (float(in_unit(as_fraction(end), time_unit, path)) for end in given)
    except InputError:
        raise
    except (TypeError, ValueError):
        raise InputError(f"the range of {path} needs two numbers, not {given!r}") from None
    if not -math.inf < low <= high < math.inf:
        raise InputError(f"the range of {path} must be finite, with its low end first")
    if not statement.takes_whole_numbers(path):
        return ContinuousRange(low, high) if low < high else [low]
    if not (low.is_integer() and high.is_integer() and high - low < MOST_COMBINATIONS):
        raise InputError(f"{path} takes whole numbers, at most {MOST_COMBINATIONS:,} of them")
    return range(int(low), int(high) + 1)
