"""A page that answers for one scenario or compares several, and shows its working."""

import os
import warnings
from collections.abc import Sequence
from pathlib import Path

from warrantykit.analyses.cost.comparing import compare, entries_of
from warrantykit.analyses.cost.comparison import LETTERS
from warrantykit.analyses.cost.function import cost
from warrantykit.analyses.cost.result import Cost
from warrantykit.analyses.cost.simulate import simulate
from warrantykit.analyses.risk.function import MOST_UNITS, risk
from warrantykit.common import checks
from warrantykit.common.errors import AccuracyWarning, WarrantyError, naming, warn
from warrantykit.common.files import check_destination, replacing
from warrantykit.common.keys import SIMULATION
from warrantykit.engine import TermsWarranty
from warrantykit.scenario.loading import Source, parse, terms_of
from warrantykit.scenario.schema import Scenario

from .checking import check, unchecked
from .result import Check, Report

MOST_QUICK_STATES, MOST_QUICK_MODES = 12, 40  # each has keys, and each key takes a run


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
    from .page import Case, render  # Jinja would slow the start of other commands

    if out is not None:
        check_destination(Path(out), (".html", ".htm"))
    units = None if units is None else checks.whole_option("units", units, 1, MOST_UNITS)
    level, seed = checks.check_level(level), checks.check_seed(seed)
    threads = checks.check_threads(threads)
    entries = entries_of(scenario if isinstance(scenario, list | tuple) else [scenario])  # type: ignore[list-item]
    # Loaded afresh, so that the figures are those of the data files as they are now.
    entries = [x._replace(scenario=parse(x.scenario.to_dict())) for x in entries]
    cases = []
    for letter, (name, origin, own) in zip(LETTERS, entries, strict=False):
        with naming(origin):
            wanted = not entries[1:] and _is_quick(own) if sensitivity is None else sensitivity
            result = cost(own, sensitivity=wanted, level=level, threads=threads)
            reserve = (
                risk(own, units=units, level=level, seed=seed, threads=threads) if units else None
            )
            checked = _check(own, result, seed, threads)
        if checked.agrees is False:
            warn(f"{origin}: {checked.verdict}", AccuracyWarning)
        file = f"{letter.lower()}.toml" if entries[1:] else "scenario.toml"
        cases.append(Case(name, file, own, result, checked, reserve))
    results = [case.cost for case in cases]
    command = _command([case.file for case in cases], units, level, seed, sensitivity)
    html = render(cases, compare(entries, results) if entries[1:] else None, command)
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


def _command(
    files: list[str], units: int | None, level: float, seed: int, sensitivity: bool | None
) -> str:
    flags = {
        f"--units {units}": units,
        f"--level {level}": level != 0.95,
        f"--seed {seed}": seed,
        "--sensitivity" if sensitivity else "--no-sensitivity": sensitivity is not None,
    }
    return f"warrantykit report {' '.join([*files, *filter(flags.get, flags)])} --out report.html"


def _is_quick(scenario: Scenario) -> bool:
    terms = terms_of(scenario)
    is_small = (
        len(terms.states) < MOST_QUICK_STATES
        and len(terms.states) * len(terms.modes) <= MOST_QUICK_MODES
    )
    return is_small and not TermsWarranty(terms).is_slow


def _check(scenario: Scenario, result: Cost, seed: int, threads: int | None) -> Check:
    if result.method == SIMULATION:
        return unchecked("no other model covers these terms, so the cost itself is simulated")
    try:
        with warnings.catch_warnings(action="ignore"):  # the verdict says if the check is weak
            units = None if result.expected_cost else 100_000  # no error is ever 0.1% of nothing
            sample = simulate(scenario, units=units, seed=seed, threads=threads)
    except WarrantyError as error:
        return unchecked(str(error).partition("; ")[0])  # the cure is not for the page's reader
    return check(terms_of(scenario), result, sample)
