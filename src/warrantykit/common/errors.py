"""The errors and the warnings that warrantykit raises."""

import os
import sys
import warnings
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from difflib import get_close_matches

from .arrays import Cases, any_case

# Words that users often write, each with the word that warrantykit uses for the same thing.
SYNONYMS = {"beta": "shape", "eta": "scale", "cost": "expected_cost"}


class WarrantyError(ValueError):
    """The base class of warrantykit's errors: bad input, or a question that has no answer.

    The message names the cause, and says what to do about it.
    """


class InputError(WarrantyError):
    """Raised when a scenario, a data file or an option is not valid."""

    cases: Cases = True  # in a sweep, true for each case that is not valid


class NoAnswerError(WarrantyError):
    """Raised when the input is valid but has no answer.

    For example, the expected cost is infinite, or the likelihood of the data has no maximum.
    """


class AccuracyWarning(UserWarning):
    """Warns that a result did not meet its numerical tolerance, or failed a cross-check.

    Where the result has an `error`, that attribute estimates how far off the result may be.
    """


class ExtrapolationWarning(UserWarning):
    """Warns that an answer depends on ages far beyond the oldest unit in the data."""


class DataWarning(UserWarning):
    """Warns that a figure may be wrong because of the field data, or how they were read."""


def refuse(cases: Cases, message: str) -> None:
    """Raises an `InputError` with `message` if `cases` is true for any case of a sweep.

    The error's attribute `cases` records which cases are at fault.
    """
    if any_case(cases):
        error = InputError(message)
        error.cases = cases
        raise error


def suggest(word: str, choices: Iterable[str]) -> str:
    """Returns advice to end a message about an unknown word.

    The advice names the choice that was probably meant, or else lists up to 30 of the choices.
    """
    choices = list(choices)
    if (meant := SYNONYMS.get(word.lower())) in choices:
        return f"did you mean {meant!r}?"
    if nearest := get_close_matches(word.lower(), choices, n=1):
        return f"did you mean {nearest[0]!r}?"
    return f"use one of {', '.join(choices[:30])}"


@contextmanager
def naming(source: object) -> Iterator[None]:
    """Puts a file's path in front of the message of any `WarrantyError` raised in the block.

    If `source` is not a path, as for a data frame, the error passes through unchanged.
    """
    try:
        yield
    except WarrantyError as error:
        if isinstance(source, str | os.PathLike) and not str(error).startswith(f"{source}:"):
            raise type(error)(f"{source}: {error}") from None
        raise


def warn(message: str, category: type[Warning]) -> None:
    """Issues a warning that points at the user's line: the nearest caller outside warrantykit."""
    frame, level = sys._getframe(), 1
    while frame.f_back and frame.f_globals.get("__name__", "").startswith("warrantykit."):
        frame, level = frame.f_back, level + 1
    warnings.warn(message, category, stacklevel=level)
