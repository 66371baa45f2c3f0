"""The quadrature rule that averages over the frailty: the gamma factor on a unit's failure rates.

It is the trapezoid rule in the factor's normal score. Its error falls geometrically as the step
halves, so the change from the last halving is a safe bound on the error.
"""

from collections.abc import Callable

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE
from warrantykit.common.arrays import Flags, Floats, Real, any_case
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import with_factor
from warrantykit.generated import formulas

# The range of normal scores. The top end reaches further, as the frailest units have the most
# claims.
SCORES = -7.5, 9.0
FIRST_STEP, MOST_HALVINGS = 0.5, 6
USUAL_NODES = 130  # a typical number of nodes, for estimates of time
LEAST_FRAILTY = 1e-12  # stands for a frailty of 0, in a sweep that includes 0
AIM = DEFAULT_TOLERANCE / 4  # the relative change at which the halving stops
Sums = dict[str, Floats]


def nodes_at(frailty: Real, scores: Real) -> tuple[Floats, Floats]:
    """Returns the frailty factor and the standard normal density at each of the normal `scores`."""
    nodes = formulas.frailty_factor(
        frailty=np.maximum(frailty, LEAST_FRAILTY), score=scores, threads=1
    )
    return nodes.values["factor"], nodes.values["density"]


def frailest(terms: Terms) -> Terms:
    """Returns the terms of the units with the highest factor that the rule reaches."""
    if not any_case(terms.frailty):
        return terms
    return with_factor(terms, nodes_at(terms.frailty, SCORES[1])[0][()])


def halve_until_settled(
    rule: Callable[[Floats, float], tuple[Sums, Sums]], aim: float, is_sum: bool = True
) -> tuple[Sums, Sums, Sums, Flags]:
    """Halves the step until the values of `rule(scores, step)` change by a relative `aim` at most.

    `rule` returns two dicts: the values, and other figures, such as errors, that need not converge.
    With `is_sum`, both are sums over the scores, so each halving passes only the new scores to
    `rule`.

    Returns the values, the other figures, the last change in each value, and a mask of the cases
    that had not converged after `MOST_HALVINGS`.
    """
    values, others = rule(np.arange(SCORES[0], SCORES[1] + FIRST_STEP / 2, FIRST_STEP), FIRST_STEP)
    for step in FIRST_STEP / 2.0 ** np.arange(1, MOST_HALVINGS + 1):
        scores = np.arange(SCORES[0], SCORES[1] + step / 2, step)
        before = values, others
        values, others = (
            {key: x + (old.get(key, 0) / 2 if is_sum else 0) for key, x in new.items()}
            for new, old in zip(rule(scores[1::2] if is_sum else scores, step), before, strict=True)
        )
        changes = {key: abs(x - before[0].get(key, 0)) for key, x in values.items()}
        is_unsettled = np.any([changes[k] > aim * abs(x) + 1e-200 for k, x in values.items()], 0)
        if not is_unsettled.any():
            break
    return values, others, changes, is_unsettled
