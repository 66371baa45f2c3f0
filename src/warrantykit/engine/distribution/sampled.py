"""One unit's cost as the simulator finds it, held to the exact mean where a model gives one."""

from collections.abc import Callable, Iterable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.errors import NoAnswerError
from warrantykit.common.keys import SIMULATION
from warrantykit.engine.simulation import rule_to_follow
from warrantykit.engine.simulator.blocks import Blocks
from warrantykit.engine.simulator.rarity import in_words
from warrantykit.engine.simulator.sampling import FEWEST_COSTLY_UNITS, Running, seen_too_little
from warrantykit.engine.terms import Terms

from .quantities import COST, Quantity
from .spreads import too_heavy
from .unit_cost import UnitCost, from_atoms, lattice_of

COSTLY_UNITS = 10**6  # only their costs are kept
MOST_STEPS = 5 * 10**7
STEPS_AT_ONCE = 2**19
# Of equal width, and as many again of equal chance: for the transform, and for a list.
BINS, FINE_BINS = 256, 4096
REPLICAS = 16
CONTRADICTION = 5  # standard errors
MATTERS = 1e-3  # of the mean


class CostFrequencies(NamedTuple):
    """By distinct cost. The last entry is for no cost."""

    costs: Floats
    counts: Floats
    weights: Floats  # their sums
    squares: Floats  # those of the weights' squares

    def mean_and_error(self) -> tuple[float, float]:
        mean = float(self.weights @ self.costs / self.weights.sum())
        return mean, float(np.sqrt(self.squares @ (self.costs - mean) ** 2) / self.weights.sum())


def start(terms: Terms, seed: int) -> Blocks:
    return Blocks(terms, rule_to_follow(terms), seed, 1)


def _sample(blocks: Running, quantity: Quantity, offset: float, effort: float) -> CostFrequencies:
    kept, costly, units, free = [], 0, 0, np.zeros(3)
    batch = max(int(effort * STEPS_AT_ONCE / blocks.steps_per_unit), 1)
    while costly < effort * COSTLY_UNITS and units * blocks.steps_per_unit < effort * MOST_STEPS:
        values, weights, _ = blocks.follow(batch, quantity=quantity.key)
        has_cost = abs(values - offset) > 1e-12 * offset
        kept.append((values[has_cost] - offset, weights[has_cost]))
        rest = weights[~has_cost]
        free += len(rest), rest.sum(), np.einsum("n,n", rest, rest)
        costly, units = costly + len(kept[-1][0]), units + batch
    values, weights = map(np.concatenate, zip(*kept, strict=True))
    if (weights == 1).all():  # counting is several times as quick as finding each one's place
        costs, counts = np.unique(values, return_counts=True)
        sums = [counts] * 3
    else:
        costs, places = np.unique(values, return_inverse=True)
        sums = [np.bincount(places, weights**k, len(costs)) for k in range(3)]
    return CostFrequencies(np.append(costs, 0.0), *map(np.append, sums, free))


def _bins(sample: CostFrequencies, count: int) -> Indices:
    """The first entry of each. A cost that many units have keeps a bin to itself."""
    costs, counts = sample.costs[:-1], sample.counts[:-1]
    if len(costs) <= 2 * count:
        return np.arange(len(sample.costs))
    even, so_far = np.linspace(0, 1, count)[:-1], counts.cumsum()
    common = np.flatnonzero(counts > max(so_far[-1] / count, 1))
    by_width = costs.searchsorted(costs[0] + even * (costs[-1] - costs[0]))
    by_chance = so_far.searchsorted(even * so_far[-1])
    return np.unique(np.concatenate([by_width, by_chance, common, common + 1, [len(costs)]]))


def _merged(costs: Floats, weights: Floats, firsts: Indices) -> tuple[Floats, Floats]:
    """Each bin at its mean. One that holds a single cost keeps it to the last digit."""
    sizes, lowest = np.add.reduceat(weights, firsts), costs[firsts]
    above = costs - np.repeat(lowest, np.diff(firsts, append=len(costs)))
    return lowest + np.add.reduceat(above * weights, firsts) / np.maximum(sizes, 1e-300), sizes


