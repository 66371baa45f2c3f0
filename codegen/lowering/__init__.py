"""From SymPy to a program of loops, stores and calls, which both back ends print."""

from .kernels import Program, lower

__all__ = ["Program", "lower"]
