"""Saved closes, and the reasons why the liability moved from one to the next."""

import json
import math
import tomllib
from datetime import date, timedelta

import polars as pl
import pytest
from exports import fleet
from jsonschema import validate
from scenarios import CASES

import warrantykit as wk

THEN = date(2024, 12, 31)
CAUSES = "data", "assumptions", "rates", "amounts", "interest", "adjustments"
IS_OLD = pl.col("Report date") <= THEN


@pytest.fixture(scope="module")
def tables():
    return fleet(5, 12_000)[:2]


@pytest.fixture
def two_closes(accrue, tables, tmp_path):
    """Closes on THEN from the exports of that day, and again six months later. Checks the sums."""

    def run(then=None, now=None, old_claims=tables[1], claims=tables[1]):
        sales, path = tables[0], tmp_path / "then.json"
        old = sales.filter(pl.col("Sale date") <= THEN), old_claims.filter(IS_OLD)
        before = accrue(*old, as_of=THEN, out=path, **then or {})
        after = accrue(sales, claims, previous=path, **now or {})
        rolled = after.roll_forward
        assert (rolled["opening"], rolled["closing"]) == (before.liability, after.liability)
        moved = rolled["issued"] + rolled["adjusted"] - rolled["paid"]
        assert before.liability + moved == pytest.approx(after.liability, rel=1e-12)
        assert sum(rolled["changes"].values()) == pytest.approx(rolled["adjusted"], abs=1e-6)
        for cause in CAUSES:
            by_part = sum(line[cause] for line in rolled["by_part"].values())
            assert by_part == pytest.approx(rolled["changes"][cause], abs=1e-3)
        return before, after, rolled["changes"]

    return run


def test_with_nothing_altered_only_experience_moves_it(two_closes, accrue, tables):
    before, after, changes = two_closes()
    assert {x for x in CAUSES if abs(changes[x]) > 1e-6} == {"rates", "amounts"}
    assert after.roll_forward["paid"] == pytest.approx(after.paid - before.paid)
    assert accrue(*tables, since=THEN).roll_forward["changes"] == pytest.approx(changes, abs=1e-6)


def test_late_rows_are_data_and_are_paid_once(two_closes, accrue, tables):
    is_late = (pl.col("Part") == "Motor") & (pl.int_range(pl.len()) % 4 == 0)
    before, after, changes = two_closes(old_claims=tables[1].filter(~is_late))
    whole = accrue(
        tables[0].filter(pl.col("Sale date") <= THEN), tables[1].filter(IS_OLD), as_of=THEN
    )
    assert changes["data"] == pytest.approx(
        whole.liability + whole.paid - before.liability - before.paid
    )
    assert after.roll_forward["by_part"]["Motor"]["data"] > 0.8 * changes["data"]
    assert after.roll_forward["paid"] == pytest.approx(after.paid - before.paid)
    assert any("rows were added" in note for note in after.notes)


def test_a_pending_claim_that_is_approved_is_paid_in_the_later_period(two_closes, tables):
    status = pl.when(pl.col("Report date") > date(2024, 12, 15)).then(pl.lit("pending"))
    old = tables[1].with_columns(Status=status.otherwise(pl.lit("approved")))
    before, after, changes = two_closes(old_claims=old)
    assert before.pending > 0
    assert after.roll_forward["paid"] == pytest.approx(after.paid - before.paid)
    assert abs(changes["data"]) < 0.02 * before.liability


@pytest.mark.parametrize("new", [{"warranty": "27 months"}, {"inflation": 0.1}, {"group": "Model"}])
@pytest.mark.filterwarnings("ignore:no claim comes after")
def test_other_settings_are_assumptions(two_closes, accrue, tables, new):
    before, _, changes = two_closes(now=new)
    old = tables[0].filter(pl.col("Sale date") <= THEN), tables[1].filter(IS_OLD)
    assert changes["assumptions"] == pytest.approx(
        accrue(*old, as_of=THEN, **new).liability - before.liability
    )
    assert changes["data"] == pytest.approx(0, abs=1e-6)


