"""Print lowered programs as LLVM IR, which is compiled at run time with no C compiler.

The text serves every instruction set: `jit.py` puts the number of lanes for the word LANES, and
twice that for the word TWICE.
"""

from .kernels import print_module

__all__ = ["print_module"]
