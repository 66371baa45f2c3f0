"""Words that occur in cells, the tidying of text, and how messages name options and columns."""

import re
import unicodedata
from functools import lru_cache

DASHES = ("-", "--", "\u2013", "\u2014")
# What an empty cell may hold, once it is tidied.
MISSING: tuple[str, ...] = (
    "",
    *DASHES,
    "*",
    ".",
    "na",
    "n/a",
    "#n/a",
    "nan",
    "nat",
    "null",
    "none",
)
MISSING += ("(blank)", "\\n")  # as a pivot table and MySQL write it
FAILED_LOOKUP = "#N/A"  # a spreadsheet's failed lookup
UNCOMPUTED = "#UNCOMPUTED"  # stands for a workbook's formula whose value was never stored
TOTAL = (  # the label of a row or column of totals
    r"(?i)^\W*((grand|sub|overall)[ -]?)?"
    r"(totals?|sums?|summe|gesamt|gesamtergebnis|totaal|totale|suma|somme)"
    r"( (general|units|returns|returned|shipped|sold|failures|count|rows|all))?\W*(\(.*\)\W*)?$"
)


def option(name: str) -> str:
    """Returns an option's name for a message, as Python, a scenario and the command line spell it.

    `field.books.doubts` searches warnings for this wording, to find the options that they name.
    """
    return f"the option {name} (--{name.replace('_', '-')})"


def visible(text: str) -> str:
    """Returns the text without zero-width characters, marks of direction or surrounding spaces."""
    return re.sub("[\u200b-\u200f\u2060\ufeff]", "", text).strip()


def tidy(text: str) -> str:
    """Returns the text in a form for comparing: lower case, singly spaced, and normalised (NFKC).

    Invisible characters are removed too.
    """
    return " ".join(visible(unicodedata.normalize("NFKC", text)).casefold().split())


@lru_cache(maxsize=1024)  # each header is tried against many patterns
def header_key(header: str) -> str:
    """Returns a header's letters and digits in lower case, without any bracketed part such as a
    unit.

    'SaleDate' and ' Sale date (UTC)' both give 'saledate'.
    """
    bare = re.sub(r"(?<=.)(\(.*\)|\[.*\])", "", tidy(header))
    return re.sub(r"[\W_]", "", bare)


def listed(names: list[str]) -> str:
    """Returns the first 20 names for a message: quoted, cut to 40 characters, and joined by
    commas.
    """
    return ", ".join(f"{name!r:.40}" for name in names[:20]) + (", ..." if len(names) > 20 else "")
