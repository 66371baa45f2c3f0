"""Every exact plan for a scenario, and a check that they all give the same answer."""

import numpy as np
import pytest

from warrantykit.common.keys import COST_KEYS
from warrantykit.engine.means import MEAN
from warrantykit.engine.simplify import simplify
from warrantykit.scenario.loading import terms_of

MOST_SECONDS = 2.0  # of a plan that is not the default


def exact_plans(scenario):
    """Returns the simplified terms, and each different plan that does not simulate."""
    with np.errstate(all="ignore"):
        plans = MEAN.plans(terms := simplify(terms_of(scenario)))
    exact = {shape_of(plan): plan for plan in plans if plan.method != "simulation"}
    return terms, list(exact.values())


def shape_of(plan):
    return plan.way.name, *map(shape_of, plan.branches)


def assert_plans_agree(scenario, chosen):
    terms, plans = exact_plans(scenario)
    for plan in (x for x in plans if x.seconds < MOST_SECONDS):
        with np.errstate(all="ignore"):
            outcome = MEAN.follow(plan, terms, 1, plan.method)
        for key in set(COST_KEYS) - {"share_ended_by_usage"}:  # which no plan is asked for
            expected = pytest.approx(getattr(chosen, key), rel=2e-8, abs=1e-280)
            assert float(outcome.values.get(key, 0.0)) == expected, (shape_of(plan), key)
