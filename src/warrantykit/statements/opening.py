"""From whatever a user passes to its `Statement`."""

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
    """Returns the statement of a scenario or a model, with new values at some of its paths."""
    if not isinstance(source, Scenario):  # which is the usual case, and is checked most quickly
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
    from .rules.statement import RulesStatement  # it would slow the start for terms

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
    """Reads and checks a scenario, or gives a model other defaults.

    Any data files are checked too, by fitting them, so the scenario keeps working if they are
    removed later.

    Parameters
    ----------
    source
        A TOML file, a dict of the same shape, a `Scenario` or a `Model`.
    overrides
        New values by their dotted paths, such as "warranty.length" or "parameters.length".

    Returns
    -------
    Scenario, RuleScenario or Model
        The source itself is never changed.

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
