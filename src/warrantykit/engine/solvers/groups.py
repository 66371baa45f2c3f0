"""Solvers for minimal repair under any lemon law, with the modes split into independent groups.

grouping.py forms the groups. In this file, `numbers` is how many visit numbers the model tracks:
see engine/time_limits.py.
"""

import math
from collections.abc import Callable
from dataclasses import replace

import numpy as np

from warrantykit.codegen.runtime import Arguments, Kernel, Status, Workers
from warrantykit.common.arrays import Floats, any_case
from warrantykit.engine.arguments import arguments_for, hazards, quadrature_effort, visit_arguments
from warrantykit.engine.features import Features
from warrantykit.engine.outcome import Outcome, with_rates_and_status
from warrantykit.engine.plan import Solver
from warrantykit.engine.prepared import prepared
from warrantykit.engine.terms import Terms
from warrantykit.engine.time_limits import (
    MOST_VISIT_NUMBERS,
    KernelWithShift,
    TimeLimits,
    time_limits,
    visit_numbers,
)
from warrantykit.engine.variants import of_first_unit
from warrantykit.generated import groups as kernels
from warrantykit.generated import unlike_groups

from .frailty import AIM, USUAL_NODES, Sums, frailest, halve_until_settled, nodes_at
from .grouping import Listing, list_groups

# The estimated seconds for each of a `Listing`'s operations, without and with a renewal equation.
DIRECT_PACE, RENEWAL_PACE = 1e-7, 2e-6


def _with_spare_visit(terms: Terms, numbers: int) -> Listing | None:
    """Returns the groups' listing, with room for the visit of `TimeLimits.with_spare_visit`."""
    return list_groups(terms, numbers + (numbers > 1))


def fits(terms: Terms, numbers: int) -> bool:
    """Returns whether the model of independent groups is small enough to solve for these terms."""
    return numbers <= MOST_VISIT_NUMBERS and bool(_with_spare_visit(terms, numbers))


def with_fractions(terms: Terms, listing: Listing) -> Arguments:
    """Returns a listing's kernel arguments, with each defective mode's fraction of units."""
    fractions = [terms.modes[mode].fraction for mode in listing.defect_modes]
    return {**listing.arguments, "defect_fraction": fractions}


def describe(
    terms: Terms, workers: Workers, numbers: int | None = None
) -> tuple[Arguments, TimeLimits]:
    """Returns the kernel arguments of the model of groups, and the chances of its time limits.

    By default, `numbers` is `visit_numbers(terms)`.
    """
    limits = time_limits(terms, workers, numbers).with_spare_visit()
    listing = list_groups(terms, limits.arguments["visit_numbers"])
    assert listing
    group_arguments = with_fractions(terms, listing)
    return {
        **hazards(terms),
        **visit_arguments(terms),
        **group_arguments,
        **limits.arguments,
    }, limits


def _solver(kernel: Kernel) -> Callable[[Terms, Workers], Outcome]:
    """Returns a `solve` function that runs a kernel of independent groups, binding it once."""

    def solve(terms: Terms, workers: Workers) -> Outcome:
        def bind() -> KernelWithShift:
            arguments, limits = describe(terms, workers)
            return limits.bind(kernel, arguments_for(kernel, terms, arguments))

        return prepared(terms, kernel, bind).run(workers)

    return solve


def seconds(terms: Terms, pace: float, numbers: int | None = None) -> float:
    """Returns the estimated time for one case, at `pace` seconds for each operation."""
    listing = _with_spare_visit(terms, numbers or visit_numbers(terms))
    return pace * (listing.operations if listing else 0)


def _unlike_units(terms: Terms, workers: Workers) -> Outcome:
    """Returns the cost keys where replacements inherit the warranty, and units are frail or used.

    The kernel averages one life over the frailty factor, and then solves the renewal equation. It
    is run with ever more quadrature nodes for that factor, until the cost keys stop changing.
    """
    arguments, limits = describe(frailest(terms), workers)
    arguments = {**arguments, **hazards(terms)}
    arguments["first_lifetimes"] = hazards(of_first_unit(terms))["lifetimes"]
    kernel, outcomes = unlike_groups.renewal, []

    def rule(scores: Floats, step: float) -> tuple[Sums, Sums]:
        """Solves with nodes at these scores, appends the outcome, and returns its values."""
        factors, densities = zip(*(nodes_at(terms.frailty, x) for x in scores), strict=True)
        nodes = {"unit_factor": factors, "unit_weight": [step * x for x in densities]}
        all_arguments = arguments_for(kernel, terms, arguments, nodes, {"unit_nodes": len(scores)})
        outcomes.append(limits.bind(kernel, all_arguments).run(workers))
        return {key: np.asarray(x) for key, x in outcomes[-1].values.items()}, {}

    if not any_case(terms.frailty):
        rule(np.zeros(1), math.sqrt(2 * math.pi))  # one node, with all the weight
        return outcomes[-1]
    *_, changes, is_unsettled = halve_until_settled(rule, 2 * AIM, is_sum=False)
    last = outcomes[-1]
    status = np.maximum(last.status, is_unsettled * Status.INEXACT)
    return with_rates_and_status(
        replace(last, error=last.error + changes["expected_cost"], status=status)
    )


def _suits_unlike_units(terms: Terms, used: Features) -> bool:
    """Returns whether `_unlike_units` applies, and is small enough even for the frailest units."""
    # If pro rata starts after the lemon period, the customer's share is lost in numerical error.
    is_late = terms.lemon and any_case(
        (terms.lemon.period < terms.free_period) & (terms.free_period < terms.length)
    )
    return "inheriting" in used and not is_late and fits(terms, visit_numbers(frailest(terms)))


def _unlike_seconds(terms: Terms) -> float:
    """Returns the estimated time that `_unlike_units` takes for one case."""
    nodes = 2 * USUAL_NODES if any_case(terms.frailty) else 2
    return 5e-3 + seconds(terms, RENEWAL_PACE) * nodes * quadrature_effort(terms)


GROUPS = Solver(
    name="groups",
    method="integral",
    solve=_solver(kernels.cycle),
    accepts=lambda terms, used: fits(terms, visit_numbers(terms)),
    seconds=lambda terms: seconds(terms, DIRECT_PACE / 3) * quadrature_effort(terms),
    is_best=True,
)
GROUP_RENEWALS = replace(
    GROUPS,
    name="group_renewals",
    method="renewal",
    solve=_solver(kernels.renewal),
    seconds=lambda terms: 2e-3 + seconds(terms, RENEWAL_PACE),
)
SOLVERS = (
    GROUPS,
    GROUP_RENEWALS,
    Solver(
        name="unlike_groups",
        method="renewal",
        solve=_unlike_units,
        accepts=_suits_unlike_units,
        seconds=_unlike_seconds,
    ),
)
