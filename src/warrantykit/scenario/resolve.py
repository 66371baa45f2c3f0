"""Checks that a scenario's values fit together, and resolves the scenario into `Terms`.

To resolve is to reduce to plain numbers: times are put in the scenario's time unit, names become
indices, and defaults are filled in. A number may be an array with an entry for each case of a
sweep.
"""

import math
from dataclasses import replace
from itertools import pairwise
from typing import Any

import numpy as np

from warrantykit.common.arrays import Real, any_case, any_of
from warrantykit.common.errors import InputError, refuse
from warrantykit.engine.terms import LemonLaw, Life, Limit, Mode, PerState, Terms, UsageTerms
from warrantykit.lifetimes.hazard_check import check_hazard

from .contract import WARRANTY_KEYS, guarantee_of, with_contract
from .fitting import Fits
from .fleet import with_fleet, with_parts
from .product import (
    as_fields,
    distribution,
    failure_mode,
    failure_tables,
    modes_by_name,
    priced,
    state_names,
    wear_steps,
)
from .schema import Customer, Failure, Product, Scenario
from .units import Need, Units, index_of

NO_LOSSES = Customer.model_construct()
BEYOND_COVER = 100  # how many times the cover a hazard is checked for, if ages can outrun it
MOST_STEPS = 120  # the most steps that a pro-rata schedule may have
# The keys of [servicing] that say in which states, and when, a failed unit is replaced.
WINDOW_KEYS = {"replace_from", "min_remaining", "max_remaining"}
Tables = dict[str, tuple[str, Failure]]  # each mode's dotted path and table, by the mode's name
WORKED_OUT = (  # the keys of [product] that are not simply copied into `Terms`
    *Failure.model_fields,
    *("states", "wear", "start", "price", "replacement_cost", "salvage", "failures", "first_unit"),
)


def resolve(scenario: Scenario, fits: Fits | None = None) -> Terms:
    """Checks that a scenario's values fit together, and returns its `Terms`. It opens no file.

    `fits` holds the fits to the scenario's data, from `fit_data`. Without them, a lifetime that
    names data gets a placeholder, and the call serves only to check the keys.
    """
    lives, fleet = fits or ({}, None)
    if fleet is None:
        return _resolve(scenario, lives)
    return with_fleet(_resolve(with_parts(scenario, fleet), lives), scenario, fleet)


def _resolve(scenario: Scenario, lives: dict[str, Life]) -> Terms:
    """Returns the `Terms` of a scenario, given its fitted lifetimes by mode name in `lives`."""
    product, warranty, extended = scenario.product, scenario.warranty, scenario.extended
    units = Units(scenario.time_unit, state_names(product))
    length = units.time(warranty.length, "warranty.length")
    tables = failure_tables(product)
    lemon = _lemon_law(
        scenario, tables, units, guarantee_of(scenario, units).get("at_most", length)
    )
    min_remaining = _min_remaining(scenario, units)
    customer = scenario.customer or NO_LOSSES

    needs = _needs(scenario, lemon, min_remaining, length, len(tables))
    periods = extended.periods if extended else 0
    modes = tuple(
        failure_mode(name, tables, units, needs.get("repair"), extended, lives.get(name))
        for name in tables
    )
    modes, repair_time = _with_repair_times(modes, product, tables, units, lemon)
    terms = Terms(
        states=units.states,
        wear=wear_steps(product, len(units.states)),
        start=units.chances(
            units.states[0] if product.start is None else product.start, "product.start"
        ),
        modes=modes,
        **as_fields(
            price=priced(product.price, "product.price", units, needs.get("refund")),
            replacement_cost=priced(
                product.replacement_cost, "product.replacement_cost", units, needs.get("replace")
            ),
            salvage=priced(product.salvage, "product.salvage", units),
        ),
        repair_time=repair_time,
        **_first_unit(product, units),
        share_steps=_share_steps(scenario, units),
        free_period=_free_period(scenario, units, length),
        lemon=lemon,
        min_remaining=min_remaining,
        best_rule=bool(scenario.servicing and scenario.servicing.rule),
        extension=periods * units.time(extended.period, "extended.period") if extended else 0.0,
        extension_price=periods * extended.price if extended else 0.0,
        extension_repair_loss=customer.repair_loss
        if customer.extended_repair_loss is None
        else customer.extended_repair_loss,
        usage=_usage(scenario),
        **units.plain_keys(product, "product", besides=WORKED_OUT),
        **units.plain_keys(
            warranty, "warranty", besides=("pro_rata", "usage_limit", *WARRANTY_KEYS)
        ),
        **units.plain_keys(customer, "customer", besides=("extended_repair_loss",)),
    )
    terms = with_contract(terms, scenario, units)
    for mode in terms.modes:
        if mode.life and mode.life.family == "uniform":
            refuse(
                terms.first_age >= mode.life.parameters["high"],
                f"product.first_unit.age must be below {mode.key}.lifetime.high",
            )
        if mode.life and mode.life.formula:
            key = f"{mode.key}.lifetime.cumulative_hazard"
            check_hazard(mode.life.formula, mode.life.parameters, _oldest_age(terms, mode), key)
    return terms


