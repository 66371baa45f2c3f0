"""What `report` returns."""

from dataclasses import dataclass, field
from html import escape

from warrantykit.analyses.cost.result import Cost, with_spread
from warrantykit.analyses.verify.result import Check
from warrantykit.common.results import Result, Row
from warrantykit.common.summary import Summary


@dataclass(frozen=True, kw_only=True)
class Report(Result):
    """A page, and the figures on it: an entry for each scenario."""

    file: str | None  # where it was saved
    names: list[str]
    results: list[Cost]
    checks: list[Check]
    html: str = field(repr=False, compare=False)

    def _for_frame(self) -> list[Row]:
        entries = zip(self.names, self.results, self.checks, strict=True)
        return [
            {"name": name, **x._for_frame()[0], "agrees": check.agrees}
            for name, x, check in entries
        ]

    def _summary(self) -> Summary:
        for name, x, check in zip(self.names, self.results, self.checks, strict=True):
            yield f"{name}: {x._labels.priced(with_spread(x))} per unit sold{x._labels.basis}"
            yield f"  {check.verdict}"
        yield from ("", f"Wrote {self.file}") if self.file else ()

    def _repr_html_(self) -> str:
        """In a frame, so that the page's styles stay its own."""
        frame = 'title="Report" sandbox style="width: 100%; height: 40em; border: 0"'
        return f'<iframe {frame} srcdoc="{escape(self.html)}"></iframe>'
