"""What `fit` returns."""

import json
import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property

from warrantykit.common import checks
from warrantykit.common.arrays import Floats, Real
from warrantykit.common.checks import Json
from warrantykit.common.labels import Labels
from warrantykit.common.results import Drawable, Row, plain
from warrantykit.common.summary import Code, Summary, SummaryTable, note_lines
from warrantykit.common.times import calendar_unit
from warrantykit.common.wording import counted, figure, percent
from warrantykit.engine.terms import Life
from warrantykit.field.estimation.bounds import ScaleBound
from warrantykit.field.estimation.degradation import Degradation
from warrantykit.field.estimation.estimates import LikelihoodEstimate
from warrantykit.field.estimation.regression import Regression
from warrantykit.field.estimation.statistics import (
    B10,
    FailedBy,
    GoodnessOfFit,
    Interval,
    MeanCumulative,
    RatioTest,
    Stop,
    Trend,
)
from warrantykit.lifetimes.families import (
    OF_THE_MODE,
    REPAIR_PARAMETERS,
    in_kernel_names,
    in_users_names,
)
from warrantykit.lifetimes.parsing import Formula

Solution = LikelihoodEstimate | ScaleBound | Regression | Degradation

TIMES = ("scale", "mean", "sd", "median")
MOST_DRAWS = 10**7
MOST_AGES_SHOWN = 6


@dataclass(frozen=True)
class Ranked:
    """One model of a ranking. `after_repair` is None for lifetimes."""

    family: str
    after_repair: str | None
    parameters: dict[str, float]
    log_likelihood: float
    aic: float | None


