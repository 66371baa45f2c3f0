"""No stale module is loaded, and no concurrent, killed or damaged build spoils the cache."""

import json
import os
import signal
import subprocess
import sys
import time

import pytest

PROGRAM = """
import sys, sympy as sp
from warrantykit.codegen import compile_kernel
x = sp.Symbol("x")
print(compile_kernel([x], int(sys.argv[1]) * x)(2.0), "Cython" in sys.modules)
"""
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}


def start(folder, factor=3, program=PROGRAM, **settings):
    env = os.environ | {"WARRANTYKIT_CACHE": str(folder)} | settings
    command = [sys.executable, "-c", program, str(factor)]
    return subprocess.Popen(command, env=env, cwd="/", start_new_session=True, **PIPES)


def finish(process):
    """The value, whether Cython was needed, and what went to standard error."""
    out, err = process.communicate(timeout=200)
    assert process.returncode == 0, err
    value, built = out.split()
    return float(value), built == "True", err


@pytest.mark.slow
def test_eight_processes_build_once_and_changes_are_never_stale(tmp_path):
    results = [finish(process) for process in [start(tmp_path) for _ in range(8)]]
    assert sorted(results) == [(6, False, "")] * 7 + [(6, True, "")]
    assert finish(start(tmp_path, factor=4)) == (8, True, "")
    assert finish(start(tmp_path, CFLAGS="-DANOTHER_FLAG")) == (6, True, "")

    (tmp_path / "notes.txt").write_text("not ours")
    command = [sys.executable, "-m", "warrantykit", "cache", "--json"]
    env = os.environ | {"WARRANTYKIT_CACHE": str(tmp_path)}
    for options, entries in (([], 3), (["--clear"], 0)):
        printed = subprocess.run(command + options, env=env, check=True, **PIPES).stdout
        assert json.loads(printed)["entries"] == entries
    assert (tmp_path / "notes.txt").exists()


@pytest.mark.slow
def test_a_killed_build_and_a_truncated_file_are_built_again(tmp_path):
    with start(tmp_path) as doomed:
        while not any(tmp_path.glob("*.building")):
            assert doomed.poll() is None
            time.sleep(0.01)
        os.killpg(doomed.pid, signal.SIGKILL)
    assert finish(start(tmp_path)) == (6, True, "")
    (binary,) = tmp_path.glob("*/*.so")
    os.truncate(binary, 5000)
    assert finish(start(tmp_path)) == (6, True, "")


def test_a_cache_that_cannot_be_written_is_done_without(tmp_path):
    (tmp_path / "home").touch()  # not even root can make a folder inside a file
    assert finish(start(tmp_path / "home" / "cache")) == (6, True, "")


def test_without_a_compiler_the_twins_run_with_one_warning(tmp_path):
    lifetime = """
import warrantykit as wk
life = {"cumulative_hazard": "a*t**2", "a": 3}
found = wk.cost({"product": {"lifetime": life, "repair_cost": 1}, "warranty": {"length": 2}})
assert found.backend == "numpy" and abs(found.repairs - 12) < 1e-7
"""
    value, _, err = finish(start(tmp_path, program=lifetime + PROGRAM, CC="no-such-compiler"))
    assert value == pytest.approx(6)
    assert err.count("no C compiler") == 1


def test_a_folder_that_others_can_write_to_is_refused(tmp_path):
    (shared := tmp_path / "shared").mkdir()
    shared.chmod(0o1777)
    value, _, err = finish(start(shared, XDG_CACHE_HOME=str(tmp_path / "own")))
    assert value == 6
    assert "other users can write" in err
    assert list(shared.iterdir()) == []
    assert len(list(tmp_path.glob("own/warrantykit/*/*.so"))) == 1
