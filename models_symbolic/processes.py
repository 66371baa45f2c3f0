"""Lifetimes that end when a gradual loss, such as a battery's, first passes a threshold.

A gamma process only rises, so a unit survives as long as its loss is below the threshold:

    survival(t) = P(Gamma(shape t^power, scale) < threshold)

For Brownian motion with drift, the time of first passage is inverse Gaussian. With Q the tail of
the normal distribution:

    behind, ahead = (drift t - threshold) / (sd sqrt(t)), (drift t + threshold) / (sd sqrt(t))
    survival(t) = Q(behind) - exp(2 drift threshold / sd^2) Q(ahead)
    density(t) = threshold exp(-behind^2 / 2) / (sd sqrt(2 pi t^3))
"""

import sympy as sp

from ..codegen.declare import log_gamma_head, log_normal_tail
from .lifetimes import Family, scale, sd, shape, t

power, drift, threshold = sp.symbols("power drift threshold", positive=True)


def _gamma_process() -> Family:
    cumulative = -log_gamma_head(shape * sp.exp(power * sp.log(t)), threshold / scale)
    parameters = shape, power, scale, threshold
    return Family("gamma-process", parameters, cumulative, stated_hazard=cumulative.diff(t))


def _wiener_process() -> Family:
    behind, ahead = ((drift * t + side * threshold) / (sd * sp.sqrt(t)) for side in (-1, 1))
    returned = 2 * drift * threshold / sd**2 + log_normal_tail(ahead) - log_normal_tail(behind)
    cumulative = -log_normal_tail(behind) - sp.log(1 - sp.exp(returned))
    growth = sp.exp(-log_normal_tail(behind) - behind**2 / 2 - 3 * sp.log(t) / 2)
    hazard = threshold / (sd * sp.sqrt(2 * sp.pi)) * growth / (1 - sp.exp(returned))
    return Family("wiener-process", (drift, sd, threshold), cumulative, stated_hazard=hazard)


PROCESSES = {family.name: family for family in (_gamma_process(), _wiener_process())}
