"""The equations of groups.py, laid out in flat arrays so that one kernel serves every product.

The caller lists the groups, kinds, tallies and moves, and which chances each convolution pairs.
From those tables come a unit's rates of lemons and repairs at an age, and what the units that
outlast the lemon period cost after it.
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

# A claim_type is a visit that a kind can have.
claim_types = Size("claim_types")
claim_type_mode, claim_type_visit, claim_type_kind, claim_type_move = (
    IndexArray(f"claim_type_{name}", claim_types) for name in ("mode", "visit", "kind", "move")
)
is_present = IndexArray("is_present", claim_types, ties)

# The chances of tallies lie in one list. The first is 1, so that a pair with it is a plain sum.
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
    "claims_per_hazard",
    [(u, claim_types)],
    rate[claim_type_mode[u], 0]
    * visit_chance(claim_type_mode[u], claim_type_visit[u], sp.Lambda(n, is_present[u, n])),
)
PER_REPAIR = {
    "repairs": sp.S.One,
    "repair_cost": repair_cost[n, 0],
    "long_repair_cost": long_repair_cost[n, 0],
    "extension_cost": extension_repair_cost[n, 0],
}
STEPS = {"repair_cost": repair_cost_step, "extension_cost": extension_cost_step}
per_claim = {
    name: tabulate(
        f"claim_type_{name}", [(u, claim_types)], over_marked(claim_type_visit[u], sp.Lambda(n, x))
    )
    for name, x in PER_REPAIR.items()
}
# Without a limit on total downtime, every visit has one chance to pass, and that thins them.
thinning = named("thinning", when(visit_numbers > 1, 1, in_time[0]))
passing_per_hazard = tabulate(
    "passing_per_hazard",
    [(u, claim_types)],
    per_hazard[u] * mode_in_time[claim_type_mode[u]] * thinning,
)
passes = tabulate("passes", [(n, visit_numbers)], product_over([(j, n)], in_time[j]))


@dataclass(frozen=True)
class Marked:
    """Counts the claims of all the modes, each by its mark."""

    def total(self, over: list[Range], mode: sp.Expr, amount: sp.Expr) -> sp.Expr:
        """Returns the sum over some ranges of an amount, each term of which belongs to a mode."""
        return sum_over(over, mark[mode] * amount)

    def of_repairs(self, name: str, claim_counts: sp.Expr) -> sp.Expr:
        """Returns one of `PER_REPAIR` in all, from how often each claim_type u is made."""
        return sum_over([(u, claim_types)], claim_counts * per_claim[name][u])


@dataclass(frozen=True)
class OfOneMode(Marked):
    """Counts only the claims of `one_mode`. One table holds the totals of all the modes."""

    def total(self, over: list[Range], mode: sp.Expr, amount: sp.Expr) -> sp.Expr:
        return Table("by_mode", (modes,), [Cells(over, {(mode,): amount})])[one_mode]

    def of_repairs(self, name: str, claim_counts: sp.Expr) -> sp.Expr:
        mode, has_failed = tied[claim_type_visit[u], n], fails[claim_type_visit[u], n]
        amount = claim_counts * has_failed * PER_REPAIR[name].xreplace({n: mode})
        return self.total([(u, claim_types), (n, ties)], mode, amount)


MARKED = Marked()


def _tallies_of(kind: sp.Expr) -> Range:
    return c, tally_count[kind]


def _moves_of(kind: sp.Expr) -> Range:
    return w, first_move[kind], last_move[kind]


def _after(move: sp.Expr) -> tuple[sp.Expr, sp.Expr]:
    """Whether a move from the tally c stays within the limits, and if so where it leads."""
    return step_fits[first_step[move] + c], step_to[first_step[move] + c]


def _cumulative_hazards(age: sp.Expr, lives: Lifetimes) -> tuple[Column, Column]:
    H, h = tabulate_together(
        [(m, modes)],
        cumulative_hazards=lesser(lives.cumulative_hazard(m, age), LARGEST_HAZARD),
        hazards=lives.hazard(m, age),
    )
    return H, h


def _tally_chances(H: Column) -> Recurrence:
    # Besides the visits that pass and count, one that runs over ends the unit too.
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
    earlier_repairs: Table  # of a stepped, as a mean times the chance of each tally

    def passing(self, kind: sp.Expr, outcome: int = PASSED) -> sp.Expr:
        """The chance that all else passes, given a kind's group has the tally c."""
        return self.others[group_of[kind], tally_visits[first_tally[kind] + c], outcome]

    def alive(self, kind: sp.Expr) -> sp.Expr:
        """The chance that a unit is of a kind, and in service."""
        return sum_over(
            [_tallies_of(kind)], together(self.chance[joint_at[kind] + c], self.passing(kind))
        )

    @property
    def in_service(self) -> sp.Expr:
        return sum_over([(k, first_kinds)], self.alive(k))


