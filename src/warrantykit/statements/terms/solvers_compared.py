"""Hold each exact plan for some terms to the default one."""

from collections.abc import Iterator

from warrantykit.codegen.runtime import Status
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.findings import AGREEMENT, NEGLIGIBLE, Finding
from warrantykit.common.keys import COST_KEYS, SIMULATION
from warrantykit.common.wording import figure
from warrantykit.engine import Outcome, TermsWarranty

MOST_SECONDS = 30.0  # of a plan, by its estimate
KEYS = [key for key in COST_KEYS if key != "share_ended_by_usage"]  # which no plan is asked for


def compare_solvers(warranty: TermsWarranty) -> Iterator[Finding]:
    """Yields whether each plan that applies, other than the default, gives the same cost keys."""
    usual, default = warranty.solve(), warranty.plan().name
    if usual.status == Status.NOT_FINITE:
        raise NoAnswerError(warranty.why_no_answer())
    if usual.method == SIMULATION:
        return
    for plan, outcome in warranty.solve_each_way(MOST_SECONDS):
        subject = f"The plan {plan.name} ({plan.method}) against the default, {default}"
        if plan.name == default:
            continue
        if outcome is None:
            verdict = f"was not run, since it would take about {figure(plan.seconds, 1)} seconds"
            yield Finding(subject=subject, agrees=None, verdict=verdict)
        else:
            yield _compared(subject, outcome, usual)


def _compared(subject: str, outcome: Outcome, usual: Outcome) -> Finding:
    pairs = {k: (float(outcome.values.get(k, 0)), float(usual.values.get(k, 0))) for k in KEYS}
    gaps = {
        k: abs(x - y) / max(abs(x), abs(y), NEGLIGIBLE / AGREEMENT) for k, (x, y) in pairs.items()
    }
    apart = next((key for key, gap in gaps.items() if not gap <= AGREEMENT), None)
    if apart and (outcome.status or usual.status):
        verdict = "could not be checked, since one of the two missed its tolerance and said so"
        return Finding(subject=subject, agrees=None, verdict=verdict)
    largest = max(gaps.values())
    verdict = f"agrees on every cost key, to a relative {figure(max(largest, 1e-16), 1)}"
    if apart:
        verdict = "DISAGREES on {}, with {:.10g} against {:.10g}".format(apart, *pairs[apart])
    return Finding(
        subject=subject, agrees=not apart, verdict=verdict, points=1, largest_difference=largest
    )
