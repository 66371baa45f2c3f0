"""Build a program so that nothing is computed twice, or more often than it changes.

An operation goes into the innermost block that defines one of its operands. That hoists it out
of every loop and callback that it does not depend on. Equal operations become one value.
"""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from contextlib import contextmanager

from .program import Assign, Block, Branch, Call, Callback, Comment, Loop, Type, Value

Operand = Value | int | float

LARGEST_INDEX = 2**40  # taken for any index, size or entry, to judge what could overflow


def may_overflow(value: Value) -> bool:
    """Whether whole arithmetic could pass 64 bits. Used as a number, it is then redone in reals."""
    return value.type is Type.WHOLE and _largest(value) >= 2**63


def _largest(value: Value) -> int:
    if value.operation == "literal":
        return abs(int(value.label))
    if value.operation == "whole_of":
        return 1
    if value.operation in ("+", "-", "*", "negative"):
        parts = map(_largest, value.operands)
        return math.prod(parts) if value.operation == "*" else sum(parts)
    return value.largest if value.operation == "variable" else LARGEST_INDEX


class Builder:
    def __init__(self) -> None:
        self.top = self.block = self._outermost = Block()
        self.work = self.given("work", Type.WORK)
        self._callbacks: set[Block] = set()
        self._known: dict[tuple[object, ...], Value] = {}

    @property
    def in_callback(self) -> bool:
        block = self.block
        while block.parent and block not in self._callbacks:
            block = block.parent
        return block.parent is not None

    def given(self, name: str, type: Type) -> Value:
        return Value("given", (), type, self.block, name)

    def literal(self, number: int | float) -> Value:
        """The one place where numbers become text, for both back ends, with every digit."""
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
        return max([self._outermost, *(value.block for value in values)], key=lambda b: b.depth)

    def operation(self, name: str, type: Type, *items: Operand, label: str = "") -> Value:
        operands = tuple(map(self.operand, items))
        key = (name, *operands)
        if key not in self._known:
            self._known[key] = Value(name, operands, type, self.innermost(operands), label)
            self._known[key].block.statements.append(self._known[key])
        return self._known[key]

    def with_logarithm(self, x: Value, label: str) -> Value:
        """A callback's variable `x[0]`, whose caller has put its logarithm in `x[1]`."""
        variable = self.load(x, 0, label)
        self._known["log", variable] = self.load(x, 1, f"log_{label}")
        return variable

    def fresh(self, name: str, type: Type, *items: Operand, label: str = "") -> Value:
        """An operation that stays in the current block, and is never shared."""
        value = Value(name, tuple(map(self.operand, items)), type, self.block, label)
        self.block.statements.append(value)
        return value

    def real(self, item: Operand) -> Value:
        value = self.operand(item)
        if value.type is not Type.WHOLE:
            return value
        if value.operation == "literal":
            return self.literal(float(value.label))
        if may_overflow(value):
            return self.operation(value.operation, Type.NUMBER, *map(self.real, value.operands))
        return self.operation("float", Type.NUMBER, value)

    def lanes(self, item: Operand) -> Value:
        value = self.real(item)
        return value if value.type is Type.LANES else self.operation("splat", Type.LANES, value)

    def mask(self, value: Value) -> Value:
        return value if value.type is Type.MASK else self.operation("mask_of", Type.MASK, value)

    def function(self, name: str, *items: Operand) -> Value:
        return self.operation(name, Type.LANES, *map(self.lanes, items))

    def choose(self, condition: Value, chosen: Operand, otherwise: Operand) -> Value:
        options = self.lanes(chosen), self.lanes(otherwise)
        return self.operation("choose", Type.LANES, self.mask(condition), *options)

    def arithmetic(self, operator: str, left: Operand, right: Operand) -> Value:
        a, b = self.operand(left), self.operand(right)
        neutral = "0" if operator in "+-" else "1"
        if b.operation == "literal" and b.label == neutral:
            return a
        if a.operation == "literal" and a.label == neutral and operator in "+*":
            return b
        if operator == "/":  # always on lanes: C would divide whole numbers, and Python would raise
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
        if value.operation == "negative":
            return value.operands[0]
        return self.operation("negative", value.type, value)

    def load(self, source: Value, index: Operand, label: str = "") -> Value:
        type = {Type.WHOLES: Type.WHOLE, Type.CLOSURES: Type.CLOSURE}.get(source.type, Type.LANES)
        return self.operation("load", type, source, index, label=label)

    def buffer(self, size: Operand, label: str) -> Value:
        """Scratch memory, taken once in the outermost block that knows its size."""
        with self.within(self.innermost([self.operand(size)])):
            return self.fresh("buffer", Type.BUFFER, self.work, size, label=label)

    def ready(self, value: Value) -> Value:
        """`value` as it is from here on, so that nothing which reads it moves ahead of here."""
        return Value("same", (value,), value.type, self.block)

    def variable(self, initial: Value, label: str = "") -> Value:
        return self.fresh("variable", initial.type, initial, label=label)

    def assign(self, target: Value, value: Value, operator: str = "") -> None:
        if target.type is Type.WHOLE:
            target.largest = max(target.largest, _largest(value))
        self.block.statements.append(Assign(target, None, value, operator))

    def store(self, target: Value, index: Operand, value: Operand, operator: str = "") -> None:
        self.block.statements.append(
            Assign(target, self.operand(index), self.lanes(value), operator)
        )

    def call(self, function: str, *items: Operand, writes: Value) -> None:
        self.block.statements.append(Call(function, tuple(map(self.operand, items)), writes))

    def comment(self, text: str) -> None:
        self.block.statements.append(Comment(text))

    @contextmanager
    def within(self, block: Block) -> Iterator[None]:
        outer, self.block = self.block, block
        yield
        self.block = outer

    @contextmanager
    def loop(self, name: str, start: Operand, stop: Operand) -> Iterator[Value]:
        with self.within(body := Block(self.block)):
            yield (index := Value("index", (), Type.WHOLE, body, name))
        self.block.statements.append(Loop(index, self.operand(start), self.operand(stop), body))

    @contextmanager
    def branch(self, condition: Value) -> Iterator[None]:
        with self.within(body := Block(self.block)):
            yield
        self.block.statements.append(Branch(condition, body))

    @contextmanager
    def branch_without_hoisting(self, condition: Value) -> Iterator[None]:
        """A branch out of which nothing is hoisted."""
        outermost, known = self._outermost, dict(self._known)
        with self.branch(condition):
            self._outermost = self.block
            yield
        self._outermost, self._known = outermost, known

    @contextmanager
    def callback(
        self, name: str, takes_blocks: bool = False
    ) -> Iterator[tuple[Value, Value, Value]]:
        """Yields the closure, and the `x` and `out` of its body."""
        closure = Value("closure", (), Type.CLOSURE, self.block, name)
        with self.within(body := Block(self.block)):
            self._callbacks.add(body)
            x, out = self.given("x", Type.REALS), self.given("out", Type.BUFFER)
            nodes = self.given("nodes", Type.WHOLE)
            yield closure, x, out
        self.block.statements.append(Callback(closure, body, x, out, nodes, takes_blocks))
