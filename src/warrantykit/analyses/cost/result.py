"""`Cost` and `Simulation`, which `cost` and `simulate` return, and the text that they print."""

import math
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass, field
from functools import cached_property

from warrantykit.analyses.causes import SIMULATED, cause_keys
from warrantykit.analyses.cost_keys import CostKeys, figures
from warrantykit.common.checks import Json
from warrantykit.common.keys import DESCRIPTIONS, OUTPUTS, SIMULATION
from warrantykit.common.results import Row, dotted, plain
from warrantykit.common.summary import Summary, SummaryTable, note_lines, title_lines
from warrantykit.common.wording import figure, money, percent
from warrantykit.engine import Causes
from warrantykit.field.fit.result import parameters_text, reading_table

MOST_MODES_PRINTED = 12
CAUSES = {  # the printed name of each cause of a lemon
    "repairs_allowed": "too many repairs",
    "longest_repair": "one long repair",
    "total_downtime": "too much downtime",
}


@dataclass(frozen=True, kw_only=True)
class Cost(CostKeys[float]):
    """The expected cost of a warranty for each unit sold, with the method and its accuracy.

    A `Cost` has the attributes of `CostKeys`, such as `expected_cost`, `breakdown`, `repairs` and
    `error`, as floats. It also has those below.

    Attributes
    ----------
    method : str
        The method that gave the cost, such as ``"integral"`` or ``"simulation"``.
    converged : bool
        Whether every figure met its tolerance: a relative error of 1e-8, or for a simulation a
        standard error of 0.1% of the cost.
    switching_times : dict of str to list of float
        The best repair-or-replace rule, under ``servicing.rule = "best"``. For each state, it lists
        the lengths of cover left, in rising order, at which the best action changes. A failed unit
        is replaced between the first and the second length, between the third and the fourth, and
        so on, and beyond a last length that has no partner. It is empty under any other rule.
    fitted : dict of str to dict
        A description of each lifetime that was fitted to data, by the lifetime's path. It includes
        the ``family``, the ``parameters`` and the number of ``units``.
    interval : list of (float or None), or None
        The lower and upper ends of the interval that holds the true expected cost with probability
        `level`, given the data. An end with no limit is None. The attribute itself is None if
        nothing was fitted, and in a `Simulation`.
    level : float or None
        The probability that `interval` covers, or None if there is no interval.
    notes : list of str
        Cautions on the accuracy, on the fits, and on terms that are probably mistakes.
    sensitivity : dict of str to float
        The derivative of `expected_cost` with respect to each continuous input, by the input's
        path, from the largest absolute elasticity down. Times count in the scenario's time unit.
        This and the next three attributes are empty unless `cost` was called with
        ``sensitivity=True``.
    elasticity : dict of str to float
        The percentage change in `expected_cost` for a rise of 1% in each input.
    sensitivity_error : dict of str to float
        The estimated absolute error of each derivative. Where the cost has a corner, the derivative
        is the mean of the two slopes, and the error reaches to both.
    sensitivity_method : dict of str to str
        How each derivative was computed: ``"symbolic"``, by a generated kernel, or
        ``"differences"``, by finite differences.
    """

    method: str
    converged: bool
    switching_times: dict[str, list[float]] = field(default_factory=dict)
    fitted: dict[str, Json] = field(default_factory=dict)
    interval: list[float | None] | None = None
    level: float | None = None
    notes: list[str] = field(default_factory=list)
    sensitivity: dict[str, float] = field(default_factory=dict)
    elasticity: dict[str, float] = field(default_factory=dict)
    sensitivity_error: dict[str, float] = field(default_factory=dict)
    sensitivity_method: dict[str, str] = field(default_factory=dict)
    # The names of the failure modes, and the functions that split the cost when that is asked for.
    _modes: Sequence[str] = field(default=(), repr=False, compare=False)
    _find_causes: Callable[[], Causes] = field(repr=False, compare=False)
    _find_events: Callable[[], Json] = field(default=dict, repr=False, compare=False)

    @cached_property
    def by_event(self) -> Json:
        """The expected ``count`` and ``cost`` of each event, for a warranty stated as rules.

        Each event also lists its ``cases``, with the same two figures for each. The dict is empty
        for any other warranty. It is computed on first use.
        """
        return self._find_events()

    @property
    def by_mode(self) -> dict[str, dict[str, float]]:
        """The ``cost``, ``repairs`` and ``lemon_probability`` of each failure mode, by its name.

        The costliest mode comes first, and the entries add up to the totals. A repair counts for
        the mode repaired, and a lemon, replacement or refund for the mode that caused the visit.
        Regular services have the entry ``maintenance``. The split may take a run of the model for
        each mode, so it is computed on first use.
        """
        return dict(sorted(self._cause_keys[0].items(), key=lambda item: -item[1]["cost"]))

    @property
    def lemon_causes(self) -> dict[str, float]:
        """The parts of `lemon_probability`, by the limit of the lemon law that the unit passed.

        The keys are ``repairs_allowed``, ``longest_repair`` and ``total_downtime``. The split is
        computed on first use.
        """
        return dict(self._cause_keys[1])

    @property
    def causes_simulated(self) -> bool:
        """Whether `by_mode` and `lemon_causes` come from a simulation."""
        return self._causes.is_simulated

    @cached_property
    def _causes(self) -> Causes:
        return self._find_causes()

    @cached_property
    def _cause_keys(self) -> tuple[Json, Json]:
        """The values of `by_mode` and `lemon_causes`, which are empty without failure modes."""
        if not self._modes:
            return {}, {}
        return cause_keys(self._modes, self._causes, lambda x: float(x[0]) + 0.0)

    def to_dict(self) -> Json:
        """Returns the result as plain Python values, as the command prints it with ``--json``.

        This includes `by_event`, `by_mode` and `lemon_causes`, which are computed if they have not
        been used yet.

        Returns
        -------
        dict
            The public attributes, by name. A number that is not finite becomes None.

        Examples
        --------
        >>> import warrantykit as wk
        >>> result = wk.cost(wk.example("free-repair")).to_dict()
        >>> round(result["breakdown"]["repairs"], 2)
        60.08
        """
        derived = "by_event", "by_mode", "lemon_causes", "causes_simulated"
        return super().to_dict() | {key: plain(getattr(self, key)) for key in derived}

    def _for_frame(self) -> list[Row]:
        """Returns one row, with the figures, the method, and any interval and sensitivities."""
        other_columns = {key: getattr(self, key) for key in ("method", "converged", "backend")}
        if self.interval:
            other_columns |= dotted(
                "interval", dict(zip(("lower", "upper"), self.interval, strict=True))
            )
        other_columns |= dotted("sensitivity", self.sensitivity) | dotted(
            "elasticity", self.elasticity
        )
        return [figures(self) | other_columns]

    def _summary(self) -> Summary:
        """Yields the printed form: the cost and its parts, the other figures, and the method."""
        labels = self._labels
        yield from title_lines(labels.title)
        yield f"Expected cost: {labels.priced(with_spread(self))} per unit sold{labels.basis}"
        if self.level:
            yield f"{percent(self.level)} interval, from the fit: {labels.priced(interval(self))}"
        yield SummaryTable(
            [(f"  {part_name(name)}", money(x)) for name, x in self.breakdown.items() if x]
        )
        if fact_rows := [(name, text) for name, text in facts(self).items() if text]:
            yield from ("", SummaryTable(fact_rows, left=2))
        yield from cause_lines(self, MOST_MODES_PRINTED)
        if self.switching_times:
            yield from ("", "Best rule at a failure, by state:", rule_table(self))
        yield from _fit_lines(self)
        if self.sensitivity:
            yield from ("", sensitivity_table(self))
        yield from (*note_lines(self.notes), "", *method_lines(self))


