"""Prints the statements of a kernel, or of one of its callbacks, as LLVM instructions."""

import math
from dataclasses import dataclass

from ...lowering.program import (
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
from .calls import call_library, llvm_type
from .elementary import INLINE
from .instructions import (
    ARITHMETIC,
    CLOSURE,
    COMPARISONS,
    LANES,
    POINTER,
    WHOLE,
    FunctionWriter,
    Register,
    in_memory,
)

MOST_NODES = 41  # the most nodes that a driver hands to a callback at once, as in drivers/work.h
LONGEST_WRITTEN_SERIES = 32  # the highest power up to which `exp_series` is written inline
# The values of the literals whose text is a name.
NAMED_NUMBERS = {
    "MOST_NODES": MOST_NODES,
    "NAN": math.nan,
    "INFINITY": math.inf,
    "True": 1,
    "False": 0,
}
# The operator that computes each binary operation.
OPERATORS = {"less": "<", "at_most": "<=", "equal": "==", "and": "&", "or": "|"}
OPERATORS |= {operator: operator for operator in ARITHMETIC | COMPARISONS}


def type_of(value: Value) -> str:
    """Returns the LLVM type of a program's value."""
    return llvm_type(value.type.value)


@dataclass(frozen=True)
class Frame:
    """The structure that holds the values that a kernel shares with its callbacks.

    `type` is the structure's name in LLVM, and `fields` gives the position of each value in it.
    """

    type: str
    fields: dict[Value, int]


class StatementPrinter:
    """Prints the body of one LLVM function. A callback inside it becomes a separate function."""

    def __init__(self, function: FunctionWriter, frame: Frame, frame_address: Register) -> None:
        self.function, self.frame, self.frame_address = function, frame, frame_address
        self.registers: dict[Value, Register] = {}
        self.variables: dict[Value, Register] = {}  # the address of each reassignable value
        # The address of each output, by its record ("values" or "errors") and its name.
        self.outputs: dict[tuple[str, str], Register] = {}

    def define(self, value: Value, register: Register) -> None:
        """Records the register that holds a value, and stores a captured value in the frame too."""
        self.registers[value] = register
        if value in self.frame.fields:
            self._field(value).store(register)

    def use(self, value: Value) -> Register:
        """Returns a register or constant that holds the value, loading it if need be."""
        value = resolved(value)
        if value.operation == "literal":
            text = value.label
            number = NAMED_NUMBERS[text] if text in NAMED_NUMBERS else float(text)
            return self.function.constant(number, type_of(value))
        if is_constant(value):
            return self.function.convert(self.use(value.operands[0]), LANES)
        if value in self.registers:
            return self.registers[value]
        return self._address(value).load(type_of(value))

    def block(self, block: Block) -> None:
        """Prints each statement of a block."""
        for statement in block.statements:
            self._statement(statement)

    def _field(self, value: Value) -> Register:
        """Returns the address of a captured value in the frame."""
        place = f"{self.frame.type}, {self.frame_address}, i32 0, i32 {self.frame.fields[value]}"
        return self.function.emit(POINTER, f"getelementptr {place}")

    def _address(self, value: Value) -> Register:
        """Returns the address of an output, a variable, or a value of another function."""
        if value.operation == "output":
            return self.outputs[value.label, value.operands[0].label]
        return self._field(value) if value in self.frame.fields else self.variables[value]

    def _statement(self, statement: Statement) -> None:
        """Prints one statement. Comments and constants need no instructions."""
        function = self.function
        match statement:
            case Value(operation="variable"):
                self.variables[statement] = function.allocate(type_of(statement))
                self._assign(Assign(statement, None, statement.operands[0]))
            case Value() if not is_constant(statement):
                self.define(statement, self._compute(statement))
            case Assign():
                self._assign(statement)
            case Call("call" | "call_for_block", operands):
                self._call_closure(*map(self.use, operands))
            case Call(name, operands):
                call_library(function, name, *map(self.use, operands))
            case Loop(index, start, stop, body):
                with function.loop(self.use(start), self.use(stop)) as counter:
                    self.define(index, counter)
                    self.block(body)
            case Branch(condition, body):
                with function.branch(self.use(condition)):
                    self.block(body)
            case Callback():
                self._callback(statement)

    def _compute(self, value: Value) -> Register:
        """Prints the instructions that compute a value, and returns the result's register."""
        function, operation = self.function, value.operation
        operands = [self.use(operand) for operand in value.operands]
        if operation in OPERATORS:
            return function.binary(OPERATORS[operation], *operands)
        if operation in INLINE:
            return INLINE[operation](*operands)
        if operation == "load":
            return operands[0].at(in_memory(type_of(value)), operands[1]).load(type_of(value))
        if operation == "offset":
            return operands[0].at(LANES, operands[1])
        if operation == "row":
            return function.allocate(f"[{MOST_NODES} x {LANES}]")
        if operation == "whole_of":
            return function.convert(operands[0], WHOLE)
        if operation == "exp_series" and is_constant(value.operands[1]):
            last = int(value.operands[1].label)
            if 0 <= last <= LONGEST_WRITTEN_SERIES:
                return _exponential_series(operands[0], last)
        return call_library(function, operation, *operands)

    def _assign(self, assignment: Assign) -> None:
        """Prints an assignment to a variable, an output or an item of a buffer."""
        target, value = resolved(assignment.target), self.use(assignment.value)
        if assignment.index is None:
            type, address = type_of(target), self._address(target)
        else:
            type = llvm_type("mask") if target.type is Type.MASKS else LANES
            address = self.use(target).at(in_memory(type), self.use(assignment.index))
        if assignment.operator:
            value = self.function.binary(assignment.operator, address.load(type), value)
        address.store(self.function.convert(value, type))

    def _call_closure(
        self, closure: Register, x: Register, out: Register, nodes: Register | int = 1
    ) -> None:
        """Prints a call to a closure, which reads `x` and writes `out` at that many `nodes`."""
        function = self.function
        code, frame = (function.emit(POINTER, f"extractvalue {closure}, {k}") for k in (0, 1))
        function.call(code, frame, x, out, function.convert(nodes, WHOLE))

    def _callback(self, callback: Callback) -> None:
        """Prints a callback as a new function, and defines its closure with the present frame."""
        module = self.function.module
        name = f"{callback.closure.label}.{len(module.functions)}"
        function = FunctionWriter(module, name, "void", POINTER, POINTER, POINTER, WHOLE)
        frame_address, *parameters = function.parameters
        printer = StatementPrinter(function, self.frame, frame_address)
        for value, parameter in zip(callback.parameters, parameters, strict=True):
            printer.define(value, parameter)
        printer.block(callback.body)
        function.do("ret void")
        without_frame = f"{CLOSURE} {{ {function.address}, ptr null }}"
        closure = f"insertvalue {without_frame}, {self.frame_address}, 1"
        self.define(callback.closure, self.function.emit(CLOSURE, closure))


def is_constant(value: Value) -> bool:
    """Returns whether the value is a literal, either as a scalar or copied into every lane."""
    return (value.operands[0] if value.operation == "splat" else value).operation == "literal"


def _exponential_series(x: Register, last: int) -> Register:
    """Returns the sum of x**n / n! for n from 0 to `last`, by Horner's rule."""
    total = x.function.constant(1, LANES)
    for n in range(last, 0, -1):
        total = 1 + total * (x * (1 / n))
    return total
