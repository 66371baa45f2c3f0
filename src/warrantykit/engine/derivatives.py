"""The derivative of the cost in one key, from the kernels that the generator has differentiated.

Its terms are a batch of three cases: the key at its value, a step below, and a step above. The
difference between the last two's arguments is the direction in which the kernel differentiates.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.codegen.runtime import Arguments, Kernel, Status, Workers
from warrantykit.common.arrays import any_case
from warrantykit.generated import derivatives, group_derivatives

from .arguments import UNIT_HAZARD, list_visits, taken_by
from .customers import FIRST_TAIL, MOST_SCORES, describe_usage, most_visits
from .features import features_of
from .outcome import Outcome
from .plan import Question, Solver
from .prepared import prepared
from .simplify import simplify
from .solvers import groups, unit_life, usage
from .solvers.tallies import tallying
from .steps import parts, rewrites
from .terms import LemonLaw, Life, Terms
from .time_limits import time_limits

FAR = 1e100  # for an infinite limit, whose change would be NaN
MOST_JUMPS = 300  # within the cover. The derivative is not uniformised, so past this it is slow


def _of_groups(kernel: Kernel, terms: Terms) -> Arguments:
    """The kernels need a lemon law, so terms without one get a law with no limit."""
    law = terms.lemon or LemonLaw(period=terms.length, limits=(), refund_chance=1.0)
    terms = replace(terms, lemon=law)
    if not terms.usage:
        return taken_by(kernel, terms, groups.describe(terms, 1)[0])
    customers = describe_usage(terms, (MOST_SCORES[0], FIRST_TAIL[1]))
    return taken_by(kernel, terms, customers, groups.describe(terms, 1, most_visits(terms))[0])


def _of_system(kernel: Kernel, terms: Terms) -> Arguments:
    limits = time_limits(terms, 1).arguments
    counts = tallying(terms, list_visits(terms), limits["visit_numbers"])
    return taken_by(kernel, terms, unit_life.describe(terms, True), counts, limits)


def _lives(terms: Terms) -> dict[str, list[Life]]:
    """Returns the distributions, by the name of their plug-ins."""
    lives = {"lifetimes": [mode.life or UNIT_HAZARD for mode in terms.modes]}
    return lives | {"rates": [terms.usage.rate]} if terms.usage else lives


def _split(value: Any) -> tuple[Any, Any]:
    """Returns an argument's value in the first case, and half its change across the other two."""
    if isinstance(value, list | tuple):
        pairs = [*map(_split, value)]
        return [first for first, _ in pairs], [change for _, change in pairs]
    first, below, above = np.minimum(value, FAR) if np.ndim(value) else [min(value, FAR)] * 3
    return first, (above - below) / 2


def _differentiating(
    solver: Solver,
    kernel: Kernel,
    describe: Callable[[Kernel, Terms], Arguments],
    suits: Callable[[Terms], bool] = lambda terms: True,
) -> Solver:
    """Returns the solver of the derivative, which takes the same terms as a solver of the mean."""

    def solve(terms: Terms, workers: Workers) -> Outcome:
        given, lives = dict(describe(kernel, terms)), _lives(terms)
        for name in given.keys() & kernel.plugins.keys():
            pairs = [(curve, {k: _split(x) for k, x in own.items()}) for curve, own in given[name]]
            given[name] = [(curve, {k: x[0] for k, x in own.items()}) for curve, own in pairs]
            for life, (_, own) in zip(lives.get(name, ()), pairs, strict=False):
                both = {f"{'d_' * k}{key}": x[k] for key, x in own.items() for k in (0, 1)}
                given.setdefault(f"d_{name}", []).append((life.kernels.hazard_changes, both))
        for name in given.keys() & {*kernel.scalars, *kernel.arrays}:
            given[name], change = _split(given[name])
            if f"d_{name}" in kernel.arguments:
                given[f"d_{name}"] = change
            elif np.any(change):  # the kernel holds it fixed
                return Outcome({"expected_cost": np.nan}, np.nan, Status.NOT_FINITE, "compiled")
        result = kernel(given, threads=1)
        slope, error = result.values["derivative"], result.errors["derivative"]
        return Outcome({"expected_cost": slope}, error, result.status, "compiled")

    def accepts(terms: Terms, used: object) -> bool:
        # A jump in a hazard would add a term as it moves, which the derivative lacks.
        lives = [life for own in _lives(terms).values() for life in own]
        if any(x.family == "uniform" or (x.formula and x.formula.kinks) for x in lives):
            return False
        if not all(hasattr(x.kernels, "hazard_changes") for x in lives):  # a process has none
            return False
        return solver.accepts(terms, features_of(terms)) and suits(terms)

    return replace(solver, solve=solve, accepts=accepts, is_best=True)


DERIVATIVE = Question[Outcome](
    (
        _differentiating(groups.GROUPS, group_derivatives.cycle, _of_groups),
        _differentiating(groups.GROUP_RENEWALS, group_derivatives.renewal, _of_groups),
        _differentiating(usage.GROUPS, group_derivatives.groups, _of_groups, usage.has_light_tail),
        *(rewrites.MEAN_UNIT, replace(rewrites.NO_REPAIR_ALLOWED, is_best=True)),
        _differentiating(
            unit_life.KOLMOGOROV,
            derivatives.ageing,
            _of_system,
            lambda terms: unit_life.jumps(terms) <= MOST_JUMPS,
        ),
        parts.PARTS,
    )
)


def derivative(terms: Terms, nudged: Terms) -> tuple[float, float] | None:
    """Returns the cost's change over one step and its error, or None at a kink or with no plan."""
    plan = prepared(terms, derivative, lambda: DERIVATIVE.best(simplify(terms)))
    conditions = [*features_of(nudged).values()]
    if plan and features_of(nudged).keys() - features_of(terms).keys():
        return None
    conditions += [least < nudged.length for least in nudged.min_remaining or ()]
    conditions += [nudged.usage.limit < nudged.usage.lemon_limit] if nudged.usage else []
    if not plan or any(any_case(x) and not np.all(x) for x in conditions):
        return None
    outcome = DERIVATIVE.follow(plan, simplify(nudged), 1, None)
    if outcome.status == Status.NOT_FINITE:
        return None
    return float(outcome.values["expected_cost"]), float(outcome.error)
