"""Claims that stop when the cover ends. The references are SciPy's fits to data cut by hand."""

from datetime import date

import numpy as np
import pytest
from scipy import stats

import warrantykit as wk

CLOSE, COVER = np.datetime64("2024-12-31"), 365
OPTIONS = {"as_of": date(2024, 12, 31), "family": "weibull"}


class Fleet:
    """Four years of synthetic sales, whose failures reach the file up to the age `reported`."""

    def __init__(self, reported=COVER):
        generator = np.random.default_rng(3)
        self.present = generator.integers(1, 1460, 3000)
        self.life = np.ceil(2400 * generator.weibull(1.5, 3000)).astype(int)
        self.failed = self.life <= np.minimum(self.present, reported)
        sold = CLOSE - self.present
        returned = np.where(self.failed, sold + self.life, np.datetime64("NaT"))
        self.columns = {"sold": sold, "returned": returned}

    def reference(self, cover=COVER):
        watched = np.minimum(self.present, cover)
        failed = self.failed & (self.life <= watched)
        data = stats.CensoredData(self.life[failed], right=watched[~failed])
        shape, _, scale = stats.weibull_min.fit(data, 1.5, floc=0, scale=2400)
        return stats.weibull_min(shape, scale=scale)

    def scenario(self, folder, **keys):
        rows = (f"{a},{b}" for a, b in zip(*self.columns.values(), strict=True))
        (path := folder / "fleet.csv").write_text("\n".join(["sold,returned", *rows]))
        product = {"lifetime": {"data": path, **OPTIONS, **keys}, "repair_cost": 100}
        return {"product": product, "warranty": {"length": "365 days"}}


def assert_fits(fit, life):
    expected = {"shape": life.args[0], "scale": life.kwds["scale"]}
    assert fit.parameters == pytest.approx(expected, rel=1e-4)


@pytest.mark.parametrize("cover", [365, "365", "365 days", "8760 hours"])
def test_survivors_are_watched_only_within_the_cover(cover):
    assert_fits(wk.fit(Fleet().columns, cover=cover, **OPTIONS), Fleet().reference())


def test_failures_beyond_the_cover_are_left_out_and_counted():
    fleet = Fleet(reported=450)
    fit = wk.fit(fleet.columns, cover=365, **OPTIONS)
    assert_fits(fit, fleet.reference())
    assert f"{np.sum(fleet.failed & (fleet.life > 365))} failures beyond" in fit.notes[0]


def test_a_cover_in_the_wrong_unit_is_a_caution():
    with pytest.warns(wk.DataWarning, match="most of the failures; check the unit"):
        wk.fit(Fleet().columns, cover=120, **OPTIONS)


@pytest.mark.parametrize("cover", ["365 days", 365 / 365.25])
@pytest.mark.parametrize(
    "model",
    [{}, pytest.param({"cumulative_hazard": "(t/a)**k", "a": 5, "k": 1}, marks=pytest.mark.slow)],
)
def test_the_cost_with_a_cover(tmp_path, cover, model):
    scenario = Fleet().scenario(tmp_path, cover=cover, **model)
    if model:
        del scenario["product"]["lifetime"]["family"]
    expected = -100 * Fleet().reference().logsf(COVER)
    assert wk.cost(scenario).expected_cost == pytest.approx(expected, rel=1e-4)


def test_without_it_each_answer_names_the_option_the_age_and_the_figure(tmp_path):
    fleet, life = Fleet(), Fleet().reference(365.25)
    with pytest.warns(wk.DataWarning, match=f'cover.*"12 months".* {-100 * life.logsf(365):.2f}'):
        assert "failures stop" in wk.cost(fleet.scenario(tmp_path)).notes[0]
    with pytest.warns(
        wk.DataWarning, match=f'--cover.*"12 months".* {100 * life.cdf(365.25):.2f}%'
    ):
        assert "failures stop" in wk.fit(fleet.columns, **OPTIONS).notes[0]
    with pytest.warns(wk.DataWarning, match='--cover.*"12 months".* returns, not'):
        assert "failures stop" in wk.forecast(fleet.columns, **OPTIONS).notes[0]
    with pytest.warns(wk.DataWarning, match="failures stop"):
        wk.sweep(fleet.scenario(tmp_path), {"warranty.length": [1, 2]})
    with pytest.warns(wk.DataWarning, match="failures stop"):
        assert "failures stop" in wk.report(fleet.scenario(tmp_path), sensitivity=False).html


