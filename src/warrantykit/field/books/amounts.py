"""Decides which columns of the claims table hold the cost of a claim, and adds those columns up.

An export may hold a total, components such as parts and labour, and sums that are no cost, such as
tax. The option `amount` names the columns. Without that option, they are chosen by their headers,
and by which columns add up to which.
"""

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

Terms = list[tuple[str, int]]  # the header of each column to add up, and its sign: 1 or -1
CENT = 0.011  # the rounding error that is allowed for each amount in a sum: just over 1 cent
MOST_COMPARED = 10  # with more columns of money than this, the user must name the cost


def read_costs(
    table: DataTable, roles: Roles, amount_option: str | None, claim: Indices
) -> ParsedAmounts | None:
    """Returns the cost in each row of the claims table, or None if no column holds costs.

    `amount_option` is the text of the option `amount`, if the user gave it. Rows with the same
    number in `claim` are lines of one claim. The columns that were read are recorded in
    `roles["amount"]`, as a text such as "Parts+Labour".
    """
    if amount_option is not None and tidy(amount_option) == NONE:
        return None
    if not (
        terms := _named_terms(table, amount_option)
        if amount_option
        else _guessed_terms(table, roles, claim)
    ):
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


def _named_terms(table: DataTable, amount_option: str) -> Terms:
    """Returns the columns that the option `amount` names, each with its sign.

    The option is one header, or several with + and - between them. A header may itself contain
    those signs, so a text is tried as a whole header before it is split.
    """
    if not amount_option.startswith("-") and "+" not in amount_option:
        names = [x for text in amount_option.split(",") if (x := find_column(table, text))]
        if len(names) > 1 and amount_option not in table.columns:
            raise InputError(f"to add up columns, set {option('amount')} to {'+'.join(names)}")
        if name := find_column(table, amount_option) or next(iter(names), None):
            return [(name, 1)]
    elif name := next((x for x in table.columns if tidy(x) == tidy(amount_option)), None):
        return [(name, 1)]
    terms: Terms = []
    for added in filter(str.strip, amount_option.split("+")):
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


def _guessed_terms(table: DataTable, roles: Roles, claim: Indices) -> Terms:
    """Returns the columns that seem to make up a claim's cost, judging by their headers and sums.

    A column of totals is preferred. Without one, the components are added up. A warning names any
    other column of money that the choice does not explain.
    """
    money = _columns_of_money(table, roles)
    not_added = [name for name in money if mentions(name, f"{headers.TAX}|{headers.NOT_ADDED}")]
    totals = [
        name for name in money if is_headed(name, headers.WHOLE_AMOUNT) and name not in not_added
    ]
    components = [name for name in money if name not in (*totals, *not_added)]
    if not totals:  # a column with an unknown header may still be the sum of the others
        unknown = [name for name in components if not mentions(name, headers.COMPONENT)]
        totals = [x for x in unknown if _is_sum(money, x, [y for y in components if y != x])][:1]
        components = [name for name in components if name not in totals]
    if not totals:
        chosen, doubtful = components, not_added
        if components[1:] and not all(mentions(name, headers.COMPONENT) for name in components):
            costs = f"{headers.COMPONENT}|cost|charge|fee|expense|kosten"
            chosen = [x for x in components if mentions(x, costs)] or components
            doubtful = list(money)
    else:
        name = _best_total(table, money, totals, claim)
        explained = [x for x in totals if _is_same(money, name, x, claim)]
        subsets = (x for k in range(len(components), 0, -1) for x in combinations(components, k))
        explained += components if any(_is_sum(money, name, [*x]) for x in subsets) else []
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
    """Returns, by header, the first amounts in each unread column that seems to hold money.

    A column qualifies by its header, or because its numbers have cents. A column that seems to hold
    money but has an unreadable cell is returned as all NaN.
    """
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
        except InputError:  # if this column is chosen, reading it will name the row at fault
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
    """Returns the header to read, among several columns that could each hold the whole cost.

    If one column repeats a claim's total on each line, the column of the lines' amounts is chosen.
    Otherwise an approved amount is preferred, then a net amount, and then a usual header. Raises an
    `InputError` if that leaves columns with different amounts.
    """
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
    """Returns whether the column `other` holds the same money as the column `name`.

    The amounts may be equal row by row, or `other` may hold the total of each claim's lines.
    """
    return _is_sum(money, name, [other]) or _repeats_the_total(money[other], money[name], claim)


def _is_sum(money: dict[str, Floats], name: str, components: list[str]) -> bool:
    """Returns whether the column `name` is the sum of `components` in over 98% of the rows."""
    gap = np.nan_to_num(money[name]) - np.nansum(
        [money[component] for component in components], axis=0
    )
    return bool(components) and (abs(gap) <= CENT * len(components)).mean() > 0.98


def _repeats_the_total(totals: Floats, lines: Floats, claim: Indices) -> bool:
    """Returns whether `totals` holds, on each line of a claim, the sum of that claim's `lines`.

    Some claim must have several lines, and over 90% of the rows must fit.
    """
    claim = np.unique(claim[: len(lines)], return_inverse=True)[1]
    counts, sums = (np.bincount(claim, x)[claim] for x in (None, np.nan_to_num(lines)))
    return bool((counts > 1).any() and (abs(totals - sums) <= CENT * counts).mean() > 0.9)


def _warn_of_thousands(table: DataTable, name: str) -> None:
    """Warns if the points in a column of amounts may separate thousands, and not decimals.

    That is suspected when every point has exactly 3 digits after it, as in 1.250 and 12.400.
    """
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
