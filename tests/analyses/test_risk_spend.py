"""The expected spend by period, and the command that prints it."""

import json

import numpy as np
import pytest
from drawing import draw_scenario
from scenarios import case, simple
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import app
from warrantykit.engine.distribution import sampled, spend
from warrantykit.engine.means import methods_for
from warrantykit.scenario.resolve import resolve


def test_a_schedule_adds_up_the_curves_of_its_sales():
    found = wk.risk(simple(), sales=[100, 0, 200], period_length="6 months")
    one = 10 * np.diff((np.arange(5) / 2 / 1.5) ** 2)
    assert found.units == 300
    assert found.spend.amounts == pytest.approx(np.convolve(one, [100, 0, 200]), rel=1e-8)
    assert found.spend.later == 0


def test_a_pro_rata_refund_falls_period_by_period():
    life = {"family": "uniform", "low": 0, "high": 5}
    scenario = simple(life, remedy="refund", pro_rata={"after": 1})
    curve = wk.risk(scenario, units=1000, period_length=0.5, periods=3).spend
    assert [*curve.amounts, curve.later] == pytest.approx([1e4, 1e4, 7500, 2500], rel=1e-8)


def test_renewals_go_on_past_the_first_cover():
    scenario = simple({"family": "exponential", "mean": 2.0}, remedy="replace", renewing=True)
    curve = wk.risk(scenario, period_length=1).spend
    assert curve.method == "simulation"
    assert curve.amounts == pytest.approx([30, 30], abs=4 * max(curve.errors))
    assert sum(curve.amounts) + curve.later == pytest.approx(60 * np.expm1(1), rel=1e-8)


def is_exact(seed):
    terms = resolve(wk.load(draw_scenario(seed)))
    return spend._can_cut_short(terms) and methods_for(terms)[0] not in ("renewal", "simulation")


@pytest.mark.parametrize("seed", [seed for seed in range(50) if is_exact(seed)])
def test_the_curve_agrees_with_the_simulator(seed):
    terms = resolve(wk.load(draw_scenario(seed)))
    period = (terms.length + terms.extension) / 4
    amounts, errors, _ = spend.spend_by_period(terms, [1], period, 3, 0.0, seed, 1)
    blocks = sampled.start(terms, seed)
    batches = np.array([blocks.follow(1000, period, 3)[2] / 1000 for _ in range(30)])
    assert (abs(amounts - batches.mean(axis=0)) <= batches.std(axis=0) + errors + 0.02).all()


def test_the_command_prints_for_a_person_or_as_json():
    command = ["risk", str(case("classic-free-repair")), "--level", "0.99", "--sales", "1,2"]
    assert "Reserve: 700.00" in CliRunner().invoke(app, command).stdout
    found = json.loads(CliRunner().invoke(app, [*command, "--json"]).stdout)
    assert sum(found["spend"]["amounts"]) == pytest.approx(found["mean"], rel=1e-8)
