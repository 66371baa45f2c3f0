"""The simulator, as the method of last resort."""

from dataclasses import replace

import numpy as np

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.codegen.runtime.progress import counted
from warrantykit.common.arrays import any_case
from warrantykit.common.errors import InputError, NoAnswerError

from . import endless, simulator
from .features import COLUMNS, features_of
from .outcome import Outcome, merge
from .simulator.rarity import in_words
from .simulator.tables import Replacing
from .solvers import best_rule
from .terms import Terms, case_count, select

MOST_SIMULATED_CASES = 2_000


def rule_to_follow(terms: Terms) -> Replacing:
    """The best rule's switching times, if it has one. Refuses terms that cannot be simulated."""
    if unknown := sorted(features_of(terms).keys() - COLUMNS["simulator"].takes):
        raise NoAnswerError(f"the simulator does not support {', '.join(unknown)}")
    if not terms.usage and (
        any_case(endless.surely_infinite(terms)) or endless.endless_gaps(terms)
    ):
        raise NoAnswerError(endless.explain(terms))
    if terms.best_rule and terms.usage:
        raise InputError(
            "under [usage] each customer has a best rule of their own, which cannot be "
            "simulated; use cost"
        )
    if not terms.best_rule:
        return {}
    best_rule.check(terms)
    return {(visit.cause, visit.failed): times for visit, times in best_rule.find(terms).items()}


def simulate_case(
    terms: Terms, units: int | None, seed: int, workers: Workers, effort: float = 1.0
) -> simulator.Simulated:
    rule = rule_to_follow(terms)
    return simulator.run(
        terms, units=units, seed=seed, threads=workers, replacing=rule, effort=effort
    )


def _one(terms: Terms, workers: Workers, effort: float) -> Outcome:
    # Every case gets the same seed, so that differences between cases are not mostly noise.
    if not terms.limits_bills:  # then random amounts would only add noise
        terms = replace(
            terms, modes=tuple(replace(x, spreads=None) for x in terms.modes), spreads=None
        )
    found = simulate_case(terms, None, 0, workers, effort)
    status = Status.INEXACT if found.capped else Status.OK
    error, notes = found.standard_errors["expected_cost"], doubts_of(found)
    return Outcome({**found.values}, error, status, "compiled", doubts=notes)


def doubts_of(found: simulator.Simulated) -> tuple[str, ...]:
    return (in_words(found.unseen, found.units),) if found.unseen else ()


def solve(terms: Terms, workers: Workers, effort: float = 1.0) -> Outcome:
    if (count := case_count(terms)) is None:
        return _one(terms, workers, effort)
    if count > MOST_SIMULATED_CASES:
        most = f"{MOST_SIMULATED_CASES:,}"
        raise InputError(f"this scenario must be simulated, so sweep at most {most} cases")
    cases = []
    for case in counted(range(count)):
        try:
            cases.append(_one(select(terms, case), workers, effort))
        except NoAnswerError:
            cases.append(Outcome({}, np.nan, Status.NOT_FINITE, "compiled"))
    return merge(list(enumerate(cases)), count)