@dataclass(frozen=True, kw_only=True)
class Fit(Drawable):
    """The best model for some field data, with its uncertainty. See docs/fitting.md."""

    family: str
    parameters: dict[str, float]
    standard_errors: dict[str, float | None]  # None if fixed, or at an end of its range
    log_likelihood: float
    aic: float | None  # None for a bound from no failures
    level: float
    method: str
    ranking: list[Ranked]  # best first
    notes: list[str]
    read_as: dict[str, str]
    time_unit: str | None
    units: float
    failures: float
    oldest: float  # the greatest age observed
    readings: int | None = None  # their number, for a process
    cumulative_hazard: str | None = None  # then the family is "formula"
    after_repair: str | None = None
    trend: Trend | None = None
    mean_cumulative: MeanCumulative | None = None
    ratio_test: RatioTest | None = None
    goodness_of_fit: GoodnessOfFit | None = None
    _cautions: list[str] = field(repr=False, compare=False)  # the notes that are warnings too
    _remarks: list[str] = field(repr=False, compare=False)  # the others that bear on the best model
    _stop: Stop | None = field(default=None, repr=False, compare=False)
    _find_landmarks: Callable[..., tuple[FailedBy, B10]] = field(repr=False, compare=False)
    _formula: Formula | None = field(repr=False, compare=False)
    _solution: Solution = field(repr=False, compare=False)

    @cached_property
    def intervals(self) -> dict[str, Interval]:
        """For each parameter that was fitted, at `level`. An open end is None."""
        return in_users_names(self._solution.intervals(self.level), self._formula)

    @property
    def failed_by(self) -> FailedBy:
        """The share failed by a few round ages, with bounds at `level`."""
        return self._landmarks[0]

    @property
    def b10(self) -> B10:
        """The age by which a tenth have failed, with bounds at `level`."""
        return self._landmarks[1]

    @cached_property
    def _landmarks(self) -> tuple[FailedBy, B10]:
        return self._find_landmarks(self)

    @property
    def scenario_lines(self) -> str:
        """TOML to paste under a scenario's [product]. Where ages came from dates, with units."""
        values = dict(self.parameters)
        frailty = values.pop("frailty") if self._is_frail else None
        times: tuple[str, ...] = ()
        if (unit := calendar_unit(self.time_unit or "")) and not self.cumulative_hazard:
            times = TIMES
            if "mu" in values:
                values = {"median": math.exp(min(values.pop("mu"), 700)), **values}
        entries = {
            name: f'{name} = "{x:.10g} {unit}s"' if name in times else f"{_key(name)} = {x:.10g}"
            for name, x in values.items()
        }
        repair = f'"{self.after_repair}"'
        if self.after_repair in REPAIR_PARAMETERS:
            repair = f"{{ {entries.pop(REPAIR_PARAMETERS[self.after_repair])} }}"
        kind = f'family = "{self.family}"'
        if self.cumulative_hazard:
            kind = f"cumulative_hazard = {_quoted(self.cumulative_hazard)}"
        lifetime = f"lifetime = {{ {kind}, {', '.join(entries.values())} }}"
        if self._lacks_threshold:
            lifetime = f"# Add threshold = ..., the loss at which a unit has failed.\n{lifetime}"
        lines = f"{lifetime}\nafter_repair = {repair}" if self.after_repair else lifetime
        return lines if frailty is None else f"{lines}\nfrailty = {frailty:.10g}"

    @property
    def _lacks_threshold(self) -> bool:
        return self.readings is not None and "threshold" not in self.parameters

    @property
    def _is_frail(self) -> bool:
        return "frailty" in self._for_kernels(self.parameters)

    def draw(self, count: int, seed: int = 0) -> dict[str, Floats]:
        """`count` values of each parameter. The sets are spread by the uncertainty of the fit."""
        count = checks.whole_option("count", count, 1, MOST_DRAWS)
        drawn = self._solution.draw(count, checks.whole_option("seed", seed, 0))
        return in_users_names(drawn, self._formula)

    def to_dict(self) -> Json:
        """What the command prints with --json."""
        derived = "intervals", "failed_by", "b10", "scenario_lines"
        return super().to_dict() | {key: plain(getattr(self, key)) for key in derived}

    def _for_kernels(self, values: Mapping[str, Real]) -> dict[str, Real]:
        return in_kernel_names(values, self._formula)

    def _life(self, values: Mapping[str, Real]) -> Life:
        own = {k: x for k, x in self._for_kernels(values).items() if k not in OF_THE_MODE}
        return Life(self.family, own, self._formula)

    def _repair_rule(self) -> tuple[Real | None, Real | None]:
        """The gap ratio, and the share of the age that is kept."""
        fitted = self._for_kernels(self.parameters)
        ratio = 1.0 if self.after_repair == "as-new" else fitted.get("gap_ratio")
        return ratio, fitted.get("age_kept")

    def _for_frame(self) -> list[Row]:
        return [
            {"parameter": name, "estimate": value, "standard_error": self.standard_errors[name]}
            | dict(zip(("lower", "upper"), self.intervals.get(name, (None, None)), strict=True))
            for name, value in self.parameters.items()
        ]

    def _summary(self) -> Summary:
        yield from (f"Fitted: {model_name(self)}", estimates_table(self), "")
        yield from (*landmark_lines(self), "")
        yield from (*data_lines(self), "", *ranking_lines(self), *_history(self), "")
        if self.time_unit and not self.cumulative_hazard:
            yield "For a scenario, under [product]:"
        else:
            unit = f'"{self.time_unit}"' if self.time_unit else "the unit of these ages"
            yield f"For a scenario, under [product], with time_unit at its top set to {unit}:"
        yield Code(self.scenario_lines)
        yield from note_lines(self.notes)


def _quoted(text: str) -> str:
    return json.dumps(text, ensure_ascii=False)  # TOML has JSON's escapes, but no surrogates


def _key(name: str) -> str:
    return name if name.isascii() else _quoted(name)


def model_name(fit: Fit) -> str:
    name = f"{fit.family}, {fit.after_repair}" if fit.after_repair else fit.family
    return name + (f" (the best of {len(fit.ranking)} by AIC)" if len(fit.ranking) > 1 else "")


def reading_table(read_as: dict[str, str]) -> SummaryTable:
    return SummaryTable([(f"  {role}", how) for role, how in read_as.items()], left=2)


