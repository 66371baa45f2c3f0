"""What `cost` and `simulate` return for one scenario."""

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
from warrantykit.field.fit.result import reading_table

MOST_MODES_PRINTED = 12
CAUSES = {
    "repairs_allowed": "too many repairs",
    "longest_repair": "one long repair",
    "total_downtime": "too much downtime",
}


@dataclass(frozen=True, kw_only=True)
class Cost(CostKeys[float]):
    """The expected cost of a warranty, and what goes with it."""

    method: str
    converged: bool  # whether every key met its tolerance
    # Under the best rule: by state, the remaining times at which replacing starts, stops, ...
    switching_times: dict[str, list[float]] = field(default_factory=dict)
    # For lifetimes given by data: the fitted parameters, by the lifetime's path.
    fitted: dict[str, Json] = field(default_factory=dict)
    # Where expected_cost lies with chance `level`, given those data. An open end is None.
    interval: list[float | None] | None = None
    level: float | None = None
    notes: list[str] = field(default_factory=list)
    # On request, by path, from the most elastic: the cost's derivative, and how it was found.
    sensitivity: dict[str, float] = field(default_factory=dict)
    elasticity: dict[str, float] = field(default_factory=dict)
    sensitivity_error: dict[str, float] = field(default_factory=dict)
    sensitivity_method: dict[str, str] = field(default_factory=dict)
    _modes: Sequence[str] = field(default=(), repr=False, compare=False)
    _find_causes: Callable[[], Causes] = field(repr=False, compare=False)
    _find_events: Callable[[], Json] = field(default=dict, repr=False, compare=False)

    @cached_property
    def by_event(self) -> Json:
        """The expected `count` and `cost` of each event of some rules, and of its `cases`."""
        return self._find_events()

    @property
    def by_mode(self) -> dict[str, dict[str, float]]:
        """By name, from the dearest: `cost`, `repairs` and `lemon_probability`.

        It takes a run of the model for each mode, so it is found when it is first asked for.
        """
        return dict(sorted(self._cause_keys[0].items(), key=lambda item: -item[1]["cost"]))

    @property
    def lemon_causes(self) -> dict[str, float]:
        """The parts of `lemon_probability`, by the limit that the unit passed."""
        return dict(self._cause_keys[1])

    @property
    def causes_simulated(self) -> bool:
        """Whether the two keys above come from a simulation."""
        return self._causes.is_simulated

    @cached_property
    def _causes(self) -> Causes:
        return self._find_causes()

    @cached_property
    def _cause_keys(self) -> tuple[Json, Json]:
        if not self._modes:
            return {}, {}
        return cause_keys(self._modes, self._causes, lambda x: float(x[0]) + 0.0)

    def to_dict(self) -> Json:
        """What the command prints with --json."""
        derived = "by_event", "by_mode", "lemon_causes", "causes_simulated"
        return super().to_dict() | {key: plain(getattr(self, key)) for key in derived}

    def _for_frame(self) -> list[Row]:
        rest = {key: getattr(self, key) for key in ("method", "converged", "backend")}
        if self.interval:
            rest |= dotted("interval", dict(zip(("lower", "upper"), self.interval, strict=True)))
        rest |= dotted("sensitivity", self.sensitivity) | dotted("elasticity", self.elasticity)
        return [figures(self) | rest]

    def _summary(self) -> Summary:
        labels = self._labels
        yield from title_lines(labels.title)
        yield f"Expected cost: {labels.priced(with_spread(self))} per unit sold{labels.basis}"
        if self.level:
            yield f"{percent(self.level)} interval, from the fit: {labels.priced(interval(self))}"
        yield SummaryTable(
            [(f"  {part_name(name)}", money(x)) for name, x in self.breakdown.items() if x]
        )
        if said := [(name, text) for name, text in facts(self).items() if text]:
            yield from ("", SummaryTable(said, left=2))
        yield from cause_lines(self, MOST_MODES_PRINTED)
        if self.switching_times:
            yield from ("", "Best rule at a failure, by state:", rule_table(self))
        yield from _fits(self)
        if self.sensitivity:
            yield from ("", sensitivity_table(self))
        yield from (*note_lines(self.notes), "", *method_lines(self))


