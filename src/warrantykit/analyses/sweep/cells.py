"""Read a catalogue's column for one path, and check all its cells at once.

The statement stays the judge: it is asked about a few values, which stand for all the others.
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

ALWAYS_IN_RANGE = 1.0  # the range of each numeric key of a scenario is an interval that holds this
TRUTHS = {"true": True, "false": False}


class CatalogueColumn:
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
        """Floats, whole numbers or text. A time such as "18 months" comes in the time unit.

        `numbers` are the cells as floats, if all of them have been read so already.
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
            wanted, numbers = "a number", numbers.fill_null(_quotients(cells))
            if self._takes_times:
                numbers = numbers.fill_null(self._times(cells, time_unit, problems))
                wanted += ', or a time such as "30 days"'
            problems.add(numbers.is_null().to_numpy(), f"{self.path} must be {wanted}", cells)
        values = numbers.to_numpy()
        finite = abs(values) <= LARGEST
        problems.add(~finite, f"{self.path} must be a finite number below {LARGEST:g}", cells)
        if self._is_whole:
            broken = values != np.floor(values)
            problems.add(broken, f"{self.path} must be a whole number, 0 or more", cells)
            numbers = numbers.set(pl.Series(broken), None).cast(pl.Int64, strict=False)
        self._check_range(values, cells, problems)
        return numbers.fill_nan(None) if self.is_real and not finite.all() else numbers

    def value(self, cell: object) -> object:
        """A cell that is not a real number, as the scenario takes it."""
        if isinstance(cell, str) and not self._takes_any_name:
            return TRUTHS.get(cell.lower(), cell)
        return cell

    def _times(self, cells: pl.Series, time_unit: pl.Series, problems: Problems) -> pl.Series:
        parts = cells.str.extract_groups(f"(?i)^{TIME.pattern}$").struct
        amount = _quotients(parts.field("1")).to_numpy()
        given, own = _days(parts.field("2")), _days(time_unit)
        reason = f"{self.path} must be a bare number, since time_unit is no calendar unit"
        problems.add(~np.isnan(given) & np.isnan(own), reason, cells)
        with np.errstate(over="ignore"):
            return pl.Series(np.where(given == own, amount, amount * given / own), nan_to_null=True)

    def _check_range(self, values: Floats, cells: pl.Series, problems: Problems) -> None:
        if self._refusal(ALWAYS_IN_RANGE):  # a model's negative parameter, which its batch checks
            return
        left = values[problems.sound]
        for sign in (-1.0, 1.0):
            side = sign * left[sign * left > sign * ALWAYS_IN_RANGE]
            if len(side) and self._refusal(sign * float(side.max())):
                outwards = sign * np.unique(side)
                edge = outwards[bisect_left(outwards, True, key=self._is_refused)]
                reason = str(self._refusal(float(edge))).partition(", not ")[0]
                problems.add(sign * values >= sign * edge, reason, cells)

    def _is_refused(self, value: float) -> bool:
        return bool(self._refusal(float(value)))

    def _check_names(self, cells: pl.Series, problems: Problems) -> None:
        # A shifted column has a new value in every row: too many to ask about one by one.
        if states := self._base.names_at(self.path):
            known = cells.str.to_lowercase().is_in([state.lower() for state in states])
            reason = f"{self.path} must be one of {', '.join(states[:30])}"
            problems.add(~known.fill_null(True).to_numpy(), reason, cells)
        if self._takes_any_name:
            return
        wordless = cells.str.contains(r"[^A-Za-z-]").fill_null(False)
        problems.add(wordless.to_numpy(), f"{self.path} must be a word", cells)
        left = pl.DataFrame({"cell": cells}).with_row_index().filter(pl.Series(problems.sound))
        for cell, rows in left.group_by("cell", maintain_order=True).agg("index").iter_rows():
            if refusal := self._refusal(self.value(cell)):
                problems.add(np.array(rows), refusal)


def _days(units: pl.Series) -> Floats:
    """The length of each unit, or NaN."""
    singular = units.str.strip_chars().str.to_lowercase().str.strip_suffix("s")
    return singular.replace_strict(DAYS, default=None, return_dtype=pl.Float64).to_numpy()


def _quotients(cells: pl.Series) -> pl.Series:
    """Of numbers, and of fractions such as 1/12."""
    halves = cells.str.splitn("/", 2).struct.unnest().get_columns()
    above, below = (
        x.fill_null("1").str.strip_chars().cast(pl.Float64, strict=False) for x in halves
    )
    return (above / below).set(cells.is_null(), None)
