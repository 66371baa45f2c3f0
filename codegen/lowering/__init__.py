"""Lowers SymPy expressions to a program of loops, stores and calls, which `emit` then prints.

`program.py` defines that program, `builder.py` builds it, and `kernels.py` lowers a whole
declaration. `scope.py` looks up the rule for each kind of SymPy node, and most of the other modules
hold those rules.
"""

from .kernels import Argument, Program, lower

__all__ = ["Argument", "Program", "lower"]
