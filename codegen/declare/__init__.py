"""Provides what a model needs beyond plain SymPy: arrays, tables, equations to solve, and kernels.

A model is declared as SymPy expressions. A container is a leaf of such an expression that holds
many numbers: an array argument, a table that the kernel computes, or an equation that a driver (a
numerical routine in `drivers/`) solves. Indexing a container gives an entry, which is an ordinary
scalar expression. A `KernelSpec` names the outputs to generate code for.
"""

from .equations import (
    BackwardEquation,
    ConvolutionChain,
    Flow,
    KolmogorovSystem,
    RenewalEquation,
    Resolvent,
    RunningIntegrals,
    Weight,
    inverse_laplace,
)
from .find_changes import find_changes
from .kernels import CurveSpec, Declaration, KernelSpec
from .select_outputs import select_outputs
from .side_by_side import side_by_side
from .special import gamma_tail_at, log_gamma_head, log_gamma_tail, log_normal_tail, normal_tail_at
from .symbols import (
    Array,
    IndexArray,
    Place,
    Plugins,
    Range,
    Scalar,
    Size,
    greater,
    indices,
    integral_over,
    kinked,
    lesser,
    named,
    product_over,
    sum_over,
    when,
)
from .tables import Cells, Column, Recurrence, Table, substituted, tabulate, tabulate_together
from .tangents import partner, tangent

__all__ = [
    "Array",
    "BackwardEquation",
    "Cells",
    "Column",
    "ConvolutionChain",
    "CurveSpec",
    "Declaration",
    "Flow",
    "IndexArray",
    "KernelSpec",
    "KolmogorovSystem",
    "Place",
    "Plugins",
    "Range",
    "Recurrence",
    "RenewalEquation",
    "Resolvent",
    "RunningIntegrals",
    "Scalar",
    "Size",
    "Table",
    "Weight",
    "find_changes",
    "gamma_tail_at",
    "greater",
    "indices",
    "integral_over",
    "inverse_laplace",
    "kinked",
    "lesser",
    "log_gamma_head",
    "log_gamma_tail",
    "log_normal_tail",
    "named",
    "normal_tail_at",
    "partner",
    "product_over",
    "select_outputs",
    "side_by_side",
    "substituted",
    "sum_over",
    "tabulate",
    "tabulate_together",
    "tangent",
    "when",
]
