"""The one reader of field data: a file, a frame or plain arrays in, and records out."""

from dataclasses import replace
from typing import Any

import numpy as np

from ..errors import InputError
from .ages import read_lifetimes
from .nevada import read_nevada
from .records import Lifetimes, Reading, Repairs
from .repairs import find_unit, read_repairs
from .roles import find_roles
from .sources import open_table
from .statuses import find_status
from .words import option, tidy

AGES = ("interval", "exact")


def read_data(source: Any, reading: Reading) -> Lifetimes | Repairs:
    """`source` is a path, a frame, a mapping of arrays, times, or (times, status[, counts])."""
    if (ages := tidy(str(reading.ages))) not in AGES:
        raise InputError(f"{option('ages')} must be interval or exact, not {reading.ages!r:.40}")
    table = open_table(source, reading)
    if (lifetimes := read_nevada(table)) is None:
        roles = find_roles(table)
        if (status := find_status(table, roles)) is not None:
            roles["status"] = status
        if (unit := find_unit(table, roles)) is not None:
            roles["unit"] = unit
        table.notes = roles | table.notes
        if "unit" in roles or "gap" in roles:
            return read_repairs(table, roles)
        lifetimes = read_lifetimes(table, roles)
    return _at_interval_ends(lifetimes) if ages == "exact" else lifetimes


def _at_interval_ends(data: Lifetimes) -> Lifetimes:
    after = np.where(data.by < np.inf, data.by, data.after)
    note = {"ages": "exact, so each failure is at the end of its interval"}
    return replace(data, after=after, read_as=data.read_as | note)
