"""The tables that give a distribution: by its family, by a formula, or by data to fit either to."""

import re
from dataclasses import fields
from datetime import date
from typing import TYPE_CHECKING, Annotated, Any

from pydantic import BeforeValidator, ConfigDict, Field, StrictBool, StrictStr, create_model

from warrantykit.common import checks
from warrantykit.common.checks import Json
from warrantykit.common.times import as_fraction, is_time
from warrantykit.field.tables.records import Reading
from warrantykit.lifetimes.families import FAMILIES, PROCESSES, formula_text

from . import values as v
from .sections import Section, TomlTable

READING = tuple(item.name for item in fields(Reading))
KINDS = {"cover": v.Cover, "cumulative": v.YesOrNo}  # the others name a column, a date or a word
FRACTION = "The share of units that have this failure mode at all."
DEFECTIVE = "Fit the fraction too."
DATA = "A file of field data to fit, from the scenario's folder."


class Distribution(Section):
    """A distribution, by its family and that family's parameters."""

    family: Annotated[str, v.word(*FAMILIES)] = Field(description="It sets which keys follow.")
    shape: v.Positive | None = Field(
        default=None, description="Of a weibull, gamma or loglogistic."
    )
    scale: v.Duration | None = Field(
        default=None, description="Of a weibull, gamma or loglogistic."
    )
    mean: v.SignedTime | None = Field(default=None, description="Of an exponential or a normal.")
    sd: v.Duration | None = Field(default=None, description="Of a normal, before its cut at zero.")
    mu: v.Number | None = Field(default=None, description="A lognormal's mean logarithm.")
    median: v.Duration | None = Field(default=None, description="Of a lognormal, in place of mu.")
    sigma: v.Positive | None = Field(default=None, description="The deviation of that logarithm.")
    low: v.Time | None = Field(default=None, description="Of a uniform.")
    high: v.Duration | None = Field(default=None, description="Of a uniform.")


if TYPE_CHECKING:

    class _WithReading(Distribution, extra="allow"):
        pass

else:  # a key for each option of the reader
    _WithReading = create_model(
        "_WithReading",
        __base__=Distribution,
        **{
            item.name: (
                KINDS.get(item.name, v.NameOrDate) | None,
                Field(None, description=item.metadata["help"]),
            )
            for item in fields(Reading)
        },
    )


class Lifetime(_WithReading):
    """The time to a failure: a family with its parameters, or data to fit."""

    family: Annotated[str, v.word(*FAMILIES, *PROCESSES)] | None = Field(  # type: ignore[assignment]
        default=None, description="It sets which keys follow. With data, the best by default."
    )
    power: v.Positive | None = Field(default=None, description="Of time, in a gamma process.")
    drift: v.Positive | None = Field(default=None, description="A Wiener process's loss per time.")
    threshold: v.Positive | None = Field(default=None, description="The loss at which it fails.")
    loss: v.Name | None = Field(default=None, description="The column of a process's readings.")
    fraction: v.Chance = Field(default=1.0, description=FRACTION)
    data: Annotated[str, BeforeValidator(str)] | None = Field(default=None, description=DATA)
    defective: StrictBool | None = Field(default=None, description=DEFECTIVE)
    method: Annotated[str, v.word("likelihood", "regression")] | None = Field(
        default=None, description="Of the fit. A regression fits a gap ratio."
    )


class _Formula(TomlTable):
    model_config = ConfigDict(extra="allow")

    cumulative_hazard: Annotated[StrictStr, BeforeValidator(formula_text)] = Field(
        description="A formula in the age t, such as (t/a)**b + c*t."
    )
    fraction: v.Chance = Field(default=1.0, description=FRACTION)

    def __hash__(self) -> int:
        return hash(frozenset(self))


class FormulaLifetime(_Formula):
    """A lifetime as a formula. Its other keys are the formula's parameters, under any names."""

    __pydantic_extra__: dict[str, v.SignedTime]


def _number_or_text(value: object) -> float | str:
    if isinstance(value, date):
        return f"{value:%Y-%m-%d}"
    return str(value) if isinstance(as_fraction(value), str) else checks.any_number(value)


class FittedFormula(_Formula):
    """A formula to fit. Its other keys are start values, or options for reading the data."""

    __pydantic_extra__: dict[
        str, Annotated[float | str, v.Kind(_number_or_text, {"type": ["number", "string"]})]
    ]

    data: str = Field(description=DATA)
    defective: StrictBool | None = Field(default=None, description=DEFECTIVE)

    @property
    def _reading(self) -> Json:
        texts = {key: x for key, x in (self.model_extra or {}).items() if isinstance(x, str)}
        reading = {key: x for key, x in texts.items() if key in READING and not is_time(x)}
        for key in KINDS.keys() & (self.model_extra or {}):  # a formula's own parameter comes first
            if key not in re.findall(r"\w+", self.cumulative_hazard):
                reading[key] = getattr(self, key)
        return reading

    @property
    def _start(self) -> Json:
        return {key: x for key, x in (self.model_extra or {}).items() if key not in self._reading}


AnyLifetime = Lifetime | FormulaLifetime | FittedFormula


def choose_lifetime(table: Any) -> AnyLifetime | None:
    """Chooses the class here, so that an error speaks of the right one alone."""
    if table is None or isinstance(table, AnyLifetime):
        return table
    is_formula = isinstance(table, dict) and "cumulative_hazard" in table
    if is_formula and "family" in table:
        raise ValueError("has both family and cumulative_hazard; keep one of them")
    if is_formula and isinstance(table.get("data"), str):
        return FittedFormula.model_validate(table)
    return (FormulaLifetime if is_formula else Lifetime).model_validate(table)
