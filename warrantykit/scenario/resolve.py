"""Check that a scenario's values fit together, and turn it into `Terms`."""

import math

import numpy as np

from ..errors import InputError
from ..lifetimes.hazard_check import check_hazard
from .product import distribution, failure_mode, failure_tables, state_names, wear_steps
from .schema import Customer, Failure, Scenario
from .terms import LemonLaw, Limit, Mode, PerState, Real, Terms, Usage, ever
from .units import Units, index_of

NO_LOSSES = Customer.model_construct()
BEYOND_COVER = 100


def resolve(scenario: Scenario) -> Terms:
    product, warranty, extended = scenario.product, scenario.warranty, scenario.extended
    units = Units(scenario.time_unit, state_names(product))
    length = units.time(warranty.length, "warranty.length")
    tables = failure_tables(product)
    lemon = _lemon_law(scenario, tables, units, length)
    min_remaining = _min_remaining(scenario, units)
    customer = scenario.customer or NO_LOSSES

    needs = {warranty.remedy: f'warranty.remedy = "{warranty.remedy}"'}
    if scenario.servicing:
        needs["replace"] = "[servicing]"
    if lemon and ever(lemon.refund_chance < 1):
        needs.setdefault("replace", "a lemon's replacement")
    if lemon and ever(lemon.refund_chance > 0):
        needs.setdefault("refund", "a lemon's refund")
    if min_remaining and not any(ever(least > 0) for least in min_remaining):
        del needs["repair"]  # every failure gets a replacement
    no_repair_allowed = Limit(frozenset(range(len(tables))), 0)
    ends_early = lemon and (ever(lemon.period < length) or scenario.usage)
    if lemon and no_repair_allowed in lemon.limits and not ends_early:
        needs.pop("repair", None)

    periods = extended.periods if extended else 0
    terms = Terms(
        states=units.states,
        wear=wear_steps(product, len(units.states)),
        start=units.chances(
            units.states[0] if product.start is None else product.start, "product.start"
        ),
        modes=tuple(
            failure_mode(name, tables, units, needs.get("repair"), extended) for name in tables
        ),
        price=units.cost(product.price, "product.price", needs.get("refund")),
        replacement_cost=units.cost(
            product.replacement_cost, "product.replacement_cost", needs.get("replace")
        ),
        salvage=units.per_state(product.salvage, "product.salvage"),
        repair_time=distribution(product.repair_time, "product.repair_time", units),
        length=length,
        remedy=warranty.remedy,
        renewing=warranty.renewing,
        free_period=_free_period(scenario, units, length),
        discount_rate=warranty.discount_rate,
        lemon=lemon,
        min_remaining=min_remaining,
        best_rule=bool(scenario.servicing and scenario.servicing.rule),
        extension=periods * units.time(extended.period, "extended.period") if extended else 0.0,
        extension_price=periods * extended.price if extended else 0.0,
        replacement_loss=customer.replacement_loss,
        repair_loss=customer.repair_loss,
        extension_repair_loss=customer.repair_loss
        if customer.extended_repair_loss is None
        else customer.extended_repair_loss,
        usage=_usage(scenario),
    )
    for mode in terms.modes:
        if mode.life and mode.life.formula:
            key = f"{mode.key}.lifetime.cumulative_hazard"
            check_hazard(mode.life.formula, mode.life.parameters, _oldest_age(terms, mode), key)
    return terms


def _oldest_age(terms: Terms, mode: Mode) -> Real:
    """That a lifetime may reach. Shrinking gaps and heavy users take it beyond the cover."""
    shrinks = mode.gap_ratio is not None and ever(mode.gap_ratio < 1)
    speeds = terms.usage is not None and ever(terms.usage.acceleration > 0)
    return (terms.length + terms.extension) * (BEYOND_COVER if shrinks or speeds else 1)


def _usage(scenario: Scenario) -> Usage | None:
    usage, lemon = scenario.usage, scenario.lemon
    limits = {
        "warranty.usage_limit": scenario.warranty.usage_limit,
        "lemon.usage_limit": lemon and lemon.usage_limit,
        "lemon.usage_offset": lemon and lemon.usage_offset,
    }
    if usage is None:
        for key, limit in limits.items():
            if limit is not None:
                raise InputError(f"{key} needs the customers' usage; add [usage] with its rate")
        return None
    if usage.nominal_rate is None and ever(usage.acceleration != 0):
        raise InputError("usage.nominal_rate is missing, and usage.acceleration needs it; add it")
    rate = distribution(usage.rate, "usage.rate", Units("usage for each time_unit", ()))
    assert rate
    limit, lemon_limit, offset = (math.inf if x is None else x for x in limits.values())
    nominal_rate = 1.0 if usage.nominal_rate is None else usage.nominal_rate
    return Usage(rate, limit, lemon_limit, offset, nominal_rate, usage.acceleration)


def _at_most(value: Real, limit: Real) -> Real:
    """Within rounding of the limit counts as the limit, as "18 months" must for 1.5 years."""
    reaches = value >= limit * (1 - 1e-14)
    return np.where(reaches, limit, value) if np.ndim(reaches) else limit if reaches else value


def _free_period(scenario: Scenario, units: Units, length: Real) -> Real:
    pro_rata = scenario.warranty.pro_rata
    if pro_rata is None:
        return length
    return _at_most(units.time(pro_rata.after, "warranty.pro_rata.after"), length)


def _lemon_law(
    scenario: Scenario, tables: dict[str, tuple[str, Failure]], units: Units, length: Real
) -> LemonLaw | None:
    if (lemon := scenario.lemon) is None:
        return None
    longest = units.time(lemon.longest_repair, "lemon.longest_repair")
    downtime = units.time(lemon.total_downtime, "lemon.total_downtime")
    limits = _limits(lemon.repairs_allowed, tables)
    if longest is None and downtime is None:
        if not limits:
            raise InputError("[lemon] needs repairs_allowed, longest_repair or total_downtime")
    elif scenario.product.repair_time is None:
        raise InputError("product.repair_time is missing, and a lemon time limit needs it; add it")
    period = length if lemon.period is None else units.time(lemon.period, "lemon.period")
    refund = lemon.remedy.refund if lemon.remedy else 0.0
    return LemonLaw(_at_most(period, length), limits, longest, downtime, refund)


def _limits(
    allowed: int | dict[str, int] | None, tables: dict[str, tuple[str, Failure]]
) -> tuple[Limit, ...]:
    if isinstance(allowed, int):
        return (Limit(frozenset(range(len(tables))), allowed),)
    members: dict[str, set[int]] = {}
    for index, (name, (_, table)) in enumerate(tables.items()):
        for label in (name, table.group or name):
            members.setdefault(label, set()).add(index)
    names = list(members)
    return tuple(
        Limit(frozenset(members[names[index_of(name, names, "lemon.repairs_allowed")]]), count)
        for name, count in (allowed or {}).items()
    )


def _min_remaining(scenario: Scenario, units: Units) -> PerState | None:
    if (servicing := scenario.servicing) is None:
        return None
    if scenario.warranty.remedy != "repair":
        raise InputError(
            '[servicing] chooses when not to repair, so set warranty.remedy = "repair"'
        )
    if servicing.rule:  # it overrides the other keys, so that --set can switch to it
        return None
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
