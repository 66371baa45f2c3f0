"""Predicts the claims of a newly sold unit.

Such a unit is of the latest build, is in no bad batch, and meets the year's average season.
"""

from __future__ import annotations

import math
from dataclasses import dataclass

import numpy as np
from scipy import sparse
from scipy.special import ndtri

from warrantykit.common.arrays import Floats
from warrantykit.field.books.book import Book
from warrantykit.field.books.options import Prior
from warrantykit.field.estimation.hierarchy import Posterior

from .axes import Axes, last_days
from .effects import OF_ONE_MONTH
from .streams import ClaimStreams

RECENT = 92  # the latest days of sales, which set a new unit's mix of groups and covers
AT_ONCE = 4_000_000  # rates that are held in memory at a time, over all the draws
MONTHS = np.arange(0, 12, 2)  # every second month of the year, over which the season is averaged


@dataclass(frozen=True)
class NewUnit:
    """The exposure and the features of a newly sold unit, from which its claims are predicted."""

    mix: Floats  # each group's share of the recent sales
    covered: Floats  # by group, band and stream: the share of the new units that is under cover
    exposure: Floats  # by group, band and stream: the days under cover, times the crude rate
    _design: sparse.csr_array  # with a row for each group, band and month of the year

    @classmethod
    def of(cls, book: Book, axes: Axes, streams: ClaimStreams, factors: Floats) -> NewUnit:
        """Returns a new unit with the mix of groups and covers of the book's recent sales.

        `factors` holds the claims per unit-day if all the effects were 0, by band and stream.
        """
        lots, bands = book.lots, axes.bands
        newest = np.full(axes.groups, lots.issued.max())
        np.minimum.at(newest, lots.group, lots.issued)
        ended = np.zeros((axes.groups, len(bands) + 1))
        is_recent = lots.issued < newest[lots.group] + RECENT
        at = lots.group, bands.at(last_days(lots.cover)) + 1
        np.add.at(ended, at, lots.units * is_recent)
        in_cover = 1 - ended.cumsum(axis=1)[:, :-1] / np.maximum(ended.sum(axis=1), 1e-300)[:, None]
        covered = np.maximum(in_cover[..., None], bands.edges[1:, None] <= streams.last_day)
        sold = np.bincount(
            lots.group, lots.units * (lots.issued < newest.min() + RECENT), len(ended)
        )
        group, band, month = np.indices((axes.groups, len(bands), len(MONTHS))).reshape(3, -1)
        features = axes.features(
            band=band,
            build=axes.builds.ahead,
            period=axes.calendar.ahead,
            month=MONTHS[month],
            group=group,
        )
        exposure = covered * factors * bands.widths[:, None]
        return cls(sold / sold.sum(), covered, exposure, features.matrix())

    def claims(self, values: Floats) -> Floats:
        """Returns a new unit's expected claims by group, band and stream.

        `values` holds the sum of the effects by feature and stream. If it has a last axis of sets,
        so has the result. Adding the amounts' values weights each claim by its relative amount.
        """
        rates = np.exp(self._design @ values.reshape(len(values), -1))
        rates = rates.reshape(*self.exposure.shape[:2], len(MONTHS), *values.shape[1:])
        return rates.mean(axis=2) * self.exposure.reshape(
            *self.exposure.shape, *[1] * (values.ndim - 2)
        )

    def mixed(self, values: Floats) -> Floats:
        """Returns a new unit's claims by band and stream, averaged over the recent mix of
        groups.
        """
        return np.tensordot(self.mix, self.claims(values), 1)

    def with_prior(self, posterior: Posterior, prior: Prior) -> Posterior:
        """Returns the posterior, updated with the user's prior on a new unit's total claims.

        The prior counts as a normal observation of the total's logarithm, with the prior's 95%
        range.
        """
        layout = posterior.layout
        weights = (self.mix[:, None, None] * self.exposure).repeat(len(MONTHS), axis=1)

        def log_totals(x: Floats) -> Floats:
            """Returns the logarithm of a new unit's total claims, for each column of
            coefficients.
            """
            batches = np.array_split(x, -(-x.shape[1] * weights.size // AT_ONCE), axis=1)
            totals = (self.mixed(layout.values(y, OF_ONE_MONTH)).sum(axis=(0, 1)) for y in batches)
            return np.log(np.concatenate([*totals]))

        def gradient(x: Floats) -> Floats:
            """Returns the gradient of that logarithm with respect to the coefficients."""
            rates = np.exp(self._design @ layout.values(x, OF_ONE_MONTH))
            claims = rates * weights.reshape(rates.shape)
            return layout.gradient(self._design.T @ claims / claims.sum(), OF_ONE_MONTH)

        error = math.log(prior.high / prior.low) / (2 * ndtri(0.975))
        return posterior.conditioned_on(log_totals, gradient, math.log(prior.expected), error)
