"""The bundled scenarios and data."""

import re
from importlib import resources
from pathlib import Path

from warrantykit.common.errors import InputError, suggest


def examples() -> dict[str, Path]:
    files = sorted(Path(str(file)) for file in resources.files("warrantykit.examples").iterdir())
    kinds = ".toml", ".csv", ".py"
    return {x.stem: x for x in files if x.suffix in kinds and not x.name.startswith("_")}


def example(name: str) -> Path:
    """Returns the file of a bundled scenario, such as "zuo-2000", or of synthetic data.

    The data "returns" had 24 months of cover. In "claims", no unit has reached its end.
    "readings" holds the measured losses of some batteries. "fleet-sales" and "fleet-claims" are
    a pair for `accrue`, with 24 months of cover too, and "close" is a settings file for them.
    "models" is a Python file that holds a `Model`.
    """
    known = examples()
    if (file := known.get(re.sub(r"\.(toml|csv|py)$", "", str(name).lower()))) is None:
        raise InputError(f"there is no example {name!r}; {suggest(str(name), known)}")
    return file
