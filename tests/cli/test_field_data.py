import json
import tomllib
from dataclasses import fields

import pytest
from scenarios import ROOT, complete_data
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import app
from warrantykit.field.tables.records import Reading

CLAIMS = ROOT / "examples" / "claims.csv"
DATED = CLAIMS, "--as-of", "2025-06-30"


def run(*arguments):
    done = CliRunner().invoke(app, [*map(str, arguments)], catch_exceptions=False)
    assert done.exit_code == 0
    return done.stdout


@pytest.mark.parametrize("command", ["fit", "forecast"])
def test_every_option_of_the_reader_is_offered(command):
    text = run(command, "--help")
    assert all(f"--{item.name.replace('_', '-')} " in text for item in fields(Reading))


def test_fit_prints_the_answer_the_columns_and_lines_to_paste(tmp_path):
    (path := tmp_path / "data.csv").write_text("km,state,qty\n5,F,10\n10,S,95\n")
    text = run("fit", path, "--family", "Exponential")
    assert text.startswith("Fitted: exponential\n")
    assert "10 failures among 105 units" in text
    assert "qty" in text
    assert tomllib.loads(text.splitlines()[-1])["lifetime"]["mean"] == pytest.approx(100)
    output = json.loads(run("fit", path, "--family", "exponential", "--json"))
    assert output["standard_errors"]["mean"] == pytest.approx(100 / 10**0.5)


@complete_data
def test_fit_prints_a_bound_and_the_tests_of_repairs(tmp_path):
    (path := tmp_path / "data.csv").write_text("time,status\n5,0\n10,0\n")
    with pytest.warns(wk.DataWarning, match="no failure"):
        assert "to no limit" in run("fit", path, "--shape", 2)
    path.write_text("unit,gap\n1,1\n1,1.4\n1,1.9\n2,1.2\n2,1.5\n")
    text = run("fit", path, "--after-repair", "gap-ratio", "--method", "regression")
    assert all(words in text for words in ("Laplace", "3 degrees of freedom", "Kolmogorov"))


def test_forecast_reads_calendar_times_and_a_plan_of_sales():
    options = "--periods", 2, "--period-length", "1 month", "--new-units", "10,20", "--cost", 5
    output = json.loads(run("forecast", *DATED, *options, "--warranty", "2 years", "--json"))
    assert (output["period_length"], output["warranty"]) == (365.25 / 12, 730.5)
    assert output["new_units"] == [10, 20]
    assert output.keys() == {item.name for item in fields(wk.Forecast) if item.repr}
    text = run("forecast", *DATED, *options)
    assert text.startswith("Expected returns in 2 periods of 30.44 days: ")
    assert "\nExpected cost: " in text


def test_the_example_leads_to_a_cost_with_its_interval(tmp_path):
    (tmp_path / "claims.csv").write_text(run("example", "claims"))
    (path := tmp_path / "pump.toml").write_text(
        '[product]\nlifetime = { data = "claims.csv", as_of = 2025-06-30 }\nrepair_cost = 1\n'
        "[warranty]\nlength = 10\n"
    )
    with pytest.warns(wk.ExtrapolationWarning):
        text = run("cost", path, "--level", 0.9)
    assert "\n90% interval" in text
    assert "Note: product.lifetime: the cover reaches an age of 10" in text
