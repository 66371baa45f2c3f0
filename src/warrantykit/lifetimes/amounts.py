"""The moments and the characteristic function of an amount that is drawn at random."""

import math
from collections.abc import Mapping

import numpy as np

from warrantykit.common.arrays import Floats, Real
from warrantykit.generated import amounts

IN_CLOSED_FORM = "exponential", "gamma", "uniform"
TERMS_AT_ONCE = 2**18  # bounds the memory
WIDEST_ANGLE = 0.7
STEPS_IN_ANGLE = 5  # the trapezoid rule's error is about exp(-2 pi times this)
LOG_NEGLIGIBLE = 40.0

Parameters = Mapping[str, Real]


def moments(family: str, parameters: Parameters) -> tuple[Real, Real]:
    """The mean and the variance. Either may be infinite."""
    kernel = getattr(amounts, f"{family}_moments")
    found = kernel(parameters, threads=1).values
    mean, variance = (x if np.ndim(x) else float(x) for x in (found["mean"], found["variance"]))
    return mean, variance


def cf_minus_one(family: str, parameters: Parameters, frequencies: Floats) -> Floats:
    """E[exp(i w X)] - 1, at frequencies of either sign."""
    if family == "exponential":
        family, parameters = "gamma", {"shape": 1.0, "scale": parameters["mean"]}
    if family in IN_CLOSED_FORM:
        kernel = getattr(amounts, f"{family}_transform")
        found = kernel(parameters, frequency=abs(frequencies), threads=1, kept_errors=0).values
        values = found["real"] + 1j * found["imaginary"]
    else:
        places, weights = _along_a_ray(family, parameters)
        parts = np.array_split(
            abs(frequencies), 1 + len(frequencies) * len(places) // TERMS_AT_ONCE
        )
        values = np.concatenate([np.expm1(1j * np.outer(w, places)) @ weights for w in parts])
    return np.where(frequencies < 0, values.conj(), values)


def _along_a_ray(family: str, parameters: Parameters) -> tuple[Floats, Floats]:
    """The nodes and weights of the trapezoid rule. A narrow density allows only a small angle."""
    mean, variance = moments(family, parameters)
    spread = math.sqrt(math.log1p(variance / mean**2))
    angle = WIDEST_ANGLE * min(spread / 1.3, 1)
    step, half_width = angle / STEPS_IN_ANGLE, LOG_NEGLIGIBLE * spread * max(spread, 1)
    low, high = -min(half_width, LOG_NEGLIGIBLE + spread**2), min(half_width, 100.0)
    low = -LOG_NEGLIGIBLE if family == "normal" and spread > 0.1 else low  # its density at 0
    u = math.log(mean) + np.arange(low, high, step)
    found = getattr(amounts, f"{family}_along_a_ray")(
        parameters, u=u, angle=angle, threads=1
    ).values
    with np.errstate(invalid="ignore"):
        weights = step * np.nan_to_num(found["real"] + 1j * found["imaginary"], posinf=0, neginf=0)
    kept = abs(weights) * np.exp(u) / mean * np.maximum(np.exp(u) / mean, 1) > 1e-19
    return np.exp(u[kept] + 1j * angle), weights[kept]
