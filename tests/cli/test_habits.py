"""Help, fractions, and figures that can be told apart."""

import json
import re
import shlex

import pytest
from scenarios import simple
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import COMMANDS, app
from warrantykit.cli.help import EXAMPLES

TERMS = str(wk.example("renewing"))


def printed(*arguments):
    done = CliRunner().invoke(app, arguments, catch_exceptions=False)
    assert done.exit_code == 0, done.output
    return done.stdout


@pytest.mark.parametrize("command", [x.__name__ for x in COMMANDS])
def test_help_is_in_groups_with_an_example_that_runs(command, tmp_path, monkeypatch):
    text = printed(command, "--help")
    assert not re.search(r"[{}]|<(str|int|float|path|list)", text)
    assert max(group.count("\n  --") for group in text.split("\n\n")) <= 10
    monkeypatch.chdir(tmp_path)
    assert EXAMPLES[command][-1].startswith(command)
    for line in EXAMPLES[command]:
        assert f"warrantykit {line}" in text
        words, _, file = line.partition(" > ")
        (tmp_path / (file or "output")).write_text(printed(*shlex.split(words)), encoding="utf-8")


def test_a_number_may_be_a_fraction():
    terms = {"product": {"rate": "1/11.4", "repair_cost": 57}, "warranty": {"length": "3/2 years"}}
    assert wk.cost(terms).expected_cost == pytest.approx(7.5)
    found = json.loads(printed("cost", TERMS, "--set", "warranty.length=5/2", "--json"))
    assert found == wk.cost(wk.load(TERMS, {"warranty.length": 2.5})).to_dict()
    for values in ("1/2,3/2", "1/2:3/2:2"):
        rows = json.loads(printed("sweep", TERMS, "--vary", f"warranty.length={values}", "--json"))
        assert [row["warranty.length"] for row in rows["rows"]] == [0.5, 1.5]
    assert wk.load(TERMS, {"title": "1/2"}).title == "1/2"


@pytest.mark.parametrize("length", ["1/0", "1/0 years", "-1/2", "1/2/3"])
def test_a_bad_fraction_names_its_key(length):
    with pytest.raises(wk.InputError, match=r"warranty\.length"):
        wk.load(simple(length=length))


def test_a_fraction_without_quotes_is_told_to_take_them(tmp_path):
    (file := tmp_path / "terms.toml").write_text("[product]\nrate = 1/11.4\n")
    with pytest.raises(wk.InputError, match=r'in quotes, as "1/11\.4"'):
        wk.load(file)


def test_neighbouring_rows_differ_in_every_column():
    _, *rows = printed("sweep", TERMS, "--vary", "warranty.length=2:2.00001:4").splitlines()
    assert {len(set(column)) for column in zip(*map(str.split, rows), strict=True)} == {4}


def test_a_misspelt_as_of_gets_a_suggestion():
    data = str(wk.example("returns"))
    for life in ({}, {"cumulative_hazard": "t/a", "a": 9}):
        with pytest.raises(wk.InputError, match="did you mean 'as_of'"):
            wk.cost(simple({"data": data, "asof": "2025-06-30", **life}))
    with pytest.raises(wk.InputError, match="did you mean 'as_of'"):
        wk.fit(data, asof="2025-06-30")
    with pytest.raises(wk.InputError, match="belongs inside the lifetime"):
        wk.cost(simple({"data": data}, product={"as_of": "2025-06-30"}))


@pytest.mark.parametrize("units", [1e6, 1e7, 1e9, 1e11])
def test_a_reserve_plot_of_large_totals_has_enough_labels(units):
    from warrantykit.common.canvas import new_axes

    ax = wk.risk(TERMS, units=units).plot(new_axes())
    low, high = ax.get_xlim()
    assert (
        len({x.get_text() for x in ax.get_xticklabels() if low <= x.get_position()[0] <= high}) > 2
    )
    assert "illions" in ax.get_xlabel()


def test_fractions_in_a_table_and_a_constraint(tmp_path):
    (table := tmp_path / "cases.csv").write_text("warranty.length\n1/2\n3/2 years\n2\n")
    rows = json.loads(printed("sweep", TERMS, "--table", str(table), "--json"))["rows"]
    assert [row["warranty.length"] for row in rows] == [0.5, 1.5, 2]
    length = "warranty.length"
    best = wk.optimize(simple(), {length: ("1/2", 3)}, maximize=length, subject_to="repairs<=4/9")
    assert best.best[length] == pytest.approx(1)


@pytest.mark.parametrize("path", [r"C:\Users\me\returns.csv", r"data\returns.csv"])
def test_backslashes_in_double_quotes_get_advice(path, tmp_path):
    text = f'[product]\nlifetime = {{ data = "{path}" }}\n[warranty]\nlength = 2\n'
    (file := tmp_path / "terms.toml").write_text(text)
    with pytest.raises(wk.InputError, match="forward slashes"):
        wk.load(file)


def test_a_swept_data_file_may_lie_beside_the_scenario(tmp_path):
    for name, age in (("short", 2), ("long", 4)):
        (tmp_path / f"{name}.csv").write_text(f"time\n{age - 1}\n{age + 1}\n")
    text = """
    product = { lifetime = { family = "exponential", data = "short.csv" }, repair_cost = 1 }
    warranty = { length = 2 }
    """
    (file := tmp_path / "terms.toml").write_text(text)
    found = wk.sweep(file, {"product.lifetime.data": ["short.csv", "long.csv"]})
    assert found.repairs == pytest.approx([1, 0.5])
