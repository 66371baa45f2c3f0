"""The simulated distribution of one unit's cost, reweighted to the exact mean if that is known."""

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

COSTLY_UNITS = 10**6  # sampling stops once this many units have had a cost
MOST_STEPS = 5 * 10**7  # or after about this many simulated events
STEPS_AT_ONCE = 2**19
# The numbers of bins for the characteristic function, and for the list of atoms. There are this
# many bins of equal width, and as many again of equal chance.
BINS, FINE_BINS = 256, 4096
REPLICAS = 16  # bootstrap resamples
MOST_STANDARD_ERRORS = 5  # a sample whose mean is further from the exact mean is not reweighted
NEGLIGIBLE_SHARE = 1e-3  # a rarely seen event is ignored if it may add less than this of the mean


class CostFrequencies(NamedTuple):
    """A sample, with an entry for each distinct cost in order, and a last entry for no cost."""

    costs: Floats
    counts: Floats  # the number of units with that cost
    weights: Floats  # the sum of those units' importance weights
    squares: Floats  # the sum of their squared weights

    def mean_and_error(self) -> tuple[float, float]:
        """Returns the sample's weighted mean cost, and its standard error."""
        mean = float(self.weights @ self.costs / self.weights.sum())
        return mean, float(np.sqrt(self.squares @ (self.costs - mean) ** 2) / self.weights.sum())


def start(terms: Terms, seed: int) -> Blocks:
    """Returns a new simulation of the terms, on one thread."""
    return Blocks(terms, rule_to_follow(terms), seed, 1)


def _sample(blocks: Running, quantity: Quantity, offset: float, effort: float) -> CostFrequencies:
    """Simulates sales, and returns how often each value of the quantity less `offset` occurred.

    It stops at `COSTLY_UNITS` units with a cost or at `MOST_STEPS` events, each times `effort`.
    """
    costly_batches, costly, units, no_cost_sums = [], 0, 0, np.zeros(3)
    batch = max(int(effort * STEPS_AT_ONCE / blocks.steps_per_unit), 1)
    while costly < effort * COSTLY_UNITS and units * blocks.steps_per_unit < effort * MOST_STEPS:
        values, weights, _ = blocks.follow(batch, quantity=quantity.key)
        has_cost = abs(values - offset) > 1e-12 * offset
        costly_batches.append((values[has_cost] - offset, weights[has_cost]))
        no_cost = weights[~has_cost]
        no_cost_sums += (
            len(no_cost),
            no_cost.sum(),
            np.einsum("n,n", no_cost, no_cost),
        )
        costly, units = costly + len(costly_batches[-1][0]), units + batch
    values, weights = map(np.concatenate, zip(*costly_batches, strict=True))
    if (weights == 1).all():  # counting is several times quicker than finding each value's index
        costs, counts = np.unique(values, return_counts=True)
        sums = [counts] * 3
    else:
        costs, places = np.unique(values, return_inverse=True)
        sums = [np.bincount(places, weights**k, len(costs)) for k in range(3)]
    return CostFrequencies(np.append(costs, 0.0), *map(np.append, sums, no_cost_sums))


def _bins(sample: CostFrequencies, count: int) -> Indices:
    """Returns the index of the first entry of each bin, for a histogram of the sample's costs.

    The edges are those of `count` bins of equal width, and of `count` bins of equal chance. A cost
    that many units share gets a bin to itself. A sample with few distinct costs is not binned.
    """
    costs, counts = sample.costs[:-1], sample.counts[:-1]
    if len(costs) <= 2 * count:
        return np.arange(len(sample.costs))
    fractions, cumulative_counts = np.linspace(0, 1, count)[:-1], counts.cumsum()
    common = np.flatnonzero(counts > max(cumulative_counts[-1] / count, 1))
    by_width = costs.searchsorted(costs[0] + fractions * (costs[-1] - costs[0]))
    by_chance = cumulative_counts.searchsorted(fractions * cumulative_counts[-1])
    return np.unique(np.concatenate([by_width, by_chance, common, common + 1, [len(costs)]]))


def _merged(costs: Floats, weights: Floats, firsts: Indices) -> tuple[Floats, Floats]:
    """Returns the mean cost and the total weight of each bin, given the bins' first indices.

    A bin that holds a single cost keeps that cost exactly, with no rounding.
    """
    sizes, lowest = np.add.reduceat(weights, firsts), costs[firsts]
    above = costs - np.repeat(lowest, np.diff(firsts, append=len(costs)))
    return lowest + np.add.reduceat(above * weights, firsts) / np.maximum(sizes, 1e-300), sizes


