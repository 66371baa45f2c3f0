"""Faults that other generators shipped, each ruled out by a test."""

import os
import subprocess
import sys
import time

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from compiling import assert_exact, exactly, grid

from warrantykit.codegen.declare import KernelSpec, Size, indices
from warrantykit.codegen.errors import CannotCompile
from warrantykit.codegen.generate import generate_module
from warrantykit.codegen.runtime import Status
from warrantykit.codegen.toolchain import VECTOR_FLAGS, Toolchain

x, y = sp.symbols("x y", real=True)
t, a = sp.symbols("t a", positive=True)
s, k, n = sp.Symbol("s"), indices("k"), Size("n")

NAMES = [
    "lambda",
    "double",
    "E",
    "λ",
    "work",
    "values",
    "exp",
    "twins",
    "NAN",
    "a b",
    "x'\"\\",
    "v_1",
]
awkward = [*map(sp.Symbol, NAMES), sp.Symbol("same"), sp.Symbol("same", positive=True)]
shared = sp.exp(k * x)
KERNELS = [
    KernelSpec("names", "", {"λ": sum(2**p * v for p, v in enumerate(awkward))}, awkward),
    KernelSpec("thirds", "", {"f": x / 3 + sp.Rational(1, 3), "g": sp.Sum(k / n, (k, 1, n))}),
    KernelSpec("guarded", "", {"f": sp.Piecewise((sp.log(x) / x, x > 0), (sp.sqrt(-x), True))}),
    KernelSpec(
        "scopes",
        "",
        {
            "f": shared + sp.Sum(shared, (k, 0, 2)),
            "g": sp.sin(x) + sp.Integral(sp.sin(x), (x, 0, x)),
        },
    ),
    KernelSpec(
        "cancelling", "", {"f": 1 - sp.exp(-t), "g": a - a * sp.exp(-a * t), "h": sp.log(1 + t)}
    ),
    KernelSpec("digits", "", {"pi": sp.pi * x, "sum": sp.Float(0.1 + 0.2) * x, "big": 3**40 * x}),
    KernelSpec("product", "", {"f": x * y}),
    KernelSpec("real_power", "", {"f": x**y}),
    KernelSpec(
        "complex_root", "", {"f": sp.InverseLaplaceTransform(1 / sp.sqrt(s**2 + 1), s, t, None)}
    ),
    KernelSpec("constant_output", "", {"one": 1, "x": x}, [x, y]),
]

PRINT_A_MODULE = """
import sympy as sp
from warrantykit.codegen.declare import KernelSpec
from warrantykit.codegen.generate import generate_module
a, b, c, t, s = sp.symbols("a b c t s", positive=True)
cost = sp.Max(a, b, t) * sp.exp(-c * t) + sp.Piecewise((a, (t < b) & (t > c)), (abs(t - a), True))
outputs = {
    "f": sp.Integral(cost, (t, 0, a)) + sp.Integral(cost * t, (t, 0, a)) + sp.Min(a, b, c),
    "g": sp.InverseLaplaceTransform(a / (s + b) / (s + c), s, t, None),
}
print(generate_module("seeded", [KernelSpec("seeded", "", outputs)]))
"""


def test_awkward_and_repeated_names(run):
    arguments = {name: 3.0**p for p, name in enumerate([*NAMES, "same", "same_"])}
    assert run("names", **arguments).values["λ"] == sum(6**p for p in range(len(awkward)))


def test_whole_numbers_divide_as_reals(run):
    assert_exact(run("thirds", x=1, n=4), f=mp.mpf(2) / 3, g=2.5)


def test_branch_not_taken_leaves_no_trace(run):
    assert_exact(run("guarded", x=[-4, 0, 2]), f=[2, 0, mp.log(2) / 2])


