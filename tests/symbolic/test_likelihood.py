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


def test_an_interval_is_a_difference_of_survivals():
    within = pieces.failure_within().subs(pieces.hazard_within, H(b) - H(a))
    assert same(exp(-H(a) + within), exp(-H(a)) - exp(-H(b)))


def test_a_defective_row_is_a_mixture_with_units_that_never_fail():
    share, chance = pieces.fraction, exp(pieces.log_chance)
    failure, *survivors = (exp(value) for value, _ in pieces.defective().args)
    assert same(failure, share * chance)
    assert [same(form, share * chance + (1 - share)) for form in survivors] == [True, True]


def test_a_stretched_gap_has_the_density_of_its_distribution_function():
    n = sp.Symbol("n", integer=True)
    ours = {pieces.age: gap, pieces.power: -n}
    fresh = gap / pieces.factor**n
    assert same(pieces.scaled_age().subs(ours), fresh)
    assert same(exp(pieces.log_stretch().subs(ours)), fresh.diff(gap))


def test_doubling_gives_the_ages_of_the_kijima_recursion():
    def scaled(age, power):
        return pieces.scaled_age().subs({pieces.age: age, pieces.power: power})

    gaps = sp.symbols("gap:7", positive=True)
    ages = [0, *(scaled(length, 1) for length in gaps)]
    for reach in (1, 2, 4):
        ages = [v + scaled(ages[i - reach], reach) * int(i > reach) for i, v in enumerate(ages)]
    for before, length, after in zip(ages, gaps, ages[1:], strict=False):
        assert same(after, pieces.factor * (before + length))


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
    for name, output in outputs.items():
        derivative = outputs["value"]
        for place in name.split("_")[1:]:
            derivative = derivative.diff(kernel.arguments[int(place)])
        assert output == derivative