def _with_mean(costs: Floats, chances: Floats, mean: float) -> Floats:
    """Returns the chances reweighted so that the costs have this mean, by exponential tilting.

    Of all distributions with that mean, this is the nearest in Kullback-Leibler divergence. The
    tilt is found by Newton's method.
    """
    for _ in range(30):
        deviations = costs - chances @ costs
        if not (variance := chances @ deviations**2):
            break
        chances = chances * np.exp(np.clip((mean - chances @ costs) / variance * deviations, -2, 2))
        chances /= chances.sum()
    return chances


def solve(
    terms: Terms, mean: float | None, seed: int, effort: float = 1.0, quantity: Quantity = COST
) -> UnitCost:
    """Simulates the terms, and returns the distribution of a quantity less its offset.

    The sample is reweighted to `mean`, unless that is None.
    """
    blocks = start(terms, seed)

    def doubts(units: int, costly: int, sample_mean: float) -> Iterator[str]:
        """Yields a message on any costly events or large amounts that the sample has too few of."""
        if quantity == COST and (
            rare_events := seen_too_little(
                terms, blocks, units, NEGLIGIBLE_SHARE * abs(sample_mean)
            )
        ):
            yield in_words(rare_events, units)
        if quantity == COST and (key := too_heavy(terms, max(costly, COSTLY_UNITS // 10))):
            yield (
                f"{key} has so heavy a tail that {units:,} simulated units miss its largest "
                "amounts; the standard deviation and the highest quantiles are too low, by more "
                "than their stated errors"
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
    """Runs a simulation, and returns the distribution of a quantity less `offset`.

    The sample is reweighted to the exact `mean`, unless that is None or the sample contradicts it.
    An `effort` below 1 gives a smaller sample with no bootstrap replicas, to serve as one part of a
    mixture. `find_doubts` returns warnings, given the number of units, the number of them with a
    cost, and the sample's mean.
    """
    sample = _sample(sales, quantity, offset, effort)
    units, costly = int(sample.counts.sum()), int(sample.counts[:-1].sum())
    if not costly and mean != 0 and effort == 1:
        raise NoAnswerError(
            f"this scenario's risk must be simulated, and none of {units:,} simulated units had a "
            "cost, so its claims are too rare to estimate; docs/explanation/models.md lists the "
            "terms under which rare claims are computed exactly"
        )
    sample_mean, standard_error = sample.mean_and_error()
    doubts, error = list(find_doubts(units, costly, sample_mean)), 1e-13
    if (
        mean is not None
        and costly
        and abs(sample_mean - mean) > MOST_STANDARD_ERRORS * standard_error + 1e-6 * abs(mean)
    ):
        doubts.append(
            f"the simulated mean, {sample_mean:.6g} per unit, is far from the exact mean, "
            f"{mean:.6g}, so the sample lacks some rare outcome and its figures are unreliable"
        )
        error, mean = abs(mean / sample_mean - 1), None
    if costly < effort * FEWEST_COSTLY_UNITS and mean != 0:
        doubts.append(
            f"only {costly:,} of {units:,} simulated units had a cost, which is too few for the "
            "stated errors to be reliable"
        )
    unit = _summarised(sample, mean, seed, REPLICAS * (effort == 1), error)
    return replace(unit, sampled=units, converged=not doubts, doubts=tuple(doubts))


def _summarised(
    sample: CostFrequencies, mean: float | None, seed: int, replicas: int, error: float
) -> UnitCost:
    """Returns a sample as a binned distribution, with `replicas` bootstrap resamples of it.

    The distribution and each resample are reweighted to `mean`, unless that is None.
    """
    firsts = _bins(sample, FINE_BINS if replicas else BINS)
    costs, weights = _merged(sample.costs, sample.weights, firsts)
    counts = np.add.reduceat(sample.counts, firsts)
    is_binned = len(costs) < len(sample.costs)
    coarse = _bins(CostFrequencies(costs, counts, weights, weights), BINS)
    fields: dict[str, Any] = {"method": SIMULATION, "error": error}
    fields["lattice"] = 0.0 if is_binned else lattice_of(costs)
    fields["resolution"] = float(np.ptp(sample.costs[:-1])) / FINE_BINS if is_binned else 0.0

    def unit_cost(weights: Floats, **overrides: Any) -> UnitCost:
        """Returns the distribution that gives the binned costs these weights."""
        chances = weights / weights.sum()
        chances = chances if mean is None else _with_mean(costs, chances, mean)
        merged = (
            _merged(costs, chances, coarse)
            if len(coarse) < len(costs) and not fields["lattice"]
            else None
        )
        return from_atoms(costs, chances, merged, **fields, **overrides)

    draws = np.random.default_rng(seed).multinomial(counts.sum(), counts / counts.sum(), replicas)
    resamples = (
        unit_cost(x * weights / np.maximum(counts, 1), most_frequencies=512) for x in draws
    )
    return replace(unit_cost(weights), replicas=tuple(resamples))
