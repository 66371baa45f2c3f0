"""The step for a service contract that only some customers buy: a mixture of buyers and others."""

import math
from dataclasses import replace

from warrantykit.engine.outcome import Outcome, Solve, weighted_sum, with_rates_and_status
from warrantykit.engine.plan import Step
from warrantykit.engine.terms import Terms


def _with_and_without(terms: Terms) -> list[Terms]:
    """Returns the terms of a customer who buys the service contract, and of one who declines it."""
    bought = replace(terms, take_up=1.0)
    declined = replace(
        bought,
        modes=tuple(replace(mode, extension_cover=None) for mode in terms.modes),
        extension=0.0,
        extension_price=0.0,
        extension_covers=(),
        extension_usage_limit=math.inf,
        extension_deductible=0.0,
        extension_claim_limit=math.inf,
    )
    return [bought, declined]


def _mixed(terms: Terms, solve_bought: Solve, solve_declined: Solve) -> Outcome:
    """Returns the outcomes with and without the service contract, weighted by the take-up."""
    bought, declined = _with_and_without(terms)
    shares = (terms.take_up, solve_bought(bought)), (1 - terms.take_up, solve_declined(declined))
    return with_rates_and_status(weighted_sum(*shares))


TAKE_UP = Step(
    name="take_up",
    reason=(
        "The cost is computed with and without the service contract, and the two are weighted by "
        "the share of customers who buy it."
    ),
    simpler=_with_and_without,
    combine=_mixed,
)
