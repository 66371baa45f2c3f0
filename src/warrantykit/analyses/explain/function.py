"""Which model prices a scenario, why, and by which equations."""

from warrantykit.codegen.runtime import Status
from warrantykit.codegen.runtime.recording import Call
from warrantykit.common.errors import naming
from warrantykit.common.keys import SIMULATION
from warrantykit.engine import TermsWarranty
from warrantykit.scenario.loading import Source, file_of, parse, warranty_of

from . import reasons
from .result import Explanation


def explain(scenario: Source, *, method: str | None = None, latex: bool = False) -> Explanation:
    """Returns the plan that `cost` follows, the reasons for it, and its equations as text or LaTeX.

    The equations are printed from the declarations of the kernels that the scenario runs, without
    the branches that it never takes. `method` forces one of the methods that apply.
    """
    from .equations import equations  # SymPy is slow to import

    parsed = parse(scenario)
    with naming(file_of(scenario)):
        warranty = warranty_of(parsed)
        asked, calls, trouble = _trace(warranty, method)
    plan = warranty.plan(asked)
    return Explanation(
        method=plan.method,
        why=reasons.why(warranty, plan.method, forced=method is not None) + trouble,
        other_methods=[name for name in warranty.methods() if name != plan.method],
        plan=list(reasons.outline(plan, warranty.terms)),
        assumptions=list(reasons.assumptions(parsed)),
        equations=list(equations(warranty.terms, calls, latex)),
        _title=parsed.title,
        _latex=latex,
    )


def _trace(warranty: TermsWarranty, asked: str | None) -> tuple[str | None, list[Call], str]:
    """Returns the method to ask for, the kernels' calls, and a sentence if there is no answer."""
    if (planned := warranty.plan(asked).method) == SIMULATION:
        return asked, [], ""
    outcome, calls = warranty.traced(asked)
    if (used := str(outcome.method)) != planned:  # leave out the calls of the solver that gave up
        return _trace(warranty, used)
    failed = outcome.status == Status.NOT_FINITE
    return asked, calls, f" There is no answer: {warranty.why_no_answer()}." if failed else ""
