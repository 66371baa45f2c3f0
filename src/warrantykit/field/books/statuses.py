"""Tell the rejected and the pending rows of a table by their statuses."""

from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Flags
from warrantykit.common.wording import counted
from warrantykit.field.tables.headers import DESCRIPTIVE, STATUS, mentions
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import DataTable
from warrantykit.field.tables.words import MISSING, listed, option, tidy

from .cells import few_words, unread_columns
from .doubts import Doubt
from .options import Exports, listed_words
from .vocabulary import APPROVED, PENDING, REJECTED, RETURNED, SETTLED, UNDECIDED, says

MOST_STATUSES = 30
MOST_CODES = 6


class Statuses(NamedTuple):
    rejected: Flags
    pending: Flags


def read_statuses(table: DataTable, roles: Roles, exports: Exports, of_sales: bool) -> Statuses:
    """Returns the statuses of the rows. It adds the column that it finds to the roles."""
    given = {
        tidy(word): meaning
        for meaning in ("pending", "rejected")
        for word in listed_words(getattr(exports, meaning))
    }
    names = [roles["status"]] if "status" in roles else []
    if not names and tidy(exports.status or "") != "none":
        names = _find_columns(table, roles, given, of_sales, may_warn=exports.status is None)
    flags = Statuses(*np.zeros((2, len(table)), bool))
    for k, name in enumerate(names):  # a claim may have one status of approval, and one of payment
        roles["status" + f" {k + 1}" * bool(k)] = name
        words, places = table.distinct(name)
        meanings = np.array([given.get(word) or _meaning(word, of_sales) for word in words])
        flags.rejected[:] |= (meanings == "rejected")[places]
        flags.pending[:] |= (meanings == "pending")[places]
        if (unknown := meanings == "").any() and not given.keys() & words:
            rows = counted(int(unknown[places].sum()), "row")
            message = (
                f"{name!r:.60} has statuses that are not known, so {rows} with "
                f"{listed([x for x, y in zip(words, unknown, strict=True) if y])} count in full; "
                f"list any that should not in {option('rejected')} or {option('pending')}, "
                f"or set {option('status')} to none"
            )
            table.cautions.append(Doubt(message, status=name, rejected=[]))
    return Statuses(flags.rejected, flags.pending & ~flags.rejected)


def _meaning(word: str, of_sales: bool) -> str:
    """Returns "rejected", "pending", "approved", or "" for a word that is not known."""
    if says(word, REJECTED) or (of_sales and says(word, RETURNED)):
        return "rejected"
    if says(word, PENDING):
        return "pending"
    return "approved" if word in MISSING or says(word, APPROVED) else ""


def _find_columns(
    table: DataTable, roles: Roles, given: dict[str, str], of_sales: bool, may_warn: bool
) -> list[str]:
    """Returns the columns that hold statuses, and warns of those that may hold them as codes."""
    names = []
    for name in unread_columns(table, roles):
        is_headed = mentions(name, STATUS)
        if not (words := [x for x in few_words(table, name, MOST_STATUSES) if x not in MISSING]):
            continue
        meanings = [_meaning(word, of_sales) for word in words]
        is_known = "rejected" in meanings and sum(map(bool, meanings)) > len(words) / 2
        is_known |= not of_sales and all(meanings) and any(says(x, UNDECIDED) for x in words)
        are_codes = len(words) <= MOST_CODES and all(
            len(x) <= 2 or (x.isdecimal() and len(x) <= 4) for x in words
        )
        is_flag = mentions(name, f"{REJECTED}|approved|accepted") and len(words) <= 2
        if is_known or (is_headed and (any(meanings) or given.keys() & words)):
            names.append(name)
        elif may_warn and (len(words) > 1 or is_flag):
            is_coded = are_codes and not (of_sales or mentions(name, DESCRIPTIVE))
            is_partly_known = any(says(x, SETTLED) for x in words) and not all(meanings)
            if is_headed or is_coded or is_flag or is_partly_known:
                message = (
                    f"every row counts, but {name!r:.60} may give a status ({listed(words)}); if "
                    f"so, set {option('status')} to it and list the values to leave out in "
                    f"{option('rejected')}. Otherwise set status to none"
                )
                table.cautions.append(Doubt(message, status=name, rejected=[]))
    return names
