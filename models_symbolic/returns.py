"""What a unit that is now in service will bring back in each coming period, while it is covered.

first returns = (S(start) - S(end)) / S(now), where S = 1 - fraction + fraction exp(-H)
minimal repairs = H(end) - H(start)
"""

import sympy as sp

from ..codegen.declare import KernelSpec, Size, indices, named, tabulate, when
from .lifetimes import Lifetimes

age = sp.Symbol("age", nonnegative=True)  # now; never past the warranty
period_length, warranty, fraction = sp.symbols("period_length warranty fraction", positive=True)
periods, edges = Size("periods"), Size("edges")  # one more edge than periods
lifetime = Lifetimes("lifetime", 1)
k = indices("k")


def _hazard_at_edges() -> sp.Dummy:
    """H now, and at the end of each period. It stops rising when the cover ends."""
    edge = sp.Min(age + k * period_length, warranty)
    so_far = when(edge > 0, lifetime.cumulative_hazard(0, edge))
    return tabulate("so_far", [(k, edges)], so_far)


def first_return_kernel() -> KernelSpec:
    """Only differences of H appear, so a unit far into the tail does not give 0 / 0."""
    so_far = _hazard_at_edges()
    among_survivors = fraction / (fraction + (1 - fraction) * sp.exp(so_far[0]))
    can_fail = named("can_fail", when(fraction < 1, among_survivors, 1))
    lasts, fails = sp.exp(so_far[0] - so_far[k]), 1 - sp.exp(so_far[k] - so_far[k + 1])
    outputs = {"returns": tabulate("returns", [(k, periods)], can_fail * lasts * fails)}
    doc = "The chance that a survivor first fails in each period."
    return KernelSpec("first_return", doc, outputs, bounds_rounding=False)


def minimal_repairs_kernel() -> KernelSpec:
    so_far = _hazard_at_edges()
    outputs = {"returns": tabulate("returns", [(k, periods)], so_far[k + 1] - so_far[k])}
    doc = "The expected repairs in each period, where a repair leaves the unit as old as it was."
    return KernelSpec("minimal_repairs", doc, outputs, bounds_rounding=False)
