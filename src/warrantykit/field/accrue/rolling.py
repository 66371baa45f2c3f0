"""From the previous close to this one: the roll-forward of ASC 460-10-50-8, and why it moved.

The change to the earlier warranties is explained in steps, each of which alters one thing:

    data         the previous close is made again, with its own settings, from today's files
    assumptions  and again, with today's settings
    interest     that close's expected payments are carried forward to today
    rates        its numbers of claims give way to those that came, and to today's forecast
    amounts      and its mean amounts do likewise
    adjustments  the previous adjustments give way to today's
"""

import math
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from contextlib import suppress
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

NO_CLAIMS = 1e-6  # an expected number, below which a part had no mean amount


class Opening(NamedTuple):
    """The previous closing date, and the close that was saved then, if there is one."""

    day: int
    saved: SavedClose | None = None
    # Reads today's files under the saved close's terms. It is None if the terms are the same.
    reread: Callable[[], tuple[Ledger, Request]] | None = None


class Valued(NamedTuple):
    payments: Payments
    provisions: Provisions


class _Changes(defaultdict[str, dict[str, float]]):
    """The amount of each cause, by the name of a part."""

    def __init__(self) -> None:
        super().__init__(lambda: dict.fromkeys(CAUSES, 0.0))

    def add(self, cause: str, names: Iterable[str], amounts: Iterable[float]) -> None:
        for name, amount in zip(names, amounts, strict=True):
            self[name][cause] += float(amount)

    def step(self, cause: str, old: Mapping[str, float], new: Mapping[str, float]) -> None:
        names = [*{**old, **new}]
        self.add(cause, names, (new.get(x, 0) - old.get(x, 0) for x in names))

    def total(self, cause: str) -> float:
        return math.fsum(line[cause] for line in self.values())


def roll_forward(
    ledger: Ledger,
    request: Request,
    now: Valued,
    position: Position,
    level: float,
    opening: Opening,
) -> tuple[Json, list[str]]:
    """Returns the keys `roll_forward` and `backtest` of the result, and notes on them."""
    model, basis = now.payments.model, now.payments.basis
    days, entries, lots = request.closing - opening.day, model.book.entries, model.book.lots
    then = _valued(ledger, request, opening, basis) if days < lots.issued.max() else None
    restated, changes, notes = Position.of(*then) if then else Position(), _Changes(), list[str]()
    paid = np.nan_to_num(entries.amount) * (entries.booked > opening.day)
    on_recalls = position.paid[NO_PART] - restated.paid.get(NO_PART, 0)
    issued = float(
        paid[entries.issued < days].sum() + now.payments.by_lot()[lots.issued < days].sum()
    )
    before, late, has_new_recalls = math.fsum(restated.modelled.values()), 0.0, False
    if saved := opening.saved:
        repeated, has_new_recalls, notes = _repeated(ledger, then, saved, opening)
        changes.step("data", saved.position.paid, repeated.paid)
        before, late = saved.liability, changes.total("data")
        changes.step("data", saved.position.modelled, repeated.modelled)
        changes.step("assumptions", repeated.modelled, restated.modelled)
        notes += _notes_on(saved, late)
    changes.step("adjustments", saved.position.adjustments if saved else {}, position.adjustments)
    _add_experience(changes, then, now, days)
    of_recalls = position.modelled[NO_PART] - restated.modelled.get(NO_PART, 0) + on_recalls
    changes.add("assumptions" if has_new_recalls else "rates", [NO_PART], [of_recalls])
    paid_in_all = float(paid.sum() + on_recalls + late)
    closing = now.payments.total + now.provisions.total + sum(position.adjustments.values())
    ordered = sorted(changes.items(), key=lambda item: -abs(sum(item[1].values())))
    rolled = {
        "since": day_name(opening.day),
        "opening": before,
        "paid": paid_in_all,
        "issued": issued,
        "adjusted": closing - before + paid_in_all - issued,
        "closing": closing,
        "is_booked": saved is not None,
        "changes": {cause: changes.total(cause) for cause in CAUSES},
        "by_part": {k: x for k, x in ordered if max(map(abs, x.values())) > 1e-9 * closing},
    }
    if not then:
        return {"roll_forward": rolled}, notes
    doubts = *cautions.of_unseen_ages(then.payments), *cautions.of_fit(then.payments.model)
    notes += [f"the opening balance: {doubt}" for doubt in doubts if not saved]
    test = backtest(then.payments.model, model, basis.inflation, level)
    return {"roll_forward": rolled, "backtest": test}, notes


