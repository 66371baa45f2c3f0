"""No stale module is loaded, and no concurrent, killed or damaged build spoils the cache."""

import json
import os
import subprocess
import sys

import pytest

PROGRAM = """
import sys, sympy as sp
from unittest.mock import Mock
from warrantykit.codegen import compile_kernel, jit
jit.compile_object = Mock(wraps=jit.compile_object)
x = sp.Symbol("x")
print(compile_kernel([x], int(sys.argv[1]) * x)(2.0), jit.compile_object.called)
"""
PIPES = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE, "text": True}


def start(folder, factor=3, program=PROGRAM, **settings):
    env = os.environ | {"WARRANTYKIT_CACHE": str(folder)} | settings
    command = [sys.executable, "-c", program, str(factor)]
    return subprocess.Popen(command, env=env, cwd="/", start_new_session=True, **PIPES)


def finish(process):
    """Returns the value, whether LLVM had to compile, and what went to standard error."""
    out, err = process.communicate(timeout=200)
    assert process.returncode == 0, err
    value, built = out.split()
    return float(value), built == "True", err


@pytest.mark.slow
def test_eight_processes_build_once_and_changes_are_never_stale(tmp_path):
    results = [finish(process) for process in [start(tmp_path) for _ in range(8)]]
    assert sorted(results) == [(6, False, "")] * 7 + [(6, True, "")]
    assert finish(start(tmp_path, factor=4)) == (8, True, "")
    assert finish(start(tmp_path, WARRANTYKIT_TARGET="baseline")) == (6, True, "")

    (tmp_path / "notes.txt").write_text("not ours")
    command = [sys.executable, "-m", "warrantykit", "cache", "--json"]
    env = os.environ | {"WARRANTYKIT_CACHE": str(tmp_path)}
    for options, entries in (([], 3), (["--clear"], 0)):
        printed = subprocess.run(command + options, env=env, check=True, **PIPES).stdout
        assert json.loads(printed)["entries"] == entries
    assert (tmp_path / "notes.txt").exists()


@pytest.mark.slow
def test_a_killed_build_and_a_truncated_file_are_built_again(tmp_path):
    dies_while_writing = "import os, pathlib; pathlib.Path.rename = lambda *_: os._exit(9)"
    with start(tmp_path, program=dies_while_writing + PROGRAM) as doomed:
        assert doomed.wait() == 9
    assert any(tmp_path.glob("*.building"))
    assert finish(start(tmp_path)) == (6, True, "")
    (binary,) = tmp_path.glob("*/*.o")
    os.truncate(binary, 500)
    assert finish(start(tmp_path)) == (6, True, "")


def test_a_cache_that_cannot_be_written_is_done_without(tmp_path):
    (tmp_path / "home").touch()  # not even root can make a folder inside a file
    assert finish(start(tmp_path / "home" / "cache")) == (6, True, "")


def test_no_compiler_and_no_build_tool_is_needed(tmp_path):
    lifetime = """
import sys
sys.modules["Cython"] = sys.modules["setuptools"] = None  # importing either one fails
import warrantykit as wk
life = {"cumulative_hazard": "a*t**2", "a": 3}
terms = {"product": {"lifetime": life, "repair_cost": 1}, "warranty": {"length": 2}}
cost, sample = wk.cost(terms), wk.simulate(terms, units=20_000)
assert cost.backend == "compiled" and abs(cost.repairs - 12) < 1e-7
assert abs(sample.expected_cost - 12) < 5 * sample.error
"""
    process = start(tmp_path, program=lifetime + PROGRAM, CC="no-such-compiler", PATH="")
    assert finish(process) == (6, True, "")


def test_a_folder_that_others_can_write_to_is_refused(tmp_path):
    (shared := tmp_path / "shared").mkdir()
    shared.chmod(0o1777)
    value, _, err = finish(start(shared, XDG_CACHE_HOME=str(tmp_path / "own")))
    assert value == 6
    assert "other users can write" in err
    assert list(shared.iterdir()) == []
    assert len(list(tmp_path.glob("own/warrantykit/*/*.o"))) == 1
