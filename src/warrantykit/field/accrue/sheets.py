"""Writes tables into a workbook, with numbers as numbers, text as text and totals as formulas."""

import math
from collections.abc import Collection, Iterable, Mapping, Sequence
from typing import Any, NamedTuple

from xlsxwriter.utility import xl_range

WIDEST, NARROWEST = 100, 14  # limits on a column's width, in characters
LINE = 15  # the height of a line of text, in points
LONGEST = 32_000  # the most characters in a cell, just under Excel's limit


class SumCell(NamedTuple):
    """A cell that sums the cells above it, from the row `first` of the table on."""

    first: int = 0


class OutputSheet(NamedTuple):
    """The header and the rows of one sheet. A cell holds a number, text, a `SumCell` or None."""

    header: Sequence[str]
    rows: Sequence[Sequence[object]]

    @classmethod
    def of(
        cls,
        labels: Mapping[str, str],
        lines: Iterable[Mapping[str, Any]],
        summed: Collection[str] = (),
    ) -> "OutputSheet":
        """Returns a sheet with a row for each of `lines`, and a column for each key of `labels`.

        If `summed` names any keys, a last row holds the totals of those columns.
        """
        rows: list[Sequence[object]] = [[line.get(key) for key in labels] for line in lines]
        if rows and summed:
            rows.append(["Total", *(SumCell() if key in summed else None for key in [*labels][1:])])
        return cls([*labels.values()], rows)


def add_sheet(book: Any, name: str, table: OutputSheet) -> None:
    """Adds a sheet to an XlsxWriter workbook. Each formula is stored with its value."""
    sheet = book.add_worksheet(name)
    sheet.freeze_panes(1, 0)
    sheet.set_row(0, 2 * LINE)
    sheet.set_landscape()
    sheet.fit_to_pages(1, 0)
    heading = {"bold": True, "bottom": 1, "text_wrap": True, "valign": "top"}
    styles: dict[tuple[str, bool], Any] = {}

    def style(value: object, is_total: bool) -> Any:
        """Returns the cell format for a value, and adds the format to the workbook only once."""
        is_small = isinstance(value, float) and 0 < abs(value) < 1
        number_format = "#,##0" if isinstance(value, int) else "0.0000" if is_small else "#,##0.00"
        key = (
            "General" if value is None or isinstance(value, str | bool) else number_format,
            is_total,
        )
        if key not in styles:
            form: dict[str, object] = {"num_format": key[0], "valign": "top"}
            form |= {"text_wrap": True, "align": "left", "indent": 1} if key[0] == "General" else {}
            styles[key] = book.add_format(form | {"bold": is_total, "top": int(is_total)})
        return styles[key]

    are_totals = [any(isinstance(x, SumCell) for x in row) for row in table.rows]
    for column, label in enumerate(table.header):
        cells: list[Any] = [row[column] if column < len(row) else None for row in table.rows]
        texts = [x for x in cells if isinstance(x, str)]
        side = "left" if texts or not cells else "right"
        sheet.write_string(
            0,
            column,
            label,
            book.add_format(heading | {"align": side, "indent": int(side == "left")}),
        )
        longest = max(len(label) // 2 + 5, *map(len, texts), NARROWEST)
        sheet.set_column(column, column, min(longest + 4, WIDEST))
        for row, (cell, is_total) in enumerate(zip(cells, are_totals, strict=True), 1):
            if isinstance(cell, SumCell):
                value = sum(x for x in cells[cell.first : row - 1] if isinstance(x, int | float))
                formula = f"=SUM({xl_range(cell.first + 1, column, row - 1, column)})"
                sheet.write_formula(row, column, formula, style(value, True), value)
            elif isinstance(cell, str):  # `write` would take some text for a formula, or a link
                sheet.write_string(row, column, cell[:LONGEST], style(cell, is_total))
                if len(cell) > WIDEST:
                    sheet.set_row(row, min(LINE * (len(cell) // WIDEST + 2), 400))
            elif isinstance(cell, bool):
                sheet.write_boolean(row, column, cell)
            elif cell is not None and math.isfinite(cell):
                sheet.write_number(row, column, cell, style(cell, is_total))
