"""The moments and characteristic functions of random claim amounts.

The terms hold each amount's mean. Its *spread* is its distribution divided by that mean.
"""

from collections.abc import Iterator, Sequence
from functools import reduce
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.engine.arguments import plug_in
from warrantykit.engine.terms import Life, Mode, Terms
from warrantykit.generated import formulas
from warrantykit.lifetimes import amounts

# The amounts that a claim limit or a total limit caps, so that their tails do not matter.
CAPPED = {lead + x for lead in ("", "extension_") for x in ("repair_cost", "labour_cost")}
HEAVY_SHARE = 0.005  # one claim's share of a sample's sum of squares that shows a heavy tail
RAY_NODES = 100  # a transform by numerical integration takes about this many closed forms' work


class AmountSpread(NamedTuple):
    """The distribution of a random amount, which is used as a multiple of its mean."""

    life: Life
    mean: float
    relative_variance: float  # the variance divided by the squared mean

    @classmethod
    def of(cls, life: Life | None) -> "AmountSpread | None":
        """Returns the spread of a distribution, or None for a fixed amount, which has none."""
        if life is None:
            return None
        mean, variance = map(float, amounts.moments(life.family, life.parameters))
        return cls(life, mean, variance / mean**2)

    def cf_minus_one(self, frequencies: Floats) -> Floats:
        """Returns the characteristic function, less 1, of the amount divided by its mean."""
        flat = amounts.cf_minus_one(
            self.life.family, self.life.parameters, frequencies.ravel() / self.mean
        )
        return flat.reshape(frequencies.shape)

    @property
    def work(self) -> int:
        """The work to evaluate the characteristic function once, where a closed form takes 1."""
        return 1 if self.life.family in amounts.IN_CLOSED_FORM else RAY_NODES


def spread_of(holder: Terms | Mode, name: str, state: int = 0) -> AmountSpread | None:
    """Returns the spread of the amount in the field `name` of terms or a mode, or None if fixed."""
    lives = (holder.spreads or {}).get(name)
    return AmountSpread.of(lives[state]) if lives else None


def cf_minus_one(spread: AmountSpread | None, turns: Floats) -> Floats:
    """Returns the characteristic function, less 1, of a random amount, or a fixed one if None.

    `turns` is the frequency times the amount's mean, in radians.
    """
    return spread.cf_minus_one(turns) if spread else np.expm1(1j * turns)


def of_sum(parts: Sequence[Floats]) -> Floats:
    """Returns the characteristic function, less 1, of a sum of independent amounts.

    `parts` holds each amount's characteristic function less 1. The product is formed without adding
    the 1 back, which would round small values away.
    """
    return reduce(lambda x, y: x + y + x * y, parts)


def _spreads(terms: Terms) -> Iterator[tuple[str, AmountSpread]]:
    """Yields the key and the spread of each random amount that may be paid with no upper limit."""
    holders: list[Terms | Mode] = [terms, *terms.modes]
    for holder in holders:
        for name, lives in (holder.spreads or {}).items():
            prefix = "extension_" if name.startswith("extension") else ""
            limits = getattr(terms, f"{prefix}claim_limit"), getattr(terms, f"{prefix}total_limit")
            is_unpaid = prefix and not (terms.extension or terms.extension_covers)
            is_unpaid = is_unpaid or (name == "long_repair_cost" and not terms.lemon)
            if is_unpaid or (name in CAPPED and min(limits) < np.inf):
                continue
            key = f"{getattr(holder, 'key', 'product')}.{name}"
            yield from ((key, spread) for spread in map(AmountSpread.of, lives) if spread)


def check_variances(terms: Terms) -> None:
    """Raises a `NoAnswerError` if an amount that is paid with no limit has an infinite variance."""
    for key, spread in _spreads(terms):
        if not np.isfinite(spread.relative_variance):
            raise NoAnswerError(
                f"{key} has no finite variance, so neither has the cost; "
                "a loglogistic amount needs a shape above 2"
            )


def too_heavy(terms: Terms, claims: int) -> str | None:
    """Returns the key of an amount whose tail is too heavy for a sample of `claims`, or None.

    A tail is too heavy if such a sample is likely to hold a single claim that makes up a noticeable
    share of its sum of squares. The sample's variance then rests on a few claims, and misses larger
    ones.
    """
    for key, spread in _spreads(terms):
        # One claim of this amount would make up HEAVY_SHARE of the sum of the claims' squares.
        amount = spread.mean * (HEAVY_SHARE * claims * (1 + spread.relative_variance)) ** 0.5
        hazard = formulas.hazards(life=[plug_in(spread.life)], age=amount, threads=1)
        if hazard.values["cumulative_hazard"] < np.log(claims):
            return key
    return None
