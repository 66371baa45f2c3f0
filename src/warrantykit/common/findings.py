"""The outcome of one comparison between two ways to the same figures."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from .arrays import Floats
from .wording import counted, figure

AGREEMENT = 2e-8  # relative: each side may be off by the tolerance of 1e-8
NEGLIGIBLE = 1e-280


@dataclass(frozen=True, kw_only=True)
class Finding:
    """One comparison, or one identity.

    Attributes
    ----------
    subject
        What was compared with what.
    agrees
        None if the comparison could not be made.
    verdict
        The outcome in words. For an identity it is "proved" only if SymPy proved it.
    points
        The number of parameter sets at which both sides had a value.
    largest_difference
        Between the two sides, relative to the larger one.
    fails_at
        The parameters of the first point at which the sides differ.
    """

    subject: str
    agrees: bool | None
    verdict: str
    points: int = 0
    largest_difference: float | None = None
    fails_at: dict[str, float] | None = None


def compare_at_points(
    subject: str,
    sides: tuple[Floats, Floats],
    errors: Floats,
    points: Mapping[str, Floats],
    words: tuple[str, str] = ("agrees", "DISAGREES"),
) -> Finding:
    """Returns whether two sides agree to the tolerance, beyond their stated `errors`.

    Each array has a column for each point. A point at which a side is not finite is left out.
    """
    left, right = np.atleast_2d(*sides)
    with np.errstate(all="ignore"):
        size, gap = np.maximum(abs(left), abs(right)), abs(left - right)
        is_known = np.isfinite(gap) & np.isfinite(errors)
        is_apart = is_known & (gap > AGREEMENT * size + errors + NEGLIGIBLE)
        largest = float(np.max(gap / size, where=is_known & (size > errors), initial=0))
    if not (count := int(is_known.any(axis=0).sum())):
        verdict = "could not be checked, since no point gave both sides a reliable value"
        return Finding(subject=subject, agrees=None, verdict=verdict)
    where = None
    if is_apart.any():
        first = int(is_apart.any(axis=0).argmax())
        row = int(is_apart[:, first].argmax())
        where = {name: float(column[first]) for name, column in points.items()}
        place = ", ".join(f"{name} = {x:.10g}" for name, x in where.items()) or "any point"
        verdict = (
            f"{words[1]} at {place}, with {left[row, first]:.10g} against "
            f"{right[row, first]:.10g}; that is so at {is_apart.any(axis=0).sum():,} of "
            f"{counted(count, 'point')}"
        )
    else:
        closeness = f"to a relative {figure(max(largest, 1e-16), 1)}"
        verdict = f"{words[0]} at {counted(count, 'point')}, {closeness}"
    if missing := left.shape[1] - count:
        verdict += f"; at {missing:,} more a side had no reliable value"
    return Finding(
        subject=subject,
        agrees=where is None,
        verdict=verdict,
        points=count,
        largest_difference=largest,
        fails_at=where,
    )
