"""The types of value that a scenario's keys take, each with its check, JSON Schema and unit.

The capitalised names at the end, such as `Money` and `Duration`, annotate the fields of the tables.
A check returns the value in its plain form, or raises a ValueError whose text follows the key's
path in the message.
"""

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
    """An immutable, hashable dict, for a table of a scenario whose keys the user chooses."""

    def _refuse(self, *args: object, **kwargs: object) -> NoReturn:
        raise TypeError("a scenario is immutable; load it again with overrides")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))

    def __reduce__(self) -> tuple[object, ...]:
        return FrozenDict, (dict(self),)


def by_name(check: Check[object]) -> Check[object]:
    """Returns a check for a table whose keys are any names, and whose values must pass `check`."""

    def check_table(table: object) -> FrozenDict:
        if not isinstance(table, dict):
            raise ValueError(f"must be a table such as {{ name = 1 }}, not {table!r:.60}")
        return FrozenDict({name(key): checks.entry(key, check, x) for key, x in table.items()})

    return check_table


def _state(value: object) -> object:
    """Validates a state of wear: a state's name, or a list of probabilities."""
    return listed(chance)(value) if isinstance(value, list | tuple | np.ndarray) else name(value)


def _name_or_date(value: object) -> str:
    """Validates a name or a TOML date, and returns it as text."""
    return f"{value:%Y-%m-%d}" if isinstance(value, date) else name(value)


def _file(value: object) -> str:
    """Validates the name of a file, and returns it as text."""
    if not isinstance(value, str | os.PathLike):
        raise ValueError(f"must be the name of a file, in quotes, not {value!r:.60}")
    return str(value)


def _cover(value: object) -> str:
    """Validates a positive number, a time or "none", and returns it as text.

    Such a value settles how data are read. Keeping it as text stops sweeps and sensitivities from
    varying it as they would a number.
    """
    if isinstance(value, str) and not is_time(value):
        with suppress(ValueError):
            value = float(value)
    return "none" if str(value).strip().lower() == "none" else str(time(positive)(value))


def _step(value: object) -> tuple[float | str, float]:
    """Validates one step of pro rata, and returns its time and the manufacturer's share."""
    if not isinstance(value, list | tuple | np.ndarray) or len(value) != 2:
        raise ValueError(f'must be a time and a share, such as ["1 year", 0.5], not {value!r:.60}')
    return checks.entry(0, time(positive), value[0]), checks.entry(1, chance, value[1])


def _yes_or_no(value: object) -> str:
    """Validates a boolean or one of the words "yes" and "no", and returns the word."""
    return checks.word("yes", "no")(
        {True: "yes", False: "no"}[value] if isinstance(value, bool) else value
    )


def _limits(value: object) -> object:
    """Validates `repairs_allowed`: a whole number, or a table of whole numbers by name."""
    return by_name(whole)(value) if isinstance(value, dict) else whole(value)


def _in_any_case(words: Iterable[str]) -> str:
    """Returns a regular expression that matches any of the words, in any letter case.

    Each letter is spelt in both cases, since JSON Schema's patterns take no flags.
    """
    return "|".join(re.sub("[a-z]", lambda x: f"[{x[0]}{x[0].upper()}]", word) for word in words)


def words(*choices: str) -> Json:
    """Returns the JSON Schema of a choice among some words, in any letter case.

    The pattern alone would validate the words. The enum lets an editor complete them.
    """
    pattern = rf"^\s*({_in_any_case(choices)})\s*$"
    return either({"enum": list(choices)}, {"type": "string", "pattern": pattern})


def either(*kinds: Json) -> Json:
    """Returns a JSON Schema that accepts whatever any of the schemas `kinds` accepts."""
    return {"anyOf": [option for kind in kinds for option in kind.get("anyOf", [kind])]}


def list_of(kind: Json) -> Json:
    """Returns the JSON Schema of a list whose entries follow the schema `kind`."""
    return {"type": "array", "items": kind}


def _table_of(kind: Json) -> Json:
    """Returns the JSON Schema of a table with any keys, whose values follow the schema `kind`."""
    return {"type": "object", "additionalProperties": kind}


def _time_or(kind: Json, sign: str) -> Json:
    """Returns a JSON Schema that accepts the schema `kind`, or a time such as "30 days".

    `sign` is a regular expression for the sign that the time may have.
    """
    amount = rf"{sign}{DECIMAL}(\s*/\s*{DECIMAL})?"
    pattern = rf"^\s*{amount}\s*({_in_any_case(DAYS)})[sS]?\s*$"
    return either(kind, {"type": "string", "pattern": pattern, "examples": ["30 days"]})


@dataclass(frozen=True, eq=False)
class Kind:
    """A pydantic annotation for one type of value, with its check, JSON Schema and unit.

    `check` validates a value when a scenario is loaded, and `json` states the same rule for
    editors.
    """

    check: Check[object]
    json: Json
    unit: str = ""  # for labels; {money}, {time} and {times} stand for the scenario's units
    per_state: bool = False  # whether it takes a list with a value for each state
    whole: bool = False  # whether it takes only whole numbers
    names: bool = False  # whether text is a name, which must not be read as a number

    def __get_pydantic_core_schema__(self, *_: object) -> core_schema.CoreSchema:
        return core_schema.no_info_plain_validator_function(self.check)

    def __get_pydantic_json_schema__(self, *_: object) -> Json:
        return deepcopy(self.json)


@dataclass(frozen=True)
class Says:
    """An annotation that gives a key's sentence in a report, with {} for the key's value.

    The sentence appears if the value is not 0, and if one of `events` can happen. Those are names
    of fields of `events.Events`.
    """

    sentence: str
    events: tuple[str, ...]


def _within(annotation: object) -> Iterator[object]:
    """Yields a type annotation and, recursively, all of its arguments."""
    yield annotation
    for part in get_args(annotation):
        yield from _within(part)


def annotations_of(field: FieldInfo) -> list[object]:
    """Returns all the types and markers in a pydantic field's annotation, however nested."""
    return [*field.metadata, *_within(field.annotation)]


def kind_of(field: FieldInfo) -> Kind | None:
    """Returns the `Kind` in a pydantic field's annotation, or None if it has none."""
    return next((x for x in annotations_of(field) if isinstance(x, Kind)), None)


def word(*choices: str) -> Kind:
    """Returns the `Kind` of a key that takes one of the words `choices`, in any letter case."""
    return Kind(checks.word(*choices), words(*choices))


def _number(sign: str, **limits: float) -> Json:
    """Returns the JSON Schema of a number within `limits`, or of a fraction such as "1/3".

    `sign` is a regular expression for the fraction's sign. A schema cannot check the size of a
    fraction, so only `load` does.
    """
    pattern = rf"^\s*{sign}{DECIMAL}\s*/\s*{DECIMAL}\s*$"
    return {"type": ["number", "string"], "pattern": pattern, "maximum": LARGEST} | limits


# The JSON Schemas of single values.
NUMBER = _number("[-+]?", minimum=-LARGEST)
AMOUNT = _number(r"\+?", minimum=0)
POSITIVE = AMOUNT | {"exclusiveMinimum": 0}
CHANCE = AMOUNT | {"maximum": 1}
COUNT: Json = {"type": "integer", "minimum": 0, "maximum": 2**53 - 1}
NAME: Json = {"type": ["string", "integer"], "maximum": 2**63}
TIME = _time_or(AMOUNT, r"\+?")

# The values of `Kind.unit` for an amount, a time and a rate.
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
