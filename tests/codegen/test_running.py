"""Threads, forks, a build without the vector library, and what the runtime imports."""

import multiprocessing
import subprocess
import sys

import mpmath as mp
import numpy as np
import pytest
import sympy as sp
from compiling import COMPILED_TARGETS, assert_exact, compile_module, exactly, grid

from warrantykit.codegen.declare import Flow, KernelSpec, KolmogorovSystem, indices, tabulate

t, a, w = sp.symbols("t a w", positive=True)
failures = KernelSpec("failures", "", {"f": sp.Integral(t ** (a - 1) * sp.exp(-t), (t, 0, w))})
start = tabulate("start", [(indices("i"), 1)], 1)
unit = KolmogorovSystem(
    "unit", t, w, start, [Flow("fail", source=0, target=None, rate=a, time_factor=t ** (a - 1))], {}
)
KERNELS = [failures, KernelSpec("survivors", "", {"f": unit.probability(0)})]

SETS = grid(a=np.linspace(0.5, 3, 61), w=np.linspace(0.1, 2, 33))
needs_compiler = pytest.mark.skipif(not COMPILED_TARGETS, reason="installed without a compiler")


@pytest.mark.parametrize("target", COMPILED_TARGETS)
@pytest.mark.parametrize("name", ["failures", "survivors"])
def test_threads_change_no_bit(kernels, name, target):
    one, two = (getattr(kernels, name)(SETS, threads=count, target=target) for count in (1, 2))
    np.testing.assert_array_equal(one.values["f"], two.values["f"])
    np.testing.assert_array_equal(one.errors["f"], two.errors["f"])
    np.testing.assert_array_equal(one.status, two.status)


@needs_compiler
@pytest.mark.skipif(sys.platform != "linux", reason="forking is safe only on Linux")
@pytest.mark.filterwarnings("ignore:.*multi-threaded.*fork:DeprecationWarning")
def test_forked_child_does_not_hang(kernels):
    def evaluate():
        return kernels.failures(SETS, threads=2, target=COMPILED_TARGETS[0]).values["f"]

    before = evaluate()
    child = multiprocessing.get_context("fork").Process(
        target=lambda: np.testing.assert_array_equal(evaluate(), before)
    )
    child.start()
    child.join(30)
    exit_code = child.exitcode
    child.kill()
    assert exit_code == 0


@needs_compiler
def test_build_without_libmvec(tmp_path, monkeypatch):
    monkeypatch.setenv("WARRANTYKIT_NO_LIBMVEC", "1")
    best = COMPILED_TARGETS[0]
    module = compile_module("without_libmvec", [failures], tmp_path, [best])
    (binary,) = tmp_path.glob(f"_without_libmvec_{best}.*")
    assert b"_ZGV" not in binary.read_bytes()  # the prefix of the library's functions
    sets = grid(a=[0.3, 1, 7], w=[0.1, 5, 80])
    truth = exactly(lambda a, w: mp.gammainc(a, 0, w), sets)
    assert_exact(module.failures(sets, target=best), f=truth)


def test_runtime_imports_nothing_heavy():
    code = "import sys, warrantykit.codegen.runtime.twins; print(*sys.modules)"
    loaded = subprocess.check_output([sys.executable, "-c", code], text=True).split()
    assert not {"scipy", "sympy", "Cython"} & set(loaded)
