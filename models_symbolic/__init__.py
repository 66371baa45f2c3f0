"""The warranty models as SymPy equations, from which the build generates the compiled kernels.

`catalogue.py` lists every kernel. To read a model, start with `terms.py`, which holds the shared
symbols, and `accounts.py`, which turns a model's expected totals into the cost keys.

Throughout, H is a cumulative hazard and h is its hazard. A *mode* is a failure mode, and a *visit*
is one trip to the workshop, at which several modes may be repaired. A *lemon* is a unit that passes
a lemon law's limit on repairs or on repair time, and must be replaced or refunded. A unit is *in
service* until it is replaced or refunded.
"""
