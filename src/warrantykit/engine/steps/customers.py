"""The step that integrates over usage rates, around any plan that solves one customer's terms."""

from functools import partial

import numpy as np

from warrantykit.codegen.runtime import DEFAULT_TOLERANCE, Workers
from warrantykit.codegen.runtime.hosted import hosted
from warrantykit.common.arrays import Floats, Indices
from warrantykit.engine.customers import Scores, customer_terms, kink_rates, typical_customers
from warrantykit.engine.outcome import Outcome, Solve
from warrantykit.engine.plan import Step
from warrantykit.engine.solvers.usage import over_all_customers, run_integral
from warrantykit.engine.terms import Terms, case_count, select
from warrantykit.generated import customers as integrals

MOST_KINKS = 300  # the most usage rates at which the range of the integral is split
KEYS = list(integrals.any_model.outputs)


def _integrate_customers(solve: Solve, terms: Terms, scores: Scores, workers: Workers) -> Outcome:
    """Returns the integral of the cost keys over the customers between two normal scores.

    The compiled quadrature calls back into Python, where `solve` prices each batch of customers.
    """

    def costs(cases: Indices, customer_scores: Floats) -> Floats:
        """Returns a row for each of `KEYS`, then a row for each one's error, by customer."""
        outcome = solve(customer_terms(select(terms, cases), customer_scores))
        values = np.array(
            [np.broadcast_to(outcome.values.get(key, 0.0), len(customer_scores)) for key in KEYS]
        )
        # A solver reports only the error of the cost. The other keys are taken to meet its
        # tolerance if the status is OK, and otherwise to be wholly uncertain.
        errors = np.abs(values) * np.where(outcome.status, 1, DEFAULT_TOLERANCE / 4)
        errors[KEYS.index("expected_cost")] = outcome.error
        return np.vstack([values, errors])

    kinks = kink_rates(terms)[:MOST_KINKS]
    with hosted(costs, case_count(terms)) as plug:
        arguments = {"cost_for": [plug], "rules": len(kinks), "kink_rates": kinks}
        return run_integral(integrals.any_model, terms, scores, 1, arguments)


CUSTOMERS = Step(
    name="customers",
    reason=(
        "The cost is computed for some hundreds of customers, and integrated over the "
        "distribution of their usage rates."
    ),
    accepts=lambda terms, used: len(kink_rates(terms)) <= MOST_KINKS or not terms.maintenance,
    simpler=lambda terms: [typical_customers(terms)],
    combine=lambda terms, solve: over_all_customers(partial(_integrate_customers, solve), terms, 1),
    calls=15,
    cases=41,
    overhead=2.5e-6,
)
