"""The JSON Schema of a scenario file, from the classes that validate it."""

from typing import Any

from ..scenario.schema import Scenario


def schema() -> dict[str, Any]:
    """For editors. It checks each value alone; `load` also checks that they fit together."""
    from pydantic.json_schema import GenerateJsonSchema

    class ForToml(GenerateJsonSchema):
        """TOML has no null: a key without a value is left out."""

        def nullable_schema(self, schema: Any) -> Any:
            return self.generate_inner(schema["schema"])

        def default_schema(self, schema: Any) -> Any:
            if schema.get("default") is None:
                return self.generate_inner(schema["schema"])
            return super().default_schema(schema)

        def field_title_should_be_set(self, schema: Any) -> bool:
            return False

    found = Scenario.model_json_schema(schema_generator=ForToml)
    return {"$schema": ForToml.schema_dialect} | found
