"""The information matrix of a hierarchical model, factored through its Schur complement.

The streams' coefficients meet only in the shared ones, so the matrix has the shape of an arrow:
blocks on the diagonal, and one full border. The work then grows only in step with the streams.
"""

import numpy as np
from scipy.linalg import lapack

from warrantykit.common.arrays import Floats

from .layout import CoefficientLayout


class Curvature:
    """Solves with the information matrix, whose inverse is the posterior's covariance.

    `by_feature` is the data's information by stream, feature and feature. `precision` is the
    prior's, for each coefficient.
    """

    def __init__(self, layout: CoefficientLayout, by_feature: Floats, precision: Floats) -> None:
        self._layout, self._by_feature = layout, by_feature
        of_shared, of_streams = layout.split(precision)
        crossed = by_feature @ layout.stream_bases
        blocks = layout.stream_bases.mT @ crossed + of_streams * np.eye(of_streams.shape[1])
        self._stream_roots = np.array([_inverse_root(block) for block in blocks])
        self._links = crossed @ self._stream_roots  # by stream, feature and coefficient
        side_by_side = np.concatenate(self._links, axis=1)
        self._left_for_shared = by_feature.sum(axis=0) - side_by_side @ side_by_side.T
        basis = layout.shared_basis
        border = basis.T @ self._left_for_shared @ basis + np.diag(of_shared[:, 0])
        self._shared_root = _inverse_root(border)

    def solve(self, gradient: Floats) -> Floats:
        """Returns the inverse of the information matrix, times a vector."""
        shared, by_stream = self._layout.split(gradient)
        by_stream = self._stream_roots.mT @ by_stream
        shared = shared - self._layout.shared_basis.T @ (self._links @ by_stream).sum(axis=0)
        return self.correlate(np.append(self._shared_root.T @ shared, by_stream))[:, 0]

    def correlate(self, scores: Floats) -> Floats:
        """Returns columns with the posterior's covariance, from columns of independent scores."""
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
        """Returns the information that is left for each further effect, as in Rao's score test.

        Each column is one effect on the features. The answer has a row for each effect, a column
        for each stream that might have it, and a last column for all the streams together.
        """
        left = self._by_feature @ columns - self._links @ (self._links.mT @ columns)
        left = np.vstack([left, [self._left_for_shared @ columns]])
        taken_by_shared = (self._layout.shared_basis @ self._shared_root).T @ left
        return ((columns * left).sum(axis=1) - (taken_by_shared**2).sum(axis=1)).T


def _inverse_root(matrix: Floats) -> Floats:
    """Returns the triangular R for which R R' is the inverse of a positive definite matrix."""
    return lapack.dtrtri(np.linalg.cholesky(matrix).T)[0]
