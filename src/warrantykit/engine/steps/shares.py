"""The step for pro rata in steps, where the manufacturer's share drops at set times.

The cost is a weighted sum of the full costs under covers that end at those times. The equation is
in models_symbolic/reductions.py.
"""

from dataclasses import replace
from functools import reduce

import numpy as np

from warrantykit.common.keys import PARTS
from warrantykit.engine.outcome import Outcome, Solve, with_rates_and_status
from warrantykit.engine.plan import Step
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import cut_short
from warrantykit.generated import formulas

# A saving below this share of the cost is rounding noise, and is set to 0. An adaptive integral
# over customers would otherwise try without end to resolve it.
ROUNDING = 1e-13


def _stepped(terms: Terms, solve: Solve) -> Outcome:
    """Returns the outcome with replacements and refunds paid at the share of each step.

    What the manufacturer saves on replacements is added to the customer's cost.
    """
    assert terms.share_steps
    whole = solve(full := replace(terms, share_steps=None))
    times, shares = zip(*terms.share_steps, strict=True)
    early = [solve(cut_short(full, time)) for time in times]
    values, savings = dict(whole.values), {}
    for key in ("replacement_cost", "refund_cost"):
        costs = [x.values.get(key, 0.0) for x in early]
        paid = formulas.stepped(steps=len(times), step_share=shares, cost_until=costs, threads=1)
        values[key] = paid.values["value"]
        saving = whole.values.get(key, 0.0) - values[key]
        savings[key] = saving * (saving > ROUNDING * values[key])
    values["expected_cost"] = sum(values.get(key, 0.0) for key in PARTS)
    values["customer_cost"] = values.get("customer_cost", 0.0) + savings["replacement_cost"]
    # The error of the run over the whole cover counts only if some other cost is taken from that
    # run.
    has_others = sum(np.abs(values.get(key, 0.0)) for key in PARTS if key not in savings) > 0
    drops = (abs(x - y) for x, y in zip(shares, (*shares[1:], 0.0), strict=True))
    error = has_others * whole.error + sum(x * y.error for x, y in zip(drops, early, strict=True))
    status = reduce(np.maximum, (x.status for x in early), whole.status)
    return with_rates_and_status(replace(whole, values=values, error=error, status=status))


SHARES = Step(
    name="shares",
    reason=(
        "The pro-rata share falls in steps, so replacements and refunds are priced in full up to "
        "the end of each step, and weighted by the drop in the share there."
    ),
    simpler=lambda terms: [replace(terms, share_steps=None)],
    combine=_stepped,
    calls=3,
)
