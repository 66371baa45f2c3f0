"""The result of `forecast`, and its printed summary."""

from dataclasses import dataclass

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.labels import Labels
from warrantykit.common.results import Drawable
from warrantykit.common.summary import Summary, SummaryTable, note_lines
from warrantykit.common.wording import counted, figure, money, percent
from warrantykit.field.fit.result import Fit, data_lines, model_name, parameters_text


@dataclass(frozen=True, kw_only=True, eq=False)
class Forecast(Drawable):
    """The expected returns and costs in each coming period, as `forecast` returns them.

    The arrays are read-only, and have an entry for each period. The bounds are prediction bounds,
    which allow both for the uncertainty of the fit and for the randomness of future returns. In any
    one period, the actual number lies between them with a chance of about `level`.

    `plot` has the kinds "returns" and "cumulative_returns". If the cost of a return was given, it
    also has "costs" and "cumulative_costs".

    Attributes
    ----------
    returns : numpy.ndarray
        The expected number of returns, or of repairs, in each period.
    returns_lower, returns_upper : numpy.ndarray
        The bounds on the number of returns in each period.
    cumulative_returns : numpy.ndarray
        The expected number of returns from now until the end of each period.
    cumulative_returns_lower, cumulative_returns_upper : numpy.ndarray
        The bounds on the number of returns until the end of each period.
    costs : numpy.ndarray or None
        The expected cost in each period, undiscounted. This and the other arrays of costs are None
        unless the cost of a return was given.
    costs_lower, costs_upper : numpy.ndarray or None
        The bounds on the cost in each period.
    cumulative_costs : numpy.ndarray or None
        The expected cost from now until the end of each period.
    cumulative_costs_lower, cumulative_costs_upper : numpy.ndarray or None
        The bounds on the cost until the end of each period.
    level : float
        The level of the prediction bounds, such as 0.95.
    at_risk : float
        The number of units that are now in service and under warranty.
    new_units : numpy.ndarray
        The number of units to be sold at the start of each period.
    period_length : float
        The length of a period, in the unit of the ages.
    warranty : float or None
        The age past which returns do not count, in the unit of the ages. None if there is no limit.
    as_of : str or None
        The date up to which returns are known, such as "2025-06-30". This, `period_end` and
        `by_month` are None unless the ages came from dates, the periods last at least a day, and
        the forecast spans at most 100 years.
    period_end : list of str, or None
        The date of each period's last day.
    by_month : list of dict, or None
        An entry for each calendar month, past and coming. It holds the `month`, the number
        `returned` so far, and the number still `expected`.
    model : str
        The source of the forecast: "lifetime" for the fitted lifetime, or "fleet" for the claims
        model behind `accrue`.
    notes : list of str
        Cautions about the forecast, and the assumptions that were made about the data.
    fit : Fit
        The lifetime that was fitted to the data. If `model` is "fleet", it only summarises the
        data, and the forecast does not come from it.
    """

    returns: Floats
    returns_lower: Floats
    returns_upper: Floats
    cumulative_returns: Floats
    cumulative_returns_lower: Floats
    cumulative_returns_upper: Floats
    costs: Floats | None = None
    costs_lower: Floats | None = None
    costs_upper: Floats | None = None
    cumulative_costs: Floats | None = None
    cumulative_costs_lower: Floats | None = None
    cumulative_costs_upper: Floats | None = None
    level: float
    at_risk: float
    new_units: Floats
    period_length: float
    warranty: float | None
    as_of: str | None = None
    period_end: list[str] | None = None
    by_month: list[Json] | None = None
    model: str = "lifetime"
    notes: list[str]
    fit: Fit

    def _for_frame(self) -> dict[str, object]:
        """Returns the columns of a table with a row for each period."""
        arrays = {key: np.array(x) for key, x in vars(self).items() if isinstance(x, np.ndarray)}
        dates = {"period_end": np.array(self.period_end, "M8[D]")} if self.period_end else {}
        return {"period": np.arange(1, len(self.returns) + 1), **arrays, **dates}

    def _summary(self) -> Summary:
        """Yields the lines and tables that a forecast prints."""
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
        parameters = parameters_text(fit.family, fit.parameters, fit.time_unit)
        if self.model == "fleet":
            yield "Model: by age, month of sale and calendar month; --family uses a lifetime alone"
        yield f"Fitted: {model_name(fit)}, {parameters}"
        yield from (*data_lines(fit), *note_lines(self.notes))


def _texts(result: Forecast, key: str) -> tuple[list[str], list[str]]:
    """Returns two columns of text for the forecast's attribute `key`: its values, and its
    bounds.
    """
    means, lower, upper = (getattr(result, key + end) for end in ("", "_lower", "_upper"))
    bound = money if key.endswith("costs") else "{:,.0f}".format
    spans = [f"{bound(low)} to {bound(high)}" for low, high in zip(lower, upper, strict=True)]
    return [money(mean) for mean in means], spans
