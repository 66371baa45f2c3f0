"""Writes the LLVM instructions that evaluate the formulas of rules, with one sale in each lane."""

import math
from collections.abc import Iterator
from contextlib import contextmanager
from itertools import accumulate

from warrantykit.codegen.emit.llvm.calls import call_library
from warrantykit.codegen.emit.llvm.elementary import INLINE
from warrantykit.codegen.emit.llvm.instructions import (
    LANES,
    MASK,
    NUMBER,
    WHOLE,
    FunctionWriter,
    Register,
)
from warrantykit.common.formulas import COMPARISONS, INDEX, LOGIC, Tree
from warrantykit.rules.contract import names_in, parts_of
from warrantykit.rules.evaluating import FINITE, POSITIVE

# The operations that have another name in the generator's library of functions.
IN_LIBRARY = {
    "atan": "arctan",
    "abs": "magnitude",
    "min": "minimum",
    "max": "maximum",
    "**": "power",
}
MOST_SELECTED = 24  # a lookup among more list entries than this goes through memory
OUT_OF_RANGE = "reads a list at an index that it does not have; limit the index with min"


class Formulas:
    """Writes the instructions for formulas, and keeps the simulator's variables and its faults.

    `shapes` gives each parameter's shape, and `table` is the address of the parameters' values. At
    a fault, the generated function returns the fault's number, counted from 1. The message stays in
    `faults`, so that none of the user's names reaches the generated code.
    """

    def __init__(
        self, function: FunctionWriter, shapes: dict[str, tuple[int, ...]], table: Register
    ) -> None:
        self.function, self.shapes, self._table = function, shapes, table
        starts = accumulate(map(math.prod, shapes.values()), initial=0)
        self._offsets = dict(zip(shapes, starts, strict=False))
        self._places: dict[str, Register] = {}
        self._constants: dict[Tree, Register] = {}
        self._is_hoisting = False
        self._key, self._where = "", function.constant(1, MASK)
        self.faults: list[str] = []

    def get(self, name: str, type: str = LANES) -> Register:
        """Returns the present value of the simulator's variable `name`."""
        return self.place(name, type).load(type)

    def put(self, name: str, value: Register | float, where: Register | None = None) -> None:
        """Stores a real number in the variable `name`, in all lanes or in those of `where`."""
        value = self.function.convert(value, LANES)
        self.place(name).store(where.choose(value, self.get(name)) if where else value)

    def place(self, name: str, type: str = LANES) -> Register:
        """Returns the address of the simulator's variable `name`, which is allocated at first use.

        A number starts as 1 in every lane, and a mask as false.
        """
        if name not in self._places:
            self._places[name] = self.function.allocate(type)
            with self.function.at_start():
                self._places[name].store(self.function.constant(type == LANES, type))
        return self._places[name]

    def fault(self, is_wrong: Register, message: str) -> None:
        """Writes a check that stops the run with `message` if `is_wrong` holds in any lane."""
        self.faults.append(message)
        with self.function.branch(
            is_wrong.any() if is_wrong.type == MASK else is_wrong, is_rare=True
        ):
            self.function.do(f"ret i64 {len(self.faults)}")

    @contextmanager
    def _needed(self, key: str, where: Register) -> Iterator[None]:
        """Sets the key that faults name, and the lanes that they check, within the block."""
        outer, self._key, self._where = (self._key, self._where), key, where
        yield
        self._key, self._where = outer

    def checked(self, tree: Tree, where: Register, key: str, kind: str = FINITE) -> Register:
        """Returns a formula's value, and writes a check of its range in the lanes of `where`.

        `kind` is FINITE, POSITIVE or NOT_NEGATIVE, and the fault names the scenario's `key`. The
        check is left out for a positive constant, and if the formula need only be finite and is not
        risky.
        """
        with self._needed(key, where):
            number = self.value(tree)
        if not (isinstance(tree, float) and tree > 0) and (kind != FINITE or _is_risky(tree)):
            is_fine = abs(number) < math.inf
            if kind != FINITE:
                is_fine &= number > 0 if kind == POSITIVE else number >= 0
            self.fault(
                where & ~is_fine,
                f"{key} must be {kind}, but in some simulated sales it is not; change its formula",
            )
        return number

    def holds(self, tree: Tree, where: Register, key: str) -> Register:
        """Returns the lanes of `where` in which a condition holds. Any fault names `key`."""
        with self._needed(key, where):
            return where if tree == 1 else where & self._truth(tree)

    def value(self, tree: Tree) -> Register:
        """Returns a formula's value in every lane.

        A formula that reads only parameters, and has no comparison, is hoisted: it is computed only
        once, at the start of the function.
        """
        if isinstance(tree, float):
            return self.function.constant(tree, LANES)
        has_tests = any(part[0] in COMPARISONS for part in parts_of(tree))
        if self._is_hoisting or has_tests or not names_in(tree) <= self.shapes.keys():
            return self._computed(tree)
        if tree not in self._constants:
            self._is_hoisting = True
            with self.function.at_start():
                self._constants[tree] = self._computed(tree)
            self._is_hoisting = False
        return self._constants[tree]

    def _computed(self, tree: Tree) -> Register:
        """Writes the instructions for a formula's outermost operation, and returns its value."""
        if not isinstance(tree, tuple):
            return self._entry(self._offsets[tree]) if tree in self.shapes else self.get(str(tree))
        name, *operands = tree
        if name in COMPARISONS or name in LOGIC:
            return self._truth(tree).choose(1, 0)
        if name == "choose":
            return self._truth(operands[0]).choose(*map(self.value, operands[1:]))
        if name == INDEX:
            return self._indexed(*operands)
        if name == "**" and operands[1] in (-1.0, 2.0, 0.5):
            x = self.value(operands[0])
            return (
                self.value(1.0) / x
                if operands[1] == -1
                else x * x
                if operands[1] == 2
                else INLINE["sqrt"](x)
            )
        parts, name = (
            [self.value(operand) for operand in operands],
            IN_LIBRARY.get(name) or str(name),
        )
        if name in "+-*/":
            return self.function.binary(name, *parts)
        return INLINE[name](*parts) if name in INLINE else call_library(self.function, name, *parts)

    def _truth(self, tree: Tree) -> Register:
        """Returns the lanes in which a condition holds. A number is true unless it is 0.

        A comparison with NaN is a fault. The second operand of "and" or "or" is checked only in the
        lanes that the first leaves undecided.
        """
        if not isinstance(tree, tuple) or not (tree[0] in COMPARISONS or tree[0] in LOGIC):
            return self._truth(("!=", tree, 0.0))
        name, *operands = tree
        if name in COMPARISONS:
            left, right = map(self.value, operands)
            if self._key and _is_risky(tree):
                is_defined = left.equals(left) & right.equals(right)
                self.fault(
                    self._where & ~is_defined,
                    f"{self._key} is not defined in some simulated sales; change its formula",
                )
            return (
                COMPARISONS[name](left, right)
                if name[0] in "<>"
                else self.function.binary(name, left, right)
            )
        first = self._truth(operands[0])
        if name == "not":
            return ~first
        with self._needed(self._key, self._where & (first if name == "and" else ~first)):
            return self.function.binary(
                "&" if name == "and" else "|", first, self._truth(operands[1])
            )

    def _entry(self, place: Register | int) -> Register:
        """Returns the number at an index of the table of parameters, copied to every lane."""
        return self.function.convert(self._table.at(NUMBER, place).load(NUMBER), LANES)

    def _indexed(self, name: str, *indices: Tree) -> Register:
        """Returns the entry of the list `name` at `indices`, with a fault if there is none.

        A list's short rows are padded with NaN, so NaN marks a missing entry.
        """
        shape, offset = self.shapes[name], self._offsets[name]
        strides = [math.prod(shape[level + 1 :]) for level in range(len(shape))]
        moving = []
        for index, size, stride in zip(indices, shape, strides, strict=True):
            if isinstance(index, float) and index in range(size):
                offset += int(index) * stride
            else:
                moving.append((self.value(index), size, stride))
        is_small = math.prod(size for _, size, _ in moving) <= MOST_SELECTED
        entry = (self._selected if is_small else self._gathered)(offset, moving)
        if not self._is_hoisting:
            self.fault(self._where & ~entry.equals(entry), f"{self._key} {OUT_OF_RANGE}")
        return entry

    def _selected(self, offset: int, moving: list[tuple[Register, int, int]]) -> Register:
        """Returns each lane's entry of a short list, by trying each value of the index.

        `offset` is the entry's place in the table of parameters if the varying indices are all 0.
        `moving` holds each varying index with its dimension's size and stride. The entry is NaN
        where an index is out of range.
        """
        if not moving:
            return self._entry(offset)
        (index, size, stride), entry = moving[0], self.value(math.nan)
        for k in range(size):
            entry = index.equals(k).choose(self._selected(offset + k * stride, moving[1:]), entry)
        return entry

    def _gathered(self, offset: int, moving: list[tuple[Register, int, int]]) -> Register:
        """Returns each lane's entry of a long list, by loading it from memory one lane at a time.

        The arguments and the result are as in `_selected`.
        """
        place, is_in_range = self.value(float(offset)), self.function.constant(1, MASK)
        for index, size, stride in moving:
            is_whole = ((index + 2.0**52) - 2.0**52).equals(index)
            place, is_in_range = (
                place + index * stride,
                is_in_range & is_whole & (index >= 0) & (index < size),
            )
        lanes = self.function.spilled(is_in_range.choose(place, offset))
        with self.each_lane() as lane:
            at = lanes.at(NUMBER, lane).load(NUMBER).cast("fptosi", WHOLE)
            lanes.at(NUMBER, lane).store(self._table.at(NUMBER, at).load(NUMBER))
        return is_in_range.choose(lanes.load(LANES), math.nan)

    @contextmanager
    def each_lane(self) -> Iterator[Register]:
        """Writes the block's instructions in a loop over the lanes. Yields the lane's index."""
        function = self.function
        with function.loop(function.constant(0, WHOLE), Register(function, WHOLE, "LANES")) as lane:
            yield lane


def _is_risky(tree: Tree) -> bool:
    """Returns whether a formula has an operation that may give NaN or infinity from finite numbers.

    Overflow in a sum or a product is not counted.
    """
    return any(
        x[0] in ("/", "**", "log", "log1p", "sqrt", "exp", "expm1", INDEX) for x in parts_of(tree)
    )
