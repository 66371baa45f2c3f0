"""Claims whose amounts are random: what that adds to their means."""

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

CAPPED = {lead + x for lead in ("", "extension_") for x in ("repair_cost", "labour_cost")}
UNSEEN = 0.005
RAY_NODES = 100  # roughly, in closed forms' worth of work


class AmountSpread(NamedTuple):
    """A random amount, as a multiple of its mean."""

    life: Life
    mean: float
    relative_variance: float

    @classmethod
    def of(cls, life: Life | None) -> "AmountSpread | None":
        if life is None:
            return None
        mean, variance = map(float, amounts.moments(life.family, life.parameters))
        return cls(life, mean, variance / mean**2)

    def cf_minus_one(self, frequencies: Floats) -> Floats:
        flat = amounts.cf_minus_one(
            self.life.family, self.life.parameters, frequencies.ravel() / self.mean
        )
        return flat.reshape(frequencies.shape)

    @property
    def work(self) -> int:
        return 1 if self.life.family in amounts.IN_CLOSED_FORM else RAY_NODES


def spread_of(holder: Terms | Mode, name: str, state: int = 0) -> AmountSpread | None:
    lives = (holder.spreads or {}).get(name)
    return AmountSpread.of(lives[state]) if lives else None


def cf_minus_one(spread: AmountSpread | None, turns: Floats) -> Floats:
    """`turns` is the frequency times the amount's mean."""
    return spread.cf_minus_one(turns) if spread else np.expm1(1j * turns)


def of_sum(parts: Sequence[Floats]) -> Floats:
    """For the sum of independent amounts, from each one's characteristic function less 1."""
    return reduce(lambda x, y: x + y + x * y, parts)


def _spreads(terms: Terms) -> Iterator[tuple[str, AmountSpread]]:
    holders: list[Terms | Mode] = [terms, *terms.modes]
    for holder in holders:
        for name, lives in (holder.spreads or {}).items():
            lead = "extension_" if name.startswith("extension") else ""
            limits = getattr(terms, f"{lead}claim_limit"), getattr(terms, f"{lead}total_limit")
            is_unpaid = lead and not (terms.extension or terms.extension_covers)
            is_unpaid = is_unpaid or (name == "long_repair_cost" and not terms.lemon)
            if is_unpaid or (name in CAPPED and min(limits) < np.inf):
                continue
            key = f"{getattr(holder, 'key', 'product')}.{name}"
            yield from ((key, spread) for spread in map(AmountSpread.of, lives) if spread)


def check_variances(terms: Terms) -> None:
    for key, spread in _spreads(terms):
        if not np.isfinite(spread.relative_variance):
            raise NoAnswerError(
                f"{key} has no finite variance, so neither has the cost; "
                "a loglogistic amount needs a shape above 2"
            )


def too_heavy(terms: Terms, claims: int) -> str | None:
    """Returns the key of an amount whose mean square lies partly beyond so many claims' reach."""
    for key, spread in _spreads(terms):
        # One claim of this amount would be the share UNSEEN of the sum of the claims' squares.
        amount = spread.mean * (UNSEEN * claims * (1 + spread.relative_variance)) ** 0.5
        hazard = formulas.hazards(life=[plug_in(spread.life)], age=amount, threads=1)
        if hazard.values["cumulative_hazard"] < np.log(claims):
            return key
    return None
