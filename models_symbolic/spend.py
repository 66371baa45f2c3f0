"""The expected spend until a time t under pro rata, from the costs of covers that end at t.

By the time t, the manufacturer's pro-rata share has fallen only part of the way, to share(t). Up to
t, that share is a blend of a share that stays at 1, and a share that falls to 0 at t. So the spend
is the same blend of the costs of two covers of length t:

    spend(t) = share(t) * cost without pro rata + (1 - share(t)) * cost with pro rata
"""

import sympy as sp

from ..codegen.declare import KernelSpec
from .terms import customer_share, length, share

time = sp.Symbol("time", positive=True)
without_pro_rata, with_pro_rata = sp.symbols("without_pro_rata with_pro_rata", real=True)


def blend_kernel() -> KernelSpec:
    """Returns the kernel for the spend by a time, from the costs with and without pro rata."""
    covered = sp.Min(time, length)
    spend = share(covered) * without_pro_rata + customer_share(covered) * with_pro_rata
    doc = "The spend under pro rata until a time."
    return KernelSpec("blend", doc, {"spend": spend}, bounds_rounding=False)
