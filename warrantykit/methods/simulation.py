"""The simulator, as the method of last resort."""

from typing import Any

import numpy as np

from .. import simulator
from ..codegen.runtime import Status, Workers
from ..errors import InputError, NoAnswerError
from ..scenario.terms import Terms, case_count, ever, select
from . import best_rule, endless
from .outcome import Outcome, merge

MOST_CASES = 2_000


def rule_to_follow(terms: Terms) -> Any:
    """The best rule's switching times, or None. Refuses terms that cannot be simulated."""
    if not terms.usage and (ever(endless.surely_infinite(terms)) or endless.endless_gaps(terms)):
        raise NoAnswerError(endless.explain(terms))
    rule: Any = None
    if terms.best_rule and terms.usage:
        raise InputError(
            "under [usage] each customer has a best rule of their own, which cannot be "
            "simulated; use cost"
        )
    if terms.best_rule:
        best_rule.check(terms)
        rule = best_rule.find(terms)
    return rule


def simulate_case(
    terms: Terms, units: int | None, seed: int, workers: Workers, effort: float = 1.0
) -> simulator.Simulated:
    rule = rule_to_follow(terms)
    return simulator.run(
        terms, units=units, seed=seed, threads=workers, replacing=rule, effort=effort
    )


def _one(terms: Terms, workers: Workers, effort: float) -> Outcome:
    # Every case gets the same seed, so that differences between cases are not mostly noise.
    found = simulate_case(terms, None, 0, workers, effort)
    status = Status.INEXACT if found.capped else Status.OK
    return Outcome(found.values, found.standard_errors["expected_cost"], status, "compiled")


def solve(terms: Terms, workers: Workers, effort: float = 1.0) -> Outcome:
    if (count := case_count(terms)) is None:
        return _one(terms, workers, effort)
    if count > MOST_CASES:
        raise InputError(f"this scenario must be simulated, so sweep at most {MOST_CASES:,} cases")
    cases = []
    for case in range(count):
        try:
            cases.append(_one(select(terms, case), workers, effort))
        except NoAnswerError:
            cases.append(Outcome({}, np.nan, Status.NOT_FINITE, "compiled"))
    return merge(list(enumerate(cases)), count)
