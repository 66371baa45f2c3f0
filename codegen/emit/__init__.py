"""Print lowered programs as a Cython module and its NumPy twin."""

from .modules import emit

__all__ = ["emit"]
