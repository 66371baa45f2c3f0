"""A kernel's declaration as equations for people, cut down to the case that was run."""

from .notation import Line, Ref
from .printers import show
from .solutions import solution
from .specialise import Specialiser
from .written import lines_as_written

__all__ = ["Line", "Ref", "Specialiser", "lines_as_written", "show", "solution"]
