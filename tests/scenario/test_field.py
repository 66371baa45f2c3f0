"""A scenario whose failure modes come from sales and claims."""

import numpy as np
import polars as pl
import pytest
from exports import AS_OF, PARTS, TERMS, fleet

import warrantykit as wk

LIMIT = 24_000
AMOUNTS = {name: amount for name, (_, _, amount) in PARTS.items()}


@pytest.fixture(scope="module")
def field(tmp_path_factory):
    folder = tmp_path_factory.mktemp("field")
    files = {"sales": folder / "sales.csv", "claims": folder / "claims.csv"}
    sales, claims, _ = fleet(2, 20_000, limit=LIMIT, bad=5)
    sales.write_csv(files["sales"])
    claims.with_columns(Cost=pl.col("Part").replace_strict(AMOUNTS)).write_csv(files["claims"])
    return files | {"as_of": AS_OF, "cover": "24 months", "usage_limit": LIMIT}


@pytest.fixture(scope="module")
def close(field):
    return wk.accrue(field["sales"], field["claims"], usage_limit=LIMIT, history=False, **TERMS)


def free_repair(close, days, parts=None):
    fits = [
        (x["mean_cost"], *x["parameters"].values())
        for x in map(close.by_part.get, parts or close.by_part)
    ]
    return sum(cost * (days / scale) ** shape for cost, shape, scale in fits)


def test_the_terms_of_the_data_cost_what_a_new_sale_accrues(field, close):
    found = wk.cost({"field": field, "warranty": {"length": 2, "usage_limit": LIMIT}})
    assert found.expected_cost == pytest.approx(close.cost_per_unit, rel=1e-4)
    assert found.share_ended_by_usage == pytest.approx(close.usage["share_ended_by_usage"])
    assert any("Controller in 2024-09" in note for note in found.notes)


def test_other_terms_are_priced_with_more_than_the_sampling_error(field, close):
    terms = {"time_unit": "month", "field": field | {"cover": 24}, "warranty": {"length": 9}}
    found = wk.cost(terms)
    assert found.expected_cost == pytest.approx(free_repair(close, 9 * 30.4375))
    sales, claims = (pl.read_csv(field[x], try_parse_dates=True) for x in ("sales", "claims"))
    claims, variance = claims.join(sales, on="Serial"), 0
    for (name,), own in claims.group_by("Part"):
        logs = np.log((own["Repair date"] - own["Sale date"]).dt.total_days().to_numpy() + 0.5)
        centre = logs.mean() + 1 / close.by_part[name]["parameters"]["shape"]
        # Of the log cost, for a power law that is the same for all the builds.
        relative = (1 + (np.log(9 * 30.4375) - centre) ** 2 / logs.var()) / len(own)
        variance += relative * free_repair(close, 9 * 30.4375, [name]) ** 2
    assert np.ptp(found.interval) > 2 * 1.96 * variance**0.5
    truth = sum(n * amount * (9 / 24) ** shape for shape, n, amount in PARTS.values())
    assert truth / 1.5 < found.interval[0] < truth < found.interval[1] < 1.5 * truth
    risk = wk.risk(terms, units=10**7, level=0.975)  # both rest on draws
    assert abs(risk.reserve - 1e7 * found.interval[1]) < 4 * risk.errors["reserve"] < risk.std


def test_a_part_s_own_keys_are_kept_and_other_modes_added(field, close):
    failures = {"motor": {"repair_cost": 0}, "Fire": {"rate": 0.001, "repair_cost": 9000}}
    scenario = {"field": field, "product": {"failures": failures}, "warranty": {"length": 1}}
    expected = free_repair(close, 365.25, ["Controller", "Seal"]) + 9
    assert wk.sweep(scenario, {}).expected_cost == pytest.approx(expected)
    dearer = wk.sweep(
        scenario, {"product.failures.Seal.repair_cost": [0, close.by_part["Seal"]["mean_cost"]]}
    )
    assert dearer.expected_cost == pytest.approx(
        [expected - free_repair(close, 365.25, ["Seal"]), expected]
    )


def test_a_report_names_both_files_but_not_their_folder(field):
    scenario = {"field": field, "warranty": {"length": 1}}
    page = wk.report(scenario, sensitivity=False).html
    assert page.count("whose SHA-256") == 2
    assert str(field["sales"].parent) not in page
    assert "Motor: The time to failure follows the Weibull" in page


def test_a_cover_far_past_the_data_brings_a_warning(field):
    with pytest.warns(wk.ExtrapolationWarning):
        wk.cost({"field": field, "warranty": {"length": 5}})


@pytest.mark.parametrize(
    ("settings", "message"),
    [
        (
            {"product.failures.Motr.repair_cost": 1},
            "not a part in the claims.*did you mean 'Motor'",
        ),
        ({"time_unit": "cycles"}, "cannot be converted"),
        ({"field.as_of": "soon"}, "is not a date"),
        ({"field.asof": 1}, "did you mean 'as_of'"),
    ],
)
def test_bad_keys_name_their_cure(field, settings, message):
    with pytest.raises(wk.InputError, match=message):
        wk.load({"field": field, "warranty": {"length": 1}}, settings)


def test_the_frailty_and_the_spread_of_the_amounts_reach_the_reserve(tmp_path):
    files = {"sales": tmp_path / "sales.csv", "claims": tmp_path / "claims.csv"}
    sales, claims, *_ = fleet(3, 20_000, frailty=2)
    for table, path in zip((sales, claims), files.values(), strict=True):
        table.write_csv(path)
    terms = {"field": files | {"as_of": AS_OF, "cover": "24 months"}, "warranty": {"length": 2}}
    repairs = wk.risk(terms, of="repairs", fit_uncertainty=False)
    assert (repairs.std**2 - repairs.mean) / repairs.mean**2 == pytest.approx(2, rel=0.15)
    alike = wk.risk(terms | {"product": {"frailty": 0}}, fit_uncertainty=False)
    # The amounts are gamma with a shape of 3, so their mean square is 4/3 of their squared mean.
    modes = wk.cost(terms).by_mode.values()
    squares = sum(4 / 3 * x["cost"] ** 2 / x["repairs"] for x in modes)
    assert alike.std**2 == pytest.approx(squares, rel=0.03)


def test_a_fitted_part_can_have_its_own_cover(field, close):
    name, *others = close.by_part
    by_time = {"length": 1, "parts": {name: {"length": 2}}}
    expected = free_repair(close, 730.5, [name]) + free_repair(close, 365.25, others)
    result = wk.cost({"field": field, "warranty": by_time})
    assert result.expected_cost == pytest.approx(expected)
    assert result.interval[0] < expected < result.interval[1]
    by_usage = {"length": 1, "parts": {name: {"length": 2, "usage_limit": LIMIT / 2}}}
    assert wk.cost({"field": field, "warranty": by_usage}).expected_cost < expected
