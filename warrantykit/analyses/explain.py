"""Which model prices a scenario, why, and by which equations."""

from ..codegen.runtime import Status
from ..codegen.runtime.recording import Call, recording
from ..common.checks import check_method
from ..common.keys import SIMULATION
from ..errors import naming
from ..explaining import reasons
from ..methods import best_rule, choice, endless
from ..results.explanation import Explanation
from ..scenario.loading import Source, file_of, parse, terms_of
from ..scenario.terms import Terms


def explain(scenario: Source, *, method: str | None = None, latex: bool = False) -> Explanation:
    """The model that `cost` uses, with its equations as text or LaTeX.

    They are printed from the declarations of the kernels that the scenario runs, without the
    branches that it never takes. `method` forces one of the models that apply.
    """
    from ..explaining.equations import equations  # SymPy is slow to import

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
    failed = outcome.status == Status.NOT_FINITE
    return used, calls, f" There is no answer: {endless.explain(terms)}." if failed else ""
