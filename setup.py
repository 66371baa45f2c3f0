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
package.__path__ = [str(Path(__file__).parent.resolve())]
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

# For a build on Linux for Windows, setuptools would add Linux's suffix for the limited API.
limited = {
    "define_macros": [build.LIMITED_API],
    "py_limited_api": "SETUPTOOLS_EXT_SUFFIX" not in os.environ,
}
BY_HAND = {
    "warrantykit.codegen.runtime._launcher": "codegen/runtime/_launcher.pyx",
    "warrantykit.engine.simulator._engine": "src/warrantykit/engine/simulator/_engine.pyx",
}
families = runpy.run_path(str(generated / "__init__.py"))["FAMILIES"]
modules = [build.Module(name, source, **limited) for name, source in BY_HAND.items()]
for source in sorted(generated.glob("*.pyx")):
    # Derivatives are long, and run only once for each key. This halves their time to compile.
    effort = ["-O1"] if source.stem.endswith("derivatives") else []
    name = f"warrantykit.generated.{source.stem}"
    is_scalar = source.stem == "_special_functions"
    # The simulator calls the lifetimes' baseline, and AVX-512 is checked against it.
    is_basic = is_scalar or source.stem[1:] in ("drivers", "self_check", *families)
    for target in [build.BASELINE] if is_scalar else build.wanted_targets():
        is_spare = not (is_basic and target == build.BASELINE)
        path = source.as_posix()
        modules += [
            build.Module(name, path, target, is_spare, extra_compile_args=effort, **limited)
        ]

# Python would prefer a module that an earlier build made for one version of it.
for folder in ("build", "codegen", "generated", "src"):
    for path in Path(folder).glob(f"{'lib.*/' * (folder == 'build')}**/_*{EXTENSION_SUFFIXES[0]}"):
        path.unlink()

setup(
    cmdclass={"build_ext": build.BuildKernels},
    ext_modules=modules,
    options={"bdist_wheel": {"py_limited_api": "cp311"}},
)
