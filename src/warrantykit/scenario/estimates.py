"""A lifetime that was estimated from data, and terms with draws from all such estimates."""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Protocol, TypeVar

from warrantykit.engine import TermsWarranty
from warrantykit.engine.terms import Life, Mode, Terms

DRAWING_SECONDS, FEWEST_DRAWS = 20.0, 200
Kind = TypeVar("Kind")
NOT_YET_FITTED = Life("exponential", {"mean": 1.0})  # stands in, while only the keys are checked


class LifetimeEstimate(Protocol):
    """Where a lifetime came from: a file of its own, or a fleet's sales and claims."""

    def draw(self, terms: Terms, place: int, count: int, seed: int) -> tuple[Life, dict[str, Any]]:
        """Returns draws of the lifetime of the mode at `place`, and of that mode's other keys."""


@dataclass(frozen=True, slots=True, kw_only=True)
class FittedLife(Life):
    estimate: LifetimeEstimate

    @classmethod
    def of(cls, life: Life, estimate: LifetimeEstimate) -> FittedLife:
        return cls(life.family, life.parameters, life.formula, estimate=estimate)


def estimate_of(life: Life | None, kind: type[Kind]) -> Kind | None:
    """Returns the estimate behind a lifetime, if it has one of this kind."""
    return (
        life.estimate if isinstance(life, FittedLife) and isinstance(life.estimate, kind) else None
    )


def rests_on_data(terms: Terms) -> bool:
    return any(isinstance(mode.life, FittedLife) for mode in terms.modes)


def affordable_draws(terms: Terms, wanted: int) -> int:
    return int(min(wanted, max(DRAWING_SECONDS / TermsWarranty(terms).seconds, FEWEST_DRAWS)))


def with_draws(terms: Terms, count: int, seed: int = 0) -> Terms:
    """Returns the terms as a batch of `count` cases, with a draw from each estimate in each."""

    def drawn(life: FittedLife, place: int) -> tuple[FittedLife, dict[str, Any]]:
        draws, keys = life.estimate.draw(terms, place, count, seed)
        return FittedLife.of(draws, life.estimate), keys

    def of_mode(place: int, mode: Mode) -> Mode:
        if not isinstance(mode.life, FittedLife):
            return mode
        life, keys = drawn(mode.life, place)
        return replace(mode, life=life, **keys)

    usage = terms.usage
    if usage and isinstance(usage.rate, FittedLife):
        usage = replace(usage, rate=drawn(usage.rate, 0)[0])
    return replace(terms, modes=tuple(of_mode(*x) for x in enumerate(terms.modes)), usage=usage)
