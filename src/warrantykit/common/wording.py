"""Numbers and users' text, as people read them."""

import math
from collections.abc import Sequence
from itertools import pairwise

from .arrays import Real

MOST_DECIMALS = 8
HALF_A_CENT = 0.005  # a smaller amount of money counts as none


def printable(text: str) -> str:
    """Without the control characters that would steer a terminal, or spoil an SVG file."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def figure(value: object, digits: int = 4) -> str:
    if not isinstance(value, float):
        return str(value).lower() if isinstance(value, bool) else str(value)
    if 10**digits - 0.5 <= abs(value) < 1e15:
        return f"{value:,.0f}"
    return f"{value:,.{digits}g}"


def money(value: float) -> str:
    return f"{value:,.2f}" if value == 0 or 1 <= abs(value) < 1e15 else figure(value)


def percent(share: Real, digits: int = 4) -> str:
    return f"{figure(100 * float(share), digits)}%"


def in_prose(family: str) -> str:
    return family.replace("weibull", "Weibull")


def counted(count: float, noun: str) -> str:
    return f"{count:,} {noun}" if count == 1 else f"{count:,} {noun}s"


def in_a_list(items: Sequence[str], joint: str = "and") -> str:
    return f"{', '.join(items[:-1])} {joint} {items[-1]}" if items[1:] else "".join(items)


def enough_digits(values: Sequence[object], digits: int) -> int:
    """At least `digits`, and enough to tell neighbours apart, but none that is only rounding."""
    numbers = [x for x in values if isinstance(x, float) and math.isfinite(x)]
    pairs = [(a, b) for a, b in pairwise(numbers) if not math.isclose(a, b, rel_tol=1e-8)]
    while any(f"{a:.{digits}g}" == f"{b:.{digits}g}" for a, b in pairs):
        digits += 1
    return digits


def in_a_column(values: Sequence[float | None], digits: int = 4) -> list[str]:
    """With their decimal points in line, and enough decimals for the smallest."""
    sizes, digits = (
        [abs(value) for value in values if value and math.isfinite(value)] or [1.0],
        enough_digits(values, digits),
    )
    decimals = max(digits - 1 - math.floor(math.log10(min(sizes))), 0)
    in_line = decimals <= MOST_DECIMALS and max(sizes) < 1e15
    return [
        "-" if x is None else f"{x:,.{decimals}f}" if in_line else figure(x, digits) for x in values
    ]
