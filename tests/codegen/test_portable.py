"""The drivers under other compilers, other widths, and no working compiler."""

import platform
import shutil
import subprocess
import sys
from dataclasses import replace
from importlib.util import module_from_spec, spec_from_file_location
from pathlib import Path

import numpy as np
import pytest
from compiling import assert_exact, compile_module, grid
from scipy import special
from setuptools import Distribution
from setuptools.errors import PlatformError

from warrantykit.codegen import build, cache, jit, toolchain
from warrantykit.codegen.emit import emit_libraries
from warrantykit.codegen.generate import generate_module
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


def build_drivers(folder, target, monkeypatch):
    """Compiles the driver library with the present settings, and makes kernels use it."""
    (folder / "_drivers.pyx").write_text(emit_libraries()["_drivers.pyx"])
    build.build_in_folder(folder, "drivers", [target])
    (binary,) = folder.glob(f"_drivers_{target}.*")
    library = module_from_spec(spec := spec_from_file_location(f"_drivers_{target}", binary))
    spec.loader.exec_module(library)
    monkeypatch.delitem(sys.modules, spec.name, raising=False)
    for module in (targets, jit):
        monkeypatch.setattr(module, "driver_library", lambda _: library)


def check_sample(name, folder, target, monkeypatch):
    """Checks the sample kernel as Cython and as LLVM IR, on a newly built driver library."""
    build_drivers(folder, target, monkeypatch)
    monkeypatch.setenv(cache.OVERRIDE, str(folder / "cache"))
    declared = [replace(sample_kernel(), doc=name)]
    check_results(compile_module(name, declared, folder, [target]).sample, target)
    by_llvm = cache.module_of(generate_module(cache.STEM, declared, for_llvm=True))
    check_results(by_llvm.sample, target)


def check_results(kernel, target):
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
    check_sample(f"by_clang_{target}", tmp_path, target, monkeypatch)
    assert [b"clang version" in x.read_bytes() for x in tmp_path.glob("*.so")] == [True, True]


@pytest.mark.skipif(not Path("/usr/include/simde").exists(), reason="needs SIMDe")
def test_eight_lanes_on_any_processor(tmp_path, monkeypatch):
    (tmp_path / "immintrin.h").write_text(SIMDE)
    monkeypatch.setenv("CFLAGS", f"-DLANES=8 -I{tmp_path} -DSIMDE_NO_NATIVE")
    monkeypatch.setitem(jit.LANE_COUNTS, "baseline", 8)
    check_sample("eight_lanes", tmp_path, "baseline", monkeypatch)


@pytest.mark.skipif(platform.machine() != "x86_64", reason="needs LLVM's x86 target")
def test_llvm_writes_avx512_on_any_processor(tmp_path):
    ir = generate_module(cache.STEM, [sample_kernel()], for_llvm=True)[f"{cache.STEM}.ll"]
    (path := tmp_path / "sample.o").write_bytes(jit.compile_object(ir, "avx512"))
    assert "zmm" in subprocess.check_output(["objdump", "-d", path], text=True)


def test_the_baseline_is_standard_c():
    """So that MSVC, which has no GNU extension and no variable-length array, can build it."""
    strict = ["-std=c11", "-pedantic-errors", "-Werror=vla", "-fsyntax-only"]
    subprocess.run(["cc", *strict, "-x", "c", toolchain.DRIVERS / "drivers.h"], check=True)


@pytest.mark.parametrize("is_release", [False, True])
def test_a_compiler_that_cannot_build_the_drivers(is_release, tmp_path, monkeypatch):
    monkeypatch.setenv("CFLAGS", "-Drestrict=@")  # any plainer program still compiles
    monkeypatch.setenv("WARRANTYKIT_RELEASE", "1" * is_release)
    command = build.BuildKernels(
        Distribution({"ext_modules": [build.CythonExtension("_any", "any.pyx")]})
    )
    command.build_lib = command.build_temp = str(tmp_path)
    command.ensure_finalized()
    if is_release:
        with pytest.raises(PlatformError, match="a release needs its kernels"):
            command.run()
    else:
        command.run()
        assert command.get_outputs() == []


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
