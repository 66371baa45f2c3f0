"""From a file or a dict to a checked scenario."""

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

# By identity, since hashing a scenario is as slow as resolving it.
_resolved: dict[int, Terms] = {}
_files: dict[int, str | None] = {}


def fitted_terms(scenario: Scenario) -> Terms:
    """Returns a scenario's terms, with its data fitted."""
    if not scenario.field and modes_with_data(scenario):
        resolve(scenario)  # a wrong key is told before a slow fit
    return resolve(scenario, fit_data(scenario))


def terms_of(scenario: Scenario) -> Terms:
    """Returns `fitted_terms`. A scenario is immutable, so they are worked out once."""
    if (terms := _resolved.get(id(scenario))) is None:
        remember(_resolved, scenario, terms := fitted_terms(scenario))
    return terms


def warranty_of(scenario: Scenario) -> TermsWarranty:
    """Returns what the analyses price."""
    return TermsWarranty(terms_of(scenario))


def file_of(source: object) -> str | None:
    """The file that a scenario is in, or was loaded from."""
    if isinstance(source, str | os.PathLike):
        return os.fspath(source)
    return _files.get(id(source))


def labels_of(scenario: Scenario) -> Labels:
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
    """Returns a scenario in which each value has been checked alone, and no data have been read."""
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
        for inner, key in file_keys(table):  # so that the scenario works from any folder
            inner[key] = _located(inner[key], folder, file_of(source))
        try:
            scenario = kind.model_validate(table)
        except ValidationError as error:
            first = error.errors()[0]
            raise InputError(
                (kind is Scenario and _misplaced(first)) or describe_error(first)
            ) from None
    if file := file_of(source):
        remember(_files, scenario, file)
    return scenario


def _kind_of(table: dict[str, object]) -> type[Scenario] | type[RuleScenario]:
    if "rules" not in table and ("parameters" not in table or "warranty" in table):
        return Scenario
    if others := [
        key for key in table if key in Scenario.model_fields.keys() - RuleScenario.model_fields
    ]:
        raise InputError(f"a scenario has either [rules] or terms such as [{others[0]}]; keep one")
    return RuleScenario


def _check_path(table: dict[str, Any], path: str) -> None:
    """Raises an error for a path that would add a parameter, which no rule could read."""
    home, _, name = path.partition(".")
    known = table["parameters"] if isinstance(table.get("parameters"), dict) else {}
    if home not in RuleScenario.model_fields or (
        home == "parameters" and name and name.split(".")[0] not in known
    ):
        meant = PARAMETERS + path.rpartition(".")[2]
        paths = [*(PARAMETERS + x for x in known), "rules.until"]
        raise InputError(f"{path} is not a path of these rules; {suggest(meant, paths)}")


def _located(name: str | os.PathLike[str], folder: Path, scenario_file: str | None) -> str:
    """A name that is set after loading, as in a sweep, may also be beside the scenario's file."""
    if re.search(r"[\x00-\x1f]", str(name)):
        raise InputError(f"the file name {name!r} holds an escape; {BACKSLASHES}")
    beside = Path(scenario_file or "").parent / name
    is_only_beside = os.path.exists(beside) and not os.path.exists(folder / name)
    return os.path.abspath(beside if is_only_beside else folder / name)


def _misplaced(error: ErrorDetails) -> str | None:
    """For an unknown key that belongs in just one other table."""
    if not isinstance(cause := error.get("ctx", {}).get("error"), UnknownKey):
        return None
    key = cause.args[0]
    homes = ["at the top of the file, before any table"] if key in Scenario.model_fields else []
    for name, field in Scenario.model_fields.items():
        kinds = (field.annotation, *get_args(field.annotation))
        is_likely = name != "field" or key in ("sales", "claims")  # its other keys are plain words
        if is_likely and any(key in getattr(kind, "model_fields", ()) for kind in kinds):
            homes.append(f"under [{name}], as {name}.{key}")
    if key in ("as_of", "cover") and "lifetime" not in error["loc"]:
        homes = ["inside the lifetime that names the data, or under [field]"]
    path = ".".join(map(str, (*error["loc"], key)))
    return f"{path} is not a known key; {key} belongs {homes[0]}" if len(homes) == 1 else None
