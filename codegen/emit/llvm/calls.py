"""Call the precompiled libraries from LLVM IR. `emit/library.py` describes their entries."""

from ..library import ENTRIES, SPECIAL_ARITIES
from .instructions import (
    CLOSURE,
    LANES,
    MASK,
    NUMBER,
    POINTER,
    TRUTH,
    WHOLE,
    FunctionWriter,
    Operand,
    Register,
)

C_TRUTH = "i32"
FLOWS = "[12 x i64]"  # only the drivers look inside
# The LLVM type of each Cython type that is no pointer.
TYPES = {
    "whole": WHOLE,
    "size_t": WHOLE,
    "bint": TRUTH,
    "int": C_TRUTH,
    "double": NUMBER,
    "lanes": LANES,
    "mask": MASK,
    "Closure": CLOSURE,
    "Flows": FLOWS,
}


def llvm_type(cython_type: str) -> str:
    return TYPES.get(cython_type, POINTER)


def _passed_as(cython_type: str) -> str:
    return C_TRUTH if cython_type == "bint" else llvm_type(cython_type)


def call_library(function: FunctionWriter, name: str, *operands: Operand) -> Register:
    """Calls a driver or a special function, and returns its result. A driver may have none."""
    if name in SPECIAL_ARITIES:
        operands = Register(function, WHOLE, "LANES"), *operands
        result, types = "lanes", ["whole", *["lanes"] * SPECIAL_ARITIES[name]]
    else:
        _, result, types = ENTRIES[name]
    pairs = zip(operands, map(_passed_as, types), strict=True)
    addresses = [function.spilled(function.convert(*pair)) for pair in pairs]
    if result == "void":
        function.call_entry(name, *addresses)
        return Register(function, "void", "")
    addresses.append(place := function.allocate(_passed_as(result)))
    function.call_entry(name, *addresses)
    if function.module.is_paired and result == "lanes" and name not in SPECIAL_ARITIES:
        half = Register(function, WHOLE, "HALF")
        is_vector = (type in ("lanes", "mask") for type in (*types, result))
        halves = zip(addresses, is_vector, strict=True)
        function.call_entry(name, *(x.at(NUMBER, half) if moves else x for x, moves in halves))
    return function.convert(place.load(_passed_as(result)), llvm_type(result))
