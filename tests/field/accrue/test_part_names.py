"""One part, however its name was typed."""

import polars as pl
from exports import TERMS, fleet

import warrantykit as wk


def test_case_spaces_and_a_stray_full_stop_make_no_new_part():
    sales, claims, _ = fleet(1, 3000)
    typed = [
        (name, name.upper(), f" {name} ", f"{name}.")[row % 4 if row > 50 else 0]
        for row, name in enumerate(claims["Part"])
    ]
    found = wk.accrue(sales, claims.with_columns(Part=pl.Series(typed)), **TERMS)
    counts = {name: x["claims"] for name, x in found.by_part.items()}
    assert counts == dict(claims["Part"].value_counts().rows())
