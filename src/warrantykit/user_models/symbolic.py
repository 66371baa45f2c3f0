"""A model's SymPy expressions, and the kernels of their values and derivatives."""

from __future__ import annotations

from collections.abc import Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

import numpy as np
import sympy as sp

from warrantykit.codegen import CannotCompile, runtime
from warrantykit.codegen.compiling import declare_kernel, derivative_of, guarded_kernel
from warrantykit.codegen.declare import KernelSpec
from warrantykit.codegen.errors import refusing_sympy_errors
from warrantykit.codegen.runtime.guarded import GuardedKernel
from warrantykit.codegen.runtime.layouts import Layout
from warrantykit.common.errors import InputError


@dataclass(eq=False)
class Symbolic:
    """The scalar expressions of a model's outputs, and the symbols of its parameters.

    The first expression is the expected cost.
    """

    symbols: list[sp.Symbol]
    expressions: list[sp.Expr]
    _derivatives: dict[str, GuardedKernel | None] = field(default_factory=dict)

    @cached_property
    def declared(self) -> KernelSpec:
        """The specification of the kernel of all the outputs, from which code is generated."""
        with refusals_as_input_errors():
            return declare_kernel(self.symbols, self.expressions)

    def kernel(self) -> GuardedKernel:
        """Returns the kernel of all the outputs, which LLVM compiles at its first call."""
        return replace(guarded_kernel(self.declared), load=self._load)

    def _load(self, form: str) -> runtime.Kernel:
        """Returns one form of the kernel, or raises an `InputError` if it cannot be compiled."""
        with refusals_as_input_errors():
            return guarded_kernel(self.declared).load(form)

    def derivative(self, name: str) -> GuardedKernel | None:
        """Returns the kernel of the expected cost's derivative with respect to one parameter.

        Returns None if that derivative cannot be compiled. Either answer is cached.
        """
        if name not in self._derivatives:
            (symbol,) = (x for x in self.symbols if x.name == name)
            try:
                slope = derivative_of(self.expressions[0], symbol)
                kernel = guarded_kernel(declare_kernel(self.symbols, [slope]))
                self._derivatives[name] = kernel if kernel.first else None
            except CannotCompile:
                self._derivatives[name] = None
        return self._derivatives[name]

    def outputs(self, layout: Layout) -> Any:
        """Returns one output as its layout arranges it: an expression, list, matrix or array."""
        if isinstance(layout, list):
            return [self.outputs(part) for part in layout]
        if isinstance(layout, int):
            return self.expressions[layout]
        entries = np.array(self.expressions, object)[layout].tolist()
        return sp.ImmutableMatrix(entries) if layout.ndim == 2 else sp.Array(entries)

    def itself(self) -> Symbolic:
        """Returns this object, as the `load_symbolic` of a program that has its SymPy already."""
        return self


@contextmanager
def refusals_as_input_errors(subject: str = "the model") -> Iterator[None]:
    """Turns the generator's `CannotCompile` into an `InputError` that names `subject`."""
    try:
        with refusing_sympy_errors():
            yield
    except CannotCompile as error:
        raise InputError(f"{subject} cannot be compiled: {error}") from None
