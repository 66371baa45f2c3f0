"""Lays out a close as an Excel workbook: its sheets, and the labels of their columns."""

import io
from collections.abc import Iterator
from importlib import metadata
from itertools import islice

import xlsxwriter

from warrantykit.common.checks import Json
from warrantykit.common.wording import percent

from . import result as words
from .finance import CAUSES
from .provenance import Provenance
from .result import Accrual
from .sheets import OutputSheet, SumCell, add_sheet

MOST_SET_ASIDE = 50_000  # the most rows that are listed for each reason for setting rows aside
MONEY = " (money)"  # a placeholder in a label, which is replaced by the currency
LABELS = {  # the columns' labels, by their keys in the result
    "liability": "Liability" + MONEY,
    "modelled": "Before adjustments" + MONEY,
    "paid": "Paid so far" + MONEY,
    "mean_cost": "Mean cost of a claim" + MONEY,
    "cost_per_unit": "To accrue for each new sale" + MONEY,
    "amount": "Amount" + MONEY,
    "cost": "Cost" + MONEY,
    "cost_lower": "Cost, lower bound" + MONEY,
    "cost_upper": "Cost, upper bound" + MONEY,
    "claims_lower": "Claims, lower bound",
    "claims_upper": "Claims, upper bound",
    "saved": "Saved" + MONEY,
    "saved_lower": "Saved, lower bound" + MONEY,
    "saved_upper": "Saved, upper bound" + MONEY,
    "excess_cost": "Excess cost" + MONEY,
    "present_value": "Present value" + MONEY,
    "predicted": "Predicted payments" + MONEY,
    "actual": "Actual payments" + MONEY,
    "observed": "Claims so far",
    "lower": "Lower bound",
    "upper": "Upper bound",
    "shape": "Weibull shape",
    "scale": "Weibull scale (days)",
    "pooled": "Too few claims to stand alone",
    "unseen_share": "Share at ages not yet seen",
    "take_up": "Share that will come",
    "as_of": "Closing date",
} | {key: label + MONEY for key, (label, _, _) in CAUSES.items()}
BOUNDS = {"lower": "Lower bound" + MONEY, "upper": "Upper bound" + MONEY}


def as_workbook(result: Accrual, provenance: Provenance) -> bytes:
    """Returns the bytes of a close's .xlsx file. Empty sheets are left out, except the alarms."""
    unit = f" ({result.currency})" if result.currency else ""
    sheets = _liability_sheets(result) | _forecast_sheets(result) | _data_sheets(result, provenance)
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        for name, sheet in sheets.items():
            if sheet.rows or name == "Alarms":
                header = [label.replace(MONEY, unit) for label in sheet.header]
                add_sheet(book, name, sheet._replace(header=header))
    return file.getvalue()


def _sheet(keys: str, lines: list[Json], summed: str = "", **labels: str) -> OutputSheet:
    """Returns a sheet with a row for each of `lines`, and a column for each of `keys`.

    `keys` and `summed` are separated by spaces, and the columns in `summed` get totals. `labels`
    overrides the usual labels.
    """
    known = LABELS | labels
    columns = {key: known.get(key, key.replace("_", " ").capitalize()) for key in keys.split()}
    return OutputSheet.of(columns, lines, summed.split())


def _named(key: str, lines: dict[str, Json]) -> list[Json]:
    """Returns a list of the lines in a mapping, each with its name added under `key`."""
    return [{key: name} | line for name, line in lines.items()]


