"""Pick the way to one unit's cost: a tilted system, a count of claims, or the simulator."""

import math

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import any_case
from warrantykit.common.errors import NoAnswerError
from warrantykit.engine import choice, endless
from warrantykit.engine.model import Outcome
from warrantykit.engine.simplify import simplify
from warrantykit.engine.terms import Terms

from . import counted, sampled, tilted
from .unit_cost import UnitCost


def expected(terms: Terms, workers: Workers) -> Outcome | None:
    """The expected cost, if some model gives it without simulating."""
    if choice.is_simulated(terms) and not terms.best_rule:
        return None
    outcome = choice.solve(terms, None, workers)
    if any_case(outcome.status == Status.NOT_FINITE):
        raise NoAnswerError(endless.explain(terms))
    return outcome


def unit_cost(terms: Terms, seed: int, workers: Workers, effort: float = 1.0) -> UnitCost:
    outcome = expected(terms, workers)
    plain, found = terms if terms.usage else simplify(terms), None
    if tilted.applies(plain):
        found = tilted.solve(plain, workers)
    elif counted.applies(plain):
        found = counted.solve(plain)
    if found and found.converged and math.isfinite(found.variance):
        return found
    mean = float(outcome.values["expected_cost"]) if outcome else None
    found = sampled.solve(terms, mean, seed, effort)
    if not math.isfinite(found.variance):
        raise NoAnswerError("the variance of the cost is too large; use larger units of money")
    return found
