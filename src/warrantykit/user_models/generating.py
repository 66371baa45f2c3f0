"""Writes the kernels of a user's models into a package at build time, and compiles them."""

import os
from collections.abc import Mapping
from dataclasses import dataclass
from importlib import import_module
from pathlib import Path
from types import ModuleType
from typing import Any

from warrantykit.codegen.runtime.targets import TWIN, TWIN_SUFFIX, available_targets
from warrantykit.common.errors import InputError
from warrantykit.common.files import replacing
from warrantykit.common.results import Result, Row
from warrantykit.common.summary import Summary
from warrantykit.common.wording import counted, in_a_list

from .files import models_in, split_reference
from .model import Model

Models = str | os.PathLike[str] | Mapping[str, Model]


@dataclass(frozen=True, kw_only=True)
class Generation(Result):
    """The result of `generate`: the files that it wrote, or that a check showed to be stale.

    Attributes
    ----------
    folder : str
        The folder of the package that holds the kernels.
    models : list of str
        The names of the models, which are also the names of their modules.
    files : list of str
        The names of the models' source files in `folder`, with `__init__.py` if the folder had
        none.
    stale : list of str
        The names of the files that were missing, out of date, or left over from a model that no
        longer exists. Unless `checked` is true, they have been written or removed.
    checked : bool
        Whether the folder was only checked, so that nothing was written.
    built : list of str
        The instruction sets for which the kernels were compiled, such as "avx2". It is empty unless
        `build` was asked for.
    """

    folder: str
    models: list[str]
    files: list[str]
    stale: list[str]
    checked: bool
    built: list[str]

    def _for_frame(self) -> list[Row]:
        names = dict.fromkeys([*self.files, *self.stale])
        return [{"file": name, "stale": name in self.stale} for name in names]

    def _summary(self) -> Summary:
        """Yields the lines that say whether the package was up to date, and what was done."""
        if not self.stale:
            yield f"{self.folder} is up to date with {in_a_list(self.models)}."
        elif self.checked:
            yield f"{self.folder} is stale: {', '.join(self.stale)}."
            yield "Run the same command without --check, and commit the files."
        else:
            changed = counted(len(self.stale), "file")
            yield f"Generated {in_a_list(self.models)} in {self.folder}; {changed} changed."
        if self.built:
            yield f"Compiled for {in_a_list(self.built)}."


def generate(
    models: Models, out: str | os.PathLike[str], *, build: bool = False, check: bool = False
) -> Generation:
    """Writes models into a Python package, from which they can be imported without SymPy.

    Each model gets a module, a kernel in Cython, the same kernel in NumPy (its twin), and a type
    stub. With the folder "kernels", ``from kernels.pump import pump`` then gives the model, and
    imports neither SymPy, Cython nor LLVM. Until the kernel is compiled, the model runs on its much
    slower twin, with a warning.

    Only files that this function wrote are ever replaced or removed. If `models` is a whole Python
    file, the generated files of any model that has left that file are removed.

    Parameters
    ----------
    models : mapping of str to Model, or path
        The models by name, or a Python file that holds them, which is run. "models.py:pump" names
        one model in a file. Each name becomes the name of a module.
    out : str or path
        The folder of the package, which is made if it does not exist.
    build : bool, default False
        Whether to compile the kernels in that folder too, for the instruction sets that this
        machine can run. This needs a C compiler, and the extra ``warrantykit[build]``.
    check : bool, default False
        Whether to write nothing, and only list the files that are out of date, in the result's
        `stale`. It cannot be combined with `build`.

    Returns
    -------
    Generation
        The names of the files, which of them were stale, and what was compiled.

    Raises
    ------
    InputError
        If a model cannot be loaded or compiled, or if a file that was not generated is in the way.

    Examples
    --------
    >>> import sympy as sp
    >>> import warrantykit as wk
    >>> length = sp.Symbol("length", positive=True)
    >>> pump = wk.Model({"expected_cost": 10 * length**2}, {length: 2})
    >>> wk.generate({"pump": pump}, "kernels").files
    ['__init__.py', 'pump.py', 'pump.pyi', 'pump_twin.py', '_pump.pyx']
    >>> wk.generate({"pump": pump}, "kernels", check=True).stale
    []
    """
    if build and check:
        raise InputError("give either build or check, not both; a check writes nothing")
    builder = _builder() if build else None
    folder, (named, origin, is_whole) = Path(out), _named(models)
    if folder.exists() and not folder.is_dir():
        raise InputError(f"{folder}: is a file; name a folder for the package")
    files = _files(named, origin, folder)
    left_over = _left_over(folder, named, origin) if is_whole else []
    changed = {name: text for name, text in files.items() if _text(folder / name) != text}
    if not check:
        _write(folder, changed, left_over)
    return Generation(
        folder=os.fspath(out),
        models=list(named),
        files=list(files),
        stale=[*changed, *(path.name for path in left_over)],
        checked=check,
        built=_compile(builder, folder, list(named)) if builder else [],
    )