def test_old_settings_that_no_longer_work_are_reported(two_closes, tables):
    old = tables[1].with_columns(Supplier=pl.lit("A"))
    _, after, _ = two_closes(then={"group": "Supplier"}, old_claims=old)
    assert any("cannot be read with the settings of then.json" in note for note in after.notes)


def test_a_new_campaign_is_an_assumption(two_closes):
    recall = {"R": {"built": ["2024-01-01", "2024-03-31"], "take_up": 0.5, "cost": 10}}
    _, after, changes = two_closes(now={"campaigns": recall})
    assert changes["assumptions"] == pytest.approx(after.campaigns)
    _, _, changes = two_closes(then={"campaigns": recall}, now={"campaigns": recall})
    assert (changes["assumptions"], changes["data"]) == pytest.approx((0, 0), abs=1e-6)


def test_the_interest_unwinds_the_discount(two_closes):
    before, after, changes = two_closes(*[{"discount_rate": 0.08}] * 2)
    due = [x for x in before.by_month if "2025-01" <= x["month"] <= "2025-06"]
    worth, nominal = (sum(x[key] for x in due) for key in ("present_value", "expected"))
    growth = math.expm1(0.08 * (date.fromisoformat(after.as_of) - THEN).days / 365.25)
    assert changes["interest"] == pytest.approx(
        nominal - worth + (before.liability - worth) * growth
    )


def test_dearer_claims_are_amounts_and_more_claims_are_rates(two_closes, tables):
    flat = tables[1].with_columns(Cost=100.0).drop("Claim no")
    usual, is_hit = (
        two_closes(old_claims=flat, claims=flat)[2],
        ~IS_OLD & (pl.col("Part") == "Motor"),
    )
    dearer = flat.with_columns(pl.col("Cost") * pl.when(is_hit).then(2).otherwise(1))
    more = pl.concat([flat, flat.filter(is_hit).with_columns(pl.col("Report date") - timedelta(1))])
    more = more.filter(pl.col("Report date") >= pl.col("Repair date"))
    for claims, cause, other in ((dearer, "amounts", "rates"), (more, "rates", "amounts")):
        _, after, changes = two_closes(old_claims=flat, claims=claims)
        assert changes[other] == pytest.approx(usual[other], abs=0.01)
        assert changes[cause] - usual[cause] > 90 * len(flat.filter(is_hit))
        assert next(iter(after.roll_forward["by_part"])) == "Motor"


def test_adjustments_are_in_the_liability_but_not_in_the_model(two_closes, accrue, tables):
    old = [{"amount": 4000, "reason": "A", "part": "Seal"}]
    new = [{"amount": 9000, "reason": "B", "part": " motor"}, {"amount": -500, "reason": "C"}]
    _, after, changes = two_closes({"adjustments": old}, {"adjustments": new})
    plain = accrue(*tables)
    assert (after.modelled, changes["adjustments"]) == (plain.liability, 4500)
    for key in ("liability", "liability_lower", "liability_upper"):
        assert getattr(after, key) == pytest.approx(getattr(plain, key) + 8500)
    assert after.by_part["Motor"]["liability"] == pytest.approx(
        plain.by_part["Motor"]["liability"] + 9000
    )
    assert after.roll_forward["by_part"]["Seal"]["adjustments"] == -4000
    assert sum(x["present_value"] for x in after.by_month) == pytest.approx(after.liability)
    assert after.budget["cost"] == pytest.approx(after.current)
    assert sum(x["cost"] for x in after.budget["by_part"].values()) == pytest.approx(after.current)


