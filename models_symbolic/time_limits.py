"""Limits on the time in the workshop: for one visit, and for all of a unit's visits together.

Let H_visit be the cumulative hazard of a visit's length. The chance that one visit runs over the
limit `longest_repair` is (Wang et al. 2018, equation 5):

    overruns = exp(-H_visit(longest_repair))

Under a limit on total downtime, let F[n] be the chance that the first n visits pass both limits.
Then in_time[n] is the chance that the next visit passes too. Here * is a convolution:

    F[n] = F[n - 1] * dG at total_downtime, where G(t) = 1 - exp(-H_visit(min(t, longest_repair)))
    in_time[n] = F[n + 1] / F[n]
"""

import sympy as sp

from ..codegen.declare import Array, ConvolutionChain, KernelSpec, indices, tabulate, when
from .classic import age
from .gaps import most_gaps, number
from .lifetimes import Lifetimes
from .terms import length, lifetimes, m, modes

repair_time = Lifetimes("repair_time", 1)
longest_repair, total_downtime = sp.symbols("longest_repair total_downtime", positive=True)


def one_visit_kernel() -> KernelSpec:
    """Returns the kernel for the chances that one visit overruns `longest_repair`, or does not."""
    overruns = sp.exp(-repair_time.cumulative_hazard(0, longest_repair))
    outputs = {"overruns": overruns, "in_time": 1 - overruns}
    return KernelSpec(
        "one_visit", "The chance that a visit takes longer than the lemon law allows.", outputs
    )


def downtime_kernel() -> KernelSpec:
    """Returns the kernel for the chance that a visit overruns, given n earlier visits in time.

    Both the limit on one visit and the limit on total downtime apply.
    """
    n = indices("n")
    visit = 1 - sp.exp(-repair_time.cumulative_hazard(0, sp.Min(age, longest_repair)))
    chain = ConvolutionChain("downtime", age, total_downtime, number, visit, most_gaps, 1e-30)
    before = when(n > 0, chain.chance(n, total_downtime), 1)
    in_time = when(n < chain.length, sp.Min(abs(chain.chance(n + 1, total_downtime) / before), 1))
    outputs = {
        name: tabulate(name, [(n, most_gaps)], chance)
        for name, chance in (("overruns", 1 - in_time), ("in_time", in_time))
    }
    return KernelSpec(
        "downtime", "The chance that each visit in turn runs over a time limit.", outputs
    )


def most_visits_kernel() -> KernelSpec:
    """Returns the kernel for an upper bound on a unit's mean number of visits under minimal repair.

    The bound is the mean of a Poisson process in which each mode has its highest rate of any state.
    """
    worst = Array("highest_rate", modes)
    hazard = lifetimes.cumulative_hazard(m, length)
    failures = sp.Sum(worst[m] * hazard, (m, 0, modes - 1))
    return KernelSpec(
        "most_visits", "A bound on one unit's mean number of visits.", {"mean": failures}
    )
