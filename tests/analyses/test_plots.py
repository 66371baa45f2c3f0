"""What is drawn, against closed forms. PUMP's repairs are Poisson, of mean (length / 3.2)**1.8."""

import pickle
from xml.etree import ElementTree

import numpy as np
import pytest
from matplotlib import pyplot
from scenarios import HOSTILE, case, complete_data, hostile, simple, weibull
from scipy import stats

import warrantykit as wk
from warrantykit.common import canvas, pictures

PUMP = simple(weibull(1.8, 3.2), product={"repair_cost": 140}) | {"currency": "EUR"}
LENGTH, SCALE = "warranty.length", "product.lifetime.scale"


def pump_cost(length, scale=3.2):
    return 140 * (length / scale) ** 1.8


def drawn(result, kind=None):
    return result.plot(canvas.new_axes(), kind=kind)


def dot(ax):
    (point,) = (line.get_xydata()[0] for line in ax.lines if len(line.get_xdata()) == 1)
    return tuple(point)


def entries(ax):
    return [text.get_text().replace("\n", " ") for text in ax.get_legend().get_texts()]


def test_the_cost_against_the_length_has_units():
    ax = drawn(wk.cost(PUMP))
    lengths, costs = ax.lines[0].get_data()
    assert costs == pytest.approx(pump_cost(lengths), rel=1e-8)
    assert dot(ax) == pytest.approx((2, pump_cost(2)))
    assert ax.get_xlabel() == "Length of the warranty (years)"
    assert ax.get_ylabel() == "Expected cost (EUR per unit sold)"


def test_the_parts_are_stacked_and_salvage_hangs_below():
    terms = simple({"family": "exponential", "mean": 1}, product={"salvage": 20}, remedy="replace")
    ax = drawn(wk.cost(terms))
    heights = [area.get_paths()[0].vertices[:, 1] for area in ax.collections]
    assert [(x.min(), x.max()) for x in heights] == pytest.approx(np.array([(0, 180), (-60, 0)]))
    assert entries(ax)[1:] == ["total", "salvage", "replacements"]


def test_a_curve_stops_where_the_cost_is_infinite():
    ax = drawn(wk.cost(simple({"family": "uniform", "low": 0, "high": 2.5})))
    lengths, costs = ax.lines[0].get_data()
    assert np.isnan(costs[lengths >= 2.5]).all()
    assert costs[lengths < 2.4] == pytest.approx(-10 * np.log1p(-lengths[lengths < 2.4] / 2.5))


def test_a_simulated_curve_says_so():
    ax = drawn(wk.simulate(case("imperfect-age-kept"), units=1000))
    assert ax.get_title("left").endswith("simulated")


def test_the_regions_are_those_of_the_rule():
    ax = drawn(wk.cost(case("states-zuo-2000")), "regions")
    replaced = [(bar.get_center()[1], bar.get_x(), bar.get_width()) for bar in ax.containers[1]]
    assert replaced == pytest.approx(np.array([(2, 0.5, 2.5), (3, 0.5, 2.5)]))
    assert drawn(wk.cost(case("states-zuo-2000-best"))).get_title("left").startswith("The best")


def test_sensitivities_are_bars_of_elasticity():
    ax = drawn(wk.cost(PUMP, sensitivity=True))
    names = [label.get_text() for label in ax.get_yticklabels()]
    widths = dict(zip(names, ax.containers[0].datavalues, strict=True))
    expected = {LENGTH: 1.8, "lifetime.scale": -1.8, "repair_cost": 1}
    assert {name: widths[name] for name in expected} == pytest.approx(expected)


def test_a_sweep_is_curves_with_the_lowest_marked():
    ax = drawn(wk.sweep(PUMP, {SCALE: np.array([3, 4])[:, None], LENGTH: [3, 1, 2]}))
    for line, scale in zip(ax.lines, (3, 4), strict=False):
        assert line.get_ydata() == pytest.approx(pump_cost(np.array([1, 2, 3]), scale))
    assert dot(ax) == pytest.approx((1, pump_cost(1, 4)))
    assert ax.get_xlabel() == "warranty.length (years)"


