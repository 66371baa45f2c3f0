"""Parses dates in their usual spellings into day numbers, as `date.toordinal` counts them.

An order is "dmy", "mdy" or "ymd": the sequence of the day, month and year in a date such as
03/04/2025.
"""

import re
from contextlib import suppress
from datetime import date

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError

from .table import SAMPLE, DataTable
from .words import MISSING, option, tidy

ORDERS = {"dmy": "day first", "mdy": "month first", "ymd": "year first"}
MONTHS = (  # how the months' names begin in English and the larger languages of western Europe
    *("jan|ene|gen", "feb|f[eé]v", "mar|mär|mrz|maa|mrt", "apr|avr|abr", "ma[yig]|mei"),
    *("jun|juin|giu", "jul|juil|lug", "aug|ao[uû]|ago", "se[pt]", "o[ck]t|ott|out", "nov"),
    "d[eéi]c|dez",
)
WEEKDAY = r"^(mon|tue|wed|thu|fri|sat|sun)[a-z]*\W+"
CLOCK = (  # a time of day that ends a cell, with any zone such as Z, +01:00, CET or Europe/Berlin
    r"(?i)(,?\s+|T)\d{1,2}:\d\d(:\d\d([.,]\d+)?)?\s*([ap]\.?m\.?)?\s*([a-z]{1,5})?\s*([+-][\d:]+)?"
    r"\s*([(\[]?[a-z][a-z_/ +-]*[)\]]?)?\s*$"
)
SERIAL_ZERO = date(1899, 12, 30).toordinal()  # spreadsheets count days from here
MAC_SERIAL_ZERO = date(1904, 1, 1).toordinal()  # or from here, as a workbook may choose
SERIALS = range(20_000, 80_000)  # the serial numbers that are read as dates: 1954 to 2119
# What databases and spreadsheets write for no date: all zeros, or their first or last year.
PLACEHOLDER = (
    r"[0\W]*0[0\W]*|2958465|(0001|1753|1899|190[0-4]|[2-9]999)(\d{4}|\W+\w+\W+\d+)"
    r"|\w+\W+\w+\W+(0001|1753|1899|190[0-4]|[2-9]999)|0?0\W+\w+\W+00|0?1\W0?0\W00"
)
UNIX_ZERO = date(1970, 1, 1).toordinal()
CURE = "write it as year-month-day, such as 2025-03-14"


def read_dates(table: DataTable, names: list[str]) -> tuple[list[Floats], float | None]:
    """Returns the columns `names` as day numbers, with NaN for no date, and the day of `as_of`.

    The day of `as_of` is None if that option is not set. One order of day, month and year must fit
    all the columns. Raises an `InputError` if a cell is no date, or if the order is in doubt.
    """
    columns = {name: spellings_of(table, name) for name in names}
    words = sorted({word for spellings, _ in columns.values() for word in spellings} - {""})
    days = {
        order: {word: day_number(word, order, table.counts_from_1904) for word in words}
        for order in date_orders(table)
    }
    failure_counts = {order: sum(day is None for day in days[order].values()) for order in days}
    order, *rivals = (
        order for order in days if failure_counts[order] == min(failure_counts.values())
    )
    for name, (spellings, places) in columns.items():
        wrong = np.array([days[order].get(word, np.nan) is None for word in spellings])
        if wrong.any():
            word, fault = spellings[places[wrong[places].argmax()]], "is not a date"
            if any(day_number(word, other) for other in ("dmy", "mdy")):
                fault += f" with the {ORDERS[order]}"
            table.refuse(wrong[places], name, f"{fault}; {CURE}")
    for name, (spellings, places) in columns.items():
        differs = [any(days[x].get(w) != days[order].get(w) for x in rivals) for w in spellings]
        table.refuse(
            np.array(differs)[places],
            name,
            "may have the day or the month first, and no date settles it; "
            f"set {option('date_order')} to dmy or mdy",
        )
    if table.reading.date_order is None and _may_have_the_year_first(days[order]):
        raise table.error(
            f"dates such as {words[0]!r:.40} may have the year first; "
            f"set {option('date_order')} to ymd if they do, and otherwise to dmy or mdy"
        )
    settled = not rivals and any(day_number(x, "dmy") != day_number(x, "mdy") for x in words)
    if settled:
        table.notes["date_order"] = ORDERS[order]
    day_columns = [
        np.array([days[order].get(word, np.nan) for word in spellings])[places]
        for spellings, places in columns.values()
    ]
    return day_columns, read_as_of(table, [order] if settled else date_orders(table))


