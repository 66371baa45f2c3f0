"""Builds the result of a close from a ledger, which holds the sales and claims as they were
read.
"""

from collections.abc import Iterator
from datetime import date
from typing import Any

from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError
from warrantykit.common.months import day_name
from warrantykit.common.wording import counted, money, percent
from warrantykit.field.books.doubts import answers
from warrantykit.field.books.ledger import Ledger
from warrantykit.field.books.options import Request
from warrantykit.field.books.reconciliation import RECOVERY, reconcile
from warrantykit.field.estimation.hierarchy import on_one_thread
from warrantykit.field.fit.cautions import warn_of_data, warn_of_extrapolation
from warrantykit.field.liability import cautions
from warrantykit.field.liability.alarms import alarms_of
from warrantykit.field.liability.bounds import bounds_on
from warrantykit.field.liability.budget import MONTHS
from warrantykit.field.liability.curves import Curves
from warrantykit.field.liability.findings import findings_of, present_delay
from warrantykit.field.liability.fixes import Fix, fixes_of
from warrantykit.field.liability.history import backtest_warnings, history_of
from warrantykit.field.liability.model import ClaimsModel, has_delays
from warrantykit.field.liability.payments import Basis, Payments
from warrantykit.field.liability.provisions import provide
from warrantykit.field.liability.triangle import cross_check, triangle_of
from warrantykit.field.liability.valuation import value_on

from . import breakdowns
from .budgeting import budget, current_liability
from .judgement import Judgement
from .plots import plots_of
from .position import Position
from .result import Accrual
from .rolling import Opening, Valued, roll_forward


@on_one_thread()
def assemble(
    ledger: Ledger,
    request: Request,
    basis: Basis,
    level: float,
    opening: Opening | None,
    judgement: Judgement,
    with_history: bool,
) -> Accrual:
    """Fits the model to a ledger, issues the warnings, and returns the result of the close.

    `opening` is the previous close, if a roll-forward is wanted. `with_history` adds the backtests
    of earlier quarter-ends. The result's `warranty` is left empty, for the caller to fill in.
    """
    judgement = judgement.for_parts(ledger.claims.parts.names)
    model, row_outcomes = value_on(ledger, request)
    book, payments, curves = model.book, Payments(model, basis), Curves(model)
    unreported, to_come = (
        float(payments.by_cell[in_period].sum())
        for in_period in (~model.cells.is_future, model.cells.is_future)
    )
    provisions = provide(ledger, book, row_outcomes)
    modelled, adjusted = payments.total + provisions.total, judgement.adjusted
    if (liability := modelled + adjusted) < 0 and adjusted:
        raise InputError(
            f"adjustments: they add up to {money(adjusted)}, and would make the liability of "
            f"{money(modelled)} negative; check their amounts"
        )
    bounds = bounds_on(payments, level, provisions.variance)
    lower, upper = (max(x + provisions.total + adjusted, 0.0) for x in bounds)
    position = Position.of(payments, provisions)._replace(adjustments=judgement.adjusted_by_part())
    current = current_liability(payments, provisions.total, adjusted)
    fixes, triangle = _fixes(model, judgement, level), triangle_of(book)
    history = history_of(ledger, request, model, basis.inflation, level) if with_history else None
    data_cautions = [
        *ledger.cautions,
        *cautions.data_warnings(ledger, request, row_outcomes, model),
    ]
    data_cautions += [*provisions.cautions, *backtest_warnings(history or [], level)]
    data_cautions += _judgement_warnings(judgement, fixes, ledger.has_batches)
    extrapolation = cautions.unseen_age_warnings(payments)
    notes = [*cautions.remarks(ledger, request, model)]
    findings = findings_of(payments, curves)
    if unseen := findings["unseen_share"]:
        notes.append(
            "the chain ladder and Bornhuetter-Ferguson stop at the oldest unit's age, so they "
            f"leave out the {percent(unseen, 2)} of the modelled claims that lies beyond it"
        )
    since_opening: dict[str, Any] = {}
    if opening is not None:
        since_opening, opening_notes = roll_forward(
            ledger, request, Valued(payments, provisions), position, level, opening
        )
        notes += opening_notes
    warn_of_data(data_cautions)
    warn_of_extrapolation(extrapolation)
    reconciliation, claim_outcomes = reconcile(row_outcomes, ledger.rows), row_outcomes["claims"]
    return Accrual(
        liability=liability,
        liability_lower=lower,
        liability_upper=upper,
        level=level,
        unreported=unreported,
        to_come=to_come,
        pending=provisions.pending,
        campaigns=provisions.campaigns,
        modelled=modelled,
        adjustments=judgement.adjustments,
        current=current,
        non_current=liability - current,
        budget=budget(payments, provisions, judgement, level),
        fixes=fixes,
        triangle=triangle,
        cross_check=cross_check(triangle),
        recoveries=abs(claim_outcomes.total(claim_outcomes.set_aside_for(RECOVERY))),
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
        by_part=breakdowns.by_part(payments, judgement.adjusted_by_part()),
        by_group=breakdowns.by_group(payments, level),
        by_campaign=provisions.by_campaign,
        by_month=breakdowns.by_month(payments, provisions.total, adjusted),
        by_cohort=breakdowns.by_cohort(payments),
        alarms=alarms_of(model),
        findings=findings,
        history=history,
        **since_opening,
        delay=present_delay(model) if has_delays(book) else None,
        usage=breakdowns.usage(model),
        frailty=model.frailty,
        reconciliation=reconciliation,
        read_as=ledger.read_as,
        notes=[*map(str, data_cautions), *extrapolation, *notes],
        suggested_settings=answers(data_cautions),
        _cautions=[*map(str, data_cautions), *extrapolation],
        _batch="build month" if ledger.has_batches else "month of sale",
        _set_aside=breakdowns.set_aside(row_outcomes, ledger.rows),
        _position=position._asdict(),
        _plots=plots_of(curves, level, bool(history), bool(since_opening)),
    )


def _fixes(model: ClaimsModel, judgement: Judgement, level: float) -> list[Json]:
    """Returns the measured effect of each fix that the user declared, with bounds at `level`."""
    declared = [
        Fix(model.book.parts.index(x["part"]), date.fromisoformat(x["built_from"]).toordinal())
        for x in judgement.fixes
    ]
    return fixes_of(model, declared, level)


def _judgement_warnings(
    judgement: Judgement, fixes: list[Json], has_batches: bool
) -> Iterator[str]:
    """Yields a warning if the planned sales stop early, or a fix cannot be measured properly."""
    if 0 < (months := len(judgement.planned_sales)) < MONTHS:
        yield (
            f"planned_sales covers {counted(months, 'month')}, so the budget has no sales in the "
            f"other {MONTHS - months}; give 12 numbers, with 0 where nothing will be sold"
        )
    if fixes and not has_batches:
        yield (
            "the claims cannot be traced to dates of build, so each fix is measured by the month "
            "of sale, which understates its effect; export the serial numbers and the dates of "
            "build"
        )
    for fix in (x for x in fixes if x["ratio"] is None):
        yield (
            f"the fix of {fix['part']!r:.60} from {fix['built_from']} cannot be measured yet, "
            "since no earlier build has had a claim at an age that a later build has reached; "
            "check built_from"
        )
