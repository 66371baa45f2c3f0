"""Generates the source files of kernels from their declarations.

A declaration (`declare/kernels.py`) names some SymPy outputs and their arguments. The kernel made
from it evaluates the outputs for many parameter sets, where a parameter set is one value for each
argument. For integrals, transforms and equations it calls drivers, the numerical routines in
`drivers/`. Each kernel also has a twin, which is the same program in NumPy.

`generate_module` makes three calls:

1. `accept` checks the outputs, refuses those that are too large, and returns the arguments.
2. `lower` turns the SymPy expressions into a program. It shares common subexpressions within
   each scope, and hoists out of a loop whatever the loop does not change.
3. `emit` prints the programs as a NumPy twin, and as either a Cython module or LLVM IR.

The other stages run inside `lower`, since only `lower` looks inside tables and equations.
`prepare`, in lowering/scope.py, runs `stabilise` and then `gather` on the outputs and on the
expressions inside tables and equations. `error_bound` is called by lowering/kernels.py for the
outputs, and by the lowering rules for equations. For a user's expression, those callers also use
`widen`, `find_landmarks` and `anchored`.

At build time, `build.py` then compiles the Cython, once for each instruction set. At run time,
`jit.py` compiles the IR of a user's model.
"""

from collections.abc import Mapping, Sequence
from pathlib import Path
from pprint import pformat

from .declare import CurveSpec, Declaration
from .emit import emit, emit_libraries
from .lowering import lower
from .stages.accept import accept

PACKAGE_DOC = '"""Generated from models_symbolic/ by codegen/. Do not edit."""\n'


def generate_module(
    module: str,
    declarations: Sequence[Declaration],
    users_names: bool = False,
    for_llvm: bool = False,
) -> dict[str, str]:
    """Returns the text of each source file of one module of kernels, by the file's name.

    With `users_names`, the names of the symbols may be any text. With `for_llvm`, the code to
    compile is LLVM IR instead of Cython.
    """
    programs = []
    for declaration in declarations:
        if isinstance(declaration, CurveSpec):
            variables = [declaration.variable, *declaration.arguments]
            arguments = accept(declaration.outputs.values(), variables)[1:]
        else:
            arguments = accept(declaration.outputs.values(), declaration.arguments)
        programs.append(lower(declaration, arguments))
    return emit(module, programs, users_names, for_llvm)


def generate_package(
    modules: Mapping[str, Sequence[Declaration]], constants: Mapping[str, object], folder: Path
) -> None:
    """Writes the sources of all the modules into `folder`, and removes any other sources there.

    Unchanged files keep their modification times. The `constants` are written into the package's
    `__init__.py`, so that they can be read without SymPy.
    """
    lines = (f"\n{name} = {pformat(x, sort_dicts=False)}\n" for name, x in constants.items())
    files = {"__init__.py": PACKAGE_DOC + "".join(lines)} | emit_libraries()
    for module, declarations in modules.items():
        files |= generate_module(module, declarations)
    folder.mkdir(exist_ok=True)
    for path in folder.glob("*.py*"):
        if path.name not in files and path.suffix in (".py", ".pyi", ".pyx"):
            path.unlink()
    for name, text in files.items():
        if not (folder / name).exists() or (folder / name).read_text(encoding="utf-8") != text:
            (folder / name).write_text(text, encoding="utf-8", newline="\n")
