"""The errors and the warnings that warrantykit raises."""

from collections.abc import Iterable
from difflib import get_close_matches


class WarrantyError(ValueError):
    """Bad input, or a question with no answer. The message names the cause and the cure."""


class InputError(WarrantyError):
    """A scenario, a data file or an option is not valid."""


class NoAnswerError(WarrantyError):
    """The input is valid, but the cost is infinite, or no estimate exists."""


class AccuracyWarning(UserWarning):
    """A result did not meet its tolerance. Its `error` says how far off it may be."""


class ExtrapolationWarning(UserWarning):
    """An answer rests on ages far beyond the oldest unit in the data."""


def suggest(word: str, choices: Iterable[str]) -> str:
    """The end of a message about an unknown word."""
    choices = list(choices)
    if nearest := get_close_matches(word.lower(), choices, n=1):
        return f"did you mean {nearest[0]!r}?"
    return f"use one of {', '.join(choices[:30])}"
