"""The step that solves independent sets of failure modes separately, and adds up their costs.

It applies where every failure is repaired, with no limit. Each *part* can then take its own plan.
"""

import numpy as np

from warrantykit.codegen.runtime import Status
from warrantykit.codegen.runtime.progress import counted
from warrantykit.common.arrays import any_case
from warrantykit.common.keys import SIMULATION
from warrantykit.engine.outcome import Outcome, Solve
from warrantykit.engine.plan import Step
from warrantykit.engine.simulator.sampling import RELATIVE_ERROR
from warrantykit.engine.solvers.grouping import connected
from warrantykit.engine.terms import Terms


def clusters(terms: Terms) -> list[list[int]]:
    """Returns the failure modes in independent sets, whose costs add up.

    Modes that induce each other share a set. All the modes form one set if a failure can end a
    unit's life, change its wear, extend its cover, or use up a shared limit on payments.
    """
    all_modes = range(len(terms.modes))
    moves_wear = len(terms.states) > 1 and any(mode.state_after for mode in terms.modes)
    totals = np.minimum(terms.total_limit, terms.extension_total_limit)
    shares_a_limit = any_case(totals < np.inf) or any_case(terms.repair_guarantee)
    if (
        terms.remedy != "repair"
        or terms.lemon
        or any_case(terms.may_replace)
        or moves_wear
        or shares_a_limit
    ):
        return [[*all_modes]]
    return connected(len(terms.modes), ((at, *terms.modes[at].induces) for at in all_modes))


def _added_up(terms: Terms, *solves: Solve) -> Outcome:
    """Returns the sum of the parts' outcomes. The length of the cover is the same in all."""
    total, *others = (solve(terms) for solve in counted(solves))
    for other in others:
        for key in other.values.keys() - {"expected_length"}:
            total.values[key] = total.values.get(key, 0.0) + other.values[key]
        total.doubts, total.error = total.doubts + other.doubts, total.error + other.error
        # A simulated part comes last. Its error need only be small compared with the total cost.
        is_precise = total.error <= RELATIVE_ERROR * np.abs(total.values["expected_cost"])
        is_precise &= (other.method == SIMULATION) & (other.status == Status.INEXACT)
        status = np.where(is_precise & (not other.doubts), Status.OK, other.status)
        total.status = np.maximum(total.status, status)[()]
    return total


PARTS = Step(
    name="parts",
    reason="No failure ends a unit's life, so each part's cost is computed alone, and added up.",
    parts=clusters,
    combine=_added_up,
)
