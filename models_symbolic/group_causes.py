"""Each mode's share of the cost of independent groups, for all the modes in one pass.

A unit's chances at an age take most of the work, and are the same for every mode. So the rates of
all the modes are integrated side by side, and each mode's rewards are read from its own curves.
"""

from functools import partial

import sympy as sp

from ..codegen.declare import KernelSpec, RunningIntegrals, side_by_side, tabulate
from . import usage
from .group_costs import by_curves, cycle_keys, x
from .group_tables import OfOneMode, one_mode, rates_at, survivors_of
from .terms import lemon_period, modes

KEYS = "expected_cost", "repairs", "lemon_probability"
OF_THE_UNIT = "in_service", "all_lemons"  # the rates that belong to no single mode
DOC = "Each mode's cost, repairs and lemons, where the modes fall into independent groups."


def of_one_mode(horizon: sp.Expr, typical: sp.Expr) -> KernelSpec:
    """Returns the kernel of the cost keys that count only the claims of the mode `one_mode`.

    The curves of the rewards reach to the age `horizon`, and meet the tolerance from `typical` on.
    """
    rates = rates_at(x, counted=OfOneMode())
    for name in rates.keys() - set(OF_THE_UNIT):
        rates[name] = tabulate(f"{name}_by_mode", [(one_mode, modes)], rates[name])
    curves = RunningIntegrals("rewards", x, horizon, typical, dict(sorted(rates.items())))

    def until(name: str, time: sp.Expr) -> sp.Expr:
        return curves.until(name, time, 0 if name in OF_THE_UNIT else one_mode)

    survivors = survivors_of(lemon_period, counted=OfOneMode())
    keys = cycle_keys(partial(by_curves, until), survivors, refunded="all_lemons")
    return KernelSpec("cycle", DOC, {key: keys[key] for key in KEYS})


def _for_all_modes(name: str, one_mode_kernel: KernelSpec) -> KernelSpec:
    """Returns a kernel that tabulates the outputs of a one-mode kernel for every mode."""
    values = side_by_side(one_mode, modes, [one_mode_kernel.outputs[key] for key in KEYS])
    tables = {
        key: tabulate(key, [(one_mode, modes)], x) for key, x in zip(KEYS, values, strict=True)
    }
    return KernelSpec(name, one_mode_kernel.doc, tables, bounds_rounding=False)


def kernels() -> list[KernelSpec]:
    """Returns the kernels of the modes' shares: for one cycle, and averaged over usage rates."""
    return [
        _for_all_modes("cycle", of_one_mode(lemon_period, lemon_period)),
        _for_all_modes("customers", usage.over_customers(of_one_mode(*usage.customer_periods()))),
    ]
