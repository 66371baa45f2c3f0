"""Gathers the rows that share a claim number into one claim, and finds the rows that are copies."""

from typing import NamedTuple

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats, Indices

# If over this share of the claims with several lines have the same amount on every line, that
# amount is taken to be the claim's total.
REPEATED_TOTALS = 0.9


class ClaimRows(NamedTuple):
    """The facts by which rows are gathered into claims, as arrays with an item for each row."""

    number: Indices  # equal for equal claim numbers
    unit: Indices  # equal for the rows of one unit, or -1 where the row names no unit
    part: Indices
    names_a_part: Flags  # the cell names a real part, and not just labour or travel
    amount: Floats
    booked: Floats  # the day on which the row reached the file
    details: Indices  # a hash of the columns that tell one line from another
    is_counted: Flags  # the row is neither rejected nor a recovery


class Lines(NamedTuple):
    """The grouping of the claims table's rows into claims, with the rows that are copies."""

    head: Indices  # the index of the row that stands for this row's claim
    is_copy: Flags  # the row repeats another line of its claim, or repeats the claim's total


def gather_lines(rows: ClaimRows) -> Lines:
    """Returns the head of each row's claim, and whether the row is a copy of another line.

    The head is the line that stands for the claim. It is the line with the largest amount among
    those that name a part, though a credit or a line that was booked later comes last. A claim
    number that occurs on several units makes a claim for each unit. A row with no unit joins the
    first unit that has its claim number.
    """
    head, is_copy = np.arange(len(rows.number)), np.zeros(len(rows.number), bool)
    sizes = np.bincount(rows.number, rows.is_counted)[rows.number]
    if not len(shared := np.flatnonzero(rows.is_counted & (sizes > 1))):
        return Lines(head, is_copy)
    columns = {name: pl.Series(x[shared], nan_to_null=True) for name, x in rows._asdict().items()}
    unit, amount, booked, claim = (
        pl.col("unit"),
        pl.col("amount"),
        pl.col("booked"),
        ("number", "unit"),
    )
    is_credit = amount.fill_null(0) < 0
    frame = (
        pl.DataFrame(columns | {"row": shared})
        .with_columns(unit=pl.when(unit >= 0).then(unit), is_credit=is_credit)
        .with_columns(unit.fill_null(unit.drop_nulls().first().over("number")))
        .with_columns(first_day=booked.min().over(claim), has_credit=is_credit.any().over(claim))
        .with_columns(is_later=(booked > pl.col("first_day")).fill_null(booked.is_null()))
        .sort(
            ["is_credit", "is_later", "names_a_part", "amount", "row"],
            descending=[False, False, True, True, False],
            nulls_last=True,
        )
    )
    # After a credit, the same amount may be charged again. So in a claim with a credit, rows are
    # copies only if they were also booked on the same day.
    copy_keys = [*claim, "amount", pl.when("has_credit").then(booked).alias("day")]
    if not _repeats_totals(frame.filter(~pl.col("has_credit"))):
        copy_keys += ["part", "details"]
    frame = frame.select(
        "row",
        head=pl.col("row").first().over(claim),
        is_copy=~pl.struct(copy_keys).is_first_distinct(),
    )
    at = frame["row"].to_numpy()
    head[at], is_copy[at] = frame["head"].to_numpy(), frame["is_copy"].to_numpy()
    return Lines(head, is_copy)


def _repeats_totals(frame: pl.DataFrame) -> bool:
    """Returns whether the export seems to repeat a claim's total on each of the claim's lines.

    That is so if nearly every claim with several different lines has the same amount on all of
    them.
    """
    claims = frame.group_by("number", "unit").agg(
        lines=pl.struct("part", "details").n_unique(), amounts=pl.col("amount").n_unique()
    )
    amounts = claims.filter(pl.col("lines") > 1)["amounts"].to_numpy()
    return len(amounts) > 0 and (amounts == 1).mean() > REPEATED_TOTALS
