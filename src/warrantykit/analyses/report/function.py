"""`report`: computes all that a page shows for one scenario or several, and saves the page."""

import os
from collections.abc import Sequence
from pathlib import Path

from warrantykit.analyses.cost.comparing import compare, entries_of
from warrantykit.analyses.cost.comparison import LETTERS
from warrantykit.analyses.cost.function import cost_of
from warrantykit.analyses.risk.function import MOST_UNITS, risk
from warrantykit.analyses.verify.function import independent_check
from warrantykit.common import checks
from warrantykit.common.errors import AccuracyWarning, naming, warn
from warrantykit.common.files import check_destination, replacing
from warrantykit.statements import Source

from .result import Report


def report(
    scenario: Source | Sequence[Source],
    *,
    out: str | os.PathLike[str] | None = None,
    units: int | None = None,
    level: float = 0.95,
    sensitivity: bool | None = None,
    seed: int = 0,
    threads: int | None = None,
) -> Report:
    """Returns a self-contained HTML page about a warranty's cost, and optionally saves it.

    The page gives the cost, the terms in words, plots, any fits to data, an independent check, the
    method and its error, and what is needed to reproduce it. It has no scripts, and loads nothing.

    Parameters
    ----------
    scenario : str, path, mapping, Scenario, RuleScenario or Model
        The product and its warranty: the path of a scenario file, a mapping of the same shape as
        such a file, a scenario from `load`, or a `Model`. A list or tuple of up to 26 of these is
        compared on one page.
    out : str or path, optional
        The file to write, whose name must end in ``.html`` or ``.htm``. By default nothing is
        written.
    units : int, optional
        A number of units sold. If it is given, the page includes the reserve for that many units.
    level : float, default 0.95
        The probability, between 0 and 1, with which the reserve suffices. It is also the level of
        the interval on a cost that rests on fits to data.
    sensitivity : bool, optional
        Whether to show which inputs move the cost the most. By default they are shown for a single
        scenario, unless its model is slow or large.
    seed : int, default 0
        The seed of the random numbers, for the independent check and for a reserve that needs them.
    threads : int, optional
        The number of threads to use. The default is the number of cores that the process may use.
        The number never changes a result.

    Returns
    -------
    Report
        The page, in its attribute `html`, with the cost and the check of each scenario.

    Warns
    -----
    AccuracyWarning
        If the independent check disagrees with the cost.

    Examples
    --------
    >>> import warrantykit as wk
    >>> page = wk.report(wk.example("free-repair"), out="pump.html", units=1000)
    >>> page.file, round(page.results[0].expected_cost, 2), page.checks[0].agrees
    ('pump.html', 60.08, True)
    """
    from .page import ReportedScenario, render  # Jinja would slow the start of other commands

    if out is not None:
        check_destination(Path(out), (".html", ".htm"))
    units = None if units is None else checks.whole_option("units", units, 1, MOST_UNITS)
    level, seed = checks.check_level(level), checks.check_seed(seed)
    threads = checks.check_threads(threads)
    entries = entries_of(scenario if isinstance(scenario, list | tuple) else [scenario])  # type: ignore[list-item]
    # Read the data files again, so that the figures match the files' present contents.
    entries = [x._replace(statement=x.statement.afresh()) for x in entries]
    cases = []
    for letter, (name, origin, statement) in zip(LETTERS, entries, strict=False):
        with naming(origin):
            is_quick = not entries[1:] and statement.is_quick_to_differentiate()
            with_sensitivity = is_quick if sensitivity is None else sensitivity
            result, reserve = cost_of(statement, None, with_sensitivity, level, threads), None
            if units:
                statement.claims("the reserve")  # raises an error if it can have no reserve
                reserve = risk(
                    statement.source, units=units, level=level, seed=seed, threads=threads
                )
            check = independent_check(statement, result, seed, threads)
        if check.agrees is False:
            warn(f"{origin}: {check.verdict}", AccuracyWarning)
        cases.append(
            ReportedScenario(name, letter if entries[1:] else "", statement, result, check, reserve)
        )
    results = [case.cost for case in cases]
    options = _options(units, level, seed, sensitivity)
    html = render(cases, compare(entries, results) if entries[1:] else None, options)
    if out is not None:
        with replacing(Path(out)) as temporary:
            temporary.write_bytes(html.encode())
    return Report(
        file=None if out is None else os.fspath(out),
        names=[case.name for case in cases],
        results=results,
        checks=[case.check for case in cases],
        html=html,
    )


def _options(units: int | None, level: float, seed: int, sensitivity: bool | None) -> list[str]:
    """Returns the command-line options that would make the same page, leaving out the defaults."""
    flags = {
        f"--units {units}": units,
        f"--level {level}": level != 0.95,
        f"--seed {seed}": seed,
        "--sensitivity" if sensitivity else "--no-sensitivity": sensitivity is not None,
    }
    return [*filter(flags.get, flags), "--out report.html"]
