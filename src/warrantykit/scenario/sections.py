"""The base classes of a scenario's tables, with their error messages and their shorthands.

A shorthand is a word or a boolean that stands for a whole table, as "as-new" does for `{ gap_ratio
= 1 }`.
"""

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

# The wording that replaces pydantic's message, by the type of the error.
EXPECTED = {
    "missing": "is missing; add it",
    "bool_type": "must be true or false, without quotes",
    "string_type": "must be text in quotes",
    "model_type": "must be a table of keys",
    "dict_type": "must be a table of keys",
}


class UnknownKey(ValueError):
    """A key that its table does not have. The arguments are the key and the advice to give."""


def describe_error(error: ErrorDetails) -> str:
    """Returns one of pydantic's validation errors as a message that opens with the key's path."""
    path, cause = [*map(str, error["loc"])], error.get("ctx", {}).get("error")
    if isinstance(cause, UnknownKey):
        key, advice = cause.args
        return f"{'.'.join([*path, str(key)])} is not a known key; {advice}"
    return checks.complaint(
        ".".join(path), cause or EXPECTED.get(error["type"], error["msg"])
    ).strip()


class _WithPlainErrors(type(BaseModel)):  # type: ignore[misc]
    """A metaclass that makes a table's constructor raise an `InputError` for an invalid value.

    It affects only direct calls such as `Warranty(length=2)`, since pydantic builds nested tables
    without calling their classes.
    """

    def __call__(cls, /, **keys: Any) -> Any:
        try:
            return super().__call__(**keys)
        except ValidationError as error:
            raise InputError(f"{cls.__name__}: {describe_error(error.errors()[0])}") from None


# `TomlTable` is the immutable base of every table. Type checkers are not shown its metaclass,
# whose `__call__` would hide that a table's keys are the constructor's arguments.
if TYPE_CHECKING:

    class TomlTable(BaseModel):
        model_config = ConfigDict(frozen=True)

else:

    class TomlTable(BaseModel, metaclass=_WithPlainErrors):
        model_config = ConfigDict(frozen=True, defer_build=True)


@cache
def _keys_of(table: type[BaseModel]) -> dict[str, str]:
    """Returns the name of the pydantic field for each key of a table.

    The two differ where the key is a Python keyword, such as `if`.
    """
    return {field.alias or name: name for name, field in table.model_fields.items()}


class Section(TomlTable):
    """A table with a fixed set of keys. An unknown key is refused, with a suggestion."""

    model_config = ConfigDict(extra="forbid")

    @model_validator(mode="before")
    @classmethod
    def _known_keys(cls, table: object) -> object:
        """Raises `UnknownKey` for the first key that the table does not have."""
        allowed_keys = _keys_of(cls)
        for key in table if isinstance(table, dict) else ():
            if key not in allowed_keys:
                raise UnknownKey(key, suggest(str(key), allowed_keys))
        return table


class Shorthands:
    """A pydantic annotation that lets a word, or true or false, stand for a whole table.

    `meanings` maps each word, or each boolean, to the table that it stands for.
    """

    def __init__(self, meanings: dict[object, Json | None]) -> None:
        self.meanings, self.is_switch = meanings, True in meanings

    def _expand(self, value: object) -> object:
        """Returns the table that a shorthand stands for. A table or None is returned as it is."""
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
    """Returns a scenario, or any part of one, as plain nested dicts and lists.

    Only the keys that the user gave are kept, and keys whose value is None are dropped.
    """
    if isinstance(item, BaseModel):
        keys = {name: key for key, name in _keys_of(type(item)).items()}
        item = {keys.get(name, name): x for name, x in item if name in item.model_fields_set}
    if isinstance(item, Mapping):
        return {key: as_table(value) for key, value in item.items() if value is not None}
    return [as_table(value) for value in item] if isinstance(item, list | tuple) else item
