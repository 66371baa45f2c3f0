"""What `risk` may give the distribution of. Each is handled as if it were a cost."""

from dataclasses import replace
from typing import NamedTuple

from warrantykit.common.labels import Labels
from warrantykit.common.wording import figure
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import counting


class Quantity(NamedTuple):
    key: str  # of its mean, among the cost keys
    noun: str
    is_count: bool = False

    def offset(self, terms: Terms) -> float:
        """What is subtracted first, so that most units have 0: for a length, the full cover."""
        return float(terms.horizon) if self == LENGTH else 0.0

    def as_cost(self, terms: Terms) -> Terms:
        """Terms whose cost is this count. For a length, only the amounts are taken away."""
        if self == COST:
            return terms
        amounts = float(self.key == "repairs"), float(self.key == "replacements")
        return replace(counting(terms, *amounts), discount_rate=0.0)

    def shown(self, value: float, labels: Labels) -> str:
        if self == COST:
            return labels.amount(value)
        return labels.span(value) if self == LENGTH else figure(value, 6)

    def unit(self, labels: Labels) -> str:
        return labels.with_units({COST: "{money}", LENGTH: "{times}"}.get(self, "number"))


COST, LENGTH = Quantity("expected_cost", "cost"), Quantity("expected_length", "length of cover")
QUANTITIES = {
    "cost": COST,
    "repairs": Quantity("repairs", "repairs", is_count=True),
    "replacements": Quantity("replacements", "replacements", is_count=True),
    "length": LENGTH,
}
