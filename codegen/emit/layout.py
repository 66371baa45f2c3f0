"""Decide which values to write in place, and what to call the rest."""

import keyword
import re
from collections import Counter
from pathlib import Path

from ..declare.functions import GENERATED
from ..lowering import Program
from ..lowering.program import Block, Callback, Loop, Type, Value, inputs, resolved, walk
from ..lowering.schedule import SLOW

LONGEST_INLINE = 6  # operations on one line, for the reader's sake
_DECLARED = "".join(x.read_text() for x in Path(__file__).parents[1].glob("drivers/*.pxi"))
RESERVED = {
    *keyword.kwlist,
    *GENERATED,
    *re.findall(r"(\w+)(?: \"\w+\")?\(", _DECLARED),  # the drivers' functions
    *("work", "frame", "captured", "x", "out", "node", "nodes"),
    *("values", "errors", "reals", "integers", "plugins"),
    *("link", "made", "to_values", "to_errors", "twins", "runtime", "range", "float"),
    *("lanes", "mask", "whole", "math", "special", "np"),
    *("by", "cdef", "include", "const", "double", "int", "long", "short", "signed", "new"),
}


class CodeLayout:
    def __init__(self, program: Program, numbered: bool) -> None:
        """`numbered` ends every name in a number, so that none is a macro of some C library."""
        self.statements = list(walk(program.body))
        self.functions = {program.body} | {
            statement.body for _, statement in self.statements if isinstance(statement, Callback)
        }
        self.users = self._find_users()
        self.inline: dict[Value, int] = {}
        self.names: dict[Value, str] = {}
        self._numbered, self._taken = numbered, {program.name, *RESERVED}
        self._counts: Counter[str] = Counter()
        for argument in program.arguments:
            self._name(argument.value)
        for _, statement in self.statements:
            if isinstance(statement, Loop):
                self._name_index(statement)
            elif isinstance(statement, Callback):
                self._name(statement.closure)
            elif isinstance(statement, Value):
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
        """The blocks that read each value."""
        users: dict[Value, list[Block]] = {}
        for block, statement in self.statements:
            for value in map(resolved, inputs(statement)):
                users.setdefault(value, []).append(block)
        return users

    def _place(self, value: Value) -> None:
        size = 1 + sum(self.inline.get(resolved(operand), 0) for operand in value.operands)
        constant = value.operation == "splat" and value.operands[0].operation == "literal"
        once_here = self.users[value] == [value.block] and size <= LONGEST_INLINE
        needs_line = value.operation in ("variable", "buffer", "row", *SLOW)
        needs_line |= value.type is Type.CURVES
        if constant or (once_here and not (needs_line or value.is_named)):
            self.inline[value] = size
        else:
            self._name(value)

    def _name_index(self, loop: Loop) -> None:
        """Loops over the nodes never nest, so they share one name."""
        if (loop.stop.operation, loop.stop.label) == ("given", "nodes"):
            self.names[loop.index] = "node"
        else:
            self._name(loop.index)

    def _name(self, value: Value) -> None:
        stem = re.sub("[^a-z]+", "_", value.label.lower())[:40].strip("_")
        name = stem if stem and not self._numbered else ""
        while not name or name in self._taken:
            self._counts[stem] += 1
            name = f"{stem}_{self._counts[stem]}" if stem else f"tmp{self._counts[stem]}"
        self._taken.add(name)
        self.names[value] = name
