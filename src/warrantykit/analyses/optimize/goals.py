"""What an optimisation varies, what it aims for, and what it must respect."""

import math
import re
from collections.abc import Sequence
from dataclasses import dataclass

import numpy as np

from warrantykit.analyses.sweep.result import Sweep, column
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError, suggest
from warrantykit.common.keys import FIGURES
from warrantykit.common.times import as_fraction, in_unit
from warrantykit.scenario.keys import takes_whole_numbers

MOST_COMBINATIONS = 5_000
MOST_RANGES = 12


@dataclass(frozen=True)
class Interval:
    low: float
    high: float

    def at(self, place: Floats) -> Floats:
        """Evenly over a narrow range, and by ratios over one that spans decades."""
        if self.low > 0 and self.high > 100 * self.low:
            value = self.low * (self.high / self.low) ** place
        else:
            value = self.low + (self.high - self.low) * place
        return np.where(place >= 1, self.high, np.minimum(value, self.high))


def read_choices(path: str, given: object, time_unit: str) -> Interval | Sequence[object]:
    """A pair is a range, of whole numbers where the key takes only those. A list is its choices."""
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
    if not takes_whole_numbers(path):
        return Interval(low, high) if low < high else [low]
    if not (low.is_integer() and high.is_integer() and high - low < MOST_COMBINATIONS):
        raise InputError(f"{path} takes whole numbers, at most {MOST_COMBINATIONS:,} of them")
    return range(int(low), int(high) + 1)


def check_key(key: str, paths: Sequence[str]) -> str:
    if key not in (*FIGURES, *paths):
        raise InputError(
            f"{key!r} is no cost key or varied path; {suggest(key, [*FIGURES, *paths])}"
        )
    return key


def values_of(result: Sweep, key: str, time_unit: str) -> Floats:
    if key not in result.varied:
        return column(result, key)
    try:
        return np.array([float(in_unit(x, time_unit, key)) for x in result.varied[key].flat])
    except (TypeError, ValueError):
        raise InputError(f"{key} is not a number, so it cannot be a goal or a constraint") from None


@dataclass(frozen=True)
class Constraint:
    key: str
    sign: int  # 1 for an upper limit
    limit: float

    @classmethod
    def read(cls, text: str, paths: Sequence[str]) -> "Constraint":
        match = re.fullmatch(r"([^<>]+)([<>])=?([^<>]+)", text)
        try:
            limit = float(as_fraction(match[3])) if match else math.nan
        except ValueError:
            limit = math.nan
        if not match or not math.isfinite(limit):
            raise InputError(f'the constraint {text!r} must read like "expected_cost<=50"')
        return cls(check_key(match[1].strip(), paths), 1 if match[2] == "<" else -1, limit)

    def excess(self, values: Floats) -> Floats:
        return self.sign * (values - self.limit) / (abs(self.limit) or 1.0)
