"""What a fit returns."""

from __future__ import annotations

import json
import math
from collections.abc import Mapping
from dataclasses import dataclass, field, fields, is_dataclass
from functools import cached_property
from typing import Any

from ..data.records import Vector
from ..errors import InputError
from ..formulas.parsing import Formula
from .bounds import Bound
from .estimates import Estimate
from .guesses import renamed
from .histories import MeanCumulative, Trend
from .profiles import Interval
from .regression import GoodnessOfFit, RatioTest, Regression

Solution = Estimate | Bound | Regression
REPAIR_PARAMETERS = {"gap-ratio": "gap_ratio", "age-kept": "age_kept"}
ONLY_WHERE_THEY_APPLY = (
    *("formula", "after_repair", "trend"),
    *("mean_cumulative", "ratio_test", "goodness_of_fit"),
)


@dataclass(frozen=True)
class Ranked:
    """One model of a ranking. `after_repair` is None for lifetimes."""

    family: str
    after_repair: str | None
    parameters: dict[str, float]
    log_likelihood: float
    aic: float | None


@dataclass(frozen=True, kw_only=True)
class Fit:
    """The best model for some field data, with its uncertainty. See docs/fitting.md."""

    family: str
    parameters: dict[str, float]
    standard_errors: dict[str, float | None]  # None if fixed, or at an end of its range
    log_likelihood: float
    aic: float | None  # None for a bound from no failures
    level: float
    method: str
    ranking: tuple[Ranked, ...]  # best first
    notes: tuple[str, ...]
    read_as: dict[str, str]
    time_unit: str | None
    units: float
    failures: float
    oldest: float  # the greatest age observed
    formula: Formula | None = None  # then the family is "formula"
    after_repair: str | None = None
    trend: Trend | None = None
    mean_cumulative: MeanCumulative | None = None
    ratio_test: RatioTest | None = None
    goodness_of_fit: GoodnessOfFit | None = None
    _solution: Solution = field(repr=False, compare=False)

    @cached_property
    def intervals(self) -> dict[str, Interval]:
        """For each parameter that was fitted, at `level`. An open end is None."""
        return renamed(self._solution.intervals(self.level), self.formula)

    @property
    def scenario_lines(self) -> str:
        """TOML to paste under a scenario's [product]."""
        entries = {name: f"{_key(name)} = {value:.10g}" for name, value in self.parameters.items()}
        repair = f'"{self.after_repair}"'
        if self.after_repair in REPAIR_PARAMETERS:
            repair = f"{{ {entries.pop(REPAIR_PARAMETERS[self.after_repair])} }}"
        kind = f'family = "{self.family}"'
        if self.formula:
            kind = f"cumulative_hazard = {_quoted(self.formula.text)}"
        lifetime = f"lifetime = {{ {kind}, {', '.join(entries.values())} }}"
        return f"{lifetime}\nafter_repair = {repair}" if self.after_repair else lifetime

    def draw(self, count: int, seed: int = 0) -> dict[str, Vector]:
        """`count` values of each parameter. The sets are spread as the data leave them in doubt."""
        if count < 1 or seed < 0:
            raise InputError(f"draw needs a count from 1 and a seed from 0, not {count} and {seed}")
        return renamed(self._solution.draw(count, seed), self.formula)

    def for_kernels(self, values: Mapping[str, Any]) -> dict[str, Any]:
        """`parameters` or draws, with a formula's own as p0, p1, ..., which clash with nothing."""
        names = dict(zip(self.parameters, self._solution.parameters, strict=True))
        return {names[name]: value for name, value in values.items()}

    def to_dict(self) -> dict[str, Any]:
        """Plain values for JSON."""
        keys = [item.name for item in fields(self) if not item.name.startswith("_")]
        keys.insert(keys.index("standard_errors") + 1, "intervals")
        keys = [key for key in keys if key not in ONLY_WHERE_THEY_APPLY or getattr(self, key)]
        return {key: _plain(getattr(self, key)) for key in (*keys, "scenario_lines")}


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)  # TOML has JSON's escapes, but no surrogates


def _key(name: str) -> str:
    return name if name.isascii() else _quoted(name)


def _plain(value: Any) -> Any:
    if isinstance(value, Formula):
        return value.text
    if is_dataclass(value):
        value = vars(value)
    if isinstance(value, dict):
        return {key: _plain(item) for key, item in value.items()}
    if isinstance(value, tuple):
        return [_plain(item) for item in value]
    if isinstance(value, float):
        return float(value) if math.isfinite(value) else None
    return value
