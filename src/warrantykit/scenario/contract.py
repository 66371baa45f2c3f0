"""Resolve the terms of a contract: covers by part, limits on payments, guarantees and services."""

import math
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.common.arrays import Real, any_case
from warrantykit.common.errors import InputError, refuse
from warrantykit.common.times import DAYS, calendar_unit
from warrantykit.engine.terms import ENDLESS, CoverTerms, MaintenanceTerms, Terms

from . import schema
from .product import failure_tables, modes_by_name, priced
from .units import Units, index_of

MOST_SERVICES = 2000  # of one unit
PAYMENT_LIMITS = "deductible", "claim_limit", "total_limit"
WARRANTY_KEYS = ("parts", "labour", "repair_guarantee", "at_most", *PAYMENT_LIMITS)


def with_contract(terms: Terms, scenario: schema.Scenario, units: Units) -> Terms:
    """Returns the terms, with those of this module's keys that the scenario gives."""
    warranty, extended, servicing = scenario.warranty, scenario.extended, scenario.servicing
    fields: dict[str, Any] = _given(warranty, PAYMENT_LIMITS) | guarantee_of(scenario, units)
    modes = terms.modes
    if warranty.parts:
        fields["covers"], places = _covers(scenario, warranty.parts, "warranty.parts", units)
        modes = tuple(replace(x, cover=places.get(k)) for k, x in enumerate(modes))
    if warranty.labour:
        if not any(mode.labour_cost for mode in modes):
            raise InputError("warranty.labour covers labour_cost, which no mode has; add that")
        fields["labour_cover"] = _cover(scenario, warranty.labour, "warranty.labour", units)
    if extended and extended.periods:
        limits = _given(extended, (*PAYMENT_LIMITS, "usage_limit"))
        fields |= {f"extension_{name}": x for name, x in limits.items()} | _given(
            extended, ["take_up"]
        )
        _check_usage(scenario, extended.usage_limit, "extended.usage_limit")
        if extended.parts:
            fields["extension_covers"], places = _covers(
                scenario, extended.parts, "extended.parts", units
            )
            modes = tuple(replace(x, extension_cover=places.get(k)) for k, x in enumerate(modes))
    if servicing and not servicing.rule:
        fields |= _given(servicing, ("repair_limit", "most_replacements"))
        if servicing.max_remaining is not None:
            fields["max_remaining"] = most = units.time(
                servicing.max_remaining, "servicing.max_remaining"
            )
            is_empty = np.minimum.reduce(np.broadcast_arrays(*terms.min_remaining or ())) > most
            refuse(is_empty, "servicing.max_remaining is below min_remaining; swap them")
    if scenario.maintenance:
        fields |= _maintenance(scenario.maintenance, terms, fields.get("at_most"), units)
    return replace(terms, modes=modes, **fields) if fields else terms


def _given(section: Any, names: tuple[str, ...] | list[str]) -> dict[str, Any]:
    named = (name for name in names if name in section.model_fields_set)
    return {name: value for name in named if (value := getattr(section, name)) is not None}


def guarantee_of(scenario: schema.Scenario, units: Units) -> dict[str, Real]:
    """Returns the fields of a guarantee on repairs, or none if there is no such guarantee."""
    warranty = scenario.warranty
    guarantee = units.time(warranty.repair_guarantee, "warranty.repair_guarantee")
    if not any_case(guarantee):
        return {}
    if warranty.at_most is None:
        raise InputError(
            "warranty.at_most is missing, and warranty.repair_guarantee needs it, since repairs "
            "could otherwise extend the cover for ever; add it"
        )
    at_most, length = (
        units.time(warranty.at_most, "warranty.at_most"),
        units.time(warranty.length, "warranty.length"),
    )
    refuse(at_most < length * (1 - 1e-14), "warranty.at_most must be at least warranty.length")
    return {"repair_guarantee": guarantee, "at_most": np.maximum(at_most, length)[()]}


def _check_usage(scenario: schema.Scenario, limit: object, key: str) -> None:
    if limit is not None and scenario.usage is None:
        raise InputError(f"{key} needs the customers' usage; add [usage] with its rate")


def _cover(scenario: schema.Scenario, given: schema.Cover, key: str, units: Units) -> CoverTerms:
    if given.length is None and given.usage_limit is None:
        raise InputError(f"{key} would never end; give it a length or a usage_limit")
    _check_usage(scenario, given.usage_limit, f"{key}.usage_limit")
    length = ENDLESS if given.length is None else units.time(given.length, f"{key}.length")
    return CoverTerms(length, math.inf if given.usage_limit is None else given.usage_limit)


def _covers(
    scenario: schema.Scenario, parts: dict[str, schema.Cover], key: str, units: Units
) -> tuple[tuple[CoverTerms, ...], dict[int, int]]:
    """Returns the covers, and each mode's place among them. A mode's own beats its group's."""
    tables = failure_tables(scenario.product)
    members, chosen = modes_by_name(tables), dict[int, str]()
    labels = {name: [*members][index_of(name, [*members], key)] for name in parts}
    if len(set(labels.values())) < len(labels):
        raise InputError(f"{key} names a part twice, in different letter cases; keep one")
    for name in sorted(
        parts, key=lambda name: -len(members[labels[name]]) - (labels[name] not in tables)
    ):
        chosen |= dict.fromkeys(members[labels[name]], name)
    covers = {name: _cover(scenario, x, f"{key}.{name}", units) for name, x in parts.items()}
    used = [name for name in parts if name in chosen.values()]
    return tuple(covers[name] for name in used), {k: used.index(x) for k, x in chosen.items()}


def _maintenance(
    given: schema.Maintenance, terms: Terms, at_most: Real | None, units: Units
) -> dict[str, Any]:
    for first, second in (("every", "count"), ("age_kept", "new_age_kept")):
        if (getattr(given, first) is None) == (getattr(given, second) is None):
            raise InputError(f"[maintenance] needs either {first} or {second}, and not both")
    count: Real
    if given.count is None:
        every = units.time(given.every, "maintenance.every")
        unit = calendar_unit(units.time_unit)
        last_day = np.minimum(1 / DAYS[unit], every / 100) if unit else every * 1e-6
        count = np.ceil(((terms.length if at_most is None else at_most) - last_day) / every) - 1
    else:
        every, count = terms.length / (given.count + 1), float(given.count)
    refuse(
        count > MOST_SERVICES,
        f"[maintenance] may have at most {MOST_SERVICES:,} services of one unit",
    )
    if not any_case(count > 0):
        return {}
    shares = _given(given, ("age_kept", "new_age_kept"))
    maintenance = MaintenanceTerms(every=every, most_services=np.maximum(count, 0)[()], **shares)
    cost = priced(given.cost, "maintenance.cost", units)
    if given.paid_by == "customer":
        return {"maintenance": maintenance, "maintenance_loss": cost.means[0]}
    spreads = (terms.spreads or {}) | ({"maintenance_cost": cost.spreads} if cost.spreads else {})
    return {
        "maintenance": maintenance,
        "maintenance_cost": cost.means[0],
        "spreads": spreads or None,
    }
