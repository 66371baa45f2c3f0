import math

import pytest
from scenarios import case, simple

import warrantykit as wk

LIFE = {"family": "exponential", "mean": 5}
RENEWING = simple(LIFE, remedy="replace", renewing=True) | {"title": "Two years, renewing"}
PRO_RATA = simple(LIFE, length=3, remedy="refund", pro_rata=True) | {"title": "Three, pro rata"}


def test_two_years_renewing_or_three_years_pro_rata():
    both = wk.cost([RENEWING, PRO_RATA])
    expected = [60 * math.expm1(0.4), 100 * (1 + math.expm1(-0.6) / 0.6)]
    assert [x.expected_cost for x in both.results] == pytest.approx(expected, rel=1e-8)
    assert (both.cheapest, both.notes) == ("Three, pro rata", [])
    lines = [" ".join(line.split()) for line in str(both).splitlines()]
    assert lines[0] == "Cheapest: Three, pro rata, at 24.80 per unit sold"
    assert {"Expected cost 29.51 24.80", "Above the lowest 4.71 -", "as a share 19% -"} <= {*lines}


def test_names_are_titles_or_files_and_never_the_same():
    files = [case("classic-free-repair"), case("classic-pro-rata-refund")]
    retitled = [wk.load(file, {"title": "Pump"}) for file in files]
    assert wk.cost(retitled).names == [file.stem for file in files]
    assert wk.cost(retitled[:1] * 2).names == ["Pump (A)", "Pump (B)"]
    assert wk.cost([simple(), RENEWING]).names == ["scenario A", "Two years, renewing"]


@pytest.mark.parametrize(
    ("scenarios", "words"),
    [
        ([RENEWING | {"currency": "EUR"}, PRO_RATA | {"currency": "JPY"}], "currencies differ"),
        ([simple(), PRO_RATA, simple()], "A and C cost the least"),
    ],
)
def test_no_cheapest_is_named_without_grounds(scenarios, words):
    found = wk.cost(scenarios)
    assert found.cheapest is None
    assert words in found.notes[0]


def test_a_difference_within_the_noise_of_a_simulation_is_none():
    found = wk.cost([simple(), simple(product={"repair_cost": 10.001})], method="simulation")
    assert found.cheapest is None


def test_an_error_names_the_scenario():
    with pytest.raises(wk.InputError, match=r"^scenario B: warranty.length must"):
        wk.cost([simple(), simple(length=-1)])
    with pytest.raises(wk.InputError, match="from 1 to 26"):
        wk.cost([])
