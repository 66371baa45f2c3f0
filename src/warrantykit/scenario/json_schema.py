"""Generates the JSON Schema of a scenario file from the pydantic classes that validate it."""

from typing import Any

from warrantykit.common.checks import Json, option, word
from warrantykit.field.accrue.settings import settings_schema

from .rule_scenario import RuleScenario
from .schema import Scenario


def schema(kind: str = "scenario") -> Json:
    """Returns the JSON Schema of a scenario file, or of a file of settings for `accrue`.

    An editor can use the schema to complete, describe and check the keys of a TOML file. The schema
    checks each value alone. Whether the values fit together is checked when the file is loaded.

    Parameters
    ----------
    kind
        The kind of file: "scenario" (the default), whether it holds terms or rules, or "close" for
        the settings of `accrue`.

    Returns
    -------
    dict
        The schema, ready for `json.dump`.

    Examples
    --------
    >>> import warrantykit as wk
    >>> wk.schema()["$defs"]["Warranty"]["required"]
    ['length']
    """
    if option("the kind of file", word("scenario", "close"), kind) == "close":
        return settings_schema()
    from pydantic.json_schema import GenerateJsonSchema

    class ForToml(GenerateJsonSchema):
        """Generates a schema without nulls, since TOML leaves out a key that has no value."""

        def nullable_schema(self, schema: Any) -> Json:
            return self.generate_inner(schema["schema"])

        def default_schema(self, schema: Any) -> Json:
            if schema.get("default") is None:
                return self.generate_inner(schema["schema"])
            return super().default_schema(schema)

        def field_title_should_be_set(self, schema: object) -> bool:
            return False

    terms, rules = (x.model_json_schema(schema_generator=ForToml) for x in (Scenario, RuleScenario))

    def without(kind: Json, other: Json) -> Json:
        """Returns a constraint that forbids the keys which `other` has and `kind` lacks."""
        foreign = sorted(other["properties"].keys() - kind["properties"].keys())
        return {"propertyNames": {"not": {"enum": foreign}}}

    kinds = [{"required": [x, "warranty"]} | without(terms, rules) for x in ("product", "field")]
    kinds.append({"required": ["rules"]} | without(rules, terms))
    both = {key: terms[key] | rules[key] for key in ("$defs", "properties")}
    del terms["required"]
    return {"$schema": ForToml.schema_dialect} | terms | both | {"anyOf": kinds}
