"""A product with every feature, and what happens to it, from the scenario format's wording alone.

It has two states of wear and two modes. Only some units have the second, which can induce the
first. One repair of the first is allowed. A worn unit is replaced while `alpha` is left.
"""

from itertools import product
from typing import NamedTuple

import sympy as sp
from unrolling import arbitrary, entry, unit

from warrantykit.models_symbolic.terms import lemon_period, length
from warrantykit.models_symbolic.unit_life import t

up, down, back, good, alpha, refunded = sp.symbols(
    "up down back good alpha refunded", positive=True
)
defective, induced = sp.symbols("defective induced", positive=True)
OVERRUNS = sp.symbols("overruns:2", positive=True)  # by the repairs of the first mode so far
MODE_OVERRUNS = sp.symbols("mode_overruns:2", positive=True)  # by the cause of the visit
HAZARDS = arbitrary("H"), arbitrary("G")
WEAR = {(0, 1): up, (1, 0): down}

# The order of the times: the lemon period ends, alpha is left, and the warranty ends.
STAGES = {
    "in the lemon period": [lemon_period - t, length - t - alpha, length - t],
    "while replacing": [t - lemon_period, length - t - alpha, length - t],
    "late in the warranty": [t - lemon_period, t + alpha - length, length - t],
    "in the extension": [lemon_period - t, t + alpha - length, t - length],
}


class State(NamedTuple):
    repairs: int  # of the first mode, up to the limit
    has_second: int
    wear: int


STATES = [State(*x) for x in product((0, 1), repeat=3)]
NEW = {
    State(0, has, wear): (defective if has else 1 - defective) * (1 - good if wear else good)
    for has, wear in product((0, 1), repeat=2)
}


def everything(stage, **terms):
    """As the models take it."""
    given = {
        "visits": [[[1, 0]], [[0, 1], [1, 1]]],
        "states": 2,
        "wear": WEAR,
        "routes": [{-1: 1}, {0: back, 1: 1 - back}],
        "rate": [[entry("rate", m, i) for i in range(2)] for m in range(2)],
        "salvage": [entry("salvage", i) for i in range(2)],
        "lifetimes": HAZARDS,
        "start": [good, 1 - good],
        "induces": [[1, 0], [induced, 1]],
        "fraction": [1, defective],
        "kinds": 2,
        "has_mode": [[1, 0], [1, 1]],
        "kind_of": [0, 1, 0, 1],
        "next_tally": [[2, 0, 2], [3, 1, 3], [-1, 2, -1], [-1, 3, -1]],
        "visit_numbers": 2,
        "visit_number": [0, 0, 1, 1],
        "overruns": OVERRUNS,
        "in_time": [1 - x for x in OVERRUNS],
        "mode_overruns": MODE_OVERRUNS,
        "mode_in_time": [1 - x for x in MODE_OVERRUNS],
        "switch_count": 1,
        "switches": [[[sp.oo], [alpha]]] * 3,
        "refund_chance": refunded,
        "lemon_period": lemon_period,
        "positive": STAGES[stage],
    }
    return unit(**given | terms)


class Claim(NamedTuple):
    source: State
    rate: sp.Expr
    failed: tuple[int, ...]  # the cause first
    outcome: str  # repaired, replaced or refunded
    is_lemon: bool = False
    ran_over: bool = False
    target: State | None = None  # after a repair


def claims(stage, refunds_all=False):
    for source in STATES:
        first, second = (
            entry("rate", m, source.wear) * H(t).diff(t) for m, H in enumerate(HAZARDS)
        )
        yield from _visit(stage, refunds_all, source, first, (0,), {source.wear: 1})
        if source.has_second:
            after = {0: back, 1: 1 - back}
            yield from _visit(stage, refunds_all, source, second * (1 - induced), (1,), after)
            yield from _visit(stage, refunds_all, source, second * induced, (1, 0), after)


def _visit(stage, refunds_all, source, rate, failed, after):
    def lemon(rate, ran_over):
        yield Claim(source, rate * refunded, failed, "refunded", True, ran_over)
        yield Claim(source, rate * (1 - refunded), failed, "replaced", True, ran_over)

    protected, repairs = stage == "in the lemon period", source.repairs + (0 in failed)
    if protected and repairs > 1:
        yield from lemon(rate, False)
    elif refunds_all and stage != "in the extension":
        yield Claim(source, rate, failed, "refunded")
    elif source.wear and stage in ("in the lemon period", "while replacing") and not refunds_all:
        yield Claim(source, rate, failed, "replaced")
    else:
        in_time = (1 - OVERRUNS[source.repairs]) * (1 - MODE_OVERRUNS[failed[0]])
        too_long = 1 - in_time if protected else 0
        yield from lemon(rate * too_long, True)
        for wear, chance in after.items():
            target = State(min(repairs, 1), source.has_second, wear)
            yield Claim(source, rate * (1 - too_long) * chance, failed, "repaired", target=target)


def payments(claim, stage):
    """Before any discount or pro-rata share."""
    wear, count = claim.source.wear, len(claim.failed)

    def bill(name):
        return sum(entry(name, mode, wear) for mode in claim.failed)

    if stage == "in the extension":
        loss = sp.Symbol("extension_repair_loss", nonnegative=True) * count
        cost = bill("extension_repair_cost")
        return {"repairs": count, "extension_cost": cost, "extension_losses": loss}
    if claim.outcome == "repaired":
        loss = sp.Symbol("repair_loss", nonnegative=True) * count
        return {"repairs": count, "repair_cost": bill("repair_cost"), "customer_losses": loss}
    paid = {"lemons": int(claim.is_lemon), "salvage": entry("salvage", wear)}
    if claim.ran_over:
        paid["long_repair_cost"] = bill("long_repair_cost")
    if claim.outcome == "refunded":
        return paid | {"refunds": 1, "discounted_refunds": 1, "refund_cost": entry("price", wear)}
    cost, loss = entry("replacement_cost", wear), sp.Symbol("replacement_loss", nonnegative=True)
    return paid | {
        "replacements": 1,
        "replacement_cost": cost,
        "customer_share": cost,
        "customer_losses": loss,
    }


def generator(stage, carries_on, refunds_all=False, factor=lambda claim: 1):
    """Each claim multiplies what it passes on by its `factor`."""
    matrix, at = sp.zeros(len(STATES)), STATES.index
    for source in STATES:
        moved, rate = source._replace(wear=1 - source.wear), WEAR[source.wear, 1 - source.wear]
        matrix[at(source), at(moved)] += rate
        matrix[at(source), at(source)] -= rate
    for claim in claims(stage, refunds_all):
        targets = {claim.target: 1} if claim.target else {}
        if carries_on and claim.outcome == "replaced":
            targets = NEW
        matrix[at(claim.source), at(claim.source)] -= claim.rate
        for target, chance in targets.items():
            matrix[at(claim.source), at(target)] += claim.rate * chance * factor(claim)
    return matrix


def by_state(stage, amount, refunds_all=False):
    """The rate at which each state earns some amount for each claim."""
    column = sp.zeros(len(STATES), 1)
    for claim in claims(stage, refunds_all):
        column[STATES.index(claim.source)] += claim.rate * amount(claim)
    return column
