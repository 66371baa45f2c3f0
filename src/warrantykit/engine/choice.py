"""Pick the model for some terms: the first in `MODELS` that applies and meets the tolerance."""

from collections.abc import Iterator
from dataclasses import replace
from functools import partial
from itertools import islice

import numpy as np

from warrantykit.codegen.runtime import Status, Workers
from warrantykit.codegen.runtime.progress import counted
from warrantykit.common.arrays import Indices, any_case
from warrantykit.common.checks import check_method
from warrantykit.common.errors import InputError
from warrantykit.common.keys import SIMULATION

from . import (
    apart,
    beside_wear,
    best_rule,
    classic,
    components,
    endless,
    gaps,
    groups,
    simulation,
    unit_life,
    usage,
)
from .customers import share_ended_by_usage, typical_customers
from .features import OVER_CUSTOMERS, SIMULATOR, features_of
from .model import Model, Outcome
from .prepared import prepared
from .reductions import Reduction, reduction_for
from .simplify import simplify
from .simulator.sampling import RELATIVE_ERROR
from .terms import Terms, select

MODELS = (  # from the cheapest
    best_rule.BEST_RULE,
    classic.FIRST_FAILURE,
    components.FREE_REPAIR,
    components.COMPONENTS,
    classic.GAMMA_REPLACEMENT,
    unit_life.STIFF_LAPLACE,
    unit_life.SMALL_SYSTEM,
    groups.GROUPS,
    beside_wear.BESIDE_WEAR,
    unit_life.KOLMOGOROV,
    unit_life.LAPLACE,
    classic.FREE_REPLACEMENT,
    classic.UNLIKE_UNITS,
    groups.GROUP_RENEWALS,
    beside_wear.RENEWAL,
    gaps.AS_NEW,
    gaps.SCALED_GAPS,
)
LAST_RESORT = Model(SIMULATION, SIMULATOR, simulation.solve, seconds=lambda terms: 1.0)
ANY = "any"  # as a method
SLOW_SECONDS = 0.02  # for one case
MOST_SECONDS = 120.0  # a model that would take longer is used only if it is asked for
PLOT_EFFORT = 0.02  # of a full simulation, for each point


def methods_for(terms: Terms) -> list[str]:
    """The default comes first."""
    plain = _simplest(terms)
    usable = (model.method for model in _candidates(plain, ANY))
    return [*dict.fromkeys([_first(plain, None).method, *usable, SIMULATION])]


def is_simulated(terms: Terms) -> bool:
    """By default, and wholly or in part."""
    return _first(_simplest(terms), None).method == SIMULATION


def is_slow(terms: Terms) -> bool:
    """Whether what needs many cases should make do with fewer. A clock would not be repeatable."""
    return seconds(terms) > SLOW_SECONDS


def seconds(terms: Terms) -> float:
    """For one case, roughly."""
    plain = _simplest(terms)
    return _first(plain, None).seconds(plain)


def reductions_of(terms: Terms) -> list[Reduction]:
    """Those that lead from the terms to a model, in order."""
    plain = _simplest(terms)
    if reduction := reduction_for(plain, features_of(plain)):
        return [reduction, *reductions_of(reduction.simpler(plain)[0])]
    return reductions_of(typical_customers(plain)) if plain.usage else []


def _simplest(terms: Terms) -> Terms:
    """Under [usage] nothing is dropped, since it may matter to some customers."""
    return terms if terms.usage else simplify(terms)


def _first(terms: Terms, method: str | None) -> Model:
    return next(_candidates(terms, method), LAST_RESORT)


def _candidates(terms: Terms, method: str | None) -> Iterator[Model]:
    """Those with a `method`, or else those that are quick enough."""
    for model in _applicable(terms, method):
        if method in (ANY, model.method) or not (method or model.seconds(terms) > MOST_SECONDS):
            yield model
    if not method and len(clusters := apart.clusters(terms)) > 1:
        yield from _cluster_by_cluster(terms, clusters)


def _applicable(terms: Terms, method: str | None) -> Iterator[Model]:
    used = features_of(terms)
    if reduction := reduction_for(terms, used):
        yield from _reduced(terms, reduction, method)
        return
    if not terms.usage:
        yield from (model for model in MODELS if model.applies(terms, used))
        return
    yield from (model for model in usage.MODELS if model.applies(terms, used))
    if OVER_CUSTOMERS.issuperset(used):
        typical = simplify(typical_customers(terms))
        for inner in _applicable(typical, method):
            total = usage.CUSTOMERS * inner.seconds(typical)
            each = partial(_solve_customers, inner.method if method else None)
            yield usage.around(inner, total, each)
            if not method and total <= MOST_SECONDS:  # it tries the other models itself
                return


