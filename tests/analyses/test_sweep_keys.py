"""`keys=` and `--keys` keep only the figures that were asked for, and change none of them."""

import json
import subprocess
import sys

import numpy as np
import pytest
import tomlkit
from scenarios import EXPECTED, case

import warrantykit as wk

LIFE = {"family": "weibull", "shape": 2, "scale": 4}
REFUND = {"product": {"lifetime": LIFE, "price": 1}, "warranty": {"length": 2, "remedy": "refund"}}
LENGTHS = {"warranty.length": np.array([1.0, 2.0])}
CHANCES = -np.expm1(-((LENGTHS["warranty.length"] / 4) ** 2))


@pytest.mark.parametrize("name", [x for x in EXPECTED if "expected_cost" in EXPECTED[x]["values"]])
def test_the_cost_alone_matches_the_reference(name):
    swept = wk.sweep(case(name), {}, keys=["expected_cost"])
    reference = EXPECTED[name]
    expected = pytest.approx(reference["values"]["expected_cost"], rel=reference["rtol"])
    assert float(swept.expected_cost) == expected
    assert swept.converged.all()


def test_the_other_keys_are_left_out():
    swept = wk.sweep(REFUND, LENGTHS, keys=["breakdown.refunds", "refunds"])
    np.testing.assert_allclose([swept.refunds, swept.breakdown["refunds"]], [CHANCES] * 2, 1e-8)
    assert swept.expected_cost is swept.repairs is None
    always = ["error", "method", "converged", "backend"]
    assert list(swept.rows[0]) == ["warranty.length", "refunds", *always, "breakdown"]
    assert "breakdown.refunds" in str(swept)
    assert "refund" in swept.plot().get_ylabel().lower()
    assert len(wk.sweep(REFUND, LENGTHS, keys=["breakdown"]).breakdown) == 7


def test_the_modes_still_get_their_shares():
    swept = wk.sweep(case("lemon-alifin-2024-model-1"), {}, keys=["expected_cost"], by_mode=True)
    assert sum(x["cost"] for x in swept.by_mode.values()) == pytest.approx(swept.expected_cost)
    assert sum(swept.lemon_causes.values()) > 0


@pytest.mark.parametrize(("keys", "cure"), [(["expected_cots"], "expected_cost"), ([], "is empty")])
def test_a_wrong_key_is_named(keys, cure):
    with pytest.raises(wk.InputError, match=f"keys.*{cure}"):
        wk.sweep(REFUND, LENGTHS, keys=keys)


@pytest.mark.parametrize("cases", [["--vary", "warranty.length=1,2"], ["--table", "cases.csv"]])
def test_the_command(cases, tmp_path):
    (tmp_path / "refund.toml").write_text(tomlkit.dumps(REFUND))
    (tmp_path / "cases.csv").write_text("warranty.length\n1\n2\n")
    line = [sys.executable, "-m", "warrantykit", "sweep", "refund.toml", *cases]
    line += ["--keys", "refunds,cost_rate", "--plot", "plot.png"]
    rows = json.loads(subprocess.check_output([*line, "--json"], cwd=tmp_path))["rows"]
    np.testing.assert_allclose([row["refunds"] for row in rows], CHANCES, rtol=1e-8)
    assert not {"expected_cost", "breakdown"} & set(rows[0])
    assert b"cost_rate" in subprocess.check_output(line, cwd=tmp_path)
