"""Writes LLVM functions instruction by instruction, with Python's operators for the arithmetic.

Types are held as their LLVM text. The type LANES is a vector of doubles, MASK has a truth value for
each lane, and BITS has a 64-bit integer for each. A CLOSURE is the address of a function together
with the address of the values that the function captured.
"""

from __future__ import annotations

import struct
from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
from itertools import count
from typing import TypeAlias

WHOLE, TRUTH, NUMBER, POINTER, CLOSURE = "i64", "i1", "double", "ptr", "{ ptr, ptr }"
LANES, MASK, BITS = "<LANES x double>", "<LANES x i1>", "<LANES x i64>"
REAL = NUMBER, LANES
# For each operator, its instruction on real numbers and its instruction on integers. The flag
# `contract` lets LLVM fuse a multiplication with an addition.
ARITHMETIC = {
    "+": ("fadd contract", "add"),
    "-": ("fsub contract", "sub"),
    "*": ("fmul contract", "mul"),
    "/": ("fdiv", "sdiv"),
    "&": ("", "and"),
    "|": ("", "or"),
    "^": ("", "xor"),
    "<<": ("", "shl"),
    ">>": ("", "lshr"),
}
COMPARISONS = {
    "<": ("fcmp olt", "icmp slt"),
    "<=": ("fcmp ole", "icmp sle"),
    "==": ("fcmp oeq", "icmp eq"),
    "!=": ("fcmp une", "icmp ne"),
}

Operand: TypeAlias = "Register | int | float"


@dataclass(frozen=True, eq=False)
class Register:
    """An LLVM value: a register or a constant.

    Applying an operator to it appends an instruction to `function`, and returns the result.
    """

    function: FunctionWriter
    type: str
    name: str

    def __str__(self) -> str:
        return f"{self.type} {self.name}"

    def __add__(self, other: Operand) -> Register:
        return self.function.binary("+", self, other)

    def __sub__(self, other: Operand) -> Register:
        return self.function.binary("-", self, other)

    def __rsub__(self, other: Operand) -> Register:
        return self.function.binary("-", other, self)

    def __mul__(self, other: Operand) -> Register:
        return self.function.binary("*", self, other)

    def __truediv__(self, other: Operand) -> Register:
        return self.function.binary("/", self, other)

    def __and__(self, other: Operand) -> Register:
        return self.function.binary("&", self, other)

    def __or__(self, other: Operand) -> Register:
        return self.function.binary("|", self, other)

    def __xor__(self, other: Operand) -> Register:
        return self.function.binary("^", self, other)

    def __lshift__(self, other: Operand) -> Register:
        return self.function.binary("<<", self, other)

    def __rshift__(self, other: Operand) -> Register:
        return self.function.binary(">>", self, other)

    def __lt__(self, other: Operand) -> Register:
        return self.function.binary("<", self, other)

    def __le__(self, other: Operand) -> Register:
        return self.function.binary("<=", self, other)

    def __gt__(self, other: Operand) -> Register:
        return self.function.binary("<", other, self)

    def __ge__(self, other: Operand) -> Register:
        return self.function.binary("<=", other, self)

    def __neg__(self) -> Register:
        return self.function.emit(self.type, f"fneg {self}") if self.type in REAL else 0 - self

    def __invert__(self) -> Register:
        return self ^ -1

    def __abs__(self) -> Register:
        return self.function.intrinsic("fabs", self)

    __radd__, __rmul__ = __add__, __mul__

    def equals(self, other: Operand) -> Register:
        """Returns the comparison self == other. Python's `==` compares the objects' identity."""
        return self.function.binary("==", self, other)

    def cast(self, instruction: str, type: str) -> Register:
        """Returns the value converted to `type` by an LLVM cast instruction, such as "bitcast"."""
        return self.function.emit(type, f"{instruction} {self} to {type}")

    @property
    def bits(self) -> Register:
        """The lanes' bit patterns, as whole numbers."""
        return self.cast("bitcast", BITS)

    @property
    def as_lanes(self) -> Register:
        """The real numbers that have these bit patterns."""
        return self.cast("bitcast", LANES)

    def any(self) -> Register:
        """Returns whether the mask is set in any lane."""
        return self.function.binary("!=", self.cast("bitcast", "iLANES"), 0)

    def choose(self, chosen: Operand, otherwise: Operand) -> Register:
        """Returns `chosen` in the lanes where the mask is set, and `otherwise` in the rest."""
        first, second = (self.function.convert(x, LANES) for x in (chosen, otherwise))
        return self.function.emit(LANES, f"select {self}, {first}, {second}")

    def at(self, type: str, index: Operand) -> Register:
        """Returns the address of an item in the array that starts here, with items of `type`."""
        index = self.function.convert(index, WHOLE)
        return self.function.emit(POINTER, f"getelementptr {type}, {self}, {index}")

    def load(self, type: str) -> Register:
        """Returns the value at this pointer. In memory, each lane of a mask takes 64 bits."""
        if type == MASK:
            return self.function.binary("!=", self.load(BITS), 0)
        return self.function.emit(type, f"load {type}, {self}{_alignment(type)}")

    def store(self, value: Register) -> None:
        """Stores the value at this pointer. A mask is widened to 64 bits for each lane."""
        value = value.cast("sext", BITS) if value.type == MASK else value
        self.function.do(f"store {value}, {self}{_alignment(value.type)}")


