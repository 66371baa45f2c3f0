"""Computes the cost's derivative in one scenario key, with symbolically differentiated kernels.

The terms are a batch of three cases: the key at its value, a step below, and a step above. Half the
difference between the kernel's arguments in the last two cases is the direction in which the kernel
differentiates. So the result is the derivative times one step.
"""

from collections.abc import Callable
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.codegen.runtime import Arguments, Kernel, Status, Workers
from warrantykit.common.arrays import any_case
from warrantykit.generated import derivatives, group_derivatives

from .arguments import UNIT_HAZARD, arguments_for, list_visits
from .customers import FIRST_TAIL, MOST_SCORES, describe_usage, most_visits
from .features import features_of
from .outcome import Outcome
from .plan import Question, Solver
from .prepared import prepared
from .simplify import simplify
from .solvers import groups, unit_life, usage
from .solvers.tallies import tally_arguments
from .steps import parts, rewrites
from .terms import LemonLaw, Life, Terms
from .time_limits import time_limits

FAR = 1e100  # stands for an infinite limit, since the difference of two infinities is NaN
# The most changes of state within the cover. The derivative's kernel does not use uniformisation,
# so it is slow beyond this.
MOST_JUMPS = 300


def _group_arguments(kernel: Kernel, terms: Terms) -> Arguments:
    """Returns the arguments of a differentiated kernel of independent groups.

    These kernels need a lemon law, so terms without one get a law that has no limits.
    """
    law = terms.lemon or LemonLaw(period=terms.length, limits=(), refund_chance=1.0)
    terms = replace(terms, lemon=law)
    if not terms.usage:
        return arguments_for(kernel, terms, groups.describe(terms, 1)[0])
    customers = describe_usage(terms, (MOST_SCORES[0], FIRST_TAIL[1]))
    return arguments_for(kernel, terms, customers, groups.describe(terms, 1, most_visits(terms))[0])


def _system_arguments(kernel: Kernel, terms: Terms) -> Arguments:
    """Returns the arguments of the differentiated kernel of the Kolmogorov system."""
    limits = time_limits(terms, 1).arguments
    counts = tally_arguments(terms, list_visits(terms), limits["visit_numbers"])
    return arguments_for(kernel, terms, unit_life.describe(terms, True), counts, limits)


def _lives(terms: Terms) -> dict[str, list[Life]]:
    """Returns the terms' distributions, by the name of the kernel argument for each."""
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
    """Returns a solver for the derivative, modelled on a `solver` of the expected cost.

    `describe` builds the arguments of the differentiated `kernel`, and `suits` is a further
    condition on the terms. The outcome holds the derivative under the key "expected_cost".
    """

    def solve(terms: Terms, workers: Workers) -> Outcome:
        """Runs the kernel with each argument's value, and its change as the argument `d_NAME`."""
        arguments, lives = dict(describe(kernel, terms)), _lives(terms)
        for name in arguments.keys() & kernel.plugins.keys():
            pairs = [
                (curve, {k: _split(x) for k, x in parameters.items()})
                for curve, parameters in arguments[name]
            ]
            arguments[name] = [
                (curve, {k: x[0] for k, x in parameters.items()}) for curve, parameters in pairs
            ]
            for life, (_, parameters) in zip(lives.get(name, ()), pairs, strict=False):
                values_and_changes = {
                    f"{'d_' * k}{key}": x[k] for key, x in parameters.items() for k in (0, 1)
                }
                arguments.setdefault(f"d_{name}", []).append(
                    (life.kernels.hazard_changes, values_and_changes)
                )
        for name in arguments.keys() & {*kernel.scalars, *kernel.arrays}:
            arguments[name], change = _split(arguments[name])
            if f"d_{name}" in kernel.arguments:
                arguments[f"d_{name}"] = change
            elif np.any(change):  # the kernel cannot differentiate in this argument
                return Outcome({"expected_cost": np.nan}, np.nan, Status.NOT_FINITE, "compiled")
        result = kernel(arguments, threads=1)
        slope, error = result.values["derivative"], result.errors["derivative"]
        return Outcome({"expected_cost": slope}, error, result.status, "compiled")

    def accepts(terms: Terms, used: object) -> bool:
        # A jump in a hazard adds a term to the derivative when it moves. The kernel lacks that
        # term.
        lives = [life for distributions in _lives(terms).values() for life in distributions]
        if any(x.family == "uniform" or (x.formula and x.formula.kinks) for x in lives):
            return False
        # The lifetime of a degradation process has no differentiated hazard.
        if not all(hasattr(x.kernels, "hazard_changes") for x in lives):
            return False
        return solver.accepts(terms, features_of(terms)) and suits(terms)

    return replace(solver, solve=solve, accepts=accepts, is_best=True)


DERIVATIVE = Question[Outcome](
    (
        _differentiating(groups.GROUPS, group_derivatives.cycle, _group_arguments),
        _differentiating(groups.GROUP_RENEWALS, group_derivatives.renewal, _group_arguments),
        _differentiating(
            usage.GROUPS, group_derivatives.groups, _group_arguments, usage.has_light_tail
        ),
        *(rewrites.MEAN_UNIT, replace(rewrites.NO_REPAIR_ALLOWED, is_best=True)),
        _differentiating(
            unit_life.KOLMOGOROV,
            derivatives.ageing,
            _system_arguments,
            lambda terms: unit_life.jumps(terms) <= MOST_JUMPS,
        ),
        parts.PARTS,
    )
)


def derivative(terms: Terms, nudged: Terms) -> tuple[float, float] | None:
    """Returns the cost's derivative times one step, and its error, or None if no kernel gives it.

    `nudged` is the batch of three cases. The result is also None at a kink: where the three cases
    differ in the features that they use, or lie on different sides of a threshold.
    """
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
