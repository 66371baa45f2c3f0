"""A narrow spike in a formula's hazard is a step in its cumulative hazard, with a closed form."""

import math

import pytest

import warrantykit as wk

AT, RISE, RATE, LENGTH, DISCOUNT = 1.37, 0.5, 0.1, 3, 0.1
STEPS = {
    "erf": "(erf((t - a)/w) + erf(a/w))/2",
    "logistic": "1/(1 + exp((a - t)/w))",
    "searched": "(1 + tanh((t + t**3 - a - a**3)/w))/2",
}
SURVIVES = math.exp(-RATE * LENGTH - RISE)
TERMS = {
    "repairs": (
        {"warranty": {"length": LENGTH, "discount_rate": DISCOUNT}},
        10 * (RATE * -math.expm1(-DISCOUNT * LENGTH) / DISCOUNT + RISE * math.exp(-DISCOUNT * AT)),
    ),
    "lemon": (
        {"warranty": {"length": LENGTH}, "lemon": {"repairs_allowed": 1, "remedy": "refund"}},
        10 * (1 - SURVIVES) + 100 * (1 - SURVIVES * (1 + RATE * LENGTH + RISE)),
    ),
}
RUNS = [
    ("logistic", "repairs", None),
    ("logistic", "lemon", None),
    ("logistic", "lemon", "kolmogorov"),
    pytest.param("erf", "repairs", None, marks=pytest.mark.slow),
    ("searched", "repairs", "kolmogorov"),
]


@pytest.mark.parametrize(("step", "terms", "method"), RUNS)
@pytest.mark.parametrize("width", [1e-4, 1e-6])
def test_a_spike_is_counted(step, terms, method, width):
    life = {
        "cumulative_hazard": f"b*t + h*{STEPS[step]}",
        "a": AT,
        "w": width,
        "b": RATE,
        "h": RISE,
    }
    tables, expected = TERMS[terms]
    scenario = {"product": {"lifetime": life, "repair_cost": 10, "price": 100}, **tables}
    found = wk.cost(scenario, **{"method": method} if method else {})
    assert found.expected_cost == pytest.approx(expected, rel=1e-8)