@dataclass(frozen=True, kw_only=True)
class Simulation(Cost):
    """The cost keys as the means of a sample of simulated units, with their standard errors.

    A `Simulation` has every attribute of `Cost`, and also those below.

    Attributes
    ----------
    standard_errors : dict of str to float
        The standard error of each cost key, by the key's name.
    units : int
        The number of units whose sale was simulated.
    seed : int
        The seed of the random numbers.
    """

    standard_errors: dict[str, float]
    units: int
    seed: int

    def _for_frame(self) -> list[Row]:
        """Returns the row of a `Cost`, with the sample's size, seed and standard errors."""
        sample_columns = {"units": self.units, "seed": self.seed}
        return [
            super()._for_frame()[0]
            | sample_columns
            | dotted("standard_errors", self.standard_errors)
        ]


def part_name(name: str) -> str:
    """Returns the printed name of a part of the breakdown, such as "long repairs"."""
    return name.replace("_", " ")


def with_spread(result: Cost) -> str:
    """Returns the expected cost as text, with "±" and its standard error if it was simulated."""
    return money(result.expected_cost) + (
        f" ± {money(result.error)}" if result.method == SIMULATION else ""
    )


def interval(result: Cost) -> str:
    """Returns the interval on the cost as "low to high", or "" if there is no interval."""
    return " to ".join("no limit" if end is None else money(end) for end in result.interval or ())


