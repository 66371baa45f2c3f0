"""Finds the example scenarios and data files that come with the package."""

import re
from importlib import resources
from pathlib import Path

from warrantykit.common.errors import InputError, suggest


def examples() -> dict[str, Path]:
    """Returns the path of every bundled example, by its file name without the extension."""
    files = sorted(Path(str(file)) for file in resources.files("warrantykit.examples").iterdir())
    suffixes = ".toml", ".csv", ".py"
    return {x.stem: x for x in files if x.suffix in suffixes and not x.name.startswith("_")}


def example(name: str) -> Path:
    """Returns the path of a bundled example: a scenario, a file of synthetic data, or a model.

    The command ``warrantykit example`` lists the scenarios, such as "free-repair" and "zuo-2000".
    The other examples are:

    - "returns": failure data from units that had 24 months of cover.
    - "claims": failure data in which no unit has reached the end of its cover.
    - "readings": the measured losses of some batteries.
    - "fleet-sales" and "fleet-claims": a pair of files for `accrue`, with 24 months of cover.
    - "close": a file of settings for running `accrue` on that pair.
    - "models": a Python file that holds a `Model`.

    Parameters
    ----------
    name
        The example's name, in any letter case, with or without its file extension.

    Returns
    -------
    pathlib.Path
        The example's file, inside the installed package.

    Raises
    ------
    InputError
        If no example has that name.

    Examples
    --------
    >>> import warrantykit as wk
    >>> wk.example("free-repair").name
    'free-repair.toml'
    >>> wk.load(wk.example("free-repair")).title
    'Pump: free repair'
    """
    paths = examples()
    if (file := paths.get(re.sub(r"\.(toml|csv|py)$", "", str(name).lower()))) is None:
        raise InputError(f"there is no example {name!r}; {suggest(str(name), paths)}")
    return file
