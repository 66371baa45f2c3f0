"""Other terms that are made from some terms, to answer a part of a question."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from operator import add
from types import SimpleNamespace
from typing import Any, cast

import numpy as np

from warrantykit.common.arrays import Real, any_case
from warrantykit.lifetimes.kernels import FamilyKernels, kernels_of

from .terms import LemonLaw, Life, Limit, Mode, Terms, with_repair_rule

PAID_IN_FULL: dict[str, Any] = {
    lead + name: value
    for lead in ("", "extension_")
    for name, value in (("deductible", 0.0), ("claim_limit", math.inf), ("total_limit", math.inf))
}
USED = {"used_age": 0.0, "factor": 1.0}


@dataclass(frozen=True, slots=True)
class UsedLife(Life):
    """Its parameters hold `USED` too: the age at which it starts, and a factor on its hazard."""

    @property
    def kernels(self) -> FamilyKernels:
        hazards = kernels_of(self.formula or self.family).used_hazards
        return cast(FamilyKernels, SimpleNamespace(hazards=hazards))


def _used(life: Life, **changes: Real) -> Life:
    return UsedLife(life.family, USED | life.parameters | changes, life.formula)


def of_first_unit(terms: Terms) -> Terms:
    """With the unit that is sold as if all units were like it."""
    modes = terms.modes
    if any_case(terms.first_age):
        modes = tuple(
            replace(x, life=_used(x.life, used_age=terms.first_age)) if x.life and x.ages else x
            for x in modes
        )
    start = terms.first_start or terms.start
    return replace(terms, modes=modes, start=start, first_age=0.0, first_start=None)


def with_only(terms: Terms, chosen: Sequence[int]) -> Terms:
    """Returns the terms of some modes. The first of all carries the amounts that are no mode's."""
    place = {old: new for new, old in enumerate(chosen)}
    modes = tuple(
        replace(mode, induces={place[other]: chance for other, chance in mode.induces.items()})
        for mode in map(terms.modes.__getitem__, chosen)
    )
    if terms.lemon:
        kept = (limit for limit in terms.lemon.limits if limit.modes <= place.keys())
        limits = tuple(replace(x, modes=frozenset(place[at] for at in x.modes)) for x in kept)
        terms = replace(terms, lemon=replace(terms.lemon, limits=limits))
    if 0 not in place:
        terms = replace(terms, extension_price=0.0, maintenance_cost=0.0, maintenance_loss=0.0)
    return replace(terms, modes=modes)


def with_factor(terms: Terms, factor: Real) -> Terms:
    """For the units whose failure rates are so many times the mean."""

    def scaled(mode: Mode) -> Mode:
        if mode.life is None:
            return replace(mode, rate=tuple(factor * x for x in mode.rate or ()))
        if mode.ages:
            return replace(mode, life=_used(mode.life, factor=factor))
        return replace(
            mode, life=Life("exponential", {"mean": mode.life.parameters["mean"] / factor})
        )

    return replace(terms, modes=tuple(map(scaled, terms.modes)), frailty=0.0)


def cut_short(terms: Terms, time: Real) -> Terms:
    """With the cover and its extension ended at a time, if that is sooner, and without pro rata."""
    length = np.minimum(time, terms.length)[()]
    lemon = terms.lemon and replace(terms.lemon, period=np.minimum(terms.lemon.period, length)[()])
    extension = np.minimum(time - length, terms.extension)[()]
    return replace(terms, length=length, free_period=length, lemon=lemon, extension=extension)


def counting(terms: Terms, repair: Real = 0.0, replacement: Real = 1.0) -> Terms:
    """With these amounts, in full, and no others. By default the cost counts the replacements."""
    nothing, each = (0.0,) * len(terms.states), (repair,) * len(terms.states)
    free = {"repair_cost_step": 0.0, "extension_cost_step": 0.0, "mark": 1.0, "spreads": None}
    free |= {"labour_cost": None, "extension_labour_cost": None}
    modes = tuple(
        replace(x, repair_cost=each, extension_repair_cost=each, long_repair_cost=nothing, **free)  # type: ignore[arg-type]
        for x in terms.modes
    )
    return replace(
        terms,
        modes=modes,
        price=nothing,
        salvage=nothing,
        replacement_cost=(replacement,) * len(terms.states),
        free_period=terms.length,
        share_steps=None,
        spreads=None,
        verdict_marks=None,
        maintenance_cost=0.0,
        **PAID_IN_FULL,
    )


def with_labour_in_repairs(terms: Terms) -> Terms:
    """Returns the terms with each mode's labour added to its parts, if they share one cover.

    Only the mean of a random amount is then right.
    """

    def merged(mode: Mode) -> Mode:
        if not (mode.labour_cost and mode.extension_labour_cost):
            return mode
        return replace(
            mode,
            repair_cost=tuple(map(add, mode.repair_cost, mode.labour_cost)),
            extension_repair_cost=tuple(
                map(add, mode.extension_repair_cost, mode.extension_labour_cost)
            ),
            labour_cost=None,
            extension_labour_cost=None,
        )

    return terms if terms.labour_cover else replace(terms, modes=tuple(map(merged, terms.modes)))


def as_lemon_law(terms: Terms) -> Terms:
    """A replacement or refund at the first failure, as a law that allows no repair."""
    none_allowed = Limit(frozenset(range(len(terms.modes))), 0)
    refunds = float(terms.remedy == "refund")
    lemon = LemonLaw(period=terms.length, limits=(none_allowed,), refund_chance=refunds)
    modes = tuple(
        replace(x, induces={}, repair_cost_step=0.0, gap_ratio=None, age_kept=None)
        for x in terms.modes
    )
    return replace(terms, remedy="repair", lemon=lemon, modes=modes)


def counting_repairs(
    life: Life, gap_ratio: Real | None, age_kept: Real | None, length: Real
) -> Terms:
    """Free repair of one mode, at a cost of 1 each time."""
    one, nothing = (1.0,), (0.0,)
    mode = Mode(
        name="failure",
        key="product",
        life=life,
        repair_cost=one,
        long_repair_cost=one,
        extension_repair_cost=one,
        induces={},
    )
    return Terms(
        states=("working",),
        start=one,
        modes=(with_repair_rule(mode, gap_ratio, age_kept),),
        price=nothing,
        replacement_cost=nothing,
        salvage=nothing,
        length=length,
        free_period=length,
    )
