"""Check that a user's formula is a cumulative hazard."""

from collections.abc import Mapping

import numpy as np

from warrantykit.common.arrays import Floats, Real
from warrantykit.common.errors import refuse
from warrantykit.generated import formulas

from .kernels import kernels_of
from .parsing import Formula

CHECKED_AGES = np.concatenate([np.geomspace(1e-9, 1 / 512, 64), np.linspace(0, 1, 513)[2:]])
MOST_CHECKED = 2_000_000  # ages times cases, at once


def check_hazard(
    formula: Formula, parameters: Mapping[str, Real], oldest: Real, key: str, within: str = "cover"
) -> None:
    """A cumulative hazard must start from 0, and must not fall at any age that matters."""
    curve = kernels_of(formula).hazards
    columns = np.broadcast_arrays(*map(np.atleast_1d, (oldest, *parameters.values())))

    def evaluate(cases: slice, ages: Floats) -> dict[str, Floats]:
        own = {
            name: column[cases, None] for name, column in zip(parameters, columns[1:], strict=True)
        }
        return formulas.hazards(age=ages, life=[(curve, own)], threads=1, kept_errors=0).values

    # A root of the age is still far from 0 at 1e-300, but it is on its way there.
    nearest, near = evaluate(slice(None), np.array([1e-300, 1e-150]))["cumulative_hazard"].T
    starts_at_zero = (abs(nearest) <= 1e-12) | (abs(nearest) < 0.9 * abs(near))
    refuse(~starts_at_zero, f"{key} must be 0 at t = 0; subtract its value there")
    if formula.surely_rises and all((column >= 0).all() for column in columns):
        return
    for start in range(0, len(columns[0]), step := MOST_CHECKED // len(CHECKED_AGES)):
        cases = slice(start, start + step)
        ages = columns[0][cases, None] * CHECKED_AGES
        found = evaluate(cases, ages)
        cumulative, hazard = found["cumulative_hazard"], found["hazard"]
        slack = 1e-12 * np.maximum.accumulate(abs(cumulative), axis=1)
        with np.errstate(invalid="ignore"):
            rises = (hazard * ages >= -slack) & (np.diff(cumulative, prepend=0) >= -slack - 1e-15)
        if not (rises := rises | (cumulative == np.inf)).all():
            falls = np.zeros(len(columns[0]), bool)
            falls[cases] = ~rises.all(axis=1)
            refuse(
                falls,
                f"{key} decreases or is not defined near t = {ages[~rises].min():.4g}, within the "
                f"{within}; change the formula or its parameters",
            )
