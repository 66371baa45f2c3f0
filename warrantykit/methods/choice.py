"""Pick the model for some terms: the first in `MODELS` that applies and meets the tolerance."""

from collections.abc import Callable, Iterator
from dataclasses import replace
from typing import Any, NamedTuple

import numpy as np

from ..codegen.runtime import Status, Workers
from ..common.checks import check_method
from ..common.keys import SIMULATION
from ..errors import InputError
from ..scenario.terms import Terms, ever, select
from . import best_rule, classic, components, endless, gaps, simulation, unit_life, usage
from .outcome import Outcome
from .simplify import simplify


class Model(NamedTuple):
    method: str
    applies: Callable[[Terms], bool]
    solve: Callable[[Terms, Workers], Outcome]
    slow: bool = False  # a case may take a good part of a second


MODELS = (  # from the cheapest
    Model("kolmogorov", lambda terms: terms.best_rule, best_rule.solve),
    Model("integral", classic.ends_at_first_failure, classic.first_failure),
    Model("integral", components.applies, components.solve),
    Model("laplace", classic.is_gamma_replacement, classic.gamma_replacement),
    Model("laplace", unit_life.is_stiff, unit_life.laplace),
    Model("kolmogorov", unit_life.kolmogorov_applies, unit_life.kolmogorov),
    Model("laplace", unit_life.laplace_applies, unit_life.laplace),
    Model("renewal", classic.is_free_replacement, classic.free_replacement),
    Model("renewal", unit_life.renewal_applies, unit_life.renewal, slow=True),
    Model("renewal", gaps.is_renewal, gaps.by_renewal),
    Model("convolution", gaps.applies, gaps.by_convolution, slow=True),
)
LAST_RESORT = Model(SIMULATION, lambda terms: True, simulation.solve, slow=True)


def _one_at_a_time(terms: Terms) -> Terms:
    """The terms that a model must fit. Under [usage], those of single customers."""
    return simplify(usage.typical_customers(terms) if terms.usage else terms)


def methods_for(terms: Terms) -> list[str]:
    terms = _one_at_a_time(terms)
    return [*dict.fromkeys(model.method for model in MODELS if model.applies(terms)), SIMULATION]


def _candidates(terms: Terms, method: str | None) -> Iterator[Model]:
    return (m for m in MODELS if method in (None, m.method) and m.applies(terms))


def is_slow(terms: Terms) -> bool:
    """Whether what needs many cases should make do with fewer. A clock would not be repeatable."""
    model = next(_candidates(_one_at_a_time(terms), None), LAST_RESORT)
    return model.slow or (terms.usage is not None and model.method != "integral")


def solve(terms: Terms, method: str | None, workers: Workers) -> Outcome:
    """A case without an answer has the status NOT_FINITE, and NaN for its values."""
    method = check_method(method)
    if terms.best_rule:
        best_rule.check(terms)
    plain = _one_at_a_time(terms)
    candidates = _candidates(plain, method)
    model = next(candidates, LAST_RESORT)
    if method not in (None, model.method):
        usable = ", ".join(methods_for(terms))
        raise InputError(f"the method {method!r} does not apply to this scenario; use {usable}")
    with np.errstate(all="ignore"):
        if terms.usage is None:
            outcome = _solve_in_turn(plain, model, candidates, workers)
        elif model is LAST_RESORT:
            outcome = replace(model.solve(terms, workers), method=SIMULATION)
        else:
            outcome = usage.over_customers(terms, lambda own: solve(own, method, workers))
        if terms.usage:
            outcome.values["share_ended_by_usage"] = usage.share_ended_by_usage(terms)
    if ever(outcome.status) and ever(failed := outcome.status == Status.NOT_FINITE):
        outcome.values = {key: np.where(failed, np.nan, x) for key, x in outcome.values.items()}
        outcome.error = np.where(failed, np.nan, outcome.error)
    return outcome


def _solve_in_turn(
    terms: Terms, model: Model, others: Iterator[Model], workers: Workers
) -> Outcome:
    outcome = model.solve(terms, workers)
    outcome.method = model.method
    if ever(infinite := endless.surely_infinite(terms)):
        outcome.status = np.where(infinite, Status.NOT_FINITE, outcome.status)
    while ever(outcome.status) and (model := next(others, LAST_RESORT)) is not LAST_RESORT:
        _retry(outcome, model, terms, np.where(infinite, False, outcome.status), workers)
    return outcome


def _retry(outcome: Outcome, model: Model, terms: Terms, unmet: Any, workers: Workers) -> None:
    """Gives the unmet cases to another model, and keeps what it does better."""
    if not ever(unmet):
        return
    cases = np.flatnonzero(unmet) if np.ndim(unmet) else ...
    other = model.solve(select(terms, cases) if np.ndim(unmet) else terms, workers)
    better = other.status < np.broadcast_to(outcome.status, np.shape(unmet))[cases]

    def merged(old: Any, new: Any, dtype: type = float) -> Any:
        whole: Any = np.array(np.broadcast_to(old, np.shape(unmet)), dtype)
        whole[cases] = np.where(better, new, whole[cases])
        return whole[()]

    outcome.values = {
        key: merged(outcome.values.get(key, 0.0), other.values.get(key, 0.0))
        for key in outcome.values | other.values
    }
    outcome.error = merged(outcome.error, other.error)
    outcome.status = merged(outcome.status, other.status, int)
    outcome.method = merged(outcome.method, model.method, object)
