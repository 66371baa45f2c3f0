"""Measures a design fix, by the ratio of a part's rate of claims in later and earlier builds.

The builds are compared at equal ages, by conditional likelihood. Given the n claims in a band of
age,

    the claims on the later builds ~ Binomial(n, ratio E_after / (ratio E_after + E_before))

where E is the exposure, weighted by the model's season, groups and chance of a report by now. The
bounds are likelihood-ratio bounds, widened if the months of build are overdispersed.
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

LOG_RATIOS = np.linspace(-12, 12, 24_001)  # the grid on which the likelihood is evaluated
FIGURE_KEYS = "ratio", "lower", "upper", "saved", "saved_lower", "saved_upper"


class Fix(NamedTuple):
    """A declared change in the design of one part, from some date of build on."""

    part: int  # the index among the book's parts
    built_from: int  # the first day of the changed builds


def fixes_of(model: ClaimsModel, fixes: Sequence[Fix], level: float) -> list[Json]:
    """Returns, for each fix, the ratio of the rates and the money saved, with bounds at `level`.

    These figures are None if no earlier build has had a claim at an age that a later build reached.
    """
    if not fixes:
        return []
    build_changes = [x.name for x in model.changes if x.kind != SURGE]
    rates = model.rates_without([*OF_TIME, POSSIBLE_JUMP, *build_changes])
    return [_line(model, rates, fix, fixes, level) for fix in fixes]


def _line(model: ClaimsModel, rates: Floats, fix: Fix, fixes: Sequence[Fix], level: float) -> Json:
    """Returns the claims before and after one fix, the ratio of the rates, and the money saved.

    `rates` holds the rates by cell and stream, without the effects of build or calendar drift. The
    comparison reaches only as far as the same part's previous and next fix in `fixes`.
    """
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
    exposure = model.seen_exposure * rates[:, stream]
    line: Json = {"part": model.book.parts[fix.part], "built_from": day_name(fix.built_from)}
    line |= {"claims_before": int(claims[before].sum()), "claims_after": int(claims[after].sum())}
    (earlier, later), (exposed_earlier, exposed_later) = (
        [np.bincount(cells.band, x * side, len(cells.axes.bands)) for side in (before, after)]
        for x in (claims, exposure)
    )
    is_compared = (exposed_earlier > 0) & (exposed_later > 0)
    if not earlier[is_compared].any():
        return line | dict.fromkeys(FIGURE_KEYS)
    log_odds = LOG_RATIOS[:, None] + np.log(
        exposed_later[is_compared] / exposed_earlier[is_compared]
    )
    likelihood = log_odds @ later[is_compared]
    likelihood -= np.logaddexp(0, log_odds) @ (earlier + later)[is_compared]
    ratios = np.append(0, np.exp(LOG_RATIOS[1:]))
    ratio = ratios[likelihood.argmax()]
    by_band = (earlier + later) / np.maximum(exposed_earlier + ratio * exposed_later, 1e-300)
    fitted = by_band[cells.band] * exposure * (before + ratio * after)
    scatter = _scatter(*(np.bincount(cells.build, x * (before | after)) for x in (claims, fitted)))
    allowed_drop = max(scatter, model.streams.dispersion[stream]) * ndtri((1 + level) / 2) ** 2 / 2
    lower, upper = ratios[likelihood >= likelihood.max() - allowed_drop][[0, -1]]
    # What the later builds would cost over their whole cover, at the rate of the earlier ones.
    unfixed = (cells.exposure(1.0) * rates[:, stream] * model.mean_amounts[:, stream])[after].sum()
    unfixed *= earlier.sum() / exposed_earlier.sum() * _relative_amount(model, fix.part)
    figures = ratio, lower, upper, *(unfixed * (1 - x) for x in (ratio, upper, lower))
    return line | dict(zip(FIGURE_KEYS, map(float, figures), strict=True))


def _built_within(model: ClaimsModel, first: int | None, stop: int | None) -> Flags:
    """Returns a mask of the cells whose whole month of build lies in a range of days.

    The range runs from the day `first` to just before the day `stop`. None leaves that end open.
    """
    batch = model.cells.batch
    has_begun = batch > (months_of(first - 1) if first else -1)
    return has_begun & (batch < (months_of(stop) if stop else np.inf))


def _scatter(claims: Floats, fitted: Floats) -> float:
    """Returns Pearson's estimate of dispersion for the claims by month of build.

    It is about 1 for Poisson counts, and is taken as 1 if there are too few months to tell.
    """
    is_counted = fitted >= 1
    squares = ((claims - fitted)[is_counted] ** 2 / fitted[is_counted]).sum()
    return float(squares / (is_counted.sum() - 2)) if is_counted.sum() > 3 else 1.0


def _relative_amount(model: ClaimsModel, part: int) -> float:
    """Returns a part's mean amount over its stream's mean amount, as a stream may pool parts."""
    entries = model.book.entries
    is_part = entries.part == part
    modelled = (model.usual_amounts * entries.priced)[is_part].sum()
    return float(np.nansum(entries.amount[is_part]) / modelled) if modelled > 0 else 1.0