def _with_repair_times(
    modes: tuple[Mode, ...], product: Product, tables: Tables, units: Units, lemon: LemonLaw | None
) -> tuple[tuple[Mode, ...], Life | None]:
    """Returns the modes, and the distribution of repair time that they share, or None.

    Each mode carries a separate repair time only if a lemon law limits time and the modes' repair
    times differ. The shared distribution is then None.
    """
    common = distribution(product.repair_time, "product.repair_time", units)
    lives = [
        distribution(x.repair_time, f"{key}.repair_time", units) or common
        for key, x in tables.values()
    ]
    if not (lemon and lemon.limits_time):
        return modes, common
    for mode, life in zip(modes, lives, strict=True):
        if life is None:
            key = mode.key if any(lives) else "product"
            raise InputError(
                f"{key}.repair_time is missing, and a lemon time limit needs it; add it"
            )
    if all(_are_alike(life, lives[0]) for life in lives):
        return modes, lives[0]
    return tuple(replace(x, repair_time=life) for x, life in zip(modes, lives, strict=True)), None


def _are_alike(first: Life | None, second: Life | None) -> bool:
    """Returns whether two distributions have the same family and parameters, or are both None."""
    if first is second or not (first and second) or first.family != second.family:
        return first is second
    return not any(any_case(x != second.parameters[name]) for name, x in first.parameters.items())


def _first_unit(product: Product, units: Units) -> dict[str, Any]:
    """Returns the `Terms` fields for the age and state of a used unit, or {} if it is sold new."""
    if (first := product.first_unit) is None:
        return {}
    start = None if first.state is None else units.chances(first.state, "product.first_unit.state")
    age = units.time(first.age, "product.first_unit.age")
    return {"first_age": age, "first_start": start if len(units.states) > 1 else None}


def _share_steps(scenario: Scenario, units: Units) -> tuple[tuple[Real, Real], ...] | None:
    """Returns the (time, manufacturer's share) steps of pro rata, or None if it has no steps."""
    if not (pro_rata := scenario.warranty.pro_rata) or pro_rata.steps is None:
        return None
    key = "warranty.pro_rata.steps"
    if not 0 < len(pro_rata.steps) <= MOST_STEPS:
        raise InputError(f"{key} must hold from 1 to {MOST_STEPS} steps")
    refuse(pro_rata.after != 0, "warranty.pro_rata has both after and steps; keep one of them")
    steps = tuple((units.time(time, key), share) for time, share in pro_rata.steps)
    for (earlier, _), (later, _) in pairwise(steps):
        refuse(later <= earlier, f"{key} must be in order of time, each later than the last")
    return steps


def _needs(
    scenario: Scenario,
    lemon: LemonLaw | None,
    min_remaining: PerState | None,
    length: Real,
    modes: int,
) -> dict[str, Need]:
    """Returns why, and in which cases, the scenario must give the cost of each remedy.

    The keys are among "repair", "replace" and "refund". `modes` is the number of failure modes.
    """
    remedy = scenario.warranty.remedy
    reason = f'warranty.remedy = "{remedy}"'
    needs = {remedy: Need(reason)}
    if scenario.servicing:
        needs["replace"] = Need("[servicing]")
    # These keys leave failures that are repaired even where the others call for a replacement.
    has_gaps = scenario.warranty.parts or (
        (servicing := scenario.servicing)
        and servicing.model_fields_set & {"max_remaining", "most_replacements"}
    )
    # If min_remaining is 0 in every state, every failure gets a replacement, and none a repair.
    if min_remaining and not has_gaps:
        needs["repair"] = Need(reason, any_of(least > 0 for least in min_remaining))
    if lemon:
        needs.setdefault("replace", Need("a lemon's replacement", lemon.refund_chance < 1))
        needs.setdefault("refund", Need("a lemon's refund", lemon.refund_chance > 0))
        allows_no_repair = Limit(frozenset(range(modes)), 0) in lemon.limits
        if allows_no_repair and not (scenario.usage or has_gaps) and remedy == "repair":
            needs["repair"] = Need(reason, needs["repair"].cases & (lemon.period < length))
    return needs


def _oldest_age(terms: Terms, mode: Mode) -> Real:
    """Returns the age up to which a mode's formula for its hazard must be checked.

    Shrinking gaps between repairs, and usage that speeds up ageing, take the age beyond the cover.
    """
    shrinks = mode.gap_ratio is not None and any_case(mode.gap_ratio < 1)
    speeds = terms.usage is not None and any_case(terms.usage.acceleration > 0)
    return terms.first_age + terms.horizon * (BEYOND_COVER if shrinks or speeds else 1)


