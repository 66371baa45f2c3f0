"""What `verify` returns, and the check that a report shows."""

from dataclasses import dataclass

from warrantykit.analyses.cost.result import Simulation
from warrantykit.common.findings import Finding
from warrantykit.common.results import Result, Row
from warrantykit.common.summary import Summary, title_lines
from warrantykit.common.wording import counted


@dataclass(frozen=True, kw_only=True)
class Check:
    """The outcome of checking a cost against the simulator, or a `Model` against NumPy and mpmath.

    Attributes
    ----------
    agrees : bool or None
        Whether the figures agree. A simulated figure must agree within 4 standard errors, plus the
        effect of 10 claims, in case a rare claim was never drawn. It is None if no independent
        check could be made, as when the cost itself is simulated.
    verdict : str
        The outcome in words.
    simulation : Simulation or None
        The simulation that the cost was compared with, or None if there was none.
    """

    agrees: bool | None
    verdict: str
    simulation: Simulation | None


@dataclass(frozen=True, kw_only=True)
class Verification(Result):
    """The outcome of each check that `verify` made.

    Its truth value is `agrees`, so ``assert verify(model)`` serves as a test.

    Attributes
    ----------
    title : str
        The title of the scenario or the model.
    agrees : bool
        Whether no comparison failed, and every identity was proved or held at its points. A
        comparison that could not be made does not count as a failure.
    comparisons : list of Finding
        The outcome of the comparison with each other way of computing the figures.
    identities : list of Finding
        The outcome for each identity, in the order given.
    """

    title: str
    agrees: bool
    comparisons: list[Finding]
    identities: list[Finding]

    def __bool__(self) -> bool:
        return self.agrees

    def _for_frame(self) -> list[Row]:
        rows = [vars(finding) for finding in (*self.comparisons, *self.identities)]
        return [{key: x for key, x in row.items() if key != "fails_at"} for row in rows]

    def _summary(self) -> Summary:
        """Yields the overall verdict, and then a line for each comparison and each identity."""
        yield from title_lines(self.title)
        findings = [*self.comparisons, *self.identities]
        inconclusive = sum(finding.agrees is None for finding in findings)
        if not self.agrees:
            yield "The checks do NOT all hold. Do not rely on these figures."
        elif inconclusive:
            yield f"No check failed, but {counted(inconclusive, 'check')} could not be made."
        else:
            yield "Every check holds."
        for heading, group in (("Comparisons", self.comparisons), ("Identities", self.identities)):
            yield from ("", heading) if group else ()
            yield from (f"  {finding.subject}: {finding.verdict}" for finding in group)
