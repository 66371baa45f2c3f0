"""Synthetic exports through the command, against SciPy's fits to the same data, read by hand."""

import json
import sys
import warnings
from functools import reduce

import pytest
from scenarios import CASES, simple

import warrantykit as wk
from warrantykit.cli import main

FOLDER = CASES / "read"
EXPECTED = json.loads((FOLDER / "expected.json").read_text())


@pytest.mark.parametrize("case", EXPECTED.values(), ids=EXPECTED)
def test_it_is_read_rightly_or_says_why_not(case, monkeypatch, capsys):
    monkeypatch.chdir(FOLDER)
    monkeypatch.setattr(sys, "argv", ["warrantykit", *case["run"], "--json"])
    with warnings.catch_warnings(action="always"), pytest.raises(SystemExit) as stop:
        main()
    printed, said = capsys.readouterr()
    if words := case.get("says") or case.get("or_says") or case.get("refused"):
        assert [word for word in words if word not in said] == []
        assert stop.value.code == 2 or "refused" not in case
        return
    for path, value in case["values"].items():
        keys = (int(key) if key.isdecimal() else key for key in path.split("."))
        found = reduce(lambda inner, key: inner[key], keys, json.loads(printed))
        assert found == pytest.approx(value, rel=case["rtol"]), path


def test_a_count_under_another_header_gives_the_same_cost(tmp_path):
    (renamed := tmp_path / "c.csv").write_text(
        wk.example("claims").read_text().replace("quantity", "Units")
    )
    lifetime = {"data": renamed, "as_of": "2025-06-30", "family": "weibull"}
    cost = wk.cost(simple(lifetime, product={"repair_cost": 140})).expected_cost
    assert cost == pytest.approx(10.30, abs=0.005)
