"""The terms of a warranty: a scenario reduced to the plain numbers that the engine works with.

Times are in the scenario's time unit, names have become indices, and defaults are filled in. A
*case* is one set of values. In a sweep, any `Real` may be a flat array with an entry for each case.
A `PerState` has one value for each state of wear. The *extension* is the service contract that
follows the warranty. docs/reference/scenarios.md describes the keys from which the fields come.

Field names matter in two ways. A kernel argument with the name of a field gets that field's value.
And a field that differs from its default (or from 0, if it has none) is a feature in use, which
limits the solvers that apply: see features.py.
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
    """A distribution, by its family and parameters: of a lifetime, repair time, rate or amount."""

    family: str
    parameters: dict[str, Real]
    formula: Formula | None = None  # the user's cumulative hazard, if the family is "formula"

    @property
    def kernels(self) -> FamilyKernels:
        """The compiled functions of the distribution's family or formula."""
        return kernels_of(self.formula or self.family)


# The distributions of random amounts, by the name of the amount's field and then by state. None
# means a fixed amount. The field itself holds the mean. A claim costs that mean times a draw from
# the distribution, divided by the distribution's mean.
Spreads = dict[str, tuple[Life | None, ...]]


ENDLESS = 1e100  # a time that no cover reaches
UNIT_HAZARD = Life("exponential", {"mean": 1.0})  # its hazard is 1; a constant rate multiplies it


@dataclass(frozen=True, slots=True, kw_only=True)
class Mode:
    """One failure mode: how often it occurs, what its repair costs, and what the repair does."""

    name: str
    key: str  # the path of the mode's table in the scenario, for messages
    life: Life | None  # a mode has either a lifetime or a constant rate
    rate: PerState | None = None
    fraction: Real = 1.0  # the share of units that have this mode at all
    repair_cost: PerState
    repair_cost_step: Real = 0.0  # how much more each repair costs than the one before
    long_repair_cost: PerState  # of a repair that runs over a lemon law's time limit
    extension_repair_cost: PerState
    extension_cost_step: Real = 0.0
    induces: dict[int, Real]  # by the index of another mode: the chance that it fails too
    # The next three fields say what a repair does. If all are None, the repair is minimal.
    gap_ratio: Real | None = None  # each life is this times the one before; 1 is as good as new
    age_kept: Real | None = None  # a repair multiplies the age by this (Kijima's type II)
    state_after: PerState | None = None  # the chance of each state of wear after a repair
    repair_time: Life | None = None  # set only if the modes differ in their repair times
    spreads: Spreads | None = None
    labour_cost: PerState | None = None  # paid in addition to `repair_cost`
    extension_labour_cost: PerState | None = None
    cover: int | None = None  # its index in `Terms.covers`, if the mode has a separate cover
    extension_cover: int | None = None  # its index in `Terms.extension_covers`, likewise
    mark: Real = 1.0  # the weight with which the mode's claims count: see causes.py

    @property
    def is_minimally_repaired(self) -> bool:
        """Whether a repair leaves the mode's age as it was ("as bad as old")."""
        return self.gap_ratio is None and self.age_kept is None

    @property
    def ages(self) -> bool:
        """Whether the mode's hazard changes with age."""
        return self.life is not None and self.life.family != "exponential"


@dataclass(frozen=True, slots=True)
class Limit:
    """A lemon law's limit on the number of repairs of a set of failure modes, counted together."""

    modes: frozenset[int]
    allowed: int


@dataclass(frozen=True, slots=True, kw_only=True)
class LemonLaw:
    """The limits on repairs and their time, past which a unit is replaced or refunded."""

    period: Real  # how long the law applies to a unit; at most the warranty's length
    limits: tuple[Limit, ...]
    longest_repair: Real | None = None
    total_downtime: Real | None = None
    refund_chance: Real = 0.0  # the chance that a lemon is refunded, and not replaced
    offset_age: Real = math.inf  # for one customer: the age at which a refund has fallen to 0
    offset_at_first_repair: bool = False  # if False, the offset is read at the buy-back

    @property
    def limits_time(self) -> bool:
        """Whether the law limits the length of one repair, or the total downtime."""
        return self.longest_repair is not None or self.total_downtime is not None


