"""Decide how many sales to simulate, and report what they cost."""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial
from typing import Protocol

from warrantykit.codegen.runtime import Workers
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.keys import BY_MODE, LEMON_CAUSES
from warrantykit.engine.terms import Terms

from .blocks import Blocks, Followed
from .limits import MOST_AUTOMATIC_STEPS, check_work
from .moments import SEEN, estimates
from .rarity import dearest_claim, unseen, unseen_returns
from .tables import Replacing

RELATIVE_ERROR = 1e-3
FEWEST_COSTLY_UNITS = 1000  # with fewer, the standard error is itself too uncertain to stop on
FIRST_ROUND_STEPS = 10**6
FIRST_ROUND_UNITS = 16
MOST_GROWTH = 8  # an early estimate of the spread must not commit much work


@dataclass(frozen=True)
class Simulated:
    """Means per unit sold. `capped` says that the standard error is not as small, or not as
    trustworthy, as was aimed for."""

    values: dict[str, float]
    standard_errors: dict[str, float]
    units: int
    capped: bool
    by_mode: dict[str, Floats]
    lemon_causes: Floats
    unseen: dict[str, float]  # see `seen_too_little`


def run(
    terms: Terms,
    *,
    units: int | None,
    seed: int,
    threads: Workers,
    replacing: Replacing | None = None,
    effort: float = 1.0,
) -> Simulated:
    """Simulates `units` sales. A seed gives the same bits on any threads or executor.

    With `units=None` it goes on until the standard error of `expected_cost` is RELATIVE_ERROR of
    it, or for `effort` times `limits.MOST_AUTOMATIC_STEPS`. Under the best rule, a unit is
    replaced when an odd number of its times in `replacing` is at most the remaining warranty; a
    visit that is not listed there is a repair.
    """
    assert replacing is not None or not terms.best_rule
    blocks = Blocks(terms, replacing or {}, seed, threads)
    if units is None:
        capped = not run_until_precise(blocks, partial(_shortfall, terms, blocks), effort)
    else:
        capped = not run_for(blocks, units)
    values, errors = _finite_estimates(blocks)
    if not blocks.total["costly_units"]:
        # Seeing no cost does not show that there is none: allow for one claim having been missed.
        errors["expected_cost"] = dearest_claim(terms) / blocks.units
        errors["cost_rate"] = errors["expected_cost"] / (values["expected_length"] or math.inf)
        capped = capped or not errors["expected_cost"]
    tolerance = max(RELATIVE_ERROR * abs(values["expected_cost"]), errors["expected_cost"] / 2)
    # Whoever asks for a few units expects to see no rare lemon.
    doubts = seen_too_little(terms, blocks, blocks.units, tolerance, with_returns=units is None)
    means = blocks.by_mode / blocks.units
    return Simulated(
        values=values,
        standard_errors=errors,
        units=blocks.units,
        capped=capped or bool(doubts),
        by_mode=dict(zip(BY_MODE, means[:-1].T, strict=False)),
        lemon_causes=means[-1, : len(LEMON_CAUSES)],
        unseen=doubts,
    )


class Running(Protocol):
    """A simulation in progress, of terms or of rules."""

    steps_per_unit: float

    @property
    def units(self) -> int: ...

    def add(self, units: int) -> None:
        """Simulates that many more sales, or as many as one round takes."""

    def follow(
        self, units: int, period: float = 1.0, periods: int = 0, quantity: str = "expected_cost"
    ) -> Followed:
        """Returns a quantity for each of some more sales, and their spend by period."""


def run_for(sales: Running, units: int) -> bool:
    """Simulates until there are so many sales, and returns True. It refuses hours of work."""
    while sales.units < units:
        check_work(units, sales.steps_per_unit)
        sales.add(units - sales.units)
    return True


def run_until_precise(sales: Running, find_shortfall: Callable[[], float], effort: float) -> bool:
    """Simulates until the shortfall is 1 or less. Returns False if the cap on work came first."""
    more = max(FIRST_ROUND_UNITS, int(FIRST_ROUND_STEPS / sales.steps_per_unit))
    while True:
        sales.add(more)
        if (shortfall := find_shortfall()) <= 1:
            return True
        if (affordable := effort * MOST_AUTOMATIC_STEPS / sales.steps_per_unit - sales.units) < 1:
            return False
        # Aiming a little past the target saves a string of tiny rounds.
        more = math.ceil(min(sales.units * min(1.03 * shortfall - 1, MOST_GROWTH), affordable))


def _shortfall(terms: Terms, blocks: Blocks) -> float:
    """How many times the units so far are needed."""
    values, errors = _finite_estimates(blocks)
    if not values["expected_cost"]:
        return math.inf
    excess = errors["expected_cost"] / abs(values["expected_cost"]) / RELATIVE_ERROR
    tolerance = RELATIVE_ERROR * abs(values["expected_cost"])
    is_doubtful = bool(seen_too_little(terms, blocks, blocks.units, tolerance))
    costly = float(blocks.total["costly_units"])
    return max(excess * excess, FEWEST_COSTLY_UNITS / (costly or 1), 2 * is_doubtful)


def _finite_estimates(blocks: Blocks) -> tuple[dict[str, float], dict[str, float]]:
    values, errors = estimates(blocks.total)
    for key in values:
        if not (math.isfinite(values[key]) and math.isfinite(errors[key])):
            raise NoAnswerError(
                f"{key} is too large to simulate; use larger units of money or time"
            )
    return values, errors


def seen_too_little(
    terms: Terms, blocks: Blocks, units: int, tolerance: float, with_returns: bool = True
) -> dict[str, float]:
    """By name, the counts of what was hardly seen, and may cost more than `tolerance`."""
    seen = blocks.by_mode[:, SEEN]
    found = unseen(terms, blocks.stakes, seen[:-1], units, tolerance)
    return found | unseen_returns(terms, seen[-1], units, tolerance) if with_returns else found
