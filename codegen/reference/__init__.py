"""Evaluates a user's expression as it was written, slowly, to check the generator's kernels.

This package shares no numerical method with the generator. mpmath does the arithmetic, the
integrals, the sums and the transforms. SciPy and NumPy solve the equations, except that mpmath
solves small Kolmogorov systems with constant rates.
"""

from .evaluating import Reference

__all__ = ["Reference"]
