"""Parses numbers with a decimal point or comma, separators of thousands, and currencies.

A mark is the decimal mark, "." or ",". Whichever of the two is not the mark may separate the
thousands.
"""

from collections.abc import Iterable

import polars as pl

from warrantykit.common.errors import InputError

from .words import option

MARKS = {".": ".", "point": ".", "dot": ".", ",": ",", "comma": ","}
OTHER = {".": ",", ",": "."}
SPACERS = "\\s'\u2019"  # spaces and apostrophes, which may also separate the thousands
EXPONENT = r"([eE][+-]?\d+)?"
UNIT = r"(\s*[A-Za-z]+)?"  # as in "1,5 years"
CURRENCY = r"[A-Z]{0,2}\p{Sc}|[A-Z]{3}|zł|Kč|Ft|[Kk]r\.?|Fr\.?|Rs\.?"
CURRENCY_CODES = {"$": "USD", "US$": "USD", "€": "EUR", "£": "GBP", "zł": "PLN", "₹": "INR"}
MONEY = (
    rf"^(?P<sign>[+-]?)\s*(?P<before>{CURRENCY})?\s*"
    rf"(?P<amount>[+-]?[\d.,{SPACERS}]*\d)\s*(?P<after>{CURRENCY})?$"
)
LOOKALIKES = {"\u200b": "", "\ufeff": "", "\u2212": "-"} | {
    chr(ord(plain) + 0xFEE0): plain
    for plain in "0123456789+-.,"  # the full-width forms
}


def _pattern(mark: str) -> str:
    """Returns the regular expression for a number with this decimal mark, and perhaps a unit."""
    grouped = rf"[1-9]\d{{0,2}}([{OTHER[mark]}{SPACERS}]\d{{3}})+"
    if mark == ".":
        grouped += r"|[1-9]\d?(,\d\d)+,\d{3}"  # lakhs and crores
    return rf"^[+-]?(({grouped}|\d+)([{mark}]\d*)?|[{mark}]\d+){EXPONENT}{UNIT}$"


def _bare(cells: pl.Series, mark: str) -> pl.Series:
    """Returns numbers written with the decimal mark `mark` as text with a point and no grouping."""
    ungrouped = cells.str.replace_all(rf"[{OTHER[mark]}{SPACERS}](\d)", "${1}")
    return ungrouped.str.replace(",", ".", literal=True)


def _trimmed(cells: pl.Series) -> pl.Series:
    """Returns the cells without surrounding spaces, and with `LOOKALIKES` replaced by plain
    text.
    """
    return cells.str.replace_many(LOOKALIKES).str.strip_chars()


