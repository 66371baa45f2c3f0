"""What `forecast` returns."""

from dataclasses import dataclass

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.labels import Labels
from warrantykit.common.results import Drawable
from warrantykit.common.summary import Summary, SummaryTable, note_lines
from warrantykit.common.wording import counted, figure, money, percent
from warrantykit.field.fit.result import Fit, data_lines, model_name


@dataclass(frozen=True, kw_only=True, eq=False)
class Forecast(Drawable):
    """Read-only arrays with an entry for each coming period. See docs/fitting.md.

    The number that really comes back lies between the bounds with a chance of about `level`.
    """

    returns: Floats
    returns_lower: Floats
    returns_upper: Floats
    cumulative_returns: Floats
    cumulative_returns_lower: Floats
    cumulative_returns_upper: Floats
    costs: Floats | None = None  # these six need the cost of a return
    costs_lower: Floats | None = None
    costs_upper: Floats | None = None
    cumulative_costs: Floats | None = None
    cumulative_costs_lower: Floats | None = None
    cumulative_costs_upper: Floats | None = None
    level: float
    at_risk: float  # the units now in service and under warranty
    new_units: Floats
    period_length: float  # in the unit of the ages, as is the warranty
    warranty: float | None
    as_of: str | None = None  # these three need ages that come from dates
    period_end: list[str] | None = None
    by_month: list[Json] | None = None  # `returned` so far, and `expected`, in each calendar month
    model: str = "lifetime"  # or "fleet", the model behind `accrue`; `fit` is then only a summary
    notes: list[str]
    fit: Fit

    def _for_frame(self) -> dict[str, object]:
        arrays = {key: np.array(x) for key, x in vars(self).items() if isinstance(x, np.ndarray)}
        dates = {"period_end": np.array(self.period_end, "M8[D]")} if self.period_end else {}
        return {"period": np.arange(1, len(self.returns) + 1), **arrays, **dates}

    def _summary(self) -> Summary:
        fit, periods = self.fit, len(self.returns)
        labels = Labels(time_unit=fit.time_unit or "")
        span = f"{counted(periods, 'period')} of {labels.span(self.period_length)}"
        events, bounds = (
            "repairs" if fit.after_repair else "returns",
            f"{percent(self.level)} bounds",
        )
        total, within = _texts(self, "cumulative_returns")
        yield f"Expected {events} in {span}: {total[-1]} ({bounds}: {within[-1]})"
        header = ["period", events, bounds, "cumulative", bounds]
        columns = [[str(k + 1) for k in range(periods)], *_texts(self, "returns"), total, within]
        if self.period_end:
            header.insert(1, "ends")
            columns.insert(1, self.period_end)
        if self.costs is not None:
            total, within = _texts(self, "cumulative_costs")
            yield f"Expected cost: {total[-1]} ({bounds}: {within[-1]})"
            header += ["cost", "cumulative"]
            columns += [_texts(self, "costs")[0], total]
        yield from (
            "",
            SummaryTable([header, *zip(*columns, strict=True)], left=0, header=True),
            "",
        )
        if months := [x for x in self.by_month or () if x["expected"]]:
            rows = [(x["month"], money(x["expected"])) for x in months]
            yield from (SummaryTable([("calendar month", events), *rows], left=0, header=True), "")
        sales = (
            f", and {figure(float(self.new_units.sum()))} yet to be sold"
            if any(self.new_units)
            else ""
        )
        cover = "at any age (--warranty sets a limit)"
        cover = f"up to an age of {labels.span(self.warranty)}" if self.warranty else cover
        yield f"At risk: {figure(self.at_risk)} units in service{sales}, {cover}"
        parameters = ", ".join(f"{name} {figure(x)}" for name, x in fit.parameters.items())
        if self.model == "fleet":
            yield "Model: by age, month of sale and calendar month; --family uses a lifetime alone"
        yield f"Fitted: {model_name(fit)}, {parameters}"
        yield from (*data_lines(fit), *note_lines(self.notes))


def _texts(result: Forecast, key: str) -> tuple[list[str], list[str]]:
    """A column of means, and one of their bounds."""
    means, lower, upper = (getattr(result, key + end) for end in ("", "_lower", "_upper"))
    bound = money if key.endswith("costs") else "{:,.0f}".format
    spans = [f"{bound(low)} to {bound(high)}" for low, high in zip(lower, upper, strict=True)]
    return [money(mean) for mean in means], spans
