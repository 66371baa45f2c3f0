"""The figures for a fleet, with their errors, from one unit's cost or a mixture of several."""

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
SHARP = 1e-4  # the relative error of a reserve that needs no simulation
FEWEST_IN_TAIL = 200  # simulated units
Parts = Sequence[tuple[float, UnitCost]]  # each with its chance
Figures = dict[str, float]


def _figures(parts: Parts, units: int, level: float) -> tuple[Figures, Figures, Mixture]:
    """The values and their numerical errors. The deviation leaves out that between the parts."""
    effort = fits.EFFORT if parts[1:] else 1.0
    mixture = [(chance, invert(unit, units, 1 - level, effort)) for chance, unit in parts]
    found = tail(mixture, level)
    values = found._asdict() | {
        "mean": units * sum(chance * unit.mean for chance, unit in parts),
        "std": math.sqrt(units * sum(chance * unit.variance for chance, unit in parts)),
        "probability_no_cost": sum(chance * total.nothing for chance, total in mixture),
    }
    relative = max(unit.error for _, unit in parts)
    errors = {key: relative * abs(value) for key, value in values.items()}
    # The variance is a difference of moments, so it has their errors.
    moment_error = relative * units * sum(chance * unit.mean**2 for chance, unit in parts)
    errors["std"] += math.sqrt(values["std"] ** 2 + 3 * moment_error) - values["std"]
    errors["probability_no_cost"] = sum(
        chance * units * unit.chance * relative * math.exp(log_no_cost(unit, units - 1))
        for chance, unit in parts
    )
    continuous = all(unit.continuous for _, unit in parts)
    for key, error in tail_errors(mixture, level, found, continuous)._asdict().items():
        errors[key] += error
    return values, errors, mixture


def of_independent_units(unit: UnitCost, units: int, level: float) -> tuple[Risk, Mixture]:
    values, errors, mixture = _figures([(1.0, unit)], units, level)
    if replicas := [_figures([(1.0, replica)], units, level)[0] for replica in unit.replicas]:
        for key in KEYS:
            errors[key] += float(np.std([replica[key] for replica in replicas], ddof=1))
    return _result(values, errors, [unit], units, level), mixture


def sharpened(
    exact: tuple[Risk, Mixture], sample: Callable[[], UnitCost], is_exact: bool
) -> tuple[Risk, Mixture]:
    """Returns the figures, with a simulation's tail if few claims leave the transform's blurred.

    `is_exact` says that the transform is not itself of a simulation alone.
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
    other, listed = of_independent_units(unit, result.units, result.level)
    nearer = [key for key in TAIL_KEYS if 2 * other.errors[key] < result.errors[key]]
    if "reserve" not in nearer:
        return exact
    errors = result.errors | {key: other.errors[key] for key in nearer}
    found = {key: getattr(other, key) for key in nearer}
    return replace(result, **found, errors=errors, simulated_units=unit.sampled), listed


def checked(result: Risk, is_signed: bool) -> Risk:
    """Returns the result, with a doubt if its reserve contradicts its chance of no cost."""
    spare = result.probability_no_cost - result.level
    is_clear = abs(spare) > 4 * result.errors["probability_no_cost"] + 1e-9
    if is_signed or not is_clear or (result.reserve > 0) == (spare < 0):
        return result
    doubt = (
        f"the reserve of {result.reserve:.6g} does not agree with the chance of no cost, which is "
        f"{result.probability_no_cost:.4g}; it is only as exact as its error says"
    )
    return replace(result, converged=False, notes=[*result.notes, doubt])


def with_common_fit(strata: fits.Strata, units: int, level: float) -> tuple[Risk, Mixture]:
    parts = list(zip(strata.chances.tolist(), strata.units, strict=True))
    values, errors, mixture = _figures(parts, units, level)
    within, between = values["std"], units * float(strata.means.std())
    values |= {"mean": units * float(strata.means.mean()), "std": math.hypot(within, between)}
    for key, error in strata.errors(level).items():
        errors[key] += units * error
    nothing = [math.exp(log_no_cost(unit, units)) for unit in strata.units]
    errors["probability_no_cost"] += float(np.ptp(nothing)) / len(strata.means) ** 0.5
    values |= {"std_from_claims": within, "std_from_fit": between, "fit_draws": len(strata.means)}
    ends = np.round(strata.chances.cumsum()[:-1] * len(strata.means)).astype(int)
    shifts = [units * (run - run.mean()) for run in np.split(strata.means, ends)]
    return _result(values, errors, strata.units, units, level), spread_out(mixture, shifts)


def _result(
    values: Figures,
    errors: Figures,
    parts: list[UnitCost],
    units: int,
    level: float,
) -> Risk:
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
