"""Prints a program's statements as Python, for the NumPy twin, or as Cython.

The two languages share nearly all their syntax, so the Cython printer extends the twin's printer.
The templates in templates/ supply the code around the statements.
"""

import textwrap
from collections.abc import Iterator
from typing import ClassVar

from ..declare.functions import GENERATED
from ..lowering import Argument, Program
from ..lowering.kernels import Shape
from ..lowering.program import (
    Assign,
    Block,
    Branch,
    Call,
    Callback,
    Comment,
    Loop,
    Statement,
    Value,
    resolved,
)
from .layout import CodeLayout

# How tightly each operator binds in Python and Cython. A higher number binds more tightly.
PRECEDENCE = {
    **{"or": 1, "and": 2, "not": 3},
    **dict.fromkeys(("<", "<=", "==", "!="), 4),
    **{"|": 5, "&": 6, "+": 7, "-": 7, "*": 8, "/": 8, "negative": 9},
}
TIGHTEST = 10  # the precedence of a name, a call or a subscript


def indented(lines: Iterator[str] | list[str]) -> list[str]:
    """Returns the lines indented by one level, or an indented `pass` if there are none."""
    return [f"    {line}" if line else line for line in lines] or ["    pass"]


def _is_otherwise(branch: Branch, previous: Statement | None) -> bool:
    """Returns whether the branch negates the branch just before it, and so can be an `else`."""
    negated = branch.condition.operands if branch.condition.operation == "not" else ()
    return isinstance(previous, Branch) and previous.condition in negated


class TwinPrinter:
    """Prints a program as Python for its NumPy twin.

    NumPy arrays stand in for lanes, lists for buffers, and nested functions for callbacks.
    """

    library = "twins."  # the prefix of the runtime's functions and constants
    # The format of each operation that is printed as neither an operator nor a call.
    forms: ClassVar = {
        "load": "{}[{}]",
        "offset": "{}[{}:]",
        "variable": "{}",
        "whole_of": "int({})",
    }

    def __init__(self, program: Program, numbered: bool) -> None:
        self.program = program
        self.layout = CodeLayout(program, numbered)
        self.called: set[str] = set()  # the names of the functions that the printed code calls

    def parameters(self) -> list[tuple[Argument, str]]:
        """Returns each argument of the program, with its name in the printed code."""
        return [(x, self.layout.names[x.value]) for x in self.program.arguments]

    def size_of(self, shape: Shape) -> str:
        """Returns an expression for the number of items in an array of this shape."""
        names = {argument.name: name for argument, name in self.parameters()}
        return " * ".join(names[x] if isinstance(x, str) else str(x) for x in shape)

    def body(self) -> list[str]:
        """Returns the lines of the kernel's body, without indentation."""
        lines = list(self.block(self.program.body))
        if self.program.result:
            lines.append(f"return {self.use(self.program.result)}")
        return lines

    def name(self, value: Value) -> str:
        """Returns the name of the value's variable, or else its label, such as a literal's text."""
        return self.layout.names.get(value, value.label)

    def use(self, value: Value, outer: int = 0) -> str:
        """Returns the text with which to read a value: its name, or its inline expression.

        The expression gets brackets if it binds less tightly than the precedence `outer`.
        """
        value = resolved(value)
        if value.operation == "output":
            return f"{value.label}.{value.operands[0].label}"
        if value not in self.layout.inline:
            is_named_number = value.operation == "literal" and value.label.isupper()
            return self.library + value.label if is_named_number else self.name(value)
        text = self.compute(value)
        return f"({text})" if self.precedence(value) < outer else text

    def precedence(self, value: Value) -> int:
        return PRECEDENCE.get(value.operation, TIGHTEST)

    def compute(self, value: Value) -> str:
        """Returns the expression that computes a value from its operands."""
        operation, level = value.operation, self.precedence(value)
        if operation in self.forms:
            first, *others = value.operands
            tight = 0 if operation == "variable" else TIGHTEST
            return self.forms[operation].format(self.use(first, tight), *map(self.use, others))
        if operation in ("negative", "not"):
            return ("-" if operation == "negative" else "not ") + self.use(
                value.operands[0], TIGHTEST
            )
        if operation in PRECEDENCE:
            left, right = value.operands
            return f"{self.use(left, level)} {operation} {self.use(right, level + 1)}"
        return self.call(operation, value.operands)

    def call(self, function: str, operands: tuple[Value, ...]) -> str:
        """Returns the text of a function call, and adds the function's name to `called`."""
        self.called.add(function)
        prefix = "" if function == "float" or function in GENERATED else self.library
        return f"{prefix}{function}({', '.join(map(self.use, operands))})"

    def block(self, block: Block) -> Iterator[str]:
        """Yields the lines of a block's statements, except for the inline values and the rows."""
        previous = None
        for statement in block.statements:
            if statement in self.layout.inline or getattr(statement, "operation", "") == "row":
                continue
            # A blank line goes before each comment, and after each outermost loop of a function.
            if previous and not isinstance(previous, Comment):
                ends_loop = isinstance(previous, Loop) and block in self.layout.functions
                if ends_loop or isinstance(statement, Comment):
                    yield ""
            if isinstance(statement, Branch) and _is_otherwise(statement, previous):
                yield from ("else:", *indented(self.block(statement.body)))
            else:
                yield from self.statement(statement)
            previous = statement

    def statement(self, statement: Statement) -> Iterator[str]:
        """Yields the lines of one statement."""
        match statement:
            case Comment(text):
                yield f"# {text}."
            case Value() if statement in self.layout.names:
                yield f"{self.name(statement)} = {self.compute(statement)}"
            case Assign(target, index, value, operator):
                place = self.use(target) + (f"[{self.use(index)}]" if index else "")
                yield self.assignment(place, operator, value)
            case Call(function, operands, _):
                yield self.call(function, operands)
            case Loop(index, start, stop, body):
                limits = f"{self.use(start)}, {self.use(stop)}".removeprefix("0, ")
                yield f"for {self.counter(index)} in range({limits}):"
                yield from indented(self.loop_body(index, body))
            case Branch(condition, body):
                yield f"if {self.use(condition)}:"
                yield from indented(self.block(body))
            case Callback():
                yield from self.callback(statement)

    def assignment(self, place: str, operator: str, value: Value) -> str:
        """Returns the line that assigns a value to `place`, or combines the two by `operator`.

        The twin never updates an array in place, since another name may share that array.
        """
        if not operator:
            return f"{place} = {self.use(value)}"
        return f"{place} = {place} {operator} {self.use(value, PRECEDENCE[operator] + 1)}"

    def counter(self, index: Value) -> str:
        """Returns the name of a loop's index, as it appears in the `for` line."""
        return self.name(index)

    def loop_body(self, index: Value, body: Block) -> Iterator[str]:
        return self.block(body)

    def callback(self, callback: Callback) -> Iterator[str]:
        """Yields the lines of a nested function that defines the callback."""
        yield ""
        yield f"def {self.name(callback.closure)}(x, out):"
        yield from indented(self.block(callback.body))
        yield ""


