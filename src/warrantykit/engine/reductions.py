"""Terms that are solved through simpler terms: see models_symbolic/reductions.py."""

from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import reduce

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, Arguments, Status
from warrantykit.codegen.runtime.status import NEGLIGIBLE_ERROR
from warrantykit.common.arrays import any_case
from warrantykit.common.keys import MONEY_KEYS, PARTS, RATES
from warrantykit.generated import formulas, usage

from . import frailty
from .features import MARKS, REDUCED, Features, features_of
from .model import Outcome, Solve
from .terms import Terms
from .variants import counting, cut_short, of_first_unit, with_factor

FIRST_UNIT = {"first_age", "first_start"}
# With any of these, a unit's expected cost is not in proportion to its failure rates.
NOT_LINEAR = {
    *("lemon", "min_remaining", "best_rule", "replace_all", "refund_all"),
    *("mode.repair_cost_step", "mode.gap_ratio", "mode.age_kept", "mode.state_after"),
}


@dataclass(frozen=True)
class Reduction:
    reason: str  # for `explain`
    applies: Callable[[Terms, Features], bool]
    simpler: Callable[[Terms], list[Terms]]  # a model must take each of these
    solve: Callable[[Terms, Solve], Outcome]
    solves: int = 1  # of each, roughly


def reduction_for(terms: Terms, used: Features) -> Reduction | None:
    # A customer keeps one usage rate through all the cycles, so they are added up for each apart.
    if (REDUCED.isdisjoint(used) and MARKS.isdisjoint(used)) or (terms.usage and terms.renews):
        return None
    return next((x for x in REDUCTIONS if x.applies(terms, used)), None)


def as_sold(terms: Terms) -> Terms:
    """With a used first unit built into the lifetimes, where no other unit follows it."""
    return of_first_unit(terms) if _can_start_used(terms, features_of(terms)) else terms


def _by_other_terms(
    reason: str, applies: Callable[[Terms, Features], bool], other: Callable[[Terms], Terms]
) -> Reduction:
    return Reduction(reason, applies, lambda x: [other(x)], lambda x, solve: solve(other(x)))


def _finished(outcome: Outcome) -> Outcome:
    """With the cost rates, and held to the tolerance."""
    values = outcome.values
    totals: Arguments = {name: values.get(name, 0.0) for name in usage.rates.arguments}
    values |= usage.rates(**totals, threads=1).values
    cost = values["expected_cost"]
    inexact = np.logical_not(outcome.error <= DEFAULT_TOLERANCE * np.abs(cost) + NEGLIGIBLE_ERROR)
    own = np.where(np.isfinite(cost), inexact * Status.INEXACT, Status.NOT_FINITE)
    return replace(outcome, status=np.maximum(outcome.status, own)[()])


def _followed(first: Outcome, replaced: Outcome, later: Outcome) -> Outcome:
    """`replaced` is that of `counting` the replacements that `later` follows."""
    values, error = dict(first.values), first.error
    for key in later.values.keys() - {"lemon_probability", *RATES}:
        count = "expected_cost" if key in MONEY_KEYS else "replacements"
        found = formulas.followed(
            first=first.values.get(key, 0.0),
            replaced=replaced.values.get(count, 0.0),
            later=later.values[key],
            first_error=first.error,
            replaced_error=replaced.error,
            later_error=later.error,
            threads=1,
        ).values
        values[key], error = found["value"], found["error"] if key == "expected_cost" else error
    status = np.maximum(np.maximum(first.status, replaced.status), later.status)
    return _finished(replace(first, values=values, error=error, status=status))


def _first_and_later(terms: Terms) -> list[Terms]:
    return [replace(terms, one_cycle=True), replace(terms, first_age=0.0, first_start=None)]


def _used_then_new(terms: Terms, solve: Solve) -> Outcome:
    first, later = _first_and_later(terms)
    return _followed(solve(first), solve(counting(first)), solve(later))


