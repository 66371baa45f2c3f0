"""The tables in which a scenario states its warranty as rules.

Each value is checked alone here, and a formula stays as text. `rule_resolving.py` parses the
formulas and checks their names.
"""

from collections.abc import Sequence
from typing import Annotated, Any

import numpy as np
from pydantic import AfterValidator, BeforeValidator, ConfigDict, Field, StrictStr

from warrantykit.common import checks
from warrantykit.common.checks import Json
from warrantykit.lifetimes.families import FAMILIES, PROCESSES, formula_text

from . import values as v
from .distributions import FittedFormula, Lifetime, choose_lifetime
from .sections import Section, TomlTable

DEEPEST_LIST = 4  # the most levels to which a parameter's lists may be nested


def _formula(value: object) -> float | str:
    """Validates a formula, and returns it as text, or as a float for a number or a boolean."""
    if isinstance(value := formula_text(value), str):
        return value
    return float(value) if isinstance(value, bool | np.bool_) else checks.any_number(value)


def _parameter(value: object, depth: int = 0) -> object:
    """Validates a parameter: a number, a boolean, a time, or nested lists of those (as tuples)."""
    if isinstance(value, list | tuple | np.ndarray) and depth < DEEPEST_LIST:
        return checks.listed(lambda entry: _parameter(entry, depth + 1))(value)
    return float(value) if isinstance(value, bool) else checks.time(checks.any_number)(value)


FORMULA: Json = {"type": ["number", "string", "boolean"]}
Formula = Annotated[Any, v.Kind(_formula, FORMULA)]
Formulas = Annotated[
    dict[str, Any], v.Kind(v.by_name(_formula), {"type": "object", "additionalProperties": FORMULA})
]
Parameters = Annotated[
    dict[str, Any],
    v.Kind(
        v.by_name(_parameter),
        {
            "type": "object",
            "additionalProperties": {"type": ["number", "string", "boolean", "array"]},
        },
    ),
]


class RuleDistribution(Section):
    """A probability distribution in a rule, given by its family and that family's parameters.

    Each parameter is a number or a formula.
    """

    family: Annotated[str, v.word(*FAMILIES, *PROCESSES)] = Field(
        description="The family of the distribution, which decides the parameters needed. Only a "
        "lifetime may be a gamma-process or a wiener-process."
    )
    shape: Formula = Field(
        default=None,
        description="The shape of a weibull, gamma or loglogistic distribution, or of a "
        "gamma-process.",
    )
    scale: Formula = Field(
        default=None,
        description="The scale of a weibull, gamma or loglogistic distribution, or of a "
        "gamma-process's loss.",
    )
    mean: Formula = Field(
        default=None,
        description="The mean of an exponential distribution, or of a normal distribution before "
        "the part below 0 is cut off.",
    )
    sd: Formula = Field(
        default=None,
        description="The standard deviation of a normal distribution, before the part below 0 is "
        "cut off, or of a wiener-process's loss at the age 1.",
    )
    mu: Formula = Field(
        default=None, description="The mean of the natural logarithm, for a lognormal distribution."
    )
    median: Formula = Field(
        default=None,
        description="The median of a lognormal distribution. Give either median or mu.",
    )
    sigma: Formula = Field(
        default=None,
        description="The standard deviation of the natural logarithm, for a lognormal "
        "distribution.",
    )
    low: Formula = Field(default=None, description="The lowest value of a uniform distribution.")
    high: Formula = Field(default=None, description="The highest value of a uniform distribution.")
    power: Formula = Field(
        default=None,
        description="The power of the age t in a gamma-process, whose loss by that age is "
        "Gamma(shape * t**power, scale). Default: 1.",
    )
    drift: Formula = Field(
        default=None, description="The mean loss per unit of age in a wiener-process."
    )
    threshold: Formula = Field(
        default=None,
        description="The loss at which a unit fails, in a gamma-process or a wiener-process.",
    )


class RuleHazard(TomlTable):
    """An event's lifetime, given by a formula for its cumulative hazard at the age t.

    The formula may read this table's other keys, and the rules' parameters, variables and draws for
    the sale.
    """

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Formula]

    cumulative_hazard: Annotated[StrictStr, BeforeValidator(formula_text)] = Field(
        description="The lifetime's cumulative hazard, as a formula in the age t, such as "
        '"(t/a)**b + c*t". Here t is the reading of the event\'s clock.'
    )


