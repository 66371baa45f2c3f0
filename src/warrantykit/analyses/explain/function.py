"""`explain`: which model prices a scenario, why it was chosen, and what its equations are."""

from warrantykit.common.errors import naming
from warrantykit.statements import Source, statement_of

from .result import Explanation


def explain(scenario: Source, *, method: str | None = None, latex: bool = False) -> Explanation:
    """Returns the plan that `cost` follows for a scenario, the reasons for it, and its equations.

    The equations of a scenario are printed from the kernels that it runs, without the branches that
    it never takes. The equations of a `Model` are printed as they were written.

    Parameters
    ----------
    scenario : str, path, mapping, Scenario, RuleScenario or Model
        The product and its warranty: the path of a scenario file, a mapping of the same shape as
        such a file, a scenario from `load`, or a `Model`.
    method : str, optional
        The method to explain, such as ``"kolmogorov"``. It must apply to the scenario. The default
        is the method that `cost` would choose.
    latex : bool, default False
        Whether to write the equations in LaTeX. The result then prints as a whole A4 document for
        ``pdflatex``.

    Returns
    -------
    Explanation
        The method, the reason for it, the plan, the assumptions and the equations. Print it to read
        them.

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
