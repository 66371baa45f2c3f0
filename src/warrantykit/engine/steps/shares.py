"""A share that falls in steps, as a sum of full shares: see models_symbolic/reductions.py."""

from dataclasses import replace
from functools import reduce

import numpy as np

from warrantykit.common.keys import PARTS
from warrantykit.engine.outcome import Outcome, Solve, finished
from warrantykit.engine.plan import Step
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import cut_short
from warrantykit.generated import formulas

ROUNDING = 1e-13  # of a cost. An integral over customers would chase such noise without end


def _stepped(terms: Terms, solve: Solve) -> Outcome:
    assert terms.share_steps
    whole = solve(full := replace(terms, share_steps=None))
    times, shares = zip(*terms.share_steps, strict=True)
    early = [solve(cut_short(full, time)) for time in times]
    values, spared = dict(whole.values), {}
    for key in ("replacement_cost", "refund_cost"):
        costs = [x.values.get(key, 0.0) for x in early]
        paid = formulas.stepped(steps=len(times), step_share=shares, cost_until=costs, threads=1)
        values[key] = paid.values["value"]
        less = whole.values.get(key, 0.0) - values[key]
        spared[key] = less * (less > ROUNDING * values[key])
    values["expected_cost"] = sum(values.get(key, 0.0) for key in PARTS)
    values["customer_cost"] = values.get("customer_cost", 0.0) + spared["replacement_cost"]
    # The error of the whole cover counts only for the parts that are taken from it.
    has_others = sum(np.abs(values.get(key, 0.0)) for key in PARTS if key not in spared) > 0
    drops = (abs(x - y) for x, y in zip(shares, (*shares[1:], 0.0), strict=True))
    error = has_others * whole.error + sum(x * y.error for x, y in zip(drops, early, strict=True))
    status = reduce(np.maximum, (x.status for x in early), whole.status)
    return finished(replace(whole, values=values, error=error, status=status))


SHARES = Step(
    name="shares",
    reason="Each drop of the share counts the replacements and refunds of a cover that ends there.",
    simpler=lambda terms: [replace(terms, share_steps=None)],
    combine=_stepped,
    calls=3,
)
