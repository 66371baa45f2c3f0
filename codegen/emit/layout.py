"""Decides which values of a program are written inline, and names the variables for the rest.

A value is *inline* if its expression is printed where it is used, and not assigned to a variable. A
value is *captured* if a callback reads it from the function that defines it.
"""

import keyword
import re
from collections import Counter
from pathlib import Path

from ..declare.functions import GENERATED
from ..lowering import Program
from ..lowering.program import Block, Callback, Loop, Type, Value, inputs, resolved, walk
from ..lowering.schedule import SLOW

LONGEST_INLINE = 6  # the most operations in an inline expression, so that lines stay readable
_DECLARED = "".join(x.read_text() for x in Path(__file__).parents[1].glob("drivers/*.pxi"))
# The names that no variable may take, since Python, Cython, C or the templates use them.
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
    """The names, inline values and captured values of one program, for a printer to follow.

    `statements` lists every statement with its block, and `functions` holds the bodies of the
    kernel and its callbacks. `users` maps each value to the blocks that read it. `inline` maps each
    inline value to the number of operations in its expression, and `names` gives the variables'
    names.
    """

    def __init__(self, program: Program, numbered: bool) -> None:
        """Lays out the program.

        With `numbered`, the names end in a number, so that none clashes with a macro of a C
        library.
        """
        self.statements = list(walk(program.body))
        self.functions = {program.body} | {
            statement.body for _, statement in self.statements if isinstance(statement, Callback)
        }
        self.users = self._find_users()
        self.inline: dict[Value, int] = {}
        self.names: dict[Value, str] = {}
        self._numbered, self._used_names = numbered, {program.name, *RESERVED}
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
        """Returns the body of the kernel or callback that directly contains the block."""
        while block not in self.functions and block.parent:
            block = block.parent
        return block

    @property
    def driver_depth(self) -> int:
        """How deeply the program's calls to drivers nest.

        The depth is 0 for a plain formula, 1 if the kernel calls drivers, and 2 if a driver's
        callback calls another driver.
        """
        callers = [
            self.function_of(block)
            for block, statement in self.statements
            if isinstance(statement, Callback) or getattr(statement, "function", "") == "resolve"
        ]
        return max((2 if caller.parent else 1 for caller in callers), default=0)

    def is_captured(self, value: Value) -> bool:
        """Returns whether the value is read in another function than the one that defines it."""
        home = self.function_of(value.block)
        return any(self.function_of(block) is not home for block in self.users.get(value, ()))

    def _find_users(self) -> dict[Value, list[Block]]:
        """Returns the blocks that read each value, with a block listed once for each reading."""
        users: dict[Value, list[Block]] = {}
        for block, statement in self.statements:
            for value in map(resolved, inputs(statement)):
                users.setdefault(value, []).append(block)
        return users

    def _place(self, value: Value) -> None:
        """Marks the value as inline, or else gives it a variable.

        Constants are always inline. So is a short, cheap expression that is read only once, in the
        block that defines it, unless the model gave it a name.
        """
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
        """Names a loop's index. Loops over the nodes never nest, so they all use `node`."""
        if (loop.stop.operation, loop.stop.label) == ("given", "nodes"):
            self.names[loop.index] = "node"
        else:
            self._name(loop.index)

    def _name(self, value: Value) -> None:
        """Gives the value an unused variable name, which is made from its label if it has one."""
        stem = re.sub("[^a-z]+", "_", value.label.lower())[:40].strip("_")
        name = stem if stem and not self._numbered else ""
        while not name or name in self._used_names:
            self._counts[stem] += 1
            name = f"{stem}_{self._counts[stem]}" if stem else f"tmp{self._counts[stem]}"
        self._used_names.add(name)
        self.names[value] = name
