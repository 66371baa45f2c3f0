"""The command, its page and its workbook."""

import json
import zipfile

import polars as pl
import pytest
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import app

HOSTILE = {"Motor": "=1+1", "Seal": "<script>alert(1)</script>", "Controller": r"$\frac{$ & co"}


@pytest.fixture(scope="module")
def hostile():
    sales, claims = (pl.read_csv(wk.example(f"fleet-{name}")) for name in ("sales", "claims"))
    return sales, claims.with_columns(pl.col("Part").replace(HOSTILE))


def test_the_workbook_has_numbers_as_numbers_and_text_as_text(accrue, hostile, tmp_path):
    found = accrue(*hostile, since="2025-03-31", out=(path := tmp_path / "close.xlsx"))
    sheets = pl.read_excel(path, sheet_id=0)
    parts = sheets["By part"]
    assert parts["part"].to_list() == [*found.by_part]
    assert parts["liability"].sum() == pytest.approx(found.liability)
    *changes, closing = sheets["Roll-forward"]["amount"]
    assert sum(changes) == pytest.approx(closing)
    assert sheets["Alarms"]["batch"].to_list() == ["2024-09"]
    assert sheets["Set aside"]["reason"].value_counts(sort=True).rows() == [
        ("a repeated claim number", 4),
        ("no such serial", 3),
    ]
    with zipfile.ZipFile(path) as book:
        assert not any(b"<f>" in book.read(name) for name in book.namelist())


def test_the_page_keeps_users_text_as_text(accrue, hostile, tmp_path):
    found = accrue(*hostile, since="2025-03-31", currency="<b>", out=(path := tmp_path / "x.html"))
    page = path.read_text(encoding="utf-8")
    assert "<script" not in page
    assert "<b>" not in page
    assert "&lt;script&gt;alert(1)" in page
    assert f"{found.liability:,.2f}" in page
    assert page.count("<svg") == 8


def test_the_command_prints_what_the_function_returns(accrue):
    files = wk.example("fleet-sales"), wk.example("fleet-claims")
    flags = "--warranty", "2 years", "--as-of", "30.06.2025", "--part", "none", "--json"
    flags += ("--no-history",)
    done = CliRunner().invoke(app, ["accrue", *map(str, files), *flags])
    expected = accrue(*files, warranty="2 years", part="none").to_dict()
    assert json.loads(done.stdout) == expected
    assert [*expected["by_part"]] == ["all"]
