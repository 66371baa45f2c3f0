"""The distribution of one unit's cost under free minimal repair.

Given a unit's frailty, its claims are a Poisson process, so its cost is compound Poisson.
"""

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

WORK = 2**22  # the budget for one Fourier inversion, in modes times frequencies
FEWEST_FREQUENCIES, MOST_FREQUENCIES = 2**10, 2**15
MOST_TIMES = 100  # the most quadrature nodes for the time of a claim, under discounting


def _times_needed(terms: Terms) -> float:
    """Returns how many quadrature nodes the time of a claim needs, given its discount.

    Without discounting, 1 is enough. The transform of a random amount changes smoothly with the
    discount, the more so the wider its distribution. A fixed amount needs infinitely many nodes.
    """
    if not terms.discount_rate:
        return 1
    spreads = [spread_of(mode, "repair_cost") for mode in terms.modes if mode.repair_cost[0]]
    width = min((min(x.relative_variance, 1) if x else 0.0 for x in spreads), default=1) ** 0.5
    return 8 + 8 * terms.discount_rate * terms.length / width if width else np.inf


def _claims_by_time(terms: Terms, life: Plugin) -> tuple[Floats, Floats]:
    """Returns quadrature nodes for the time of a claim, and as weights the mean claims at each.

    The nodes are Chebyshev points. The weights integrate polynomials in time exactly against the
    hazard of `life` (product integration).
    """
    count = int(_times_needed(terms))
    places, weights = legendre.leggauss(2 * MOST_TIMES if count > 1 else 1)
    # Shares of the cover, dense near 0, where a hazard may be singular.
    shares = ((1 + places) / 2) ** 3
    ages = terms.length * np.append(shares, 1)
    *hazards, total = formulas.hazards(life=[life], age=ages, threads=1).values["cumulative_hazard"]
    slopes = chebyshev.chebval(2 * shares - 1, chebyshev.chebder(np.eye(count)))
    moments = total - slopes @ (3 * shares ** (2 / 3) * weights * hazards)
    nodes = chebyshev.chebpts1(count)
    return terms.length * (1 + nodes) / 2, np.linalg.solve(
        chebyshev.chebvander(nodes, count - 1).T, moments
    )


def solve(terms: Terms, workers: Workers = None) -> UnitCost:
    """Returns the compound Poisson distribution of one unit's cost, mixed over any frailty."""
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
        """Returns E[exp(factor * exponent)] - 1, where the factor is the unit's gamma frailty."""
        result = amounts.compound_poisson(
            real=exponent.real, imaginary=exponent.imag, frailty=terms.frailty, threads=1
        )
        return result.values["real"] + 1j * result.values["imaginary"]

    def transform(frequencies: Floats) -> Floats:
        claim_types = zip(counts, costs, spreads, strict=True)
        parts = (count * cf_minus_one(x, frequencies * cost) for count, cost, x in claim_types)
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
