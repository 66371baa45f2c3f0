"""Mistakes in rules are named before anything runs, and endless work meets a limit."""

import pytest
from scenarios import HOSTILE, weibull

import warrantykit as wk
from warrantykit.statements import statement_of

COUNT = {"variables": {"n": 0}}
MORE = {"set": {"n": "n + 1"}}
BILL = {"draws": {"bill": {"family": "exponential", "mean": 5}}}


@pytest.mark.parametrize(
    ("failure", "keys", "message"),
    [
        (
            {"rate": 1, "pay": "prise"},
            {"parameters": {"price": 1}},
            r"failure.pay reads 'prise'.*'price'",
        ),
        ({"rate": 1, "set": {"m": 1}}, COUNT, "failure.set.m is not a variable or a clock"),
        ({"rate": "t"}, {}, "failure.rate may not read t"),
        (
            {"lifetime": weibull(2, "age")},
            {"clocks": {"age": 1}},
            "lifetime.scale may not read age",
        ),
        (
            {"lifetime": weibull(2, 1), "clock": "agee"},
            {"clocks": {"age": 1}},
            "did you mean 'age'",
        ),
        ({"lifetime": weibull(2, "1 - n")} | MORE, COUNT, "lifetime.scale is 0 when n = 1"),
        ({"lifetime": {"family": "weibull", "shape": 2}}, {}, "lifetime.scale is missing"),
        ({"lifetime": weibull(2, 1, scales=2)}, {}, "lifetime.scales is not a known key"),
        ({"rate": 1, "at": 1}, {}, "exactly one of lifetime, rate and at"),
        ({"rate": 1, "pay": 1, "cases": [{"pay": 2}]}, {}, "not both"),
        ({"rate": 1, "when": "t > 1"}, {}, "failure.when is not a known key"),
        ({"rate": 1, "then": "end"}, {}, "failure.then cannot be 'end'"),
        ({"rate": -1}, {}, "failure.rate is -1, but must be 0 or more"),
        ({"rate": "2.5 - n"} | MORE, COUNT, "failure.rate is -0.5 when n = 3"),
        (
            {"rate": 1, "pay": "c[n]"} | MORE,
            COUNT | {"parameters": {"c": [1, 2]}},
            "reads c at the index 2 when n = 2",
        ),
        ({"rate": "c[2]"}, {"parameters": {"c": [1, 2]}}, "reads c at the index 2"),
        ({"rate": "c"}, {"parameters": {"c": [1, 2]}}, r"write c\[0\]"),
        ({"rate": "c[0]"}, {"parameters": {"c": 1}}, "it is not a list"),
        ({"rate": 1, "pay": "log(n)"}, COUNT, "failure.pay is -inf when n = 0"),
        ({"rate": 1, "if": "n = 1"}, COUNT, "write =="),
        ({"rate": 1, "if": "t < 30 days"}, {}, "a parameter"),
        ({"rate": 1, "pay": "__import__('os')"}, {}, "unknown function"),
        ({"rate": 1, "cases": [{"pay": 1}, {"pay": 2}]}, {}, "cases.1 can never be reached"),
        (
            {"rate": 1, "cases": [{"if": "bill > 1"}, {"if": "bill > 2"}]} | BILL,
            {},
            "narrower case first",
        ),
        ({"rate": 1, "cases": [{"if": "t > 5"}, {}]}, {}, "cases.0 can never be reached"),
        (
            {"rate": 1, "cases": [{"if": "n == 3", "then": "stop"}, {"pay": 1}]},
            COUNT,
            "cases.0 can never",
        ),
        ({"at": "n + 1", "pay": 1}, COUNT, "failure.at never moves on"),
        ({"at": "n + 1", "set": {"n": "n"}}, COUNT, "failure.at never moves on"),
        ({"at": "n / 2"} | MORE, COUNT, "never moves on"),
        ({"rate": 1}, {"variables": {"t": 0}}, "a reserved name in formulas"),
        ({"rate": 1}, COUNT | {"parameters": {"n": 1}}, "has the name of parameters.n"),
        ({"rate": 1}, {"variables": {"a b": 0}}, "rename it"),
        ({"rate": 1}, {"until": 0}, "rules.until is 0"),
    ],
)
def test_a_mistake_is_named_by_load(rules, failure, keys, message):
    with pytest.raises(wk.InputError, match=message):
        wk.load(rules(failure, **keys))


