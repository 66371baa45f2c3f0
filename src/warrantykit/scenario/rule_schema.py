"""The tables in which a scenario states its warranty as rules."""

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

DEEPEST_LIST = 4


def _formula(value: object) -> float | str:
    if isinstance(value := formula_text(value), str):
        return value
    return float(value) if isinstance(value, bool | np.bool_) else checks.any_number(value)


def _parameter(value: object, depth: int = 0) -> object:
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
    """A distribution by its family. Each parameter may be a formula."""

    family: Annotated[str, v.word(*FAMILIES, *PROCESSES)] = Field(
        description="It sets which keys follow."
    )
    shape: Formula = Field(default=None, description="Of a weibull, gamma or loglogistic.")
    scale: Formula = Field(default=None, description="Of a weibull, gamma or loglogistic.")
    mean: Formula = Field(default=None, description="Of an exponential or a normal.")
    sd: Formula = Field(default=None, description="Of a normal, or a Wiener process.")
    mu: Formula = Field(default=None, description="A lognormal's mean logarithm.")
    median: Formula = Field(default=None, description="Of a lognormal, in place of mu.")
    sigma: Formula = Field(default=None, description="The deviation of that logarithm.")
    low: Formula = Field(default=None, description="Of a uniform.")
    high: Formula = Field(default=None, description="Of a uniform.")
    power: Formula = Field(default=None, description="Of time, in a gamma process.")
    drift: Formula = Field(default=None, description="A Wiener process's loss per time.")
    threshold: Formula = Field(default=None, description="The loss at which a process fails.")


class RuleHazard(TomlTable):
    """A lifetime as a formula in its age t. It may read its other keys and the rules' names."""

    model_config = ConfigDict(extra="allow")
    __pydantic_extra__: dict[str, Formula]

    cumulative_hazard: Annotated[StrictStr, BeforeValidator(formula_text)] = Field(
        description="A formula in the age t, such as (t/a)**b + c*t."
    )


RuleLifetime = RuleDistribution | RuleHazard | Lifetime | FittedFormula
Draws = Annotated[dict[str, RuleDistribution], AfterValidator(v.FrozenDict)]


def _choose_lifetime(table: Any) -> object:
    """Chooses the class here, so that an error speaks of the right one alone."""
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
    """What an event does, if a condition holds."""

    model_config = ConfigDict(serialize_by_alias=True)

    condition: Formula = Field(default=None, alias="if", description="Default: true.")
    pay: Formula = Field(default=None, description="What the manufacturer pays. Default: 0.")
    set: Formulas | None = Field(default=None, description="New values for variables and clocks.")
    then: Annotated[str, v.word("stop", "renew")] | None = Field(
        default=None, description="End the cover, or start a new warranty."
    )


class RuleEvent(RuleCase):
    """Something that happens to a unit. It has one trigger: a lifetime, a rate or a time."""

    lifetime: Annotated[RuleLifetime | None, BeforeValidator(_choose_lifetime)] = Field(
        default=None, description="It happens at this hazard."
    )
    clock: StrictStr | None = Field(default=None, description="On which that is read. Default: t.")
    rate: Formula = Field(default=None, description="Or at this rate.")
    at: Formula = Field(default=None, description="Or when t reaches this time.")
    draws: Draws | None = Field(default=None, description="Drawn afresh each time that it happens.")
    cases: Annotated[Sequence[RuleCase], AfterValidator(tuple)] | None = Field(
        default=None, description="The first whose condition holds is applied."
    )


class RuleSet(Section):
    """The warranty as events, and what each one pays."""

    draws: Draws | None = Field(default=None, description="Drawn once for each sale.")
    variables: Formulas | None = Field(default=None, description="Each variable's first value.")
    clocks: Formulas | None = Field(default=None, description="Each clock's speed. It starts at 0.")
    until: Formula = Field(description="The value of t at which the cover ends.")
    discount_rate: Formula = Field(default=None, description="Continuous, per time_unit.")
    events: Annotated[dict[str, RuleEvent], AfterValidator(v.FrozenDict)] = Field(
        description="By name."
    )
