"""The drivers under other compilers, other widths, and no working compiler."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

import numpy as np
import pytest
from compiling import assert_exact, compile_module, grid
from scipy import special
from setuptools import Distribution
from setuptools.errors import PlatformError

from warrantykit.codegen import build, toolchain
from warrantykit.codegen.runtime import targets
from warrantykit.codegen.self_check import sample_kernel

needs_clang = pytest.mark.skipif(not shutil.which("clang"), reason="needs clang")
# SIMDe does in plain C what AVX-512 does. It stands in for the compiler's own header.
SIMDE = """
#define SIMDE_ENABLE_NATIVE_ALIASES
#include <simde/x86/avx512.h>
#ifndef _mm512_reduce_add_pd
#define _mm512_reduce_add_pd(x) (x[0] + x[1] + x[2] + x[3] + x[4] + x[5] + x[6] + x[7])
#endif
"""


def check_sample(name, folder, target):
    kernel = compile_module(name, [sample_kernel()], folder, [target]).sample
    sets = grid(a=[0.7, 1, 1.9, 3], length=[0.9, 1.3, 2])
    a, length = sets.values()
    formula = special.erfc(a) + np.log1p(a) * np.arctan2(a, length) + np.tanh(a) * np.sin(a)
    assert_exact(
        kernel(sets, target=target),
        formula=formula,
        integral=-np.expm1(-(length**a)),
        inverse=special.gammainc(a, length),
        constant=-a / (a + 1) * np.expm1(-(a + 1) * length),
        ageing=np.exp(-(length**a)),
    )


@needs_clang
@pytest.mark.parametrize("target", [x for x in targets.available_targets() if x != targets.TWIN])
def test_clang_builds_a_sample(target, tmp_path, monkeypatch):
    monkeypatch.setenv("CC", "clang")
    monkeypatch.setenv("LDSHARED", "clang -shared")
    check_sample(f"by_clang_{target}", tmp_path, target)
    (binary,) = tmp_path.glob("*.so")
    assert b"clang version" in binary.read_bytes()


@pytest.mark.skipif(not Path("/usr/include/simde").exists(), reason="needs SIMDe")
def test_eight_lanes_on_any_processor(tmp_path, monkeypatch):
    (tmp_path / "immintrin.h").write_text(SIMDE)
    monkeypatch.setenv("CFLAGS", f"-DLANES=8 -I{tmp_path} -DSIMDE_NO_NATIVE")
    check_sample("eight_lanes", tmp_path, "baseline")


def test_the_baseline_is_standard_c():
    """So that MSVC, which has no GNU extension and no variable-length array, can build it."""
    strict = ["-std=c11", "-pedantic-errors", "-Werror=vla", "-fsyntax-only"]
    subprocess.run(["cc", *strict, "-x", "c", toolchain.DRIVERS / "drivers.h"], check=True)


@pytest.mark.parametrize("is_release", [False, True])
def test_a_compiler_that_cannot_build_the_drivers(is_release, tmp_path, monkeypatch):
    monkeypatch.setenv("CFLAGS", "-Drestrict=@")  # any plainer program still compiles
    monkeypatch.setenv("WARRANTYKIT_RELEASE", "1" * is_release)
    command = build.BuildKernels(Distribution({"ext_modules": [build.Module("_any", "any.pyx")]}))
    command.build_lib = command.build_temp = str(tmp_path)
    command.ensure_finalized()
    if is_release:
        with pytest.raises(PlatformError, match="a release needs its kernels"):
            command.run()
    else:
        command.run()
        assert command.get_outputs() == []


def test_a_compiler_without_vectors_still_compiles_a_formula(tmp_path):
    (tmp_path / "immintrin.h").write_text("#error no vectors")
    program = """
import warrantykit as wk
life = {"cumulative_hazard": "a*t**2", "a": 3}
found = wk.cost({"product": {"lifetime": life, "repair_cost": 1}, "warranty": {"length": 2}})
from sympy.abc import x
from warrantykit.codegen import compile_kernel
kernel = compile_kernel([x], 2 * x)
print(found.backend, round(found.repairs, 7), kernel(2.0), "cdef" in kernel.source)
"""
    env = os.environ | {"CFLAGS": f"-I{tmp_path}", "WARRANTYKIT_CACHE": str(tmp_path / "cache")}
    done = subprocess.run([sys.executable, "-c", program], env=env, capture_output=True, text=True)
    assert (done.stdout, done.stderr) == ("compiled 12.0 4.0 True\n", "")


def test_no_path_of_a_build_is_too_long_for_windows(tmp_path, monkeypatch):
    lengths, remove = [], shutil.rmtree

    def measure(folder, *more, **others):
        lengths.extend(len(str(path)) for path in Path(folder).rglob("*"))
        remove(folder, *more, **others)

    monkeypatch.setattr(shutil, "rmtree", measure)
    (deep := tmp_path / ("a" * 100)).mkdir()
    compile_module("warrantykit_kernel_" + "0" * 24, [sample_kernel()], deep, ["baseline"])
    longest_temp = len(r"C:\Users\twenty.letters.long1\AppData\Local\Temp")
    assert max(lengths) + 2 * longest_temp < 260


@pytest.mark.parametrize("is_right", [True, False])
def test_avx512_is_trusted_only_if_it_agrees_with_the_baseline(is_right, monkeypatch):
    from warrantykit.generated import self_check

    def sample(sets, threads, target):
        found = real(sets, threads=threads, target="baseline")
        found.values["integral"][3] *= 1 + 1e-6 * (target == "avx512" and not is_right)
        return found

    real = self_check.sample
    monkeypatch.delenv(targets.OVERRIDE, raising=False)
    monkeypatch.setattr(self_check, "sample", sample)
    monkeypatch.setattr(targets, "available_targets", lambda: ("avx512", "avx2", "baseline"))
    if is_right:
        assert targets.default_target.__wrapped__() == "avx512"
    else:
        with pytest.warns(UserWarning, match="give wrong results"):
            assert targets.default_target.__wrapped__() == "avx2"
