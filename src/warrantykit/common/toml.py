"""Reads a TOML file that a person typed, and gives advice on the usual slips."""

import re
import tomllib
from collections.abc import Callable
from pathlib import Path

from .checks import Json
from .errors import InputError
from .files import read_text

MOST_BYTES = 16 * 2**20
BACKSLASHES = "write a path with forward slashes, or in single quotes"
# Text pasted from a page or a document has no-break spaces, which TOML takes only within quotes.
QUOTED_OR_ODD_SPACE = re.compile(
    r"""(#.*|"{3}(?:\\[\s\S]|[^\\])*?"{3}|'{3}[\s\S]*?'{3}|"(?:\\.|[^"\\\n])*"|'.*?')"""
    "|[\u00a0\u2000-\u200b\u202f\u3000]"
)


def read_toml(path: Path, convert: Callable[[Json], Json] = dict) -> Json:
    """Returns the content of a TOML file, after passing it through `convert`.

    Unusual spaces outside quotes count as plain spaces. A file that is not valid raises an
    `InputError`, with advice if the slip is a usual one.
    """
    text = QUOTED_OR_ODD_SPACE.sub(lambda x: x[1] or " ", read_text(path, MOST_BYTES))
    try:
        return convert(tomllib.loads(text))
    except (ValueError, RecursionError) as error:
        reason = "it is nested too deeply" if isinstance(error, RecursionError) else error
        advice = '; write words in straight quotes, as in remedy = "replace"'
        if "Invalid value" not in str(error):
            advice = ""
        if re.search(r'"[^"\n]*\\', text):
            advice = f"; {BACKSLASHES}"
        if fraction := re.search(r"^[^#\"'\n]*= *([\d.]+ */ *[\d.]+)", text, re.MULTILINE):
            advice = f'; write a fraction in quotes, as "{fraction[1]}"'
        if path.suffix.lower() in (".csv", ".tsv"):
            advice = "; for field data, use accrue, fit or forecast"
        raise InputError(f"{path}: is not valid TOML: {reason}{advice}") from None
