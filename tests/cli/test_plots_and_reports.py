import json
from pathlib import Path

import pytest
from scenarios import case, complete_data
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import app

PUMP, BATTERY = case("classic-free-repair"), case("classic-pro-rata-refund")
CLAIMS = wk.example("claims"), "--as-of", "2025-06-30", "--family", "weibull"
LENGTH = "warranty.length"


@pytest.fixture(autouse=True)
def own_folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)


def run(*arguments):
    return CliRunner().invoke(app, [*map(str, arguments)], catch_exceptions=False).stdout


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("cost", PUMP), "Length of the warranty (years)"),
        (("cost", PUMP, BATTERY), "in its parts"),
        (("simulate", PUMP, "--units", "1e3"), "Expected cost"),
        (("sweep", PUMP, "--vary", f"{LENGTH}=1:2:3", "--plot-kind", "repairs"), "Repairs (per"),
        (("sweep", PUMP, "--table", "parts.csv"), "gasket"),
        (("optimize", PUMP, "--vary", f"{LENGTH}=1:2"), "best: length = 1"),
        (("risk", PUMP, "--sales", "5,5", "--plot-kind", "spend"), "Spend by period"),
        (("fit", *CLAIMS), "Age (days)"),
        (("forecast", *CLAIMS), "prediction bounds"),
    ],
)
def test_each_command_draws_and_still_prints_only_json(arguments, words):
    Path("parts.csv").write_text(f"part,{LENGTH}\ngasket,1\nseal,2\n")
    assert json.loads(run(*arguments, "--plot", "plot.svg", "--json"))
    assert words in Path("plot.svg").read_text(encoding="utf-8")


@pytest.mark.parametrize(("name", "opening"), [("a.PNG", b"\x89PNG"), ("a.pdf", b"%PDF")])
def test_the_name_chooses_the_format(name, opening):
    run("cost", PUMP, "--plot", name)
    assert [file.read_bytes()[:4] for file in Path().iterdir()] == [opening]


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("cost", PUMP, "--plot", "a.toml"), "must end in .png"),
        (("cost", PUMP, "--plot", "a.png", "--plot-kind", "pie"), "use one of length"),
        (("cost", PUMP, "--plot-kind", "length"), "add --plot FILE"),
        (("cost", PUMP, BATTERY, "--set", "warranty.remedy=refund"), "repair.toml: product.price"),
        (("report", "zuo-2000"), "warrantykit example zuo-2000 > zuo-2000.toml"),
    ],
)
def test_bad_input_writes_nothing(arguments, words):
    with pytest.raises(wk.InputError, match=words):
        run(*arguments)
    assert not any(Path().iterdir())


def test_a_report_has_a_name_by_default_and_takes_overrides():
    output = json.loads(run("report", PUMP, "--set", f"{LENGTH}=3.2", "--json"))
    assert output["results"][0]["expected_cost"] == pytest.approx(140)
    assert output["file"] == "classic-free-repair-report.html"
    assert "length = 3.2" in Path(output["file"]).read_text(encoding="utf-8")


def test_whole_numbers_need_no_count():
    rows = json.loads(
        run("sweep", case("lemon-wang-2018-extended"), "--vary", "extended.periods=2:4", "--json")
    )
    assert [row["extended.periods"] for row in rows["rows"]] == [2, 3, 4]


@complete_data
def test_no_output_replaces_the_field_data_or_loses_its_privacy():
    Path("claims.csv").write_text("time\n1\n3\n")
    life = f'product.lifetime={{ family = "exponential", data = "{Path.cwd()}/claims.csv" }}'
    sweep = "sweep", PUMP, "--set", life, "--vary", f"{LENGTH}=1,2", "--out"
    with pytest.raises(wk.InputError, match="is an input too"):
        run(*sweep, "claims.csv")
    assert Path("claims.csv").read_text() == "time\n1\n3\n"
    Path("private.csv").touch(0o600)
    Path("link.csv").symlink_to("private.csv")
    run(*sweep, "link.csv")
    assert Path("private.csv").stat().st_mode & 0o777 == 0o600
    assert Path("private.csv").read_text().startswith(LENGTH)
