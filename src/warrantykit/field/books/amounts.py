"""Decide which columns of the claims hold their cost, and add those up."""

import re
from itertools import combinations

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.errors import InputError, suggest
from warrantykit.field.tables import headers
from warrantykit.field.tables.headers import is_headed, mentions
from warrantykit.field.tables.roles import NONE, Roles
from warrantykit.field.tables.table import SAMPLE, DataTable
from warrantykit.field.tables.words import listed, option, tidy

from .cells import ParsedAmounts, find_column, read_amounts, unread_columns
from .doubts import Doubt

Terms = list[tuple[str, int]]  # columns, each with its sign
CENT = 0.011
MOST_COMPARED = 10  # columns of money


def read_costs(
    table: DataTable, roles: Roles, given: str | None, claim: Indices
) -> ParsedAmounts | None:
    """Returns the cost in each row, or None if the table has none. It adds its role to the roles.

    Rows with the same number in `claim` are lines of one claim.
    """
    if given is not None and tidy(given) == NONE:
        return None
    if not (terms := _named(table, given) if given else _chosen(table, roles, claim)):
        return None
    roles["amount"] = "".join(f"{'+-'[sign < 0]}{name}" for name, sign in terms).removeprefix("+")
    table.used.update(name for name, _ in terms)
    for name, _ in terms:
        _warn_of_thousands(table, name)
    columns = [read_amounts(table, name) for name, _ in terms]
    values = np.array([sign * x.values for x, (_, sign) in zip(columns, terms, strict=True)])
    total = np.where(np.isnan(values).all(axis=0), np.nan, np.nansum(values, axis=0))
    if np.nansum(total) < 0 and (total < 0).sum() > (total > 0).sum():
        flipped = "".join(f"{'-+'[sign < 0]}{name}" for name, sign in terms).removeprefix("+")
        raise table.error(
            f"most amounts in {roles['amount']!r:.60} are negative, as a ledger writes costs, and "
            f'would count as credits; set {option("amount")} to "{flipped}"'
        )
    return ParsedAmounts(total, next((x.currencies for x in columns if x.currencies), None))


def _named(table: DataTable, given: str) -> Terms:
    """Returns the columns that the option names: one, or several with + and - between them."""
    if not given.startswith("-") and "+" not in given:
        names = [x for text in given.split(",") if (x := find_column(table, text))]
        if len(names) > 1 and given not in table.columns:
            raise InputError(f"to add up columns, set {option('amount')} to {'+'.join(names)}")
        if name := find_column(table, given) or next(iter(names), None):
            return [(name, 1)]
    elif name := next((x for x in table.columns if tidy(x) == tidy(given)), None):
        return [(name, 1)]
    terms: Terms = []
    for added in filter(str.strip, given.split("+")):
        is_whole = not added.strip().startswith("-") and find_column(table, added)
        is_negated = added.strip().startswith("-") and find_column(table, added)
        pieces = [added] if is_whole else ["", added] if is_negated else added.split("-")
        for k, text in enumerate(pieces):
            if text.strip() and not (name := find_column(table, text)):
                raise table.error(
                    f"has no column {text.strip()!r:.60} for {option('amount')}; "
                    f"{suggest(text, table.columns)}"
                )
            terms += [(name, -1 if k else 1)] if name and text.strip() else []
    return terms


def _chosen(table: DataTable, roles: Roles, claim: Indices) -> Terms:
    """Returns the columns that make up the cost, and warns of other columns of money."""
    money = _columns_of_money(table, roles)
    apart = [name for name in money if mentions(name, f"{headers.TAX}|{headers.NOT_ADDED}")]
    totals = [name for name in money if is_headed(name, headers.WHOLE_AMOUNT) and name not in apart]
    parts = [name for name in money if name not in (*totals, *apart)]
    if not totals:  # a column with an unknown header may still be the sum of the others
        unknown = [name for name in parts if not mentions(name, headers.COMPONENT)]
        totals = [x for x in unknown if _is_sum(money, x, [y for y in parts if y != x])][:1]
        parts = [name for name in parts if name not in totals]
    if not totals:
        chosen, doubtful = parts, apart
        if parts[1:] and not all(mentions(name, headers.COMPONENT) for name in parts):
            costs = f"{headers.COMPONENT}|cost|charge|fee|expense|kosten"
            chosen = [x for x in parts if mentions(x, costs)] or parts
            doubtful = list(money)
    else:
        name = _best_total(table, money, totals, claim)
        explained = [x for x in totals if _is_same(money, name, x, claim)]
        subsets = (x for k in range(len(parts), 0, -1) for x in combinations(parts, k))
        explained += parts if any(_is_sum(money, name, [*x]) for x in subsets) else []
        chosen, doubtful = [name], [x for x in money if x not in explained]
    if others := [name for name in doubtful if name not in chosen] or doubtful:
        message = (
            f"the cost of a claim is read as {'+'.join(chosen)!r:.80}, but {listed(others)} "
            if chosen
            else f"no cost is read, but {listed(others)} "
        )
        message += (
            f"may hold money too; set {option('amount')} to the column, or to the sum of columns, "
            "that you pay"
        )
        table.cautions.append(Doubt(message, amount="+".join(chosen or others)))
    return [(name, 1) for name in chosen]


