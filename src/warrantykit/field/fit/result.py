"""The result of `fit`, and the lines and tables of its printed summary."""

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
    FAMILIES,
    MODE_PARAMETERS,
    REPAIR_PARAMETERS,
    in_kernel_names,
    in_users_names,
)
from warrantykit.lifetimes.parsing import Formula

Solution = LikelihoodEstimate | ScaleBound | Regression | Degradation

TIMES = ("scale", "mean", "sd", "median")  # the parameters that are measured in units of time
MOST_DRAWS = 10**7
MOST_AGES_SHOWN = 6  # the most rows in the printed table of mean cumulative repairs


@dataclass(frozen=True)
class Ranked:
    """One fitted model in the ranking of a `Fit`.

    Attributes
    ----------
    family : str
        The name of the lifetime's family or of the process, or "formula".
    after_repair : str or None
        The model of repairs, such as "as-old". None unless the data hold repeated repairs.
    parameters : dict of str to float
        The model's parameters, by name.
    log_likelihood : float
        The log-likelihood of the data at those parameters.
    aic : float or None
        Akaike's information criterion, where lower is better. None for a bound from data with no
        failures.
    """

    family: str
    after_repair: str | None
    parameters: dict[str, float]
    log_likelihood: float
    aic: float | None


@dataclass(frozen=True, kw_only=True)
class Fit(Drawable):
    """The best model for some field data, with its uncertainty, as `fit` returns it.

    Printing a fit gives a summary. `plot` draws the model against the data: on probability paper
    for lifetimes, as the mean number of repairs by age for repeated repairs, or over each unit's
    readings for a process. All ages are in the unit of the data's ages.

    Attributes
    ----------
    family : str
        The name of the lifetime's family or of the process, or "formula" if a `cumulative_hazard`
        was fitted.
    parameters : dict of str to float
        The parameters by name, including any that were fixed. If no unit has failed, the scale is a
        lower confidence bound and not an estimate.
    standard_errors : dict of str to float or None
        Each parameter's standard error. None for a parameter that is fixed, is at an end of its
        range, or is only a bound.
    log_likelihood : float
        The log-likelihood of the data at `parameters`.
    aic : float or None
        Akaike's information criterion, where lower is better. None for a bound from data with no
        failures.
    level : float
        The confidence level of the intervals and bounds, such as 0.95.
    method : str
        The method of estimation: "likelihood" or "regression".
    ranking : list of Ranked
        The models that could be fitted, with the best first.
    notes : list of str
        Cautions about the fit, which data were left out, and why any model could not be ranked.
    read_as : dict of str to str
        How the data were read: the column or the value that was used for each role, such as "time".
    time_unit : str or None
        The unit of the ages, such as "day". None unless dates or a Nevada chart's labels gave it.
    units : float
        The number of units in the data.
    failures : float
        The number of failures or repairs in the data. For a process, the number of units that have
        reached the threshold, or 0 if none was given.
    oldest : float
        The greatest age observed.
    readings : int or None
        The number of readings, for a process. Otherwise None.
    cumulative_hazard : str or None
        The formula that was fitted, or None for a named family.
    after_repair : str or None
        The model of repairs: "as-old", "as-new", "gap-ratio" or "age-kept". None unless the data
        hold repeated repairs.
    trend : Trend or None
        Laplace's test for a trend in the rate of repairs. None unless the data hold repeated
        repairs.
    mean_cumulative : MeanCumulative or None
        The observed mean number of repairs per unit by each age. None unless the data hold repeated
        repairs.
    ratio_test : RatioTest or None
        The test of a gap ratio of 1. None unless `method` is "regression".
    goodness_of_fit : GoodnessOfFit or None
        The Kolmogorov-Smirnov test of the lifetime. None unless `method` is "regression".
    """

    family: str
    parameters: dict[str, float]
    standard_errors: dict[str, float | None]
    log_likelihood: float
    aic: float | None
    level: float
    method: str
    ranking: list[Ranked]
    notes: list[str]
    read_as: dict[str, str]
    time_unit: str | None
    units: float
    failures: float
    oldest: float
    readings: int | None = None
    cumulative_hazard: str | None = None
    after_repair: str | None = None
    trend: Trend | None = None
    mean_cumulative: MeanCumulative | None = None
    ratio_test: RatioTest | None = None
    goodness_of_fit: GoodnessOfFit | None = None
    _cautions: list[str] = field(repr=False, compare=False)  # the notes that are warnings too
    _remarks: list[str] = field(repr=False, compare=False)  # other notes on the data or best model
    _stop: Stop | None = field(default=None, repr=False, compare=False)
    _find_landmarks: Callable[..., tuple[FailedBy, B10]] = field(repr=False, compare=False)
    _formula: Formula | None = field(repr=False, compare=False)
    _solution: Solution = field(repr=False, compare=False)

    @cached_property
    def intervals(self) -> dict[str, Interval]:
        """The confidence interval (lower, upper) of each fitted parameter, at `level`.

        An open end is None. The intervals come from the profile likelihood, except for the
        regression and for a process, where they rest on Student's t. They are computed on first
        use.
        """
        return in_users_names(self._solution.intervals(self.level), self._formula)

    @property
    def failed_by(self) -> FailedBy:
        """The share of new units that have failed by a few round ages, with bounds at `level`.

        Its attributes `age`, `share`, `lower` and `upper` are tuples of equal length. They are
        empty for a process without a threshold.
        """
        return self._landmarks[0]

    @property
    def b10(self) -> B10:
        """The B10 life, by which 10% of the units have failed, with bounds at `level`.

        Its attributes are `age`, `lower` and `upper`. The age is None if fewer than 10% ever fail,
        and a bound is None if it is not finite. All are None for a process without a threshold.
        """
        return self._landmarks[1]

    @cached_property
    def _landmarks(self) -> tuple[FailedBy, B10]:
        """The values of `failed_by` and `b10`, which are computed together from the same draws."""
        return self._find_landmarks(self)

    @property
    def scenario_lines(self) -> str:
        """The fitted model as lines of TOML, to paste under ``[product]`` in a scenario.

        If the unit of the ages is known, as it is for dates, a family's times carry that unit.
        """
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
        """Whether this is a process without a threshold, which therefore defines no lifetime."""
        return self.readings is not None and "threshold" not in self.parameters

    @property
    def _is_frail(self) -> bool:
        """Whether a frailty was fitted. A formula's parameter of that name does not count."""
        return "frailty" in self._for_kernels(self.parameters)

    def _main_figures(self) -> Json:
        """Returns the figures of this fit that a scenario's result repeats under `fitted`."""
        keys = "family", "after_repair", "units", "failures", "oldest", "log_likelihood"
        figures = {key: getattr(self, key) for key in keys}
        figures |= {"parameters": dict(self.parameters), "read_as": dict(self.read_as)}
        return figures | ({"readings": self.readings} if self.readings else {})

    def draw(self, count: int, seed: int = 0) -> dict[str, Floats]:
        """Draws random parameter sets that reflect the uncertainty of the fit.

        Computing a figure for each set carries that uncertainty into the figure. For a lifetime
        fitted by maximum likelihood, the sets follow the shape of the likelihood, including its
        skew.

        Parameters
        ----------
        count : int
            The number of sets to draw, from 1 to 10,000,000.
        seed : int, default 0
            The seed of the random numbers. The same seed gives the same sets.

        Returns
        -------
        dict of str to numpy.ndarray
            An array of `count` values for each parameter. The values at one index form one set.

        Examples
        --------
        >>> import warrantykit as wk
        >>> fit = wk.fit(wk.example("claims"), as_of="2025-06-30", family="weibull")
        >>> sets = fit.draw(1000)
        >>> list(sets), sets["shape"].shape
        (['shape', 'scale'], (1000,))
        """
        count = checks.whole_option("count", count, 1, MOST_DRAWS)
        drawn = self._solution.draw(count, checks.whole_option("seed", seed, 0))
        return in_users_names(drawn, self._formula)

    def to_dict(self) -> Json:
        """Returns the fit as plain Python values, as ``warrantykit fit --json`` prints it.

        Returns
        -------
        dict
            The fit's attributes by name, including `intervals`, `failed_by`, `b10` and
            `scenario_lines`.

        Examples
        --------
        >>> import warrantykit as wk
        >>> fit = wk.fit(wk.example("claims"), as_of="2025-06-30", family="weibull")
        >>> list(fit.to_dict()["b10"])
        ['age', 'lower', 'upper']
        """
        derived = "intervals", "failed_by", "b10", "scenario_lines"
        return super().to_dict() | {key: plain(getattr(self, key)) for key in derived}

    def _for_kernels(self, values: Mapping[str, Real]) -> dict[str, Real]:
        """Returns parameter values under the kernels' names: p0, p1, ... for a formula."""
        return in_kernel_names(values, self._formula)

    def _life(self, values: Mapping[str, Real]) -> Life:
        """Returns the lifetime that the parameter values define, in the engine's form.

        Parameters of the failure mode, such as a defective fraction or a gap ratio, are left out.
        """
        lifetime_parameters = {
            k: x for k, x in self._for_kernels(values).items() if k not in MODE_PARAMETERS
        }
        return Life(self.family, lifetime_parameters, self._formula)

    def _repair_rule(self) -> tuple[Real | None, Real | None]:
        """Returns the gap ratio and the share of the age that a repair keeps, each None if unused.

        As-new repairs have a gap ratio of 1.
        """
        fitted = self._for_kernels(self.parameters)
        ratio = 1.0 if self.after_repair == "as-new" else fitted.get("gap_ratio")
        return ratio, fitted.get("age_kept")

    def _for_frame(self) -> list[Row]:
        """Returns a row for each parameter, with its estimate, standard error and interval."""
        return [
            {"parameter": name, "estimate": value, "standard_error": self.standard_errors[name]}
            | dict(zip(("lower", "upper"), self.intervals.get(name, (None, None)), strict=True))
            for name, value in self.parameters.items()
        ]

    def _summary(self) -> Summary:
        """Yields the lines and tables that a fit prints."""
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
    """Returns text as a TOML string, in quotes."""
    return json.dumps(text, ensure_ascii=False)  # TOML has JSON's escapes, but no surrogates


