"""A unit's chances at an age, where its modes fall into groups with independent counts.

Under minimal repair, modes that share neither a visit nor a limit fail independently. So only each
group's own tallies c are listed: its counts against its limits, and its number of visits where
downtime adds up. The work grows with the sum of the groups' sizes, and not with their product.

1. A cluster is the modes that `induces` ties together, and a kind k says which of its defective
   modes a unit has. The visits of a kind are Poisson, so their tally is compound Poisson, and
   follows Panjer's (1981) recursion. A move w is the visits that change a tally in the same way.

       own[k, c + w] += own[k, c] mean[w] (size[c + w] - size[c]) / size[c + w]

2. A cluster is the mixture of its kinds, and a group the convolution of its clusters. That gives
   joint[k, c], the chance of a kind together with its group's tally.

3. Total downtime couples the groups only through their numbers of visits n. So others[g, n], the
   chance that the rest of the unit passes too, is a product of short polynomials.

       in_service = sum over the kinds of any one cluster, and c, of joint[k, c] others[g, n[c]]

The caller lists the groups, kinds, tallies and moves, and which chances each convolution pairs.
"""

from dataclasses import dataclass
from functools import cache

import sympy as sp

from ..codegen.declare import (
    Array,
    Cells,
    Column,
    IndexArray,
    Range,
    Recurrence,
    Size,
    Table,
    greater,
    indices,
    lesser,
    named,
    product_over,
    sum_over,
    tabulate,
    tabulate_together,
    when,
)
from .terms import (
    extension_cost_step,
    extension_repair_cost,
    in_time,
    lifetimes,
    long_repair_cost,
    m,
    mark,
    marked_lemons,
    modes,
    over_marked,
    overruns,
    own_in_time,
    own_overruns,
    rate,
    repair_cost,
    repair_cost_step,
    ties,
    visit_chance,
    visit_numbers,
)

c, d, e, g, j, k, n, r, u, w, y = indices("c d e g j k n r u w y")
groups, kinds, moves = Size("groups"), Size("group_kinds"), Size("moves")

group_of = IndexArray("group_of", kinds)
degree = IndexArray("degree", groups)  # the most visits that a group can pass, plus 1
is_lead = IndexArray("is_lead", kinds)  # 1 for the kinds of one cluster in each group
first_kinds = Size("first_kinds")  # how many kinds the very first cluster has
defects = Size("defects")  # a kind's run from first_defect to last_defect, which is left out
first_defect, last_defect = IndexArray("first_defect", kinds), IndexArray("last_defect", kinds)
defect_fraction, has_defect = Array("defect_fraction", defects), IndexArray("has_defect", defects)

# A group's tallies are in order of size, from the empty one.
tallies = Size("group_tallies")
first_tally, tally_count = IndexArray("first_tally", kinds), IndexArray("tally_count", kinds)
tally_size, tally_visits = IndexArray("tally_size", tallies), IndexArray("tally_visits", tallies)
first_move, last_move = IndexArray("first_move", kinds), IndexArray("last_move", kinds)
steps = Size("steps")
first_step = IndexArray("first_step", moves)
# By move and tally: 1 if it stays within the limits, and then where it leads. Else it stays put.
step_fits, step_to = IndexArray("step_fits", steps), IndexArray("step_to", steps)
is_counted = IndexArray("is_counted", moves)  # against any limit

# A strike is a visit that a kind can have.
strikes = Size("strikes")
strike_mode, strike_visit, strike_kind, strike_move = (
    IndexArray(f"strike_{name}", strikes) for name in ("mode", "visit", "kind", "move")
)
is_present = IndexArray("is_present", strikes, ties)

# The chances of tallies lie in one list. The first is 1, so that a pair with it is a plain sum.
places, pairs = Size("places"), Size("pairs")
own_at, joint_at = IndexArray("own_at", kinds), IndexArray("joint_at", kinds)
pair_to, pair_left, pair_right = (IndexArray(f"pair_{x}", pairs) for x in ("to", "left", "right"))

