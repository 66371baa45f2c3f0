"""The format of a scenario file, as a pydantic class for each table.

The docstrings and the fields' descriptions go into the JSON Schema, where an editor shows each one
alone. A key's type, from `values.py`, gives its check, its JSON Schema and its unit. A `Says`
annotation gives the key's sentence in a report. Each value is checked alone here, and `resolve.py`
checks that the values fit together.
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
# The after_repair rules whose number is fitted to data. "rank" picks the rule that fits best.
FITTED_RULES = ("gap-ratio", "age-kept", "rank")
# For each of these keys, the words or booleans that may stand for a whole table.
SHORTHANDS = {
    "after_repair": Shorthands(
        {"as-old": {}, "as-new": {"gap_ratio": 1}, **{rule: {"fit": rule} for rule in FITTED_RULES}}
    ),
    "pro_rata": Shorthands({True: {}, False: None}),
    "remedy": Shorthands({"replace": {"refund": 0}, "refund": {"refund": 1}}),
}
_LIFETIME = PlainValidator(choose_lifetime, json_schema_input_type=AnyLifetime)


class AfterRepair(Section):
    """What a repair does to a failure mode. Give at most one key.

    With no key the repair is minimal, and the mode is as old as it was before.
    """

    model_config = ConfigDict(json_schema_extra={"maxProperties": 1})

    gap_ratio: v.Positive | None = Field(
        default=None,
        description="A repair starts a fresh lifetime that is this many times as long as the one "
        "before, in distribution. 1 means as good as new.",
    )
    age_kept: v.Chance | None = Field(
        default=None,
        description="The share of the mode's age that remains after a repair, from 0 (as good as "
        "new) to 1 (minimal repair). This is Kijima's type II model.",
    )
    state: v.State | None = Field(
        default=None,
        description="The state of wear to which a repair moves the product, if this mode caused "
        "the visit: a state's name, or a probability for each state.",
    )
    fit: Annotated[str, v.word(*FITTED_RULES)] | None = Field(
        default=None,
        description="The repair rule whose number is fitted to the repeated repairs in the "
        'lifetime\'s data. "rank" chooses the rule that fits best.',
    )

    @model_validator(mode="after")
    def _one_rule(self) -> Self:
        """Refuses a table that gives more than one rule."""
        if sum(rule is not None for _, rule in self) > 1:
            raise ValueError("takes only one of gap_ratio, age_kept, state and fit")
        return self


class Failure(Section):
    """A failure mode: one way in which the product fails, and what its repair costs."""

    lifetime: Annotated[AnyLifetime | None, _LIFETIME, PlainSerializer(as_table)] = Field(
        default=None,
        description="The distribution of the time to this failure: a family, a formula, or data to "
        "fit. Give either lifetime or rate.",
    )
    rate: v.RatePerState | None = Field(
        default=None,
        description="The constant rate of this failure, per time_unit: one value, or a list with "
        "one for each state. Give either rate or lifetime.",
    )
    repair_cost: PaidPerState | None = Field(
        default=None,
        description="The cost of one repair: an amount or a distribution, or a list with one for "
        "each state.",
    )
    labour_cost: PaidPerState | None = Field(
        default=None,
        description="The cost of the labour for one repair, which is paid on top of repair_cost "
        "and may have a separate cover, warranty.labour. One value, or a list with one "
        "for each state.",
    )
    repair_cost_step: Paid = Field(
        default=0.0,
        description="How much more each repair of this mode costs than the one before, on the same "
        "unit. A distribution is drawn once for each unit.",
    )
    long_repair_cost: PaidPerState | None = Field(
        default=None,
        description="The cost of a repair that runs over a time limit in [lemon]: one value, or a "
        "list with one for each state. Default: repair_cost plus any labour_cost, "
        "without repair_cost_step.",
    )
    group: v.Name | None = Field(
        default=None,
        description="The name of a group of failure modes, which lemon.repairs_allowed can count "
        "together, and to which warranty.parts or extended.parts can give one cover.",
    )
    induces: v.Chances | None = Field(
        default=None,
        description="The chance that each other failure mode, by name, fails at the same moment as "
        "this one, as in { board = 0.1 }. All are repaired in one visit.",
    )
    after_repair: Annotated[AfterRepair | None, SHORTHANDS["after_repair"]] = Field(
        default=None,
        description='What a repair does to this mode: "as-old" (minimal repair, the default), '
        '"as-new", the name of a rule to fit to the data, or a table such as { '
        "age_kept = 0.5 }.",
    )
    repair_time: Distribution | None = Field(
        default=None,
        description="The distribution of the length of a repair visit, which matters only for the "
        "time limits in [lemon]. Under [product], it is the default for all the "
        "failure modes.",
    )


class FirstUnit(Section):
    """The age and state of the unit that is sold, if it is a used one. Replacements are new."""

    age: v.Time = Field(
        default=0.0,
        description="The age of the used unit when it is sold. Every failure mode starts at this "
        "age.",
    )
    state: v.State | None = Field(
        default=None,
        description="The used unit's state of wear when it is sold: a state's name, or a "
        "probability for each state. Default: product.start.",
    )


class Product(Failure):
    """How the product wears and fails, and what its repair, replacement or refund costs.

    Each failure mode has a table under `failures`. The keys of a single mode may instead stand in
    this table itself.
    """

    states: v.Names | None = Field(
        default=None,
        description="The names of the product's working states of wear, from new to worn. Default: "
        "a single state.",
    )
    wear: v.RateMatrix | None = Field(
        default=None,
        description="The matrix of rates, per time_unit, at which the product wears from each "
        "state (row) to each other state (column). The diagonal is ignored.",
    )
    start: v.State | None = Field(
        default=None,
        description="The state of wear in which a new unit starts: a state's name, or a "
        "probability for each state. Default: the first state.",
    )
    price: Annotated[PaidPerState | None, v.Says("A full refund pays {}.", ("refunds",))] = Field(
        default=None,
        description="The amount that a full refund pays: one value, or a list with one for each "
        "state.",
    )
    replacement_cost: Annotated[
        PaidPerState | None, v.Says("A replacement costs {}.", ("replacements",))
    ] = Field(
        default=None,
        description="The cost of replacing a unit with a new one: one value, or a list with one "
        "for each state of the failed unit.",
    )
    salvage: Annotated[
        PaidPerState,
        v.Says("A unit that is taken back is worth {}.", ("replacements", "refunds")),
    ] = Field(
        default=0.0,
        description="The amount recovered from a unit that is replaced or refunded: one value, or "
        "a list with one for each state.",
    )
    frailty: v.NotNegative = Field(
        default=0.0,
        description="How much units differ: the variance of a gamma factor, with mean 1, that "
        "multiplies all of a unit's failure rates. 0 means that all units are alike.",
    )
    first_unit: FirstUnit | None = Field(
        default=None,
        description="The age and state of the unit that is sold, if it is a used one. Replacements "
        "are new.",
    )
    failures: Annotated[dict[str, Failure], AfterValidator(v.FrozenDict)] | None = Field(
        default=None, description="The product's failure modes, each as a table under its name."
    )


class ProRata(Section):
    """How the manufacturer's share of a replacement or refund falls, in a line or in steps."""

    after: v.Time = Field(
        default=0.0,
        description="The time at which the manufacturer's share starts to fall in a line, from 1 "
        "then to 0 at the end of the cover. Give either after or steps.",
    )
    steps: v.Steps | None = Field(
        default=None,
        description="Pairs of a time and the manufacturer's share up to that time, as in [[\"1 "
        'year", 1], ["3 years", 0.5]]. The share is 0 after the last time. Give either '
        "steps or after.",
    )


