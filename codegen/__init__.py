"""Turns SymPy expressions into compiled kernels.

A kernel is a numerical function that evaluates some expressions for many sets of parameter values
at once, and estimates the error of each result. Its twin is the same program in NumPy.
`compile_kernel` makes a kernel from a user's expression. To learn how the generator works, start
with `generate.py`.

Importing this package does not import SymPy, so generated kernels can use `runtime` without SymPy.
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from .errors import CannotCompile, ToleranceWarning

if TYPE_CHECKING:
    from .compiling import CompiledKernel, compile_kernel
    from .declare.explicit import KolmogorovSolution, kolmogorov, renewal

__all__ = [
    "CannotCompile",
    "CompiledKernel",
    "KolmogorovSolution",
    "ToleranceWarning",
    "compile_kernel",
    "kolmogorov",
    "renewal",
]
_NEED_SYMPY = {
    "CompiledKernel": ".compiling",
    "KolmogorovSolution": ".declare.explicit",
    "compile_kernel": ".compiling",
    "kolmogorov": ".declare.explicit",
    "renewal": ".declare.explicit",
}


def __getattr__(name: str) -> Any:
    """Returns a public name that needs SymPy, and imports its module on first use."""
    if name not in _NEED_SYMPY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_NEED_SYMPY[name], __name__), name)


def __dir__() -> list[str]:
    return list(__all__)