class Numerals:
    """Converts the numbers in one file to plain text, and remembers the file's decimal mark.

    The mark comes from the option `decimal`, or else from the first cell that shows it. `separator`
    is the character between the file's cells, if it is delimited text.
    """

    def __init__(self, decimal: str | None, separator: str | None) -> None:
        self.mark = None if decimal is None else MARKS.get(decimal.strip().lower())
        if decimal is not None and self.mark is None:
            raise InputError(f"{option('decimal')} must be point or comma, not {decimal!r:.40}")
        self._separator, self._is_given, self._is_mixed = separator, decimal is not None, False

    def already_plain(self, columns: Iterable[pl.Series]) -> dict[str, pl.Series]:
        """Returns, as floats and by name, the columns that need no rewriting.

        These are the numeric columns and, once the mark is known to be a point, the columns of text
        that parse as they stand.
        """
        is_settled = self.mark == "." and not self._is_mixed
        floats = {}
        for cells in columns:
            if is_settled or cells.dtype != pl.String:
                numbers = cells.cast(pl.Float64, strict=False)
                if numbers.null_count() == cells.null_count():
                    floats[cells.name] = numbers
        return floats

    def plain(self, cells: pl.Series, other_columns: Iterable[pl.Series]) -> pl.Series:
        """Returns a column of text with its numbers rewritten as Python writes them.

        Text that is no number is kept. If the decimal mark is not yet known, it is sought in
        `cells`, and then in `other_columns`.
        """
        has_marks = self.mark == "." or cells.str.contains(r"[.,]").any()
        if self.mark is None and has_marks:
            self.mark = next(filter(None, map(_mark_shown, [cells, *other_columns])), None)
        mark = self.mark or "."
        may_be_plain = mark == "." or not has_marks
        if may_be_plain and cells.cast(pl.Float64, strict=False).count() == cells.count():
            return cells
        cells = _trimmed(cells)
        fits = cells.str.contains(_pattern(mark)).fill_null(False)
        plain = _bare(cells, mark).zip_with(fits, cells)
        if not (self._is_given or fits.sum() == cells.count()):
            # 1,5 among decimal points still has one meaning, but 1,250 then has two.
            has_other_mark = cells.str.contains(_pattern(OTHER[mark])).fill_null(False) & ~fits
            self._is_mixed |= has_other_mark.any()
            plain = _bare(cells, OTHER[mark]).zip_with(has_other_mark, plain)
        return plain

    def ambiguous(self, cells: pl.Series) -> int | None:
        """Returns the index of the first cell, such as 1,234, that has 2 possible values, or None.

        Call `plain` on the cells first, since that may settle the decimal mark.
        """
        if not self._is_mixed and (self.mark or self._separator == ","):
            return None
        marks = ".," if self._is_mixed or self._separator == ";" else ","
        is_ambiguous = _trimmed(cells).str.contains(rf"^[+-]?[1-9]\d{{0,2}}[{marks}]\d{{3}}{UNIT}$")
        return is_ambiguous.arg_true()[0] if is_ambiguous.any() else None


def without_thousands(counts: pl.Series) -> tuple[pl.Series, str] | None:
    """Returns counts such as 1.200 as bare digits, and the first such cell as an example.

    Returns None if no count has a separator of thousands, or if the marks may be decimal marks.
    """
    if not counts.str.contains(r"[.,]").any():
        return None
    counts = _trimmed(counts)
    marked = counts.filter(counts.str.contains(r"\d[.,]\d"))
    if marked.is_empty() or not marked.str.contains(r"^[1-9]\d{0,2}([.,]\d{3})+$").all():
        return None
    # Where every count ends in .000, the program may just write three decimals.
    if marked.str.contains(r"^\d+[.,]000$").all() and not counts.str.contains(r"^[1-9]\d*$").any():
        return None
    return counts.str.replace_all(r"(\d)[.,]", "${1}"), marked[0]


def split_currency(cells: pl.Series) -> tuple[pl.Series, pl.Series]:
    """Returns amounts such as $12.50 or 12,50 EUR without their currency, and the currencies.

    A cell that names no currency is unchanged, and its currency is null.
    """
    if not cells.str.contains(r"[^\d.,\s+eE-]").any():
        return cells, cells.clear(len(cells))
    parts = _trimmed(cells).str.extract_groups(MONEY).struct
    before, after = parts.field("before"), parts.field("after")
    currencies = before.fill_null(after)
    amounts = parts.field("sign") + parts.field("amount")
    has_one = before.is_null() != after.is_null()
    return amounts.zip_with(has_one, cells), currencies.zip_with(has_one, cells.clear(len(cells)))


def ambiguity(cell: str) -> str:
    """Returns the message for a number such as 1,234, whose mark may be read in 2 ways."""
    return (
        f"{cell!r} may have a decimal mark or a separator of thousands; "
        f"set {option('decimal')} to point or comma"
    )


def _mark_shown(cells: pl.Series) -> str | None:
    """Returns the decimal mark of the first number that fits only one mark, or None."""
    for part in (cells.head(1000), cells):  # the first rows nearly always settle it
        part = _trimmed(part.filter(part.str.contains(r"[.,]")))
        point, comma = (part.str.contains(_pattern(mark)) for mark in ".,")
        if (fits_one_mark := point != comma).any():
            return "." if point.filter(fits_one_mark)[0] else ","
    return None
