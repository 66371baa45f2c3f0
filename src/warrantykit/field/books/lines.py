"""Gather the rows that share a claim number into one claim, and find the rows that are copies."""

from typing import NamedTuple

import numpy as np
import polars as pl

from warrantykit.common.arrays import Flags, Floats, Indices

REPEATED_TOTALS = 0.9  # the share of claims with equal lines, at which each line is the total


class ClaimRows(NamedTuple):
    """What is known of each row of the claims."""

    number: Indices  # equal for equal claim numbers
    unit: Indices  # or -1 where the row names none
    part: Indices
    names_a_part: Flags  # and not just labour or travel
    amount: Floats
    booked: Floats
    details: Indices  # a hash of the columns that tell one line from another
    counts: Flags  # it is neither rejected nor a recovery


class Lines(NamedTuple):
    head: Indices  # for each row, the row that stands for its claim
    is_copy: Flags


def gather_lines(rows: ClaimRows) -> Lines:
    """Returns the claim of each row. Its head is its dearest line that names a part.

    One number on several units makes a claim for each unit. A row with no unit joins the first.
    """
    head, is_copy = np.arange(len(rows.number)), np.zeros(len(rows.number), bool)
    sizes = np.bincount(rows.number, rows.counts)[rows.number]
    if not len(shared := np.flatnonzero(rows.counts & (sizes > 1))):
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
    # After a credit, the same amount may be charged again.
    alike = [*claim, "amount", pl.when("has_credit").then(booked).alias("day")]
    if not _repeats_totals(frame.filter(~pl.col("has_credit"))):
        alike += ["part", "details"]
    frame = frame.select(
        "row", head=pl.col("row").first().over(claim), is_copy=~pl.struct(alike).is_first_distinct()
    )
    at = frame["row"].to_numpy()
    head[at], is_copy[at] = frame["head"].to_numpy(), frame["is_copy"].to_numpy()
    return Lines(head, is_copy)


def _repeats_totals(frame: pl.DataFrame) -> bool:
    """Returns whether nearly every claim with several different lines has one amount on each."""
    claims = frame.group_by("number", "unit").agg(
        lines=pl.struct("part", "details").n_unique(), amounts=pl.col("amount").n_unique()
    )
    amounts = claims.filter(pl.col("lines") > 1)["amounts"].to_numpy()
    return len(amounts) > 0 and (amounts == 1).mean() > REPEATED_TOTALS
