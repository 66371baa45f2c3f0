"""Finds the rejected, cancelled and pending rows of the sales or the claims, by their statuses."""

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

MOST_STATUSES = 30  # a column with more distinct cells is not taken for statuses
MOST_CODES = 6  # a column with up to this many short codes, such as 10 and 90, may hold statuses


class Statuses(NamedTuple):
    """Whether each row is rejected (or, for a sale, cancelled), and whether it is still pending."""

    rejected: Flags
    pending: Flags


def read_statuses(table: DataTable, roles: Roles, exports: Exports, of_sales: bool) -> Statuses:
    """Returns which rows of a table are rejected and which are pending. No row is both.

    Unless the option `status` names a column, the columns of statuses are looked for, and are added
    to `roles`. A status that is not known counts as approved. It brings a warning, unless the user
    has listed some of that column's statuses.
    """
    user_meanings = {
        tidy(word): meaning
        for meaning in ("pending", "rejected")
        for word in listed_words(getattr(exports, meaning))
    }
    names = [roles["status"]] if "status" in roles else []
    if not names and tidy(exports.status or "") != "none":
        names = _find_columns(
            table, roles, user_meanings, of_sales, may_warn=exports.status is None
        )
    flags = Statuses(*np.zeros((2, len(table)), bool))
    for k, name in enumerate(names):  # a claim may have one status of approval, and one of payment
        roles["status" + f" {k + 1}" * bool(k)] = name
        words, places = table.distinct(name)
        meanings = np.array([user_meanings.get(word) or _meaning(word, of_sales) for word in words])
        flags.rejected[:] |= (meanings == "rejected")[places]
        flags.pending[:] |= (meanings == "pending")[places]
        if (unknown := meanings == "").any() and not user_meanings.keys() & words:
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
    """Returns what a status means: "rejected", "pending", "approved", or "" if it is not known.

    An empty cell means approved. In the sales, a returned unit counts as rejected.
    """
    if says(word, REJECTED) or (of_sales and says(word, RETURNED)):
        return "rejected"
    if says(word, PENDING):
        return "pending"
    return "approved" if word in MISSING or says(word, APPROVED) else ""


def _find_columns(
    table: DataTable, roles: Roles, user_meanings: dict[str, str], of_sales: bool, may_warn: bool
) -> list[str]:
    """Returns the headers of the unread columns that hold statuses, by their headers and words.

    `user_meanings` holds the words of the options `rejected` and `pending`. With `may_warn`, a
    column that might hold statuses as unknown words or codes brings a warning.
    """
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
        if is_known or (is_headed and (any(meanings) or user_meanings.keys() & words)):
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
