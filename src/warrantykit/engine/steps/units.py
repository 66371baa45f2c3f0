"""The mean over units whose failure rates differ by a gamma factor."""

import numpy as np

from warrantykit.codegen.runtime import Status
from warrantykit.common.arrays import Floats
from warrantykit.common.keys import RATES
from warrantykit.engine.outcome import Outcome, Solve, finished, merge
from warrantykit.engine.plan import Step
from warrantykit.engine.solvers.frailty import AIM, USUAL_NODES, frailest, nodes_at, settled
from warrantykit.engine.terms import Terms, case_count, select
from warrantykit.engine.variants import with_factor

AT_ONCE = 256  # cases


def _over_units(terms: Terms, solve: Solve) -> Outcome:
    if (count := case_count(terms)) and count > AT_ONCE:
        batches = np.array_split(np.arange(count), -(-count // AT_ONCE))
        return merge([(x, _over_units(select(terms, x), solve)) for x in batches], count)
    backends = []

    def rule(scores: Floats, step: float) -> tuple[dict[str, Floats], dict[str, Floats]]:
        each = select(terms, np.repeat(np.arange(count or 1), len(scores)))
        factors, densities = nodes_at(each.frailty, np.tile(scores, count or 1))
        outcome = solve(with_factor(each, factors))
        backends.append(outcome.backend)

        def mean(values: Floats) -> Floats:
            return step * (values * densities).reshape(-1, len(scores)).sum(axis=1)

        # The cost at the highest score stands for the tail that the rule leaves out.
        is_last = np.tile(scores == scores[-1], count or 1)
        error = outcome.error + is_last * abs(outcome.values["expected_cost"])
        doubts = {"error": mean(error), "unmet": mean(np.not_equal(outcome.status, Status.OK))}
        return {
            key: mean(np.asarray(x)) for key, x in outcome.values.items() if key not in RATES
        }, doubts

    values, doubts, changes, is_unsettled = settled(rule, AIM)
    status = (is_unsettled | (doubts["unmet"] > AIM)) * Status.INEXACT
    total = Outcome({**values}, doubts["error"] + changes["expected_cost"], status, backends[0])
    return finished(total if count else select(total, 0))


UNITS = Step(
    name="units",
    reason="It is solved for each factor on the failure rates, and averaged over their density.",
    simpler=lambda terms: [frailest(terms)],
    combine=_over_units,
    calls=3,
    cases=USUAL_NODES / 3,
)
