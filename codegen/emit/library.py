"""The signatures of the precompiled functions that generated kernels call.

The *driver library* holds the drivers, and is built once for each instruction set. A Cython module
calls a driver directly. Compilers disagree on how to pass vectors and structures, above all on
Windows, so a module that LLVM built calls a function's *entry* instead:

    void entry(void **slots)

The slots hold the address of each operand, and then the address for the result. The special
functions have a library of their own, so that only a kernel that needs SciPy imports it. They work
lane by lane, so their first operand is the number of lanes.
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
    """Returns the signatures of the functions with operands that a .pxi file declares."""
    pattern = r'^    (\w+\*?) (\w+)(?: "\w+")?\((.+)\)$'
    declarations = re.findall(pattern, (HEADERS / file).read_text(), re.MULTILINE)
    return {
        name: CSignature(name, result, types.split(", ")) for result, name, types in declarations
    }


def _special_arities() -> dict[str, int]:
    """Returns the number of operands of each function that is computed lane by lane."""
    pattern = r"^cdef inline lanes (\w+)\((lanes .+)\)"
    written = re.findall(pattern, (HEADERS / "special.pxi").read_text(), re.MULTILINE)
    arities = {name: operands.count("lanes") for name, operands in written}
    return arities | {name: function.arity for name, function in GENERATED.items()}


DRIVERS = _declared_in("drivers.pxi")
ENTRIES = {
    name: signature
    for name, signature in (_declared_in("inline.pxi") | DRIVERS).items()
    if not name.startswith(("next_", "put"))  # they move the caller's own pointers
}
SPECIAL_ARITIES = _special_arities()
