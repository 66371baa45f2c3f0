"""Arranges the terms as plain lists and tables, which planner.pxi copies into C structures."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from warrantykit.codegen.runtime.targets import BASELINE, address
from warrantykit.common.arrays import Real
from warrantykit.common.errors import WarrantyError
from warrantykit.engine.terms import CoverTerms, Life, Mode, Terms
from warrantykit.lifetimes.amounts import moments

# The best rule's switching times: the amounts of remaining warranty at which the choice between
# repair and replacement changes. A key holds the mode that caused a visit, and all the modes that
# failed in it. A value holds the times for each state of wear.
Replacing = Mapping[tuple[int, frozenset[int]], Sequence[Sequence[float]]]

# The steps of work that one draw from each family takes, since it inverts a cumulative hazard.
# Limits on work count steps, and never time, so a seed gives the same answer on a busy machine.
STEPS_PER_DRAW = {"gamma": 16, "lognormal": 2, "normal": 2, "formula": 6}
STEPS_PER_DRAW |= {"gamma-process": 100, "wiener-process": 20}


class Switches(NamedTuple):
    """The best rule's switching times for the visits that one mode causes, as flat lists.

    The times for a state and the set of failed modes `sets[i]` are in row `state * len(sets) + i`.
    """

    sets: list[int]  # each set of failed modes as a bit mask, in ascending order
    starts: list[int]  # where each row begins in `times`, and where the last ends
    times: list[float]


class Payer(NamedTuple):
    """The covers and the limits on payments of either the warranty or the service contract.

    The first of `covers` is the general one. The rest are the separate covers of parts and labour.
    """

    covers: list[CoverTerms]
    deductible: Real
    claim_limit: Real
    total_limit: Real


def payers(terms: Terms) -> tuple[Payer, Payer]:
    """Returns the covers and limits of the warranty, and those of the service contract."""
    base = CoverTerms(terms.length, terms.usage.limit if terms.usage else math.inf)
    covers = [base, *terms.covers, *([terms.labour_cover] if terms.labour_cover else [])]
    contract_covers = [
        CoverTerms(terms.extension, terms.extension_usage_limit),
        *terms.extension_covers,
    ]
    limits = terms.extension_deductible, terms.extension_claim_limit, terms.extension_total_limit
    return Payer(covers, terms.deductible, terms.claim_limit, terms.total_limit), Payer(
        contract_covers, *limits
    )


def covers_of(terms: Terms, mode: Mode) -> tuple[int, int, int]:
    """Returns the indices in `Payer.covers` of the three covers that apply to a failure mode.

    They are the warranty's cover of the part, its cover of the labour, and the contract's cover.
    """
    part, contract = (0 if x is None else x + 1 for x in (mode.cover, mode.extension_cover))
    return part, len(terms.covers) + 1 if terms.labour_cover else part, contract


def bits(modes: Iterable[int]) -> int:
    """Returns a bit mask in which the bit of each mode's index is set."""
    return sum(1 << mode for mode in modes)


def aging_modes(terms: Terms) -> list[int]:
    """Returns the indices of the failure modes that have a lifetime, and not just a rate."""
    return [index for index, mode in enumerate(terms.modes) if mode.life]


def scaled_modes(terms: Terms) -> list[int]:
    """Returns the indices of the modes with no lifetime whose rate changes with each repair."""
    return [i for i, mode in enumerate(terms.modes) if not mode.life and mode.gap_ratio is not None]


def steady_events(terms: Terms) -> list[dict[int, Real]]:
    """Returns, for each state of wear, the rates of the events whose rates never change.

    A failure's key is its mode's index. The key of wear into a state is the number of modes plus
    the index of that state.
    """
    steady = [
        (i, m.rate)
        for i, m in enumerate(terms.modes)
        if m.rate and not m.life and m.gap_ratio is None
    ]
    events = [{i: rate[state] for i, rate in steady} for state in range(len(terms.states))]
    for source, target, rate in terms.wear:
        events[source][len(terms.modes) + target] = rate
    return events


def failing(terms: Terms, events: dict[int, Real]) -> Real:
    """Returns the total rate of the failures among one state's `steady_events`."""
    return sum(rate for event, rate in events.items() if event < len(terms.modes))


def frailty_of(terms: Terms) -> Life | None:
    """Returns the gamma distribution of a unit's frailty, or None if units do not differ."""
    if not terms.frailty:
        return None
    return Life("gamma", {"shape": 1 / terms.frailty, "scale": terms.frailty})


def spreads(holder: Terms | Mode, name: str) -> Sequence[Life | None]:
    """Returns the distribution of the amount `name` in each state, with None where it is fixed.

    The result is empty if the amount is fixed in every state.
    """
    return (holder.spreads or {}).get(name, ())


def mean_of(life: Life) -> Real:
    """Returns the mean of a distribution."""
    return moments(life.family, life.parameters)[0]


def too_many_modes(terms: Terms) -> WarrantyError:
    """Returns the error for a product that has more failure modes than the simulator can hold."""
    return WarrantyError(
        f"the simulator cannot follow the best rule for {len(terms.modes)} modes, since its limit "
        "is 64; merge some failure modes, or choose another servicing rule"
    )


def min_remaining(terms: Terms) -> Sequence[Real]:
    """Returns, for each state, the least remaining warranty at which a failed unit is replaced."""
    return terms.min_remaining or [math.inf] * len(terms.states)


def switches(replacing: Replacing, cause: int) -> Switches:
    """Returns the best rule's switching times for the visits that the mode `cause` causes."""
    by_set = {bits(failed): times for (mode, failed), times in replacing.items() if mode == cause}
    sets = sorted(by_set)
    by_state = zip(*(by_set[mode_set] for mode_set in sets), strict=True)
    rows = [row for state_rows in by_state for row in state_rows]
    starts = list(accumulate(map(len, rows), initial=0))
    return Switches(sets, starts, [time for row in rows for time in row])


def compiled_curve(life: Life, name: str) -> tuple[int, list[Real]]:
    """Returns the address of the C function that sets up a distribution's curve, and its arguments.

    `name` says which curve: "hazards", or "age_at" for the inverse of the cumulative hazard.
    """
    curve = getattr(life.kernels, name)
    parameters = [life.parameters[parameter] for parameter in curve.scalars]
    return address(curve.module, curve.name, BASELINE), parameters


def steps_per_draw(life: Life) -> int:
    """Returns the steps of work that one draw from the distribution counts for."""
    return STEPS_PER_DRAW.get(life.family, 1)


def steps_per_event(terms: Terms) -> int:
    """Returns the steps of work that one event counts for.

    An event takes longer the more modes, lemon limits and induced failures there are to check.
    """
    limits = min(len(terms.lemon.limits), 2) if terms.lemon else 0  # a mode's, and its group's
    induced = max(len(mode.induces) for mode in terms.modes)
    return 1 + (len(terms.modes) + limits * (1 + induced) + 2 * induced) // 8
