"""Pick the model for some terms: the first in `MODELS` that applies and meets the tolerance."""

from collections.abc import Iterator
from dataclasses import replace
from itertools import islice

import numpy as np

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.common.arrays import Indices, any_case
from warrantykit.common.checks import check_method
from warrantykit.common.errors import InputError
from warrantykit.common.keys import SIMULATION

from . import best_rule, classic, components, endless, gaps, simulation, unit_life, usage
from .features import OVER_CUSTOMERS, SIMULATOR, features_of
from .model import Model, Outcome
from .prepared import prepared
from .simplify import simplify
from .terms import Terms, select

MODELS = (  # from the cheapest
    best_rule.BEST_RULE,
    classic.FIRST_FAILURE,
    components.FREE_REPAIR,
    components.COMPONENTS,
    classic.GAMMA_REPLACEMENT,
    unit_life.STIFF_LAPLACE,
    unit_life.KOLMOGOROV,
    unit_life.LAPLACE,
    classic.FREE_REPLACEMENT,
    unit_life.RENEWAL,
    gaps.AS_NEW,
    gaps.SCALED_GAPS,
)
LAST_RESORT = Model(SIMULATION, SIMULATOR, simulation.solve, slow=True)
PLOT_EFFORT = 0.02  # of a full simulation, for each point


def _one_at_a_time(terms: Terms) -> Terms:
    """The terms that a model must fit. Under [usage], those of single customers."""
    return simplify(usage.typical_customers(terms) if terms.usage else terms)


def methods_for(terms: Terms) -> list[str]:
    usable = _candidates(terms, _one_at_a_time(terms), None)
    return [*dict.fromkeys(model.method for model in usable), SIMULATION]


def _candidates(terms: Terms, plain: Terms, method: str | None) -> Iterator[Model]:
    if terms.usage and not OVER_CUSTOMERS.issuperset(features_of(terms)):
        return iter(())
    used = features_of(plain)
    return (m for m in MODELS if method in (None, m.method) and m.applies(plain, used))


def is_slow(terms: Terms) -> bool:
    """Whether what needs many cases should make do with fewer. A clock would not be repeatable."""
    model = next(_candidates(terms, _one_at_a_time(terms), None), LAST_RESORT)
    return model.slow or (terms.usage is not None and model.method != "integral")


def _choose(terms: Terms, method: str | None) -> tuple[Terms | None, Model]:
    """The terms to solve, if they are not those given, and the first model for them."""
    plain = _one_at_a_time(terms)
    return None if plain is terms else plain, next(_candidates(terms, plain, method), LAST_RESORT)


def solve(terms: Terms, method: str | None, workers: Workers) -> Outcome:
    """A case without an answer has the status NOT_FINITE, and NaN for its values."""
    method = check_method(method)
    if terms.best_rule:
        best_rule.check(terms)
    simpler, model = prepared(terms, (_choose, method), lambda: _choose(terms, method))
    if method not in (None, model.method):
        usable = ", ".join(methods_for(terms))
        raise InputError(f"the method {method!r} does not apply to this scenario; use {usable}")
    with np.errstate(all="ignore"):
        if terms.usage is None:
            outcome = _solve_in_turn(simpler or terms, model, method, workers)
        elif model is LAST_RESORT:
            outcome = replace(model.solve(terms, workers), method=SIMULATION)
        else:
            outcome = usage.over_customers(terms, lambda own: solve(own, method, workers))
        if terms.usage:
            outcome.values["share_ended_by_usage"] = usage.share_ended_by_usage(terms)
    if any_case(outcome.status) and any_case(failed := outcome.status == Status.NOT_FINITE):
        outcome.values = {key: np.where(failed, np.nan, x) for key, x in outcome.values.items()}
        outcome.error = np.where(failed, np.nan, outcome.error)
    return outcome


def _solve_in_turn(terms: Terms, model: Model, method: str | None, workers: Workers) -> Outcome:
    outcome = model.solve(terms, workers)
    outcome.method = model.method
    if any_case(infinite := endless.surely_infinite(terms)):
        outcome.status = np.where(infinite, Status.NOT_FINITE, outcome.status)
    if any_case(outcome.status) and model is not LAST_RESORT:
        for other in islice(_candidates(terms, terms, method), 1, None):
            _retry(outcome, other, terms, np.where(infinite, False, outcome.status), workers)
    return outcome


def _retry(outcome: Outcome, model: Model, terms: Terms, unmet: Indices, workers: Workers) -> None:
    """Gives the unmet cases to another model, and keeps what it does better."""
    if not any_case(unmet):
        return
    cases = np.flatnonzero(unmet) if np.ndim(unmet) else ...
    other = model.solve(terms if cases is ... else select(terms, cases), workers)
    better = other.status < np.broadcast_to(outcome.status, np.shape(unmet))[cases]

    def merged(old: object, new: object, dtype: type = float) -> Indices:
        whole: Indices = np.array(np.broadcast_to(np.asarray(old), np.shape(unmet)), dtype)
        whole[cases] = np.where(better, np.asarray(new), whole[cases])
        return whole[()]

    outcome.values = {
        key: merged(outcome.values.get(key, 0.0), other.values.get(key, 0.0))
        for key in outcome.values | other.values
    }
    outcome.error = merged(outcome.error, other.error)
    outcome.status = merged(outcome.status, other.status, int)
    outcome.method = merged(outcome.method, model.method, object)


def solve_for_plot(terms: Terms) -> Outcome:
    """As exactly as a plot can show."""
    if methods_for(terms) == [SIMULATION]:
        return replace(simulation.solve(terms, None, PLOT_EFFORT), method=SIMULATION)
    return solve(terms, None, None)
