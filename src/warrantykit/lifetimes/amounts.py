"""The moments and the characteristic function of an amount that is drawn at random.

models_symbolic/amounts.py has the formulas. Where the characteristic function has no closed form,
it is an integral along a ray in the complex plane, which this module takes by the trapezoid rule.
"""

import math
from collections.abc import Mapping

import numpy as np

from warrantykit.common.arrays import Floats, Real
from warrantykit.generated import amounts

# The families whose characteristic function has a closed form.
IN_CLOSED_FORM = "exponential", "gamma", "uniform"
# About the most frequencies times nodes to evaluate at once, which bounds the memory.
TERMS_AT_ONCE = 2**18
# The largest angle between the ray and the real axis, in radians.
WIDEST_ANGLE = 0.7
# The angle divided by the step. The trapezoid rule's error is about exp(-2 pi times this).
STEPS_IN_ANGLE = 5
# Sets the range of the nodes: a share of exp(-LOG_NEGLIGIBLE) counts as negligible.
LOG_NEGLIGIBLE = 40.0

Parameters = Mapping[str, Real]


def moments(family: str, parameters: Parameters) -> tuple[Real, Real]:
    """Returns the mean and the variance of a distribution. Either may be infinite."""
    kernel = getattr(amounts, f"{family}_moments")
    outputs = kernel(parameters, threads=1).values
    mean, variance = (x if np.ndim(x) else float(x) for x in (outputs["mean"], outputs["variance"]))
    return mean, variance


def cf_minus_one(family: str, parameters: Parameters, frequencies: Floats) -> Floats:
    """Returns the characteristic function minus 1, E[exp(i w X)] - 1, of an amount X.

    The frequencies w may have either sign, and the values are complex.
    """
    if family == "exponential":
        family, parameters = "gamma", {"shape": 1.0, "scale": parameters["mean"]}
    if family in IN_CLOSED_FORM:
        kernel = getattr(amounts, f"{family}_transform")
        outputs = kernel(parameters, frequency=abs(frequencies), threads=1, kept_errors=0).values
        values = outputs["real"] + 1j * outputs["imaginary"]
    else:
        nodes, weights = _along_a_ray(family, parameters)
        batches = np.array_split(
            abs(frequencies), 1 + len(frequencies) * len(nodes) // TERMS_AT_ONCE
        )
        values = np.concatenate([np.expm1(1j * np.outer(w, nodes)) @ weights for w in batches])
    return np.where(frequencies < 0, values.conj(), values)


def _along_a_ray(family: str, parameters: Parameters) -> tuple[Floats, Floats]:
    """Returns the complex nodes and weights of a trapezoid rule for means over a distribution.

    The nodes lie on the ray x = exp(u + i angle), at equal steps in u. A narrow density allows only
    a small angle. Nodes with a negligible weight are dropped.
    """
    mean, variance = moments(family, parameters)
    spread = math.sqrt(math.log1p(variance / mean**2))
    angle = WIDEST_ANGLE * min(spread / 1.3, 1)
    step, half_width = angle / STEPS_IN_ANGLE, LOG_NEGLIGIBLE * spread * max(spread, 1)
    low, high = -min(half_width, LOG_NEGLIGIBLE + spread**2), min(half_width, 100.0)
    # A wide normal has a density above 0 at 0, so its nodes must reach far to the left.
    low = -LOG_NEGLIGIBLE if family == "normal" and spread > 0.1 else low
    u = math.log(mean) + np.arange(low, high, step)
    outputs = getattr(amounts, f"{family}_along_a_ray")(
        parameters, u=u, angle=angle, threads=1
    ).values
    with np.errstate(invalid="ignore"):
        weights = step * np.nan_to_num(
            outputs["real"] + 1j * outputs["imaginary"], posinf=0, neginf=0
        )
    matters = abs(weights) * np.exp(u) / mean * np.maximum(np.exp(u) / mean, 1) > 1e-19
    return np.exp(u[matters] + 1j * angle), weights[matters]
