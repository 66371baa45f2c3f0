"""Arrange the terms as the tables that the engine looks things up in."""

import math
from collections.abc import Iterable, Mapping, Sequence
from itertools import accumulate
from typing import NamedTuple

from warrantykit.codegen.runtime.targets import BASELINE, address
from warrantykit.common.arrays import Real
from warrantykit.common.errors import WarrantyError
from warrantykit.engine.terms import CoverTerms, Life, Mode, Terms
from warrantykit.lifetimes.amounts import moments

# By the causing mode and all the failed modes: for each state, the switching times.
Replacing = Mapping[tuple[int, frozenset[int]], Sequence[Sequence[float]]]

# What inverting a cumulative hazard costs, in plain events. Limits on work count these, and never
# the clock, so that a seed gives the same answer on a busy machine.
STEPS_PER_DRAW = {"gamma": 16, "lognormal": 2, "normal": 2, "formula": 6}
STEPS_PER_DRAW |= {"gamma-process": 100, "wiener-process": 20}


class Switches(NamedTuple):
    """The best rule for one causing mode. Row `state * len(sets) + i` belongs to `sets[i]`."""

    sets: list[int]  # ascending
    starts: list[int]  # where each row begins in `times`, and where the last ends
    times: list[float]


class Payer(NamedTuple):
    """The warranty, or the service contract. Its own cover comes before those of single parts."""

    covers: list[CoverTerms]
    deductible: Real
    claim_limit: Real
    total_limit: Real


def payers(terms: Terms) -> tuple[Payer, Payer]:
    base = CoverTerms(terms.length, terms.usage.limit if terms.usage else math.inf)
    covers = [base, *terms.covers, *([terms.labour_cover] if terms.labour_cover else [])]
    later = [CoverTerms(terms.extension, terms.extension_usage_limit), *terms.extension_covers]
    limits = terms.extension_deductible, terms.extension_claim_limit, terms.extension_total_limit
    return Payer(covers, terms.deductible, terms.claim_limit, terms.total_limit), Payer(
        later, *limits
    )


def covers_of(terms: Terms, mode: Mode) -> tuple[int, int, int]:
    """Returns where a mode's part, its labour and its contract stand among the covers."""
    part, contract = (0 if x is None else x + 1 for x in (mode.cover, mode.extension_cover))
    return part, len(terms.covers) + 1 if terms.labour_cover else part, contract


def bits(modes: Iterable[int]) -> int:
    return sum(1 << mode for mode in modes)


def aging_modes(terms: Terms) -> list[int]:
    return [index for index, mode in enumerate(terms.modes) if mode.life]


def scaled_modes(terms: Terms) -> list[int]:
    return [i for i, mode in enumerate(terms.modes) if not mode.life and mode.gap_ratio is not None]


def steady_events(terms: Terms) -> list[dict[int, Real]]:
    """For each state, the rates that never change: of the modes, then of wear into each state."""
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
    return sum(rate for event, rate in events.items() if event < len(terms.modes))


def frailty_of(terms: Terms) -> Life | None:
    if not terms.frailty:
        return None
    return Life("gamma", {"shape": 1 / terms.frailty, "scale": terms.frailty})


def spreads(holder: Terms | Mode, name: str) -> Sequence[Life | None]:
    return (holder.spreads or {}).get(name, ())


def mean_of(life: Life) -> Real:
    return moments(life.family, life.parameters)[0]


def too_many_modes(terms: Terms) -> WarrantyError:
    return WarrantyError(f"the simulator cannot follow the best rule for {len(terms.modes)} modes")


def min_remaining(terms: Terms) -> Sequence[Real]:
    """For each state, the least warranty left at which a failure gets a replacement."""
    return terms.min_remaining or [math.inf] * len(terms.states)


def switches(replacing: Replacing, cause: int) -> Switches:
    by_set = {bits(failed): times for (mode, failed), times in replacing.items() if mode == cause}
    sets = sorted(by_set)
    by_state = zip(*(by_set[mode_set] for mode_set in sets), strict=True)
    rows = [row for state_rows in by_state for row in state_rows]
    starts = list(accumulate(map(len, rows), initial=0))
    return Switches(sets, starts, [time for row in rows for time in row])


def compiled_curve(life: Life, name: str) -> tuple[int, list[Real]]:
    """The address of the C function that sets up one of a family's curves, and its arguments."""
    curve = getattr(life.kernels, name)
    parameters = [life.parameters[parameter] for parameter in curve.scalars]
    return address(curve.module, curve.name, BASELINE), parameters


def steps_per_draw(life: Life) -> int:
    return STEPS_PER_DRAW.get(life.family, 1)


def steps_per_event(terms: Terms) -> int:
    """An event takes longer the more modes and limits there are to look through."""
    limits = min(len(terms.lemon.limits), 2) if terms.lemon else 0  # its own, and its group's
    induced = max(len(mode.induces) for mode in terms.modes)
    return 1 + (len(terms.modes) + limits * (1 + induced) + 2 * induced) // 8
