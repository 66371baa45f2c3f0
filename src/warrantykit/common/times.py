"""Reads times such as "30 days", and converts them to a scenario's `time_unit`."""

import re
from typing import TypeVar

from .errors import InputError, suggest

Value = TypeVar("Value")

DAYS = {  # the mean length of each calendar unit, in days
    "hour": 1 / 24,
    "day": 1.0,
    "week": 7.0,
    "month": 365.25 / 12,
    "quarter": 365.25 / 4,
    "year": 365.25,
}
SPACE = "[\\s\u00a0\u202f]*"  # matches no-break spaces too
DECIMAL = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
FRACTION = re.compile(rf"\s*([-+]?{DECIMAL})\s*/\s*({DECIMAL})\s*", re.ASCII)
TIME = re.compile(
    rf"{SPACE}([-+]?{DECIMAL}(?:\s*/\s*{DECIMAL})?){SPACE}([a-z]+){SPACE}", re.ASCII | re.I
)


def as_fraction(value: Value) -> Value | float:
    """Returns the number that text such as "1/11.4" stands for, and any other value unchanged.

    A fraction that divides by zero is returned unchanged too.
    """
    match = FRACTION.fullmatch(value) if isinstance(value, str) else None
    return float(match[1]) / float(match[2]) if match and float(match[2]) else value


def calendar_unit(word: str) -> str | None:
    """Returns the key of `DAYS` that a word such as "Months" names, or None if there is none."""
    singular = word.strip().lower().removesuffix("s")
    return singular if singular in DAYS else None


def is_time(text: str) -> bool:
    """Returns whether text is a number followed by a calendar unit, such as "30 days"."""
    return bool((match := TIME.fullmatch(text)) and calendar_unit(match[2]))


def split_time(text: str) -> tuple[float, str]:
    """Returns the number and the calendar unit in a time such as "30 days".

    Raises a ValueError for other text. The caller puts the name of the key in front of the message.
    """
    if not (match := TIME.fullmatch(text)):
        raise ValueError(f'must be a number, or a time such as "30 days", not {text!r}')
    if not (unit := calendar_unit(match[2])):
        advice = suggest(match[2], [f"{name}s" for name in DAYS])
        other = "A bare number is in time_unit, and a limit on use is a usage_limit."
        raise ValueError(f"has the unknown unit {match[2]!r}; {advice} ({other})")
    if "/" in match[1] and isinstance(as_fraction(match[1]), str):
        raise ValueError(f"divides by zero in {text!r}")
    return float(as_fraction(match[1])), unit


def in_unit(value: Value | str, time_unit: str, key: str) -> Value | float:
    """Returns a time such as "30 days" as a number in `time_unit`.

    A bare number, or an array of numbers, is in that unit already and is returned unchanged. `key`
    names the value in an error message.
    """
    if not isinstance(value, str):
        return value
    amount, unit = split_time(value)
    if not (target_unit := calendar_unit(time_unit)):
        raise InputError(
            f"{key} is {value!r}, which cannot be converted to the time_unit "
            f"{time_unit!r}; give it as a bare number in that unit"
        )
    return amount if unit == target_unit else amount * DAYS[unit] / DAYS[target_unit]
