"""Turns the [field] table's sales and claims into failure modes, one for each part.

The fleet is the units in those files. `fleet_of` fits the fleet, `with_parts` writes the fitted
values into the scenario, and `with_fleet` links the resolved terms back to the fit, so that its
uncertainty can be drawn.
"""

import math
from dataclasses import dataclass, fields, replace
from functools import lru_cache
from typing import TYPE_CHECKING, Any

from warrantykit.common.arrays import Real
from warrantykit.common.errors import InputError, WarrantyError, suggest
from warrantykit.common.files import version_of
from warrantykit.common.times import DAYS, calendar_unit
from warrantykit.engine.terms import Life, Mode, Terms
from warrantykit.field.books.options import Exports, Request, read_request
from warrantykit.field.tables.archives import files_of
from warrantykit.field.tables.cover import read_cover

from .amounts import Amount
from .distributions import Distribution, Lifetime
from .estimates import FittedLife, estimate_of
from .schema import MOST_MODES, Failure, FieldData, Scenario, Usage

if TYPE_CHECKING:
    from warrantykit.field.liability.fleet_fit import FleetDraws, FleetFit

# A part's repair cost is taken as fixed if its variance, over its squared mean, is below this.
LEAST_VARIANCE = 1e-6
NO_LIMIT = 1e15  # a usage limit that no customer reaches
# The fields of a `Mode` that may take the mean amount of the part's claims.
AMOUNTS = "repair_cost", "long_repair_cost", "extension_repair_cost"


@dataclass(frozen=True)
class FleetEstimate:
    """The `LifetimeEstimate` of one part of a fleet, or of the customers' usage rates."""

    fit: "FleetFit"
    days: float  # the number of days in the scenario's time unit
    part: int | None = None  # the index in `fit.parts`, or None for the usage rates
    amounts: tuple[str, ...] = ()  # the fields of the part's `Mode` that hold the mean claim amount

    def draw(self, terms: Terms, place: int, count: int, seed: int) -> tuple[Life, dict[str, Any]]:
        """Returns `count` draws of the part's lifetime and repair costs, or of the usage rates."""
        # All the parts use the same seed, so that their draws come from one joint sample.
        drawn, k = self.fit.draw(count, seed), self.part
        if k is None:
            return Life("lognormal", _rates(drawn, self.days)), {}
        life = Life("weibull", {"shape": drawn.shape[k], "scale": drawn.scale[k] / self.days})
        return life, dict.fromkeys(self.amounts, (drawn.amount[k],) * len(terms.states))


def fleet_of(scenario: Scenario) -> "FleetFit | None":
    """Returns the fit to the sales and claims that [field] names, or None without that table."""
    if (field := scenario.field) is None:
        return None
    return _fit(field.sales, field.claims, _versions(field), *_options(scenario, field))


def _options(scenario: Scenario, field: FieldData) -> tuple[Exports, Request]:
    """Checks [field], and returns how to read its files and under which terms claims were paid."""
    unit = calendar_unit(scenario.time_unit)
    if not unit:
        raise InputError(
            f"[field] has dates, which cannot be converted to the time_unit "
            f"{scenario.time_unit!r}; use years, months or days"
        )
    exports = Exports(**{item.name: getattr(field, item.name) for item in fields(Exports)})
    cover = read_cover(field.cover)
    if cover is None and exports.warranty_column is None:
        raise InputError('field.cover is missing; add it, such as "24 months"')
    cover = f"{cover} {unit}s" if isinstance(cover, float) else cover
    limit, cost = (
        None if x in (None, "none") else read_cover(x) for x in (field.usage_limit, field.cost)
    )
    # Usage rates are fitted only if there is a usage limit, so supply one that is never reached.
    if limit is None and _needs_usage(scenario):
        limit = NO_LIMIT
    try:
        request = read_request(exports, field.as_of, ("cover", cover), limit, cost)
        request = request._replace(currency=scenario.currency or None)
    except WarrantyError as error:
        raise InputError(f"[field]: {error}") from None
    return exports, request


def _versions(field: FieldData) -> object:
    """Returns a cache key that changes whenever a file of sales or claims changes."""
    return tuple(
        version_of(path) for table in (field.sales, field.claims) for path in files_of(table)
    )


@lru_cache(maxsize=8)
def _fit(
    sales: str, claims: str | None, versions: object, exports: Exports, request: Request
) -> "FleetFit":
    """Returns the cached fit to a fleet. `versions` serves only as part of the cache's key."""
    from warrantykit.field.liability.fleet_fit import fit_fleet  # Polars is slow to import

    return fit_fleet((sales, claims), exports, request)


