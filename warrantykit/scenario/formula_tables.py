"""The tables of a lifetime that is a formula, whose keys the user chooses."""

from dataclasses import fields
from datetime import date
from typing import Annotated, Any

from pydantic import BaseModel, BeforeValidator, ConfigDict, PlainValidator, StrictBool, StrictStr

from ..data.records import Reading
from . import values as v

READING = tuple(item.name for item in fields(Reading))


def formula_text(value: Any) -> Any:
    if not hasattr(value, "free_symbols"):
        return value
    from ..formulas.symbolic import as_text  # the caller has imported SymPy already

    return as_text(value)


class _Formula(BaseModel):
    model_config = ConfigDict(frozen=True, extra="allow", defer_build=True)

    cumulative_hazard: Annotated[StrictStr, BeforeValidator(formula_text)]
    fraction: v.Chance = 1.0

    def __hash__(self) -> int:
        return hash(frozenset(self))


class FormulaLifetime(_Formula):
    """Its other keys are the formula's parameters, under any names."""

    __pydantic_extra__: dict[str, v.SignedTime]


def _number_or_text(value: Any) -> Any:
    if isinstance(value, date):
        return f"{value:%Y-%m-%d}"
    return value if isinstance(value, str) else v.any_number(value)


class FittedFormula(_Formula):
    """Its other keys are start values, or the reader's options if they hold text but no time."""

    __pydantic_extra__: dict[str, Annotated[float | str, PlainValidator(_number_or_text)]]

    data: str
    defective: StrictBool | None = None

    @property
    def reading(self) -> dict[str, Any]:
        texts = {key: x for key, x in (self.model_extra or {}).items() if isinstance(x, str)}
        return {key: x for key, x in texts.items() if key in READING and not v.is_time(x)}

    @property
    def start(self) -> dict[str, Any]:
        return {key: x for key, x in (self.model_extra or {}).items() if key not in self.reading}
