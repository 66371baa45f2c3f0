"""Which modes are too rare to leave to chance, and which a sample has seen too little of."""

from dataclasses import replace
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.engine.terms import Life, Mode, Terms
from warrantykit.generated import formulas

PAYMENTS = "price", "replacement_cost", "salvage"  # the manufacturer's, when a unit leaves
RARE = 0.01  # failures of one unit
MOST_FORCED = 0.3  # the share of sales in which some rare failure is forced
LEAST_GAIN = 3  # times the mode's own chance, for forcing to be worth its weights
FEWEST_SEEN = 20  # with fewer, a standard error says little
TAKEN_BACK = "a unit that is taken back"


class Stakes(NamedTuple):
    """By mode, and roughly."""

    failures: Floats  # of its own, for one unit in service throughout
    with_induced: Floats
    dearest: Floats  # that one of its failures may cost


def stakes_of(terms: Terms) -> Stakes:
    failures = np.array([mode.fraction * _hazard(terms, mode) for mode in terms.modes])
    repairs = np.array([_dearest_repair(mode) for mode in terms.modes])
    with_induced, dearest = failures.copy(), repairs.copy()
    for at, mode in enumerate(terms.modes):
        for other, chance in mode.induces.items():
            with_induced[other] += chance * failures[at]
            dearest[at] += chance * repairs[other]
    return Stakes(failures, with_induced, np.maximum(dearest, _dearest_return(terms)))


def dearest_claim(terms: Terms) -> float:
    prices = (np.max(getattr(terms, name)) for name in PAYMENTS)
    return float(max(*prices, *map(_dearest_repair, terms.modes)))


def _hazard(terms: Terms, mode: Mode) -> float:
    cover = terms.horizon
    if not mode.life:
        return float(np.max(np.array(mode.rate or 0.0)) * cover)
    life = [(mode.life.kernels.hazards, mode.life.parameters)]
    ages = np.array([cover, terms.first_age + cover, terms.first_age or 1e-300])
    new, late, early = formulas.hazards(life=life, age=ages, threads=1).values["cumulative_hazard"]
    return float(min(max(new, late - early), 1e6))


def _dearest_repair(mode: Mode) -> float:
    amounts = *mode.repair_cost, *mode.long_repair_cost, *mode.extension_repair_cost
    return float(
        np.max([*amounts, mode.repair_cost_step]) + np.max([0.0, *(mode.labour_cost or ())])
    )


def _dearest_return(terms: Terms) -> float:
    takes_back = terms.remedy != "repair" or terms.lemon or terms.may_replace
    return float(max(np.max(getattr(terms, name)) for name in PAYMENTS)) if takes_back else 0.0


def forced_chances(stakes: Stakes, units_per_sale: float) -> dict[int, float]:
    """The chance of forcing each rare mode: by its share of the mean cost, or of its square."""
    if not (top := (stakes.dearest * (stakes.failures > 0)).max()):
        return {}
    parts = [stakes.failures * (stakes.dearest / top) ** power for power in (1, 2)]
    shares = np.max([x / (x.sum() or 1) for x in parts], axis=0) * (stakes.failures < RARE)
    forced = MOST_FORCED * shares / max(shares.sum(), 1) / units_per_sale
    chosen = np.flatnonzero(forced > LEAST_GAIN * stakes.failures)
    return {int(at): float(forced[at]) for at in chosen}


def with_clocks(terms: Terms, forced: dict[int, float]) -> Terms:
    """A forced mode needs a lifetime. A rate gets that of its worst state, and then thins it."""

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
    """The modes that may have more cost than `tolerance` beyond the sample, with their counts."""
    likely = np.minimum(stakes.with_induced, (seen + 3) / units) * stakes.dearest
    # Only a mode's own failures are forced, so those that others induce are left to chance.
    induced = stakes.with_induced - stakes.failures
    is_missed = (units * induced < FEWEST_SEEN) & (induced * stakes.dearest > tolerance)
    seen = np.where(is_missed, np.minimum(seen, units * induced), seen)
    doubtful = np.flatnonzero(((seen < FEWEST_SEEN) & (likely > tolerance)) | is_missed)
    return {terms.modes[at].name: float(seen[at]) for at in doubtful}


def unseen_returns(terms: Terms, seen: float, units: int, tolerance: float) -> dict[str, float]:
    """The same for a lemon, which common failures may bring only rarely."""
    may_matter = terms.lemon and (seen + 3) / units * _dearest_return(terms) > tolerance
    return {TAKEN_BACK: seen} if may_matter and seen < FEWEST_SEEN else {}


def in_words(unseen: dict[str, float], units: int) -> str:
    named = (
        f"{name if name == TAKEN_BACK else f'the mode {name!r:.60}'} only {count:,.0f} times"
        for name, count in [*unseen.items()][:5]
    )
    return (
        f"{units:,} simulated units showed {', and '.join(named)}, which is too little of what "
        "may be a large part of the cost"
    )
