"""Records what became of each row of the sales and claims: used, or set aside for a reason."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.checks import Json

# The reasons for which a row is set aside. They are also keys in the result.
AFTER_CLOSING = "after the closing date"
NO_SUCH_SERIAL = "no such serial"
NOT_REPORTED = "no date of report yet"
PAST_COVER = "past the cover"
REPEATED_SERIAL = "a repeated serial"
NO_SALE_DATE = "no date of sale"
REPEATED_CLAIM = "a repeated claim number"
REJECTED, PENDING = "rejected", "pending"
RECOVERY, CAMPAIGN = "a recovery from a supplier", "a campaign"
CANCELLED, RETURNED, SUBTOTAL = "cancelled", "returned", "a subtotal"
TOLERATED = 0.02  # the share of a table's rows or money that may be set aside without a warning
MEASURES = {"sales": "units", "claims": "amount"}  # the key for the size of each table's rows
ROWS_NAMED = 5  # the number of example rows that are listed for each reason


@dataclass(frozen=True)
class RowOutcomes:
    """The outcome of each row of one table: used, or set aside for a stated reason."""

    reasons: list[str]
    codes: Indices  # for each row: 0 if it is used, or else 1 plus the index of its reason
    sizes: Floats  # for each row: its units in the sales, or its amount in the claims
    unused: float = 0.0  # the units in used rows that are taken to be sold after the closing date

    @classmethod
    def first_of(cls, reasons: dict[str, Flags], sizes: Floats) -> RowOutcomes:
        """Returns the outcomes in which each row is set aside for the first reason that marks it.

        A row that no reason marks is used.
        """
        codes = np.select([*reasons.values()], [*np.arange(1, len(reasons) + 1, dtype=np.int8)])
        return cls([*reasons], codes, sizes)

    def with_part_unused(self, size: float) -> RowOutcomes:
        """Returns the outcomes, noting that `size` units of the used rows are sold too late.

        That happens when a row holds the total of a period that runs on past the closing date.
        """
        return replace(self, unused=max(round(size, 4), 0.0))

    @property
    def used(self) -> Flags:
        """Whether each row was used."""
        return self.codes == 0

    def set_aside_for(self, reason: str) -> Flags:
        """Returns whether each row was set aside for this reason."""
        return self.codes == self.reasons.index(reason) + 1

    def total(self, rows: Flags) -> float:
        """Returns the sum of the units or amounts in the rows that `rows` marks."""
        return float(np.nansum(self.sizes[rows]))

    def in_words(self) -> str:
        """Returns the number of rows that were set aside for each reason, as text for a message."""
        counts = zip(self.reasons, np.bincount(self.codes)[1:], strict=False)
        return "set aside: " + ", ".join(f"{n:,} for {reason!r}" for reason, n in counts if n)


def reconcile(row_outcomes: dict[str, RowOutcomes], rows: dict[str, Indices]) -> dict[str, Json]:
    """Returns, for each table, the rows and the units or money that were read, used and set aside.

    `read` is the sum of `used` and every entry of `set_aside`. The claims' `credits` are a part of
    `used`. `rows` holds each table's row numbers, as a spreadsheet shows them.
    """
    return {name: _lines(x, rows[name], MEASURES[name]) for name, x in row_outcomes.items()}


def _lines(row_outcomes: RowOutcomes, rows: Indices, measure: str) -> Json:
    """Returns the reconciliation of one table, with its sizes under the key `measure`."""

    def line(is_included: Flags, extra_size: float = 0.0) -> Json:
        return {
            "rows": int(is_included.sum()),
            measure: round(row_outcomes.total(is_included) + extra_size, 6) + 0.0,
        }

    set_aside = {}
    for reason in row_outcomes.reasons:
        is_included, extra_size = (
            row_outcomes.set_aside_for(reason),
            row_outcomes.unused * (reason == AFTER_CLOSING),
        )
        if is_included.any() or extra_size:
            set_aside[reason] = line(is_included, extra_size) | {
                "first_rows": rows[is_included][:ROWS_NAMED].tolist()
            }
    lines = {
        "read": line(row_outcomes.codes >= 0),
        "used": line(row_outcomes.used, -row_outcomes.unused),
    }
    if measure == "amount":
        lines["credits"] = line(row_outcomes.used & (row_outcomes.sizes < 0))
    return lines | {"set_aside": set_aside}
