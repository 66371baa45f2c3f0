"""What a scenario calls itself and its units, for the figures that are shown."""

from dataclasses import dataclass

from .arrays import Real
from .times import calendar_unit
from .wording import figure, money

PLURALS = ("mile", "cycle", "kilometre", "kilometer", "minute", "start", "page")


@dataclass(frozen=True, slots=True)
class Labels:
    title: str = ""
    currency: str = ""
    time_unit: str = ""
    discounted: bool = False
    time_paths: tuple[str, ...] = ()  # of a model's parameters, those that were given as times

    @property
    def time(self) -> str:
        singular = self.time_unit.removesuffix("s")
        return calendar_unit(self.time_unit) or (
            singular if singular.lower() in PLURALS else self.time_unit
        )

    @property
    def times(self) -> str:
        return self.time + ("s" if calendar_unit(self.time) or self.time.lower() in PLURALS else "")

    @property
    def basis(self) -> str:
        return ", discounted" if self.discounted else ""

    def priced(self, text: str) -> str:
        return f"{text} {self.currency}".rstrip()

    def amount(self, value: Real) -> str:
        return self.priced(money(float(value)))

    def span(self, value: float | str) -> str:
        """A time that has its own unit stays as it was written."""
        if isinstance(value, str):
            return value.strip()
        return f"{figure(value)} {self.time if figure(value) == '1' else self.times}".rstrip()

    def with_units(self, template: str, unnamed: str = "money") -> str:
        """Fills in {money}, {time} and {times}."""
        return template.format(money=self.currency or unnamed, time=self.time, times=self.times)
