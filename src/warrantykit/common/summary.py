"""Renders a result's summary, which is a sequence of lines, tables and code, as text or HTML."""

from collections.abc import Iterable, Iterator, Sequence
from html import escape
from typing import NamedTuple

from .wording import printable


class SummaryTable(NamedTuple):
    """A table in a summary, whose cells are already formatted as text."""

    rows: Sequence[Sequence[str]]  # a row that starts with spaces is a part of the row above
    left: int = 1  # the number of leading columns that are aligned left; the others align right
    header: bool = False  # whether the first row holds the columns' headers


class Code(NamedTuple):
    """A block of text in a summary that keeps its line breaks, such as TOML to paste."""

    text: str


Summary = Iterable[str | SummaryTable | Code]  # an empty line ends a paragraph
LEFT, RIGHT = 'style="text-align: left"', 'style="text-align: right"'
INDENTED = 'style="text-align: left; padding-left: {:g}em"'


def title_lines(title: str) -> list[str]:
    """Returns the lines that open a summary with a title, or no lines if the title is empty."""
    return [title, ""] if title else []


def note_lines(notes: Sequence[str]) -> list[str]:
    """Returns the lines that close a summary with notes, or no lines if there are no notes."""
    return ["", *(f"Note: {note}" for note in notes)] if notes else []


def _aligned(table: SummaryTable) -> Iterator[str]:
    """Yields a table's rows as lines of text, padded so that the columns line up."""
    rows = [[*map(printable, row)] for row in table.rows]
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = enumerate(zip(row, widths, strict=True))
        yield "  ".join(c.ljust(w) if k < table.left else c.rjust(w) for k, (c, w) in cells)


def as_text(summary: Summary) -> str:
    """Returns a summary as plain text, without control characters."""
    lines: list[str] = []
    for block in summary:
        if isinstance(block, SummaryTable):
            lines += _aligned(block)
        else:
            lines += map(printable, block.text.split("\n") if isinstance(block, Code) else [block])
    return "\n".join(line.rstrip() for line in lines)


def _html_row(row: Sequence[str], tag: str, left: int) -> str:
    """Returns a table's row as HTML, with each cell in a `tag` element.

    The first `left` cells are aligned left, and their leading spaces become an indent.
    """

    def style(place: int, cell: str) -> str:
        depth = (len(cell) - len(cell.lstrip(" "))) // 2
        return RIGHT if place >= left else INDENTED.format(1.5 * depth) if depth else LEFT

    cells = (
        f"<{tag} {style(k, cell)}>{escape(printable(cell).strip())}</{tag}>"
        for k, cell in enumerate(row)
    )
    return f"<tr>{''.join(cells)}</tr>"


def as_html(summary: Summary) -> str:
    """Returns a summary as HTML, with all its text escaped."""
    parts = []
    for block in summary:
        if isinstance(block, Code):
            parts.append(f"<pre>{escape(as_text([block]))}</pre>")
        elif not isinstance(block, SummaryTable):
            if block:
                parts.append(f"<p>{escape(printable(block).strip())}</p>")
        elif block.rows:
            head = "".join(_html_row(row, "th", block.left) for row in block.rows[: block.header])
            body = "".join(_html_row(row, "td", block.left) for row in block.rows[block.header :])
            parts.append(f"<div><table><thead>{head}</thead><tbody>{body}</tbody></table></div>")
    return "\n".join(parts)
