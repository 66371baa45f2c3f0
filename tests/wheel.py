"""A wheel, on the system that it was built for: `make test-wheel` and `make test-windows`."""

import _thread
import json
import math
import os
import subprocess
import sys
import threading
from pathlib import Path

import numpy as np
import pytest
from pages import run_examples
from scenarios import EXPECTED, ROOT, case

import warrantykit as wk
from warrantykit.codegen.runtime.targets import TWIN, available_targets

on_windows = pytest.mark.skipif(sys.platform != "win32", reason="only Windows does this")
COMMAND = [sys.executable, "-m", "warrantykit"]
REFERENCES = """
import json, sys, warrantykit as wk
print(json.dumps([wk.cost(path).to_dict() for path in sys.argv[1:]]))
"""


def test_it_is_compiled_and_not_the_clone():
    assert not Path(wk.__file__).is_relative_to(ROOT / "src")
    assert "baseline" in available_targets()


@pytest.mark.parametrize("target", [x for x in available_targets() if x != TWIN])
def test_the_reference_cases(target):
    command = [sys.executable, "-W", "error", "-c", REFERENCES, *map(case, EXPECTED)]
    printed = subprocess.check_output(command, env=os.environ | {"WARRANTYKIT_TARGET": target})
    for (name, reference), found in zip(EXPECTED.items(), json.loads(printed), strict=True):
        assert found["backend"] == "compiled"
        for path, expected in reference["values"].items():
            value = found
            for key in path.split("."):
                value = value[int(key) if isinstance(value, list) else key]
            assert value == pytest.approx(expected, rel=reference["rtol"]), (name, path)


def test_threads_and_the_simulator():
    lengths = np.linspace(1, 5, 5000)
    life = {"family": "weibull", "shape": 2, "scale": 4}
    terms = {
        "product": {"lifetime": life, "price": 1},
        "warranty": {"length": 2, "remedy": "refund"},
    }
    swept = wk.sweep(terms, {"warranty.length": lengths}, threads=2)
    np.testing.assert_allclose(swept.expected_cost, -np.expm1(-((lengths / 4) ** 2)), rtol=1e-8)
    sample = wk.simulate(terms, units=200_000)
    assert abs(sample.expected_cost + math.expm1(-0.25)) < 4 * sample.error


def test_an_error_in_python_unwinds_a_kernel():
    from warrantykit.codegen.runtime.hosted import hosted
    from warrantykit.generated import formulas

    with hosted(lambda *_: 1 / 0, None) as curve, pytest.raises(ZeroDivisionError):
        formulas.hazards(life=[curve], age=1.0)


USER_MODELS = """
import json, sympy as sp, warrantykit as wk
from warrantykit.codegen import compile_kernel, kolmogorov
t, a = sp.symbols("t a", positive=True)
hazard, shapes = a * t ** (a - 1), [0.5, 2, 400]  # the last needs the search for peaks
models = [
    sp.Integral(hazard * sp.exp(-(t**a)), (t, 0, 1)),
    kolmogorov([[-hazard]], [1], t, 1).probabilities[0],
    kolmogorov([[-a, a], [a, -a]], [1, 0], t, 1 / a).probabilities[0],
    sp.besselj(0, a) ** 2 + 2 * sp.Sum(sp.besselj(t, a) ** 2, (t, 1, 600)),
]
kernels = [compile_kernel([a], model) for model in models]
assert all("cdef" in kernel.source for kernel in kernels)
life = {"cumulative_hazard": "a*t**2", "a": 3}
terms = {"product": {"lifetime": life, "repair_cost": 1}, "warranty": {"length": 2}}
cost, sample = wk.cost(terms), wk.simulate(terms, units=20_000)
values = [list(kernel(shapes)) for kernel in kernels]
print(json.dumps([values, cost.backend, cost.repairs, sample.expected_cost, sample.error]))
"""


@pytest.mark.parametrize("target", [x for x in available_targets() if x != TWIN])
def test_a_users_models_are_compiled_with_no_compiler(target):
    settings = os.environ | {"WARRANTYKIT_TARGET": target, "CC": "no-such-compiler"}
    command = [sys.executable, "-W", "error", "-c", USER_MODELS]
    values, backend, repairs, mean, error = json.loads(
        subprocess.check_output(command, env=settings)
    )
    expected = [1 - math.exp(-1), math.exp(-1), (1 + math.exp(-2)) / 2, 1]
    np.testing.assert_allclose(values, np.transpose([expected] * 3), rtol=1e-8)
    assert (backend, repairs) == ("compiled", pytest.approx(12, rel=1e-8))
    assert abs(mean - 12) < 4 * error


def test_ctrl_c_stops_a_users_kernel():
    import sympy as sp
    from sympy.abc import a, x, y

    from warrantykit.codegen import compile_kernel

    kernel = compile_kernel([a], sp.Integral(sp.sin(a * x * y), (x, 0, 1), (y, 0, 1)))
    kernel(1.0)
    threading.Timer(0.2, _thread.interrupt_main).start()
    with pytest.raises(KeyboardInterrupt):
        kernel(np.full(100_000, 3000.0), threads=1)


@pytest.mark.parametrize("page", ["README.md", "docs/how-to/switching.md"])
def test_the_examples_run(page, tmp_path):
    run_examples(ROOT / page, tmp_path)


def test_redirected_text_keeps_its_letters():
    printed = subprocess.check_output(
        [*COMMAND, "cost", wk.example("renewing"), "--set", "currency=zł"]
    )
    assert "24.07 zł" in printed.decode("utf-8")


@pytest.mark.parametrize("rest", [["--json"], []])
def test_a_closed_pipe_is_quiet(rest):
    line = [*COMMAND, "sweep", wk.example("renewing"), "--vary", "warranty.length=1:5:9000", *rest]
    with subprocess.Popen(line, stdout=subprocess.PIPE, stderr=subprocess.PIPE) as process:
        process.stdout.close()
        assert process.stderr.read() == b""


@on_windows
def test_an_open_file_is_found_before_the_work(tmp_path):
    import ctypes

    (out := tmp_path / "close.xlsx").write_text("last month")
    read, share_reading, existing = 0x80000000, 1, 3  # as Excel holds it
    kernel32 = ctypes.windll.kernel32
    handle = kernel32.CreateFileW(str(out), read, share_reading, None, existing, 0, None)
    try:
        with pytest.raises(wk.InputError, match="open in a program such as Excel"):
            wk.accrue(
                "no-sales.csv", "no-claims.csv", warranty="1 year", as_of="2025-06-30", out=out
            )
    finally:
        kernel32.CloseHandle(handle)


@on_windows
def test_a_report_on_data_from_two_drives(tmp_path):
    if (shared := ROOT / "examples" / "returns.csv").drive == tmp_path.drive:
        pytest.skip("there is only one drive")
    (own := tmp_path / "own.csv").write_bytes(shared.read_bytes())
    reading = {"family": "weibull", "as_of": "2025-06-30", "cover": "24 months"}
    modes = {
        name: {"lifetime": {"data": str(file), **reading}, "repair_cost": 1}
        for name, file in (("near", own), ("far", shared))
    }
    page = wk.report({"product": {"failures": modes}, "warranty": {"length": 2}}).html
    assert "own.csv" in page
    assert "returns.csv" in page
    assert tmp_path.name not in page