def facts(result: Cost) -> dict[str, str]:
    """Returns a phrase for each figure other than the cost, by the figure's printed name.

    The phrase is empty for a cost key that is not given, or that is 0 (except for the cost rate).
    """
    labels = result._labels

    def rate(value: float) -> str:
        return f"{labels.priced(money(value))} per {labels.time} of cover"

    phrases = {
        "Cover lasts": result.expected_length
        and f"{labels.span(result.expected_length)} on average",
        "Cost rate": result.cost_rate is not None and rate(result.cost_rate),
        "Repairs": result.repairs and f"{figure(result.repairs)} per unit",
        "Replacements": result.replacements and f"{figure(result.replacements)} per unit",
        "Refunds": result.refunds and f"{figure(result.refunds)} per unit",
        "Lemons": result.lemon_probability and f"{percent(result.lemon_probability)} of units sold",
        "Ended by usage": result.share_ended_by_usage
        and f"{percent(result.share_ended_by_usage)} of customers",
        "Customer pays": result.customer_cost and labels.amount(result.customer_cost),
        "Customer rate": result.customer_cost_rate and rate(result.customer_cost_rate),
        "Extension earns": result.revenue and labels.amount(result.revenue),
    }
    model_outputs = {
        k.removeprefix(OUTPUTS): figure(x, 6) for k, x in result._other_figures.items()
    }
    return {name: str(text or "") for name, text in phrases.items()} | model_outputs


def _event_rows(result: Cost) -> Iterator[tuple[str, str, str]]:
    """Yields the name, cost and count of each event, and of its cases if it has several."""
    for name, event in result.by_event.items():
        yield f"  {name}", money(event["cost"]), figure(event["count"])
        for place, case in enumerate(event["cases"] if event["cases"][1:] else ()):
            yield f"    case {place}", money(case["cost"]), figure(case["count"])


def cause_lines(result: Cost, most_modes: int) -> Summary:
    """Returns the tables that split the cost by event or by failure mode, and the lemons by cause.

    Only the `most_modes` costliest failure modes are listed.
    """
    has_lemons, lines = bool(result.lemon_probability), list[str | SummaryTable]()
    if result.by_event:
        return "", SummaryTable([("By event", "cost", "count"), *_event_rows(result)], header=True)
    if len(result._modes) > 1:
        rows = [
            (f"  {name}", money(x["cost"]), figure(x["repairs"]), percent(x["lemon_probability"]))
            for name, x in result.by_mode.items()
        ]
        rows = [("By mode", "cost", "repairs", "lemons"), *rows[:most_modes]]
        lines += "", SummaryTable([row[: 3 + has_lemons] for row in rows], header=True)
        if (unlisted := len(result._modes) - most_modes) > 0:
            lines.append(f"  and {unlisted:,} more, which --json lists")
    causes = {name: x for name, x in result.lemon_causes.items() if x} if has_lemons else {}
    if len(causes) > 1:
        shares = [(f"  {CAUSES[name]}", percent(x)) for name, x in causes.items()]
        lines += "", SummaryTable([("Lemons by cause", "of units sold"), *shares], header=True)
    if lines and result.causes_simulated and result.method != SIMULATION:
        lines.append(f"  {SIMULATED.capitalize()}.")
    return lines


