"""The kinds of value that a scenario's keys take, each with its check, JSON Schema and unit."""

import os
import re
from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from copy import deepcopy
from dataclasses import dataclass
from datetime import date
from typing import Annotated, NoReturn, get_args

import numpy as np
from pydantic.fields import FieldInfo
from pydantic_core import core_schema

from warrantykit.common import checks
from warrantykit.common.checks import (
    LARGEST,
    Check,
    Json,
    any_number,
    chance,
    listed,
    name,
    not_negative,
    per_state,
    positive,
    time,
    whole,
)
from warrantykit.common.times import DAYS, DECIMAL, is_time


class FrozenDict(dict[str, object]):
    """A table within a scenario, which is immutable."""

    def _refuse(self, *args: object, **kwargs: object) -> NoReturn:
        raise TypeError("a scenario is immutable; load it again with overrides")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))

    def __reduce__(self) -> tuple[object, ...]:
        return FrozenDict, (dict(self),)


def by_name(check: Check[object]) -> Check[object]:
    def check_table(table: object) -> FrozenDict:
        if not isinstance(table, dict):
            raise ValueError(f"must be a table such as {{ name = 1 }}, not {table!r:.60}")
        return FrozenDict({name(key): checks.entry(key, check, x) for key, x in table.items()})

    return check_table


def _state(value: object) -> object:
    return listed(chance)(value) if isinstance(value, list | tuple | np.ndarray) else name(value)


def _name_or_date(value: object) -> str:
    return f"{value:%Y-%m-%d}" if isinstance(value, date) else name(value)


def _file(value: object) -> str:
    if not isinstance(value, str | os.PathLike):
        raise ValueError(f"must be the name of a file, in quotes, not {value!r:.60}")
    return str(value)


def _cover(value: object) -> str:
    """As text, since it settles how data are read, and so cannot vary as a number does."""
    if isinstance(value, str) and not is_time(value):
        with suppress(ValueError):
            value = float(value)
    return "none" if str(value).strip().lower() == "none" else str(time(positive)(value))


def _step(value: object) -> tuple[float | str, float]:
    if not isinstance(value, list | tuple | np.ndarray) or len(value) != 2:
        raise ValueError(f'must be a time and a share, such as ["1 year", 0.5], not {value!r:.60}')
    return checks.entry(0, time(positive), value[0]), checks.entry(1, chance, value[1])


def _yes_or_no(value: object) -> str:
    return checks.word("yes", "no")(
        {True: "yes", False: "no"}[value] if isinstance(value, bool) else value
    )


def _limits(value: object) -> object:
    return by_name(whole)(value) if isinstance(value, dict) else whole(value)


def _in_any_case(words: Iterable[str]) -> str:
    """A pattern. Those of JSON Schema take no flags."""
    return "|".join(re.sub("[a-z]", lambda x: f"[{x[0]}{x[0].upper()}]", word) for word in words)


def words(*choices: str) -> Json:
    """The list is for an editor's completion."""
    pattern = rf"^\s*({_in_any_case(choices)})\s*$"
    return either({"enum": list(choices)}, {"type": "string", "pattern": pattern})


def either(*kinds: Json) -> Json:
    return {"anyOf": [option for kind in kinds for option in kind.get("anyOf", [kind])]}


def list_of(kind: Json) -> Json:
    return {"type": "array", "items": kind}


def _table_of(kind: Json) -> Json:
    return {"type": "object", "additionalProperties": kind}


def _time_or(kind: Json, sign: str) -> Json:
    amount = rf"{sign}{DECIMAL}(\s*/\s*{DECIMAL})?"
    pattern = rf"^\s*{amount}\s*({_in_any_case(DAYS)})[sS]?\s*$"
    return either(kind, {"type": "string", "pattern": pattern, "examples": ["30 days"]})


@dataclass(frozen=True, eq=False)
class Kind:
    """An annotation that validates a value by `check`, and tells editors the same by `json`."""

    check: Check[object]
    json: Json
    unit: str = ""  # in labels, where {money}, {time} and {times} stand for the scenario's own
    per_state: bool = False  # one value for all states, or a list
    whole: bool = False
    names: bool = False

    def __get_pydantic_core_schema__(self, *_: object) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.check)

    def __get_pydantic_json_schema__(self, *_: object) -> Json:
        return deepcopy(self.json)


