"""The figures of `Risk` and their errors, from one unit's cost or from a mixture of such costs."""

import math
from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from warrantykit.common.errors import WarrantyError
from warrantykit.engine import UnitCost

from . import fits
from .histogram import spread_out
from .result import Risk
from .spectrum import log_no_cost
from .tails import Mixture, tail, tail_errors
from .total import invert

KEYS = ("mean", "std", "probability_no_cost", "reserve", "expected_shortfall")
TAIL_KEYS = KEYS[3:]
SHARP = 1e-4  # a reserve with a smaller relative error than this is not refined by simulation
FEWEST_IN_TAIL = 200  # a simulation needs this many units in the tail to refine the reserve
Parts = Sequence[tuple[float, UnitCost]]  # a mixture: pairs of a weight and one unit's cost
Figures = dict[str, float]


def _figures(parts: Parts, units: int, level: float) -> tuple[Figures, Figures, Mixture]:
    """Returns a fleet's figures, their numerical errors, and the distribution of its total.

    The whole fleet follows one of the `parts`, each with its chance. The standard deviation covers
    only the variation within the parts, and not the differences between their means.
    """
    effort = fits.EFFORT if parts[1:] else 1.0
    mixture = [(chance, invert(unit, units, 1 - level, effort)) for chance, unit in parts]
    estimate = tail(mixture, level)
    values = estimate._asdict() | {
        "mean": units * sum(chance * unit.mean for chance, unit in parts),
        "std": math.sqrt(units * sum(chance * unit.variance for chance, unit in parts)),
        "probability_no_cost": sum(chance * total.nothing for chance, total in mixture),
    }
    relative_error = max(unit.error for _, unit in parts)
    errors = {key: relative_error * abs(value) for key, value in values.items()}
    # The variance is a difference of moments, so it has their errors.
    moment_error = relative_error * units * sum(chance * unit.mean**2 for chance, unit in parts)
    errors["std"] += math.sqrt(values["std"] ** 2 + 3 * moment_error) - values["std"]
    errors["probability_no_cost"] = sum(
        chance * units * unit.chance * relative_error * math.exp(log_no_cost(unit, units - 1))
        for chance, unit in parts
    )
    continuous = all(unit.continuous for _, unit in parts)
    for key, error in tail_errors(mixture, level, estimate, continuous)._asdict().items():
        errors[key] += error
    return values, errors, mixture


def of_independent_units(unit: UnitCost, units: int, level: float) -> tuple[Risk, Mixture]:
    """Returns the `Risk` of a fleet of independent units, and the distribution of its total.

    If the unit's cost was simulated, the errors include standard errors from resampling it.
    """
    values, errors, mixture = _figures([(1.0, unit)], units, level)
    if replicas := [_figures([(1.0, replica)], units, level)[0] for replica in unit.replicas]:
        for key in KEYS:
            errors[key] += float(np.std([replica[key] for replica in replicas], ddof=1))
    return _result(values, errors, [unit], units, level), mixture


def sharpened(
    exact: tuple[Risk, Mixture], sample: Callable[[], UnitCost], is_exact: bool
) -> tuple[Risk, Mixture]:
    """Returns the fleet's risk, with a simulated reserve if that is clearly more accurate.

    With few claims, smoothing can blur the tail of the total. `sample` then simulates one unit's
    cost. The simulated reserve is used if its error is less than half as large, and in that case so
    is the expected shortfall, on the same condition. `is_exact` is false if `exact` itself comes
    from a simulation alone, so that another cannot help.
    """
    result, mixture = exact
    is_blurred = any(total.smoothing for _, total in mixture) and is_exact
    if not is_blurred or result.errors["reserve"] <= SHARP * abs(result.reserve):
        return exact
    try:
        unit = sample()
    except WarrantyError:  # the transform's error stands
        return exact
    in_tail = unit.sampled * min(result.level, 1 - result.level)
    if not unit.converged or in_tail < FEWEST_IN_TAIL:
        return exact
    simulated, simulated_mixture = of_independent_units(unit, result.units, result.level)
    improved_keys = [key for key in TAIL_KEYS if 2 * simulated.errors[key] < result.errors[key]]
    if "reserve" not in improved_keys:
        return exact
    errors = result.errors | {key: simulated.errors[key] for key in improved_keys}
    tail_figures = {key: getattr(simulated, key) for key in improved_keys}
    return replace(
        result, **tail_figures, errors=errors, simulated_units=unit.sampled
    ), simulated_mixture


def checked(result: Risk, is_signed: bool) -> Risk:
    """Returns the result, marked as not converged if its reserve contradicts its chance of no cost.

    The reserve should be 0 exactly when the chance of no cost reaches the level. That need not hold
    if a cost can be negative (`is_signed`), so such a result is not checked.
    """
    gap = result.probability_no_cost - result.level
    is_clear = abs(gap) > 4 * result.errors["probability_no_cost"] + 1e-9
    if is_signed or not is_clear or (result.reserve > 0) == (gap < 0):
        return result
    doubt = (
        f"the reserve of {result.reserve:.6g} does not agree with the chance of no cost, which is "
        f"{result.probability_no_cost:.4g}; trust the reserve only to within its estimated error "
        f"of {result.errors['reserve']:.2g}"
    )
    return replace(result, converged=False, notes=[*result.notes, doubt])


def with_common_fit(strata: fits.Strata, units: int, level: float) -> tuple[Risk, Mixture]:
    """Returns the `Risk` of a fleet whose units all share an uncertain fit, and a mixture to plot.

    By the law of total variance, the variance is that of the claims within the strata, plus that of
    the fleet's mean between the draws.
    """
    parts = list(zip(strata.chances.tolist(), strata.units, strict=True))
    values, errors, mixture = _figures(parts, units, level)
    within, between = values["std"], units * float(strata.means.std())
    values |= {"mean": units * float(strata.means.mean()), "std": math.hypot(within, between)}
    for key, error in strata.errors(level).items():
        errors[key] += units * error
    chances_of_no_cost = [math.exp(log_no_cost(unit, units)) for unit in strata.units]
    errors["probability_no_cost"] += float(np.ptp(chances_of_no_cost)) / len(strata.means) ** 0.5
    values |= {"std_from_claims": within, "std_from_fit": between, "fit_draws": len(strata.means)}
    ends = np.round(strata.chances.cumsum()[:-1] * len(strata.means)).astype(int)
    shifts = [units * (stratum - stratum.mean()) for stratum in np.split(strata.means, ends)]
    return _result(values, errors, strata.units, units, level), spread_out(mixture, shifts)


def _result(
    values: Figures,
    errors: Figures,
    parts: list[UnitCost],
    units: int,
    level: float,
) -> Risk:
    """Returns the `Risk` with these figures, and with the method and notes of the `parts`."""
    return Risk(
        mean=values["mean"],
        std=values["std"],
        probability_no_cost=values["probability_no_cost"],
        reserve=values["reserve"] + 0.0,
        expected_shortfall=values["expected_shortfall"] + 0.0,
        units=units,
        level=level,
        std_from_claims=values.get("std_from_claims", values["std"]),
        std_from_fit=values.get("std_from_fit", 0.0),
        errors={key: errors[key] for key in KEYS},
        method=max(parts, key=lambda unit: unit.sampled).method,
        converged=all(unit.converged for unit in parts),
        notes=[*next((unit.doubts for unit in parts if unit.doubts), ())],
        simulated_units=sum(unit.sampled for unit in parts),
        fit_draws=int(values.get("fit_draws", 0)),
    )
