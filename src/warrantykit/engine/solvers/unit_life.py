"""One unit's life as a Kolmogorov system: followed, inverted, or inside a renewal equation."""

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
    constant_rates,
    hazards,
    largest,
    list_visits,
    taken_by,
    visit_count,
    visiting_of,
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

from .tallies import most_states, tallying

MOST_STATES = 200_000
MOST_FLOWS = 20_000_000
MOST_DENSE_STATES = 200  # for a resolvent
# With these, a unit's own age matters, and not only the time on the warranty.
BY_AGE = {"ageing", "lemon.offset_age", "short_lemon_period"}


def _flow_count(terms: Terms) -> float:
    """Roughly, and without listing them."""
    states = min(most_states(terms, visit_numbers(terms)), MOST_FLOWS)
    routes = max(sum(map(any_case, mode.state_after or (1,))) for mode in terms.modes)
    return states * (visit_count(terms) * routes + len(terms.wear) / len(terms.states))


def fits(terms: Terms, used: Features, most: int) -> bool:
    if {"refund_all", "lemon.offset_age"} <= used.keys():  # the model has one kind of refund
        return False
    numbers = visit_numbers(terms)
    is_small = numbers <= MOST_VISIT_NUMBERS and most_states(terms, numbers) <= most
    return is_small and _flow_count(terms) <= MOST_FLOWS


def _suits_steps(terms: Terms, used: Features) -> bool:
    needs_renewals = "inheriting" in used and not BY_AGE.isdisjoint(used)
    return not needs_renewals and fits(terms, used, MOST_STATES)


def _fastest_rate(terms: Terms) -> Real:
    leaving: list[Real] = [0.0] * len(terms.states)
    for source, _, rate in terms.wear:
        leaving[source] = leaving[source] + rate
    return largest(leaving) + sum(largest(constant_rates(x) or (0.0,)) for x in terms.modes)


def jumps(terms: Terms) -> float:
    """The most changes of state that the constant rates bring within the cover, in any case."""
    return float(np.max(_fastest_rate(terms) * terms.length))


def describe(terms: Terms, ageing: bool) -> Arguments:
    """The arguments of models_symbolic/unit_life.py that the product and servicing give."""
    states, visits = len(terms.states), list_visits(terms)
    routes = [
        [(to, chance) for to, chance in enumerate(mode.state_after) if any_case(chance)]
        if mode.state_after
        else [(-1, 1.0)]
        for mode in terms.modes
    ]
    first_route = [0]
    for own in routes:
        first_route.append(first_route[-1] + len(own))
    starts = [state for state, chance in enumerate(terms.start) if any_case(chance)]
    least = (0.0,) * states if terms.remedy == "replace" else terms.min_remaining or ()
    arguments = dict(visiting_of(terms))
    if ageing:
        arguments |= hazards(terms)
    else:
        rates = (constant_rates(mode) or () for mode in terms.modes)
        arguments["rate"] = [x for own in rates for x in own * (states // len(own))]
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
        "route_to": [to for own in routes for to, _ in own],
        "route_chance": [chance for own in routes for _, chance in own],
        "switch_count": int(bool(least)),
        "switches": least * len(visits),
        "refunds_all": int(terms.remedy == "refund"),
        "carries_on": int(terms.inherits),
    }


def _forward_kernel(terms: Terms) -> Kernel:
    offsets = terms.lemon is not None and any_case(terms.lemon.offset_age < np.inf)
    ages = offsets or any(mode.ages for mode in terms.modes)
    return kernels.ageing if ages else kernels.constant_rates


class Calls(NamedTuple):
    main: KernelWithShift
    first_unit: BoundKernel | None  # for the chance of a lemon, where new units carry on


def bind(kernel: Kernel, alone: Kernel, terms: Terms, workers: Workers, own: Arguments) -> Calls:
    """The kernel `alone` follows only the unit first sold."""
    limits = time_limits(terms, workers)
    groups = (
        describe(terms, ageing="lifetimes" in kernel.plugins),
        tallying(terms, list_visits(terms), limits.arguments["visit_numbers"]),
        limits.arguments,
        own,
    )

    main = limits.bind(kernel, taken_by(kernel, terms, *groups))
    if not (terms.lemon and terms.inherits):
        return Calls(main, None)
    return Calls(main, alone.bind(taken_by(alone, terms, *groups, {"carries_on": 0})))


def run_calls(calls: Calls, workers: Workers) -> Outcome:
    outcome = calls.main.run(workers)
    if calls.first_unit:
        first = run(calls.first_unit, workers)
        outcome.values["lemon_probability"] = first.values["lemon_probability"]
        outcome.status = np.maximum(outcome.status, first.status)
    return outcome


def kolmogorov(terms: Terms, workers: Workers, rule: Arguments | None = None) -> Outcome:
    def bound() -> Calls:
        kernel = _forward_kernel(terms)
        return bind(kernel, kernel, terms, workers, rule or {})

    return run_calls(bound() if rule else prepared(terms, kolmogorov, bound), workers)


def _cost_alone(terms: Terms, workers: Workers) -> Outcome:
    kernel = getattr(cost_alone, _forward_kernel(terms).name)
    return bind(kernel, kernel, terms, workers, {}).main.run(workers)


def _laplace(terms: Terms, workers: Workers) -> Outcome:
    def bound() -> Calls:
        fastest = {"fastest_rate": _fastest_rate(terms)}
        return bind(kernels.laplace, kernels.laplace, terms, workers, fastest)

    return run_calls(prepared(terms, _laplace, bound), workers)


def seconds(terms: Terms, ageing: bool = False) -> float:
    """To follow the system through the cover once."""
    if ageing or _forward_kernel(terms) is kernels.ageing:
        return _flow_count(terms) * (1e-6 + 2e-7 * jumps(terms))
    return _flow_count(terms) * (1e-7 + 1e-9 * jumps(terms))


def _transform_seconds(terms: Terms) -> float:
    return 1e-4 + 2e-7 * most_states(terms, visit_numbers(terms)) ** 3


KOLMOGOROV = Solver(
    name="kolmogorov",
    method="kolmogorov",
    solve=kolmogorov,
    solve_cost=_cost_alone,
    accepts=_suits_steps,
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
