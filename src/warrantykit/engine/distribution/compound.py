"""One unit's cost under free minimal repair, where its claims are Poisson given its frailty."""

import numpy as np
from numpy.polynomial import chebyshev, legendre

from warrantykit.codegen.runtime import Plugin, Workers
from warrantykit.common.arrays import Floats
from warrantykit.engine.arguments import lives
from warrantykit.engine.plan import Solver
from warrantykit.engine.terms import Terms
from warrantykit.generated import amounts, claims, formulas

from .spreads import cf_minus_one, spread_of
from .unit_cost import UnitCost, lattice_of

WORK = 2**22  # for one inversion, in modes times frequencies
FEWEST_FREQUENCIES, MOST_FREQUENCIES = 2**10, 2**15
MOST_TIMES = 100


def _times_needed(terms: Terms) -> float:
    """Returns how many times of claim stand for all the others, each with its own discount.

    A random amount's transform changes smoothly with the discount, the more so the wider it is.
    """
    if not terms.discount_rate:
        return 1
    spreads = [spread_of(mode, "repair_cost") for mode in terms.modes if mode.repair_cost[0]]
    width = min((min(x.relative_variance, 1) if x else 0.0 for x in spreads), default=1) ** 0.5
    return 8 + 8 * terms.discount_rate * terms.length / width if width else np.inf


def _claims_by_time(terms: Terms, life: Plugin) -> tuple[Floats, Floats]:
    """Returns some times of claim, and the mean numbers of claims that they stand for.

    They integrate polynomials in time exactly against the hazard (product integration).
    """
    count = int(_times_needed(terms))
    places, weights = legendre.leggauss(2 * MOST_TIMES if count > 1 else 1)
    shares = ((1 + places) / 2) ** 3  # of the cover, graded towards the singular start
    ages = terms.length * np.append(shares, 1)
    *hazards, total = formulas.hazards(life=[life], age=ages, threads=1).values["cumulative_hazard"]
    slopes = chebyshev.chebval(2 * shares - 1, chebyshev.chebder(np.eye(count)))
    moments = total - slopes @ (3 * shares ** (2 / 3) * weights * hazards)
    nodes = chebyshev.chebpts1(count)
    return terms.length * (1 + nodes) / 2, np.linalg.solve(
        chebyshev.chebvander(nodes, count - 1).T, moments
    )


def solve(terms: Terms, workers: Workers = None) -> UnitCost:
    rows = [
        (
            count,
            mode.repair_cost[0] * np.exp(-terms.discount_rate * time),
            spread_of(mode, "repair_cost"),
        )
        for mode, life in zip(terms.modes, lives(terms), strict=True)
        for time, count in zip(*_claims_by_time(terms, life), strict=True)
        if count * mode.repair_cost[0]
    ]
    counts, costs = (np.array([row[k] for row in rows], float) for k in (0, 1))
    spreads = [spread for *_, spread in rows]

    def compounded(exponent: Floats) -> Floats:
        result = amounts.compound_poisson(
            real=exponent.real, imaginary=exponent.imag, frailty=terms.frailty, threads=1
        )
        return result.values["real"] + 1j * result.values["imaginary"]

    def transform(frequencies: Floats) -> Floats:
        each = zip(counts, costs, spreads, strict=True)
        parts = (count * cf_minus_one(x, frequencies * cost) for count, cost, x in each)
        return compounded(sum(parts, 0j * frequencies))

    squares = costs**2 * [1 + (x.relative_variance if x else 0) for x in spreads]
    mean = float(counts @ costs)
    result = claims.unit_variance(mean=mean, squares=counts @ squares, frailty=terms.frailty)
    work = sum(x.work if x else 1 for x in spreads) or 1
    return UnitCost(
        method="integral",
        mean=mean,
        variance=float(result.values["value"]),
        chance=float(-compounded(-counts.sum() + 0j).real),
        cf_minus_one=transform,
        lattice=0.0 if any(spreads) else lattice_of(costs),
        signed=False,
        error=1e-8 if terms.discount_rate else 1e-12,
        most_frequencies=int(np.clip(WORK / work, FEWEST_FREQUENCIES, MOST_FREQUENCIES)),
        continuous=all(spreads),
    )


COMPOUND = Solver(
    name="compound",
    method="integral",
    solve=solve,
    accepts=lambda terms, used: _times_needed(terms) <= MOST_TIMES,
    is_best=True,
)