def _summary(result: Accrual) -> OutputSheet:
    """Returns the first sheet: the parts of the liability, their sum, and the other main
    figures.
    """
    money, level = result.currency, percent(result.level)
    delay, usage, check = result.delay or {}, result.usage or {}, result.cross_check
    amounts = [(name, x, money) for name, x in words.main_amounts(result).items()]
    others = [
        (f"Lower {level} bound", result.liability_lower, money),
        (f"Upper {level} bound", result.liability_upper, money),
        ("Before adjustments", result.modelled, money),
        ("Due within twelve months (current)", result.current, money),
        ("Due later (non-current)", result.non_current, money),
        ("To accrue for each new sale", result.cost_per_unit, money),
        (f"Budget to {result.budget['until']}", result.budget["cost"], money),
        (f"Budget, lower {level} bound", result.budget["lower"], money),
        (f"Budget, upper {level} bound", result.budget["upper"], money),
        ("Cross-check: chain ladder", check["chain_ladder"], money),
        ("Cross-check: Bornhuetter-Ferguson", check["bornhuetter_ferguson"], money),
        ("Paid so far", result.paid, money),
        ("Recovered from suppliers", result.recoveries, money),
        ("Units sold", result.units, "units"),
        ("Claims so far", result.claims, "claims"),
        ("Closing date", result.as_of, ""),
        ("Cover", result.warranty, ""),
        ("Limit of usage", result.usage_limit, "as in the claims"),
        ("Inflation", 100 * result.inflation, "% a year, continuous"),
        ("Discount rate", 100 * result.discount_rate, "% a year, continuous"),
        ("Mean reporting delay", delay.get("mean_days"), "days"),
        ("Median reporting delay", delay.get("median_days"), "days"),
        ("Delay within which 95% of claims arrive", delay.get("days_for_95_percent"), "days"),
        ("Median usage", usage.get("median_per_year"), "a year"),
        ("Spread of usage", usage.get("sigma"), "lognormal sigma"),
        ("Share of covers that usage ends", usage.get("share_ended_by_usage"), ""),
        ("Frailty", result.frailty, "variance of the units' rates"),
    ]
    total = f"Liability on {result.as_of}", SumCell(), money
    return OutputSheet(
        ["Figure", "Value", "Unit"], [*amounts, total, *(x for x in others if x[1] is not None)]
    )


def _roll_forward(result: Accrual) -> OutputSheet:
    """Returns the sheet of the roll-forward, which has no rows if there is no previous close."""
    rows: list[tuple[str, object]] = []
    if rolled := result.roll_forward:
        *lines, (changes, _), (closing, _) = words.roll_forward_rows(result)
        causes = [(f"{changes}: {CAUSES[k][0].lower()}", x) for k, x in rolled["changes"].items()]
        rows = [*lines, *causes, (closing, SumCell())]
    return OutputSheet(["Line", LABELS["amount"]], rows)


def _liability_sheets(result: Accrual) -> dict[str, OutputSheet]:
    """Returns the sheets of the liability, its changes, alarms and breakdowns, by their titles."""
    changes, causes = (result.roll_forward or {}).get("by_part", {}), " ".join(CAUSES)
    groups: list[Json] = [x | {"group": name} for name, x in result.by_group.items()]
    splits = [
        x | {"group": g["group"]} for g in groups for x in _named("label", g.get("split", {}))
    ]
    return {
        "Summary": _summary(result),
        "Roll-forward": _roll_forward(result),
        "Changes by part": _sheet(f"part {causes}", _named("part", changes), causes),
        "Adjustments": _sheet("reason part amount", result.adjustments, "amount"),
        "Alarms": _sheet(
            "part batch observed expected excess_cost kind",
            result.alarms,
            expected="Claims expected",
        ),
        "Findings": OutputSheet(["Finding"], [[line] for line in words.model_lines(result)]),
        "Fixes": _sheet(
            "part built_from claims_before claims_after ratio lower upper "
            "saved saved_lower saved_upper",
            result.fixes,
            ratio="Rate, after over before",
        ),
        "By part": _sheet(
            "part liability modelled claims paid mean_cost cost_per_unit pooled shape scale",
            words.part_rows(result),
            "liability modelled claims paid cost_per_unit",
        ),
        "By group": _sheet(
            "group liability units claims paid cost_per_unit ratio lower upper pooled unseen_share",
            groups,
            "liability claims paid",
            ratio="Rate over the fleet's",
        ),
        "Groups, split": _sheet(
            "group label liability claims paid", splits, "liability claims paid"
        ),
        "By campaign": _sheet(
            "campaign liability claims paid mean_cost units take_up",
            _named("campaign", result.by_campaign),
            "liability claims paid",
        ),
        "By cohort": _sheet(
            "month units claims paid liability",
            result.by_cohort,
            "units claims paid liability",
            month="Month of sale",
        ),
    }


