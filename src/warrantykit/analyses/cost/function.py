"""The expected cost of one scenario, or of several side by side."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any, overload

from warrantykit.analyses.cost_keys import cost_keys
from warrantykit.analyses.fit_notes import describe_fits
from warrantykit.codegen.runtime import Status
from warrantykit.common.checks import check_level, check_threads
from warrantykit.common.errors import AccuracyWarning, NoAnswerError, naming, warn
from warrantykit.scenario.estimates import rests_on_data
from warrantykit.scenario.loading import Source, file_of, labels_of, parse, warranty_of
from warrantykit.scenario.oversights import note_oversights

from .comparing import compare, entries_of
from .comparison import Comparison
from .plots import plots_of
from .result import Cost
from .sensitivity import sensitivities
from .uncertainty import cost_interval


@overload
def cost(  # type: ignore[overload-overlap]
    scenario: Source,
    *,
    method: str | None = None,
    sensitivity: bool = False,
    level: float = 0.95,
    threads: int | None = None,
) -> Cost: ...


@overload
def cost(
    scenario: Sequence[Source],
    *,
    method: str | None = None,
    sensitivity: bool = False,
    level: float = 0.95,
    threads: int | None = None,
) -> Comparison: ...


def cost(
    scenario: Any,
    *,
    method: str | None = None,
    sensitivity: bool = False,
    level: float = 0.95,
    threads: int | None = None,
) -> Cost | Comparison:
    """What the warranty costs the manufacturer, for each unit sold. A list is compared.

    `method` forces one of the models that apply. `threads` never changes a result.
    `sensitivity` adds the derivative of the cost in each continuous key that the scenario gives.
    `level` is that of the interval, which a scenario gets if it has lifetimes fitted to data.
    """
    options = method, sensitivity, check_level(level), check_threads(threads)
    if not isinstance(scenario, list | tuple):
        return _one(scenario, *options)
    entries, results = entries_of(scenario), []
    for entry in entries:
        with naming(entry.origin):
            results.append(_one(entry.scenario, *options))
    return compare(entries, results)


def _one(
    source: Source, method: str | None, sensitivity: bool, level: float, threads: int | None
) -> Cost:
    scenario = parse(source)
    with naming(file_of(source)):
        warranty = warranty_of(scenario)
        terms, outcome = warranty.terms, warranty.solve(method, threads)
        if outcome.status and outcome.status == Status.NOT_FINITE:
            raise NoAnswerError(warranty.why_no_answer())
        of_fits: dict[str, Any] = {}
        notes = note_oversights(scenario, terms)
        if rests_on_data(terms):
            fitted, cautions = describe_fits(scenario)
            interval, more = cost_interval(
                terms, float(outcome.values["expected_cost"]), level, threads
            )
            of_fits = {"fitted": fitted, "interval": interval, "level": level}
            notes += cautions + more
        result = Cost(
            **cost_keys(outcome.values),
            error=float(outcome.error),
            method=str(outcome.method),
            backend=outcome.backend,
            converged=not outcome.status,
            switching_times=outcome.switching_times,
            notes=[*outcome.doubts, *notes],
            _modes=terms.modes,
            _find_causes=partial(warranty.causes, outcome, threads),
            **of_fits,
            _labels=labels_of(scenario),
            _plots=plots_of(scenario, bool(outcome.switching_times), sensitivity),
        )
        if not result.converged:
            message = (
                f"the {result.method} method did not meet its tolerance for every figure; the cost "
                f"is {result.expected_cost:.6g} with an error of {result.error:.2g}"
            )
            warn("; ".join([message, *outcome.doubts]), AccuracyWarning)
        return (
            replace(result, **sensitivities(scenario, result, threads)) if sensitivity else result
        )