def _with_mean(costs: Floats, chances: Floats, mean: float) -> Floats:
    """The nearest chances that have this mean, by exponential tilting."""
    for _ in range(30):
        apart = costs - chances @ costs
        if not (variance := chances @ apart**2):
            break
        chances = chances * np.exp(np.clip((mean - chances @ costs) / variance * apart, -2, 2))
        chances /= chances.sum()
    return chances


def solve(
    terms: Terms, mean: float | None, seed: int, effort: float = 1.0, quantity: Quantity = COST
) -> UnitCost:
    """Returns the distribution of a quantity under some terms, from their simulator."""
    blocks = start(terms, seed)

    def doubts(units: int, costly: int, seen: float) -> Iterator[str]:
        if quantity == COST and (few := seen_too_little(terms, blocks, units, MATTERS * abs(seen))):
            yield in_words(few, units)
        if quantity == COST and (key := too_heavy(terms, max(costly, COSTLY_UNITS // 10))):
            yield (
                f"{key} has so heavy a tail that {units:,} simulated units lack its largest "
                "amounts; the standard deviation and the far tail are too low, by more than "
                "their errors say"
            )

    return from_sales(blocks, quantity, quantity.offset(terms), mean, seed, effort, doubts)


def from_sales(
    sales: Running,
    quantity: Quantity,
    offset: float,
    mean: float | None,
    seed: int,
    effort: float,
    find_doubts: Callable[[int, int, float], Iterable[str]],
) -> UnitCost:
    """Returns the distribution of a quantity less an offset, held to its mean if that is known.

    With less than full `effort` it is one part of a mixture, and has no replicas. `find_doubts`
    takes the number of units, that of those with a cost, and the sample's mean.
    """
    sample = _sample(sales, quantity, offset, effort)
    units, costly = int(sample.counts.sum()), int(sample.counts[:-1].sum())
    if not costly and mean != 0 and effort == 1:
        raise NoAnswerError(
            f"this scenario's risk must be simulated, and none of {units:,} units had a cost; "
            "docs/models.md lists the terms under which rare claims are computed exactly"
        )
    seen, noise = sample.mean_and_error()
    doubts, error = list(find_doubts(units, costly, seen)), 1e-13
    if mean is not None and costly and abs(seen - mean) > CONTRADICTION * noise + 1e-6 * abs(mean):
        doubts.append(
            f"the simulated mean, {seen:.6g}, is far from the exact {mean:.6g}, so the sample "
            "lacks some rare outcome"
        )
        error, mean = abs(mean / seen - 1), None
    if costly < effort * FEWEST_COSTLY_UNITS and mean != 0:
        doubts.append(f"too few of {units:,} simulated units had a cost to trust the errors")
    found = _summarised(sample, mean, seed, REPLICAS * (effort == 1), error)
    return replace(found, sampled=units, converged=not doubts, doubts=tuple(doubts))


def _summarised(
    sample: CostFrequencies, mean: float | None, seed: int, replicas: int, error: float
) -> UnitCost:
    firsts = _bins(sample, FINE_BINS if replicas else BINS)
    costs, weights = _merged(sample.costs, sample.weights, firsts)
    counts = np.add.reduceat(sample.counts, firsts)
    is_binned = len(costs) < len(sample.costs)
    coarse = _bins(CostFrequencies(costs, counts, weights, weights), BINS)
    known: dict[str, Any] = {"method": SIMULATION, "error": error}
    known["lattice"] = 0.0 if is_binned else lattice_of(costs)
    known["resolution"] = float(np.ptp(sample.costs[:-1])) / FINE_BINS if is_binned else 0.0

    def unit_cost(weights: Floats, **more: Any) -> UnitCost:
        chances = weights / weights.sum()
        chances = chances if mean is None else _with_mean(costs, chances, mean)
        merged = (
            _merged(costs, chances, coarse)
            if len(coarse) < len(costs) and not known["lattice"]
            else None
        )
        return from_atoms(costs, chances, merged, **known, **more)

    draws = np.random.default_rng(seed).multinomial(counts.sum(), counts / counts.sum(), replicas)
    again = (unit_cost(x * weights / np.maximum(counts, 1), most_frequencies=512) for x in draws)
    return replace(unit_cost(weights), replicas=tuple(again))
