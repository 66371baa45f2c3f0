"""The expected returns, in each coming period, from a unit that is now in service under cover.

H is the lifetime's cumulative hazard, and `fraction` is the share of the units that can fail. For a
period from the age `start` to the age `end`:

    first returns = (S(start) - S(end)) / S(now), where S = 1 - fraction + fraction exp(-H)
    minimal repairs = H(end) - H(start)
"""

import sympy as sp

from ..codegen.declare import KernelSpec, Size, indices, named, tabulate, when
from .lifetimes import Lifetimes

age = sp.Symbol("age", nonnegative=True)  # the unit's present age, at most the warranty's length
period_length, warranty, fraction = sp.symbols("period_length warranty fraction", positive=True)
periods, edges = Size("periods"), Size("edges")  # one more edge than periods
lifetime = Lifetimes("lifetime", 1)
k = indices("k")


def _hazard_at_edges() -> sp.Dummy:
    """Returns the table of the cumulative hazard now, and at the end of each period.

    The values stop rising when the cover ends.
    """
    edge = sp.Min(age + k * period_length, warranty)
    at_edge = when(edge > 0, lifetime.cumulative_hazard(0, edge))
    return tabulate("so_far", [(k, edges)], at_edge)


def first_return_kernel() -> KernelSpec:
    """Returns the kernel for the chance that a unit in service first fails in each period.

    It divides no survival chances, so a unit that is far into the tail does not give 0 / 0.
    """
    H = _hazard_at_edges()
    among_survivors = fraction / (fraction + (1 - fraction) * sp.exp(H[0]))
    can_fail = named("can_fail", when(fraction < 1, among_survivors, 1))
    lasts, fails = sp.exp(H[0] - H[k]), 1 - sp.exp(H[k] - H[k + 1])
    outputs = {"returns": tabulate("returns", [(k, periods)], can_fail * lasts * fails)}
    doc = "The chance that a survivor first fails in each period."
    return KernelSpec("first_return", doc, outputs, bounds_rounding=False)


def minimal_repairs_kernel() -> KernelSpec:
    """Returns the kernel for a unit's expected number of minimal repairs in each period."""
    H = _hazard_at_edges()
    outputs = {"returns": tabulate("returns", [(k, periods)], H[k + 1] - H[k])}
    doc = "The expected repairs in each period, where a repair leaves the unit as old as it was."
    return KernelSpec("minimal_repairs", doc, outputs, bounds_rounding=False)
