"""Measure a fix: a part's rate of claims in the builds after a date, over that in those before.

The two are compared at equal ages. Given the n claims of a band of age,

    those on the later builds ~ Binomial(n, ratio E_after / (ratio E_after + E_before))

where E is the exposure, weighed by the model's season, groups and chance of a report by now. The
bounds are those of the likelihood ratio, widened if the months of build scatter beyond chance.
"""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np
from scipy.special import ndtri

from warrantykit.common.arrays import Flags, Floats
from warrantykit.common.checks import Json
from warrantykit.common.months import day_name, months_of

from .changes import SURGE
from .effects import OF_TIME, POSSIBLE_JUMP
from .model import ClaimsModel

LOG_RATIOS = np.linspace(-12, 12, 24_001)  # that are tried
UNKNOWN = "ratio", "lower", "upper", "saved", "saved_lower", "saved_upper"


class Fix(NamedTuple):
    part: int  # its place in the book
    built_from: int  # the first day of the changed builds


def fixes_of(model: ClaimsModel, fixes: Sequence[Fix], level: float) -> list[Json]:
    """Returns a line for each fix. Its figures are None if the claims cannot compare the builds."""
    if not fixes:
        return []
    of_builds = [x.name for x in model.changes if x.kind != SURGE]
    rates = model.rates_without([*OF_TIME, POSSIBLE_JUMP, *of_builds])
    return [_line(model, rates, fix, fixes, level) for fix in fixes]


def _line(model: ClaimsModel, rates: Floats, fix: Fix, fixes: Sequence[Fix], level: float) -> Json:
    cells, entries, stream = model.cells, model.book.entries, model.streams.of_part[fix.part]
    days = [x.built_from for x in fixes if x.part == fix.part]
    before, after = (
        _built_within(model, *span)
        for span in (
            (max((x for x in days if x < fix.built_from), default=None), fix.built_from),
            (fix.built_from, min((x for x in days if x > fix.built_from), default=None)),
        )
    )
    claims = np.bincount(cells.of_entry, entries.claims * (entries.part == fix.part), len(cells))
    exposure = model.seen * rates[:, stream]
    line: Json = {"part": model.book.parts[fix.part], "built_from": day_name(fix.built_from)}
    line |= {"claims_before": int(claims[before].sum()), "claims_after": int(claims[after].sum())}
    (earlier, later), (exposed_earlier, exposed_later) = (
        [np.bincount(cells.band, x * side, len(cells.axes.bands)) for side in (before, after)]
        for x in (claims, exposure)
    )
    is_shared = (exposed_earlier > 0) & (exposed_later > 0)
    if not earlier[is_shared].any():
        return line | dict.fromkeys(UNKNOWN)
    log_odds = LOG_RATIOS[:, None] + np.log(exposed_later[is_shared] / exposed_earlier[is_shared])
    likelihood = log_odds @ later[is_shared]
    likelihood -= np.logaddexp(0, log_odds) @ (earlier + later)[is_shared]
    ratios = np.append(0, np.exp(LOG_RATIOS[1:]))
    ratio = ratios[likelihood.argmax()]
    by_band = (earlier + later) / np.maximum(exposed_earlier + ratio * exposed_later, 1e-300)
    fitted = by_band[cells.band] * exposure * (before + ratio * after)
    scatter = _scatter(*(np.bincount(cells.build, x * (before | after)) for x in (claims, fitted)))
    allowed = max(scatter, model.streams.dispersion[stream]) * ndtri((1 + level) / 2) ** 2 / 2
    lower, upper = ratios[likelihood >= likelihood.max() - allowed][[0, -1]]
    # What the later builds would cost over their whole cover, at the rate of the earlier ones.
    unfixed = (cells.exposure(1.0) * rates[:, stream] * model.mean_amounts[:, stream])[after].sum()
    unfixed *= earlier.sum() / exposed_earlier.sum() * _relative_amount(model, fix.part)
    figures = ratio, lower, upper, *(unfixed * (1 - x) for x in (ratio, upper, lower))
    return line | dict(zip(UNKNOWN, map(float, figures), strict=True))


def _built_within(model: ClaimsModel, first: int | None, stop: int | None) -> Flags:
    """Returns the cells whose whole month of build lies from one day to before another."""
    batch = model.cells.batch
    has_begun = batch > (months_of(first - 1) if first else -1)
    return has_begun & (batch < (months_of(stop) if stop else np.inf))


def _scatter(claims: Floats, fitted: Floats) -> float:
    """Returns Pearson's dispersion of the months of build, which is 1 for Poisson counts."""
    counts = fitted >= 1
    squares = ((claims - fitted)[counts] ** 2 / fitted[counts]).sum()
    return float(squares / (counts.sum() - 2)) if counts.sum() > 3 else 1.0


def _relative_amount(model: ClaimsModel, part: int) -> float:
    """Returns a part's mean amount over that of its stream, which may pool it with others."""
    entries = model.book.entries
    is_part = entries.part == part
    usual = (model.usual_amounts * entries.priced)[is_part].sum()
    return float(np.nansum(entries.amount[is_part]) / usual) if usual > 0 else 1.0
