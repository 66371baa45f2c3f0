"""A page that answers for one scenario or compares several, and shows its working."""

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
    """One self-contained HTML page, which is saved to `out` if that is given. A list is compared.

    `units` adds the reserve for so many, at `level`, which is also that of a fit's interval.
    Sensitivities are shown by default for one scenario, where they are quick to find.
    """
    from .page import ReportedScenario, render  # Jinja would slow the start of other commands

    if out is not None:
        check_destination(Path(out), (".html", ".htm"))
    units = None if units is None else checks.whole_option("units", units, 1, MOST_UNITS)
    level, seed = checks.check_level(level), checks.check_seed(seed)
    threads = checks.check_threads(threads)
    entries = entries_of(scenario if isinstance(scenario, list | tuple) else [scenario])  # type: ignore[list-item]
    # Loaded afresh, so that the figures are those of the data files as they are now.
    entries = [x._replace(statement=x.statement.afresh()) for x in entries]
    cases = []
    for letter, (name, origin, statement) in zip(LETTERS, entries, strict=False):
        with naming(origin):
            is_quick = not entries[1:] and statement.is_quick_to_differentiate()
            wanted = is_quick if sensitivity is None else sensitivity
            result, reserve = cost_of(statement, None, wanted, level, threads), None
            if units:
                statement.claims("the reserve")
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
    """Returns the options with which the command would make the same page."""
    flags = {
        f"--units {units}": units,
        f"--level {level}": level != 0.95,
        f"--seed {seed}": seed,
        "--sensitivity" if sensitivity else "--no-sensitivity": sensitivity is not None,
    }
    return [*filter(flags.get, flags), "--out report.html"]
