"""Lists the claim types of the tilted Kolmogorov system, with the cost of each.

A *claim type* is a kind of visit, in one state of wear, with one outcome, within one span of time.
See models_symbolic/tilting.py.
"""

import math
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from warrantykit.codegen.runtime import Arguments
from warrantykit.common.arrays import Floats, any_case
from warrantykit.engine.arguments import arguments_for, list_visits, visit_arguments
from warrantykit.engine.terms import Mode, Terms
from warrantykit.engine.variants import counting
from warrantykit.generated import tilting

from .spreads import AmountSpread, of_sum, spread_of

# The outcomes of a visit. EXTENDED is a repair under the extension. LATE_REPLACED and LATE_REFUNDED
# follow a repair that ran over a lemon law's limit on time.
REPAIRED, EXTENDED, REPLACED, REFUNDED, LATE_REPLACED, LATE_REFUNDED = range(6)
WHOLE_COVER = -1.0, math.inf, 1.0  # a span of time: its start, its end, the manufacturer's share


class ClaimTypes(NamedTuple):
    """The claim types: the kernel arguments that list them, and an amount for each type."""

    arguments: Arguments
    in_full: Floats  # the mean amount that is paid in full
    shared: Floats  # the mean amount to which pro rata applies
    random: list[tuple[AmountSpread, Floats]]  # each random amount, with its mean by claim type

    @property
    def variances(self) -> Floats:
        """The variance of each claim type's cost."""
        return sum((x.relative_variance * part**2 for x, part in self.random), 0 * self.in_full)

    def about_the_mean(self, frequencies: Floats) -> Floats:
        """Returns the characteristic function, less 1, of each claim's cost minus its mean.

        The result has a row for each claim type, and a column for each frequency.
        """
        parts = [np.zeros((len(self.in_full), len(frequencies)), complex)]
        for spread, means in self.random:
            distinct, places = np.unique(means, return_inverse=True)
            turns = np.outer(distinct[distinct != 0], frequencies)
            centred = np.zeros((len(distinct), len(frequencies)), complex)
            centred[distinct != 0] = of_sum([spread.cf_minus_one(turns), np.expm1(-1j * turns)])
            parts = [of_sum([*parts, centred[places]])]
        return parts[0]


def outcomes(terms: Terms) -> list[int]:
    """Returns the outcomes that a visit can have under the terms, in increasing order."""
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
    """Returns the spans of time with a constant pro-rata step, as (start, end, share paid)."""
    if not terms.share_steps or outcome < REPLACED:
        return [WHOLE_COVER]
    ends, shares = ([float(x) for x in column] for column in zip(*terms.share_steps, strict=True))
    return [*zip([-1.0, *ends], [*ends, math.inf], [*shares, 0.0], strict=True)]


def list_claims(terms: Terms) -> ClaimTypes:
    """Returns all the claim types of the terms, in order of the mode that causes them."""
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
    arguments = {**visit_arguments(terms), **listed, "claims": len(rows), "first_claim": first}

    def costs(priced: Terms) -> tuple[Floats, Floats]:
        """Returns each claim type's amounts under these terms: paid in full, and shared."""
        result = tilting.claim_costs(
            **arguments_for(tilting.claim_costs, priced, arguments), threads=1
        )
        return result.values["in_full"], result.values["shared"] * shares

    random = [(spread, np.add(*costs(alone))) for spread, alone in _random_amounts(terms)]
    return ClaimTypes(arguments, *costs(terms), [(x, part) for x, part in random if part.any()])


def _random_amounts(terms: Terms) -> list[tuple[AmountSpread, Terms]]:
    """Returns each random amount's spread, with terms in which that amount is the only cost."""
    free, amounts = counting(terms, replacement=0.0), []
    holders: list[Mode | Terms] = [*terms.modes, terms]
    for at, holder in enumerate(holders):
        for name in sorted((holder.spreads or {}).keys() - {"repair_cost_step"}):
            for state, mean in enumerate(getattr(holder, name)):
                if spread := spread_of(holder, name, state):
                    only = tuple(mean * (k == state) for k in range(len(terms.states)))
                    changes: dict[str, Any] = {name: only}
                    modes = tuple(
                        replace(x, **changes) if k == at else x for k, x in enumerate(free.modes)
                    )
                    alone = (
                        replace(free, **changes) if holder is terms else replace(free, modes=modes)
                    )
                    amounts.append((spread, alone))
    return amounts


def as_lengths(terms: Terms, claims: ClaimTypes) -> ClaimTypes:
    """Returns the claim types with, in place of costs, what each adds to the length of cover.

    A renewal at the time t adds t, and a refund takes off the cover that was left. Both depend on t
    through the `shared` amount, so the terms must have pro rata from time 0.
    """
    outcome, length = np.array(claims.arguments["claim_outcome"]), float(terms.length)
    renewed = np.isin(outcome, (REPLACED, LATE_REPLACED)) * terms.renews
    refunded = np.isin(outcome, (REFUNDED, LATE_REFUNDED))
    in_full = renewed * length - refunded * float(terms.extension)
    return claims._replace(in_full=in_full, shared=-length * (renewed | refunded))
