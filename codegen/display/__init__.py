"""Shows a kernel's declaration as equations for people to read, in plain text or LaTeX.

`Specialiser` cuts a built-in model down to the case that was run, and `lines_as_written` takes a
user's expressions as they stand. Both return `Line` objects, which `show` prints.
"""

from .notation import Line, Ref
from .printers import show
from .solutions import solution
from .specialise import Specialiser
from .written import lines_as_written

__all__ = ["Line", "Ref", "Specialiser", "lines_as_written", "show", "solution"]
