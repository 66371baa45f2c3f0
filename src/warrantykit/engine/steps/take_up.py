"""A service contract that only some customers buy, as a mixture of those who do and do not."""

import math
from dataclasses import replace

from warrantykit.engine.outcome import Outcome, Solve, finished, weighted_sum
from warrantykit.engine.plan import Step
from warrantykit.engine.terms import Terms


def _with_and_without(terms: Terms) -> list[Terms]:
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
    bought, declined = _with_and_without(terms)
    shares = (terms.take_up, solve_bought(bought)), (1 - terms.take_up, solve_declined(declined))
    return finished(weighted_sum(*shares))


TAKE_UP = Step(
    name="take_up",
    reason="It is solved with the service contract and without, and weighted by the take-up.",
    simpler=_with_and_without,
    combine=_mixed,
)
