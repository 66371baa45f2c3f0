"""What sales and claims say of a new unit, for pricing other terms."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property, lru_cache
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats, Indices
from warrantykit.common.months import day_name
from warrantykit.common.wording import counted
from warrantykit.field.books.ledger import read_ledger
from warrantykit.field.books.options import Exports, Request
from warrantykit.field.books.reconciliation import RowOutcomes
from warrantykit.field.estimation.hierarchy import on_one_thread
from warrantykit.field.tables.words import listed

from . import cautions
from .alarms import alarms_of
from .changes import BATCH
from .effects import OF_ONE_MONTH
from .model import ClaimsModel
from .parts import Parts, Weibulls
from .usage import UsageDistribution
from .valuation import value_on

AT_ONCE = 8000  # draws times streams


class FleetDraws(NamedTuple):
    """The first three are by part, and then by draw. Times are in days."""

    shape: Floats
    scale: Floats
    amount: Floats
    usage: UsageDistribution | None


@dataclass(frozen=True, eq=False)
class FleetFit:
    """The parts that have claims, as they are in the latest builds."""

    parts: list[str]
    claims: list[int]
    units: float
    reached: int  # the greatest age at which a claim could be seen
    frailty: float  # 0 unless the claims show it beyond chance
    relative_variances: list[float]  # of each part's amounts
    cautions: list[str]
    remarks: list[str]
    _parts: Parts
    _places: Indices  # of `parts`, among the book's

    @property
    def has_usage(self) -> bool:
        return self._parts.model.usage is not None

    @cached_property
    def estimate(self) -> FleetDraws:
        shape, scale, amount = (x[self._places, 0] for x in self._parts.best_weibulls())
        return FleetDraws(shape, scale, amount, self._parts.model.usage)

    def draw(self, count: int, seed: int) -> FleetDraws:
        """Returns draws from the model's posterior, in which the parts vary together."""
        return _draw(self, count, seed)


@lru_cache(maxsize=1)  # each part asks for the same draws in turn
def _draw(fit: FleetFit, count: int, seed: int) -> FleetDraws:
    model, generator = fit._parts.model, np.random.default_rng(seed)
    size = 2 * min(AT_ONCE // len(model.streams), 512, count)
    lives: list[Weibulls] = []
    usages = []
    with on_one_thread():
        for _ in range(-(-count // size)):
            rates, amounts = (
                x.layout.values(x.draw(size, generator), OF_ONE_MONTH)
                for x in (model.posterior, model.amounts.posterior)
            )
            usage = model.usage and model.usage.draw(size, generator)
            lives.append(fit._parts.weibulls(rates, amounts, usage))
            usages += [np.array([usage.mu, usage.sigma])] if usage else []
    shape, scale, amount = (np.hstack(x)[fit._places, :count] for x in zip(*lives, strict=True))
    if not model.usage:
        return FleetDraws(shape, scale, amount, None)
    mu, sigma = np.hstack(usages)[:, :count]
    return FleetDraws(shape, scale, amount, model.usage._replace(mu=mu, sigma=sigma))


def fit_fleet(sources: tuple[object, object], exports: Exports, request: Request) -> FleetFit:
    ledger = read_ledger(sources, exports, request)
    with on_one_thread():
        model, row_outcomes = value_on(ledger, request)
        book, parts = model.book, Parts(model)
        claims = np.bincount(book.entries.part, book.entries.claims, len(book.parts))
        places = np.flatnonzero(claims)
        return FleetFit(
            parts=[book.parts[k] for k in places],
            claims=claims[places].astype(int).tolist(),
            units=round(float(book.lots.units.sum()), 4),
            reached=model.cells.axes.bands.reached,
            frailty=model.clear_frailty,
            relative_variances=parts.relative_variances()[places].tolist(),
            cautions=[
                *ledger.cautions,
                *cautions.of_data(ledger, request, row_outcomes, model),
                *cautions.of_weibulls(parts),
            ],
            remarks=_remarks(model, row_outcomes["claims"]),
            _parts=parts,
            _places=places,
        )


def _remarks(model: ClaimsModel, row_outcomes: RowOutcomes) -> list[str]:
    book = model.book
    remarks = [
        f"the parts are those of the latest builds, fitted to {counted(book.claims, 'claim')} on "
        f"{book.lots.units.sum():,.0f} units, as of {day_name(book.closing)}"
    ]
    if aside := int((~row_outcomes.used).sum()):
        remarks[0] += f"; `accrue` reconciles the {counted(aside, 'row')} set aside"
    if frailty := model.clear_frailty:
        remarks.append(
            f"claims cluster by unit, with a frailty of {frailty:.3g}, unless one is given"
        )
    if bad := [f"{x['part']} in {x['batch']}" for x in alarms_of(model) if x["kind"] == BATCH]:
        remarks.append(
            f"new units are taken to be in no bad batch, so these are left out: {listed(bad)}"
        )
    return remarks
