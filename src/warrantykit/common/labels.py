"""A scenario's title, currency and unit of time, with which results label their figures."""

from dataclasses import dataclass

from .arrays import Real
from .times import calendar_unit
from .wording import figure, money

# Units of age, besides the calendar's, whose plural is known to end in "s".
PLURALS = ("mile", "cycle", "kilometre", "kilometer", "minute", "start", "page")


@dataclass(frozen=True, slots=True)
class Labels:
    """The title and the units of a scenario, with methods that add the units to figures."""

    title: str = ""
    currency: str = ""
    time_unit: str = ""
    discounted: bool = False
    time_paths: tuple[str, ...] = ()  # the paths of a model's parameters that were given as times

    @property
    def time(self) -> str:
        """The unit of time in the singular, such as "month". An unknown unit is left unchanged."""
        singular = self.time_unit.removesuffix("s")
        return calendar_unit(self.time_unit) or (
            singular if singular.lower() in PLURALS else self.time_unit
        )

    @property
    def times(self) -> str:
        """The unit of time in the plural, such as "months". An unknown unit is left unchanged."""
        return self.time + ("s" if calendar_unit(self.time) or self.time.lower() in PLURALS else "")

    @property
    def basis(self) -> str:
        """The text that follows the name of a cost to say that it is discounted, or else ""."""
        return ", discounted" if self.discounted else ""

    def priced(self, text: str) -> str:
        """Returns an amount that is already formatted, followed by the currency."""
        return f"{text} {self.currency}".rstrip()

    def amount(self, value: Real) -> str:
        """Returns an amount of money as text with its currency, such as "1,250.00 EUR"."""
        return self.priced(money(float(value)))

    def span(self, value: float | str) -> str:
        """Returns a length of time as text with its unit, such as "24 months".

        A time that is given as text has a unit already, and stays as it was written.
        """
        if isinstance(value, str):
            return value.strip()
        return f"{figure(value)} {self.time if figure(value) == '1' else self.times}".rstrip()

    def with_units(self, template: str, unnamed: str = "money") -> str:
        """Returns the template with {money}, {time} and {times} replaced by the units.

        `unnamed` stands for the currency if the scenario names none.
        """
        return template.format(money=self.currency or unnamed, time=self.time, times=self.times)