def _may_have_the_year_first(days: dict[str, float | None]) -> bool:
    """Returns whether dates such as 24/03/17 lie far closer together if 24 is taken as the year."""
    if len(days) < 10 or not all(re.fullmatch(r"\d\d\W\d\d?\W\d\d", word) for word in days):
        return False
    as_read, year_first = (
        np.array(x, float) for x in ([*days.values()], [day_number(x, "ymd") for x in days])
    )
    return bool(2 * np.ptp(year_first) < np.ptp(as_read))


def spellings_of(table: DataTable, name: str) -> tuple[list[str], np.ndarray]:
    """Returns the distinct texts in a column of dates, and the index of each row's text among them.

    Empty cells and placeholders such as 9999-12-31 become ''. The time of day is removed, which
    leaves so few distinct texts that Python can parse each one.
    """
    cells = table.columns[name]
    if table.is_numeric(name):
        cells = np.floor(cells * 1.0)
    elif cells.str.contains(":", literal=True).any():
        cells = cells.str.replace(CLOCK, "")
    words, places = DataTable(table.origin, {name: cells}, table.reading).distinct(name)
    placeholders = [word for word in words if re.fullmatch(PLACEHOLDER, word)]
    if placeholders:
        table.notes["no date"] = ", ".join(placeholders[:5])
    return ["" if word in MISSING or word in placeholders else word for word in words], places


def holds_dates(table: DataTable, name: str) -> bool:
    """Returns whether a column's first `SAMPLE` rows hold at least one date, and no other
    values.
    """
    sample = DataTable(table.origin, {name: table.columns[name][:SAMPLE]}, table.reading)
    words = [word for word in spellings_of(sample, name)[0] if word]
    return bool(words) and all(day_number(x, "dmy") or day_number(x, "mdy") for x in words)


def date_orders(table: DataTable) -> list[str]:
    """Returns the orders to try: the one in the option `date_order`, or else dmy and mdy."""
    if (order := table.reading.date_order) is not None:
        if tidy(order) not in ORDERS:
            raise table.error(f"{option('date_order')} must be dmy, mdy or ymd, not {order!r:.40}")
        return [tidy(order)]
    return ["dmy", "mdy"]


def read_as_of(table: DataTable, orders: list[str]) -> float | None:
    """Returns the day number of the option `as_of`, or None if the option is not set."""
    if (as_of := table.reading.as_of) is None:
        return None
    try:
        return read_day("as_of", as_of, orders)
    except InputError as error:
        raise table.error(str(error)) from None


def read_day(name: str, value: object, orders: list[str]) -> float:
    """Returns the day number of `value`, the date in the option `name`.

    Raises an `InputError` unless the value is a date, and the same one in all the `orders` that
    fit.
    """
    word = tidy(re.sub(CLOCK, "", str(value)))
    days = {day for order in orders if (day := day_number(word, order))}
    if len(days) != 1:
        fault = "may have the day or the month first" if days else "is not a date"
        raise InputError(f"{value!r:.40} in {option(name)} {fault}; {CURE}")
    return days.pop()


def day_number(word: str, order: str, from_1904: bool = False) -> float | None:
    """Returns a date as `date.toordinal` counts it, or None if the text `word` is no date.

    `order` applies only where the text does not show its order by a month's name or a leading
    4-digit year. A 5-digit number is a spreadsheet's serial date, counted from 1904 if `from_1904`
    is set. A 2-digit year lies between 1969 and 2068.
    """
    if len(word) == 10 and word[4] == word[7] == "-":  # the commonest form, which needs no search
        with suppress(ValueError):
            return float(date.fromisoformat(word).toordinal())
    if serial := re.fullmatch(r"(\d{5})([.,]\d+)?", word):
        zero = MAC_SERIAL_ZERO if from_1904 else SERIAL_ZERO
        return float(zero + int(serial[1])) if int(serial[1]) in SERIALS else None
    if packed := re.fullmatch(r"(\d{4})(\d\d)(\d\d)", word):
        word = "-".join(packed.groups())
    word = re.sub(rf"{WEEKDAY}|(?<=\d)(st|nd|rd|th)\b|\b(of|de)\b|[年月日]", " ", word)
    parts = re.findall(r"\d+|[^\W\d_]+", word)
    names = [part for part in parts if not part.isdecimal()]
    if len(parts) != 3 or len(names) > 1:
        return None
    if len(parts[0]) == 4 and parts[0].isdecimal():
        order = "ymd"
    elif names and parts[0] in names:
        order = "mdy"
    elif (order == "ymd" and len(parts[2]) == 4 and names) or (names and order == "mdy"):
        order = "dmy"
    year, month, day = (parts[order.index(letter)] for letter in "ymd")
    month = next((str(k + 1) for k, name in enumerate(MONTHS) if re.match(name, month)), month)
    try:
        century = {2: 1900 if int(year) > 68 else 2000, 4: 0}[len(year)]
        return float(date(century + int(year), int(month), int(day)).toordinal())
    except (KeyError, ValueError, OverflowError):
        return None
