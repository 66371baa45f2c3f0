"""A kernel's declaration as equations for people, cut down to the case that was run."""

from .notation import Line, Ref
from .printers import show
from .solutions import solution
from .specialise import Specialiser

__all__ = ["Line", "Ref", "Specialiser", "show", "solution"]
