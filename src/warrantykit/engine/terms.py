"""A scenario as plain numbers: times in its own unit, names as indices, defaults filled in.

In a sweep, any `Real` may be a flat array with an entry for each case. A field that is not at its
default, or else at zero, is a feature in use: see features.py. A kernel's argument that has the
name of a field gets that field's value.
"""

import math
from dataclasses import dataclass, fields, is_dataclass, replace
from functools import reduce
from typing import TypeVar, cast

import numpy as np

from warrantykit.common.arrays import Cases, Real, Selection, any_case
from warrantykit.lifetimes.kernels import FamilyKernels, kernels_of
from warrantykit.lifetimes.parsing import Formula

PerState = tuple[Real, ...]
Item = TypeVar("Item")


@dataclass(frozen=True, slots=True)
class Life:
    """A distribution."""

    family: str
    parameters: dict[str, Real]
    formula: Formula | None = None  # then the family is "formula"

    @property
    def kernels(self) -> FamilyKernels:
        return kernels_of(self.formula or self.family)


# By the name of a field of amounts: for each state, None if it is fixed. The field holds the mean,
# and a claim's amount is that times a draw from the distribution over the distribution's own mean.
Spreads = dict[str, tuple[Life | None, ...]]


ENDLESS = 1e100  # a time that no cover reaches
UNIT_HAZARD = Life("exponential", {"mean": 1.0})  # a constant rate multiplies this one


@dataclass(frozen=True, slots=True, kw_only=True)
class Mode:
    name: str
    key: str  # its table in the scenario, for messages
    life: Life | None  # it has either a lifetime or a rate
    rate: PerState | None = None
    fraction: Real = 1.0
    repair_cost: PerState
    repair_cost_step: Real = 0.0
    long_repair_cost: PerState
    extension_repair_cost: PerState
    extension_cost_step: Real = 0.0
    induces: dict[int, Real]
    gap_ratio: Real | None = None  # 1 is as good as new. With all three None, a repair is minimal
    age_kept: Real | None = None
    state_after: PerState | None = None
    repair_time: Life | None = None  # where the modes differ in it
    spreads: Spreads | None = None
    labour_cost: PerState | None = None  # beside repair_cost, and then in the extension
    extension_labour_cost: PerState | None = None
    cover: int | None = None  # its place in `Terms.covers`, if it has a cover of its own
    extension_cover: int | None = None  # likewise in `Terms.extension_covers`
    mark: Real = 1.0  # the weight of its claims: see causes.py

    @property
    def is_minimally_repaired(self) -> bool:
        return self.gap_ratio is None and self.age_kept is None

    @property
    def ages(self) -> bool:
        """Whether its hazard changes with age."""
        return self.life is not None and self.life.family != "exponential"


@dataclass(frozen=True, slots=True)
class Limit:
    """So many repairs are allowed for these modes together."""

    modes: frozenset[int]
    allowed: int


@dataclass(frozen=True, slots=True, kw_only=True)
class LemonLaw:
    period: Real  # never more than the warranty's length
    limits: tuple[Limit, ...]
    longest_repair: Real | None = None
    total_downtime: Real | None = None
    refund_chance: Real = 0.0
    offset_age: Real = math.inf  # for one customer: the age at which a refund has fallen to 0
    offset_at_first_repair: bool = False  # or else at the buy-back

    @property
    def limits_time(self) -> bool:
        return self.longest_repair is not None or self.total_downtime is not None


@dataclass(frozen=True, slots=True, kw_only=True)
class UsageTerms:
    rate: Life
    limit: Real = math.inf
    lemon_limit: Real = math.inf
    offset: Real = math.inf
    nominal_rate: Real = 1.0
    acceleration: Real = 0.0


@dataclass(frozen=True, slots=True)
class CoverTerms:
    """A period of cover, which ends at a time or at a usage, whichever comes first."""

    length: Real  # ENDLESS if only the usage ends it
    usage_limit: Real = math.inf


@dataclass(frozen=True, slots=True, kw_only=True)
class MaintenanceTerms:
    """Services at equal intervals of a unit's life, while the warranty lasts."""

    every: Real
    most_services: Real  # of one unit
    age_kept: Real = 1.0  # of the whole age
    new_age_kept: Real = 1.0  # of the age gained since the last service


