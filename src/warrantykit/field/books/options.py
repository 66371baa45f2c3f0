"""The options for reading a table of sales and a table of claims, and the checks of their values.

The fields of `Exports` are the one list of these options. The command line, the settings file of a
close and a scenario's `[field]` all take their names, help and JSON Schemas from it.
"""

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
    """Returns a field of `Exports` that defaults to None, with its help text and its JSON Schema.

    An option without a schema takes one string.
    """
    return field(default=None, metadata={"help": text, "schema": schema})


def _table_of(values: checks.Json) -> checks.Json:
    """Returns the JSON Schema of an option that is a table of `values`, or the same as text."""
    return {"anyOf": [{"type": "object", "additionalProperties": values}, _TEXT]}


class Campaign(NamedTuple):
    """A recall that the user has declared in the option `campaigns`."""

    first_built: int  # the first and the last day of build of the units that are recalled
    last_built: int
    take_up: float  # the share of those units that will be brought in
    cost: float | None  # the cost of one repair; None to use the mean amount of the claims so far


class Prior(NamedTuple):
    """The claims per unit that the user expects within the cover, and a 95% range around that."""

    expected: float
    low: float
    high: float


@dataclass(frozen=True, kw_only=True)
class Exports:
    """The user's options for reading the sales and the claims, as business systems export them.

    An option for a column takes its header, or "none" to say that there is no such column.
    """

    serial: str | None = _option(
        "The column of serial numbers. If the two tables differ, give both headers, as A,B."
    )
    sold: str | None = _option(
        "The column of dates or periods of sale. If the two tables differ, give both "
        "headers, as A,B."
    )
    shipped: str | None = _option("The column of shipping dates, for units with no date of sale.")
    built: str | None = _option("The column of build dates, in the sales.")
    count: str | None = _option(
        "The column of how many units or claims each row stands for. If the two "
        "tables differ, give both headers, as A,B."
    )
    claim: str | None = _option("The column of claim numbers.")
    repaired: str | None = _option("The column of dates of repair.")
    reported: str | None = _option("The column of the dates on which claims reached the file.")
    part: str | None = _option("The column that names the part, or the kind of failure.")
    amount: str | None = _option('The column of costs, or a sum such as "Parts+Labour".')
    mileage: str | None = _option("The column of the mileage, or other usage, at each repair.")
    status: str | None = _option(
        "The column of statuses, such as Approved or Cancelled. If the two tables "
        "differ, give both headers, as A,B."
    )
    rejected: str | Sequence[str | int] | None = _option(
        "Further statuses that mean a rejected claim or a cancelled sale, such as 90,91.", _WORDS
    )
    pending: str | Sequence[str | int] | None = _option(
        "Further statuses that mean that a claim has not been decided yet, such as 20,30.", _WORDS
    )
    currency_column: str | None = _option("The column of each claim's currency.")
    exchange: str | Mapping[str, float] | None = _option(
        "The worth of one unit of each other currency in the currency of the answer, "
        "such as SEK=0.09,PLN=0.23.",
        _table_of(_POSITIVE),
    )
    line_type: str | None = _option(
        "The column that marks the rows in which a supplier repays a claim."
    )
    warranty_column: str | None = _option(
        "The column of the sales that gives the cover of each unit: a number of "
        'months, a time such as "3 years", or an end date.'
    )
    part_warranty: str | Mapping[str, str] | None = _option(
        'Longer covers for some parts, such as "Compressor=60 months".', _table_of(_TEXT)
    )
    campaign: str | None = _option(
        "The column of recall codes. Claims under a recall stay out of the failure rates."
    )
    campaigns: str | Sequence[str] | Mapping[str, Mapping[str, Any]] | None = _option(
        "The recalls to provide for, by code. Each has the first and last dates of "
        "build (built), the share of those units that will be brought in (take_up), "
        "and optionally the cost of one repair (cost). For an example, run: "
        "warrantykit example close",
        _table_of(_CAMPAIGN),
    )
    prior: str | Sequence[float] | Mapping[str, float] | None = _option(
        "For a young product, the claims per unit that you expect within the cover, "
        "and the ends of a 95% range, such as 0.08,0.04,0.16.",
        _PRIOR,
    )
    sales_sheet: str | None = _option("The name of the workbook's sheet that holds the sales.")
    claims_sheet: str | None = _option("The name of the workbook's sheet that holds the claims.")
    date_order: str | None = _option(_HELP["date_order"])
    decimal: str | None = _option(_HELP["decimal"])
    encoding: str | None = _option(_HELP["encoding"])

    def __hash__(self) -> int:
        return hash(repr(self))  # some options are dicts, which cannot be hashed

    def reading(self, sheet: object) -> Reading:
        """Returns the options for the general reader of tables, with this sheet if any."""
        return Reading(
            sheet=None if sheet is None else str(sheet),
            date_order=self.date_order,
            decimal=self.decimal,
            encoding=self.encoding,
        )

    def day(self, name: str, value: object) -> int:
        """Returns the day number of the date `value`, which was given for the option `name`.

        The date is read in the same `date_order` as the tables.
        """
        return int(read_day(name, value, date_orders(DataTable(name, {}, self.reading(None)))))


