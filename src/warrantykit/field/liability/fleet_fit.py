"""Fits a fleet's sales and claims for a scenario's `[field]`, so that other terms can be priced.

The fit describes a newly sold unit, by a Weibull and a mean amount for each part.
"""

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

AT_ONCE = 8000  # about half the draws x streams that are computed at a time


class FleetDraws(NamedTuple):
    """The Weibull parameters and mean amounts of a new unit's parts, and the spread of usage.

    The three arrays are by part, and then by draw if they hold draws. The scale is in days.
    """

    shape: Floats
    scale: Floats
    amount: Floats
    usage: UsageDistribution | None


@dataclass(frozen=True, eq=False)
class FleetFit:
    """The fitted lives and amounts of a fleet's parts, as they are in the latest builds.

    Only the parts that have had claims are included.
    """

    parts: list[str]
    claims: list[int]  # the number of claims of each part
    units: float
    reached: int  # the greatest age, in days, at which a claim could be seen
    frailty: float  # the variance among the units' rates, or 0 if it is not significant
    relative_variances: list[float]  # each part's variance of amounts, over its squared mean
    cautions: list[str]  # the warnings about the data and the fit
    remarks: list[str]  # the notes that are not warnings
    _parts: Parts
    _places: Indices  # the index of each of `parts` among the book's parts

    @property
    def has_usage(self) -> bool:
        """Whether the customers' rates of use were fitted, as they are under a limit on usage."""
        return self._parts.model.usage is not None

    @cached_property
    def estimate(self) -> FleetDraws:
        """The best estimate of each part's Weibull and mean amount, and of the spread of usage."""
        shape, scale, amount = (x[self._places, 0] for x in self._parts.best_weibulls())
        return FleetDraws(shape, scale, amount, self._parts.model.usage)

    def draw(self, count: int, seed: int) -> FleetDraws:
        """Returns `count` joint draws of all the parts' parameters from the model's posterior."""
        return _draw(self, count, seed)


@lru_cache(maxsize=1)  # each part asks for the same draws in turn
def _draw(fit: FleetFit, count: int, seed: int) -> FleetDraws:
    """Returns `count` posterior draws of a fleet's parameters, and caches the latest result."""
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
    """Reads the sales and the claims in `sources`, and returns the fit of a new unit's parts."""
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
                *cautions.data_warnings(ledger, request, row_outcomes, model),
                *cautions.weibull_warnings(parts),
            ],
            remarks=_remarks(model, row_outcomes["claims"]),
            _parts=parts,
            _places=places,
        )


def _remarks(model: ClaimsModel, row_outcomes: RowOutcomes) -> list[str]:
    """Returns the notes on a fleet's fit: the data used, any frailty, and any bad batches.

    `row_outcomes` says what became of each row of the claims.
    """
    book = model.book
    remarks = [
        f"the parts are those of the latest builds, fitted to {counted(book.claims, 'claim')} on "
        f"{book.lots.units.sum():,.0f} units, as of {day_name(book.closing)}"
    ]
    if unused_rows := int((~row_outcomes.used).sum()):
        remarks[0] += (
            f"; run `accrue` to see why it set aside {counted(unused_rows, 'row')} of claims"
        )
    if frailty := model.clear_frailty:
        remarks.append(
            f"claims cluster by unit, with a frailty of {frailty:.3g} (the variance among the "
            "units' claim rates), which is used unless the scenario gives a frailty"
        )
    if bad_batches := [
        f"{x['part']} in {x['batch']}" for x in alarms_of(model) if x["kind"] == BATCH
    ]:
        remarks.append(
            "new units are assumed to be in no bad batch, so these bad batches are left out: "
            f"{listed(bad_batches)}"
        )
    return remarks
