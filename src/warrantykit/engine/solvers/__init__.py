"""The solvers at the leaves of a plan. Each binds some terms to generated kernels."""
