"""Detects warranties that have no finite cost, and words the reason for the user."""

import math
from dataclasses import replace

from warrantykit.codegen.runtime import Status
from warrantykit.common.arrays import Cases, any_case

from .solvers import gaps
from .terms import Mode, Terms

STIFFEST_WEAR = 5e4  # changes of state within the cover, past which the ODE solver gives up


def _repairs_for_ever(terms: Terms, mode: Mode) -> Cases:
    """Returns, for each case, whether a mode has a uniform life that brings endless repairs.

    The hazard is infinite at the end of a uniform life. So the cost is infinite if that end falls
    within the cover, at a time when nothing limits the number of minimal repairs.
    """
    if not mode.life or mode.life.family != "uniform":
        return False
    if (
        not mode.is_minimally_repaired
        or terms.maintenance
        or any_case(terms.repair_limit < math.inf)
    ):
        return False
    high = mode.life.parameters["high"] - mode.life.parameters.get("used_age", terms.first_age)
    if terms.remedy != "repair" or terms.min_remaining:
        unlimited_from = terms.length
    else:
        unlimited_from = terms.lemon.period if terms.lemon else 0.0
    return (unlimited_from < high) & (high <= terms.horizon) & (mode.fraction > 0)


def surely_infinite(terms: Terms) -> Cases:
    """Returns, for each case, whether the cost is known to be infinite before it is solved."""
    is_infinite: Cases = False
    for mode in terms.modes:
        is_infinite = is_infinite | _repairs_for_ever(terms, mode)
    return is_infinite


def endless_gaps(terms: Terms) -> Mode | None:
    """Returns a mode whose shrinking gaps may fit endless repairs into the cover, or None.

    A gap is the time between two repairs. The terms must hold a single case.
    """
    if terms.remedy != "repair" or terms.lemon or terms.may_replace or terms.maintenance:
        return None
    for mode in terms.modes:
        if mode.life and mode.gap_ratio is not None and mode.gap_ratio < 1:
            single = replace(terms, modes=(mode,))
            if gaps.chain(single, 1).status == Status.NOT_FINITE:
                return mode
    return None


def explain(terms: Terms) -> str:
    """Returns a message that gives the likeliest reason why one case has no answer, and a cure."""
    for mode in terms.modes:
        if any_case(_repairs_for_ever(terms, mode)):
            return (
                f"the cost is infinite: {mode.key}.lifetime ends at high, its upper bound, which "
                "falls within the cover. At that age a minimally repaired unit fails again at "
                "once, without end. Shorten warranty.length, or set after_repair"
            )
    for mode in terms.modes:
        if mode.gap_ratio is not None and mode.gap_ratio < 1:
            return (
                f"the cost is infinite: with {mode.key}.after_repair.gap_ratio = "
                f"{mode.gap_ratio:g} the gaps between repairs shrink so fast that endless repairs "
                "fit into the cover, with a chance above 1e-12. Raise gap_ratio, shorten "
                "warranty.length, or set lemon.repairs_allowed"
            )
    if any(rate * terms.length > STIFFEST_WEAR for _, _, rate in terms.wear):
        return (
            "the cost cannot be computed: a rate in product.wear is too fast, with over "
            f"{STIFFEST_WEAR:,.0f} changes of state within the cover. Merge the states that the "
            "product moves between so often"
        )
    if terms.usage and any_case(terms.usage.acceleration > 0):
        return (
            "the cost is infinite or too large to compute: the heaviest users fail without end. "
            "Set warranty.usage_limit, lower usage.acceleration, or narrow usage.rate"
        )
    if terms.renewing:
        return (
            "the cost is infinite or too large to compute: almost no unit outlasts "
            "warranty.length, so the warranty renews for ever. Shorten it, or turn off renewing"
        )
    return (
        "the cost is too large to compute: the product fails too often within warranty.length. "
        "Check that its lifetimes and rates are in the scenario's time_unit"
    )
