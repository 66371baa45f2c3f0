"""A part's claims on a fleet in service, as Kalbfleisch, Lawless and Robinson (1991) model them.

Repairs are minimal, so a unit's claims are a Poisson process. The claims are counted in *cells*. A
cell is one month of build, at one band of ages, in one calendar month:

    claims in the file ~ Poisson(exposure x exp(log rate))

The log rate is a sum of effects of age, build and calendar, which field/liability/ estimates. The
exposure is the number of days that units have spent in the cell. Each day is weighted by the chance
that the unit was still covered, and that a claim would have been reported by now.

The customers' rates of use, such as miles a year, are lognormal with the parameters mu and sigma.
Under a limit on usage, a claim at some age can come only from a customer whose rate is below limit
/ age. So the rate that its mileage shows has a truncated likelihood:

    density(rate) / P(rate < limit / age)

All of a unit's claim rates share one random factor. Its mean is 1, and its variance is the
*frailty*.
"""

import sympy as sp

from ..codegen.declare import KernelSpec, log_normal_tail, when
from . import lifetimes
from .lifetimes import FAMILIES, mu, sigma
from .likelihood import differentiated

log_level, log_shape, log_rate = sp.symbols("log_level log_shape log_rate", real=True)
# A cell's number of claims, or a scaled sum of its amounts and credits.
counts = sp.Symbol("counts", real=True)
start, exposure, claims = sp.symbols("start exposure claims", nonnegative=True)
end, age, limit = sp.symbols("end age limit", positive=True)
# The sums of log(rate of use) and of its square, over the claims at one age.
logs, squared_logs = sp.symbols("logs squared_logs", real=True)
inflation, discount_rate, years = sp.symbols("inflation discount_rate years", real=True)
mean, squares, frailty = sp.symbols("mean squares frailty", real=True)


def claims_of_one_unit() -> sp.Expr:
    """Returns one unit's expected claims between the ages `start` and `end`.

    The cumulative hazard is a Weibull's with a scale of 1, multiplied by exp(`log_level`).
    """
    weibull = FAMILIES["weibull"].cumulative_hazard
    by_age = weibull.subs({lifetimes.shape: sp.exp(log_shape), lifetimes.scale: 1})
    before = when(start > 0, by_age.subs(lifetimes.t, start))
    return sp.exp(log_level) * (by_age.subs(lifetimes.t, end) - before)


def cell_likelihood() -> sp.Expr:
    """Returns the Poisson log-likelihood of a cell's claims, without its constant terms."""
    return counts * log_rate - exposure * sp.exp(log_rate)


def weibull_scale() -> sp.Expr:
    """Returns the scale of the Weibull whose cumulative hazard is level * t**shape."""
    return sp.exp(-log_level * sp.exp(-log_shape))


def log_still_covered() -> sp.Expr:
    """Returns the log of the share of customers who are within the usage limit at an age."""
    return log_normal_tail((mu - sp.log(limit / age)) / sigma)


def usage_likelihood() -> sp.Expr:
    """Returns the log-likelihood of the claims' rates of use at one age, up to a constant."""
    deviations = squared_logs - 2 * mu * logs + claims * mu**2
    return -deviations / (2 * sigma**2) - claims * (sp.log(sigma) + log_still_covered())


def present_value() -> sp.Expr:
    """Returns the present value of a payment `years` ahead that costs 1 at today's prices."""
    return sp.exp((inflation - discount_rate) * years)


def unit_variance() -> sp.Expr:
    """Returns the variance of a unit's cost, from its mean and its claims' expected squares."""
    # `squares` is the expected sum of the squared amounts of the unit's claims.
    return squares + frailty * mean**2


def kernels() -> list[KernelSpec]:
    """Returns the kernels for fitting a fleet's claims, and for valuing the claims to come."""

    def plain(name: str, doc: str, value: sp.Expr) -> KernelSpec:
        return KernelSpec(name, doc, {"value": value}, bounds_rounding=False)

    at_age = age, limit, claims, logs, squared_logs
    return [
        differentiated(cell_likelihood, [log_rate], exposure, counts),
        differentiated(usage_likelihood, [mu, sigma], *at_age),
        plain(
            "claims_of_one_unit", "A unit's mean claims in a band of ages.", claims_of_one_unit()
        ),
        plain(
            "still_covered",
            "The share of customers within the usage limit at an age.",
            sp.exp(log_still_covered()),
        ),
        *(
            plain(formula.__name__, str(formula.__doc__), formula())
            for formula in (weibull_scale, present_value, unit_variance)
        ),
    ]
