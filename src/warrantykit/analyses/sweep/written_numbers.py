"""Strips currency signs, and local decimal and thousands marks, from the numbers of a catalogue."""

from collections.abc import Container

import polars as pl

from warrantykit.common.errors import InputError
from warrantykit.field.tables.batches import RowBatch
from warrantykit.field.tables.numerals import CURRENCY_CODES, Numerals, ambiguity, split_currency

from .catalogue import Catalogue


def with_plain_numbers(
    batch: RowBatch,
    catalogue: Catalogue,
    numerals: Numerals,
    currencies: set[str],
    already_parsed: Container[str],
) -> pl.DataFrame:
    """Returns a batch's cells, with the numeric columns rewritten as plain numbers in text.

    The columns in `already_parsed` are left alone. Currency signs are removed and added to
    `currencies`, which is shared by all the batches of a table. Raises an `InputError` if the table
    mixes currencies, or if a number could be read in two ways.
    """
    columns = batch.cells.to_dict()
    for name in catalogue.money:
        if name not in already_parsed:
            amounts, signs = split_currency(columns[name])
            columns[name] = amounts.alias(name)
            currencies.update(signs.drop_nulls().unique())
    if len({CURRENCY_CODES.get(x, x) for x in currencies}) > 1:
        raise InputError(f"has amounts in {' and '.join(sorted(currencies))}; convert them to one")
    texts = [columns[name] for name in catalogue.numeric if name not in already_parsed]
    for cells in texts:
        columns[cells.name] = numerals.plain(cells, texts).alias(cells.name)
        if (row := numerals.ambiguous(cells)) is not None:
            raise InputError(f"row {batch.rows[row]}: in {cells.name}, {ambiguity(cells[row])}")
    return pl.DataFrame(columns)
