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
modules = import_module("warrantykit.models_symbolic.catalogue").modules()
import_module("warrantykit.codegen.generate").generate_package(modules, Path("generated"))

setup(
    cmdclass={"build_ext": build.BuildKernels},
    ext_modules=[
        Extension("warrantykit.codegen.runtime._launcher", ["codegen/runtime/_launcher.pyx"]),
        Extension("warrantykit.simulator._engine", ["warrantykit/simulator/_engine.pyx"]),
        *(
            build.KernelModule(f"warrantykit.generated._{name}", [f"generated/_{name}.pyx"])
            for name in modules
        ),
    ],
)