class Cover(Section):
    """A separate cover for a part or for labour, which ends at a time or a usage.

    Give at least one of the two limits. A limit that is left out does not apply.
    """

    length: v.Time | None = Field(
        default=None,
        description="How long this cover lasts, from the start of the warranty, or under "
        "[extended] from the start of the extension. 0 means not covered. Default: no "
        "limit on time.",
    )
    usage_limit: v.Use | None = Field(
        default=None,
        description="The usage at which this cover ends. It needs [usage]. Default: no limit on "
        "usage.",
    )


Covers = Annotated[dict[str, Cover], AfterValidator(v.FrozenDict)]


class Warranty(Section):
    """The terms of the base warranty: how long it lasts, and what it pays for."""

    length: v.Duration = Field(
        description='How long the warranty lasts: a number in time_unit, or text such as "24 '
        'months".'
    )
    remedy: Annotated[str, v.word("repair", "replace", "refund")] = Field(
        default="repair",
        description='What the manufacturer does when a unit fails: "repair", "replace" or '
        '"refund". A refund ends the cover.',
    )
    renewing: StrictBool = Field(
        default=False,
        description="Whether a replacement comes with a full new warranty. If not, it gets what is "
        "left of the original warranty.",
    )
    pro_rata: Annotated[ProRata | None, SHORTHANDS["pro_rata"]] = Field(
        default=None,
        description="Whether the customer bears a growing share of a replacement or refund. With "
        "true, the manufacturer's share falls in a line from 1 to 0 over the cover. A "
        "table delays that fall, or gives steps. Repairs are not shared.",
    )
    discount_rate: v.Rate = Field(
        default=0.0,
        description="The continuous rate per time_unit at which money is discounted to the day of "
        "sale, such as 0.05 for 5%.",
    )
    usage_limit: v.Use | None = Field(
        default=None,
        description="The usage, such as miles, at which the warranty ends if its length has not "
        "run out first. It needs [usage].",
    )
    parts: Covers | None = Field(
        default=None,
        description="Separate covers for some failure modes or groups, by name, in place of the "
        "warranty's length and usage_limit. A mode's cover takes precedence over its "
        "group's.",
    )
    labour: Cover | None = Field(
        default=None,
        description="A separate cover for every labour_cost. Default: labour is covered for as "
        "long as the part is.",
    )
    deductible: v.Money = Field(
        default=0.0,
        description="The amount of each visit's bill that the customer pays before the warranty "
        "pays anything.",
    )
    claim_limit: v.Money | None = Field(
        default=None,
        description="The most that the warranty pays for one visit, after the deductible. Default: "
        "no limit.",
    )
    total_limit: v.Money | None = Field(
        default=None,
        description="The most that the warranty pays on all the claims of one sale, without "
        "discounting. Default: no limit.",
    )
    repair_guarantee: v.Time = Field(
        default=0.0,
        description="How long a repair is guaranteed: each repair extends the cover to at least "
        "this long after the repair. It needs at_most.",
    )
    at_most: v.Duration | None = Field(
        default=None,
        description="The latest time, from the start of the warranty, to which repair_guarantee "
        "can extend the cover.",
    )


