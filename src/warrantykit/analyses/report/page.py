"""What the report's template shows of each scenario."""

from collections.abc import Sequence
from dataclasses import dataclass, replace

from warrantykit.analyses.cost import comparison
from warrantykit.analyses.cost import result as cost
from warrantykit.analyses.explain import contract, product, reasons
from warrantykit.analyses.risk import result as risk
from warrantykit.common import pages
from warrantykit.common.files import named_from, shared_folder
from warrantykit.common.summary import Table
from warrantykit.common.wording import counted
from warrantykit.engine import TermsWarranty
from warrantykit.field.fit import plots as fits
from warrantykit.field.fit import result as fit
from warrantykit.scenario.fitted import fitted_modes
from warrantykit.scenario.loading import terms_of
from warrantykit.scenario.paths import data_files
from warrantykit.scenario.schema import Scenario
from warrantykit.scenario.writing import as_toml

from .checking import check_table
from .result import Check

COLUMNS = 4


@dataclass(frozen=True)
class Case:
    """One scenario, and all that was found for it."""

    name: str
    file: str  # under which a reader saves it, to run the report again
    scenario: Scenario
    cost: cost.Cost
    check: Check
    risk: risk.Risk | None


def _details(case: Case, folder: str) -> dict[str, object]:
    terms, result, sample = terms_of(case.scenario), case.cost, case.check.simulation
    labels, has_modes = result._labels, bool(case.scenario.product.failures)
    spent = ((cost.part_name(name).capitalize(), x) for name, x in result.breakdown.items())
    parts = [(name, labels.amount(x)) for name, x in spent if x]
    fitted = {
        (mode.name if has_modes else ""): replace(
            x, time_unit=labels.time_unit, _plots=fits.plots_of(x)
        )
        for mode, x in fitted_modes(terms)
    }
    facts = [(name, said) for name, said in cost.facts(result).items() if said]
    return vars(case) | {
        "labels": labels,
        "parts": Table([("Spent on", "Per unit"), *parts], header=True),
        "facts": Table([("What to expect", ""), *facts], header=True),
        "promises": [*contract.promises(case.scenario)],
        "product": [*product.describe(case.scenario)],
        "fits": fitted.items(),
        "beside_simulation": sample and check_table(result, sample),
        "why": reasons.why(TermsWarranty(terms), result.method, forced=False),
        "toml": as_toml(case.scenario, folder),
        "digests": {named_from(folder, x): pages.digest(x) for x in data_files(case.scenario)},
    }


def _side_by_side(cases: Sequence[Case]) -> list[Table]:
    """A few columns at a time, so that none is lost off the edge of a page."""
    rows = [*comparison.side_by_side([case.cost for case in cases]).rows]
    if reserves := [case.risk for case in cases if case.risk]:
        name = f"Reserve for {counted(reserves[0].units, 'unit')}"
        rows.insert(-2, [name, *(x._labels.amount(x.reserve) for x in reserves)])
    return [
        Table([[row[0], *row[at : at + COLUMNS]] for row in rows], header=True)
        for at in range(1, len(cases) + 1, COLUMNS)
    ]


def render(cases: Sequence[Case], compared: comparison.Comparison | None, command: str) -> str:
    files = [file for case in cases for file in data_files(case.scenario)]
    folder = shared_folder(files)
    return pages.fill(
        "warrantykit.analyses.report",
        "report.html.j2",
        cases=[_details(case, folder) for case in cases],
        compared=compared,
        side_by_side=_side_by_side(cases),
        command=command,
        letters=comparison.LETTERS,
        words={"comparison": comparison, "cost": cost, "fit": fit, "risk": risk},
    )
