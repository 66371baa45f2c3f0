"""Rolls the liability forward from the previous close (ASC 460-10-50-8), and explains the change.

The change to the earlier warranties is split into causes, each of which alters one thing:

    data         the previous close is made again, with its own settings, from today's files
    assumptions  the previous close is made once more, with today's settings
    interest     its expected payments are carried forward to today, which unwinds the discount
    rates        its expected numbers of claims are replaced by the actual ones and today's forecast
    amounts      its mean amounts are replaced in the same way
    adjustments  the previous adjustments are replaced by today's
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from dataclasses import replace
from importlib import metadata
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, NoAnswerError
from warrantykit.common.months import day_name
from warrantykit.common.times import DAYS
from warrantykit.common.wording import HALF_A_CENT, money
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request
from warrantykit.field.liability import cautions
from warrantykit.field.liability.history import backtest
from warrantykit.field.liability.parts import Parts
from warrantykit.field.liability.payments import Basis, Payments
from warrantykit.field.liability.provisions import Provisions, provide
from warrantykit.field.liability.valuation import value_on

from .finance import CAUSES, NO_PART
from .position import Position
from .saving import SavedClose

NO_CLAIMS = 1e-6  # a part with fewer expected claims than this has no expected mean amount


class Opening(NamedTuple):
    """The previous closing date, and the close that was saved then, if there is one."""

    day: int
    saved: SavedClose | None = None
    # Reads today's files under the saved close's terms. It is None if the terms are the same.
    reread: Callable[[], tuple[Ledger, Request]] | None = None


class Valued(NamedTuple):
    """The valuation on one date: the model's expected payments, and the provisions beside them."""

    payments: Payments
    provisions: Provisions


class _Changes(defaultdict[str, dict[str, float]]):
    """The change to earlier warranties, by the name of a part and then by cause."""

    def __init__(self) -> None:
        super().__init__(lambda: dict.fromkeys(CAUSES, 0.0))

    def add(self, cause: str, names: Iterable[str], amounts: Iterable[float]) -> None:
        """Adds an amount under one cause for each of the named parts."""
        for name, amount in zip(names, amounts, strict=True):
            self[name][cause] += float(amount)

    def step(self, cause: str, old: Mapping[str, float], new: Mapping[str, float]) -> None:
        """Adds each part's difference, `new` less `old`, under one cause."""
        names = [*{**old, **new}]
        self.add(cause, names, (new.get(x, 0) - old.get(x, 0) for x in names))

    def total(self, cause: str) -> float:
        """Returns the change from one cause, summed over all the parts."""
        return math.fsum(line[cause] for line in self.values())


def roll_forward(
    ledger: Ledger,
    request: Request,
    now: Valued,
    position: Position,
    level: float,
    opening: Opening,
) -> tuple[Json, list[str]]:
    """Returns the result's `roll_forward` and `backtest` in a dict, and the notes on them.

    `now` and `position` describe today's close. There is no backtest if no unit had been issued by
    the previous close.
    """
    model, basis = now.payments.model, now.payments.basis
    days, entries, lots = request.closing - opening.day, model.book.entries, model.book.lots
    then = _valued(ledger, request, opening, basis) if days < lots.issued.max() else None
    restated, changes, notes = Position.of(*then) if then else Position(), _Changes(), list[str]()
    paid = np.nan_to_num(entries.amount) * (entries.booked > opening.day)
    paid_on_recalls = position.paid[NO_PART] - restated.paid.get(NO_PART, 0)
    issued = float(
        paid[entries.issued < days].sum() + now.payments.by_lot()[lots.issued < days].sum()
    )
    opening_balance, late_payments, has_new_recalls = (
        math.fsum(restated.modelled.values()),
        0.0,
        False,
    )
    if saved := opening.saved:
        repeated, has_new_recalls, notes = _repeated(ledger, then, saved, opening)
        changes.step("data", saved.position.paid, repeated.paid)
        opening_balance, late_payments = saved.liability, changes.total("data")
        changes.step("data", saved.position.modelled, repeated.modelled)
        changes.step("assumptions", repeated.modelled, restated.modelled)
        notes += _notes_on(saved, late_payments)
    changes.step("adjustments", saved.position.adjustments if saved else {}, position.adjustments)
    _add_experience(changes, then, now, days)
    recall_change = position.modelled[NO_PART] - restated.modelled.get(NO_PART, 0) + paid_on_recalls
    changes.add("assumptions" if has_new_recalls else "rates", [NO_PART], [recall_change])
    paid_in_all = float(paid.sum() + paid_on_recalls + late_payments)
    closing = now.payments.total + now.provisions.total + sum(position.adjustments.values())
    ordered = sorted(changes.items(), key=lambda item: -abs(sum(item[1].values())))
    rolled = {
        "since": day_name(opening.day),
        "opening": opening_balance,
        "paid": paid_in_all,
        "issued": issued,
        "adjusted": closing - opening_balance + paid_in_all - issued,
        "closing": closing,
        "is_booked": saved is not None,
        "changes": {cause: changes.total(cause) for cause in CAUSES},
        "by_part": {k: x for k, x in ordered if max(map(abs, x.values())) > 1e-9 * closing},
    }
    if not then:
        return {"roll_forward": rolled}, notes
    opening_warnings = (
        *cautions.unseen_age_warnings(then.payments),
        *cautions.fit_warnings(then.payments.model),
    )
    notes += [f"the opening balance: {warning}" for warning in opening_warnings if not saved]
    test = backtest(then.payments.model, model, basis.inflation, level)
    return {"roll_forward": rolled, "backtest": test}, notes


