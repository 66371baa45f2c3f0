"""The equations of groups.py, laid out in flat arrays so that one kernel serves every product.

groups.py defines a group, a cluster, a kind, a tally and a move. The caller lists all of these, and
the pairs of chances that each convolution multiplies. From those tables, `rates_at` gives a unit's
rates of lemons and repairs at an age, and `survivors_of` gives the later costs of the units that
outlast the lemon period.

A *claim type* is one visit that a unit of one kind can have. A *stepped mode* is a mode whose cost
rises with each repair, in one kind of unit.

The main indices are g for a group, k for a kind, c for a tally, w for a move, u for a claim type, r
for a stepped mode, and y for a pair of a stepped mode and a claim type that repairs it.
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
    indices,
    lesser,
    named,
    product_over,
    sum_over,
    tabulate,
    tabulate_together,
    when,
)
from .groups import no_visit, panjer_term, together
from .lifetimes import Lifetimes
from .terms import (
    VERDICT_MARKS,
    extension_cost_step,
    extension_repair_cost,
    fails,
    in_time,
    lifetimes,
    long_repair_cost,
    m,
    mark,
    mode_in_time,
    mode_overruns,
    modes,
    over_marked,
    overruns,
    rate,
    repair_cost,
    repair_cost_step,
    tied,
    ties,
    visit_chance,
    visit_numbers,
)

c, d, e, g, j, k, n, r, u, w, y = indices("c d e g j k n r u w y")
one_mode = indices("one_mode")
groups, kinds, moves = Size("groups"), Size("group_kinds"), Size("moves")

group_of = IndexArray("group_of", kinds)
# One more than the most visits that a group can have without making a lemon.
degree = IndexArray("degree", groups)
# 1 for the kinds of the first cluster in each group. Their chances add up to the group's.
is_lead = IndexArray("is_lead", kinds)
first_kinds = Size("first_kinds")  # how many kinds the very first cluster has
# A kind's defective modes run from `first_defect` up to, but not including, `last_defect`.
defects = Size("defects")
first_defect, last_defect = IndexArray("first_defect", kinds), IndexArray("last_defect", kinds)
defect_fraction, has_defect = Array("defect_fraction", defects), IndexArray("has_defect", defects)

# A group's tallies are sorted by size, starting with the empty tally.
tallies = Size("group_tallies")
first_tally, tally_count = IndexArray("first_tally", kinds), IndexArray("tally_count", kinds)
tally_size, tally_visits = IndexArray("tally_size", tallies), IndexArray("tally_visits", tallies)
first_move, last_move = IndexArray("first_move", kinds), IndexArray("last_move", kinds)
steps = Size("steps")
first_step = IndexArray("first_step", moves)
# A step is one move from one tally. `step_fits` is 1 if the step stays within the limits. `step_to`
# is then the next tally, and is otherwise the same tally.
step_fits, step_to = IndexArray("step_fits", steps), IndexArray("step_to", steps)
# 1 if a move counts against any limit.
is_counted = IndexArray("is_counted", moves)

# Each claim type has a causing mode, a visit, a kind of unit and a move.
claim_types = Size("claim_types")
claim_type_mode, claim_type_visit, claim_type_kind, claim_type_move = (
    IndexArray(f"claim_type_{name}", claim_types) for name in ("mode", "visit", "kind", "move")
)
# 1 if the kind of unit has each of the modes that are tied to the claim type's visit.
is_present = IndexArray("is_present", claim_types, ties)

# All the chances of tallies lie in one array. A kind's chances start at `kind_at`, and its joint
# chances with the rest of its group at `joint_at`. Each pair adds the product of two entries to a
# third. Entry 0 holds 1, so a pair with that entry is a plain addition.
places, pairs = Size("places"), Size("pairs")
kind_at, joint_at = IndexArray("kind_at", kinds), IndexArray("joint_at", kinds)
pair_to, pair_left, pair_right = (IndexArray(f"pair_{x}", pairs) for x in ("to", "left", "right"))

# Some modes cost more with each repair (`repair_cost_step`). These arrays list those modes, for
# each kind of unit, and the types of claim that repair them.
stepped_modes, stepped_repairs, stepped_places = (
    Size("stepped_modes"),
    Size("stepped_repairs"),
    Size("stepped_places"),
)
stepped_mode, stepped_kind, stepped_at = (
    IndexArray(f"stepped_{x}", stepped_modes) for x in ("mode", "kind", "at")
)
repaired_stepped_mode = IndexArray("repaired_stepped_mode", stepped_repairs)
repairing_claim_type = IndexArray("repairing_claim_type", stepped_repairs)

# Cumulative hazards are capped here, since an infinite one times a chance of 0 would be NaN.
LARGEST_HAZARD = 10**100
# The outcomes of the limits on time: all visits so far passed them; they passed, and one more visit
# would overrun; or they passed, and one more visit would be in time too.
OUTCOMES = PASSED, OVERRUN, IN_TIME = range(3)

# The chance that a unit has exactly the defective modes of the kind k.
kind_chance = named(
    "kind_chance",
    product_over(
        [(d, first_defect[k], last_defect[k])],
        when(has_defect[d] > 0, defect_fraction[d], 1 - defect_fraction[d]),
    ),
)
# The mean number of each claim type, for each unit of its mode's cumulative hazard.
per_hazard = tabulate(
    "claims_per_hazard",
    [(u, claim_types)],
    rate[claim_type_mode[u], 0]
    * visit_chance(claim_type_mode[u], claim_type_visit[u], sp.Lambda(n, is_present[u, n])),
)
# What one repair of the mode n adds to each total.
PER_REPAIR = {
    "repairs": sp.S.One,
    "repair_cost": repair_cost[n, 0],
    "long_repair_cost": long_repair_cost[n, 0],
    "extension_cost": extension_repair_cost[n, 0],
}
# The totals whose cost rises with each repair, and each mode's step in that cost.
STEPS = {"repair_cost": repair_cost_step, "extension_cost": extension_cost_step}
per_claim = {
    name: tabulate(
        f"claim_type_{name}", [(u, claim_types)], over_marked(claim_type_visit[u], sp.Lambda(n, x))
    )
    for name, x in PER_REPAIR.items()
}
# Without a limit on total downtime, every visit has the same chance to end in time, which thins the
# Poisson process of the visits.
thinning = named("thinning", when(visit_numbers > 1, 1, in_time[0]))
passing_per_hazard = tabulate(
    "passing_per_hazard",
    [(u, claim_types)],
    per_hazard[u] * mode_in_time[claim_type_mode[u]] * thinning,
)
# The chance that the first n visits all pass the limits on time.
passes = tabulate("passes", [(n, visit_numbers)], product_over([(j, n)], in_time[j]))


@dataclass(frozen=True)
class Marked:
    """Adds up the claims of all the modes, each weighted by its mode's `mark`."""

    def total(self, over: list[Range], mode: sp.Expr, amount: sp.Expr) -> sp.Expr:
        """Returns the sum of an amount over some ranges, where each term belongs to `mode`."""
        return sum_over(over, mark[mode] * amount)

    def of_repairs(self, name: str, claim_counts: sp.Expr) -> sp.Expr:
        """Returns the total `name` of `PER_REPAIR`, given the count of each claim type u."""
        return sum_over([(u, claim_types)], claim_counts * per_claim[name][u])


