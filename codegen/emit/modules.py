"""Fill the templates of a module's files."""

import textwrap
from collections.abc import Sequence
from pathlib import Path

import jinja2

from ..declare.functions import GENERATED
from ..lowering import Program
from ..lowering.kernels import KINDS
from ..lowering.nodes import nodes_innermost
from ..lowering.program import Value
from .printers import CythonPrinter, TwinPrinter

# The functions of drivers/special.pxi. A module without them need not import SciPy.
SCIPY_FUNCTIONS = frozenset(
    ("loggamma", "digamma", "trigamma", "log_gamma_tail", "gamma_tail_at", "normal_tail_at")
)
BOOKKEEPING = ("load", "offset", "variable", "buffer", "splat", "float")

_templates = jinja2.Environment(
    loader=jinja2.FileSystemLoader(Path(__file__).parent / "templates"),
    undefined=jinja2.StrictUndefined,
    trim_blocks=True,
    lstrip_blocks=True,
    keep_trailing_newline=True,
)
# A caller's names appear only as escaped string literals, whatever characters they hold.
_templates.filters["literal"] = lambda items: (
    "{\n" + "".join(f"        {x.name!a}: {x.shape!a},\n" for x in items) + "    }"
)
_templates.filters["wrapped"] = lambda names, indent: (
    textwrap.fill(
        ", ".join(name.replace(" ", "~") for name in names), 96 - indent, break_long_words=False
    )
    .replace("~", " ")
    .replace("\n", "\n" + " " * indent)
)


def emit(module: str, programs: Sequence[Program], users_names: bool) -> dict[str, str]:
    """The Cython source, the twin and its type stub, by file name.

    With `users_names`, the arguments' names may be any text, so there is no stub.
    """
    twins = [_describe(TwinPrinter(program, users_names)) for program in programs]
    compiled = []
    for program, (_, _, operations) in zip(programs, twins, strict=True):
        nodes_innermost(program.body, program.result)
        printer = CythonPrinter(program, users_names)
        compiled.append((printer, printer.body(), operations))
    arities = {name: count for printer, _, _ in twins for name, count in printer.called.items()}
    functions = [(GENERATED[x], "abcd"[: arities[x]]) for x in sorted(arities) if x in GENERATED]
    needs_scipy = functions or SCIPY_FUNCTIONS.intersection(arities)
    shared = {"module": module, "needs_scipy": needs_scipy, "functions": functions, "kinds": KINDS}
    files = {f"_{module}.pyx": ("compiled.pyx.j2", compiled), f"{module}.py": ("twin.py.j2", twins)}
    if not users_names:
        files[f"{module}.pyi"] = "twin.pyi.j2", twins
    return {
        name: _templates.get_template(template).render(kernels=kernels, **shared)
        for name, (template, kernels) in files.items()
    }


def _describe(printer: TwinPrinter) -> tuple[TwinPrinter, list[str], int]:
    operations = sum(
        isinstance(statement, Value) and statement.operation not in BOOKKEEPING
        for _, statement in printer.layout.statements
    )
    return printer, printer.body(), operations
