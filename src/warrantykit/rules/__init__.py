"""Solves a warranty that is stated as rules: a list of events, and what each one pays and changes.

Such rules describe a piecewise-deterministic Markov process with rewards.

- `contract.py` holds the parsed rules, and `checks.py` finds their mistakes.
- `structure.py` decides whether equations can be derived from the rules.
- If so, `skeleton.py` and `deriving.py` generate the kernels of those equations. `phases.py` and
  `solving.py` run the kernels over the states that `states.py` lists.
- `writing_out.py` writes the same equations as plain SymPy, for `to_model` and `explain`.
- `simulator/` simulates any rules, whether or not they have equations.
- `warranty.py` and `claims.py` offer all of this to the analyses.

The word "case" has two meanings here. An event's *case* is one of its alternatives, with a
condition and a payment. A *batch case* is one set of parameter values among several that are solved
together, as in a sweep. A mask of the type `Cases` has an entry for each batch case.
"""
