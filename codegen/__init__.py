"""SymPy in, kernel out. `generate.py` is the place to start reading.

Importing this package does not import SymPy, so that generated kernels can use `runtime`.
"""

from typing import TYPE_CHECKING, Any

from .errors import CannotCompile, ToleranceWarning

if TYPE_CHECKING:
    from .compiling import compile_kernel

__all__ = ["CannotCompile", "ToleranceWarning", "compile_kernel"]


def __getattr__(name: str) -> Any:
    if name == "compile_kernel":
        from .compiling import compile_kernel

        return compile_kernel
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
