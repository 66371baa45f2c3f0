"""What generated modules need at run time. Nothing here imports SymPy or Cython."""

from .executors import Remote, Workers
from .kernel import DEFAULT_TOLERANCE, Curve, Evaluation, Kernel
from .status import Status
from .targets import default_target

__all__ = [
    "DEFAULT_TOLERANCE",
    "Curve",
    "Evaluation",
    "Kernel",
    "Remote",
    "Status",
    "Workers",
    "default_target",
]