@dataclass(frozen=True, slots=True, kw_only=True)
class UsageTerms:
    """The distribution of the customers' usage rates, and the terms that depend on usage."""

    rate: Life
    limit: Real = math.inf  # the usage at which the warranty ends
    lemon_limit: Real = math.inf  # the usage at which the lemon period ends
    offset: Real = math.inf  # the usage at which a lemon's refund has fallen to 0
    nominal_rate: Real = 1.0
    acceleration: Real = 0.0  # the product ages (rate / nominal_rate) ** this times as fast


@dataclass(frozen=True, slots=True)
class CoverTerms:
    """A period of cover, which ends at a time or at a usage, whichever comes first."""

    length: Real  # ENDLESS if only the usage ends it
    usage_limit: Real = math.inf


@dataclass(frozen=True, slots=True, kw_only=True)
class MaintenanceTerms:
    """Services at equal intervals of a unit's life, while the warranty lasts."""

    every: Real  # the time between services
    most_services: Real  # the most services that one unit can get
    age_kept: Real = 1.0  # a service multiplies the whole age by this (Kijima's type II)
    new_age_kept: Real = 1.0  # or only the age gained since the last service (type I)


@dataclass(frozen=True, slots=True, kw_only=True, weakref_slot=True)
class Terms:
    """A product and its warranty, for one case or for a batch of cases."""

    states: tuple[str, ...]
    wear: tuple[tuple[int, int, Real], ...] = ()  # (from state, to state, rate)
    start: PerState  # the chance that a new unit starts in each state
    modes: tuple[Mode, ...]
    price: PerState  # the amount of a refund. An amount that the terms never pay is 0
    replacement_cost: PerState
    salvage: PerState
    repair_time: Life | None = None  # the length of a visit, if it is the same for all modes
    length: Real
    remedy: str = "repair"
    renewing: bool = False
    free_period: Real  # the time before pro rata starts; equals `length` without pro rata
    discount_rate: Real = 0.0
    lemon: LemonLaw | None = None
    # The manufacturer replaces a failed unit by choice while at least this much of the warranty is
    # left. It is infinite for a state in which that never happens.
    min_remaining: PerState | None = None
    best_rule: bool = False  # always repair or replace, whichever has the lower expected cost
    extension: Real = 0.0  # the total length of the extension's periods
    extension_price: Real = 0.0  # the total price of those periods
    replacement_loss: Real = 0.0  # each `_loss` is a cost to the customer, for one such event
    repair_loss: Real = 0.0
    extension_repair_loss: Real = 0.0
    usage: UsageTerms | None = None
    frailty: Real = 0.0  # the variance of the gamma factor, with mean 1, on a unit's failure rates
    first_age: Real = 0.0  # the age of the unit that is sold; replacements are new
    first_start: PerState | None = None  # takes the place of `start` for the unit that is sold
    share_steps: tuple[tuple[Real, Real], ...] | None = None  # pro rata: (until, share paid)
    spreads: Spreads | None = None
    covers: tuple[CoverTerms, ...] = ()  # separate covers of parts, from the warranty's start
    labour_cover: CoverTerms | None = None  # if None, labour is covered as long as its part
    deductible: Real = 0.0
    claim_limit: Real = math.inf
    total_limit: Real = math.inf
    extension_covers: tuple[CoverTerms, ...] = ()  # their lengths count from the warranty's end
    extension_usage_limit: Real = math.inf
    extension_deductible: Real = 0.0
    extension_claim_limit: Real = math.inf
    extension_total_limit: Real = math.inf
    take_up: Real = 1.0  # the share of customers who buy the extension
    maintenance: MaintenanceTerms | None = None
    maintenance_cost: Real = 0.0  # what one service costs the manufacturer
    maintenance_loss: Real = 0.0  # what one service costs the customer
    repair_guarantee: Real = 0.0  # a repair extends the cover to at least this long after it
    at_most: Real = math.inf  # the time past which no repair guarantee extends the cover
    repair_limit: Real = math.inf  # a unit is replaced if its repair would cost more
    max_remaining: Real = math.inf  # no replacement by choice while more than this is left
    most_replacements: int | None = None  # by choice, for one sale
    # Only the engine sets the last two fields; no scenario key does.
    one_cycle: bool = False  # whether to stop a renewing warranty at its first replacement
    # The weights with which a visit counts in `lemon_probability` if it exceeds a limit on repairs,
    # exceeds a limit on time, or stays within both. See models_symbolic/terms.py.
    verdict_marks: tuple[float, float, float] | None = None

    @property
    def may_replace(self) -> Cases:
        """Whether a failed unit can ever be replaced by a new one, with a flag for each case."""
        if self.remedy == "replace" or self.min_remaining is not None or self.best_rule:
            return True
        lemons = self.lemon is not None and self.lemon.refund_chance < 1
        return lemons | (self.repair_limit < math.inf)

    @property
    def horizon(self) -> Real:
        """The time from the sale at which the last cover ends, if the warranty never renews.

        A cover that only usage can end is taken to last 10 times as long as the warranty.
        """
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
        """Whether a deductible or limit applies, so that a bill's size matters beyond its mean."""
        deductibles = self.deductible + self.extension_deductible
        limits = self.claim_limit, self.total_limit, self.repair_limit
        limits_all = *limits, self.extension_claim_limit, self.extension_total_limit
        return any_case(deductibles) or any(any_case(x < math.inf) for x in limits_all)

    @property
    def renews(self) -> bool:
        """Whether a replacement can occur that comes with a full new warranty."""
        return self.renewing and not self.one_cycle and any_case(self.may_replace)

    @property
    def inherits(self) -> bool:
        """Whether a replacement can occur that gets only what is left of the warranty."""
        return not self.renewing and any_case(self.may_replace)


