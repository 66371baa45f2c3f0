"""The step that averages the cost keys over the frailty, a gamma factor on a unit's rates."""

import numpy as np

from warrantykit.codegen.runtime import Status
from warrantykit.common.arrays import Floats
from warrantykit.common.keys import RATES
from warrantykit.engine.outcome import Outcome, Solve, merge, with_rates_and_status
from warrantykit.engine.plan import Step
from warrantykit.engine.solvers.frailty import (
    AIM,
    USUAL_NODES,
    frailest,
    halve_until_settled,
    nodes_at,
)
from warrantykit.engine.terms import Terms, case_count, select
from warrantykit.engine.variants import with_factor

AT_ONCE = 256  # the most cases in one batch, since each is repeated for every quadrature node


def _over_units(terms: Terms, solve: Solve) -> Outcome:
    """Returns the cost keys averaged over the frailty factor, by the rule in solvers/frailty.py."""
    if (count := case_count(terms)) and count > AT_ONCE:
        batches = np.array_split(np.arange(count), -(-count // AT_ONCE))
        return merge([(x, _over_units(select(terms, x), solve)) for x in batches], count)
    backends = []

    def rule(scores: Floats, step: float) -> tuple[dict[str, Floats], dict[str, Floats]]:
        """Returns the weighted sums over these scores of the cost keys, and of their errors.

        "unmet" is the total weight of the nodes that missed the tolerance.
        """
        node_terms = select(terms, np.repeat(np.arange(count or 1), len(scores)))
        factors, densities = nodes_at(node_terms.frailty, np.tile(scores, count or 1))
        outcome = solve(with_factor(node_terms, factors))
        backends.append(outcome.backend)

        def mean(values: Floats) -> Floats:
            return step * (values * densities).reshape(-1, len(scores)).sum(axis=1)

        # The cost at the highest score stands for the tail that the rule leaves out.
        is_last = np.tile(scores == scores[-1], count or 1)
        error = outcome.error + is_last * abs(outcome.values["expected_cost"])
        errors = {"error": mean(error), "unmet": mean(np.not_equal(outcome.status, Status.OK))}
        return {
            key: mean(np.asarray(x)) for key, x in outcome.values.items() if key not in RATES
        }, errors

    values, errors, changes, is_unsettled = halve_until_settled(rule, AIM)
    status = (is_unsettled | (errors["unmet"] > AIM)) * Status.INEXACT
    total = Outcome({**values}, errors["error"] + changes["expected_cost"], status, backends[0])
    return with_rates_and_status(total if count else select(total, 0))


UNITS = Step(
    name="units",
    reason=(
        "Units differ by a frailty factor on their failure rates, so the cost is computed for "
        "many factors, and averaged over their distribution."
    ),
    simpler=lambda terms: [frailest(terms)],
    combine=_over_units,
    calls=3,
    cases=USUAL_NODES / 3,
)
