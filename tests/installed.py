"""An install that is not editable. CI has one, and `make test-installed` makes one."""

import json
import math
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]


def python(folder, *arguments):
    command = [sys.executable, *arguments]
    return subprocess.run(command, cwd=folder, check=True, capture_output=True, text=True).stdout


@pytest.mark.parametrize("in_clone", [True, False])
def test_it_imports_whole_and_compiled(in_clone, tmp_path):
    program = """
import importlib, json, pkgutil, sys, warrantykit as wk
for module in pkgutil.walk_packages(wk.__path__, "warrantykit."):
    if not module.name.rpartition(".")[2].startswith("_"):
        importlib.import_module(module.name)
scenario = {
    "format": 1,
    "product": {"lifetime": {"family": "exponential", "mean": 4}, "price": 100},
    "warranty": {"length": 2, "remedy": "refund"},
}
files = [x.__file__ for name, x in sys.modules.items() if name.startswith("warrantykit")]
print(json.dumps([wk.__path__[0], files, wk.cost(scenario).to_dict()]))
"""
    package, files, found = json.loads(python(ROOT if in_clone else tmp_path, "-c", program))
    assert not Path(package).is_relative_to(ROOT / "src")
    assert all(Path(file).is_relative_to(package) for file in files)
    assert found["backend"] == "compiled"
    assert found["expected_cost"] == pytest.approx(100 * (1 - math.exp(-0.5)), rel=1e-8)


def test_it_ships_its_examples_and_templates(tmp_path):
    terms = python(tmp_path, "-m", "warrantykit", "example", "renewing")
    (tmp_path / "terms.toml").write_text(terms, encoding="utf-8")
    python(tmp_path, "-m", "warrantykit", "report", "terms.toml", "--out", "page.html")
    assert "Expected cost" in (tmp_path / "page.html").read_text(encoding="utf-8")
