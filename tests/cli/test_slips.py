"""Slips in files and scenarios bring a warning, and mishaps bring no traceback."""

import json
import multiprocessing
import os
import signal
import subprocess
import sys
from datetime import date

import numpy as np
import pytest
from scenarios import simple
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import app

COMMAND = [sys.executable, "-m", "warrantykit"]


def test_unread_ages_at_entry_bring_a_warning():
    random = np.random.default_rng(0)
    life, entry = 50 * random.weibull(2, 400), random.uniform(0, 40, 400)
    life, entry = life[life > entry], entry[life > entry]
    life, status = np.minimum(life, entry + 45), life < entry + 45
    data = {"time": life, "status": status}
    with pytest.warns(wk.DataWarning, match="'x0'.*--entry"):
        wk.fit(data | {"x0": entry}, family="weibull")
    read = wk.fit(data | {"x0": entry}, family="weibull", entry="x0")
    assert read.parameters == pytest.approx({"shape": 2, "scale": 50}, rel=0.1)
    harmless = {"years": life / 12, "load": random.integers(0, 2, len(life)) / 100}
    assert (
        wk.fit(data | {"x1": harmless["years"], "x2": harmless["load"]}, family="weibull").notes
        == []
    )


def test_a_column_of_costs_and_counts_brings_a_warning():
    data = {
        "unit": list("aabbcd"),
        "time": [10, 50, 30, 60, 50, 60],
        "status": ["repair", "end", "repair", "end", "end", "end"],
        "value": [12.5, 0, 40.25, 0, 300, 410],
    }
    with pytest.warns(wk.DataWarning, match="'value' has whole numbers"):
        wk.fit(data, family="exponential")


def test_a_chart_s_short_last_period_is_set_aside():
    whole = {
        "Sold": ["2025-01-31", "2025-02-28", "2025-03-31"],
        "Shipped": [900, 800, 700],
        "2025-02-28": [4, None, None],
        "2025-03-31": [7, 3, None],
        "2025-04-30": [11, 6, 2],
    }
    short = wk.fit(whole | {"2025-05-08": [3, 2, 1]}, family="weibull")
    assert short.parameters == wk.fit(whole, family="weibull").parameters
    assert any("6 returns" in note and "part of a month" in note for note in short.notes)


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ({"length": 36}, 'warranty.length has 36.*"36 months"'),
        ({"remedy": "refund", "pro_rata": {"steps": [[6, 1], [18, 0.5]]}}, "steps.*months"),
    ],
)
def test_months_as_bare_numbers_bring_a_warning(terms, words):
    scenario = {
        "product": {"rate": 0.1, "repair_cost": 1, "price": 9},
        "warranty": {"length": 2} | terms,
    }
    for answer in (wk.cost, wk.risk, lambda x: wk.sweep(x, {"product.rate": [0.1, 0.2]})):
        with pytest.warns(UserWarning, match=words):
            answer(scenario)
    assert wk.cost(scenario | {"time_unit": "month"}).notes == []


def test_a_lognormal_s_mu_is_no_amount():
    def scenario(mu, sigma):
        cost = {"family": "lognormal", "mu": mu, "sigma": sigma}
        return {"product": {"rate": 1, "repair_cost": cost}, "warranty": {"length": 1}}

    with pytest.raises(wk.InputError, match=r"repair_cost\.mu .* logarithm .* median"):
        wk.risk(scenario(250, 40))
    with pytest.warns(UserWarning, match="logarithm.* about 1e13"):
        wk.cost(scenario(30, 0.3))
    assert wk.cost(scenario(5, 1)).expected_cost == pytest.approx(np.exp(5.5))


def test_a_sweep_repeats_a_note_unless_it_varies_the_cause():
    scenario = simple(renewing=True)
    with pytest.warns(UserWarning, match="renewing has no effect"):
        wk.sweep(scenario, {"warranty.length": [1, 2]})
    assert wk.sweep(scenario, {"warranty.renewing": [False]}).converged.all()


def test_a_sweep_of_dates_is_json(tmp_path):
    (path := tmp_path / "fitted.toml").write_text(
        f"[product]\nrepair_cost = 1\n[product.lifetime]\ndata = '{wk.example('claims')}'\n"
        "family = 'exponential'\nas_of = 2025-06-30\n[warranty]\nlength = 1\n"
    )
    days = [str(date(2025, month, 1)) for month in (5, 6)]
    words = ["sweep", str(path), "--vary", f"product.lifetime.as_of={','.join(days)}", "--json"]
    rows = json.loads(CliRunner().invoke(app, words, catch_exceptions=False).stdout)["rows"]
    assert [row["product.lifetime.as_of"] for row in rows] == days


@pytest.mark.skipif(not os.path.exists("/dev/full"), reason="it needs a device that is full")
@pytest.mark.parametrize(
    "words", [["cost"], ["sweep", "--vary", "warranty.length=1:5:900", "--json"]]
)
def test_a_full_disk_gets_one_message(words):
    with open("/dev/full", "w") as full:
        line = [*COMMAND, *words, wk.example("renewing")]
        done = subprocess.run(line, stdout=full, stderr=subprocess.PIPE, text=True, check=False)
    assert (done.returncode, done.stderr.count("\n")) == (2, 1)
    assert "make room" in done.stderr


INTERRUPTING = """
import signal, sys
signal.signal(signal.SIGINT, signal.default_int_handler)
sys.addaudithook(lambda event, x: event == "import" and x[0] == "numpy" and signal.raise_signal(2))
from warrantykit.cli import main
main()
"""


def test_ctrl_c_during_the_imports_is_quiet():
    done = subprocess.run([sys.executable, "-c", INTERRUPTING], capture_output=True, check=False)
    assert (done.returncode, done.stderr) == (128 + signal.SIGINT, b"")


def fit_example():
    return wk.fit(wk.example("claims"), as_of="2025-06-30", family="exponential").units


@pytest.mark.skipif(sys.platform != "linux", reason="only Linux forks safely")
@pytest.mark.filterwarnings("ignore")
def test_a_forked_child_refuses_to_hang():
    fit_example()
    pool = multiprocessing.get_context("fork").Pool(1)
    with pool, pytest.raises(wk.WarrantyError, match="spawn"):
        pool.apply_async(fit_example).get(timeout=60)
