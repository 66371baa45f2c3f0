"""Reads the signatures of the precompiled functions that generated kernels call.

The *drivers* are the numerical routines in drivers/, such as quadrature. The *driver library* holds
them, and is built once for each instruction set. A Cython module calls a driver directly. Compilers
disagree on how to pass vectors and structures, above all on Windows, so a module that LLVM built
calls a wrapper instead, which is the function's *entry*:

    void entry(void **slots)

The slots hold the address of each operand, and then the address for the result.

The special functions have a separate library, so that a kernel imports SciPy only if it needs to.
Their entries work on one lane (one number of a vector) at a time, so their first operand is the
number of lanes.
"""

import re
from pathlib import Path
from typing import NamedTuple

from ..declare.functions import GENERATED

HEADERS = Path(__file__).parents[1] / "drivers"


class CSignature(NamedTuple):
    """A C function's name, and the Cython types of its result and its operands."""

    name: str
    result: str
    operands: list[str]


def _declared_in(file: str) -> dict[str, CSignature]:
    """Returns, by name, the signatures of a .pxi file's functions that have operands."""
    pattern = r'^    (\w+\*?) (\w+)(?: "\w+")?\((.+)\)$'
    declarations = re.findall(pattern, (HEADERS / file).read_text(), re.MULTILINE)
    return {
        name: CSignature(name, result, types.split(", ")) for result, name, types in declarations
    }


def _special_arities() -> dict[str, int]:
    """Returns the number of operands of each function that is computed lane by lane."""
    pattern = r"^cdef inline lanes (\w+)\((lanes .+)\)"
    definitions = re.findall(pattern, (HEADERS / "special.pxi").read_text(), re.MULTILINE)
    arities = {name: operands.count("lanes") for name, operands in definitions}
    return arities | {name: function.arity for name, function in GENERATED.items()}


DRIVERS = _declared_in("drivers.pxi")
# The functions that have an entry in the driver library.
ENTRIES = {
    name: signature
    for name, signature in (_declared_in("inline.pxi") | DRIVERS).items()
    if not name.startswith(("next_", "put"))  # these only advance the caller's pointers
}
SPECIAL_ARITIES = _special_arities()
