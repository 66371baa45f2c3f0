"""The effects of a hierarchical model, and where their coefficients lie in one long vector.

The model has several streams of counts, such as the claims on each part of a product. A stream's
log rate is built from a value for each feature, such as a band of age or a month of build. An
effect is a random term in those values. It is shared by all the streams, or has separate
coefficients in each stream, or belongs to a single stream.
"""

from collections.abc import Collection, Sequence
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices

# In place of a stream's number: all the streams share the coefficients, or each has a set of them.
SHARED, EACH = -1, -2


class Effect(NamedTuple):
    """A random effect, which adds `basis @ coefficients` to the values of the features.

    The coefficients are independent and normal, with a mean of 0.
    """

    name: str
    basis: Floats  # a row for each feature, and a column for each coefficient
    size: float  # the coefficients' standard deviation; if that is estimated, its typical value
    stream: int = SHARED
    is_estimated: bool = True  # whether the size is estimated from the data


class CoefficientLayout:
    """The positions of all the effects' coefficients in one vector.

    The shared coefficients come first, and then a block of equal length for each stream. In the
    methods, `x` is such a vector, or a matrix with a column for each set of coefficients. `without`
    names effects to leave out.
    """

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
        self.shared_basis, shared_effects = joined(shared, widths[shared].sum())
        bases, stream_effects = zip(*(joined(block, length) for block in blocks), strict=True)
        self.stream_bases = np.array(bases)  # by stream, feature and coefficient
        # The index of each coefficient's effect. A filler coefficient has the index len(effects).
        self.effect_of: Indices = np.concatenate([shared_effects, *stream_effects])

    def __len__(self) -> int:
        return len(self.effect_of)

    def split(self, x: Floats) -> tuple[Floats, Floats]:
        """Returns the shared coefficients and the streams' coefficients in `x`, as two arrays.

        Their shapes are (coefficients, sets) and (streams, coefficients, sets).
        """
        x, shared = x.reshape(len(self), -1), self.shared_basis.shape[1]
        return x[:shared], x[shared:].reshape(len(self.stream_bases), -1, x.shape[1])

    def values(self, x: Floats, without: Collection[str] = ()) -> Floats:
        """Returns the sum of the effects by feature and stream, and by set if `x` has columns."""
        shared, by_stream = self.split((x.T * self._mask(without)).T)
        values = (self.stream_bases @ by_stream + self.shared_basis @ shared).swapaxes(0, 1)
        return np.ascontiguousarray(values if x.ndim > 1 else values[..., 0])

    def gradient(self, slopes: Floats, without: Collection[str] = ()) -> Floats:
        """Returns a function's derivatives in the coefficients, by the chain rule.

        `slopes` holds the function's derivatives in the result of `values`, by feature and stream.
        """
        by_stream = slopes.T[:, None] @ self.stream_bases
        return np.append(slopes.sum(axis=1) @ self.shared_basis, by_stream) * self._mask(without)

    def _mask(self, without: Collection[str]) -> Flags:
        """Returns, for each coefficient, whether it belongs to an effect that is not left out."""
        return np.array([*(x.name not in without for x in self.effects), False])[self.effect_of]

    def totals(self, by_coefficient: Floats) -> Floats:
        """Returns, for each effect, the sum of an array's entries for the effect's coefficients."""
        return np.bincount(self.effect_of, by_coefficient, len(self.effects) + 1)[:-1]
