"""Turns whatever a user passes (a path, a dict, a scenario or a model) into a `Statement`."""

import os
from collections.abc import Mapping
from typing import Any, overload

from warrantykit.common.errors import InputError, naming
from warrantykit.scenario import loading
from warrantykit.scenario.rule_scenario import RuleScenario
from warrantykit.scenario.schema import Scenario
from warrantykit.user_models.files import split_reference
from warrantykit.user_models.model import Model

from .base import Statement
from .models import ModelStatement
from .terms.statement import TermsStatement

Source = loading.Source | Model


def statement_of(
    source: Source | Statement, changes: Mapping[str, object] | None = None
) -> Statement:
    """Returns the `Statement` for a path, a dict, a scenario, a model or another statement.

    `changes` gives new values by dotted path. No data files are read yet.
    """
    if not isinstance(source, Scenario):  # a Scenario is the usual case, so it skips these checks
        if isinstance(source, Statement):
            return source.changed(changes) if changes else source
        if isinstance(source, Model):
            return statement_of(ModelStatement(source), changes)
        if isinstance(source, str | os.PathLike) and split_reference(source):
            raise InputError(
                f"{source}: only the commands run a Python file; import the model, and pass that"
            )
    if isinstance(scenario := loading.parse(source, changes), Scenario):
        return TermsStatement(scenario, loading.file_of(source))
    from .rules.statement import RulesStatement  # imported late, so that terms start quickly

    return RulesStatement(scenario, loading.file_of(source))


@overload
def load(source: Model, overrides: Mapping[str, object] | None = None) -> Model: ...


@overload
def load(source: Scenario, overrides: Mapping[str, object] | None = None) -> Scenario: ...


@overload
def load(source: RuleScenario, overrides: Mapping[str, object] | None = None) -> RuleScenario: ...


@overload
def load(
    source: loading.Source, overrides: Mapping[str, object] | None = None
) -> Scenario | Any: ...


def load(
    source: Source, overrides: Mapping[str, object] | None = None
) -> Scenario | RuleScenario | Model:
    """Reads and checks a scenario, or returns a copy of a scenario or model with new values.

    Any data files that the scenario names are checked too, by fitting them. The fitted values stay
    with the scenario, so it keeps working if the files are removed later.

    Parameters
    ----------
    source
        The path of a TOML file, a dict of the same shape, a `Scenario`, a `RuleScenario` or a
        `Model`. It is never changed.
    overrides
        New values by their dotted paths, such as "warranty.length" for a scenario or
        "parameters.length" for a model. By default nothing is overridden.

    Returns
    -------
    Scenario, RuleScenario or Model
        A `RuleScenario` if the source has a [rules] table, a `Model` if it is a model, and
        otherwise a `Scenario`.

    Raises
    ------
    InputError
        If the file cannot be read, a key or a value is invalid, or the values do not fit together.

    Examples
    --------
    >>> import warrantykit as wk
    >>> wk.load(wk.example("free-repair"), {"warranty.length": 3}).warranty.length
    3.0
    """
    statement = statement_of(source, overrides)
    with naming(source):
        statement.warranty()
    return statement.source
