"""Divides a cost among the failure modes, and the lemons among the limits of the lemon law.

The model of independent groups gives all the modes' shares in one pass. Any other plan is followed
once for each mode. In that run the mode has a *mark* of 1 and the others have 0: all the modes
still fail, but only the marked mode's claims are counted. If that would be too slow, the shares are
simulated.
"""

from collections.abc import Callable, Iterator, Mapping
from dataclasses import replace
from functools import partial
from typing import NamedTuple

import numpy as np

from warrantykit.codegen.runtime import Kernel, Workers
from warrantykit.common.arrays import Floats, Indices, Real, any_case
from warrantykit.common.keys import BY_MODE, LEMON_CAUSES, SIMULATION
from warrantykit.generated import group_causes

from . import means
from .arguments import arguments_for
from .customers import FIRST_TAIL, MOST_SCORES, describe_usage, most_visits
from .outcome import Outcome
from .plan import Question
from .simplify import simplify
from .simulation import simulate_case
from .simulator import Simulated
from .solvers import groups, usage
from .steps import parts, rewrites
from .terms import Terms, case_count, select
from .time_limits import overrun_chances
from .variants import with_only

AT_ONCE = 2**22  # the most cases times modes squared in one batch, which bounds the memory
MOST_SECONDS = 30.0  # per case. If exact shares would take longer, they are simulated
AGREEMENT = 1e-7  # the relative tolerance within which the shares must add up to their total
EFFORT = 0.1  # the share of a full simulation's work that simulated shares get


class Causes(NamedTuple):
    """The shares of the failure modes and of the lemon law's limits. Each column is a case."""

    by_mode: dict[str, Floats]  # for each key of BY_MODE, a row for each mode
    lemon_causes: Floats  # the chance of a lemon, with a row for each of LEMON_CAUSES
    is_simulated: bool = False
    converged: bool = True


def _all_modes(kernel: Kernel, terms: Terms, workers: Workers) -> Outcome:
    """Runs a kernel of independent groups, and returns an outcome with a row for each mode."""
    customers = describe_usage(terms, (MOST_SCORES[0], FIRST_TAIL[1])) if terms.usage else {}
    arguments = groups.describe(terms, workers, most_visits(terms) if terms.usage else None)[0]
    result = kernel(arguments_for(kernel, terms, arguments, customers), threads=workers)
    return Outcome({**result.values}, result.errors["expected_cost"], result.status, "compiled")


# The plans that give the shares of all the modes in one run.
IN_ONE_PASS = Question[Outcome](
    (
        replace(groups.GROUPS, solve=partial(_all_modes, group_causes.cycle)),
        replace(
            usage.GROUPS,
            solve=partial(_all_modes, group_causes.customers),
            accepts=lambda terms, used: (
                usage.GROUPS.accepts(terms, used) and usage.has_light_tail(terms)
            ),
        ),
        *(rewrites.MEAN_UNIT, rewrites.USED_UNIT, rewrites.NO_REPAIR_ALLOWED),
    )
)


