"""Lifetime distributions at run time: the built-in families, and users' own formulas.

SymPy is imported only to compile a formula that is not yet in the cache.
"""
