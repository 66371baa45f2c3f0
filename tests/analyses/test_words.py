"""The scenario in words must say what is priced, and nothing that cannot happen."""

import pytest
from scenarios import simple

import warrantykit as wk
from warrantykit.statements.terms import contract, product


@pytest.mark.parametrize(
    ("name", "sentences"),
    [
        (
            "car-lemon-law",
            [
                "The warranty runs for 3 years, or to a usage of 36,000 if that comes first.",
                "A unit that fails is repaired free of charge.",
                "Within the warranty, 18 months of its delivery and a usage of 18,000, a unit is a "
                "lemon if it has more than 4 failures of drivetrain, 4 failures of electrics or 2 "
                "failures of brakes, or if its repairs take longer than 30 days in all.",
                "A lemon is refunded, which ends the cover.",
                "That refund falls with the usage at the buy-back, to nothing at 120,000.",
            ],
        ),
        (
            "zuo-2000",
            [
                "The warranty runs for 3 years.",
                "A unit that fails is repaired free of charge.",
                "The manufacturer replaces it instead if it fails in the state worn or spent and "
                "the warranty has at least 0.5 years left.",
                "A replacement is a new unit, and comes with what is left of the warranty.",
            ],
        ),
    ],
)
def test_the_terms_in_words(name, sentences):
    assert list(contract.promises(wk.load(wk.example(name)))) == sentences


STEPPED = simple(product={"repair_cost_step": 5})
WORN = {"states": ["new", "worn"], "wear": [[0, 1], [0, 0]], "start": "worn"}


@pytest.mark.parametrize(
    ("scenario", "said", "unsaid"),
    [
        (
            STEPPED | {"extended": {"period": 1, "repair_cost": 10}},
            "extension costs 10.00.",
            "lemon",
        ),
        (STEPPED | {"extended": {"period": 1}}, "5.00 more for each earlier", "extension costs"),
        (simple(pro_rata=True, product={"salvage": 9}), "repaired free", "pro rata|taken back"),
        (simple(remedy="refund") | {"lemon": {"repairs_allowed": 2}}, "never comes", "replace"),
        (
            simple() | {"lemon": {"repairs_allowed": 1, "period": 5}},
            "Within the warranty, a",
            "5 y",
        ),
        (
            simple(product=WORN | {"after_repair": {"state": "new"}}),
            "starts in the state worn",
            "lemon",
        ),
        (
            simple()
            | {
                "extended": {"period": 1},
                "customer": {"repair_loss": 7, "extended_repair_loss": 0},
            },
            "7.00 at each repair and 0.00 at each repair in the extension",
            "lemon",
        ),
    ],
)
def test_only_what_is_priced_is_said(scenario, said, unsaid):
    loaded = wk.load(scenario)
    text = " ".join([*contract.promises(loaded), *product.describe(loaded)])
    assert said in text
    assert not [words for words in unsaid.split("|") if words in text]
