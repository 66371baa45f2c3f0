"""What sales and claims say of a new unit, for pricing other terms."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.months import day_name, month_name
from warrantykit.common.wording import counted
from warrantykit.field.books.ledger import read_ledger
from warrantykit.field.books.options import Exports, Request
from warrantykit.field.books.reconciliation import Fates
from warrantykit.field.tables.words import listed

from . import cautions
from .model import Model
from .parts import TINY, Parts, weibulls
from .valuation import Valuation, value_on


class Draws(NamedTuple):
    """The first three by part, and then by draw. Times are in days."""

    shape: Floats
    scale: Floats
    amount: Floats
    mu: Floats  # of the rates of use
    sigma: Floats


@dataclass(frozen=True, eq=False)
class FleetFit:
    parts: list[str]
    claims: list[int]
    units: float
    reached: int  # the greatest age at which a claim could be seen
    has_usage: bool
    frailty: float  # 0 unless the claims show it beyond chance
    relative_variances: list[float]  # of each part's amounts
    cautions: list[str]
    remarks: list[str]
    _estimate: Floats  # logarithms, of each part's level, shape and amount, and then mu and sigma
    _deviations: Floats  # the same for each resample, less their mean

    @property
    def estimate(self) -> Draws:
        return Draws(*(x[..., 0] for x in self._as_draws(self._estimate[None])))

    def draw(self, count: int, seed: int) -> Draws:
        """Normal in the logarithms, with the resamples' covariance among all the parts."""
        resamples = len(self._deviations)
        scores = np.random.default_rng(seed).standard_normal((-(-count // 2), resamples))
        steps = scores @ self._deviations / (resamples - 1) ** 0.5
        return self._as_draws(
            self._estimate + np.hstack([steps, -steps]).reshape(-1, steps.shape[1])[:count]
        )

    def _as_draws(self, logs: Floats) -> Draws:
        level, shape, amount = logs[:, :-2].T.reshape(3, len(self.parts), -1)
        lives = weibulls(level, shape, self.reached)
        return Draws(
            *lives,
            np.exp(amount) * (amount > np.log(2 * TINY)),
            logs[:, -2].copy(),
            np.exp(logs[:, -1]),
        )


def fit_fleet(sources: tuple[object, object], exports: Exports, request: Request) -> FleetFit:
    ledger = read_ledger(sources, exports, request)
    valuation, fates = value_on(ledger, request)
    book, whole = valuation.book, valuation.whole
    claims = np.bincount(book.entries.part, book.entries.claims, len(book.parts))
    parts, used = Parts(whole.streams), np.flatnonzero(claims)

    def logs(model: Model) -> Floats:
        mu, sigma = model.usage or (0.0, 1.0)
        return np.append(parts.logs(model)[:, used], [mu, np.log(sigma)])

    resamples = np.array([logs(model) for model in valuation.resampled(whole)])
    warned = [*ledger.cautions, *cautions.of_data(ledger, request, fates, valuation)]
    if misfits := cautions.misfit_parts(valuation):
        warned.append(
            f"no Weibull describes the ages of the claims of {listed(misfits)}; the one that is "
            "used has the right total within the cover of the data, but not for other lengths"
        )
    return FleetFit(
        parts=[book.parts[k] for k in used],
        claims=claims[used].astype(int).tolist(),
        units=round(float(book.lots.units.sum()), 4),
        reached=whole.streams.bands.reached,
        has_usage=whole.model.usage is not None,
        frailty=valuation.clear_frailty,
        relative_variances=parts.relative_variances()[used].tolist(),
        cautions=warned,
        remarks=_remarks(valuation, fates["claims"]),
        _estimate=logs(whole.model),
        _deviations=resamples - resamples.mean(axis=0),
    )


def _remarks(valuation: Valuation, fates: Fates) -> list[str]:
    book, alarms = valuation.book, valuation.whole.streams.alarms
    found = [
        f"the parts are fitted to {counted(book.claims, 'claim')} on {book.lots.units.sum():,.0f} "
        f"units, as of {day_name(book.closing)}"
    ]
    if aside := int((~fates.used).sum()):
        found[0] += f"; `accrue` reconciles the {counted(aside, 'row')} set aside"
    if frailty := valuation.clear_frailty:
        found.append(
            f"claims cluster by unit, with a frailty of {frailty:.3g}, unless one is given"
        )
    if alarms:
        named = [f"{book.parts[part]} in {month_name(batch)}" for part, batch in alarms]
        found.append(
            f"new units are taken to be in no bad batch, so these are left out: {listed(named)}"
        )
    return found
