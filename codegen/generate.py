"""The generator: declarations in, source files out.

`generate_module` makes three calls:

1. `accept` takes the outputs, refuses what is too large, and gives the kernel's arguments.
2. `lower` takes the SymPy expressions and gives a program, in which common subexpressions are
   shared scope by scope, and what a loop does not change is hoisted.
3. `emit` takes the programs and gives a NumPy twin, with a Cython module or with LLVM IR.

The other stages run inside `lower`, since only it opens tables and equations. `prepare`, in
lowering/scope.py, runs `stabilise` and then `gather` on the outputs and on what is opened.
`error_bound` is called by lowering/kernels.py for the outputs, and by the rules for equations.
For a user's expression, those also call `widen`, `find_landmarks` and `anchored`.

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
    """Returns the source files of one module, by name.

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
    """Makes `folder` hold the modules' sources and no others. Unchanged files keep their dates.

    The package gets the `constants`, so that they can be read without SymPy.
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
