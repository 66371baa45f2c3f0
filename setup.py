"""Runs the generator, then compiles."""

import sys
from importlib import import_module
from pathlib import Path
from types import ModuleType

from setuptools import Extension, setup

# Before it is installed, the checkout's folders are imported as parts of a bare package.
package = sys.modules["warrantykit"] = ModuleType("warrantykit")
package.__path__ = [str(Path(__file__).parent.resolve())]
build = import_module("warrantykit.codegen.build")
generated = Path("generated")

# pip runs this file twice for the metadata alone, before it builds.
if {"egg_info", "dist_info"}.isdisjoint(sys.argv) or not generated.exists():
    catalogue = import_module("warrantykit.models_symbolic.catalogue")
    generate = import_module("warrantykit.codegen.generate")
    generate.generate_package(catalogue.modules(), catalogue.constants(), generated)

setup(
    cmdclass={"build_ext": build.BuildKernels},
    ext_modules=[
        Extension("warrantykit.codegen.runtime._launcher", ["codegen/runtime/_launcher.pyx"]),
        Extension(
            "warrantykit.engine.simulator._engine", ["src/warrantykit/engine/simulator/_engine.pyx"]
        ),
        *(
            build.KernelModule(f"warrantykit.generated.{source.stem}", [source.as_posix()])
            for source in sorted(generated.glob("*.pyx"))
        ),
    ],
)
