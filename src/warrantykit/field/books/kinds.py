"""Finds the rows of the claims that are not failures: recoveries from suppliers, and recalls."""

import numpy as np

from warrantykit.common.arrays import Flags, Floats
from warrantykit.field.tables.headers import CAMPAIGN, LINE_TYPE, is_headed
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import DataTable
from warrantykit.field.tables.words import listed, option, tidy

from .cells import UNNAMED, Names, few_words, read_names, unread_columns
from .doubts import Doubt
from .options import Exports, declared_campaigns
from .vocabulary import NO_CAMPAIGN, RECALL, RECOVERY, SUPPLIER, says

MOST_KINDS = 50  # a column with more distinct cells is not searched for recoveries or recalls
NOT_RECALLED = -1  # the campaign index of a row that belongs to no recall


def find_recoveries(table: DataTable, roles: Roles, exports: Exports, amount: Floats) -> Flags:
    """Returns whether each row of the claims is a recovery, in which a supplier repays a claim.

    Unless the option `line_type` is given, the column that marks recoveries is looked for by its
    cells and then by its header, and is added to `roles`.
    """
    if exports.line_type is None:
        for name in unread_columns(table, roles):
            words = few_words(table, name, MOST_KINDS)
            if (
                any(says(x, f"{RECOVERY}|{SUPPLIER}") for x in words)
                and _recoveries(table, name, amount).any()
            ):
                roles.setdefault("line_type", name)
        for name in unread_columns(table, roles):
            if is_headed(name, LINE_TYPE):
                roles.setdefault("line_type", name)
    if "line_type" not in roles:
        return np.zeros(len(table), bool)
    return _recoveries(table, roles["line_type"], amount)


def _recoveries(table: DataTable, name: str, amount: Floats) -> Flags:
    """Returns whether the cell of each row in the column `name` marks a recovery from a supplier.

    A word such as "Supplier" may also say who is at fault, so it counts only if over 90% of its
    rows are credits. A word such as "Recovery" counts then too, and always in a column of line
    types.
    """
    words, places = table.distinct(name)
    is_credit = np.bincount(places, amount < 0) > 0.9 * np.bincount(places)
    is_certain = is_headed(name, LINE_TYPE) | is_credit
    fits = [
        (says(word, RECOVERY) and is_certain[k]) or (says(word, SUPPLIER) and is_credit[k])
        for k, word in enumerate(words)
    ]
    return np.array(fits, bool)[places]


def read_campaigns(table: DataTable, roles: Roles, exports: Exports) -> Names:
    """Returns the codes of the recalls in the claims table, and each row's index among those codes.

    The index is `NOT_RECALLED` for an ordinary claim. Unless the option `campaign` is given, the
    column of recalls is looked for, and is added to `roles`.
    """
    declared = {tidy(code): code for code in declared_campaigns(exports)}
    if exports.campaign is None:
        others = [*unread_columns(table, roles), *filter(None, [roles.get("line_type")])]
        for name in others:
            words = few_words(table, name, MOST_KINDS)
            is_typed = is_headed(name, LINE_TYPE) and any(says(x, RECALL) for x in words)
            if is_headed(name, CAMPAIGN) or is_typed or declared.keys() & words:
                roles.setdefault("campaign", name)
        for name in others if "campaign" not in roles else ():
            if recalls := [x for x in few_words(table, name, MOST_KINDS) if says(x, RECALL)]:
                message = (
                    f"every claim counts as a failure, but {name!r:.60} has {listed(recalls)}; set "
                    f"{option('campaign')} to that column to keep recalls apart, or to none"
                )
                table.cautions.append(Doubt(message, campaign=name))
    if "campaign" not in roles:
        return Names([], np.full(len(table), NOT_RECALLED, np.int8))
    names, places = read_names(table, roles["campaign"])
    words = [tidy(name) for name in names]
    is_recall = [x != UNNAMED and not says(x, NO_CAMPAIGN) for x in words]
    if not is_headed(roles["campaign"], CAMPAIGN):  # the column may name ordinary claims too
        is_known = [x in declared or says(x, RECALL) for x in words]
        is_recall = is_known if any(is_known) and UNNAMED not in words else is_recall
    codes = [declared.get(x, name) for x, name, y in zip(words, names, is_recall, strict=True) if y]
    return Names(codes, np.where(is_recall, np.cumsum(is_recall) - 1, NOT_RECALLED)[places])
