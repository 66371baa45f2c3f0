"""The plans for the distribution of one unit's cost: exact where they can be, or else simulated."""

import math
from collections.abc import Callable, Iterator
from dataclasses import replace

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import any_case
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.keys import SIMULATION
from warrantykit.engine import endless, means
from warrantykit.engine.outcome import Outcome
from warrantykit.engine.plan import Plan, Question, Solver, Step
from warrantykit.engine.simplify import simplify
from warrantykit.engine.steps import parts, rewrites
from warrantykit.engine.terms import Terms

from . import compound, counted, sampled, tilted
from .quantities import COST, LENGTH, Quantity
from .spreads import check_variances
from .unit_cost import UnitCost, of_independent_parts

AGREEMENT = 1e-5  # of a transform's mean with the expected cost

INDEPENDENT_PARTS = Step(
    name="independent_parts",
    reason="The parts are independent, so their characteristic functions multiply.",
    parts=parts.clusters,
    combine=lambda terms, *solves: of_independent_parts([solve(terms) for solve in solves]),
)


def exact_mean(terms: Terms, workers: Workers) -> Outcome | None:
    """Returns the cost keys, or None if they would have to be simulated."""
    if means.plan_for(terms)[1].method == SIMULATION and not terms.best_rule:
        return None
    outcome = means.solve(terms, None, workers)
    if any_case(outcome.status == Status.NOT_FINITE):
        raise NoAnswerError(endless.explain(terms))
    return outcome


def _mean(terms: Terms, workers: Workers, quantity: Quantity) -> float | None:
    """Returns the exact mean of a quantity less its constant part, or None if it is unknown."""
    if not (outcome := exact_mean(terms, workers)):
        ends_early = terms.remedy == "refund" or terms.lemon or terms.usage or terms.take_up < 1
        varies = ends_early or terms.renews or terms.repair_guarantee
        return 0.0 if quantity == LENGTH and not varies else None
    mean = float(outcome.values.get(quantity.key, 0.0)) - (offset := quantity.offset(terms))
    return mean if abs(mean) > 1e-10 * offset else 0.0


def simulated_unit_cost(
    terms: Terms, seed: int, workers: Workers, effort: float = 1.0, quantity: Quantity = COST
) -> UnitCost:
    """Returns the distribution from a sample, which is held to the exact mean if there is one."""
    unit = sampled.solve(terms, _mean(terms, workers, quantity), seed, effort, quantity)
    if not math.isfinite(unit.variance):
        raise NoAnswerError("the variance of the cost is too large; use larger units of money")
    return unit


def _first_sound(
    unit: UnitCost | None, plan: Plan, terms: Terms, others: Iterator[tuple[Plan, Callable]]
) -> UnitCost:
    """Returns the first distribution that has converged. The simulator's is taken as it is."""
    while not (unit and (unit.sampled or (unit.converged and math.isfinite(unit.variance)))):
        unit = next(others)[1](terms)
    return unit


def question_for(terms: Terms, seed: int, effort: float, quantity: Quantity) -> Question[UnitCost]:
    """Returns the question for a quantity. Its plans take the terms of `quantity.as_cost`."""

    def simulate(part: Terms, workers: Workers) -> UnitCost:
        if len(part.modes) < len(terms.modes):
            return simulated_unit_cost(part, seed, workers, effort)
        return simulated_unit_cost(terms, seed, workers, effort, quantity)

    is_length = quantity == LENGTH
    exact = compound.COMPOUND, tilted.solver(terms, is_length), rewrites.USED_UNIT
    if not is_length:
        exact = *exact[:2], *counted.WAYS, exact[2], INDEPENDENT_PARTS  # type: ignore[assignment]
    simulator = Solver(name="simulator", method=SIMULATION, solve=simulate)
    return Question(exact, simulator, _first_sound)


def unit_cost(
    terms: Terms, seed: int, workers: Workers, effort: float = 1.0, quantity: Quantity = COST
) -> UnitCost:
    """Returns the distribution of one unit's cost, or of a quantity less its constant part."""
    if quantity == COST:
        check_variances(terms)
    mean, question = _mean(terms, workers, quantity), question_for(terms, seed, effort, quantity)
    priced = simplify(quantity.as_cost(terms))
    unit = question.follow(question.plans(priced, in_full=False)[0], priced, workers, None)
    if mean is None or unit.sampled:
        return unit
    missed = abs(unit.mean - mean) / (abs(mean) + math.sqrt(unit.variance) * 1e-3 or 1.0)
    if missed > AGREEMENT:
        doubt = f"the distribution's mean, {unit.mean:.6g}, is not the expected value, {mean:.6g}"
        return replace(unit, error=missed, converged=False, doubts=(doubt,))
    return unit
