"""Chukova and Hayakawa 2005: gaps that grow after each repair."""

import numpy as np
from scipy import stats

import warrantykit as wk

from .independent import chukova
from .page import check, example, figures, quoted, shown

MILES = np.array([1048, 3450, 4603, 7742, 14426, 32866])


def test_count_and_cost_are_ours_and_the_printed_ones():
    result = wk.cost(example("chukova-2005"))
    repairs, cost = chukova().sum(), chukova() @ (1 + 2.5 * np.arange(len(chukova())))
    for column in (figures("Chukova", "Ours"), figures("Chukova", "Printed")):
        check(column["Repairs in 36,000 miles"], result.repairs, repairs)
        check(column["Cost"], result.expected_cost, cost)


def test_the_variance_of_the_count_and_the_spread_of_the_cost():
    chances, n = -np.diff(chukova(), append=0), np.arange(1, len(chukova()) + 1)
    counted = wk.risk(example("chukova-2005"), of="repairs")
    for column in (figures("Chukova", "Ours"), figures("Chukova", "Printed")):
        variance = chances @ n**2 - (chances @ n) ** 2
        check(column["Variance of the repairs"], counted.std**2, variance, rel=1e-6)
    rises, step = 2.5 * n * (n - 1) / 2, {"family": "exponential", "mean": 2.5}
    variance = chances @ (n + rises) ** 2 - (chances @ (n + rises)) ** 2
    fixed = wk.risk(example("chukova-2005"))
    check(quoted("deviation is {} with a fixed step"), fixed.std, variance**0.5, rel=1e-6)
    drawn = wk.risk(wk.load(example("chukova-2005"), {"product.repair_cost_step": step}))
    check(quoted("and {} with an exponential"), drawn.std, (variance + chances @ rises**2) ** 0.5)


def test_the_printed_trend_divides_five_mileages_by_six():
    def statistic(count):
        return (MILES[:5].sum() / count - MILES[-1] / 2) / (MILES[-1] / np.sqrt(60))

    assert statistic(6) == shown(figures("The fit of their", "Printed")["Laplace statistic"])
    assert -statistic(5) == shown(quoted("Divided by 5, it is -{}"))


def regression(column):
    data = {"vehicle": np.ones(6, int), column: MILES}
    return wk.fit(data, unit="vehicle", method="regression", **{column: column})


def test_the_fit_is_ours_and_the_printed_one_but_for_the_trend():
    fit, line = regression("gap"), stats.linregress(range(6), np.log(MILES))
    fresh = MILES / np.exp(line.slope * np.arange(6))
    normal = stats.norm(fresh.mean(), fresh.std(ddof=1))
    ours, printed = (figures("The fit of their", column) for column in ("Ours", "Printed"))
    for name, pair in {
        "Gap ratio": (fit.parameters["gap_ratio"], np.exp(line.slope)),
        "Size of t": (fit.ratio_test.t, line.slope / line.stderr),
        "Mean": (fit.parameters["mean"], normal.mean()),
        "Standard deviation": (fit.parameters["sd"], normal.std()),
        "Kolmogorov-Smirnov p, asymptotic": (
            fit.goodness_of_fit.asymptotic_p_value,
            stats.kstest(fresh, normal.cdf, method="asymp").pvalue,
        ),
    }.items():
        check(ours[name], *pair)
        check(printed[name], *pair)
    shares = MILES.cumsum()[:-1] / MILES.sum()
    check(ours["Laplace statistic"], fit.trend.laplace, (shares.mean() - 0.5) * np.sqrt(12 * 5))
    assert fit.goodness_of_fit.p_value == shown(quoted("exact Kolmogorov-Smirnov p is {}"))


def test_the_gaps_read_as_odometer_readings():
    slope = stats.linregress(range(6), np.log(np.diff(MILES, prepend=0))).slope
    ratio = regression("time").parameters["gap_ratio"]
    check(quoted("Read so, the ratio is {}"), ratio, np.exp(slope))
