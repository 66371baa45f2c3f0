"""What became of every row: it was used, or set aside for one reason."""

from __future__ import annotations

from dataclasses import dataclass, replace

import numpy as np

from warrantykit.common.arrays import Flags, Floats, Indices
from warrantykit.common.checks import Json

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
MEASURES = {"sales": "units", "claims": "amount"}
ROWS_NAMED = 5


@dataclass(frozen=True)
class RowOutcomes:
    reasons: list[str]
    codes: Indices  # for each row: 0 if it is used, or else its reason's place, from 1
    sizes: Floats  # its units, or its amount
    unused: float = 0.0  # of a total whose period runs on past the closing date

    @classmethod
    def first_of(cls, reasons: dict[str, Flags], sizes: Floats) -> RowOutcomes:
        """A row for which several reasons hold is set aside for the first."""
        codes = np.select([*reasons.values()], [*np.arange(1, len(reasons) + 1, dtype=np.int8)])
        return cls([*reasons], codes, sizes)

    def with_part_unused(self, size: float) -> RowOutcomes:
        return replace(self, unused=max(round(size, 4), 0.0))

    @property
    def used(self) -> Flags:
        return self.codes == 0

    def set_aside_for(self, reason: str) -> Flags:
        return self.codes == self.reasons.index(reason) + 1

    def total(self, rows: Flags) -> float:
        return float(np.nansum(self.sizes[rows]))

    def in_words(self) -> str:
        counts = zip(self.reasons, np.bincount(self.codes)[1:], strict=False)
        return "set aside: " + ", ".join(f"{n:,} for {reason!r}" for reason, n in counts if n)


def reconcile(row_outcomes: dict[str, RowOutcomes], rows: dict[str, Indices]) -> dict[str, Json]:
    """By table: `read` is `used` and all of `set_aside`. The `credits` are among the used."""
    return {name: _lines(x, rows[name], MEASURES[name]) for name, x in row_outcomes.items()}


def _lines(row_outcomes: RowOutcomes, rows: Indices, measure: str) -> Json:
    def line(chosen: Flags, more: float = 0.0) -> Json:
        return {
            "rows": int(chosen.sum()),
            measure: round(row_outcomes.total(chosen) + more, 6) + 0.0,
        }

    aside = {}
    for reason in row_outcomes.reasons:
        chosen, more = (
            row_outcomes.set_aside_for(reason),
            row_outcomes.unused * (reason == AFTER_CLOSING),
        )
        if chosen.any() or more:
            aside[reason] = line(chosen, more) | {"first_rows": rows[chosen][:ROWS_NAMED].tolist()}
    lines = {
        "read": line(row_outcomes.codes >= 0),
        "used": line(row_outcomes.used, -row_outcomes.unused),
    }
    if measure == "amount":
        lines["credits"] = line(row_outcomes.used & (row_outcomes.sizes < 0))
    return lines | {"set_aside": aside}
