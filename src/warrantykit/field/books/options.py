"""The options for reading a table of sales and a table of claims."""

from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

from warrantykit.common import checks
from warrantykit.common.errors import InputError
from warrantykit.common.times import DAYS, in_unit
from warrantykit.field.tables.dates import date_orders, read_day
from warrantykit.field.tables.records import Reading
from warrantykit.field.tables.table import Table

MOST_YEARS_OF_COVER = 30
_HELP = {item.name: item.metadata["help"] for item in fields(Reading)}


def _option(text: str) -> Any:
    return field(default=None, metadata={"help": text})


@dataclass(frozen=True, kw_only=True)
class Exports:
    """The first ten each name a column, or "none". Most files need none of them."""

    serial: str | None = _option("The column of serial numbers; A,B if the tables differ.")
    sold: str | None = _option("The column of dates or periods of sale; A,B if the tables differ.")
    built: str | None = _option("The column of build dates, in the sales.")
    count: str | None = _option("The column of units sold, where the sales are totals.")
    claim: str | None = _option("The column of claim numbers.")
    repaired: str | None = _option("The column of dates of repair.")
    reported: str | None = _option("The column of the dates on which claims reached the file.")
    part: str | None = _option("The column that names the part, or the kind of failure.")
    amount: str | None = _option("The column of the claims' costs.")
    mileage: str | None = _option("The column of the usage at each repair.")
    sales_sheet: str | None = _option("The sheet of sales, in a workbook.")
    claims_sheet: str | None = _option("The sheet of claims, in a workbook.")
    date_order: str | None = _option(_HELP["date_order"])
    decimal: str | None = _option(_HELP["decimal"])
    encoding: str | None = _option(_HELP["encoding"])

    def reading(self, sheet: object) -> Reading:
        return Reading(
            sheet=None if sheet is None else str(sheet),
            date_order=self.date_order,
            decimal=self.decimal,
            encoding=self.encoding,
        )

    def day(self, name: str, given: object) -> int:
        """The date that an option gives."""
        return int(read_day(name, given, date_orders(Table(name, {}, self.reading(None)))))


class Request(NamedTuple):
    """The terms under which the claims were paid, and the date on which the books close."""

    closing: int
    cover: float  # in days
    usage_limit: float | None
    cost: float | None  # of a claim without an amount
    group: str | None = None


def read_request(
    exports: Exports, as_of: object, cover: tuple[str, object], usage_limit: object, cost: object
) -> Request:
    """`cover` is the option's name, and its value."""
    return Request(
        closing=exports.day("as_of", as_of),
        cover=_days(*cover),
        usage_limit=_optional("usage_limit", checks.positive, usage_limit),
        cost=_optional("cost", checks.not_negative, cost),
    )


def _optional(name: str, check: checks.Check[float], given: object) -> float | None:
    return None if given is None else checks.option(name, check, given)


def _days(name: str, given: object) -> float:
    if not isinstance(given, str) or not given.strip(" .0123456789"):
        raise InputError(f'{name} must be a time with its unit, such as "24 months"')
    days = float(in_unit(checks.option(name, checks.time(checks.positive), given), "day", name))
    if not 1 <= days <= MOST_YEARS_OF_COVER * DAYS["year"]:
        raise InputError(f"{name} must be from 1 day to {MOST_YEARS_OF_COVER} years, not {given!r}")
    return days
