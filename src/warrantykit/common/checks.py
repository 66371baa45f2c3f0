"""Checks of single values, for a scenario's keys and the functions' options alike.

A `Check` is a function that returns the value in a plain Python type, or raises a ValueError. The
error's message lacks a subject, as in "must be greater than 0, not -1", and the caller puts the
name of the key or option in front of it.
"""

import math
from collections.abc import Callable
from numbers import Real
from typing import Any, TypeVar, cast

import numpy as np

from .errors import InputError, suggest
from .keys import DESCRIPTIONS
from .times import as_fraction, split_time

LARGEST = 1e100  # the greatest size of any number that a user may give

Plain = TypeVar("Plain")
Check = Callable[[object], Plain]
Json = dict[str, Any]  # a document from a user or for one, such as a scenario's table


class BadEntry(ValueError):
    """An error in one entry of a list or a table.

    The message continues the dotted path of the list or table, as in ".minor must be ...".
    """


def entry(key: object, check: Check[Plain], value: object) -> Plain:
    """Returns one entry of a list or a table, checked. A `BadEntry` names the `key` if it fails."""
    try:
        return check(value)
    except ValueError as error:
        raise BadEntry(complaint(f".{key}", error)) from None


def complaint(subject: str, error: object) -> str:
    """Returns the whole message of a failed check, with the key or option `subject` in front."""
    return f"{subject}{error}" if isinstance(error, BadEntry) else f"{subject} {error}"


def number(wanted: str, fits: Callable[[float], bool]) -> Check[float]:
    """Returns a check for a finite number for which `fits` is true.

    `wanted` describes such numbers in the error message, as in "greater than 0". The check also
    takes a fraction in text, such as "1/3".
    """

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
    """Returns the value as an int, or raises a ValueError unless it is a whole number, 0 or
    more.
    """
    return int(_whole(value))


def time(check: Check[float]) -> Check[float | str]:
    """Returns a check for a bare number or a time such as "30 days", whose number must pass
    `check`.

    A time with a unit is returned as text, to be converted later.
    """

    def check_time(value: object) -> float | str:
        if isinstance(value := as_fraction(value), str):
            check(split_time(value)[0])
            return value
        return float(check(value))

    return check_time


def listed(check: Check[Plain]) -> Check[tuple[Plain, ...]]:
    """Returns a check for a list whose entries must each pass `check`."""

    def check_list(values: object) -> tuple[Plain, ...]:
        if not isinstance(values, list | tuple | np.ndarray):
            raise ValueError(f"must be a list, not {values!r:.60}")
        return tuple(entry(at, check, value) for at, value in enumerate(values))

    return check_list


def per_state(check: Check[Plain]) -> Check[Plain | tuple[Plain, ...]]:
    """Returns a check for either one value or a list of values, each of which must pass `check`."""

    def check_one_or_all(value: object) -> Plain | tuple[Plain, ...]:
        return (
            listed(check)(value) if isinstance(value, list | tuple | np.ndarray) else check(value)
        )

    return check_one_or_all


def name(value: object) -> str:
    """Returns the value as a name, or raises a ValueError unless it is text or a whole number.

    Whole numbers are allowed because states are often numbered.
    """
    if isinstance(value, bool) or not isinstance(value, str | int | np.integer):
        raise ValueError(f"must be a name in quotes, not {value!r:.60}")
    return str(value)


def word(*choices: str) -> Check[str]:
    """Returns a check for one of the words in `choices`, in any letter case.

    The check returns the word as `choices` spells it.
    """

    def check(value: object) -> str:
        text = str(value).strip()
        matches = (choice for choice in choices if choice.lower() == text.lower())
        if (chosen := text if text in choices else next(matches, None)) is None:
            raise ValueError(f"cannot be {value!r:.60}; {suggest(text, choices)}")
        return chosen

    return check


def option(name: str, check: Check[Plain], value: object) -> Plain:
    """Returns the checked value of an option, or raises an `InputError` that names the option."""
    try:
        return check(value)
    except ValueError as error:
        raise InputError(complaint(name, error)) from None


def whole_option(name: str, value: object, least: int, most: float = math.inf) -> int:
    """Returns an option as an int from `least` to `most`, or raises an `InputError`.

    A float is accepted if it is whole, so that 10 billion can be written as 1e10.
    """
    amount = (
        cast(float, value) if isinstance(value, Real) and not isinstance(value, bool) else math.nan
    )
    if not least <= amount <= most or amount == math.inf or amount % 1:
        span = f", {least} or more" if most == math.inf else f" from {least} to {most:,}"
        raise InputError(f"{name} must be a whole number{span}, not {value!r:.60}")
    return int(amount)


def check_threads(threads: object) -> int | None:
    """Returns the option `threads`, which must be None or a whole number, 1 or more."""
    return None if threads is None else whole_option("threads", threads, 1)


def check_seed(seed: object) -> int:
    """Returns the option `seed`, which must be a whole number that fits in 64 unsigned bits."""
    return whole_option("seed", seed, 0, 2**64 - 1)


_level = number("between 0 and 1, such as 0.95", lambda x: 0 < x < 1)


def check_level(level: object) -> float:
    """Returns the confidence `level`, which must lie strictly between 0 and 1."""
    if type(level) is float and 0 < level < 1:  # a fast path, since every `cost` comes here
        return level
    return float(option("level", _level, level))


def check_method(method: object) -> str | None:
    """Returns the option `method`, which must be None or the name of a method of solution."""
    return None if method is None else option("method", word(*DESCRIPTIONS), method)
