"""Parses the column of a catalogue that sets one path, and checks all its cells at once.

The statement decides which values are valid. Asking it about every cell would be slow, so it is
asked about a few values, which stand for all the others.
"""

from bisect import bisect_left
from functools import lru_cache, partial

import numpy as np
import polars as pl

from warrantykit.common.arrays import Floats
from warrantykit.common.checks import LARGEST
from warrantykit.common.times import DAYS, TIME
from warrantykit.statements import Statement

from .problems import Problems

# The valid values of each numeric key of a scenario form an interval that holds this value.
ALWAYS_IN_RANGE = 1.0
TRUTHS = {"true": True, "false": False}


class CatalogueColumn:
    """The parser and checker for the column of a catalogue that sets one path.

    It learns what the path takes by offering the statement trial values. `is_real` says that the
    path takes real numbers, and `is_numeric` that it takes real or whole numbers.
    """

    def __init__(self, base: Statement, path: str) -> None:
        self.path, self._base = path, base
        self._refusal = lru_cache(4096, typed=True)(partial(base.refusal, path))
        self._takes_any_name = not self._refusal("any name")
        self._takes_times = not self._refusal("1 day")
        self.is_real = not (self._takes_any_name or all(map(self._refusal, (0.5, -0.5))))
        self._is_whole = base.takes_whole_numbers(path)
        self.is_numeric = self.is_real or self._is_whole

    def read(
        self, cells: pl.Series, time_unit: pl.Series, problems: Problems, numbers: pl.Series | None
    ) -> pl.Series:
        """Returns the cells as floats, whole numbers or text, and adds the bad rows to `problems`.

        A time such as "18 months" is converted to `time_unit`, which has one entry for each row or
        one for all. `numbers` holds the cells as floats if all of them have been parsed already,
        and is otherwise None.
        """
        if numbers is None:
            cells = cells.cast(pl.String).str.strip_chars()
            problems.add((cells == "").fill_null(False).to_numpy(), f"{self.path} is empty")
            numbers = cells.cast(pl.Float64, strict=False)
        if cells.null_count():
            problems.add(cells.is_null().to_numpy(), f"{self.path} is empty")
        if not self.is_numeric:
            self._check_names(cells, problems)
            return cells
        if numbers.null_count() > cells.null_count():
            expected, numbers = "a number", numbers.fill_null(_quotients(cells))
            if self._takes_times:
                numbers = numbers.fill_null(self._times(cells, time_unit, problems))
                expected += ', or a time such as "30 days"'
            problems.add(numbers.is_null().to_numpy(), f"{self.path} must be {expected}", cells)
        values = numbers.to_numpy()
        finite = abs(values) <= LARGEST
        problems.add(~finite, f"{self.path} must be a finite number below {LARGEST:g}", cells)
        if self._is_whole:
            is_fractional = values != np.floor(values)
            problems.add(is_fractional, f"{self.path} must be a whole number, 0 or more", cells)
            numbers = numbers.set(pl.Series(is_fractional), None).cast(pl.Int64, strict=False)
        self._check_range(values, cells, problems)
        return numbers.fill_nan(None) if self.is_real and not finite.all() else numbers

    def value(self, cell: object) -> object:
        """Returns a name or a whole number as the scenario takes it.

        "true" and "false" become booleans, unless the path takes any text.
        """
        if isinstance(cell, str) and not self._takes_any_name:
            return TRUTHS.get(cell.lower(), cell)
        return cell

    def _times(self, cells: pl.Series, time_unit: pl.Series, problems: Problems) -> pl.Series:
        """Returns cells such as "18 months" as numbers in the time unit, and others as null."""
        parts = cells.str.extract_groups(f"(?i)^{TIME.pattern}$").struct
        amount = _quotients(parts.field("1")).to_numpy()
        cell_unit_days, time_unit_days = _days(parts.field("2")), _days(time_unit)
        reason = f"{self.path} must be a bare number, since time_unit is no calendar unit"
        problems.add(~np.isnan(cell_unit_days) & np.isnan(time_unit_days), reason, cells)
        with np.errstate(over="ignore"):
            return pl.Series(
                np.where(
                    cell_unit_days == time_unit_days,
                    amount,
                    amount * cell_unit_days / time_unit_days,
                ),
                nan_to_null=True,
            )

    def _check_range(self, values: Floats, cells: pl.Series, problems: Problems) -> None:
        """Adds the rows whose values are outside the path's valid range to `problems`.

        The range is an interval around `ALWAYS_IN_RANGE`, so bisection finds the nearest invalid
        value on each side.
        """
        # A user's model may have a range without that value. Its batch then checks the range.
        if self._refusal(ALWAYS_IN_RANGE):
            return
        sound_values = values[problems.sound]
        for sign in (-1.0, 1.0):
            side = sign * sound_values[sign * sound_values > sign * ALWAYS_IN_RANGE]
            if len(side) and self._refusal(sign * float(side.max())):
                outwards = sign * np.unique(side)
                edge = outwards[bisect_left(outwards, True, key=self._is_refused)]
                reason = str(self._refusal(float(edge))).partition(", not ")[0]
                problems.add(sign * values >= sign * edge, reason, cells)

    def _is_refused(self, value: float) -> bool:
        return bool(self._refusal(float(value)))

    def _check_names(self, cells: pl.Series, problems: Problems) -> None:
        """Adds the rows whose text is not a valid name for the path to `problems`."""
        # A misaligned column may have a different value in every row, too many to ask the statement
        # about one by one. So the plainly wrong cells are ruled out first.
        if states := self._base.names_at(self.path):
            known = cells.str.to_lowercase().is_in([state.lower() for state in states])
            reason = f"{self.path} must be one of {', '.join(states[:30])}"
            problems.add(~known.fill_null(True).to_numpy(), reason, cells)
        if self._takes_any_name:
            return
        is_not_a_word = cells.str.contains(r"[^A-Za-z-]").fill_null(False)
        problems.add(is_not_a_word.to_numpy(), f"{self.path} must be a word", cells)
        sound_rows = (
            pl.DataFrame({"cell": cells}).with_row_index().filter(pl.Series(problems.sound))
        )
        for cell, rows in sound_rows.group_by("cell", maintain_order=True).agg("index").iter_rows():
            if refusal := self._refusal(self.value(cell)):
                problems.add(np.array(rows), refusal)


def _days(units: pl.Series) -> Floats:
    """Returns the length in days of each named time unit, or NaN if it is not a calendar unit."""
    singular = units.str.strip_chars().str.to_lowercase().str.strip_suffix("s")
    return singular.replace_strict(DAYS, default=None, return_dtype=pl.Float64).to_numpy()


def _quotients(cells: pl.Series) -> pl.Series:
    """Returns the values of numbers and of fractions such as "1/12", with null for other text."""
    halves = cells.str.splitn("/", 2).struct.unnest().get_columns()
    numerator, denominator = (
        x.fill_null("1").str.strip_chars().cast(pl.Float64, strict=False) for x in halves
    )
    return (numerator / denominator).set(cells.is_null(), None)
