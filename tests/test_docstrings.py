"""Every public function and result is documented, and the examples print what they show."""

import dataclasses
import doctest
import inspect
import re
import typing

import matplotlib.pyplot as plt
import pytest
from pydantic import BaseModel

import warrantykit as wk
from warrantykit import codegen, families, kernels

PUBLIC = {
    f"{module.__name__}.{name}": getattr(module, name)
    for module in (wk, codegen, families, kernels)
    for name in module.__all__
}
CLASSES = {
    name: kind
    for name, kind in PUBLIC.items()
    if inspect.isclass(kind) and not issubclass(kind, BaseException)
}
METHODS = {
    method.__qualname__: method
    for kind in CLASSES.values()
    for name, method in inspect.getmembers(kind, inspect.isroutine)
    if (name == "__call__" or not name.startswith("_")) and name not in dir(BaseModel)
    if (getattr(method, "__module__", None) or "").startswith("warrantykit")
    if hasattr(method, "__qualname__")
}
FUNCTIONS = {name: x for name, x in PUBLIC.items() if not inspect.isclass(x)} | METHODS
WITH_EXAMPLES = {
    name: x
    for name, x in (PUBLIC | METHODS | {"families": families}).items()
    if ">>>" in (x.__doc__ or "")
}


def section(docstring, title):
    """Returns the text under one heading of a NumPy docstring, or None without that heading."""
    parts = re.split(r"^(\w[\w ]*)\n-{4,}\n", inspect.cleandoc(docstring or ""), flags=re.MULTILINE)
    return dict(zip(parts[1::2], parts[2::2], strict=True)).get(title)


def described(docstring, title):
    """Returns the names that have a description under one heading."""
    entries = re.findall(r"^(\S[^:\n]*).*\n +\S", section(docstring, title) or "", re.MULTILINE)
    return {name.strip(" *") for entry in entries for name in entry.split(",")}


def with_inner_results(kind):
    """Yields a class, and the dataclasses that its attributes hold."""
    fields = dataclasses.fields(kind) if dataclasses.is_dataclass(kind) else ()
    hints = [field.type for field in fields if not field.name.startswith("_")]
    if inspect.isclass(kind) and (hints or kind in CLASSES.values()):
        yield kind
    for hint in [*hints, *typing.get_args(kind)]:
        yield from with_inner_results(hint)


RESULTS = {
    inner.__name__: inner
    for kind in CLASSES.values()
    if not issubclass(kind, BaseModel)
    for inner in with_inner_results(kind)
}


@pytest.mark.parametrize("name", FUNCTIONS)
def test_a_public_function_has_parameters_returns_and_examples(name):
    function = FUNCTIONS[name]
    signature, docstring = inspect.signature(function), inspect.getdoc(function)
    assert {*signature.parameters} - {"self"} <= described(docstring, "Parameters")
    assert section(docstring, "Returns") or signature.return_annotation in (None, "None")
    assert ">>>" in (section(docstring, "Examples") or "")


@pytest.mark.parametrize("name", RESULTS)
def test_a_result_documents_its_attributes(name):
    kind = RESULTS[name]
    fields = {x.name for x in dataclasses.fields(kind)} if dataclasses.is_dataclass(kind) else set()
    listed = {x for base in kind.__mro__ for x in described(base.__doc__, "Attributes")}
    members = {x for x in dir(kind) if x not in fields and not inspect.getdoc(getattr(kind, x))}
    assert {x for x in fields | members if not x.startswith("_")} <= listed


@pytest.mark.parametrize("name", WITH_EXAMPLES)
def test_the_examples_run(name, tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    example = doctest.DocTestParser().get_doctest(WITH_EXAMPLES[name].__doc__, {}, name, None, None)
    failures = doctest.DocTestRunner().run(example).failed
    plt.close("all")
    assert failures == 0
