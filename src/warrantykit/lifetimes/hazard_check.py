"""Checks numerically that a user's formula is a valid cumulative hazard."""

from collections.abc import Mapping

import numpy as np

from warrantykit.common.arrays import Floats, Real
from warrantykit.common.errors import refuse
from warrantykit.generated import formulas

from .kernels import kernels_of
from .parsing import Formula

# The 575 ages at which a formula is checked, as shares of the oldest age that matters.
CHECKED_AGES = np.concatenate([np.geomspace(1e-9, 1 / 512, 64), np.linspace(0, 1, 513)[2:]])
# The most values to evaluate at once: ages times parameter sets.
MOST_CHECKED = 2_000_000


def check_hazard(
    formula: Formula, parameters: Mapping[str, Real], oldest: Real, key: str, within: str = "cover"
) -> None:
    """Raises an `InputError` unless a formula starts at 0 and never falls up to the age `oldest`.

    `oldest` and the parameters may be arrays, with an entry for each case. In the message, `key`
    names the formula, and `within` names the span of ages, such as "cover" or "data".
    """
    curve = kernels_of(formula).hazards
    columns = np.broadcast_arrays(*map(np.atleast_1d, (oldest, *parameters.values())))

    def evaluate(cases: slice, ages: Floats) -> dict[str, Floats]:
        """Returns the cumulative hazard and the hazard, with a row of ages for each case."""
        case_parameters = {
            name: column[cases, None] for name, column in zip(parameters, columns[1:], strict=True)
        }
        return formulas.hazards(
            age=ages, life=[(curve, case_parameters)], threads=1, kept_errors=0
        ).values

    # A high root of the age is still far from 0 at 1e-300, so a value that is clearly falling
    # towards 0 passes too.
    nearest, near = evaluate(slice(None), np.array([1e-300, 1e-150]))["cumulative_hazard"].T
    starts_at_zero = (abs(nearest) <= 1e-12) | (abs(nearest) < 0.9 * abs(near))
    refuse(~starts_at_zero, f"{key} must be 0 at t = 0; subtract its value there")
    if formula.surely_rises and all((column >= 0).all() for column in columns):
        return
    for start in range(0, len(columns[0]), step := MOST_CHECKED // len(CHECKED_AGES)):
        cases = slice(start, start + step)
        ages = columns[0][cases, None] * CHECKED_AGES
        outputs = evaluate(cases, ages)
        cumulative, hazard = outputs["cumulative_hazard"], outputs["hazard"]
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