def test_terms_and_rules_do_not_mix(rules):
    with pytest.raises(wk.InputError, match=r"either \[rules\] or terms"):
        wk.load(rules({"rate": 1}) | {"warranty": {"length": 1}})
    with pytest.raises(wk.InputError, match=r"did you mean 'parameters.price'"):
        wk.sweep(rules({"rate": 1, "pay": "price"}, {"price": 1}), {"parameters.prize": [1, 2]})


def test_a_guarded_index_and_a_switch_are_no_mistakes(rules):
    cases = [{"if": "bonus", "pay": 9}, {"if": "n < 2 and c[n] > 0", "pay": "c[n]"} | MORE]
    scenario = rules({"rate": 50, "cases": cases}, {"c": [1, 2], "bonus": False}, **COUNT)
    result = wk.cost(scenario)
    assert (
        result.expected_cost == pytest.approx(wk.simulate(scenario, units=100).expected_cost) == 3
    )
    assert "cases.0 never applies" in result.notes[0]


@pytest.mark.parametrize(
    ("failure", "keys", "message"),
    [
        ({"at": "1.5 - 1 / 2**n", "pay": 1} | MORE, COUNT, "comes ever sooner"),
        ({"at": 1, "pay": 1, "then": "renew"}, {}, "renews almost surely"),
        ({"rate": "1 + n**2", "pay": 1} | MORE, COUNT, "1,000,000 events.*rules.events.failure"),
        (
            {"lifetime": {"family": "uniform", "low": 0, "high": 1}, "pay": 1},
            {},
            "1,000,000 events",
        ),
    ],
)
def test_endless_events_meet_a_limit(rules, failure, keys, message):
    with pytest.raises(wk.NoAnswerError, match=message):
        wk.cost(rules(failure, **keys))


def test_too_many_states_are_simulated_or_refused(rules):
    events = {f"e{k}": {"rate": 15, "pay": "a + b + c + d", "set": {k: f"{k} + 1"}} for k in "abcd"}
    scenario = rules({"rate": 1}, others=events, variables=dict.fromkeys("abcd", 0))
    result = wk.cost(scenario)
    assert result.expected_cost == pytest.approx(120**2 / 2, rel=0.005)
    assert "more than 5,000 sets of values" in result.notes[0]
    with pytest.raises(wk.InputError, match="more than 5,000"):
        wk.cost(scenario, method="kolmogorov")


@pytest.mark.parametrize(
    ("failure", "message"),
    [
        ({"rate": 1, "pay": "c[paid]"}, "failure.pay reads a list at an index"),
        ({"rate": "1.5 - paid", "pay": 1}, "failure.rate must be 0 or more"),
        ({"rate": 1, "if": "sqrt(0.5 - paid) > 0", "pay": 1}, "failure.if is not defined"),
    ],
)
def test_the_simulator_names_what_only_a_run_can_find(rules, failure, message):
    with pytest.raises(wk.InputError, match=message):
        wk.cost(rules(failure, {"c": [1, 1]}))


def test_a_rare_dear_case_and_a_heavy_tail_bring_warnings(rules):
    scenario = rules({"rate": 1, "pay": 1}, others={"fire": {"rate": 1e-9, "pay": 1e9}})
    assert wk.cost(scenario).expected_cost == pytest.approx(4)
    with pytest.warns(wk.AccuracyWarning, match="fire pays 1e\\+09"):
        wk.simulate(scenario, units=10**5)
    heavy = {"draws": {"bill": {"family": "loglogistic", "shape": 0.9, "scale": 1}}}
    with pytest.warns(wk.AccuracyWarning, match="heavy tail"):
        wk.simulate(rules({"rate": 1, "pay": "bill"} | heavy), units=10**6)


def test_no_name_of_the_users_reaches_generated_code(rules):
    from warrantykit.rules import deriving
    from warrantykit.rules.simulator import program

    event = {
        "lifetime": weibull(2, "zebra"),
        "pay": "ñandú * t",
        "set": {"ñandú": "min(ñandú + 1, 2)"},
    }
    scenario = rules({"rate": 1}, {"zebra": 2}, {HOSTILE[0]: event}, variables={"ñandú": 0})
    form = statement_of(scenario).warranty().form
    code = [
        *deriving.sources(form.equations.skeleton, "system").values(),
        program.sources(form.rules)["kernel.ll"],
    ]
    assert not any(word in text for text in code for word in ("zebra", "ñandú", "script"))
    assert "<script>document" not in wk.report(scenario).html
