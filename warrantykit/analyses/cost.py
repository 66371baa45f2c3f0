"""The expected cost of one scenario."""

import warnings
from dataclasses import asdict
from typing import Any

from ..codegen.runtime import Status
from ..errors import AccuracyWarning, InputError, NoAnswerError
from ..methods import choice, endless
from ..scenario.loading import Source, naming, parse, terms_of
from ..scenario.terms import Terms
from .results import Cost, cost_keys


def cost(scenario: Source, *, method: str | None = None, threads: int | None = None) -> Cost:
    """What the warranty costs the manufacturer, for each unit sold.

    `method` forces one of the models that apply. `threads` matters only to a simulation.
    """
    check_threads(threads)
    parsed = parse(scenario)
    with naming(scenario):
        terms = terms_of(parsed)
        outcome = choice.solve(terms, method, threads)
        if outcome.status == Status.NOT_FINITE:
            raise NoAnswerError(endless.explain(terms))
    result = Cost(
        **cost_keys(outcome.values, plain),
        error=float(outcome.error),
        method=outcome.method,
        backend=outcome.backend,
        converged=not outcome.status,
        switching_times=outcome.switching_times,
        fitted=fitted_lifetimes(terms),
    )
    if not result.converged:
        message = (
            f"the {result.method} method did not meet its tolerance for every figure; the cost is "
            f"{result.expected_cost:.6g} with an error of {result.error:.2g}"
        )
        warnings.warn(message, AccuracyWarning, stacklevel=2)
    return result


def plain(value: Any) -> float:
    return float(value) + 0.0  # never -0.0


def check_threads(threads: int | None) -> None:
    if threads is not None and (not isinstance(threads, int) or threads < 1):
        raise InputError(f"threads must be a whole number, 1 or more, not {threads!r}")


def fitted_lifetimes(terms: Terms) -> dict[str, dict[str, Any]]:
    return {
        f"{mode.key}.lifetime": {
            "family": mode.life.family,
            "parameters": dict(mode.life.parameters),
            **asdict(mode.life.fitted),
        }
        for mode in terms.modes
        if mode.life and mode.life.fitted
    }
