"""A part's claims on a fleet in service, as Kalbfleisch, Lawless and Robinson (1991) model them.

A repair is minimal, so a unit's claims are a Poisson process. In a cell, which is one month of
build at one band of ages in one calendar month,

    claims in the file ~ Poisson(exposure x exp(log rate))

The log rate is a sum of effects of age, build and calendar, which field/liability/ estimates.
The exposure counts the days that units have spent in the cell, each by the chance that the unit
was still covered and that a claim would have been reported by now. Rates of use are lognormal. A
claim at some age comes only from a customer whose rate is below limit / age, so its mileage has
the likelihood

    density(rate) / P(rate < limit / age)

All of a unit's claims share one factor, whose mean is 1 and whose variance is the frailty.
"""

import sympy as sp

from ..codegen.declare import KernelSpec, log_normal_tail, when
from . import lifetimes
from .lifetimes import FAMILIES, mu, sigma
from .likelihood import differentiated

log_level, log_shape, log_rate = sp.symbols("log_level log_shape log_rate", real=True)
counts = sp.Symbol("counts", real=True)  # of claims, or a scaled sum of amounts and credits
start, exposure, claims = sp.symbols("start exposure claims", nonnegative=True)
end, age, limit = sp.symbols("end age limit", positive=True)
logs, squared_logs = sp.symbols("logs squared_logs", real=True)  # sums, over the claims' rates
inflation, discount_rate, years = sp.symbols("inflation discount_rate years", real=True)
mean, squares, frailty = sp.symbols("mean squares frailty", real=True)


def claims_of_one_unit() -> sp.Expr:
    """Returns a Weibull's expected claims in a band of ages, for a scale of 1 and some level."""
    weibull = FAMILIES["weibull"].cumulative_hazard
    by_age = weibull.subs({lifetimes.shape: sp.exp(log_shape), lifetimes.scale: 1})
    before = when(start > 0, by_age.subs(lifetimes.t, start))
    return sp.exp(log_level) * (by_age.subs(lifetimes.t, end) - before)


def cell_likelihood() -> sp.Expr:
    """The Poisson log-likelihood of the claims in a cell, less what the rate does not change."""
    return counts * log_rate - exposure * sp.exp(log_rate)


def weibull_scale() -> sp.Expr:
    """The scale at which a Weibull's H is `level` times that of a scale of 1."""
    return sp.exp(-log_level * sp.exp(-log_shape))


def log_still_covered() -> sp.Expr:
    """The log of the share of customers who are within the limit of usage at an age."""
    return log_normal_tail((mu - sp.log(limit / age)) / sigma)


def usage_likelihood() -> sp.Expr:
    """The log-likelihood of the rates of use in the claims at one age, less what is constant."""
    deviations = squared_logs - 2 * mu * logs + claims * mu**2
    return -deviations / (2 * sigma**2) - claims * (sp.log(sigma) + log_still_covered())


def present_value() -> sp.Expr:
    """Of a payment so many years ahead, for each unit of money at today's prices."""
    return sp.exp((inflation - discount_rate) * years)


def unit_variance() -> sp.Expr:
    """Of a unit's cost, from its mean, and the expected sum of its claims' squared amounts."""
    return squares + frailty * mean**2


def kernels() -> list[KernelSpec]:
    def plain(name: str, doc: str, value: sp.Expr) -> KernelSpec:
        return KernelSpec(name, doc, {"value": value}, bounds_rounding=False)

    at_age = age, limit, claims, logs, squared_logs
    return [
        differentiated(cell_likelihood, [log_rate], exposure, counts),
        differentiated(usage_likelihood, [mu, sigma], *at_age),
        plain("claims_of_one_unit", "Expected in a band of ages.", claims_of_one_unit()),
        plain("still_covered", "The share within a limit of usage.", sp.exp(log_still_covered())),
        *(
            plain(formula.__name__, str(formula.__doc__), formula())
            for formula in (weibull_scale, present_value, unit_variance)
        ),
    ]
