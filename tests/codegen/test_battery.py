"""`compile_kernel` on hard cases. Each takes seconds to compile, so most of those runs are slow."""

import math
import warnings
from functools import cache

import numpy as np
import pytest
import sympy as sp
from battery import HONEST, RIGHT
from function_cases import ARGUMENTS, CASES, drawn, exact

from warrantykit.codegen import ToleranceWarning, compile_kernel
from warrantykit.codegen.declare.functions import GENERATED

ALWAYS_COMPILED = "peak unsolved", "singular sine", "inverse spiral", "stiff life", "spike 0"


def runs(cases):
    for name in cases:
        yield name, "numpy"
        marks = () if name.startswith(ALWAYS_COMPILED) else pytest.mark.slow
        yield pytest.param(name, "compiled", marks=marks)


@cache
def kernel_of(arguments, expr, backend):
    return compile_kernel(arguments, expr, backend=backend)


def result(case, backend):
    arguments, expr, point, truth = case
    with warnings.catch_warnings(record=True) as warned:
        warnings.simplefilter("always", ToleranceWarning)
        return kernel_of(tuple(arguments), expr, backend)(*point), truth, bool(warned)


@pytest.mark.parametrize(("name", "backend"), list(runs(RIGHT)))
def test_the_value_is_right(name, backend):
    value, truth, _ = result(RIGHT[name], backend)
    assert math.isclose(value, truth, rel_tol=1e-8)


@pytest.mark.parametrize(("name", "backend"), list(runs(HONEST)))
def test_a_wrong_value_is_flagged(name, backend):
    value, truth, is_flagged = result(HONEST[name], backend)
    assert is_flagged or math.isclose(value, truth, rel_tol=1e-8)


@pytest.mark.filterwarnings("ignore::warrantykit.codegen.ToleranceWarning")
@pytest.mark.parametrize("backend", ["compiled", "numpy"])
def test_each_function_is_within_its_stated_error(backend, capfd):
    kernel = compile_kernel(ARGUMENTS, [expr for expr, *_ in CASES], backend=backend)
    points = [drawn(ranges, 25) for _, *ranges in CASES]
    values, errors = np.array(kernel.with_errors(*np.stack(points, axis=1)))
    for k, (expr, *_) in enumerate(CASES):
        truth = exact(expr, points[k])
        assert (abs(values[k, k] - truth) <= errors[k, k] + np.spacing(abs(truth))).all(), expr
        assert (errors[k, k] <= 1e-8 * abs(truth) + 1e-280).mean() > 0.9, expr
    only_when_wide = {"erfcx", "ive", "kve"}
    assert {name for name in GENERATED if f"{name}(" not in kernel.source} == only_when_wide
    assert capfd.readouterr() == ("", "")


def test_a_double_negative_is_not_written(capfd):
    x, y = sp.symbols("x y", real=True)
    assert compile_kernel([x, y], sp.Sum(-x, (sp.Symbol("k"), -y, 2)))(3, 1) == -12
    assert capfd.readouterr() == ("", "")
