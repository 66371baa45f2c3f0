"""Lifetimes that end when a gradual loss, such as a battery's, first passes a threshold.

A gamma process only rises, so a unit survives to the age t if its loss is still below the threshold
then:

    survival(t) = P(Gamma(shape t^power, scale) < threshold)

For a Wiener process (Brownian motion with drift), the loss has the mean drift t and the variance
sd^2 t. The time of first passage is inverse Gaussian. With Q the upper tail of the standard normal
distribution:

    behind, ahead = (drift t - threshold) / (sd sqrt(t)), (drift t + threshold) / (sd sqrt(t))
    survival(t) = Q(behind) - exp(2 drift threshold / sd^2) Q(ahead)
    density(t) = threshold exp(-behind^2 / 2) / (sd sqrt(2 pi t^3))
"""

import sympy as sp

from ..codegen.declare import log_gamma_head, log_normal_tail
from .lifetimes import Family, scale, sd, shape, t

power, drift, threshold = sp.symbols("power drift threshold", positive=True)


def _gamma_process() -> Family:
    """Returns the family of the times at which a gamma process first passes a threshold."""
    cumulative = -log_gamma_head(shape * sp.exp(power * sp.log(t)), threshold / scale)
    parameters = shape, power, scale, threshold
    return Family("gamma-process", parameters, cumulative, stated_hazard=cumulative.diff(t))


def _wiener_process() -> Family:
    """Returns the family of the times at which a Wiener process first passes a threshold.

    The two terms of the survival are combined in logarithms, to avoid overflow and underflow.
    """
    behind, ahead = ((drift * t + side * threshold) / (sd * sp.sqrt(t)) for side in (-1, 1))
    log_ratio = 2 * drift * threshold / sd**2 + log_normal_tail(ahead) - log_normal_tail(behind)
    cumulative = -log_normal_tail(behind) - sp.log(1 - sp.exp(log_ratio))
    growth = sp.exp(-log_normal_tail(behind) - behind**2 / 2 - 3 * sp.log(t) / 2)
    hazard = threshold / (sd * sp.sqrt(2 * sp.pi)) * growth / (1 - sp.exp(log_ratio))
    return Family("wiener-process", (drift, sd, threshold), cumulative, stated_hazard=hazard)


PROCESSES = {family.name: family for family in (_gamma_process(), _wiener_process())}
