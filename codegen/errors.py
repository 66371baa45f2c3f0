"""The generator's error and its warning."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager


class CannotCompile(ValueError):
    """The expression holds something that the generator does not turn into a kernel."""


class ToleranceWarning(RuntimeWarning):
    """Some of a compiled kernel's values are not finite, or did not meet the tolerance."""


@contextmanager
def refusing_sympy_errors() -> Iterator[None]:
    """Turns an exception that SymPy raises on a user's expression into `CannotCompile`."""
    try:
        yield
    except (CannotCompile, Warning):
        raise
    except Exception as error:
        *_, (frame, _) = traceback.walk_tb(error.__traceback__)
        is_sympys = frame.f_globals.get("__name__", "").startswith(("sympy", "mpmath"))
        if not (is_sympys or isinstance(error, RecursionError)):
            raise
        reason = f"{type(error).__name__}: {str(error).strip():.200}".removesuffix(": ")
        raise CannotCompile(
            f"SymPy could not work with this expression ({reason}); "
            "compile its parts one by one to find the cause, and write that part another way"
        ) from error
