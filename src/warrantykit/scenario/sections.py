"""What the tables of a scenario share: their errors, their shorthands, and their descriptions."""

from collections.abc import Mapping
from functools import cache
from typing import TYPE_CHECKING, Any

from pydantic import (
    BaseModel,
    ConfigDict,
    GetCoreSchemaHandler,
    GetJsonSchemaHandler,
    ValidationError,
    model_validator,
)
from pydantic_core import ErrorDetails, core_schema

from warrantykit.common import checks
from warrantykit.common.errors import InputError, suggest

from .values import Json, either, words

EXPECTED = {
    "missing": "is missing; add it",
    "bool_type": "must be true or false, without quotes",
    "string_type": "must be text in quotes",
    "model_type": "must be a table of keys",
    "dict_type": "must be a table of keys",
}


class UnknownKey(ValueError):
    """Its arguments are the key, and the advice."""


def describe_error(error: ErrorDetails) -> str:
    path, cause = [*map(str, error["loc"])], error.get("ctx", {}).get("error")
    if isinstance(cause, UnknownKey):
        key, advice = cause.args
        return f"{'.'.join([*path, str(key)])} is not a known key; {advice}"
    return checks.complaint(
        ".".join(path), cause or EXPECTED.get(error["type"], error["msg"])
    ).strip()


class _WithPlainErrors(type(BaseModel)):  # type: ignore[misc]
    """Only a user's own call comes here: pydantic builds nested tables without calling them."""

    def __call__(cls, /, **keys: Any) -> Any:
        try:
            return super().__call__(**keys)
        except ValidationError as error:
            raise InputError(f"{cls.__name__}: {describe_error(error.errors()[0])}") from None


if TYPE_CHECKING:  # type checkers must see the keys as the arguments

    class TomlTable(BaseModel):
        model_config = ConfigDict(frozen=True)

else:

    class TomlTable(BaseModel, metaclass=_WithPlainErrors):
        model_config = ConfigDict(frozen=True, defer_build=True)


@cache
def _keys_of(table: type[BaseModel]) -> dict[str, str]:
    """Returns the field for each of a table's keys. A key such as `if` can be no field's name."""
    return {field.alias or name: name for name, field in table.model_fields.items()}


class Section(TomlTable):
    """A table whose keys are fixed."""

    model_config = ConfigDict(extra="forbid")

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, table: object) -> object:
        known = _keys_of(cls)
        for key in table if isinstance(table, dict) else ():
            if key not in known:
                raise UnknownKey(key, suggest(str(key), known))
        return table


class Shorthands:
    """An annotation for a table that a word, or true or false, may stand for."""

    def __init__(self, meanings: dict[object, Json | None]) -> None:
        self.meanings, self.is_switch = meanings, True in meanings

    def _expand(self, value: object) -> object:
        if isinstance(value, dict | BaseModel | None):
            return value
        if not self.is_switch:
            return self.meanings[checks.word(*map(str, self.meanings))(value)]
        if not isinstance(value, bool):
            example = "{ after = 1 }"
            raise ValueError(
                f"must be true, false, or a table such as {example}, not {value!r:.60}"
            )
        return self.meanings[value]

    def __get_pydantic_core_schema__(
        self, kind: object, handler: GetCoreSchemaHandler
    ) -> core_schema.CoreSchema:
        return core_schema.no_info_before_validator_function(self._expand, handler(kind))

    def __get_pydantic_json_schema__(
        self, schema: core_schema.CoreSchema, handler: GetJsonSchemaHandler
    ) -> Json:
        short = {"type": "boolean"} if self.is_switch else words(*map(str, self.meanings))
        return either(short, handler(schema))


def as_table(item: object) -> Any:
    """Plain nested dicts and lists, with only the keys that were given."""
    if isinstance(item, BaseModel):
        keys = {name: key for key, name in _keys_of(type(item)).items()}
        item = {keys.get(name, name): x for name, x in item if name in item.model_fields_set}
    if isinstance(item, Mapping):
        return {key: as_table(value) for key, value in item.items() if value is not None}
    return [as_table(value) for value in item] if isinstance(item, list | tuple) else item
