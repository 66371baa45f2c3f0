"""Checks an identity that a user states about a model, for `verify`.

An identity is a `sympy.Eq` in the model's symbols. It is tested numerically at seeded points, and
SymPy then tries to prove it within a fixed amount of work.
"""

import inspect
import sys
from collections.abc import Callable, Iterator
from dataclasses import replace
from types import FrameType

import numpy as np
import sympy as sp

from warrantykit.codegen import CannotCompile
from warrantykit.codegen.compiling import declare_kernel, guarded_kernel
from warrantykit.common.arrays import Floats
from warrantykit.common.errors import InputError
from warrantykit.common.findings import Finding, compare_at_points

from .declaring import refuse_undeclared, symbols_of
from .model import Model
from .verifying import Points, by_mpmath, evaluated

PROVED = "proved"
MOST_CALLS = 6_000_000  # the most function calls that one proof may make: about 10 seconds
LONGEST_SUBJECT = 200  # the most characters of an identity that are shown


class _OutOfTime(BaseException):
    """Stops a proof that has used up its calls. It is no `Exception`, so SymPy lets it pass."""


def check_identity(model: Model, identity: object, points: Points) -> Finding:
    """Returns a `Finding` that an identity is proved, holds at the points, or fails at one of them.

    The points are tried first, so that a mistake in SymPy's algebra is never called a proof. An
    identity with symbols that are not parameters of the model can only be proved, and raises an
    `InputError` otherwise.
    """
    if identity is sp.true or identity is sp.false:
        verdict = PROVED if identity else "FAILS everywhere"
        subject = "An equation that SymPy decided as soon as it was written"
        return Finding(subject=subject, agrees=bool(identity), verdict=verdict)
    if not (isinstance(identity, sp.Eq) and not identity.lhs.is_Matrix):
        raise InputError(f"an identity is sp.Eq(left, right) of two scalars, not {identity!r:.60}")
    subject, symbols = _in_short(model, identity), model._program.symbolic.symbols
    needed = set().union(*(symbols_of(side, subject) for side in identity.args))
    finding = Finding(subject=subject, agrees=None, verdict="")
    if needed <= set(symbols):
        (left, left_errors), (right, right_errors) = (
            _values(x, symbols, points) for x in identity.args
        )
        errors = left_errors + right_errors
        finding = compare_at_points(subject, (left, right), errors, points, ("holds", "FAILS"))
    if finding.agrees is not False and _within_budget(
        lambda: _is_zero(identity.lhs - identity.rhs)
    ):
        return replace(finding, agrees=True, verdict=PROVED)
    refuse_undeclared(f"the identity {subject}", needed, symbols)
    return finding


def _in_short(model: Model, identity: sp.Eq) -> str:
    """Returns an identity as short text, with an output's name for a side that equals it."""
    program = model._program
    pairs = zip(program.symbolic.expressions, program.entries, strict=True)
    names = {expr: name for expr, name in reversed([*pairs]) if not expr.is_Atom}
    text = " = ".join(names.get(side) or str(side) for side in identity.args)
    return text if len(text) <= LONGEST_SUBJECT else f"{text[:LONGEST_SUBJECT]}..."


def _values(expr: sp.Expr, symbols: list[sp.Symbol], points: Points) -> tuple[Floats, Floats]:
    """Returns the values of an expression at the points, and their estimated errors.

    They come from a compiled kernel, or from mpmath if the expression cannot be compiled. Points
    that mpmath does not reach give NaN.
    """
    try:
        values, errors, _ = evaluated(guarded_kernel(declare_kernel(symbols, [expr])), points)
        return values[0], errors[0]
    except CannotCompile:
        unknown = np.full(max(map(len, points.values()), default=1), np.nan)
        rows = by_mpmath(expr, symbols, points, unknown)
        values, errors = (np.append(row, unknown[len(row) :]) for row in rows)
        return values, errors


def _is_zero(difference: sp.Expr) -> bool:
    """Returns whether SymPy can reduce an expression to 0, with each decimal taken as exact."""
    exact = difference.xreplace(
        {x: sp.Rational(repr(float(x))) for x in difference.atoms(sp.Float)}
    )
    return any(form == 0 for form in _simpler_forms(exact))


def _simpler_forms(expr: sp.Expr) -> Iterator[sp.Expr]:
    """Yields ever more laborious simplifications of an expression."""
    yield expr
    yield (expr := expr.doit())
    yield sp.expand(expr)
    yield (expr := sp.simplify(expr))
    yield sp.simplify(sp.expand_log(sp.expand_func(sp.piecewise_fold(expr)).rewrite(sp.exp)))


def _can_be_stopped(frame: FrameType) -> bool:
    """Returns whether `_OutOfTime` can safely be raised in a frame: a plain function of SymPy's.

    Python would ignore an exception in a finalizer, or in a generator that is being closed.
    """
    is_sympy = frame.f_globals.get("__name__", "").startswith("sympy.")
    return is_sympy and not frame.f_code.co_flags & inspect.CO_GENERATOR


def _within_budget(attempt: Callable[[], bool]) -> bool:
    """Returns the result of `attempt()`, or False if it raises an error or makes too many calls.

    SymPy's algorithms may never end. Counting calls with `sys.settrace` stops them without a clock,
    a thread or a signal.
    """
    calls_left, tracer = MOST_CALLS, sys.gettrace()

    def count(frame: FrameType, *_: object) -> None:
        nonlocal calls_left
        if (calls_left := calls_left - 1) < 0 and _can_be_stopped(frame):
            raise _OutOfTime

    sys.settrace(count)
    try:
        return attempt()
    except (_OutOfTime, Exception):
        return False
    finally:
        sys.settrace(tracer)
