"""What a model may say beyond plain SymPy: arrays, tables, equations to solve, and kernels."""

from .equations import (
    BackwardEquation,
    ConvolutionChain,
    Flow,
    KolmogorovSystem,
    RenewalEquation,
    Resolvent,
    Weight,
    inverse_laplace,
)
from .find_changes import find_changes
from .kernels import Curve, Declaration, Kernel
from .special import gamma_tail_at, log_gamma_tail, log_normal_tail, normal_tail_at
from .symbols import (
    Array,
    Cells,
    IndexArray,
    Place,
    Plugins,
    Range,
    Scalar,
    Size,
    Table,
    indices,
    named,
    sum_over,
    tabulate,
    tabulate_together,
    when,
)
from .tangents import partner, tangent

__all__ = [
    "Array",
    "BackwardEquation",
    "Cells",
    "ConvolutionChain",
    "Curve",
    "Declaration",
    "Flow",
    "IndexArray",
    "Kernel",
    "KolmogorovSystem",
    "Place",
    "Plugins",
    "Range",
    "RenewalEquation",
    "Resolvent",
    "Scalar",
    "Size",
    "Table",
    "Weight",
    "find_changes",
    "gamma_tail_at",
    "indices",
    "inverse_laplace",
    "log_gamma_tail",
    "log_normal_tail",
    "named",
    "normal_tail_at",
    "partner",
    "sum_over",
    "tabulate",
    "tabulate_together",
    "tangent",
    "when",
]
