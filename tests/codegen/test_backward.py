"""Backward equations, and the times at which their choices switch, against closed forms."""

import mpmath as mp
import numpy as np
import sympy as sp
from compiling import assert_exact, exactly, grid

from warrantykit.codegen.declare import Array, BackwardEquation, KernelSpec, Size, indices, tabulate
from warrantykit.codegen.runtime import Status

t, a, b, w = sp.symbols("t a b w", positive=True)
i, most, value = indices("i"), Size("most"), Array("value", 1)


def backward(name, slope, advantage):
    tables = (tabulate("table", [(i, 1)], expr) for expr in (0, slope, advantage))
    solved = BackwardEquation("rule", t, w, value, *tables, most)
    switches = tabulate("switches", [(i, most)], solved.switch_time(0, i))
    return KernelSpec(name, "", {"f": solved.final_value(0), "switches": switches})


KERNELS = [
    backward("capped_growth", a * sp.Min(1 + value[0], b), 1 + value[0] - b),
    backward("rectified", sp.Max(sp.cos(t), 0), sp.cos(t)),
    backward("tied", a * (1 - value[0]), 0),
]


def test_one_switch(run):
    def truth(a, b, w):
        switch = mp.log(b) / a
        return (b - 1 + a * b * (w - switch), switch) if switch < w else (mp.expm1(a * w), 2 * w)

    sets = grid(a=[1e-6, 0.5, 40], b=[1.5, 1000], w=[0.1, 3])
    f, switch = exactly(truth, sets)
    assert_exact(run("capped_growth", most=2, **sets), f=f, switches=[switch, 2 * sets["w"]])


def test_choice_taken_from_the_start_and_many_switches(run):
    switches = [0, *(mp.pi * (k + 0.5) for k in range(5)), 32]
    assert_exact(run("rectified", most=7, w=16), f=5, switches=switches)


def test_a_tie_is_no_switch(run):
    sets = grid(a=[1e-9, 1, 200], w=[0, 2])
    truth = exactly(lambda a, w: -mp.expm1(-a * w), sets)
    assert_exact(run("tied", most=1, **sets), f=truth, switches=[2 * sets["w"]])


def test_too_many_switches_are_reported(run):
    assert run("rectified", most=3, w=16).status == Status.NOT_FINITE


def test_bad_input_is_not_finite(run):
    result = run("tied", most=1, a=[np.nan, 1, 1, 1], w=[1, np.nan, np.inf, 1])
    assert result.status.tolist() == 3 * [Status.NOT_FINITE] + [Status.OK]