def _valued(ledger: Ledger, request: Request, opening: Opening, basis: Basis) -> Valued:
    """Returns the valuation on the previous closing date, from the rows dated up to that day."""
    try:
        model, row_outcomes = value_on(ledger, request._replace(closing=opening.day))
    except NoAnswerError as error:
        cure = "check that the files are whole" if opening.saved else "set since to a later date"
        raise NoAnswerError(f"the opening balance: {error}; {cure}") from None
    # A saved close provided for each declared recall, even for one that had had no claim.
    as_of = opening.day if opening.saved else ledger.as_of
    try:
        provisions = provide(replace(ledger, as_of=as_of), model.book, row_outcomes)
    except InputError:  # a recall had no cost by then, so only those with claims are provided for
        provisions = provide(ledger, model.book, row_outcomes)
    return Valued(Payments(model, basis), provisions)


def _repeated(
    ledger: Ledger, then: Valued | None, saved: SavedClose, opening: Opening
) -> tuple[Position, bool, list[str]]:
    """Makes the saved close again from today's files, with the saved close's settings.

    Returns its position, whether the declared recalls have changed since, and any notes. `then` is
    the valuation on the same date with today's settings, or None if there were no units yet.
    """
    basis, notes = Basis(saved.inflation, saved.discount_rate), list[str]()
    if not then:
        return Position(), False, notes
    if opening.reread:
        try:
            earlier, request = opening.reread()
            valued = _valued(earlier, request, opening, basis)
            return Position.of(*valued), earlier.campaigns != ledger.campaigns, notes
        except (InputError, NoAnswerError) as error:
            notes.append(
                f"today's files cannot be read with the settings of {saved.name} ({error}), so the "
                "roll-forward counts the effect of the changed settings as corrected data"
            )
    return Position.of(Payments(then.payments.model, basis), then.provisions), False, notes


def _notes_on(saved: SavedClose, late_payments: float) -> Iterable[str]:
    """Yields notes if the payments dated up to a saved close, or the release, have since changed.

    `late_payments` is those payments in today's files, less the same payments in the saved close.
    """
    if abs(late_payments) > HALF_A_CENT:
        yield (
            f"the payments that are dated up to {day_name(saved.day)} are "
            f"{money(abs(late_payments))} {'higher' if late_payments > 0 else 'lower'} than in "
            f"{saved.name}, since rows were added, corrected or approved. The roll-forward counts "
            "the difference in this period's claims paid"
        )
    if saved.version != metadata.version("warrantykit"):
        yield (
            f"{saved.name} was made by warrantykit {saved.version:.20}, so the roll-forward counts "
            "any change in the model since that release as corrected data"
        )


def _add_experience(changes: _Changes, then: Valued | None, now: Valued, days: int) -> None:
    """Adds each part's changes from interest, claim amounts and claim rates to `changes`.

    They concern only the units issued by the previous close, which was `days` ago. The change from
    the rates is what remains once the interest and the change from the amounts are taken out.
    """
    model, parts = now.payments.model, Parts(now.payments.model)
    names, entries, lots = model.book.parts, model.book.entries, model.book.lots
    is_since = (entries.booked > model.book.closing - days) & (entries.issued >= days)
    paid, claims = (
        np.bincount(entries.part, x * is_since, len(names))
        for x in (np.nan_to_num(entries.amount), entries.priced)
    )
    exposure, claim_exposure = (
        model.cells.exposure(basis.worth(model.delay), lots.units * (lots.issued >= days))
        for basis in (now.payments.basis, Basis())
    )
    owed, to_come = (
        parts.divide(exposure @ model.costs),
        parts.divide_claims(claim_exposure @ model.rates),
    )
    rate_change = paid + owed + now.provisions.pending_by_part
    if then:
        earlier, basis = then.payments.model, then.payments.basis
        earlier_parts = Parts(earlier)
        opening_value, value_of_due, due = (
            earlier_parts.divide(Payments(earlier, x).by_stream())
            for x in (basis, basis._replace(horizon=days), Basis(basis.inflation, 0.0, days))
        )
        growth = math.expm1(basis.discount_rate * days / DAYS["year"])
        interest = due - value_of_due + (opening_value - value_of_due) * growth
        claims_due, claims_later = (
            earlier_parts.divide_claims(Payments(earlier, x).exposure @ earlier.rates)
            for x in (Basis(horizon=days), Basis(start=days))
        )
        amount_change = _cost_of_changed_amounts(paid, claims, due, claims_due)
        amount_change += _cost_of_changed_amounts(
            owed, to_come, opening_value + interest - due, claims_later
        )
        changes.add("interest", names, interest)
        changes.add("amounts", names, amount_change)
        rate_change -= opening_value + interest + amount_change + then.provisions.pending_by_part
    changes.add("rates", names, rate_change)


def _cost_of_changed_amounts(
    cost: Floats, claims: Floats, expected_cost: Floats, expected_claims: Floats
) -> Floats:
    """Returns the `cost` of some `claims`, less their cost at the mean amount that was expected.

    The result is 0 for a part that was expected to have no claims.
    """
    mean = expected_cost / np.maximum(expected_claims, NO_CLAIMS)
    return np.where(expected_claims > NO_CLAIMS, cost - claims * mean, 0.0)