@dataclass(frozen=True, kw_only=True)
class Simulation(Cost):
    """The same keys as sample means, with their standard errors."""

    standard_errors: dict[str, float]
    units: int
    seed: int

    def _for_frame(self) -> list[Row]:
        own = {"units": self.units, "seed": self.seed}
        return [super()._for_frame()[0] | own | dotted("standard_errors", self.standard_errors)]


def part_name(name: str) -> str:
    return name.replace("_", " ")


def with_spread(result: Cost) -> str:
    return money(result.expected_cost) + (
        f" ± {money(result.error)}" if result.method == SIMULATION else ""
    )


def interval(result: Cost) -> str:
    return " to ".join("no limit" if end is None else money(end) for end in result.interval or ())


def facts(result: Cost) -> dict[str, str]:
    """Returns the figures in words. A cost key that is zero, or is not given, has no words."""
    labels = result._labels

    def rate(value: float) -> str:
        return f"{labels.priced(money(value))} per {labels.time} of cover"

    said = {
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
    others = {k.removeprefix(OUTPUTS): figure(x, 6) for k, x in result._other_figures.items()}
    return {name: str(text or "") for name, text in said.items()} | others


def _event_rows(result: Cost) -> Iterator[tuple[str, str, str]]:
    for name, event in result.by_event.items():
        yield f"  {name}", money(event["cost"]), figure(event["count"])
        for place, case in enumerate(event["cases"] if event["cases"][1:] else ()):
            yield f"    case {place}", money(case["cost"]), figure(case["count"])


def cause_lines(result: Cost, most: int) -> Summary:
    """Returns the tables of the cost by event, by failure mode and by a lemon's cause."""
    has_lemons, lines = bool(result.lemon_probability), list[str | SummaryTable]()
    if result.by_event:
        return "", SummaryTable([("By event", "cost", "count"), *_event_rows(result)], header=True)
    if len(result._modes) > 1:
        rows = [
            (f"  {name}", money(x["cost"]), figure(x["repairs"]), percent(x["lemon_probability"]))
            for name, x in result.by_mode.items()
        ]
        rows = [("By mode", "cost", "repairs", "lemons"), *rows[:most]]
        lines += "", SummaryTable([row[: 3 + has_lemons] for row in rows], header=True)
        if (more := len(result._modes) - most) > 0:
            lines.append(f"  and {more:,} more, which --json lists")
    causes = {name: x for name, x in result.lemon_causes.items() if x} if has_lemons else {}
    if len(causes) > 1:
        shares = [(f"  {CAUSES[name]}", percent(x)) for name, x in causes.items()]
        lines += "", SummaryTable([("Lemons by cause", "of units sold"), *shares], header=True)
    if lines and result.causes_simulated and result.method != SIMULATION:
        lines.append(f"  {SIMULATED.capitalize()}.")
    return lines


def replacing_spans(times: list[float]) -> list[tuple[float, float]]:
    """From switching times, the remaining times between which a unit is replaced."""
    return [*zip(times[::2], [*times[1::2], math.inf], strict=False)]


def rule_table(result: Cost) -> SummaryTable:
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
    name, parameters = fit["read_as"]["part"], map(figure, fit["parameters"].values())
    return f"  {name}", f"{fit['failures']:,}", money(fit["mean_cost"]), *parameters


def _fits(result: Cost) -> Summary:
    if parts := [fit for fit in result.fitted.values() if "mean_cost" in fit]:
        header = "Fitted parts", "claims", "mean cost", "shape", f"scale ({result._labels.times})"
        yield from ("", SummaryTable([header, *map(_part_row, parts)], header=True))
    for path, fit in result.fitted.items():
        if fit in parts:
            continue
        parameters = ", ".join(f"{name} {figure(x)}" for name, x in fit["parameters"].items())
        model = ", ".join(filter(None, (fit["family"], fit["after_repair"], parameters)))
        yield from ("", f"Fitted {path}: {model}")
        kind = "readings" if "readings" in fit else "failures"
        yield f"  from {fit[kind]:,} {kind} among {fit['units']:,} units"
        yield reading_table(fit["read_as"])
    if result.fitted and not result.interval:
        yield "  The error below leaves out the fit's uncertainty, which `cost` gives."


def sensitivity_table(result: Cost) -> SummaryTable:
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