class Request(NamedTuple):
    """The terms under which the claims were paid, and the date on which the books close."""

    closing: int  # the day of the closing date
    cover: float | None  # in days; None if only a column of the sales gives the covers
    usage_limit: float | None  # the mileage at which the cover also ends
    cost: float | None  # the amount to assume for a claim that has none
    group: str | None = None  # the headers of the columns of groups, with commas between them
    currency: str | None = None  # the currency of the answer
    prior: Prior | None = None


def read_request(
    exports: Exports, as_of: object, cover: tuple[str, object], usage_limit: object, cost: object
) -> Request:
    """Checks the options of a close, and returns them as a `Request`.

    `cover` holds the name of the option for the warranty's length, for messages, and then its
    value.
    """
    if as_of is None:
        raise InputError("as_of is missing; give the closing date, such as 2025-06-30")
    # Bad options are refused before the files are read.
    for read in (exchange_rates, part_covers, declared_campaigns):
        read(exports)
    return Request(
        closing=exports.day("as_of", as_of),
        cover=None if cover[1] is None else cover_in_days(*cover),
        usage_limit=_optional("usage_limit", checks.positive, usage_limit),
        cost=_optional("cost", checks.not_negative, cost),
        prior=None if exports.prior is None else _read_prior(exports.prior),
    )


def _read_prior(value: object) -> Prior:
    """Returns the option `prior`, which may be a text with commas, a list or a table.

    If only a range is given, its geometric mean is the expected value.
    """
    values = listed_words(value)
    if isinstance(value, Mapping):
        is_whole = {"low", "high"} <= value.keys() <= {*Prior._fields}
        values = [str(value[key]) for key in Prior._fields if key in value] * is_whole
    with suppress(ValueError):
        *middle, low, high = map(float, values)
        if len(middle) <= 1 and 1e-9 <= low < high <= 1e6:
            prior = Prior(middle[0] if middle else (low * high) ** 0.5, low, high)
            if low < prior.expected < high:
                return prior
    raise InputError(
        "prior must be the claims per unit that are expected within the cover, and then the low "
        f"and the high end of a range around that, such as 0.08,0.04,0.16, not {value!r:.60}"
    )


def _optional(name: str, check: checks.Check[float], value: object) -> float | None:
    """Returns the checked value of the option `name`, or None if the option was not given."""
    return None if value is None else checks.option(name, check, value)


