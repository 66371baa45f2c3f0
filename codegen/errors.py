"""Defines the exception and the warning that the generator raises."""

import traceback
from collections.abc import Iterator
from contextlib import contextmanager


class CannotCompile(ValueError):
    """Raised when an expression holds something that the generator cannot turn into a kernel.

    The message names the cause. This is a subclass of `ValueError`.
    """


class ToleranceWarning(RuntimeWarning):
    """Warns that a compiled kernel's value is not finite, or missed the relative tolerance of 1e-8.

    The message names the first such point, and says how many there are.
    `CompiledKernel.with_errors` gives the estimated error at every point. This is a subclass of
    `RuntimeWarning`.
    """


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
