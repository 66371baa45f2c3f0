"""One unit's life as a Kolmogorov system: stepped, inverted, or inside a renewal equation."""

import math
from collections.abc import Callable

import numpy as np

from ..codegen.runtime import DEFAULT_TOLERANCE, Status, Workers
from ..common.kernels import generated
from ..scenario.terms import Real, Terms, ever
from .arguments import (
    Arguments,
    constant_rates,
    has_free_period,
    hazards,
    inherits,
    largest,
    list_visits,
    offsets_refunds,
    shared,
    visit_count,
    visiting,
)
from .outcome import Outcome, run
from .tallies import most_states, tallying
from .time_limits import MOST_VISIT_NUMBERS, time_limits, visit_numbers

MOST_STATES = 200_000
MOST_FLOWS = 20_000_000
MOST_DENSE_STATES = 200  # for a resolvent
MOST_NESTED_STATES = 5_000  # inside a renewal equation, which solves it hundreds of times
STIFF = 3_000  # jumps within the cover, past which a transform beats following them


def _fits(terms: Terms, most: int) -> bool:
    if any(mode.gap_ratio is not None or mode.age_kept is not None for mode in terms.modes):
        return False
    if terms.remedy == "refund" and offsets_refunds(terms):  # the model has one kind of refund
        return False
    numbers = visit_numbers(terms)
    states = most_states(terms, numbers)
    routes = max(sum(map(ever, mode.state_after or (1,))) for mode in terms.modes)
    flows = states * (visit_count(terms) * routes + len(terms.wear) / len(terms.states))
    return numbers <= MOST_VISIT_NUMBERS and states <= most and flows <= MOST_FLOWS


def _ages(terms: Terms) -> bool:
    """Whether a rate, or the amount of a refund, changes with the unit's age."""
    return offsets_refunds(terms) or any(constant_rates(mode) is None for mode in terms.modes)


def _needs_own_clock(terms: Terms) -> bool:
    """Whether a unit's age matters, and not only the time on the warranty."""
    return _ages(terms) or (terms.lemon is not None and ever(terms.lemon.period < terms.length))


def _rule_changes(terms: Terms) -> bool:
    least = terms.min_remaining or ()
    return terms.best_rule or any(ever((x > 0) & (x < math.inf)) for x in least)


def kolmogorov_applies(terms: Terms) -> bool:
    needs_renewals = inherits(terms) and _needs_own_clock(terms)
    return not terms.best_rule and not needs_renewals and _fits(terms, MOST_STATES)


def laplace_applies(terms: Terms) -> bool:
    if _needs_own_clock(terms) or _rule_changes(terms) or has_free_period(terms):
        return False
    return not ever(terms.extension + terms.extension_price > 0) and _fits(terms, MOST_DENSE_STATES)


def is_stiff(terms: Terms) -> bool:
    if _ages(terms) or not ever(_fastest_rate(terms) * terms.length > STIFF * len(terms.states)):
        return False
    return laplace_applies(terms)


def renewal_applies(terms: Terms) -> bool:
    return inherits(terms) and not _rule_changes(terms) and _fits(terms, MOST_NESTED_STATES)


def _fastest_rate(terms: Terms) -> Real:
    leaving = [0.0] * len(terms.states)
    for source, _, rate in terms.wear:
        leaving[source] = leaving[source] + rate
    return largest(leaving) + sum(largest(constant_rates(mode)) for mode in terms.modes)


def describe(terms: Terms, ageing: bool) -> Arguments:
    """The arguments of models_symbolic/unit_life.py that do not depend on the lemon law."""
    states, visits = len(terms.states), list_visits(terms)
    routes = [
        [(to, chance) for to, chance in enumerate(mode.state_after) if ever(chance)]
        if mode.state_after
        else [(-1, 1.0)]
        for mode in terms.modes
    ]
    first_route = [0]
    for own in routes:
        first_route.append(first_route[-1] + len(own))
    starts = [state for state, chance in enumerate(terms.start) if ever(chance)]
    least = (0.0,) * states if terms.remedy == "replace" else terms.min_remaining or ()
    arguments = shared(terms) | visiting(terms, visits)
    if ageing:
        arguments |= hazards(terms)
    else:
        rates = (constant_rates(mode) or () for mode in terms.modes)
        arguments["rate"] = [x for own in rates for x in own * (states // len(own))]
    return arguments | {
        "start": terms.start,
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
        "carries_on": int(inherits(terms)),
        "offset_age": terms.lemon.offset_age if terms.lemon else math.inf,
        "lemon_period": terms.lemon.period if terms.lemon else 0.0,
    }


def solver(kernel_name: str) -> Callable[..., Outcome]:
    """Solves by the kernel "kolmogorov", "laplace" or "renewal"."""

    def solve(terms: Terms, workers: Workers, rule: Arguments | None = None) -> Outcome:
        module = generated("unit_life")
        ageing = _ages(terms) or kernel_name == "renewal"
        forward = module.ageing if ageing else module.constant_rates
        kernel = getattr(module, kernel_name, forward)
        limits = time_limits(terms, workers)
        arguments = describe(terms, ageing) | limits.arguments | (rule or {})
        arguments |= tallying(terms, list_visits(terms), arguments["visit_numbers"])
        if kernel_name == "laplace":
            arguments["fastest_rate"] = _fastest_rate(terms)
        elif kernel_name == "renewal":
            arguments["carries_on"] = 0
        outcome = run(kernel, arguments, workers)
        if limits.shifted:
            _add_difference(outcome, run(kernel, arguments | limits.shifted, workers))
        if terms.lemon and inherits(terms):
            # Only the unit first sold counts towards this one.
            alone = forward if kernel_name == "renewal" else kernel
            first = run(alone, arguments | {"carries_on": 0}, workers)
            outcome.values["lemon_probability"] = first.values["lemon_probability"]
            outcome.status = np.maximum(outcome.status, first.status)
        return outcome

    return solve


def _add_difference(outcome: Outcome, shifted: Outcome) -> None:
    """Counts the error of the downtime's chances, by what shifting them does to the cost."""
    cost = outcome.values["expected_cost"]
    outcome.error = outcome.error + abs(shifted.values["expected_cost"] - cost)
    inexact = ~(outcome.error <= DEFAULT_TOLERANCE * abs(cost))
    outcome.status = np.maximum(outcome.status, inexact * Status.INEXACT)


kolmogorov, laplace, renewal = map(solver, ("kolmogorov", "laplace", "renewal"))