def _key(name: str) -> str:
    """Returns a parameter's name as a TOML key, which needs quotes unless it is ASCII."""
    return name if name.isascii() else _quoted(name)


def model_name(fit: Fit) -> str:
    """Returns the fitted model's name, with the number of models ranked if there were several."""
    name = f"{fit.family}, {fit.after_repair}" if fit.after_repair else fit.family
    return name + (f" (the best of {len(fit.ranking)} by AIC)" if len(fit.ranking) > 1 else "")


def _is_time(family: str, name: str) -> bool:
    """Returns whether a parameter is known to be a time, as a named family's scale is."""
    return family in FAMILIES and name in TIMES


def parameters_text(family: str, parameters: Mapping[str, float], time_unit: str | None) -> str:
    """Returns parameters as text with their units, such as "shape 1.42, scale 4,378 days"."""
    span = Labels(time_unit=time_unit or "").span
    return ", ".join(
        f"{name} {span(x) if _is_time(family, name) else figure(x)}"
        for name, x in parameters.items()
    )


def reading_table(read_as: dict[str, str]) -> SummaryTable:
    """Returns the table that says which column or value was used for each role in the data."""
    return SummaryTable([(f"  {role}", how) for role, how in read_as.items()], left=2)


def data_lines(fit: Fit) -> Summary:
    """Yields the part of a summary that says what the data held, and how they were read."""
    events = counted(fit.failures, "repair" if fit.after_repair else "failure")
    events = counted(fit.readings, "reading") if fit.readings else events
    oldest = Labels(time_unit=fit.time_unit or "").span(fit.oldest)
    yield f"Data: {events} among {counted(fit.units, 'unit')}; the oldest is {oldest}"
    yield reading_table(fit.read_as)


def estimates_table(fit: Fit) -> SummaryTable:
    """Returns the table of the parameters, with their standard errors and intervals."""
    rows = [("", "estimate", "standard error", f"{percent(fit.level)} interval")]
    unit = Labels(time_unit=fit.time_unit or "").times
    for name, value in fit.parameters.items():
        error, ends = fit.standard_errors.get(name), fit.intervals.get(name)
        span = " to ".join("no limit" if x is None else figure(x) for x in ends or ()) or "fixed"
        label = f"  {name} ({unit})" if unit and _is_time(fit.family, name) else f"  {name}"
        rows.append((label, figure(value, 5), "-" if error is None else figure(error), span))
    return SummaryTable(rows, header=True)


def landmark_lines(fit: Fit) -> Summary:
    """Yields the part of a summary that gives the share failed by round ages and the B10 life."""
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
    """Returns the part of a summary that gives each model's log-likelihood and AIC."""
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
    """Yields the part of a summary on repeated repairs: the tests, and the mean repairs by age."""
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
