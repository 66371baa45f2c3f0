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
    """The best terms that `optimize` found, and what they cost.

    Attributes
    ----------
    best : dict
        The best value of each varied input, by its path. The value of a range of times is in the
        scenario's time unit.
    result : Cost
        The cost of the warranty at the best values.
    goal : str
        The formula that was minimised or maximised, as it was given.
    goal_value : float or None
        The value of the goal at the best values.
    at_bound : list of str
        The paths whose best value is an end of their range. A wider range may do better.
    flat : list of str
        The paths whose value makes no difference to the goal, while the others have their best
        values.
    notes : list of str
        The findings of `at_bound` and `flat` in words, and other cautions.
    """

    best: Json
    result: Cost
    goal: str = "expected_cost"
    goal_value: float | None = None
    at_bound: list[str]
    flat: list[str]
    notes: list[str]

    def _for_frame(self) -> list[Row]:
        return [self.best | self.result._for_frame()[0]]

    def _summary(self) -> Summary:
        """Yields the best terms, the goal's value, the notes and the summary of the cost."""
        yield "Best terms:"
        yield SummaryTable(
            [(f"  {label(p, self.result._labels)}", figure(x, 6)) for p, x in self.best.items()]
        )
        if self.goal not in (*self.best, "expected_cost"):
            yield f"At these terms, {self.goal} is {figure(self.goal_value, 6)}."
        yield from ["", *self.notes] if self.notes else []
        yield from ("", *self.result._summary())
