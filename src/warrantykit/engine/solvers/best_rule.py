"""The solver for `servicing.rule = "best"`: repair or replace, whichever costs less in the end.

A backward equation (dynamic programming) gives the *switching times*: the remaining times of cover
at which the better action changes. The forward equations then price that rule.
"""

from dataclasses import replace

import numpy as np

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import Floats, any_case
from warrantykit.common.errors import InputError
from warrantykit.engine.arguments import Visit, arguments_for, list_visits, visit_count
from warrantykit.engine.features import COLUMNS, features_of
from warrantykit.engine.outcome import Outcome
from warrantykit.engine.plan import Solver
from warrantykit.engine.terms import Terms
from warrantykit.generated import unit_life as kernels

from . import unit_life
from .tallies import tally_arguments

MOST_SWITCHES = 8  # switching times for each kind of visit and state
MOST_CHOICES = 20_000  # kinds of visit times states
MOST_ROUNDS = 60  # of policy iteration


def check(terms: Terms) -> None:
    """Raises an `InputError` if the best rule cannot be found for these terms.

    The rule depends only on the state of wear and the time left. So nothing else, such as a unit's
    age or its earlier repairs, may affect the cost to come.
    """
    obstacles = {
        "[lemon]": terms.lemon is not None,
        "product.frailty": any_case(terms.frailty),
        "pro rata in steps": terms.share_steps is not None,
        "a used first unit under a renewing warranty": bool(terms.first_start and terms.renews),
    }
    for mode in terms.modes:
        obstacles |= {
            f"an ageing {mode.key}.lifetime": mode.ages,
            f"{mode.key}.after_repair": mode.gap_ratio is not None,
            f"{mode.key}.lifetime.fraction": any_case(mode.fraction != 1),
            f"{mode.key}.repair_cost_step": any_case(mode.repair_cost_step != 0),
        }
    too_many = visit_count(terms) * len(terms.states) > MOST_CHOICES
    obstacles[f"more than {MOST_CHOICES:,} kinds of failure"] = too_many
    unknown = features_of(replace(terms, first_age=0.0)).keys() - COLUMNS["best_rule"].takes
    unknown -= {"usage", "customer_cycles"}
    obstacles |= dict.fromkeys(sorted(unknown), True)
    if in_the_way := [name for name, present in obstacles.items() if present]:
        raise InputError(
            f'servicing.rule = "best" cannot be used with {in_the_way[0]}. It chooses between '
            "repair and replacement only from the unit's state and the time left under warranty. "
            "Use servicing.min_remaining instead; optimize finds its best value"
        )


def _find_and_price(marked: Terms, workers: Workers) -> tuple[Outcome, Floats]:
    """Returns the outcome under the best rule, and the rule's switching times.

    The times have a row for each kind of visit and state, `MOST_SWITCHES` columns, and in a batch a
    last axis for the cases. The rule minimises the cost of all claims, even if the terms mark only
    some modes to be counted (see engine/causes.py).
    """
    terms = replace(marked, modes=tuple(replace(mode, mark=1.0) for mode in marked.modes))
    visits = list_visits(terms)
    argument_sets = unit_life.describe(terms, ageing=False), tally_arguments(terms, visits, 1)
    arguments = arguments_for(
        kernels.best_rule, terms, *argument_sets, {"switch_count": MOST_SWITCHES}
    )
    # If a replacement renews the warranty, the rule depends on the cost of that new warranty, which
    # depends on the rule. Policy iteration solves for both.
    value = unit_life.kolmogorov(replace(terms, best_rule=False), workers).values["expected_cost"]
    for _ in range(MOST_ROUNDS):
        backward = kernels.best_rule(**arguments, renewed_value=value, threads=workers)
        times = backward.values["switches"]
        times = times.reshape(-1, MOST_SWITCHES, *times.shape[1:])
        within = np.moveaxis(times <= terms.length, 1, 0).reshape(MOST_SWITCHES, -1)
        used = int(within.any(axis=1).sum())
        rule = {"switch_count": used, "switches": [x for row in times for x in row[:used]]}
        outcome = unit_life.kolmogorov(terms, workers, rule)
        value = outcome.values["expected_cost"]
        # The backward and the forward equations must agree on the cost.
        gap = abs(backward.values["expected_cost"] - value)
        agreed = gap <= 1e-9 * np.abs(value) + outcome.error
        if not terms.renewing or np.all(agreed | ~np.isfinite(gap)):
            break
    if "mode.mark" in features_of(marked):
        outcome = unit_life.kolmogorov(marked, workers, rule)
    outcome.error = outcome.error + gap
    disagreement = np.where(np.isfinite(gap), Status.INEXACT, Status.NOT_FINITE)
    outcome.status = np.maximum(outcome.status, np.where(agreed, Status.OK, disagreement))
    return outcome, times


def switching_times(terms: Terms, times: Floats) -> dict[Visit, list[list[float]]]:
    """Returns one case's switching times that lie within the warranty, by visit and then by state.

    Each is a remaining time of cover at which the rule starts or stops replacing.
    """
    rows = iter(times.tolist())
    return {
        visit: [[x for x in next(rows) if x <= terms.length] for _ in terms.states]
        for visit in list_visits(terms)
    }


def find(terms: Terms) -> dict[Visit, list[list[float]]]:
    """Returns the best rule's switching times for one case, by kind of visit and then by state."""
    return switching_times(terms, _find_and_price(terms, 1)[1])


def _solve(terms: Terms, workers: Workers) -> Outcome:
    """Returns the outcome under the best rule, with the switching times if there is one case."""
    outcome, times = _find_and_price(terms, workers)
    if times.ndim == 2:
        for visit, by_state in switching_times(terms, times).items():
            induced = sorted(visit.failed - {visit.cause})
            failed = " + ".join(terms.modes[mode].name for mode in (visit.cause, *induced))
            for state, state_times in zip(terms.states, by_state, strict=True):
                outcome.switching_times[f"{state}: {failed}" if terms.modes[1:] else state] = (
                    state_times
                )
    return outcome


BEST_RULE = Solver(
    name="best_rule",
    method="kolmogorov",
    solve=_solve,
    seconds=lambda terms: 30 * unit_life.seconds(terms),
    is_best=True,
)
