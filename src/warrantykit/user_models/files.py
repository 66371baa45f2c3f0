"""Runs a user's Python file, and finds the models in it.

A *reference* names a file, as in `models.py`, or one model in a file, as in `models.py:pump`.
"""

import copy
import os
import re
import runpy
import sys
import traceback
from contextlib import redirect_stdout
from functools import lru_cache
from pathlib import Path
from typing import Any

from warrantykit.common.errors import InputError, WarrantyError, suggest
from warrantykit.common.files import version_of
from warrantykit.common.wording import in_a_list

from .model import Model

REFERENCE = re.compile(r"(?P<file>.*\.py)(?::(?P<name>[^\\/]*))?", re.IGNORECASE | re.DOTALL)


def split_reference(source: str | os.PathLike[str]) -> tuple[str, str | None] | None:
    """Returns the file and the model's name in a reference such as `models.py:pump`.

    The name is None if only a file is given. The result is None if the source is no Python file.
    """
    match = REFERENCE.fullmatch(os.fspath(source))
    return (match["file"], match["name"]) if match else None


def variables_of(file: str) -> dict[str, Any]:
    """Runs a Python file and returns its global variables, cached until the file changes."""
    if not os.path.isfile(file):
        raise InputError(f"{file}: there is no such file; check the path")
    return _run(file, os.path.abspath(file), version_of(file))


@lru_cache(maxsize=32)
def _run(file: str, path: str, version: object) -> dict[str, Any]:
    """Runs the Python file at `path` and returns its variables. An error becomes an `InputError`.

    `file` is the path as the user wrote it, for messages. `version` serves only as a key of the
    cache.
    """
    # As a script can, the file may import the modules beside it.
    sys.path.insert(0, folder := os.path.dirname(path))
    try:
        with redirect_stdout(sys.stderr):  # standard output is for the answer
            return runpy.run_path(path, run_name=Path(path).stem + "_of_models")
    except (Exception, SystemExit) as error:
        lines = [x.lineno for x in traceback.extract_tb(error.__traceback__) if x.filename == path]
        line = lines[-1] if lines else getattr(error, "lineno", None)
        kind = "" if isinstance(error, WarrantyError) else f"{type(error).__name__}: "
        raise InputError(f"{file}{f', line {line}' if line else ''}: {kind}{error}") from error
    finally:
        sys.path.remove(folder)


def models_in(source: str | os.PathLike[str]) -> dict[str, Model]:
    """Returns models by name: the one that `models.py:pump` names, or all those in `models.py`."""
    if not (reference := split_reference(source)):
        raise InputError(f"{source}: is not a Python file; name one such as models.py")
    file, name = reference
    models = {k: x for k, x in variables_of(file).items() if isinstance(x, Model)}
    if not models:
        raise InputError(f"{file}: holds no model; add one, such as pump = warrantykit.Model(...)")
    # A model with two names counts once. Names that start with _ are left out, unless there are no
    # others.
    if name is None:
        public = {k: x for k, x in models.items() if not k.startswith("_")} or models
        return {k: x for k, x in public.items() if k == next(j for j in public if public[j] is x)}
    if name not in models:
        raise InputError(f"{file}: holds no model {name!r}; {suggest(name, models)}")
    return {name: models[name]}


def open_model(source: str | os.PathLike[str]) -> Model:
    """Returns the model that `models.py:pump` names, or the only model in `models.py`.

    The result is a copy that records the reference from which it came.
    """
    (name, model), *others = (models := models_in(source)).items()
    file, _ = split_reference(source) or ("", None)
    if others:
        raise InputError(
            f"{file}: holds the models {in_a_list(list(models))}; name one, as in {file}:{name}"
        )
    (named := copy.copy(model))._origin, named._changes = f"{file}:{name}", {}
    return named
