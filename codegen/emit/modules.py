"""Prints the source files of a module of kernels, and of the libraries that modules call."""

import textwrap
from collections.abc import Iterable, Sequence
from pathlib import Path

import jinja2

from ..declare.functions import GENERATED, Function
from ..lowering import Program
from ..lowering.kernels import KINDS
from ..lowering.nodes import nodes_innermost
from ..lowering.program import Value
from .library import DRIVERS, ENTRIES, SPECIAL_ARITIES
from .llvm import print_module
from .printers import CythonPrinter, TwinPrinter

# These operations do no arithmetic, so the count in a generated kernel's docstring omits them.
BOOKKEEPING = ("load", "offset", "variable", "buffer", "splat", "float")

_templates = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
)
# The filter `literal` prints the shapes of arguments or outputs as a dict, by name. A user's names
# may hold any characters, so they reach the source only as escaped string literals.
_templates.filters["literal"] = lambda items: (
    "{\n" + "".join(f"        {x.name!a}: {x.shape!a},\n" for x in items) + "    }"
)
# The filter `wrapped` joins names with commas, and wraps the list without breaking inside a name.
_templates.filters["wrapped"] = lambda names, indent: (
    textwrap.fill(
        ", ".join(name.replace(" ", "~") for name in names), 96 - indent, break_long_words=False
    )
    .replace("~", " ")
    .replace("\n", "\n" + " " * indent)
)


def emit(
    module: str, programs: Sequence[Program], users_names: bool, for_llvm: bool
) -> dict[str, str]:
    """Returns the source files of a module, by file name: the NumPy twin and the code to compile.

    The code to compile is LLVM IR with `for_llvm`, and otherwise Cython. Cython comes with a type
    stub, unless `users_names` says that the names of the arguments may be any text. The programs
    are changed in place: once the twin is printed, their loops over nodes are made the innermost.
    """
    twins = [_describe(TwinPrinter(program, users_names)) for program in programs]
    called = {name for printer, _, _ in twins for name in printer.called}
    shared = {"module": module, "functions": _scipy_functions(called), "kinds": KINDS}
    files = {f"{module}.py": _fill("twin.py", kernels=twins, **shared)}
    for program in programs:
        nodes_innermost(program.body, program.result)
    if for_llvm:
        return files | {f"{module}.ll": print_module(programs)}
    printers = (CythonPrinter(program, users_names) for program in programs)
    files[f"_{module}.pyx"] = _fill(
        "compiled.pyx",
        kernels=[(x, x.body(), count) for x, (_, _, count) in zip(printers, twins, strict=True)],
        drivers=[signature for name, signature in DRIVERS.items() if name in called],
        needs_scipy=not called.isdisjoint(SPECIAL_ARITIES),
        **shared,
    )
    if not users_names:
        files[f"{module}.pyi"] = _fill("twin.pyi", kernels=twins, **shared)
    return files


def emit_libraries() -> dict[str, str]:
    """Returns the Cython sources of the driver library and of the special functions, by name."""
    functions = _scipy_functions(GENERATED)
    return {
        "_drivers.pyx": _fill("drivers.pyx", functions=ENTRIES.values(), drivers=DRIVERS.values()),
        "_special_functions.pyx": _fill(
            "special_functions.pyx", functions=functions, arities=SPECIAL_ARITIES
        ),
    }


def _fill(template: str, **values: object) -> str:
    """Returns the text of a template in templates/, filled with the values."""
    return _templates.get_template(f"{template}.j2").render(values)


def _scipy_functions(called: Iterable[str]) -> list[tuple[Function, str]]:
    """Returns the called functions for which a module must define a wrapper of SciPy or C.

    Each function comes with a string of one-letter names for its operands, such as "ab".
    """
    return [(GENERATED[x], "abcd"[: GENERATED[x].arity]) for x in sorted(called) if x in GENERATED]


def _describe(printer: TwinPrinter) -> tuple[TwinPrinter, list[str], int]:
    """Returns the printer, the lines of its kernel's body, and the number of operations."""
    operations = sum(
        isinstance(statement, Value) and statement.operation not in BOOKKEEPING
        for _, statement in printer.layout.statements
    )
    return printer, printer.body(), operations
