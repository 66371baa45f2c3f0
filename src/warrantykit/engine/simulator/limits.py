"""Limits the work that a simulation may do, and explains why a scenario would need more.

Work is counted in steps. A step is one plain event (a failure, or a change of state), and takes
about 30 ns. A draw from a lifetime may count for more: see `tables.STEPS_PER_DRAW`.
"""

from typing import NamedTuple

from warrantykit.common.errors import InputError, NoAnswerError
from warrantykit.engine.terms import Mode, Terms

MOST_UNITS = 10**10  # the most sales that a caller may ask for
MOST_STEPS = 10**11  # for a given number of units: about an hour on one core
MOST_AUTOMATIC_STEPS = 3 * 10**8  # when no number is given: about 10 s on one core
MOST_STEPS_PER_SALE = 10**7  # a sale that takes more is an overrun, and stops the simulation


class Overrun(NamedTuple):
    """The state of a sale that was given up because it took too many steps."""

    block: int  # the number of the sale's block
    replacements: float  # how many the sale had received
    wear_events: int  # the changes of state of the unit then in service
    repairs: list[float]  # the repairs of that unit, by failure mode


def check_work(units: int, steps_per_unit: float) -> None:
    """Raises an `InputError` if simulating this many sales would take more than MOST_STEPS."""
    if units * steps_per_unit > MOST_STEPS:
        fitting = int(float(f"{0.9 * MOST_STEPS / steps_per_unit:.2g}"))
        raise InputError(
            f"{units:,} units at about {steps_per_unit:,.0f} events each are past the simulator's "
            f"limit of {MOST_STEPS:,} events; ask for {fitting:,} units or fewer"
        )


def explain_overrun(terms: Terms, overrun: Overrun) -> NoAnswerError:
    """Returns an error that names the likely cause of an overrun, and says what to change.

    The cause is judged by which event was the most frequent: replacement, wear or repair.
    """
    most_repairs = max(overrun.repairs)
    if overrun.replacements > max(most_repairs, overrun.wear_events):
        seen = f"one sale was still covered after {overrun.replacements:,.0f} replacements"
        if terms.renewing:
            return NoAnswerError(
                f"the renewing warranty almost never ends: {seen}; "
                "shorten warranty.length, or set warranty.renewing = false"
            )
        return NoAnswerError(
            f"units last too short a time to simulate: {seen}; "
            "check the lifetime's time unit, or shorten warranty.length"
        )
    if overrun.wear_events > most_repairs:
        return NoAnswerError(
            f"product.wear is too fast to simulate: one unit changed state {overrun.wear_events:,} "
            "times; merge the states that it moves between so often, or shorten warranty.length"
        )
    # An induced mode can be repaired more often than the one that is to blame.
    busiest = sorted(zip(overrun.repairs, terms.modes, strict=True), key=lambda pair: -pair[0])
    for repairs, mode in busiest:
        if repairs > most_repairs / 100 and (reason := _why_endless(mode, terms)):
            return NoAnswerError(reason)
    return NoAnswerError(
        f"{busiest[0][1].key} fails too often to simulate: one unit had {most_repairs:,.0f} "
        "repairs; check the time unit of its lifetime or rate, or shorten warranty.length"
    )


def _why_endless(mode: Mode, terms: Terms) -> str | None:
    """Returns a message on why the mode can need endless repairs, or None if no reason is known."""
    if mode.gap_ratio is not None and mode.gap_ratio < 1:
        return (
            f"{mode.key}.after_repair.gap_ratio = {mode.gap_ratio:g} shrinks the gaps so fast "
            "that a unit can need endless repairs within its cover, so the expected cost is "
            "infinite; raise gap_ratio, shorten the cover, or set lemon.repairs_allowed"
        )
    minimal = mode.is_minimally_repaired and not terms.maintenance
    high = mode.life.parameters["high"] if mode.life and mode.life.family == "uniform" else None
    if minimal and high is not None and high <= terms.horizon:
        return (
            f"{mode.key}.lifetime cannot outlast high = {high:g}, so minimal repairs never end "
            "and the expected cost is infinite; end the cover before that age, or set "
            'after_repair = "as-new"'
        )
    return None
