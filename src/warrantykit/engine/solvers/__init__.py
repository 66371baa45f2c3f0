"""The solvers at the leaves of a plan. Each turns terms into calls of generated kernels."""
