"""Declares a small kernel with which a machine checks that its compiled code is right."""

import sympy as sp

from .declare import KernelSpec, inverse_laplace
from .declare.explicit import kolmogorov


def sample_kernel() -> KernelSpec:
    """Returns the declaration of a kernel that uses the vector functions and most drivers."""
    a, length, t, s = sp.symbols("a length t s", positive=True)
    hazard = a * t ** (a - 1)
    outputs = {
        "formula": sp.erfc(a) + sp.log(1 + a) * sp.atan2(a, length) + sp.tanh(a) * sp.sin(a),
        "integral": sp.Integral(hazard * sp.exp(-(t**a)), (t, 0, length)),
        "inverse": inverse_laplace(1 / (s * (1 + s) ** a), s, length, 1),
        "constant": kolmogorov([[-a, a], [1, -1]], [1, 0], t, length).probabilities[1],
        "ageing": kolmogorov([[-hazard]], [1], t, length).probabilities[0],
    }
    return KernelSpec("sample", "One result from each of several drivers.", outputs)
