"""The expected cost of one scenario."""

import warnings
from dataclasses import replace
from typing import Any

from ..codegen.runtime import Status
from ..errors import AccuracyWarning, InputError, NoAnswerError
from ..methods import choice, endless
from ..scenario.fitted import fitted_modes
from ..scenario.loading import Source, naming, parse, terms_of
from .results import Cost, cost_keys
from .uncertainty import cost_interval, describe_fits


def cost(
    scenario: Source,
    *,
    method: str | None = None,
    sensitivity: bool = False,
    level: float = 0.95,
    threads: int | None = None,
) -> Cost:
    """What the warranty costs the manufacturer, for each unit sold.

    `method` forces one of the models that apply. `threads` matters only to a simulation.
    `sensitivity` adds the derivative of the cost in each continuous key that the scenario gives.
    `level` is that of the interval, which a scenario gets if it has lifetimes fitted to data.
    """
    check_threads(threads)
    check_level(level)
    parsed = parse(scenario)
    with naming(scenario):
        terms = terms_of(parsed)
        outcome = choice.solve(terms, method, threads)
        if outcome.status == Status.NOT_FINITE:
            raise NoAnswerError(endless.explain(terms))
        of_fits: dict[str, Any] = {}
        if fitted_modes(terms):
            fitted, notes = describe_fits(terms, parsed.time_unit)
            interval, more = cost_interval(terms, outcome.values["expected_cost"], level, threads)
            of_fits = {
                "fitted": fitted,
                "interval": interval,
                "level": level,
                "notes": notes + more,
            }
    result = Cost(
        **cost_keys(outcome.values, plain),
        error=float(outcome.error),
        method=outcome.method,
        backend=outcome.backend,
        converged=not outcome.status,
        switching_times=outcome.switching_times,
        **of_fits,
    )
    if not result.converged:
        message = (
            f"the {result.method} method did not meet its tolerance for every figure; the cost is "
            f"{result.expected_cost:.6g} with an error of {result.error:.2g}"
        )
        warnings.warn(message, AccuracyWarning, stacklevel=2)
    if sensitivity:
        from .sensitivity import sensitivities  # it needs `sweep`, which imports this module

        with naming(scenario):
            return replace(result, **sensitivities(parsed, result, threads))
    return result


def plain(value: Any) -> float:
    return float(value) + 0.0  # never -0.0


def check_threads(threads: int | None) -> None:
    if threads is not None and (not isinstance(threads, int) or threads < 1):
        raise InputError(f"threads must be a whole number, 1 or more, not {threads!r}")


def check_level(level: float) -> None:
    if not (isinstance(level, float) and 0 < level < 1):
        raise InputError(f"level must be between 0 and 1, such as 0.95, not {level!r}")
