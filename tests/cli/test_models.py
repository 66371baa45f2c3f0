"""The commands take a model in a Python file."""

import json
import subprocess
import sys

import polars as pl
import pytest

import warrantykit as wk


@pytest.fixture
def run(tmp_path):
    (tmp_path / "models.py").write_text(wk.example("models").read_text() + "print('noise')\n")

    def command(*arguments, status=0):
        words = sys.executable, "-m", "warrantykit", *arguments
        done = subprocess.run(words, cwd=tmp_path, capture_output=True, text=True)
        assert (done.returncode, "Traceback" in done.stderr) == (status, False), done.stderr
        return (
            done.stderr
            if status == 2
            else json.loads(done.stdout)
            if "--json" in words
            else done.stdout
        )

    return command


def test_cost_report_and_optimize(run, tmp_path):
    result = run("cost", "models.py", "--set", "parameters.length=36 months", "--json")
    assert result["outputs"] == pytest.approx({"expected_cost": 107.5, "repairs": 6.75})
    run("report", "models.py:pump", "--set", "parameters.repair=20", "--no-sensitivity")
    page = (tmp_path / "pump-report.html").read_text(encoding="utf-8")
    assert "warrantykit report models.py:pump --set parameters.repair=20" in page
    assert str(tmp_path) not in page
    goal = "--maximize", "30 * parameters.length - expected_cost"
    optimum = run("optimize", "models.py", "--vary", "parameters.length=2:4", *goal, "--json")
    assert optimum["best"]["parameters.length"] == pytest.approx(2.5, abs=1e-5)


def test_a_table_of_cases(run, tmp_path):
    (tmp_path / "t.csv").write_text("part,parameters.length\nA,2\nB,36 months\nC,-1\n")
    run("sweep", "models.py", "--table", "t.csv", "--out", "out.csv")
    rows = pl.read_csv(tmp_path / "out.csv")
    assert rows["repairs"].to_list() == [pytest.approx(3.5), pytest.approx(6.75), None]
    assert "row 3: parameters.length must be a number, 0 or more" in rows["problem"][2]
    (tmp_path / "t.csv").write_text("length\n2\n")
    assert "'parameters.length'" in run("sweep", "models.py", "--table", "t.csv", status=2)


def test_a_failed_check_gives_status_1(run):
    late = "--set", "parameters.service=3"
    assert "FAILS at" in run("verify", "models.py", "--identities", "identities", *late, status=1)
    assert "is stale" in run("generate", "models.py", "--out", "k", "--check", status=1)
    run("generate", "models.py", "--out", "k")
    assert "up to date" in run("generate", "models.py", "--out", "k", "--check")


@pytest.mark.parametrize(
    ("addition", "argument", "message"),
    [
        (
            "fan = wk.load(pump, {'title': 'x'})",
            "models.py",
            "holds the models pump and fan; name one",
        ),
        ("", "models.py:pumps", "holds no model 'pumps'; did you mean 'pump'"),
        ("1 / 0", "models.py", "models.py, line 21: ZeroDivisionError"),
        ("wk.Model({'expected_cost': t})", "models.py", "line 21: the output expected_cost uses t"),
        ("", "none.py", "there is no such file"),
    ],
)
def test_a_bad_file_gets_one_message(run, tmp_path, addition, argument, message):
    with (tmp_path / "models.py").open("a") as file:
        file.write(addition)
    assert message in run("cost", argument, status=2)


def test_a_scenario_file_never_runs_code(run, tmp_path):
    (tmp_path / "terms.toml").write_text("open('ran', 'w')")
    run("cost", "terms.toml", status=2)
    assert not (tmp_path / "ran").exists()
    assert "runs that Python file" in " ".join(run("cost", "--help").split())
