"""The JSON Schema of a scenario file, from the classes that validate it."""

from typing import Any

from warrantykit.common.checks import Json, option, word
from warrantykit.field.accrue.settings import settings_schema

from .rule_scenario import RuleScenario
from .schema import Scenario


def schema(kind: str = "scenario") -> Json:
    """Returns the JSON Schema of a scenario file, or with "close" that of `accrue`'s settings.

    A schema checks each value alone. Loading the file also checks that the values fit together.
    """
    if option("the kind of file", word("scenario", "close"), kind) == "close":
        return settings_schema()
    from pydantic.json_schema import GenerateJsonSchema

    class ForToml(GenerateJsonSchema):
        """TOML has no null: a key without a value is left out."""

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
        """Returns the rule that no key of the other kind of scenario is present."""
        foreign = sorted(other["properties"].keys() - kind["properties"].keys())
        return {"propertyNames": {"not": {"enum": foreign}}}

    kinds = [{"required": [x, "warranty"]} | without(terms, rules) for x in ("product", "field")]
    kinds.append({"required": ["rules"]} | without(rules, terms))
    both = {key: terms[key] | rules[key] for key in ("$defs", "properties")}
    del terms["required"]
    return {"$schema": ForToml.schema_dialect} | terms | both | {"anyOf": kinds}
