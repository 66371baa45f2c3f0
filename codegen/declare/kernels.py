"""Declares what to generate: a function's name, its outputs, and the arguments that they take."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import sympy as sp

from ..runtime.guarded import Guard


@dataclass(frozen=True)
class KernelSpec:
    """The declaration of a kernel, a function that evaluates its outputs for many parameter sets.

    Attributes
    ----------
    name, doc
        The name and docstring of the generated function.
    outputs
        An expression or a `Table` for each output, by name.
    arguments
        The arguments, in order. The default is the outputs' free symbols, sorted by name.
    bounds_rounding
        Whether the error bounds include rounding. If not, they hold only the errors that drivers
        report, which is much cheaper for a short formula.
    special_cases
        Common values of some arguments, under which much of the work falls away. Each case gets
        separate code, and the first case that holds is run.
    guard
        How the kernel protects itself against overflow and underflow in a user's expression.
    is_quick
        Whether a guarded kernel takes its quick form. An integral or a system then skips the search
        for peaks where it can (see stages/prove_smooth.py), and a watched formula takes each power
        as an exponential. The outputs are NaN for the sets that need the careful form.
    """

    name: str
    doc: str
    outputs: dict[str, sp.Expr]
    arguments: Sequence[sp.Symbol] | None = None
    bounds_rounding: bool = True
    special_cases: Sequence[Mapping[sp.Symbol, sp.Expr]] = ()
    guard: Guard = Guard.NONE
    is_quick: bool = False


@dataclass(frozen=True)
class CurveSpec:
    """The declaration of a curve: a function of `variable` that kernels call through `Plugins`.

    With `takes_logarithm`, the caller passes log(variable) too, which several curves can share. For
    a user's curve, `watch_for` is an expression whose peaks and steps the drivers must not step
    over.
    """

    name: str
    doc: str
    outputs: dict[str, sp.Expr]
    arguments: Sequence[sp.Symbol]
    variable: sp.Symbol
    takes_logarithm: bool = False
    watch_for: sp.Expr = sp.S.Zero


Declaration = KernelSpec | CurveSpec
