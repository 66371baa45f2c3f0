"""Reads measurements of gradual degradation, such as wear or the fade of a battery's capacity.

Each row is a reading: a unit, its age, and its loss since it was new. The class `Reading` is
something else, namely the options for reading a file.
"""

from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from warrantykit.common.arrays import Floats

from .headers import LOSS, READ_AGE, READ_UNIT, REMAINING, further_roles, is_headed, usual_role
from .records import Reading, Records
from .roles import named_column
from .sources import ORIGIN, TableKind, open_table
from .table import DataTable
from .words import header_key, listed, option

USED_OPTIONS = {"unit", "time", "decimal", "encoding", "sheet"}
PATTERNS = {"unit": READ_UNIT, "time": READ_AGE, "loss": LOSS}
AS_A_LOSS = "give the loss since new, such as 1 minus the share of the capacity that is left"


@dataclass(frozen=True, kw_only=True)
class Increments(Records):
    """What each unit lost between two successive readings, sorted by unit and then by age."""

    unit: NDArray[np.intp]  # numbered from 0
    start: Floats  # the age at the earlier reading, or 0
    end: Floats  # the age at the later reading
    gain: Floats  # the rise in the loss from the age `start` to the age `end`
    loss: Floats  # the loss at the age `end`
    readings: int  # the number of distinct readings


def read_increments(
    source: object, reading: Reading, loss: str | None, only_rises: bool
) -> Increments:
    """Returns the increments of loss between the successive readings of each unit in `source`.

    `loss` is the header of the column of losses, or None to find that column. A unit's loss is 0 at
    age 0, unless it has a reading at that age. With `only_rises`, a reading below the one before it
    is refused.
    """
    named_columns = {"unit": reading.unit, "time": reading.time, "loss": loss}
    named_keys = {header_key(str(x)) for x in named_columns.values() if x}
    wanted = TableKind(ORIGIN, lambda cell: header_key(cell) in named_keys or bool(_role(cell)))
    table = open_table(source, reading, wanted)
    for name, value in vars(reading).items():
        if name not in USED_OPTIONS and value != getattr(Reading, name):
            raise table.error(f"{option(name)} has no meaning for readings; leave it out")
    roles = _roles(table, named_columns)
    if (is_blank := table.empty_cells(roles["loss"])).all():
        raise table.error(f"the column {roles['loss']!r:.60} is empty; give the measured losses")
    if is_blank.any():
        table.remarks.append(f"rows without a reading were left out ({is_blank.sum():,})")
        table.keep(~is_blank)
    age, value = table.amounts(roles["time"], "an age"), table.numbers(roles["loss"])
    table.refuse(np.isinf(value), roles["loss"], "must be finite")
    unit = np.zeros(len(table), np.intp)
    if "unit" in roles:
        table.refuse(
            table.empty_cells(roles["unit"]),
            roles["unit"],
            "must name the unit; fill it in, or remove the row",
        )
        unit = table.distinct(roles["unit"])[1]
    table.notes = roles | table.notes
    return _increments(table, roles, unit, age, value, only_rises)


def _role(header: str) -> str | None:
    """Returns "unit", "time" or "loss" if a header suggests that role, and otherwise None."""
    role_here = next(
        (role for role, pattern in PATTERNS.items() if is_headed(header, pattern)), None
    )
    return role_here or next(
        (x for x in (usual_role(header), *further_roles(header)) if x in PATTERNS), None
    )


def _roles(table: DataTable, named_columns: dict[str, str | None]) -> dict[str, str]:
    """Returns the header of the column for each of the roles "unit", "time" and "loss".

    `named_columns` holds the user's option for each role. If no header suggests a loss and only one
    column is left over, that column holds the loss.
    """
    chosen = {role: named_column(table, role, str(x)) for role, x in named_columns.items() if x}
    roles = {role: name for role, name in chosen.items() if name}
    for role in (x for x in PATTERNS if x not in roles and (x != "unit" or x not in chosen)):
        unassigned = [x for x in table.columns if x not in roles.values()]
        names = [x for x in unassigned if _role(x) == role] or (
            unassigned if role == "loss" else []
        )
        if len(names) != 1:
            single_unit_hint = (
                ", or to none if all the rows are of one unit" if role == "unit" else ""
            )
            raise table.error(
                f"readings need a unit, an age and a loss; set {option(role)} to one of "
                f"{listed(names or [*table.columns])}{single_unit_hint}"
            )
        roles[role] = names[0]
    if len(set(roles.values())) < len(roles):
        raise table.error(
            "the unit, the age and the loss need a column each, but the options name one column "
            "twice; correct the options"
        )
    if not named_columns["loss"] and is_headed(roles["loss"], REMAINING):
        raise table.error(
            f"{roles['loss']!r:.60} seems to hold what is left, and not what was lost; {AS_A_LOSS}"
        )
    return roles


def _increments(
    table: DataTable,
    roles: dict[str, str],
    unit: NDArray[np.intp],
    age: Floats,
    loss: Floats,
    only_rises: bool,
) -> Increments:
    """Returns the increments between each unit's readings, from each row's unit, age and loss.

    A repeated reading is dropped. Raises an `InputError` if 2 readings of a unit at one age differ,
    if the loss does not grow overall, or, with `only_rises`, if it ever falls.
    """
    order = np.lexsort((age, unit))
    unit, age, loss = unit[order], age[order], loss[order]
    is_first = np.append(True, unit[1:] != unit[:-1])
    start, previous_loss = (np.where(is_first, 0.0, np.roll(x, 1)) for x in (age, loss))
    gain, is_step, row_of = loss - previous_loss, age > start, np.argsort(order)
    is_repeat = ~is_first & ~is_step
    table.refuse(
        (is_repeat & (gain != 0))[row_of],
        roles["time"],
        "is an age at which this unit has another reading, with a different loss; keep one of them",
    )
    if is_repeat.any():
        table.remarks.append(f"rows that repeat a reading were left out ({is_repeat.sum():,})")
    is_later = is_step & ~is_first
    if gain[is_step].sum() <= 0 or (is_later.any() and gain[is_later].sum() < 0):
        raise table.error(f"{roles['loss']!r:.60} does not grow with age; {AS_A_LOSS}")
    if only_rises:
        table.refuse(
            (is_step & (gain < 0))[row_of],
            roles["loss"],
            "is below the unit's reading before it, and a gamma process only rises; correct it, "
            "or fit a wiener-process",
        )
    if len(at_start := loss[age == 0]) and abs(at_start.mean()) > 0.01 * abs(loss).max():
        table.cautions.append(
            f"the readings at age 0 average {at_start.mean():.4g}, and the fit counts only the "
            "loss since then; take that amount off the threshold"
        )
    return Increments(
        unit=np.unique(unit[is_step], return_inverse=True)[1],
        start=start[is_step],
        end=age[is_step],
        gain=gain[is_step],
        loss=loss[is_step],
        readings=int((~is_repeat).sum()),
        **table.findings(),
    )
