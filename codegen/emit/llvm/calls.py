"""Writes calls from LLVM IR to the precompiled libraries.

`emit/library.py` describes those libraries, and the entries through which they are called.
"""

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

C_TRUTH = "i32"  # C passes a truth value as an int
FLOWS = "[12 x i64]"  # room for the `Flows` of drivers/chain.h, whose fields only the drivers read
# The LLVM type of each Cython type other than a pointer.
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
    """Returns the LLVM type that stands for a Cython type."""
    return TYPES.get(cython_type, POINTER)


def _passed_as(cython_type: str) -> str:
    """Returns the LLVM type in which a library's entry takes or returns a Cython type."""
    return C_TRUTH if cython_type == "bint" else llvm_type(cython_type)


def call_library(function: FunctionWriter, name: str, *operands: Operand) -> Register:
    """Writes a call to a driver or a special function, and returns the register of its result.

    For a driver with no result, the register has the type "void". A paired module has twice the
    driver library's lanes, so there a function that returns lanes is called once for each half.
    """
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
