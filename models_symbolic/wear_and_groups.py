"""Independent groups beside a joint system, which then needs only the modes that wear ties.

Given that a unit is in service, the groups' tallies are independent of the joint system's state.
So from every state they bring lemons and repairs at the same rates: those of groups.py, over the
chance that the groups have made no lemon. Total downtime would tie the two, so it must be absent.
"""

from collections.abc import Iterator
from functools import partial

import sympy as sp

from ..codegen.declare import Flow, greater, lesser, when
from .accounts import leaving
from .group_tables import groups, rates_at, survivors_of
from .terms import extension_repair_loss, i, lemon_period, refund_chance, repair_loss, states
from .unit_life import c, layer, layers, phases, state, t, tallies

LEAST_CHANCE = sp.Rational(1, 10**300)


def group_flows(warranty_end: sp.Expr) -> Iterator[Flow]:
    in_warranty, in_period = phases(warranty_end)
    rates, survivors = rates_at(t), survivors_of(lesser(lemon_period, warranty_end))
    within = {name: x / greater(rates["in_service"], LEAST_CHANCE) for name, x in rates.items()}
    here, any_groups = state(c, i), when(groups > 0)
    earning = partial(Flow, "groups", over=[(c, tallies), (i, states)], source=here, target=here)
    losses = {
        "customer_losses": in_warranty * repair_loss,
        "extension_losses": (1 - in_warranty) * extension_repair_loss,
    }
    on_lemons = leaving(i, 1 - refund_chance, refund_chance)
    earns = {
        "all_lemons": {"refunds": on_lemons.pop("refunds")},  # a renewal equation rests on these
        "lemons": {"lemons": 1, **on_lemons},
        "repairs": {"repairs": 1, **losses},
        "repair_cost": {"repair_cost": in_warranty},
        "long_repair_cost": {"long_repair_cost": 1},
        "extension_cost": {"extension_cost": 1 - in_warranty},
    }
    for name in ("all_lemons", "lemons", "repairs", "repair_cost", "long_repair_cost"):
        yield earning(rate=any_groups * in_period, time_factor=within[name], earns=earns[name])
    for name in ("repairs", "repair_cost", "extension_cost"):
        later = survivors.rate(name, t) / greater(survivors.share, LEAST_CHANCE)
        yield earning(rate=any_groups * (1 - in_period), time_factor=later, earns=earns[name])
    # A defect's lemons may come in a narrow burst. It leaves a step here, which no solver can miss.
    watched = rates["in_service"]
    yield earning(rate=any_groups * in_period, time_factor=watched, earns={"watched": 1})
    yield Flow(
        "lemon by a group",
        over=[(c, tallies), (i, states), (layer, layers)],
        source=state(c, i, layer),
        target=None,
        rate=any_groups * in_period,
        time_factor=within["all_lemons"],
    )
