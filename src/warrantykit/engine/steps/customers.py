"""The integral over customers, around any plan that solves each customer's terms apart."""

from functools import partial

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, Workers
from warrantykit.codegen.runtime.hosted import hosted
from warrantykit.common.arrays import Floats, Indices
from warrantykit.engine.customers import Scores, kink_rates, own_terms, typical_customers
from warrantykit.engine.outcome import Outcome, Solve
from warrantykit.engine.plan import Step
from warrantykit.engine.solvers.usage import over_all_customers, run_integral
from warrantykit.engine.terms import Terms, case_count, select
from warrantykit.generated import customers as integrals

MOST_KINKS = 300  # at which the integral is cut
KEYS = list(integrals.any_model.outputs)


def _between(solve: Solve, terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    def costs(cases: Indices, at: Floats) -> Floats:
        outcome = solve(own_terms(select(terms, cases), at))
        values = np.array([np.broadcast_to(outcome.values.get(key, 0.0), len(at)) for key in KEYS])
        # A solver keeps only the error of its cost. The others meet its aim, or are unknown.
        errors = np.abs(values) * np.where(outcome.status, 1, DEFAULT_TOLERANCE / 4)
        errors[KEYS.index("expected_cost")] = outcome.error
        return np.vstack([values, errors])

    kinks = kink_rates(terms)[:MOST_KINKS]
    with hosted(costs, case_count(terms)) as plug:
        given = {"cost_for": [plug], "rules": len(kinks), "kink_rates": kinks}
        return run_integral(integrals.any_model, terms, scores, 1, given)


CUSTOMERS = Step(
    name="customers",
    reason="It is solved for some hundreds of customers, inside an integral over usage rates.",
    accepts=lambda terms, used: len(kink_rates(terms)) <= MOST_KINKS or not terms.maintenance,
    simpler=lambda terms: [typical_customers(terms)],
    combine=lambda terms, solve: over_all_customers(partial(_between, solve), terms, 1),
    calls=15,
    cases=41,
    overhead=2.5e-6,
)
