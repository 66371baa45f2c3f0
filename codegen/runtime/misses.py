"""Writes the warning for a user's kernel that missed its tolerance."""

import math
from collections.abc import Mapping, Sequence

from .kernel import DEFAULT_TOLERANCE, Evaluation
from .status import NEGLIGIBLE_ERROR


def describe_miss(subjects: Sequence[str], point: Mapping[str, float], result: Evaluation) -> str:
    """Returns a sentence about the output that missed the tolerance by most, at one point.

    `point` holds the arguments, and `result` is the kernel's evaluation there. `subjects` has the
    words with which the sentence starts, for each output.
    """
    errors = [
        _relative_error(float(result.values[name]), float(error))
        for name, error in result.errors.items()
    ]
    worst = max(range(len(errors)), key=lambda k: math.inf if math.isnan(errors[k]) else errors[k])
    subject = subjects[worst]
    if point:
        subject += " at " + ", ".join(f"{name}={value:.10g}" for name, value in point.items())
    tolerance = _short(DEFAULT_TOLERANCE)
    if math.isnan(errors[worst]):
        fault = (
            "is not finite. Check the arguments, that each integral and sum converges, "
            "and that each density integrates to 1"
        )
    elif math.isinf(errors[worst]):
        fault = f"has no reliable digit, so it misses the tolerance of {tolerance}"
    else:
        size = _short(errors[worst])
        fault = f"has an estimated relative error of {size}, above the tolerance of {tolerance}"
    return f"{subject} {fault}."


def _relative_error(value: float, error: float) -> float:
    """Returns the error of a value, relative to the value's size.

    The result is NaN if the value is not finite, and 0 if the error is negligible. Otherwise it is
    infinite if the value is 0 or the error is not finite.
    """
    if not math.isfinite(value):
        return math.nan
    if error <= NEGLIGIBLE_ERROR:
        return 0
    return error / abs(value) if value and math.isfinite(error) else math.inf


def _short(number: float) -> str:
    """Returns a number as text with at most 2 significant digits, as in 3.1e-5."""
    return f"{number:.2g}".replace("e-0", "e-").replace("e+0", "e").replace("e+", "e")