def with_parts(scenario: Scenario, fit: "FleetFit | None") -> Scenario:
    """Returns the scenario with a failure mode for each part of the fleet's fit.

    Each part gets a Weibull lifetime and a repair cost. The fitted frailty is added too, and the
    usage rates if the terms need them. A value that the scenario states is never overwritten.
    """
    if fit is None:
        return scenario
    if len(fit.parts) > MOST_MODES:
        raise InputError(
            f"the claims name {len(fit.parts):,} parts, and a scenario holds at most {MOST_MODES}; "
            'set field.part to a column of assemblies, or to "none"'
        )
    estimate, days = fit.estimate, _days(scenario)
    failures = dict(scenario.product.failures or {})
    for name, table in failures.items():
        if not (table.lifetime or table.rate is not None or _part(fit, name) is not None):
            raise InputError(
                f"product.failures.{name} is not a part in the claims, and has no lifetime or "
                "rate; "
                f"{suggest(name, fit.parts)}"
            )
    name_of_part = {_part(fit, name): name for name in failures}
    for k, part in enumerate(fit.parts):
        table = failures.get(name := name_of_part.get(k, part), Failure.model_construct())
        shape, scale = float(estimate.shape[k]), float(estimate.scale[k]) / days
        fitted: dict[str, object] = {}
        if table.lifetime is None and table.rate is None:
            fitted["lifetime"] = Lifetime.model_construct(
                family="weibull", shape=shape, scale=scale
            )
        if table.repair_cost is None:
            fitted["repair_cost"] = _amount(float(estimate.amount[k]), fit.relative_variances[k])
        failures[name] = table.model_copy(update=fitted)
    product_changes: dict[str, object] = {"failures": failures}
    if "frailty" not in scenario.product.model_fields_set:
        product_changes["frailty"] = fit.frailty
    scenario_changes: dict[str, object] = {
        "product": scenario.product.model_copy(update=product_changes)
    }
    if _takes_usage(scenario, fit):
        rate = _rates(estimate, days)
        scenario_changes["usage"] = Usage(rate=Distribution(family="lognormal", **rate))
    return scenario.model_copy(update=scenario_changes)


def _amount(mean: float, relative_variance: float) -> float | Amount:
    """Returns a gamma amount with this mean and spread, or just the mean if the spread is tiny.

    `relative_variance` is the variance over the squared mean.
    """
    if not mean or relative_variance < LEAST_VARIANCE:
        return mean
    shape = 1 / relative_variance
    return Amount.model_construct(family="gamma", shape=shape, scale=mean / shape)


def with_fleet(terms: Terms, scenario: Scenario, fit: "FleetFit") -> Terms:
    """Returns the terms with a `FleetEstimate` attached to each distribution fitted to the fleet.

    `terms` were resolved from the result of `with_parts`. `scenario` is the original, which shows
    which values the user stated.
    """
    days, usage = _days(scenario), terms.usage

    def of_part(mode: Mode) -> Mode:
        table = (scenario.product.failures or {}).get(mode.name, Failure.model_construct())
        if table.lifetime or not mode.life:
            return mode
        stated = None, table.long_repair_cost, scenario.extended and scenario.extended.repair_cost
        amounts = [x for x, amount in zip(AMOUNTS, stated, strict=True) if amount is None]
        amounts = amounts if table.repair_cost is None else []
        if (part := _part(fit, mode.name)) is None:
            return mode
        estimate = FleetEstimate(fit, days, part, tuple(amounts))
        return replace(mode, life=FittedLife.of(mode.life, estimate))

    if usage and _takes_usage(scenario, fit):
        usage = replace(usage, rate=FittedLife.of(usage.rate, FleetEstimate(fit, days)))
    return replace(terms, modes=tuple(map(of_part, terms.modes)), usage=usage)


def fleet_modes(terms: Terms) -> list[tuple[Mode, FleetEstimate]]:
    """Returns each failure mode that was fitted to sales and claims, paired with its estimate."""
    return [(mode, x) for mode in terms.modes if (x := estimate_of(mode.life, FleetEstimate))]


def _rates(values: "FleetDraws", days: float) -> dict[str, Real]:
    """Returns the lognormal `mu` and `sigma` of the usage in a time unit that lasts `days` days."""
    assert values.usage
    return {"mu": values.usage.mu + math.log(days), "sigma": values.usage.sigma}


def _days(scenario: Scenario) -> float:
    """Returns the number of days in the scenario's time unit."""
    return DAYS[str(calendar_unit(scenario.time_unit))]


def _part(fit: "FleetFit", name: str) -> int | None:
    """Returns the index of the fleet's part with this name, in any letter case, or None."""
    folded = [part.casefold() for part in fit.parts]
    return folded.index(name.casefold()) if name.casefold() in folded else None


def _takes_usage(scenario: Scenario, fit: "FleetFit") -> bool:
    """Returns whether the scenario needs usage rates, and the fleet's fit can supply them."""
    return fit.has_usage and _needs_usage(scenario)


def _needs_usage(scenario: Scenario) -> bool:
    """Returns whether the terms limit usage, but the scenario has no [usage] table."""
    lemon, warranty, extended = scenario.lemon, scenario.warranty, scenario.extended
    covers = [warranty, warranty.labour, extended]
    parts = [x for table in (warranty, extended) if table for x in (table.parts or {}).values()]
    limits = (
        *(x.usage_limit for x in (*covers, *parts) if x),
        *((lemon.usage_limit, lemon.usage_offset) if lemon else ()),
    )
    return scenario.usage is None and any(x is not None for x in limits)