def _forecast_sheets(result: Accrual) -> dict[str, OutputSheet]:
    """Returns the sheets of the monthly payments, the budget and the backtests, by their titles."""
    budget, keys = result.budget, "claims claims_lower claims_upper cost cost_lower cost_upper"
    pairs = zip(budget["by_month"], budget["planned_sales"], strict=True)
    months, parts = [x | {"planned_sales": n} for x, n in pairs], _named("part", budget["by_part"])
    monthly = [{"part": part["part"]} | x for part in parts for x in part["by_month"]]
    tests = [*(result.history or [])]
    if result.backtest and result.roll_forward:
        tests.append(
            {"as_of": f"{result.roll_forward['since']} (the previous close)"} | result.backtest
        )
    return {
        "By month": _sheet(
            "month paid expected present_value",
            result.by_month,
            "paid expected present_value",
            expected="Expected payments" + MONEY,
        ),
        "Budget": _sheet(
            "month planned_sales cost lower upper", months, "planned_sales cost", **BOUNDS
        ),
        "Budget by part": _sheet(f"part {keys}", parts, "claims cost"),
        "Budget by part and month": _sheet(f"part month {keys}", monthly, "claims cost"),
        "History": _sheet("as_of predicted lower upper actual within_bounds", tests, **BOUNDS),
    }


def _triangle(result: Accrual) -> OutputSheet:
    """Returns the sheet of the run-off triangle, with its totals and development factors."""
    ages = range(len(result.triangle[0]["paid"]))
    rows = [[x["month"], x["units"], *x["paid"]] for x in result.triangle]
    rows += [
        ["Total", SumCell(), *(SumCell() for _ in ages)],
        ["Development factor", None, None, *result.cross_check["factors"]],
    ]
    return OutputSheet(
        ["Month of sale", "Units", *(f"Paid in month {k}{MONEY}" for k in ages)], rows
    )


def _data_sheets(result: Accrual, provenance: Provenance) -> dict[str, OutputSheet]:
    """Returns the sheets that show what was read and how to repeat the close, by their titles."""
    reconciled = [
        x | {"table": table, "line": name.strip()}
        for table in result.reconciliation
        for name, x in words.reconciliation_rows(result, table)
    ]
    columns = [(table, *x) for table, roles in result.read_as.items() for x in roles.items()]
    made = [
        ("Made by", f"warrantykit {metadata.version('warrantykit')}"),
        ("Command", provenance.command),
    ]
    hashes = [(f"SHA-256 of {x['name']}", x["sha256"]) for x in provenance.files]
    return {
        "Triangle": _triangle(result),
        "Reconciliation": _sheet("table line rows units amount", reconciled),
        "Set aside": OutputSheet(["Table", "Row", "Reason"], [*_set_aside(result)]),
        "Columns": OutputSheet(["Table", "Role", "Read as"], columns),
        "Notes": OutputSheet(["Note"], [[note] for note in result.notes]),
        "To reproduce": OutputSheet(["What", "Value"], [*made, *hashes]),
    }


def _set_aside(result: Accrual) -> Iterator[tuple[str, int | None, str]]:
    """Yields the table, the row number and the reason of each row that was set aside.

    Beyond `MOST_SET_ASIDE` rows for one reason, a last line counts the others.
    """
    for table, reason, rows in result._set_aside:
        yield from ((table, int(row), reason) for row in islice(rows, MOST_SET_ASIDE))
        if len(rows) > MOST_SET_ASIDE:
            yield table, None, f"{reason}: {len(rows) - MOST_SET_ASIDE:,} more rows"
