"""Print a program's statements. Cython and Python share their syntax, and nearly all of this."""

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

PRECEDENCE = {
    **{"or": 1, "and": 2, "not": 3},
    **dict.fromkeys(("<", "<=", "==", "!="), 4),
    **{"|": 5, "&": 6, "+": 7, "-": 7, "*": 8, "/": 8, "negative": 9},
}
TIGHTEST = 10


def indented(lines: Iterator[str] | list[str]) -> list[str]:
    return [f"    {line}" if line else line for line in lines] or ["    pass"]


def _is_otherwise(branch: Branch, previous: Statement | None) -> bool:
    negated = branch.condition.operands if branch.condition.operation == "not" else ()
    return isinstance(previous, Branch) and previous.condition in negated


class TwinPrinter:
    """NumPy arrays stand in for lanes, lists for buffers, and nested functions for callbacks."""

    library = "twins."
    forms: ClassVar = {
        "load": "{}[{}]",
        "offset": "{}[{}:]",
        "variable": "{}",
        "whole_of": "int({})",
    }

    def __init__(self, program: Program, numbered: bool) -> None:
        self.program = program
        self.layout = CodeLayout(program, numbered)
        self.called: set[str] = set()  # the names of the functions

    def parameters(self) -> list[tuple[Argument, str]]:
        return [(x, self.layout.names[x.value]) for x in self.program.arguments]

    def size_of(self, shape: Shape) -> str:
        names = {argument.name: name for argument, name in self.parameters()}
        return " * ".join(names[x] if isinstance(x, str) else str(x) for x in shape)

    def body(self) -> list[str]:
        lines = list(self.block(self.program.body))
        if self.program.result:
            lines.append(f"return {self.use(self.program.result)}")
        return lines

    def name(self, value: Value) -> str:
        return self.layout.names.get(value, value.label)

    def use(self, value: Value, outer: int = 0) -> str:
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
        operation, level = value.operation, self.precedence(value)
        if operation in self.forms:
            first, *rest = value.operands
            tight = 0 if operation == "variable" else TIGHTEST
            return self.forms[operation].format(self.use(first, tight), *map(self.use, rest))
        if operation in ("negative", "not"):
            return ("-" if operation == "negative" else "not ") + self.use(
                value.operands[0], TIGHTEST
            )
        if operation in PRECEDENCE:
            left, right = value.operands
            return f"{self.use(left, level)} {operation} {self.use(right, level + 1)}"
        return self.call(operation, value.operands)

    def call(self, function: str, operands: tuple[Value, ...]) -> str:
        self.called.add(function)
        prefix = "" if function == "float" or function in GENERATED else self.library
        return f"{prefix}{function}({', '.join(map(self.use, operands))})"

    def block(self, block: Block) -> Iterator[str]:
        previous = None
        for statement in block.statements:
            if statement in self.layout.inline or getattr(statement, "operation", "") == "row":
                continue
            # A blank line sets off each section, and ends that of a loop.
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
        """Never in place, since another name may share the array."""
        if not operator:
            return f"{place} = {self.use(value)}"
        return f"{place} = {place} {operator} {self.use(value, PRECEDENCE[operator] + 1)}"

    def counter(self, index: Value) -> str:
        return self.name(index)

    def loop_body(self, index: Value, body: Block) -> Iterator[str]:
        return self.block(body)

    def callback(self, callback: Callback) -> Iterator[str]:
        yield ""
        yield f"def {self.name(callback.closure)}(x, out):"
        yield from indented(self.block(callback.body))
        yield ""


class CythonPrinter(TwinPrinter):
    """Callbacks are functions of their own, and find what they captured in the kernel's frame."""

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
        return [f"{value.type.value} {TwinPrinter.name(self, value)}" for value in self.captured]

    def declarations(self, function: Block) -> list[str]:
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
        given = (self.counter(x) for x in self.captured if x.operation == "given")
        shared = [f"frame.{name} = {name}" for name in given]
        if shared:
            shared = ["# Arguments that the callbacks read.", *shared, ""]
        return [*self._declared(self.program.body), *shared, *super().body()]

    def _declared(self, function: Block) -> list[str]:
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
        if index in self.captured:
            yield f"{self.name(index)} = {self.counter(index)}"
        yield from self.block(body)

    def callback(self, callback: Callback) -> Iterator[str]:
        function = f"{self.program.name}_{super().name(callback.closure)}"
        lines = [*self._declared(callback.body), *self.block(callback.body)]
        self.callbacks.append((function, lines))
        yield f"{self.name(callback.closure)} = closure({function}, frame)"
