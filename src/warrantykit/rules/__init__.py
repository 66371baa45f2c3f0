"""A warranty that is stated as rules: events, and what each one pays and changes.

`contract.py` holds the parsed rules, and `checks.py` finds their mistakes. `structure.py` decides
whether equations can be derived. If so, `skeleton.py` and `deriving.py` generate their kernels,
which `solving.py` runs over the states that `states.py` lists. `simulator/` serves all rules.
"""
