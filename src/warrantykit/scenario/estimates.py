"""Lifetimes that were estimated from data, and random draws that show their uncertainty.

A fitted lifetime remembers its estimate. A draw is one plausible set of parameters, given the data.
Pricing the warranty for many draws gives an interval on its cost.
"""

from __future__ import annotations

from dataclasses import dataclass, replace
from typing import Any, Protocol, TypeVar

from warrantykit.engine import TermsWarranty
from warrantykit.engine.terms import Life, Mode, Terms

# The time allowed for pricing all the draws, and the number of draws to use however slow they are.
DRAWING_SECONDS, FEWEST_DRAWS = 20.0, 200
Kind = TypeVar("Kind")
# A placeholder for a lifetime that names data, while the keys are checked before the fit.
NOT_YET_FITTED = Life("exponential", {"mean": 1.0})


class LifetimeEstimate(Protocol):
    """The fit behind a lifetime: to one mode's data file, or to a fleet's sales and claims."""

    def draw(self, terms: Terms, place: int, count: int, seed: int) -> tuple[Life, dict[str, Any]]:
        """Returns `count` draws for the failure mode whose index in `terms.modes` is `place`.

        The results are a lifetime whose parameters are arrays, and draws of the other fields of the
        `Mode` that were estimated with the lifetime, by name.
        """


@dataclass(frozen=True, slots=True, kw_only=True)
class FittedLife(Life):
    """A distribution that was fitted to data, together with the estimate that it came from."""

    estimate: LifetimeEstimate

    @classmethod
    def of(cls, life: Life, estimate: LifetimeEstimate) -> FittedLife:
        """Returns a copy of `life` that carries `estimate`."""
        return cls(life.family, life.parameters, life.formula, estimate=estimate)


def estimate_of(life: Life | None, kind: type[Kind]) -> Kind | None:
    """Returns the estimate behind a fitted lifetime if its class is `kind`, and otherwise None."""
    return (
        life.estimate if isinstance(life, FittedLife) and isinstance(life.estimate, kind) else None
    )


def rests_on_data(terms: Terms) -> bool:
    """Returns whether the lifetime of any failure mode was fitted to data."""
    return any(isinstance(mode.life, FittedLife) for mode in terms.modes)


def affordable_draws(terms: Terms, wanted: int) -> int:
    """Returns `wanted`, reduced to the number of draws that can be priced in `DRAWING_SECONDS`.

    The reduction stops at `FEWEST_DRAWS`.
    """
    return int(min(wanted, max(DRAWING_SECONDS / TermsWarranty(terms).seconds, FEWEST_DRAWS)))


def with_draws(terms: Terms, count: int, seed: int = 0) -> Terms:
    """Returns the terms as a batch of `count` cases, each with a random draw from every fit."""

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
