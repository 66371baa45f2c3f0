"""List the claims of models_symbolic/tilting.py, with what each one costs."""

import math
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from warrantykit.codegen.runtime import Arguments
from warrantykit.common.arrays import Floats, any_case
from warrantykit.engine.arguments import list_visits, taken_by, visiting_of
from warrantykit.engine.terms import Mode, Terms
from warrantykit.engine.variants import counting
from warrantykit.generated import tilting

from .spreads import AmountSpread, of_sum, spread_of

REPAIRED, EXTENDED, REPLACED, REFUNDED, LATE_REPLACED, LATE_REFUNDED = range(6)
WHOLE_COVER = -1.0, math.inf, 1.0  # a span of time, and the manufacturer's share within it


class ClaimTypes(NamedTuple):
    arguments: Arguments
    in_full: Floats  # these two are means
    shared: Floats
    random: list[tuple[AmountSpread, Floats]]  # each with its part of every claim's mean

    @property
    def variances(self) -> Floats:
        return sum((x.relative_variance * part**2 for x, part in self.random), 0 * self.in_full)

    def about_the_mean(self, frequencies: Floats) -> Floats:
        """By claim and frequency: the characteristic function, less 1, of what is not the mean."""
        parts = [np.zeros((len(self.in_full), len(frequencies)), complex)]
        for spread, means in self.random:
            distinct, places = np.unique(means, return_inverse=True)
            turns = np.outer(distinct[distinct != 0], frequencies)
            own = np.zeros((len(distinct), len(frequencies)), complex)
            own[distinct != 0] = of_sum([spread.cf_minus_one(turns), np.expm1(-1j * turns)])
            parts = [of_sum([*parts, own[places]])]
        return parts[0]


def outcomes(terms: Terms) -> list[int]:
    lemon = terms.lemon
    timed = lemon and lemon.limits_time
    possible = {
        REPAIRED: terms.remedy == "repair",
        EXTENDED: terms.extension,
        REPLACED: any_case(terms.may_replace),
        REFUNDED: terms.remedy == "refund" or (lemon and lemon.refund_chance),
        LATE_REPLACED: lemon and timed and lemon.refund_chance < 1,
        LATE_REFUNDED: lemon and timed and lemon.refund_chance,
    }
    return [outcome for outcome, happens in possible.items() if happens]


def _spans(terms: Terms, outcome: int) -> list[tuple[float, float, float]]:
    if not terms.share_steps or outcome < REPLACED:
        return [WHOLE_COVER]
    ends, shares = ([float(x) for x in column] for column in zip(*terms.share_steps, strict=True))
    return [*zip([-1.0, *ends], [*ends, math.inf], [*shares, 0.0], strict=True)]


def list_claims(terms: Terms) -> ClaimTypes:
    rows = [
        (visit.cause, at, state, outcome, *span)
        for at, visit in enumerate(list_visits(terms))
        for state in range(len(terms.states))
        for outcome in outcomes(terms)
        for span in _spans(terms, outcome)
    ]
    *columns, shares = map(list, zip(*rows, strict=True))
    names = (f"claim_{x}" for x in ("mode", "visit", "state", "outcome", "after", "until"))
    listed = dict(zip(names, columns, strict=True))
    first = [*map(listed["claim_mode"].index, range(len(terms.modes))), len(rows)]
    arguments = {**visiting_of(terms), **listed, "claims": len(rows), "first_claim": first}

    def costs(priced: Terms) -> tuple[Floats, Floats]:
        found = tilting.claim_costs(**taken_by(tilting.claim_costs, priced, arguments), threads=1)
        return found.values["in_full"], found.values["shared"] * shares

    random = [(spread, np.add(*costs(alone))) for spread, alone in _random_amounts(terms)]
    return ClaimTypes(arguments, *costs(terms), [(x, part) for x, part in random if part.any()])


def _random_amounts(terms: Terms) -> list[tuple[AmountSpread, Terms]]:
    """Each with terms in which it is the only amount."""
    free, found = counting(terms, replacement=0.0), []
    holders: list[Mode | Terms] = [*terms.modes, terms]
    for at, holder in enumerate(holders):
        for name in sorted((holder.spreads or {}).keys() - {"repair_cost_step"}):
            for state, mean in enumerate(getattr(holder, name)):
                if spread := spread_of(holder, name, state):
                    only = tuple(mean * (k == state) for k in range(len(terms.states)))
                    own: dict[str, Any] = {name: only}
                    modes = tuple(
                        replace(x, **own) if k == at else x for k, x in enumerate(free.modes)
                    )
                    alone = replace(free, **own) if holder is terms else replace(free, modes=modes)
                    found.append((spread, alone))
    return found


def as_lengths(terms: Terms, claims: ClaimTypes) -> ClaimTypes:
    """What each claim adds to the cover's length. Pro rata from the start gives its time."""
    outcome, length = np.array(claims.arguments["claim_outcome"]), float(terms.length)
    renewed = np.isin(outcome, (REPLACED, LATE_REPLACED)) * terms.renews
    refunded = np.isin(outcome, (REFUNDED, LATE_REFUNDED))
    in_full = renewed * length - refunded * float(terms.extension)
    return claims._replace(in_full=in_full, shared=-length * (renewed | refunded))
