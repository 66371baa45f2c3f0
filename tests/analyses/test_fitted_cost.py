import pickle
import tomllib
from datetime import date

import numpy as np
import pytest
from scenarios import ROOT, case, complete_data, simple
from scipy import stats

import warrantykit as wk
from warrantykit.scenario.estimates import with_draws
from warrantykit.scenario.loading import terms_of

CLAIMS = {"data": ROOT / "examples" / "claims.csv", "as_of": date(2025, 6, 30)}
TEN_IN_1000 = "time,status,count\n5,1,10\n10,0,95\n"
HISTORIES = "unit,gap\n" + "".join(
    f"{unit},{gap * 1.5**k}\n"
    for unit, gaps in enumerate([(1, 1.3, 0.8, 1.1), (0.9, 1.2, 1.05), (1.4, 0.7, 1, 0.95)])
    for k, gap in enumerate(gaps)
)


def scenario(lifetime, length=2, time_unit="year", **product):
    return {
        "time_unit": time_unit,
        "product": {"lifetime": lifetime, "repair_cost": 100, **product},
        "warranty": {"length": length},
    }


@pytest.fixture
def saved(tmp_path):
    def save(text, **options):
        (path := tmp_path / "data.csv").write_text(text)
        return {"data": path, **options}

    return save


def test_without_data_there_is_no_interval():
    found = wk.cost(case("classic-free-repair"))
    assert (found.interval, found.level, found.notes) == (None, None, [])


@pytest.mark.parametrize("model", [{"family": "exponential"}, {"shape": 1}])
def test_a_constant_rate_has_the_interval_of_a_gamma(saved, model):
    found = wk.cost(scenario(saved(TEN_IN_1000, **model)), level=0.9)
    assert found.expected_cost == pytest.approx(200 * 10 / 1000)
    assert found.interval == pytest.approx(stats.gamma.interval(0.9, 10, scale=0.2), rel=0.04)


def test_a_simulated_scenario_has_a_rough_interval(saved):
    # A Weibull of shape 1 forgets its age, so the closed form holds under any repair.
    found = wk.cost(scenario(saved(TEN_IN_1000, shape=1), 20, after_repair={"age_kept": 0.5}))
    assert found.method == "simulation"
    assert found.interval == pytest.approx(stats.gamma.interval(0.95, 10, scale=2), rel=0.15)
    assert "rough" in found.notes[0]


def test_each_fitted_mode_draws_on_its_own(saved):
    mode = {"lifetime": saved(TEN_IN_1000, family="exponential"), "repair_cost": 100}
    table = {"product": {"failures": {"a": mode, "b": mode}}, "warranty": {"length": 2}}
    assert wk.cost(table).interval == pytest.approx(
        stats.gamma.interval(0.95, 20, 0, 0.2), rel=0.04
    )
    drawn = with_draws(terms_of(wk.load(table)), 7)
    assert [mode.life.parameters["mean"].shape for mode in drawn.modes] == [(7,), (7,)]


@pytest.mark.parametrize(("unit", "length"), [("day", 730.5), ("months", 24), ("year", 2)])
def test_ages_from_dates_convert_to_the_time_unit(unit, length):
    in_days = wk.fit(CLAIMS["data"], as_of="2025-06-30")
    found = wk.cost(scenario(CLAIMS, length, unit))
    assert found.fitted["product.lifetime"]["family"] == in_days.family == "lognormal"
    mu, sigma = in_days.parameters.values()
    assert found.expected_cost == pytest.approx(-100 * stats.norm.logsf(np.log(730.5), mu, sigma))


def test_a_defective_fraction_is_fitted_and_drawn(saved):
    text = "time,status,count\n0.5,1,10\n1,1,20\n2,1,10\n50,0,360\n"
    table = scenario(saved(text, family="weibull", defective=True), 50, price=1)
    found = wk.cost(table | {"warranty": {"length": 50, "remedy": "refund"}})
    assert found.expected_cost == pytest.approx(0.1, rel=1e-5)
    assert found.interval == pytest.approx(stats.beta.interval(0.95, 41, 361), rel=0.03)