class LemonRemedy(Section):
    """The remedy for a lemon, when some customers choose a refund and the others a replacement."""

    refund: v.Chance = Field(
        description="The chance that a lemon is refunded rather than replaced, from 0 to 1."
    )


class Lemon(Section):
    """A lemon law: a unit that fails too often, or spends too long in repair, must be taken back.

    Such a unit is a lemon. The counts and the downtime restart with a replacement.
    """

    period: v.Time | None = Field(
        default=None,
        description="How long the lemon law applies from a unit's delivery, within the warranty. "
        "Default: the whole warranty.",
    )
    repairs_allowed: v.Limits | None = Field(
        default=None,
        description="The number of repairs allowed before one more failure makes the unit a lemon: "
        "one number for all failures, or a table of numbers by failure mode or group.",
    )
    longest_repair: v.Duration | None = Field(
        default=None,
        description="The longest that one repair visit may take. A longer visit makes the unit a "
        "lemon. It needs a repair_time.",
    )
    total_downtime: v.Duration | None = Field(
        default=None,
        description="The longest that all of a unit's repair visits may take together. The visit "
        "that passes this total makes the unit a lemon. It needs a repair_time.",
    )
    usage_limit: v.Use | None = Field(
        default=None,
        description="The unit's usage at which the lemon law stops applying, if its period has not "
        "ended first. It needs [usage].",
    )
    usage_offset: v.Use | None = Field(
        default=None,
        description="The usage at which a lemon's refund has fallen to 0. The refund falls in a "
        "line with the unit's usage. It needs [usage].",
    )
    usage_offset_at: Annotated[str, v.word("buy-back", "first-repair")] = Field(
        default="buy-back",
        description='When the unit\'s usage is read for usage_offset: at the "buy-back", or at the '
        '"first-repair" of the failure mode that made the lemon.',
    )
    remedy: Annotated[LemonRemedy | None, SHORTHANDS["remedy"]] = Field(
        default=None,
        description='What the owner of a lemon gets: "replace" (the default), "refund", or { '
        "refund = p } for a refund with chance p and otherwise a replacement.",
    )


