import json
import subprocess
import sys

import pytest
from scenarios import EXAMPLES, EXPECTED, ROOT, case

import warrantykit as wk

ZUO = case("states-zuo-2000")


def run(*arguments, python=()):
    command = [sys.executable, *python, "-m", "warrantykit", *map(str, arguments)]
    return subprocess.run(command, capture_output=True, text=True, timeout=120, cwd=ROOT / "docs")


def test_cost_prints_the_answer_its_parts_and_its_method():
    text = run("cost", ZUO, "--set", "currency=EUR").stdout
    for words in ("Expected cost: 423.33 EUR", "  replacements", "0.8132 per unit", "Kolmogorov"):
        assert words in text


def test_json_keys_are_the_results_attributes_and_no_generator_is_imported():
    done = run("cost", ZUO, "--json", python=["-X", "importtime"])
    output, result = json.loads(done.stdout), wk.cost(ZUO)
    assert output == {key: getattr(result, key) for key in output}
    assert output["expected_cost"] == pytest.approx(423.3338568, rel=1e-9)
    imported = {line.split("|")[-1].strip().split(".")[0] for line in done.stderr.splitlines()}
    assert "numpy" in imported
    assert not imported & {"sympy", "Cython", "cython", "scipy", "matplotlib", "polars", "jinja2"}


def test_sweep_makes_a_grid():
    axes = "--vary", "warranty.length=1:2:2", "--vary", "product.repair_cost=1,3"
    rows = json.loads(run("sweep", case("classic-free-repair"), *axes, "--json").stdout)["rows"]
    expected = [cost * (length / 3.2) ** 1.8 for length in (1, 2) for cost in (1, 3)]
    assert [row["expected_cost"] for row in rows] == pytest.approx(expected, rel=1e-8)


def test_simulate_reports_standard_errors():
    output = json.loads(run("simulate", ZUO, "--units", 50_000, "--seed", 3, "--json").stdout)
    for key, value in EXPECTED["states-zuo-2000"]["values"].items():
        assert output[key] == pytest.approx(value, abs=4.5 * output["standard_errors"][key] + 1e-9)


def test_every_example_is_listed_and_has_a_cost():
    titles = json.loads(run("example", "--json").stdout)
    assert titles.keys() == {path.stem for path in EXAMPLES}
    for name in titles:
        assert wk.cost(ROOT / "examples" / f"{name}.toml").converged


@pytest.mark.parametrize(
    ("arguments", "words"),
    [
        (("cost", "nowhere.toml"), "nowhere.toml: cannot be read"),
        (("cost", ROOT / "LICENSE"), "is not valid TOML"),
        (("cost", ZUO, "--set", "product.rate.9=1"), "product.rate.9: the index"),
        (("cost", ZUO, "--set", "length"), "must read like"),
        (("sweep", ZUO, "--vary", "warranty.length=1:2"), "LOW:HIGH:COUNT"),
        (("simulate", ZUO, "--units", "0"), "units must be"),
        (("example", "zuo"), "there is no example"),
    ],
)
def test_bad_input_gets_status_2_and_one_line(arguments, words):
    done = run(*arguments)
    assert (done.returncode, done.stdout, done.stderr.count("\n")) == (2, "", 1)
    assert words in done.stderr
