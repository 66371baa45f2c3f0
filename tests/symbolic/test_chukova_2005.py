"""The quasi-renewal repairs of Chukova and Hayakawa 2005 are `gaps.scaled_gaps_kernel`."""

import pytest
import sympy as sp
from sympy import exp
from unrolling import arbitrary, differences, entry, equation_in, reduced, start_and_slope, unit

from warrantykit.codegen.declare import ConvolutionChain, RenewalEquation
from warrantykit.codegen.declare.symbols import Entry
from warrantykit.models_symbolic import gaps
from warrantykit.models_symbolic.terms import extension_repair_loss, length, repair_loss

a, b = entry("repair_cost", 0, 0), entry("repair_cost_step", 0)
x, delta, extra = sp.symbols("x delta extra", positive=True)
OUTPUTS = gaps.scaled_gaps_kernel().outputs


class Count:
    """Any count N(t) of at most `most` repairs, by the chance of each value above 0."""

    def __init__(self, most):
        self.chances = {n: arbitrary(f"P{n}") for n in range(1, most + 1)}

    def mean(self, term, time):
        """E[term(N(time))], for a term that is 0 at 0."""
        return sum(term(sp.S(n)) * chance(time) for n, chance in self.chances.items())

    def chain(self, _, *position):
        """The n-th repair comes by a time exactly if the count has reached n."""
        if not position:
            return len(self.chances)
        n, time = position
        return self.mean(lambda count: int(bool(count >= n)), time)


@pytest.mark.parametrize("most", [1, 2, 6])
def test_equation_3_gives_the_cost_from_two_moments(most):
    count = Count(most)
    model = unit(sums=count.chain)
    mean = count.mean(lambda n: n, length)
    variance = count.mean(lambda n: n**2, length) - mean**2
    printed = (2 * a - b) / 2 * mean + b / 2 * (variance + mean**2)
    assert reduced(model(OUTPUTS["repairs"]) - mean) == 0
    assert reduced(model(OUTPUTS["expected_cost"]).doit() - printed) == 0


def test_equation_4_is_the_second_moment_and_not_the_variance():
    count = Count(6)
    cost = unit(sums=count.chain)(OUTPUTS["expected_cost"]).doit()
    second_moment = cost.subs({a: 1, b: 2})  # the first N odd numbers add up to N**2
    printed = sum((2 * n - 1) * count.chain(None, n, length) for n in count.chances)
    assert reduced(second_moment - count.mean(lambda n: n**2, length)) == 0
    assert reduced(second_moment - printed) == 0


def test_equation_1_is_the_distribution_of_each_gap():
    containers = {part.container for part in OUTPUTS["repairs"].atoms(Entry)}
    (chain,) = (part for part in containers if isinstance(part, ConvolutionChain))
    hazard, s = arbitrary("H"), sp.Symbol("s", positive=True)
    gap = unit(lifetimes=[hazard], gap_ratio=1 / s)(chain.gap)
    assert reduced(1 - gap - exp(-hazard(s ** (chain.number - 1) * chain.time))) == 0


def test_the_extension_discounts_each_repair_and_carries_the_count_on():
    count = Count(3)
    model = unit(sums=count.chain, discount_rate=delta, extension=extra)
    first, step = entry("extension_repair_cost", 0, 0), entry("extension_cost_step", 0)
    spent = count.mean(lambda n: first * n + step * n * (n - 1) / 2, length + x)
    direct = sp.Integral(exp(-delta * (length + x)) * spent.diff(x), (x, 0, extra))
    assert start_and_slope(model(OUTPUTS["extension_cost"]) - direct, extra) == (0, 0)


def test_every_key_for_a_share_of_the_units_through_the_extension():
    count, share = Count(2), sp.Symbol("share", positive=True)
    model = unit(sums=count.chain, discount_rate=delta, extension=extra, fraction=[share])
    first, step = entry("extension_repair_cost", 0, 0), entry("extension_cost_step", 0)

    def spent(term, start, end):
        return share * sp.Integral(exp(-delta * x) * count.mean(term, x).diff(x), (x, start, end))

    cover, later = (0, length), (length, length + extra)
    revenue = sp.Symbol("extension_price", nonnegative=True) * exp(-delta * length)
    losses = spent(lambda n: repair_loss * n, *cover) + spent(
        lambda n: extension_repair_loss * n, *later
    )
    stated = {
        "repairs": share * count.mean(lambda n: n, length + extra),
        "expected_length": length + extra,
        "repair_cost": spent(lambda n: a * n + b * n * (n - 1) / 2, *cover),
        "extension_cost": spent(lambda n: first * n + step * n * (n - 1) / 2, *later),
        "customer_cost": losses + revenue,
    }
    assert differences({key: model(OUTPUTS[key]) for key in stated}, stated) == []


@pytest.mark.parametrize("last", [0, sp.Rational(1, 10**11)])
def test_a_chain_is_unfinished_if_its_last_sum_may_fall_within_the_extension(last):
    def chain(_, *position):
        return 3 if not position else last * int(position == (3, length + extra))

    assert unit(sums=chain, extension=extra)(OUTPUTS["unfinished"]) == int(last != 0)


def test_both_models_run_to_the_end_of_the_extension():
    chain = equation_in(OUTPUTS["repairs"], ConvolutionChain)
    renewals = equation_in(gaps.as_new_kernel().outputs["repairs"], RenewalEquation)
    assert {unit(extension=extra)(x.horizon) for x in (chain, renewals)} == {length + extra}
