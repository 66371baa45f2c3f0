"""The scenario file, table by table. docs/scenarios.md has each key's full meaning.

A key's kind (values.py) gives its check, its JSON Schema and its unit, and `Says` its wording.
`resolve.py` checks that the values fit together.
"""

from dataclasses import fields
from typing import TYPE_CHECKING, Annotated, Any, Self

from pydantic import (
    AfterValidator,
    ConfigDict,
    Field,
    PlainSerializer,
    PlainValidator,
    StrictBool,
    StrictStr,
    create_model,
    model_validator,
)

from warrantykit.common.checks import Json
from warrantykit.field.books.options import Exports

from . import values as v
from .amounts import Paid, PaidPerState
from .distributions import AnyLifetime, Distribution, choose_lifetime
from .sections import Section, Shorthands, as_table

MOST_MODES = 500
FITTED_RULES = ("gap-ratio", "age-kept", "rank")  # for repairs, with their number from the data
SHORTHANDS = {
    "after_repair": Shorthands(
        {"as-old": {}, "as-new": {"gap_ratio": 1}, **{rule: {"fit": rule} for rule in FITTED_RULES}}
    ),
    "pro_rata": Shorthands({True: {}, False: None}),
    "remedy": Shorthands({"replace": {"refund": 0}, "refund": {"refund": 1}}),
}
_LIFETIME = PlainValidator(choose_lifetime, json_schema_input_type=AnyLifetime)


class AfterRepair(Section):
    """What a repair does to a failure mode. With no key, it is as old as before."""

    model_config = ConfigDict(json_schema_extra={"maxProperties": 1})

    gap_ratio: v.Positive | None = Field(
        default=None, description="Each gap is this times the last."
    )
    age_kept: v.Chance | None = Field(default=None, description="The age is multiplied by this.")
    state: v.State | None = Field(default=None, description="The product moves to this state.")
    fit: Annotated[str, v.word(*FITTED_RULES)] | None = Field(
        default=None, description="Fit this rule to the lifetime's data."
    )

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        if sum(rule is not None for _, rule in self) > 1:
            raise ValueError("takes only one of gap_ratio, age_kept, state and fit")
        return self


class Failure(Section):
    """One way in which the product fails."""

    lifetime: Annotated[AnyLifetime | None, _LIFETIME, PlainSerializer(as_table)] = Field(
        default=None, description="Its hazard follows this."
    )
    rate: v.RatePerState | None = Field(default=None, description="Or is constant. Per state.")
    repair_cost: PaidPerState | None = Field(default=None, description="Per state.")
    labour_cost: PaidPerState | None = Field(default=None, description="Paid beside repair_cost.")
    repair_cost_step: Paid = Field(default=0.0, description="Added for each earlier repair.")
    long_repair_cost: PaidPerState | None = Field(
        default=None, description="Over a lemon time limit."
    )
    group: v.Name | None = Field(default=None, description="For repairs_allowed to count.")
    induces: v.Chances | None = Field(
        default=None, description="Chances that other modes fail too."
    )
    after_repair: Annotated[AfterRepair | None, SHORTHANDS["after_repair"]] = Field(
        default=None, description="What a repair does. Default: as-old."
    )
    repair_time: Distribution | None = Field(
        default=None, description="Of a visit, for [lemon]. Under [product], for all the modes."
    )


class FirstUnit(Section):
    """The unit that is sold. Its replacements are new."""

    age: v.Time = Field(default=0.0, description="Of each of its modes.")
    state: v.State | None = Field(default=None, description="Its state, or chances.")


class Product(Failure):
    """How the product fails, and what that costs. It may hold a single mode's keys itself."""

    states: v.Names | None = Field(default=None, description="Working states, from new to worn.")
    wear: v.RateMatrix | None = Field(default=None, description="Rates from state (row) to state.")
    start: v.State | None = Field(default=None, description="A new unit's state, or chances.")
    price: Annotated[PaidPerState | None, v.Says("A full refund pays {}.", ("refunds",))] = Field(
        default=None, description="What a refund pays. Per state."
    )
    replacement_cost: Annotated[
        PaidPerState | None, v.Says("A replacement costs {}.", ("replacements",))
    ] = Field(default=None, description="Per state.")
    salvage: Annotated[
        PaidPerState,
        v.Says("A unit that is taken back is worth {}.", ("replacements", "refunds")),
    ] = Field(default=0.0, description="Recovered from a unit. Per state.")
    frailty: v.NotNegative = Field(
        default=0.0, description="The variance of a factor on each unit's failure rates."
    )
    first_unit: FirstUnit | None = Field(default=None, description="If the unit sold is used.")
    failures: Annotated[dict[str, Failure], AfterValidator(v.FrozenDict)] | None = Field(
        default=None, description="The failure modes, by name."
    )


