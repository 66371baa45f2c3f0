"""Find what the C compiler at hand can build, by trying it on the real drivers.

No flag changes the arithmetic of the whole process, or ties the binary to the building machine.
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
# GCC does not align 32-byte values on Windows's stack, so no move may count on that.
WINDOWS_VECTOR_FLAGS = ["-Wa,-muse-unaligned-vector-move"]
PROBE = """
#include "drivers.h"
int main(int count, char **_) { prepare_drivers(); return any(lanes_erfc(splat(count)) > 0.0); }
"""


@dataclass(frozen=True)
class Toolchain:
    is_gnu: bool  # it takes GCC's flags
    for_windows: bool = False
    vectors: tuple[str, ...] = ()  # those of VECTOR_FLAGS that it builds
    libmvec: bool = False

    def flags(self, target: str) -> list[str]:
        flags = [*(GNU_FLAGS if self.is_gnu else MSVC_FLAGS), *VECTOR_FLAGS.get(target, [])]
        flags += [f"-DBUILT_{name.upper()}" for name in self.vectors]
        flags += ["-DHAVE_LIBMVEC"] if self.libmvec else []
        return flags + (WINDOWS_VECTOR_FLAGS if self.for_windows and target != BASELINE else [])

    def libraries(self, target: str) -> list[str]:
        vector = ["mvec"] if self.libmvec and target != BASELINE else []
        return vector + (["m"] if self.is_gnu else [])


def probe(compiler: Any, wanted: Sequence[str]) -> Toolchain | None:
    """None if it cannot build the drivers. WARRANTYKIT_NO_LIBMVEC=1 builds without libmvec."""

    def compiles(
        source: str, flags: Sequence[str] = (), libraries: list[str] | None = None
    ) -> bool:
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

    def builds(toolchain: Toolchain, target: str) -> bool:
        return compiles(PROBE, toolchain.flags(target), toolchain.libraries(target))

    found = Toolchain(is_gnu=compiler.compiler_type != "msvc")
    if not compiles(f"#include <Python.h>{PROBE}", found.flags(BASELINE)):
        return None
    found = replace(found, for_windows=compiles("int is_windows = _WIN32;"))
    # GCC cannot yet describe AVX-512's registers to Windows.
    for target in VECTOR_FLAGS if found.is_gnu else ():
        if target not in wanted or (found.for_windows and target == "avx512"):
            continue
        plain = replace(found, vectors=(*found.vectors, target))
        may_use_libmvec = not (found.vectors or os.environ.get("WARRANTYKIT_NO_LIBMVEC"))
        options = [replace(plain, libmvec=True), plain] if may_use_libmvec else [plain]
        found = next((option for option in options if builds(option, target)), found)
    return found


@contextmanager
def _silenced() -> Iterator[None]:
    """A probe that fails is an answer, so the compiler's complaints are not shown."""
    saved = {}
    with open(os.devnull, "wb") as nowhere:
        for stream in (1, 2):
            with suppress(OSError):  # a program with a window may have neither
                saved[stream] = os.dup(stream)
                os.dup2(nowhere.fileno(), stream)
    try:
        yield
    finally:
        for stream, copy in saved.items():
            os.dup2(copy, stream)
            os.close(copy)
