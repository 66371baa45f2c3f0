"""Defines `Accrual`, the result of `accrue`, and formats the lines and tables of its summary.

The HTML page and the workbook use the same functions. Throughout, `amount` formats a sum of money,
and `most` limits the rows of a table.
"""

from dataclasses import dataclass, field

from warrantykit.common.arrays import Indices
from warrantykit.common.checks import Json
from warrantykit.common.labels import Labels
from warrantykit.common.results import Drawable, Row
from warrantykit.common.summary import Summary, SummaryTable, note_lines
from warrantykit.common.times import DAYS
from warrantykit.common.wording import counted, figure, money, percent
from warrantykit.field.fit.result import reading_table

from . import finance, sentences
from .finance import CAUSES, Amount, capped

MOST_PRINTED = 12  # the most parts, groups, alarms or fixes in a table of the summary


@dataclass(frozen=True, kw_only=True, eq=False)
class Accrual(Drawable):
    """The result of `accrue`: the warranty liability on a closing date, and what lies behind it.

    Amounts are in `currency`, and dates are text such as "2025-06-30". A claim counts as paid on
    its date of report. Pending claims and campaigns are in no part's, group's or cohort's
    liability.

    Attributes
    ----------
    liability : float
        The expected cost of all the claims on the units sold that are not yet paid. It includes
        inflation, discounting and the adjustments.
    liability_lower, liability_upper : float
        The bounds within which those claims' real cost lies, with the chance `level`.
    level : float
        The chance that the bounds hold, such as 0.95.
    unreported : float
        The part of `modelled` for failures that have happened, but are not yet reported.
    to_come : float
        The part of `modelled` for failures after the closing date.
    pending : float
        The part of `modelled` for claims that are reported, but not yet decided.
    campaigns : float
        The part of `modelled` for the rest of the declared recalls.
    modelled : float
        The liability without the adjustments: the sum of the four parts above.
    adjustments : list of dict
        The amounts that judgement added, each with its `amount`, `reason` and `part`.
    current, non_current : float
        The liability that falls due within 12 months, and later.
    recoveries : float
        What suppliers have repaid so far. It reduces no other figure.
    cost_per_unit : float
        The amount to accrue for each new sale. It follows the latest builds and the recent mix of
        groups and covers, and leaves out the bad batches.
    as_of : str
        The closing date.
    warranty : str
        The length of the cover in words, such as "24 months".
    usage_limit : float or None
        The mileage at which the cover also ends, if there is such a limit.
    inflation, discount_rate : float
        The continuous rates per year that apply to payments after the closing date.
    currency : str
        The currency of the amounts, or an empty string if none is named.
    units : float
        The number of units in the rows of the sales that were used.
    claims : int
        The number of approved claims in the rows that were used.
    paid : float
        The amount paid on those claims, net of credits.
    by_part : dict of dict
        For each part's name: its `liability`, `modelled`, `claims`, `paid`, `mean_cost` so far,
        `cost_per_unit`, whether it is `pooled` with other rare parts, and the `parameters` of the
        Weibull that is closest to a new unit's claims.
    by_group : dict of dict
        For each group's name: its `units`, `claims`, `paid`, `liability`, `cost_per_unit` and
        `unseen_share`, and whether it is `pooled` (it has under 50 claims). `ratio`, `lower` and
        `upper` give its rate of claims over the fleet's. `split` divides it by any grouping column
        that only the claims have. The dict is empty if no groups were asked for.
    by_campaign : dict of dict
        For each recall's code: its `claims`, `paid` and `mean_cost`, and for a declared recall its
        `units`, `take_up` and `liability`.
    by_month : list of dict
        For each calendar `month`: what was `paid`, the payments `expected` with inflation, and
        their `present_value`.
    by_cohort : list of dict
        For each `month` of sale: its `units`, `claims`, `paid` and `liability`.
    alarms : list of dict
        The bad batches and recent surges, costliest first. Each has its `part`, its month `batch`,
        the `observed` and `expected` claims so far, and the `excess_cost` over the whole cover. Its
        `kind` is "batch", or "calendar" for a rise in all builds since that month.
    budget : dict
        The undiscounted payments of the 12 months up to the date `until`. It has their `cost`,
        `lower` and `upper`, the parts `on_units_sold` and `on_planned_sales`, the `planned_sales`,
        and the tables `by_month` and `by_part`.
    fixes : list of dict
        For each declared fix: its `part` and `built_from`, `claims_before` and `claims_after`, the
        `ratio` of the later builds' rate to the earlier builds' with `lower` and `upper`, and the
        money `saved` with `saved_lower` and `saved_upper`.
    triangle : list of dict
        The run-off triangle. For each `month` of sale, it has the `units`, and what was `paid` 0,
        1, 2, ... months later.
    cross_check : dict
        Two undiscounted estimates of `unreported` + `to_come` from the triangle alone:
        `chain_ladder` with its `factors`, and `bornhuetter_ferguson` with its `cost_per_unit`.
    findings : dict or None
        What the claims show: the `season`, `build_trend`, `price_trend`, `jumps`, `stock` and any
        change in `reporting`. A finding that is not clear is None. `unseen_share` is the share of
        the modelled payments that lies at ages which no unit has reached.
    history : list of dict or None
        A backtest, with its `as_of`, for each of up to 8 earlier quarter-ends. It is None if the
        option `history` was false.
    roll_forward : dict or None
        The movement `since` the previous close, in the lines of ASC 460-10-50-8: `opening` - `paid`
        + `issued` + `adjusted` = `closing`. `changes` splits `adjusted` by cause, `by_part` does so
        for each part, and `is_booked` says whether `opening` comes from a saved close. It is None
        without `since` or `previous`.
    backtest : dict or None
        For the units sold by the previous close: the payments that the model of that day
        `predicted` for the time since, with `lower` and `upper`, the `actual` payments, and whether
        they are `within_bounds`. It is None if there is no previous close, or it had no units.
    delay : dict or None
        The present delay from repair to report: `mean_days`, `median_days` and
        `days_for_95_percent`. It is None if the claims have no dates of report.
    usage : dict or None
        The customers' lognormal rates of use: `median_per_year` and `sigma`, and the
        `share_ended_by_usage` of the covers. It is None unless a limit on usage was applied.
    frailty : float or None
        The variance of the units' relative rates of claims, which is 0 if claims do not cluster by
        unit. It is None if the claims have no serial numbers.
    time_unit : str
        The unit of the Weibull scales in `by_part`, which is always "day".
    reconciliation : dict of dict
        For "sales" and for "claims": the rows, and the units or money, that were `read`, `used` and
        `set_aside` for each reason.
    read_as : dict of dict
        For "sales" and for "claims": which column was read in each role.
    notes : list of str
        The warnings, followed by the other remarks on the data and the model.
    suggested_settings : list of str
        The lines of a settings file (TOML) that would answer the warnings.
    file : str or None
        The first of the files that were written, if there are any.
    files : list of str
        All the files that were written.
    """

    liability: float
    liability_lower: float
    liability_upper: float
    level: float
    unreported: float
    to_come: float
    pending: float
    campaigns: float
    modelled: float
    adjustments: list[Json]
    current: float
    non_current: float
    recoveries: float
    cost_per_unit: float
    as_of: str
    warranty: str
    usage_limit: float | None
    inflation: float
    discount_rate: float
    currency: str
    units: float
    claims: int
    paid: float
    by_part: dict[str, Json]
    by_group: dict[str, Json]
    by_campaign: dict[str, Json]
    by_month: list[Json]
    by_cohort: list[Json]
    alarms: list[Json]
    budget: Json
    fixes: list[Json]
    triangle: list[Json]
    cross_check: Json
    findings: Json | None = None
    history: list[Json] | None = None
    roll_forward: Json | None = None
    backtest: Json | None = None
    delay: Json | None
    usage: Json | None
    frailty: float | None
    time_unit: str = "day"
    reconciliation: dict[str, Json]
    read_as: dict[str, dict[str, str]]
    notes: list[str]
    suggested_settings: list[str]
    file: str | None = None
    files: list[str] = field(default_factory=list)
    _position: Json = field(repr=False)  # the `Position` as a dict, which a saved close stores
    _cautions: list[str] = field(repr=False)  # the notes that are warnings too
    _batch: str = field(repr=False)  # what a batch is: "build month" or "month of sale"
    _set_aside: list[tuple[str, str, Indices]] = field(repr=False)  # table, reason, row numbers

    @property
    def _labels(self) -> Labels:
        return Labels(currency=self.currency, discounted=bool(self.discount_rate))

    def _for_frame(self) -> list[Row]:
        return part_rows(self)

    def _summary(self) -> Summary:
        """Yields the lines and tables of the printed summary, starting with the liability."""
        labels = self._labels
        yield f"Liability on {self.as_of}: {labels.amount(self.liability)}{labels.basis}"
        yield f"{percent(self.level)} bounds: {labels.priced(bounds(self))}"
        yield from sentences.of_history(self.history)
        yield SummaryTable(
            [(f"  {name[0].lower()}{name[1:]}", text) for name, text in main_parts(self).rows]
        )
        yield f"To accrue for each new sale: {labels.amount(self.cost_per_unit)}"
        yield from ("", *model_lines(self))
        yield from ("", *alarm_lines(self, MOST_PRINTED), "", *part_lines(self, MOST_PRINTED))
        if self.by_group:
            yield from ("", *group_lines(self, MOST_PRINTED))
        if self.roll_forward:
            yield from ("", roll_forward_table(self))
            yield from finance.largest_change(self.roll_forward, labels.amount)
            yield from backtest_lines(self)
        if self.adjustments:
            yield from ("", *finance.adjustment_lines(self.adjustments))
        if self.fixes:
            yield from ("", *finance.fix_lines(self.fixes, MOST_PRINTED))
        yield from ("", due_line(self), finance.budget_line(self.budget, self.level))
        yield from ("", finance.cross_check_table(self.cross_check, self.unreported + self.to_come))
        yield from ("", *finding_lines(self))
        for name, read_as in self.read_as.items():
            yield from ("", reconciliation_table(self, name), "Read as:", reading_table(read_as))
        yield from note_lines(self.notes)
        yield from ("", *settings_lines(self)) if self.suggested_settings else ()
        yield from ("", *(f"Wrote {file}" for file in self.files)) if self.files else ()


