"""What the user adds to a close: adjustments, fixes to measure, and planned sales."""

import tomllib
from collections.abc import Iterator, Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np

from warrantykit.common import checks
from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, suggest
from warrantykit.common.months import day_name
from warrantykit.field.books.options import Exports, listed_words
from warrantykit.field.tables.words import tidy

from .finance import NO_PART

MOST_TABLES, MOST_MONTHS = 1000, 1200
EXAMPLES = {
    "adjustments": '{ amount = 20000, reason = "a known fault in the seals" }',
    "fixes": '{ part = "Seal", built_from = 2025-01-01 }',
}
_amount = checks.number("an amount of money, which may be negative", lambda x: abs(x) < 1e15)
_units = checks.number("a number of units, from 0 to 1e12", lambda x: 0 <= x <= 1e12)


class Judgement(NamedTuple):
    """The checked options, as JSON holds them."""

    adjustments: list[Json]  # each with an amount, a reason, and a part or None
    fixes: list[Json]  # each with a part and a date
    planned_sales: list[float]

    @property
    def adjusted(self) -> float:
        """The sum of the adjustments."""
        return float(sum(x["amount"] for x in self.adjustments))

    def adjusted_by_part(self) -> dict[str, float]:
        sums: dict[str, float] = {}
        for x in self.adjustments:
            sums[x["part"] or NO_PART] = sums.get(x["part"] or NO_PART, 0.0) + x["amount"]
        return sums

    def planned(self, months: int) -> Floats:
        """Returns the sales of so many coming months, with 0 where the plan has ended."""
        return np.append(self.planned_sales, np.zeros(months))[:months]

    def for_parts(self, parts: Sequence[str]) -> "Judgement":
        """Returns the same with each part spelt as in the claims, or refuses an unknown part."""
        spellings = {tidy(name): name for name in parts}

        def respelt(key: str, tables: list[Json]) -> Iterator[Json]:
            for place, table in enumerate(tables):
                if (part := table["part"]) is not None and tidy(part) not in spellings:
                    raise InputError(
                        f"{key}.{place}.part: no claim is for the part {part!r:.60}; "
                        + suggest(part, parts)
                    )
                yield table | {"part": None if part is None else spellings[tidy(part)]}

        adjustments, fixes = ([*respelt(key, getattr(self, key))] for key in EXAMPLES)
        return self._replace(adjustments=adjustments, fixes=fixes)


def read_judgement(options: Mapping[str, Any], exports: Exports) -> Judgement:
    """Returns the checked `adjustments`, `fixes` and `planned_sales` among a close's options."""
    adjustments = [
        {
            "amount": checks.option(f"{key}.amount", _amount, table["amount"]) + 0.0,
            "reason": _text(f"{key}.reason", table["reason"]),
            "part": None if table.get("part") is None else _text(f"{key}.part", table["part"]),
        }
        for key, table in _tables("adjustments", options, ("amount", "reason"), "part")
    ]
    fixes = [
        {
            "part": _text(f"{key}.part", table["part"]),
            "built_from": day_name(exports.day(f"{key}.built_from", table["built_from"])),
        }
        for key, table in _tables("fixes", options, ("part", "built_from"))
    ]
    return Judgement(adjustments, fixes, _planned_sales(options["planned_sales"]))


def _tables(
    name: str, options: Mapping[str, Any], needed: tuple[str, ...], *optional: str
) -> Iterator[tuple[str, Mapping[str, Any]]]:
    """Yields each table of an option, with its key. The command line gives each as TOML text."""
    given = [] if options[name] is None else options[name]
    if len(tables := given if isinstance(given, list | tuple) else [given]) > MOST_TABLES:
        raise InputError(f"{name} has {len(tables):,} entries, and the limit is {MOST_TABLES:,}")
    for place, entry in enumerate(tables):
        table = _from_text(entry) if isinstance(entry, str) else entry
        key = f"{name}.{place}"
        if not isinstance(table, Mapping):
            raise InputError(f"{key} must be a table such as {EXAMPLES[name]}, not {entry!r:.60}")
        for unknown in table.keys() - (known := (*needed, *optional)):
            raise InputError(f"{key} has no key {unknown!r:.60}; {suggest(str(unknown), known)}")
        for missing in (x for x in needed if x not in table):
            raise InputError(f"{key}.{missing} is missing; write a table such as {EXAMPLES[name]}")
        yield key, table


def _from_text(text: str) -> object:
    """Returns the inline TOML table in a text, whose braces may be left out, or None."""
    braced = text if text.lstrip().startswith("{") else f"{{{text}}}"
    try:
        return tomllib.loads(f"entry = {braced}")["entry"]
    except (tomllib.TOMLDecodeError, RecursionError):
        return None


def _text(key: str, given: object) -> str:
    is_text = isinstance(given, str | int) and not isinstance(given, bool)  # a part's number
    if not (is_text and str(given).strip()):
        raise InputError(f"{key} must be some text in quotes, not {given!r:.60}")
    return str(given).strip()


def _planned_sales(given: Any) -> list[float]:
    """Returns the units for each coming month. A single number stands for twelve equal months."""
    if given is None:
        return []
    if isinstance(given, str):
        numbers = [
            float(x) if x.replace(".", "", 1).isdecimal() else x for x in listed_words(given)
        ]
        given = numbers[0] if len(numbers) == 1 else numbers
    if isinstance(given, Mapping) or not hasattr(given, "__len__"):
        given = [given] * 12
    if len(given) > MOST_MONTHS:
        raise InputError(
            f"planned_sales has {len(given):,} months, and the limit is {MOST_MONTHS:,}"
        )
    plain = (x.item() if isinstance(x, np.generic) else x for x in given)
    return [checks.option(f"planned_sales.{k}", _units, x) + 0.0 for k, x in enumerate(plain)]
