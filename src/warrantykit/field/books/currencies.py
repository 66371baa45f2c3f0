"""Converts the amounts of the claims to one currency."""

import re

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.field.tables.headers import CURRENCY, mentions
from warrantykit.field.tables.numerals import CURRENCY_CODES
from warrantykit.field.tables.roles import Roles
from warrantykit.field.tables.table import DataTable
from warrantykit.field.tables.words import MISSING, listed, option

from .cells import Names, ParsedAmounts, few_words, unread_columns
from .doubts import Doubt
from .options import Exports, exchange_rates
from .vocabulary import CURRENCIES

MOST_CURRENCIES = 100  # a column with more distinct cells is not taken for currencies


def in_one_currency(
    table: DataTable, roles: Roles, amounts: ParsedAmounts, exports: Exports, wanted: str | None
) -> tuple[Floats, str]:
    """Returns the amounts converted to one currency, and its name, or "" if nothing names it.

    A row's currency comes from a column of currencies, or else from the amount's cell or header.
    `wanted` is the option `currency`. Without it, the answer is in the one currency that has no
    exchange rate. Raises an `InputError` if there are several currencies and a rate is missing.
    """
    rates, in_header = exchange_rates(exports), _code_in_header(roles["amount"])
    if exports.currency_column is None and not in_header:
        _find_column(table, roles)
    currencies = amounts.currencies or Names([in_header], np.zeros(len(table), np.int8))
    if name := roles.get("currency_column"):
        words, places = table.distinct(name)
        currencies = Names(["" if word in MISSING else word.upper() for word in words], places)
        if amounts.currencies:
            _refuse_conflicts(table, name, currencies, amounts.currencies)
    codes = [_code(name) for name in currencies.names]
    present = sorted(
        {codes[k] for k in np.unique(currencies.places[~np.isnan(amounts.values)])} - {""}
    )
    unrated = [code for code in present if code not in rates]
    base = _code(wanted) if wanted else unrated[0] if len(unrated) == 1 else ""
    missing = [code for code in unrated if code != base]
    if missing and len(present) > 1:
        example = ",".join(f"{code}=..." for code in missing[not base :])
        raise table.error(
            f"{name or roles['amount']!r:.60} has amounts in {' and '.join(present)}; to convert "
            f"them, set {option('currency')} to the currency of the answer, and "
            f"{option('exchange')} to the worth of one unit of each other currency, as in {example}"
        )
    if missing and {base, *missing} <= CURRENCIES:
        message = (
            f"the amounts are in {missing[0]}, but are shown as {base} without being converted; "
            f"set {option('exchange')} to the worth of one {missing[0]}"
        )
        table.cautions.append(Doubt(message, exchange={missing[0]: "..."}))
    if rates and not present:
        raise table.error(
            f"names no currency; set {option('currency_column')} to one of "
            f"{listed([*table.columns])}"
        )
    factors = np.array([1.0 if code == base else rates.get(code, 1.0) for code in codes])
    shown = wanted or next(
        (x for x, y in zip(currencies.names, codes, strict=True) if y == base), ""
    )
    return amounts.values * factors[currencies.places], shown


def _refuse_conflicts(table: DataTable, name: str, in_column: Names, in_cells: Names) -> None:
    """Raises an `InputError` if a row's currency disagrees with the sign in its amount's cell.

    The sign $ agrees with any dollar, and with the pesos that use that sign.
    """
    stated = np.array([_code(x) for x in in_column.names])[in_column.places]
    written = np.array([_code(x) for x in in_cells.names])[in_cells.places]
    is_dollar = np.array([x == "$" for x in in_cells.names])[in_cells.places]
    is_dollar &= np.char.endswith(stated, "D") | np.isin(stated, ["MXN", "ARS", "CLP", "COP"])
    differs = (stated != written) & np.isin(written, [*CURRENCIES]) & ~is_dollar
    cure = f"correct one of the two, or set {option('currency_column')} to none"
    table.refuse(differs, name, f"is not the currency in the amount's cell; {cure}")


def _code(name: str) -> str:
    """Returns the code, such as EUR, of a currency's sign or name, or else the text in capitals."""
    return CURRENCY_CODES.get(name, CURRENCY_CODES.get(name.lower(), name.strip().upper()))


def _code_in_header(header: str) -> str:
    """Returns the currency that a header names, such as EUR for "Amount (EUR)", or else "".

    The amounts under such a header are taken to have been converted already.
    """
    words = re.findall(r"[A-Za-z]+|\S", header)
    return next((word for word in words if _code(word) in CURRENCIES and not word.istitle()), "")


def _find_column(table: DataTable, roles: Roles) -> None:
    """Looks for a column of currencies by its header or its codes, and adds it to `roles`."""
    names = {}
    for name in unread_columns(table, roles):
        codes = {_code(x) for x in few_words(table, name, MOST_CURRENCIES) if x not in MISSING}
        is_headed = mentions(name, CURRENCY) and not mentions(name, "rate|amount|value")
        if codes and (is_headed or len(codes & CURRENCIES) > 0.7 * len(codes)):
            names[name] = len(codes)
    # An export often has the company's currency, which never varies, beside each document's
    # currency. So the column with the most currencies is chosen.
    if names:
        roles["currency_column"] = max(names, key=names.__getitem__)
    if len(names) > 1 and max(names.values()) > 1:
        message = (
            f"the amounts' currency is read from {roles['currency_column']!r:.60}, but each of "
            f"{listed([*names])} could give it; set {option('currency_column')} to one of them"
        )
        table.cautions.append(Doubt(message, currency_column=roles["currency_column"]))
