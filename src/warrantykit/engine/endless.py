"""Tell when a warranty has no finite cost, and why."""

import math
from dataclasses import replace

from warrantykit.codegen.runtime import Status
from warrantykit.common.arrays import Cases, any_case

from .solvers import gaps
from .terms import Mode, Terms

STIFFEST_WEAR = 5e4  # changes of state within the cover, past which a stepper gives up


def _repairs_for_ever(terms: Terms, mode: Mode) -> Cases:
    """Where minimal repairs go on to the end of a uniform life, at which the hazard is infinite."""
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
    """For each case, without solving it."""
    found: Cases = False
    for mode in terms.modes:
        found = found | _repairs_for_ever(terms, mode)
    return found


def endless_gaps(terms: Terms) -> Mode | None:
    """For one case: a mode whose shrinking gaps may fit endless repairs into the cover."""
    if terms.remedy != "repair" or terms.lemon or terms.may_replace or terms.maintenance:
        return None
    for mode in terms.modes:
        if mode.life and mode.gap_ratio is not None and mode.gap_ratio < 1:
            single = replace(terms, modes=(mode,))
            if gaps.chain(single, 1).status == Status.NOT_FINITE:
                return mode
    return None


def explain(terms: Terms) -> str:
    """Why one case has no answer."""
    for mode in terms.modes:
        if any_case(_repairs_for_ever(terms, mode)):
            return (
                f"the cost is infinite: {mode.key}.lifetime ends at high, within the cover, and "
                "minimal repairs then never stop. Shorten warranty.length, or set after_repair"
            )
    for mode in terms.modes:
        if mode.gap_ratio is not None and mode.gap_ratio < 1:
            return (
                f"the cost is infinite: with {mode.key}.after_repair.gap_ratio = "
                f"{mode.gap_ratio:g} the gaps shrink so fast that endless repairs fit into the "
                "cover, with a chance above 1e-12. Raise gap_ratio, shorten warranty.length, or "
                "set lemon.repairs_allowed"
            )
    if any(rate * terms.length > STIFFEST_WEAR for _, _, rate in terms.wear):
        return (
            "product.wear is too fast to follow over the cover; merge the states that the product "
            "moves between so often"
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
