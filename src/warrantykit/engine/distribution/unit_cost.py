"""`UnitCost`, the distribution of one unit's cost, from which `risk` finds the total of many units.

An *atom* is a single cost that has a positive chance. Costs lie on a *lattice* if they are all
multiples of one amount.
"""

import math
from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
from fractions import Fraction
from typing import Any

import numpy as np

from warrantykit.common.arrays import Floats

from .spreads import of_sum

FINEST_RATIO = 10**5  # the most steps of a lattice that the cheapest claim may span
TERMS_AT_ONCE = 2**18  # frequencies times atoms in one batch, which bounds the memory


@dataclass(frozen=True, kw_only=True)
class UnitCost:
    """The distribution of one unit's cost, as its characteristic function and its moments."""

    method: str
    mean: float
    variance: float
    chance: float  # the chance that the cost is not 0
    # The characteristic function E[exp(i w cost)], less 1 so that rare claims are not rounded away.
    cf_minus_one: Callable[[Floats], Floats]
    lattice: float  # every cost is a multiple of this amount; 0 if there is no such amount
    signed: bool  # whether a cost can be negative
    error: float  # the relative error of the mean, the variance and the chance
    most_frequencies: int  # at how many frequencies it is affordable to evaluate `cf_minus_one`
    highest_frequency: float = math.inf  # above this, `cf_minus_one` is too slow to evaluate
    continuous: bool = False  # whether the distribution has no atom other than 0
    atoms: tuple[Floats, Floats] | None = None  # the non-zero costs and their chances, if known
    resolution: float = 0.0  # how far binning may have moved the atoms
    replicas: tuple["UnitCost", ...] = ()  # bootstrap resamples, which show a simulation's errors
    sampled: int = 0  # the number of simulated units; 0 for an exact distribution
    converged: bool = True
    doubts: tuple[str, ...] = ()  # messages about why the distribution has not converged


def lattice_of(costs: Floats) -> float:
    """Returns the largest amount of which every cost is a multiple, or 0 if there is none."""
    sizes = np.unique(np.abs(costs))
    if not len(sizes := sizes[sizes > 0]):
        return 0.0
    divisions = 1
    for ratio in (sizes / sizes[0]).tolist():
        fraction = Fraction(ratio).limit_denominator(FINEST_RATIO)
        divisions = math.lcm(divisions, fraction.denominator)
        if divisions > FINEST_RATIO or abs(fraction - ratio) > 1e-13 * ratio:
            return 0.0
    return float(sizes[0] / divisions)


def from_atoms(
    costs: Floats, chances: Floats, coarse_atoms: tuple[Floats, Floats] | None = None, **fields: Any
) -> UnitCost:
    """Returns the distribution with these costs and chances. Any chance left over is of no cost.

    `coarse_atoms` is a shorter list of costs and chances, which makes the characteristic function
    quicker to evaluate. `fields` sets or overrides fields of the `UnitCost`.
    """
    costs, chances = costs[costs != 0], chances[costs != 0]
    mean, chance = float(chances @ costs), min(float(chances.sum()), 1.0)
    places, weights = coarse_atoms or (costs, chances)

    def cf_minus_one(frequencies: Floats) -> Floats:
        parts = np.array_split(frequencies, 1 + len(frequencies) * len(places) // TERMS_AT_ONCE)
        halves = (np.outer(part, places / 2) for part in parts)
        return np.concatenate(
            [1j * (np.sin(2 * x) @ weights) - 2 * (np.sin(x) ** 2 @ weights) for x in halves]
        )

    variance = float(chances @ (costs - mean) ** 2) + (1 - chance) * mean**2
    computed: dict[str, Any] = {
        "mean": mean,
        "variance": variance,
        "chance": chance,
        "signed": bool((costs < 0).any()),
        "most_frequencies": min(2**16, max(2**10, 2**21 // max(len(places), 1))),
        "atoms": (costs, chances),
    }
    return UnitCost(cf_minus_one=cf_minus_one, **computed | fields)


def of_independent_parts(parts: Sequence[UnitCost]) -> UnitCost:
    """Returns the distribution of the sum of independent costs."""
    parts = [part for part in parts if part.chance] or parts[:1]
    if not parts[1:]:
        return parts[0]
    lattices = np.array([part.lattice for part in parts])
    sample = max(parts, key=lambda part: (part.sampled, part.method))
    others = [part for part in parts if part is not sample]
    return replace(
        sample,
        mean=sum(part.mean for part in parts),
        variance=sum(part.variance for part in parts),
        chance=-of_sum([-part.chance for part in parts]),  # type: ignore[arg-type, misc]
        cf_minus_one=lambda frequencies: of_sum([x.cf_minus_one(frequencies) for x in parts]),
        lattice=lattice_of(lattices) if lattices.all() else 0.0,
        signed=any(part.signed for part in parts),
        error=max(part.error for part in parts),
        most_frequencies=min(part.most_frequencies for part in parts),
        highest_frequency=min(part.highest_frequency for part in parts),
        continuous=all(part.continuous for part in parts),
        atoms=None,
        replicas=tuple(of_independent_parts([*others, x]) for x in sample.replicas),
        sampled=sum(part.sampled for part in parts),
        converged=all(part.converged for part in parts),
        doubts=tuple(doubt for part in parts for doubt in part.doubts),
    )
