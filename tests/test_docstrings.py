"""The examples in the public docstrings run, and print what they show."""

import doctest

import pytest

import warrantykit as wk
from warrantykit import families, kernels

PUBLIC = [families, *(getattr(module, name) for module in (wk, kernels) for name in module.__all__)]


@pytest.mark.parametrize(
    "item", [x for x in PUBLIC if ">>>" in (x.__doc__ or "")], ids=lambda x: x.__name__
)
def test_the_examples_run(item, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(item.__doc__, {}, item.__name__, None, None)
    assert doctest.DocTestRunner().run(example).failed == 0