def settings_lines(result: Accrual) -> list[str]:
    """Returns the advice on the settings that would answer the warnings, if there are any."""
    heading = "To answer the warnings, check these lines and put them in a settings file:"
    return (
        [heading, *(f"  {x}" for x in result.suggested_settings)]
        if result.suggested_settings
        else []
    )


def model_lines(result: Accrual) -> list[str]:
    """Returns a sentence for each of the result's findings, such as a season or a trend."""
    return [*sentences.of_findings(result.findings, result._batch)] if result.findings else []


def where_alarm_is(alarm: Json, batch: str) -> str:
    """Returns a phrase such as "in the build month 2024-06" or "in repairs since 2025-04".

    `batch` is what the fleet's batches are called.
    """
    is_surge = alarm.get("kind") == "calendar"
    return f"in {'repairs since' if is_surge else f'the {batch}'} {alarm['batch']}"


def part_rows(result: Accrual) -> list[Row]:
    """Returns a flat row for each part, with its Weibull's shape and scale as columns."""
    return [
        {"part": name}
        | {key: x for key, x in line.items() if key not in ("parameters", "modelled")}
        | line["parameters"]
        | {"modelled": line["modelled"]}
        for name, line in result.by_part.items()
    ]


def bounds(result: Accrual, amount: Amount = money) -> str:
    """Returns the liability's bounds as text, in the form "lower to upper"."""
    return f"{amount(result.liability_lower)} to {amount(result.liability_upper)}"