# A rise is a mode whose repairs grow dearer, in one kind. A raising is a strike that repairs it.
rises, raisings, rise_places = Size("rises"), Size("raisings"), Size("rise_places")
rise_mode, rise_kind, rise_at = (IndexArray(f"rise_{x}", rises) for x in ("mode", "kind", "at"))
raising_rise = IndexArray("raising_rise", raisings)
raising_strike = IndexArray("raising_strike", raisings)

LARGEST_HAZARD = 10**100  # an infinite one would make NaN of a chance of 0
OUTCOMES = PASSED, OVERRUN, IN_TIME = range(3)  # of the visits so far, and of one more

kind_chance = named(
    "kind_chance",
    product_over(
        [(d, first_defect[k], last_defect[k])],
        when(has_defect[d] > 0, defect_fraction[d], 1 - defect_fraction[d]),
    ),
)
per_hazard = tabulate(
    "strikes_per_hazard",
    [(u, strikes)],
    rate[strike_mode[u], 0]
    * visit_chance(strike_mode[u], strike_visit[u], sp.Lambda(n, is_present[u, n])),
)
PER_REPAIR = {
    "repairs": sp.S.One,
    "repair_cost": repair_cost[n, 0],
    "long_repair_cost": long_repair_cost[n, 0],
    "extension_cost": extension_repair_cost[n, 0],
}
STEPS = {"repair_cost": repair_cost_step, "extension_cost": extension_cost_step}
per_strike = {
    name: tabulate(f"strike_{name}", [(u, strikes)], over_marked(strike_visit[u], sp.Lambda(n, x)))
    for name, x in PER_REPAIR.items()
}
# Without a limit on total downtime, every visit has one chance to pass, and that thins them.
thinning = named("thinning", when(visit_numbers > 1, 1, in_time[0]))
passing_per_hazard = tabulate(
    "passing_per_hazard", [(u, strikes)], per_hazard[u] * own_in_time[strike_mode[u]] * thinning
)
passes = tabulate("passes", [(n, visit_numbers)], product_over([(j, n)], in_time[j]))


def _step(name: str, rise: sp.Expr) -> sp.Expr:
    return mark[rise_mode[rise]] * STEPS[name][rise_mode[rise]]


def _tallies_of(kind: sp.Expr) -> Range:
    return c, tally_count[kind]


def _moves_of(kind: sp.Expr) -> Range:
    return w, first_move[kind], last_move[kind]


