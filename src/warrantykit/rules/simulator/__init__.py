"""The Monte Carlo simulator of a warranty that is stated as rules.

A simulator is generated as LLVM IR for each set of rules. It follows several sales at once, one in
each *lane* of a SIMD vector. A *mask* says which lanes an operation applies to. A *fault* is a
mistake that only a run can find, such as a negative rate, and it stops the simulation.

`program.py` writes the simulator, with the help of `formulas.py` and `lifetimes.py`. `sales.py`
runs it, and `sampling.py` decides for how long. The simulator shares only the distributions with
the derived equations, so each is a check on the other.
"""
