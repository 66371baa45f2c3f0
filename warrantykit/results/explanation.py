"""What `explain` returns."""

import re
import textwrap
from dataclasses import dataclass, field
from typing import Any

from ..common.keys import DESCRIPTIONS
from ..common.wording import printable
from .base import Result
from .summary import Code, Summary, title_lines

WIDTH = 100
GLUE = "~"  # stands for a space at which a line may not break


@dataclass(frozen=True, kw_only=True)
class Equations:
    """Those of one kernel, or of the lifetimes."""

    title: str
    kernel: str | None  # as module.name, in models_symbolic/catalogue.py
    lines: list[str]
    given: dict[str, str]  # the arguments that the lines name, with their rounded values
    notes: list[str]


@dataclass(frozen=True, kw_only=True)
class Explanation(Result):
    """The model behind `cost`."""

    method: str
    why: str
    other_methods: list[str]  # that apply too
    assumptions: list[str]
    equations: list[Equations]
    _title: str = field(repr=False, compare=False)
    _latex: bool = field(repr=False, compare=False)

    def _for_frame(self) -> list[dict[str, Any]]:
        return [
            {"title": block.title, "kernel": block.kernel, "equation": line}
            for block in self.equations
            for line in block.lines
        ]

    def _summary(self) -> Summary:
        yield from title_lines(self._title)
        yield f"Method: {self.method} ({DESCRIPTIONS[self.method]})"
        yield Code(_wrapped(f"Why: {self.why}"))
        yield f"Other methods that apply: {', '.join(self.other_methods) or 'none'}"
        yield from ("", "Assumptions")
        yield Code("\n".join(_wrapped(text, "  - ", "    ") for text in self.assumptions))
        for block in self.equations:
            yield from ("", block.title + f" (kernel {block.kernel})" * bool(block.kernel), "")
            lines = [rf"\[ {line} \]" if self._latex else _equation(line) for line in block.lines]
            if block.given:
                given = "; ".join(f"{name} = {value}" for name, value in block.given.items())
                lines += ["", _wrapped(f"Given: {given}", "  ", "      ")]
            lines += [_wrapped(note, "  ", "      ") for note in block.notes]
            yield Code("\n".join(lines))


def _wrapped(text: str, first: str = "", later: str = "") -> str:
    return textwrap.fill(
        printable(text),
        WIDTH,
        initial_indent=first,
        subsequent_indent=later,
        break_long_words=False,
        break_on_hyphens=False,
    )


def _equation(line: str) -> str:
    """It breaks between terms or before a range, and never inside an index."""
    glued = re.sub(r" (?![-+] |for |if |else |\w+ = )", GLUE, line)
    glued = re.sub(r"\[[^][]*\]", lambda found: found[0].replace(" ", GLUE), glued)
    glued = re.sub(r"(\([-\w]+) ", rf"\1{GLUE}", glued)
    return _wrapped(glued, "  ", "      ").replace(GLUE, " ")