@dataclass(frozen=True)
class OfOneMode(Marked):
    """Adds up only the claims of the mode `one_mode`, from one table of every mode's total."""

    def total(self, over: list[Range], mode: sp.Expr, amount: sp.Expr) -> sp.Expr:
        return Table("by_mode", (modes,), [Cells(over, {(mode,): amount})])[one_mode]

    def of_repairs(self, name: str, claim_counts: sp.Expr) -> sp.Expr:
        mode, has_failed = tied[claim_type_visit[u], n], fails[claim_type_visit[u], n]
        amount = claim_counts * has_failed * PER_REPAIR[name].xreplace({n: mode})
        return self.total([(u, claim_types), (n, ties)], mode, amount)


MARKED = Marked()


def _tallies_of(kind: sp.Expr) -> Range:
    """Returns the range of the index c over the tallies of a kind's group."""
    return c, tally_count[kind]


def _moves_of(kind: sp.Expr) -> Range:
    """Returns the range of the index w over a kind's moves."""
    return w, first_move[kind], last_move[kind]


def _after(move: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Returns 1 if a move from the tally c stays within the limits (else 0), and the next tally."""
    return step_fits[first_step[move] + c], step_to[first_step[move] + c]


def _cumulative_hazards(age: sp.Expr, lives: Lifetimes) -> tuple[Column, Column]:
    """Returns each mode's cumulative hazard, capped at `LARGEST_HAZARD`, and hazard at an age."""
    H, h = tabulate_together(
        [(m, modes)],
        cumulative_hazards=lesser(lives.cumulative_hazard(m, age), LARGEST_HAZARD),
        hazards=lives.hazard(m, age),
    )
    return H, h


def _tally_chances(H: Column) -> Recurrence:
    """Returns the array of all the tallies' chances, given each mode's cumulative hazard.

    Panjer's recursion fills in each kind's chances. The listed pairs then mix the kinds, and
    convolve the clusters.
    """
    # A tally stays empty only if no visit counts against a limit, and none overruns.
    ending = per_hazard[u] - (1 - is_counted[claim_type_move[u]]) * passing_per_hazard[u]
    mean, ends = (
        Table(
            name,
            (moves,),
            [Cells([(u, claim_types)], {(claim_type_move[u],): x * H[claim_type_mode[u]]})],
        )
        for name, x in (("mean_moves", passing_per_hazard[u]), ("mean_changes", ending))
    )
    chance = Array("chance", places)
    _, after = _after(w)
    size, next_size = (tally_size[first_tally[k] + tally] for tally in (c, after))
    return Recurrence(
        chance,
        [
            Cells([], {(0,): 1}),
            Cells(
                [(k, kinds)],
                {(kind_at[k],): no_visit(kind_chance, sum_over([_moves_of(k)], ends[w]))},
            ),
            Cells(
                [(k, kinds), _tallies_of(k), _moves_of(k)],
                {
                    (kind_at[k] + after,): panjer_term(
                        chance[kind_at[k] + c], mean[w], size, next_size
                    )
                },
            ),
            Cells(
                [(e, pairs)], {(pair_to[e],): together(chance[pair_left[e]], chance[pair_right[e]])}
            ),
        ],
    )


def _other_groups(visits: Table) -> Table:
    """Returns the table others[g, n, outcome] of groups.py, for each of the `OUTCOMES`.

    `visits[g, n]` is the chance that the group g is within its limits and has had n visits. The
    groups before g and the groups after g are each convolved once, for all g together.
    """
    visit_ranges = [(n, degree[g]), (j, visit_numbers - n)]
    earlier = Array("earlier_groups", groups + 1, visit_numbers)
    forward = Cells([(g, groups), *visit_ranges], {(g + 1, j + n): earlier[g, j] * visits[g, n]})
    before = Recurrence(earlier, [Cells([], {(0, 0): 1}), forward])

    # Row r of `later` covers the last r groups, given j visits in the groups before them.
    later, back = Array("later_groups", groups + 1, visit_numbers, 3), groups - 1 - r
    last = {PASSED: 1, OVERRUN: overruns[j], IN_TIME: in_time[j]}
    after = Recurrence(
        later,
        [
            Cells([(j, visit_numbers)], {(0, j, x): passes[j] * last[x] for x in OUTCOMES}),
            Cells(
                [(r, groups), (n, degree[back]), visit_ranges[1]],
                {(r + 1, j, x): visits[back, n] * later[r, j + n, x] for x in OUTCOMES},
            ),
        ],
    )
    terms = {(g, n, x): before[g, j] * after[groups - 1 - g, j + n, x] for x in OUTCOMES}
    return Table("others", (groups, visit_numbers, 3), [Cells([(g, groups), *visit_ranges], terms)])


@dataclass(frozen=True)
class Unit:
    """The tables that describe a unit at one age within the lemon period.

    `H` and `h` hold each mode's cumulative hazard and hazard. `chance` holds the chances of the
    tallies, and `others` is the table of groups.py. For each stepped mode and tally,
    `earlier_repairs` holds the mean number of the mode's repairs times the chance of the tally.
    """

    H: Column
    h: Column
    chance: Table
    others: Table
    earlier_repairs: Table

    def passing(self, kind: sp.Expr, outcome: int = PASSED) -> sp.Expr:
        """Returns the chance that the other groups pass their limits and the visits have `outcome`.

        The chance is conditional on the tally c in the group of `kind`.
        """
        return self.others[group_of[kind], tally_visits[first_tally[kind] + c], outcome]

    def alive(self, kind: sp.Expr) -> sp.Expr:
        """Returns the chance that a unit is of a kind, and is still in service."""
        return sum_over(
            [_tallies_of(kind)], together(self.chance[joint_at[kind] + c], self.passing(kind))
        )

    @property
    def in_service(self) -> sp.Expr:
        """The chance that the unit is no lemon yet."""
        return sum_over([(k, first_kinds)], self.alive(k))


def unit_at(age: sp.Expr, lives: Lifetimes) -> Unit:
    """Returns a unit's tables at an age within the lemon period, from its modes' lifetimes."""
    H, h = _cumulative_hazards(age, lives)
    chance = _tally_chances(H)
    by_visits = {
        (group_of[k], tally_visits[first_tally[k] + c]): is_lead[k] * chance[joint_at[k] + c]
    }
    visits = Table(
        "group_visits", (groups, visit_numbers), [Cells([(k, kinds), _tallies_of(k)], by_visits)]
    )
    # For Poisson counts, E[N f(tally)] = mean E[f(tally with one more such visit)].
    claim_type, kind = repairing_claim_type[y], stepped_kind[repaired_stepped_mode[y]]
    fits, after = _after(claim_type_move[claim_type])
    mean = passing_per_hazard[claim_type] * H[claim_type_mode[claim_type]]
    one_more = {
        (stepped_at[repaired_stepped_mode[y]] + after,): fits * mean * chance[joint_at[kind] + c]
    }
    counted = Cells([(y, stepped_repairs), _tallies_of(kind)], one_more)
    earlier = Table("earlier_repairs", (stepped_places,), [counted])
    return Unit(H, h, chance, _other_groups(visits), earlier)


def rates_at(
    age: sp.Expr, lives: Lifetimes = lifetimes, counted: Marked = MARKED
) -> dict[str, sp.Expr]:
    """Returns the chance that a unit is no lemon yet, and its rates of claims and their costs.

    `counted` says whose claims are added up. The rate "all_lemons" ignores it, and counts every
    lemon.
    """
    unit = unit_at(age, lives)
    fits, _ = _after(w)
    here = unit.chance[joint_at[k] + c]
    outcomes = {
        (w, PASSED): here * (1 - fits) * unit.passing(k),
        (w, OVERRUN): here * fits * unit.passing(k, OVERRUN),
        (w, IN_TIME): here * fits * unit.passing(k, IN_TIME),
    }
    cells = Cells([(k, kinds), _moves_of(k), _tallies_of(k)], outcomes)
    by_move = Table("verdicts", (moves, 3), [cells], columns=["too_many", "too_long", "repaired"])
    too_many, too_long, repaired = (by_move[claim_type_move[u], x] for x in OUTCOMES)
    too_long += mode_overruns[claim_type_mode[u]] * repaired
    repaired *= mode_in_time[claim_type_mode[u]]
    claim_rate = per_hazard[u] * unit.h[claim_type_mode[u]]
    claim_type, stepped = repairing_claim_type[y], repaired_stepped_mode[y]
    earlier_repairs = unit.earlier_repairs[stepped_at[stepped] + c] * unit.passing(
        stepped_kind[stepped], IN_TIME
    )
    step_cost = sum_over(
        [_tallies_of(stepped_kind[stepped])],
        _after(claim_type_move[claim_type])[0] * earlier_repairs,
    )
    step_cost *= (
        per_hazard[claim_type]
        * mode_in_time[claim_type_mode[claim_type]]
        * unit.h[claim_type_mode[claim_type]]
    )
    step_cost = counted.total(
        [(y, stepped_repairs)],
        stepped_mode[stepped],
        repair_cost_step[stepped_mode[stepped]] * step_cost,
    )
    verdicts = zip(VERDICT_MARKS, (too_many, too_long, repaired), strict=True)
    lemons = claim_rate * sum(weight * chance for weight, chance in verdicts)
    rates = {
        "in_service": unit.in_service,
        "all_lemons": sum_over([(u, claim_types)], claim_rate * (too_many + too_long)),
        "lemons": counted.total([(u, claim_types)], claim_type_mode[u], lemons),
        "repairs": counted.of_repairs("repairs", claim_rate * repaired),
        "repair_cost": counted.of_repairs("repair_cost", claim_rate * repaired)
        + named("rising_cost_rate", step_cost, age),
        "long_repair_cost": counted.of_repairs("long_repair_cost", claim_rate * too_long),
    }
    return {
        name: named(name if name == "in_service" else f"{name}_rate", value, age)
        for name, value in rates.items()
    }


@dataclass(frozen=True)
class TabulatedSurvivors:
    """The units that outlast the lemon period. From then on each failure is simply repaired."""

    period: sp.Expr
    share: sp.Expr  # the chance that a unit outlasts the period
    H: Column  # each mode's cumulative hazard at the end of the period
    alive: Table  # the chance that a unit is of each kind and outlasts the period
    # The mean number of repairs within the period, counted only in survivors, by stepped mode.
    earlier_repairs: Table
    lives: Lifetimes
    counted: Marked

    def total(self, name: str, age: sp.Expr) -> sp.Expr:
        """Returns the total `name` of `PER_REPAIR`, from the end of the period to a later age."""
        if age == self.period:
            return sp.S.Zero
        means, repairs = _since(self.H, age, self.lives)
        base_total = self.counted.of_repairs(name, self.alive[claim_type_kind[u]] * means[u])
        if name not in STEPS:
            return base_total
        # A Poisson number N of new repairs has E[N (N - 1) / 2] = mean**2 / 2 pairs.
        steps_paid = repairs[r] * (
            self.earlier_repairs[r] + self.alive[stepped_kind[r]] * repairs[r] / 2
        )
        return base_total + self.counted.total(
            [(r, stepped_modes)], stepped_mode[r], STEPS[name][stepped_mode[r]] * steps_paid
        )

    def rate(self, name: str, age: sp.Expr) -> sp.Expr:
        """Returns the derivative of `total` in the age."""

        def claim_rate(claim_type: sp.Expr) -> sp.Expr:
            return per_hazard[claim_type] * self.lives.hazard(claim_type_mode[claim_type], age)

        base_rate = self.counted.of_repairs(name, self.alive[claim_type_kind[u]] * claim_rate(u))
        if name not in STEPS:
            return base_rate
        stepped, (_, repairs) = repaired_stepped_mode[y], _since(self.H, age, self.lives)
        earlier_repairs = (
            self.earlier_repairs[stepped] + self.alive[stepped_kind[stepped]] * repairs[stepped]
        )
        step_cost = (
            STEPS[name][stepped_mode[stepped]]
            * earlier_repairs
            * claim_rate(repairing_claim_type[y])
        )
        return base_rate + self.counted.total(
            [(y, stepped_repairs)], stepped_mode[stepped], step_cost
        )


@cache
def _since(before: Column, age: sp.Expr, lives: Lifetimes) -> tuple[Table, Table]:
    """Returns the mean numbers of each claim type and each stepped mode's repairs since an age.

    `before` holds the modes' cumulative hazards at that earlier age, and the count ends at `age`.
    """
    now, then = lives.cumulative_hazard(claim_type_mode[u], age), before[claim_type_mode[u]]
    # If the hazard had reached its cap, no unit with this mode is left to make claims.
    hazard_gained = when(then < LARGEST_HAZARD, now - then)
    means = tabulate("new_claims", [(u, claim_types)], per_hazard[u] * hazard_gained)
    cells = Cells(
        [(y, stepped_repairs)], {(repaired_stepped_mode[y],): means[repairing_claim_type[y]]}
    )
    return means, Table("new_repairs", (stepped_modes,), [cells])


def survivors_of(
    period: sp.Expr, lives: Lifetimes = lifetimes, counted: Marked = MARKED
) -> TabulatedSurvivors:
    """Returns the tables of the units that are still in service at the end of a lemon period."""
    unit = unit_at(period, lives)
    counts = unit.earlier_repairs[stepped_at[r] + c] * unit.passing(stepped_kind[r])
    return TabulatedSurvivors(
        period,
        named("outlasts_period", unit.in_service),
        unit.H,
        tabulate("alive", [(k, kinds)], unit.alive(k)),
        tabulate(
            "repairs_in_period",
            [(r, stepped_modes)],
            sum_over([_tallies_of(stepped_kind[r])], counts),
        ),
        lives,
        counted,
    )
