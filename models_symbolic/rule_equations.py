"""The equations of a warranty that is stated as rules, written out for one list of states.

These are the equations of rule_kernels.py, which defines an arrow, a phase, a life and the totals.
Here they are plain SymPy expressions, such as a user's `Model` takes. They are slower to compile,
but a user can read and change them.
"""

from collections.abc import Sequence
from typing import NamedTuple

import sympy as sp

from ..codegen.declare.explicit import kolmogorov, renewal

Totals = dict[str, sp.Expr]


class SymbolicArrow(NamedTuple):
    """One case of a random event, as a transition from one state.

    `rate` is the rate of the transition, and `paying` is the rate at which it pays money. Both are
    functions of the time.
    """

    source: int
    target: int | None  # None if the transition leaves the system
    rate: sp.Expr
    paying: sp.Expr
    # The total that counts the transition, if it leaves: "stopped", "renewed", "restarted" or
    # "cut".
    ending: str | None


def phase(
    arrows: Sequence[SymbolicArrow],
    start: Sequence[sp.Expr],
    time: sp.Symbol,
    duration: sp.Expr,
    weights: dict[str, tuple[str, sp.Expr]],
) -> tuple[list[sp.Expr], Totals]:
    """Returns the chances of the states at the end of a phase, and the totals that it adds.

    `start` holds the states' chances when the phase begins. `weights` maps the name of each total
    to what it adds up ("paid", "length" or an arrow's ending), and to a weight in `time`.
    """
    count = len(start)
    generator = sp.zeros(count, count)
    earning = {name: [sp.S.Zero] * count for name, _ in weights.values()} | {
        "length": [sp.S.One] * count
    }
    for arrow in arrows:
        if arrow.target != arrow.source:
            generator[arrow.source, arrow.source] -= arrow.rate
            if arrow.target is not None:
                generator[arrow.source, arrow.target] += arrow.rate
        for name, rate in (("paid", arrow.paying), (arrow.ending, arrow.rate)):
            if name in earning:
                earning[name][arrow.source] += rate
    rewards = {
        total: [weight * x for x in earning[name]] for total, (name, weight) in weights.items()
    }
    # SymPy would lift a condition on the time out of an integral that stands inside another.
    has_conditions = any(x.has(sp.Piecewise) for row in rewards.values() for x in row)
    if generator.is_zero_matrix and not has_conditions:  # each total is then a plain integral
        rates = {
            k: sum(p * x for p, x in zip(start, row, strict=True)) for k, row in rewards.items()
        }
        return list(start), {k: _integral(sp.S(x), time, duration) for k, x in rates.items()}
    earned = {name: row for name, row in rewards.items() if any(x != 0 for x in row)}
    solution = kolmogorov(generator, start, time, duration, rewards=list(earned.values()))
    totals = dict.fromkeys(rewards, sp.S.Zero) | dict(zip(earned, solution.rewards, strict=True))
    return solution.probabilities, totals


def _integral(rate: sp.Expr, time: sp.Symbol, duration: sp.Expr) -> sp.Expr:
    """Returns the integral of a rate from 0 to `duration`, as a product if the rate is constant."""
    return sp.Integral(rate, (time, 0, duration)) if rate.has(time) else rate * duration


def one_life(
    arrows: Sequence[SymbolicArrow],
    start: Sequence[sp.Expr],
    time: sp.Symbol,
    now: sp.Expr,
    duration: sp.Expr,
    discount_rate: sp.Expr,
) -> tuple[list[sp.Expr], Totals]:
    """Returns the states' final chances and the totals, for a phase with no restarts.

    `now` is the time at which the phase begins, from which its payments are discounted.
    """
    discount, one = sp.exp(-discount_rate * (now + time)), sp.S.One
    weights = {
        "paid": ("paid", discount),
        "stopped_worth": ("stopped", discount),
        "waited": ("length", discount),
    }
    weights |= {name: (name, one) for name in ("length", "stopped", "cut")}
    if discount_rate == 0:
        del weights["stopped_worth"], weights["waited"]
    chances, totals = phase(arrows, start, time, duration, weights)
    faded = totals.pop("stopped_worth", totals["stopped"]) + discount_rate * totals.pop("waited", 0)
    return chances, totals | {"faded": faded}


def many_lives(
    arrows: Sequence[SymbolicArrow],
    count: int,
    time: sp.Symbol,
    until: sp.Expr,
    discount_rate: sp.Expr,
) -> Totals:
    """Returns the totals of one cycle of length `until`, where each restart begins a new life.

    Each total g solves the renewal equation g = reward + g * dF, where F is the distribution of the
    time to a restart. A discounted total obeys the same equation, with both the reward and dF
    discounted. `count` is the number of states, and each life starts in the first.
    """
    age, start = sp.Symbol("lifetime_", positive=True), [sp.S.One, *[sp.S.Zero] * (count - 1)]

    def totals(weight: sp.Expr, *names: str) -> Totals:
        weights = {name: (name, weight) for name in (*names, "restarted")}
        chances, rewards = phase(arrows, start, time, age, weights)
        restarted, rewards["survives"] = rewards.pop("restarted"), sp.Add(*chances)
        return {k: renewal(x, restarted, age, until) if x != 0 else x for k, x in rewards.items()}

    counts = totals(sp.S.One, "length", "stopped", "cut")
    discounted = totals(sp.exp(-discount_rate * time), "paid", "length", "stopped")
    faded = discounted["stopped"] + discount_rate * discounted["length"]
    return counts | {"paid": discounted["paid"], "faded": faded}
