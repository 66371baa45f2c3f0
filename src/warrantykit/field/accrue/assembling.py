"""From a ledger to the answer."""

from typing import Any

from warrantykit.common.months import day_name
from warrantykit.field.books.doubts import answers
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request
from warrantykit.field.books.reconciliation import RECOVERY, reconcile
from warrantykit.field.fit.cautions import warn_of_data, warn_of_extrapolation
from warrantykit.field.liability import cautions
from warrantykit.field.liability.payments import Basis
from warrantykit.field.liability.provisions import provide
from warrantykit.field.liability.valuation import value_on

from . import breakdowns
from .plots import plots_of
from .result import Accrual
from .rolling import roll_forward


def assemble(
    ledger: Ledger, request: Request, basis: Basis, level: float, opening: int | None
) -> Accrual:
    valuation, fates = value_on(ledger, request)
    book, payments = valuation.book, valuation.payments(basis)
    unreported, to_come = (
        float(sum(x.by_stream(repaired).sum() for x in payments)) for repaired in (True, False)
    )
    provisions = provide(ledger, book, fates)
    lower, upper = (
        x + provisions.total for x in valuation.bounds(basis, level, provisions.variance)
    )
    warned = [*ledger.cautions, *cautions.of_data(ledger, request, fates, valuation)]
    warned += provisions.cautions
    far = cautions.of_young_units(valuation)
    notes = cautions.remarks(ledger, valuation)
    since: dict[str, Any] = {}
    if opening is not None:
        since, more = roll_forward(ledger, request, (valuation, fates), basis, level, opening)
        notes += more
    warn_of_data(warned)
    warn_of_extrapolation(far)
    reconciliation, of_claims = reconcile(fates, ledger.rows), fates["claims"]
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
        cost_per_unit=breakdowns.cost_per_unit(payments),
        as_of=day_name(book.closing),
        warranty="",
        usage_limit=request.usage_limit,
        inflation=basis.inflation,
        discount_rate=basis.discount_rate,
        currency=ledger.claims.currency,
        units=reconciliation["sales"]["used"]["units"],
        claims=int(book.entries.approved.sum()),
        paid=reconciliation["claims"]["used"]["amount"],
        by_part=breakdowns.by_part(valuation, payments),
        by_group=breakdowns.by_group(valuation, payments) if any(book.groups) else {},
        by_campaign=provisions.by_campaign,
        by_month=breakdowns.by_month(valuation, basis, provisions.total),
        by_cohort=breakdowns.by_cohort(book, payments),
        alarms=breakdowns.alarms(valuation),
        **since,
        delay=breakdowns.delay(valuation) if cautions.has_delays(book) else None,
        usage=breakdowns.usage(valuation),
        frailty=valuation.frailty,
        reconciliation=reconciliation,
        read_as=ledger.read_as,
        notes=[*map(str, warned), *far, *notes],
        suggested_settings=answers(warned),
        _cautions=[*map(str, warned), *far],
        _batch="build month" if ledger.has_batches else "month of sale",
        _set_aside=breakdowns.set_aside(fates, ledger.rows),
        _plots=plots_of(valuation.whole),
    )
