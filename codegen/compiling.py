"""Compiles a user's SymPy expression at run time, with the generator that the build uses.

A user's kernel comes in up to three forms, from the quickest to the most careful.
`runtime/guarded.py` describes the forms and chooses among them.
"""

import warnings
from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any

import numpy as np
import sympy as sp

from . import cache, runtime
from .declare.equations import InverseAt
from .declare.expectations import without_randomness
from .declare.explicit import EquationAtom, Solved
from .declare.functions import DEFINITIONS
from .declare.kernels import Guard, KernelSpec
from .declare.leibniz import differentiate_integrals, with_jumps
from .declare.scaled import provided_zero
from .errors import CannotCompile, ToleranceWarning, refusing_sympy_errors
from .generate import generate_module
from .runtime.guarded import CAREFUL, EXTREMES, FIRST, GuardedKernel, is_ordinary
from .runtime.layouts import Layout, arranged
from .runtime.targets import TWIN
from .stages.accept import accept
from .stages.mend_derivatives import mend_derivatives
from .stages.name_tails import name_tails
from .stages.separate_terms import separate_terms
from .stages.split_delays import split_delays
from .stages.split_integrals import split_integrals
from .stages.widen import is_extreme

# The functions that a formula may hold and still take its quick form.
SMOOTH = sp.exp, sp.log, sp.sin, sp.cos, sp.tanh, sp.atan, sp.erf, sp.erfc, sp.gamma


class CompiledKernel:
    """A compiled SymPy expression, which is called like a NumPy function.

    `compile_kernel` returns one. Call it with a number or an array for each argument. It can be
    pickled.

    Any value that misses the relative tolerance of 1e-8 brings a `ToleranceWarning`. If the kernel
    holds an integral, a transform or an equation, a value whose error exceeds both 1e-5 of its size
    and 1e-9 is returned as NaN. The value of a plain formula is returned as computed, even if
    rounding has left no correct digit.

    Examples
    --------
    >>> import sympy as sp
    >>> from warrantykit.codegen import compile_kernel
    >>> age, rate = sp.symbols("age rate", positive=True)
    >>> survival = compile_kernel([age, rate], sp.exp(-rate * age))
    >>> survival([1, 2], 0.5).round(4)
    array([0.6065, 0.3679])
    """

    def __init__(self, declared: KernelSpec, form: Layout, backend: str) -> None:
        self._declared, self._form, self._backend = declared, form, backend
        self._is_watched, self._is_single = declared.guard is Guard.WATCH, isinstance(form, int)
        self._guarded = guarded_kernel(declared, TWIN if backend == TWIN else None)
        self._kernel = self._guarded.first

    def __setstate__(self, state: dict[str, Any]) -> None:
        """Restores a pickled kernel. One from an earlier release is generated anew."""
        if "_guarded" in state:
            self.__dict__.update(state)
        else:
            CompiledKernel.__init__(self, state["_declared"], state["_form"], state["_backend"])

    @property
    def source(self) -> str:
        """The kernel's program as Cython, or as Python if the NumPy twin runs it."""
        is_twin = TWIN in (self._backend, runtime.default_target())
        sources = generate_module(cache.STEM, [self._declared], users_names=True)
        return sources[f"{cache.STEM}.py" if is_twin else f"_{cache.STEM}.pyx"]

    def __call__(self, *values: Any, threads: int | None = None) -> Any:
        """Returns the value of the compiled expression at one point or at many.

        Parameters
        ----------
        *values : float or array_like
            A value for each argument, in the order of the `args` of `compile_kernel`. Arrays
            broadcast as in NumPy.
        threads : int, optional
            The greatest number of threads to use. The default is one for each core.

        Returns
        -------
        float, numpy.ndarray or list
            The values, arranged as the expression was. A scalar expression gives the broadcast
            shape of the arguments. A matrix gives an array with the matrix's axes first, and a list
            gives a list.

        Warns
        -----
        ToleranceWarning
            If a value is not finite, or misses the relative tolerance of 1e-8.

        Examples
        --------
        >>> import sympy as sp
        >>> from warrantykit.codegen import compile_kernel
        >>> x, y = sp.symbols("x y")
        >>> kernel = compile_kernel([x, y], [x + y, x * y])
        >>> kernel([1, 2, 3], 10)
        [array([11., 12., 13.]), array([10., 20., 30.])]
        """
        outputs = (
            self._kernel.on_scalars(values) if threads is None and self._backend != TWIN else None
        )
        if outputs is None or not (self._is_watched or all(map(is_ordinary, values))):
            outputs, _ = self._evaluate(values, threads, kept_errors=0)
        return outputs[0] if self._is_single else arranged(outputs, self._form)

    def with_errors(self, *values: Any, threads: int | None = None) -> tuple[Any, Any]:
        """Returns the values of the compiled expression, and an estimate of the error of each.

        Parameters
        ----------
        *values : float or array_like
            A value for each argument, in the order of the `args` of `compile_kernel`. Arrays
            broadcast as in NumPy.
        threads : int, optional
            The greatest number of threads to use. The default is one for each core.

        Returns
        -------
        values : float, numpy.ndarray or list
            The values that calling the kernel gives.
        errors : float, numpy.ndarray or list
            The estimated absolute error of each value, in the same arrangement.

        Warns
        -----
        ToleranceWarning
            If a value is not finite, or misses the relative tolerance of 1e-8.

        Examples
        --------
        >>> import sympy as sp
        >>> from warrantykit.codegen import compile_kernel
        >>> t, length = sp.symbols("t length", positive=True)
        >>> kernel = compile_kernel([length], sp.Integral(sp.exp(-t**2), (t, 0, length)))
        >>> value, error = kernel.with_errors(1)
        >>> print(f"{value:.6f}", error < 1e-8)
        0.746824 True
        """
        outputs, errors = self._evaluate(values, threads, kept_errors=None)
        return arranged(outputs, self._form), arranged(errors, self._form)

    def _evaluate(
        self, values: tuple[Any, ...], threads: int | None, kept_errors: int | None
    ) -> tuple[list[Any], list[Any]]:
        """Returns the outputs and their errors, and warns if any point misses the tolerance."""
        kernel = self._kernel
        if len(values) != len(kernel.scalars):
            raise TypeError(f"the kernel takes {len(kernel.scalars)} arguments, not {len(values)}")
        arguments = dict(zip(kernel.scalars, values, strict=True))
        result = self._guarded.run(arguments, threads, kept_errors)
        if result.status.any():
            miss = self._guarded.describe_miss(self._subjects(), arguments, result)
            message = f"{miss}; with_errors gives the error at each point."
            warnings.warn(message, ToleranceWarning, stacklevel=3)
        return self._guarded.reliable_values(result), list(result.errors.values())

    def _subjects(self) -> list[str]:
        """Returns the words by which a warning names each output, such as "The integral"."""
        first, *others = outputs = list(self._declared.outputs.values())
        if others:
            return [f"Output {k + 1} of {len(outputs)}" for k in range(len(outputs))]
        return ["The integral" if isinstance(first, sp.Integral) else "The value"]


