"""Prints lowered programs as LLVM IR, which is compiled at run time with no C compiler.

A *lane* is one number of a SIMD vector, and usually belongs to one parameter set. The same text
serves every instruction set: `jit.py` replaces the word LANES by the number of lanes, and the word
TWICE by twice that number.
"""

from .kernels import print_module

__all__ = ["print_module"]
