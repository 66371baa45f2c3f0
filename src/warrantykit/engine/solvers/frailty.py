"""The rule for a mean over the gamma factor on a unit's failure rates.

It is the trapezoid rule in the factor's normal score, whose error falls geometrically as the step
halves. So what the last halving changed is a safe bound on the error.
"""

from collections.abc import Callable

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE
from warrantykit.common.arrays import Flags, Floats, Real, any_case
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import with_factor
from warrantykit.generated import formulas

SCORES = -7.5, 9.0  # the rarest units have the most claims, so that end is the longer
FIRST_STEP, MOST_HALVINGS = 0.5, 6
USUAL_NODES = 130
LEAST_FRAILTY = 1e-12  # stands for 0, in a sweep that passes through it
AIM = DEFAULT_TOLERANCE / 4
Sums = dict[str, Floats]


def nodes_at(frailty: Real, scores: Real) -> tuple[Floats, Floats]:
    """Returns the factors and the normal densities at some scores."""
    nodes = formulas.frailty_factor(
        frailty=np.maximum(frailty, LEAST_FRAILTY), score=scores, threads=1
    )
    return nodes.values["factor"], nodes.values["density"]


def frailest(terms: Terms) -> Terms:
    """Returns the terms of the units with the highest factor that the rule reaches."""
    if not any_case(terms.frailty):
        return terms
    return with_factor(terms, nodes_at(terms.frailty, SCORES[1])[0][()])


def settled(
    rule: Callable[[Floats, float], tuple[Sums, Sums]], aim: float, is_sum: bool = True
) -> tuple[Sums, Sums, Sums, Flags]:
    """Halves the step until the values of `rule(scores, step)` change by less than `aim` of them.

    The rule returns its values, and figures such as errors that need not settle. If it `is_sum`
    over its scores, it gets only the new ones. This returns both of those, the values' last
    changes, and the cases that have not settled.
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