def _columns_of_money(table: DataTable, roles: Roles) -> dict[str, Floats]:
    """Returns the first rows of each unread column that holds money, by its header or its cents."""
    money = {}
    for name in unread_columns(table, roles):
        is_total = is_headed(name, headers.WHOLE_AMOUNT)
        if not is_total and mentions(name, headers.NOT_MONEY):
            continue
        is_named = is_total or mentions(name, f"{headers.AMOUNT}|{headers.COMPONENT}|{headers.TAX}")
        cells = table.columns[name]
        if not (
            is_named
            or table.is_numeric(name)
            or cells[:SAMPLE].str.contains(r"\d[.,]\d\d\D*$").any()
        ):
            continue
        trial = DataTable(
            table.origin, {name: cells[: 20 * SAMPLE]}, table.reading, separator=table.separator
        )
        try:
            values = read_amounts(trial, name).values
        except InputError:  # if it is chosen, reading it will name the row at fault
            pattern = r"^\W*[\d\s.,']+\W*$" if is_named else r"^\W*[\d\s.,']+[.,]\d\d\W*$"
            is_mostly_money = table.is_numeric(name) or (
                cells[:SAMPLE].drop_nulls().str.contains(pattern).sum()
                > 0.8 * cells[:SAMPLE].count()
            )
            if is_mostly_money or any(is_headed(name, x) for x in headers.USUAL_AMOUNTS):
                money[name] = np.full(len(trial), np.nan)
            continue
        cents = np.round(100 * values[~np.isnan(values)], 4)
        has_cents = (cents % 1 == 0).all() and (cents % 10 != 0).sum() > 0.3 * (cents != 0).sum()
        if (is_named or has_cents) and (cents.any() or is_total or len(trial) < len(table)):
            money[name] = values
    if len(money) > MOST_COMPARED:
        raise table.error(
            f"has {len(money)} columns of money; set {option('amount')} to one of "
            f"{listed([*money])}, or to a sum such as A+B"
        )
    return money


def _best_total(
    table: DataTable, money: dict[str, Floats], totals: list[str], claim: Indices
) -> str:
    """Returns the column to read, of several that could each be the whole cost."""
    for line in totals:
        if any(_repeats_the_total(money[other], money[line], claim) for other in totals):
            return line
    totals = [name for name in totals if np.nan_to_num(money[name]).any()] or totals
    for pattern in (headers.GRANTED, headers.NET):
        totals = [name for name in totals if mentions(name, pattern)] or totals
    for pattern in headers.USUAL_AMOUNTS:
        totals = [name for name in totals if is_headed(name, pattern)] or totals
    if not all(_is_same(money, totals[0], other, claim) for other in totals):
        raise table.error(
            f"each of the columns {listed(totals)} could be meant; "
            f"set {option('amount')} to one of them"
        )
    return totals[0]


def _is_same(money: dict[str, Floats], name: str, other: str, claim: Indices) -> bool:
    """Returns whether another column holds the same money, row by row or as each claim's total."""
    return _is_sum(money, name, [other]) or _repeats_the_total(money[other], money[name], claim)


def _is_sum(money: dict[str, Floats], name: str, parts: list[str]) -> bool:
    gap = np.nan_to_num(money[name]) - np.nansum([money[part] for part in parts], axis=0)
    return bool(parts) and (abs(gap) <= CENT * len(parts)).mean() > 0.98


def _repeats_the_total(totals: Floats, lines: Floats, claim: Indices) -> bool:
    """Returns whether each line of a claim shows the sum of all its lines."""
    claim = np.unique(claim[: len(lines)], return_inverse=True)[1]
    counts, sums = (np.bincount(claim, x)[claim] for x in (None, np.nan_to_num(lines)))
    return bool((counts > 1).any() and (abs(totals - sums) <= CENT * counts).mean() > 0.9)


def _warn_of_thousands(table: DataTable, name: str) -> None:
    """Amounts such as 1.250 and 12.400 have no cents, so their point may group the thousands."""
    if table.is_numeric(name) or table.reading.decimal is not None or table.separator == ";":
        return
    cells = table.columns[name]
    marked = cells.filter(cells.str.contains(r"\d[.,]\d"))
    if len(marked) and marked.str.contains(r"^\D*[1-9]\d{0,2}\.\d{3}\D*$").all():
        example = re.sub(r"[^\d.]", "", marked[0])
        message = (
            f"in {name!r:.60}, {example} is read as about {float(example):.0f}, but every point "
            f"there has three digits after it; if it means {example.replace('.', '')}, set "
            f"{option('decimal')} to comma, and otherwise to point"
        )
        table.cautions.append(Doubt(message, decimal="comma"))
