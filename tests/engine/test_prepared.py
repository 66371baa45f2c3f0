"""A loaded scenario keeps its packed arguments, and nothing else."""

import gc
import math
import weakref
from concurrent.futures import ThreadPoolExecutor

import pytest

import warrantykit as wk
from warrantykit.engine.prepared import _cache
from warrantykit.scenario.loading import terms_of


def refund(length):
    product = {"lifetime": {"family": "exponential", "mean": 4}, "price": 100}
    return wk.load({"product": product, "warranty": {"length": length, "remedy": "refund"}})


def test_each_scenario_has_its_own_cost_on_any_thread():
    lengths = list(range(1, 9))
    scenarios = [refund(length) for length in lengths]
    with ThreadPoolExecutor(4) as pool:
        found = [result.expected_cost for result in pool.map(wk.cost, scenarios * 50)]
    assert found == pytest.approx([-100 * math.expm1(-x / 4) for x in lengths] * 50, rel=1e-10)


def test_a_method_may_be_forced_after_the_first_call():
    scenario = refund(2)
    methods = [wk.cost(scenario, method=x).method for x in (None, "kolmogorov", None)]
    assert methods == ["integral", "kolmogorov", "integral"]


def test_what_is_kept_goes_with_the_scenario():
    scenario = refund(2)
    wk.cost(scenario)
    terms, key = weakref.ref(terms_of(scenario)), id(terms_of(scenario))
    assert key in _cache
    del scenario
    gc.collect()
    assert terms() is None
    assert key not in _cache


def test_explain_shows_the_kernels_after_a_cost():
    scenario = refund(2)
    wk.cost(scenario)
    assert str(wk.explain(scenario)) == str(wk.explain(refund(2)))
