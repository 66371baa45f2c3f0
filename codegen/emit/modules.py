"""Fill the templates of a module's files."""

from collections.abc import Sequence
from pathlib import Path

import jinja2

from ..lowering import Program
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
# Names appear only as escaped string literals, whatever characters they hold.
_templates.filters["literal"] = lambda shapes: (
    "{\n" + "".join(f"        {name!a}: {shape!a},\n" for name, shape in shapes.items()) + "    }"
)


def emit(module: str, programs: Sequence[Program]) -> dict[str, str]:
    """The Cython source, the twin and its type stub, by file name."""
    compiled = [_describe(CythonPrinter(program)) for program in programs]
    twins = [_describe(TwinPrinter(program)) for program in programs]
    called = set().union(*(printer.called for printer, _, _ in twins))
    shared = {"module": module, "needs_scipy": called & SCIPY_FUNCTIONS}
    return {
        name: _templates.get_template(template).render(kernels=kernels, **shared)
        for name, template, kernels in (
            (f"_{module}.pyx", "compiled.pyx.j2", compiled),
            (f"{module}.py", "twin.py.j2", twins),
            (f"{module}.pyi", "twin.pyi.j2", twins),
        )
    }


def _describe(printer: TwinPrinter) -> tuple[TwinPrinter, list[str], int]:
    operations = sum(
        isinstance(statement, Value)
        and statement in printer.layout.users
        and statement.operation not in BOOKKEEPING
        for _, statement in printer.layout.statements
    )
    return printer, printer.body(), operations
