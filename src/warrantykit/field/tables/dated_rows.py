"""Ages from each row's dates of sale and return, as they stood on the date `as_of`."""

from datetime import date
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Floats
from warrantykit.common.wording import counted

from .dates import UNIX_ZERO, read_dates
from .headers import CENSORING, is_headed
from .records import DatedSales, History
from .roles import Roles
from .statuses import RUNNING, check_all_failed, holds_statuses, read_statuses, spelt_as_failures
from .table import DataTable
from .unread import warn_of_later_start
from .words import option


class DatedAges(NamedTuple):
    """In days since each row's sale; NaN where there is no such date."""

    dated: Floats  # on the row's second date, which may lie after `as_of`
    present: Floats  # on the date `as_of`
    failed: NDArray[np.bool_]  # on that second date, and no later than `as_of`
    running: NDArray[np.bool_]  # the row has no second date, or was last seen working on it


def ages_from_dates(table: DataTable, roles: Roles) -> DatedAges:
    """Rows that were sold after `as_of` leave the table."""
    (sold, returned), as_of = read_dates(table, [roles["sold"], roles["returned"]])
    cure = "fill it in, or remove the row"
    table.refuse(np.isnan(sold), roles["sold"], f"must hold a date; {cure}")
    if (unset := sold == UNIX_ZERO).any() and not (sold[~unset] < UNIX_ZERO + 3652).any():
        table.refuse(unset & ~unset.all(), roles["sold"], f"stands for no date; {cure}")
    warn_of_later_start(table, roles)
    if (blank := (returned == UNIX_ZERO) & (sold > UNIX_ZERO)).any():
        returned[blank], table.notes["no date"] = np.nan, str(date.fromordinal(UNIX_ZERO))
    table.refuse(returned < sold, roles["returned"], "is a return before its sale; correct a date")
    failed = _failures(table, roles, ~np.isnan(returned))
    if as_of is None:
        if np.isnan(returned).any():
            raise table.error(
                "units without a return are still running, but their ages depend on when the data "
                f"were taken; set {option('as_of')} to that date"
            )
        return DatedAges(returned - sold, np.full(len(table), np.nan), failed, ~failed)
    table.notes["as_of"] = closing = str(date.fromordinal(int(as_of)))
    if (unsold := sold > as_of).any():
        if unsold.all():
            raise table.error(f"every sale is after {closing}; correct {option('as_of')}")
        table.remarks.append(f"set aside: {counted(int(unsold.sum()), 'row')} sold after {closing}")
        table.keep(~unsold)
        sold, returned, failed = sold[~unsold], returned[~unsold], failed[~unsold]
    if (later := failed & (returned > as_of)).any():
        table.remarks.append(
            f"set aside: the returns after {closing}, in {counted(int(later.sum()), 'row')}; "
            "on that date those units were still running"
        )
    came = np.flatnonzero(failed & ~later)
    counts = table.counts(roles["count"], empty=1) if "count" in roles else np.ones(len(sold))
    sales = None
    if not (~failed & (returned < as_of)).any():  # no survivor was last seen before `as_of`
        units = np.bincount((sold - (first := sold.min())).astype(np.intp), counts)
        sales = DatedSales(
            first + np.flatnonzero(units), units[units > 0], returned[came] - sold[came]
        )
    table.history = History(int(as_of), returned[came], counts[came], sales)
    returned -= sold
    return DatedAges(returned, np.subtract(as_of, sold, out=sold), failed & ~later, ~failed)


def _failures(table: DataTable, roles: Roles, dated: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """The dates settle the status, unless a column clearly tells failures from survivors."""
    name, reading, dates = roles.get("status"), table.reading, roles["returned"]
    is_named = any(x is not None for x in (reading.status, reading.failed, reading.running))
    if name is None:
        if reading.failed is not None or reading.running is not None:
            check_all_failed(table, roles)
        return dated
    is_status = is_named or (
        dated.all() if is_headed(name, CENSORING) else holds_statuses(table, name)
    )
    failed = read_statuses(table, name) != RUNNING if is_status else spelt_as_failures(table, name)
    table.refuse(
        failed & ~dated,
        name,
        f"disagrees with {dates!r:.60}, which is empty only for a unit still running; give the "
        f"date, or set {option('status')} to none if that unit has not failed",
    )
    if not is_status or not (is_named or failed.any()):
        del roles["status"], table.notes["status"]
        return dated
    if (rows := int(np.count_nonzero(dated & ~failed))) and not is_named and not dated.all():
        table.cautions.append(
            f"{name!r:.60} says running in {counted(rows, 'row')} with a date in {dates!r:.60}, "
            f"read as last seen working then; set {option('status')} to that column to confirm "
            "it, or to none if they failed"
        )
    return failed
