"""The tables of a scenario that give a distribution, such as a lifetime or a repair time.

A distribution is given by a family and its parameters. A lifetime may also be a formula for the
cumulative hazard, and either form of lifetime may be fitted to a file of data.
"""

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

# The names of the options for reading a data file, which are also keys of a lifetime.
READING = tuple(item.name for item in fields(Reading))
# The types of two of those options. Every other option is a column's name, a date or a word.
KINDS = {"cover": v.Cover, "cumulative": v.YesOrNo}
FRACTION = "The share of units that can fail in this mode at all, from 0 to 1."
DEFECTIVE = "Whether to fit fraction, the share of units that can fail in this mode, to the data."
DATA = "The file of field data to fit the lifetime to, as a path from the scenario's folder."


class Distribution(Section):
    """A probability distribution, given by its family and that family's parameters."""

    family: Annotated[str, v.word(*FAMILIES)] = Field(
        description="The family of the distribution, which decides the parameters needed."
    )
    shape: v.Positive | None = Field(
        default=None,
        description="The shape of a weibull, gamma or loglogistic distribution, or of a "
        "gamma-process lifetime. For a lifetime with data, it is held fixed in the "
        "fit.",
    )
    scale: v.Duration | None = Field(
        default=None,
        description="The scale of a weibull, gamma or loglogistic distribution, or of a "
        "gamma-process lifetime's loss. A time is in time_unit, or is text such as \"7 "
        'years".',
    )
    mean: v.SignedTime | None = Field(
        default=None,
        description="The mean of an exponential distribution, or of a normal distribution before "
        "the part below 0 is cut off.",
    )
    sd: v.Duration | None = Field(
        default=None,
        description="The standard deviation of a normal distribution, before the part below 0 is "
        "cut off. For a wiener-process lifetime, the standard deviation of the loss "
        "after one time_unit.",
    )
    mu: v.Number | None = Field(
        default=None,
        description="The mean of the natural logarithm, for a lognormal distribution. A time is "
        "measured in time_unit before its logarithm is taken.",
    )
    median: v.Duration | None = Field(
        default=None,
        description="The median of a lognormal distribution. Give either median or mu.",
    )
    sigma: v.Positive | None = Field(
        default=None,
        description="The standard deviation of the natural logarithm, for a lognormal "
        "distribution.",
    )
    low: v.Time | None = Field(
        default=None, description="The lowest value of a uniform distribution."
    )
    high: v.Duration | None = Field(
        default=None, description="The highest value of a uniform distribution."
    )


if TYPE_CHECKING:

    class _WithReading(Distribution, extra="allow"):
        pass

else:  # At run time, the class gets a key for each option for reading a data file.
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
    """The distribution of the time to a failure: a family with its parameters, or data to fit."""

    family: Annotated[str, v.word(*FAMILIES, *PROCESSES)] | None = Field(  # type: ignore[assignment]
        default=None,
        description="The family of the lifetime, or the process of gradual loss that ends it. The "
        "family decides the parameters needed. With data, the default is the best fit "
        "by AIC, or weibull if shape is given.",
    )
    power: v.Positive | None = Field(
        default=None,
        description="The power of the age t in a gamma-process, whose loss by that age is "
        "Gamma(shape * t**power, scale). Default: 1, or fitted if there are data.",
    )
    drift: v.Positive | None = Field(
        default=None, description="The mean loss per time_unit in a wiener-process."
    )
    threshold: v.Positive | None = Field(
        default=None,
        description="The loss at which a unit fails, in a gamma-process or a wiener-process.",
    )
    loss: v.Name | None = Field(
        default=None,
        description="The column of the data that holds the measured losses, when a gamma-process "
        "or a wiener-process is fitted.",
    )
    fraction: v.Chance = Field(default=1.0, description=FRACTION)
    data: Annotated[str, BeforeValidator(str)] | None = Field(default=None, description=DATA)
    defective: StrictBool | None = Field(default=None, description=DEFECTIVE)
    method: Annotated[str, v.word("likelihood", "regression")] | None = Field(
        default=None,
        description='How the lifetime is fitted to the data: by maximum "likelihood" (the '
        'default), or by "regression", which is for a gap ratio between repeated '
        "repairs.",
    )


class _Formula(TomlTable):
    """The keys that all lifetimes given by a formula share. Any other key is allowed too."""

    model_config = ConfigDict(extra="allow")

    cumulative_hazard: Annotated[StrictStr, BeforeValidator(formula_text)] = Field(
        description="The lifetime's cumulative hazard, as a formula in the age t, such as "
        '"(t/a)**b + c*t". Give each of its parameters as another key of this table.'
    )
    fraction: v.Chance = Field(default=1.0, description=FRACTION)

    def __hash__(self) -> int:
        return hash(frozenset(self))


class FormulaLifetime(_Formula):
    """A lifetime that is given by a formula for its cumulative hazard.

    The table's other keys are the formula's parameters, under any names but `fraction`.
    """

    __pydantic_extra__: dict[str, v.SignedTime]


def _number_or_text(value: object) -> float | str:
    """Validates an extra key of a `FittedFormula`, and returns a number or text."""
    if isinstance(value, date):
        return f"{value:%Y-%m-%d}"
    return str(value) if isinstance(as_fraction(value), str) else checks.any_number(value)


class FittedFormula(_Formula):
    """A lifetime whose formula for the cumulative hazard is fitted to a file of data.

    The table's other keys are start values for the formula's parameters, or options for reading the
    file.
    """

    __pydantic_extra__: dict[
        str, Annotated[float | str, v.Kind(_number_or_text, {"type": ["number", "string"]})]
    ]

    data: str = Field(description=DATA)
    defective: StrictBool | None = Field(default=None, description=DEFECTIVE)

    @property
    def _reading(self) -> Json:
        """The extra keys that are options for reading the data file, with their values."""
        texts = {key: x for key, x in (self.model_extra or {}).items() if isinstance(x, str)}
        reading = {key: x for key, x in texts.items() if key in READING and not is_time(x)}
        # `cover` and `cumulative` are options too, unless the formula has a parameter so named.
        for key in KINDS.keys() & (self.model_extra or {}):
            if key not in re.findall(r"\w+", self.cumulative_hazard):
                reading[key] = getattr(self, key)
        return reading

    @property
    def _start(self) -> Json:
        """The extra keys that are start values for the fit, with their values."""
        return {key: x for key, x in (self.model_extra or {}).items() if key not in self._reading}


AnyLifetime = Lifetime | FormulaLifetime | FittedFormula


def choose_lifetime(table: Any) -> AnyLifetime | None:
    """Validates a lifetime's table as the one class that its keys call for, and returns it.

    If pydantic tried each class of the union in turn, an error would report all their complaints.
    """
    if table is None or isinstance(table, AnyLifetime):
        return table
    is_formula = isinstance(table, dict) and "cumulative_hazard" in table
    if is_formula and "family" in table:
        raise ValueError("has both family and cumulative_hazard; keep one of them")
    if is_formula and isinstance(table.get("data"), str):
        return FittedFormula.model_validate(table)
    return (FormulaLifetime if is_formula else Lifetime).model_validate(table)
