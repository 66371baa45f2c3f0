"""What to generate: a name, the outputs, and the arguments that they depend on."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

import sympy as sp

from ..runtime.guarded import Guard


@dataclass(frozen=True)
class KernelSpec:
    """A function of many parameter sets. Each output is an expression or a `Table`.

    The arguments default to the outputs' free symbols, by name. Without `bounds_rounding` the
    errors are only those that drivers report, which is much cheaper for a short formula.

    Each of the `special_cases` gives some arguments a common value, under which much of the work
    falls away. It gets code of its own, and the first that holds is run.

    With `is_quick`, a guarded integral or system takes its quick form if it has one (see
    stages/prove_smooth.py), and a watched formula takes each power as an exponential. The outputs
    are then NaN for the sets that need the careful form.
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
    """A function of `variable` that other kernels call through a `Plugins` argument.

    With `takes_logarithm` the caller passes log(variable) too, which several curves can share.
    A user's curve names an expression whose peaks and steps no driver may pass by: `watch_for`.
    """

    name: str
    doc: str
    outputs: dict[str, sp.Expr]
    arguments: Sequence[sp.Symbol]
    variable: sp.Symbol
    takes_logarithm: bool = False
    watch_for: sp.Expr = sp.S.Zero


Declaration = KernelSpec | CurveSpec
