"""The table [field]: a failure mode for each part, fitted to sales and claims."""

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

LEAST_VARIANCE = 1e-6  # of amounts, over their squared mean, below which they are fixed
NO_LIMIT = 1e15  # of usage
AMOUNTS = "repair_cost", "long_repair_cost", "extension_repair_cost"


@dataclass(frozen=True)
class FleetEstimate:
    """One part's lifetime, or else the rates of use."""

    fit: "FleetFit"
    days: float  # in the scenario's unit of time
    part: int | None = None
    amounts: tuple[str, ...] = ()  # the keys of its mode that are the claims' mean amount

    def draw(self, terms: Terms, place: int, count: int, seed: int) -> tuple[Life, dict[str, Any]]:
        drawn, k = self.fit.draw(count, seed), self.part  # the same draws for all the parts
        if k is None:
            return Life("lognormal", _rates(drawn, self.days)), {}
        life = Life("weibull", {"shape": drawn.shape[k], "scale": drawn.scale[k] / self.days})
        return life, dict.fromkeys(self.amounts, (drawn.amount[k],) * len(terms.states))


def fleet_of(scenario: Scenario) -> "FleetFit | None":
    """Returns the fit to the sales and claims that [field] names."""
    if (given := scenario.field) is None:
        return None
    return _fit(given.sales, given.claims, _versions(given), *_options(scenario, given))


def _options(scenario: Scenario, given: FieldData) -> tuple[Exports, Request]:
    """Returns the checked options of [field]."""
    unit = calendar_unit(scenario.time_unit)
    if not unit:
        raise InputError(
            f"[field] has dates, which cannot be converted to the time_unit "
            f"{scenario.time_unit!r}; use years, months or days"
        )
    exports = Exports(**{item.name: getattr(given, item.name) for item in fields(Exports)})
    cover = read_cover(given.cover)
    if cover is None and exports.warranty_column is None:
        raise InputError('field.cover is missing; add it, such as "24 months"')
    cover = f"{cover} {unit}s" if isinstance(cover, float) else cover
    limit, cost = (
        None if x in (None, "none") else read_cover(x) for x in (given.usage_limit, given.cost)
    )
    if limit is None and _needs_usage(scenario):  # the rates of use are fitted only under a limit
        limit = NO_LIMIT
    try:
        request = read_request(exports, given.as_of, ("cover", cover), limit, cost)
        request = request._replace(currency=scenario.currency or None)
    except WarrantyError as error:
        raise InputError(f"[field]: {error}") from None
    return exports, request


def _versions(given: FieldData) -> object:
    return tuple(
        version_of(path) for table in (given.sales, given.claims) for path in files_of(table)
    )


@lru_cache(maxsize=8)
def _fit(
    sales: str, claims: str | None, versions: object, exports: Exports, request: Request
) -> "FleetFit":
    from warrantykit.field.liability.fleet_fit import fit_fleet  # it needs Polars

    return fit_fleet((sales, claims), exports, request)


def with_parts(scenario: Scenario, fit: "FleetFit | None") -> Scenario:
    """Returns the scenario with the fitted values written into it. A part's own keys are kept."""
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
                f"product.failures.{name} is no part in the claims, and has no lifetime; "
                f"{suggest(name, fit.parts)}"
            )
    given = {_part(fit, name): name for name in failures}
    for k, part in enumerate(fit.parts):
        table = failures.get(name := given.get(k, part), Failure.model_construct())
        shape, scale = float(estimate.shape[k]), float(estimate.scale[k]) / days
        fitted: dict[str, object] = {}
        if table.lifetime is None and table.rate is None:
            fitted["lifetime"] = Lifetime.model_construct(
                family="weibull", shape=shape, scale=scale
            )
        if table.repair_cost is None:
            fitted["repair_cost"] = _amount(float(estimate.amount[k]), fit.relative_variances[k])
        failures[name] = table.model_copy(update=fitted)
    of_product: dict[str, object] = {"failures": failures}
    if "frailty" not in scenario.product.model_fields_set:
        of_product["frailty"] = fit.frailty
    whole: dict[str, object] = {"product": scenario.product.model_copy(update=of_product)}
    if _takes_usage(scenario, fit):
        rate = _rates(estimate, days)
        whole["usage"] = Usage(rate=Distribution(family="lognormal", **rate))
    return scenario.model_copy(update=whole)


def _amount(mean: float, relative_variance: float) -> float | Amount:
    if not mean or relative_variance < LEAST_VARIANCE:
        return mean
    shape = 1 / relative_variance
    return Amount.model_construct(family="gamma", shape=shape, scale=mean / shape)


def with_fleet(terms: Terms, scenario: Scenario, fit: "FleetFit") -> Terms:
    """Returns the terms of `with_parts(scenario)`, in which each fitted lifetime is marked so."""
    days, usage = _days(scenario), terms.usage

    def of_part(mode: Mode) -> Mode:
        table = (scenario.product.failures or {}).get(mode.name, Failure.model_construct())
        if table.lifetime or not mode.life:
            return mode
        stated = None, table.long_repair_cost, scenario.extended and scenario.extended.repair_cost
        amounts = [x for x, given in zip(AMOUNTS, stated, strict=True) if given is None]
        amounts = amounts if table.repair_cost is None else []
        if (part := _part(fit, mode.name)) is None:
            return mode
        estimate = FleetEstimate(fit, days, part, tuple(amounts))
        return replace(mode, life=FittedLife.of(mode.life, estimate))

    if usage and _takes_usage(scenario, fit):
        usage = replace(usage, rate=FittedLife.of(usage.rate, FleetEstimate(fit, days)))
    return replace(terms, modes=tuple(map(of_part, terms.modes)), usage=usage)


def fleet_modes(terms: Terms) -> list[tuple[Mode, FleetEstimate]]:
    return [(mode, x) for mode in terms.modes if (x := estimate_of(mode.life, FleetEstimate))]


def _rates(values: "FleetDraws", days: float) -> dict[str, Real]:
    """Returns the lognormal's parameters, for the use in one unit of time."""
    assert values.usage
    return {"mu": values.usage.mu + math.log(days), "sigma": values.usage.sigma}


def _days(scenario: Scenario) -> float:
    return DAYS[str(calendar_unit(scenario.time_unit))]


def _part(fit: "FleetFit", name: str) -> int | None:
    folded = [part.casefold() for part in fit.parts]
    return folded.index(name.casefold()) if name.casefold() in folded else None


def _takes_usage(scenario: Scenario, fit: "FleetFit") -> bool:
    return fit.has_usage and _needs_usage(scenario)


def _needs_usage(scenario: Scenario) -> bool:
    """Returns whether the terms limit usage, but the scenario gives no rates of use."""
    lemon, warranty, extended = scenario.lemon, scenario.warranty, scenario.extended
    covers = [warranty, warranty.labour, extended]
    parts = [x for table in (warranty, extended) if table for x in (table.parts or {}).values()]
    limits = (
        *(x.usage_limit for x in (*covers, *parts) if x),
        *((lemon.usage_limit, lemon.usage_offset) if lemon else ()),
    )
    return scenario.usage is None and any(x is not None for x in limits)
