"""All that one book's claims tell: the delay, the usage, and each stream's rates and amounts."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from warrantykit.common.arrays import Floats, Indices

from .delay import Delay
from .rates import corrected, find_misfits, fit_shapes, levels, weibull_claims
from .streams import Streams
from .usage import Usage


@dataclass(frozen=True)
class Model:
    delay: Delay
    usage: Usage | None
    log_shapes: Floats
    misfits: dict[int, Indices]  # by shape: see rates.py
    claims: Floats  # by stream and band, for each unit sold, within the limit of usage
    level: Floats  # these two by stream. A Weibull of this level has as many claims in the cover
    amount: Floats


def fit_model(streams: Streams, delay: Delay) -> Model:
    return _fit(streams, np.ones(len(streams.of_entry)), streams.units, delay, None)


def resampled(
    streams: Streams, model: Model, overall: Delay | None, count: int, seed: int
) -> Iterator[Model]:
    """The Bayesian bootstrap over units: each gets a random weight, which all its claims share."""
    generator, units, cells = np.random.default_rng(seed), streams.units, streams.cell_of_unit
    claiming = np.bincount(cells, minlength=units.size)
    silent = np.maximum(units.ravel() - claiming, 0)
    # Where totals are spread over their days, a day may have more claiming units than units.
    scale = units.ravel() / np.maximum(silent + claiming, 1e-300)
    for _ in range(count):
        of_unit = generator.standard_exponential(len(cells))
        if streams.book.has_units:
            drawn = generator.standard_gamma(silent) + np.bincount(cells, of_unit, units.size)
            units = (scale * drawn).reshape(units.shape)
        weights = of_unit[streams.book.entries.unit]
        yield _fit(streams, weights, units, streams.delays.estimate(weights, overall), model)


def mean_amounts(streams: Streams, weights: Floats, power: int = 1) -> Floats:
    """By stream, for a claim with its credits. A stream without amounts gets the mean of all."""
    entries, alike = streams.book.entries, streams.priced_as
    sums, counts = (
        np.bincount(alike, streams.totals(weights * x), len(alike))[alike]
        for x in (np.nan_to_num(entries.amount) ** power, entries.priced)
    )
    overall = np.full(len(sums), sums.sum() / counts.sum())
    return np.maximum(np.divide(sums, counts, out=overall, where=counts > 0), 0)


def _fit(
    streams: Streams, weights: Floats, units: Floats, delay: Delay, near: Model | None
) -> Model:
    bands, readings = streams.bands, streams.readings
    usage, covered = None, np.ones(len(bands.widths))
    if readings:
        usage = readings.estimate(weights, near.usage if near else None)
        covered = usage.still_covered(readings.limit, bands.edges[1:] - bands.widths / 2)
    seen = streams.by_band(weights * streams.book.entries.claims)
    exposure = streams.exposure(delay.reported(bands.days), units) * covered
    log_shapes = fit_shapes(streams, seen, exposure, near.log_shapes if near else None)
    weibull = weibull_claims(bands, log_shapes[streams.shape])
    fitted = weibull * levels(seen, exposure * weibull)[:, None]
    misfits = near.misfits if near else find_misfits(streams, seen, exposure * fitted)
    claims = corrected(streams, misfits, seen, exposure, fitted) * covered
    return Model(
        delay=delay,
        usage=usage,
        log_shapes=log_shapes,
        misfits=misfits,
        claims=claims,
        level=claims.sum(axis=1) / (weibull @ covered),
        amount=mean_amounts(streams, weights),
    )
