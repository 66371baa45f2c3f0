"""The symbols that the models share, and the weights by which a reward counts at each time.

Under pro rata the manufacturer bears a share of a replacement or refund. That share falls in a line
after any free period, to 0 at the warranty's `length` (Wang et al. 2018, equations 14 and 22).
Money is discounted to the day of sale. At a time t since the start of the cover:

    share(t) = min(1, (length - t) / (length - free_period))
    discount(t) = exp(-discount_rate t)

A lemon's refund falls with the unit's age t: after_offset(t) = max(0, 1 - t / offset_age).

A visit v to the workshop is caused by the failure of one mode m. Each mode n that is *tied* to m
fails at the same moment with the chance induces[m, n] (Alifin et al. 2024, theorems 1 to 3). So the
chance that a failure of m leads to the visit v is:

    visit_chance[m, v] = product over n of (induces[m, n] if n fails at v, else 1 - induces[m, n])
"""

import sympy as sp

from ..codegen.declare import (
    Array,
    IndexArray,
    Size,
    Weight,
    indices,
    named,
    product_over,
    sum_over,
    when,
)
from .lifetimes import Lifetimes

# Indices: a failure mode, a kind of visit to the workshop, and states of wear.
m, v, i, j = indices("m v i j")
modes, visits, states = Size("modes"), Size("visits"), Size("states")
# modes + 1: the length of an array that says where each mode's items start in a list.
modes_and_one = Size("modes_and_one")

# In the state i, the mode m fails at `rate[m, i]` times the hazard of its lifetime. `fraction` is
# the share of the units that have the mode at all.
lifetimes = Lifetimes("lifetimes", modes)
rate = Array("rate", modes, states)
fraction = Array("fraction", modes)

# The visits of the mode m run from first_visit[m] up to, but not including, first_visit[m + 1].
first_visit = IndexArray("first_visit", modes_and_one)
ties = Size("ties")  # the most modes that one visit can involve
tied = IndexArray("tied", visits, ties)  # the cause, and the modes that it may induce
fails = IndexArray("fails", visits, ties)  # 1 if that tied mode fails at the visit
# `induces` is 1 for the cause itself, and 0 in the unused places of a row.
induces = Array("induces", modes, ties)

repair_cost = Array("repair_cost", modes, states)
repair_cost_step = Array("repair_cost_step", modes)
long_repair_cost = Array("long_repair_cost", modes, states)
replacement_cost = Array("replacement_cost", states)
price = Array("price", states)
salvage = Array("salvage", states)

length = sp.Symbol("length", positive=True)
free_period = sp.Symbol("free_period", nonnegative=True)  # `length` if there is no pro rata
discount_rate = sp.Symbol("discount_rate", nonnegative=True)
lemon_period = sp.Symbol("lemon_period", nonnegative=True)
# The chance that a lemon is refunded rather than replaced.
refund_chance = sp.Symbol("refund_chance", nonnegative=True)
# What the customer loses at each repair.
repair_loss = sp.Symbol("repair_loss", nonnegative=True)

# The age at which a lemon's refund has fallen to 0.
offset_age = sp.Symbol("offset_age", positive=True)

# The chances that the next visit runs over a time limit, or does not, indexed by the number of
# visits so far.
visit_numbers = Size("visit_numbers")
overruns, in_time = Array("overruns", visit_numbers), Array("in_time", visit_numbers)
# The same two chances by the visit's cause, where the modes have repair times of their own.
mode_overruns, mode_in_time = Array("mode_overruns", modes), Array("mode_in_time", modes)

# To break a cost down by cause, each claim is weighted by a *mark*. A repair takes the mark of its
# mode, and a replacement or refund takes the mark of the visit's cause. For the whole cost, every
# mark is 1. The reward "lemons" also weights each visit by its verdict: over a limit on repairs,
# over a limit on time, or within both.
mark = Array("mark", modes)
VERDICT_MARKS = sp.symbols("too_many_mark overrun_mark passed_mark", nonnegative=True)

