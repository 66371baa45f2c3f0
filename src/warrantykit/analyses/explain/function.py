"""Which model prices a scenario, why, and by which equations."""

import numpy as np

from warrantykit.codegen.runtime import Status
from warrantykit.codegen.runtime.recording import Call, recording
from warrantykit.common.checks import check_method
from warrantykit.common.errors import naming
from warrantykit.common.keys import SIMULATION
from warrantykit.engine import best_rule, choice, endless
from warrantykit.engine.terms import Terms
from warrantykit.scenario.loading import Source, file_of, parse, terms_of

from . import reasons
from .result import Explanation


def explain(scenario: Source, *, method: str | None = None, latex: bool = False) -> Explanation:
    """The model that `cost` uses, with its equations as text or LaTeX.

    They are printed from the declarations of the kernels that the scenario runs, without the
    branches that it never takes. `method` forces one of the models that apply.
    """
    from .equations import equations  # SymPy is slow to import

    parsed = parse(scenario)
    with naming(file_of(scenario)):
        terms = terms_of(parsed)
        if terms.best_rule:
            best_rule.check(terms)
        usable = choice.methods_for(terms)
        asked = check_method(method)
        used, calls, trouble = _trace(terms, usable[0] if asked is None else asked, asked)
    return Explanation(
        method=used,
        why=reasons.why(terms, used, usable, forced=asked is not None) + trouble,
        other_methods=[name for name in usable if name != used],
        assumptions=list(reasons.assumptions(parsed)),
        equations=list(equations(terms, calls, latex)),
        _title=parsed.title,
        _latex=latex,
    )


def _trace(terms: Terms, first: str, asked: str | None) -> tuple[str, list[Call], str]:
    """The method that answers, its calls, and a sentence if there is no answer."""
    if first == SIMULATION:
        return first, [], ""
    with recording() as calls:
        outcome = choice.solve(terms, asked, 1)
    if (used := str(outcome.method)) != first:  # leave out the calls of the model that gave up
        return _trace(terms, used, used)
    if terms.usage:  # the integral's kernel holds the model, which reads better by itself
        with recording() as calls, np.errstate(all="ignore"):
            choice.solve_typical_customers(terms, used)
    failed = outcome.status == Status.NOT_FINITE
    return used, calls, f" There is no answer: {endless.explain(terms)}." if failed else ""
