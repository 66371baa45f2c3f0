"""The options for reading a table of sales and a table of claims."""

import tomllib
from collections.abc import Iterable, Mapping, Sequence
from contextlib import suppress
from dataclasses import dataclass, field, fields
from typing import Any, NamedTuple

from warrantykit.common import checks
from warrantykit.common.errors import InputError, suggest
from warrantykit.common.times import DAYS, in_unit
from warrantykit.field.tables.dates import date_orders, read_day
from warrantykit.field.tables.records import Reading
from warrantykit.field.tables.table import DataTable

MOST_YEARS_OF_COVER = 30
_HELP = {item.name: item.metadata["help"] for item in fields(Reading)}
_TEXT = {"type": "string"}
_WORD = {"type": ["string", "integer"]}
_WORDS = {"anyOf": [_WORD, {"type": "array", "items": _WORD}]}
_CAMPAIGN = {
    "type": "object",
    "properties": {
        "built": {"type": "array", "items": _TEXT, "minItems": 2, "maxItems": 2},
        "take_up": {"type": "number", "minimum": 0, "maximum": 1},
        "cost": {"type": "number", "minimum": 0},
    },
    "required": ["built", "take_up"],
    "additionalProperties": False,
}
_POSITIVE = {"type": "number", "exclusiveMinimum": 0}
_PRIOR = {
    "anyOf": [
        _TEXT,
        {"type": "array", "items": _POSITIVE, "minItems": 2, "maxItems": 3},
        {
            "type": "object",
            "properties": dict.fromkeys(("expected", "low", "high"), _POSITIVE),
            "required": ["low", "high"],
            "additionalProperties": False,
        },
    ]
}


def _option(text: str, schema: checks.Json | None = None) -> Any:
    """An option with no JSON Schema of its own takes one name."""
    return field(default=None, metadata={"help": text, "schema": schema})


def _table_of(values: checks.Json) -> checks.Json:
    return {"anyOf": [{"type": "object", "additionalProperties": values}, _TEXT]}


class Campaign(NamedTuple):
    """A recall that has been declared."""

    first_built: int
    last_built: int
    take_up: float  # the share of those units that will come
    cost: float | None  # of one repair


class Prior(NamedTuple):
    """The claims per unit that are expected within the cover, and a 95% range."""

    expected: float
    low: float
    high: float


@dataclass(frozen=True, kw_only=True)
class Exports:
    """How to read the two tables. An option for a column takes its header, or "none"."""

    serial: str | None = _option("The column of serial numbers; A,B if the tables differ.")
    sold: str | None = _option("The column of dates or periods of sale; A,B if the tables differ.")
    shipped: str | None = _option("The column of shipping dates, for units with no date of sale.")
    built: str | None = _option("The column of build dates, in the sales.")
    count: str | None = _option("The column of quantities; A,B if the tables differ.")
    claim: str | None = _option("The column of claim numbers.")
    repaired: str | None = _option("The column of dates of repair.")
    reported: str | None = _option("The column of the dates on which claims reached the file.")
    part: str | None = _option("The column that names the part, or the kind of failure.")
    amount: str | None = _option('The column of costs, or a sum such as "Parts+Labour".')
    mileage: str | None = _option("The column of the usage at each repair.")
    status: str | None = _option("The column of statuses; A,B if the tables differ.")
    rejected: str | Sequence[str | int] | None = _option(
        "More statuses that mean rejected or cancelled, as A,B.", _WORDS
    )
    pending: str | Sequence[str | int] | None = _option(
        "More statuses that mean not yet decided, as A,B.", _WORDS
    )
    currency_column: str | None = _option("The column of each claim's currency.")
    exchange: str | Mapping[str, float] | None = _option(
        "The worth of one unit of each other currency, as SEK=0.09,PLN=0.23.",
        _table_of(_POSITIVE),
    )
    line_type: str | None = _option("The column that tells suppliers' recoveries from claims.")
    warranty_column: str | None = _option("The column of each unit's months or end of cover.")
    part_warranty: str | Mapping[str, str] | None = _option(
        'Longer covers for some parts, as "Compressor=60 months".', _table_of(_TEXT)
    )
    campaign: str | None = _option("The column of recall codes.")
    campaigns: str | Sequence[str] | Mapping[str, Mapping[str, Any]] | None = _option(
        "The recalls to provide for, each with built and take_up; see: warrantykit example close.",
        _table_of(_CAMPAIGN),
    )
    prior: str | Sequence[float] | Mapping[str, float] | None = _option(
        "For a young product, the claims per unit within the cover, as EXPECTED,LOW,HIGH.", _PRIOR
    )
    sales_sheet: str | None = _option("The sheet of sales, in a workbook.")
    claims_sheet: str | None = _option("The sheet of claims, in a workbook.")
    date_order: str | None = _option(_HELP["date_order"])
    decimal: str | None = _option(_HELP["decimal"])
    encoding: str | None = _option(_HELP["encoding"])

    def __hash__(self) -> int:
        return hash(repr(self))  # some options are tables

    def reading(self, sheet: object) -> Reading:
        return Reading(
            sheet=None if sheet is None else str(sheet),
            date_order=self.date_order,
            decimal=self.decimal,
            encoding=self.encoding,
        )

    def day(self, name: str, given: object) -> int:
        """Returns the date that an option gives, as a number of days."""
        return int(read_day(name, given, date_orders(DataTable(name, {}, self.reading(None)))))


