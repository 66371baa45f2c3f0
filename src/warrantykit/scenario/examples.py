"""The bundled scenarios and data."""

from importlib import resources
from pathlib import Path

from warrantykit.common.errors import InputError, suggest


def examples() -> dict[str, Path]:
    files = sorted(Path(str(file)) for file in resources.files("warrantykit.examples").iterdir())
    return {file.stem: file for file in files if file.suffix in (".toml", ".csv")}


def example(name: str) -> Path:
    """The file of a bundled scenario, such as "zuo-2000", or of synthetic data.

    The data "returns" had 24 months of cover. In "claims", no unit has reached its end.
    "fleet-sales" and "fleet-claims" are a pair for `accrue`, with 24 months of cover too,
    and "close" is a settings file for them.
    """
    known = examples()
    if (file := known.get(str(name).lower().removesuffix(".toml").removesuffix(".csv"))) is None:
        raise InputError(f"there is no example {name!r}; {suggest(str(name), known)}")
    return file
