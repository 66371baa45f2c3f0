"""`optimize`: the best terms, over any mix of continuous, whole-number and named inputs."""

import math
from collections.abc import Mapping, Sequence
from itertools import product
from typing import Any

from warrantykit.analyses.cost.function import cost_of
from warrantykit.common.checks import Json, check_threads
from warrantykit.common.errors import InputError, NoAnswerError, naming
from warrantykit.statements import Source, statement_of

from .findings import flat_paths, prefer_bounds
from .plots import optimum_plots
from .problem import SearchProblem
from .result import Optimum
from .search import NOISY


def optimize(
    scenario: Source,
    vary: Mapping[str, tuple[Any, Any] | Sequence[Any]],
    *,
    minimize: str | None = None,
    maximize: str | None = None,
    subject_to: str | Sequence[str] = (),
    threads: int | None = None,
) -> Optimum:
    """Returns the values of some inputs that minimise or maximise a goal, under constraints.

    Every combination of the choices is tried. For each, the ranges are scanned at about 1,000
    points, and the best 4 local optima are refined. A slow or simulated model gets fewer of both.
    An optimum that lies between two scanned points can be missed.

    Parameters
    ----------
    scenario : str, path, mapping, Scenario, RuleScenario or Model
        The product and its warranty: the path of a scenario file, a mapping of the same shape as
        such a file, a scenario from `load`, or a `Model`.
    vary : mapping of str to tuple or list
        The values that each input may take, by its path, such as ``"warranty.length"``. A tuple
        ``(low, high)`` is a range, of whole numbers if the input takes only those. A list holds
        choices, which may be numbers or names. A time is a number in the scenario's time unit, or
        text such as ``"18 months"``. There may be up to 12 continuous ranges, and 5,000
        combinations of choices.
    minimize : str, optional
        The goal to minimise: a formula of the cost keys, a model's outputs and the varied paths,
        such as ``"expected_cost - revenue"``. It is parsed, never executed. If neither goal is
        given, ``"expected_cost"`` is minimised.
    maximize : str, optional
        The goal to maximise, as a formula of the same kind. Give either `minimize` or `maximize`,
        not both.
    subject_to : str or sequence of str, optional
        Constraints, each of which compares such formulas with ``<=`` or ``>=``, as in
        ``"expected_cost<=50"``. By default there are none.
    threads : int, optional
        The number of threads to use. The default is the number of cores that the process may use.
        The number never changes a result.

    Returns
    -------
    Optimum
        The best value of each varied input, with the goal and the cost there.

    Raises
    ------
    NoAnswerError
        If no point meets the constraints, or if the goal has no finite value at any point.

    Examples
    --------
    >>> import warrantykit as wk
    >>> profit = "100 * sqrt(warranty.length) - expected_cost"
    >>> ranges = {"warranty.length": (0.5, 5)}
    >>> optimum = wk.optimize(wk.example("free-repair"), ranges, maximize=profit)
    >>> round(optimum.best["warranty.length"], 2)
    1.44
    """
    if minimize and maximize:
        raise InputError("give either minimize or maximize, not both")
    goal = maximize or minimize or "expected_cost"
    constraint_texts = [subject_to] if isinstance(subject_to, str) else subject_to
    sign, threads = -1 if maximize else 1, check_threads(threads)
    problem = SearchProblem(statement_of(scenario), vary, goal, sign, constraint_texts, threads)
    with naming(problem.base.origin):
        combinations = product(*problem.choices.values())
        choice_sets = [dict(zip(problem.choices, values, strict=True)) for values in combinations]
        results = [(chosen, problem.solve(chosen)) for chosen in choice_sets]
        chosen, candidate = min(results, key=lambda pair: pair[1].rank)
        candidate = prefer_bounds(problem, chosen, candidate)
        settings = problem.at(chosen, candidate.point)
        best = {path: settings[path] for path in vary}
        result = cost_of(problem.base.changed(best), threads=threads)
        if math.isnan(candidate.value):
            raise NoAnswerError(
                f"the goal {goal!r}, or a constraint, has no finite value in these ranges; check "
                "for a division by zero, or a root or logarithm of a negative number"
            )
        if candidate.violation > 0:
            where = ", ".join(f"{path} = {value}" for path, value in best.items())
            raise NoAnswerError(
                "nothing is feasible: no values in these ranges meet "
                f"{' and '.join(constraint_texts)}. The nearest is {where}, at a cost of "
                f"{result._labels.priced(f'{result.expected_cost:.6g}')} per unit. Widen the "
                "ranges, or loosen a constraint"
            )
    flat = flat_paths(problem, results, chosen, candidate)
    ends: dict[str, tuple[object, object]] = {
        path: (span.low, span.high) for path, span in problem.ranges.items()
    }
    ends |= {p: (c[0], c[-1]) for p, c in problem.choices.items() if isinstance(vary[p], tuple)}
    at_bound = [path for path in vary if best[path] in ends.get(path, ())]
    notes = _notes(problem, [path for path in at_bound if path not in flat], flat, best)
    return Optimum(
        best=best,
        result=result,
        goal=goal,
        goal_value=float(sign * candidate.value) + 0.0,
        at_bound=at_bound,
        flat=flat,
        notes=notes,
        _plots=optimum_plots(problem),
    )


def _notes(problem: SearchProblem, at_bound: list[str], flat: list[str], best: Json) -> list[str]:
    """Returns the notes on an optimum: flat paths, paths on a bound, and any other caution."""
    notes = [
        f"{problem.goal.text} is flat in {path}: any value in its range does as well."
        for path in flat
    ]
    notes += [
        f"{path} is on a bound of its range; a wider range may do better." for path in at_bound
    ]
    length = problem.ranges.get("warranty.length")
    minimises_cost = (problem.goal.tree, problem.sign) == ("expected_cost", 1)
    if (
        minimises_cost
        and length
        and "warranty.length" in at_bound
        and best["warranty.length"] == length.low
    ):
        notes.append(
            "The shortest warranty is the cheapest. For the longest within a budget, maximize "
            "warranty.length subject to expected_cost<=BUDGET."
        )
    if problem.effort is NOISY:
        notes.append("The costs were simulated, so the best point is only approximate.")
    return notes
