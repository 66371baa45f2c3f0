"""The quantities whose distribution `risk` can give. The models treat each as if it were a cost."""

from dataclasses import replace
from typing import NamedTuple

from warrantykit.common.labels import Labels
from warrantykit.common.wording import figure
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import counting


class Quantity(NamedTuple):
    """A random figure of one unit sold: its cost, a count of its claims, or its length of cover."""

    key: str  # the cost key that holds the quantity's mean
    noun: str  # what printed output calls it
    is_count: bool = False

    def offset(self, terms: Terms) -> float:
        """Returns the constant that is subtracted from the quantity, so that most units have 0.

        It is the full length of cover for a length, and 0 for any other quantity.
        """
        return float(terms.horizon) if self == LENGTH else 0.0

    def as_cost(self, terms: Terms) -> Terms:
        """Returns terms whose cost is this quantity.

        For a count, each counted claim costs 1, with no discounting. For a length, all amounts are
        0, and the solver supplies the lengths.
        """
        if self == COST:
            return terms
        amounts = float(self.key == "repairs"), float(self.key == "replacements")
        return replace(counting(terms, *amounts), discount_rate=0.0)

    def shown(self, value: float, labels: Labels) -> str:
        """Returns a value of the quantity as text, with its currency or time unit if it has one."""
        if self == COST:
            return labels.amount(value)
        return labels.span(value) if self == LENGTH else figure(value, 6)

    def unit(self, labels: Labels) -> str:
        """Returns the name of the quantity's unit: the currency, the time unit, or "number"."""
        return labels.with_units({COST: "{money}", LENGTH: "{times}"}.get(self, "number"))


COST, LENGTH = Quantity("expected_cost", "cost"), Quantity("expected_length", "length of cover")
QUANTITIES = {
    "cost": COST,
    "repairs": Quantity("repairs", "repairs", is_count=True),
    "replacements": Quantity("replacements", "replacements", is_count=True),
    "length": LENGTH,
}
