"""Where the files part ways with the model, as an incomplete or a faulty export would."""

from collections.abc import Iterator

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.months import day_name, month_name, months_of
from warrantykit.common.wording import counted, figure, money, percent
from warrantykit.field.books.book import Book
from warrantykit.field.tables.words import listed, option

from .axes import Axis
from .model import ClaimsModel

FEW_CLAIMS = 30
MISSED_CLAIMS = 12  # so many are not absent by chance
DOMINANT = 0.1  # the share of all the money, in one claim
SILENT = 10  # times fewer claims in a group than the fleet has
OFF_BY = 3  # times, in the claims of one month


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
    """Returns each cell's rate from its age and season alone. The model would follow a gap."""
    cells, bands = model.cells, len(model.cells.axes.bands)
    of_season = model.posterior.only(["season"])[cells.axes.rows(Axis.SEASON)].mean(axis=1)
    shape = np.exp(of_season)[cells.month % 12] * model.factors.sum(axis=1)
    claims = np.bincount(cells.band[cells.of_entry], model.book.entries.claims, bands)
    exposure = np.bincount(cells.band, model.seen * shape, bands)
    return shape * (claims / np.maximum(exposure, 1e-300) * (exposure > 0))[cells.band]


def _silent_times(model: ClaimsModel, steady: Floats) -> Iterator[str]:
    """Yields a warning if the claims start late or end early, or have months that stand out."""
    book, entries, paydays = model.book, model.book.entries, model.delay.paydays
    days = np.unique(entries.booked[entries.claims > 0])
    expected = model.delay.by_payday(model.cells.by_day(steady))[paydays <= 0]
    when = book.closing + paydays[paydays <= 0]
    pause = 1.5 * np.diff(days[-60:]).max(initial=4)  # claims may be booked once a month
    missed = expected[when > days[-1]].sum()
    if missed > MISSED_CLAIMS and book.closing - days[-1] > pause:
        yield (
            f"the last claim is from {day_name(days[-1])}, though about {missed:,.0f} more were "
            "due by as_of; if the file ends there, the liability is too low, so set "
            f"{option('as_of')} to that date"
        )
    elif (missed := expected[when < days[0] - pause].sum()) > MISSED_CLAIMS:
        yield (
            f"the first claim is from {day_name(days[0])}, though about {missed:,.0f} were due "
            "before it; if the file starts there, the liability is too low, so add the earlier "
            "claims, or leave out the earlier sales"
        )
    elif gap := _longest_gap(days, when, expected):
        yield (
            f"there is no claim from {month_name(gap[0])} to {month_name(gap[1])}, though at least "
            f"{gap[2]:,.0f} were due then; if the file has a gap, the liability is too low, so add "
            "the missing claims"
        )
    else:
        first = int(months_of(min(when[0], entries.booked.min())))
        due = np.bincount(months_of(when) - first, expected, months_of(book.closing) + 1 - first)
        seen = np.bincount(months_of(entries.booked) - first, entries.claims, len(due))
        roots = 2 * (np.sqrt(seen) - np.sqrt(due))  # in standard deviations
        odd = (abs(roots) > 6) & ((seen > OFF_BY * due) | (due > OFF_BY * seen))
        if odd.any():
            at = int((abs(roots) * odd).argmax())
            yield (
                f"{month_name(first + at)} has {counted(int(seen[at]), 'claim')} where about "
                f"{due[at]:,.0f} were due, and the liability takes that for a real change; "
                "fill any gap in the file, and leave out a campaign that is over"
            )


def _longest_gap(days: Indices, when: Indices, expected: Floats) -> tuple[int, int, float] | None:
    """Returns the first and last of some empty months, and the claims that were due in the gap."""
    due = np.diff(np.interp(days, when, np.cumsum(expected)))
    months = months_of(days)
    usual = np.quantile(np.diff(days), 0.9) if len(days) > 1 else 0  # claims may be booked in lots
    due *= (np.diff(months) > 1) & (np.diff(days) > 1.5 * usual)
    if not len(due) or due[at := int(due.argmax())] <= MISSED_CLAIMS:
        return None
    return int(months[at]) + 1, int(months[at + 1]) - 1, float(due[at])


def _stale_sales(book: Book) -> Iterator[str]:
    """Yields a warning if sales ran at their usual pace, and stopped well before the close."""
    ages, units = book.lots.issued, book.lots.units
    since, days = int(ages.min()), np.unique(ages)[:60]
    last, before = (units[(ages - since) // 30 == k].sum() for k in (0, 2))
    if (
        max(20, 3 * np.diff(days).max(initial=0)) < since < 200
        and last > before / 2 > 10
        and len(days) > 2
    ):
        yield (
            f"the sales stop short on {day_name(book.closing - since)}; any units sold since "
            "then are not in the liability, so check that the sales reach as_of"
        )


def _shorter_cover(model: ClaimsModel) -> Iterator[str]:
    """Yields a warning if claims ran at a fair rate until some age, and then stopped."""
    book, bands = model.book, model.cells.axes.bands
    ages = book.entries.age[book.entries.claims > 0]
    exposure = np.bincount(model.cells.band, model.seen, len(bands))
    last = int(bands.at(ages.max()))
    first = min(int(bands.at(0.8 * ages.max())), last)
    rate = (ages > bands.edges[first]).sum() / (exposure[first : last + 1].sum() or np.inf)
    if rate * exposure[last + 1 :].sum() > MISSED_CLAIMS and not book.usage_limit:
        yield (
            f"no claim comes after an age of {counted(int(ages.max()), 'day')}, as if the cover "
            f"ends there, but it is given as {book.cover:,.0f}; check its length"
        )


def _lower_limit(book: Book) -> Iterator[str]:
    """Yields a warning if many claims lie just below the highest mileage, as under a limit."""
    if len(mileage := book.entries.mileage[book.entries.mileage > 0]):
        top = np.quantile(mileage, 0.999)
        below, above = ((mileage > share * top).mean() for share in (0.9, 1.03))
        stops = below > max(0.012, 15 / len(mileage)) and above < 3e-4
        if stops and top < 0.9 * (book.usage_limit or np.inf):
            yield (
                f"the claims' mileage stops short at about {figure(float(top), 3)}, as if the "
                f"cover ends there; if so, set {option('usage_limit')} to that"
            )


def _dominant_amount(book: Book) -> Iterator[str]:
    entries = book.entries
    sizes = abs(np.nan_to_num(entries.amount))
    if len(sizes) >= 3 * FEW_CLAIMS and sizes.max() > DOMINANT * sizes.sum():
        at = int(sizes.argmax())
        yield (
            f"one amount, {money(float(entries.amount[at]))} on {day_name(entries.booked[at])}, is "
            f"{percent(sizes[at] / sizes.sum(), 2)} of them all, and the liability expects more "
            "like it; check that row"
        )


def _silent_groups(model: ClaimsModel, steady: Floats) -> Iterator[str]:
    """Yields a warning for each group that has hardly any claims, though its units are many."""
    book, count = model.book, len(model.book.groups)
    due = np.bincount(model.cells.group, model.seen * steady, count)
    seen = np.bincount(book.entries.group, book.entries.claims, count)
    for group in np.flatnonzero((due - SILENT * seen > MISSED_CLAIMS) & (seen < FEW_CLAIMS)):
        yield (
            f"{listed([book.groups[group]])} has {counted(int(seen[group]), 'claim')}, but the "
            f"fleet's rates would give it {due[group]:,.0f}; the liability takes it to be that "
            "much better, so check that its claims are in the file"
        )