RuleLifetime = RuleDistribution | RuleHazard | Lifetime | FittedFormula
Draws = Annotated[dict[str, RuleDistribution], AfterValidator(v.FrozenDict)]


def _choose_lifetime(table: Any) -> object:
    """Validates an event's lifetime as the one class that its keys call for, and returns it.

    If pydantic tried each class of the union in turn, an error would report all their complaints.
    """
    if not isinstance(table, dict):
        return (
            RuleDistribution.model_validate(table)
            if not isinstance(table, RuleLifetime | None)
            else table
        )
    if "data" in table:
        return choose_lifetime(table)
    return (RuleHazard if "cumulative_hazard" in table else RuleDistribution).model_validate(table)


class RuleCase(Section):
    """One outcome of an event: a condition, and what is paid and changed if the condition holds."""

    model_config = ConfigDict(serialize_by_alias=True)

    condition: Formula = Field(
        default=None,
        alias="if",
        description='The condition under which this case applies, as a formula such as "repairs < '
        '2". Default: the case always applies.',
    )
    pay: Formula = Field(
        default=None,
        description="What the manufacturer pays in this case, as a number or a formula. Default: "
        "0.",
    )
    set: Formulas | None = Field(
        default=None,
        description="The new values that this case gives to variables and clocks, by name. All the "
        "formulas of a case read the old values.",
    )
    then: Annotated[str, v.word("stop", "renew")] | None = Field(
        default=None,
        description='What follows this case: "stop" ends the cover, and "renew" starts a new '
        "warranty. Default: the cover goes on.",
    )


class RuleEvent(RuleCase):
    """Something that happens to a unit, such as a failure or a service.

    An event has exactly one trigger: `lifetime`, `rate` or `at`. It has either a list of `cases`,
    or the keys of its only case.
    """

    lifetime: Annotated[RuleLifetime | None, BeforeValidator(_choose_lifetime)] = Field(
        default=None,
        description="The lifetime at whose hazard the event happens: a family, a formula, or data "
        "to fit. Give exactly one of lifetime, rate and at.",
    )
    clock: StrictStr | None = Field(
        default=None,
        description="The clock, from rules.clocks, that gives the age for the event's lifetime. "
        "Default: t, the age of the warranty.",
    )
    rate: Formula = Field(
        default=None,
        description="The rate per time_unit at which the event happens, which stays constant "
        "between events. Give exactly one of lifetime, rate and at.",
    )
    at: Formula = Field(
        default=None,
        description="The set time at which the event happens, as a value of t, the age of the "
        "warranty. Give exactly one of lifetime, rate and at.",
    )
    draws: Draws | None = Field(
        default=None,
        description="Random values, such as a bill, that are drawn afresh each time the event "
        "happens. Each has a name and a distribution.",
    )
    cases: Annotated[Sequence[RuleCase], AfterValidator(tuple)] | None = Field(
        default=None,
        description="The event's possible outcomes. The first case whose condition holds is "
        "applied. If none holds, the event does nothing.",
    )


class RuleSet(Section):
    """A warranty that is stated as events and what each one pays, with the names that they use."""

    draws: Draws | None = Field(
        default=None,
        description="Random values, such as a customer's usage, that are drawn once for each sale. "
        "Each has a name and a distribution.",
    )
    variables: Formulas | None = Field(
        default=None,
        description="The first value of each variable, by name. Only an event changes a variable.",
    )
    clocks: Formulas | None = Field(
        default=None,
        description="The speed of each clock, by name. A clock starts at 0, and measures an age on "
        "which a lifetime can be read.",
    )
    until: Formula = Field(
        description="The value of t, the age of the warranty, at which the cover ends. An event at "
        "exactly that time does not happen."
    )
    discount_rate: Formula = Field(
        default=None,
        description="The continuous rate per time_unit at which payments are discounted to the day "
        "of sale. Default: 0.",
    )
    events: Annotated[dict[str, RuleEvent], AfterValidator(v.FrozenDict)] = Field(
        description="The events that can happen to a unit, such as failures and services, by name."
    )
