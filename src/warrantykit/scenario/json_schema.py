"""The JSON Schema of a scenario file, from the classes that validate it."""

from typing import Any

from warrantykit.common.checks import Json

from .schema import Scenario


def schema() -> Json:
    """For editors. It checks each value alone; `load` also checks that they fit together."""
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

    found = Scenario.model_json_schema(schema_generator=ForToml)
    return {"$schema": ForToml.schema_dialect} | found
