"""What `verify` returns, and the check that a report shows."""

from dataclasses import dataclass

from warrantykit.analyses.cost.result import Simulation
from warrantykit.common.findings import Finding
from warrantykit.common.results import Result, Row
from warrantykit.common.summary import Summary, title_lines
from warrantykit.common.wording import counted


@dataclass(frozen=True, kw_only=True)
class Check:
    """A cost beside the simulator's, or a model's beside mpmath's."""

    agrees: bool | None  # None where there is no independent check
    verdict: str
    simulation: Simulation | None


@dataclass(frozen=True, kw_only=True)
class Verification(Result):
    """The outcome of each check. It is true if it `agrees`, so `assert verify(model)` is a test.

    Attributes
    ----------
    title
        That of the scenario or the model.
    agrees
        Whether no comparison failed, and every identity was proved or held at its points.
    comparisons
        A `Finding` for each other way to the figures.
    identities
        A `Finding` for each identity, in the order given.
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
        yield from title_lines(self.title)
        findings = [*self.comparisons, *self.identities]
        unmade = sum(finding.agrees is None for finding in findings)
        if not self.agrees:
            yield "The checks do NOT all hold. Do not rely on these figures."
        elif unmade:
            yield f"No check failed, but {counted(unmade, 'check')} could not be made."
        else:
            yield "Every check holds."
        for heading, group in (("Comparisons", self.comparisons), ("Identities", self.identities)):
            yield from ("", heading) if group else ()
            yield from (f"  {finding.subject}: {finding.verdict}" for finding in group)
