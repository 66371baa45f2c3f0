"""The files in which a close's tables arrive, and the file of its settings."""

import gzip
import json
import tomllib
import zipfile
from datetime import timedelta

import jsonschema
import polars as pl
import pytest
import xlsxwriter
from typer.testing import CliRunner

import warrantykit as wk
from warrantykit.cli.commands import app

YEAR = pl.col("Report date").dt.year()


def by_year(claims, folder):
    for (year,), part in claims.group_by(YEAR):
        part.write_csv(folder / f"claims-{year}.csv")
    return folder / "claims-*.csv"


def parquet_parts(claims, folder):
    claims.with_columns(Wait=timedelta(3), Codes=[1, 2]).write_parquet(
        folder / "claims", partition_by="Part"
    )
    (folder / "claims" / "_SUCCESS").touch()
    return folder / "claims"


def gzipped(claims, folder):
    (path := folder / "claims.csv.gz").write_bytes(gzip.compress(claims.write_csv().encode()))
    return path


def zipped(claims, folder):
    with zipfile.ZipFile(path := folder / "claims.zip", "w") as archive:
        for k, part in enumerate(claims.iter_slices(200)):
            archive.writestr(f"export/{k}.csv", part.write_csv())
        archive.writestr("__MACOSX/._0.csv", b"\0")
    return path


def pasted_together(claims, folder):
    (path := folder / "claims.csv").write_text(
        "".join(map(pl.DataFrame.write_csv, claims.iter_slices(70)))
    )
    return path


def with_zones(claims, folder):
    spelt = {"Repair date": "%Y-%m-%d 23:30 Europe/Prague", "Report date": "%FT00:10:00+05:30"}
    return claims.with_columns(pl.col(name).dt.strftime(form) for name, form in spelt.items())


def merged_from_column_c(claims, folder):
    table = claims.sort("Part").select("Cost", "Part", pl.exclude("Cost", "Part").cast(pl.String))
    with xlsxwriter.Workbook(path := folder / "claims.xlsx") as book:
        sheet, row = book.add_worksheet(), 3
        sheet.write_row(2, 2, table.columns)
        for (name,), part in table.group_by("Part", maintain_order=True):
            for k, cells in enumerate(part.with_columns(Part=None).rows()):
                sheet.write_row(row + k, 2, cells)
            sheet.merge_range(row, 3, row + len(part) - 1, 3, name)
            row += len(part)
    return path


FORMS = by_year, parquet_parts, gzipped, zipped, pasted_together, with_zones, merged_from_column_c


@pytest.mark.parametrize("write", FORMS)
def test_every_form_gives_the_same_close(accrue, small, tmp_path, write):
    sales, claims, _ = small
    result = accrue(sales, write(claims, tmp_path))
    paid = dict(claims.group_by("Part").agg(pl.sum("Cost")).rows())
    assert {name: x["paid"] for name, x in result.by_part.items()} == pytest.approx(paid)
    assert result.liability == pytest.approx(accrue(sales, claims).liability)


@pytest.mark.parametrize("kind", [pl.Int64, pl.Decimal(30, 0)])
def test_long_serials_keep_every_digit(accrue, small, tmp_path, kind):
    serial = ("9876543210123" + pl.col("Serial").str.slice(1)).cast(kind).alias("Serial")
    for name, table in zip("ab", small[:2], strict=True):
        table.with_columns(serial).write_parquet(tmp_path / f"{name}.parquet")
    result = accrue(tmp_path / "a.parquet", tmp_path / "b.parquet")
    assert (result.units, result.claims) == (len(small.sales), len(small.claims))


def test_pandas_periods_are_months_of_sale(accrue):
    pd = pytest.importorskip("pandas")
    sales = pd.DataFrame(
        {"Month": pd.period_range("2025-01", periods=2, freq="M"), "Qty": [31, 56]}
    )
    claims = {"Sale date": ["2025-01-05"], "Repair date": ["2025-01-20"], "Cost": [5]}
    with pytest.warns(wk.DataWarning):
        result = accrue(sales, claims, as_of="2025-02-28", warranty="1 month")
    assert [(x["month"], x["units"]) for x in result.by_cohort] == [
        ("2025-01", 31),
        ("2025-02", 56),
    ]


@pytest.mark.parametrize(
    "names",
    [["Łożysko", "Pompa wody", "Uszczelka głowicy"], ["Těsnění", "Řídicí jednotka", "Ložisko"]],
)
def test_central_european_names_keep_their_letters(accrue, small, tmp_path, names):
    claims = small.claims.with_columns(
        pl.col("Part").replace(["Motor", "Seal", "Controller"], names)
    )
    (path := tmp_path / "claims.csv").write_bytes(claims.write_csv().encode("cp1250"))
    assert accrue(small.sales, path).by_part.keys() == {*names}


