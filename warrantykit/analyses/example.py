"""The bundled scenarios and data."""

from importlib import resources
from pathlib import Path

from ..errors import InputError, suggest


def examples() -> dict[str, Path]:
    files = sorted(Path(str(file)) for file in resources.files("warrantykit.examples").iterdir())
    return {file.stem: file for file in files if file.suffix in (".toml", ".csv")}


def example(name: str) -> Path:
    """The file of a bundled scenario, such as "zuo-2000", or of the synthetic data "claims"."""
    known = examples()
    if (file := known.get(str(name).lower().removesuffix(".toml").removesuffix(".csv"))) is None:
        raise InputError(f"there is no example {name!r}; {suggest(str(name), known)}")
    return file