class CythonPrinter(TwinPrinter):
    """Prints a program as Cython.

    Each callback becomes a separate C function, whose name and lines are collected in `callbacks`.
    It finds the values that it captures in the kernel's *frame*, a structure that they share.
    """

    library = ""
    forms: ClassVar = TwinPrinter.forms | {
        "offset": "&{}[{}]",
        "float": "<double>{}",
        "whole_of": "<whole>{}",
    }

    def __init__(self, program: Program, numbered: bool) -> None:
        super().__init__(program, numbered)
        self.callbacks: list[tuple[str, list[str]]] = []
        values = [*self.layout.names, *(v for v in self.layout.users if v.operation == "given")]
        self.captured = {value: None for value in values if self.layout.is_captured(value)}

    def frame(self) -> list[str]:
        """Returns the declarations of the frame's fields, one for each captured value."""
        return [f"{value.type.value} {TwinPrinter.name(self, value)}" for value in self.captured]

    def declarations(self, function: Block) -> list[str]:
        """Returns the `cdef` lines for the local variables of the kernel or of a callback."""
        names: dict[str, dict[str, None]] = {}
        for value, name in self.layout.names.items():
            is_local = value not in self.captured or value.operation == "index"
            is_local &= value.operation != "given"
            if is_local and self.layout.function_of(value.block) is function:
                type = value.type.value
                type = type.replace("*", "[MOST_NODES]") if value.operation == "row" else type
                names.setdefault(type, {})[name] = None
        lines = []
        for type, group in names.items():
            rows = group if type.endswith("*") else textwrap.wrap(", ".join(group), 80)
            lines += [f"cdef {type} {row.rstrip(',')}" for row in rows]
        return lines

    def body(self) -> list[str]:
        """Returns the lines of the kernel's body.

        They declare the locals, copy the captured arguments into the frame, and run the statements.
        """
        captured_arguments = (self.counter(x) for x in self.captured if x.operation == "given")
        copies = [f"frame.{name} = {name}" for name in captured_arguments]
        if copies:
            copies = ["# Arguments that the callbacks read.", *copies, ""]
        return [*self._declared(self.program.body), *copies, *super().body()]

    def _declared(self, function: Block) -> list[str]:
        """Returns a function's `cdef` lines, followed by a blank line if there are any."""
        lines = self.declarations(function)
        return [*lines, ""] if lines else []

    def name(self, value: Value) -> str:
        return f"frame.{super().name(value)}" if value in self.captured else super().name(value)

    def precedence(self, value: Value) -> int:
        unary = value.operation in ("offset", "float", "whole_of")
        return PRECEDENCE["negative"] if unary else super().precedence(value)

    def assignment(self, place: str, operator: str, value: Value) -> str:
        return f"{place} {operator}= {self.use(value)}"

    def counter(self, index: Value) -> str:
        return super().name(index)

    def loop_body(self, index: Value, body: Block) -> Iterator[str]:
        """Yields a loop's body, which first copies the index to the frame if it is captured."""
        if index in self.captured:
            yield f"{self.name(index)} = {self.counter(index)}"
        yield from self.block(body)

    def callback(self, callback: Callback) -> Iterator[str]:
        """Adds the callback to `callbacks`, and yields the line that makes its closure."""
        function = f"{self.program.name}_{super().name(callback.closure)}"
        lines = [*self._declared(callback.body), *self.block(callback.body)]
        self.callbacks.append((function, lines))
        yield f"{self.name(callback.closure)} = closure({function}, frame)"
