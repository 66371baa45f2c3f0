"""Solvers that model one unit's life as a Markov chain, by its Kolmogorov forward equations.

A state of the system is a state of wear together with a tally (see tallies.py), and a *flow* is a
transition between two states. The solver "kolmogorov" integrates the equations over time, and
"laplace" inverts their Laplace transform. wear_and_groups.py builds on the same arguments.
"""

from functools import partial
from typing import NamedTuple

import numpy as np

from warrantykit.codegen.runtime import (
    Arguments,
    BoundKernel,
    Kernel,
    Workers,
)
from warrantykit.common.arrays import Real, any_case
from warrantykit.engine.arguments import (
    arguments_for,
    constant_rates,
    hazards,
    largest,
    list_visits,
    visit_arguments,
    visit_count,
)
from warrantykit.engine.features import Features
from warrantykit.engine.outcome import Outcome, run
from warrantykit.engine.plan import Solver
from warrantykit.engine.prepared import prepared
from warrantykit.engine.terms import Terms
from warrantykit.engine.time_limits import (
    MOST_VISIT_NUMBERS,
    KernelWithShift,
    time_limits,
    visit_numbers,
)
from warrantykit.generated import cost_alone
from warrantykit.generated import unit_life as kernels

from .tallies import most_states, tally_arguments

MOST_STATES = 200_000
MOST_FLOWS = 20_000_000
MOST_DENSE_STATES = 200  # for the Laplace transform, which solves a dense linear system
# With these features a unit's age matters, and not only the time since the warranty began.
BY_AGE = {"ageing", "lemon.offset_age", "short_lemon_period"}


def _flow_count(terms: Terms) -> float:
    """Returns a rough number of transitions in the Kolmogorov system, without listing them."""
    states = min(most_states(terms, visit_numbers(terms)), MOST_FLOWS)
    routes = max(sum(map(any_case, mode.state_after or (1,))) for mode in terms.modes)
    return states * (visit_count(terms) * routes + len(terms.wear) / len(terms.states))


def fits(terms: Terms, used: Features, most: int) -> bool:
    """Returns whether the Kolmogorov system can model the terms with at most `most` states."""
    if {"refund_all", "lemon.offset_age"} <= used.keys():  # it cannot offset only some refunds
        return False
    numbers = visit_numbers(terms)
    is_small = numbers <= MOST_VISIT_NUMBERS and most_states(terms, numbers) <= most
    return is_small and _flow_count(terms) <= MOST_FLOWS


def _suits_forward_equations(terms: Terms, used: Features) -> bool:
    """Returns whether integrating the forward equations over time can solve the terms.

    It cannot if a replacement inherits the warranty and its age matters. That needs a renewal
    equation.
    """
    needs_renewals = "inheriting" in used and not BY_AGE.isdisjoint(used)
    return not needs_renewals and fits(terms, used, MOST_STATES)


def _fastest_rate(terms: Terms) -> Real:
    """Returns a bound on the total rate of wear and of constant-rate failures in any state."""
    leaving: list[Real] = [0.0] * len(terms.states)
    for source, _, rate in terms.wear:
        leaving[source] = leaving[source] + rate
    return largest(leaving) + sum(largest(constant_rates(x) or (0.0,)) for x in terms.modes)


def jumps(terms: Terms) -> float:
    """Returns a bound, over all cases, on the mean number of constant-rate events under cover."""
    return float(np.max(_fastest_rate(terms) * terms.length))


