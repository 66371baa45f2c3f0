"""What a scenario calls itself and its units, and the unit of each figure and key."""

from dataclasses import dataclass

from .times import calendar_unit
from .wording import figure, money

PLURALS = ("mile", "cycle", "kilometre", "kilometer", "minute", "start", "page")
COST_KEY_NAMES = {
    "expected_cost": "Expected cost ({money} per unit sold)",
    "expected_length": "Length of cover ({times})",
    "cost_rate": "Cost rate ({money} per {time} of cover)",
    "customer_cost": "Customer's cost ({money} per unit sold)",
    "customer_cost_rate": "Customer's cost rate ({money} per {time})",
    "revenue": "Revenue ({money} per unit sold)",
    "repairs": "Repairs (per unit sold)",
    "replacements": "Replacements (per unit sold)",
    "refunds": "Refunds (per unit sold)",
    "lemon_probability": "Lemons (share of units sold)",
    "share_ended_by_usage": "Ended by usage (share of customers)",
}
PATH_UNITS = {  # by a path's last word
    **dict.fromkeys(("length", "after", "period", "min_remaining"), "{times}"),
    **dict.fromkeys(("scale", "mean", "median", "sd", "low", "high"), "{times}"),
    **dict.fromkeys(("longest_repair", "total_downtime"), "{times}"),
    **dict.fromkeys(("rate", "wear", "discount_rate"), "per {time}"),
    **dict.fromkeys(("price", "salvage", "replacement_cost", "replacement_loss"), "{money}"),
    **dict.fromkeys(("repair_cost", "repair_cost_step", "long_repair_cost"), "{money}"),
    **dict.fromkeys(("repair_loss", "extended_repair_loss"), "{money}"),
    **dict.fromkeys(("usage_limit", "usage_offset"), "usage"),
    "nominal_rate": "usage per {time}",
}


def is_money(path: str) -> bool:
    return PATH_UNITS.get(path.rstrip(".0123456789").rpartition(".")[2]) == "{money}"


@dataclass(frozen=True, slots=True)
class Labels:
    title: str = ""
    currency: str = ""
    time_unit: str = ""
    discounted: bool = False

    @property
    def time(self) -> str:
        singular = self.time_unit.removesuffix("s")
        return calendar_unit(self.time_unit) or (
            singular if singular.lower() in PLURALS else self.time_unit
        )

    @property
    def times(self) -> str:
        return self.time + "s" * bool(calendar_unit(self.time) or self.time.lower() in PLURALS)

    @property
    def basis(self) -> str:
        return ", discounted" * self.discounted

    def priced(self, text: str) -> str:
        return f"{text} {self.currency}".rstrip()

    def amount(self, value: float) -> str:
        return self.priced(money(value))

    def span(self, value: float | str) -> str:
        """A time that has its own unit stays as it was written."""
        if isinstance(value, str):
            return value.strip()
        return f"{figure(value)} {self.time if figure(value) == '1' else self.times}".rstrip()

    def with_units(self, template: str, unnamed: str = "money") -> str:
        """Fills in {money}, {time} and {times}."""
        return template.format(money=self.currency or unnamed, time=self.time, times=self.times)

    def key(self, key: str) -> str:
        """The name and unit of a cost key, or of a path."""
        if key in COST_KEY_NAMES:
            return self.with_units(COST_KEY_NAMES[key])
        words = [word for word in key.split(".") if not word.isdecimal()] or [""]
        unit = "{money} per unit sold" if words[0] == "breakdown" else PATH_UNITS.get(words[-1])
        if unit and words[0] == "usage":
            unit = "usage per {time}"
        return f"{key} ({self.with_units(unit)})" if unit else key
