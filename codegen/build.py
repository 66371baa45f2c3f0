"""Compile generated Cython, once for each instruction set.

No flag changes the arithmetic of the whole process, or ties the binary to the building machine.
"""

import os
import platform
import sys
import tempfile
from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from Cython.Build import cythonize
from setuptools import Extension
from setuptools.command.build_ext import build_ext
from setuptools.errors import CCompilerError, ExecError, PlatformError

DRIVERS = Path(__file__).parent / "drivers"
VECTOR_FLAGS = {
    "avx512": ["-DLANES=8", "-mavx512f", "-mavx512dq", "-mfma"],
    "avx2": ["-DLANES=4", "-mavx2", "-mfma"],
}
UNIX_FLAGS = ["-O2", "-g0", "-fno-math-errno", "-fno-trapping-math", "-Wno-unused-variable"]
LIBMVEC_PROBE = """
#include "library.h"
int main(int count, char **_) { return any(lanes_erfc(splat(count)) > 0.0); }
"""


@dataclass(frozen=True)
class Toolchain:
    """What the C compiler at hand can build."""

    unix: bool
    vectors: bool
    libmvec: bool
    widest: bool = True  # whether AVX-512 is wanted

    @property
    def targets(self) -> list[str]:
        wanted = [x for x in VECTOR_FLAGS if self.vectors and (self.widest or x != "avx512")]
        return [*wanted, "baseline"]

    def flags(self, target: str) -> list[str]:
        macros = (["-DHAVE_VECTOR_TARGETS"] if self.vectors else []) + (
            ["-DHAVE_LIBMVEC"] if self.libmvec else []
        )
        macros += [] if self.widest else ["-DWITHOUT_AVX512"]
        return (UNIX_FLAGS if self.unix else []) + macros + VECTOR_FLAGS.get(target, [])

    def libraries(self, target: str) -> list[str]:
        return (["mvec"] if self.libmvec and target in VECTOR_FLAGS else []) + (
            ["m"] if self.unix else []
        )


def probe(compiler: Any) -> Toolchain | None:
    """None if there is no working compiler. WARRANTYKIT_NO_LIBMVEC=1 builds without libmvec."""

    def builds(source: str, flags: Sequence[str] = (), libraries: Sequence[str] = ()) -> bool:
        with tempfile.TemporaryDirectory() as folder:
            (path := Path(folder, "probe.c")).write_text(source)
            try:
                objects = compiler.compile(
                    [str(path)], folder, include_dirs=[str(DRIVERS)], extra_postargs=list(flags)
                )
                compiler.link_executable(objects, "probe", folder, libraries=list(libraries))
            except (CCompilerError, ExecError, PlatformError, OSError):
                return False
        return True

    if not builds("#include <Python.h>\nint main(void) { return 0; }"):
        return None
    unix = compiler.compiler_type == "unix"
    vectors = unix and platform.machine() == "x86_64"
    flags, wanted = VECTOR_FLAGS["avx512"], not os.environ.get("WARRANTYKIT_NO_LIBMVEC")
    if vectors and wanted and builds(LIBMVEC_PROBE, [*flags, "-DHAVE_LIBMVEC"], ["mvec", "m"]):
        return Toolchain(unix, vectors=True, libmvec=True, widest=_wants_avx512())
    return Toolchain(unix, vectors and builds(LIBMVEC_PROBE, flags, ["m"]), libmvec=False)


def _wants_avx512() -> bool:
    """WARRANTYKIT_FOR_THIS_MACHINE=1 saves a quarter of the build, where it could not run."""
    processor = Path("/proc/cpuinfo")
    is_local = os.environ.get("WARRANTYKIT_FOR_THIS_MACHINE") and processor.exists()
    return not is_local or "avx512dq" in processor.read_text()


def _effort(extension: Extension, toolchain: Toolchain) -> list[str]:
    """Derivatives are long, and run only once for each key. This halves their time to compile."""
    return ["-O1"] if toolchain.unix and extension.name.endswith("derivatives") else []


class KernelModule(Extension):
    """A generated .pyx file. It becomes the modules NAME_avx512, NAME_avx2 and NAME_baseline."""


class BuildKernels(build_ext):
    """setuptools' build_ext, for kernel modules. Without a compiler it builds nothing."""

    only_targets: Sequence[str] | None = None

    def build_extensions(self) -> None:
        toolchain = probe(self.compiler)
        if toolchain is None:
            if self.only_targets is None:
                self.warn("no working C compiler: warrantykit will run on its slower NumPy twins")
            self.extensions[:] = []
            return
        self.parallel = os.cpu_count()
        # The longest first, so that no core waits for it at the end.
        self.extensions.sort(key=lambda extension: -Path(extension.sources[0]).stat().st_size)
        translated = cythonize(
            [Extension(extension.name, extension.sources) for extension in self.extensions],
            build_dir=self.build_temp,
            include_path=[str(DRIVERS)],
            quiet=True,
            nthreads=self.parallel if len(self.extensions) > 1 and sys.platform == "linux" else 0,
        )
        c_files = {extension.name: Path(extension.sources[0]) for extension in translated}
        self.extensions[:] = [
            self._for_target(extension, c_files[extension.name], toolchain, target)
            for extension in self.extensions
            for target in toolchain.targets
            if (isinstance(extension, KernelModule) or target == "baseline")
            and target in (self.only_targets or toolchain.targets)
        ]
        super().build_extensions()

    def _for_target(
        self, extension: Extension, c_file: Path, toolchain: Toolchain, target: str
    ) -> Extension:
        name, source = extension.name, c_file
        if isinstance(extension, KernelModule):
            name, stem = f"{name}_{target}", c_file.stem
            source = c_file.with_stem(f"{stem}_{target}")
            text = f"/* {toolchain} */\n#define PyInit_{stem} PyInit_{source.stem}\n"
            text += f'#include "{c_file.name}"\n'
            if not source.exists() or source.read_text() != text:
                source.write_text(text)
        quiet = ["-w"] if self.only_targets else []  # a user can do nothing about a warning
        built = Extension(
            name,
            [str(source)],
            include_dirs=[str(DRIVERS)],
            libraries=toolchain.libraries(target),
            extra_compile_args=toolchain.flags(target) + _effort(extension, toolchain) + quiet,
            depends=[str(c_file), *map(str, DRIVERS.glob("*.h"))],
        )
        # setuptools sets these on the extensions that it knew of at the start.
        built.__dict__.update(_full_name=name, _needs_stub=False, _links_to_dynamic=False)
        built.__dict__["_file_name"] = self.get_ext_filename(name)
        return built


def build_in_folder(folder: Path, module: str, targets: Sequence[str]) -> None:
    """Compiles one generated module beside its source, to import with `folder` on the path."""
    from setuptools import Distribution

    extension = KernelModule(f"_{module}", [str(folder / f"_{module}.pyx")])
    command = BuildKernels(Distribution({"ext_modules": [extension]}))
    command.only_targets = targets
    command.build_lib, command.build_temp = str(folder), str(folder / "build")
    command.ensure_finalized()
    command.run()
