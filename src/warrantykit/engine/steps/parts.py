"""With no limit on repairs the modes' costs simply add up, so each part can take its own plan."""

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
    """Returns the sets of modes whose costs add up: just one, if a failure can end a life."""
    everything = range(len(terms.modes))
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
        return [[*everything]]
    return connected(len(terms.modes), ((at, *terms.modes[at].induces) for at in everything))


def _added_up(terms: Terms, *solves: Solve) -> Outcome:
    """Returns the sum of the parts' outcomes. The length of the cover is the same in all."""
    total, *others = (solve(terms) for solve in counted(solves))
    for other in others:
        for key in other.values.keys() - {"expected_length"}:
            total.values[key] = total.values.get(key, 0.0) + other.values[key]
        total.doubts, total.error = total.doubts + other.doubts, total.error + other.error
        # A simulated part comes last, and need only be precise beside the whole.
        is_precise = total.error <= RELATIVE_ERROR * np.abs(total.values["expected_cost"])
        is_precise &= (other.method == SIMULATION) & (other.status == Status.INEXACT)
        status = np.where(is_precise & (not other.doubts), Status.OK, other.status)
        total.status = np.maximum(total.status, status)[()]
    return total


PARTS = Step(
    name="parts",
    reason="No failure ends a unit's life, so the parts are solved one by one, and added up.",
    parts=clusters,
    combine=_added_up,
)
