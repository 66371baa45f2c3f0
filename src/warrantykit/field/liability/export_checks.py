"""Warns of patterns in the sales and claims that suggest an incomplete or faulty export."""

from collections.abc import Iterator

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.months import day_name, month_name, months_of
from warrantykit.common.wording import counted, figure, money, percent
from warrantykit.field.books.book import Book
from warrantykit.field.tables.words import listed, option

from .axes import Axis
from .model import ClaimsModel

FEW_CLAIMS = 30  # with fewer claims than this, an estimate is rough
MISSED_CLAIMS = 12  # if more claims than this were expected, their absence is not chance
DOMINANT = 0.1  # a single amount above this share of all the money is suspect
SILENT = 10  # a group is suspect if it has this many times fewer claims than expected
OFF_BY = 3  # a month is suspect if its claims differ from those expected by this factor


def signs_of_faulty_exports(model: ClaimsModel) -> Iterator[str]:
    """Yields a warning for each sign that a file is incomplete, or that the terms are wrong."""
    steady = _steady_rates(model)
    yield from _silent_times(model, steady)
    yield from _stale_sales(model.book)
    if model.book.has_one_cover:
        yield from _shorter_cover(model)
    yield from _lower_limit(model.book)
    yield from _dominant_amount(model.book)
    yield from _silent_groups(model, steady)


def _steady_rates(model: ClaimsModel) -> Floats:
    """Returns each cell's daily rate of claims from its age and season alone, for all parts.

    The full model cannot reveal a gap in the file, since its effects of time would fit the gap.
    """
    cells, bands = model.cells, len(model.cells.axes.bands)
    log_season = model.posterior.only(["season"])[cells.axes.rows(Axis.SEASON)].mean(axis=1)
    shape = np.exp(log_season)[cells.month % 12] * model.factors.sum(axis=1)
    claims = np.bincount(cells.band[cells.of_entry], model.book.entries.claims, bands)
    exposure = np.bincount(cells.band, model.seen_exposure * shape, bands)
    return shape * (claims / np.maximum(exposure, 1e-300) * (exposure > 0))[cells.band]


def _silent_times(model: ClaimsModel, steady: Floats) -> Iterator[str]:
    """Yields a warning if the claims end early, start late, have a gap, or have an outlying month.

    `steady` holds each cell's rate from `_steady_rates`. Only the first such sign is reported.
    """
    book, entries, paydays = model.book, model.book.entries, model.delay.paydays
    days = np.unique(entries.booked[entries.claims > 0])
    expected = model.delay.by_payday(model.cells.by_day(steady))[paydays <= 0]
    booking_days = book.closing + paydays[paydays <= 0]
    pause = 1.5 * np.diff(days[-60:]).max(initial=4)  # claims may be booked once a month
    missed = expected[booking_days > days[-1]].sum()
    if missed > MISSED_CLAIMS and book.closing - days[-1] > pause:
        yield (
            f"the last claim is from {day_name(days[-1])}, though about {missed:,.0f} more were "
            "expected by as_of. If the file ends there, the liability is too low, so set "
            f"{option('as_of')} to that date"
        )
    elif (missed := expected[booking_days < days[0] - pause].sum()) > MISSED_CLAIMS:
        yield (
            f"the first claim is from {day_name(days[0])}, though about {missed:,.0f} were "
            "expected before it. If the file starts there, the liability is too low, so add the "
            "earlier claims, or leave out the earlier sales"
        )
    elif gap := _longest_gap(days, booking_days, expected):
        yield (
            f"there is no claim from {month_name(gap[0])} to {month_name(gap[1])}, though at least "
            f"{gap[2]:,.0f} were expected then. If the file has a gap, the liability is too low, "
            "so add the missing claims"
        )
    else:
        first = int(months_of(min(booking_days[0], entries.booked.min())))
        expected_by_month = np.bincount(
            months_of(booking_days) - first, expected, months_of(book.closing) + 1 - first
        )
        observed = np.bincount(
            months_of(entries.booked) - first, entries.claims, len(expected_by_month)
        )
        # The square root stabilises a Poisson count's variance, so these are in standard
        # deviations.
        scores = 2 * (np.sqrt(observed) - np.sqrt(expected_by_month))
        is_outlier = (abs(scores) > 6) & (
            (observed > OFF_BY * expected_by_month) | (expected_by_month > OFF_BY * observed)
        )
        if is_outlier.any():
            at = int((abs(scores) * is_outlier).argmax())
            yield (
                f"{month_name(first + at)} has {counted(int(observed[at]), 'claim')} where about "
                f"{expected_by_month[at]:,.0f} were expected, and the liability treats that as a "
                "real change in the rate. If the file has a gap, add the missing claims; if the "
                "claims belong to a campaign that is over, leave them out"
            )


