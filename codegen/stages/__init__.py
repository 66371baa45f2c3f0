"""Passes from SymPy to SymPy, one in each file, that ready an expression for lowering."""
