"""A Kolmogorov system, as the matrix that its generated description fills in."""

from collections.abc import Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from typing import Any, NamedTuple

import numpy as np

from .lanes import splat
from .work import Buffer, Closure, piece_ends

MOST_DENSE_ENTRIES = 20_000  # below this, a dense product is the quicker


@dataclass
class RateMatrix:
    """One piece of time, in which each rate is a constant times a factor.

    `matrix() @ outer(factors, probabilities).ravel()` gives the slopes of the probabilities, and
    then the rates at which the rewards are earned.
    """

    states: int
    factors: int
    rewards: int
    scales: Buffer
    entries: list[tuple[int, int, float]] = field(default_factory=list)

    def matrix(self) -> Any:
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
    list: Closure
    scales: Buffer


def flows(
    listing: Closure, inputs: Closure, count: int, suffice: bool, scales: Buffer, *sizes: int
) -> Flows:
    """A twin lists the flows every time, so it needs only these two."""
    return Flows(listing, scales)


def add_flow(
    chain: RateMatrix, source: int, target: int, copies: bool, factor: int, scale: int, share: float
) -> None:
    """A target of -1 leaves the system. A flow that `copies` takes nothing from its source."""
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
    if share != 0 and (rate := chain.scales[scale] * share) != 0:
        chain.entries.append((chain.states + reward, factor * chain.states + source, rate))


def pieces(
    sizes: tuple[int, int, int], flows: Flows, horizon: float, cuts: Buffer
) -> Iterator[tuple[float, float, Any]]:
    """The start, the length and the matrix of each piece of time."""
    for left, right in pairwise(piece_ends(0, horizon, cuts)):
        chain = RateMatrix(*sizes, flows.scales)
        flows.list([splat((left + right) / 2)], chain)
        yield left, right - left, chain.matrix()


def with_jump(flows: Flows, jump: Closure, rate: Buffer) -> Flows:
    """Returns the flows as they are. The twin multiplies by a sparse matrix, as a cross-check."""
    return flows
