"""`sweep --table`, and the files that `sweep` writes."""

import csv
import json
import os
import signal
import subprocess
import sys
import time
from contextlib import suppress
from pathlib import Path

import numpy as np
import polars as pl
import pytest
from scenarios import simple

from warrantykit.analyses.sweep import catalogue
from warrantykit.analyses.sweep.rows import columns_of
from warrantykit.cli import main
from warrantykit.engine import TermsWarranty
from warrantykit.field.tables import batches
from warrantykit.statements import statement_of
from warrantykit.statements.terms.statement import TermsStatement

SCENARIO = """
[product]
lifetime = { family = "weibull", shape = 2, scale = 2 }
repair_cost = 100
[warranty]
length = 2
"""  # the cost is 100 (length / 2)**2
UNIFORM = '--set=product.lifetime={family="uniform", low=0, high=4}'
COMMAND = sys.executable, "-c", "from warrantykit.cli import main; main()", "sweep", "s.toml"


@pytest.fixture
def sweep(tmp_path, monkeypatch, capsys):
    monkeypatch.chdir(tmp_path)
    monkeypatch.setattr("warnings.showwarning", None)  # so that main's own is undone
    Path("s.toml").write_text(SCENARIO)

    def run(*options, table=None):
        if table is not None:
            Path("t.csv").write_bytes(table if isinstance(table, bytes) else table.encode())
            options = "--table", "t.csv", *options
        monkeypatch.setattr(sys, "argv", ["warrantykit", "sweep", "s.toml", *options])
        with pytest.raises(SystemExit) as stop:
            main()
        return stop.value.code, *capsys.readouterr()

    return run


@pytest.fixture
def rows(sweep):
    def run(table, *options):
        status, out, err = sweep("--json", *options, table=table)
        assert status == 0, err
        return json.loads(out)["rows"]

    return run


def saved(name):
    if name.endswith(".csv"):
        with open(name, newline="", encoding="utf-8") as file:
            return list(csv.DictReader(file))
    if name.endswith(".json"):
        return json.loads(Path(name).read_bytes())["rows"]
    return pl.read_parquet(name).to_dicts()


def costs(rows):
    return [None if x["expected_cost"] in (None, "") else float(x["expected_cost"]) for x in rows]


@pytest.mark.parametrize("out", ["o.csv", "o.parquet", "o.json"])
@pytest.mark.parametrize("source", ["t.csv", "t.parquet"])
def test_rows_keep_their_order_and_labels_across_batches(sweep, monkeypatch, source, out):
    monkeypatch.setattr(batches, "BLOCK_BYTES", 100)
    monkeypatch.setattr(batches, "SAMPLE_BYTES", 100)
    monkeypatch.setattr(batches, "BATCH_ROWS", 7)
    parts = [f"00{k}" if k % 3 else f'é "{k}",\nnext line' for k in range(30)]
    table = pl.DataFrame({"part": parts, "warranty.length": [*range(1, 30), -1]})
    (table.write_csv if source == "t.csv" else table.write_parquet)(source)
    status, printed, err = sweep("--table", source, "--out", out)
    assert (status, printed) == (0, "")
    found = saved(out)
    assert [row["part"] for row in found] == parts
    assert costs(found) == pytest.approx([*(25 * k * k for k in range(1, 30)), None])
    assert found[-1]["problem"] == "row 30: warranty.length must be greater than 0, not '-1'"
    assert not any(row["problem"] for row in found[:-1])
    assert "1 of 30 rows" in err
    assert found[-1]["problem"] in err


@pytest.mark.parametrize(
    ("path", "good", "cost", "bad", "reason"),
    [
        ("warranty.length", "18 months", 56.25, "", "is empty"),
        ("warranty.length", " 1 ", 25, "abc", "must be a number"),
        ("warranty.length", "1e0", 25, "2 moons", "must be a number"),
        ("warranty.length", "1", 25, "nan", "finite"),
        ("warranty.length", "1", 25, "0", "greater than 0"),
        ("product.repair_cost", "0", 0, "1 day", "must be a number"),
        ("product.repair_cost.0", "3", 3, "-3", "0 or more"),
        ("product.lifetime.fraction", "1", 100, "1.5", "from 0 to 1"),
        ("warranty.remedy", "Repair", 100, "repare", "did you mean 'repair'"),
        ("warranty.remedy", "repair", 100, "refund", "product.price is missing"),
        ("product.start", "Working", 100, "worn", "must be one of working"),
        ("warranty.renewing", "FALSE", 100, "1", "must be a word"),
        ("extended.periods", "1.0", 225, "1.5", "whole number"),
        ("extended.periods", "2", 400, "-1", "whole number"),
    ],
)
def test_a_bad_row_is_reported_and_the_others_kept(rows, path, good, cost, bad, reason):
    options = ["--set=extended.period=1"] * path.startswith("extended")
    found = rows(f"part,{path}\na,{good}\nb,{bad}\nc,{good}\n\n", *options)
    assert costs(found) == pytest.approx([cost, None, cost])
    assert found[1]["problem"].startswith("row 2: ")
    assert reason in found[1]["problem"]


