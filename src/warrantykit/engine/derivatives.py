"""The derivative of the cost in one key, from the kernels that the generator has differentiated."""

from collections.abc import Callable
from dataclasses import replace
from functools import partial

import numpy as np

from warrantykit.codegen.runtime import Arguments, Kernel, Plugin, Status
from warrantykit.common.arrays import Real
from warrantykit.generated import derivatives, group_derivatives

from . import features, groups, unit_life, usage
from .arguments import UNIT_HAZARD, list_visits, taken_by
from .customers import FIRST_TAIL, MOST_SCORES, describe_usage, most_visits
from .features import features_of
from .prepared import prepared
from .simplify import simplify
from .tallies import tallying
from .terms import LemonLaw, Life, Terms
from .time_limits import time_limits, visit_numbers
from .variants import as_lemon_law

FAR = 1e100  # for an infinite limit, whose change would be NaN
MOST_JUMPS = 300  # within the cover. The derivative is not uniformised, so past this it is slow


def _under_lemon_law(terms: Terms) -> Terms:
    """A claim at the first failure is a law that allows no repair, and no law one with no limit."""
    is_classic = features_of(terms).keys() <= features.FREE_REPLACEMENT | features.USAGE
    if terms.remedy != "repair" and is_classic:
        return as_lemon_law(terms)
    if terms.lemon:
        return terms
    return replace(terms, lemon=LemonLaw(period=terms.length, limits=(), refund_chance=1.0))


def _has_jumps(life: Life) -> bool:
    """In its hazard. A jump that moves would add a term that the derivative lacks."""
    return life.family == "uniform" or (life.formula is not None and life.formula.kinks > 0)


def _of_customers(terms: Terms, visits: int) -> Arguments:
    terms, scores = _under_lemon_law(terms), (MOST_SCORES[0], FIRST_TAIL[1])
    own = describe_usage(terms, scores), groups.describe(terms, 1, visits)[0]
    return taken_by(group_derivatives.groups, terms, *own)


def _of_groups(terms: Terms, kernel: Kernel, visits: int) -> Arguments:
    terms = _under_lemon_law(simplify(terms))
    return taken_by(kernel, terms, groups.describe(terms, 1, visits)[0])


def _of_system(terms: Terms, visits: int) -> Arguments:
    limits = time_limits(terms := simplify(terms), 1, visits).arguments
    counts = tallying(terms, list_visits(terms), limits["visit_numbers"])
    return taken_by(derivatives.ageing, terms, unit_life.describe(terms, True), counts, limits)


def _choose(terms: Terms) -> tuple[Kernel, Callable[[Terms], Arguments]] | None:
    """A derivative's kernel, and how to get all its arguments but the direction."""
    if any(_has_jumps(life) for own in _lives(terms).values() for life in own):
        return None
    lemons = _under_lemon_law(plain := terms if terms.usage else simplify(terms))
    if terms.usage:
        if not usage.GROUPS.applies(lemons) or usage.has_heavy_tail(lemons):
            return None
        return group_derivatives.groups, partial(_of_customers, visits=most_visits(lemons))
    for model, kernel in (
        (groups.GROUPS, group_derivatives.cycle),
        (groups.GROUP_RENEWALS, group_derivatives.renewal),
    ):
        if model.applies(lemons):
            return kernel, partial(_of_groups, kernel=kernel, visits=visit_numbers(lemons))
    if unit_life.KOLMOGOROV.applies(plain) and unit_life.jumps(plain) <= MOST_JUMPS:
        return derivatives.ageing, partial(_of_system, visits=visit_numbers(plain))
    return None


def _lives(terms: Terms) -> dict[str, list[Life]]:
    """By the name of their plug-ins."""
    lives = {"lifetimes": [mode.life or UNIT_HAZARD for mode in terms.modes]}
    return lives | {"rates": [terms.usage.rate]} if terms.usage else lives


def derivative(terms: Terms, below: Terms, above: Terms, step: float) -> tuple[float, float] | None:
    """With its error, in the one key by which the other terms lie `step` to either side.

    The difference of their arguments is the direction. None if no kernel applies, or at a kink.
    """
    chosen = prepared(terms, _choose, lambda: _choose(terms))
    if not chosen or len({_form(x) for x in (terms, below, above)}) > 1:
        return None
    (kernel, describe), lives = chosen, _lives(terms)
    here = prepared(terms, derivative, lambda: _finite(kernel, describe(terms)))
    before, after = (_finite(kernel, describe(own)) for own in (below, above))
    if any(not here[name] == before[name] == after[name] for name in kernel.sizes):
        return None

    def direction(low: Real, high: Real) -> Real:
        return (np.subtract(high, low) / (2 * step)).tolist()

    def moving(life: Life, own: Plugin, low: Plugin, high: Plugin) -> Plugin:
        changes = {f"d_{name}": direction(x, high[1][name]) for name, x in low[1].items()}
        return life.kernels.hazard_changes, {**own[1], **changes}

    changes: dict[str, object] = {
        f"d_{name}": [*map(moving, own, here[name], before[name], after[name])]
        for name, own in lives.items()
    }
    for name in here.keys() - kernel.plugins.keys():
        if f"d_{name}" in kernel.arguments:
            changes[f"d_{name}"] = direction(before[name], after[name])
        elif before[name] != after[name]:
            return None  # the kernel holds it
    result = kernel({**here, **changes}, threads=1)
    if result.status == Status.NOT_FINITE:
        return None
    return float(result.values["derivative"]), float(result.errors["derivative"])


def _form(terms: Terms) -> tuple[object, ...]:
    """What changes at a kink."""
    order = terms.usage and np.sign(min(terms.usage.limit, FAR) - min(terms.usage.lemon_limit, FAR))
    rules = tuple(least < terms.length for least in terms.min_remaining or ())
    return *features_of(terms), order, rules


def _finite(kernel: Kernel, arguments: Arguments) -> Arguments:
    return {name: min(x, FAR) if name in kernel.scalars else x for name, x in arguments.items()}
