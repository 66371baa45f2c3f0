"""Builds a program in which nothing is computed twice, or more often than it changes.

An operation goes into the innermost block that defines one of its operands. That hoists it out of
every loop and callback that it does not depend on (loop-invariant code motion). Equal operations
become one value (value numbering).
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from .program import Assign, Block, Branch, Call, Callback, Comment, Loop, Type, Value

Operand = Value | int | float

# The bound assumed for any index, size or integer entry, in judging what could overflow.
LARGEST_INDEX = 2**40


def may_overflow(value: Value) -> bool:
    """Returns whether a whole value could overflow a signed 64-bit integer.

    Where such a value is used as a number, its arithmetic is done in floating point instead.
    """
    return value.type is Type.WHOLE and _largest(value) >= 2**63


def _largest(value: Value) -> int:
    """Returns a bound on the magnitude of a whole value."""
    if value.operation == "literal":
        return abs(int(value.label))
    if value.operation == "whole_of":
        return 1
    if value.operation in ("+", "-", "*", "negative"):
        parts = map(_largest, value.operands)
        return math.prod(parts) if value.operation == "*" else sum(parts)
    return value.largest if value.operation == "variable" else LARGEST_INDEX


class Builder:
    """Adds values and statements to a program, sharing equal operations and hoisting constant ones.

    `top` is the function's body, and `block` is the block that receives new statements. `work` is
    the kernel's first parameter, which the drivers need.
    """

    def __init__(self) -> None:
        self.top = self.block = self._outermost = Block()
        self.work = self.given("work", Type.WORK)
        self._callbacks: set[Block] = set()
        self._known: dict[tuple[object, ...], Value] = {}

    @property
    def in_callback(self) -> bool:
        """Whether the current block is the body of a callback, or lies inside one."""
        block = self.block
        while block.parent and block not in self._callbacks:
            block = block.parent
        return block.parent is not None

    def given(self, name: str, type: Type) -> Value:
        """Returns a new parameter of the kernel, or of the callback that is being built."""
        return Value("given", (), type, self.block, name)

    def literal(self, number: int | float) -> Value:
        """Returns the value for a constant. An integer below 2**31 in magnitude is a whole value.

        This is the only place where numbers become text, for all the back ends. It keeps every
        digit.
        """
        if isinstance(number, bool):
            return self._literal(str(number), Type.TRUTH)
        if isinstance(number, int) and abs(number) < 2**31:
            return self._literal(str(number), Type.WHOLE)
        if math.isfinite(number):
            return self._literal(repr(float(number)), Type.NUMBER)
        named = self._literal("NAN" if math.isnan(number) else "INFINITY", Type.NUMBER)
        return self.negative(named) if number < 0 else named

    def _literal(self, text: str, type: Type) -> Value:
        return self._known.setdefault((text,), Value("literal", (), type, self.top, text))

    def operand(self, item: Operand) -> Value:
        return item if isinstance(item, Value) else self.literal(item)

    def innermost(self, values: Iterable[Value]) -> Block:
        """Returns the deepest block that defines one of the values, and so can use them all.

        Inside `branch_without_hoisting`, the result is never outside that branch.
        """
        return max([self._outermost, *(value.block for value in values)], key=lambda b: b.depth)

    def operation(self, name: str, type: Type, *items: Operand, label: str = "") -> Value:
        """Returns the result of an operation, which is hoisted as far as its operands allow.

        An earlier operation with the same name and operands is reused.
        """
        operands = tuple(map(self.operand, items))
        key = (name, *operands)
        if key not in self._known:
            self._known[key] = Value(name, operands, type, self.innermost(operands), label)
            self._known[key].block.statements.append(self._known[key])
        return self._known[key]

    def with_logarithm(self, x: Value, label: str) -> Value:
        """Returns a callback's variable `x[0]`, and records that `x[1]` holds its logarithm.

        A later `log` of the variable then reuses the logarithm that the caller has computed.
        """
        variable = self.load(x, 0, label)
        self._known["log", variable] = self.load(x, 1, f"log_{label}")
        return variable

    def fresh(self, name: str, type: Type, *items: Operand, label: str = "") -> Value:
        """Returns the result of an operation that stays in the current block and is not shared."""
        value = Value(name, tuple(map(self.operand, items)), type, self.block, label)
        self.block.statements.append(value)
        return value

    def real(self, item: Operand) -> Value:
        """Returns the operand, converted to floating point if it is a whole value."""
        value = self.operand(item)
        if value.type is not Type.WHOLE:
            return value
        if value.operation == "literal":
            return self.literal(float(value.label))
        if may_overflow(value):
            return self.operation(value.operation, Type.NUMBER, *map(self.real, value.operands))
        return self.operation("float", Type.NUMBER, value)

    def lanes(self, item: Operand) -> Value:
        """Returns the operand as a vector of lanes, copying a shared number into every lane."""
        value = self.real(item)
        return value if value.type is Type.LANES else self.operation("splat", Type.LANES, value)

    def mask(self, value: Value) -> Value:
        """Returns a condition as a mask, copying a shared truth value into every lane."""
        return value if value.type is Type.MASK else self.operation("mask_of", Type.MASK, value)

    def function(self, name: str, *items: Operand) -> Value:
        """Returns the result of the drivers' function `name`, which takes and returns lanes."""
        return self.operation(name, Type.LANES, *map(self.lanes, items))

    def choose(self, condition: Value, chosen: Operand, otherwise: Operand) -> Value:
        """Returns `chosen` in the lanes where the condition holds, and `otherwise` elsewhere."""
        options = self.lanes(chosen), self.lanes(otherwise)
        return self.operation("choose", Type.LANES, self.mask(condition), *options)

    def arithmetic(self, operator: str, left: Operand, right: Operand) -> Value:
        """Returns the sum, difference, product or quotient of two operands, by `operator`.

        Adding 0 or multiplying by 1 adds no code, and neither do +, - and * of two whole literals.
        """
        a, b = self.operand(left), self.operand(right)
        neutral = "0" if operator in "+-" else "1"
        if b.operation == "literal" and b.label == neutral:
            return a
        if a.operation == "literal" and a.label == neutral and operator in "+*":
            return b
        # Division is always done on lanes. On scalars, C would truncate a quotient of integers,
        # and Python would raise an exception for a divisor of 0.
        if operator == "/":
            return self.operation("/", Type.LANES, self.lanes(a), self.lanes(b))
        if a.type is b.type is Type.WHOLE:
            if a.operation == b.operation == "literal":
                x, y = int(a.label), int(b.label)
                return self.literal({"+": x + y, "-": x - y, "*": x * y}[operator])
            return self.operation(operator, Type.WHOLE, a, b)
        type = Type.LANES if Type.LANES in (a.type, b.type) else Type.NUMBER
        return self.operation(operator, type, self.real(a), self.real(b))

    def add(self, left: Operand, right: Operand) -> Value:
        return self.arithmetic("+", left, right)

    def subtract(self, left: Operand, right: Operand) -> Value:
        return self.arithmetic("-", left, right)

    def multiply(self, left: Operand, right: Operand) -> Value:
        return self.arithmetic("*", left, right)

    def divide(self, left: Operand, right: Operand) -> Value:
        return self.arithmetic("/", left, right)

    def negative(self, value: Value) -> Value:
        """Returns the negative of a value. Two negations cancel."""
        if value.operation == "negative":
            return value.operands[0]
        return self.operation("negative", value.type, value)

    def load(self, source: Value, index: Operand, label: str = "") -> Value:
        """Returns the entry `source[index]` of an array."""
        type = {Type.WHOLES: Type.WHOLE, Type.CLOSURES: Type.CLOSURE}.get(source.type, Type.LANES)
        return self.operation("load", type, source, index, label=label)

    def buffer(self, size: Operand, label: str) -> Value:
        """Returns new scratch memory, allocated in the outermost block that knows its size."""
        with self.within(self.innermost([self.operand(size)])):
            return self.fresh("buffer", Type.BUFFER, self.work, size, label=label)

    def ready(self, value: Value) -> Value:
        """Returns an alias of `value` whose readers cannot be hoisted above the current point.

        A buffer is read through such an alias once it has been filled.
        """
        return Value("same", (value,), value.type, self.block)

    def variable(self, initial: Value, label: str = "") -> Value:
        """Returns a new variable in the current block, which `assign` can change later."""
        return self.fresh("variable", initial.type, initial, label=label)

    def assign(self, target: Value, value: Value, operator: str = "") -> None:
        """Adds the statement `target = value`, or with an operator such as "+", `+=`."""
        if target.type is Type.WHOLE:
            target.largest = max(target.largest, _largest(value))
        self.block.statements.append(Assign(target, None, value, operator))

    def store(self, target: Value, index: Operand, value: Operand, operator: str = "") -> None:
        """Adds the statement `target[index] = value`, or with an operator such as "+", `+=`."""
        self.block.statements.append(
            Assign(target, self.operand(index), self.lanes(value), operator)
        )

    def call(self, function: str, *items: Operand, writes: Value) -> None:
        """Adds a call of a function that writes its results into the operand `writes`."""
        self.block.statements.append(Call(function, tuple(map(self.operand, items)), writes))

    def comment(self, text: str) -> None:
        self.block.statements.append(Comment(text))

    @contextmanager
    def within(self, block: Block) -> Iterator[None]:
        """Makes `block` the current block for the duration of a `with` statement."""
        outer, self.block = self.block, block
        yield
        self.block = outer

    @contextmanager
    def loop(self, name: str, start: Operand, stop: Operand) -> Iterator[Value]:
        """Opens a loop from `start` up to `stop`, which is excluded, and yields its index."""
        with self.within(body := Block(self.block)):
            yield (index := Value("index", (), Type.WHOLE, body, name))
        self.block.statements.append(Loop(index, self.operand(start), self.operand(stop), body))

    @contextmanager
    def branch(self, condition: Value) -> Iterator[None]:
        """Opens a branch that runs if `condition` holds. Operations may be hoisted out of it."""
        with self.within(body := Block(self.block)):
            yield
        self.block.statements.append(Branch(condition, body))

    @contextmanager
    def branch_without_hoisting(self, condition: Value) -> Iterator[None]:
        """Opens a branch that keeps all its new operations, which later code cannot reuse."""
        outermost, known = self._outermost, dict(self._known)
        with self.branch(condition):
            self._outermost = self.block
            yield
        self._outermost, self._known = outermost, known

    @contextmanager
    def callback(
        self, name: str, takes_blocks: bool = False
    ) -> Iterator[tuple[Value, Value, Value]]:
        """Opens the body of a callback, and yields its closure and its arrays `x` and `out`.

        With `takes_blocks`, the driver passes a whole block of nodes in each call.
        """
        closure = Value("closure", (), Type.CLOSURE, self.block, name)
        with self.within(body := Block(self.block)):
            self._callbacks.add(body)
            x, out = self.given("x", Type.REALS), self.given("out", Type.BUFFER)
            nodes = self.given("nodes", Type.WHOLE)
            yield closure, x, out
        self.block.statements.append(Callback(closure, body, x, out, nodes, takes_blocks))