class Servicing(Section):
    """When the manufacturer chooses to replace a failed unit that it could repair."""

    replace_from: v.Name | None = Field(
        default=None,
        description="The first state of wear in which a failed unit is replaced. It is replaced in "
        "all later states too. Default: the first state.",
    )
    min_remaining: v.TimePerState | None = Field(
        default=None,
        description="A failed unit is replaced only while at least this much of the warranty is "
        "left: one time, or a list with one for each state. Default: 0.",
    )
    max_remaining: v.Time | None = Field(
        default=None,
        description="A failed unit is replaced only once no more than this much of the warranty is "
        "left. Default: no limit.",
    )
    repair_limit: v.Money | None = Field(
        default=None,
        description="A failed unit is replaced if its repair bill would exceed this amount. If "
        "replace_from, min_remaining or max_remaining is given too, either reason "
        "suffices.",
    )
    most_replacements: v.Count | None = Field(
        default=None,
        description="The most replacements that the manufacturer chooses for one sale. Later "
        "failures are repaired. Default: no limit.",
    )
    rule: Annotated[str, v.word("best")] | None = Field(
        default=None,
        description='With "best", each failed unit is repaired or replaced, whichever has the '
        "lower expected cost, and the other keys of [servicing] are ignored.",
    )


class Extended(Section):
    """An extension: a service contract that a customer may buy when the warranty ends.

    During the extension the unit goes on ageing, and every failure is repaired.
    """

    period: v.Time = Field(
        description="The length of one period of the extension: a number in time_unit, or text "
        'such as "1 year".'
    )
    periods: v.Count = Field(
        default=1, description="The number of periods that the extension lasts."
    )
    price: v.Money = Field(
        default=0.0,
        description="The price that the customer pays for each period of the extension. It is "
        "reported as revenue, and is not taken off the cost.",
    )
    repair_cost: PaidPerState | None = Field(
        default=None,
        description="The cost of a repair during the extension, for every failure mode: one value, "
        "or a list with one for each state. Default: each mode's repair_cost and "
        "repair_cost_step.",
    )
    usage_limit: v.Use | None = Field(
        default=None,
        description="The total usage since the sale at which the extension ends early. It needs "
        "[usage].",
    )
    parts: Covers | None = Field(
        default=None,
        description="Separate covers during the extension for some failure modes or groups, by "
        "name. Their lengths count from the start of the extension, and a length of 0 "
        "excludes the part.",
    )
    deductible: v.Money = Field(
        default=0.0,
        description="The amount of each visit's bill that the customer pays before the extension "
        "pays anything.",
    )
    claim_limit: v.Money | None = Field(
        default=None,
        description="The most that the extension pays for one visit, after the deductible. "
        "Default: no limit.",
    )
    total_limit: v.Money | None = Field(
        default=None,
        description="The most that the extension pays on all the claims of one sale, without "
        "discounting. Default: no limit.",
    )
    take_up: v.Chance = Field(
        default=1.0,
        description="The share of customers who buy the extension, among those whose unit is in "
        "service when the warranty ends.",
    )


class Maintenance(Section):
    """Preventive services at equal intervals of a unit's life, while the warranty lasts."""

    every: v.Duration | None = Field(
        default=None, description="The time between services. Give either every or count."
    )
    count: v.Count | None = Field(
        default=None,
        description="The number of equally spaced services within the warranty. Give either count "
        "or every.",
    )
    cost: Paid = Field(description="The cost of one service: an amount or a distribution.")
    paid_by: Annotated[str, v.word("manufacturer", "customer")] = Field(
        default="manufacturer",
        description='Who pays for the services: the "manufacturer" or the "customer".',
    )
    age_kept: v.Chance | None = Field(
        default=None,
        description="The share of every failure mode's whole age that remains after a service "
        "(Kijima's type II). Give either age_kept or new_age_kept.",
    )
    new_age_kept: v.Chance | None = Field(
        default=None,
        description="The share of the age gained since the last service that remains after a "
        "service (Kijima's type I). Give either new_age_kept or age_kept.",
    )


class Customer(Section):
    """The customer's losses at each claim. They count in customer_cost, not expected_cost."""

    replacement_loss: Annotated[
        v.Money, v.Says("The customer loses {} at each replacement.", ("replacements",))
    ] = Field(default=0.0, description="The amount that the customer loses at each replacement.")
    repair_loss: v.Money = Field(
        default=0.0, description="The amount that the customer loses at each repair."
    )
    extended_repair_loss: v.Money | None = Field(
        default=None,
        description="The amount that the customer loses at each repair during the extension. "
        "Default: repair_loss.",
    )


