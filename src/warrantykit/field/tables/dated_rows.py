"""Computes ages from each row's dates of sale and return, as they stood on the date `as_of`.

A row's second date is the date in the column of returns. It is usually a failure, but a column of
statuses may say that the unit was last seen working on that date.
"""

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
    """Each row's ages, in days since its sale, and its status. An age is NaN if its date is
    missing.
    """

    dated: Floats  # the age on the row's second date, which may lie after `as_of`
    present: Floats  # the age on the date `as_of`
    failed: NDArray[np.bool_]  # the unit failed on the second date, which is no later than `as_of`
    running: NDArray[np.bool_]  # the row has no second date, or was last seen working on it


def ages_from_dates(table: DataTable, roles: Roles) -> DatedAges:
    """Returns each row's ages and status from its dates of sale and return.

    Rows that were sold after `as_of` are removed from the table, and a return after `as_of` is no
    failure. If `as_of` is set, the dates of the returns are stored in `table.history`.
    """
    (sold, returned), as_of = read_dates(table, [roles["sold"], roles["returned"]])
    cure = "fill it in, or remove the row"
    table.refuse(np.isnan(sold), roles["sold"], f"must hold a date; {cure}")
    # 1970-01-01 is a placeholder for no date, unless other sales date from before 1980.
    if (is_unset := sold == UNIX_ZERO).any() and not (sold[~is_unset] < UNIX_ZERO + 3652).any():
        table.refuse(
            is_unset & ~is_unset.all(),
            roles["sold"],
            f"stands for no date, since databases write 1970-01-01 for a missing one; {cure}",
        )
    warn_of_later_start(table, roles)
    if (blank := (returned == UNIX_ZERO) & (sold > UNIX_ZERO)).any():
        returned[blank], table.notes["no date"] = np.nan, str(date.fromordinal(UNIX_ZERO))
    table.refuse(
        returned < sold,
        roles["returned"],
        "is a return before its sale; correct the date of return, or the date of sale",
    )
    failed = _failures(table, roles, ~np.isnan(returned))
    if as_of is None:
        if np.isnan(returned).any():
            raise table.error(
                "units without a return are still running, but their ages depend on when the data "
                f"were taken; set {option('as_of')} to that date"
            )
        return DatedAges(returned - sold, np.full(len(table), np.nan), failed, ~failed)
    table.notes["as_of"] = as_of_text = str(date.fromordinal(int(as_of)))
    if (unsold := sold > as_of).any():
        if unsold.all():
            raise table.error(f"every sale is after {as_of_text}; correct {option('as_of')}")
        table.remarks.append(
            f"set aside: {counted(int(unsold.sum()), 'row')} sold after {as_of_text}"
        )
        table.keep(~unsold)
        sold, returned, failed = sold[~unsold], returned[~unsold], failed[~unsold]
    if (is_later := failed & (returned > as_of)).any():
        table.remarks.append(
            f"set aside: the returns after {as_of_text}, in {counted(int(is_later.sum()), 'row')}; "
            "on that date those units were still running"
        )
    failure_rows = np.flatnonzero(failed & ~is_later)
    counts = table.counts(roles["count"], empty=1) if "count" in roles else np.ones(len(sold))
    sales = None
    if not (~failed & (returned < as_of)).any():  # no survivor was last seen before `as_of`
        units = np.bincount((sold - (first := sold.min())).astype(np.intp), counts)
        sales = DatedSales(
            first + np.flatnonzero(units),
            units[units > 0],
            returned[failure_rows] - sold[failure_rows],
        )
    table.history = History(int(as_of), returned[failure_rows], counts[failure_rows], sales)
    returned -= sold
    return DatedAges(returned, np.subtract(as_of, sold, out=sold), failed & ~is_later, ~failed)


def _failures(table: DataTable, roles: Roles, has_date: NDArray[np.bool_]) -> NDArray[np.bool_]:
    """Returns a mask of the rows that are failures. `has_date` marks the rows with a second date.

    Every row with a second date is a failure, unless a column of statuses clearly tells failures
    from survivors. A column that does not is removed from `roles`.
    """
    name, reading, date_column = roles.get("status"), table.reading, roles["returned"]
    is_named = any(x is not None for x in (reading.status, reading.failed, reading.running))
    if name is None:
        if reading.failed is not None or reading.running is not None:
            check_all_failed(table, roles)
        return has_date
    is_status = is_named or (
        has_date.all() if is_headed(name, CENSORING) else holds_statuses(table, name)
    )
    failed = read_statuses(table, name) != RUNNING if is_status else spelt_as_failures(table, name)
    table.refuse(
        failed & ~has_date,
        name,
        f"marks a failure, which disagrees with {date_column!r:.60}: a row with no date there is a "
        f"unit still running. Give the date, or set {option('status')} to none if that unit has "
        "not failed",
    )
    if not is_status or not (is_named or failed.any()):
        del roles["status"], table.notes["status"]
        return has_date
    if (
        (row_count := int(np.count_nonzero(has_date & ~failed)))
        and not is_named
        and not has_date.all()
    ):
        table.cautions.append(
            f"{name!r:.60} says running in {counted(row_count, 'row')} with a date in "
            f"{date_column!r:.60}. Those units are read as last seen working on that date, and not "
            f"as failures. Set {option('status')} to {name!r:.60} to confirm this, or to none if "
            "they failed"
        )
    return failed