def test_common_terms_stay_in_their_scope(run):
    f = mp.exp(3.5) + 1 + mp.exp(0.5) + mp.e
    assert_exact(run("scopes", x=0.5, k=7), f=f, g=mp.sin(0.5) + 1 - mp.cos(0.5))


@pytest.mark.slow
def test_output_does_not_depend_on_the_hash_seed():
    children = [
        subprocess.Popen(
            [sys.executable, "-c", PRINT_A_MODULE],
            env=os.environ | {"PYTHONHASHSEED": seed},
            stdout=subprocess.PIPE,
        )
        for seed in "123"
    ]
    (source,) = {child.communicate()[0] for child in children}
    assert b"seeded_kernel" in source


def test_large_expression_is_refused_at_once():
    large = sp.Add(*sp.symbols("v:12000"))
    began = time.process_time()
    with pytest.raises(CannotCompile, match="more than 10,000 operations"):
        generate_module("large", [KernelSpec("large", "", {"f": large})])
    assert time.process_time() - began < 1


def test_rewrites_hold_at_both_extremes(run):
    sets = grid(t=[1e-200, 1e-17, 1e-8, 1, 800, 1e200], a=[1, 3])
    f, g, h = exactly(lambda t, a: (-mp.expm1(-t), -a * mp.expm1(-a * t), mp.log1p(t)), sets)
    assert_exact(run("cancelling", **sets), f=f, g=g, h=h)


def test_constants_keep_every_digit(run):
    assert run("digits", x=1).values == {"pi": np.pi, "sum": 0.1 + 0.2, "big": float(3**40)}


def test_no_flag_changes_the_process_or_ties_the_binary_to_a_machine(run):
    toolchain = Toolchain(is_gnu=True, vectors=tuple(VECTOR_FLAGS), libmvec=True)
    flags = " ".join(flag for target in toolchain.vectors for flag in toolchain.flags(target))
    assert not any(word in flags for word in ("fast", "unsafe", "native", "finite-math"))
    assert "avx" not in " ".join(toolchain.flags("baseline"))
    # Loading a module built with -ffast-math would flush these to zero.
    assert run("product", x=sys.float_info.min, y=0.25).values["f"].tobytes() != bytes(8)
    assert sys.float_info.min / 4 > 0


def test_powers_stay_real_and_on_the_principal_branch(run):
    result = run("real_power", x=[-2, -2, 0, 0, -8], y=[2, 3, 0, 2, 1 / 3])
    np.testing.assert_array_equal(result.values["f"], [4, -8, 1, 0, np.nan])
    assert result.status.tolist() == 4 * [Status.OK] + [Status.NOT_FINITE]
    assert_exact(run("complex_root", t=[0.5, 1]), f=[mp.besselj(0, 0.5), mp.besselj(0, 1)])


@pytest.mark.parametrize(
    "array",
    [
        np.arange(60.0)[::3],
        np.arange(20.0)[::-1],
        np.arange(12.0).reshape(3, 4).T,
        np.arange(11),
        np.arange(11, dtype=np.float32),
        np.arange(11, dtype=">f8"),
        np.frombuffer(b"\0" + np.arange(11.0).tobytes(), offset=1),
        np.broadcast_to(2.0, (9,)),
        np.empty((0, 3)),
    ],
    ids=[
        "strided",
        "reversed",
        "transposed",
        "integer",
        "single",
        "swapped",
        "unaligned",
        "read-only",
        "empty",
    ],
)
def test_any_layout_of_array(run, array):
    values = run("product", x=array, y=3).values["f"]
    np.testing.assert_array_equal(values, 3 * array.astype(float), strict=True)


def test_constant_output_is_broadcast(run):
    result = run("constant_output", x=np.arange(3.0), y=np.zeros((2, 1)))
    assert result.values["one"].tolist() == [[1, 1, 1], [1, 1, 1]]
    assert result.values["x"].tolist() == [[0, 1, 2], [0, 1, 2]]
    assert result.errors["one"].shape == result.status.shape == (2, 3)
