"""The *program* of a model: its outputs and their kernel, without its defaults and labels."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from functools import cached_property
from typing import TYPE_CHECKING

from warrantykit.codegen.runtime.guarded import GuardedKernel
from warrantykit.codegen.runtime.layouts import Layout, entry_names

from .parameters import Parameter

if TYPE_CHECKING:
    from .symbolic import Symbolic


@dataclass(eq=False)
class ModelProgram:
    """The parameters, outputs and kernel of a model. The kernel and SymPy are loaded on first use.

    Models that differ only in their defaults or labels share one program, and so compile once.
    """

    parameters: dict[str, Parameter]  # in the order of the kernel's arguments
    layouts: dict[str, Layout]  # for each output; the kernel's first result is the expected cost
    method: str  # the most elaborate method in the expressions, such as "integral"
    load_kernel: Callable[[], GuardedKernel]
    load_symbolic: Callable[[], Symbolic]

    @cached_property
    def kernel(self) -> GuardedKernel:
        """The kernel that evaluates all the outputs."""
        return self.load_kernel()

    @cached_property
    def symbolic(self) -> Symbolic:
        """The model's SymPy symbols and expressions. Reading this property imports SymPy."""
        return self.load_symbolic()

    @cached_property
    def entries(self) -> list[str]:
        """The name of each of the kernel's outputs, such as `repairs` or `chances.2`."""
        return [entry for name, x in self.layouts.items() for entry in entry_names(name, x)]
