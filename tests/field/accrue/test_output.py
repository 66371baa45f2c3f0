"""The command, its page and its workbook."""

import json
import re
import shlex
import shutil
import zipfile
from datetime import date
from hashlib import sha256
from pathlib import Path

import polars as pl
import pytest
from exports import TERMS
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import app
from warrantykit.field.accrue.page import rounded

HOSTILE = {"Motor": "=1+1", "Seal": "<script>alert(1)</script>", "Controller": r"$\frac{$ & co"}


@pytest.fixture(scope="module")
def hostile():
    sales, claims = (pl.read_csv(wk.example(f"fleet-{name}")) for name in ("sales", "claims"))
    return sales, claims.with_columns(pl.col("Part").replace(HOSTILE))


JUDGEMENT = {
    "adjustments": [{"amount": 900, "reason": '=HYPERLINK("x") <i>', "part": "=1+1"}],
    "fixes": [{"part": "=1+1", "built_from": "2024-06-01"}],
    "planned_sales": 100,
    "since": "2025-03-31",
}


def test_the_workbook_has_numbers_as_numbers_and_text_as_text(accrue, hostile, tmp_path):
    result = accrue(*hostile, **JUDGEMENT, currency="EUR", out=(path := tmp_path / "close.xlsx"))
    sheets = pl.read_excel(path, sheet_id=0)
    assert sheets["By part"]["Part"].to_list() == [*result.by_part, "Total"]
    assert sheets["Adjustments"]["Reason"][0] == JUDGEMENT["adjustments"][0]["reason"]
    for name, column in {
        "By part": "Liability",
        "Roll-forward": "Amount",
        "By month": "Present value",
    }.items():
        *lines, stored_total = sheets[name][f"{column} (EUR)"]
        assert (sum(lines), stored_total) == pytest.approx((result.liability, result.liability))
    assert sheets["Budget"]["Cost (EUR)"][-1] == pytest.approx(result.budget["cost"])
    assert sum(sheets["Triangle"].row(-2)[2:]) == pytest.approx(result.paid)
    assert ("claims", "amount", "Cost") in sheets["Columns"].rows()
    assert not any("_" in label for sheet in sheets.values() for label in sheet.columns)
    assert sheets["Alarms"]["Batch"].to_list() == ["2024-09"]
    assert sheets["Set aside"]["Reason"].value_counts(sort=True).rows() == [
        ("a repeated claim number", 4),
        ("no such serial", 3),
    ]
    with zipfile.ZipFile(path) as book:
        text = b"".join(map(book.read, book.namelist()))
    formulas = re.findall(rb"<f>(.*?)</f>", text)
    assert len(formulas) > 20
    assert all(re.fullmatch(rb"SUM\([A-Z\d:]+\)", x) for x in formulas)


def test_the_workbooks_command_repeats_the_close_and_its_hashes_are_the_files(
    tmp_path, monkeypatch
):
    monkeypatch.chdir(tmp_path)
    files = [Path(shutil.copy(wk.example(f"fleet-{x}"), ".")) for x in ("sales", "claims")]
    options = {
        "adjustments": [{"amount": -5, "reason": 'it\'s "$odd", really'}],
        "planned_sales": [7] * 12,
    }
    options |= {"fixes": [{"part": "seal", "built_from": date(2024, 6, 1)}], "history": False}
    result = wk.accrue(*files, **TERMS, **options, out=["a.xlsx", "a.json"])
    record = dict(pl.read_excel("a.xlsx", sheet_name="To reproduce").rows())
    assert record[f"SHA-256 of {files[1].name}"] == sha256(files[1].read_bytes()).hexdigest()
    done = CliRunner().invoke(app, [*shlex.split(record["Command"])[1:], "--json"])
    assert json.loads(done.stdout) == result.to_dict()


@pytest.mark.parametrize(
    ("amount", "width", "text"),
    [
        (129_049.23, 88_536, "129,000"),
        (12_345_678, 2_300_000, "12,300,000"),
        (12_345_678, 23_000, "12,346,000"),
        (-274.3, 88_536, "-270"),
        (3.14159, 0.5, "3.14"),
        (0.0, 0.0, "0"),
    ],
)
def test_the_page_rounds_as_far_as_the_bounds_justify(amount, width, text):
    assert rounded(amount, width) == text


def test_the_page_keeps_users_text_as_text(accrue, hostile, tmp_path):
    found = accrue(*hostile, **JUDGEMENT, currency="<b>", out=(path := tmp_path / "x.html"))
    page = path.read_text(encoding="utf-8")
    assert "<script" not in page
    assert "<b>" not in page
    assert "&lt;script&gt;alert(1)" in page
    assert f"{found.liability:,.2f}" in page
    assert "&lt;i&gt;" in page
    assert "The largest change to earlier warranties is in" in page
    assert page.count("<svg") == 10


def test_the_command_prints_what_the_function_returns(accrue):
    files = wk.example("fleet-sales"), wk.example("fleet-claims")
    flags = "--warranty", "2 years", "--as-of", "30.06.2025", "--part", "none", "--json"
    flags += ("--no-history",)
    done = CliRunner().invoke(app, ["accrue", *map(str, files), *flags])
    expected = accrue(*files, warranty="2 years", part="none").to_dict()
    assert json.loads(done.stdout) == expected
    assert [*expected["by_part"]] == ["all"]
