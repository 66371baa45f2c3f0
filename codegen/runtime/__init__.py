"""Provides what generated kernels need at run time. Nothing here imports SymPy or Cython.

These modules share some terms:

- A parameter set, or just a set, is one value for each of a kernel's real arguments. One call
  evaluates many sets.
- A target is an instruction set that kernels were compiled for. The target "numpy" runs the twin,
  which is the kernel's program in NumPy.
- A driver is a numerical routine that a kernel calls for an integral, a transform or an equation.
- A curve is a function of one variable, such as a lifetime's hazard, that a kernel calls through a
  pointer. A plug-in is a curve together with its parameters.
"""

from .executors import Remote, Workers
from .kernel import DEFAULT_TOLERANCE, BoundKernel, Evaluation, Kernel
from .signature import Arguments, Curve, Numbers, Plugin
from .status import Status
from .targets import default_target

__all__ = [
    "DEFAULT_TOLERANCE",
    "Arguments",
    "BoundKernel",
    "Curve",
    "Evaluation",
    "Kernel",
    "Numbers",
    "Plugin",
    "Remote",
    "Status",
    "Workers",
    "default_target",
]