class ProRata(Section):
    """The manufacturer's share of a replacement or refund falls, in a line or in steps."""

    after: v.Time = Field(default=0.0, description="When it starts to fall.")
    steps: v.Steps | None = Field(
        default=None, description="Or the share up to each time, and 0 after the last."
    )


class Cover(Section):
    """A cover of its own, for a part or for labour. A limit that is left out means none."""

    length: v.Time | None = Field(default=None, description="It ends at this time.")
    usage_limit: v.Use | None = Field(default=None, description="Or at this usage.")


Covers = Annotated[dict[str, Cover], AfterValidator(v.FrozenDict)]


class Warranty(Section):
    """The base terms."""

    length: v.Duration = Field(description='In time_unit, or as in "24 months".')
    remedy: Annotated[str, v.word("repair", "replace", "refund")] = Field(
        default="repair", description="What a failure gets. A refund ends the cover."
    )
    renewing: StrictBool = Field(default=False, description="A replacement restarts the warranty.")
    pro_rata: Annotated[ProRata | None, SHORTHANDS["pro_rata"]] = Field(
        default=None, description="Share replacements and refunds with the customer."
    )
    discount_rate: v.Rate = Field(default=0.0, description="Continuous, per time_unit.")
    usage_limit: v.Use | None = Field(default=None, description="Cover ends at this usage.")
    parts: Covers | None = Field(default=None, description="Own covers, by mode or group.")
    labour: Cover | None = Field(default=None, description="Of labour_cost. Default: the part's.")
    deductible: v.Money = Field(default=0.0, description="The customer's part of each bill.")
    claim_limit: v.Money | None = Field(default=None, description="The most paid for one visit.")
    total_limit: v.Money | None = Field(default=None, description="The most paid in all.")
    repair_guarantee: v.Time = Field(
        default=0.0, description="A repair extends the cover to this long after it."
    )
    at_most: v.Duration | None = Field(default=None, description="But never past this.")


class LemonRemedy(Section):
    """A refund or a replacement, as the customer chooses."""

    refund: v.Chance = Field(description="The chance that it is a refund.")


class Lemon(Section):
    """When a unit must be taken back."""

    period: v.Time | None = Field(default=None, description="From delivery. Default: throughout.")
    repairs_allowed: v.Limits | None = Field(
        default=None, description="In all, or by mode or group. One more failure makes a lemon."
    )
    longest_repair: v.Duration | None = Field(default=None, description="The limit on one visit.")
    total_downtime: v.Duration | None = Field(default=None, description="The limit on all visits.")
    usage_limit: v.Use | None = Field(default=None, description="The period ends at this.")
    usage_offset: v.Use | None = Field(
        default=None, description="A refund falls to nothing at this usage."
    )
    usage_offset_at: Annotated[str, v.word("buy-back", "first-repair")] = Field(
        default="buy-back", description="When the usage for that offset is read."
    )
    remedy: Annotated[LemonRemedy | None, SHORTHANDS["remedy"]] = Field(
        default=None, description="What a lemon gets. Default: replace."
    )


class Servicing(Section):
    """When the manufacturer chooses to replace what it could repair."""

    replace_from: v.Name | None = Field(default=None, description="In this state and later ones.")
    min_remaining: v.TimePerState | None = Field(
        default=None, description="With this much cover left."
    )
    max_remaining: v.Time | None = Field(default=None, description="And no more than this.")
    repair_limit: v.Money | None = Field(default=None, description="Or if the bill is higher.")
    most_replacements: v.Count | None = Field(default=None, description="For one sale.")
    rule: Annotated[str, v.word("best")] | None = Field(
        default=None, description="Or always take the cheaper action."
    )


class Extended(Section):
    """More cover, for repairs, which the customer buys when the warranty ends."""

    period: v.Time = Field(description="The length of one period.")
    periods: v.Count = Field(default=1, description="Their number.")
    price: v.Money = Field(default=0.0, description="For each period.")
    repair_cost: PaidPerState | None = Field(default=None, description="Default: each mode's own.")
    usage_limit: v.Use | None = Field(default=None, description="It ends at this total usage.")
    parts: Covers | None = Field(default=None, description="Own covers, from its start.")
    deductible: v.Money = Field(default=0.0, description="The customer's part of each bill.")
    claim_limit: v.Money | None = Field(default=None, description="The most paid for one visit.")
    total_limit: v.Money | None = Field(default=None, description="The most paid in all.")
    take_up: v.Chance = Field(default=1.0, description="The share of customers who buy it.")


