"""One unit's cost as the simulator finds it, held to the exact mean where a model gives one."""

from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.keys import SIMULATION
from warrantykit.engine.simulation import rule_to_follow
from warrantykit.engine.simulator.blocks import Blocks
from warrantykit.engine.simulator.sampling import FEWEST_COSTLY_UNITS
from warrantykit.engine.terms import Terms

from .unit_cost import UnitCost, from_atoms, lattice_of

COSTLY_UNITS = 10**6  # only their costs are kept
MOST_STEPS = 5 * 10**7
STEPS_AT_ONCE = 2**19
BINS = 256  # of equal width, and as many again of equal chance
REPLICAS = 16


def start(terms: Terms, seed: int) -> Blocks:
    return Blocks(terms, rule_to_follow(terms), seed, 1)


def _sample(terms: Terms, seed: int, effort: float) -> tuple[Floats, int]:
    """The costs that are not zero, and the number of units."""
    blocks, kept, costly, units = start(terms, seed), [], 0, 0
    batch = max(int(effort * STEPS_AT_ONCE / blocks.steps_per_unit), 1)
    while costly < effort * COSTLY_UNITS and units * blocks.steps_per_unit < effort * MOST_STEPS:
        costs, _ = blocks.follow(batch)
        kept.append(costs[costs != 0])
        costly, units = costly + len(kept[-1]), units + batch
    return np.concatenate(kept), units


def _summarise(sample: Floats) -> tuple[Floats, Floats, bool]:
    """Costs, their counts, and whether each is the mean of a bin, as they are if there are many."""
    costs, counts = np.unique(sample, return_counts=True)
    if len(costs) <= 2 * BINS:
        return costs, counts, False
    even = np.linspace(0, 1, BINS)
    edges = np.union1d(np.quantile(sample, even), costs[0] + even * (costs[-1] - costs[0]))
    firsts = np.unique(np.searchsorted(costs, edges[edges <= costs[-1]]))
    sizes = np.add.reduceat(counts, firsts)
    return np.add.reduceat(costs * counts, firsts) / sizes, sizes, True


def _with_mean(costs: Floats, chances: Floats, mean: float) -> Floats:
    """The nearest chances that have this mean, by exponential tilting."""
    for _ in range(30):
        apart = costs - chances @ costs
        if not (variance := chances @ apart**2):
            break
        chances = chances * np.exp(np.clip((mean - chances @ costs) / variance * apart, -2, 2))
        chances /= chances.sum()
    return chances


def solve(terms: Terms, mean: float | None, seed: int, effort: float = 1.0) -> UnitCost:
    """With less than full `effort` it is one part of a mixture, and has no replicas."""
    sample, units = _sample(terms, seed, effort)
    if not len(sample) and mean != 0 and effort == 1:
        raise NoAnswerError(
            f"this scenario's risk must be simulated, and none of {units:,} units had a cost; "
            "docs/models.md lists the terms under which rare claims are computed exactly"
        )
    costs, counts, binned = _summarise(sample)
    lattice = 0.0 if binned else lattice_of(costs)
    costs, counts = np.append(costs, 0.0), np.append(counts, units - len(sample))

    def unit_cost(counts: Floats, **known: Any) -> UnitCost:
        chances = counts / units if mean is None else _with_mean(costs, counts / units, mean)
        return from_atoms(costs, chances, method=SIMULATION, lattice=lattice, error=1e-13, **known)

    draws = np.random.default_rng(seed).multinomial(units, counts / units, REPLICAS * (effort == 1))
    return replace(
        unit_cost(counts),
        replicas=tuple(unit_cost(drawn, most_frequencies=512) for drawn in draws),
        sampled=units,
        converged=len(sample) >= effort * FEWEST_COSTLY_UNITS or mean == 0,
    )
