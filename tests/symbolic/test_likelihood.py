"""The family-free pieces of a likelihood say what the probabilities of the observations say."""

import pytest
import sympy as sp
from sympy import exp, log

from warrantykit.models_symbolic import likelihood as pieces
from warrantykit.models_symbolic.lifetimes import FAMILIES, t

H = sp.Function("H", real=True)  # any cumulative hazard
a, b, gap = sp.symbols("a b gap", positive=True)


def density(age):
    return (-exp(-H(t))).diff(t).subs(t, age)


def same(left, right):
    return sp.simplify(sp.expand(left - right)) == 0


def test_a_row_is_the_density_or_the_survival():
    row = exp(pieces.value_of_row(H(t), H(t).diff(t)))
    assert same(row.subs(pieces.failed, 1), density(t))
    assert same(row.subs(pieces.failed, 0), exp(-H(t)))


def given(log_chance, log_survival, term=pieces.given_survival):
    return term().subs({pieces.log_chance: log_chance, pieces.log_survival: log_survival})


def test_an_interval_is_a_difference_of_survivals():
    row = given(given(-H(b), -H(a)), -H(a), pieces.interval)
    assert same(exp(row), exp(-H(a)) - exp(-H(b)))


def test_a_gap_from_some_age_has_the_density_of_the_remaining_life():
    end = pieces.age_at_end().subs({pieces.age: a, pieces.gap: gap})
    remaining = 1 - exp(-H(a + gap)) / exp(-H(a))
    assert same(exp(given(log(density(end)), -H(a))), remaining.diff(gap))


def test_the_prior_makes_a_share_uniform():
    share = 1 / (1 + exp(-a))
    assert same(exp(pieces.uniform_prior()).subs(pieces.share, share), share.diff(a))


def test_a_defective_row_is_a_mixture_with_units_that_never_fail():
    share, chance = pieces.fraction, exp(pieces.log_chance)
    row = exp(pieces.defective())
    assert same(row.subs(pieces.failed, 1), share * chance)
    for value in (-3, sp.Rational(-1, 3)):
        at = {pieces.failed: 0, pieces.log_chance: value}
        assert same(row.subs(at), (share * chance + 1 - share).subs(at))


def test_a_stretched_gap_has_the_density_of_its_distribution_function():
    n = sp.Symbol("n", integer=True)
    first = pieces.first_gap().subs({pieces.gap: gap, pieces.power: n})
    assert same(first, gap / pieces.factor**n)
    for failed, stretch in ((0, 1), (1, first.diff(gap))):
        ours = pieces.scaled_gap().subs({pieces.power: n, pieces.failed: failed})
        assert same(exp(ours), stretch * exp(pieces.log_chance))


def test_doubling_gives_the_ages_of_the_kijima_recursion():
    def kept(age, earlier, power):
        return pieces.kept_age().subs(
            {pieces.age: age, pieces.earlier: earlier, pieces.power: power}
        )

    gaps = sp.symbols("gap:7", positive=True)
    ages = [0, *(kept(0, length, 1) for length in gaps)]
    for span in (1, 2, 4):
        ages = [kept(v, ages[i - span] if i > span else 0, span) for i, v in enumerate(ages)]
    for before, length, after in zip(ages, gaps, ages[1:], strict=False):
        assert sp.expand(after - pieces.factor * (before + length)) == 0


@pytest.mark.parametrize("repairs", range(4))
def test_a_frail_unit_has_the_poisson_likelihood_averaged_over_its_factor(repairs):
    z, total = sp.symbols("z total", positive=True)
    of_factor = 27 * z**2 * exp(-3 * z) / 2  # gamma, with mean 1 and variance 1/3
    mixed = sp.integrate(of_factor * z**repairs * exp(-z * total), (z, 0, sp.oo))
    added = pieces.frail_unit().subs({pieces.power: repairs, pieces.log_survival: -total})
    added += sum(pieces.frail_repair().subs(pieces.power, earlier) for earlier in range(repairs))
    ours = exp(-total) * exp(added.subs(pieces.frailty, sp.Rational(1, 3)))
    assert sp.simplify(ours / mixed) == 1


def test_a_repair_as_old_adds_the_log_hazard():
    assert same(exp(log(density(t)) + H(t)), H(t).diff(t))


KERNELS = [*pieces.part_kernels()[1:], *pieces.family_kernels(FAMILIES["weibull"])]


@pytest.mark.parametrize("kernel", KERNELS, ids=lambda kernel: kernel.name)
def test_derivatives_are_numbered_as_the_arguments_are(kernel):
    named = {argument.name: argument for argument in kernel.arguments}
    shared = {}
    for key, argument in named.items():
        function, _, parameter = key.partition("_of_")
        if parameter:
            shared[argument] = {"log": log, "inverse": lambda x: 1 / x}[function](named[parameter])
    outputs = {name: output.xreplace(shared) for name, output in kernel.outputs.items()}
    moving = sum(name.startswith("gradient") for name in outputs)
    assert len(outputs) == 1 + moving + moving * (moving + 1) // 2
    for name, output in outputs.items():
        derivative = outputs["value"]
        for place in name.split("_")[1:]:
            derivative = derivative.diff(kernel.arguments[int(place)])
        assert output == derivative
