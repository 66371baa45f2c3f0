"""From SymPy to a program of loops, stores and calls, which both back ends print."""

from .kernels import Argument, Program, lower

__all__ = ["Argument", "Program", "lower"]
