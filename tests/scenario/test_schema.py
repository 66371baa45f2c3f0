"""The JSON Schema and the written TOML, against the reader itself."""

import json
import tomllib

import jsonschema
import pytest
from scenarios import CASES, EXAMPLES, ROOT, hostile, simple

import warrantykit as wk
from warrantykit.scenario import Lifetime, Product, ProRata, Warranty
from warrantykit.scenario.loading import parse
from warrantykit.scenario.paths import data_files, set_in_table
from warrantykit.scenario.writing import as_toml

VALIDATOR = jsonschema.Draft202012Validator(SCHEMA := wk.schema())
FILES = [*CASES.glob("*.toml"), *EXAMPLES, *ROOT.glob("tests/mixed/*.toml")]
VALUES = [
    *(-1, 0, 0.5, 1, 3, 1e200, True, "30 Days", "-2 days", "3 miles", " Refund", "AS-NEW", "best"),
    *("Gamma", [1, 2], [-1], ["a"], [[0.5]], {}, {"after": 1}, {"refund": 2}, {"a": 1}),
    *({"gap_ratio": 2, "age_kept": 0}, {"cumulative_hazard": "t/a", "a": "1 day"}),
]
TABLES = {
    "": "Scenario",
    "product.lifetime.": "Distribution",
    **{f"{x.lower()}.": x for x in ("Product", "Warranty", "Lemon", "Servicing", "Extended")},
    "customer.": "Customer",
    "usage.": "Usage",
}


def test_the_published_schema_is_current_and_valid():
    VALIDATOR.check_schema(SCHEMA)
    published = json.loads((ROOT / "docs" / "scenario.schema.json").read_text())
    assert published == SCHEMA, "run 'make docs'"


def test_every_key_is_described():
    for table in (SCHEMA, *SCHEMA["$defs"].values()):
        assert table["description"]
        assert all("description" in key or "$ref" in key for key in table["properties"].values())


@pytest.mark.parametrize("prefix", TABLES)
def test_the_schema_takes_a_value_just_when_the_reader_does(prefix):
    for key in [*SCHEMA["$defs"].get(TABLES[prefix], SCHEMA)["properties"], "no_such_key"]:
        for value in VALUES:
            table = simple() | {"extended": {"period": 1}, "usage": {"rate": {"family": "gamma"}}}
            set_in_table(table, prefix + key, value)
            try:
                is_read = bool(parse(table))
            except wk.InputError:
                is_read = False
            assert VALIDATOR.is_valid(table) == is_read, (prefix + key, value)


def test_every_scenario_fits_the_schema_and_can_be_written_back(tmp_path):
    for source in (*FILES, hostile()):
        text = as_toml(scenario := parse(source), str(CASES))
        VALIDATOR.validate(tomllib.loads(text))
        if not isinstance(source, dict):
            VALIDATOR.validate(tomllib.loads(source.read_text()))
        assert str(ROOT) not in text
        assert parse(scenario.to_dict()) == parse(scenario.model_dump()) == scenario
        assert data_files(scenario) or parse(tomllib.loads(text)) == scenario


def test_the_typed_classes_build_the_same_scenario():
    life = Lifetime(family="weibull", shape=2, scale=1.5)
    product = Product(lifetime=life, repair_cost=10, replacement_cost=60, price=100)
    built = wk.Scenario(product=product, warranty=Warranty(length=2, pro_rata=ProRata()))
    assert built == wk.load(simple(pro_rata=True))
    with pytest.raises(wk.InputError, match=r"Warranty: lenght .* did you mean 'length'"):
        Warranty(lenght=2)
