"""The scenario file, table by table. docs/scenarios.md says what each key means.

These classes check each value alone. `resolve.py` checks that the values fit together.
"""

from dataclasses import fields
from typing import TYPE_CHECKING, Annotated, Any, Literal, Self

from pydantic import (
    AfterValidator,
    BaseModel,
    BeforeValidator,
    ConfigDict,
    PlainValidator,
    StrictBool,
    StrictStr,
    create_model,
    model_validator,
)

from ..data.records import Reading
from ..errors import suggest
from . import values as v
from .formula_tables import FittedFormula, FormulaLifetime

FAMILIES = {
    "exponential": ("mean",),
    "weibull": ("shape", "scale"),
    "gamma": ("shape", "scale"),
    "loglogistic": ("shape", "scale"),
    "lognormal": ("mu", "sigma"),
    "normal": ("mean", "sd"),
    "uniform": ("low", "high"),
}
FITTED_RULES = ("gap-ratio", "age-kept", "rank")  # for repairs, with their number from the data


class UnknownKey(ValueError):
    """Its arguments are the key, and the advice."""


class Section(BaseModel):
    model_config = ConfigDict(frozen=True, extra="forbid", defer_build=True)

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, table: Any) -> Any:
        for key in table if isinstance(table, dict) else ():
            if key not in cls.model_fields:
                raise UnknownKey(key, suggest(str(key), cls.model_fields))
        return table


def _shorthands(**meanings: dict[str, Any]) -> BeforeValidator:
    """Words that stand for a table."""
    check = v.word(*meanings).func
    return BeforeValidator(lambda x: meanings[check(x)] if isinstance(x, str) else x)  # type: ignore[call-arg]


class Distribution(Section):
    family: Annotated[str, v.word(*FAMILIES)]
    shape: v.Positive | None = None
    scale: v.Duration | None = None
    mean: v.SignedTime | None = None
    sd: v.Duration | None = None
    mu: v.Number | None = None
    sigma: v.Positive | None = None
    low: v.Time | None = None
    high: v.Duration | None = None


if TYPE_CHECKING:
    _WithReading = Distribution
else:  # a key for each option of the reader
    _WithReading = create_model(
        "_WithReading",
        __base__=Distribution,
        **{item.name: (v.NameOrDate | None, None) for item in fields(Reading)},
    )


class Lifetime(_WithReading):
    family: Annotated[str, v.word(*FAMILIES)] | None = None  # type: ignore[assignment]
    fraction: v.Chance = 1.0
    data: Annotated[str, BeforeValidator(str)] | None = None
    defective: StrictBool | None = None
    method: Annotated[str, v.word("likelihood", "regression")] | None = None


AnyLifetime = Lifetime | FormulaLifetime | FittedFormula


def _lifetime(table: Any) -> Any:
    """Chooses the class here, so that an error speaks of the right one alone."""
    if table is None or isinstance(table, AnyLifetime):
        return table
    is_formula = isinstance(table, dict) and "cumulative_hazard" in table
    if is_formula and "family" in table:
        raise ValueError("has both family and cumulative_hazard; keep one of them")
    if is_formula and isinstance(table.get("data"), str):
        return FittedFormula.model_validate(table)
    return (FormulaLifetime if is_formula else Lifetime).model_validate(table)


class AfterRepair(Section):
    gap_ratio: v.Positive | None = None
    age_kept: v.Chance | None = None
    state: v.State | None = None
    fit: Annotated[str, v.word(*FITTED_RULES)] | None = None

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if sum(rule is not None for _, rule in self) > 1:
            raise ValueError("takes only one of gap_ratio, age_kept, state and fit")
        return self


class Failure(Section):
    lifetime: Annotated[AnyLifetime | None, PlainValidator(_lifetime)] = None
    rate: v.Amounts | None = None
    repair_cost: v.Amounts | None = None
    repair_cost_step: v.Amount = 0.0
    long_repair_cost: v.Amounts | None = None
    group: v.Name | None = None
    induces: v.Chances | None = None
    after_repair: Annotated[
        AfterRepair | None,
        _shorthands(
            **{"as-old": {}, "as-new": {"gap_ratio": 1}},
            **{rule: {"fit": rule} for rule in FITTED_RULES},
        ),
    ] = None


class Product(Failure):
    """A product with one failure mode may hold that mode's keys itself."""

    states: v.Names | None = None
    wear: v.Matrix | None = None
    start: v.State | None = None
    price: v.Amounts | None = None
    replacement_cost: v.Amounts | None = None
    salvage: v.Amounts = 0.0
    repair_time: Distribution | None = None
    failures: Annotated[dict[str, Failure], AfterValidator(v.FrozenDict)] | None = None


class ProRata(Section):
    after: v.Time = 0.0


def _pro_rata(value: Any) -> Any:
    if not isinstance(value, bool | dict | ProRata | None):
        raise ValueError(
            f"must be true, false, or a table such as {{ after = 1 }}, not {value!r:.60}"
        )
    return {} if value is True else None if value is False else value


class Warranty(Section):
    length: v.Duration
    remedy: Annotated[str, v.word("repair", "replace", "refund")] = "repair"
    renewing: StrictBool = False
    pro_rata: Annotated[ProRata | None, BeforeValidator(_pro_rata)] = None
    discount_rate: v.Amount = 0.0
    usage_limit: v.Positive | None = None


class LemonRemedy(Section):
    refund: v.Chance


class Lemon(Section):
    period: v.Time | None = None
    repairs_allowed: v.Limits | None = None
    longest_repair: v.Duration | None = None
    total_downtime: v.Duration | None = None
    usage_limit: v.Positive | None = None
    usage_offset: v.Positive | None = None
    remedy: Annotated[
        LemonRemedy | None, _shorthands(replace={"refund": 0}, refund={"refund": 1})
    ] = None


class Servicing(Section):
    replace_from: v.Name | None = None
    min_remaining: v.Times | None = None
    rule: Annotated[str, v.word("best")] | None = None


class Extended(Section):
    period: v.Time
    periods: v.Count = 1
    price: v.Amount = 0.0
    repair_cost: v.Amounts | None = None


class Customer(Section):
    replacement_loss: v.Amount = 0.0
    repair_loss: v.Amount = 0.0
    extended_repair_loss: v.Amount | None = None


class Usage(Section):
    rate: Distribution
    nominal_rate: v.Positive | None = None
    acceleration: v.Amount = 0.0


def _format(value: Any) -> Any:
    if value != 1 or value is True:
        raise ValueError(f"is {value!r:.20}, but this release reads format 1; upgrade warrantykit")
    return 1


class Scenario(Section):
    """A product under the terms of a warranty. It is immutable, and can be pickled."""

    format: Annotated[Literal[1], BeforeValidator(_format)] = 1
    title: StrictStr = ""
    currency: StrictStr = ""
    time_unit: StrictStr = "year"
    product: Product
    warranty: Warranty
    lemon: Lemon | None = None
    servicing: Servicing | None = None
    extended: Extended | None = None
    customer: Customer | None = None
    usage: Usage | None = None