def replacing_spans(times: list[float]) -> list[tuple[float, float]]:
    """Returns the (start, stop) spans of cover left in which a failed unit is replaced.

    `times` are the switching times of one state. If their number is odd, the last span has no end.
    """
    return [*zip(times[::2], [*times[1::2], math.inf], strict=False)]


def rule_table(result: Cost) -> SummaryTable:
    """Returns a table that gives the best repair-or-replace rule for each state, in words."""

    def rule(times: list[float]) -> str:
        spans = [
            f"{figure(start)} to {figure(stop)}" if stop < math.inf else f"{figure(start)} or more"
            for start, stop in replacing_spans(times)
        ]
        left = f"{', or '.join(spans)} {result._labels.times} left"
        return f"replace with {left}" if spans else "always repair"

    return SummaryTable(
        [(f"  {state}", rule(x)) for state, x in result.switching_times.items()], left=2
    )


def _part_row(fit: Json) -> tuple[str, ...]:
    """Returns the row of one fitted part: its name, claims, mean cost and fitted parameters."""
    name, parameters = fit["read_as"]["part"], map(figure, fit["parameters"].values())
    return f"  {name}", f"{fit['failures']:,}", money(fit["mean_cost"]), *parameters


def _fit_lines(result: Cost) -> Summary:
    """Yields the description of each fit to data. The parts of a fleet's claims share one table."""
    if parts := [fit for fit in result.fitted.values() if "mean_cost" in fit]:
        scale = f"scale ({result._labels.times})"
        header = "Fitted parts", "claims", "cost of a new claim", "shape", scale
        yield from ("", SummaryTable([header, *map(_part_row, parts)], header=True))
    for path, fit in result.fitted.items():
        if fit in parts:
            continue
        parameters = parameters_text(fit["family"], fit["parameters"], result._labels.time_unit)
        model = ", ".join(filter(None, (fit["family"], fit["after_repair"], parameters)))
        yield from ("", f"Fitted {path}: {model}")
        kind = "readings" if "readings" in fit else "failures"
        yield f"  from {fit[kind]:,} {kind} among {fit['units']:,} units"
        yield reading_table(fit["read_as"])
    if result.fitted and not result.interval:
        yield "  The error below leaves out the fit's uncertainty, which `cost` gives."


def sensitivity_table(result: Cost) -> SummaryTable:
    """Returns a table of each input's elasticity and derivative, with the method and the error."""
    rows = [
        (
            f"  {path}",
            result.sensitivity_method[path],
            f"{result.elasticity[path]:+.3f}%",
            figure(slope, 5),
            f"{result.sensitivity_error[path]:.1g}",
        )
        for path, slope in result.sensitivity.items()
    ]
    return SummaryTable(
        [("Sensitivity", "Found by", "For +1%", "Derivative", "Error"), *rows], 2, True
    )


def method_lines(result: Cost) -> list[str]:
    """Returns two lines: one names the method, and the other gives the error of the cost."""
    sample = (
        f" of {result.units:,} units, seed {result.seed}" if isinstance(result, Simulation) else ""
    )
    backend = "compiled" if result.backend == "compiled" else "NumPy, not compiled"
    kind = "Standard error" if result.method == SIMULATION else "Numerical error"
    unmet = "" if result.converged else "; the tolerance was NOT met for every figure"
    return [
        f"Method: {DESCRIPTIONS[result.method]}{sample} ({backend})",
        f"{kind} of the cost: {figure(result.error, 2)}{unmet}",
    ]
