"""The entry point for field data: turns a file, a frame or plain arrays into records."""

from collections.abc import Callable
from dataclasses import fields, replace
from typing import Any, TypeVar

import numpy as np

from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, naming, suggest

from .ages import read_lifetimes
from .charts import find_chart
from .cover import with_cover
from .headers import LOSS, is_headed
from .nevada import read_nevada
from .records import LifetimeRecords, Reading, Repairs
from .repairs import read_repairs
from .roles import find_roles, given_roles
from .sources import open_table
from .table import DataTable
from .tallies import read_tallies
from .units import with_unit
from .words import option, tidy

AGES = ("interval", "exact")
Options = TypeVar("Options")


def read_data(
    source: object, reading: Reading, unit: str | None = None
) -> LifetimeRecords | Repairs:
    """Returns the lifetimes or the histories of repairs in `source`, censored at the option
    `cover`.

    `source` is a path, a frame, a mapping of names to arrays, an array of times, or a tuple (times,
    status[, counts]). `reading` holds the user's options. `unit` is the unit of the ages, for a
    file that does not give it.
    """
    if (ages := tidy(str(reading.ages))) not in AGES:
        raise InputError(f"{option('ages')} must be interval or exact, not {reading.ages!r:.40}")
    records = _read(open_table(source, reading))
    if reading.as_of is not None and "as_of" not in records.read_as:
        remark = f"{option('as_of')} has no effect, since the ages do not come from dates"
        records = replace(records, remarks=(*records.remarks, remark))
    if ages == "exact" and isinstance(records, LifetimeRecords):
        records = _at_interval_ends(records)
    with naming(source):
        return with_cover(records, reading.cover, unit)


def _read(table: DataTable) -> LifetimeRecords | Repairs:
    """Returns the records in a table, from the first layout that fits.

    The layouts are tried in this order: a Nevada chart, a table without statuses, and then rows of
    repairs or of lifetimes.
    """
    named_roles = given_roles(table)
    if chart := find_chart(table, named_roles):
        return read_nevada(table, chart)
    if table.reading.cumulative is not None:
        raise table.error(
            f"the table was not recognised as a Nevada chart, and {option('cumulative')} applies "
            "only to charts; leave the option out"
        )
    if lifetimes := read_tallies(table, named_roles):
        return lifetimes
    roles = with_unit(table, find_roles(table))
    table.notes = roles | {key: x for key, x in table.notes.items() if key not in roles}
    table.cautions.clear()  # finding the unit may have read the statuses once already
    if losses := [x for x in table.columns if "unit" in roles and is_headed(x, LOSS)]:
        table.cautions.append(
            f"each row was read as a repair, and {losses[0]!r:.60} was not read; if the rows are "
            "readings of a gradual loss, set the family to gamma-process or wiener-process"
        )
    return (read_repairs if "unit" in roles or "gap" in roles else read_lifetimes)(table, roles)


def _at_interval_ends(data: LifetimeRecords) -> LifetimeRecords:
    """Returns the lifetimes with each failure made exact, at the end of its interval."""
    after = np.where(data.by < np.inf, data.by, data.after)
    note = {"ages": "exact, so each failure is at the end of its interval"}
    return replace(data, after=after, read_as=data.read_as | note)


def options_for(function: Callable[..., Any], kind: type[Options], keywords: Json) -> Options:
    """Returns the dataclass of options `kind`, built from the extra `keywords` passed to
    `function`.

    Raises an `InputError`, with a suggestion, for a keyword that is no field of the dataclass.
    """
    known = [item.name for item in fields(kind)]  # type: ignore[arg-type]
    for name in keywords.keys() - known:
        options = [*known, *(function.__kwdefaults__ or ())]
        raise InputError(f"{function.__name__} has no option {name!r}; {suggest(name, options)}")
    return kind(**keywords)
