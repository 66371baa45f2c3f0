"""The chance that a unit fails in each period, or by some age, under a fitted lifetime."""

from collections.abc import Mapping
from functools import partial

import numpy as np

from warrantykit.common.arrays import Floats, Real
from warrantykit.generated import amounts, returns
from warrantykit.lifetimes.families import MODE_PARAMETERS
from warrantykit.lifetimes.kernels import kernels_of
from warrantykit.lifetimes.parsing import Formula

from .result import Fit


def returns_by_period(
    family: str | Formula,
    sets: Mapping[str, Floats],
    *,
    age: Real,
    period_length: Real,
    periods: int = 1,
    warranty: float = np.inf,
    repaired: bool = False,
    threads: int | None = None,
) -> Floats:
    """Returns the chance that a working unit of a given `age` first fails in each coming period.

    With `repaired`, returns the mean number of as-old repairs instead. Failures past the age
    `warranty` do not count. `sets` comes from `as_sets`, and the result has the shape (periods,
    parameter sets, ages).
    """
    lifetime_parameters = {name: x for name, x in sets.items() if name not in MODE_PARAMETERS}
    fraction = sets.get("fraction", 1.0)
    kernel = (
        returns.minimal_repairs if repaired else partial(returns.first_return, fraction=fraction)
    )
    result = kernel(
        lifetime=[(kernels_of(family).hazards, lifetime_parameters)],
        age=age,
        period_length=period_length,
        warranty=warranty,
        periods=periods,
        edges=periods + 1,
        threads=threads,
        kept_errors=0,
    )
    return result.values["returns"]


def as_sets(parameters: Mapping[str, Real]) -> dict[str, Floats]:
    """Returns each parameter as a column with a row for each set, to broadcast against ages."""
    return {name: np.atleast_1d(value)[:, None] for name, value in parameters.items()}


def failed_by(fit: Fit, parameters: Mapping[str, Real], ages: Floats) -> Floats:
    """Returns the chance that a new unit has failed by each age, under the fit's model.

    `parameters` holds one set of the model's parameters or several. The result has a row for each
    set.
    """
    sets = as_sets(fit._for_kernels(parameters))
    chances = returns_by_period(
        fit._formula or fit.family, sets, age=0.0, period_length=ages, repaired=fit._is_frail
    )
    if fit._is_frail:  # turn the mean repairs into the chance of at least one, over the frailties
        result = amounts.compound_poisson(real=-chances, imaginary=0.0, frailty=sets["frailty"])
        chances = -result.values["real"]
    return np.nan_to_num(chances[0], nan=1)
