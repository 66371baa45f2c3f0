"""Reads a scenario from a file or a dict, validates it, and caches its resolved terms."""

import os
import re
from collections.abc import Mapping
from pathlib import Path
from typing import Any, get_args, overload

from pydantic import ValidationError
from pydantic_core import ErrorDetails

from warrantykit.common.errors import InputError, naming, suggest
from warrantykit.common.identity import remember
from warrantykit.common.keys import PARAMETERS
from warrantykit.common.labels import Labels
from warrantykit.common.toml import BACKSLASHES, read_toml
from warrantykit.engine import TermsWarranty
from warrantykit.engine.terms import Terms

from .fitting import fit_data, modes_with_data
from .paths import file_keys, set_in_table
from .resolve import resolve
from .rule_scenario import RuleScenario
from .schema import Scenario
from .sections import UnknownKey, as_table, describe_error

Source = Scenario | RuleScenario | Mapping[str, object] | str | os.PathLike[str]

# Each scenario's terms, and the file that it was loaded from. The key is the scenario's `id`,
# since hashing a scenario is as slow as resolving it.
_resolved: dict[int, Terms] = {}
_files: dict[int, str | None] = {}


def fitted_terms(scenario: Scenario) -> Terms:
    """Fits any data that a scenario names, and returns the scenario's resolved terms."""
    if not scenario.field and modes_with_data(scenario):
        resolve(scenario)  # report any wrong key before starting a slow fit
    return resolve(scenario, fit_data(scenario))


def terms_of(scenario: Scenario) -> Terms:
    """Returns a scenario's resolved terms, with its data fitted, and caches them.

    A scenario is immutable, so the terms are worked out only once.
    """
    if (terms := _resolved.get(id(scenario))) is None:
        remember(_resolved, scenario, terms := fitted_terms(scenario))
    return terms


def warranty_of(scenario: Scenario) -> TermsWarranty:
    """Returns a scenario's terms as a `TermsWarranty`, which the analyses can price."""
    return TermsWarranty(terms_of(scenario))


def file_of(source: object) -> str | None:
    """Returns `source` if it is a path, or else the file that it was loaded from, or None."""
    if isinstance(source, str | os.PathLike):
        return os.fspath(source)
    return _files.get(id(source))


def labels_of(scenario: Scenario) -> Labels:
    """Returns a scenario's title, currency and time unit, and whether it discounts money."""
    discounted = bool(scenario.warranty.discount_rate)
    return Labels(scenario.title, scenario.currency, scenario.time_unit, discounted)


@overload
def parse(source: Scenario, overrides: Mapping[str, object] | None = None) -> Scenario: ...


@overload
def parse(source: RuleScenario, overrides: Mapping[str, object] | None = None) -> RuleScenario: ...


@overload
def parse(
    source: Source, overrides: Mapping[str, object] | None = None
) -> Scenario | RuleScenario: ...


def parse(source: Source, overrides: Mapping[str, object] | None = None) -> Scenario | RuleScenario:
    """Returns a validated scenario from a path, a dict or a scenario, with `overrides` applied.

    `overrides` maps dotted paths to new values. Each value is checked alone, and the paths of data
    files are made absolute. No data are read, and whether the values fit together is left to
    `resolve`.
    """
    if isinstance(source, Scenario | RuleScenario) and not overrides:
        return source
    is_file = isinstance(source, str | os.PathLike)
    table = (
        read_toml(Path(source), as_table)
        if isinstance(source, str | os.PathLike)
        else as_table(source)
    )
    if not isinstance(table, dict):
        raise InputError(f"a scenario is a path, a dict, a Scenario or a Model, not {source!r:.60}")
    with naming(source):
        kind = _kind_of(table)
        for path, value in (overrides or {}).items():
            if kind is RuleScenario:
                _check_path(table, path)
            set_in_table(table, path, value)
        folder = Path(str(source)).parent if is_file else Path()
        for inner, key in file_keys(table):  # absolute paths work from any working directory
            inner[key] = _located(inner[key], folder, file_of(source))
        try:
            scenario = kind.model_validate(table)
        except ValidationError as error:
            first_error = error.errors()[0]
            raise InputError(
                (kind is Scenario and _misplaced(first_error)) or describe_error(first_error)
            ) from None
    if file := file_of(source):
        remember(_files, scenario, file)
    return scenario


def _kind_of(table: dict[str, object]) -> type[Scenario] | type[RuleScenario]:
    """Returns the class that validates a file's keys: `RuleScenario` for rules, or `Scenario`."""
    if "rules" not in table and ("parameters" not in table or "warranty" in table):
        return Scenario
    if others := [
        key for key in table if key in Scenario.model_fields.keys() - RuleScenario.model_fields
    ]:
        raise InputError(f"a scenario has either [rules] or terms such as [{others[0]}]; keep one")
    return RuleScenario


def _check_path(table: dict[str, Any], path: str) -> None:
    """Raises an `InputError` if an override's path does not belong to a scenario of rules.

    An override may not add a parameter, since no rule would read the new parameter.
    """
    top_key, _, name = path.partition(".")
    parameters = table["parameters"] if isinstance(table.get("parameters"), dict) else {}
    if top_key not in RuleScenario.model_fields or (
        top_key == "parameters" and name and name.split(".")[0] not in parameters
    ):
        likely_path = PARAMETERS + path.rpartition(".")[2]
        paths = [*(PARAMETERS + x for x in parameters), "rules.until"]
        raise InputError(f"{path} is not a path of these rules; {suggest(likely_path, paths)}")


def _located(name: str | os.PathLike[str], folder: Path, scenario_file: str | None) -> str:
    """Returns the absolute path of a data file whose name is relative to `folder`.

    If the file is not there but lies beside `scenario_file`, that path is returned. This serves a
    name that is set after loading, as in a sweep.
    """
    if re.search(r"[\x00-\x1f]", str(name)):
        raise InputError(
            f"the file name {name!r} holds an escape, such as \\t or \\n; {BACKSLASHES}"
        )
    beside = Path(scenario_file or "").parent / name
    is_only_beside = os.path.exists(beside) and not os.path.exists(folder / name)
    return os.path.abspath(beside if is_only_beside else folder / name)


def _misplaced(error: ErrorDetails) -> str | None:
    """Returns a message that says where a misplaced key belongs, or None.

    There is a message only if the error is an unknown key that belongs in exactly one other table.
    """
    if not isinstance(cause := error.get("ctx", {}).get("error"), UnknownKey):
        return None
    key = cause.args[0]
    places = ["at the top of the file, before any table"] if key in Scenario.model_fields else []
    for name, field in Scenario.model_fields.items():
        kinds = (field.annotation, *get_args(field.annotation))
        # The other keys of [field] are common words, which are no sign that [field] was meant.
        is_likely = name != "field" or key in ("sales", "claims")
        if is_likely and any(key in getattr(kind, "model_fields", ()) for kind in kinds):
            places.append(f"under [{name}], as {name}.{key}")
    if key in ("as_of", "cover") and "lifetime" not in error["loc"]:
        places = ["inside the lifetime that names the data, or under [field]"]
    path = ".".join(map(str, (*error["loc"], key)))
    return f"{path} is not a known key; {key} belongs {places[0]}" if len(places) == 1 else None
