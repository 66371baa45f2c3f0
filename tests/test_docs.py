"""Every example in the docs runs: each page's blocks in order, in an empty folder."""

import re
import runpy
import subprocess
import sys

import pytest
from pages import run_examples, steps
from scenarios import ROOT

import warrantykit as wk

DOCS = ROOT / "docs"
PAGES = [ROOT / "README.md", ROOT / "CONTRIBUTING.md", *sorted(DOCS.rglob("*.md"))]
NOTEBOOK = DOCS / "tutorials" / "researcher.ipynb"


def name_of(page):
    return page.relative_to(ROOT).as_posix()


@pytest.mark.parametrize("page", [page for page in PAGES if any(steps(page))], ids=name_of)
def test_the_examples_run(page, tmp_path):
    run_examples(page, tmp_path)


@pytest.mark.parametrize("page", PAGES, ids=name_of)
def test_the_links_lead_somewhere(page):
    links = re.findall(r"\]\(([\w./-]+\.\w+)", page.read_text(encoding="utf-8"))
    assert [link for link in links if not (page.parent / link).exists()] == []


def test_the_pages_that_the_source_names_exist():
    files = [
        x for name in ("src", "codegen", "models_symbolic") for x in (ROOT / name).rglob("*.py")
    ]
    texts = (file.read_text(encoding="utf-8") for file in files)
    named = {page for text in texts for page in re.findall(r"docs/[\w/-]+\.md", text)}
    assert [page for page in named if not (ROOT / page).exists()] == []


@pytest.mark.parametrize("name", ["models.py", "setup.py", "pyproject.toml"])
def test_the_guide_shows_the_example_package(name):
    text = (ROOT / "examples" / "package" / name).read_text(encoding="utf-8")
    assert text in (DOCS / "how-to" / "ship-a-model.md").read_text(encoding="utf-8")


def test_the_notebook_holds_the_researchers_tutorial():
    written = runpy.run_path(str(DOCS / "write_notebook.py"))["notebook"]()
    assert NOTEBOOK.read_text(encoding="utf-8") == written, "run `make docs`"


def test_the_notebook_runs_and_shows_its_plot(tmp_path, monkeypatch):
    monkeypatch.delenv("MPLBACKEND", raising=False)
    (tmp_path / "copy.ipynb").write_bytes(NOTEBOOK.read_bytes())
    command = "from nbclient.cli import main; main(['copy.ipynb', '--inplace'])"
    done = subprocess.run([sys.executable, "-c", command], cwd=tmp_path, capture_output=True)
    assert done.returncode == 0, done.stderr.decode()
    executed = (tmp_path / "copy.ipynb").read_text(encoding="utf-8")
    assert "image/png" in executed
    assert "Expected cost: 720.00 EUR" in executed


@pytest.mark.parametrize(
    ("link", "builds"), [("other.md#there", True), ("other.md#nowhere", False), ("no.md", False)]
)
def test_the_site_fails_on_a_broken_link(link, builds, tmp_path):
    (tmp_path / "index.md").write_text(f"# Start\n\n[A link]({link})\n\n```{{toctree}}\nother\n```")
    (tmp_path / "other.md").write_text("# Other\n\n## There\n")
    options = "--quiet", "--fail-on-warning", "--conf-dir", DOCS, tmp_path, tmp_path / "site"
    done = subprocess.run([sys.executable, "-m", "sphinx", *options], capture_output=True)
    assert (done.returncode == 0) == builds, done.stderr.decode()


def test_the_citation_has_the_version():
    assert f"\nversion: {wk.__version__}\n" in (ROOT / "CITATION.cff").read_text(encoding="utf-8")
