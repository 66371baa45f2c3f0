"""Lifetimes that a user gives as a formula. Only a formula not yet in the cache needs SymPy."""
