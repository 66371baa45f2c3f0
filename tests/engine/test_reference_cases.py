"""Values from SciPy's ODE solvers, extrapolated grids and long series, by each method."""

import pytest
from scenarios import EXPECTED, ROOT, assert_same_keys, case

import warrantykit as wk
from warrantykit.codegen.runtime import targets
from warrantykit.engine.means import methods_for
from warrantykit.scenario.loading import terms_of


def check(name, method=None):
    result, expected = wk.cost(case(name), method=method), EXPECTED[name]
    for key, value in expected["values"].items():
        assert getattr(result, key) == pytest.approx(value, rel=expected["rtol"]), key
    return result


@pytest.mark.parametrize("name", EXPECTED)
def test_every_method_that_applies(name):
    result = check(name)
    assert result.backend == "compiled"
    assert (result.method == "simulation") == (name == "imperfect-age-kept")
    for method in methods_for(terms_of(wk.load(case(name))))[:-1]:
        found = check(name, method)
        assert found.method == method
        reference = EXPECTED[name]["values"]["expected_cost"]
        assert abs(found.expected_cost - reference) <= found.error + 1e-10 * reference  # 11 digits


@pytest.fixture(params=["baseline", "numpy"])
def target(request, monkeypatch):
    monkeypatch.setenv(targets.OVERRIDE, request.param)
    targets.default_target.cache_clear()
    yield request.param
    targets.default_target.cache_clear()


@pytest.mark.parametrize("name", sorted(EXPECTED.keys() - {"imperfect-age-kept"}))
def test_the_scalar_path_and_the_twins(name, target):
    assert check(name).backend == ("numpy" if target == "numpy" else "compiled")


@pytest.mark.parametrize(
    "path", ["examples/car-lemon-law", "tests/mixed/heat-pump", "tests/mixed/cordless-drill"]
)
def test_they_agree_on_groups_and_customers_too(path, target, monkeypatch):
    found = wk.cost(ROOT / f"{path}.toml")
    monkeypatch.delenv(targets.OVERRIDE)
    targets.default_target.cache_clear()
    assert_same_keys(found, wk.cost(ROOT / f"{path}.toml"))


def test_the_best_rule_switches_where_zuos_example_does():
    times = wk.cost(case("states-zuo-2000-best")).switching_times
    assert times["new"] == []
    for state, expected in {"used": 2.29213, "worn": 0.452202, "spent": 0.287210}.items():
        assert times[state] == pytest.approx([expected], rel=3e-6)
