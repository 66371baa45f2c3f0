"""Works out which kinds of claim can happen, so that a report does not describe the others."""

from dataclasses import replace
from typing import NamedTuple

from warrantykit.common.arrays import any_case
from warrantykit.engine.terms import Terms


class Events(NamedTuple):
    """Whether each kind of claim can happen. A long repair is one over a lemon law's time limit."""

    repairs: bool
    lemons: bool
    long_repairs: bool
    replacements: bool
    refunds: bool


def events(terms: Terms) -> Events:
    """Returns which of repairs, lemons, long repairs, replacements and refunds the terms allow."""
    lemon, repairs = terms.lemon, terms.remedy == "repair"
    # A unit that is never repaired has one visit, at which each mode fails at most once. So it
    # cannot become a lemon if every limit allows as many failures as it has modes.
    if lemon and not repairs and all(x.allowed >= len(x.modes) for x in lemon.limits):
        lemon = None
    return Events(
        repairs=repairs,
        lemons=lemon is not None,
        long_repairs=bool(lemon and repairs and (lemon.longest_repair or lemon.total_downtime)),
        replacements=any_case(replace(terms, lemon=lemon).may_replace),
        refunds=terms.remedy == "refund" or bool(lemon and lemon.refund_chance),
    )
