"""Wraps the simulator as a solver of the expected cost, which is the method of last resort."""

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
    """Returns the best rule's switching times for the simulator, or {} if there is no such rule.

    Raises a `NoAnswerError` or an `InputError` if the terms cannot be simulated.
    """
    if unknown := sorted(features_of(terms).keys() - COLUMNS["simulator"].takes):
        raise NoAnswerError(f"the simulator does not support {', '.join(unknown)}")
    if not terms.usage and (
        any_case(endless.surely_infinite(terms)) or endless.endless_gaps(terms)
    ):
        raise NoAnswerError(endless.explain(terms))
    if terms.best_rule and terms.usage:
        raise InputError(
            'servicing.rule = "best" cannot be simulated under [usage], because the best rule '
            "differs from one customer to the next; use cost, with its default method"
        )
    if not terms.best_rule:
        return {}
    best_rule.check(terms)
    return {(visit.cause, visit.failed): times for visit, times in best_rule.find(terms).items()}


def simulate_case(
    terms: Terms, units: int | None, seed: int, workers: Workers, effort: float = 1.0
) -> simulator.Simulated:
    """Simulates `units` sales of one case, or enough for a precise cost if `units` is None.

    `effort` scales the limit on the work that reaching that precision may take.
    """
    rule = rule_to_follow(terms)
    return simulator.run(
        terms, units=units, seed=seed, threads=workers, replacing=rule, effort=effort
    )


def _solve_case(terms: Terms, workers: Workers, effort: float) -> Outcome:
    """Returns the simulated outcome of one case. Its error is the cost's standard error."""
    # Every case gets the same seed, so that differences between cases are not mostly noise.
    if not terms.limits_bills:  # only mean amounts matter, so drawing them would just add noise
        terms = replace(
            terms, modes=tuple(replace(x, spreads=None) for x in terms.modes), spreads=None
        )
    sample = simulate_case(terms, None, 0, workers, effort)
    status = Status.INEXACT if sample.capped else Status.OK
    error, notes = sample.standard_errors["expected_cost"], doubts_of(sample)
    return Outcome({**sample.values}, error, status, "compiled", doubts=notes)


def doubts_of(sample: simulator.Simulated) -> tuple[str, ...]:
    """Returns a message about the costly events that a simulation saw too rarely, if any."""
    return (in_words(sample.unseen, sample.units),) if sample.unseen else ()


def solve(terms: Terms, workers: Workers, effort: float = 1.0) -> Outcome:
    """Simulates each case, and returns their outcome.

    In a batch, a case with no answer is marked NOT_FINITE. A single case raises the error instead.
    """
    if (count := case_count(terms)) is None:
        return _solve_case(terms, workers, effort)
    if count > MOST_SIMULATED_CASES:
        most = f"{MOST_SIMULATED_CASES:,}"
        raise InputError(
            f"this scenario must be simulated, which is too slow for {count:,} cases; "
            f"sweep at most {most} cases"
        )
    cases = []
    for case in counted(range(count)):
        try:
            cases.append(_solve_case(select(terms, case), workers, effort))
        except NoAnswerError:
            cases.append(Outcome({}, np.nan, Status.NOT_FINITE, "compiled"))
    return merge(list(enumerate(cases)), count)
