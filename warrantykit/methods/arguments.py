"""The arguments that the models' kernels share, named as in models_symbolic/terms.py."""

from functools import reduce
from itertools import combinations
from typing import Any, NamedTuple

import numpy as np

from ..codegen.runtime import Curve
from ..scenario.terms import Life, Mode, PerState, Real, Terms, ever

Arguments = dict[str, Any]
UNIT_HAZARD = Life("exponential", {"mean": 1.0})  # a constant rate multiplies this one


class Visit(NamedTuple):
    cause: int
    failed: frozenset[int]


def plug_in(life: Life) -> tuple[Curve, dict[str, Real]]:
    return life.kernels.hazards, life.parameters


def largest(values: Any) -> Real:
    values = list(values)
    return max(values) if {*map(type, values)} == {float} else reduce(np.maximum, values)


def constant_rates(mode: Mode) -> PerState | None:
    """By state, or just one for an exponential life. None if the mode ages."""
    if mode.life and mode.life.family == "exponential":
        return (1 / mode.life.parameters["mean"],)
    return mode.rate


def single_state_life(mode: Mode) -> Life:
    if mode.life:
        return mode.life
    assert mode.rate
    with np.errstate(divide="ignore"):
        return Life("exponential", {"mean": np.divide(1.0, mode.rate[0])})


def visit_count(terms: Terms) -> int:
    return sum(2 ** len(mode.induces) for mode in terms.modes)


def list_visits(terms: Terms) -> list[Visit]:
    """Each mode with each subset of the modes that it may induce."""
    return [
        Visit(cause, frozenset((cause, *induced)))
        for cause, mode in enumerate(terms.modes)
        for size in range(len(mode.induces) + 1)
        for induced in combinations(mode.induces, size)
    ]


def can_replace(terms: Terms) -> bool:
    by_choice = terms.min_remaining is not None or terms.best_rule
    by_law = terms.lemon is not None and ever(terms.lemon.refund_chance < 1)
    return terms.remedy == "replace" or by_choice or by_law


def inherits(terms: Terms) -> bool:
    """Whether a new unit may take over what is left of the warranty."""
    return not terms.renewing and can_replace(terms)


def offsets_refunds(terms: Terms) -> bool:
    return terms.lemon is not None and ever(terms.lemon.offset_age < np.inf)


def has_free_period(terms: Terms) -> bool:
    """Whether pro rata starts part of the way through."""
    return ever((terms.free_period > 0) & (terms.free_period < terms.length))


def shared(terms: Terms) -> Arguments:
    modes = terms.modes
    return {
        "modes": len(modes),
        "states": len(terms.states),
        "renews": int(terms.renewing and can_replace(terms)),
        "length": terms.length,
        "free_period": terms.free_period,
        "discount_rate": terms.discount_rate,
        "refund_chance": terms.lemon.refund_chance if terms.lemon else 0.0,
        "price": terms.price,
        "replacement_cost": terms.replacement_cost,
        "salvage": terms.salvage,
        "repair_loss": terms.repair_loss,
        "replacement_loss": terms.replacement_loss,
        "extension": terms.extension,
        "extension_price": terms.extension_price,
        "extension_repair_loss": terms.extension_repair_loss,
        "fraction": [mode.fraction for mode in modes],
        "repair_cost": [cost for mode in modes for cost in mode.repair_cost],
        "repair_cost_step": [mode.repair_cost_step for mode in modes],
        "long_repair_cost": [cost for mode in modes for cost in mode.long_repair_cost],
        "extension_repair_cost": [cost for mode in modes for cost in mode.extension_repair_cost],
        "extension_cost_step": [mode.extension_cost_step for mode in modes],
    }


def hazards(terms: Terms) -> Arguments:
    """Each mode as a rate for each state, times the hazard of a lifetime."""
    ones = (1.0,) * len(terms.states)
    return {
        "lifetimes": [plug_in(mode.life or UNIT_HAZARD) for mode in terms.modes],
        "rate": [rate for mode in terms.modes for rate in mode.rate or ones],
    }


def visiting(terms: Terms, visits: list[Visit]) -> Arguments:
    modes = range(len(terms.modes))
    causes = [visit.cause for visit in visits]
    return {
        "visits": len(visits),
        "modes_and_one": len(modes) + 1,
        "first_visit": [*map(causes.index, modes), len(visits)],
        "fails": [int(mode in visit.failed) for visit in visits for mode in modes],
        "induces": [
            mode.induces.get(other, float(other == cause))
            for cause, mode in enumerate(terms.modes)
            for other in modes
        ],
    }