def unit_at(age: sp.Expr, lives: Lifetimes) -> Unit:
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
    """Returns the chance that a unit is no lemon yet, and its rates of claims and their costs."""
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
    so_far = unit.earlier_repairs[stepped_at[stepped] + c] * unit.passing(
        stepped_kind[stepped], IN_TIME
    )
    dearer = sum_over(
        [_tallies_of(stepped_kind[stepped])], _after(claim_type_move[claim_type])[0] * so_far
    )
    dearer *= (
        per_hazard[claim_type]
        * mode_in_time[claim_type_mode[claim_type]]
        * unit.h[claim_type_mode[claim_type]]
    )
    dearer = counted.total(
        [(y, stepped_repairs)],
        stepped_mode[stepped],
        repair_cost_step[stepped_mode[stepped]] * dearer,
    )
    verdicts = zip(VERDICT_MARKS, (too_many, too_long, repaired), strict=True)
    lemons = claim_rate * sum(weight * chance for weight, chance in verdicts)
    rates = {
        "in_service": unit.in_service,
        "all_lemons": sum_over([(u, claim_types)], claim_rate * (too_many + too_long)),
        "lemons": counted.total([(u, claim_types)], claim_type_mode[u], lemons),
        "repairs": counted.of_repairs("repairs", claim_rate * repaired),
        "repair_cost": counted.of_repairs("repair_cost", claim_rate * repaired)
        + named("rising_cost_rate", dearer, age),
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
    share: sp.Expr
    H: Column
    alive: Table  # by kind
    earlier_repairs: Table  # by stepped
    lives: Lifetimes
    counted: Marked

    def total(self, name: str, age: sp.Expr) -> sp.Expr:
        """One of `PER_REPAIR`, from the end of the period to a later age."""
        if age == self.period:
            return sp.S.Zero
        means, repairs = _since(self.H, age, self.lives)
        plain = self.counted.of_repairs(name, self.alive[claim_type_kind[u]] * means[u])
        if name not in STEPS:
            return plain
        # A Poisson number N of new repairs has E[N (N - 1) / 2] = mean**2 / 2 pairs.
        dearer = repairs[r] * (
            self.earlier_repairs[r] + self.alive[stepped_kind[r]] * repairs[r] / 2
        )
        return plain + self.counted.total(
            [(r, stepped_modes)], stepped_mode[r], STEPS[name][stepped_mode[r]] * dearer
        )

    def rate(self, name: str, age: sp.Expr) -> sp.Expr:
        """The slope of that total."""

        def claim_rate(claim_type: sp.Expr) -> sp.Expr:
            return per_hazard[claim_type] * self.lives.hazard(claim_type_mode[claim_type], age)

        plain = self.counted.of_repairs(name, self.alive[claim_type_kind[u]] * claim_rate(u))
        if name not in STEPS:
            return plain
        stepped, (_, repairs) = repaired_stepped_mode[y], _since(self.H, age, self.lives)
        so_far = (
            self.earlier_repairs[stepped] + self.alive[stepped_kind[stepped]] * repairs[stepped]
        )
        dearer = STEPS[name][stepped_mode[stepped]] * so_far * claim_rate(repairing_claim_type[y])
        return plain + self.counted.total([(y, stepped_repairs)], stepped_mode[stepped], dearer)


@cache
def _since(before: Column, age: sp.Expr, lives: Lifetimes) -> tuple[Table, Table]:
    """The mean numbers of each claim_type, and of each stepped's repairs."""
    now, then = lives.cumulative_hazard(claim_type_mode[u], age), before[claim_type_mode[u]]
    more = when(then < LARGEST_HAZARD, now - then)  # or else no unit with the mode is left
    means = tabulate("new_claims", [(u, claim_types)], per_hazard[u] * more)
    cells = Cells(
        [(y, stepped_repairs)], {(repaired_stepped_mode[y],): means[repairing_claim_type[y]]}
    )
    return means, Table("new_repairs", (stepped_modes,), [cells])


def survivors_of(
    period: sp.Expr, lives: Lifetimes = lifetimes, counted: Marked = MARKED
) -> TabulatedSurvivors:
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
