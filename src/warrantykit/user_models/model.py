"""Defines `Model`: a warranty stated as SymPy expressions, with a default for each parameter."""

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
    """The values that a call of a `Model` returns, with an attribute for each output.

    An output can also be read by name in square brackets, and `vars` gives them all as a dict.
    """

    def __getitem__(self, name: str) -> Any:
        return vars(self)[name]


class Model:
    """A warranty model of your own, written as SymPy expressions with default parameters.

    Call the model to evaluate its outputs, or pass it in place of a scenario to `cost`, `sweep`,
    `optimize`, `report`, `explain` or `verify`. It is compiled on first use, with no need for a C
    compiler. `risk` and `simulate` follow single claims, so they need a scenario.

    Parameters
    ----------
    outputs : mapping of str to expression
        The outputs by name. Each is a SymPy expression, or a list or matrix of expressions, and may
        hold anything that `compile_kernel` takes, such as integrals and sums. One output must be
        "expected_cost". An output with the name of another cost key, such as "repairs", becomes
        that key in the results.
    parameters : mapping, optional
        The default of each symbol in the outputs, keyed by the symbol or by its name. A default is
        one of these:

        - a number;
        - a time with its unit, such as "24 months";
        - a `Fit`, which stands for its parameter of the same name;
        - a pair ``(fit, name)``, for a parameter of the fit with another name.

        Values must meet the symbol's assumptions, such as ``integer=True``, except that a positive
        symbol may be 0. Leave this argument out only if the outputs have no symbols.
    title : str, default ""
        The title of results and reports.
    currency : str, default ""
        The label of amounts of money, such as "EUR". Nothing is converted.
    time_unit : str, default "year"
        The unit of time in the expressions. Times such as "24 months" are converted to this unit.

    Raises
    ------
    InputError
        If there is no output "expected_cost", a symbol has no valid default, or an expression
        cannot be compiled.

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
        self, program: ModelProgram, defaults: Mapping[str, Any], labels: Mapping[str, Any]
    ) -> None:
        """Checks the labels and the defaults, and sets every attribute of the model.

        Generated and changed models are set up by this method too, without `__init__`.
        """
        for key, text in labels.items():
            if not isinstance(text, str):
                raise InputError(f"{key} must be text, not {text!r:.60}")
        self._program, self._labels = program, dict(labels)
        # The defaults as the user gave them: numbers, texts such as "24 months", or `Fitted`.
        self._given = {
            k: Fitted.read(defaults[k], x) or defaults[k] for k, x in program.parameters.items()
        }
        self._values = {name: self._value(x) for name, x in program.parameters.items()}
        # The names of the parameters that are times, so that their labels can show the unit.
        self._times = {name for name, x in self._given.items() if _is_time(x)}
        self._origin: str | None = None  # such as models.py:pump, if a command loaded it
        self._changes: dict[str, Any] = {}  # the overrides since the model was defined, by path

    def _value(self, parameter: Parameter) -> float:
        """Returns a parameter's default as a checked number, with a time in the model's unit."""
        if isinstance(default := self._given[parameter.name], Fitted):
            default = default.converted(default.fit.parameters[default.name], self.time_unit)
        return parameter.number(default, self.time_unit)

    @property
    def outputs(self) -> dict[str, Any]:
        """The SymPy expression of each output, or its list or matrix of expressions, by name."""
        layouts, symbolic = self._program.layouts, self._program.symbolic
        return {name: symbolic.outputs(layout) for name, layout in layouts.items()}

    @property
    def parameters(self) -> dict[str, float]:
        """The default of each parameter as a number, by name. Times are in `time_unit`."""
        return dict(self._values)

    @property
    def title(self) -> str:
        """The title of results and reports, or "" if the model has none."""
        return self._labels["title"]

    @property
    def currency(self) -> str:
        """The label of amounts of money, such as "EUR", or "" if the model has none."""
        return self._labels["currency"]

    @property
    def time_unit(self) -> str:
        """The unit of time in the expressions and the parameters, such as "year"."""
        return self._labels["time_unit"]

    def __call__(self, /, *, threads: int | None = None, **values: Any) -> Outputs:
        """Evaluates the model's outputs, with numbers or arrays in place of some defaults.

        Parameters
        ----------
        threads : int, optional
            The most threads to use. By default, one for each core that the process may use. The
            result does not depend on it.
        **values : float, str or array_like
            Values for any of the parameters, by name. Each is a number in the model's units, a time
            such as "24 months", or an array of these. The arrays broadcast as in NumPy. The other
            parameters keep their defaults.

        Returns
        -------
        Outputs
            A namespace with the values of each output, for every set of parameters. Read an output
            as ``result.expected_cost`` or ``result["expected_cost"]``. ``vars(result)`` gives a
            dict.

        Raises
        ------
        InputError
            If a name is not a parameter, a value breaks its symbol's assumptions, or the arrays do
            not broadcast.

        Warns
        -----
        AccuracyWarning
            If a value misses the relative tolerance of 1e-8. That value is NaN if it comes from a
            solver and has no reliable digits.

        Examples
        --------
        >>> import sympy as sp
        >>> import warrantykit as wk
        >>> length, repair = sp.symbols("length repair", positive=True)
        >>> pump = wk.Model({"expected_cost": repair * length**2}, {length: 2, repair: 10})
        >>> pump(length=["12 months", "3 years"], repair=20).expected_cost
        array([ 20., 180.])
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
        """Returns the parameter with this name, or raises an `InputError` that suggests another."""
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
        """Returns each of the kernel's arguments: its checked value, or else its default."""
        checked = {k: self._parameter(k).numbers(x, self.time_unit) for k, x in values.items()}
        try:
            np.broadcast_shapes(*map(np.shape, checked.values()))
        except ValueError:
            shapes = ", ".join(f"{name} {np.shape(x)}" for name, x in checked.items())
            message = f"the shapes do not broadcast: {shapes}; use [:, None] for a grid"
            raise InputError(message) from None
        return self._values | checked

    def _changed(self, changes: Mapping[str, Any]) -> Self:
        """Returns a copy of the model with other defaults or labels, and with the same kernel.

        The keys of `changes` are paths such as `parameters.length`, or labels such as `title`.
        """
        new_defaults = {
            self._parameter_at(p).name: x for p, x in changes.items() if p not in LABELS
        }
        labels = {key: changes.get(key, text) for key, text in self._labels.items()}
        changed = copy.copy(self)
        changed._begin(self._program, self._given | new_defaults, labels)
        changed._origin, changed._changes = self._origin, {**self._changes, **changes}
        changed._times |= self._times
        return changed


def _is_time(default: object) -> bool:
    """Returns whether a default is a time: a text such as "24 months", or a fitted time."""
    return (
        default.is_time
        if isinstance(default, Fitted)
        else isinstance(default, str) and is_time(default)
    )