extension_repair_cost = Array("extension_repair_cost", modes, states)
extension_cost_step = Array("extension_cost_step", modes)
extension_repair_loss = sp.Symbol("extension_repair_loss", nonnegative=True)

# The commonest terms get special code, in which most of the integrals are equal or zero.
UNDISCOUNTED = {discount_rate: sp.S.Zero}
PLAIN = UNDISCOUNTED | {free_period: length}

# The manufacturer's share of a replacement or refund falls at this rate, after the free period.
share_slope = named("share_slope", when(free_period < length, 1 / (length - free_period)))


def customer_share(time: sp.Expr) -> sp.Expr:
    """Returns the customer's pro-rata share of a replacement or refund, at a time in the cover."""
    falling = (time - free_period) * share_slope
    return named("customer_share", when(time > free_period, falling), time)


def share(time: sp.Expr) -> sp.Expr:
    """Returns the manufacturer's pro-rata share of a replacement or refund at a time."""
    return named("share", when(time > free_period, (length - time) * share_slope, 1), time)


def after_offset(age: sp.Expr) -> sp.Expr:
    """Returns the share of a lemon's refund that the usage offset leaves, at a unit's age."""
    return named("after_offset", when(age < offset_age, 1 - age / offset_age), age)


def weights(time: sp.Expr) -> dict[str, Weight]:
    """Returns the weight of each kind of reward, at a time since the start of the cover.

    A "count" has the weight 1, and "money" is discounted. "shared" and "customer" are discounted
    too, and are multiplied by the manufacturer's and the customer's pro-rata share.
    """
    return {
        "count": Weight(),
        "money": Weight(decay=discount_rate),
        "shared": Weight(share(time), discount_rate),
        "customer": Weight(customer_share(time), discount_rate),
    }


def visits_of(mode: sp.Expr) -> tuple[sp.Symbol, sp.Expr, sp.Expr]:
    """Returns the range of the index v over the visits that a mode can cause."""
    return v, first_visit[mode], first_visit[mode + 1]


def visit_chance(cause: sp.Expr, visit: sp.Expr, present: sp.Lambda | None = None) -> sp.Expr:
    """Returns the chance that exactly the modes of `visit` fail, when the mode `cause` fails.

    `present(n)` is 1 if the unit has the mode tied[visit, n]. By default it has every mode.
    """
    n = indices("n")
    chance = induces[cause, n] * (present(n) if present else 1)
    as_listed = when(fails[visit, n] > 0, chance, 1 - chance)
    return named("visit_chance", product_over([(n, ties)], as_listed))


def over_failed(visit: sp.Expr, amount: sp.Lambda) -> sp.Expr:
    """Returns the sum of `amount(mode)` over the modes that fail at a visit."""
    n = indices("n")
    return sum_over([(n, ties)], fails[visit, n] * amount(tied[visit, n]))


def over_marked(visit: sp.Expr, amount: sp.Lambda) -> sp.Expr:
    """Returns the sum of `amount(mode)` over a visit's failed modes, each times its mark."""
    n = indices("n")
    return over_failed(visit, sp.Lambda(n, mark[n] * amount(n)))


def marked_lemons(cause: sp.Expr, *verdicts: sp.Expr) -> sp.Expr:
    """Returns what a visit adds to the reward "lemons", weighted by the marks.

    `verdicts` are the chances of the visit's three verdicts, in the order of `VERDICT_MARKS`.
    """
    return mark[cause] * sum(
        verdict_mark * x for verdict_mark, x in zip(VERDICT_MARKS, verdicts, strict=True)
    )


# The arguments that every model's derivative holds fixed, each with its change of 0.
HELD = dict.fromkeys(
    (overruns, in_time, mode_overruns, mode_in_time, mark, *VERDICT_MARKS), sp.S.Zero
)