def _cycles(terms: Terms, solve: Solve) -> Outcome:
    cycle = solve(one := replace(terms, one_cycle=True))
    if not any_case(terms.frailty):  # a model keeps its digits where renewal is nearly certain
        return _followed(cycle, solve(counting(terms)), cycle)
    replaced = solve(counting(one))
    for key in ("replacements", "expected_cost"):
        chance = np.minimum(replaced.values[key], 1.0)
        found = formulas.renewals(replaced=chance, replaced_error=replaced.error, threads=1).values
        replaced.values[key] = found["value"]
    return _followed(cycle, replace(replaced, error=found["error"]), cycle)


def _in_full(terms: Terms) -> Terms:
    return replace(terms, share_steps=None)


def _steps(terms: Terms, solve: Solve) -> Outcome:
    assert terms.share_steps
    whole = solve(full := _in_full(terms))
    times, shares = zip(*terms.share_steps, strict=True)
    early = [solve(cut_short(full, time)) for time in times]
    values, spared = dict(whole.values), {}
    for key in ("replacement_cost", "refund_cost"):
        costs = [x.values.get(key, 0.0) for x in early]
        found = formulas.stepped(steps=len(times), step_share=shares, cost_until=costs, threads=1)
        values[key] = found.values["value"]
        spared[key] = whole.values.get(key, 0.0) - values[key]
    values["expected_cost"] = sum(values.get(key, 0.0) for key in PARTS)
    values["customer_cost"] = values.get("customer_cost", 0.0) + spared["replacement_cost"]
    # The error of the whole cover counts only for the parts that are taken from it.
    has_others = sum(np.abs(values.get(key, 0.0)) for key in PARTS if key not in spared) > 0
    drops = (abs(x - y) for x, y in zip(shares, (*shares[1:], 0.0), strict=True))
    error = has_others * whole.error + sum(x * y.error for x, y in zip(drops, early, strict=True))
    status = reduce(np.maximum, (x.status for x in early), whole.status)
    return _finished(replace(whole, values=values, error=error, status=status))


def _has_cycles_to_add(terms: Terms, used: Features) -> bool:
    wanted = {"frailty", "share_steps", "mode.mark", "verdict_marks"}
    return terms.renews and not terms.best_rule and not wanted.isdisjoint(used)


def _is_one_life(terms: Terms) -> bool:
    return not (terms.renews or terms.inherits)


def _can_start_used(terms: Terms, used: Features) -> bool:
    """A repair that renews a mode would start a new unit's life, and not the used one's."""
    keeps_age = all(x.is_minimally_repaired for x in terms.modes if x.ages)
    is_used = not FIRST_UNIT.isdisjoint(used)
    return is_used and _is_one_life(terms) and (keeps_age or "first_age" not in used)


REDUCTIONS = (
    _by_other_terms(
        "The cost is in proportion to the failure rates, so the frailty leaves its mean as it is.",
        lambda terms, used: "frailty" in used and NOT_LINEAR.isdisjoint(used),
        lambda terms: replace(terms, frailty=0.0),
    ),
    Reduction(
        "The used unit is solved apart: total = its cost + its replacements * a new unit's.",
        lambda terms, used: "first_unit_renewed" in used and not terms.best_rule,
        _first_and_later,
        _used_then_new,
    ),
    Reduction(
        "One cycle is solved, and the renewals are added: total = its cost * (1 + replacements).",
        _has_cycles_to_add,
        lambda x: [replace(x, one_cycle=True)],
        _cycles,
        2,
    ),
    _by_other_terms(
        "A used unit's cumulative hazard is H(age + t) - H(age), and it starts in its own state.",
        _can_start_used,
        of_first_unit,
    ),
    Reduction(
        "It is solved for each factor on the failure rates, and averaged over the gamma density.",
        lambda terms, used: (
            "frailty" in used and _is_one_life(terms) and FIRST_UNIT.isdisjoint(used)
        ),
        lambda terms: [with_factor(terms, frailty.highest_factor(terms))],
        lambda terms, solve: _finished(frailty.over_units(terms, solve)),
        frailty.USUAL_NODES,
    ),
    Reduction(
        "Each drop of the share counts the replacements and refunds of a cover that ends there.",
        lambda terms, used: (
            "share_steps" in used and {"rule_by_time", "best_rule"}.isdisjoint(used)
        ),
        lambda terms: [_in_full(terms)],
        _steps,
        4,
    ),
)
