"""Limits on the time in the workshop: for one visit, and for all of a unit's visits together.

With H_visit the cumulative hazard of a visit's length (Wang et al. 2018, equation 5):

    overruns = exp(-H_visit(longest_repair))

Under a limit on total downtime, F[n] is the chance that the first n visits pass both limits:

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
    overruns = sp.exp(-repair_time.cumulative_hazard(0, longest_repair))
    outputs = {"overruns": overruns, "in_time": 1 - overruns}
    return KernelSpec(
        "one_visit", "The chance that a visit runs over the longest allowed.", outputs
    )


def downtime_kernel() -> KernelSpec:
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
    """Under minimal repair, a Poisson process at the worst state's rates has more visits."""
    worst = Array("highest_rate", modes)
    hazard = lifetimes.cumulative_hazard(m, length)
    failures = sp.Sum(worst[m] * hazard, (m, 0, modes - 1))
    return KernelSpec(
        "most_visits", "A bound on one unit's mean number of visits.", {"mean": failures}
    )