def with_repair_rule(mode: Mode, gap_ratio: Real | None, age_kept: Real | None) -> Mode:
    """Returns the failure mode with a rule for the effect of its repairs, in the simplest form.

    An `age_kept` of 0 becomes a `gap_ratio` of 1, and a rule that has no effect becomes minimal
    repair. That lets the planner choose the cheapest model that fits.
    """
    if age_kept is not None and not any_case(age_kept != 0):
        gap_ratio, age_kept = 1.0, None
    if age_kept is not None and not (mode.ages and any_case(age_kept != 1)):
        age_kept = None
    if gap_ratio is not None and not (mode.ages or any_case(gap_ratio != 1)):
        gap_ratio = None
    return replace(mode, gap_ratio=gap_ratio, age_kept=age_kept)


def select(item: Item, cases: Selection) -> Item:
    """Returns a copy of terms, or of any nested structure, with each array indexed by `cases`.

    A single index gives plain floats.
    """
    selected: object = item
    if isinstance(item, np.ndarray):
        selected = item[cases] if np.ndim(cases) else float(item[cases])
    elif isinstance(item, tuple):
        selected = tuple(select(part, cases) for part in item)
    elif isinstance(item, dict):
        selected = {key: select(part, cases) for key, part in item.items()}
    elif isinstance(item, Life):  # its family and formula are the same in all cases
        selected = replace(item, parameters=select(item.parameters, cases))
    elif is_dataclass(item) and not isinstance(item, type):
        selected = replace(
            item, **{f.name: select(getattr(item, f.name), cases) for f in fields(item)}
        )
    return cast(Item, selected)


def case_count(item: object) -> int | None:
    """Returns the number of cases in some terms, or None for a single case."""
    queue = [item]
    for part in queue:  # a breadth-first search: the loop appends to the queue
        if part is None or type(part) in (float, str):
            continue
        if isinstance(part, np.ndarray):
            return len(part)
        if isinstance(part, (tuple, dict, Life)):
            inner = part.parameters if isinstance(part, Life) else part
            queue += inner.values() if isinstance(inner, dict) else inner
        else:
            queue += [getattr(part, name) for name in getattr(part, "__dataclass_fields__", ())]
    return None
