import pickle

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st
from scenarios import case, simple

import warrantykit as wk
from warrantykit.lifetimes.families import FAMILIES
from warrantykit.models_symbolic.lifetimes import FAMILIES as SYMBOLIC_FAMILIES

TEXT = case("classic-free-repair").read_text().replace("Free repair", "Réparation")


@pytest.mark.parametrize("line_end", ["\n", "\r\n"])
@pytest.mark.parametrize("encoding", ["utf-8", "utf-8-sig", "utf-16", "utf-16-be", "utf-16-le"])
def test_a_file_reads_the_same_however_it_was_saved(tmp_path, encoding, line_end):
    (path := tmp_path / "s.toml").write_bytes(TEXT.replace("\n", line_end).encode(encoding))
    assert wk.load(path).title == "Réparation for two years"
    assert wk.cost(path).expected_cost == pytest.approx(140 * (2 / 3.2) ** 1.8, rel=1e-8)


def test_words_match_in_any_case():
    scenario = simple({"family": "WEIBULL", "shape": 2, "scale": "18 Months"}, remedy="Repair")
    assert wk.cost(scenario | {"time_unit": "Years"}).repairs == pytest.approx(16 / 9, rel=1e-8)


def test_a_scenario_is_immutable_and_picklable():
    scenario = wk.load(case("lemon-short-period-two-way"))
    assert pickle.loads(pickle.dumps(scenario)) == scenario == wk.load(scenario, {"format": 1})
    assert hash(scenario) == hash(wk.load(case("lemon-short-period-two-way")))
    with pytest.raises(ValueError, match="frozen"):
        scenario.warranty.length = 2
    with pytest.raises(TypeError, match="immutable"):
        scenario.product.failures["other"] = None


def test_the_format_and_the_models_agree_on_the_families():
    assert {n: tuple(map(str, f.parameters)) for n, f in SYMBOLIC_FAMILIES.items()} == FAMILIES


@pytest.mark.parametrize(
    ("overrides", "words"),
    [
        ({"product.repair_costs": 1}, "product.repair_costs is not a known key; did you mean"),
        ({"product.lifetime.shape": -1}, "product.lifetime.shape must be greater than 0"),
        ({"product.lifetime.family": "weibul"}, "did you mean 'weibull'"),
        ({"product.lifetime.mean": 2}, "mean does not belong"),
        ({"product.repair_cost": None}, "product.repair_cost is missing"),
        ({"product.repair_cost": True}, "must be a number"),
        ({"product.repair_cost": [1, 2]}, "has 2 entries"),
        ({"product.rate": 1}, "either a lifetime or a rate"),
        ({"product.start": "old"}, "product.start names 'old'"),
        ({"product.states": ["a", "b"]}, "product.wear is missing"),
        ({"warranty.length": "2 yeers"}, "did you mean 'years'"),
        ({"warranty.length": "2 years", "time_unit": "mile"}, "warranty.length .* 'mile'"),
        ({"warranty.remedy": "refund", "product.price": None}, "product.price is missing"),
        ({"lemon.longest_repair": 1}, "product.repair_time is missing"),
        ({"lemon.period": 1}, "needs repairs_allowed"),
        ({"lemon.repairs_allowed.brakes": 1}, "names 'brakes'"),
        ({"format": 2}, "upgrade warrantykit"),
    ],
)
def test_an_error_names_the_key_and_the_cure(overrides, words):
    with pytest.raises(wk.InputError, match=words):
        wk.load(simple(), overrides)


def test_a_mistyped_mode_is_not_taken_for_a_new_one():
    with pytest.raises(wk.InputError, match="did you mean 'critical'"):
        wk.load(case("lemon-non-renewing"), {"product.failures.critcal.repair_cost": 1})


PATHS = """product product.states product.wear product.wear.0.1 product.rate.1 product.start
    product.lifetime product.failures product.failures.five.induces product.failures.five.rate.2
    product.failures.five.after_repair product.repair_time.mean warranty.length warranty.pro_rata
    lemon.repairs_allowed lemon.remedy servicing.min_remaining extended.period time_unit"""
LEAVES = st.none() | st.booleans() | st.integers() | st.floats() | st.text(max_size=6)
VALUES = st.recursive(
    LEAVES,
    lambda inner: (
        st.lists(inner, max_size=4) | st.dictionaries(st.text(max_size=4), inner, max_size=2)
    ),
)


@settings(derandomize=True, max_examples=300, deadline=None, database=None)
@given(st.sampled_from(PATHS.split()), VALUES)
def test_any_value_is_read_or_refused_in_one_line(path, value):
    try:
        outcome = wk.load(case("lemon-wang-2023-count"), {path: value})
    except wk.InputError as error:
        outcome = str(error)
    assert isinstance(outcome, wk.Scenario) or "lemon-wang-2023-count.toml: " in outcome


@pytest.mark.parametrize(
    ("path", "advice"),
    [
        ("length", "as warranty.length"),
        ("product.time_unit", "at the top of the file"),
        ("product.lifetime.beta", "did you mean 'shape'"),
        ("product.lifetime.median", "only for a lognormal's mu"),
    ],
)
def test_a_misplaced_key_is_told_where_to_go(path, advice):
    with pytest.raises(wk.InputError, match=advice):
        wk.load(simple(), {path: 2})


@pytest.mark.parametrize(
    ("terms", "words"),
    [
        ({"pro_rata": True}, ["pro_rata has no effect"]),
        ({"renewing": True, "remedy": "refund", "pro_rata": True}, ["renewing has no effect"]),
        ({"discount_rate": 5}, ["500% a year"]),
        ({"renewing": True, "remedy": "replace", "discount_rate": 0.05}, []),
    ],
)
def test_likely_slips_get_a_note(terms, words):
    notes = wk.cost(simple(**terms)).notes
    assert all(part in note for part, note in zip(words, notes, strict=True))


def test_no_break_spaces_count_as_spaces_outside_quotes(tmp_path):
    text = 'title = "A B"  # it\'s pasted\n[product]\nrate = 1\n[warranty]\nlength = "24 months"\n'
    (path := tmp_path / "pasted.toml").write_text(text.replace(" ", "\u00a0"), encoding="utf-8")
    scenario = wk.load(path, {"product.repair_cost": 5})
    assert (scenario.title, wk.cost(scenario).expected_cost) == ("A\u00a0B", pytest.approx(10))


@pytest.mark.parametrize(
    ("path", "value", "whole"),
    [
        ("lemon.repairs_allowed", {"minor": -3}, "lemon.repairs_allowed.minor must"),
        ("product.wear", [[0, 1], [0, "x"]], "product.wear.1.1 must"),
    ],
)
def test_an_error_names_the_whole_key(path, value, whole):
    with pytest.raises(wk.InputError, match=whole):
        wk.load(simple(), {path: value})
