"""Turns a business's tables of sales and claims into matched, reconciled records for `accrue`.

There are two stages. `ledger.read_ledger` reads both tables and traces each claim to its sale,
which gives the *ledger*. `closing.close` then applies a closing date, which gives the *book*: the
units and claims that count on that date. It also records why each other row was set aside.

A *role* is the meaning of a column, such as "serial" or "repaired", and `roles` maps each role to
the header of its column. A *cover* is the length of a warranty. A *day* is a date as a number, like
that of `date.toordinal`. A `Doubt` is a warning that a table may have been misread.
"""
