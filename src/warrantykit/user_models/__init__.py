"""A user's own model: its definition, its verification, and its build into a package.

Start at `model.py`. It imports the modules that need SymPy only at first use, so a generated model
runs without SymPy.
"""
