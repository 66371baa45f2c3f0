"""The spend until some time t, from the costs of covers that end then.

By t, the share of a pro-rata warranty has fallen only part of the way. That share is a blend of
one that stays at 1, and one that falls to 0 at t:

    spend(t) = share(t) * cost without pro rata + (1 - share(t)) * cost with pro rata
"""

import sympy as sp

from ..codegen.declare import KernelSpec
from .terms import customer_share, length, share

time = sp.Symbol("time", positive=True)
without_pro_rata, with_pro_rata = sp.symbols("without_pro_rata with_pro_rata", real=True)


def blend_kernel() -> KernelSpec:
    covered = sp.Min(time, length)
    spend = share(covered) * without_pro_rata + customer_share(covered) * with_pro_rata
    doc = "The spend under pro rata until a time."
    return KernelSpec("blend", doc, {"spend": spend}, bounds_rounding=False)