@pytest.mark.parametrize("model", [{"defective": True}, {"family": None}])
def test_a_flexible_model_does_not_hide_the_stop(model):
    with pytest.warns(wk.DataWarning, match="failures stop"):
        wk.fit(Fleet().columns, **OPTIONS | model)


def test_a_few_claims_past_the_cover_do_not_hide_it():
    fleet = Fleet()
    oldest = np.flatnonzero(~fleet.failed & (fleet.present > 1440))[:2]
    fleet.columns["returned"][oldest] = CLOSE
    with pytest.warns(wk.DataWarning, match="beyond chance.*--cover"):
        wk.fit(fleet.columns, **OPTIONS)


def expected_returns(fleet, life, warranty, period):
    ages = fleet.present[~fleet.failed & (fleet.present < warranty)]
    within = life.sf(ages) - life.sf(np.minimum(ages + period, warranty))
    return (within / life.sf(np.minimum(ages, COVER))).sum()


@pytest.mark.parametrize(
    ("given", "warranty"),
    [({"warranty": 365}, 365), ({"cover": 365}, 365), ({"cover": 365, "warranty": 730}, 730)],
)
def test_forecasts(given, warranty):
    fleet = Fleet()
    found = wk.forecast(fleet.columns, periods=1, period_length=200, **given, **OPTIONS)
    expected = expected_returns(fleet, fleet.reference(), warranty, 200)
    assert found.returns[0] == pytest.approx(expected, rel=2e-4)


def test_a_warranty_implies_no_cover_if_told_so_or_if_failures_lie_beyond():
    whole = Fleet(reported=9999)
    assert_fits(wk.forecast(whole.columns, warranty=365, **OPTIONS).fit, whole.reference(9999))
    with pytest.warns(wk.DataWarning, match="beyond chance"):
        found = wk.forecast(Fleet().columns, warranty=365, cover="none", **OPTIONS)
    assert found.fit.oldest == Fleet().present.max()


def test_the_watch_on_repeated_repairs_ends_with_the_cover():
    rows = {"id": [1, 1, 1, 1, 2, 3], "time": [1, 3, 6, 9, 8, 2], "status": [1, 1, 1, 0, 0, 0]}
    fit = wk.fit(rows, cover=5, family="exponential")
    assert fit.parameters["mean"] == pytest.approx((5 + 5 + 2) / 2)


def test_late_entry_and_intervals():
    rows = {"after": [1, 4, 6, 9, 9], "by": [1, 8, 7, None, None], "entry": [0, 0, 0, 2, 7]}
    by_hand = {"after": [1, 4, 5, 5], "by": [1, 5, None, None], "entry": [0, 0, 0, 2]}
    fits = wk.fit(rows, cover=5, family="exponential"), wk.fit(by_hand, family="exponential")
    assert fits[0].parameters == pytest.approx(fits[1].parameters)


@pytest.mark.parametrize("cover", [0, "-1", "soon", "3 months"])
def test_a_bad_cover(cover):
    with pytest.raises(wk.InputError, match="cover"):
        wk.fit(([1, 2, 3], [1, 1, 0]), cover=cover)


def test_a_charts_months_convert_to_the_scenarios_unit(tmp_path):
    (path := tmp_path / "c.csv").write_text("Month,Shipped,Feb,Mar\nJan,100,3,5\nFeb,140,,2\n")
    costs = [
        wk.cost(
            {
                "time_unit": unit,
                "product": {"lifetime": {"data": path, "family": "weibull"}, "repair_cost": 1},
                "warranty": {"length": length},
            }
        ).expected_cost
        for unit, length in (("year", "2 months"), ("month", 2), ("period", 2))
    ]
    # Two parameters fit two intervals exactly.
    assert costs == pytest.approx([-np.log((1 - 5 / 240) * (1 - 5 / 97))] * 3)
