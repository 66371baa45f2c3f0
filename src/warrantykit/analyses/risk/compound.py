"""One unit's cost under free minimal repair, where its claims are Poisson given its frailty."""

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.engine import features
from warrantykit.engine.arguments import lives
from warrantykit.engine.terms import Terms
from warrantykit.generated import amounts, claims, formulas

from .spreads import cf_minus_one, spread_of
from .unit_cost import UnitCost, lattice_of

WORK = 2**22  # for one inversion, in modes times frequencies
FEWEST_FREQUENCIES, MOST_FREQUENCIES = 2**10, 2**15


def applies(terms: Terms) -> bool:
    return features.COMPOUND.issuperset(features.features_of(terms))


def solve(terms: Terms) -> UnitCost:
    hazards = (formulas.hazards(life=[life], age=terms.length, threads=1) for life in lives(terms))
    counts = np.array([found.values["cumulative_hazard"] for found in hazards])
    costs = np.array([mode.repair_cost[0] for mode in terms.modes])
    costly = np.flatnonzero(counts * costs)
    spreads = [spread_of(terms.modes[at], "repair_cost") for at in costly]
    counts, costs = counts[costly], costs[costly]

    def compounded(exponent: Floats) -> Floats:
        found = amounts.compound_poisson(
            real=exponent.real, imaginary=exponent.imag, frailty=terms.frailty, threads=1
        )
        return found.values["real"] + 1j * found.values["imaginary"]

    def transform(frequencies: Floats) -> Floats:
        each = zip(counts, costs, spreads, strict=True)
        parts = (count * cf_minus_one(x, frequencies * cost) for count, cost, x in each)
        return compounded(sum(parts, 0j * frequencies))

    squares = costs**2 * [1 + (x.relative_variance if x else 0) for x in spreads]
    mean = float(counts @ costs)
    found = claims.unit_variance(mean=mean, squares=counts @ squares, frailty=terms.frailty)
    work = sum(x.work if x else 1 for x in spreads) or 1
    return UnitCost(
        method="integral",
        mean=mean,
        variance=float(found.values["value"]),
        chance=float(-compounded(-counts.sum() + 0j).real),
        cf_minus_one=transform,
        lattice=0.0 if any(spreads) else lattice_of(costs),
        signed=False,
        error=1e-12,
        most_frequencies=int(np.clip(WORK / work, FEWEST_FREQUENCIES, MOST_FREQUENCIES)),
        continuous=all(spreads),
    )