class Request(NamedTuple):
    """The terms under which the claims were paid, and the date on which the books close."""

    closing: int
    cover: float | None  # in days; None if each unit has its own
    usage_limit: float | None
    cost: float | None  # of a claim without an amount
    group: str | None = None
    currency: str | None = None
    prior: Prior | None = None


def read_request(
    exports: Exports, as_of: object, cover: tuple[str, object], usage_limit: object, cost: object
) -> Request:
    """Returns the checked terms. `cover` is the option's name, and its value."""
    if as_of is None:
        raise InputError("as_of is missing; give the closing date, such as 2025-06-30")
    for read in (exchange_rates, part_covers, declared_campaigns):  # before the files are read
        read(exports)
    return Request(
        closing=exports.day("as_of", as_of),
        cover=None if cover[1] is None else cover_in_days(*cover),
        usage_limit=_optional("usage_limit", checks.positive, usage_limit),
        cost=_optional("cost", checks.not_negative, cost),
        prior=None if exports.prior is None else _read_prior(exports.prior),
    )


def _read_prior(given: object) -> Prior:
    """Returns the prior. A range alone has its geometric mean as the expected value."""
    values = listed_words(given)
    if isinstance(given, Mapping):
        is_whole = {"low", "high"} <= given.keys() <= {*Prior._fields}
        values = [str(given[key]) for key in Prior._fields if key in given] * is_whole
    with suppress(ValueError):
        *middle, low, high = map(float, values)
        if len(middle) <= 1 and 1e-9 <= low < high <= 1e6:
            prior = Prior(middle[0] if middle else (low * high) ** 0.5, low, high)
            if low < prior.expected < high:
                return prior
    raise InputError(
        "prior must be the claims per unit that are expected within the cover, and then the low "
        f"and the high end of a range around that, such as 0.08,0.04,0.16, not {given!r:.60}"
    )


def _optional(name: str, check: checks.Check[float], given: object) -> float | None:
    return None if given is None else checks.option(name, check, given)


def cover_in_days(name: str, given: object) -> float:
    """Returns the length of a cover that is given with its unit."""
    if not isinstance(given, str) or not given.strip(" .0123456789"):
        raise InputError(f'{name} must be a time with its unit, such as "24 months"')
    days = float(in_unit(checks.option(name, checks.time(checks.positive), given), "day", name))
    if not 1 <= days <= MOST_YEARS_OF_COVER * DAYS["year"]:
        raise InputError(f"{name} must be from 1 day to {MOST_YEARS_OF_COVER} years, not {given!r}")
    return days


def listed_words(given: object) -> list[str]:
    """Returns the words of an option that is a list, or a text with commas."""
    if given is None:
        return []
    items = given if isinstance(given, list | tuple | set) else [given]
    return [word.strip() for item in items for word in str(item).split(",") if word.strip()]


def exchange_rates(exports: Exports) -> dict[str, float]:
    """Returns the worth of one unit of each currency, in the currency of the answer."""
    rates = {}
    for code, rate in _pairs("exchange", exports.exchange, "SEK=0.09,PLN=0.23"):
        is_number = isinstance(rate, str) and rate.replace(".", "", 1).isdecimal()
        given = float(str(rate)) if is_number else rate
        rates[code.upper()] = checks.option(f"exchange.{code}", checks.positive, given)
    return rates


def part_covers(exports: Exports) -> dict[str, float]:
    """Returns the days of cover for each part that has a cover of its own."""
    pairs = _pairs("part_warranty", exports.part_warranty, "Compressor=60 months")
    return {part: cover_in_days(f"part_warranty.{part}", time) for part, time in pairs}


def _pairs(name: str, given: object, example: str) -> Iterable[tuple[str, object]]:
    if isinstance(given, Mapping):
        return [(str(key).strip(), value) for key, value in given.items()]
    pairs = [item.rpartition("=") for item in listed_words(given)]
    if not all(key for key, _, _ in pairs):
        raise InputError(
            f'{name} must be a table, or a text such as "{example}", not {given!r:.60}'
        )
    return [(key.strip(), value.strip()) for key, _, value in pairs]


def declared_campaigns(exports: Exports) -> dict[str, Campaign]:
    """Returns the recalls that the option `campaigns` declares, by their codes."""
    given = exports.campaigns or {}
    texts = [given] if isinstance(given, str) else given if isinstance(given, list) else None
    try:
        tables = given if texts is None else tomllib.loads(f"all = {{{','.join(texts)}}}")["all"]
    except (tomllib.TOMLDecodeError, TypeError):
        tables = None
    if not (isinstance(tables, Mapping) and all(isinstance(x, Mapping) for x in tables.values())):
        raise InputError(
            "campaigns must be a table for each code, such as "
            "R1={built=[2024-01-01,2024-06-30],take_up=0.7}"
        )
    return {str(code): _campaign(exports, f"campaigns.{code}", x) for code, x in tables.items()}


def _campaign(exports: Exports, name: str, table: Mapping[str, Any]) -> Campaign:
    for key in table.keys() - (known := ("built", "take_up", "cost")):
        raise InputError(f"{name} has no key {key!r}; {suggest(str(key), known)}")
    if not (isinstance(built := table.get("built"), list | tuple) and len(built) == 2):
        raise InputError(f"{name}.built must be the first and the last date of build")
    first, last = sorted(exports.day("campaigns", day) for day in built)
    share = checks.number("a share from 0 to 1; 70% is 0.7", lambda x: 0 <= x <= 1)
    take_up = checks.option(f"{name}.take_up", share, table.get("take_up"))
    cost = _optional(f"{name}.cost", checks.not_negative, table.get("cost"))
    return Campaign(first, last, take_up, cost)
