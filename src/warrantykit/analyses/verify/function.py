"""Checks a warranty's figures against every other available way of computing them."""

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

# A point is one set of values for the parameters of a user's model.
MOST_POINTS = 10_000
POINTS_OF_A_REPORT = 3  # the number of points at which a report checks a model


def verify(
    model: Source,
    identities: Iterable[Any] = (),
    *,
    points: int = 10,
    seed: int = 0,
    threads: int | None = None,
) -> Verification:
    """Computes a warranty's figures in every available way, and returns whether they agree.

    For a `Model`, the compiled kernel is compared with the same kernel in NumPy, and with mpmath's
    evaluation of the original expressions. For a scenario, every solver that applies is compared,
    and so is the simulator.

    Parameters
    ----------
    model : Model, str, path, mapping, Scenario or RuleScenario
        The warranty to check: a `Model`, the path of a scenario file, a mapping of the same shape
        as such a file, or a scenario from `load`.
    identities : iterable of sympy.Eq, optional
        Equations in the symbols of a `Model` that should always hold. An identity is reported as
        "proved" only if SymPy proves it. Otherwise it is tested numerically at the `points`, and
        the result says where it fails, if it does. By default there are none.
    points : int, default 10
        The number of sets of parameter values at which a `Model` is checked, from 1 to 10,000. They
        are the model's defaults, and random values within 10% of the defaults.
    seed : int, default 0
        The seed of the random numbers, for the points of a `Model` or the simulation of a scenario.
    threads : int, optional
        The number of threads to use. The default is the number of cores that the process may use.
        The number never changes a result.

    Returns
    -------
    Verification
        The outcome of each comparison and each identity. Its `agrees` sums up all the checks.

    Warns
    -----
    AccuracyWarning
        If a comparison cannot be made.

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
    identity_list = list(identities) if isinstance(identities, Iterable) else [identities]
    with naming(statement.origin):
        identity_findings = statement.check_identities(identity_list, points, seed)
        comparisons = list(statement.cross_checks(points, seed))
        if statement.can_simulate:
            check = independent_check(statement, cost_of(statement, threads=threads), seed, threads)
            finding = Finding(subject="The simulator", agrees=check.agrees, verdict=check.verdict)
            comparisons.append(finding)
    for finding in comparisons:
        if finding.agrees is None:
            warn(f"{finding.subject}: {finding.verdict}", AccuracyWarning)
    agrees = all(x.agrees is not False for x in comparisons) and all(
        x.agrees for x in identity_findings
    )
    title = statement.labels.title
    return Verification(
        title=title, agrees=agrees, comparisons=comparisons, identities=identity_findings
    )


def independent_check(statement: Statement, result: Cost, seed: int, threads: int | None) -> Check:
    """Returns the outcome of checking a cost by an independent computation.

    A scenario is checked against the simulator. A user's model cannot be simulated, so it is
    checked against NumPy and mpmath.
    """
    if statement.can_simulate:
        return check_by_simulation(statement, result, seed, threads)
    findings = list(statement.cross_checks(POINTS_OF_A_REPORT, seed))
    if failed := next((x for x in findings if x.agrees is False), None):
        verdict = f"{failed.subject} {failed.verdict}. Do not rely on these figures."
        return Check(agrees=False, verdict=verdict, simulation=None)
    if inconclusive := next((x for x in findings if x.agrees is None), None):
        return unchecked(f"{inconclusive.subject} {inconclusive.verdict}")
    verdict = (
        "The compiled kernel agrees with its NumPy twin, and with mpmath on the equations above."
    )
    return Check(agrees=True, verdict=verdict, simulation=None)
