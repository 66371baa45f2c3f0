"""The simulator of a warranty that is stated as rules. It is generated as LLVM IR for those rules.

`program.py` writes it, from `formulas.py` and `lifetimes.py`, and `sales.py` runs it. It shares
only the distributions with the equations.
"""