@dataclass(frozen=True)
class Says:
    """An annotation with the key's sentence for `report`, in which {} is its value.

    It is said if the value is not zero, and if one of the `events` of events.py can happen.
    """

    sentence: str
    events: tuple[str, ...]


def _within(annotation: object) -> Iterator[object]:
    yield annotation
    for part in get_args(annotation):
        yield from _within(part)


def annotations_of(field: FieldInfo) -> list[object]:
    """Its types and their markers, however they are nested."""
    return [*field.metadata, *_within(field.annotation)]


def kind_of(field: FieldInfo) -> Kind | None:
    return next((x for x in annotations_of(field) if isinstance(x, Kind)), None)


def word(*choices: str) -> Kind:
    return Kind(checks.word(*choices), words(*choices))


def _number(sign: str, **limits: float) -> Json:
    """Text is a fraction, whose size only `load` checks."""
    pattern = rf"^\s*{sign}{DECIMAL}\s*/\s*{DECIMAL}\s*$"
    return {"type": ["number", "string"], "pattern": pattern, "maximum": LARGEST} | limits


NUMBER = _number("[-+]?", minimum=-LARGEST)
AMOUNT = _number(r"\+?", minimum=0)
POSITIVE = AMOUNT | {"exclusiveMinimum": 0}
CHANCE = AMOUNT | {"maximum": 1}
COUNT: Json = {"type": "integer", "minimum": 0, "maximum": 2**53 - 1}
NAME: Json = {"type": ["string", "integer"], "maximum": 2**63}
TIME = _time_or(AMOUNT, r"\+?")

MONEY, TIMES, RATE = "{money}", "{times}", "per {time}"
AMOUNTS, LIMITS = either(AMOUNT, list_of(AMOUNT)), either(COUNT, _table_of(COUNT))

Number = Annotated[float, Kind(any_number, NUMBER)]
Positive = Annotated[float, Kind(positive, POSITIVE)]
NotNegative = Annotated[float, Kind(not_negative, AMOUNT)]
Chance = Annotated[float, Kind(chance, CHANCE)]
Chances = Annotated[dict[str, float], Kind(by_name(chance), _table_of(CHANCE))]
Count = Annotated[int, Kind(whole, COUNT, whole=True)]
Limits = Annotated[int | dict[str, int], Kind(_limits, LIMITS, whole=True)]

Money = Annotated[float, Kind(not_negative, AMOUNT, MONEY)]
Rate = Annotated[float, Kind(not_negative, AMOUNT, RATE)]
RatePerState = Annotated[
    float | Sequence[float], Kind(per_state(not_negative), AMOUNTS, RATE, per_state=True)
]
RateMatrix = Annotated[
    Sequence[Sequence[float]], Kind(listed(listed(any_number)), list_of(list_of(NUMBER)), RATE)
]
Use = Annotated[float, Kind(positive, POSITIVE, "usage")]
UseRate = Annotated[float, Kind(positive, POSITIVE, "usage per {time}")]

Time = Annotated[float | str, Kind(time(not_negative), TIME, TIMES)]
SignedTime = Annotated[float | str, Kind(time(any_number), _time_or(NUMBER, "[-+]?"), TIMES)]
Duration = Annotated[float | str, Kind(time(positive), _time_or(POSITIVE, r"\+?"), TIMES)]
TimePerState = Annotated[
    float | str | Sequence[float | str],
    Kind(per_state(time(not_negative)), either(TIME, list_of(TIME)), TIMES, per_state=True),
]

STEP = {
    "type": "array",
    "prefixItems": [_time_or(POSITIVE, r"\+?"), CHANCE],
    "minItems": 2,
    "maxItems": 2,
}
Steps = Annotated[Sequence[tuple[float | str, float]], Kind(listed(_step), list_of(STEP))]

Name = Annotated[str, Kind(name, NAME, names=True)]
NameOrDate = Annotated[str, Kind(_name_or_date, NAME, names=True)]
File = Annotated[str, Kind(_file, {"type": "string"})]
Names = Annotated[Sequence[str], Kind(listed(name), list_of(NAME))]
State = Annotated[str | Sequence[float], Kind(_state, either(NAME, list_of(CHANCE)), names=True)]
Cover = Annotated[float | str, Kind(_cover, either(POSITIVE, {"type": "string"}))]
YesOrNo = Annotated[bool | str, Kind(_yes_or_no, either({"type": "boolean"}, words("yes", "no")))]
