"""Where the files part ways with the model, as an incomplete or a faulty export would."""

from collections.abc import Iterator

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.months import day_name, month_name, months_of
from warrantykit.common.wording import counted, figure, money, percent
from warrantykit.field.books.book import Book
from warrantykit.field.tables.words import listed, option

from .payments import Basis
from .valuation import Valuation

FEW_CLAIMS = 30
MISSED_CLAIMS = 12  # so many are not absent by chance
DRIFT = 0.05  # in the amounts
DOMINANT = 0.1  # the share of all the money, in one claim
OFF_BY = 3  # times, in the claims of one month


def surprises(valuation: Valuation) -> Iterator[str]:
    yield from _silent_times(valuation)
    yield from _stale_sales(valuation.book)
    if valuation.book.has_one_cover:
        yield from _shorter_cover(valuation)
    yield from _lower_limit(valuation.book)
    yield from _amounts(valuation)
    yield from _silent_groups(valuation)


def _silent_times(valuation: Valuation) -> Iterator[str]:
    """A file of claims that starts late or ends early, or has months that stand out."""
    book, entries = valuation.book, valuation.book.entries
    days = np.unique(entries.booked[entries.claims > 0])
    expected = valuation.whole.payments(Basis()).claims_by_day()[: book.oldest]
    when = book.closing + np.arange(1 - book.oldest, 1)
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
        first = int(months_of(when[0] - 1))
        due = np.bincount(months_of(when) - first, expected)
        seen = np.bincount(months_of(entries.booked) - first, entries.claims, len(due))
        roots = 2 * (np.sqrt(seen) - np.sqrt(due))  # in standard deviations
        odd = (abs(roots) > 6) & ((seen > OFF_BY * due) | (due > OFF_BY * seen))
        if odd.any():
            at = int((abs(roots) * odd).argmax())
            yield (
                f"{month_name(first + at)} has {counted(int(seen[at]), 'claim')} where about "
                f"{due[at]:,.0f} were due, and the liability takes such months to be usual; "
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
    """Sales that ran at their usual pace until they stopped, well before the closing date."""
    ages, units = book.lots.present, book.lots.units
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


def _shorter_cover(valuation: Valuation) -> Iterator[str]:
    """Claims that ran at a fair rate until some age, and then stopped."""
    streams, entries = valuation.whole.streams, valuation.book.entries
    bands, ages = streams.bands, entries.age[entries.claims > 0]
    reported = valuation.whole.model.delay.reported(bands.days)
    exposure = bands.exposure(streams.units.sum(axis=0), reported) * bands.widths
    last = int(bands.of(ages.max()))
    first = min(int(bands.of(0.8 * ages.max())), last)
    rate = (ages > bands.edges[first]).sum() / (exposure[first : last + 1].sum() or np.inf)
    if rate * exposure[last + 1 :].sum() > MISSED_CLAIMS and not valuation.book.usage_limit:
        yield (
            f"no claim comes after an age of {counted(int(ages.max()), 'day')}, as if the cover "
            f"ends there, but it is given as {bands.cover:,.0f}; check its length"
        )


def _lower_limit(book: Book) -> Iterator[str]:
    """Without a limit there, hardly any claim lies just below the highest mileage."""
    if len(mileage := book.entries.mileage[book.entries.mileage > 0]):
        top = np.quantile(mileage, 0.999)
        below, above = ((mileage > share * top).mean() for share in (0.9, 1.03))
        stops = below > max(0.012, 15 / len(mileage)) and above < 3e-4
        if stops and top < 0.9 * (book.usage_limit or np.inf):
            yield (
                f"the claims' mileage stops short at about {figure(float(top), 3)}, as if the "
                f"cover ends there; if so, set {option('usage_limit')} to that"
            )


def _amounts(valuation: Valuation) -> Iterator[str]:
    whole, entries = valuation.whole, valuation.book.entries
    sizes = abs(np.nan_to_num(entries.amount))
    if len(sizes) >= 3 * FEW_CLAIMS and sizes.max() > DOMINANT * sizes.sum():
        at = int(sizes.argmax())
        yield (
            f"one amount, {money(float(entries.amount[at]))} on {day_name(entries.booked[at])}, is "
            f"{percent(sizes[at] / sizes.sum(), 2)} of them all, and the liability expects more "
            "like it; check that row"
        )
        return
    start = np.quantile(entries.booked, 0.75, method="lower")
    recent = (entries.booked >= start) & ~np.isnan(entries.amount)
    usual = (whole.model.amount[whole.streams.of_entry] * entries.claims)[recent]
    change = entries.amount[recent].sum() / usual.sum() - 1 if usual.any() else 0.0
    scatter = np.linalg.norm(entries.amount[recent] - (1 + change) * usual)
    is_clear = abs(change) * usual.sum() > 4 * scatter and recent.sum() >= FEW_CLAIMS
    if abs(change) > DRIFT and is_clear:
        yield (
            f"since {day_name(start)}, amounts are {percent(abs(change), 2)} "
            f"{'above' if change > 0 else 'below'} their parts' means, on which the liability "
            "rests; if prices have changed, restate the older amounts at today's"
        )


def _silent_groups(valuation: Valuation) -> Iterator[str]:
    """A group that is pooled for its few claims, though its units are many."""
    for fit in (x for x in valuation.apart if x.groups[1:]):
        book, expected = fit.streams.book, fit.payments(Basis()).claims_by_lot()
        for group in fit.groups:
            due = expected[book.lots.group == group].sum()
            seen = book.entries.claims[book.entries.group == group].sum()
            if due - 2 * seen > MISSED_CLAIMS:
                yield (
                    f"{listed([book.groups[group]])} has {counted(int(seen), 'claim')}, too few to "
                    f"fit apart, but the rates that it shares would give {due:,.0f}; check that "
                    "its claims are in the file, or close it on its own"
                )
