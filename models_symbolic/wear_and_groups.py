"""Adds independent groups of modes to the Kolmogorov system of a product that wears.

The system of unit_life.py then needs to hold only the modes that depend on the wear. Given that a
unit is in service, the groups' tallies are independent of the system's state. So the groups bring
lemons and repairs at the same rates from every state. These are the rates of groups.py, divided by
the chance that the groups have made no lemon.

A limit on total downtime would tie the groups to the system, so the terms must not have one.
"""

from collections.abc import Iterator
from functools import partial

import sympy as sp

from ..codegen.declare import Flow, greater, lesser, when
from .accounts import leaving
from .group_tables import groups, rates_at, survivors_of
from .terms import extension_repair_loss, i, lemon_period, refund_chance, repair_loss, states
from .unit_life import c, layer, layers, phases, state, t, tallies

# The floor on a chance that is used as a divisor.
LEAST_CHANCE = sp.Rational(1, 10**300)


def group_flows(warranty_end: sp.Expr) -> Iterator[Flow]:
    """Yields the flows by which the groups earn rewards, and take lemons out of the system."""
    in_warranty, in_period = phases(warranty_end)
    rates, survivors = rates_at(t), survivors_of(lesser(lemon_period, warranty_end))
    conditional_rates = {
        name: x / greater(rates["in_service"], LEAST_CHANCE) for name, x in rates.items()
    }
    here, any_groups = state(c, i), when(groups > 0)
    earning = partial(Flow, "groups", over=[(c, tallies), (i, states)], source=here, target=here)
    losses = {
        "customer_losses": in_warranty * repair_loss,
        "extension_losses": (1 - in_warranty) * extension_repair_loss,
    }
    on_lemons = leaving(i, 1 - refund_chance, refund_chance)
    # The rewards that each of the groups' rates earns. Refunds come from all the lemons, whatever
    # their marks, since a renewal equation depends on their number.
    earns = {
        "all_lemons": {"refunds": on_lemons.pop("refunds")},
        "lemons": {"lemons": 1, **on_lemons},
        "repairs": {"repairs": 1, **losses},
        "repair_cost": {"repair_cost": in_warranty},
        "long_repair_cost": {"long_repair_cost": 1},
        "extension_cost": {"extension_cost": 1 - in_warranty},
    }
    for name in ("all_lemons", "lemons", "repairs", "repair_cost", "long_repair_cost"):
        yield earning(
            rate=any_groups * in_period, time_factor=conditional_rates[name], earns=earns[name]
        )
    for name in ("repairs", "repair_cost", "extension_cost"):
        later_rate = survivors.rate(name, t) / greater(survivors.share, LEAST_CHANCE)
        yield earning(rate=any_groups * (1 - in_period), time_factor=later_rate, earns=earns[name])
    # A defect's lemons may come in a burst so narrow that a solver could step over it. The burst
    # leaves a lasting drop in `in_service`, so integrating that as a reward makes the solver
    # notice.
    watched = rates["in_service"]
    yield earning(rate=any_groups * in_period, time_factor=watched, earns={"watched": 1})
    yield Flow(
        "lemon by a group",
        over=[(c, tallies), (i, states), (layer, layers)],
        source=state(c, i, layer),
        target=None,
        rate=any_groups * in_period,
        time_factor=conditional_rates["all_lemons"],
    )
