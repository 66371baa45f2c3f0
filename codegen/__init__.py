"""SymPy in, kernel out. `generate.py` is the place to start reading.

Importing this package does not import SymPy, so that generated kernels can use `runtime`.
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
    if name not in _NEED_SYMPY:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    return getattr(import_module(_NEED_SYMPY[name], __name__), name)


def __dir__() -> list[str]:
    return list(__all__)
