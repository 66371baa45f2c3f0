"""Decides how many sales to simulate, and reports their mean cost with its standard error."""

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
from .rarity import largest_claim, unseen, unseen_returns
from .tables import Replacing

RELATIVE_ERROR = 1e-3  # the standard error to aim for, as a share of the expected cost
# With fewer sales that cost anything, the standard error is itself too uncertain to stop on.
FEWEST_COSTLY_UNITS = 1000
FIRST_ROUND_STEPS = 10**6  # the work of the first round of sales
FIRST_ROUND_UNITS = 16  # the fewest sales in the first round
# A round adds at most this many times the sales so far, since an early variance is unreliable.
MOST_GROWTH = 8


@dataclass(frozen=True)
class Simulated:
    """The result of a simulation, as means for each unit sold."""

    values: dict[str, float]  # by the keys of `moments.QUANTITIES` and of the cost rates
    standard_errors: dict[str, float]
    units: int  # the number of sales that were simulated
    capped: bool  # whether the standard error is larger, or less trustworthy, than was aimed for
    by_mode: dict[str, Floats]  # for each key of BY_MODE, an entry for each failure mode
    lemon_causes: Floats  # the chance that the first unit is a lemon, by each of LEMON_CAUSES
    unseen: dict[str, float]  # the counts of costly events that were seen too rarely, by name


def run(
    terms: Terms,
    *,
    units: int | None,
    seed: int,
    threads: Workers,
    replacing: Replacing | None = None,
    effort: float = 1.0,
) -> Simulated:
    """Simulates `units` sales under the terms, and returns the means and their standard errors.

    With `units=None`, it goes on until the standard error of `expected_cost` is RELATIVE_ERROR of
    that cost, or until it has taken `effort` times `limits.MOST_AUTOMATIC_STEPS` steps. A seed
    gives exactly the same result on any threads or executor.

    The best rule needs its switching times in `replacing`. A failed unit is replaced if an odd
    number of the times for that visit are at most the remaining warranty. A visit that is not
    listed there is a repair.
    """
    assert replacing is not None or not terms.best_rule
    blocks = Blocks(terms, replacing or {}, seed, threads)
    if units is None:
        capped = not run_until_precise(blocks, partial(_shortfall, terms, blocks), effort)
    else:
        run_for(blocks, units)
        capped = False
    values, errors = _finite_estimates(blocks)
    if not blocks.total["costly_units"]:
        # Seeing no cost does not show that there is none: allow for one claim having been missed.
        errors["expected_cost"] = largest_claim(terms) / blocks.units
        errors["cost_rate"] = errors["expected_cost"] / (values["expected_length"] or math.inf)
        capped = capped or not errors["expected_cost"]
    tolerance = max(RELATIVE_ERROR * abs(values["expected_cost"]), errors["expected_cost"] / 2)
    # A caller who sets the number of units is not warned that rare lemons were missed.
    rare_events = seen_too_little(
        terms, blocks, blocks.units, tolerance, with_returns=units is None
    )
    means = blocks.by_mode / blocks.units
    return Simulated(
        values=values,
        standard_errors=errors,
        units=blocks.units,
        capped=capped or bool(rare_events),
        by_mode=dict(zip(BY_MODE, means[:-1].T, strict=False)),
        lemon_causes=means[-1, : len(LEMON_CAUSES)],
        unseen=rare_events,
    )


class Running(Protocol):
    """A simulation in progress, either of a scenario's terms or of a warranty written as rules."""

    steps_per_unit: float

    @property
    def units(self) -> int:
        """The number of sales that `add` has simulated."""
        ...

    def add(self, units: int) -> None:
        """Simulates `units` more sales, or as many as one round can hold."""

    def follow(
        self, units: int, period: float = 1.0, periods: int = 0, quantity: str = "expected_cost"
    ) -> Followed:
        """Simulates `units` sales, and returns each `quantity` and their spend by period."""


def run_for(sales: Running, units: int) -> None:
    """Simulates until there are `units` sales in all.

    Raises an `InputError` if that would take more than `limits.MOST_STEPS`, or about an hour.
    """
    while sales.units < units:
        check_work(units, sales.steps_per_unit)
        sales.add(units - sales.units)


def run_until_precise(sales: Running, find_shortfall: Callable[[], float], effort: float) -> bool:
    """Adds rounds of sales until the sample is large enough, and returns whether it got there.

    `find_shortfall` returns the number of sales needed, as a multiple of the number so far. The
    simulation gives up after `effort` times MOST_AUTOMATIC_STEPS steps.
    """
    round_units = max(FIRST_ROUND_UNITS, int(FIRST_ROUND_STEPS / sales.steps_per_unit))
    while True:
        sales.add(round_units)
        if (shortfall := find_shortfall()) <= 1:
            return True
        if (affordable := effort * MOST_AUTOMATIC_STEPS / sales.steps_per_unit - sales.units) < 1:
            return False
        # Aiming a little past the target saves a string of tiny rounds.
        round_units = math.ceil(
            min(sales.units * min(1.03 * shortfall - 1, MOST_GROWTH), affordable)
        )


def _shortfall(terms: Terms, blocks: Blocks) -> float:
    """Returns the number of sales that are needed, as a multiple of the number simulated so far.

    The sample must reach RELATIVE_ERROR, hold FEWEST_COSTLY_UNITS sales with a cost, and have seen
    enough of each costly event.
    """
    values, errors = _finite_estimates(blocks)
    if not values["expected_cost"]:
        return math.inf
    excess = errors["expected_cost"] / abs(values["expected_cost"]) / RELATIVE_ERROR
    tolerance = RELATIVE_ERROR * abs(values["expected_cost"])
    is_doubtful = bool(seen_too_little(terms, blocks, blocks.units, tolerance))
    costly = float(blocks.total["costly_units"])
    return max(excess * excess, FEWEST_COSTLY_UNITS / (costly or 1), 2 * is_doubtful)


def _finite_estimates(blocks: Blocks) -> tuple[dict[str, float], dict[str, float]]:
    """Returns the means and standard errors, or raises a `NoAnswerError` if any overflowed."""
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
    """Returns the counts of the events that were seen too rarely in `units` sales, by name.

    An event is listed only if it may cost more than `tolerance` for each sale. The events are the
    failure modes and, if `with_returns` is set, the units that are taken back under a lemon law.
    """
    seen = blocks.by_mode[:, SEEN]
    rare_modes = unseen(terms, blocks.stakes, seen[:-1], units, tolerance)
    return (
        rare_modes | unseen_returns(terms, seen[-1], units, tolerance)
        if with_returns
        else rare_modes
    )
