"""A kernel's declaration as equations for people, cut down to the case that was run."""

from .naming import name_repeats
from .notation import Line, Ref
from .printers import show
from .specialise import Specialiser

__all__ = ["Line", "Ref", "Specialiser", "name_repeats", "show"]
