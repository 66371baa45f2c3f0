"""The symbols that the models share, and how a reward is weighted in time.

Under pro rata the manufacturer bears a share that falls in a line, after any free period
(Wang et al. 2018, equations 14 and 22). Money is discounted to the sale.

    share(t) = min(1, (length - t) / (length - free_period))
    discount(t) = exp(-discount_rate t)

A lemon's refund falls with the unit's age: after_offset(t) = max(0, 1 - t / offset_age).

A visit v to the workshop is caused by one mode m, which takes each mode n that is tied to it along
with the chance induces[m, n] (Alifin et al. 2024, theorems 1 to 3).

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
modes_and_one = Size("modes_and_one")  # the length of a list of where each mode's items start

# A mode strikes at `rate[m, i]` times the hazard of its lifetime. A `fraction` of units has it.
lifetimes = Lifetimes("lifetimes", modes)
rate = Array("rate", modes, states)
fraction = Array("fraction", modes)

# A visit is caused by one mode, which may induce others to fail with it.
first_visit = IndexArray("first_visit", modes_and_one)  # those of m end where m + 1 starts
ties = Size("ties")  # the most modes that one visit can involve
tied = IndexArray("tied", visits, ties)  # the cause, and the modes that it may induce
fails = IndexArray("fails", visits, ties)
induces = Array("induces", modes, ties)  # 1 for the cause itself, and 0 in a place to spare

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
refund_chance = sp.Symbol("refund_chance", nonnegative=True)  # that a lemon is refunded
repair_loss = sp.Symbol("repair_loss", nonnegative=True)

offset_age = sp.Symbol("offset_age", positive=True)  # at which a lemon's refund has fallen to 0

# The chances that the next visit runs over a time limit, or does not, by the visits so far.
visit_numbers = Size("visit_numbers")
overruns, in_time = Array("overruns", visit_numbers), Array("in_time", visit_numbers)
# The same for a visit that each mode causes, where the modes have repair times of their own.
mode_overruns, mode_in_time = Array("mode_overruns", modes), Array("mode_in_time", modes)

# To tell where a cost comes from, only some claims count: a repair by the mark of its mode,
# and a unit that leaves by that of the visit's cause. For the whole cost every mark is 1.
mark = Array("mark", modes)
# "lemons" counts the visits over a limit on repairs, over one on time, and within both, by these.
VERDICT_MARKS = sp.symbols("too_many_mark overrun_mark passed_mark", nonnegative=True)

extension_repair_cost = Array("extension_repair_cost", modes, states)
extension_cost_step = Array("extension_cost_step", modes)
extension_repair_loss = sp.Symbol("extension_repair_loss", nonnegative=True)

# The commonest terms get code of their own, in which most integrals are equal or zero.
UNDISCOUNTED = {discount_rate: sp.S.Zero}
PLAIN = UNDISCOUNTED | {free_period: length}

# The manufacturer's share of a replacement or refund falls at this rate, after the free period.
share_slope = named("share_slope", when(free_period < length, 1 / (length - free_period)))


def customer_share(time: sp.Expr) -> sp.Expr:
    falling = (time - free_period) * share_slope
    return named("customer_share", when(time > free_period, falling), time)


def share(time: sp.Expr) -> sp.Expr:
    """The manufacturer's."""
    return named("share", when(time > free_period, (length - time) * share_slope, 1), time)


def after_offset(age: sp.Expr) -> sp.Expr:
    return named("after_offset", when(age < offset_age, 1 - age / offset_age), age)


def weights(time: sp.Expr) -> dict[str, Weight]:
    """How each kind of reward counts, at a time since the start of the cover."""
    return {
        "count": Weight(),
        "money": Weight(decay=discount_rate),
        "shared": Weight(share(time), discount_rate),
        "customer": Weight(customer_share(time), discount_rate),
    }


def visits_of(mode: sp.Expr) -> tuple[sp.Symbol, sp.Expr, sp.Expr]:
    return v, first_visit[mode], first_visit[mode + 1]


def visit_chance(cause: sp.Expr, visit: sp.Expr, present: sp.Lambda | None = None) -> sp.Expr:
    """The chance that a failure of `cause` takes exactly the modes of `visit` with it.

    `present(n)` is 1 if the unit has the mode tied[visit, n].
    """
    n = indices("n")
    chance = induces[cause, n] * (present(n) if present else 1)
    as_listed = when(fails[visit, n] > 0, chance, 1 - chance)
    return named("visit_chance", product_over([(n, ties)], as_listed))


def over_failed(visit: sp.Expr, amount: sp.Lambda) -> sp.Expr:
    """The sum of an amount over the modes that fail at a visit."""
    n = indices("n")
    return sum_over([(n, ties)], fails[visit, n] * amount(tied[visit, n]))


def over_marked(visit: sp.Expr, amount: sp.Lambda) -> sp.Expr:
    n = indices("n")
    return over_failed(visit, sp.Lambda(n, mark[n] * amount(n)))


def marked_lemons(cause: sp.Expr, *verdicts: sp.Expr) -> sp.Expr:
    """From the chances of the verdicts of `VERDICT_MARKS`."""
    return mark[cause] * sum(own * x for own, x in zip(VERDICT_MARKS, verdicts, strict=True))


# What a derivative holds fixed, whatever the model.
HELD = dict.fromkeys(
    (overruns, in_time, mode_overruns, mode_in_time, mark, *VERDICT_MARKS), sp.S.Zero
)
