"""Defines the lowered program: values that are each computed once, in nested blocks of statements.

The program works on several parameter sets at once, one in each lane of a SIMD vector. A whole
value is an integer that all the lanes share, such as a size or a loop's index. A node is a point at
which a driver evaluates a callback, such as a node of a quadrature rule.
"""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field
from enum import Enum


class Type(Enum):
    """The type of a value in the program. Each member's value is the name of its Cython type."""

    WHOLE = "whole"  # an integer that is the same in every lane
    TRUTH = "bint"  # a truth value that is the same in every lane
    NUMBER = "double"  # a real number that is the same in every lane
    LANES = "lanes"  # one number for each parameter set
    MASK = "mask"  # one truth value for each parameter set
    REALS = "const lanes*"
    BUFFER = "lanes*"
    MASKS = "mask*"
    WHOLES = "const whole*"
    CLOSURE = "Closure"  # a callback or a plug-in, with the values that it captures
    CLOSURES = "const Closure*"
    CURVES = "Curve*"  # a driver's solutions, kept as functions of time
    FLOWS = "Flows"  # the description of a Kolmogorov system's transitions
    WORK = "Work*"  # the state that the drivers share, including their scratch memory


@dataclass(eq=False)
class Block:
    """A list of statements: the body of a function, a loop or a branch."""

    parent: Block | None = None
    statements: list[Statement] = field(default_factory=list)

    @property
    def depth(self) -> int:
        """The number of blocks that enclose this block."""
        return self.parent.depth + 1 if self.parent else 0


@dataclass(eq=False)
class Value:
    """The result of an operation. As a statement in a block, it stands for the result's definition.

    `operation` is an operator, the name of a function of the drivers, or one of these:

    - "literal": a constant, whose text is `label`.
    - "given": a parameter of the kernel or of a callback.
    - "index": the index of a loop.
    - "closure": the handle by which a driver calls a callback.
    - "variable": a value that is assigned again later.
    - "float": a whole number, converted to a real number.
    - "whole_of": a truth value, converted to 0 or 1.
    - "load": an entry of an array.
    - "offset": the part of an array that starts at an index.
    - "output": a field of the kernel's `values` or `errors`.
    - "row": an array with an entry for each node.
    - "same": an alias of its operand, which keeps whatever reads it inside this block.
    """

    operation: str
    operands: tuple[Value, ...]
    type: Type
    block: Block
    label: str = ""  # a literal's text, or a hint for the name
    is_named: bool = False  # whether the model named the value, which then gets a separate line
    largest: int = 0  # for a whole variable, a bound on the magnitude of the values assigned to it


@dataclass(eq=False)
class Assign:
    """The statement `target = value`, or `target[index] = value`.

    An `operator` combines the old value with the new one, so "+" gives `target += value`.
    """

    target: Value
    index: Value | None
    value: Value
    operator: str = ""


@dataclass(eq=False)
class Call:
    """A call of a function that writes its results into `target`, which is one of its operands."""

    function: str
    operands: tuple[Value, ...]
    target: Value


@dataclass(eq=False)
class Loop:
    """A loop whose `index` runs from `start` up to `stop`, which is excluded."""

    index: Value
    start: Value
    stop: Value
    body: Block


@dataclass(eq=False)
class Branch:
    """An `if` statement with no `else`. Its condition is the same in every lane."""

    condition: Value
    body: Block


@dataclass(eq=False)
class Callback:
    """A function that a driver calls, which reads the array `x` and writes the array `out`.

    The body may use any value that is defined before the callback.
    """

    closure: Value
    body: Block
    x: Value
    out: Value
    nodes: Value  # the number of nodes in one call
    takes_blocks: bool  # whether a call passes many nodes, each with a column of `x` and `out`

    @property
    def parameters(self) -> tuple[Value, Value, Value]:
        return self.x, self.out, self.nodes


@dataclass(eq=False)
class Comment:
    """A heading for the statements that follow."""

    text: str


Statement = Value | Assign | Call | Loop | Branch | Callback | Comment


def resolved(value: Value) -> Value:
    """Returns the value behind any "same" aliases."""
    return resolved(value.operands[0]) if value.operation == "same" else value


def inputs(statement: Statement) -> tuple[Value, ...]:
    """Returns the values that a statement reads, without those that its body reads."""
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
    """Yields every statement at any depth, with its block, in the order of printing."""
    for statement in block.statements:
        yield block, statement
        if isinstance(statement, Loop | Branch | Callback):
            yield from walk(statement.body)
