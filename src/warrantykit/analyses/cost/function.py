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
    """Returns what a warranty is expected to cost the manufacturer, for each unit sold.

    Given a list of scenarios, it prices each of them and compares the costs.

    Parameters
    ----------
    scenario : str, path, mapping, Scenario, RuleScenario or Model
        The product and its warranty: the path of a scenario file, a mapping of the same shape as
        such a file, a scenario from `load`, or a `Model`. A list or tuple of up to 26 of these is
        compared.
    method : str, optional
        The method to use: ``"integral"``, ``"laplace"``, ``"kolmogorov"``, ``"renewal"``,
        ``"convolution"``, ``"simulation"`` or, for a `Model` in closed form, ``"formula"``. It must
        apply to the scenario, and `explain` lists those that do. By default the quickest exact
        method is used, or simulation if there is none.
    sensitivity : bool, default False
        Whether to add the derivative and the elasticity of the expected cost with respect to each
        continuous input that the scenario gives.
    level : float, default 0.95
        The probability, between 0 and 1, that the interval on the expected cost covers. There is an
        interval only if the scenario has a lifetime or a parameter that is fitted to data.
    threads : int, optional
        The number of threads to use. The default is the number of cores that the process may use.
        The number never changes a result.

    Returns
    -------
    Cost or Comparison
        A `Cost` for one scenario, with the expected cost, its breakdown and the other cost keys. A
        `Comparison` for a list of scenarios.

    Raises
    ------
    InputError
        If the scenario or an option is not valid, or if `method` does not apply.
    NoAnswerError
        If the expected cost is infinite, or too large to compute.

    Warns
    -----
    AccuracyWarning
        If a figure does not meet its tolerance.

    Examples
    --------
    >>> import warrantykit as wk
    >>> round(wk.cost(wk.example("free-repair")).expected_cost, 2)
    60.08

    Compare the same warranty with a longer one:

    >>> longer = wk.load(wk.example("free-repair"), {"title": "3 years", "warranty.length": 3})
    >>> wk.cost([wk.example("free-repair"), longer]).cheapest
    'Pump: free repair'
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
    """Returns the `Cost` of one statement. The options are those of `cost`, already checked."""
    with naming(statement.origin):
        warranty = statement.warranty()
        outcome = warranty.solve(method, threads)
        if outcome.status and outcome.status == Status.NOT_FINITE:
            raise NoAnswerError(warranty.why_no_answer())
        fit_attributes: dict[str, Any] = {}
        fitted, notes = statement.remarks()
        if fitted and (draws := statement.draws(float(outcome.values["expected_cost"]), threads)):
            interval, interval_notes = cost_interval(draws, level)
            fit_attributes = {"fitted": fitted, "interval": interval, "level": level}
            notes += interval_notes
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
            **fit_attributes,
            _plots=plots_of(statement, bool(outcome.switching_times), sensitivity),
        )
        if not result.converged:
            message = (
                f"the {result.method} method did not meet its tolerance for every figure; the cost "
                f"is {statement.labels.priced(f'{result.expected_cost:.6g}')} per unit, with an "
                f"estimated error of {statement.labels.priced(f'{result.error:.2g}')}"
            )
            warn("; ".join([message, *outcome.doubts]), AccuracyWarning)
        return (
            replace(result, **sensitivities(statement, result, threads)) if sensitivity else result
        )
