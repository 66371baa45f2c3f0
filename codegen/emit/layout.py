"""Decide which values to drop, which to write in place, and what to call the rest."""

import re
from collections import Counter
from collections.abc import Iterator

from ..lowering import Program
from ..lowering.program import (
    Block,
    Branch,
    Callback,
    Loop,
    Statement,
    Type,
    Value,
    inputs,
    resolved,
)
from ..lowering.schedule import SLOW

LONGEST_INLINE = 6  # operations on one line, for the reader's sake


def walk(block: Block) -> Iterator[tuple[Block, Statement]]:
    """Every statement with its block, in the order in which they are printed."""
    for statement in block.statements:
        yield block, statement
        if isinstance(statement, Loop | Branch | Callback):
            yield from walk(statement.body)


class Layout:
    def __init__(self, program: Program) -> None:
        self.statements = list(walk(program.body))
        self.functions = {program.body} | {
            statement.body for _, statement in self.statements if isinstance(statement, Callback)
        }
        self.users = self._find_users()
        self.inline: dict[Value, int] = {}
        self.names: dict[Value, str] = {}
        self._taken: Counter[str] = Counter()
        for _, statement in self.statements:
            if isinstance(statement, Loop):
                self._name(statement.index)
            elif isinstance(statement, Callback):
                self._name(statement.closure)
            elif isinstance(statement, Value) and statement in self.users:
                self._place(statement)

    def function_of(self, block: Block) -> Block:
        while block not in self.functions and block.parent:
            block = block.parent
        return block

    @property
    def driver_depth(self) -> int:
        """0 for a formula, 1 where it calls drivers, and 2 where their callbacks call drivers."""
        callers = [
            self.function_of(block)
            for block, statement in self.statements
            if isinstance(statement, Callback) or getattr(statement, "function", "") == "resolve"
        ]
        return max((2 if caller.parent else 1 for caller in callers), default=0)

    def is_captured(self, value: Value) -> bool:
        """Whether a callback reads the value from the function that defined it."""
        home = self.function_of(value.block)
        return any(self.function_of(block) is not home for block in self.users.get(value, ()))

    def _find_users(self) -> dict[Value, list[Block]]:
        """The blocks that read each value. One that nothing reads is left out, and so dropped."""
        users: dict[Value, list[Block]] = {}
        for block, statement in reversed(self.statements):
            if not isinstance(statement, Value) or statement in users:
                for value in map(resolved, inputs(statement)):
                    users.setdefault(value, []).append(block)
        return users

    def _place(self, value: Value) -> None:
        size = 1 + sum(self.inline.get(resolved(operand), 0) for operand in value.operands)
        constant = value.operation == "splat" and value.operands[0].operation == "literal"
        once_here = self.users[value] == [value.block] and size <= LONGEST_INLINE
        plain = (
            value.operation not in ("variable", "buffer", *SLOW) and value.type is not Type.CURVES
        )
        if constant or (once_here and plain):
            self.inline[value] = size
        else:
            self._name(value)

    def _name(self, value: Value) -> None:
        """Every name is ours: ASCII letters and a number, so it is no keyword or macro."""
        stem = re.sub("[^a-z]+", "_", value.label.lower())[:24].strip("_") or "v"
        self._taken[stem] += 1
        self.names[value] = f"{stem}_{self._taken[stem]}"
