"""Reads and checks the user's judgement on a close: adjustments, fixes and planned sales."""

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

# The most adjustments or fixes, and the most months of planned sales.
MOST_TABLES, MOST_MONTHS = 1000, 1200
EXAMPLES = {
    "adjustments": '{ amount = 20000, reason = "a known fault in the seals" }',
    "fixes": '{ part = "Seal", built_from = 2025-01-01 }',
}
_amount = checks.number("an amount of money, which may be negative", lambda x: abs(x) < 1e15)
_units = checks.number("a number of units, from 0 to 1e12", lambda x: 0 <= x <= 1e12)


class Judgement(NamedTuple):
    """The user's checked adjustments, fixes and planned sales, as plain values for JSON."""

    adjustments: list[Json]  # each with an amount, a reason, and a part or None
    fixes: list[Json]  # each with a part, and the date `built_from`
    planned_sales: list[float]  # the units to be sold in each coming month

    @property
    def adjusted(self) -> float:
        """The sum of the adjustments."""
        return float(sum(x["amount"] for x in self.adjustments))

    def adjusted_by_part(self) -> dict[str, float]:
        """Returns the sum of the adjustments by part. Those with no part stand under `NO_PART`."""
        sums: dict[str, float] = {}
        for x in self.adjustments:
            sums[x["part"] or NO_PART] = sums.get(x["part"] or NO_PART, 0.0) + x["amount"]
        return sums

    def planned(self, months: int) -> Floats:
        """Returns the planned sales for each of the next `months`, with 0 after the plan ends."""
        return np.append(self.planned_sales, np.zeros(months))[:months]

    def for_parts(self, parts: Sequence[str]) -> "Judgement":
        """Returns a copy in which each part's name is spelt as in `parts`, the claims' names.

        Raises an `InputError` if an adjustment or a fix names a part that no claim has.
        """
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
    """Yields each entry of the option `name` as a mapping, after its key, such as "fixes.0".

    An entry may be TOML text, as the command line gives it. Raises an `InputError` if an entry
    lacks one of the `needed` keys, or has a key that is neither needed nor `optional`.
    """
    value = [] if options[name] is None else options[name]
    if len(tables := value if isinstance(value, list | tuple) else [value]) > MOST_TABLES:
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
    """Returns the inline TOML table in a text, or None if invalid. The braces may be left out."""
    braced = text if text.lstrip().startswith("{") else f"{{{text}}}"
    try:
        return tomllib.loads(f"entry = {braced}")["entry"]
    except (tomllib.TOMLDecodeError, RecursionError):
        return None


def _text(key: str, value: object) -> str:
    """Returns the value of the option `key` as text, without surrounding spaces.

    A whole number is accepted too, since a part may be named by its number. Blank text, or any
    other kind of value, raises an `InputError`.
    """
    is_text = isinstance(value, str | int) and not isinstance(value, bool)
    if not (is_text and str(value).strip()):
        raise InputError(f"{key} must be some text in quotes, not {value!r:.60}")
    return str(value).strip()


def _planned_sales(plan: Any) -> list[float]:
    """Returns the checked units to be sold in each coming month. One number stands for 12
    months.
    """
    if plan is None:
        return []
    if isinstance(plan, str):
        numbers = [float(x) if x.replace(".", "", 1).isdecimal() else x for x in listed_words(plan)]
        plan = numbers[0] if len(numbers) == 1 else numbers
    if isinstance(plan, Mapping) or not hasattr(plan, "__len__"):
        plan = [plan] * 12
    if len(plan) > MOST_MONTHS:
        raise InputError(
            f"planned_sales has {len(plan):,} months, and the limit is {MOST_MONTHS:,}"
        )
    plain = (x.item() if isinstance(x, np.generic) else x for x in plan)
    return [checks.option(f"planned_sales.{k}", _units, x) + 0.0 for k, x in enumerate(plain)]
