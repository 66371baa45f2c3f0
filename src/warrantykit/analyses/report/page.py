"""Gathers the tables and texts of a report, and fills in its HTML template."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from warrantykit.analyses.cost import comparison
from warrantykit.analyses.cost import result as cost
from warrantykit.analyses.risk import result as risk
from warrantykit.analyses.verify.result import Check
from warrantykit.analyses.verify.simulating import check_table
from warrantykit.common import pages
from warrantykit.common.files import named_from, shared_folder
from warrantykit.common.summary import SummaryTable
from warrantykit.common.wording import counted, percent
from warrantykit.field.fit import plots as fits
from warrantykit.field.fit import result as fit
from warrantykit.statements import Statement

COLUMNS = 4  # the most scenarios in one table of a comparison


@dataclass(frozen=True)
class ReportedScenario:
    """One scenario of a report, with its cost, its independent check and any reserve."""

    name: str
    letter: str  # empty unless it is compared with others
    statement: Statement
    cost: cost.Cost
    check: Check
    risk: risk.Risk | None


def _details(case: ReportedScenario, folder: str) -> dict[str, object]:
    """Returns the values that the template shows for one scenario, by name.

    Data files are named relative to `folder`, so that the page does not reveal where they are kept.
    """
    statement, result, sample = case.statement, case.cost, case.check.simulation
    labels, (file, text) = result._labels, statement.listing(case.letter, folder)
    spent = ((cost.part_name(name).capitalize(), x) for name, x in result.breakdown.items())
    parts = [(name, labels.amount(x)) for name, x in spent if x]
    fitted = {name: replace(x, _plots=fits.plots_of(x)) for name, x in statement.fits().items()}
    facts = [(name, phrase) for name, phrase in cost.facts(result).items() if phrase]
    return vars(case) | {
        "labels": labels,
        "tables": [
            SummaryTable([header, *rows], header=True)
            for header, rows in ((("Spent on", "Per unit"), parts), (("What to expect", ""), facts))
            if rows
        ],
        "description": statement.description(),
        "fits": fitted.items(),
        "beside_simulation": sample and check_table(result, sample),
        "why": statement.why(result.method),
        "file": file,
        "text": text,
        "digests": {named_from(folder, x): pages.digest(x) for x in statement.files()},
    }


def _side_by_side(cases: Sequence[ReportedScenario]) -> list[SummaryTable]:
    """Returns the tables that compare the scenarios' figures and any reserves.

    Each table has at most `COLUMNS` scenarios, so that no column runs off the edge of the page.
    """
    rows = [*comparison.side_by_side([case.cost for case in cases]).rows]
    if reserves := [case.risk for case in cases if case.risk]:
        units, level = counted(reserves[0].units, "unit"), percent(reserves[0].level)
        name = f"Reserve for {units}, at {level}"
        rows.insert(-2, [name, *(x._labels.amount(x.reserve) for x in reserves)])
    return [
        SummaryTable([[row[0], *row[at : at + COLUMNS]] for row in rows], header=True)
        for at in range(1, len(cases) + 1, COLUMNS)
    ]


def render(
    cases: Sequence[ReportedScenario], compared: comparison.Comparison | None, options: list[str]
) -> str:
    """Returns the HTML of the report. `compared` is None for a single scenario.

    `options` are the command-line options that would make the same page again.
    """
    folder = shared_folder([file for case in cases for file in case.statement.files()])
    details = [_details(case, folder) for case in cases]
    files = [str(x["file"]) for x in details if x["file"]]
    command = (
        " ".join(["warrantykit report", *files, *options]) if len(files) == len(cases) else None
    )
    return pages.fill(
        "warrantykit.analyses.report",
        "report.html.j2",
        cases=details,
        compared=compared,
        side_by_side=_side_by_side(cases),
        command=command,
        letters=comparison.LETTERS,
        words={"comparison": comparison, "cost": cost, "fit": fit, "risk": risk},
    )