def test_a_larger_grid_is_a_map_through_the_lowest_case():
    lengths, scales, prices = np.linspace(1, 5, 300), np.linspace(2, 4, 11), [140, 200]
    grid = np.meshgrid(prices, lengths, scales, indexing="ij")
    ax = drawn(wk.sweep(PUMP, dict(zip(("product.repair_cost", LENGTH, SCALE), grid, strict=True))))
    cells = ax.collections[0].get_array()
    assert cells[:, -1].tolist() == pytest.approx(pump_cost(5, scales))
    assert dot(ax) == (1, 4)
    assert ax.get_title("left").endswith("at repair_cost = 140")


@pytest.mark.parametrize(
    "values",
    [
        {},
        {LENGTH: 2},
        {LENGTH: [1, "18 months"]},
        {LENGTH: [1, 2, 3], SCALE: [3, 4, 5]},
        {"warranty.remedy": [["repair"], ["refund"]], "warranty.pro_rata": [True, False]},
        {LENGTH: np.geomspace(1e-4, 1e3, 30)[:, None], SCALE: np.geomspace(0.1, 100, 30)},
        {"product.price": np.arange(1, 13)[:, None], "product.salvage": np.zeros(12)},
    ],
)
@pytest.mark.parametrize("key", ["expected_cost", "breakdown.salvage"])
def test_any_sweep_can_be_drawn(values, key):
    result = wk.sweep(PUMP, values)
    assert "<text" in pictures.inline_svg(ax := drawn(result, key), "")
    lowest = result.expected_cost.min() if key == "expected_cost" else 0
    assert float(entries(ax)[0].split()[1].strip(",")) == pytest.approx(lowest, rel=1e-4)


def test_an_optimum_shows_the_constraint_that_holds_it():
    found = wk.optimize(PUMP, {LENGTH: (1, 5)}, maximize=LENGTH, subject_to="expected_cost<=50")
    ax = drawn(found)
    assert dot(ax) == pytest.approx((3.2 * (50 / 140) ** (1 / 1.8), 50))
    assert np.nanmax(ax.lines[0].get_ydata()) == pytest.approx(50)
    assert entries(ax)[1:] == ["breaks a constraint", "limit of 50"]


def test_the_distribution_is_poisson_with_the_reserve_at_its_quantile():
    ax, count = drawn(wk.risk(PUMP, units=20)), stats.poisson(20 * pump_cost(2) / 140)
    for bar in ax.containers[0]:
        chance = count.pmf(round(bar.get_center()[0] / 140))
        assert bar.get_height() == pytest.approx(100 * chance, abs=1e-6)
    assert sum(ax.containers[0].datavalues) > 99.7
    assert ax.lines[0].get_xdata()[0] == 140 * count.ppf(0.95)


def test_the_bars_past_the_reserve_hold_the_rest_of_the_chance():
    found = wk.risk(case("classic-pro-rata-refund"), units=300, level=0.9)
    bars = drawn(found).containers[0]
    past = sum(bar.get_height() for bar in bars if bar.get_x() > found.reserve)
    assert past == pytest.approx(10, abs=0.11)  # the last thousandth is not drawn


@complete_data
def test_a_fit_is_a_straight_line_on_its_paper():
    lives = 3 * np.random.default_rng(1).weibull(2, 80)
    ax = drawn(fit := wk.fit({"hours": lives}, family="weibull"))
    (ages, line), (seen, dots) = (line.get_data() for line in ax.lines)
    shape, scale = fit.parameters.values()
    assert line == pytest.approx(shape * np.log(ages / scale), abs=1e-6)
    assert seen == pytest.approx(np.sort(lives))
    assert dots == pytest.approx(np.log(-np.log1p(-(np.arange(80) + 0.5) / 80)))
    assert (ax.get_xlabel(), entries(ax)[-1]) == ("Age (hours)", "95% bounds")


