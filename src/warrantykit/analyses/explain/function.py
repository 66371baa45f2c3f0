"""Which model prices a scenario, why, and by which equations."""

from warrantykit.common.errors import naming
from warrantykit.statements import Source, statement_of

from .result import Explanation


def explain(scenario: Source, *, method: str | None = None, latex: bool = False) -> Explanation:
    """Returns the plan that `cost` follows, the reasons for it, and its equations.

    The equations of a scenario are printed from the kernels that it runs, without the branches that
    it never takes. Those of a `Model` are printed as they were written.

    Parameters
    ----------
    scenario
        A file, a mapping, a loaded scenario or a `Model`.
    method
        Forces one of the methods that apply.
    latex
        Gives the equations in LaTeX, and prints as a whole document.

    Returns
    -------
    Explanation

    Examples
    --------
    >>> import warrantykit as wk
    >>> wk.explain(wk.example("free-repair")).method
    'integral'
    """
    statement = statement_of(scenario)
    with naming(statement.origin):
        keys = statement.explanation(method, latex)
    return Explanation(**keys, _title=statement.labels.title, _latex=latex)
