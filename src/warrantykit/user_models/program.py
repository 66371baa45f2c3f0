"""What a model is apart from its defaults and labels: its outputs, and their kernel."""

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
    """Models that differ only in their defaults share one program, and so compile once."""

    parameters: dict[str, Parameter]  # in the order of the kernel's arguments
    layouts: dict[str, Layout]  # by output. The kernel's first output is the expected cost
    method: str
    load_kernel: Callable[[], GuardedKernel]
    load_symbolic: Callable[[], Symbolic]

    @cached_property
    def kernel(self) -> GuardedKernel:
        return self.load_kernel()

    @cached_property
    def symbolic(self) -> Symbolic:
        """The expressions. Asking for them imports SymPy."""
        return self.load_symbolic()

    @cached_property
    def entries(self) -> list[str]:
        """The name of each of the kernel's outputs, such as `repairs` or `chances.2`."""
        return [entry for name, x in self.layouts.items() for entry in entry_names(name, x)]
