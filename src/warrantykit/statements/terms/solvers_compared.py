"""Checks that every exact plan for a scenario's terms agrees with the default plan."""

from collections.abc import Iterator

from warrantykit.codegen.runtime import Status
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.findings import AGREEMENT, NEGLIGIBLE, Finding
from warrantykit.common.keys import COST_KEYS, SIMULATION
from warrantykit.common.wording import figure
from warrantykit.engine import Outcome, TermsWarranty

MOST_SECONDS = 30.0  # a plan that is estimated to take longer than this is not run
# The figures to compare. share_ended_by_usage is left out, since no plan computes it.
KEYS = [key for key in COST_KEYS if key != "share_ended_by_usage"]


def compare_solvers(warranty: TermsWarranty) -> Iterator[Finding]:
    """Yields a finding for each other exact plan: whether it gives the default plan's figures.

    Nothing is yielded if the default is to simulate. Raises a `NoAnswerError` if the cost is not
    finite.
    """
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
    """Returns whether another plan's `outcome` agrees with the `usual` one on every cost key.

    A difference gives no verdict if either plan reported that it missed its tolerance.
    """
    pairs = {k: (float(outcome.values.get(k, 0)), float(usual.values.get(k, 0))) for k in KEYS}
    gaps = {
        k: abs(x - y) / max(abs(x), abs(y), NEGLIGIBLE / AGREEMENT) for k, (x, y) in pairs.items()
    }
    differing_key = next((key for key, gap in gaps.items() if not gap <= AGREEMENT), None)
    if differing_key and (outcome.status or usual.status):
        verdict = "could not be checked, since one of the two missed its tolerance and said so"
        return Finding(subject=subject, agrees=None, verdict=verdict)
    largest = max(gaps.values())
    verdict = f"agrees on every cost key, to a relative {figure(max(largest, 1e-16), 1)}"
    if differing_key:
        verdict = "DISAGREES on {}, with {:.10g} against {:.10g}".format(
            differing_key, *pairs[differing_key]
        )
    return Finding(
        subject=subject,
        agrees=not differing_key,
        verdict=verdict,
        points=1,
        largest_difference=largest,
    )
