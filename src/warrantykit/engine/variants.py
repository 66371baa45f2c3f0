"""Functions that derive new terms from given terms, each to answer a part of a question."""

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

# The values of the fields of `Terms` under which there is no deductible and no limit on payments.
PAID_IN_FULL: dict[str, Any] = {
    lead + name: value
    for lead in ("", "extension_")
    for name, value in (("deductible", 0.0), ("claim_limit", math.inf), ("total_limit", math.inf))
}
AS_NEW = {"used_age": 0.0, "factor": 1.0}  # the parameters at which a `UsedLife` changes nothing


@dataclass(frozen=True, slots=True)
class UsedLife(Life):
    """A lifetime whose cumulative hazard is factor * (H(used_age + t) - H(used_age)).

    `used_age` and `factor` are held in `parameters`, beside the parameters of the family.
    """

    @property
    def kernels(self) -> FamilyKernels:
        hazards = kernels_of(self.formula or self.family).used_hazards
        return cast(FamilyKernels, SimpleNamespace(hazards=hazards))


def _used(life: Life, **changes: Real) -> Life:
    """Returns a lifetime as a `UsedLife`, with `used_age` or `factor` set by `changes`."""
    return UsedLife(life.family, AS_NEW | life.parameters | changes, life.formula)


def of_first_unit(terms: Terms) -> Terms:
    """Returns terms in which every unit starts at the used first unit's age and state."""
    modes = terms.modes
    if any_case(terms.first_age):
        modes = tuple(
            replace(x, life=_used(x.life, used_age=terms.first_age)) if x.life and x.ages else x
            for x in modes
        )
    start = terms.first_start or terms.start
    return replace(terms, modes=modes, start=start, first_age=0.0, first_start=None)


def with_only(terms: Terms, chosen: Sequence[int]) -> Terms:
    """Returns the terms with only the failure modes whose indices are `chosen`, in that order.

    The extension's price and the costs of maintenance belong to no mode. They are kept only if mode
    0 is chosen, so that a sum over parts counts them once.
    """
    new_index = {old: new for new, old in enumerate(chosen)}
    modes = tuple(
        replace(mode, induces={new_index[other]: chance for other, chance in mode.induces.items()})
        for mode in map(terms.modes.__getitem__, chosen)
    )
    if terms.lemon:
        chosen_limits = (limit for limit in terms.lemon.limits if limit.modes <= new_index.keys())
        limits = tuple(
            replace(x, modes=frozenset(new_index[at] for at in x.modes)) for x in chosen_limits
        )
        terms = replace(terms, lemon=replace(terms.lemon, limits=limits))
    if 0 not in new_index:
        terms = replace(terms, extension_price=0.0, maintenance_cost=0.0, maintenance_loss=0.0)
    return replace(terms, modes=modes)


def with_factor(terms: Terms, factor: Real) -> Terms:
    """Returns the terms with all failure rates multiplied by `factor`, and with no frailty."""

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
    """Returns the terms with the warranty and its extension ending by `time` at the latest.

    Linear pro rata is removed.
    """
    length = np.minimum(time, terms.length)[()]
    lemon = terms.lemon and replace(terms.lemon, period=np.minimum(terms.lemon.period, length)[()])
    extension = np.minimum(time - length, terms.extension)[()]
    return replace(terms, length=length, free_period=length, lemon=lemon, extension=extension)


def counting(terms: Terms, repair: Real = 0.0, replacement: Real = 1.0) -> Terms:
    """Returns terms in which each repair costs `repair`, and each replacement `replacement`.

    The manufacturer pays those amounts in full, and nothing else. With the defaults, the expected
    cost is the discounted number of replacements.
    """
    zeros, repair_costs = (0.0,) * len(terms.states), (repair,) * len(terms.states)
    cleared = {"repair_cost_step": 0.0, "extension_cost_step": 0.0, "mark": 1.0, "spreads": None}
    cleared |= {"labour_cost": None, "extension_labour_cost": None}
    modes = tuple(
        replace(
            x,
            repair_cost=repair_costs,
            extension_repair_cost=repair_costs,
            long_repair_cost=zeros,
            **cleared,  # type: ignore[arg-type]
        )
        for x in terms.modes
    )
    return replace(
        terms,
        modes=modes,
        price=zeros,
        salvage=zeros,
        replacement_cost=(replacement,) * len(terms.states),
        free_period=terms.length,
        share_steps=None,
        spreads=None,
        verdict_marks=None,
        maintenance_cost=0.0,
        **PAID_IN_FULL,
    )


def with_labour_in_repairs(terms: Terms) -> Terms:
    """Returns the terms with labour added to each repair cost, unless labour has a separate cover.

    If either amount is random, only the mean of the result is right.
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
    """Returns a refund or replacement at every failure, as a lemon law that allows no repair."""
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
    """Returns terms whose expected cost is one lifetime's mean number of repairs within `length`.

    `gap_ratio` and `age_kept` give the effect of a repair, as in `Mode`.
    """
    one, zero = (1.0,), (0.0,)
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
        price=zero,
        replacement_cost=zero,
        salvage=zero,
        length=length,
        free_period=length,
    )
