"""The values that an optimisation may give each path."""

import math
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError
from warrantykit.common.times import as_fraction, in_unit
from warrantykit.statements import Statement

MOST_COMBINATIONS = 5_000  # of discrete choices, each of which needs a separate search
MOST_RANGES = 12  # the most continuous ranges in one optimisation


@dataclass(frozen=True)
class ContinuousRange:
    """The range of a path that may take any real value from `low` to `high`."""

    low: float
    high: float

    def at(self, place: Floats) -> Floats:
        """Returns the values at some places in the range, where place 0 is `low` and 1 is `high`.

        The scale is linear, or logarithmic if the range is positive and spans a factor of over 100.
        """
        if self.low > 0 and self.high > 100 * self.low:
            value = self.low * (self.high / self.low) ** place
        else:
            value = self.low + (self.high - self.low) * place
        return np.where(place >= 1, self.high, np.minimum(value, self.high))


def read_choices(
    path: str, values: object, statement: Statement
) -> ContinuousRange | Sequence[object]:
    """Returns the values that one entry of `vary` allows, as a range or a sequence of choices.

    A tuple (low, high) is a continuous range, unless the path takes only whole numbers or the two
    ends are equal. A list or an array holds choices.
    """
    time_unit = statement.labels.time_unit
    if not isinstance(values, tuple):
        if not isinstance(values, list | range | np.ndarray) or len(values) == 0:
            raise InputError(f"{path} needs a range (low, high), or a list of choices")
        return values.tolist() if isinstance(values, np.ndarray) else values
    try:
        low, high = (float(in_unit(as_fraction(end), time_unit, path)) for end in values)
    except InputError:
        raise
    except (TypeError, ValueError):
        raise InputError(f"the range of {path} needs two numbers, not {values!r}") from None
    if not -math.inf < low <= high < math.inf:
        raise InputError(f"the range of {path} must be finite, with its low end first")
    if not statement.takes_whole_numbers(path):
        return ContinuousRange(low, high) if low < high else [low]
    if not (low.is_integer() and high.is_integer() and high - low < MOST_COMBINATIONS):
        raise InputError(
            f"{path} takes whole numbers, so its range must have whole ends and hold at most "
            f"{MOST_COMBINATIONS:,} values; it runs from {low:g} to {high:g}"
        )
    return range(int(low), int(high) + 1)
