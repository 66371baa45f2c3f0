"""Makes one model's files for a user's package: its module, twin, Cython and type stub."""

import hashlib
import keyword
import math
from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.codegen.compiling import forms_of
from warrantykit.codegen.generate import generate_module
from warrantykit.codegen.runtime.guarded import CAREFUL, FIRST
from warrantykit.codegen.runtime.layouts import Layout
from warrantykit.codegen.runtime.targets import TWIN_SUFFIX
from warrantykit.codegen.storing import as_nodes

from .generated_models import interface
from .model import Model
from .symbolic import refusals_as_input_errors

# Only a file with this text near its start is ever replaced or removed.
MARK = "Generated from SymPy by warrantykit.codegen. Do not edit."

# A user's text appears in these files only as escaped string literals, or as checked identifiers.
MODULE = '''"""{mark}

The model {name}. Its kernel is in _{name}.pyx, and the kernel's NumPy twin in {name}_twin.py.
"""

{origin}
from warrantykit.user_models.generated_models import load_model

{name} = load_model(
    __name__,
{arguments})
'''
STUB = """# {mark}
# mypy: disable-error-code="override"

from typing import Any as _Any

from numpy import float64 as _float64
from numpy.typing import ArrayLike as _ArrayLike
from numpy.typing import NDArray as _NDArray
from warrantykit import Model as _Model

class _Outputs:
{outputs}    def __getitem__(self, name: str) -> _Any: ...

class _Generated(_Model):
    def __call__(
        _self,
        /,
        *,
{parameters}    ) -> _Outputs: ...

{name}: _Generated
"""


def origin_line(origin: str) -> str:
    """Returns the comment by which a generated module names the Python file of its model."""
    return f"# From {origin!a}"


def sources_of(name: str, model: Model, origin: str) -> dict[str, str]:
    """Returns the text of each generated file of a model, by the file's name.

    `name` becomes the name of the model's module. `origin` is the name of the Python file that
    defines the model, or "".
    """
    program, symbolic = model._program, model._program.symbolic
    with refusals_as_input_errors(name):
        forms = forms_of(symbolic.declared)
        if CAREFUL in forms and _printed(name, [forms[FIRST]]) == _printed(name, [forms[CAREFUL]]):
            del forms[CAREFUL]
        files = _printed(name, [replace(kernel, name=form) for form, kernel in forms.items()])
        nodes = as_nodes([*symbolic.symbols, *symbolic.expressions])
    cython = files[f"_{name}.pyx"]
    digest = hashlib.sha256((interface() + cython).encode()).hexdigest()[:24]
    arguments = {
        "labels": model._labels,
        "parameters": [
            [key, _default(model, key), _number(x.low), _number(x.high), x.is_whole]
            for key, x in program.parameters.items()
        ],
        "layouts": {key: _stored(layout) for key, layout in program.layouts.items()},
        "method": program.method,
        "guard": int(symbolic.declared.guard),
        "generated_for": interface(),
        "digest": digest,
        "expressions": nodes,
    }
    listed = "".join(f"    {key}={_literal(value)},\n" for key, value in arguments.items())
    return {
        f"{name}.py": MODULE.format(
            mark=MARK, name=name, origin=origin_line(origin), arguments=listed
        ),
        f"{name}.pyi": _stub(name, model),
        f"{name}{TWIN_SUFFIX}.py": files[f"{name}.py"],
        f"_{name}.pyx": f'{cython}digest = "{digest}"  # shows that a build is of this source\n',
    }


def _printed(name: str, kernels: list[Any]) -> dict[str, str]:
    """Returns the Cython source and the NumPy twin of some kernels, by the names of their files."""
    return generate_module(name, kernels, users_names=True)


def _default(model: Model, name: str) -> float | str:
    """Returns a parameter's default as it is stored: a text such as "24 months", or a number.

    A default from a fit is stored as a number, without its uncertainty.
    """
    default = model._given[name]
    return default if isinstance(default, str) else _number(model._values[name])


def _number(value: float) -> float | str:
    """Returns a finite number as it is, and any other as text, since it has no Python literal."""
    return value if math.isfinite(value) else str(value)


def _stored(layout: Layout) -> Any:
    """Returns an output's layout as plain Python data, in which a matrix becomes a dict."""
    if isinstance(layout, np.ndarray):
        return {"matrix": layout.tolist()}
    return [_stored(part) for part in layout] if isinstance(layout, list) else layout


def _literal(value: object) -> str:
    """Returns a value as Python source in ASCII, with each item of a list on a separate line."""
    if not isinstance(value, list):
        return ascii(value)
    return "[\n" + "".join(f"        {row!a},\n" for row in value) + "    ]"


def is_plain_name(name: str) -> bool:
    """Returns whether a name can be used in generated code as it is.

    The name must be an ASCII identifier that is no keyword and does not start with an underscore.
    """
    is_public = name.isascii() and name.isidentifier() and not name.startswith("_")
    return is_public and not keyword.iskeyword(name)


def _stub(name: str, model: Model) -> str:
    """Returns the text of a model's type stub, which names its parameters and outputs."""
    layouts, parameters = model._program.layouts, model._program.parameters
    outputs = [
        f"    {key}: {'_Any' if isinstance(x, list) else '_NDArray[_float64]'}\n"
        for key, x in layouts.items()
        if is_plain_name(key)
    ]
    lines = [f"{key}: _ArrayLike = ..." for key in parameters if is_plain_name(key)]
    lines += ["threads: int | None = ..."]
    lines += [] if all(map(is_plain_name, parameters)) else ["**_others: _ArrayLike"]
    listed = "".join(f"        {line},\n" for line in lines)
    return STUB.format(mark=MARK, name=name, outputs="".join(outputs), parameters=listed)
