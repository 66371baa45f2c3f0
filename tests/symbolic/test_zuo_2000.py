"""The multi-state product of Zuo, Liu and Murthy 2000 is `unit_life` with a single tally."""

from functools import cache

import pytest
import sympy as sp
from sympy import exp
from unrolling import entry, reduced, resolvent, solved, unit

from warrantykit.codegen.declare import BackwardEquation
from warrantykit.codegen.declare.symbols import Entry
from warrantykit.models_symbolic import best_rule
from warrantykit.models_symbolic.terms import length
from warrantykit.models_symbolic.unit_life import system, t
from warrantykit.models_symbolic.unit_solutions import kolmogorov_kernel, laplace_kernel

s, mu1, mu2, p, alpha, early = sp.symbols("s mu1 mu2 p alpha early", positive=True)
repair1, repair2 = entry("repair_cost", 0, 0), entry("repair_cost", 0, 1)
replace2 = entry("replacement_cost", 1)
mixing = mu2 + p * mu1


def product(mu, onward, **terms):
    """State i is left at rate mu[i], for the next state with chance onward[i]."""
    wear = {(i, i + 1): chance * mu[i] for i, chance in enumerate(onward)}
    rate = [(1 - chance) * total for chance, total in zip([*onward, 0], mu, strict=True)]
    return unit(states=len(mu), wear=wear, rate=[rate], positive=[length - t], **terms)


def two_states(**terms):
    """K = 1: replace in the second state while alpha is left."""
    return product([mu1, mu2], [p], switch_count=1, switches=[[[sp.oo], [alpha]]], **terms)


def transform(function):
    return sp.laplace_transform(function, t, s, noconds=True)


def first_failure_transforms(mu, onward, first=0):
    """A refund at any failure ends the cover, and the price tells in which state it came."""
    start = sp.eye(len(mu))[first, :]
    life = product(mu, onward, refunds_all=1, start=start).explicit(system(ageing=False))
    (paid,) = resolvent(life.start, life.generator, s) * life.earnings["refund_cost"]
    return [paid.diff(entry("price", j)) for j in range(len(mu))]


# The factor of each f_ij in section 4.3, and the weights of exp(-mu t) for the four mu.
DENSITIES = {
    (1, 1): "0.05 1 0 0 0",
    (1, 2): "0.24 1 -1 0 0",
    (1, 3): "0.432 0.4 -1 0.6 0",
    (1, 4): "1.512 0.2 -1 1.8 -1",
    (2, 2): "0.8 0 1 0 0",
    (2, 3): "1.44 0 1 -1 0",
    (2, 4): "5.04 0 1 -3 2",
    (3, 3): "1.2 0 0 1 0",
    (3, 4): "12.6 0 0 1 -1",
    (4, 4): "3.5 0 0 0 1",
}


def exact(decimals):
    return [sp.Rational(number) for number in decimals.split()]


@pytest.mark.parametrize(("i", "j"), DENSITIES)
def test_the_ten_densities_of_the_example(i, j):
    mu = exact("0.5 2 3 3.5")
    factor, *weights = exact(DENSITIES[i, j])
    printed = factor * sum(w * exp(-rate * t) for w, rate in zip(weights, mu, strict=True))
    ours = first_failure_transforms(mu, exact("0.9 0.6 0.6"), i - 1)[j - 1]
    assert reduced(ours - transform(printed)) == 0


def test_equations_3_and_4_are_the_densities_of_the_first_failure():
    first, second = first_failure_transforms([mu1, mu2], [p])
    assert reduced(first - transform((1 - p) * mu1 * exp(-mu1 * t))) == 0
    printed = p * mu1 * mu2 / (mu2 - mu1) * (exp(-mu1 * t) - exp(-mu2 * t))
    assert reduced(second - transform(printed)) == 0


def test_equation_4_with_equal_rates():
    _, second = first_failure_transforms([mu1, mu1], [p])
    assert reduced(second - transform(p * mu1**2 * t * exp(-mu1 * t))) == 0


def test_equation_7_is_the_rate_of_repairs_before_the_first_replacement():
    life = two_states().but([length - t - alpha]).explicit(system(ageing=False))
    (ours,) = resolvent(life.start, life.generator, s) * life.earnings["repairs"]
    assert reduced(ours - transform((1 - p) * mu1 * exp(-p * mu1 * t))) == 0


def test_equation_8_is_the_rate_of_failures_when_new_units_carry_on():
    life = two_states(carries_on=1).but([length - t - alpha]).explicit(system(ageing=False))
    failures = life.earnings["repairs"] + life.earnings["replacements"]
    (ours,) = resolvent(life.start, life.generator, s) * failures
    printed = mu1 * mu2 / mixing - p * mu1 * (1 - mu1 / mixing) * exp(-mixing * t)
    assert reduced(ours - transform(printed)) == 0


