"""The effects of a hierarchical model, and where their coefficients lie in one long vector.

The model has several streams of counts, such as the parts of a product. An effect is shared by
all the streams, or differs between them, or belongs to a single one.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices

SHARED, EACH = -1, -2  # in place of the number of a stream


class Effect(NamedTuple):
    """Adds `basis @ coefficients` to the features. The coefficients are normal around 0."""

    name: str
    basis: Floats  # by feature and coefficient
    size: float  # the coefficients' standard deviation, or the usual one if it is estimated
    stream: int = SHARED
    is_estimated: bool = True


class CoefficientLayout:
    """The shared coefficients come first, and then a block of equal length for each stream."""

    def __init__(self, effects: Sequence[Effect], streams: int) -> None:
        self.effects = effects
        features = len(effects[0].basis)
        widths = np.array([effect.basis.shape[1] for effect in effects])
        owners = np.array([effect.stream for effect in effects])
        blocks = [np.flatnonzero(np.isin(owners, (EACH, stream))) for stream in range(streams)]
        length = max(widths[block].sum() for block in blocks)

        def joined(block: Indices, length: int) -> tuple[Floats, Indices]:
            # A short block is filled up with coefficients that belong to no effect.
            spare = length - widths[block].sum()
            bases = [*(effects[k].basis for k in block), np.zeros((features, spare))]
            return np.hstack(bases), np.repeat([*block, len(effects)], [*widths[block], spare])

        shared = np.flatnonzero(owners == SHARED)
        self.shared_basis, of_shared = joined(shared, widths[shared].sum())
        bases, of_streams = zip(*(joined(block, length) for block in blocks), strict=True)
        self.stream_bases = np.array(bases)  # by stream, feature and coefficient
        self.effect_of: Indices = np.concatenate([of_shared, *of_streams])

    def __len__(self) -> int:
        return len(self.effect_of)

    def split(self, x: Floats) -> tuple[Floats, Floats]:
        """Returns the shared coefficients by coefficient and set, and the others by stream too."""
        x, shared = x.reshape(len(self), -1), self.shared_basis.shape[1]
        return x[:shared], x[shared:].reshape(len(self.stream_bases), -1, x.shape[1])

    def values(self, x: Floats, without: Collection[str] = ()) -> Floats:
        """Returns the sum of the effects by feature and stream, and by set if `x` has columns."""
        shared, by_stream = self.split((x.T * self._kept(without)).T)
        values = (self.stream_bases @ by_stream + self.shared_basis @ shared).swapaxes(0, 1)
        return np.ascontiguousarray(values if x.ndim > 1 else values[..., 0])

    def gradient(self, slopes: Floats, without: Collection[str] = ()) -> Floats:
        """Returns the derivatives by coefficient, from those by feature and stream."""
        by_stream = slopes.T[:, None] @ self.stream_bases
        return np.append(slopes.sum(axis=1) @ self.shared_basis, by_stream) * self._kept(without)

    def _kept(self, without: Collection[str]) -> Flags:
        return np.array([*(x.name not in without for x in self.effects), False])[self.effect_of]

    def totals(self, of_coefficients: Floats) -> Floats:
        """Returns the sum over each effect's coefficients."""
        return np.bincount(self.effect_of, of_coefficients, len(self.effects) + 1)[:-1]
