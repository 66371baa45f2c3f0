"""What `accrue` returns."""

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

MOST_PRINTED = 12  # parts, groups or alarms


@dataclass(frozen=True, kw_only=True, eq=False)
class Accrual(Drawable):
    """What is owed on the units sold, and how that was found. See docs/accruals.md."""

    liability: float
    liability_lower: float  # what is really paid lies between these with a chance of `level`
    liability_upper: float
    level: float
    unreported: float  # the four parts of `modelled`: failed already, but not yet reported;
    to_come: float  # still to fail;
    pending: float  # reported, but not yet decided;
    campaigns: float  # and the rest of the declared recalls
    modelled: float  # the liability without the adjustments
    adjustments: list[Json]
    current: float  # the liability that falls due within twelve months,
    non_current: float  # and later
    recoveries: float  # received from suppliers so far; they reduce no other figure
    cost_per_unit: float
    as_of: str
    warranty: str
    usage_limit: float | None
    inflation: float
    discount_rate: float
    currency: str
    units: float  # these three are what was used of the files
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
    findings: Json | None = None  # the season, the trends, the jumps and the stock
    history: list[Json] | None = None  # the earlier quarter-ends; None if it was turned off
    roll_forward: Json | None = None
    backtest: Json | None = None
    delay: Json | None
    usage: Json | None
    frailty: float | None
    time_unit: str = "day"  # of the parts' scales
    reconciliation: dict[str, Json]
    read_as: dict[str, dict[str, str]]
    notes: list[str]
    suggested_settings: list[str]  # lines of TOML that would answer the warnings
    file: str | None = None  # the first of the files that were written
    files: list[str] = field(default_factory=list)
    _position: Json = field(repr=False)  # for a saved close
    _cautions: list[str] = field(repr=False)  # the notes that are warnings too
    _batch: str = field(repr=False)  # what a batch is
    _set_aside: list[tuple[str, str, Indices]] = field(repr=False)

    @property
    def _labels(self) -> Labels:
        return Labels(currency=self.currency, discounted=bool(self.discount_rate))

    def _for_frame(self) -> list[Row]:
        return part_rows(self)

    def _summary(self) -> Summary:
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
    """Returns a sentence for each thing that the model has found in the fleet."""
    return [*sentences.of_findings(result.findings, result._batch)] if result.findings else []


def where_alarm_is(alarm: Json, batch: str) -> str:
    """Returns the words that place an alarm, in a batch or on the calendar."""
    is_surge = alarm.get("kind") == "calendar"
    return f"in {'repairs since' if is_surge else f'the {batch}'} {alarm['batch']}"


def part_rows(result: Accrual) -> list[Row]:
    return [
        {"part": name}
        | {key: x for key, x in line.items() if key not in ("parameters", "modelled")}
        | line["parameters"]
        | {"modelled": line["modelled"]}
        for name, line in result.by_part.items()
    ]


def bounds(result: Accrual, amount: Amount = money) -> str:
    return f"{amount(result.liability_lower)} to {amount(result.liability_upper)}"


def main_amounts(result: Accrual) -> dict[str, float]:
    """Returns the parts of the liability, by their labels."""
    parts = {"Failed, but not yet reported": result.unreported, "Still to fail": result.to_come}
    parts |= {"Pending claims": result.pending} if result.pending else {}
    parts |= {
        f"Campaign {code}": x["liability"] for code, x in result.by_campaign.items() if x["units"]
    }
    adjusted = sum(x["amount"] for x in result.adjustments)
    return parts | ({"Adjustments": adjusted} if result.adjustments else {})


def main_parts(result: Accrual, amount: Amount = money) -> SummaryTable:
    return SummaryTable([(name, amount(x)) for name, x in main_amounts(result).items()])


def due_line(result: Accrual, amount: Amount = money) -> str:
    return (
        f"Due within twelve months (current): {amount(result.current)}; "
        f"later (non-current): {amount(result.non_current)}"
    )


def alarm_lines(result: Accrual, most: int, amount: Amount = money) -> Summary:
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
    """Returns each group's line, followed by those of its split, whose names are indented."""
    return [
        row
        for name, line in result.by_group.items()
        for row in [(name, line), *((f"  {k}", x) for k, x in line.get("split", {}).items())]
    ]


def group_lines(result: Accrual, most: int, amount: Amount = money) -> Summary:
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
    """Returns the lines of the roll-forward, with the signs under which they add up."""
    rolled = result.roll_forward or {}
    return [
        (f"Opening balance on {rolled['since']}", rolled["opening"]),
        ("Claims paid", 0.0 - rolled["paid"]),
        ("Warranties issued", rolled["issued"]),
        ("Changes to earlier warranties", rolled["adjusted"]),
        (f"Closing balance on {result.as_of}", rolled["closing"]),
    ]


def roll_forward_table(result: Accrual) -> SummaryTable:
    *lines, closing = [(f"  {name}", money(x)) for name, x in roll_forward_rows(result)]
    changes = (result.roll_forward or {})["changes"].items()
    causes = [(f"    {CAUSES[k][0].lower()}", money(x)) for k, x in changes if round(x, 2)]
    return SummaryTable([("Roll-forward", result.currency), *lines, *causes, closing], header=True)


def backtest_lines(result: Accrual, amount: Amount = money) -> list[str]:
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
    lines = result.reconciliation[table]
    credits = [("  of which credits", x) for x in [lines.get("credits")] if x and x["rows"]]
    aside = [(f"set aside: {reason}", x) for reason, x in lines["set_aside"].items()]
    return [("read", lines["read"]), ("used", lines["used"]), *credits, *aside]


def reconciliation_table(result: Accrual, table: str) -> SummaryTable:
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
