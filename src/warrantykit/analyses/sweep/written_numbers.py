"""The numbers of a table of cases, without their currency signs and local marks."""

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
    done: Container[str],
) -> pl.DataFrame:
    """Adds the currencies that it takes off to those found so far."""
    columns = batch.cells.to_dict()
    for name in catalogue.money:
        if name not in done:
            amounts, signs = split_currency(columns[name])
            columns[name] = amounts.alias(name)
            currencies.update(signs.drop_nulls().unique())
    if len({CURRENCY_CODES.get(x, x) for x in currencies}) > 1:
        raise InputError(f"has amounts in {' and '.join(sorted(currencies))}; convert them to one")
    texts = [columns[name] for name in catalogue.numeric if name not in done]
    for cells in texts:
        columns[cells.name] = numerals.plain(cells, texts).alias(cells.name)
        if (at := numerals.ambiguous(cells)) is not None:
            raise InputError(f"row {batch.rows[at]}: in {cells.name}, {ambiguity(cells[at])}")
    return pl.DataFrame(columns)
