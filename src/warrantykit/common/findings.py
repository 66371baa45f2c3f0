"""Compares two ways of computing the same figures, and records the outcome as a `Finding`."""

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from .arrays import Floats
from .wording import counted, figure

AGREEMENT = 2e-8  # the relative difference allowed, since each side has a tolerance of 1e-8
NEGLIGIBLE = 1e-280  # an absolute difference that is always allowed, for values near underflow


@dataclass(frozen=True, kw_only=True)
class Finding:
    """The outcome of one check: a comparison of two computations, or of an identity's two sides.

    Attributes
    ----------
    subject : str
        What was compared with what.
    agrees : bool or None
        Whether the two sides agree. None if the comparison could not be made.
    verdict : str
        The outcome in words. For an identity it is "proved" only if SymPy proved it.
    points : int
        The number of parameter sets at which both sides had a value.
    largest_difference : float or None
        The largest difference between the two sides, relative to the larger side. None if no values
        were compared.
    fails_at : dict of str to float, or None
        The parameters of the first point at which the sides differ. None if there is no such point.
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
    """Returns a finding on whether two arrays agree to the tolerance plus their absolute `errors`.

    Each array has a column for each point, and `points` holds each parameter's value at those
    points. Values that are not finite on either side are left out. `words` holds the verdict's
    first word for agreement and for disagreement.
    """
    left, right = np.atleast_2d(*sides)
    with np.errstate(all="ignore"):
        size, gap = np.maximum(abs(left), abs(right)), abs(left - right)
        is_known = np.isfinite(gap) & np.isfinite(errors)
        differs = is_known & (gap > AGREEMENT * size + errors + NEGLIGIBLE)
        largest = float(np.max(gap / size, where=is_known & (size > errors), initial=0))
    if not (count := int(is_known.any(axis=0).sum())):
        verdict = "could not be checked, since no point gave both sides a reliable value"
        return Finding(subject=subject, agrees=None, verdict=verdict)
    where = None
    if differs.any():
        first = int(differs.any(axis=0).argmax())
        row = int(differs[:, first].argmax())
        where = {name: float(column[first]) for name, column in points.items()}
        place = ", ".join(f"{name} = {x:.10g}" for name, x in where.items()) or "any point"
        verdict = (
            f"{words[1]} at {place}, with {left[row, first]:.10g} against "
            f"{right[row, first]:.10g}; the two sides differ at {differs.any(axis=0).sum():,} of "
            f"{counted(count, 'point')}"
        )
    else:
        closeness = f"to a relative {figure(max(largest, 1e-16), 1)}"
        verdict = f"{words[0]} at {counted(count, 'point')}, {closeness}"
    if missing := left.shape[1] - count:
        verdict += f"; {counted(missing, 'other point')} had no reliable value on one side or both"
    return Finding(
        subject=subject,
        agrees=where is None,
        verdict=verdict,
        points=count,
        largest_difference=largest,
        fails_at=where,
    )
