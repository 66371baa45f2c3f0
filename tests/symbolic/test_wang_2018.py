"""The warranty of Wang et al. 2018 is `unit_life` with one state and a limit on a repair's time.

The hazard is arbitrary. Each identity is multiplied by the chance of no renewal, and then shown
to hold at a warranty of length 0 and to have no derivative in that length.
"""

from functools import cache

import sympy as sp
from sympy import exp
from unrolling import arbitrary, entry, reduced, solved, start_and_slope, unit

from warrantykit.models_symbolic.terms import length as w
from warrantykit.models_symbolic.unit_life import system, t
from warrantykit.models_symbolic.unit_solutions import kolmogorov_kernel

H = arbitrary("H")
too_long, extra = sp.symbols("too_long extra", positive=True)
c_r = entry("replacement_cost", 0)
G = 1 - too_long

NOT_RENEWED = exp(-too_long * H(w))  # from their equation 5
DENSITY = too_long * H(t).diff(t) * exp(-too_long * H(t))  # their equation 6
FIRST_MOMENT = sp.Integral(t * DENSITY, (t, 0, w))


def model():
    losses = dict.fromkeys(["repair_loss", "replacement_loss", "extension_price"], 0)
    return unit(lifetimes=[H], overruns=[too_long], in_time=[G], renews=1, free_period=0, **losses)


@cache
def output(name):
    rewards, survives = model().but([w - t]).explicit(system(ageing=True)).solve_one_state(w)
    return model().but(life=solved(rewards, [survives]))(
        kolmogorov_kernel("ageing", ageing=True).outputs[name]
    )


def gap(name, printed):
    return sp.expand((output(name) - printed) * NOT_RENEWED, deep=False)


def test_equation_10_is_the_expected_length():
    assert start_and_slope(gap("expected_length", FIRST_MOMENT / NOT_RENEWED + w), w) == (0, 0)


def test_equation_14_is_the_customers_share_of_the_replacements():
    printed = c_r * FIRST_MOMENT / (w * NOT_RENEWED)
    assert start_and_slope(sp.expand(w * gap("customer_cost", printed)), w) == (0, 0)


def test_equation_15_is_the_number_of_replacements():
    assert start_and_slope(gap("replacements", (1 - NOT_RENEWED) / NOT_RENEWED), w) == (0, 0)


def test_equation_18_is_the_number_of_repairs():
    printed = sp.Integral(G * H(t) * DENSITY, (t, 0, w)) / NOT_RENEWED + G * H(w)
    assert start_and_slope(gap("repairs", printed), w) == (0, 0)


def test_equation_22_is_the_manufacturers_share_of_the_replacements():
    printed = c_r * (w * (1 - NOT_RENEWED) - FIRST_MOMENT) / (w * NOT_RENEWED)
    difference = sp.expand(w * gap("replacement_cost", printed))
    assert start_and_slope(difference, w, order=2) == (0, 0, 0)


def test_the_extension_repairs_every_failure_of_the_same_ageing_unit():
    """So it adds its length to equation 10, and the integral of the hazard to equation 18."""
    life = model().but([t - w], extension=extra).explicit(system(ageing=True))
    assert reduced(life.generator).is_zero_matrix
    assert life.earnings["length"][0] == 1
    assert reduced(life.earnings["repairs"][0] - H(t).diff(t)) == 0
    paid = {name for name, column in life.earnings.items() if column[0] != 0}
    assert paid == {"length", "discounted_length", "repairs", "extension_cost", "extension_losses"}
