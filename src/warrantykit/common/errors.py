"""The errors and the warnings that warrantykit raises."""

import os
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from .arrays import Cases, any_case

OTHER_NAMES = {"beta": "shape", "eta": "scale", "cost": "expected_cost"}


class WarrantyError(ValueError):
    """Bad input, or a question with no answer. The message names the cause and the cure."""


class InputError(WarrantyError):
    """A scenario, a data file or an option is not valid."""

    cases: Cases = True  # of a sweep: those that are not


class NoAnswerError(WarrantyError):
    """The input is valid, but the cost is infinite, or no estimate exists."""


class AccuracyWarning(UserWarning):
    """A result did not meet its tolerance. Its `error` says how far off it may be."""


class ExtrapolationWarning(UserWarning):
    """An answer rests on ages far beyond the oldest unit in the data."""


class DataWarning(UserWarning):
    """A figure may be wrong because of the field data, or of the way in which they were read."""


def refuse(cases: Cases, message: str) -> None:
    """Raises an `InputError` if the condition holds in any case."""
    if any_case(cases):
        error = InputError(message)
        error.cases = cases
        raise error


def suggest(word: str, choices: Iterable[str]) -> str:
    """The end of a message about an unknown word."""
    choices = list(choices)
    if (meant := OTHER_NAMES.get(word.lower())) in choices:
        return f"did you mean {meant!r}?"
    if nearest := get_close_matches(word.lower(), choices, n=1):
        return f"did you mean {nearest[0]!r}?"
    return f"use one of {', '.join(choices[:30])}"


@contextmanager
def naming(source: object) -> Iterator[None]:
    """Puts the name of a file in front of an error. Any other source has no name."""
    try:
        yield
    except WarrantyError as error:
        if isinstance(source, str | os.PathLike) and not str(error).startswith(f"{source}:"):
            raise type(error)(f"{source}: {error}") from None
        raise


def warn(message: str, category: type[Warning]) -> None:
    """Points at the caller's own line, however deep the cause lies."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("warrantykit."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
