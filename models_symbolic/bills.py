"""What the manufacturer pays of one visit's bill, under a deductible and limits.

    paid(bill) = min(max(bill - deductible, 0), claim_limit)        withheld = bill - paid

The customer pays what is withheld. A unit whose bill is above `repair_limit` is not repaired.

A bill is a fixed amount plus a multiple of a random amount. The cumulative hazard u of any
continuous random variable is exponential with mean 1. So a mean is an integral over u, which has
the same scale for every distribution:

    E[paid; bill <= repair_limit] = integral of paid(bill at u) exp(-u), up to u at repair_limit
"""

import sympy as sp

from ..codegen.declare import (
    KernelSpec,
    Plugins,
    greater,
    integral_over,
    kinked,
    lesser,
    named,
    when,
)
from .lifetimes import Lifetimes

bill, fixed, deductible = sp.symbols("bill fixed deductible", nonnegative=True)
factor, claim_limit, repair_limit = sp.symbols("factor claim_limit repair_limit", positive=True)
amount, amount_at = Lifetimes("amount", 1), Plugins("amount_at", 1, outputs=1)
u = sp.Symbol("u", positive=True)

# Integrals over u end here, where exp(-u) is negligible beside any amount that has a mean.
LAST_HAZARD = 700
# The integral is cut at these distances in u past the deductible, so that the quadrature cannot
# step over the bulk of the integrand.
BEYOND_DEDUCTIBLE = 3, 12, 40, 150


def shares(bill: sp.Expr) -> dict[str, sp.Expr]:
    """Returns the manufacturer's and the customer's parts of a bill.

    Neither part is computed as the bill minus the other, which would lose a small part's digits.
    """
    return {
        "paid": lesser(greater(bill - deductible, 0), claim_limit),
        "withheld": lesser(bill, deductible) + greater(bill - deductible - claim_limit, 0),
    }


def _hazard_at(bill: sp.Expr) -> sp.Expr:
    """Returns the cumulative hazard of the bill's distribution, at a size of bill."""
    drawn = (bill - fixed) / factor
    is_endless = drawn > sp.Float(1e300)
    hazard = when(is_endless, LAST_HAZARD, lesser(amount.cumulative_hazard(0, drawn), LAST_HAZARD))
    return named("hazard_at", when(drawn > 0, hazard))


def fixed_bill_kernel() -> KernelSpec:
    """Returns the kernel that splits a fixed bill between the manufacturer and the customer.

    exp(-hazard_at_limit) is the chance that the bill is over the repair limit: here 1, or nearly 0.
    """
    outputs = shares(bill) | {"hazard_at_limit": when(bill > repair_limit, 0, LAST_HAZARD)}
    doc = "What is paid and withheld of a fixed bill, and -log P(bill > repair_limit)."
    return KernelSpec("fixed_bill", doc, outputs, bounds_rounding=False)


def random_bill_kernel() -> KernelSpec:
    """Returns the kernel for the mean paid and withheld of a bill within the repair limit.

    exp(-hazard_at_limit) is the chance that the bill is over the repair limit.
    """
    start, last = _hazard_at(deductible), _hazard_at(repair_limit)
    cuts = start, _hazard_at(deductible + claim_limit), *(start + x for x in BEYOND_DEDUCTIBLE)
    density = kinked(named("density", sp.exp(-u)), u, cuts)
    parts = shares(named("bill", fixed + factor * amount_at[0, 0, u], u))
    means = {
        name: when(last > 0, integral_over(u, 0, last, density * x) / (1 - sp.exp(-last)))
        for name, x in parts.items()
    }
    doc = "The mean paid and withheld of a random bill, given that it is within the repair limit."
    return KernelSpec("random_bill", doc, means | {"hazard_at_limit": last}, bounds_rounding=False)
