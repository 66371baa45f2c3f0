"""What `report` returns."""

from dataclasses import dataclass, field
from html import escape

from warrantykit.analyses.cost.result import Cost, with_spread
from warrantykit.analyses.verify.result import Check
from warrantykit.common.results import Result, Row
from warrantykit.common.summary import Summary


@dataclass(frozen=True, kw_only=True)
class Report(Result):
    """An HTML page about one or more scenarios, and the figures that it shows.

    Each list has an entry for each scenario, in the order given. A notebook displays the page
    itself.

    Attributes
    ----------
    file : str or None
        The path to which the page was saved, or None if it was not saved.
    names : list of str
        The name of each scenario: its title, or else the name of its file.
    results : list of Cost
        The cost of each scenario.
    checks : list of Check
        The outcome of the independent check of each cost.
    html : str
        The whole page. `to_dict` leaves it out.
    """

    file: str | None
    names: list[str]
    results: list[Cost]
    checks: list[Check]
    html: str = field(repr=False, compare=False)

    def _for_frame(self) -> list[Row]:
        """Returns a row for each scenario, with its figures and whether its check agrees."""
        entries = zip(self.names, self.results, self.checks, strict=True)
        return [
            {"name": name, **x._for_frame()[0], "agrees": check.agrees}
            for name, x, check in entries
        ]

    def _summary(self) -> Summary:
        """Yields each scenario's cost and verdict, and the name of any saved file."""
        for name, x, check in zip(self.names, self.results, self.checks, strict=True):
            yield f"{name}: {x._labels.priced(with_spread(x))} per unit sold{x._labels.basis}"
            yield f"  {check.verdict}"
        yield from ("", f"Wrote {self.file}") if self.file else ()

    def _repr_html_(self) -> str:
        """Returns the page inside an iframe, so that its styles do not affect the notebook."""
        frame = 'title="Report" sandbox style="width: 100%; height: 40em; border: 0"'
        return f'<iframe {frame} srcdoc="{escape(self.html)}"></iframe>'
