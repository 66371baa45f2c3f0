"""Costs that follow from those of simpler terms."""

import pytest
import sympy as sp
from scipy import stats
from unrolling import Unroller, entry, vanishes

from warrantykit.generated import formulas
from warrantykit.models_symbolic import reductions
from warrantykit.models_symbolic.reductions import first, later, replaced


def test_the_cycles_add_up_to_the_solution_of_their_own_recursion():
    followed = reductions.followed_kernel().outputs["value"]
    assert followed == first + replaced * later
    (total,) = sp.solve(followed - later, later)  # what follows is the whole again
    renewals = reductions.renewals_kernel().outputs["value"]
    assert vanishes(followed.subs({replaced: renewals, later: first}) - total)


def test_errors_add_up_by_the_sizes_of_the_slopes():
    errors = {"first_error": 1, "later_error": 10, "replaced_error": 100}
    model = Unroller(first=7, later=-3, replaced=sp.Rational(1, 2), **errors)
    assert model(reductions.followed_kernel().outputs["error"]) == 1 + 5 + 300
    assert model(reductions.renewals_kernel().outputs["error"]) == 400


def test_each_step_pays_its_share_of_the_cost_within_it():
    t, ends = sp.Symbol("t"), [0, 1, 3, 7]
    shares, rate = [entry("step_share", k) for k in range(3)], t**2 + 1
    model = Unroller(steps=3, cost_until=[sp.integrate(rate, (t, 0, end)) for end in ends[1:]])
    stated = sum(x * sp.integrate(rate, (t, *ends[k : k + 2])) for k, x in enumerate(shares))
    assert vanishes(model(reductions.stepped_kernel().outputs["value"]) - stated)


@pytest.mark.parametrize("frailty", [0.01, 1.5, 4.6])
@pytest.mark.parametrize("score", [-3.0, 0.0, 5.0])
def test_a_normal_score_gives_that_quantile_of_the_factor(frailty, score):
    found = formulas.frailty_factor(frailty=frailty, score=score).values
    factor = stats.gamma(1 / frailty, scale=frailty)
    assert found["factor"] == pytest.approx(factor.isf(stats.norm.sf(score)), rel=1e-10, abs=0)
    assert found["density"] == pytest.approx(stats.norm.pdf(score), rel=1e-12)