class Maintenance(Section):
    """Services at equal intervals of a unit's life, while the warranty lasts."""

    every: v.Duration | None = Field(default=None, description="The time between services.")
    count: v.Count | None = Field(default=None, description="Or their number within the warranty.")
    cost: Paid = Field(description="Of one service.")
    paid_by: Annotated[str, v.word("manufacturer", "customer")] = Field(
        default="manufacturer", description="Who pays for the services."
    )
    age_kept: v.Chance | None = Field(default=None, description="Each multiplies the age by this.")
    new_age_kept: v.Chance | None = Field(
        default=None, description="Or only the age gained since the last service."
    )


class Customer(Section):
    """The customer's own losses."""

    replacement_loss: Annotated[
        v.Money, v.Says("The customer loses {} at each replacement.", ("replacements",))
    ] = Field(default=0.0, description="At each replacement.")
    repair_loss: v.Money = Field(default=0.0, description="At each repair.")
    extended_repair_loss: v.Money | None = Field(default=None, description="In the extension.")


class Usage(Section):
    """How heavily the customers use the product."""

    rate: Distribution = Field(description="Of usage per time_unit, among customers.")
    nominal_rate: v.UseRate | None = Field(default=None, description="At which lifetimes hold.")
    acceleration: v.NotNegative = Field(
        default=0.0, description="The power by which usage ages a unit."
    )


def _export_kind(option: Any) -> Any:
    """Returns the type of one of the reader's options. The reader checks the lists and tables."""
    schema = option.metadata["schema"]
    return Annotated[object, v.Kind(lambda value: value, schema)] if schema else v.Name


if TYPE_CHECKING:

    class _WithExports(Section, extra="allow"):
        pass

else:  # a key for each option of the reader
    _WithExports = create_model(
        "_WithExports",
        __base__=Section,
        **{
            item.name: (_export_kind(item) | None, Field(None, description=item.metadata["help"]))
            for item in fields(Exports)
        },
    )


class FieldData(_WithExports):
    """Sales and claims, from which a failure mode is fitted for each part."""

    sales: v.File = Field(description="The file of sales, from the scenario's folder.")
    claims: v.File | None = Field(default=None, description="Default: the same workbook.")
    as_of: v.NameOrDate = Field(description="The date up to which claims are known.")
    cover: v.Cover | None = Field(
        default=None, description="The length of the warranty that made these claims."
    )
    usage_limit: v.Cover | None = Field(default=None, description="And its limit on usage.")
    cost: v.Cover | None = Field(default=None, description="Of a claim that has no amount.")


def _format(value: object) -> int:
    if value != 1 or value is True:
        raise ValueError(f"is {value!r:.20}, but this release reads format 1; upgrade warrantykit")
    return 1


class Labelled(Section):
    """The keys at the top of every scenario."""

    format: Annotated[int, v.Kind(_format, {"const": 1}, whole=True)] = Field(
        default=1, description="The version of this format."
    )
    title: StrictStr = Field(default="", description="Names the scenario in results.")
    currency: StrictStr = Field(default="", description="A label for amounts.")
    time_unit: StrictStr = Field(default="year", description="Of bare times, and of rates.")


class Scenario(Labelled):
    """A product under the terms of a warranty."""

    model_config = ConfigDict(
        json_schema_extra={"anyOf": [{"required": ["product"]}, {"required": ["field"]}]}
    )

    product: Product = Field(default_factory=Product.model_construct)
    warranty: Warranty
    lemon: Lemon | None = None
    servicing: Servicing | None = None
    extended: Extended | None = None
    maintenance: Maintenance | None = None
    customer: Customer | None = None
    usage: Usage | None = None
    field: FieldData | None = None

    @model_validator(mode="before")
    @classmethod
    def _has_a_product(cls, table: object) -> object:
        keys = table.keys() if isinstance(table, dict) else {"product"}
        if keys <= cls.model_fields.keys() and not keys & {"product", "field"}:
            raise ValueError("product is missing; add it")
        return table

    def to_dict(self) -> Json:
        """The keys that were given, in the shape of the file. `load` takes it back."""
        return as_table(self)