def _reduced(terms: Terms, reduction: Reduction, method: str | None) -> Iterator[Model]:
    """One for each method that takes all the simpler terms. By default each takes its own best."""
    first, *others = map(_simplest, reduction.simpler(terms))
    for inner in _applicable(first, method):
        asked = inner.method if method else None
        rest = [
            next((x for x in _applicable(own, method) if asked in (None, x.method)), None)
            for own in others
        ]
        if None in rest:
            continue
        pairs = zip((inner, *rest), (first, *others), strict=True)
        total = reduction.solves * sum(model.seconds(own) for model, own in pairs if model)

        def solve_all(terms: Terms, workers: Workers, asked: str | None = asked) -> Outcome:
            return reduction.solve(terms, lambda simpler: solve(simpler, asked, workers))

        yield Model(inner.method, SIMULATOR, solve_all, seconds=partial(lambda x, _: x, total))
        if not method and total <= MOST_SECONDS:  # it tries the other models itself
            return


def _solve_customers(method: str | None, terms: Terms, workers: Workers) -> Outcome:
    return solve(terms, method, workers)


def solve_typical_customers(terms: Terms, method: str) -> Outcome:
    """By the model that lies inside the integral over customers."""
    typical = simplify(typical_customers(terms))
    inner = _choose(terms, method)[1].inner
    return inner.solve(typical, 1) if inner and inner.applies(typical) else solve(typical, None, 1)


def _cluster_by_cluster(terms: Terms, clusters: list[list[int]]) -> Iterator[Model]:
    """Each takes its own best model. Those that have none are simulated together."""

    def parts(terms: Terms) -> list[Terms]:
        return [_simplest(apart.with_only(terms, modes)) for modes in sets]

    def solve_each(terms: Terms, workers: Workers) -> Outcome:
        pairs = zip(counted(parts(terms)), models, strict=True)
        total = apart.added_up(_solve_in_turn(own, model, None, workers) for own, model in pairs)
        # A simulated part need not be precise beside itself, if it is beside the whole.
        is_precise = total.error <= RELATIVE_ERROR * np.abs(total.values["expected_cost"])
        is_precise &= bool(left and not total.doubts) & (total.status == Status.INEXACT)
        total.status = np.where(is_precise, Status.OK, total.status)[()]
        return total

    own = [_first(_simplest(apart.with_only(terms, modes)), None) for modes in clusters]
    left = sorted(
        x for modes, m in zip(clusters, own, strict=True) if m is LAST_RESORT for x in modes
    )
    if len(left) == len(terms.modes):
        return
    exact = [pair for pair in zip(clusters, own, strict=True) if pair[1] is not LAST_RESORT]
    sets, models = zip(*exact, *([(left, LAST_RESORT)] if left else []), strict=True)
    times = [model.seconds(part) for model, part in zip(models, parts(terms), strict=True)]
    method = SIMULATION if left else models[times.index(max(times))].method
    yield Model(method, SIMULATOR, solve_each, seconds=lambda terms: sum(times))


def _choose(terms: Terms, method: str | None) -> tuple[Terms | None, Model]:
    """The terms to solve, if they are not those given, and the first model for them."""
    plain = _simplest(terms)
    model = _first(plain, method)
    if model is LAST_RESORT and (default := _first(plain, None)).method == method != SIMULATION:
        model = default
    return None if plain is terms else plain, model


def solve(terms: Terms, method: str | None, workers: Workers, cost_alone: bool = False) -> Outcome:
    """Returns the cost keys for each case, by the first model that meets the tolerance.

    A case without an answer has the status NOT_FINITE, and NaN for its values. With `cost_alone`,
    only the expected cost and its error may be read, since a model may skip the other keys.
    """
    method = check_method(method)
    if terms.best_rule:
        best_rule.check(terms)
    simpler, model = prepared(terms, (_choose, method), lambda: _choose(terms, method))
    if method not in (None, model.method):
        usable = ", ".join(methods_for(terms))
        raise InputError(f"the method {method!r} does not apply to this scenario; use {usable}")
    if cost_alone and model.solve_cost:
        model = replace(model, solve=model.solve_cost)
    with np.errstate(all="ignore"):
        outcome = _solve_in_turn(simpler or terms, model, method, workers)
        if terms.usage:
            outcome.values["share_ended_by_usage"] = share_ended_by_usage(terms)
    if any_case(outcome.status) and any_case(failed := outcome.status == Status.NOT_FINITE):
        outcome.values = {key: np.where(failed, np.nan, x) for key, x in outcome.values.items()}
        outcome.error = np.where(failed, np.nan, outcome.error)
    return outcome


def _solve_in_turn(terms: Terms, model: Model, method: str | None, workers: Workers) -> Outcome:
    outcome = model.solve(terms, workers)
    outcome.method = model.method
    if any_case(infinite := not terms.usage and endless.surely_infinite(terms)):
        outcome.status = np.where(infinite, Status.NOT_FINITE, outcome.status)
    if any_case(outcome.status) and model.method != SIMULATION:
        tried = {model.solve}
        for other in islice(_candidates(terms, method), 1, None):
            if other.solve not in tried and other.method != SIMULATION:
                tried.add(other.solve)
                # What one renewal equation cannot resolve, a slower one cannot either.
                settled = Status.INEXACT if other.method == model.method == "renewal" else Status.OK
                unmet = np.where(infinite, False, outcome.status > settled)
                _retry(outcome, other, terms, unmet, workers)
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
    if is_simulated(terms):
        return replace(simulation.solve(terms, None, PLOT_EFFORT), method=SIMULATION)
    return solve(terms, None, None)