def _valued(ledger: Ledger, request: Request, opening: Opening, basis: Basis) -> Valued:
    """Returns the close on the opening date, from the rows that are dated up to it."""
    try:
        model, row_outcomes = value_on(ledger, request._replace(closing=opening.day))
    except NoAnswerError as error:
        cure = "check that the files are whole" if opening.saved else "set since to a later date"
        raise NoAnswerError(f"the opening balance: {error}; {cure}") from None
    provisions = provide(ledger, model.book, row_outcomes)
    if opening.saved:  # a declared recall was held for then, even if it had had no claim
        with suppress(InputError):
            provisions = provide(replace(ledger, as_of=opening.day), model.book, row_outcomes)
    return Valued(Payments(model, basis), provisions)


def _repeated(
    ledger: Ledger, then: Valued | None, saved: SavedClose, opening: Opening
) -> tuple[Position, bool, list[str]]:
    """Returns the saved close as today's files give it, whether the recalls differ, and notes."""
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
                "effect of the changed settings is counted under data"
            )
    return Position.of(Payments(then.payments.model, basis), then.provisions), False, notes


def _notes_on(saved: SavedClose, late: float) -> Iterable[str]:
    if abs(late) > HALF_A_CENT:
        yield (
            f"the payments that are dated up to {day_name(saved.day)} are {money(abs(late))} "
            f"{'higher' if late > 0 else 'lower'} than in {saved.name}, since rows were added, "
            "corrected or approved. The roll-forward counts that in this period's claims paid"
        )
    if saved.version != metadata.version("warrantykit"):
        yield (
            f"{saved.name} was made by warrantykit {saved.version:.20}, so any change in the model "
            "since that release is counted under data"
        )


def _add_experience(changes: _Changes, then: Valued | None, now: Valued, days: int) -> None:
    """Adds the interest, and the changes in the rates and the amounts of the earlier units."""
    model, parts = now.payments.model, Parts(now.payments.model)
    names, entries, lots = model.book.parts, model.book.entries, model.book.lots
    is_since = (entries.booked > model.book.closing - days) & (entries.issued >= days)
    paid, claims = (
        np.bincount(entries.part, x * is_since, len(names))
        for x in (np.nan_to_num(entries.amount), entries.priced)
    )
    exposure, counted = (
        model.cells.exposure(basis.worth(model.delay), lots.units * (lots.issued >= days))
        for basis in (now.payments.basis, Basis())
    )
    owed, to_come = parts.divide(exposure @ model.costs), parts.divide_claims(counted @ model.rates)
    surprise = paid + owed + now.provisions.pending_by_part
    if then:
        earlier, basis = then.payments.model, then.payments.basis
        earlier_parts = Parts(earlier)
        whole, worth, due = (
            earlier_parts.divide(Payments(earlier, x).by_stream())
            for x in (basis, basis._replace(horizon=days), Basis(basis.inflation, 0.0, days))
        )
        growth = math.expm1(basis.discount_rate * days / DAYS["year"])
        interest = due - worth + (whole - worth) * growth
        claims_due, claims_later = (
            earlier_parts.divide_claims(Payments(earlier, x).exposure @ earlier.rates)
            for x in (Basis(horizon=days), Basis(start=days))
        )
        amounts = _dearer(paid, claims, due, claims_due)
        amounts += _dearer(owed, to_come, whole + interest - due, claims_later)
        changes.add("interest", names, interest)
        changes.add("amounts", names, amounts)
        surprise -= whole + interest + amounts + then.provisions.pending_by_part
    changes.add("rates", names, surprise)


def _dearer(cost: Floats, claims: Floats, expected_cost: Floats, expected_claims: Floats) -> Floats:
    """Returns what some claims cost, less what they would at the mean amount that was expected."""
    mean = expected_cost / np.maximum(expected_claims, NO_CLAIMS)
    return np.where(expected_claims > NO_CLAIMS, cost - claims * mean, 0.0)
