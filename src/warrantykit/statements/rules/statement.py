"""The `Statement` for a `RuleScenario`, a warranty that is stated as events and payments."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING, Any, NamedTuple, cast

import numpy as np

from warrantykit.codegen.runtime import Status
from warrantykit.common.arrays import Floats
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError
from warrantykit.common.findings import Finding
from warrantykit.common.identity import remember
from warrantykit.common.keys import PARAMETERS, SIMULATION, Keys
from warrantykit.common.labels import Labels
from warrantykit.common.summary import Code
from warrantykit.common.times import in_unit, is_time
from warrantykit.field.fit.cautions import far_beyond, of_stop, warn_of_data, warn_of_extrapolation
from warrantykit.rules.checks import check
from warrantykit.rules.claims import RulesClaims
from warrantykit.rules.contract import Values
from warrantykit.rules.evaluating import value
from warrantykit.rules.states import first_state
from warrantykit.rules.structure import whole_parameters
from warrantykit.rules.warranty import Form, RulesWarranty
from warrantykit.scenario.loading import parse
from warrantykit.scenario.paths import data_files, with_column
from warrantykit.scenario.rule_scenario import RuleScenario
from warrantykit.scenario.sections import as_table
from warrantykit.statements.base import DRAWS, CostDraws, ReportSection, Statement
from warrantykit.statements.simulated_draws import simulated_costs

from . import explaining, words

if TYPE_CHECKING:
    from warrantykit.field.fit.result import Fit

SLOW_DRAWS = 200  # the number of draws from the fits, for rules that are slow to solve
MOST_QUICK_PARAMETERS = 30  # a report leaves out sensitivities above this many parameters


class Checked(NamedTuple):
    """The results of resolving and checking one scenario of rules, which are cached."""

    warranty: RulesWarranty
    fits: dict[str, Fit]
    notes: list[str]
    whole: frozenset[str]  # the parameters that are counts or indices


_checked: dict[int, Checked] = {}  # by the scenario's `id`


def _leaves(item: object, path: str) -> Iterator[tuple[str, Any]]:
    """Yields the dotted path and the value of each number or text in nested dicts and lists.

    A lifetime that is fitted to data is skipped.
    """
    if not isinstance(item, dict | list):
        yield path, item
    elif not (
        isinstance(item, dict) and isinstance(item.get("data"), str) and path.endswith("lifetime")
    ):
        for key, part in item.items() if isinstance(item, dict) else enumerate(item):
            yield from _leaves(part, f"{path}.{key}")


@dataclass(frozen=True)
class RulesStatement(Statement):
    """The `Statement` for a `RuleScenario`."""

    source: RuleScenario
    origin: str | None
    can_simulate = True

    @property
    def _checked(self) -> Checked:
        """The resolved and checked rules, which are worked out once for each scenario."""
        if (checked := _checked.get(id(self.source))) is None:
            resolved = self.source._resolved()
            rules, notes = resolved.rules, check(resolved.rules, resolved.values)
            warranty = RulesWarranty(Form(rules), resolved.values)
            checked = Checked(warranty, resolved.fits, notes, whole_parameters(rules))
            remember(_checked, self.source, checked)
        return checked

    @property
    def labels(self) -> Labels:
        """The scenario's labels. The end of cover, and parameters given as text, count as times."""
        scenario, parameters = (
            self.source,
            _leaves(as_table(self.source.parameters or {}), "parameters"),
        )
        times = [path for path, x in parameters if isinstance(x, str)] + [
            "rules.until",
            self._length_path() or "",
        ]
        is_discounted = scenario.rules.discount_rate not in (None, 0)
        return Labels(
            scenario.title, scenario.currency, scenario.time_unit, is_discounted, tuple(times)
        )

    @property
    def figures(self) -> Keys:
        return "expected_cost", "expected_length", "cost_rate"

    def warranty(self) -> RulesWarranty:
        return self._checked.warranty

    def batch(self, fixed: Json, columns: Mapping[str, Floats]) -> RulesWarranty:
        """Returns the warranty for a batch of cases.

        If only existing parameters vary, the parsed rules are reused. Otherwise the rules are
        resolved again, with each column as a new parameter.
        """
        base = self.changed(fixed) if fixed else self
        numbers = base._all_numbers()
        for path, column in columns.items():
            if not np.isfinite(column).all():
                raise InputError(f"{path} must be a finite number in every case")
        if any(path not in numbers or not path.startswith(PARAMETERS) for path in columns):
            scenario = parse(base.source, {path: float(x[0]) for path, x in columns.items()})
            for path, column in columns.items():
                scenario = with_column(scenario, path, column)
            resolved = scenario._resolved()
            return RulesWarranty(Form(resolved.rules), resolved.values)
        values = base.warranty().values
        for path, column in columns.items():
            values = with_column(values, path.removeprefix(PARAMETERS), column)
        return RulesWarranty(base.warranty().form, values)

    def claims(self, question: str) -> RulesClaims:
        return RulesClaims(self.warranty())

    def discount_rate(self) -> float:
        warranty = self.warranty()
        return float(value(warranty.form.rules.discount_rate, warranty.values) or 0)

    def changed(self, changes: Mapping[str, object]) -> RulesStatement:
        return RulesStatement(parse(self.source, changes), self.origin)

    def afresh(self) -> RulesStatement:
        return RulesStatement(cast(RuleScenario, parse(self.source.to_dict())), None)

    def paths(self) -> dict[str, bool]:
        """Returns the path of each value in the parameters and rules, and of two optional keys."""
        table = self.source.to_dict()
        stated_paths = (
            x
            for top_key in ("parameters", "rules")
            for x, _ in _leaves(table.get(top_key, {}), top_key)
        )
        return dict.fromkeys([*stated_paths, "rules.discount_rate", "time_unit"], False)

    def refusal(self, path: str, value: object) -> str | None:
        """Returns the error that setting `value` at `path` would raise, or None."""
        try:
            parse(self.source, {path: value})
        except InputError as error:
            return str(error)
        return None

    def takes_whole_numbers(self, path: str) -> bool:
        is_parameter = path.startswith(PARAMETERS) and path.split(".")[1] in self._checked.whole
        return is_parameter and self._all_numbers().get(path, 0) % 1 == 0

    def shapes_the_equations(self, path: str) -> bool:
        return self.takes_whole_numbers(path)

    def _all_numbers(self) -> dict[str, float]:
        """Returns every number under [parameters] by path, with times in the time unit."""
        parameters = _leaves(as_table(self.source.parameters or {}), "parameters")
        return {path: in_unit(x, self.source.time_unit, path) for path, x in parameters}

    def numbers(self) -> dict[str, float]:
        """Returns the parameters by path, except counts, indices and the zeros in lists."""
        return {
            path: x
            for path, x in self._all_numbers().items()
            if not self.takes_whole_numbers(path) and (x or path.count(".") == 1)
        }

    def derivative(self, path: str, value: float) -> tuple[float, float] | None:
        return None

    def _length_path(self) -> str | None:
        """Returns the path that sets the length of the cover, or None if a formula computes it."""
        until = self.source.rules.until
        if isinstance(until, str) and until.strip() in (self.source.parameters or ()):
            return PARAMETERS + until.strip()
        return "rules.until" if not isinstance(until, str) or is_time(until) else None

    def curves(self) -> dict[str, tuple[str, float]]:
        """Returns the path and value of each input against which the cost can be plotted.

        The keys are the kinds of plot. The inputs are the parameters that are not lists, and the
        cover's length unless a formula computes it.
        """
        numbers = self._all_numbers()
        curves = {path: (path, x) for path, x in numbers.items() if path.count(".") == 1}
        if (path := self._length_path()) is None:
            return curves
        length = numbers.get(path) or in_unit(self.source.rules.until, self.source.time_unit, path)
        return {"length": (path, length)} | curves

    def remarks(self) -> tuple[dict[str, Json], list[str]]:
        """Returns a summary of each fit by path, and the notes on the rules and on the fits."""
        summaries, notes = {}, [*self._checked.notes]
        for path, fit in self._checked.fits.items():
            summaries[path] = fit._main_figures()
            stop = [of_stop(fit._stop, None, "cover, beside data,")] if fit._stop else []
            warn_of_data(cautions := [f"{path}: {x}" for x in (*stop, *fit._cautions)])
            warn_of_extrapolation(
                extrapolation_notes := far_beyond(
                    f"{path}: the cover", self._oldest(path), fit.oldest, unit=self.labels.time_unit
                )
            )
            notes += [
                *cautions,
                *extrapolation_notes,
                *(f"{path}: {remark}" for remark in fit._remarks),
            ]
        return summaries, notes

    def _oldest(self, path: str) -> float:
        """Returns the age that the lifetime at `path` reaches by the end of the cover.

        It assumes that the lifetime's clock keeps its first speed and is never set. The result is 0
        if that speed is random.
        """
        rules, values = self.warranty().form.rules, self.warranty().values
        (event,) = (x for x in rules.events if x.lifetime and x.lifetime.key == path)
        speed = value(rules.speed_of(event.clock), values | first_state(rules, values))
        return self.claims("").horizon * float(speed or 0)

    def warn_for_sweep(self, varied: Collection[str]) -> None:
        self.remarks()

    def _with_draws(self, count: int, seed: int) -> RulesWarranty:
        """Returns the warranty as a batch of `count` cases, each with a draw from every fit."""
        values: Values = dict(self.warranty().values)
        for place, (path, fit) in enumerate(self._checked.fits.items()):
            drawn = fit.draw(count, seed * len(self._checked.fits) + place)
            values |= {f"{path}.{name}": x for name, x in drawn.items()}
        return RulesWarranty(self.warranty().form, values)

    def drawn_claims(self, most: int, seed: int) -> tuple[RulesClaims, int] | None:
        """Returns a simulator for draws from the fits and their number, or None without fits."""
        if not self._checked.fits:
            return None
        is_slow = self.warranty().is_slow or self.warranty().form.method == "renewal"
        count = SLOW_DRAWS if is_slow else most
        return RulesClaims(self._with_draws(count, seed)), count

    def draws(self, expected_cost: float, threads: int | None) -> CostDraws | None:
        """Returns the expected cost for draws from the fits, or None without fits."""
        if not (drawn := self.drawn_claims(DRAWS, 0)):
            return None
        if self.warranty().is_simulated:
            costs, notes = simulated_costs(self.claims(""), *drawn, expected_cost, threads)
        else:
            outcome, notes = drawn[0].warranty.solve(None, threads), []
            costs = np.where(
                outcome.status == Status.NOT_FINITE, np.inf, outcome.values["expected_cost"]
            )
        return CostDraws(costs, notes, all(fit.aic is None for fit in self._checked.fits.values()))

    def fits(self) -> dict[str, Fit]:
        """Returns the fit of each event whose lifetime names data, by the event's name."""
        return {
            path.removeprefix("rules.events.").removesuffix(".lifetime"): replace(
                fit, time_unit=self.source.time_unit
            )
            for path, fit in self._checked.fits.items()
        }

    def explanation(self, method: str | None, latex: bool) -> Json:
        """Returns the fields of an `Explanation`, with a diagram of the states if they are few."""
        warranty = self.warranty()
        if method not in (None, SIMULATION):
            warranty.solve(method, 1)  # this raises an error if the method does not apply
        is_simulated = warranty.is_simulated or method == SIMULATION
        used_method = SIMULATION if is_simulated else warranty.form.method
        return {
            "method": used_method,
            "why": self.why(used_method),
            "other_methods": []
            if warranty.is_simulated
            else [x for x in warranty.methods() if x != used_method],
            "plan": explaining.plan(warranty, is_simulated),
            "assumptions": list(words.sentences(self.source, self.labels)),
            "states": explaining.drawing(warranty),
            "equations": [] if is_simulated else explaining.equations(warranty, latex),
        }

    def why(self, method: str) -> str:
        return explaining.why(self.warranty(), method)

    def description(self) -> list[ReportSection]:
        """Returns the rules in sentences, and a diagram of the states if they are few."""
        sections = [ReportSection("The rules", list(words.sentences(self.source, self.labels)))]
        lines = explaining.drawing(self.warranty())
        return sections + [ReportSection("The states", blocks=[Code("\n".join(lines))])] * bool(
            lines
        )

    def files(self) -> list[str]:
        return data_files(self.source)

    def listing(self, letter: str, folder: str) -> tuple[str | None, str | None]:
        """Returns a file name for the scenario, and the scenario as TOML."""
        from warrantykit.scenario.writing import as_toml  # tomlkit would slow every start

        return f"{letter.lower() or 'scenario'}.toml", as_toml(self.source, folder)

    def is_quick_to_differentiate(self) -> bool:
        return len(self.numbers()) <= MOST_QUICK_PARAMETERS and not self.warranty().is_slow

    def cross_checks(self, points: int, seed: int) -> Iterable[Finding]:
        return explaining.beside_the_model(self.source, self.warranty())

    def check_identities(self, identities: Sequence[Any], points: int, seed: int) -> list[Finding]:
        """Refuses any identity, since rules have no expressions until `to_model` is called."""
        if identities:
            raise InputError(
                "identities are between a model's expressions; "
                "call to_model() on the rules, and verify that model"
            )
        return []