def main_amounts(result: Accrual) -> dict[str, float]:
    """Returns the amounts that add up to the liability, by their printed labels."""
    parts = {"Failed, but not yet reported": result.unreported, "Still to fail": result.to_come}
    parts |= {"Pending claims": result.pending} if result.pending else {}
    parts |= {
        f"Campaign {code}": x["liability"] for code, x in result.by_campaign.items() if x["units"]
    }
    adjusted = sum(x["amount"] for x in result.adjustments)
    return parts | ({"Adjustments": adjusted} if result.adjustments else {})


def main_parts(result: Accrual, amount: Amount = money) -> SummaryTable:
    """Returns a table of the amounts that add up to the liability."""
    return SummaryTable([(name, amount(x)) for name, x in main_amounts(result).items()])


def due_line(result: Accrual, amount: Amount = money) -> str:
    """Returns a line that divides the liability into its current and non-current amounts."""
    return (
        f"Due within twelve months (current): {amount(result.current)}; "
        f"later (non-current): {amount(result.non_current)}"
    )


def alarm_lines(result: Accrual, most: int, amount: Amount = money) -> Summary:
    """Returns a table of the alarms, or a line that says that there is none."""
    if not result.alarms:
        return [f"No alarm: no part stands out in any {result._batch}, or in the latest repairs"]
    rows: list[tuple[str, ...]] = [
        (
            f"  {x['part']}",
            x["batch"] if x.get("kind") != "calendar" else f"repairs since {x['batch']}",
            f"{x['observed']:,}",
            f"{x['expected']:,.1f}",
            amount(x["excess_cost"]),
        )
        for x in result.alarms
    ]
    return capped(("Alarms", result._batch, "claims", "expected", "excess cost"), rows, most, 2)


