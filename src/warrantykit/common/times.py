"""Times such as "30 days", and their conversion to a scenario's own unit."""

import re
from typing import TypeVar

from .errors import InputError, suggest

Given = TypeVar("Given")

DAYS = {
    "hour": 1 / 24,
    "day": 1.0,
    "week": 7.0,
    "month": 365.25 / 12,
    "quarter": 365.25 / 4,
    "year": 365.25,
}
SPACE = "[\\s\u00a0\u202f]*"  # no-break spaces too
DECIMAL = r"(?:\d+\.?\d*|\.\d+)(?:[eE][-+]?\d+)?"
FRACTION = re.compile(rf"\s*([-+]?{DECIMAL})\s*/\s*({DECIMAL})\s*", re.ASCII)
TIME = re.compile(
    rf"{SPACE}([-+]?{DECIMAL}(?:\s*/\s*{DECIMAL})?){SPACE}([a-z]+){SPACE}", re.ASCII | re.I
)


def as_fraction(value: Given) -> Given | float:
    """The number that text such as "1/11.4" stands for. Anything else stays as it is."""
    match = FRACTION.fullmatch(value) if isinstance(value, str) else None
    return float(match[1]) / float(match[2]) if match and float(match[2]) else value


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
        other = "A bare number is in time_unit, and a limit on use is a usage_limit."
        raise ValueError(f"has the unknown unit {match[2]!r}; {advice} ({other})")
    if "/" in match[1] and isinstance(as_fraction(match[1]), str):
        raise ValueError(f"divides by zero in {text!r}")
    return float(as_fraction(match[1])), unit


def in_unit(value: Given | str, time_unit: str, key: str) -> Given | float:
    """A bare number, or an array of them, is in that unit already."""
    if not isinstance(value, str):
        return value
    amount, unit = split_time(value)
    if not (own := calendar_unit(time_unit)):
        raise InputError(
            f"{key} is {value!r}, which cannot be converted to the time_unit "
            f"{time_unit!r}; give it as a bare number in that unit"
        )
    return amount if unit == own else amount * DAYS[unit] / DAYS[own]