def _longest_gap(
    days: Indices, booking_days: Indices, expected: Floats
) -> tuple[int, int, float] | None:
    """Returns the first and last month of the worst gap in the claims, and the claims expected.

    The worst gap is the run of months without claims in which the most were expected. The result is
    None if that number is at most `MISSED_CLAIMS`. `days` holds the days that had claims, and
    `expected` holds the claims expected on each of `booking_days`.
    """
    missed = np.diff(np.interp(days, booking_days, np.cumsum(expected)))
    months = months_of(days)
    # Claims may be booked only periodically, so a gap must be well above the usual one.
    usual_gap = np.quantile(np.diff(days), 0.9) if len(days) > 1 else 0
    missed *= (np.diff(months) > 1) & (np.diff(days) > 1.5 * usual_gap)
    if not len(missed) or missed[at := int(missed.argmax())] <= MISSED_CLAIMS:
        return None
    return int(months[at]) + 1, int(months[at + 1]) - 1, float(missed[at])


def _stale_sales(book: Book) -> Iterator[str]:
    """Yields a warning if sales ran at their usual pace, and then stopped well before the close."""
    ages, units = book.lots.issued, book.lots.units
    days_since_sale, days = int(ages.min()), np.unique(ages)[:60]
    final_units, earlier_units = (units[(ages - days_since_sale) // 30 == k].sum() for k in (0, 2))
    if (
        max(20, 3 * np.diff(days).max(initial=0)) < days_since_sale < 200
        and final_units > earlier_units / 2 > 10
        and len(days) > 2
    ):
        yield (
            f"the sales stop abruptly on {day_name(book.closing - days_since_sale)}. Any units "
            "sold since then are not in the liability, so check that the sales reach as_of"
        )


def _shorter_cover(model: ClaimsModel) -> Iterator[str]:
    """Yields a warning if the claims stop abruptly at an age before the end of the stated cover."""
    book, bands = model.book, model.cells.axes.bands
    ages = book.entries.age[book.entries.claims > 0]
    exposure = np.bincount(model.cells.band, model.seen_exposure, len(bands))
    last = int(bands.at(ages.max()))
    first = min(int(bands.at(0.8 * ages.max())), last)
    rate = (ages > bands.edges[first]).sum() / (exposure[first : last + 1].sum() or np.inf)
    if rate * exposure[last + 1 :].sum() > MISSED_CLAIMS and not book.usage_limit:
        yield (
            f"no claim comes after an age of {counted(int(ages.max()), 'day')}, as if the cover "
            f"ends there, but the cover is given as {book.cover:,.0f} days; check its length"
        )


def _lower_limit(book: Book) -> Iterator[str]:
    """Yields a warning if the claims' mileage stops abruptly, below any stated limit on usage.

    The sign is that many claims lie just below the highest mileage.
    """
    if len(mileage := book.entries.mileage[book.entries.mileage > 0]):
        top = np.quantile(mileage, 0.999)
        below, above = ((mileage > share * top).mean() for share in (0.9, 1.03))
        stops = below > max(0.012, 15 / len(mileage)) and above < 3e-4
        if stops and top < 0.9 * (book.usage_limit or np.inf):
            yield (
                f"the claims' mileage stops abruptly at about {figure(float(top), 3)}, as if the "
                f"cover ends there; if so, set {option('usage_limit')} to that mileage"
            )


def _dominant_amount(book: Book) -> Iterator[str]:
    """Yields a warning if one claim or credit holds over 10% of all the money in a large file."""
    entries = book.entries
    sizes = abs(np.nan_to_num(entries.amount))
    if len(sizes) >= 3 * FEW_CLAIMS and sizes.max() > DOMINANT * sizes.sum():
        at = int(sizes.argmax())
        yield (
            f"one amount, {money(float(entries.amount[at]))} on {day_name(entries.booked[at])}, is "
            f"{percent(sizes[at] / sizes.sum(), 2)} of all the money in the claims, and the "
            "liability expects more amounts like it; check that row"
        )


def _silent_groups(model: ClaimsModel, steady: Floats) -> Iterator[str]:
    """Yields a warning for each group with far fewer claims than the fleet's rates would
    give it.
    """
    book, count = model.book, len(model.book.groups)
    expected = np.bincount(model.cells.group, model.seen_exposure * steady, count)
    observed = np.bincount(book.entries.group, book.entries.claims, count)
    for group in np.flatnonzero(
        (expected - SILENT * observed > MISSED_CLAIMS) & (observed < FEW_CLAIMS)
    ):
        yield (
            f"{listed([book.groups[group]])} has {counted(int(observed[group]), 'claim')}, but the "
            f"fleet's rates would give it {expected[group]:,.0f}. The liability assumes that this "
            "group really is that much more reliable, so check that its claims are in the file"
        )
