"""Reads a close's settings file, a TOML file with the two tables' paths and `accrue`'s options."""

import os
from dataclasses import fields
from pathlib import Path

from warrantykit.common.checks import Json
from warrantykit.common.errors import InputError, suggest
from warrantykit.common.toml import read_toml
from warrantykit.field.books.options import Exports

_TEXT, _NUMBER = {"type": "string"}, {"type": "number"}
_FILES = {"anyOf": [_TEXT, {"type": "array", "items": _TEXT, "minItems": 1}]}
_RATE = _NUMBER | {"minimum": -0.5, "maximum": 0.5}
_UNITS = _NUMBER | {"minimum": 0}


def _tables(properties: Json, *required: str) -> Json:
    """Returns the JSON Schema of an array of tables, each of which may have only `properties`."""
    table = {"type": "object", "properties": properties, "required": [*required]}
    return {"type": "array", "items": table | {"additionalProperties": False}}


# Each key's description and JSON Schema. `KEYS` adds the options for reading the tables.
_OF_THE_CLOSE: dict[str, tuple[str, Json]] = {
    "format": ("The version of this format.", {"const": 1}),
    "sales": ("The file, folder or pattern of the sales, from this file's folder.", _FILES),
    "claims": ("Likewise the claims. Leave it out if one workbook holds both.", _FILES),
    "warranty": ('The length of the cover, such as "24 months".', _TEXT),
    "as_of": ("The closing date, such as 2025-06-30.", _TEXT),
    "since": ("The previous closing date, for a roll-forward and a backtest.", _TEXT),
    "usage_limit": ("The mileage that also ends the cover.", _NUMBER),
    "group": ("The columns whose values get rates of their own, as Model,Plant.", _FILES),
    "cost": ("The amount of a claim that has none.", _NUMBER),
    "discount_rate": ("Per year, continuous; 5% is 0.05.", _RATE),
    "inflation": ("Of future payments, per year, continuous.", _RATE),
    "level": ("The chance that the bounds hold.", _NUMBER),
    "currency": ("The currency of the answer.", _TEXT),
    "history": ("Whether to test the model on earlier quarter-ends.", {"type": "boolean"}),
    "previous": ("The saved close (.json) of the previous period, in place of since.", _TEXT),
    "adjustments": (
        "Amounts that judgement adds to the liability.",
        _tables({"amount": _NUMBER, "reason": _TEXT, "part": _TEXT}, "amount", "reason"),
    ),
    "fixes": (
        "Changes of design, whose effect on a part's rate of claims is measured.",
        _tables({"part": _TEXT, "built_from": _TEXT}, "part", "built_from"),
    ),
    "planned_sales": (
        "The units to be sold in each coming month, or one number for all twelve.",
        {"anyOf": [_UNITS, {"type": "array", "items": _UNITS}]},
    ),
    "out": ("Files to write: a page (.html), a workbook (.xlsx), a saved close (.json).", _FILES),
    "plot": ("A picture to draw, for the command.", _TEXT),
    "plot_kind": ("Which picture, such as payments, batches or history.", _TEXT),
}
KEYS = _OF_THE_CLOSE | {
    x.name: (x.metadata["help"], x.metadata["schema"] or _TEXT) for x in fields(Exports)
}
PATHS = "sales", "claims", "previous", "out", "plot"  # relative to the settings file's folder


def is_settings(source: object) -> bool:
    """Returns whether an argument is the path of a settings file, which ends in .toml."""
    return isinstance(source, str | os.PathLike) and Path(source).suffix.lower() == ".toml"


def read_settings(path: Path) -> Json:
    """Returns the checked keys of a settings file, with its paths joined to the file's folder."""
    settings = read_toml(path)
    if (version := settings.pop("format", 1)) != 1 or version is True:
        raise InputError(
            f"{path}: format is {version!r:.20}, but this release reads format = 1; "
            "write that, or upgrade warrantykit"
        )
    if "product" in settings or isinstance(settings.get("warranty"), dict):
        raise InputError(
            f"{path}: is a scenario; for the settings of a close, see: warrantykit example close"
        )
    for key, value in settings.items():
        if key not in KEYS:
            raise InputError(f"{path}: there is no key {key!r:.60}; {suggest(key, KEYS)}")
        for table in value if key in ("adjustments", "fixes") and isinstance(value, list) else ():
            for stray in (
                KEYS.keys() & table.keys() - {"amount", "part"} if isinstance(table, dict) else ()
            ):
                raise InputError(f"{path}: {stray} stands under [[{key}]]; move it above that line")
        is_list = KEYS[key][1] is _FILES and isinstance(value, list) and value
        is_text = KEYS[key][1] in (_TEXT, _FILES) and key not in ("as_of", "since")
        if is_text and not all(isinstance(x, str) for x in (value if is_list else [value])):
            raise InputError(f"{path}: {key} must be text in quotes, not {value!r:.60}")
        if key in PATHS:
            settings[key] = [path.parent / x for x in value] if is_list else path.parent / value
    if "sales" not in settings:
        raise InputError(f'{path}: sales is missing; add a line such as sales = "sales.csv"')
    return settings


def settings_schema() -> Json:
    """Returns the JSON Schema of a settings file."""
    return {
        "$schema": "https://json-schema.org/draft/2020-12/schema",
        "title": "Settings of a close",
        "type": "object",
        "properties": {key: form | {"description": text} for key, (text, form) in KEYS.items()},
        "required": ["sales"],
        "additionalProperties": False,
    }
