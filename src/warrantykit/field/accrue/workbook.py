"""The close as a workbook, with numbers as numbers and users' text as text."""

import io
import math
from collections.abc import Iterator, Sequence
from itertools import islice
from typing import Any

import xlsxwriter

from warrantykit.common.checks import Json
from warrantykit.common.results import dotted

from .result import Accrual, model_lines, part_rows, reconciliation_rows, roll_forward_rows

MOST_SET_ASIDE = 50_000  # rows that are listed for each reason
WIDEST = 110  # letters in a column
SUMMARY = (
    *("as_of", "warranty", "usage_limit", "currency", "liability", "liability_lower"),
    *("liability_upper", "level", "unreported", "to_come", "cost_per_unit", "units", "claims"),
    *("paid", "pending", "campaigns", "recoveries", "inflation", "discount_rate", "frailty"),
)
ALARM_COLUMNS = "part", "batch", "observed", "expected", "excess_cost", "kind"


def as_workbook(result: Accrual) -> bytes:
    with xlsxwriter.Workbook(file := io.BytesIO(), {"in_memory": True}) as book:
        for name, rows in _sheets(result).items():
            if rows or name == "Alarms":
                _add_sheet(book, name, [*rows[0]] if rows else ALARM_COLUMNS, rows)
    return file.getvalue()


def _sheets(result: Accrual) -> dict[str, Sequence[Json]]:
    summary = {key: getattr(result, key) for key in SUMMARY}
    for key in ("backtest", "delay", "usage"):
        summary |= dotted(key, getattr(result, key) or {})
    rolled = roll_forward_rows(result) if result.roll_forward else []
    return {
        "Summary": [{"key": k, "value": x} for k, x in summary.items() if x not in (None, "")],
        "Roll-forward": [{"line": name, "amount": x} for name, x in rolled],
        "Alarms": result.alarms,
        "Findings": [{"finding": line} for line in model_lines(result)],
        "History": result.history or [],
        "By part": part_rows(result),
        "By group": [{"group": name} | x for name, x in result.by_group.items()],
        "By campaign": [{"campaign": code} | x for code, x in result.by_campaign.items()],
        "By month": result.by_month,
        "By cohort": result.by_cohort,
        "Reconciliation": [
            {"table": table, "line": name.strip()}
            | {key: x.get(key) for key in ("rows", "units", "amount")}
            for table in result.reconciliation
            for name, x in reconciliation_rows(result, table)
        ],
        "Set aside": [*_set_aside(result)],
        "Notes": [{"note": note} for note in result.notes],
    }


def _set_aside(result: Accrual) -> Iterator[Json]:
    for table, reason, rows in result._set_aside:
        for row in islice(rows, MOST_SET_ASIDE):
            yield {"table": table, "row": int(row), "reason": reason}
        if len(rows) > MOST_SET_ASIDE:
            more = f"{reason}: {len(rows) - MOST_SET_ASIDE:,} more rows"
            yield {"table": table, "row": None, "reason": more}


def _add_sheet(book: Any, name: str, header: Sequence[str], rows: Sequence[Json]) -> None:
    sheet, bold = book.add_worksheet(name), book.add_format({"bold": True, "bottom": 1})
    whole, cents = (book.add_format({"num_format": x}) for x in ("#,##0", "#,##0.00"))
    sheet.freeze_panes(1, 0)
    for column, key in enumerate(header):
        sheet.write_string(0, column, key, bold)
        cells = [row[key] for row in rows]
        longest = max(len(x) for x in (key, *cells) if isinstance(x, str))
        sheet.set_column(column, column, min(max(longest + 2, 16), WIDEST))
        for at, cell in enumerate(cells, 1):
            if isinstance(cell, str):  # `write` would take some text for a formula, or a link
                sheet.write_string(at, column, cell)
            elif isinstance(cell, bool):
                sheet.write_boolean(at, column, cell)
            elif cell is not None and math.isfinite(cell):
                shown = whole if isinstance(cell, int) else cents if abs(cell) >= 1 else None
                sheet.write_number(at, column, cell, shown)
