"""Formats numbers, lists and users' text for messages and summaries."""

import math
from collections.abc import Sequence
from itertools import pairwise

from .arrays import Real

MOST_DECIMALS = 8  # a column that needs more decimals is shown in significant digits instead
HALF_A_CENT = 0.005  # a smaller amount of money counts as none


def printable(text: str) -> str:
    """Returns text with a space in place of each character that is not printable.

    Control characters could otherwise steer a terminal, or spoil an SVG file.
    """
    return "".join(letter if letter.isprintable() else " " for letter in text)


def figure(value: object, digits: int = 4) -> str:
    """Returns a float as text, with `digits` significant digits and thousands separators.

    A float with more whole digits than that keeps them all, up to 1e15. Any other value becomes its
    plain text, with booleans in lower case.
    """
    if not isinstance(value, float):
        return str(value).lower() if isinstance(value, bool) else str(value)
    if 10**digits - 0.5 <= abs(value) < 1e15:
        return f"{value:,.0f}"
    return f"{value:,.{digits}g}"


def money(value: float) -> str:
    """Returns an amount as text with 2 decimals, or in significant digits if it is tiny or huge."""
    return f"{value:,.2f}" if value == 0 or 1 <= abs(value) < 1e15 else figure(value)


def percent(share: Real, digits: int = 4) -> str:
    """Returns a share, such as 0.25, as a percentage with `digits` significant digits."""
    return f"{figure(100 * float(share), digits)}%"


def in_prose(family: str) -> str:
    """Returns a family's name as a sentence spells it, which gives "Weibull" its capital."""
    return family.replace("weibull", "Weibull")


def counted(count: float, noun: str) -> str:
    """Returns a count with its noun, such as "1 unit" or "1,200 units"."""
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def in_a_list(items: Sequence[str], joint: str = "and") -> str:
    """Returns the items as a phrase such as "a, b and c", with `joint` before the last item."""
    return f"{', '.join(items[:-1])} {joint} {items[-1]}" if items[1:] else "".join(items)


def enough_digits(values: Sequence[object], digits: int) -> int:
    """Returns the number of significant digits that shows neighbouring values as different.

    The result is at least `digits`. Neighbours within a relative 1e-8 of each other count as equal,
    since they may differ only by rounding.
    """
    numbers = [x for x in values if isinstance(x, float) and math.isfinite(x)]
    pairs = [(a, b) for a, b in pairwise(numbers) if not math.isclose(a, b, rel_tol=1e-8)]
    while any(f"{a:.{digits}g}" == f"{b:.{digits}g}" for a, b in pairs):
        digits += 1
    return digits


def in_a_column(values: Sequence[float | None], digits: int = 4) -> list[str]:
    """Returns numbers as the cells of a column, all with the same number of decimals.

    The smallest number gets at least `digits` significant digits, and None becomes "-". If the
    numbers are too small or too large for that layout, each is formatted by `figure`.
    """
    sizes, digits = (
        [abs(value) for value in values if value and math.isfinite(value)] or [1.0],
        enough_digits(values, digits),
    )
    decimals = max(digits - 1 - math.floor(math.log10(min(sizes))), 0)
    in_line = decimals <= MOST_DECIMALS and max(sizes) < 1e15
    return [
        "-" if x is None else f"{x:,.{decimals}f}" if in_line else figure(x, digits) for x in values
    ]