def setup_arguments(
    models: Models | None, out: str | os.PathLike[str], *, package: str | None = None
) -> dict[str, Any]:
    """Generates a package of models, and returns the arguments with which setuptools compiles it.

    Call this in a `setup.py`, to ship the models as a wheel. It needs the extra
    ``warrantykit[build]``.

    A wheel serves one operating system and one kind of processor, such as Linux on x86-64. Each
    kernel is built for every instruction set of that kind that the compiler supports, and the
    widest usable one is chosen at run time. The kernels use Python's limited API, so the wheel
    serves CPython 3.11 or later, but not its free-threaded builds.

    Parameters
    ----------
    models : mapping of str to Model, path or None
        The models by name, or a Python file that holds them, which is run. "models.py:pump" names
        one model in a file. With None, nothing is generated, and the sources in `out` are compiled
        as they are.
    out : str or path
        The folder of the kernels' package, relative to `setup.py`.
    package : str, optional
        The dotted name of that package. By default, it is the path `out` without any leading "src",
        so "src/acme/kernels" gives "acme.kernels".

    Returns
    -------
    dict
        The keyword arguments `ext_modules`, `cmdclass` and `options`, for `setuptools.setup`.

    Examples
    --------
    This is a whole `setup.py`:

    >>> from setuptools import setup  # doctest: +SKIP
    >>> import warrantykit as wk
    >>> setup(**wk.setup_arguments("models.py", "pump_kernels"))  # doctest: +SKIP
    """
    builder, folder = _builder(), Path(out)
    if models is not None:
        generate(models, folder)
    if folder.is_absolute():  # setuptools takes only relative paths
        folder = Path(os.path.relpath(folder))
    if not (sources := sorted(folder.glob("_*.pyx"))):
        raise InputError(f"{folder}: holds no generated kernels; name the models to generate")
    package = package or ".".join(folder.parts[folder.parts[0] == "src" :])
    return {
        "ext_modules": [
            builder.CythonExtension(f"{package}.{source.stem}", source.as_posix(), target)
            for source in sources
            for target in builder.wanted_targets()
        ],
        "cmdclass": {"build_ext": builder.BuildKernels},
        "options": {"bdist_wheel": {"py_limited_api": "cp311"}},
    }


def _builder() -> ModuleType:
    """Imports and returns `codegen.build`, or raises an `InputError` if a build tool is missing."""
    try:
        return import_module("warrantykit.codegen.build")
    except ModuleNotFoundError as error:
        cure = "run pip install 'warrantykit[build]'"
        raise InputError(f"compiling kernels needs {error.name}; {cure}") from None


def _named(models: Models) -> tuple[Mapping[str, Model], str, bool]:
    """Returns the models by name, their Python file's name, and whether the whole file is meant.

    For models that were given as a mapping, the file's name is "" and the flag is False.
    """
    if isinstance(models, str | os.PathLike):
        named = models_in(models)
        file, name = split_reference(models) or ("", None)
        return named, Path(file).name, name is None
    if not (
        isinstance(models, Mapping)
        and models
        and all(isinstance(x, Model) for x in models.values())
    ):
        raise InputError('give a Python file, or the models by name, as in {"pump": pump}')
    return models, "", False


def _files(models: Mapping[str, Model], origin: str, folder: Path) -> dict[str, str]:
    """Returns the text of each file that the package needs, by the file's name.

    `origin` is the name of the models' Python file. Raises an `InputError` if a model's name cannot
    name a module, or if a file that was not generated would be replaced.
    """
    from .sources import MARK, is_plain_name, sources_of

    files = {} if (folder / "__init__.py").exists() else {"__init__.py": f'"""{MARK}"""\n'}
    for name, model in models.items():
        if not (isinstance(name, str) and is_plain_name(name)):
            raise InputError(
                f"{name!r:.60} cannot name a module; use English letters, digits and underscores, "
                "and start with a letter"
            )
        for file, text in sources_of(name, model, origin).items():
            if file.lower() in map(str.lower, files):
                raise InputError(f"two models would both be written to {file}; rename one")
            if (folder / file).exists() and MARK not in (_text(folder / file) or "")[:300]:
                raise InputError(
                    f"{folder / file}: was not generated, and would be replaced; move it, or "
                    "choose another folder"
                )
            files[file] = text
    return files


def _text(path: Path) -> str | None:
    """Returns a file's text, whatever its line ends, or None if the file cannot be read."""
    try:
        return path.read_text("utf-8")
    except (OSError, UnicodeDecodeError):
        return None


def _left_over(folder: Path, models: Mapping[str, Model], origin: str) -> list[Path]:
    """Returns the generated files of any model that came from the file `origin` but has left it."""
    from .sources import MARK, origin_line

    heads = {path.stem: (_text(path) or "")[:1000] for path in sorted(folder.glob("*.py"))}
    from_origin = (k for k, head in heads.items() if MARK in head and origin_line(origin) in head)
    patterns = "{}.py", "{}.pyi", f"{{}}{TWIN_SUFFIX}.py", "_{}.pyx"
    paths = (
        folder / x.format(name) for name in from_origin if name not in models for x in patterns
    )
    return [path for path in paths if MARK in (_text(path) or "")[:300]]


def _write(folder: Path, files: Mapping[str, str], left_over: list[Path]) -> None:
    """Makes the folder, removes the files that are left over, and writes each text in `files`."""
    try:
        folder.mkdir(parents=True, exist_ok=True)
        for path in left_over:
            path.unlink()
    except OSError as error:
        raise InputError(
            f"{folder}: cannot be written ({error.strerror}); check the path"
        ) from None
    for name, text in files.items():
        with replacing(folder / name) as temporary:
            temporary.write_text(text, "utf-8", newline="\n")


def _compile(builder: ModuleType, folder: Path, names: list[str]) -> list[str]:
    """Compiles the kernels for the instruction sets that run here, and returns the sets built."""
    targets = [target for target in available_targets() if target != TWIN]
    if not (built := targets and builder.build_in_folder(folder, names, targets)):
        raise InputError(
            "the kernels were generated, but no C compiler could build them for this installation; "
            "install one, or leave out --build"
        )
    return built