def describe(terms: Terms, ageing: bool) -> Arguments:
    """Returns the arguments of models_symbolic/unit_life.py for the product and its servicing rule.

    `ageing` says whether the kernel takes lifetimes, or only constant rates. A *route* is a state
    in which a repair may leave the product, with its chance. The route to -1 keeps the state.
    """
    states, visits = len(terms.states), list_visits(terms)
    routes = [
        [(to, chance) for to, chance in enumerate(mode.state_after) if any_case(chance)]
        if mode.state_after
        else [(-1, 1.0)]
        for mode in terms.modes
    ]
    first_route = [0]
    for mode_routes in routes:
        first_route.append(first_route[-1] + len(mode_routes))
    starts = [state for state, chance in enumerate(terms.start) if any_case(chance)]
    min_remaining = (0.0,) * states if terms.remedy == "replace" else terms.min_remaining or ()
    arguments = dict(visit_arguments(terms))
    if ageing:
        arguments |= hazards(terms)
    else:
        rates = (constant_rates(mode) or () for mode in terms.modes)
        arguments["rate"] = [x for row in rates for x in row * (states // len(row))]
    return arguments | {
        "first_start": terms.first_start or terms.start,
        "start_count": len(starts),
        "start_states": starts,
        "wear_steps": len(terms.wear),
        "wear_from": [step[0] for step in terms.wear],
        "wear_to": [step[1] for step in terms.wear],
        "wear_rate": [step[2] for step in terms.wear],
        "routes": first_route[-1],
        "first_route": first_route,
        "route_to": [to for mode_routes in routes for to, _ in mode_routes],
        "route_chance": [chance for mode_routes in routes for _, chance in mode_routes],
        "switch_count": int(bool(min_remaining)),
        "switches": min_remaining * len(visits),
        "refunds_all": int(terms.remedy == "refund"),
        "carries_on": int(terms.inherits),
    }


def _forward_kernel(terms: Terms) -> Kernel:
    """Returns the kernel for the forward equations: the quicker one if nothing depends on age."""
    offsets = terms.lemon is not None and any_case(terms.lemon.offset_age < np.inf)
    ages = offsets or any(mode.ages for mode in terms.modes)
    return kernels.ageing if ages else kernels.constant_rates


class Calls(NamedTuple):
    """The bound kernels that one solution of the Kolmogorov system needs."""

    main: KernelWithShift
    # If replacements inherit the warranty, a second run gives the first unit's chance of being a
    # lemon.
    first_unit: BoundKernel | None


def bind(
    kernel: Kernel, first_unit_kernel: Kernel, terms: Terms, workers: Workers, overrides: Arguments
) -> Calls:
    """Returns the kernels of a Kolmogorov system, bound to the terms and to `overrides`.

    `first_unit_kernel` follows only the unit that was sold. It is bound only if there is a lemon
    law and replacements inherit the warranty.
    """
    limits = time_limits(terms, workers)
    argument_sets = (
        describe(terms, ageing="lifetimes" in kernel.plugins),
        tally_arguments(terms, list_visits(terms), limits.arguments["visit_numbers"]),
        limits.arguments,
        overrides,
    )

    main = limits.bind(kernel, arguments_for(kernel, terms, *argument_sets))
    if not (terms.lemon and terms.inherits):
        return Calls(main, None)
    return Calls(
        main,
        first_unit_kernel.bind(
            arguments_for(first_unit_kernel, terms, *argument_sets, {"carries_on": 0})
        ),
    )


def run_calls(calls: Calls, workers: Workers) -> Outcome:
    """Runs the kernels, and returns the main outcome with the first unit's lemon probability."""
    outcome = calls.main.run(workers)
    if calls.first_unit:
        first = run(calls.first_unit, workers)
        outcome.values["lemon_probability"] = first.values["lemon_probability"]
        outcome.status = np.maximum(outcome.status, first.status)
    return outcome


def kolmogorov(terms: Terms, workers: Workers, rule: Arguments | None = None) -> Outcome:
    """Returns the cost keys, by solving the forward equations over the time of the cover.

    `rule` holds switching times, which take the place of the terms' rule for when to replace.
    """

    def bound() -> Calls:
        kernel = _forward_kernel(terms)
        return bind(kernel, kernel, terms, workers, rule or {})

    return run_calls(bound() if rule else prepared(terms, kolmogorov, bound), workers)


def _cost_alone(terms: Terms, workers: Workers) -> Outcome:
    """Returns the expected cost alone, from a quicker kernel for the forward equations."""
    kernel = getattr(cost_alone, _forward_kernel(terms).name)
    return bind(kernel, kernel, terms, workers, {}).main.run(workers)


def _laplace(terms: Terms, workers: Workers) -> Outcome:
    """Returns the cost keys, by inverting the Laplace transform of a system with constant rates."""

    def bound() -> Calls:
        fastest = {"fastest_rate": _fastest_rate(terms)}
        return bind(kernels.laplace, kernels.laplace, terms, workers, fastest)

    return run_calls(prepared(terms, _laplace, bound), workers)


def seconds(terms: Terms, ageing: bool = False) -> float:
    """Returns the estimated time to solve the forward equations for one case.

    `ageing` assumes the slower kernel, for rates that change with age, whatever the terms.
    """
    if ageing or _forward_kernel(terms) is kernels.ageing:
        return _flow_count(terms) * (1e-6 + 2e-7 * jumps(terms))
    return _flow_count(terms) * (1e-7 + 1e-9 * jumps(terms))


def _transform_seconds(terms: Terms) -> float:
    """Returns the estimated time to invert the Laplace transform for one case."""
    return 1e-4 + 2e-7 * most_states(terms, visit_numbers(terms)) ** 3


KOLMOGOROV = Solver(
    name="kolmogorov",
    method="kolmogorov",
    solve=kolmogorov,
    solve_cost=_cost_alone,
    accepts=_suits_forward_equations,
    seconds=seconds,
)
SOLVERS = (
    KOLMOGOROV,
    Solver(
        name="laplace",
        method="laplace",
        solve=_laplace,
        accepts=partial(fits, most=MOST_DENSE_STATES),
        seconds=_transform_seconds,
    ),
)