@dataclass(frozen=True, slots=True, kw_only=True, weakref_slot=True)
class Terms:
    states: tuple[str, ...]
    wear: tuple[tuple[int, int, Real], ...] = ()  # from, to, rate
    start: PerState
    modes: tuple[Mode, ...]
    price: PerState  # a cost that the terms never pay is 0
    replacement_cost: PerState
    salvage: PerState
    repair_time: Life | None = None
    length: Real
    remedy: str = "repair"
    renewing: bool = False
    free_period: Real  # before pro rata starts; the length if it never does
    discount_rate: Real = 0.0
    lemon: LemonLaw | None = None
    min_remaining: PerState | None = None  # for a replacement by choice; infinite for none
    best_rule: bool = False
    extension: Real = 0.0  # the length and the price of all its periods
    extension_price: Real = 0.0
    replacement_loss: Real = 0.0
    repair_loss: Real = 0.0
    extension_repair_loss: Real = 0.0
    usage: UsageTerms | None = None
    frailty: Real = 0.0
    first_age: Real = 0.0  # these two are of the unit that is sold
    first_start: PerState | None = None
    share_steps: tuple[tuple[Real, Real], ...] | None = None  # the share up to each time
    spreads: Spreads | None = None
    covers: tuple[CoverTerms, ...] = ()  # of single parts, from the start of the warranty
    labour_cover: CoverTerms | None = None  # by default, each part's
    deductible: Real = 0.0
    claim_limit: Real = math.inf
    total_limit: Real = math.inf
    extension_covers: tuple[
        CoverTerms, ...
    ] = ()  # their lengths count from the end of the warranty
    extension_usage_limit: Real = math.inf
    extension_deductible: Real = 0.0
    extension_claim_limit: Real = math.inf
    extension_total_limit: Real = math.inf
    take_up: Real = 1.0  # of the extension
    maintenance: MaintenanceTerms | None = None
    maintenance_cost: Real = 0.0  # of one service to the manufacturer, and to the customer
    maintenance_loss: Real = 0.0
    repair_guarantee: Real = 0.0
    at_most: Real = math.inf
    repair_limit: Real = math.inf
    max_remaining: Real = math.inf
    most_replacements: int | None = None
    # The rest are never a scenario's own.
    one_cycle: bool = False  # of a renewing warranty: it ends with the first replacement
    verdict_marks: tuple[float, float, float] | None = None  # see models_symbolic/terms.py

    @property
    def may_replace(self) -> Cases:
        if self.remedy == "replace" or self.min_remaining is not None or self.best_rule:
            return True
        lemons = self.lemon is not None and self.lemon.refund_chance < 1
        return lemons | (self.repair_limit < math.inf)

    @property
    def horizon(self) -> Real:
        """The latest end of any cover, without renewals. One that only usage ends is guessed at."""
        if not (
            self.covers
            or self.labour_cover
            or self.extension_covers
            or any_case(self.repair_guarantee)
        ):
            return self.length + self.extension
        base = np.where(self.repair_guarantee > 0, self.at_most, self.length)
        ends: list[Real] = [
            base + self.extension,
            *(base + x.length for x in self.extension_covers),
        ]
        ends += [x.length for x in (*self.covers, self.labour_cover) if x]
        return reduce(np.maximum, (np.where(x < ENDLESS, x, 10 * base) for x in ends))[()]

    @property
    def limits_bills(self) -> bool:
        """Whether the sizes of single bills matter, and not only their means."""
        deductibles = self.deductible + self.extension_deductible
        limits = self.claim_limit, self.total_limit, self.repair_limit
        limits_all = *limits, self.extension_claim_limit, self.extension_total_limit
        return any_case(deductibles) or any(any_case(x < math.inf) for x in limits_all)

    @property
    def renews(self) -> bool:
        """Whether a new unit may come with a new warranty."""
        return self.renewing and not self.one_cycle and any_case(self.may_replace)

    @property
    def inherits(self) -> bool:
        """Whether a new unit may take over what is left of the warranty."""
        return not self.renewing and any_case(self.may_replace)


def with_repair_rule(mode: Mode, gap_ratio: Real | None, age_kept: Real | None) -> Mode:
    """The rule in its simplest form, so that the cheapest model which fits can be chosen."""
    if age_kept is not None and not any_case(age_kept != 0):
        gap_ratio, age_kept = 1.0, None
    if age_kept is not None and not (mode.ages and any_case(age_kept != 1)):
        age_kept = None
    if gap_ratio is not None and not (mode.ages or any_case(gap_ratio != 1)):
        gap_ratio = None
    return replace(mode, gap_ratio=gap_ratio, age_kept=age_kept)


def select(item: Item, cases: Selection) -> Item:
    """The same terms for some of the cases. One index gives plain floats."""
    found: object = item
    if isinstance(item, np.ndarray):
        found = item[cases] if np.ndim(cases) else float(item[cases])
    elif isinstance(item, tuple):
        found = tuple(select(part, cases) for part in item)
    elif isinstance(item, dict):
        found = {key: select(part, cases) for key, part in item.items()}
    elif isinstance(item, Life):  # what else it holds belongs to no one case
        found = replace(item, parameters=select(item.parameters, cases))
    elif is_dataclass(item) and not isinstance(item, type):
        found = replace(
            item, **{f.name: select(getattr(item, f.name), cases) for f in fields(item)}
        )
    return cast(Item, found)


def case_count(item: object) -> int | None:
    """Returns the number of cases in some terms, or None for a single case."""
    waiting = [item]
    for part in waiting:  # it grows
        if part is None or type(part) in (float, str):
            continue
        if isinstance(part, np.ndarray):
            return len(part)
        if isinstance(part, (tuple, dict, Life)):
            inner = part.parameters if isinstance(part, Life) else part
            waiting += inner.values() if isinstance(inner, dict) else inner
        else:
            waiting += [getattr(part, name) for name in getattr(part, "__dataclass_fields__", ())]
    return None
