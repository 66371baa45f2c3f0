"""`Explanation`, which `explain` returns, and its layout as text and as LaTeX."""

import re
import textwrap
from collections.abc import Iterator
from dataclasses import dataclass, field

from warrantykit.common.keys import DESCRIPTIONS
from warrantykit.common.results import Result, Row
from warrantykit.common.summary import Code, Summary, title_lines
from warrantykit.common.wording import printable
from warrantykit.statements import EquationSet

from .latex import document, escaped

WIDTH = 100  # of the printed text, in characters
GLUE = "~"  # stands for a space at which a line may not break


@dataclass(frozen=True, kw_only=True)
class Explanation(Result):
    """How `cost` prices a scenario: the method, the reason for it, and the equations.

    Attributes
    ----------
    method : str
        The method that is explained, such as ``"integral"``.
    why : str
        The reason why this method is used. For a simulation, it says what rules out the exact
        methods.
    other_methods : list of str
        The other methods that apply to the scenario.
    plan : list of str
        A line for each step that simplifies the terms, and for each solver. A line is indented
        below the step that it serves.
    assumptions : list of str
        The assumptions of the model, as sentences.
    states : list of str
        The lines of a text diagram of the states and the transitions between them. It is empty
        unless the warranty is stated as rules with few states.
    equations : list of EquationSet
        The equations of each kernel that the plan runs, with the values of their arguments.
    """

    method: str
    why: str
    other_methods: list[str]
    plan: list[str] = field(default_factory=list)
    assumptions: list[str]
    states: list[str] = field(default_factory=list)
    equations: list[EquationSet]
    _title: str = field(repr=False, compare=False)
    _latex: bool = field(repr=False, compare=False)

    def _for_frame(self) -> list[Row]:
        """Returns a row for each equation, with the title and the kernel of its set."""
        return [
            {"title": block.title, "kernel": block.kernel, "equation": line}
            for block in self.equations
            for line in block.lines
        ]

    def _summary(self) -> Summary:
        """Yields the explanation as plain text, or as one LaTeX document."""
        if self._latex:
            yield Code(document(self._typeset()))
            return
        method, why, others = self._choice()
        yield from title_lines(self._title)
        yield from (method, Code(_wrapped(why)), others)
        yield from ("", "Plan", Code("\n".join(map(_step, self.plan))))
        yield from ("", "Assumptions")
        yield Code("\n".join(_wrapped(text, "  - ", "    ") for text in self.assumptions))
        if self.states:
            yield from ("", "States", Code("\n".join(f"  {printable(x)}" for x in self.states)))
        for block in self.equations:
            yield from ("", _heading(block), "")
            remarks = [_wrapped(remark, "  ", "      ") for remark in _remarks(block)]
            yield Code("\n".join([*map(_equation, block.lines), "", *remarks]).rstrip())

    def _choice(self) -> tuple[str, str, str]:
        """Returns three lines: the method, the reason for it, and the other methods that apply."""
        return (
            f"Method: {self.method} ({DESCRIPTIONS[self.method]})",
            f"Why: {self.why}",
            f"Other methods that apply: {', '.join(self.other_methods) or 'none'}",
        )

    def _typeset(self) -> Iterator[str]:
        """Yields the paragraphs of the explanation in LaTeX."""
        if self._title:
            yield rf"\section*{{{escaped(self._title)}}}"
        yield from map(escaped, self._choice())
        yield r"\subsection*{Plan}"
        yield from (rf"\hspace*{{{_depth(x)}em}}{escaped(x.strip())}" for x in self.plan)
        yield r"\subsection*{Assumptions}"
        items = (rf"\item {escaped(text)}" for text in self.assumptions)
        yield "\n".join([r"\begin{itemize}\setlength{\itemsep}{0pt}", *items, r"\end{itemize}"])
        if self.states:
            yield r"\subsection*{States}"
            yield from (
                rf"\hspace*{{{_depth(x)}em}}\texttt{{{escaped(x.strip())}}}" for x in self.states
            )
        for block in self.equations:
            yield rf"\subsection*{{{escaped(_heading(block))}}}"
            yield "\n".join(rf"\eq{{{line}}}" for line in block.lines)
            yield from map(escaped, _remarks(block))


def _depth(step: str) -> int:
    """Returns the number of spaces by which a line is indented."""
    return len(step) - len(step.lstrip())


def _step(step: str) -> str:
    """Returns a line of the plan as a wrapped bullet point, at its original depth."""
    margin = " " * _depth(step)
    return _wrapped(step.strip(), f"{margin}  - ", f"{margin}    ")


def _heading(block: EquationSet) -> str:
    """Returns the heading of a set of equations: its title, and the name of any kernel."""
    return f"{block.title} (kernel {block.kernel})" if block.kernel else block.title


def _remarks(block: EquationSet) -> list[str]:
    """Returns the lines below a set of equations: the values of its arguments, and its notes."""
    values = "; ".join(f"{name} = {value}" for name, value in block.given.items())
    return [f"Given: {values}", *block.notes] if values else block.notes


def _wrapped(text: str, first: str = "", later: str = "") -> str:
    """Returns the text wrapped to `WIDTH`, with indents for its `first` and `later` lines."""
    return textwrap.fill(
        printable(text),
        WIDTH,
        initial_indent=first,
        subsequent_indent=later,
        break_long_words=False,
        break_on_hyphens=False,
    )


def _equation(line: str) -> str:
    """Returns an equation wrapped to `WIDTH`.

    A line breaks only between terms, or before a range or a condition, and never inside an index.
    """
    glued = re.sub(r" (?![-+] |for |if |else |at |\w+ = )", GLUE, line)
    glued = re.sub(r"\[[^][]*\]", lambda match: match[0].replace(" ", GLUE), glued)
    glued = re.sub(r"(\([-\w]+) ", rf"\1{GLUE}", glued)
    return _wrapped(glued, "  ", "      ").replace(GLUE, " ")