def forms_of(declared: KernelSpec) -> dict[str, KernelSpec]:
    """Returns the declaration of each form that a `GuardedKernel` may ask for, by name."""
    forms = {FIRST: declared}
    if declared.is_quick:
        forms[CAREFUL] = replace(declared, is_quick=False)
    if declared.guard is not Guard.EXTREMES:
        forms[EXTREMES] = replace(declared, guard=Guard.EXTREMES, is_quick=False)
    return forms


def guarded_kernel(declared: KernelSpec, target: str | None = None) -> GuardedKernel:
    """Returns the kernel of a declaration. LLVM compiles each form when a call first needs it."""
    return GuardedKernel(partial(_load, declared), declared.guard, declared.is_quick, target)


@refusing_sympy_errors()
def _load(declared: KernelSpec, form: str) -> runtime.Kernel:
    """Generates one form of a declared kernel, and returns it. `form` is a key of `forms_of`."""
    sources = generate_module(cache.STEM, [forms_of(declared)[form]], True, for_llvm=True)
    return cache.module_of(sources).kernel


@refusing_sympy_errors()
def compile_kernel(
    args: sp.Symbol | Sequence[sp.Symbol], expr: Any, *, backend: str = "compiled"
) -> CompiledKernel:
    """Compiles a SymPy expression into a numerical function that estimates its own errors.

    It is called as `sympy.lambdify` is, and needs no C compiler. The machine code is kept in the
    user's cache folder, so an expression is compiled only once.

    Parameters
    ----------
    args : sympy.Symbol or sequence of sympy.Symbol
        The function's arguments, in order. They must include every free symbol of `expr`.
    expr : sympy.Expr, sympy.Matrix or list
        The expression, or a matrix or list of expressions. It may hold `Integral`, a finite `Sum`
        or `Product`, `Piecewise`, `InverseLaplaceTransform`, the expectations and probabilities of
        `sympy.stats`, the results of `kolmogorov` and `renewal`, and derivatives.
    backend : {"compiled", "numpy"}, default "compiled"
        With "numpy", the kernel's twin runs in place of machine code. The twin is the same program
        in NumPy, and serves as a cross-check.

    Returns
    -------
    CompiledKernel
        A function that takes a number or an array for each of `args`, and aims at a relative error
        of 1e-8.

    Raises
    ------
    CannotCompile
        If the expression holds something that cannot be compiled. The message names the cause.

    Notes
    -----
    To differentiate an integral or an expectation, write `sympy.Derivative` and leave it
    unevaluated. If the integrand jumps at a place that moves with the parameter, `sympy.diff` drops
    the jump's term, and no warning is possible. `sympy.diff` is safe for transforms, and for the
    results of `kolmogorov` and `renewal`.

    Examples
    --------
    The mean time in service, within a warranty, of a part with a Weibull life:

    >>> import sympy as sp
    >>> from warrantykit.codegen import compile_kernel
    >>> t, length, shape = sp.symbols("t length shape", positive=True)
    >>> in_service = sp.Integral(sp.exp(-t**shape), (t, 0, length))
    >>> kernel = compile_kernel([length, shape], in_service)
    >>> kernel(1, [1, 2]).round(4)
    array([0.6321, 0.7468])
    """
    if backend not in ("compiled", TWIN):
        raise ValueError(f'backend must be "compiled" or "numpy", not {backend!r}')
    if isinstance(args, sp.Expr) and not (isinstance(args, sp.Symbol) or args.is_Matrix):
        raise CannotCompile(
            f"{args} is not a list of symbols; "
            "the arguments come first, as in compile_kernel([x, y], expression)"
        )
    items: list[Any] = []
    layout = flatten(expr, items)
    declared = declare_kernel([args] if isinstance(args, sp.Symbol) else list(args), items)
    return CompiledKernel(declared, layout, backend)


