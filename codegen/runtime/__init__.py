"""What generated modules need at run time. Nothing here imports SymPy or Cython."""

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
