"""The `Statement` for a user's `Model`, whose equations are written in SymPy."""

from __future__ import annotations

import math
import shlex
from collections.abc import Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING, Any

import numpy as np

from warrantykit.codegen.runtime import Status
from warrantykit.codegen.runtime.layouts import arranged, entry_names
from warrantykit.common.arrays import Floats, Real
from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, naming
from warrantykit.common.findings import Finding
from warrantykit.common.keys import COST_KEYS, OUTPUTS, PARAMETERS, Keys
from warrantykit.common.labels import Labels
from warrantykit.common.summary import Code, SummaryTable
from warrantykit.common.wording import figure, in_a_list
from warrantykit.engine import ClaimProcess, KernelWarranty
from warrantykit.user_models.model import LABELS, Model

from . import model_fits
from .base import CostDraws, EquationSet, ReportSection, Statement

if TYPE_CHECKING:
    from warrantykit.field.fit.result import Fit

CHECKING_STEP = 1e-5  # the relative step of the central difference that checks a derivative
# A report leaves out sensitivities above this many parameters, since each needs its own kernel.
MOST_QUICK_PARAMETERS = 20
# What a model's expressions hold if each method is used, for the sentence in `why`.
HOLDS = {
    "formula": "no integral, transform or equation",
    "integral": "integrals",
    "laplace": "an inverse Laplace transform",
    "kolmogorov": "a Kolmogorov system",
    "renewal": "a renewal equation",
}


def _key(entry: str) -> str:
    """Returns the figure's name for a model's output: a cost key as it is, or "outputs.NAME"."""
    return entry if entry in COST_KEYS else OUTPUTS + entry