@refusing_sympy_errors()
def declare_kernel(symbols: Sequence[sp.Symbol], items: Sequence[Any]) -> KernelSpec:
    """Returns the declaration of a kernel that computes a user's scalar expressions `items`.

    `symbols` are the kernel's arguments. The expressions are checked and rewritten for lowering,
    and the kernel gets the `Guard` that they need.
    """
    items = [_written_out(x) if isinstance(x, sp.Expr) else x for x in items]
    arguments = accept(items, symbols)
    outputs = {
        f"output_{k}": separate_terms(split_delays(split_integrals(sp.S(x))))
        for k, x in enumerate(items)
    }
    guard = _guard(all_outputs := sp.Tuple(*outputs.values()))
    is_quick = guard is Guard.LOGARITHMS or (
        guard is Guard.WATCH and _is_long_and_smooth(all_outputs)
    )
    return KernelSpec(
        FIRST, "A user's expression.", outputs, arguments, guard=guard, is_quick=is_quick
    )


@refusing_sympy_errors()
def derivative_of(expr: sp.Expr, symbol: sp.Symbol) -> sp.Expr:
    """Returns the derivative of a user's expression, with the terms of any jumps that move."""
    steps_as_pieces = _written_out(expr).replace(
        lambda part: isinstance(part, sp.Heaviside | sp.sign),
        lambda step: DEFINITIONS[type(step)](*step.args),
    )
    return with_jumps(steps_as_pieces).diff(symbol)


def _written_out(expr: sp.Expr) -> sp.Expr:
    """Returns a user's expression in the terms that the generator works with.

    Expectations become integrals or sums, and derivatives are evaluated. The logarithm of a normal
    or gamma tail becomes a function of `declare/special.py`.
    """
    return name_tails(mend_derivatives(differentiate_integrals(without_randomness(expr))))


def flatten(expr: Any, items: list[Any]) -> Layout:
    """Appends the scalars of an expression, matrix or list to `items`, and returns their layout."""
    if isinstance(expr, list | tuple | sp.Tuple):
        return [flatten(part, items) for part in expr]
    if isinstance(expr, sp.MatrixExpr) and not expr.has(sp.MatrixSymbol):
        expr = expr.as_explicit()
    if isinstance(expr, sp.MatrixBase | sp.NDimArray):
        entries = sp.flatten(expr.tolist())
        items += entries
        return np.arange(len(items) - len(entries), len(items)).reshape(expr.shape)
    items.append(expr)
    return len(items) - 1


def _guard(outputs: sp.Tuple) -> Guard:
    """Returns the guard against overflow and underflow that a user's outputs need at first.

    An extreme constant calls for EXTREMES, and a plain formula is only watched. Outputs that need a
    driver, such as integrals, get LOGARITHMS: a driver meets underflow in every tail, so watching
    for underflow would tell nothing.
    """
    numbers = outputs.atoms(sp.Number).union(
        *(x.parts.atoms() for x in outputs.atoms(EquationAtom))
    )
    if any(is_extreme(x) and not 1e-150 < abs(x) < 1e150 for x in numbers):
        return Guard.EXTREMES
    return (
        Guard.LOGARITHMS
        if outputs.has(sp.Integral, InverseAt, Solved, provided_zero)
        else Guard.WATCH
    )


def _is_long_and_smooth(outputs: sp.Tuple) -> bool:
    """Returns whether a formula should take its quick form, in which powers are exponentials.

    The formula must have more than 2 powers whose exponents are not positive whole numbers, and no
    step that a change in rounding could flip. A shorter formula keeps its exact results, such as
    2**3 and 49/49.
    """
    is_long = sum(not (x.exp.is_Integer and x.exp > 0) for x in outputs.atoms(sp.Pow)) > 2
    return is_long and all(
        isinstance(x, SMOOTH) for x in outputs.atoms(sp.Function, sp.Sum, sp.Product)
    )
