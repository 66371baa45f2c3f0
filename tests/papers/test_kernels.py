"""The functions of `warrantykit.kernels` give the reference values of the papers' cases."""

import numpy as np
import pytest
from scenarios import EXPECTED

import warrantykit as wk
from warrantykit import kernels

Q_UU = [[-7.8, 2.5, 2, 1.5], [3, -10.7, 2.5, 2], [2.5, 3, -13, 2.5], [2, 2.5, 3, -14.5]]
Q_UD = np.array([[1, 0.5, 0.2, 0.1], [1.5, 1, 0.5, 0.2], [2, 1.5, 1, 0.5], [2.5, 2, 1.5, 1]])
LEMON = {
    "tau": 30 / 365.25,
    "Q_UU": Q_UU,
    "P_SDU": [[0, 0, 0, 1]] * 4,
    "lam": 80,
    "c_nw": 10_000,
    "c_s": 3000,
}
ZUO = {
    "T": 3,
    "mu": [0.5, 2, 3, 3.5],
    "p": [0.9, 0.6, 0.6],
    "C_r": [40, 50, 300, 400],
    "C_m": [300, 500, 600, 800],
}
ALIFIN = {
    "W": 1,
    "beta": 2,
    "alpha_c": 0.4,
    "alpha_nc": 0.7,
    "C_rc": 5,
    "C_rn": 2.5,
    "C_p": 100,
    "C_m": 70,
    "p_2": 0.8,
}


def cost_of(case):
    return EXPECTED[case]["values"]["expected_cost"]


@pytest.mark.parametrize("model", [1, 2, 3, 4])
def test_alifin_2024(model):
    result = kernels.alifin_2024(model=model, k=[4, 2], **ALIFIN)
    assert result.expected_cost[0] == pytest.approx(
        cost_of(f"lemon-alifin-2024-model-{model}"), rel=1e-7
    )


def test_zuo_2000_with_a_rule_that_never_replaces():
    result = kernels.zuo_2000(K=[2, 4], alpha=0.5, **ZUO)
    known = [cost_of("states-zuo-2000"), cost_of("states-zuo-2000-always-repair")]
    assert result.expected_cost == pytest.approx(known, rel=1e-7)


def test_wang_2023_with_an_array_for_an_entry_of_a_matrix():
    rates = [[[1, 2], *Q_UD[0, 1:]], *Q_UD[1:]]
    result = kernels.wang_2023(W_1=360 / 365.25, N=3, Q_UD=rates, c_nr_s=300, c_nr_l=1500, **LEMON)
    assert result.expected_cost[0] == pytest.approx(cost_of("lemon-wang-2023-count"), rel=1e-7)
    assert result.expected_cost[1] > result.expected_cost[0]
    costs = {"c_d1_s": 300, "c_d1_l": 1000, "c_d2_s": 500, "c_d2_l": 2000}
    severity = kernels.wang_2023_severity(
        W_1=540 / 365.25, N_1=3, Q_UD1=Q_UD[:, :2], Q_UD2=Q_UD[:, 2:], **costs, **LEMON
    )
    assert severity.expected_cost == pytest.approx(cost_of("lemon-wang-2023-severity"), rel=1e-7)


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"T": [1, -1]}, "^T must be greater than 0"),
        ({"C_r": [1, 2]}, "C_r must be a list of 4 entries"),
        ({"p": [0.9, 1.5, 0.6]}, r"\(1 - p\[1\]\) \* mu\[1\] must be 0 or more"),
        ({"K": 5}, "K must be a whole number from 1 to 4"),
    ],
)
def test_a_message_is_in_the_papers_notation(changes, message):
    with pytest.raises(wk.InputError, match=message):
        kernels.zuo_2000(**{"K": 2, "alpha": 0.5} | ZUO | changes)