def in_memory(type: str) -> str:
    """Returns the type in which a value of `type` is stored. Only a mask's differs."""
    return BITS if type == MASK else type


def _alignment(type: str) -> str:
    """Returns the alignment clause for a load or store, which limits a vector's to 8 bytes.

    GCC does not align vectors on the stack on Windows, so no instruction may assume more.
    """
    return ", align 8" if type in (LANES, BITS) else ""


@dataclass
class ModuleWriter:
    """The functions of an LLVM module, and the declarations that they need. `str` gives its IR.

    In a module that `is_paired`, each vector has twice as many lanes as the driver library's, and
    the word HALF stands for the library's number of lanes. `declarations` serves as an ordered set.
    """

    is_paired: bool = False
    declarations: dict[str, None] = field(default_factory=dict)
    functions: list[FunctionWriter] = field(default_factory=list)

    def __str__(self) -> str:
        text = "\n".join([*self.declarations, *(f"\n{x}" for x in self.functions), ""])
        return text.replace("LANES", "TWICE").replace("HALF", "LANES") if self.is_paired else text


class FunctionWriter:
    """An LLVM function that is being written, and that adds itself to its module.

    `result` and `parameters` are given as LLVM types. `str` gives the function's IR.
    """

    def __init__(self, module: ModuleWriter, name: str, result: str, *parameters: str) -> None:
        self.module, self.address = module, Register(self, POINTER, f"@{name}")
        self.parameters = [Register(self, type, f"%p{k}") for k, type in enumerate(parameters)]
        self._head = f"define dso_local {result} @{name}({', '.join(map(str, self.parameters))})"
        self._allocations: list[str] = []
        self._start: list[str] = []
        self._lines: list[str] = []
        self._numbers = count()
        module.functions.append(self)

    def __str__(self) -> str:
        body = *self._allocations, *self._start, *self._lines
        return "\n".join([f"{self._head} nounwind {{", *body, "}"])

    def do(self, instruction: str) -> None:
        """Appends an instruction that has no result."""
        self._lines.append(f"  {instruction}")

    def emit(self, type: str, instruction: str) -> Register:
        """Appends an instruction, and returns a new register of `type` that holds its result."""
        result = Register(self, type, f"%v{next(self._numbers)}")
        self.do(f"{result.name} = {instruction}")
        return result

    def allocate(self, type: str) -> Register:
        """Reserves room on the stack for one value of `type`, and returns its address."""
        address = Register(self, POINTER, f"%v{next(self._numbers)}")
        self._allocations.append(f"  {address.name} = alloca {in_memory(type)}")
        return address

    def constant(self, number: int | float, type: str) -> Register:
        """Returns the number as a constant of `type`. A vector has the number in every lane."""
        scalar = {LANES: NUMBER, BITS: WHOLE, MASK: TRUTH}.get(type, type)
        text = f"0x{struct.pack('>d', number).hex()}" if scalar == NUMBER else str(int(number))
        return Register(self, type, text if scalar == type else f"splat ({scalar} {text})")

    def convert(self, value: Operand, type: str) -> Register:
        """Returns the value converted to `type`, as C would convert it.

        A scalar that is converted to a vector is copied into every lane.
        """
        if not isinstance(value, Register):
            return self.constant(value, type)
        if value.type == type:
            return value
        if type in (LANES, MASK):
            scalar = self.convert(value, NUMBER if type == LANES else TRUTH)
            if not scalar.name.startswith("%"):
                return Register(self, type, f"splat ({scalar})")
            first = self.emit(type, f"insertelement {type} poison, {scalar}, i64 0")
            spread = f"shufflevector {first}, {type} poison, <LANES x i32> zeroinitializer"
            return self.emit(type, spread)
        if type == TRUTH:
            return self.binary("!=", value, 0)
        if type == NUMBER:
            return self.convert(value, WHOLE).cast("sitofp", NUMBER)
        return value.cast("zext" if value.type == TRUTH else "trunc", type)

    def binary(self, operator: str, left: Operand, right: Operand) -> Register:
        """Returns the result of an arithmetic operator or a comparison.

        Both operands are first converted to the wider of their types.
        """
        types = [x.type for x in (left, right) if isinstance(x, Register)]
        type = next((x for x in (LANES, NUMBER, WHOLE) if x in types), types[0])
        a, b = self.convert(left, type), self.convert(right, type)
        instruction = (ARITHMETIC | COMPARISONS)[operator][type not in REAL]
        if operator in COMPARISONS:
            type = MASK if type in (LANES, BITS) else TRUTH
        return self.emit(type, f"{instruction} {a}, {b.name}")

    def intrinsic(self, name: str, x: Register) -> Register:
        """Returns an LLVM intrinsic function, such as "sqrt", applied to each lane of x."""
        callee = f"{LANES} @llvm.{name}.vLANESf64"
        self.module.declarations[f"declare {callee}({LANES})"] = None
        return self.emit(LANES, f"call {callee}({x})")

    def call(self, function: Register, *operands: Register) -> None:
        """Appends a call to a function that has no result."""
        self.do(f"call void {function.name}({', '.join(map(str, operands))})")

    def call_entry(self, name: str, *addresses: Register) -> None:
        """Calls a precompiled function's entry with the addresses of its operands and result.

        The entry's address is read from the global `@entry.NAME`, which is set when the code is
        loaded.
        """
        entry = Register(self, POINTER, f"@entry.{name}")
        self.module.declarations[f"{entry.name} = dso_local global ptr null"] = None
        slots = self.allocate(f"[{len(addresses)} x ptr]")
        for k, address in enumerate(addresses):
            slots.at(POINTER, k).store(address)
        self.call(entry.load(POINTER), slots)

    def spilled(self, value: Register) -> Register:
        """Copies the value to new room on the stack, and returns the address of the copy."""
        address = self.allocate(value.type)
        address.store(value)
        return address

    @contextmanager
    def branch(self, condition: Register, is_rare: bool = False) -> Iterator[None]:
        """Makes the instructions of a `with` block run only if the condition holds.

        `is_rare` tells the optimiser that the condition seldom holds.
        """
        number = next(self._numbers)
        weights = ', !prof !{!"branch_weights", i32 1, i32 2000}' if is_rare else ""
        self.do(f"br {condition}, label %if{number}, label %end{number}{weights}")
        self._lines.append(f"if{number}:")
        yield
        self.do(f"br label %end{number}")
        self._lines.append(f"end{number}:")

    @contextmanager
    def loop(self, start: Register, stop: Register) -> Iterator[Register]:
        """Repeats a `with` block's instructions over range(start, stop). Yields the index."""
        counter, label = self.spilled(start), f"loop{next(self._numbers)}"
        with self.branch(start < stop):
            self.do(f"br label %{label}")
            self._lines.append(f"{label}:")
            yield (index := counter.load(WHOLE))
            counter.store(following := index + 1)
            self.do(f"br {following < stop}, label %{label}, label %{label}.done")
            self._lines.append(f"{label}.done:")

    @contextmanager
    def while_any(self, place: Register) -> Iterator[Register]:
        """Repeats the instructions of a `with` block while any lane of a mask is set.

        The mask is loaded from the address `place` before each round, and is yielded.
        """
        label = f"while{next(self._numbers)}"
        self.do(f"br label %{label}")
        self._lines.append(f"{label}:")
        self.do(f"br {(mask := place.load(MASK)).any()}, label %{label}.body, label %{label}.done")
        self._lines.append(f"{label}.body:")
        yield mask
        self.do(f"br label %{label}")
        self._lines.append(f"{label}.done:")

    @contextmanager
    def at_start(self) -> Iterator[None]:
        """Moves the instructions of a `with` block to the function's start, where they run once."""
        lines, self._lines = self._lines, self._start
        yield
        self._lines = lines