def test_faulty_files_are_named(accrue, small, tmp_path):
    sales, claims, _ = small
    pattern = by_year(claims, tmp_path)
    claims.drop("Cost").write_csv(tmp_path / "claims-old.csv")
    (tmp_path / "cut.csv.gz").write_bytes(gzipped(claims, tmp_path).read_bytes()[:-40])
    rows = claims.with_columns(Note=pl.lit("-")).write_csv().splitlines()
    rows[5], rows[9] = rows[5][:-1] + '"loud', rows[9] + '3"'
    (tmp_path / "quotes.csv").write_text("\n".join(rows))
    faults = {
        pattern: "claims-old.csv: lacks the column 'Cost'",
        tmp_path / "cut.csv.gz": "is damaged",
        tmp_path / "none-*.csv": "none-",
        tmp_path / "quotes.csv": "row 6 has a stray quote",
        claims.with_columns(pl.col(pl.Date).dt.strftime("%y.%m.%d")).write_csv: "date-order",
    }
    for source, message in faults.items():
        if callable(source):
            source(source := tmp_path / "short.csv")
        with pytest.raises(wk.InputError, match=message):
            accrue(sales, source)


@pytest.fixture
def settings(small, tmp_path):
    small.sales.write_csv(tmp_path / "sales.csv")
    by_year(small.claims, tmp_path)
    (path := tmp_path / "close.toml").write_text(
        'format = 1\nsales = "sales.csv"\nclaims = "claims-*.csv"\nwarranty = "24 months"\n'
        'as_of = 2025-06-30\ndiscount_rate = 0.05\ngroup = ["Model"]\n'
    )
    return path


def command(*words):
    done = CliRunner().invoke(app, ["accrue", *map(str, words), "--json"], catch_exceptions=False)
    return json.loads(done.stdout)


def test_settings_stand_for_the_options_which_override_them(accrue, small, settings):
    expected = accrue(*small[:2], discount_rate=0.05, group="Model").liability
    assert wk.accrue(settings).liability == pytest.approx(expected)
    assert command(settings)["liability"] == pytest.approx(expected)
    undiscounted = accrue(*small[:2], group="Model").liability
    assert wk.accrue(settings, discount_rate=0).liability == pytest.approx(undiscounted)
    assert command(settings, "--discount-rate", "0")["liability"] == pytest.approx(undiscounted)


def test_a_shell_may_have_expanded_the_pattern(accrue, small, settings):
    files = settings.with_name("sales.csv"), *sorted(settings.parent.glob("claims-*"))
    printed = command(*files, "--warranty", "2 years", "--as-of", "2025-06-30")
    assert printed["claims"] == len(small.claims)


def test_the_suggested_settings_end_the_warnings(accrue, small, settings):
    small.sales.with_columns(Qty=2, Guarantee=24 + 12 * (pl.int_range(pl.len()) == 0)).write_csv(
        settings.with_name("sales.csv")
    )
    with pytest.warns(wk.DataWarning):
        lines = wk.accrue(settings).suggested_settings
    assert sorted(lines) == ['count = "none"', 'warranty_column = "Guarantee"']
    settings.write_text(settings.read_text() + "\n".join(lines))
    assert wk.accrue(settings).suggested_settings == []


@pytest.mark.parametrize(
    ("text", "message"),
    [
        ('format = 2\nsales = "s.csv"', "upgrade"),
        ('sales = "s.csv"\nwaranty = "1 year"', "did you mean 'warranty'"),
        ("sales = 3", "must be text"),
        ('warranty = "1 year"', "sales is missing"),
        ('sales = "C:\\exports"', "forward slashes"),
        ("[product]\nrate = 1", "is a scenario"),
    ],
)
def test_bad_settings_name_their_cure(tmp_path, text, message):
    (path := tmp_path / "close.toml").write_text(text)
    with pytest.raises(wk.InputError, match=message):
        wk.accrue(path)


def test_the_example_s_settings_fit_their_schema_with_every_comment_opened(tmp_path):
    head, _, rest = wk.example("close").read_text().partition("often need:\n")
    opened = tomllib.loads(head + "\n" + rest.replace("# ", "").replace("#", ""))
    assert "campaigns" in opened
    jsonschema.validate(json.loads(json.dumps(opened, default=str)), wk.schema("close"))


def test_a_scenario_reads_the_same_options(small, tmp_path):
    small.sales.write_csv(tmp_path / "sales.csv")
    small.claims.with_columns(Currency=pl.lit("SEK")).write_csv(tmp_path / "claims.csv")
    field = {"sales": str(tmp_path / "sales.csv"), "claims": str(tmp_path / "claims.csv")}
    field |= {"as_of": "2025-06-30", "cover": "24 months"}
    scenario = {"field": field, "warranty": {"length": 2}}
    converted = scenario | {"currency": "EUR", "field": field | {"exchange": {"SEK": 0.1}}}
    whole = wk.cost(scenario).expected_cost
    assert wk.cost(converted).expected_cost == pytest.approx(whole / 10)
    limited = scenario | {"warranty": {"length": 2, "usage_limit": 12_000}}
    assert 0.4 * whole < wk.cost(limited).expected_cost < 0.7 * whole  # half reach it in a year
    with pytest.warns(UserWarning, match="cover has 24|no claim comes after|rests on") as caught:
        wk.cost(scenario | {"field": field | {"cover": 24}})
    assert any("field.cover has 24" in str(x.message) for x in caught)
