"""Prints lowered programs as source code: Cython or LLVM IR, and a NumPy twin.

The *twin* is the same program in NumPy. It is a cross-check on the compiled code, and the fallback
for an install that had no compiler. Start reading at `modules.emit`.
"""

from .modules import emit, emit_libraries

__all__ = ["emit", "emit_libraries"]
