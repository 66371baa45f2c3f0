"""The lowered form: values that are computed once, in nested blocks of statements."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum


class Type(Enum):
    """What a value is. Each is named by its Cython type."""

    WHOLE = "whole"  # the same in every lane
    TRUTH = "bint"
    NUMBER = "double"
    LANES = "lanes"  # one number for each parameter set
    MASK = "mask"
    REALS = "const lanes*"
    BUFFER = "lanes*"
    MASKS = "mask*"
    WHOLES = "const whole*"
    CLOSURE = "Closure"
    CLOSURES = "const Closure*"
    CURVES = "Curve*"
    FLOWS = "Flows"
    WORK = "Work*"


@dataclass(eq=False)
class Block:
    """A function, or the body of a loop or a branch."""

    parent: Block | None = None
    statements: list[Statement] = field(default_factory=list)

    @property
    def depth(self) -> int:
        return self.parent.depth + 1 if self.parent else 0


@dataclass(eq=False)
class Value:
    """The result of an operation. As a statement, its definition.

    `operation` is an operator, a function of the drivers, or one of: "literal", "given" (a
    parameter), "index" (of a loop), "closure" (of a callback), "variable" (assigned again later),
    "float", "whole_of" (a truth), "load", "offset", "output" (a field of `values` or `errors`),
    "row" (an array with an entry for each node) and "same" (its operand, known to be ready in
    this block).
    """

    operation: str
    operands: tuple[Value, ...]
    type: Type
    block: Block
    label: str = ""  # a literal's text, or a hint for the name
    is_named: bool = False  # by the model, so that it gets a line of its own
    largest: int = 0  # a bound on the size of what a whole variable is assigned


@dataclass(eq=False)
class Assign:
    """`target = value`, or `target[index] = value`. An `operator` combines old and new."""

    target: Value
    index: Value | None
    value: Value
    operator: str = ""


@dataclass(eq=False)
class Call:
    """A call that is made for what it writes to one of its operands, `target`."""

    function: str
    operands: tuple[Value, ...]
    target: Value


@dataclass(eq=False)
class Loop:
    index: Value
    start: Value
    stop: Value
    body: Block


@dataclass(eq=False)
class Branch:
    condition: Value
    body: Block


@dataclass(eq=False)
class Callback:
    """A function from `x` to `out` that a driver calls. It may use any value defined before it."""

    closure: Value
    body: Block
    x: Value
    out: Value
    nodes: Value  # how many there are in a block
    takes_blocks: bool  # of nodes, each with its own column of `x` and `out`

    @property
    def parameters(self) -> tuple[Value, Value, Value]:
        return self.x, self.out, self.nodes


@dataclass(eq=False)
class Comment:
    """A heading for the statements that follow."""

    text: str


Statement = Value | Assign | Call | Loop | Branch | Callback | Comment


def resolved(value: Value) -> Value:
    return resolved(value.operands[0]) if value.operation == "same" else value


def inputs(statement: Statement) -> tuple[Value, ...]:
    """The values that a statement itself reads."""
    match statement:
        case Value() | Call():
            return statement.operands
        case Assign(target, index, value):
            return (target, value) if index is None else (target, index, value)
        case Loop():
            return statement.start, statement.stop
        case Branch():
            return (statement.condition,)
    return ()


def walk(block: Block) -> Iterator[tuple[Block, Statement]]:
    """Every statement with its block, in the order in which they are printed."""
    for statement in block.statements:
        yield block, statement
        if isinstance(statement, Loop | Branch | Callback):
            yield from walk(statement.body)