class Usage(Section):
    """How heavily the customers use the product. Each customer keeps to one rate of usage."""

    rate: Distribution = Field(
        description="The distribution of the usage per time_unit among the customers, such as "
        "miles a year."
    )
    nominal_rate: v.UseRate | None = Field(
        default=None,
        description="The usage per time_unit at which the product's lifetimes and rates hold as "
        "given. It is needed if acceleration is not 0.",
    )
    acceleration: v.NotNegative = Field(
        default=0.0,
        description="How strongly usage ages the product, which ages and wears (rate / "
        "nominal_rate) ** acceleration times as fast as the calendar. 0 means that "
        "usage does not age it.",
    )


def _export_kind(option: Any) -> Any:
    """Returns the type of the [field] key for one field of `Exports`, the options for reading.

    An option that has a JSON Schema in its metadata passes unchecked, since the reader of the files
    checks it. Any other option is a name.
    """
    schema = option.metadata["schema"]
    return Annotated[object, v.Kind(lambda value: value, schema)] if schema else v.Name


if TYPE_CHECKING:

    class _WithExports(Section, extra="allow"):
        pass

else:  # At run time, the class gets a key for each option for reading sales and claims.
    _WithExports = create_model(
        "_WithExports",
        __base__=Section,
        **{
            item.name: (_export_kind(item) | None, Field(None, description=item.metadata["help"]))
            for item in fields(Exports)
        },
    )


class FieldData(_WithExports):
    """Files of sales and claims, from which a failure mode is fitted for each part."""

    sales: v.File = Field(description="The file of sales, as a path from the scenario's folder.")
    claims: v.File | None = Field(
        default=None,
        description="The file of claims, as a path from the scenario's folder. Default: the "
        "workbook that holds the sales.",
    )
    as_of: v.NameOrDate = Field(description="The date up to which the claims are known.")
    cover: v.Cover | None = Field(
        default=None,
        description='The length of the warranty under which the claims were paid, such as "24 '
        'months". [warranty] holds the terms to price.',
    )
    usage_limit: v.Cover | None = Field(
        default=None,
        description="The usage limit of the warranty under which the claims were paid.",
    )
    cost: v.Cover | None = Field(
        default=None, description="The cost to assume for a claim that has no amount."
    )


def _format(value: object) -> int:
    """Validates the `format` key, which must be 1."""
    if value != 1 or value is True:
        raise ValueError(f"is {value!r:.20}, but this release reads format 1; upgrade warrantykit")
    return 1


class Labelled(Section):
    """The keys at the top of every scenario, whether it holds terms or rules."""

    format: Annotated[int, v.Kind(_format, {"const": 1}, whole=True)] = Field(
        default=1,
        description="The version of the scenario format. This release reads only format 1.",
    )
    title: StrictStr = Field(
        default="", description="The scenario's name, which is shown in results."
    )
    currency: StrictStr = Field(
        default="",
        description='The currency that labels amounts in results, such as "EUR". The amounts of '
        "claims in [field] are converted to it.",
    )
    time_unit: StrictStr = Field(
        default="year",
        description="The unit of every rate, and of every time that is given as a bare number: "
        'hour, day, week, month, quarter or year. Any other unit, such as "mile", is '
        "only a label.",
    )


class Scenario(Labelled):
    """A product and the terms of its warranty, as a scenario file describes them.

    A scenario is immutable. `load` reads one from a file or a dict, or returns a copy with some
    values changed.
    """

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
        """Refuses a scenario with neither [product] nor [field], unless it has an unknown key.

        An unknown key may be a misspelt "product", and gets a more helpful error later.
        """
        keys = table.keys() if isinstance(table, dict) else {"product"}
        if keys <= cls.model_fields.keys() and not keys & {"product", "field"}:
            raise ValueError("product is missing; add it")
        return table

    def to_dict(self) -> Json:
        """Returns the scenario as nested dicts and lists, in the shape of its TOML file.

        Returns
        -------
        dict
            The keys that were given, without the defaults. `load` accepts this dict.

        Examples
        --------
        >>> import warrantykit as wk
        >>> product = {"rate": 0.1, "repair_cost": 80}
        >>> wk.load({"product": product, "warranty": {"length": 2}}).to_dict()
        {'product': {'rate': 0.1, 'repair_cost': 80.0}, 'warranty': {'length': 2.0}}
        """
        return as_table(self)
