"""Print lowered programs as Cython or LLVM IR, and as a NumPy twin."""

from .modules import emit, emit_libraries

__all__ = ["emit", "emit_libraries"]
