"""The kinds of value that a scenario's keys take, each with its own plain error."""

import math
import re
from collections.abc import Callable
from datetime import date
from numbers import Real
from typing import Annotated, Any, NoReturn

import numpy as np
from pydantic import BeforeValidator, PlainValidator

from ..errors import suggest

LARGEST = 1e100
DAYS = {"hour": 1 / 24, "day": 1.0, "week": 7.0, "month": 365.25 / 12, "year": 365.25}
TIME = re.compile(r"\s*([-+]?(?:\d+\.?\d*|\.\d+)(?:e[-+]?\d+)?)\s*([a-z]+)\s*", re.ASCII | re.I)

Check = Callable[[Any], Any]


class FrozenDict(dict[str, Any]):
    """A table within a scenario, which is immutable."""

    def _refuse(self, *args: Any, **kwargs: Any) -> NoReturn:
        raise TypeError("a scenario is immutable; load it again with overrides")

    __setitem__ = __delitem__ = __ior__ = clear = pop = popitem = setdefault = update = _refuse

    def __hash__(self) -> int:  # type: ignore[override]
        return hash(frozenset(self.items()))

    def __reduce__(self) -> tuple[Any, ...]:
        return FrozenDict, (dict(self),)


def calendar_unit(word: str) -> str | None:
    singular = word.strip().lower().removesuffix("s")
    return singular if singular in DAYS else None


def is_time(text: str) -> bool:
    return bool((match := TIME.fullmatch(text)) and calendar_unit(match[2]))


def split_time(text: str) -> tuple[float, str]:
    if not (match := TIME.fullmatch(text)):
        raise ValueError(f'must be a number, or a time such as "30 days", not {text!r}')
    if not (unit := calendar_unit(match[2])):
        advice = suggest(match[2], [f"{name}s" for name in DAYS])
        raise ValueError(
            f"has the unknown unit {match[2]!r}; {advice} (A bare number is in time_unit.)"
        )
    return float(match[1]), unit


def number(wanted: str, fits: Callable[[float], bool]) -> Check:
    def check(value: Any) -> float:
        if isinstance(value, bool) or not isinstance(value, Real):
            raise ValueError(f"must be a number, not {value!r:.60}")
        if not abs(value) <= LARGEST:  # type: ignore[operator]
            raise ValueError(f"must be a finite number below {LARGEST:g}")
        if not fits(float(value)):
            raise ValueError(f"must be {wanted}, not {float(value):g}")
        return float(value)

    return check


any_number = number("a number", math.isfinite)
positive = number("greater than 0", lambda x: x > 0)
not_negative = number("0 or more", lambda x: x >= 0)
chance = number("from 0 to 1", lambda x: 0 <= x <= 1)
_whole = number("a whole number, 0 or more", lambda x: 0 <= x < 2**53 and x.is_integer())


def whole(value: Any) -> int:
    return int(_whole(value))


def time(check: Check) -> Check:
    def check_time(value: Any) -> float | str:
        if isinstance(value, str):
            check(split_time(value)[0])
            return value
        return float(check(value))

    return check_time


def listed(check: Check) -> Check:
    def check_list(values: Any) -> tuple[Any, ...]:
        if not isinstance(values, list | tuple | np.ndarray):
            raise ValueError(f"must be a list, not {values!r:.60}")
        return tuple(map(check, values))

    return check_list


def per_state(check: Check) -> Check:
    return lambda value: (listed(check) if isinstance(value, list | tuple | np.ndarray) else check)(
        value
    )


def by_name(check: Check) -> Check:
    def check_table(table: Any) -> FrozenDict:
        if not isinstance(table, dict):
            raise ValueError(f"must be a table such as {{ name = 1 }}, not {table!r:.60}")
        return FrozenDict({name(key): check(value) for key, value in table.items()})

    return check_table


def name(value: Any) -> str:
    """States are often numbered, so a whole number is a name too."""
    if isinstance(value, bool) or not isinstance(value, str | int | np.integer):
        raise ValueError(f"must be a name in quotes, not {value!r:.60}")
    return str(value)


def word(*choices: str) -> BeforeValidator:
    """One of some words, in any letter case."""

    def check(value: Any) -> str:
        if (text := str(value).strip().lower()) not in choices:
            raise ValueError(f"cannot be {value!r:.60}; {suggest(text, choices)}")
        return text

    return BeforeValidator(check)


def _state(value: Any) -> Any:
    return listed(chance)(value) if isinstance(value, list | tuple | np.ndarray) else name(value)


def _name_or_date(value: Any) -> str:
    return f"{value:%Y-%m-%d}" if isinstance(value, date) else name(value)


def _limits(value: Any) -> Any:
    return by_name(whole)(value) if isinstance(value, dict) else whole(value)


Number = Annotated[float, PlainValidator(any_number)]
Positive = Annotated[float, PlainValidator(positive)]
Amount = Annotated[float, PlainValidator(not_negative)]
Chance = Annotated[float, PlainValidator(chance)]
Count = Annotated[int, PlainValidator(whole)]
Name = Annotated[str, PlainValidator(name)]
NameOrDate = Annotated[str, PlainValidator(_name_or_date)]
Names = Annotated[tuple[str, ...], PlainValidator(listed(name))]
Time = Annotated[float | str, PlainValidator(time(not_negative))]
SignedTime = Annotated[float | str, PlainValidator(time(any_number))]
Duration = Annotated[float | str, PlainValidator(time(positive))]
Amounts = Annotated[float | tuple[float, ...], PlainValidator(per_state(not_negative))]
Times = Annotated[
    float | str | tuple[float | str, ...], PlainValidator(per_state(time(not_negative)))
]
Matrix = Annotated[tuple[tuple[float, ...], ...], PlainValidator(listed(listed(any_number)))]
State = Annotated[str | tuple[float, ...], PlainValidator(_state)]
Chances = Annotated[dict[str, float], PlainValidator(by_name(chance))]
Limits = Annotated[int | dict[str, int], PlainValidator(_limits)]
