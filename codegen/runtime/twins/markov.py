"""Builds the matrix of a Kolmogorov system from the flows that generated code lists.

A *flow* moves probability from one state to another. An *earning* adds to a *reward*, such as a
cost, while the system is in some state. The rate of either is a coefficient, times one of the
system's *scales* (such as an entry of an array of rates), times one of a few *factors* that are
functions of time. Factor 0 is the constant 1. Time is cut into *pieces*, within which the
coefficients are constant. This is the twin of drivers/chain.h and drivers/markov.h.
"""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from .lanes import splat
from .work import Buffer, Closure, piece_ends

MOST_DENSE_ENTRIES = 20_000  # up to this size, a dense matrix multiplies faster than a sparse one


@dataclass
class RateMatrix:
    """The flows and earnings of one piece of time, in which each rate is a constant times a factor.

    `matrix() @ outer(factors, probabilities).ravel()` gives the slopes of the probabilities, and
    then the rates at which the rewards are earned. `states`, `factors` and `rewards` are counts.
    Each of the `entries` is a row, a column and a value.
    """

    states: int
    factors: int
    rewards: int
    scales: Buffer
    entries: list[tuple[int, int, float]] = field(default_factory=list)

    def matrix(self) -> Any:
        """Returns the entries as a matrix, sparse if it is large. Repeated entries add up."""
        shape = self.states + self.rewards, self.factors * self.states
        rows, columns, values = np.reshape(self.entries, (-1, 3)).T
        places = rows.astype(int), columns.astype(int)
        if shape[0] * shape[1] > MOST_DENSE_ENTRIES:
            from scipy.sparse import csr_array

            return csr_array((values, places), shape)
        dense = np.zeros(shape)
        np.add.at(dense, places, values)
        return dense


class Flows(NamedTuple):
    """What generated code says of a system's flows.

    `list` takes a time within a piece and a `RateMatrix`, on which it calls `add_flow` and
    `add_earning`. `scales` holds the numbers that those calls refer to by index.
    """

    list: Closure
    scales: Buffer


def flows(
    listing: Closure, inputs: Closure, count: int, suffice: bool, scales: Buffer, *sizes: int
) -> Flows:
    """Returns the description of a system's flows.

    The C driver uses the other arguments to avoid listing the same flows again. A twin lists them
    every time, so it needs only `listing` and `scales`.
    """
    return Flows(listing, scales)


def add_flow(
    chain: RateMatrix, source: int, target: int, copies: bool, factor: int, scale: int, share: float
) -> None:
    """Adds a flow from the state `source` to the state `target` to the matrix `chain`.

    Its rate is `share` times the scale and the factor with the given indices. A target of -1 means
    that the probability leaves the system. A flow that `copies` adds to its target, but takes
    nothing from its source.
    """
    rate = chain.scales[scale] * share
    if share == 0 or rate == 0 or (source == target and not copies):
        return
    if not copies:
        chain.entries.append((source, factor * chain.states + source, -rate))
    if target >= 0:
        chain.entries.append((target, factor * chain.states + source, rate))


def add_earning(
    chain: RateMatrix, source: int, reward: int, factor: int, scale: int, share: float
) -> None:
    """Makes the state `source` earn a reward, at `share` times the given scale and factor."""
    if share != 0 and (rate := chain.scales[scale] * share) != 0:
        chain.entries.append((chain.states + reward, factor * chain.states + source, rate))


def pieces(
    sizes: tuple[int, int, int], flows: Flows, horizon: float, cuts: Buffer
) -> Iterator[tuple[float, float, Any]]:
    """Yields the start, length and matrix of each piece into which `cuts` divide [0, horizon].

    `sizes` holds the numbers of states, factors and rewards.
    """
    for left, right in pairwise(piece_ends(0, horizon, cuts)):
        chain = RateMatrix(*sizes, flows.scales)
        flows.list([splat((left + right) / 2)], chain)
        yield left, right - left, chain.matrix()


def with_jump(flows: Flows, jump: Closure, rate: Buffer) -> Flows:
    """Returns the flows unchanged, ignoring the generated code for one jump of uniformisation.

    The twin multiplies by the rate matrix instead, which cross-checks that code.
    """
    return flows
