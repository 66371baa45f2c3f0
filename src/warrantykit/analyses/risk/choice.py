"""Pick the way to one unit's cost: a closed form, a tilted system, a count, or the simulator."""

import math

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import any_case
from warrantykit.common.errors import NoAnswerError
from warrantykit.engine import choice, endless
from warrantykit.engine.model import Outcome
from warrantykit.engine.reductions import as_sold
from warrantykit.engine.simplify import simplify
from warrantykit.engine.terms import Terms

from . import compound, counted, sampled, tilted
from .quantities import COST, LENGTH, Quantity
from .unit_cost import UnitCost


def expected(terms: Terms, workers: Workers) -> Outcome | None:
    """The expected cost, if some model gives it without simulating."""
    if choice.is_simulated(terms) and not terms.best_rule:
        return None
    outcome = choice.solve(terms, None, workers)
    if any_case(outcome.status == Status.NOT_FINITE):
        raise NoAnswerError(endless.explain(terms))
    return outcome


def unit_cost(
    terms: Terms, seed: int, workers: Workers, effort: float = 1.0, quantity: Quantity = COST
) -> UnitCost:
    """Less the quantity's offset."""
    outcome = expected(terms, workers)
    found = None if terms.usage else _by_a_model(as_sold(simplify(terms)), workers, quantity)
    if found and found.converged and math.isfinite(found.variance):
        return found
    mean, offset = None, quantity.offset(terms)
    if outcome:
        mean = float(outcome.values.get(quantity.key, 0.0)) - offset
        mean = mean if abs(mean) > 1e-10 * offset else 0.0
    found = sampled.solve(terms, mean, seed, effort, quantity)
    if not math.isfinite(found.variance):
        raise NoAnswerError("the variance of the cost is too large; use larger units of money")
    return found


def _by_a_model(terms: Terms, workers: Workers, quantity: Quantity) -> UnitCost | None:
    priced = quantity.as_cost(terms)
    if compound.applies(priced):
        return compound.solve(priced)
    if tilted.applies(priced, quantity):
        return tilted.solve(terms, workers, quantity)
    return counted.solve(priced) if quantity != LENGTH and counted.applies(priced) else None
