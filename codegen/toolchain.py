"""Finds out what the C compiler can build, by trying it on the drivers' real source.

None of the flags changes the arithmetic of the whole process, or ties the binary to the machine
that built it.
"""

import os
import tempfile
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from setuptools.errors import CCompilerError, ExecError, PlatformError

DRIVERS = Path(__file__).parent / "drivers"
BASELINE = "baseline"
VECTOR_FLAGS = {
    "avx512": ["-DLANES=8", "-mavx512f", "-mavx512dq", "-mfma"],
    "avx2": ["-DLANES=4", "-mavx2", "-mfma"],
}
GNU_FLAGS = ["-O2", "-g0", "-fno-math-errno", "-fno-trapping-math", "-Wno-unused-variable"]
MSVC_FLAGS = ["/std:c11"]  # for `restrict`
# GCC does not align 32-byte values on Windows's stack, so all vector moves must be unaligned.
WINDOWS_VECTOR_FLAGS = ["-Wa,-muse-unaligned-vector-move"]
PROBE = """
#include "drivers.h"
int main(int count, char **_) { prepare_drivers(); return any(lanes_erfc(splat(count)) > 0.0); }
"""


@dataclass(frozen=True)
class Toolchain:
    """What a C compiler can build, and the flags and libraries that it needs to do so."""

    is_gnu: bool  # whether the compiler takes GCC's flags
    for_windows: bool = False
    vectors: tuple[str, ...] = ()  # the targets in VECTOR_FLAGS that the compiler can build
    libmvec: bool = False  # whether glibc's library of vector maths functions is used

    def flags(self, target: str) -> list[str]:
        """Returns the compiler's flags for the instruction set `target`."""
        flags = [*(GNU_FLAGS if self.is_gnu else MSVC_FLAGS), *VECTOR_FLAGS.get(target, [])]
        flags += [f"-DBUILT_{name.upper()}" for name in self.vectors]
        flags += ["-DHAVE_LIBMVEC"] if self.libmvec else []
        return flags + (WINDOWS_VECTOR_FLAGS if self.for_windows and target != BASELINE else [])

    def libraries(self, target: str) -> list[str]:
        """Returns the maths libraries to link for the instruction set `target`."""
        vector = ["mvec"] if self.libmvec and target != BASELINE else []
        return vector + (["m"] if self.is_gnu else [])


def probe(compiler: Any, wanted: Sequence[str]) -> Toolchain | None:
    """Returns the `Toolchain` of a setuptools compiler, or None if it cannot build the drivers.

    Only the instruction sets in `wanted` are tried, beyond the baseline. WARRANTYKIT_NO_LIBMVEC=1
    builds without libmvec.
    """

    def compiles(
        source: str, flags: Sequence[str] = (), libraries: list[str] | None = None
    ) -> bool:
        """Returns whether a C source compiles, and also links if `libraries` is not None."""
        with tempfile.TemporaryDirectory() as folder, _silenced():
            (path := Path(folder, "probe.c")).write_text(source)
            try:
                objects = compiler.compile(
                    [str(path)], folder, include_dirs=[str(DRIVERS)], extra_postargs=list(flags)
                )
                if libraries is not None:
                    compiler.link_executable(objects, "probe", folder, libraries=libraries)
            except (CCompilerError, ExecError, PlatformError, OSError):
                return False
        return True

    def builds(candidate: Toolchain, target: str) -> bool:
        return compiles(PROBE, candidate.flags(target), candidate.libraries(target))

    toolchain = Toolchain(is_gnu=compiler.compiler_type != "msvc")
    if not compiles(f"#include <Python.h>{PROBE}", toolchain.flags(BASELINE)):
        return None
    toolchain = replace(toolchain, for_windows=compiles("int is_windows = _WIN32;"))
    # GCC cannot yet describe AVX-512's registers to Windows.
    for target in VECTOR_FLAGS if toolchain.is_gnu else ():
        if target not in wanted or (toolchain.for_windows and target == "avx512"):
            continue
        plain = replace(toolchain, vectors=(*toolchain.vectors, target))
        may_use_libmvec = not (toolchain.vectors or os.environ.get("WARRANTYKIT_NO_LIBMVEC"))
        options = [replace(plain, libmvec=True), plain] if may_use_libmvec else [plain]
        toolchain = next((option for option in options if builds(option, target)), toolchain)
    return toolchain


@contextmanager
def _silenced() -> Iterator[None]:
    """Discards all that is written to standard output and standard error, also by subprocesses.

    A probe that fails has still answered its question, so the compiler's errors are not shown.
    """
    saved = {}
    with open(os.devnull, "wb") as nowhere:
        for stream in (1, 2):
            with suppress(OSError):  # a GUI program may have neither stream
                saved[stream] = os.dup(stream)
                os.dup2(nowhere.fileno(), stream)
    try:
        yield
    finally:
        for stream, copy in saved.items():
            os.dup2(copy, stream)
            os.close(copy)
