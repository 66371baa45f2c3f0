"""The cost keys are integrals of the rates that test_alifin_2024.py proves."""

import sympy as sp
from sympy import exp
from unrolling import counted, differences, entry, unit, vanishes

from warrantykit.models_symbolic import components
from warrantykit.models_symbolic.terms import length, repair_loss

x, delta, refunded, rate = sp.symbols("x delta refunded rate", positive=True)
MEAN = rate * x**2
MODEL = unit(
    lifetimes=[sp.Lambda(x, x**2)],
    rate=[[rate]],
    **counted([0, 1], limit_of=[0], limits=1),
    repairs_allowed=[2],
    refund_chance=refunded,
    discount_rate=delta,
    renews=1,
    replacement_loss=0,
    free_period=0,
)


def over_cover(integrand):
    return sp.Integral(integrand, (x, 0, length))


def test_two_repairs_and_then_a_lemon():
    exactly = [exp(-MEAN) * MEAN**n / sp.factorial(n) for n in range(3)]
    repairs, lemons = (exactly[0] + exactly[1]) * MEAN.diff(x), exactly[2] * MEAN.diff(x)
    fade, share, cost = exp(-delta * x), 1 - x / length, entry("replacement_cost", 0)
    spending = entry("repair_cost", 0, 0) * repairs
    spending += share * lemons * (refunded * entry("price", 0) + (1 - refunded) * cost)
    losing = repair_loss * repairs + (1 - share) * lemons * (1 - refunded) * cost
    cycles, faded_cycles = (1 / (1 - (1 - refunded) * over_cover(f * lemons)) for f in (1, fade))
    stated = {
        "expected_cost": faded_cycles * over_cover(fade * spending),
        "customer_cost": faded_cycles * over_cover(fade * losing),
        "expected_length": cycles * over_cover(sum(exactly)),
        "repairs": cycles * over_cover(repairs),
        "lemon_probability": over_cover(lemons),
    }
    outputs = components._cost_keys()
    ours = {key: MODEL(outputs[key]).replace(sp.Min, lambda cap, mean: mean) for key in stated}
    assert differences(ours, stated) == []


def test_a_visit_under_no_limit_is_always_repaired():
    unlimited = MODEL.but(**counted([0, 1], limit_of=[0], limits=0))
    rates = {name: unlimited(value) for name, value in components.rates_at(x).items()}
    assert (rates["in_service"], rates["lemons"]) == (1, 0)
    assert vanishes(rates["repairs"] - MEAN.diff(x))


def test_free_repair_adds_up_the_discounted_failures():
    found = MODEL.outputs(components.free_repair_kernel())
    faded = over_cover(exp(-delta * x) * MEAN.diff(x)).doit()
    stated = {
        "expected_cost": entry("repair_cost", 0, 0) * faded,
        "customer_cost": repair_loss * faded,
        "expected_length": length,
        "repairs": MEAN.subs(x, length),
    }
    assert all(vanishes(found[key].doit() - value) for key, value in stated.items())
