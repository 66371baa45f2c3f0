"""Print a program's statements. Cython and Python share their syntax, and nearly all of this."""

from collections.abc import Iterator
from typing import ClassVar

from ..lowering import Program
from ..lowering.program import (
    Assign,
    Block,
    Branch,
    Call,
    Callback,
    Loop,
    Statement,
    Type,
    Value,
    resolved,
)
from .layout import Layout

PRECEDENCE = {
    **{"or": 1, "and": 2, "not": 3},
    **dict.fromkeys(("<", "<=", "==", "!="), 4),
    **{"|": 5, "&": 6, "+": 7, "-": 7, "*": 8, "/": 8, "negative": 9},
}
TIGHTEST = 10


def indented(lines: Iterator[str] | list[str]) -> list[str]:
    return [f"    {line}" if line else line for line in lines] or ["    pass"]


class TwinPrinter:
    """NumPy arrays stand in for lanes, lists for buffers, and nested functions for callbacks."""

    library = "twins."
    forms: ClassVar = {"load": "{}[{}]", "offset": "{}[{}:]", "variable": "{}"}

    def __init__(self, program: Program) -> None:
        self.program = program
        self.layout = Layout(program)
        self.called: set[str] = set()

    def body(self) -> list[str]:
        lines = list(self.block(self.program.body))
        if self.program.result:
            lines.append(f"return {self.use(self.program.result)}")
        return lines

    def name(self, value: Value) -> str:
        return self.layout.names.get(value, value.label)

    def use(self, value: Value, outer: int = 0) -> str:
        value = resolved(value)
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
        prefix = "" if function == "float" else self.library
        return f"{prefix}{function}({', '.join(map(self.use, operands))})"

    def block(self, block: Block) -> Iterator[str]:
        for statement in block.statements:
            yield from self.statement(statement)

    def statement(self, statement: Statement) -> Iterator[str]:
        match statement:
            case Value() if statement in self.layout.names:
                yield f"{self.name(statement)} = {self.compute(statement)}"
            case Assign(target, index, value, operator):
                place = self.use(target) + (f"[{self.use(index)}]" if index else "")
                source = self.use(value, PRECEDENCE[operator] + 1 if operator else 0)
                yield (
                    f"{place} = {place} {operator} {source}" if operator else f"{place} = {source}"
                )
            case Call(function, operands):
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
    forms: ClassVar = TwinPrinter.forms | {"offset": "&{}[{}]", "float": "<double>{}"}

    def __init__(self, program: Program) -> None:
        super().__init__(program)
        self.callbacks: list[tuple[str, list[str]]] = []
        values = [*self.layout.names, *(v for v in self.layout.users if v.operation == "given")]
        self.captured = {value: None for value in values if self.layout.is_captured(value)}

    def frame(self) -> list[str]:
        return [f"{value.type.value} {TwinPrinter.name(self, value)}" for value in self.captured]

    def declarations(self, function: Block) -> list[str]:
        names: dict[Type, list[str]] = {}
        for value, name in self.layout.names.items():
            is_local = value not in self.captured or value.operation == "index"
            if is_local and self.layout.function_of(value.block) is function:
                names.setdefault(value.type, []).append(name)
        lines = []
        for type, group in names.items():
            step = 1 if type.value.endswith("*") else 8
            lines += [
                f"cdef {type.value} {', '.join(group[k : k + step])}"
                for k in range(0, len(group), step)
            ]
        return lines

    def body(self) -> list[str]:
        given = [f"frame.{v.label} = {v.label}" for v in self.captured if v.operation == "given"]
        return [*self.declarations(self.program.body), *given, *super().body()]

    def name(self, value: Value) -> str:
        return ("frame." if value in self.captured else "") + super().name(value)

    def precedence(self, value: Value) -> int:
        unary = value.operation in ("offset", "float")
        return PRECEDENCE["negative"] if unary else super().precedence(value)

    def counter(self, index: Value) -> str:
        return super().name(index)

    def loop_body(self, index: Value, body: Block) -> Iterator[str]:
        if index in self.captured:
            yield f"{self.name(index)} = {self.counter(index)}"
        yield from self.block(body)

    def callback(self, callback: Callback) -> Iterator[str]:
        function = f"{self.program.name}_{super().name(callback.closure)}"
        lines = [*self.declarations(callback.body), *self.block(callback.body)]
        self.callbacks.append((function, lines))
        yield f"{self.name(callback.closure)} = closure({function}, frame)"