def part_lines(result: Accrual, most: int, amount: Amount = money) -> Summary:
    """Returns a table of each part's liability, claims, mean cost and Weibull parameters."""
    rows: list[tuple[str, ...]] = [
        (
            f"  {name}{' (pooled)' if x['pooled'] else ''}",
            amount(x["liability"]),
            f"{x['claims']:,}",
            "-" if x["mean_cost"] is None else money(x["mean_cost"]),
            f"{x['parameters']['shape']:.2f}",
            figure(x["parameters"]["scale"] / DAYS["year"]),
        )
        for name, x in result.by_part.items()
    ]
    header = "Parts", "liability", "claims", "mean cost", "shape", "scale (years)"
    return capped(header, rows, most)


def group_rows(result: Accrual) -> list[tuple[str, Json]]:
    """Returns each group's name and figures, followed by its split by label, with indented
    names.
    """
    return [
        row
        for name, line in result.by_group.items()
        for row in [(name, line), *((f"  {k}", x) for k, x in line.get("split", {}).items())]
    ]


def group_lines(result: Accrual, most: int, amount: Amount = money) -> Summary:
    """Returns a table of each group's liability, units, claims, cost per unit and relative rate."""
    rows: list[tuple[str, ...]] = [
        (
            f"  {name}{' (pooled)' if x.get('pooled') else ''}",
            amount(x["liability"]),
            "-" if x.get("units") is None else f"{x['units']:,.0f}",
            f"{x['claims']:,}",
            money(x["cost_per_unit"]),
            finance.ratio_with_bounds({"ratio": None} | x),
        )
        for name, x in group_rows(result)
    ]
    header = "Groups", "liability", "units", "claims", "per new sale", "rate over the fleet's"
    return capped(header, rows, most)


def roll_forward_rows(result: Accrual) -> list[tuple[str, float]]:
    """Returns the label and amount of each line of the roll-forward. Claims paid are negative."""
    rolled = result.roll_forward or {}
    return [
        (f"Opening balance on {rolled['since']}", rolled["opening"]),
        ("Claims paid", 0.0 - rolled["paid"]),
        ("Warranties issued", rolled["issued"]),
        ("Changes to earlier warranties", rolled["adjusted"]),
        (f"Closing balance on {result.as_of}", rolled["closing"]),
    ]