@dataclass(frozen=True)
class ModelStatement(Statement):
    """The `Statement` for a user's `Model`. It gives expected values, and cannot be simulated."""

    source: Model
    can_simulate = False

    @property
    def origin(self) -> str | None:  # type: ignore[override]
        return self.source._origin

    @property
    def stem(self) -> str | None:
        return self.origin and self.origin.rpartition(":")[2]

    @cached_property
    def labels(self) -> Labels:
        """The model's labels, with the paths of the parameters that are times."""
        model = self.source
        times = tuple(PARAMETERS + name for name in sorted(model._times))
        return Labels(model.title, model.currency, model.time_unit, time_paths=times)

    @cached_property
    def _keys(self) -> list[str]:
        """The figure's name for each output of the model's kernel, in the kernel's order."""
        return [*map(_key, self.source._program.entries)]

    @cached_property
    def figures(self) -> Keys:
        return KernelWarranty.figures(self._keys)

    def warranty(self) -> KernelWarranty:
        return self._with(self.source._values)

    def _with(self, arguments: Mapping[str, Real]) -> KernelWarranty:
        """Returns the model's kernel bound to these parameter values, ready to price."""
        program = self.source._program
        return KernelWarranty(program.kernel, arguments, self._keys, program.method)

    def batch(self, fixed: Json, columns: Mapping[str, Floats]) -> KernelWarranty:
        """Returns the model's kernel bound to the `fixed` values and the arrays in `columns`."""
        model = self.source._changed(fixed) if fixed else self.source
        columns_by_name = {
            model._parameter_at(path).name: column for path, column in columns.items()
        }
        return self._with(model._arguments(columns_by_name))

    def claims(self, question: str) -> ClaimProcess:
        """Raises an `InputError`, since a model has no simulator."""
        raise InputError(
            f"{question} needs a warranty that is stated as terms or rules, since it follows "
            "single claims; a model gives only expected values"
        )

    def outputs(self, figures: Mapping[str, Real]) -> dict[str, Any]:
        """Returns each output whose entries are all in `figures`, in its original shape."""
        entries = [figures.get(key) for key in self._keys]
        return {
            name: arranged(entries, layout)
            for name, layout in self.source._program.layouts.items()
            if all(_key(entry) in figures for entry in entry_names(name, layout))
        }

    def other_names(self) -> dict[str, str]:
        """Returns the short names of parameters and outputs, mapped to their paths and figures."""
        program = self.source._program
        names = {name: x.path for name, x in program.parameters.items()}
        names |= {lead + x: _key(x) for x in program.entries for lead in ("", OUTPUTS)}
        return {name: meaning for name, meaning in names.items() if name not in self.figures}

    def changed(self, changes: Mapping[str, object]) -> ModelStatement:
        with naming(self.origin):
            return ModelStatement(self.source._changed(changes))

    def paths(self) -> dict[str, bool]:
        return dict.fromkeys([*(PARAMETERS + x for x in self.source._values), "time_unit"], False)

    def refusal(self, path: str, value: object) -> str | None:
        """Returns why a parameter cannot take `value`, or None if it can."""
        try:
            # Any calendar unit will do here: the row's time unit decides whether a time converts.
            if path not in LABELS:
                self.source._parameter_at(path).number(value, "year")
        except InputError as error:
            return str(error)
        return None

    def takes_whole_numbers(self, path: str) -> bool:
        return path not in LABELS and self.source._parameter_at(path).is_whole

    def numbers(self) -> dict[str, float]:
        """Returns the finite parameters that need not be whole numbers, by path."""
        parameters = self.source._program.parameters
        return {
            parameters[name].path: value
            for name, value in self.source._values.items()
            if math.isfinite(value) and not parameters[name].is_whole
        }

    def derivative(self, path: str, value: float) -> tuple[float, float] | None:
        """Returns the cost's symbolic derivative in a parameter, and its error.

        The result is None if there is no such derivative, or if a central difference contradicts
        it.
        """
        parameter = self.source._parameter_at(path)
        if not (kernel := self.source._program.symbolic.derivative(parameter.name)):
            return None
        result = kernel.run(self.source._values, 1, None)
        (slope,), (error,) = map(float, result.values.values()), map(float, result.errors.values())
        # A central difference reveals a corner at this very point, or a jump that symbolic
        # differentiation misses.
        step = CHECKING_STEP * (abs(value) or 1e-3)
        ends = np.clip([value - step, value + step], parameter.low, parameter.high)
        outcome = self.batch({}, {path: ends}).solve(None, 1)
        costs = np.broadcast_to(outcome.values["expected_cost"], 2)
        noise = np.sum(outcome.error) + 1e-14 * abs(costs).sum()
        expected_rise = slope * np.ptp(ends)
        is_confirmed = (
            abs(costs[1] - costs[0] - expected_rise) <= 1e-3 * abs(expected_rise) + 10 * noise
        )
        return (slope, error) if is_confirmed and result.status != Status.NOT_FINITE else None

    def curves(self) -> dict[str, tuple[str, float]]:
        """Returns the path and value of each finite parameter, by the kind of plot that varies it.

        The parameter `length` is also listed under the kind "length".
        """
        values = {
            PARAMETERS + name: x for name, x in self.source._values.items() if math.isfinite(x)
        }
        curves = {path: (path, value) for path, value in values.items()}
        length = curves.get(f"{PARAMETERS}length")
        return ({"length": length} if length else {}) | curves

    def remarks(self) -> tuple[dict[str, Json], list[str]]:
        return model_fits.describe(self.source)

    def warn_for_sweep(self, varied: Collection[str]) -> None:
        model_fits.describe(self.source, with_extrapolation=False)

    def draws(self, expected_cost: float, threads: int | None) -> CostDraws | None:
        """Returns the expected cost for draws of the fitted parameters, or None without any."""
        if not (drawn := model_fits.drawn_parameters(self.source)):
            return None
        outcome = self._with(self.source._values | drawn).solve(None, threads)
        costs = np.where(
            outcome.status == Status.NOT_FINITE, np.inf, outcome.values["expected_cost"]
        )
        return CostDraws(costs, [], all(fit.aic is None for fit in self.fits().values()))

    def fits(self) -> dict[str, Fit]:
        return model_fits.fits_of(self.source)

    def explanation(self, method: str | None, latex: bool) -> Json:
        """Returns the fields of an `Explanation`, with the equations as the user wrote them."""
        outcome = self.warranty().solve(method, 1)
        used_method, failed = str(outcome.method), outcome.status == Status.NOT_FINITE
        trouble = f" There is no answer: {self.warranty().why_no_answer()}." if failed else ""
        values = {name: f"{x:.6g}" for name, x in self.source._values.items()}
        names_by_range: dict[str, list[str]] = {}
        for name, parameter in self.source._program.parameters.items():
            names_by_range.setdefault(parameter.allowed, []).append(name)
        title, lines = "The model, as it was written.", self._lines(latex)
        return {
            "method": used_method,
            "why": self.why(used_method) + trouble,
            "other_methods": [],
            "plan": ["One kernel, generated from the model, gives all the outputs."],
            "assumptions": [
                "The outputs are taken as written, for one unit sold.",
                f"Time is in {self.labels.times}.",
                *(
                    f"Each of these is {kind}: {in_a_list(names)}."
                    for kind, names in names_by_range.items()
                ),
            ],
            "equations": [
                EquationSet(title=title, kernel=None, lines=lines, given=values, notes=[])
            ],
        }

    def _lines(self, latex: bool) -> list[str]:
        """Returns the model's equations as the user wrote them, in plain text or LaTeX."""
        from warrantykit.codegen.display import lines_as_written, show  # SymPy is slow to import

        program = self.source._program
        outputs = dict(zip(program.entries, program.symbolic.expressions, strict=True))
        return [show(line, latex) for line in lines_as_written(outputs)]

    def why(self, method: str) -> str:
        return f"The model's expressions hold {HOLDS[method]}."

    def description(self) -> list[ReportSection]:
        """Returns one section, with the model's equations and a table of its parameters."""
        model, labels = self.source, self.labels
        rows = [
            (name, labels.span(x) if name in model._times else figure(x, 6))
            for name, x in model._values.items()
        ]
        values = [SummaryTable([("Parameter", "Value"), *rows], header=True)] if rows else []
        return [ReportSection("The model", blocks=[Code("\n\n".join(self._lines(False))), *values])]

    def files(self) -> list[str]:
        return [str(Path(self.origin.rpartition(":")[0]).absolute())] if self.origin else []

    def listing(self, letter: str, folder: str) -> tuple[str | None, str | None]:
        """Returns the model's FILE:NAME with a --set for each change, and no text to save."""
        if not self.origin:
            return None, None
        changes = (
            f"--set {shlex.quote(f'{path}={x}')}" for path, x in self.source._changes.items()
        )
        return " ".join([shlex.quote(Path(self.origin).name), *changes]), None

    def is_quick_to_differentiate(self) -> bool:
        return len(self.numbers()) <= MOST_QUICK_PARAMETERS and not self.warranty().is_slow

    def cross_checks(self, points: int, seed: int) -> Iterable[Finding]:
        """Compares the kernel with reference values, at points near the model's parameters."""
        from warrantykit.user_models.verifying import compare_with_references, points_near

        return compare_with_references(self.source, points_near(self.source, points, seed))

    def check_identities(self, identities: Sequence[Any], points: int, seed: int) -> list[Finding]:
        """Returns a finding for each identity, using points near the model's parameters."""
        from warrantykit.user_models.identities import check_identity
        from warrantykit.user_models.verifying import points_near

        nearby_points = points_near(self.source, points, seed)
        return [check_identity(self.source, identity, nearby_points) for identity in identities]
