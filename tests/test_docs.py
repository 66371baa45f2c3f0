"""Every example in the docs runs: each page's blocks in order, in an empty folder."""

import os
import re
import subprocess
import sys
from pathlib import Path

import pytest
from scenarios import ROOT

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]
BLOCK = re.compile(r"(?:<!-- (file|output of): ([^\n]*) -->\n+)?```(\w+)\n(.*?)```", re.DOTALL)
PATH = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"


def steps(page):
    """The page as one Python script, so that its blocks share their variables."""
    for marker, detail, language, text in BLOCK.findall(page.read_text(encoding="utf-8")):
        if marker == "file":
            yield f"__import__('pathlib').Path({detail!r}).write_text({text!r}, encoding='utf-8')"
        elif marker:
            yield f"assert {text!r} in (printed := shell({detail!r})), printed"
        elif language == "python":
            yield text
        elif language == "sh":
            lines = text.replace("\\\n", " ").splitlines()
            yield from (f"shell({line!r})" for line in lines if line.startswith("warrantykit"))


SHELL = """
def shell(line):
    import subprocess
    return subprocess.run(line, shell=True, check=True, stdout=subprocess.PIPE, text=True).stdout
"""


@pytest.mark.parametrize("page", [p for p in PAGES if any(steps(p))], ids=lambda page: page.name)
def test_the_examples_run(page, tmp_path):
    (script := tmp_path / "page.py").write_text(SHELL + "\n".join(steps(page)), encoding="utf-8")
    done = subprocess.run(
        [sys.executable, "-c", f"exec(open({str(script)!r}, encoding='utf-8').read())"],
        cwd=tmp_path,
        env=os.environ | {"PATH": PATH},
        capture_output=True,
        text=True,
        timeout=300,
    )
    assert done.returncode == 0, done.stderr


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_the_links_lead_somewhere(page):
    links = re.findall(r"\]\(([\w./-]+\.\w+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []
