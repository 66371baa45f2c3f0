"""With no limit on repairs the modes' costs simply add up, so each can take its own model."""

from collections.abc import Iterable, Sequence
from dataclasses import replace

import numpy as np

from .grouping import connected
from .model import Outcome
from .terms import Terms


def clusters(terms: Terms) -> list[list[int]]:
    """The sets of modes whose costs add up: just one, if a failure can end a unit's life."""
    everything = range(len(terms.modes))
    moves_wear = len(terms.states) > 1 and any(mode.state_after for mode in terms.modes)
    if terms.remedy != "repair" or terms.lemon or terms.may_replace or moves_wear:
        return [[*everything]]
    return connected(len(terms.modes), ((at, *terms.modes[at].induces) for at in everything))


def with_only(terms: Terms, chosen: Sequence[int]) -> Terms:
    """With the limits that count only those modes. The first mode carries the extension's price."""
    place = {old: new for new, old in enumerate(chosen)}
    modes = tuple(
        replace(mode, induces={place[other]: chance for other, chance in mode.induces.items()})
        for mode in map(terms.modes.__getitem__, chosen)
    )
    if terms.lemon:
        kept = (limit for limit in terms.lemon.limits if limit.modes <= place.keys())
        limits = tuple(replace(x, modes=frozenset(place[at] for at in x.modes)) for x in kept)
        terms = replace(terms, lemon=replace(terms.lemon, limits=limits))
    return replace(terms, modes=modes, extension_price=terms.extension_price if 0 in place else 0.0)


def added_up(outcomes: Iterable[Outcome]) -> Outcome:
    """The length of the cover is the same in all, and is taken from the first."""
    total, *others = outcomes
    for other in others:
        for key in other.values.keys() - {"expected_length"}:
            total.values[key] = total.values.get(key, 0.0) + other.values[key]
        total.doubts += other.doubts
        total.error = total.error + other.error
        total.status = np.maximum(total.status, other.status)
    return total