def test_times_follow_each_rows_unit(rows):
    found = rows("\ufefftime_unit,warranty.length\r\nyear,1 year\r\nmonths,1 year\r\nmile,1 year")
    assert costs(found) == pytest.approx([25, 3600, None])


def test_an_infinite_cost_is_a_problem(rows):
    found = rows("warranty.length\n2\n5\n", UNIFORM)
    assert costs(found) == pytest.approx([100 * np.log(2), None])
    assert "row 2: no finite cost" in found[1]["problem"]


def test_a_missed_tolerance_keeps_its_figures(rows, monkeypatch):
    def inexact(*arguments, solve=TermsWarranty.solve):
        outcome = solve(*arguments)
        outcome.status = np.array([0, 1])
        return outcome

    monkeypatch.setattr(TermsWarranty, "solve", inexact)
    found = rows("warranty.length\n1\n2\n")
    assert costs(found) == pytest.approx([25, 100])
    assert "row 2: the tolerance" in found[1]["problem"]


def test_many_rows_that_do_not_fit_take_few_steps(sweep, monkeypatch):
    calls, original = [], TermsStatement.batch
    monkeypatch.setattr(TermsStatement, "batch", lambda *x: calls.append(1) or original(*x))
    low, high = np.random.default_rng(0).uniform([[0], [3]], [[9], [6]], (2, 20_000))
    table = pl.DataFrame({"product.lifetime.low": low, "product.lifetime.high": high})
    assert sweep(UNIFORM, "--out", "o.parquet", table=table.write_csv())[0] == 0
    found, fits = pl.read_parquet("o.parquet"), low < high
    assert (found["problem"].str.contains("must be below").fill_null(False) == ~fits).all()
    exact = 100 * np.log((high - low)[fits] / (high - np.maximum(low, 2))[fits])
    assert found["expected_cost"].to_numpy()[fits] == pytest.approx(exact, rel=1e-7)
    assert len(calls) < 30


def test_a_forced_method_fails_only_the_rows_that_it_cannot_price(rows):
    found = rows("product.after_repair.age_kept\n1\n0.5\n1\n", "--method", "integral")
    assert costs(found) == pytest.approx([100, None, 100])


def test_text_cannot_become_a_formula(sweep):
    texts = ["=1+1", "+1", "-1", "@a", " =1", "\t1"]
    sweep("--out", "o.csv", table="=h,warranty.length\n" + "".join(f"{x},1\n" for x in texts))
    assert [row["'=h"] for row in saved("o.csv")] == [f"'{text}" for text in texts]


def test_labels_may_resemble_sections(rows):
    names = ["product", "product_date", "Part No.", "title", "*", "^a$", ""]
    (row,) = rows(",".join([*names, "warranty.length"]) + "\n" + "07," * len(names) + "1\n")
    assert [row[name] for name in names] == ["07"] * len(names)