def cover_in_days(name: str, time: object) -> float:
    """Returns the number of days in a cover such as "24 months", given for the option `name`.

    Raises an `InputError` if the time has no unit, or is not from 1 day to 30 years.
    """
    if not isinstance(time, str) or not time.strip(" .0123456789"):
        raise InputError(f'{name} must be a time with its unit, such as "24 months"')
    days = float(in_unit(checks.option(name, checks.time(checks.positive), time), "day", name))
    if not 1 <= days <= MOST_YEARS_OF_COVER * DAYS["year"]:
        raise InputError(f"{name} must be from 1 day to {MOST_YEARS_OF_COVER} years, not {time!r}")
    return days


def listed_words(value: object) -> list[str]:
    """Returns the items of an option that is a list or a text with commas, or [] for None."""
    if value is None:
        return []
    items = value if isinstance(value, list | tuple | set) else [value]
    return [word.strip() for item in items for word in str(item).split(",") if word.strip()]


def exchange_rates(exports: Exports) -> dict[str, float]:
    """Returns the worth of one unit of each currency, in the currency of the answer."""
    rates = {}
    for code, rate in _pairs("exchange", exports.exchange, "SEK=0.09,PLN=0.23"):
        is_number = isinstance(rate, str) and rate.replace(".", "", 1).isdecimal()
        worth = float(str(rate)) if is_number else rate
        rates[code.upper()] = checks.option(f"exchange.{code}", checks.positive, worth)
    return rates


def part_covers(exports: Exports) -> dict[str, float]:
    """Returns the days of cover of each part that the option `part_warranty` names."""
    pairs = _pairs("part_warranty", exports.part_warranty, "Compressor=60 months")
    return {part: cover_in_days(f"part_warranty.{part}", time) for part, time in pairs}


def _pairs(name: str, option_value: object, example: str) -> Iterable[tuple[str, object]]:
    """Returns the keys and values of the option `name`, which is a table or a text like "A=1,B=2".

    `example` is a valid text, to show in the error message.
    """
    if isinstance(option_value, Mapping):
        return [(str(key).strip(), value) for key, value in option_value.items()]
    pairs = [item.rpartition("=") for item in listed_words(option_value)]
    if not all(key for key, _, _ in pairs):
        raise InputError(
            f'{name} must be a table, or a text such as "{example}", not {option_value!r:.60}'
        )
    return [(key.strip(), value.strip()) for key, _, value in pairs]


def declared_campaigns(exports: Exports) -> dict[str, Campaign]:
    """Returns the recalls that the option `campaigns` declares, by their codes."""
    declared = exports.campaigns or {}
    texts = (
        [declared]
        if isinstance(declared, str)
        else declared
        if isinstance(declared, list)
        else None
    )
    try:
        tables = declared if texts is None else tomllib.loads(f"all = {{{','.join(texts)}}}")["all"]
    except (tomllib.TOMLDecodeError, TypeError):
        tables = None
    if not (isinstance(tables, Mapping) and all(isinstance(x, Mapping) for x in tables.values())):
        raise InputError(
            "campaigns must be a table for each code, such as "
            "R1={built=[2024-01-01,2024-06-30],take_up=0.7}"
        )
    return {str(code): _campaign(exports, f"campaigns.{code}", x) for code, x in tables.items()}


def _campaign(exports: Exports, name: str, table: Mapping[str, Any]) -> Campaign:
    """Checks one recall's table of `built`, `take_up` and `cost`, and returns its `Campaign`."""
    for key in table.keys() - (known := ("built", "take_up", "cost")):
        raise InputError(f"{name} has no key {key!r}; {suggest(str(key), known)}")
    if not (isinstance(built := table.get("built"), list | tuple) and len(built) == 2):
        raise InputError(f"{name}.built must be the first and the last date of build")
    first, last = sorted(exports.day("campaigns", day) for day in built)
    share = checks.number("a share from 0 to 1; 70% is 0.7", lambda x: 0 <= x <= 1)
    take_up = checks.option(f"{name}.take_up", share, table.get("take_up"))
    cost = _optional(f"{name}.cost", checks.not_negative, table.get("cost"))
    return Campaign(first, last, take_up, cost)
