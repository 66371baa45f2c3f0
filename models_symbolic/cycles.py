"""The cost of a unit with all its replacements, from the tilted rewards of one cycle.

The cycles of a renewing warranty form a geometric series. With `whole` the characteristic function
of one cycle's cost less 1, `renewed` the same for the part in which it ends in a replacement, and
`ends` the chance that it does not:

    E[exp(i w C)] - 1 = whole / (ends - renewed)
    E[C] = a / ends
    E[C^2] = 2 (b + E[C] replaced_a) / ends

The arguments are the outputs of tilting.py's kernels, and amounts are in its unit, `money`.
"""

import sympy as sp

from ..codegen.declare import KernelSpec, named, when
from .accounts import renews
from .tilting import frequency, money

claims, ends = sp.symbols("claims ends", real=True)


def _net(name: str) -> sp.Expr:
    """Each tilted reward counts the claims too."""
    return named(f"net_{name}", sp.Symbol(name, real=True) - claims)


a, b = _net("a"), _net("b")
replaced_a, replaced_b = when(renews > 0, _net("replaced_a")), when(renews > 0, _net("replaced_b"))


def characteristic_kernel() -> KernelSpec:
    # The quotient is written out, since kernels return real numbers.
    top_re, top_im = -(frequency**2) * b, frequency * a
    bottom_re, bottom_im = ends + frequency**2 * replaced_b, -frequency * replaced_a
    modulus = named("modulus", sp.Abs(bottom_re) + sp.Abs(bottom_im))  # its square could underflow
    re, im = bottom_re / modulus, bottom_im / modulus
    divisor = named("divisor", modulus * (re**2 + im**2))
    outputs = {
        "real": (top_re * re + top_im * im) / divisor,
        "imaginary": (top_im * re - top_re * im) / divisor,
    }
    return KernelSpec("characteristic", "E[exp(i w C)] - 1.", outputs, bounds_rounding=False)


def moments_kernel() -> KernelSpec:
    mean = named("mean", a / ends)
    square = named("square", 2 * (b + mean * replaced_a) / ends)
    outputs = {
        "mean": money * mean,
        "variance": money**2 * (square - mean**2),
        "cycle_square": money**2 * 2 * b,
    }
    doc = "The moments, from the rewards at a frequency of nearly 0."
    return KernelSpec("moments", doc, outputs, bounds_rounding=False)


def any_cost_kernel() -> KernelSpec:
    outputs = {"chance": b / (ends + replaced_b), "free_end": ends + replaced_b - b}
    doc = "The chance of any cost, and that the first cycle is the last and costs nothing."
    return KernelSpec("any_cost", doc, outputs, bounds_rounding=False)