def _after(move: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Whether a move from the tally c stays within the limits, and if so where it leads."""
    return step_fits[first_step[move] + c], step_to[first_step[move] + c]


def _cumulative_hazards(age: sp.Expr) -> tuple[Column, Column]:
    H, h = tabulate_together(
        [(m, modes)],
        cumulative_hazards=lesser(lifetimes.cumulative_hazard(m, age), LARGEST_HAZARD),
        hazards=lifetimes.hazard(m, age),
    )
    return H, h


def _tally_chances(H: Column) -> Recurrence:
    # Besides the visits that pass and count, one that runs over ends the unit too.
    ending = per_hazard[u] - (1 - is_counted[strike_move[u]]) * passing_per_hazard[u]
    mean, ends = (
        Table(name, (moves,), [Cells([(u, strikes)], {(strike_move[u],): x * H[strike_mode[u]]})])
        for name, x in (("mean_moves", passing_per_hazard[u]), ("mean_changes", ending))
    )
    chance = Array("chance", places)
    no_visit = sp.exp(-sum_over([_moves_of(k)], ends[w]))
    _, after = _after(w)
    size, next_size = (tally_size[first_tally[k] + tally] for tally in (c, after))
    share = (next_size - size) / greater(next_size, 1)
    return Recurrence(
        chance,
        [
            Cells([], {(0,): 1}),
            Cells([(k, kinds)], {(own_at[k],): kind_chance * no_visit}),
            Cells(
                [(k, kinds), _tallies_of(k), _moves_of(k)],
                {(own_at[k] + after,): chance[own_at[k] + c] * mean[w] * share},
            ),
            Cells([(e, pairs)], {(pair_to[e],): chance[pair_left[e]] * chance[pair_right[e]]}),
        ],
    )


def _other_groups(visits: Table) -> Table:
    """others[g, n, outcome], from the chance that each group is within its limits with n visits."""
    each = [(n, degree[g]), (j, visit_numbers - n)]
    earlier = Array("earlier_groups", groups + 1, visit_numbers)
    forward = Cells([(g, groups), *each], {(g + 1, j + n): earlier[g, j] * visits[g, n]})
    before = Recurrence(earlier, [Cells([], {(0, 0): 1}), forward])

    # Row r holds the last r groups, after j visits of those before them.
    later, back = Array("later_groups", groups + 1, visit_numbers, 3), groups - 1 - r
    last = {PASSED: 1, OVERRUN: overruns[j], IN_TIME: in_time[j]}
    after = Recurrence(
        later,
        [
            Cells([(j, visit_numbers)], {(0, j, x): passes[j] * last[x] for x in OUTCOMES}),
            Cells(
                [(r, groups), (n, degree[back]), each[1]],
                {(r + 1, j, x): visits[back, n] * later[r, j + n, x] for x in OUTCOMES},
            ),
        ],
    )
    both = {(g, n, x): before[g, j] * after[groups - 1 - g, j + n, x] for x in OUTCOMES}
    return Table("others", (groups, visit_numbers, 3), [Cells([(g, groups), *each], both)])


@dataclass(frozen=True)
class Unit:
    """The tables of one age, within the lemon period."""

    H: Column
    h: Column
    chance: Table
    others: Table
    earlier_repairs: Table  # of a rise, as a mean times the chance of each tally

    def passing(self, kind: sp.Expr, outcome: int = PASSED) -> sp.Expr:
        """The chance that all else passes, given a kind's group has the tally c."""
        return self.others[group_of[kind], tally_visits[first_tally[kind] + c], outcome]

    def alive(self, kind: sp.Expr) -> sp.Expr:
        """The chance that a unit is of a kind, and in service."""
        return sum_over([_tallies_of(kind)], self.chance[joint_at[kind] + c] * self.passing(kind))

    @property
    def in_service(self) -> sp.Expr:
        return sum_over([(k, first_kinds)], self.alive(k))


def unit_at(age: sp.Expr) -> Unit:
    H, h = _cumulative_hazards(age)
    chance = _tally_chances(H)
    by_visits = {
        (group_of[k], tally_visits[first_tally[k] + c]): is_lead[k] * chance[joint_at[k] + c]
    }
    visits = Table(
        "group_visits", (groups, visit_numbers), [Cells([(k, kinds), _tallies_of(k)], by_visits)]
    )
    # For Poisson counts, E[N f(tally)] = mean E[f(tally with one more such visit)].
    strike, kind = raising_strike[y], rise_kind[raising_rise[y]]
    fits, after = _after(strike_move[strike])
    mean = passing_per_hazard[strike] * H[strike_mode[strike]]
    one_more = {(rise_at[raising_rise[y]] + after,): fits * mean * chance[joint_at[kind] + c]}
    counted = Cells([(y, raisings), _tallies_of(kind)], one_more)
    earlier = Table("earlier_repairs", (rise_places,), [counted])
    return Unit(H, h, chance, _other_groups(visits), earlier)


def rates_at(age: sp.Expr) -> dict[str, sp.Expr]:
    """The chance that a unit is no lemon yet, and its rates of lemons, repairs and their costs."""
    unit = unit_at(age)
    fits, _ = _after(w)
    here = unit.chance[joint_at[k] + c]
    outcomes = {
        (w, PASSED): here * (1 - fits) * unit.passing(k),
        (w, OVERRUN): here * fits * unit.passing(k, OVERRUN),
        (w, IN_TIME): here * fits * unit.passing(k, IN_TIME),
    }
    cells = Cells([(k, kinds), _moves_of(k), _tallies_of(k)], outcomes)
    by_move = Table("verdicts", (moves, 3), [cells], columns=["too_many", "too_long", "repaired"])
    too_many, too_long, repaired = (by_move[strike_move[u], x] for x in OUTCOMES)
    too_long += own_overruns[strike_mode[u]] * repaired
    repaired *= own_in_time[strike_mode[u]]

    def over_strikes(amount: sp.Expr) -> sp.Expr:
        return sum_over([(u, strikes)], per_hazard[u] * unit.h[strike_mode[u]] * amount)

    strike, rise = raising_strike[y], raising_rise[y]
    so_far = unit.earlier_repairs[rise_at[rise] + c] * unit.passing(rise_kind[rise], IN_TIME)
    dearer = sum_over([_tallies_of(rise_kind[rise])], _after(strike_move[strike])[0] * so_far)
    dearer *= per_hazard[strike] * own_in_time[strike_mode[strike]] * unit.h[strike_mode[strike]]
    dearer *= _step("repair_cost", rise)
    rates = {
        "in_service": unit.in_service,
        "all_lemons": over_strikes(too_many + too_long),
        "lemons": over_strikes(marked_lemons(strike_mode[u], too_many, too_long, repaired)),
        "repairs": over_strikes(repaired * per_strike["repairs"][u]),
        "repair_cost": over_strikes(repaired * per_strike["repair_cost"][u])
        + sum_over([(y, raisings)], dearer),
        "long_repair_cost": over_strikes(too_long * per_strike["long_repair_cost"][u]),
    }
    return {
        name: named(name if name == "in_service" else f"{name}_rate", value, age)
        for name, value in rates.items()
    }


@dataclass(frozen=True)
class Survivors:
    """The units that outlast the lemon period. From then on each failure is simply repaired."""

    period: sp.Expr
    share: sp.Expr
    H: Column
    alive: Table  # by kind
    earlier_repairs: Table  # by rise

    def total(self, name: str, age: sp.Expr) -> sp.Expr:
        """One of `PER_REPAIR`, from the end of the period to a later age."""
        if age == self.period:
            return sp.S.Zero
        means, repairs = _since(self.H, age)
        plain = sum_over(
            [(u, strikes)], self.alive[strike_kind[u]] * per_strike[name][u] * means[u]
        )
        if name not in STEPS:
            return plain
        # A Poisson number N of new repairs has E[N (N - 1) / 2] = mean**2 / 2 pairs.
        dearer = repairs[r] * (self.earlier_repairs[r] + self.alive[rise_kind[r]] * repairs[r] / 2)
        return plain + sum_over([(r, rises)], _step(name, r) * dearer)

    def rate(self, name: str, age: sp.Expr) -> sp.Expr:
        """The slope of that total."""

        def striking(strike: sp.Expr) -> sp.Expr:
            return per_hazard[strike] * lifetimes.hazard(strike_mode[strike], age)

        alive = self.alive[strike_kind[u]]
        plain = sum_over([(u, strikes)], alive * per_strike[name][u] * striking(u))
        if name not in STEPS:
            return plain
        rise, (_, repairs) = raising_rise[y], _since(self.H, age)
        so_far = self.earlier_repairs[rise] + self.alive[rise_kind[rise]] * repairs[rise]
        dearer = _step(name, rise) * so_far * striking(raising_strike[y])
        return plain + sum_over([(y, raisings)], dearer)


@cache
def _since(before: Column, age: sp.Expr) -> tuple[Table, Table]:
    """The mean numbers of each strike, and of each rise's repairs."""
    now, then = lifetimes.cumulative_hazard(strike_mode[u], age), before[strike_mode[u]]
    more = when(then < LARGEST_HAZARD, now - then)  # or else no unit with the mode is left
    means = tabulate("new_strikes", [(u, strikes)], per_hazard[u] * more)
    cells = Cells([(y, raisings)], {(raising_rise[y],): means[raising_strike[y]]})
    return means, Table("new_repairs", (rises,), [cells])


def survivors_of(period: sp.Expr) -> Survivors:
    unit = unit_at(period)
    counts = unit.earlier_repairs[rise_at[r] + c] * unit.passing(rise_kind[r])
    return Survivors(
        period,
        named("outlasts_period", unit.in_service),
        unit.H,
        tabulate("alive", [(k, kinds)], unit.alive(k)),
        tabulate("repairs_in_period", [(r, rises)], sum_over([_tallies_of(rise_kind[r])], counts)),
    )
