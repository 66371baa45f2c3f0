"""Turns the columns of a Parquet file into numbers and text."""

import json
from contextlib import suppress
from typing import Any

import polars as pl
import pyarrow as pa
import pyarrow.compute as pc


def plain_column(column: Any, field: Any) -> pl.Series:
    """Returns an Arrow column as a series of numbers or text. `field` is its entry in the schema.

    In a column that cannot be converted, such as one of lists, each cell becomes the name of the
    type.
    """
    with suppress(pl.exceptions.PolarsError, pa.ArrowException, KeyError):
        if frequency := _pandas_frequency(field):
            return _periods(pl.Series(getattr(column, "storage", column)), frequency)
        if pa.types.is_timestamp(column.type) and (zone := column.type.tz) and zone[0] in "+-":
            column = pc.local_timestamp(column)  # Polars knows few zones by their offsets
        if not pa.types.is_nested(column.type):
            cells = pl.Series(column)
            return cells if cells.dtype.is_numeric() else cells.cast(pl.String)
    return pl.repeat(f"({str(column.type).partition('<')[0]})", len(column), eager=True)


def _pandas_frequency(field: Any) -> str | None:
    """Returns the frequency, such as "M", of a column of pandas periods, or else None."""
    metadata = field.metadata or {}
    if metadata.get(b"ARROW:extension:name") == b"pandas.period":
        return str(json.loads(metadata[b"ARROW:extension:metadata"])["freq"])
    return getattr(field.type, "freq", None)  # where pandas has been imported


def _periods(ordinals: pl.Series, frequency: str) -> pl.Series:
    """Returns pandas periods as text such as 2025-2, from their ordinals, which count from 1970."""
    count = pl.lit(ordinals)
    texts = {
        "D": count.cast(pl.Int32).cast(pl.Date),
        "W-SUN": (7 * count - 10).cast(pl.Int32).cast(pl.Date),
        "M": pl.format("{}-{}", 1970 + count // 12, 1 + count % 12),
        "Q-DEC": pl.format("{} Q{}", 1970 + count // 4, 1 + count % 4),
        "Y-DEC": 1970 + count,
    }
    return pl.select(texts[frequency].cast(pl.String)).to_series()
