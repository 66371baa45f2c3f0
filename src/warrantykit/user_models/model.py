"""`Model`: a warranty stated as SymPy expressions, with a default for each parameter."""

from __future__ import annotations

import copy
from collections.abc import Mapping
from types import SimpleNamespace
from typing import Any, Self

import numpy as np

from warrantykit.codegen.runtime.layouts import arranged
from warrantykit.common.arrays import Real
from warrantykit.common.checks import check_threads
from warrantykit.common.errors import AccuracyWarning, InputError, suggest, warn
from warrantykit.common.keys import PARAMETERS
from warrantykit.common.times import is_time

from .parameters import Fitted, Parameter
from .program import ModelProgram

LABELS = ("title", "currency", "time_unit")


class Outputs(SimpleNamespace):
    """A model's outputs, as attributes or by name in square brackets. `vars` gives a dict."""

    def __getitem__(self, name: str) -> Any:
        return vars(self)[name]


class Model:
    """A warranty model of your own, which every analysis takes in place of a scenario.

    Parameters
    ----------
    outputs
        By name, anything that `compile_kernel` takes. One must be "expected_cost". An output with
        the name of another cost key, such as "repairs", becomes that key.
    parameters
        The default of each symbol, by the symbol or its name. A default is a number, a time such
        as "24 months", a `Fit` with a parameter of the same name, or a pair `(fit, name)`.
    title, currency, time_unit
        As in a scenario. Times are converted to `time_unit`.

    Examples
    --------
    >>> import sympy as sp
    >>> import warrantykit as wk
    >>> length, repair = sp.symbols("length repair", positive=True)
    >>> pump = wk.Model({"expected_cost": repair * length**2}, {length: "24 months", repair: 10})
    >>> pump(length=[2, 3]).expected_cost
    array([40., 90.])
    >>> wk.cost(pump).expected_cost
    40.0
    """

    def __init__(
        self,
        outputs: Mapping[str, Any],
        parameters: Mapping[Any, Any] | None = None,
        *,
        title: str = "",
        currency: str = "",
        time_unit: str = "year",
    ) -> None:
        from .declaring import program_of

        if not isinstance(parameters := {} if parameters is None else parameters, Mapping):
            raise InputError("a model's parameters are a dict from each symbol to its default")
        program = program_of(outputs, parameters)
        defaults = dict(zip(program.parameters, parameters.values(), strict=True))
        self._begin(program, defaults, dict(zip(LABELS, (title, currency, time_unit), strict=True)))

    def _begin(
        self, program: ModelProgram, given: Mapping[str, Any], labels: Mapping[str, Any]
    ) -> None:
        """Checks the labels and the defaults, and keeps them."""
        for key, text in labels.items():
            if not isinstance(text, str):
                raise InputError(f"{key} must be text, not {text!r:.60}")
        self._program, self._labels = program, dict(labels)
        self._given = {
            k: Fitted.read(given[k], x) or given[k] for k, x in program.parameters.items()
        }
        self._values = {name: self._value(x) for name, x in program.parameters.items()}
        self._times = {name for name, x in self._given.items() if _is_time(x)}  # for labels
        self._origin: str | None = None  # such as models.py:pump, if a command loaded it
        self._changes: dict[str, Any] = {}  # by path, since it was defined

    def _value(self, parameter: Parameter) -> float:
        if isinstance(given := self._given[parameter.name], Fitted):
            given = given.converted(given.fit.parameters[given.name], self.time_unit)
        return parameter.number(given, self.time_unit)

    @property
    def outputs(self) -> dict[str, Any]:
        """The SymPy expressions, by name."""
        layouts, symbolic = self._program.layouts, self._program.symbolic
        return {name: symbolic.outputs(layout) for name, layout in layouts.items()}

    @property
    def parameters(self) -> dict[str, float]:
        """The defaults by name, with times in `time_unit`."""
        return dict(self._values)

    @property
    def title(self) -> str:
        return self._labels["title"]

    @property
    def currency(self) -> str:
        return self._labels["currency"]

    @property
    def time_unit(self) -> str:
        return self._labels["time_unit"]

    def __call__(self, /, *, threads: int | None = None, **values: Any) -> Outputs:
        """Returns the outputs, with numbers or arrays in place of some defaults.

        The arrays broadcast as in NumPy. A value that misses the relative tolerance of 1e-8 brings
        an `AccuracyWarning`, and is NaN if it comes from a solver and has no reliable digits.
        """
        program, arguments = self._program, self._arguments(values)
        result = program.kernel.run(arguments, check_threads(threads), kept_errors=0)
        if result.status.any():
            subjects = [f"The output {entry}" for entry in program.entries]
            warn(f"{program.kernel.describe_miss(subjects, arguments, result)}.", AccuracyWarning)
        entries, outputs = program.kernel.reliable_values(result), Outputs()
        vars(outputs).update({name: arranged(entries, x) for name, x in program.layouts.items()})
        return outputs

    def __repr__(self) -> str:
        defaults = ", ".join(f"{name}={value:.6g}" for name, value in self._values.items())
        return f"<Model of {', '.join(self._program.layouts)}; at {defaults or 'no parameters'}>"

    def _parameter(self, name: str) -> Parameter:
        known = self._program.parameters
        if name not in known:
            raise InputError(f"the model has no parameter {name!r}; {suggest(name, known)}")
        return known[name]

    def _parameter_at(self, path: str) -> Parameter:
        """Returns the parameter that a path such as `parameters.length` names."""
        if not str(path).startswith(PARAMETERS):
            paths = [x.path for x in self._program.parameters.values()]
            meant = f"{PARAMETERS}{str(path).rpartition('.')[2]}"
            raise InputError(f"{path} is not a path of this model; {suggest(meant, paths)}")
        return self._parameter(path.removeprefix(PARAMETERS))

    def _arguments(self, values: Mapping[str, Any]) -> dict[str, Real]:
        """Returns the kernel's arguments: these values once checked, and the other defaults."""
        given = {k: self._parameter(k).numbers(x, self.time_unit) for k, x in values.items()}
        try:
            np.broadcast_shapes(*map(np.shape, given.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {np.shape(x)}" for name, x in given.items())
            message = f"the shapes do not broadcast: {shapes}; use [:, None] for a grid"
            raise InputError(message) from None
        return self._values | given

    def _changed(self, changes: Mapping[str, Any]) -> Self:
        """Returns the model with other defaults or labels, which are given by their paths."""
        given = {self._parameter_at(p).name: x for p, x in changes.items() if p not in LABELS}
        labels = {key: changes.get(key, text) for key, text in self._labels.items()}
        changed = copy.copy(self)
        changed._begin(self._program, self._given | given, labels)
        changed._origin, changed._changes = self._origin, {**self._changes, **changes}
        changed._times |= self._times
        return changed


def _is_time(given: object) -> bool:
    return given.is_time if isinstance(given, Fitted) else isinstance(given, str) and is_time(given)