def roll_forward_table(result: Accrual) -> SummaryTable:
    """Returns the table of the roll-forward, with each cause of change to earlier warranties."""
    *lines, closing = [(f"  {name}", money(x)) for name, x in roll_forward_rows(result)]
    changes = (result.roll_forward or {})["changes"].items()
    causes = [(f"    {CAUSES[k][0].lower()}", money(x)) for k, x in changes if round(x, 2)]
    return SummaryTable([("Roll-forward", result.currency), *lines, *causes, closing], header=True)


def backtest_lines(result: Accrual, amount: Amount = money) -> list[str]:
    """Returns the lines that compare the previous close's prediction with the actual payments."""
    if not (test := result.backtest) or not result.roll_forward:
        return []
    side = "above" if test["actual"] > test["upper"] else "below"
    return [
        f"Backtest: for the units sold by {result.roll_forward['since']}, that day's model "
        f"predicted payments of {amount(test['predicted'])}",
        f"  ({percent(result.level)} bounds: {amount(test['lower'])} to {amount(test['upper'])}). "
        f"{money(test['actual'])} came, {'within' if test['within_bounds'] else side} the bounds.",
    ]


def finding_lines(result: Accrual) -> list[str]:
    """Returns lines on the cover, and on any recoveries, delay, usage, frailty and discounting."""
    limit = f" or a usage of {figure(result.usage_limit)}" if result.usage_limit else ""
    lines = [
        f"Cover: {result.warranty}{limit}, on {result.units:,.0f} units with "
        f"{counted(result.claims, 'claim')} so far"
    ]
    if result.recoveries:
        lines.append(
            f"Recovered from suppliers: {money(result.recoveries)}; other figures are gross"
        )
    if delay := result.delay:
        lines.append(
            f"Reporting delay: {delay['mean_days']:.0f} days on average; 95% of claims arrive "
            f"within {counted(delay['days_for_95_percent'], 'day')}"
        )
    if usage := result.usage:
        lines.append(
            f"Usage: a median of {figure(usage['median_per_year'])} a year (lognormal, sigma "
            f"{usage['sigma']:.2f}); it ends {percent(usage['share_ended_by_usage'], 2)} of covers"
        )
    if result.frailty is not None:
        lines.append(f"Frailty: {result.frailty:.2f} (the variance among the units' claim rates)")
    if result.inflation or result.discount_rate:
        lines.append(
            f"From {result.as_of}, amounts rise by {percent(result.inflation)} a year, and are "
            f"discounted by {percent(result.discount_rate)}, continuously"
        )
    return lines


def reconciliation_rows(result: Accrual, table: str) -> list[tuple[str, Json]]:
    """Returns the label and figures of each line that reconciles the "sales" or the "claims"."""
    lines = result.reconciliation[table]
    credits = [("  of which credits", x) for x in [lines.get("credits")] if x and x["rows"]]
    set_aside = [(f"set aside: {reason}", x) for reason, x in lines["set_aside"].items()]
    return [("read", lines["read"]), ("used", lines["used"]), *credits, *set_aside]


def reconciliation_table(result: Accrual, table: str) -> SummaryTable:
    """Returns a table of the rows of the "sales" or "claims" that were read, used or set aside."""

    def size(line: Json) -> str:
        return f"{line['units']:,.0f}" if "units" in line else money(line["amount"])

    def first_rows(line: Json) -> str:
        rows = line.get("first_rows", [])
        return ", ".join([*map(str, rows[:2]), *["..."] * (len(rows) > 2)])

    lines = reconciliation_rows(result, table)
    header = table.capitalize(), "rows", "units" if table == "sales" else "amount", "in rows"
    rows = [header, *((f"  {k}", f"{x['rows']:,}", size(x), first_rows(x)) for k, x in lines)]
    has_aside = bool(result.reconciliation[table]["set_aside"])
    return SummaryTable([row[: 3 + has_aside] for row in rows], header=True)
