"""Implements `accrue`, which closes the warranty books from a table of sales and one of claims.

A close is the valuation of the liability on one date. `function.py` is the entry point,
`closing.py` checks the options and writes the files, and `assembling.py` builds the `Accrual`. The
statistical model and its terms are in `warrantykit.field.liability`.
"""