@pytest.mark.parametrize(
    ("table", "options", "message"),
    [
        ("waranty.length\n1\n", (), "did you mean 'warranty.length'"),
        ("Warranty Length\n1\n", (), "did you mean 'warranty.length'"),
        ("lifetime.shape\n1\n", (), "did you mean 'product.lifetime.shape'"),
        ("product.repair_cost.3\n1\n", (), "index must be"),
        ("part,length\na,1\n", (), "no column is named by a path"),
        ("part;warranty.length\na;1.250\n", (), "row 1: in warranty.length, '1.250' may"),
        ("warranty.length,warranty.length\n1,2\n", (), "2 columns"),
        ("error,warranty.length\n1,2\n", (), "name of a result"),
        ("warranty.length\n", (), "no rows"),
        ("", (), "no rows"),
        ("a,warranty.length\nx,1\ny,2,3\n", (), "row 2 has a cell in a column without"),
        ('a,warranty.length\nx,1\n"y,2\nz,3\n', (), "row 2 has a stray quote"),
        (b"a,warranty.length\n\xe9,1\n", ("--encoding", "utf-8"), "line 2 is not utf-8"),
        ("warranty.length\n1\n", ("--vary", "warranty.length=1,2"), "do not go together"),
        ("warranty.length\n1\n", ("--method", "magic"), "method cannot be"),
        ("warranty.length\n1\n", ("--out", "t.csv"), "would be replaced"),
        ("warranty.length\n1\n", ("--out", "no/o.csv"), "cannot be written"),
        (None, ("--table", "none.csv"), "cannot be read"),
        (None, ("--table", "s.toml"), "must end in"),
        (None, (), "needs --vary"),
    ],
)
def test_bad_input_gets_one_message(sweep, table, options, message):
    status, out, err = sweep("--out", "o.csv", *options, table=table)
    assert (status, out, err.count("\n")) == (2, "", 1)
    assert message in err
    assert set(os.listdir()) <= {"s.toml", "t.csv"}


def test_a_table_without_any_cost_is_an_error(sweep):
    status, _, err = sweep(table="warranty.length\n-1\n")
    assert status == 2
    assert "no row has a cost; row 1" in err


def test_a_table_prints_as_a_grid_does(sweep):
    assert sweep(table="warranty.length\n1\n2\n") == sweep("--vary", "warranty.length=1,2")


@pytest.mark.parametrize("out", ["o.csv", "o.parquet", "o.json"])
def test_a_grid_uses_the_same_writers(sweep, out):
    grid = "--vary=warranty.length=1,18 months", "--vary=product.repair_cost=4:8:2"
    assert sweep(*grid, "--vary=warranty.remedy=repair", "--out", out)[0] == 0
    assert costs(saved(out)) == pytest.approx([1, 2, 2.25, 4.5])
    assert saved(out)[2]["warranty.length"] == "18 months"


def test_other_commands_import_no_table_library():
    code = "import sys, warrantykit.cli; assert not {'polars', 'pyarrow', 'rich'} & {*sys.modules}"
    subprocess.run([sys.executable, "-c", code], check=True, timeout=60)


@pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")
def test_ctrl_c_leaves_the_old_file_and_the_cursor(sweep):
    Path("t.csv").write_text("warranty.length\n" + "1.5\n" * 5_000_000)
    Path("o.csv").write_text("old")
    screen, terminal = os.openpty()
    command = [*COMMAND, "--table", "t.csv", "--out", "o.csv"]
    with subprocess.Popen(command, stderr=terminal, env=os.environ | {"TERM": "xterm"}) as process:
        os.close(terminal)
        deadline = time.monotonic() + 60
        while not any(part.stat().st_size for part in Path().glob(".*.part")):
            assert process.poll() is None
            assert time.monotonic() < deadline
            time.sleep(0.01)
        process.send_signal(signal.SIGINT)
        shown = b""
        with open(screen, "rb", buffering=0) as file, suppress(OSError):
            while more := file.read(4096):
                shown += more
        assert process.wait(60) == 130
    assert b" rows" in shown
    assert b"\x1b[?25h" in shown
    assert b"Traceback" not in shown
    assert sorted(os.listdir()) == ["o.csv", "s.toml", "t.csv"]
    assert Path("o.csv").read_text() == "old"


def test_currency_signs(sweep):
    table = 'product.repair_cost\n$100.50\n"$1,250.00"\n80 USD\n7\n'
    rows = json.loads(sweep("--json", table=table)[1])["rows"]
    assert [row["expected_cost"] for row in rows] == pytest.approx([100.5, 1250, 80, 7])
    rows = json.loads(sweep("--json", table="part;product.repair_cost\na;1.250,5\u00a0€\n")[1])[
        "rows"
    ]
    assert rows[0]["expected_cost"] == pytest.approx(1250.5)
    assert "convert them to one" in sweep(table="product.repair_cost\n$5\n€6\n")[2]


def test_a_refused_row_alone_in_its_batch_has_no_method():
    base = statement_of(simple())
    table = catalogue.Catalogue(base, ["warranty.length"], None, 1)
    priced = table.price(pl.DataFrame({"warranty.length": ["-1"]}), {})
    assert columns_of(priced.result, slice(None))["method"].to_list() == [None]
