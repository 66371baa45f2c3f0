"""One unit's life as a Kolmogorov system: followed, inverted, or inside a renewal equation."""

from typing import NamedTuple

import numpy as np

from warrantykit.codegen.runtime import (
    DEFAULT_TOLERANCE,
    Arguments,
    BoundKernel,
    Kernel,
    Status,
    Workers,
)
from warrantykit.common.arrays import Real, any_case
from warrantykit.generated import unit_life as kernels

from . import features
from .arguments import (
    constant_rates,
    hazards,
    largest,
    list_visits,
    taken_by,
    visit_count,
    visiting,
)
from .features import Features
from .model import Model, Outcome, run
from .prepared import prepared
from .tallies import most_states, tallying
from .terms import Terms
from .time_limits import MOST_VISIT_NUMBERS, time_limits, visit_numbers

MOST_STATES = 200_000
MOST_FLOWS = 20_000_000
MOST_DENSE_STATES = 200  # for a resolvent
MOST_NESTED_STATES = 5_000  # inside a renewal equation, which solves it hundreds of times
STIFF = 3_000  # jumps within the cover, past which a transform beats following them
# With these, a unit's own age matters, and not only the time on the warranty.
BY_AGE = {"ageing", "lemon.offset_age", "short_lemon_period"}


def _fits(terms: Terms, used: Features, most: int) -> bool:
    if {"refund_all", "lemon.offset_age"} <= used.keys():  # the model has one kind of refund
        return False
    numbers = visit_numbers(terms)
    states = most_states(terms, numbers)
    routes = max(sum(map(any_case, mode.state_after or (1,))) for mode in terms.modes)
    flows = states * (visit_count(terms) * routes + len(terms.wear) / len(terms.states))
    return numbers <= MOST_VISIT_NUMBERS and states <= most and flows <= MOST_FLOWS


def _suits_steps(terms: Terms, used: Features) -> bool:
    needs_renewals = "inheriting" in used and not BY_AGE.isdisjoint(used)
    return not needs_renewals and _fits(terms, used, MOST_STATES)


def _suits_transform(terms: Terms, used: Features) -> bool:
    return _fits(terms, used, MOST_DENSE_STATES)


def _is_stiff(terms: Terms, used: Features) -> bool:
    jumps = _fastest_rate(terms) * terms.length
    return any_case(jumps > STIFF * len(terms.states)) and _suits_transform(terms, used)


def _suits_renewals(terms: Terms, used: Features) -> bool:
    return "inheriting" in used and _fits(terms, used, MOST_NESTED_STATES)


def _fastest_rate(terms: Terms) -> Real:
    leaving: list[Real] = [0.0] * len(terms.states)
    for source, _, rate in terms.wear:
        leaving[source] = leaving[source] + rate
    return largest(leaving) + sum(largest(constant_rates(mode) or ()) for mode in terms.modes)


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
    arguments = dict(visiting(terms, visits))
    if ageing:
        arguments |= hazards(terms)
    else:
        rates = (constant_rates(mode) or () for mode in terms.modes)
        arguments["rate"] = [x for own in rates for x in own * (states // len(own))]
    return arguments | {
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


class _Calls(NamedTuple):
    main: BoundKernel
    shifted: BoundKernel | None  # with the chances of the time limits off by their errors
    first_unit: BoundKernel | None  # for the chance of a lemon, where new units carry on


def _bind(kernel: Kernel, alone: Kernel, terms: Terms, workers: Workers, own: Arguments) -> _Calls:
    """The kernel `alone` follows only the unit first sold."""
    limits = time_limits(terms, workers)
    groups = (
        describe(terms, ageing="lifetimes" in kernel.plugins),
        tallying(terms, list_visits(terms), limits.arguments["visit_numbers"]),
        limits.arguments,
        own,
    )

    def bound(kernel: Kernel, *more: Arguments) -> BoundKernel:
        return kernel.bind(taken_by(kernel, terms, *groups, *more))

    return _Calls(
        bound(kernel),
        bound(kernel, limits.shifted) if limits.shifted else None,
        bound(alone, {"carries_on": 0}) if terms.lemon and terms.inherits else None,
    )


def _solve(calls: _Calls, workers: Workers) -> Outcome:
    outcome = run(calls.main, workers)
    if calls.shifted:
        _add_difference(outcome, run(calls.shifted, workers))
    if calls.first_unit:
        first = run(calls.first_unit, workers)
        outcome.values["lemon_probability"] = first.values["lemon_probability"]
        outcome.status = np.maximum(outcome.status, first.status)
    return outcome


def kolmogorov(terms: Terms, workers: Workers, rule: Arguments | None = None) -> Outcome:
    def bind() -> _Calls:
        kernel = _forward_kernel(terms)
        return _bind(kernel, kernel, terms, workers, rule or {})

    return _solve(bind() if rule else prepared(terms, kolmogorov, bind), workers)


def _laplace(terms: Terms, workers: Workers) -> Outcome:
    own = {"fastest_rate": _fastest_rate(terms)}
    return _solve(_bind(kernels.laplace, kernels.laplace, terms, workers, own), workers)


def _renewal(terms: Terms, workers: Workers) -> Outcome:
    calls = _bind(kernels.renewal, kernels.ageing, terms, workers, {"carries_on": 0})
    return _solve(calls, workers)


def _add_difference(outcome: Outcome, shifted: Outcome) -> None:
    """Counts the error of the downtime's chances, by what shifting them does to the cost."""
    cost = outcome.values["expected_cost"]
    outcome.error = outcome.error + np.abs(shifted.values["expected_cost"] - cost)
    inexact = np.logical_not(outcome.error <= DEFAULT_TOLERANCE * np.abs(cost))
    outcome.status = np.maximum(outcome.status, inexact * Status.INEXACT)


KOLMOGOROV = Model("kolmogorov", features.KOLMOGOROV, kolmogorov, _suits_steps)
STIFF_LAPLACE = Model("laplace", features.LAPLACE, _laplace, _is_stiff)
LAPLACE = Model("laplace", features.LAPLACE, _laplace, _suits_transform)
RENEWAL = Model("renewal", features.RENEWAL, _renewal, _suits_renewals, slow=True)
