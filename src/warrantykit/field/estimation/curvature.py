"""The information matrix of a hierarchical model, factored through its Schur complement.

The coefficients of different streams interact only through the shared coefficients. So the matrix
is a block arrowhead: blocks on the diagonal, and one full border. The work of factoring it then
grows only linearly with the number of streams.
"""

import numpy as np
from scipy.linalg import lapack

from warrantykit.common.arrays import Floats

from .layout import CoefficientLayout


class Curvature:
    """The factored information matrix of the coefficients, whose inverse is their covariance.

    `by_feature` is the data's information, with the shape (streams, features, features).
    `precision` holds the prior's inverse variance for each coefficient.
    """

    def __init__(self, layout: CoefficientLayout, by_feature: Floats, precision: Floats) -> None:
        self._layout, self._by_feature = layout, by_feature
        shared_prior, stream_prior = layout.split(precision)
        crossed = by_feature @ layout.stream_bases
        blocks = layout.stream_bases.mT @ crossed + stream_prior * np.eye(stream_prior.shape[1])
        self._stream_roots = np.array([_inverse_root(block) for block in blocks])
        self._links = crossed @ self._stream_roots  # by stream, feature and coefficient
        side_by_side = np.concatenate(self._links, axis=1)
        self._left_for_shared = by_feature.sum(axis=0) - side_by_side @ side_by_side.T
        basis = layout.shared_basis
        border = basis.T @ self._left_for_shared @ basis + np.diag(shared_prior[:, 0])
        self._shared_root = _inverse_root(border)

    def solve(self, gradient: Floats) -> Floats:
        """Returns the inverse of the information matrix, times a vector."""
        shared, by_stream = self._layout.split(gradient)
        by_stream = self._stream_roots.mT @ by_stream
        shared = shared - self._layout.shared_basis.T @ (self._links @ by_stream).sum(axis=0)
        return self.correlate(np.append(self._shared_root.T @ shared, by_stream))[:, 0]

    def correlate(self, scores: Floats) -> Floats:
        """Returns random columns with the posterior's covariance.

        `scores` holds columns of uncorrelated random numbers with a variance of 1.
        """
        shared, by_stream = self._layout.split(scores)
        shared = self._shared_root @ shared
        pull = self._links.mT @ (self._layout.shared_basis @ shared)
        return np.vstack([shared, *(self._stream_roots @ (by_stream - pull))])

    def variances(self) -> Floats:
        """Returns the posterior variance of each coefficient."""
        by_feature = self._layout.shared_basis @ self._shared_root
        through_shared = self._stream_roots @ self._links.mT @ by_feature
        by_stream = (self._stream_roots**2).sum(axis=2) + (through_shared**2).sum(axis=2)
        return np.append((self._shared_root**2).sum(axis=1), by_stream)

    def information_on(self, columns: Floats) -> Floats:
        """Returns the information on effects that might be added, for Rao's score test.

        Each of the `columns` is the basis of one such effect, with an entry for each feature. What
        the model's present effects can explain is taken off. The result has a row for each effect,
        a column for each stream that might have it, and a last column for all the streams together.
        """
        remaining = self._by_feature @ columns - self._links @ (self._links.mT @ columns)
        remaining = np.vstack([remaining, [self._left_for_shared @ columns]])
        explained_by_shared = (self._layout.shared_basis @ self._shared_root).T @ remaining
        return ((columns * remaining).sum(axis=1) - (explained_by_shared**2).sum(axis=1)).T


def _inverse_root(matrix: Floats) -> Floats:
    """Returns the triangular R for which R R' is the inverse of a positive definite matrix."""
    return lapack.dtrtri(np.linalg.cholesky(matrix).T)[0]
