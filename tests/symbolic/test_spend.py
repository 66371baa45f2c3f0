"""The blend weighs each claim until some time by the share that the whole warranty gives it."""

import pytest
import sympy as sp
from unrolling import Unroller

from warrantykit.models_symbolic.spend import blend_kernel


def share(age, free, end):
    return min(1, sp.Rational(max(end - age, 0), end - free)) if end > free else 1


@pytest.mark.parametrize(("claim", "time"), [(1, 2), (1, 7), (5, 7), (9, 12)])
def test_for_a_claim_at_any_age(claim, time):
    free, length = 3, 11
    costs = {"without_pro_rata": 5, "with_pro_rata": 5 * share(claim, free, min(time, length))}
    model = Unroller(free_period=free, length=length, time=time, **costs)
    assert model.outputs(blend_kernel())["spend"] == 5 * share(claim, free, length)
