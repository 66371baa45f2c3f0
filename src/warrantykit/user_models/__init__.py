"""A user's own model: its definition, its verification, and its build into a package.

Start at `model.py`. It imports the modules that need SymPy only when they are first used, so a
generated model runs without SymPy.

A *kernel* is the compiled function that evaluates a model's outputs, and its *twin* is the same
function in NumPy. An output may be a list or a matrix, whose scalars are its *entries*. The
output's *layout* says which of the kernel's results goes where.
"""