def flow_and_integral(generator, span):
    """exp(Q span) and its integral, for two states and no exit, where Q**2 = trace(Q) Q."""
    trace = sp.expand(generator.trace())
    assert reduced(generator**2 - trace * generator).is_zero_matrix
    grown = (exp(trace * span) - 1) / trace
    return sp.eye(2) + generator * grown, sp.eye(2) * span + generator * (grown - span) / trace


@cache
def expected_cost(replacing, repairing):
    """The kernel's output, when more than alpha is left for one span and less for the other."""
    model = two_states(carries_on=1)
    phases = [
        (model.but([sign * (length - t - alpha)]).explicit(system(ageing=False)), span)
        for sign, span in ((1, replacing), (-1, repairing))
    ]
    row, rewards = phases[0][0].start, dict.fromkeys(phases[0][0].earnings, 0)
    for life, span in phases:
        flow, integral = flow_and_integral(life.generator, span)
        for name, column in life.earnings.items():
            assert not life.weights[name].has(t)
            rewards[name] += life.weights[name] * (row * integral * column)[0]
        row *= flow
    output = kolmogorov_kernel("constant_rates", ageing=False).outputs["expected_cost"]
    return model.but(life=solved(rewards, row))(output)


def equation_14(time):
    excess = repair1 * (1 - p) - repair2 * mu2 / mu1
    return repair2 * mu2 * time + excess / p * (1 - exp(-p * mu1 * time))


def test_equation_14_is_the_cost_of_a_warranty_shorter_than_alpha():
    assert reduced(expected_cost(0, length) - equation_14(length)) == 0


def test_the_laplace_kernel_inverts_the_transform_of_equation_14():
    cost = product([mu1, mu2], [p])(laplace_kernel().outputs["repair_cost"])
    ours, variable, time, _ = cost.args
    assert time == length
    assert reduced(ours.subs(variable, s) - transform(equation_14(t))) == 0


def test_equation_20_is_the_cost_of_a_longer_warranty():
    settled = (1 - exp(-mixing * early)) / mixing
    late = (1 - exp(-p * mu1 * alpha)) / (p * mu1) * (mu2 + p * mu1 * exp(-mixing * early))
    printed = (
        repair1 * (1 - p) * mu1 / mixing * (mu2 * early + p * mu1 * settled + late)
        + repair2 * mu2 / mixing * (mixing * alpha - late)
        + replace2 * p * mu1 * mu2 / mixing * (early - settled)
    )
    assert reduced(expected_cost(early, alpha) - printed) == 0


WORSENING = repair2 * mu2 - repair1 * (1 - p) * mu1
BEST_ALPHA = -sp.log(1 - p * mu1 * (replace2 - repair2) / WORSENING) / (p * mu1)  # equation 24


def test_equation_22_is_the_slope_of_the_cost_and_24_its_root():
    cost = expected_cost(early, alpha)
    slope = cost.diff(alpha) - cost.diff(early)  # their sum, the warranty's length, is fixed
    balance = WORSENING * (1 - exp(-p * mu1 * alpha)) - p * mu1 * (replace2 - repair2)
    assert reduced(slope - mu2 / mixing * (1 - exp(-mixing * early)) * balance) == 0
    assert reduced(slope.subs(alpha, BEST_ALPHA)) == 0


def test_the_best_rule_first_switches_at_equation_24():
    output = best_rule.best_rule_kernel().outputs["expected_cost"]
    containers = {part.container for part in output.atoms(Entry)}
    (rule,) = (part for part in containers if isinstance(part, BackwardEquation))
    left = best_rule.remaining
    values = sp.Matrix([[equation_14(left), repair2 * mu2 * left]])  # of always repairing
    model = product([mu1, mu2], [p], value=values).but([left])

    # Repair is the cheaper action up to the first switch, and there these values solve the rule.
    cheaper = [entry("replacement_cost", 0) - repair1, replace2 + values[0] - repair2 - values[1]]
    model = model.but(cheaper)
    assert reduced(model.matrix(rule.slopes) - values.diff(left)).is_zero_matrix
    assert values.subs(left, 0).is_zero_matrix

    # Without the margin that breaks ties, the advantage of replacing changes sign just once.
    advantages = model.matrix(rule.advantages).replace(sp.Abs, lambda _: sp.S.Zero)
    assert reduced(advantages[0] + cheaper[0]) == 0
    assert reduced(advantages[1].subs(left, BEST_ALPHA)) == 0
    assert reduced(advantages[1].diff(left) - WORSENING * exp(-p * mu1 * left)) == 0
