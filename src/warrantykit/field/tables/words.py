"""The words that people use in headers and cells, and how messages name an option."""

import re
import unicodedata
from functools import lru_cache

DASHES = ("-", "--", "\u2013", "\u2014")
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
NOT_FOUND = "#N/A"  # a spreadsheet's failed lookup
UNCOMPUTED = "#UNCOMPUTED"  # stands for a workbook's formula whose value was never stored
TOTAL = (
    r"(?i)^\W*((grand|sub|overall)[ -]?)?"
    r"(totals?|sums?|summe|gesamt|gesamtergebnis|totaal|totale|suma|somme)"
    r"( (general|units|returns|returned|shipped|sold|failures|count|rows|all))?\W*(\(.*\)\W*)?$"
)


def option(name: str) -> str:
    """An option as Python, a scenario and the command line spell it."""
    return f"the option {name} (--{name.replace('_', '-')})"


def visible(text: str) -> str:
    return re.sub("[\u200b-\u200f\u2060\ufeff]", "", text).strip()


def tidy(text: str) -> str:
    """Without case, stray spaces or invisible characters."""
    return " ".join(visible(unicodedata.normalize("NFKC", text)).casefold().split())


@lru_cache(maxsize=1024)  # each header is tried against many patterns
def header_key(header: str) -> str:
    """Returns a header's bare letters: 'SaleDate' and ' Sale date (UTC)' are both 'saledate'."""
    bare = re.sub(r"(?<=.)(\(.*\)|\[.*\])", "", tidy(header))
    return re.sub(r"[\W_]", "", bare)


def listed(names: list[str]) -> str:
    return ", ".join(f"{name!r:.40}" for name in names[:20]) + (", ..." if len(names) > 20 else "")
