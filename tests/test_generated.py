"""generated/ is what the models give today, and the compiled kernels follow the models."""

import subprocess
import sys
from dataclasses import replace
from importlib import import_module

import pytest
from scenarios import ROOT, simple

import warrantykit as wk
from warrantykit.codegen.build import build_in_folder
from warrantykit.codegen.generate import generate_module
from warrantykit.codegen.runtime import default_target
from warrantykit.lifetimes.kernels import kernels_of
from warrantykit.models_symbolic.lifetimes import FAMILIES, curves

REGENERATE = """
import pathlib, sys
from warrantykit.codegen.generate import generate_package
from warrantykit.models_symbolic.catalogue import constants, modules
generate_package(modules(), constants(), pathlib.Path(sys.argv[1]))
"""


def sources(folder):
    paths = (path for path in folder.iterdir() if path.suffix in (".py", ".pyi", ".pyx"))
    return {path.name: path.read_text(encoding="utf-8") for path in paths}


@pytest.mark.slow
def test_generated_is_fresh(tmp_path):
    subprocess.run([sys.executable, "-c", REGENERATE, tmp_path], check=True, cwd=tmp_path)
    fresh, kept = sources(tmp_path), sources(ROOT / "generated")
    stale = sorted(name for name in fresh | kept if fresh.get(name) != kept.get(name))
    assert not stale, "run 'make build'"


def test_a_changed_formula_changes_the_compiled_cost(tmp_path, monkeypatch):
    weibull = FAMILIES["weibull"]
    tripled = replace(weibull, cumulative_hazard=3 * weibull.cumulative_hazard)
    for name, text in generate_module("tripled", curves(tripled)).items():
        (tmp_path / name).write_text(text)
    build_in_folder(tmp_path, "tripled", [default_target()])
    monkeypatch.syspath_prepend(tmp_path)
    monkeypatch.setattr(kernels_of("weibull"), "hazards", import_module("tripled").hazards)
    assert wk.cost(simple()).repairs == pytest.approx(3 * (2 / 1.5) ** 2, rel=1e-8)