def data_lines(fit: Fit) -> Summary:
    events = counted(fit.failures, "repair" if fit.after_repair else "failure")
    events = counted(fit.readings, "reading") if fit.readings else events
    oldest = Labels(time_unit=fit.time_unit or "").span(fit.oldest)
    yield f"Data: {events} among {counted(fit.units, 'unit')}; the oldest is {oldest}"
    yield reading_table(fit.read_as)


def estimates_table(fit: Fit) -> SummaryTable:
    rows = [("", "estimate", "standard error", f"{percent(fit.level)} interval")]
    for name, value in fit.parameters.items():
        error, ends = fit.standard_errors.get(name), fit.intervals.get(name)
        span = " to ".join("no limit" if x is None else figure(x) for x in ends or ()) or "fixed"
        rows.append((f"  {name}", figure(value, 5), "-" if error is None else figure(error), span))
    return SummaryTable(rows, header=True)


def landmark_lines(fit: Fit) -> Summary:
    if fit._lacks_threshold:
        yield "For the share that fails by each age, give the loss at failure with --threshold."
        return
    span, curve, b10 = Labels(time_unit=fit.time_unit or "").span, fit.failed_by, fit.b10
    rows = [("Failed by an age of", "share", f"{percent(fit.level)} bounds")]
    for age, *shares in zip(curve.age, curve.share, curve.lower, curve.upper, strict=True):
        share, lower, upper = (percent(x, 3) for x in shares)
        rows.append((f"  {span(age)}", share, f"{lower} to {upper}"))
    yield SummaryTable(rows, header=True)
    lower, upper = ("no limit" if x is None else figure(x) for x in (b10.lower, b10.upper))
    bounds = f" ({percent(fit.level)} bounds: {lower} to {upper})" if b10.lower else ""
    if b10.age is None:
        yield f"B10 life: none, since fewer than 10% ever fail{bounds}"
    else:
        beyond = ", beyond the oldest unit" if b10.age > fit.oldest else ""
        yield f"B10 life, by which 10% have failed: {span(b10.age)}{bounds}{beyond}"


def ranking_lines(fit: Fit) -> Summary:
    if fit.aic is None:
        return ["No failures, so this is a bound"]
    if len(fit.ranking) == 1:
        return [f"Log-likelihood {fit.log_likelihood:,.2f}, AIC {fit.aic:,.2f}"]
    rows = [["Ranking", "log-likelihood", "AIC", "above the best"]]
    for x in fit.ranking:
        if x.aic is not None:
            figures = (f"{y:,.2f}" for y in (x.log_likelihood, x.aic, x.aic - fit.aic))
            rows.append([f"  {x.family} {x.after_repair or ''}", *figures])
    return [SummaryTable(rows, header=True)]


def _history(fit: Fit) -> Summary:
    """What repeated repairs show, with the tests of the model."""
    if (trend := fit.trend) and trend.laplace is not None:
        way = f"towards {'more' if trend.laplace > 0 else 'less'} frequent repairs with age"
        way = way if (trend.p_value or 0) < 0.05 else "which chance could explain"
        yield (
            f"Trend: Laplace's statistic is {figure(trend.laplace)} "
            f"(p = {figure(trend.p_value, 2)}), {way}"
        )
    if test := fit.ratio_test:
        yield (
            f"Against a gap ratio of 1: t = {figure(test.t)} with {test.degrees_of_freedom} "
            f"degrees of freedom (p = {figure(test.p_value, 2)})"
        )
    if check := fit.goodness_of_fit:
        yield f"Kolmogorov-Smirnov: D = {figure(check.statistic)} (p = {figure(check.p_value, 2)})"
    if curve := fit.mean_cumulative:
        points = [*zip(curve.age, curve.repairs, curve.lower, curve.upper, strict=True)]
        shown = points[:: -math.ceil(len(points) / MOST_AGES_SHOWN)][::-1]
        rows = [(figure(a), figure(n), f"{figure(x)} to {figure(y)}") for a, n, x, y in shown]
        yield from ("", SummaryTable([("By age", "repairs per unit", "interval"), *rows], 0, True))
