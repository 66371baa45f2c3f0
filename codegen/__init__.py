"""SymPy in, kernel out. `generate.py` is the place to start reading.

Importing this package does not import SymPy, so that generated kernels can use `runtime`.
"""