@complete_data
def test_repairs_are_drawn_as_their_mean_number():
    fit = wk.fit({"unit": [1, 1, 1, 2, 2, 2], "age": [1, 4, 6, 2, 5, 6]}, family="weibull")
    steps, model = (line.get_data() for line in drawn(fit).lines)
    assert list(steps[1]) == [0, 0.5, 1, 1.5, 2, 3, 3]
    shape, scale = fit.parameters.values()
    assert model[1] == pytest.approx((model[0] / scale) ** shape, rel=1e-6)


def test_a_forecast_lies_in_its_band():
    data = {"age": [1, 3, 4], "status": [1, 1, 0], "count": [5, 5, 990]}
    ax = drawn(wk.forecast(data, family="exponential", periods=3), "cumulative_returns")
    expected = 990 * -np.expm1(-np.arange(1, 4) * 10 / 3980)
    assert ax.lines[0].get_ydata() == pytest.approx(expected)
    upper, _, lower = ax.patches[0].get_data()
    assert ((lower < expected) & (expected < upper)).all()


def test_a_comparison_puts_lengths_in_one_unit():
    monthly = simple(weibull(1.8, 38.4), product={"repair_cost": 140}, length=36)
    both = wk.cost([PUMP, monthly | {"time_unit": "month"}])
    assert drawn(both).containers[0].datavalues == pytest.approx([pump_cost(2), pump_cost(3)])
    lengths, costs = drawn(both, "length").lines[2].get_data()
    assert costs == pytest.approx(pump_cost(lengths))


def test_it_draws_on_given_axes_or_makes_its_own():
    result = pickle.loads(pickle.dumps(wk.cost(PUMP)))
    figure, (left, right) = pyplot.subplots(1, 2)
    assert result.plot(right) is right
    assert (len(left.lines), len(right.lines)) == (0, 2)
    assert result.plot().figure is pyplot.gcf() is not figure
    pyplot.close("all")
    with pytest.raises(wk.InputError, match="use one of length"):
        result.plot(kind="regions")


def test_users_text_stays_text():
    states = {"servicing.replace_from": hostile()["product"]["states"]}
    results = [wk.cost(hostile(), sensitivity=True), wk.cost([hostile(), PUMP])]
    results += [wk.sweep(hostile(), states), wk.risk(hostile(), sales=[3])]
    shown = ""
    for result in results:
        for kind in list(result._plots)[:3]:
            svg = pictures.inline_svg(drawn(result, kind), "").replace("xlink:", "")
            tree = ElementTree.fromstring(svg)
            assert not {"script", "img"} & {node.tag for node in tree.iter()}
            shown += " ".join(node.text or "" for node in tree.iter("text"))
    for text in (HOSTILE[2], HOSTILE[3], "<script>", "</text></svg>", "保証"):
        assert text in shown


@complete_data
def test_units_first_seen_late_still_lie_on_their_line():
    generator = np.random.default_rng(1)
    lives, entries = 5 * generator.weibull(2, 5000), generator.uniform(3, 4, 5000)
    data = {"age": lives[lives > entries], "entry": entries[lives > entries]}
    ages, dots = drawn(wk.fit(data, family="weibull")).lines[1].get_data()
    assert dots == pytest.approx(2 * np.log(ages / 5), abs=0.25)


def test_paths_that_change_together_are_drawn_by_case():
    ax = drawn(wk.sweep(PUMP, {LENGTH: [1, 2, 3.2], "product.repair_cost": [100, 10, 1]}))
    assert ax.get_xlabel() == "case"
    assert entries(ax) == ["lowest: 1, at length = 3.2, repair_cost = 1"]


@pytest.mark.parametrize("units", [10, 300, 5000, 40_000])
def test_a_money_axis_has_three_labels_or_more_that_stand_apart(units):
    ax = drawn(wk.risk(PUMP, units=units))
    ax.figure.draw_without_rendering()
    low, high = ax.get_xlim()
    shown = [x for x in ax.get_xticklabels() if low <= x.get_position()[0] <= high]
    edges = np.ravel([label.get_window_extent().intervalx for label in shown])
    assert len(shown) >= 3
    assert (np.diff(edges) > 0).all()
