"""What `optimize` returns."""

from dataclasses import dataclass

from warrantykit.analyses.cost.result import Cost
from warrantykit.common.checks import Json
from warrantykit.common.results import Drawable, Row
from warrantykit.common.summary import Summary, SummaryTable
from warrantykit.common.wording import figure
from warrantykit.scenario.keys import label


@dataclass(frozen=True, kw_only=True)
class Optimum(Drawable):
    """The best terms, and what they cost."""

    best: Json  # each varied path's value
    result: Cost
    goal: str = "expected_cost"  # the formula, as it was given
    goal_value: float | None = None  # at the best point
    at_bound: list[str]  # the paths that ended on an end of their range
    flat: list[str]  # the paths whose value makes no difference, at the best point
    notes: list[str]

    def _for_frame(self) -> list[Row]:
        return [self.best | self.result._for_frame()[0]]

    def _summary(self) -> Summary:
        yield "Best terms:"
        yield SummaryTable(
            [(f"  {label(p, self.result._labels)}", figure(x, 6)) for p, x in self.best.items()]
        )
        if self.goal not in (*self.best, "expected_cost"):
            yield f"There {self.goal} is {figure(self.goal_value, 6)}."
        yield from ["", *self.notes] if self.notes else []
        yield from ("", *self.result._summary())
