"""Chooses the rare failure modes to force, and finds costly events that a sample saw too rarely.

To *force* a mode is importance sampling: the mode is made to fail in more sales than it would by
chance, and each sale gets a weight that undoes the bias. rare.pxi does the drawing. A *return* is a
unit that is taken back, to be replaced or refunded.
"""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.engine.terms import Life, Mode, Terms
from warrantykit.generated import formulas

PAYMENTS = "price", "replacement_cost", "salvage"  # the fields of the terms that price a return
RARE = 0.01  # a mode is rare if one unit is expected to have fewer failures than this
MOST_FORCED = 0.3  # the largest share of sales in which some rare failure is forced
LEAST_GAIN = 3  # a mode is forced only with over this many times its natural chance
FEWEST_SEEN = 20  # with fewer occurrences of an event, a standard error says little
TAKEN_BACK = "a unit that is taken back"  # stands for returns among the names of the modes


class Stakes(NamedTuple):
    """Rough estimates of how often each failure mode occurs, and of what a failure may cost."""

    failures: Floats  # expected for one unit that serves the whole cover, without induced ones
    with_induced: Floats  # the same, plus the failures that other modes induce
    highest_cost: Floats  # of one failure: its repair and those that it induces, or else a return


def stakes_of(terms: Terms) -> Stakes:
    """Returns rough estimates of each failure mode's frequency and cost under the terms."""
    failures = np.array([mode.fraction * _hazard(terms, mode) for mode in terms.modes])
    repairs = np.array([_highest_repair_cost(mode) for mode in terms.modes])
    with_induced, highest_cost = failures.copy(), repairs.copy()
    for at, mode in enumerate(terms.modes):
        for other, chance in mode.induces.items():
            with_induced[other] += chance * failures[at]
            highest_cost[at] += chance * repairs[other]
    return Stakes(failures, with_induced, np.maximum(highest_cost, _highest_return_cost(terms)))


def largest_claim(terms: Terms) -> float:
    """Returns the largest mean amount of any repair, refund, replacement or salvage."""
    prices = (np.max(getattr(terms, name)) for name in PAYMENTS)
    return float(max(*prices, *map(_highest_repair_cost, terms.modes)))


def _hazard(terms: Terms, mode: Mode) -> float:
    """Returns roughly the cumulative hazard that a mode gains over the whole cover.

    A constant rate is taken in its worst state. A lifetime is taken for a new unit or for the used
    first unit, whichever gains more, and its result is capped at 1e6.
    """
    cover = terms.horizon
    if not mode.life:
        return float(np.max(np.array(mode.rate or 0.0)) * cover)
    life = [(mode.life.kernels.hazards, mode.life.parameters)]
    ages = np.array([cover, terms.first_age + cover, terms.first_age or 1e-300])
    new, late, early = formulas.hazards(life=life, age=ages, threads=1).values["cumulative_hazard"]
    return float(min(max(new, late - early), 1e6))


def _highest_repair_cost(mode: Mode) -> float:
    """Returns a mode's largest mean cost of a repair or cost step, plus its largest labour cost."""
    amounts = *mode.repair_cost, *mode.long_repair_cost, *mode.extension_repair_cost
    return float(
        np.max([*amounts, mode.repair_cost_step]) + np.max([0.0, *(mode.labour_cost or ())])
    )


def _highest_return_cost(terms: Terms) -> float:
    """Returns the largest amount involved in a return, or 0 if no unit can be taken back."""
    takes_back = terms.remedy != "repair" or terms.lemon or terms.may_replace
    return float(max(np.max(getattr(terms, name)) for name in PAYMENTS)) if takes_back else 0.0


def forced_chances(stakes: Stakes, units_per_sale: float) -> dict[int, float]:
    """Returns the chance with which to force each rare mode in a unit, by the mode's index.

    The chance is in proportion to the mode's share of the mean cost or of the mean squared cost,
    whichever is larger. `units_per_sale` is the mean number of units that serve one sale. Modes
    that forcing would not make much more frequent are left out.
    """
    if not (top := (stakes.highest_cost * (stakes.failures > 0)).max()):
        return {}
    parts = [stakes.failures * (stakes.highest_cost / top) ** power for power in (1, 2)]
    shares = np.max([x / (x.sum() or 1) for x in parts], axis=0) * (stakes.failures < RARE)
    forced = MOST_FORCED * shares / max(shares.sum(), 1) / units_per_sale
    chosen = np.flatnonzero(forced > LEAST_GAIN * stakes.failures)
    return {int(at): float(forced[at]) for at in chosen}


def with_clocks(terms: Terms, forced: dict[int, float]) -> Terms:
    """Returns the terms with a lifetime for each forced mode, since forcing needs one.

    A mode with a constant rate gets an exponential lifetime at the rate of its worst state. Its
    `rate` then holds, for each state, the share of that lifetime's failures that really happen. The
    engine discards the others (thinning).
    """

    def clocked(mode: Mode) -> Mode:
        if mode.life or not mode.rate:
            return mode
        worst = float(np.max(np.array(mode.rate)))
        life = Life("exponential", {"mean": 1 / worst})
        return replace(mode, life=life, rate=tuple(x / worst for x in mode.rate), age_kept=None)

    modes = (clocked(x) if at in forced else x for at, x in enumerate(terms.modes))
    return replace(terms, modes=tuple(modes))


def unseen(
    terms: Terms, stakes: Stakes, seen: Floats, units: int, tolerance: float
) -> dict[str, float]:
    """Returns the number of failures of each mode that a sample saw too rarely to trust, by name.

    `seen` counts each mode's failures in `units` sales. A mode is listed if it failed fewer than
    FEWEST_SEEN times, and may cost more than `tolerance` for each sale. Its frequency is bounded by
    (seen + 3) / units, after the rule of three. A mode is also listed if the same is expected of
    its induced failures alone, and its count is then at most their expected number.
    """
    possible_cost = np.minimum(stakes.with_induced, (seen + 3) / units) * stakes.highest_cost
    # Induced failures are never forced, so they can be missed even in a mode that was seen often.
    induced = stakes.with_induced - stakes.failures
    is_missed = (units * induced < FEWEST_SEEN) & (induced * stakes.highest_cost > tolerance)
    seen = np.where(is_missed, np.minimum(seen, units * induced), seen)
    doubtful = np.flatnonzero(((seen < FEWEST_SEEN) & (possible_cost > tolerance)) | is_missed)
    return {terms.modes[at].name: float(seen[at]) for at in doubtful}


def unseen_returns(terms: Terms, seen: float, units: int, tolerance: float) -> dict[str, float]:
    """Returns {TAKEN_BACK: seen} if a lemon law's returns were seen too rarely, and otherwise {}.

    Even common failures may make a lemon only rarely. The test is the same as in `unseen`, with
    `seen` as the number of returns.
    """
    may_matter = terms.lemon and (seen + 3) / units * _highest_return_cost(terms) > tolerance
    return {TAKEN_BACK: seen} if may_matter and seen < FEWEST_SEEN else {}


def in_words(unseen: dict[str, float], units: int) -> str:
    """Returns a warning that names up to 5 events that `units` sales showed too rarely."""
    named = (
        f"{name if name == TAKEN_BACK else f'the mode {name!r:.60}'} only {count:,.0f} times"
        for name, count in [*unseen.items()][:5]
    )
    return (
        f"{units:,} simulated units showed {', and '.join(named)}, which is too seldom to "
        "estimate what may be a large part of the cost; the answer may be off by more than its "
        "stated error, so check it by simulating more units"
    )
