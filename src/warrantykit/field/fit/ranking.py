"""Fits each model that the options ask for, ranks the models by AIC, and checks the best one."""

from __future__ import annotations

from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from warrantykit.common import checks
from warrantykit.common.errors import NoAnswerError
from warrantykit.field.estimation.bounds import ScaleBound
from warrantykit.field.estimation.estimates import LikelihoodEstimate
from warrantykit.field.estimation.guesses import Family, Guess
from warrantykit.field.estimation.likelihoods import Likelihood
from warrantykit.field.estimation.models import check_gaps, rows_for, solve
from warrantykit.field.estimation.regression import Regression
from warrantykit.field.estimation.rows import Gaps
from warrantykit.field.estimation.statistics import Stop
from warrantykit.field.tables.records import LifetimeRecords, Repairs
from warrantykit.lifetimes.families import in_users_names

from . import cautions
from .histories import mean_cumulative, trend
from .landmarks import landmarks
from .options import METHODS, check_frailty, families_to_try, repairs_to_try
from .residuals import Residuals
from .result import Fit, Ranked, Solution
from .stops import find_stop


class Candidate(NamedTuple):
    """One model that could be fitted, with its estimate."""

    family: Family
    after_repair: str | None
    solution: Solution


def fit_records(records: LifetimeRecords | Repairs, **model: Any) -> Fit:
    """Returns the best model for records that are already read, checked against those records.

    `model` holds the options of `fit` that choose the model. Cautions are put in the fit's notes,
    and the caller issues the warnings.
    """
    fit, family = _fit(records, **model)
    data_cautions = [*records.cautions]
    if cautions.holds_claims_alone(records, fit.units, fit.failures):
        data_cautions.append(cautions.CLAIMS_ALONE)
    if isinstance(fit._solution, ScaleBound):
        stop, disagreements = None, [cautions.of_bound(fit._solution)]
    else:
        stop, disagreements = _check(records, fit, model | {"family": family})
    return replace(
        fit,
        notes=[*data_cautions, *disagreements, *records.remarks, *fit.notes],
        _cautions=[*data_cautions, *disagreements, *fit._cautions],
        _remarks=[*records.remarks, *fit._remarks],
        _stop=stop,
    )


def _check(
    records: LifetimeRecords | Repairs, fit: Fit, model: dict[str, Any]
) -> tuple[Stop | None, list[str]]:
    """Checks a fit against its records, and returns any dead stop of the failures and any caution.

    The caution names a band of ages in which the fit disagrees with the data. That check is made
    only if there is no stop.
    """
    best, family, as_old = fit._solution, model["family"], fit.after_repair in (None, "as-old")
    assert isinstance(best, LikelihoodEstimate | Regression)
    data = best.gaps if isinstance(best, Regression) else best.likelihood.data
    residuals = Residuals(family, best.parameters, data)
    # A more flexible model can bend to fit a stop, and then expects few failures beyond it. So only
    # a rigid model's expectation can rule a stop out.
    is_rigid = as_old and not model.get("defective") and isinstance(family, str)
    expected_beyond = residuals.expected_beyond if is_rigid else lambda age: np.inf

    def gain(cut: LifetimeRecords | Repairs) -> float:
        best_model: dict[str, Any] = model | {"after_repair": fit.after_repair}
        return _fit(cut, **best_model)[0].log_likelihood - fit.log_likelihood

    if isinstance(best, LikelihoodEstimate) and (
        stop := find_stop(records, fit.failures, expected_beyond, gain)
    ):
        return stop, []
    band = residuals.worst_band()
    return None, [cautions.of_disagreement(band, str(family), records, as_old)] if band else []