def _usage(scenario: Scenario) -> UsageTerms | None:
    """Returns the customers' usage rates and the limits on usage, or None without [usage]."""
    usage, lemon = scenario.usage, scenario.lemon
    limits = {
        "warranty.usage_limit": scenario.warranty.usage_limit,
        "lemon.usage_limit": lemon.usage_limit if lemon else None,
        "lemon.usage_offset": lemon.usage_offset if lemon else None,
    }
    if usage is None:
        for key, limit in limits.items():
            if limit is not None:
                raise InputError(f"{key} needs the customers' usage; add [usage] with its rate")
        return None
    if usage.nominal_rate is None:
        missing = "usage.nominal_rate is missing, and usage.acceleration needs it; add it"
        refuse(usage.acceleration != 0, missing)
    rate = distribution(usage.rate, "usage.rate", Units("usage for each time_unit", ()))
    assert rate
    limit, lemon_limit, offset = (math.inf if x is None else x for x in limits.values())
    nominal_rate = 1.0 if usage.nominal_rate is None else usage.nominal_rate
    return UsageTerms(
        rate=rate,
        limit=limit,
        lemon_limit=lemon_limit,
        offset=offset,
        nominal_rate=nominal_rate,
        **Units(scenario.time_unit, ()).plain_keys(
            usage, "usage", besides=("rate", "nominal_rate")
        ),
    )


def _at_most(value: Real, limit: Real) -> Real:
    """Returns `value` capped at `limit`. A value within rounding error of `limit` becomes `limit`.

    Thus "18 months" equals a limit of 1.5 years exactly.
    """
    reaches = value >= limit * (1 - 1e-14)
    return np.where(reaches, limit, value) if np.ndim(reaches) else limit if reaches else value


def _free_period(scenario: Scenario, units: Units, length: Real) -> Real:
    """Returns the time before linear pro rata starts, or the warranty's `length` without it."""
    pro_rata = scenario.warranty.pro_rata
    if pro_rata is None or pro_rata.steps:
        return length
    return _at_most(units.time(pro_rata.after, "warranty.pro_rata.after"), length)


def _lemon_law(scenario: Scenario, tables: Tables, units: Units, length: Real) -> LemonLaw | None:
    """Returns the resolved lemon law, or None without [lemon].

    `length` is the longest that the warranty can last, and caps the law's period.
    """
    if (lemon := scenario.lemon) is None:
        return None
    limits = _limits(lemon.repairs_allowed, tables)
    if lemon.longest_repair is None and lemon.total_downtime is None and not limits:
        raise InputError("[lemon] needs repairs_allowed, longest_repair or total_downtime")
    period = length if lemon.period is None else units.time(lemon.period, "lemon.period")
    refund = lemon.remedy.refund if lemon.remedy else 0.0
    worked_out = "period", "repairs_allowed", "remedy", "usage_limit", "usage_offset"
    if (at_first := lemon.usage_offset_at == "first-repair") and lemon.usage_offset is None:
        raise InputError(
            "lemon.usage_offset is missing, and lemon.usage_offset_at needs it; add it"
        )
    return LemonLaw(
        period=_at_most(period, length),
        limits=limits,
        refund_chance=refund,
        offset_at_first_repair=at_first,
        **units.plain_keys(lemon, "lemon", besides=(*worked_out, "usage_offset_at")),
    )


def _limits(allowed: int | dict[str, int] | None, tables: Tables) -> tuple[Limit, ...]:
    """Returns a `Limit` for each count in `lemon.repairs_allowed`, with the modes counted."""
    if isinstance(allowed, int):
        return (Limit(frozenset(range(len(tables))), allowed),)
    names = list(members := modes_by_name(tables))
    return tuple(
        Limit(frozenset(members[names[index_of(name, names, "lemon.repairs_allowed")]]), count)
        for name, count in (allowed or {}).items()
    )


def _min_remaining(scenario: Scenario, units: Units) -> PerState | None:
    """Returns, for each state, the least cover left at which a failed unit is replaced by choice.

    The time is infinite for a state in which the unit is always repaired. The result is None if no
    such rule applies: without [servicing], under the best rule, or if only the bill decides.
    """
    if (servicing := scenario.servicing) is None:
        return None
    if scenario.warranty.remedy != "repair":
        raise InputError(
            '[servicing] chooses when not to repair, so set warranty.remedy = "repair"'
        )
    if servicing.rule:  # the best rule overrides the other keys, so that --set can switch to it
        return None
    if servicing.repair_limit is not None and not servicing.model_fields_set & WINDOW_KEYS:
        return None  # only the bill decides
    first = index_of(
        servicing.replace_from or units.states[0], units.states, "servicing.replace_from"
    )
    key = "servicing.min_remaining"
    least = units.per_state(
        0.0 if servicing.min_remaining is None else servicing.min_remaining, key
    )
    return tuple(
        units.time(x, key) if state >= first else math.inf for state, x in enumerate(least)
    )
