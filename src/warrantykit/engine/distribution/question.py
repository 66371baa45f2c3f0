"""Plans and checks the distribution of one unit's cost: exact if possible, or else simulated."""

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

AGREEMENT = 1e-5  # the relative tolerance between a distribution's mean and the expected cost

INDEPENDENT_PARTS = Step(
    name="independent_parts",
    reason="The parts are independent, so their characteristic functions multiply.",
    parts=parts.clusters,
    combine=lambda terms, *solves: of_independent_parts([solve(terms) for solve in solves]),
)


def exact_mean(terms: Terms, workers: Workers) -> Outcome | None:
    """Returns the cost keys, or None if they would have to be simulated.

    Raises a `NoAnswerError` if some case has no finite cost.
    """
    if means.plan_for(terms)[1].method == SIMULATION and not terms.best_rule:
        return None
    outcome = means.solve(terms, None, workers)
    if any_case(outcome.status == Status.NOT_FINITE):
        raise NoAnswerError(endless.explain(terms))
    return outcome


def _mean(terms: Terms, workers: Workers, quantity: Quantity) -> float | None:
    """Returns the exact mean of a quantity less its offset, or None if that is not known."""
    if not (outcome := exact_mean(terms, workers)):
        ends_early = terms.remedy == "refund" or terms.lemon or terms.usage or terms.take_up < 1
        varies = ends_early or terms.renews or terms.repair_guarantee
        return 0.0 if quantity == LENGTH and not varies else None
    mean = float(outcome.values.get(quantity.key, 0.0)) - (offset := quantity.offset(terms))
    return mean if abs(mean) > 1e-10 * offset else 0.0


def simulated_unit_cost(
    terms: Terms, seed: int, workers: Workers, effort: float = 1.0, quantity: Quantity = COST
) -> UnitCost:
    """Returns a quantity's distribution from a simulation, reweighted to any exact mean."""
    unit = sampled.solve(terms, _mean(terms, workers, quantity), seed, effort, quantity)
    if not math.isfinite(unit.variance):
        raise NoAnswerError(
            "the variance of the cost is too large to compute; state the amounts in larger units "
            "of money, such as thousands"
        )
    return unit


def _first_sound(
    unit: UnitCost | None, plan: Plan, terms: Terms, others: Iterator[tuple[Plan, Callable]]
) -> UnitCost:
    """Returns `unit` if it has converged, or else the first fallback's distribution that has.

    A simulated distribution is accepted whether or not it has converged.
    """
    while not (unit and (unit.sampled or (unit.converged and math.isfinite(unit.variance)))):
        unit = next(others)[1](terms)
    return unit


def question_for(terms: Terms, seed: int, effort: float, quantity: Quantity) -> Question[UnitCost]:
    """Returns the `Question` for a quantity. Its plans take the terms from `quantity.as_cost`."""

    def simulate(part: Terms, workers: Workers) -> UnitCost:
        """Simulates the modes of one part, or the original terms if the part has all the modes."""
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
    """Returns the distribution of a quantity for one unit sold, less the quantity's offset.

    It comes from an exact model if one applies, and otherwise from a simulation. An exact
    distribution whose mean disagrees with the expected value is marked as not converged.
    """
    if quantity == COST:
        check_variances(terms)
    mean, question = _mean(terms, workers, quantity), question_for(terms, seed, effort, quantity)
    priced = simplify(quantity.as_cost(terms))
    unit = question.follow(question.plans(priced, in_full=False)[0], priced, workers, None)
    if mean is None or unit.sampled:
        return unit
    missed = abs(unit.mean - mean) / (abs(mean) + math.sqrt(unit.variance) * 1e-3 or 1.0)
    if missed > AGREEMENT:
        doubt = (
            f"the mean of the computed distribution, {unit.mean:.6g} per unit, differs from the "
            f"expected value, {mean:.6g}, so the other figures may be inaccurate too"
        )
        return replace(unit, error=missed, converged=False, doubts=(doubt,))
    return unit
