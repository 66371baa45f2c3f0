"""The best terms, over any mix of continuous, whole-number and named keys."""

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
    """Returns the values of some paths that are best for a goal, under constraints.

    Parameters
    ----------
    scenario
        A file, a mapping, a loaded scenario or a `Model`.
    vary
        By path, a pair `(low, high)` for a range, or a list of choices.
    minimize, maximize
        The goal: any formula of the cost keys, a model's outputs and the varied paths, such as
        "revenue - expected_cost". It is parsed, never executed. By default the cost is minimised.
    subject_to
        Constraints between such formulas, such as "expected_cost<=50".
    threads
        By default, the cores that the process may use. The number never changes a result.

    Returns
    -------
    Optimum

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
    texts = [subject_to] if isinstance(subject_to, str) else subject_to
    sign, threads = -1 if maximize else 1, check_threads(threads)
    problem = SearchProblem(statement_of(scenario), vary, goal, sign, texts, threads)
    with naming(problem.base.origin):
        combinations = product(*problem.choices.values())
        tried = [dict(zip(problem.choices, values, strict=True)) for values in combinations]
        results = [(chosen, problem.solve(chosen)) for chosen in tried]
        chosen, found = min(results, key=lambda pair: pair[1].rank)
        found = prefer_bounds(problem, chosen, found)
        settings = problem.at(chosen, found.point)
        best = {path: settings[path] for path in vary}
        result = cost_of(problem.base.changed(best), threads=threads)
        if math.isnan(found.value):
            raise NoAnswerError(
                f"the goal {goal!r}, or a constraint, has no finite value in these ranges; check "
                "for a division by zero, or a root or logarithm of a negative number"
            )
        if found.violation > 0:
            where = ", ".join(f"{path} = {value}" for path, value in best.items())
            raise NoAnswerError(
                f"nothing is feasible: no values in these ranges meet {' and '.join(texts)}. The "
                f"nearest is {where}, at a cost of {result.expected_cost:.6g}. Widen the ranges, "
                "or loosen a constraint"
            )
    flat = flat_paths(problem, results, chosen, found)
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
        goal_value=float(sign * found.value) + 0.0,
        at_bound=at_bound,
        flat=flat,
        notes=notes,
        _plots=optimum_plots(problem),
    )


def _notes(problem: SearchProblem, at_bound: list[str], flat: list[str], best: Json) -> list[str]:
    notes = [
        f"{problem.goal.text} is flat in {path}: any value in its range does as well."
        for path in flat
    ]
    notes += [
        f"{path} is on a bound of its range; a wider range may do better." for path in at_bound
    ]
    length = problem.ranges.get("warranty.length")
    saves = (problem.goal.tree, problem.sign) == ("expected_cost", 1)
    if saves and length and "warranty.length" in at_bound and best["warranty.length"] == length.low:
        notes.append(
            "The shortest warranty is the cheapest. For the longest within a budget, maximize "
            "warranty.length subject to expected_cost<=BUDGET."
        )
    if problem.effort is NOISY:
        notes.append("The costs were simulated, so the best point is only approximate.")
    return notes
