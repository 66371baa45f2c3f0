"""The `Statement` for a `Scenario`, a warranty that is stated as terms."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, cast

import numpy as np
from pydantic import ValidationError

from warrantykit.codegen.runtime import Status
from warrantykit.codegen.runtime.recording import RecordedCall
from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError
from warrantykit.common.findings import Finding
from warrantykit.common.keys import FIGURES, SIMULATION, Keys
from warrantykit.common.labels import Labels
from warrantykit.engine import TermsClaims, TermsWarranty
from warrantykit.scenario import keys
from warrantykit.scenario.estimates import affordable_draws, rests_on_data, with_draws
from warrantykit.scenario.fitted import fitted_modes
from warrantykit.scenario.fleet import fleet_of, with_parts
from warrantykit.scenario.loading import fitted_terms, labels_of, parse, terms_of, warranty_of
from warrantykit.scenario.oversights import note_oversights
from warrantykit.scenario.paths import data_files, holds_a_number, set_in_table, with_column
from warrantykit.scenario.product import failure_tables, state_names
from warrantykit.scenario.schema import Scenario
from warrantykit.scenario.sections import as_table, describe_error
from warrantykit.statements.base import CostDraws, ReportSection, Statement

from . import contract, fit_notes, product, reasons
from .draws import draw_costs
from .paths import real_numbers, settable_paths
from .solvers_compared import compare_solvers

if TYPE_CHECKING:
    from warrantykit.field.fit.result import Fit

NUDGE = 2**-16  # the relative step in a key's value that shows how a kernel's arguments follow it
# The endings of the paths whose value is the name of a state.
NAMING_A_STATE = ("product.start", ".after_repair.state", "servicing.replace_from")
# The limits on the states, and on states times modes, for a report to give sensitivities by
# default. Each state and mode has keys, and the derivative in each key takes a run.
MOST_QUICK_STATES, MOST_QUICK_MODES = 12, 40


@dataclass(slots=True)
class TermsStatement(Statement):
    """The `Statement` for a `Scenario`."""

    source: Scenario
    origin: str | None
    can_simulate = True

    @property
    def labels(self) -> Labels:
        return labels_of(self.source)

    @property
    def figures(self) -> Keys:
        return FIGURES

    def warranty(self) -> TermsWarranty:
        return warranty_of(self.source)

    def batch(self, fixed: Json, columns: Mapping[str, Floats]) -> TermsWarranty:
        """Returns the warranty for a batch of cases, with each column as an array in the terms."""
        # A key's valid values form an interval, so validating a column's two extremes is enough.
        parse(self.source, fixed | {path: float(x.max()) for path, x in columns.items()})
        scenario = parse(self.source, fixed | {path: float(x.min()) for path, x in columns.items()})
        for path, column in columns.items():
            if not holds_a_number(scenario, path):
                raise InputError(f"{path} takes names; give them as text")
            scenario = with_column(scenario, path, column)
        return TermsWarranty(fitted_terms(scenario))

    def claims(self, question: str) -> TermsClaims:
        return TermsClaims(terms_of(self.source))

    def drawn_claims(self, most: int, seed: int) -> tuple[TermsClaims, int] | None:
        """Returns a simulator for draws from the fits and their number, or None without fits."""
        if not rests_on_data(terms := terms_of(self.source)):
            return None
        count = affordable_draws(terms, most)
        return TermsClaims(with_draws(terms, count, seed)), count

    def mode_names(self) -> list[str]:
        return list(failure_tables(with_parts(self.source, fleet_of(self.source)).product))

    def discount_rate(self) -> float:
        return self.source.warranty.discount_rate

    def changed(self, changes: Mapping[str, object]) -> TermsStatement:
        return TermsStatement(parse(self.source, changes), self.origin)

    def afresh(self) -> TermsStatement:
        return TermsStatement(cast(Scenario, parse(self.source.to_dict())), None)

    def paths(self) -> dict[str, bool]:
        return settable_paths(self.source)

    def refusal(self, path: str, value: object) -> str | None:
        """Returns why `value` is invalid at `path`, or None. Missing keys are ignored."""
        set_in_table(table := as_table(self.source), path, value)
        try:
            Scenario.model_validate(table)
        except ValidationError as error:  # keys that are missing may come from other columns
            return next((describe_error(x) for x in error.errors() if x["type"] != "missing"), None)
        return None

    def takes_whole_numbers(self, path: str) -> bool:
        return keys.takes_whole_numbers(path)

    def shapes_the_equations(self, path: str) -> bool:
        return keys.takes_whole_numbers(path)

    def names_at(self, path: str) -> Sequence[str] | None:
        return state_names(self.source.product) if path.endswith(NAMING_A_STATE) else None

    def numbers(self) -> dict[str, float]:
        return dict(real_numbers(as_table(self.source), (), self.source.time_unit))

    def derivative(self, path: str, value: float) -> tuple[float, float] | None:
        """Returns the cost's derivative in the key at `path` and its error, or None.

        A generated kernel gives the derivative in its own arguments. A central difference shows how
        those arguments move with the key.
        """
        if value == 0:  # a relative step is 0 there, and a model may take another form
            return None
        try:
            nudged = self.batch({}, {path: value * (1 + NUDGE * np.array([0, -1, 1]))})
        except InputError:
            return None
        if not (change := self.warranty().derivative(nudged)):
            return None
        slope, error = change[0] / NUDGE / value, change[1] / NUDGE / abs(value)
        return slope, error + NUDGE**2 * abs(slope)

    def curves(self) -> dict[str, tuple[str, float]]:
        return {"length": ("warranty.length", float(terms_of(self.source).length))}

    def remarks(self) -> tuple[dict[str, Json], list[str]]:
        """Returns a summary of each fit by path, and the notes on oversights and on the fits."""
        notes = note_oversights(self.source, terms := terms_of(self.source))
        fitted, cautions = (
            fit_notes.describe_fits(self.source) if rests_on_data(terms) else ({}, [])
        )
        return fitted, notes + cautions

    def warn_for_sweep(self, varied: Collection[str]) -> None:
        fit_notes.warn_for_sweep(self.source, varied)

    def draws(self, expected_cost: float, threads: int | None) -> CostDraws | None:
        terms = terms_of(self.source)
        return draw_costs(terms, expected_cost, threads) if rests_on_data(terms) else None

    def fits(self) -> dict[str, Fit]:
        """Returns the fit of each mode that names a data file, by name ("" for an unnamed mode)."""
        has_modes = bool(self.source.product.failures)
        return {
            mode.name if has_modes else "": replace(fit, time_unit=self.source.time_unit)
            for mode, fit in fitted_modes(terms_of(self.source))
        }

    def explanation(self, method: str | None, latex: bool) -> Json:
        """Returns the fields of an `Explanation`, with the equations of the kernels that ran."""
        from .equations import equations  # SymPy is slow to import

        warranty = self.warranty()
        asked, calls, trouble = _trace(warranty, method)
        plan = warranty.plan(asked)
        return {
            "method": plan.method,
            "why": reasons.why(warranty, plan.method, forced=method is not None) + trouble,
            "other_methods": [name for name in warranty.methods() if name != plan.method],
            "plan": list(reasons.outline(plan, warranty.terms)),
            "assumptions": list(reasons.assumptions(self.source)),
            "equations": list(equations(warranty.terms, calls, latex)),
        }

    def why(self, method: str) -> str:
        return reasons.why(self.warranty(), method, forced=False)

    def description(self) -> list[ReportSection]:
        """Returns two sections of sentences: the warranty's terms, and the product."""
        return [
            ReportSection("The terms", [*contract.promises(self.source)]),
            ReportSection("The product", [*product.describe(self.source)]),
        ]

    def files(self) -> list[str]:
        return data_files(self.source)

    def listing(self, letter: str, folder: str) -> tuple[str | None, str | None]:
        """Returns a file name for the scenario, and the scenario as TOML."""
        from warrantykit.scenario.writing import as_toml  # tomlkit would slow every start

        return f"{letter.lower() or 'scenario'}.toml", as_toml(self.source, folder)

    def is_quick_to_differentiate(self) -> bool:
        """Returns whether the scenario has few states and modes, and is quick to solve."""
        terms = terms_of(self.source)
        states, modes = len(terms.states), len(terms.modes)
        is_small = states < MOST_QUICK_STATES and states * modes <= MOST_QUICK_MODES
        return is_small and not self.warranty().is_slow

    def has_several_modes(self) -> bool:
        return bool(self.source.field) or len(self.source.product.failures or ()) > 1

    def replacement_rule(self) -> dict[str, list[float]] | None:
        """Returns the least and most warranty left at which [servicing] replaces, by state.

        The result is None unless the state and the time alone decide. The most is left out if there
        is no such limit.
        """
        if not self.source.servicing or self.source.servicing.rule:
            return None
        terms = terms_of(self.source)
        if not terms.min_remaining or terms.repair_limit < np.inf:  # then the bill matters too
            return None
        most = [float(terms.max_remaining)] if terms.max_remaining < np.inf else []
        least = zip(terms.states, terms.min_remaining, strict=True)
        return {state: [float(time), *most] for state, time in least}

    def cross_checks(self, points: int, seed: int) -> Iterable[Finding]:
        return compare_solvers(self.warranty())

    def check_identities(self, identities: Sequence[Any], points: int, seed: int) -> list[Finding]:
        """Refuses any identity, since a scenario has no expressions for one to relate."""
        if identities:
            raise InputError(
                "identities are between a model's expressions, and a scenario has none"
            )
        return []


def _trace(
    warranty: TermsWarranty, asked: str | None
) -> tuple[str | None, list[RecordedCall], str]:
    """Solves the warranty, and records the kernels' calls for an explanation.

    Returns the method to plan with, the recorded calls, and a sentence that is empty unless the
    cost has no answer. The method is `asked`, unless the planned solver gave up and another
    answered.
    """
    if (planned := warranty.plan(asked).method) == SIMULATION:
        return asked, [], ""
    outcome, calls = warranty.traced(asked)
    if (used := str(outcome.method)) != planned:  # leave out the calls of the solver that gave up
        return _trace(warranty, used)
    failed = outcome.status == Status.NOT_FINITE
    return asked, calls, f" There is no answer: {warranty.why_no_answer()}." if failed else ""
