"""Propositions 1 and 2 of Wang et al. 2023, against the block Kolmogorov system of `unit_life`.

Their failure states are our modes, and a tally is the number of repairs so far. Their transforms
leave out the chances of short and long repairs, which their equations 2 and 5 then multiply in.
"""

from functools import cache

import pytest
import sympy as sp
from unrolling import reduced, resolvent, unit

from warrantykit.models_symbolic.terms import length
from warrantykit.models_symbolic.unit_life import system, t

s, short, up, down, new, left, right = sp.symbols("s short up down new left right", positive=True)
Q_UD = sp.Matrix(2, 2, sp.symbols("q:2:2", positive=True))
ONES = sp.ones(2, 1)
Q_UU = sp.Matrix([[-up, up], [down, -down]]) - sp.diag(*(Q_UD * ONES))
MU_0, MU_1 = sp.Matrix([[new, 1 - new]]), sp.Matrix([[left, 1 - left]])
SAME = ONES * MU_1
DIFFERENT = sp.ImmutableMatrix([[left, 1 - left], [right, 1 - right]])


@cache
def blocks(allowed):
    """The system when each mode's repair leads to a distribution of its own."""
    model = unit(
        visits=[[[1, 0]], [[0, 1]]],
        states=2,
        wear={(0, 1): up, (1, 0): down},
        rate=Q_UD.T.tolist(),
        routes=[dict(enumerate(row)) for row in DIFFERENT.tolist()],
        start=MU_0,
        next_tally=[[n + 1] * 2 for n in range(allowed)] + [[-1] * 2],
        overruns=[1 - short],
        in_time=[short],
        positive=[length - t],
    )
    return model.explicit(system(ageing=False))


# (s I - Q_UU)**-1, with a symbol for each entry: the propositions hold for any such matrix.
R = sp.Matrix(2, 2, sp.symbols("r:2:2"))
SPELL = R * Q_UD  # the transform of one spell of work, by the failure that ends it


@cache
def lemon_transforms(allowed):
    """The transform of the rate of lemons after 0, 1, ... repairs, by forward substitution."""
    life, found = blocks(allowed), []
    spans = [slice(2 * n, 2 * n + 2) for n in range(allowed + 1)]
    occupancy = sp.zeros(1, life.generator.rows)
    for span in spans:
        assert reduced(life.generator[span, span] - Q_UU).is_zero_matrix
        assert life.generator[span.stop :, span].is_zero_matrix
        arriving = life.start[:, span] + occupancy * life.generator[:, span]
        occupancy[:, span] = arriving * R
        found.append((occupancy[:, span] * life.earnings["lemons"][span, :])[0])
    return found


def scalar(matrix):
    (value,) = matrix
    return value


def proposition_1(allowed, after):
    first = scalar(MU_0 * SPELL * after * ONES)
    middle = scalar(MU_1 * (SPELL * after) ** (allowed - 1) * ONES)
    return first * middle * scalar(MU_1 * SPELL * ONES)


def proposition_2(number, after):
    """With mu_0 outside the resolvent in their equation 3, as it is in their equation 4."""
    if number == 1:
        return scalar(MU_0 * SPELL * after * ONES)
    first = scalar(MU_0 * SPELL * after * ONES)
    middle = scalar(MU_1 * (SPELL * after) ** (number - 2) * ONES)
    return first * middle * scalar(MU_1 * SPELL * after * ONES)


def polynomial(expr):
    """Expanded in a polynomial ring, which is much quicker than `expand`."""
    return sp.ring(sorted(expr.free_symbols, key=str), sp.QQ)[0](expr)


@pytest.mark.parametrize("allowed", [1, 2, 3])
def test_proposition_1_when_every_repair_leads_to_the_same_distribution(allowed):
    ours = lemon_transforms(allowed)[allowed].subs(right, left)
    assert polynomial(ours - short**allowed * proposition_1(allowed, SAME)) == 0


@pytest.mark.parametrize("number", [1, 2, 3])
def test_proposition_2_when_every_repair_leads_to_the_same_distribution(number):
    ours = lemon_transforms(3)[number - 1].subs(right, left)
    chance = short ** (number - 1) * (1 - short)
    assert polynomial(ours - chance * proposition_2(number, SAME)) == 0


def test_with_any_repair_matrix_the_transform_is_one_product_of_matrices():
    product = MU_0 * (short * SPELL * DIFFERENT) ** 2 * SPELL * ONES
    assert polynomial(lemon_transforms(2)[2] - scalar(product)) == 0


def test_the_propositions_fail_when_the_repair_depends_on_the_failure():
    numbers = dict(zip([*Q_UD, up, down], range(1, 7), strict=True))
    numbers |= {new: 1, left: 1, right: 0, short: sp.S.Half}
    inverse = [resolvent(sp.eye(2)[i, :], Q_UU.subs(numbers), s) for i in range(2)]
    numbers |= dict(zip(R, sp.Matrix(inverse), strict=True))
    _, long_repair, too_many = lemon_transforms(2)
    for ours, printed in (
        (too_many, short**2 * proposition_1(2, DIFFERENT)),
        (long_repair, short * (1 - short) * proposition_2(2, DIFFERENT)),
    ):
        assert sp.cancel((ours - printed).xreplace(numbers)) != 0
