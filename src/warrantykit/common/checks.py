"""Checks of single values, for a scenario's keys and the functions' options alike.

A `Check` returns the value in its plain form, or raises a ValueError that lacks only a subject.
"""

import math
from collections.abc import Callable
from numbers import Real
from typing import Any, TypeVar, cast

import numpy as np

from .errors import InputError, suggest
from .keys import DESCRIPTIONS
from .times import as_fraction, split_time

LARGEST = 1e100

Plain = TypeVar("Plain")
Check = Callable[[object], Plain]
Json = dict[str, Any]  # a document from a user or for one, such as a scenario's table


class BadEntry(ValueError):
    """Within a list or a table. Its text continues the dotted path, as in ".minor must be ..."."""


def entry(key: object, check: Check[Plain], value: object) -> Plain:
    try:
        return check(value)
    except ValueError as error:
        raise BadEntry(complaint(f".{key}", error)) from None


def complaint(subject: str, error: object) -> str:
    return f"{subject}{error}" if isinstance(error, BadEntry) else f"{subject} {error}"


def number(wanted: str, fits: Callable[[float], bool]) -> Check[float]:
    def check(value: object) -> float:
        if isinstance(value := as_fraction(value), bool) or not isinstance(value, Real):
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


def whole(value: object) -> int:
    return int(_whole(value))


def time(check: Check[float]) -> Check[float | str]:
    def check_time(value: object) -> float | str:
        if isinstance(value := as_fraction(value), str):
            check(split_time(value)[0])
            return value
        return float(check(value))

    return check_time


def listed(check: Check[Plain]) -> Check[tuple[Plain, ...]]:
    def check_list(values: object) -> tuple[Plain, ...]:
        if not isinstance(values, list | tuple | np.ndarray):
            raise ValueError(f"must be a list, not {values!r:.60}")
        return tuple(entry(at, check, value) for at, value in enumerate(values))

    return check_list


def per_state(check: Check[Plain]) -> Check[Plain | tuple[Plain, ...]]:
    def check_one_or_all(value: object) -> Plain | tuple[Plain, ...]:
        return (
            listed(check)(value) if isinstance(value, list | tuple | np.ndarray) else check(value)
        )

    return check_one_or_all


def name(value: object) -> str:
    """States are often numbered, so a whole number is a name too."""
    if isinstance(value, bool) or not isinstance(value, str | int | np.integer):
        raise ValueError(f"must be a name in quotes, not {value!r:.60}")
    return str(value)


def word(*choices: str) -> Check[str]:
    """Returns a check for one of some words, which it takes in any letter case."""

    def check(value: object) -> str:
        text = str(value).strip()
        alike = (choice for choice in choices if choice.lower() == text.lower())
        if (chosen := text if text in choices else next(alike, None)) is None:
            raise ValueError(f"cannot be {value!r:.60}; {suggest(text, choices)}")
        return chosen

    return check


def option(name: str, check: Check[Plain], value: object) -> Plain:
    try:
        return check(value)
    except ValueError as error:
        raise InputError(complaint(name, error)) from None


def whole_option(name: str, value: object, least: int, most: float = math.inf) -> int:
    """A float will do if it is whole, so that ten billion can be 1e10."""
    given = (
        cast(float, value) if isinstance(value, Real) and not isinstance(value, bool) else math.nan
    )
    if not least <= given <= most or given == math.inf or given % 1:
        span = f", {least} or more" if most == math.inf else f" from {least} to {most:,}"
        raise InputError(f"{name} must be a whole number{span}, not {value!r:.60}")
    return int(given)


def check_threads(threads: object) -> int | None:
    return None if threads is None else whole_option("threads", threads, 1)


def check_seed(seed: object) -> int:
    return whole_option("seed", seed, 0, 2**64 - 1)


_level = number("between 0 and 1, such as 0.95", lambda x: 0 < x < 1)


def check_level(level: object) -> float:
    if type(level) is float and 0 < level < 1:  # the usual case, on every call of `cost`
        return level
    return float(option("level", _level, level))


def check_method(method: object) -> str | None:
    return None if method is None else option("method", word(*DESCRIPTIONS), method)
