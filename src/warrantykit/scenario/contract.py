"""Resolves the finer terms of a contract, and adds them to `Terms`.

These are the covers for single parts and for labour, the limits on payments, the guarantee on
repairs, the limits on replacement by choice, the take-up of an extension, and scheduled services.
"""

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

MOST_SERVICES = 2000  # the most scheduled services that one unit may have
PAYMENT_LIMITS = "deductible", "claim_limit", "total_limit"
# The keys of [warranty] that this module resolves, and that resolve.py therefore skips.
WARRANTY_KEYS = ("parts", "labour", "repair_guarantee", "at_most", *PAYMENT_LIMITS)


def with_contract(terms: Terms, scenario: schema.Scenario, units: Units) -> Terms:
    """Returns `terms` with the scenario's covers by part, limits, guarantee and services added.

    A field of `Terms` whose key the scenario does not give keeps its default.
    """
    warranty, extended, servicing = scenario.warranty, scenario.extended, scenario.servicing
    fields: dict[str, Any] = _stated_values(warranty, PAYMENT_LIMITS) | guarantee_of(
        scenario, units
    )
    modes = terms.modes
    if warranty.parts:
        fields["covers"], places = _covers(scenario, warranty.parts, "warranty.parts", units)
        modes = tuple(replace(x, cover=places.get(k)) for k, x in enumerate(modes))
    if warranty.labour:
        if not any(mode.labour_cost for mode in modes):
            raise InputError(
                "warranty.labour sets the cover for labour_cost, which no mode has; "
                "add labour_cost to a failure mode"
            )
        fields["labour_cover"] = _cover(scenario, warranty.labour, "warranty.labour", units)
    if extended and extended.periods:
        limits = _stated_values(extended, (*PAYMENT_LIMITS, "usage_limit"))
        fields |= {f"extension_{name}": x for name, x in limits.items()} | _stated_values(
            extended, ["take_up"]
        )
        _check_usage(scenario, extended.usage_limit, "extended.usage_limit")
        if extended.parts:
            fields["extension_covers"], places = _covers(
                scenario, extended.parts, "extended.parts", units
            )
            modes = tuple(replace(x, extension_cover=places.get(k)) for k, x in enumerate(modes))
    if servicing and not servicing.rule:
        fields |= _stated_values(servicing, ("repair_limit", "most_replacements"))
        if servicing.max_remaining is not None:
            fields["max_remaining"] = most = units.time(
                servicing.max_remaining, "servicing.max_remaining"
            )
            is_empty = np.minimum.reduce(np.broadcast_arrays(*terms.min_remaining or ())) > most
            refuse(is_empty, "servicing.max_remaining is below min_remaining; swap them")
    if scenario.maintenance:
        fields |= _maintenance(scenario.maintenance, terms, fields.get("at_most"), units)
    return replace(terms, modes=modes, **fields) if fields else terms


def _stated_values(section: Any, names: tuple[str, ...] | list[str]) -> dict[str, Any]:
    """Returns the table's values for the keys in `names` that the user set, without defaults."""
    stated_names = (name for name in names if name in section.model_fields_set)
    return {name: value for name in stated_names if (value := getattr(section, name)) is not None}


def guarantee_of(scenario: schema.Scenario, units: Units) -> dict[str, Real]:
    """Returns the `Terms` fields `repair_guarantee` and `at_most`, in the scenario's time unit.

    The dict is empty if repairs carry no guarantee.
    """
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
    """Raises an `InputError` if a usage limit is set but the scenario has no [usage] table."""
    if limit is not None and scenario.usage is None:
        raise InputError(f"{key} needs the customers' usage; add [usage] with its rate")


def _cover(scenario: schema.Scenario, cover: schema.Cover, key: str, units: Units) -> CoverTerms:
    """Returns the checked length and usage limit of one cover. A limit left out is endless."""
    if cover.length is None and cover.usage_limit is None:
        raise InputError(f"{key} would never end; give it a length or a usage_limit")
    _check_usage(scenario, cover.usage_limit, f"{key}.usage_limit")
    length = ENDLESS if cover.length is None else units.time(cover.length, f"{key}.length")
    return CoverTerms(length, math.inf if cover.usage_limit is None else cover.usage_limit)


def _covers(
    scenario: schema.Scenario, parts: dict[str, schema.Cover], key: str, units: Units
) -> tuple[tuple[CoverTerms, ...], dict[int, int]]:
    """Returns the covers that a `parts` table gives, and the index of each mode's cover.

    The second result maps a failure mode's index to an index into the first, and leaves out the
    modes that `parts` does not reach. A cover that names a mode takes precedence over one that
    names the mode's group.
    """
    tables = failure_tables(scenario.product)
    members, part_of_mode = modes_by_name(tables), dict[int, str]()
    exact_names = {name: [*members][index_of(name, [*members], key)] for name in parts}
    if len(set(exact_names.values())) < len(exact_names):
        raise InputError(f"{key} names a part twice, in different letter cases; keep one")
    # Groups come first, so that a cover which names a single mode overwrites its group's cover.
    for name in sorted(
        parts, key=lambda name: -len(members[exact_names[name]]) - (exact_names[name] not in tables)
    ):
        part_of_mode |= dict.fromkeys(members[exact_names[name]], name)
    covers = {name: _cover(scenario, x, f"{key}.{name}", units) for name, x in parts.items()}
    used_parts = [name for name in parts if name in part_of_mode.values()]
    return tuple(covers[name] for name in used_parts), {
        k: used_parts.index(x) for k, x in part_of_mode.items()
    }


def _maintenance(
    table: schema.Maintenance, terms: Terms, at_most: Real | None, units: Units
) -> dict[str, Any]:
    """Returns the `Terms` fields for scheduled services, or {} if no service falls in the cover.

    `at_most` is the latest end of a cover that repair guarantees can extend, or None if repairs
    carry no guarantee.
    """
    for first, second in (("every", "count"), ("age_kept", "new_age_kept")):
        if (getattr(table, first) is None) == (getattr(table, second) is None):
            raise InputError(f"[maintenance] needs either {first} or {second}, and not both")
    count: Real
    if table.count is None:
        every = units.time(table.every, "maintenance.every")
        unit = calendar_unit(units.time_unit)
        # No service falls just before the cover ends, so that rounding cannot add a service.
        last_day = np.minimum(1 / DAYS[unit], every / 100) if unit else every * 1e-6
        count = np.ceil(((terms.length if at_most is None else at_most) - last_day) / every) - 1
    else:
        every, count = terms.length / (table.count + 1), float(table.count)
    refuse(
        count > MOST_SERVICES,
        f"[maintenance] may have at most {MOST_SERVICES:,} services of one unit; "
        "raise maintenance.every, or lower maintenance.count",
    )
    if not any_case(count > 0):
        return {}
    shares = _stated_values(table, ("age_kept", "new_age_kept"))
    maintenance = MaintenanceTerms(every=every, most_services=np.maximum(count, 0)[()], **shares)
    cost = priced(table.cost, "maintenance.cost", units)
    if table.paid_by == "customer":
        return {"maintenance": maintenance, "maintenance_loss": cost.means[0]}
    spreads = (terms.spreads or {}) | ({"maintenance_cost": cost.spreads} if cost.spreads else {})
    return {
        "maintenance": maintenance,
        "maintenance_cost": cost.means[0],
        "spreads": spreads or None,
    }
