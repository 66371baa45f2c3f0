"""Estimates what a fleet's warranties will still cost, from its matched sales and claims.

Start with `model.py`, which fits a hierarchical Poisson model of the claims. `payments.py` turns
the model into expected payments, and `bounds.py` puts prediction bounds on those payments. The
modules share these terms:

- The *book* holds the sales and claims that count on the closing date. A *lot* is the units of one
  group, batch and cover that were sold on one day, and an *entry* is a claim or a credit.
- A *batch* is a month of build, or a month of sale if the dates of build are unknown.
- A *band* is a range of ages, within which the rate of claims is taken as constant.
- A *cell* is one group and batch, in one band and one calendar month (`cells.py`).
- *Exposure* is the unit-days spent under cover, often with a weight on each day.
- A *stream* is one part, or a pool of rare parts, with a separate rate of claims (`streams.py`).
- A *feature* is a column of the design matrix, such as one band or one batch (`axes.py`).
- An *effect* is a term of the log rate, such as the season. Its *size* is the prior standard
  deviation of its coefficients (`effects.py`).
- The model's *values* are the sums of the effects, by feature and stream. An array of values may
  have a last axis of *sets*, with one set for each draw from the posterior.
"""