def _fit(
    records: LifetimeRecords | Repairs,
    *,
    family: Family | None = None,
    defective: bool = False,
    frailty: bool = False,
    shape: float | None = None,
    after_repair: str | None = None,
    method: str = "likelihood",
    level: float = 0.95,
    threads: int | None = None,
) -> tuple[Fit, Family]:
    """Returns the best model as a `Fit` that is not yet checked, and that model's family or
    formula.
    """
    level, threads = checks.check_level(level), checks.check_threads(threads)
    shape = None if shape is None else checks.option("shape", checks.positive, shape)
    method = checks.option("method", checks.word(*METHODS), method)
    repairs = repairs_to_try(records, after_repair, method, defective)
    families = families_to_try(family, shape, method, repairs)
    if frailty:
        check_frailty(records, family, repairs, method)
    method_cautions: list[str] = []
    unranked: list[str] = []
    if method == "regression":
        candidates, method_cautions = _regress(records, str(families[0]))
    else:
        candidates, unranked = _rank(
            records, families, repairs, defective, frailty, shape, level, threads
        )
    family, after_repair, best = candidates[0]
    formula = family.formula if isinstance(family, Guess) else None
    remarks = [
        f"{name} is at the end of its range, {value:g}, so it has an interval but no standard error"
        for name, value in (best.edge if isinstance(best, LikelihoodEstimate) else {}).items()
    ]
    fit = Fit(
        family=str(family),
        cumulative_hazard=formula.text if formula else None,
        parameters=in_users_names(best.parameters, formula),
        standard_errors=in_users_names(best.standard_errors, formula),
        log_likelihood=best.log_likelihood,
        aic=best.aic,
        level=level,
        method=method,
        ranking=[
            Ranked(
                str(name), repair, in_users_names(x.parameters, formula), x.log_likelihood, x.aic
            )
            for name, repair, x in candidates
        ],
        notes=[*method_cautions, *remarks, *unranked],
        read_as=dict(records.read_as),
        time_unit=records.time_unit,
        after_repair=after_repair,
        ratio_test=best.ratio_test() if isinstance(best, Regression) else None,
        goodness_of_fit=best.goodness_of_fit() if isinstance(best, Regression) else None,
        _cautions=method_cautions,
        _remarks=remarks,
        _formula=formula,
        _solution=best,
        _find_landmarks=landmarks,
        **_describe(records, level),
    )
    return fit, family


def _rank(
    records: LifetimeRecords | Repairs,
    families: tuple[Family, ...],
    repairs: tuple[str | None, ...],
    defective: bool,
    frailty: bool,
    shape: float | None,
    level: float,
    threads: int | None,
) -> tuple[list[Candidate], list[str]]:
    """Fits each family under each model of repair, and returns the candidates, lowest AIC first.

    Also returns notes on the models that have no estimate. Raises a `NoAnswerError` with the first
    model's reason if no model has one.
    """
    candidates: list[Candidate] = []
    refused: dict[str, list[str]] = {}  # the models with no estimate, keyed by the reason
    for repair in repairs:
        try:
            data = rows_for(records, repair, frailty)
        except NoAnswerError as error:
            refused[str(error)] = [str(repair)]
            continue
        for family in families:
            if family == "exponential" and repair == "as-new" and len(repairs) > 1:
                continue  # it is the same model as as-old
            try:
                solution = solve(Likelihood(family, data, threads), repair, defective, shape, level)
                candidates.append(Candidate(family, repair, solution))
            except NoAnswerError as error:
                name = f"{family} {repair}" if len(repairs) > 1 else str(family)
                refused.setdefault(str(error), []).append(name)
    if not candidates:
        raise NoAnswerError(next(iter(refused)))
    candidates.sort(key=lambda candidate: candidate.solution.aic or 0)
    return candidates, [f"{', '.join(names)} not ranked: {why}" for why, names in refused.items()]


def _regress(records: LifetimeRecords | Repairs, family: str) -> tuple[list[Candidate], list[str]]:
    """Returns the regression's fit of a gap ratio as the only candidate, and any caution
    about it.
    """
    gaps = rows_for(records, "gap-ratio")
    assert isinstance(gaps, Gaps)
    check_gaps("lognormal", gaps, "gap-ratio", None)  # it takes logarithms, for either family
    notes = []
    if unfinished := np.count_nonzero(~gaps.failed):
        notes.append(
            f"the regression leaves out the gaps that no repair has ended ({unfinished}), so it "
            "underestimates the time between repairs; --method likelihood uses those gaps too"
        )
    return [Candidate(family, "gap-ratio", Regression(family, gaps))], notes


def _describe(records: LifetimeRecords | Repairs, level: float) -> dict[str, Any]:
    """Returns the fields of a `Fit` that describe the data and do not depend on the model."""
    if isinstance(records, Repairs):
        facts = {"units": len(records.end), "failures": len(records.age)}
        history = {}
        if len(records.age):
            history = {"trend": trend(records), "mean_cumulative": mean_cumulative(records, level)}
        return {**facts, **history, "oldest": float(records.end.max())}
    after, by, counts = records.after, records.by, records.counts
    if counts.min(initial=1) == 0:
        after, by, counts = (column[counts > 0] for column in (after, by, counts))
    failed, oldest = by < np.inf, after.max()
    units, failures = float(counts.sum()), float(np.einsum("n,n", counts, failed))
    return {
        "units": int(units) if units.is_integer() else units,
        "failures": int(failures) if failures.is_integer() else failures,
        "oldest": float(by[failed & (by > oldest)].max(initial=oldest)),
    }
