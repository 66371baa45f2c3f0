"""From a ledger to the answer."""

from typing import Any

from warrantykit.common.months import day_name
from warrantykit.field.books.doubts import answers
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request
from warrantykit.field.books.reconciliation import RECOVERY, reconcile
from warrantykit.field.estimation.hierarchy import on_one_thread
from warrantykit.field.fit.cautions import warn_of_data, warn_of_extrapolation
from warrantykit.field.liability import cautions
from warrantykit.field.liability.alarms import alarms_of
from warrantykit.field.liability.bounds import bounds_on
from warrantykit.field.liability.curves import Curves
from warrantykit.field.liability.findings import findings_of, present_delay
from warrantykit.field.liability.history import history_of, of_misses
from warrantykit.field.liability.model import has_delays
from warrantykit.field.liability.payments import Basis, Payments
from warrantykit.field.liability.provisions import provide
from warrantykit.field.liability.valuation import value_on

from . import breakdowns
from .plots import plots_of
from .result import Accrual
from .rolling import roll_forward


@on_one_thread()
def assemble(
    ledger: Ledger,
    request: Request,
    basis: Basis,
    level: float,
    opening: int | None,
    with_history: bool,
) -> Accrual:
    """Returns the close, and gives its warnings. `opening` is the previous closing date."""
    model, fates = value_on(ledger, request)
    book, payments, curves = model.book, Payments(model, basis), Curves(model)
    unreported, to_come = (
        float(payments.by_cell[chosen].sum())
        for chosen in (~model.cells.is_future, model.cells.is_future)
    )
    provisions = provide(ledger, book, fates)
    lower, upper = (x + provisions.total for x in bounds_on(payments, level, provisions.variance))
    history = history_of(ledger, request, model, basis.inflation, level) if with_history else None
    warned = [*ledger.cautions, *cautions.of_data(ledger, request, fates, model)]
    warned += [*provisions.cautions, *of_misses(history or [], level)]
    far = cautions.of_unseen_ages(payments)
    notes = [*cautions.remarks(ledger, request, model)]
    since: dict[str, Any] = {}
    if opening is not None:
        since, more = roll_forward(ledger, request, payments, provisions, level, opening)
        notes += more
    warn_of_data(warned)
    warn_of_extrapolation(far)
    reconciliation, of_claims = reconcile(fates, ledger.rows), fates["claims"]
    findings = findings_of(payments, curves)
    return Accrual(
        liability=unreported + to_come + provisions.total,
        liability_lower=lower,
        liability_upper=upper,
        level=level,
        unreported=unreported,
        to_come=to_come,
        pending=provisions.pending,
        campaigns=provisions.campaigns,
        recoveries=abs(of_claims.total(of_claims.set_aside_for(RECOVERY))),
        cost_per_unit=float(model.new_unit.mix @ payments.of_a_new_unit.sum(axis=1)),
        as_of=day_name(book.closing),
        warranty="",
        usage_limit=request.usage_limit,
        inflation=basis.inflation,
        discount_rate=basis.discount_rate,
        currency=ledger.claims.currency,
        units=reconciliation["sales"]["used"]["units"],
        claims=int(book.entries.approved.sum()),
        paid=reconciliation["claims"]["used"]["amount"],
        by_part=breakdowns.by_part(payments),
        by_group=breakdowns.by_group(payments) if any(book.groups) else {},
        by_campaign=provisions.by_campaign,
        by_month=breakdowns.by_month(payments, provisions.total),
        by_cohort=breakdowns.by_cohort(payments),
        alarms=alarms_of(model),
        findings=findings,
        history=history,
        **since,
        delay=present_delay(model) if has_delays(book) else None,
        usage=breakdowns.usage(model),
        frailty=model.frailty,
        reconciliation=reconciliation,
        read_as=ledger.read_as,
        notes=[*map(str, warned), *far, *notes],
        suggested_settings=answers(warned),
        _cautions=[*map(str, warned), *far],
        _batch="build month" if ledger.has_batches else "month of sale",
        _set_aside=breakdowns.set_aside(fates, ledger.rows),
        _plots=plots_of(curves, level, bool(history)),
    )
