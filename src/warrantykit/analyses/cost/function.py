"""The expected cost of one scenario, or of several side by side."""

from collections.abc import Sequence
from dataclasses import replace
from functools import partial
from typing import Any, overload

from warrantykit.analyses.cost_keys import cost_keys
from warrantykit.codegen.runtime import Status
from warrantykit.common.checks import check_level, check_threads
from warrantykit.common.errors import AccuracyWarning, NoAnswerError, naming, warn
from warrantykit.statements import Source, Statement, statement_of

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
    """Returns what a warranty costs the manufacturer, for each unit sold.

    Parameters
    ----------
    scenario
        A file, a mapping, a loaded scenario or a `Model`. A list of them is compared.
    method
        Forces one of the methods that apply.
    sensitivity
        Adds the derivative of the cost in each continuous key that the scenario gives.
    level
        Of the interval on the cost, which comes with anything that was fitted to data.
    threads
        By default, the cores that the process may use. The number never changes a result.

    Returns
    -------
    Cost or Comparison

    Examples
    --------
    >>> import warrantykit as wk
    >>> round(wk.cost(wk.example("free-repair")).expected_cost, 2)
    60.08
    """
    options = method, sensitivity, check_level(level), check_threads(threads)
    if not isinstance(scenario, list | tuple):
        return cost_of(statement_of(scenario), *options)
    entries, results = entries_of(scenario), []
    for entry in entries:
        with naming(entry.origin):
            results.append(cost_of(entry.statement, *options))
    return compare(entries, results)


def cost_of(
    statement: Statement,
    method: str | None = None,
    sensitivity: bool = False,
    level: float = 0.95,
    threads: int | None = None,
) -> Cost:
    """Returns the cost of one statement, for options that have been checked."""
    with naming(statement.origin):
        warranty = statement.warranty()
        outcome = warranty.solve(method, threads)
        if outcome.status and outcome.status == Status.NOT_FINITE:
            raise NoAnswerError(warranty.why_no_answer())
        of_fits: dict[str, Any] = {}
        fitted, notes = statement.remarks()
        if fitted and (draws := statement.draws(float(outcome.values["expected_cost"]), threads)):
            interval, more = cost_interval(draws, level)
            of_fits = {"fitted": fitted, "interval": interval, "level": level}
            notes += more
        result = Cost(
            **cost_keys(statement, outcome.values),
            error=float(outcome.error),
            method=str(outcome.method),
            backend=outcome.backend,
            converged=not outcome.status,
            switching_times=outcome.switching_times,
            notes=[*outcome.doubts, *notes],
            _modes=warranty.mode_names,
            _find_causes=partial(warranty.causes, outcome, threads),
            _find_events=outcome.find_events,
            **of_fits,
            _plots=plots_of(statement, bool(outcome.switching_times), sensitivity),
        )
        if not result.converged:
            message = (
                f"the {result.method} method did not meet its tolerance for every figure; the cost "
                f"is {result.expected_cost:.6g} with an error of {result.error:.2g}"
            )
            warn("; ".join([message, *outcome.doubts]), AccuracyWarning)
        return (
            replace(result, **sensitivities(statement, result, threads)) if sensitivity else result
        )
