import math

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

import warrantykit as wk
from warrantykit.lifetimes.parsing import parse_formula
from warrantykit.lifetimes.symbolic import as_written, sources


@pytest.mark.parametrize(
    ("text", "expected"),
    [
        ("-t**2 + 2**-1*t", -9 + 1.5),
        ("t^3^.5 / 2 / 4", 3 ** (3**0.5) / 8),
        ("EXP(t - 1e0) - max(t, pi) * Abs(1 - t)", math.exp(2) - 2 * math.pi),
    ],
)
def test_precedence_is_pythons(text, expected):
    written = as_written(parse_formula(text, [], "H"))
    assert float(written.subs(*written.free_symbols, 3)) == pytest.approx(expected, rel=1e-14)


@pytest.mark.parametrize(
    ("text", "words"),
    [
        ("t.__class__", "unexpected '.'"),
        ("__import__('os')", "unknown function"),
        ("[t for t in ()]", "unexpected"),
        ("t * 9**9**9**9", "too large"),
        ("((t + t)**64)**64", "powers that multiply"),
        ("(" * 30 + "t" + ")" * 30, "nested more than"),
        ("t" + " + t" * 1000, "over the limit"),
        ("t * b", "add b ="),
        ("3", "must depend on the age"),
        ("t +", "ends too early"),
        ("", "ends too early"),
    ],
)
def test_what_is_not_arithmetic_is_refused(text, words):
    with pytest.raises(wk.InputError, match=f"^H .*{words}"):
        parse_formula(text, [], "H")


def test_no_name_reaches_the_source():
    names = ["system_call", "λ", "double"]
    formula = parse_formula("system_call * t**λ + double * t", names, "H")
    text = "".join(sources(formula, "hazards").values())
    assert "system_call" not in text
    assert text.isascii()


WORDS = "t t t a ( ) ( ) + - * / ** ^ , . 0 1 9 .5 1e308 exp( log( max( sqrt( pi ' é ²"
PIECES = [*WORDS.split(), " "]


@settings(derandomize=True, max_examples=1500, deadline=None, database=None)
@given(st.lists(st.sampled_from(PIECES), max_size=14).map("".join) | st.text(max_size=20))
def test_any_text_is_parsed_or_refused(text):
    try:
        outcome = parse_formula(text, ["a"] * ("a" in text), "H").text
    except wk.InputError as error:
        outcome = str(error)
    assert outcome == text or outcome.startswith("H ")
