"""The figures in docs/explanation/papers.md, which is the only place that holds them."""

import re
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
TEXT = (ROOT / "docs" / "explanation" / "papers.md").read_text(encoding="utf-8")


def example(name):
    return ROOT / "examples" / f"{name}.toml"


def table(heading):
    """The rows of the table under the heading that starts with these words, as dicts."""
    (section,) = [part for part in re.split(r"(?m)^#+ ", TEXT) if part.startswith(heading)]
    lines = [line for line in section.splitlines() if line.startswith("|")]
    names, _, *rows = [[cell.strip() for cell in line.split("|")[1:-1]] for line in lines]
    return [dict(zip(names, row, strict=True)) for row in rows]


def figures(heading, column):
    return {row["Figure"]: row[column] for row in table(heading)}


def quoted(words):
    """The figure that stands in the prose where these words have {}."""
    pattern = r"(\d[\d,]*(?:\.\d+)?(?:e-\d+)?)".join(map(re.escape, words.split("{}")))
    (found,) = re.findall(pattern, " ".join(TEXT.split()))
    return found


def number(text):
    return float(text.replace(",", ""))


def shown(text):
    """Equal to any value that rounds to the text."""
    return pytest.approx(number(text), rel=0, abs=0.5 * 10 ** -len(text.partition(".")[2]))


def check(text, product, independent, rel=1e-7):
    assert product == shown(text)
    assert product == pytest.approx(independent, rel=rel, abs=0)
