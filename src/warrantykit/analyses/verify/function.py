"""Check a warranty's figures in every other way that there is."""

from collections.abc import Iterable
from typing import Any

from warrantykit.analyses.cost.function import cost_of
from warrantykit.analyses.cost.result import Cost
from warrantykit.common.checks import check_seed, check_threads, whole_option
from warrantykit.common.errors import AccuracyWarning, naming, warn
from warrantykit.common.findings import Finding
from warrantykit.statements import Source, Statement, statement_of

from .result import Check, Verification
from .simulating import check_by_simulation, unchecked

MOST_POINTS = 10_000
POINTS_OF_A_REPORT = 3


def verify(
    model: Source,
    identities: Iterable[Any] = (),
    *,
    points: int = 10,
    seed: int = 0,
    threads: int | None = None,
) -> Verification:
    """Returns whether other ways to a warranty's figures agree with the usual one.

    A model's compiled kernel is compared with its NumPy twin, and with mpmath on the original
    expressions. For a scenario, every solver that applies is compared, and so is the simulator.
    A comparison that cannot be made brings an `AccuracyWarning`.

    Parameters
    ----------
    model
        A `Model`, or a scenario in any form.
    identities
        Equations in a model's symbols, as `sympy.Eq`. Each is "proved" only if SymPy proves it.
        Otherwise it holds at the points, or the result says where it fails.
    points
        How many sets of a model's parameters to try: its defaults, and others within 10% of them.
    seed
        Of those points, or of the simulation.
    threads
        By default, the cores that the process may use. The number never changes a result.

    Returns
    -------
    Verification
        Its `agrees` sums up all the checks.

    Examples
    --------
    >>> import sympy as sp
    >>> import warrantykit as wk
    >>> t, length = sp.symbols("t length", positive=True)
    >>> repairs = sp.Integral(3 * t**2, (t, 0, length))
    >>> pump = wk.Model({"expected_cost": 10 * repairs}, {length: 2})
    >>> result = wk.verify(pump, [sp.Eq(repairs, length**3)])
    >>> result.agrees, result.identities[0].verdict
    (True, 'proved')
    """
    points, seed = whole_option("points", points, 1, MOST_POINTS), check_seed(seed)
    statement, threads = statement_of(model), check_threads(threads)
    listed = list(identities) if isinstance(identities, Iterable) else [identities]
    with naming(statement.origin):
        stated = statement.check_identities(listed, points, seed)
        comparisons = list(statement.cross_checks(points, seed))
        if statement.can_simulate:
            check = independent_check(statement, cost_of(statement, threads=threads), seed, threads)
            finding = Finding(subject="The simulator", agrees=check.agrees, verdict=check.verdict)
            comparisons.append(finding)
    for finding in comparisons:
        if finding.agrees is None:
            warn(f"{finding.subject}: {finding.verdict}", AccuracyWarning)
    agrees = all(x.agrees is not False for x in comparisons) and all(x.agrees for x in stated)
    title = statement.labels.title
    return Verification(title=title, agrees=agrees, comparisons=comparisons, identities=stated)


def independent_check(statement: Statement, result: Cost, seed: int, threads: int | None) -> Check:
    """Returns one check of a cost: by the simulator if there is one, and otherwise by mpmath."""
    if statement.can_simulate:
        return check_by_simulation(statement, result, seed, threads)
    findings = list(statement.cross_checks(POINTS_OF_A_REPORT, seed))
    if failed := next((x for x in findings if x.agrees is False), None):
        verdict = f"{failed.subject} {failed.verdict}. Do not rely on these figures."
        return Check(agrees=False, verdict=verdict, simulation=None)
    if unmade := next((x for x in findings if x.agrees is None), None):
        return unchecked(f"{unmade.subject} {unmade.verdict}")
    verdict = (
        "The compiled kernel agrees with its NumPy twin, and with mpmath on the equations above."
    )
    return Check(agrees=True, verdict=verdict, simulation=None)