@complete_data
def test_repeated_repairs_fit_the_rule_that_the_mode_names(saved):
    data = saved(HISTORIES, family="lognormal")
    fitted = wk.cost(scenario(data, 6, after_repair="gap-ratio"))
    parameters = dict(fitted.fitted["product.lifetime"]["parameters"])
    rule = {"gap_ratio": parameters.pop("gap_ratio")}
    assert rule["gap_ratio"] == pytest.approx(1.5, rel=0.1)
    given = wk.cost(scenario({"family": "lognormal", **parameters}, 6, after_repair=rule))
    assert fitted.expected_cost == pytest.approx(given.expected_cost)
    assert fitted.interval[0] < fitted.expected_cost < fitted.interval[1]
    with pytest.raises(wk.InputError, match='after_repair = "gap-ratio"'):
        wk.cost(scenario(data, after_repair=rule))


def test_draws_without_a_finite_cost_leave_the_interval_open(saved):
    data = saved("unit,gap\n1,1\n1,1.4\n1,0.9\n1,1.5\n", family="normal", method="regression")
    found = wk.cost(scenario(data, 9, after_repair="gap-ratio"))
    assert found.interval[1] is None
    assert "no finite cost" in found.notes[-1]


def test_cover_far_beyond_the_data_is_flagged(saved):
    for analysis in (wk.cost, wk.simulate):
        with pytest.warns(wk.ExtrapolationWarning, match="of 21 years, but .* is 10 years"):
            found = analysis(scenario(saved(TEN_IN_1000, family="exponential"), 21))
        assert "oldest" in found.notes[0]


def test_a_fitted_scenario_pickles_and_sweeps(saved):
    loaded = wk.load(scenario(saved(TEN_IN_1000, family="exponential")))
    grid = wk.sweep(pickle.loads(pickle.dumps(loaded)), {"warranty.length": [1, 3]})
    assert grid.expected_cost == pytest.approx([1, 3])


@pytest.mark.parametrize(
    ("table", "words"),
    [
        (scenario(CLAIMS, time_unit="km"), "cannot be converted to the time_unit 'km'"),
        (scenario(CLAIMS | {"scale": 3}), "both data and scale"),
        (scenario(CLAIMS | {"fraction": 0.5}), "defective = true"),
        (scenario(CLAIMS, after_repair="age-kept"), "needs repeated repairs"),
        (scenario({"shape": 2, "scale": 3}), "family is missing"),
        (scenario({"family": "exponential", "mean": 3, "sheet": "a"}), "sheet describes a data"),
        (scenario({"family": "exponential", "mean": 3}, after_repair="rank"), "add data"),
    ],
)
def test_refusals(table, words):
    with pytest.raises(wk.InputError, match=words):
        wk.cost(table)


@complete_data
def test_ages_in_another_unit_bring_a_warning_and_a_note(tmp_path):
    (data := tmp_path / "claims.csv").write_text("Age (days)\n100\n300\n")
    scenario = simple({"family": "exponential", "data": data})
    with pytest.warns(UserWarning, match="if its ages are in days"):
        wk.sweep(scenario, {"warranty.length": [1, 2]})
    with pytest.warns(wk.DataWarning):
        notes = wk.risk(scenario, fit_uncertainty=False).notes
    assert "is read in the time_unit, 'year'" in notes[0]


@pytest.mark.parametrize("family", ["lognormal", "weibull", "normal"])
def test_a_pasted_fit_of_dates_costs_the_same_in_any_time_unit(family):
    data = {"data": wk.example("claims"), "as_of": "2025-06-30", "family": family}
    pasted = tomllib.loads(wk.fit(**data).scenario_lines)["lifetime"]
    expected = wk.cost(simple(data)).expected_cost
    for unit in ("year", "day"):
        scenario = simple(pasted, length="2 years") | {"time_unit": unit}
        assert wk.cost(scenario).expected_cost == pytest.approx(expected, rel=1e-7)


def test_returns_without_the_units_still_running_bring_a_caution():
    with pytest.warns(wk.DataWarning, match="claims alone"):
        assert "every unit in the data has failed" in wk.fit([3, 5, 9], family="weibull").notes[0]
    repairs = {"id": [1, 1, 2], "sold": ["2024-01-01"] * 3, "returned": [45400, 45500, 45450]}
    with pytest.warns(wk.DataWarning, match="claims alone"):
        wk.fit(repairs, unit="id", as_of="2025-01-01", family="weibull")
