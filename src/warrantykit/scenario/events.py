"""What can happen under some terms, so that nothing is said of what cannot."""

from dataclasses import replace
from typing import NamedTuple

from warrantykit.common.arrays import any_case
from warrantykit.engine.terms import Terms


class Events(NamedTuple):
    repairs: bool
    lemons: bool
    long_repairs: bool
    replacements: bool
    refunds: bool


def events(terms: Terms) -> Events:
    lemon, repairs = terms.lemon, terms.remedy == "repair"
    # Without repairs, only the modes of a unit's first visit can pass a limit.
    if lemon and not repairs and all(x.allowed >= len(x.modes) for x in lemon.limits):
        lemon = None
    return Events(
        repairs=repairs,
        lemons=lemon is not None,
        long_repairs=bool(lemon and repairs and (lemon.longest_repair or lemon.total_downtime)),
        replacements=any_case(replace(terms, lemon=lemon).may_replace),
        refunds=terms.remedy == "refund" or bool(lemon and lemon.refund_chance),
    )