def test_a_saved_close_holds_the_answer_and_no_rows_or_folders(accrue, tmp_path):
    files = [wk.example(f"fleet-{name}") for name in ("sales", "claims")]
    result = accrue(*files, out=[path := tmp_path / "a.json", tmp_path / "a.xlsx"])
    saved = json.loads(text := path.read_text(encoding="utf-8"))
    assert saved["format"] == 1
    assert saved["answer"] == result.to_dict() | {"file": None, "files": []}
    assert [x["name"] for x in saved["files"]] == ["fleet-sales.csv", "fleet-claims.csv"]
    assert not any(x in text for x in ("W02767", tmp_path.name, files[0].parent.name))
    validate(saved["settings"], wk.schema("close"))


def test_the_first_released_format_still_opens(tmp_path):
    """Never make this fixture again. It is a file that a user stored."""
    stored = CASES / "closes" / "format-1.json"
    files = [wk.example(f"fleet-{name}") for name in ("sales", "claims")]
    settings = tomllib.loads((stored.parent / "format-1.toml").read_text())
    validate(json.loads(json.dumps(settings, default=str)), wk.schema("close"))
    text = (
        (stored.parent / "format-1.toml")
        .read_text()
        .replace("../../../examples", files[0].parent.as_posix())
    )
    (path := tmp_path / "close.toml").write_text(text)
    rolled = wk.accrue(path, as_of="2025-06-30", previous=stored, out=[]).roll_forward
    assert rolled["opening"] == json.loads(stored.read_text())["answer"]["liability"]
    assert sum(rolled["changes"].values()) == pytest.approx(rolled["adjusted"])
    assert (rolled["changes"]["assumptions"], rolled["changes"]["adjustments"]) == (0, 0)


@pytest.mark.parametrize(
    ("damage", "options", "message"),
    [
        (lambda x: x.update(format=2), {}, "format is 2.*upgrade"),
        (lambda x: x.pop("format"), {}, "is not a saved close"),
        (lambda x: x.pop("position"), {}, "position.modelled is missing or damaged"),
        (lambda x: x["answer"].update(liability="1"), {}, "answer.liability is missing or damaged"),
        (lambda x: x["answer"].update(liability=1), {}, "has been edited"),
        (lambda x: x["answer"].update(as_of="soon"), {}, "answer.as_of is missing or damaged"),
        (len, {"as_of": "2025-03-31"}, "is not before as_of"),
        (len, {"since": "2025-03-31"}, "give only one"),
        (len, {"currency": "USD"}, "the same currency"),
        (len, {"out": "then.json"}, "is an input too"),
        (len, {"out": ["a.html", "a.pdf"]}, "a.pdf: the name must end in"),
        (len, {"adjustments": [{"amount": 1}]}, "adjustments.0.reason is missing"),
        (len, {"adjustments": [{"amount": "x", "reason": "y"}]}, "adjustments.0.amount"),
        (len, {"adjustments": [{"amount": 1, "reason": " "}]}, "adjustments.0.reason must be"),
        (len, {"adjustments": [{"amount": -1e9, "reason": "y"}]}, "negative"),
        (len, {"adjustments": "five"}, "adjustments.0 must be a table"),
        (len, {"adjustments": "amount=5"}, "adjustments.0.reason is missing"),
        (len, {"fixes": [{"part": "Moter", "built_from": THEN}]}, "fixes.0.part.*Motor"),
        (len, {"fixes": [{"part": "Motor", "built": THEN}]}, "no key 'built'.*built_from"),
        (len, {"planned_sales": [5, -1]}, "planned_sales.1 must be"),
        (len, {"planned_sales": "5,many"}, "planned_sales.1 must be"),
    ],
)
def test_mistakes_are_named_and_nothing_is_written(
    accrue, small, tmp_path, monkeypatch, damage, options, message
):
    monkeypatch.chdir(tmp_path)
    damage(saved := json.loads((CASES / "closes" / "format-1.json").read_text()))
    (tmp_path / "then.json").write_text(json.dumps(saved))
    with pytest.raises(wk.InputError, match=message):
        accrue(*small[:2], **{"previous": "then.json", "currency": "EUR"} | options)
    assert [x.name for x in tmp_path.iterdir()] == ["then.json"]
