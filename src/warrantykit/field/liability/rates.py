"""Fit each stream's claims by age: a Weibull process, and a correction where that does not fit."""

from functools import partial

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.errors import NoAnswerError
from warrantykit.generated import claims

from .bands import Bands
from .streams import Streams

MOST_STEPS, LONGEST_STEP, SHORTEST_STEP = 60, 0.5, 1e-4  # the error is about the last one squared
LOG_SHAPES = -3.0, 3.0
NO_CLAIMS = 1e-9  # stands for none, whose logarithm would not be finite
SPAN_ENDS = (0.04, 0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9, 0.96)  # as shares of the ages seen
LEAST_IN_SPAN = 25  # expected claims
MISFIT = 1e-3  # the chance that a true Weibull is corrected
ROUNDS = 4  # between the corrections and the streams' levels


def weibull_claims(bands: Bands, log_shape: Floats) -> Floats:
    """By stream and band, for one unit at a level of 1."""
    start, end = bands.ends
    return claims.claims_of_one_unit(
        log_level=0.0, log_shape=log_shape[:, None], start=start, end=end, threads=1, kept_errors=0
    ).values["value"]


def levels(seen: Floats, expected: Floats) -> Floats:
    """The most likely factor on each row of `expected`."""
    total = expected.sum(axis=1)
    return np.where(total > 0, (seen.sum(axis=1) + NO_CLAIMS) / (total + (total == 0)), NO_CLAIMS)


def fit_shapes(streams: Streams, seen: Floats, exposure: Floats, start: Floats | None) -> Floats:
    """The log of each shape, by Newton's method on all at once, with the levels profiled out."""
    bands = streams.bands
    log_shape = np.zeros(streams.shape.max() + 1) if start is None else start
    likelihood = partial(
        claims.band_likelihood,
        start=bands.ends[0][: bands.seen],
        end=bands.ends[1][: bands.seen],
        claims=seen[:, : bands.seen],
        exposure=exposure[:, : bands.seen],
        threads=1,
        kept_errors=0,
    )
    for _ in range(MOST_STEPS):
        own = log_shape[streams.shape]
        level = levels(seen, exposure * weibull_claims(bands, own))
        terms = likelihood(log_level=np.log(level)[:, None], log_shape=own[:, None]).values
        slope, of_level, mixed, of_shape = (
            terms[name].sum(axis=1)
            for name in ("gradient_1", "hessian_0_0", "hessian_1_0", "hessian_1_1")
        )
        profiled = of_shape - mixed**2 / np.minimum(of_level, -NO_CLAIMS)
        prior = claims.shape_prior(log_shape=log_shape, threads=1).values
        gradient = streams.by_shape(slope) + prior["gradient_0"]
        hessian = np.minimum(streams.by_shape(profiled), 0) + prior["hessian_0_0"]
        step = np.clip(-gradient / hessian, -LONGEST_STEP, LONGEST_STEP)
        log_shape, before = np.clip(log_shape + step, *LOG_SHAPES), log_shape
        if abs(log_shape - before).max() < SHORTEST_STEP:
            return log_shape
    raise NoAnswerError(
        "the claims' ages do not settle a shape; check the dates of sale and repair"
    )


def find_misfits(streams: Streams, seen: Floats, expected: Floats) -> dict[int, Indices]:
    """For each shape whose claims defy the Weibull: the first bands of its spans of age."""
    from scipy.special import chdtrc

    cuts = np.unique([1, *(round(share * streams.bands.seen) for share in SPAN_ENDS)])
    rows = zip(
        streams.by_shape(seen), streams.by_shape(expected), streams.dispersion(), strict=True
    )
    misfits = {}
    for shape, (own, fitted, dispersion) in enumerate(rows):
        so_far, starts = np.append(0, fitted.cumsum()), [0]
        for cut in cuts.tolist():
            if min(so_far[cut] - so_far[starts[-1]], so_far[-1] - so_far[cut]) >= LEAST_IN_SPAN:
                starts.append(cut)
        if len(starts) > 2:
            found, wanted = (np.add.reduceat(x, starts) for x in (own, fitted))
            statistic = ((found - wanted) ** 2 / wanted).sum() / dispersion
            if chdtrc(len(starts) - 2, statistic) < MISFIT:
                misfits[shape] = np.array(starts)
    return misfits


def corrected(
    streams: Streams, misfits: dict[int, Indices], seen: Floats, exposure: Floats, fitted: Floats
) -> Floats:
    """`fitted`, by stream and band, scaled within each span of a misfit to the claims there."""
    fitted = fitted.copy()
    for shape, starts in misfits.items():
        rows = streams.shape == shape
        widths = np.diff(starts, append=fitted.shape[1])
        for _ in range(ROUNDS if rows.sum() > 1 else 1):
            expected = exposure[rows] * fitted[rows]
            in_spans = (np.add.reduceat(x, starts, axis=1).T for x in (seen[rows], expected))
            fitted[rows] *= np.repeat(levels(*in_spans), widths)
            fitted[rows] *= levels(seen[rows], exposure[rows] * fitted[rows])[:, None]
    return fitted
