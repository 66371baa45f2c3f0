"""Compiles the generated Cython, once for each target.

A target is an instruction set: AVX-512, AVX2 or the baseline. Without a working C compiler the
build still succeeds, and the kernels run on their NumPy twins. Environment variables change the
build:

- WARRANTYKIT_RELEASE=1 makes the build fail if there is no working compiler.
- WARRANTYKIT_TARGETS=usable leaves out the targets that this processor cannot run.
- WARRANTYKIT_TARGETS=widest also leaves out the spare modules of the narrower targets.
"""

import os
import shutil
import sys
import tempfile
from collections.abc import Sequence
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Distribution, Extension
from setuptools.command.build_ext import build_ext
from setuptools.errors import PlatformError

from .toolchain import BASELINE, DRIVERS, VECTOR_FLAGS, Toolchain, probe

TARGETS = (*VECTOR_FLAGS, BASELINE)
CHOICE = "WARRANTYKIT_TARGETS"
PROCESSOR_FLAGS = {"avx512": "avx512dq", "avx2": "avx2"}
LIMITED_API = "Py_LIMITED_API", "0x030B0000"  # one binary serves Python 3.11 and all later ones


class CythonExtension(Extension):
    """An extension module that is built from one .pyx file.

    With a `target`, the module is built for that instruction set and is named NAME_TARGET. `stem`
    is the name without the target. `is_spare` marks a module that is needed only if a user chooses
    a narrower target than the processor's best.
    """

    def __init__(self, name: str, source: str, target: str | None = None) -> None:
        super().__init__(
            f"{name}_{target}" if target else name,
            [source],
            define_macros=[LIMITED_API],
            # When cross-compiling on Linux for Windows, setuptools would wrongly give the file
            # Linux's suffix for the limited API.
            py_limited_api="SETUPTOOLS_EXT_SUFFIX" not in os.environ,
        )
        self.stem, self.target, self.is_spare = name, target or BASELINE, False


def wanted_targets() -> list[str]:
    """Returns the instruction sets to build, from the widest."""
    processor = Path("/proc/cpuinfo")
    if not (os.environ.get(CHOICE) and processor.exists()):
        return list(TARGETS)
    flags = processor.read_text()
    return [x for x in TARGETS if x == BASELINE or PROCESSOR_FLAGS[x] in flags]


class BuildKernels(build_ext):
    """A setuptools `build_ext` command that skips any target that the compiler cannot build."""

    extensions: list[CythonExtension]

    def build_extensions(self) -> None:
        """Probes the compiler, translates the Cython to C, and compiles the modules in parallel."""
        toolchain = probe(self.compiler, [module.target for module in self.extensions])
        if toolchain is None:
            self.extensions[:] = []
            self.without_compiler()
            return
        self.parallel = os.cpu_count()
        targets = *toolchain.vectors, BASELINE
        built = [x for x in self.extensions if x.target in targets]
        if os.environ.get(CHOICE) == "widest":
            built = [x for x in built if x.target == targets[0] or not x.is_spare]
        # The largest module starts first, so that the other cores do not wait for it at the end.
        self.extensions[:] = sorted(built, key=lambda x: -Path(x.sources[0]).stat().st_size)
        c_files = self.translated({module.stem: module.sources for module in self.extensions})
        for module in self.extensions:
            _prepare(module, c_files[module.stem], toolchain)
        super().build_extensions()

    def without_compiler(self) -> None:
        """Warns that no C compiler works, or raises a `PlatformError` when building a release."""
        if os.environ.get("WARRANTYKIT_RELEASE"):
            raise PlatformError(
                "a release needs its kernels, but no C compiler can build them; install a C "
                "compiler and Python's headers, or unset WARRANTYKIT_RELEASE"
            )
        self.warn("no working C compiler: the kernels will run on their slower NumPy twins")

    def translated(self, sources: dict[str, list[str]]) -> dict[str, Path]:
        """Translates the .pyx files in `sources` to C, and returns each module's C file by name."""
        is_relative = not any(os.path.isabs(files[0]) for files in sources.values())
        extensions = cythonize(
            [Extension(name, files) for name, files in sources.items()],
            build_dir=self.build_temp if is_relative else None,
            include_path=[str(DRIVERS)],
            quiet=True,
            nthreads=self.parallel if len(sources) > 1 and sys.platform == "linux" else 0,
        )
        return {extension.name: Path(extension.sources[0]) for extension in extensions}


def _prepare(module: CythonExtension, c_file: Path, toolchain: Toolchain) -> None:
    """Sets the source file, compiler flags and libraries of an extension module for its target.

    All targets share one translated C file. Each compiles a small wrapper, which includes that file
    and renames its entry point. The wrapper quotes the toolchain, so that a change of toolchain
    rebuilds the module.
    """
    source = c_file.with_stem(f"{c_file.stem}_{module.target}")
    entry = module.name.rpartition(".")[2]
    text = f"/* {toolchain} {module.define_macros} */\n"
    text += f'#define PyInit_{c_file.stem} PyInit_{entry}\n#include "{c_file.name}"\n'
    if not source.exists() or source.read_text() != text:
        source.write_text(text)
    module.sources, module.include_dirs = [str(source)], [str(DRIVERS)]
    module.depends = [str(c_file), *map(str, DRIVERS.glob("*.h"))]
    module.libraries = toolchain.libraries(module.target)
    extra = module.extra_compile_args if toolchain.is_gnu else []
    module.extra_compile_args = [*toolchain.flags(module.target), *extra]


def build_in_folder(
    folder: Path, modules: str | Sequence[str], targets: Sequence[str]
) -> list[str]:
    """Compiles generated modules beside their sources, and returns the targets that were built."""
    names = [modules] if isinstance(modules, str) else modules
    # The sources are copied to a short path, because an object file's path repeats the path of its
    # source, and Windows allows only 260 characters.
    with tempfile.TemporaryDirectory(prefix="wk", ignore_cleanup_errors=True) as scratch:
        sources = {f"_{name}": shutil.copy(folder / f"_{name}.pyx", scratch) for name in names}
        extensions = [
            CythonExtension(name, x, target) for name, x in sources.items() for target in targets
        ]
        command = BuildKernels(Distribution({"ext_modules": extensions}))
        command.build_lib, command.build_temp, command.force = str(folder), scratch, True
        command.ensure_finalized()
        command.run()
    return [x for x in targets if any(module.target == x for module in command.extensions)]
