"""Runs the generator, then compiles."""

import os
import runpy
import sys
from importlib import import_module
from importlib.machinery import EXTENSION_SUFFIXES
from pathlib import Path
from types import ModuleType

from setuptools import setup

# Before it is installed, the checkout's folders are imported as parts of a bare package.
package = sys.modules["warrantykit"] = ModuleType("warrantykit")
package.__path__ = [str(Path(__file__).parent.resolve() / x) for x in (".", "src/warrantykit")]
build = import_module("warrantykit.codegen.build")
generated = Path("generated")

# pip runs this file twice for the metadata alone, before it builds.
is_due = {"egg_info", "dist_info"}.isdisjoint(sys.argv) and not os.environ.get(
    "WARRANTYKIT_KEEP_GENERATED"
)
if is_due or not generated.exists():
    catalogue = import_module("warrantykit.models_symbolic.catalogue")
    generate = import_module("warrantykit.codegen.generate")
    generate.generate_package(catalogue.modules(), catalogue.constants(), generated)

# A user's own package is built by the same call, with its models in place of None.
setup_arguments = import_module("warrantykit.user_models.generating").setup_arguments
arguments = setup_arguments(None, generated, package="warrantykit.generated")

constants = runpy.run_path(str(generated / "__init__.py"))
# The runs for the metadata see generated/ before it is brought up to date.
tables = (constants.get(kind, ()) for kind in ("FAMILIES", "PROCESSES"))
families = [name.replace("-", "_") for table in tables for name in table]
for module in list(modules := arguments["ext_modules"]):
    stem = module.stem.rpartition("._")[2]
    if stem == "special_functions" and module.target != build.BASELINE:  # they work lane by lane
        modules.remove(module)
    # The simulator calls the lifetimes' baseline, and AVX-512 is checked against it.
    is_basic = stem in ("special_functions", "drivers", "self_check", *families)
    module.is_spare = not (is_basic and module.target == build.BASELINE)
    # Derivatives are long, and run only once for each key. This halves their time to compile.
    module.extra_compile_args = ["-O1"] if stem.endswith("derivatives") else []
modules += [
    build.CythonExtension("warrantykit.codegen.runtime._launcher", "codegen/runtime/_launcher.pyx"),
    build.CythonExtension(
        "warrantykit.engine.simulator._engine", "src/warrantykit/engine/simulator/_engine.pyx"
    ),
]

# Python would prefer a module that an earlier build made for one version of it.
for folder in ("build", "codegen", "generated", "src"):
    for path in Path(folder).glob(f"{'lib.*/' * (folder == 'build')}**/_*{EXTENSION_SUFFIXES[0]}"):
        path.unlink()

setup(**arguments)
