"""Steps that only restate the terms, in a form that more solvers take."""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

from warrantykit.engine.outcome import Outcome, Solve
from warrantykit.engine.plan import Step
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import as_lemon_law, of_first_unit


def rewrite(restated: Callable[[Terms], Terms], **step: Any) -> Step:
    """Returns a step that answers for `restated(terms)` in place of the terms themselves.

    `step` holds the other fields of the `Step`, such as its name and reason.
    """
    return Step(
        simpler=lambda terms: [restated(terms)],
        combine=lambda terms, answer: answer(restated(terms)),
        **step,
    )


MEAN_UNIT = rewrite(
    lambda terms: replace(terms, frailty=0.0),
    name="mean_unit",
    reason="The cost is in proportion to the failure rates, so a frailty leaves its mean as it is.",
    is_best=True,
)
USED_UNIT = rewrite(
    of_first_unit,
    name="used_unit",
    reason=(
        "The unit sold is used, so its cumulative hazard is H(age + t) - H(age), and it starts in "
        "the state of wear in which it was sold."
    ),
    # A repair that renews a mode must restart a new unit's life, not the used unit's life.
    accepts=lambda terms, used: (
        "first_age" not in used or all(x.is_minimally_repaired for x in terms.modes if x.ages)
    ),
    is_best=True,
)


def _without_lemons(terms: Terms, solve: Solve) -> Outcome:
    """Solves the terms as a lemon law that allows no repair, and drops the lemon probability."""
    outcome = solve(as_lemon_law(terms))
    outcome.values.pop("lemon_probability", None)
    return outcome


NO_REPAIR_ALLOWED = Step(
    name="no_repair_allowed",
    reason="A claim at the first failure is the same as a lemon law that allows no repair.",
    simpler=lambda terms: [as_lemon_law(terms)],
    combine=_without_lemons,
)
