"""The derivative of the cost in one key, from the kernels that the generator has differentiated."""

from dataclasses import replace

import numpy as np

from warrantykit.codegen.runtime import Arguments, Kernel, Plugin, Status
from warrantykit.common.arrays import Real
from warrantykit.generated import derivatives, group_derivatives

from . import features, groups, unit_life, usage
from .arguments import UNIT_HAZARD, list_visits, taken_by
from .features import features_of
from .prepared import prepared
from .simplify import simplify
from .tallies import tallying
from .terms import LemonLaw, Life, Limit, Terms
from .time_limits import time_limits

FAR = 1e100  # for an infinite limit, whose change would be NaN
MOST_JUMPS = 300  # within the cover. The derivative is not uniformised, so past this it is slow


def _under_lemon_law(terms: Terms) -> Terms:
    """A claim at the first failure is a law that allows no repair, and no law one with no limit."""
    if (
        terms.remedy != "repair"
        and {*features_of(terms)} <= features.FREE_REPLACEMENT | features.USAGE
    ):
        none_allowed = Limit(frozenset(range(len(terms.modes))), 0)
        refunds = float(terms.remedy == "refund")
        lemon = LemonLaw(period=terms.length, limits=(none_allowed,), refund_chance=refunds)
        modes = tuple(replace(mode, induces={}, repair_cost_step=0.0) for mode in terms.modes)
        return replace(terms, remedy="repair", lemon=lemon, modes=modes)
    return replace(
        terms, lemon=terms.lemon or LemonLaw(period=terms.length, limits=(), refund_chance=1.0)
    )


def _has_jumps(life: Life) -> bool:
    """In its hazard. A jump that moves would add a term that the derivative lacks."""
    return life.family == "uniform" or (life.formula is not None and life.formula.kinks > 0)


def _describe(terms: Terms) -> tuple[Kernel, Arguments] | None:
    """A derivative's kernel, and all its arguments but the direction."""
    lemons = _under_lemon_law(terms if terms.usage else simplify(terms))
    if terms.usage:
        if not usage.MODELS[-1].applies(lemons):
            return None
        own, _ = groups.describe(lemons, 1, usage.most_visits(lemons))
        customers = usage.describe(lemons, (usage.MOST_SCORES[0], usage.FIRST_TAIL[1]))
        return group_derivatives.groups, taken_by(group_derivatives.groups, lemons, customers, own)
    for model, kernel in (
        (groups.GROUPS, group_derivatives.cycle),
        (groups.GROUP_RENEWALS, group_derivatives.renewal),
    ):
        if model.applies(lemons):
            return kernel, taken_by(kernel, lemons, groups.describe(lemons, 1)[0])
    if (
        not unit_life.KOLMOGOROV.applies(terms := simplify(terms))
        or unit_life.jumps(terms) > MOST_JUMPS
    ):
        return None
    limits = time_limits(terms, 1).arguments
    counts = tallying(terms, list_visits(terms), limits["visit_numbers"])
    own = unit_life.describe(terms, ageing=True)
    return derivatives.ageing, taken_by(derivatives.ageing, terms, own, counts, limits)


def derivative(terms: Terms, below: Terms, above: Terms, step: float) -> tuple[float, float] | None:
    """With its error, in the one key by which the other terms lie `step` to either side.

    The difference of their arguments is the direction. None if no kernel applies, or at a kink.
    """
    lives = {"lifetimes": [mode.life or UNIT_HAZARD for mode in terms.modes]}
    if terms.usage:
        lives["rates"] = [terms.usage.rate]
    if any(_has_jumps(life) for own in lives.values() for life in own):
        return None
    if len({_form(x) for x in (terms, below, above)}) > 1:
        return None
    found, lower, upper = (
        prepared(terms, _describe, lambda: _describe(terms)),
        *map(_describe, (below, above)),
    )
    if not (found and lower and upper and found[0] is lower[0] is upper[0]):
        return None
    if terms.usage and prepared(
        terms, usage.has_heavy_tail, lambda: usage.has_heavy_tail(_under_lemon_law(terms))
    ):
        return None
    kernel, here = found
    before, after = _finite(kernel, lower[1]), _finite(kernel, upper[1])
    arguments = dict(_finite(kernel, here))

    def direction(low: Real, high: Real) -> Real:
        return (np.subtract(high, low) / (2 * step)).tolist()

    def moving(life: Life, own: Plugin, low: Plugin, high: Plugin) -> Plugin:
        changes = {f"d_{name}": direction(x, high[1][name]) for name, x in low[1].items()}
        return life.kernels.hazard_changes, {**own[1], **changes}

    for name in here.keys() - {"rate_at"}:  # that moves with "rates"
        if name in lives:
            arguments[f"d_{name}"] = [
                *map(moving, lives[name], here[name], before[name], after[name])
            ]
        elif f"d_{name}" in kernel.arguments:
            arguments[f"d_{name}"] = direction(before[name], after[name])
        elif not np.array_equal(before[name], after[name]):
            return None  # the kernel holds it
    result = kernel(arguments, threads=1)
    if result.status == Status.NOT_FINITE:
        return None
    return float(result.values["derivative"]), float(result.errors["derivative"])


def _form(terms: Terms) -> tuple[object, ...]:
    """What changes at a kink."""
    order = terms.usage and np.sign(min(terms.usage.limit, FAR) - min(terms.usage.lemon_limit, FAR))
    return *features_of(terms), order


def _finite(kernel: Kernel, arguments: Arguments) -> Arguments:
    return {name: min(x, FAR) if name in kernel.scalars else x for name, x in arguments.items()}
