"""The mean over units whose failure rates differ by a gamma factor.

It is the trapezoid rule in the factor's normal score, whose error falls geometrically as the step
halves. So what the last halving changed is a safe bound on the error.
"""

from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, Status
from warrantykit.common.arrays import Floats, Indices, Real
from warrantykit.common.keys import RATES
from warrantykit.generated import formulas

from .model import Outcome, Solve
from .terms import Terms, case_count, select
from .variants import with_factor

SCORES = -7.5, 9.0  # the rarest units have the most claims, so that end is the longer
FIRST_STEP, MOST_HALVINGS = 0.5, 6
USUAL_NODES = 130
AT_ONCE = 2**16  # cases times nodes
LEAST_FRAILTY = 1e-12  # stands for 0, in a sweep that passes through it
AIM = DEFAULT_TOLERANCE / 4
ERROR, DOUBTFUL = (
    "error",
    "doubtful",
)  # the second is the chance of a unit that missed its tolerance


class Nodes(NamedTuple):
    factors: Floats
    densities: Floats


def highest_factor(terms: Terms) -> Real:
    return nodes_at(terms.frailty, SCORES[1]).factors[()]


def nodes_at(frailty: Real, scores: Real) -> Nodes:
    found = formulas.proneness(frailty=np.maximum(frailty, LEAST_FRAILTY), score=scores, threads=1)
    return Nodes(found.values["factor"], found.values["density"])


def halvings() -> Iterator[tuple[float, Floats]]:
    """Each step, with the scores that it adds."""
    step = FIRST_STEP
    yield step, np.arange(SCORES[0], SCORES[1] + step / 2, step)
    for _ in range(MOST_HALVINGS):
        yield step / 2, np.arange(SCORES[0] + step / 2, SCORES[1], step)
        step /= 2


def over_units(terms: Terms, solve: Solve) -> Outcome:
    """For terms under which no unit follows the first."""
    count = case_count(terms)
    cases, sums = np.arange(count or 1), _Sums(count or 1)
    totals: dict[str, Floats] = {}
    change, unmet = np.zeros(len(cases)), np.ones(len(cases), bool)
    for step, scores in halvings():
        for some in np.array_split(cases, -(-len(cases) * len(scores) // AT_ONCE)):
            each = select(terms, np.repeat(some, len(scores)))
            nodes = nodes_at(each.frailty, np.tile(scores, len(some)))
            sums.add(some, solve(with_factor(each, nodes.factors)), nodes.densities)
        unmet[cases] = False
        for key, total in sums.values.items():
            before = totals.setdefault(key, np.full(len(unmet), np.inf))
            moved = abs(step * total[cases] - before[cases])
            before[cases] = step * total[cases]
            if key not in (ERROR, DOUBTFUL):
                unmet[cases] |= moved > AIM * abs(before[cases]) + 1e-200
            if key == "expected_cost":
                change[cases] = moved
        if not len(cases := cases[unmet[cases]]):
            break
    error = totals.pop(ERROR) + change + sums.last
    unmet |= totals.pop(DOUBTFUL) > AIM
    found = Outcome(dict(totals), error, unmet * Status.INEXACT, sums.backend)
    return found if count else select(found, 0)


class _Sums:
    """By case, over the nodes so far."""

    def __init__(self, cases: int) -> None:
        self.values: dict[str, Floats] = {}
        self.last = np.full(
            cases, np.nan
        )  # the cost at the highest score, which stands for the tail
        self.backend = ""

    def add(self, cases: Indices, found: Outcome, densities: Floats) -> None:
        self.backend = found.backend
        own = {key: x for key, x in found.values.items() if key not in RATES}
        for key, values in (own | {ERROR: found.error, DOUBTFUL: found.status != 0}).items():
            weighed = (values * densities).reshape(len(cases), -1)
            self.values.setdefault(key, np.zeros(len(self.last)))[cases] += weighed.sum(axis=1)
            if key == "expected_cost":
                self.last[cases] = np.where(
                    np.isnan(self.last[cases]), abs(weighed[:, -1]), self.last[cases]
                )