def find_causes(
    terms: Terms, whole: Mapping[str, Real], workers: Workers = None, is_sample: bool = False
) -> Causes:
    """Returns how the cost keys in `whole` divide among failure modes and lemon law limits.

    `is_sample` asks for simulated shares, to match simulated totals. The result has not converged
    if a run missed the tolerance, or if the shares do not add up to their totals.
    """
    if any_case(terms.maintenance_cost):
        causes = find_causes(
            replace(terms, maintenance_cost=0.0), _less_services(whole), workers, is_sample
        )
        return _with_services(causes, whole)
    count = case_count(terms) or 1
    totals = {key: np.broadcast_to(whole.get(x, 0.0), count) for key, x in BY_MODE.items()}
    by_mode = {key: np.tile(x, (len(terms.modes), 1)) for key, x in totals.items()}
    by_limit = _by_limit(terms)
    with np.errstate(all="ignore"):
        runs = [*_runs(terms, count)] if terms.modes[1:] else []
        if is_sample or None in runs or any(_is_too_slow(x, count) for x in by_limit):
            return _simulated(terms, totals, workers)
        outcomes = [means.solve(x, None, workers) for x in by_limit]
        lemons = [x.values["lemon_probability"] for x in outcomes]
        for modes, cases, solve in filter(None, runs):
            outcomes.append(outcome := solve(workers))
            for key, name in BY_MODE.items():
                values = np.broadcast_to(
                    np.ravel(outcome.values.get(name, 0.0)), len(modes) * len(cases)
                )
                by_mode[key][np.ix_(modes, cases)] = values.reshape(len(modes), len(cases))
    # The error of a very cheap mode need only be small compared with the total cost.
    sizes = {key: abs(x).sum(axis=0) for key, x in by_mode.items()}
    slack = 1e-8 * np.nanmax(sizes["cost"], initial=0)
    is_sound = all(np.all((x.status == 0) | (x.error <= slack)) for x in outcomes)
    for key, shares in by_mode.items() if runs else ():
        is_sound &= not np.any(abs(shares.sum(axis=0) - totals[key]) > AGREEMENT * sizes[key])
    return Causes(
        by_mode, _lemon_causes(terms, totals["lemon_probability"], lemons), converged=is_sound
    )


def cause_names(terms: Terms) -> list[str]:
    """Returns the name of each row of `Causes.by_mode`: the modes, and then any maintenance."""
    names = [mode.name for mode in terms.modes]
    services = "maintenance" if "maintenance" not in names else "[maintenance]"
    return [*names, services] if any_case(terms.maintenance_cost) else names


def sampled_causes(terms: Terms, sample: Simulated) -> Causes:
    """Returns the shares of the failure modes and the lemon law's limits in a simulation."""
    modes_only = _less_services(sample.values)
    totals = {key: modes_only[name] for key, name in BY_MODE.items()}
    causes = in_proportion(sample.by_mode, sample.lemon_causes, totals)
    return _with_services(causes, sample.values) if terms.maintenance_cost else causes


def _less_services(whole: Mapping[str, Real]) -> dict[str, Real]:
    """Returns the cost keys with the cost of maintenance taken out of the expected cost."""
    return {**whole, "expected_cost": whole["expected_cost"] - whole.get("maintenance_cost", 0.0)}


def _with_services(causes: Causes, whole: Mapping[str, Real]) -> Causes:
    """Returns the causes with one more row, which holds the cost of maintenance in `whole`."""
    rows = {key: np.vstack([x, np.zeros(x.shape[1])]) for key, x in causes.by_mode.items()}
    rows["cost"][-1] = whole.get("maintenance_cost", 0.0)
    return causes._replace(by_mode=rows)


def _is_too_slow(terms: Terms, count: int, runs: int = 1) -> bool:
    """Returns whether the terms need simulation, or `runs` runs of `count` cases take too long."""
    plan = means.plan_for(terms)[1]
    return plan.method == SIMULATION or runs * plan.seconds > MOST_SECONDS * count


def _runs(terms: Terms, count: int) -> Iterator[tuple[Indices, Indices, Callable] | None]:
    """Yields the runs that give the modes' shares, as (modes, cases, function that solves them).

    The function takes the workers, and returns an outcome whose values run mode by mode, and within
    each mode case by case. This yields None if the shares must be simulated.
    """
    all_cases, simplified = np.arange(count), simplify(terms)
    clusters = parts.clusters(terms)
    plan = None if clusters[1:] else IN_ONE_PASS.best(simplified)
    if plan and plan.seconds < MOST_SECONDS * count:
        follow = partial(IN_ONE_PASS.follow, plan, simplified, method=None)
        yield np.array(clusters[0]), all_cases, follow
        return
    for modes in clusters:
        part = with_only(terms, modes)
        if _is_too_slow(_marked(part, np.zeros(len(modes))), count, len(modes)):
            yield None
            return
        for cases in np.array_split(all_cases, -(-count * len(modes) ** 2 // AT_ONCE)):
            marks = np.eye(len(modes)).repeat(len(cases), axis=1)
            marked_terms = _marked(select(part, np.tile(cases, len(modes))), marks)
            yield np.array(modes), cases, partial(means.solve, marked_terms, None)


def _marked(terms: Terms, marks: Floats) -> Terms:
    """Returns the terms with each mode's claims weighted by its entry in `marks`."""
    modes = tuple(replace(mode, mark=x) for mode, x in zip(terms.modes, marks, strict=True))
    return replace(terms, modes=modes) if modes[1:] else terms


def _limits(terms: Terms) -> list[bool]:
    """Returns whether each kind of lemon limit is in use, in the order of LEMON_CAUSES."""
    lemon = terms.lemon
    times = (lemon.longest_repair, lemon.total_downtime) if lemon else (None, None)
    return [bool(lemon and lemon.limits), *(x is not None for x in times)]


def _by_limit(terms: Terms) -> list[Terms]:
    """Returns, for each lemon limit in use but the last, terms that count only that limit's lemons.

    The last limit needs no run, because it accounts for the remaining lemons.
    """
    on_repairs, on_one_visit, on_all_visits = _limits(terms)
    marked_terms = []
    if on_repairs and (on_one_visit or on_all_visits):
        marked_terms.append(replace(terms, verdict_marks=(1.0, 0.0, 0.0)))
    if on_one_visit and on_all_visits:  # any attempted repair may exceed `longest_repair`
        chances = zip(terms.modes, overrun_chances(terms), strict=True)
        modes = tuple(replace(mode, mark=chance) for mode, chance in chances)
        marked_terms.append(replace(terms, modes=modes, verdict_marks=(0.0, 1.0, 1.0)))
    return marked_terms


def _lemon_causes(terms: Terms, lemons: Floats, chances: list[Real]) -> Floats:
    """Returns the chance of a lemon by kind of limit (rows) and by case (columns).

    `chances` holds the results for the terms of `_by_limit`. The last limit in use gets what they
    leave of the total chance, `lemons`.
    """
    causes = np.zeros((len(LEMON_CAUSES), len(lemons)))
    if len(used := np.flatnonzero(_limits(terms))):
        for at, chance in zip(used, chances, strict=False):
            causes[at] = chance
        causes[used[-1]] = np.maximum(lemons - causes.sum(axis=0), 0)
    return causes


def _simulated(terms: Terms, totals: dict[str, Floats], workers: Workers) -> Causes:
    """Returns the causes from a short simulation of each case, adjusted to add up to `totals`."""
    by_case = []
    for case in range(len(totals["cost"])):
        whole = {key: x[case] for key, x in totals.items()}
        sample = simulate_case(select(terms, case), None, 0, workers, EFFORT)
        by_case.append(in_proportion(sample.by_mode, sample.lemon_causes, whole))
    by_mode = {key: np.hstack([x.by_mode[key] for x in by_case]) for key in BY_MODE}
    return Causes(by_mode, np.hstack([x.lemon_causes for x in by_case]), is_simulated=True)


def in_proportion(
    by_mode: dict[str, Floats], lemon_causes: Floats, whole: Mapping[str, Real]
) -> Causes:
    """Returns one case's simulated shares, adjusted so that they add up to the totals in `whole`.

    The difference is spread over the shares in proportion to their sizes.
    """

    def adding_up(parts: Floats, total: Real) -> Floats:
        sizes = abs(parts) if parts.any() else np.ones(len(parts))
        return (parts + (total - parts.sum()) * sizes / sizes.sum())[:, None]

    adjusted = {key: adding_up(x, whole[key]) for key, x in by_mode.items()}
    return Causes(adjusted, adding_up(lemon_causes, whole["lemon_probability"]), is_simulated=True)
