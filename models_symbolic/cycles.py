"""The distribution of a sale's cost C over all its replacements, from the rewards of one cycle.

The cycles of a renewing warranty form a geometric series. At the frequency w, let `whole` be the
characteristic function of one cycle's cost, minus 1. Let `renewed` be the part of `whole` from the
cycles that end in a replacement, and `ends` the chance that a cycle does not end in one:

    E[exp(i w C)] - 1 = whole / (ends - renewed)
    E[C] = a / ends
    E[C^2] = 2 (b + E[C] replaced_a) / ends

The arguments are the outputs of the kernels in tilting.py, which defines a and b: whole = i w a -
w^2 b. Likewise, replaced_a and replaced_b make up `renewed`. Amounts are in multiples of `money`.
"""

import sympy as sp

from ..codegen.declare import KernelSpec, named, when
from .accounts import renews
from .tilting import frequency, money

claims, ends = sp.symbols("claims ends", real=True)


def _net(name: str) -> sp.Expr:
    """Returns a tilted reward without the count of claims, which tilting.py adds to each one."""
    return named(f"net_{name}", sp.Symbol(name, real=True) - claims)


a, b = _net("a"), _net("b")
replaced_a, replaced_b = when(renews > 0, _net("replaced_a")), when(renews > 0, _net("replaced_b"))


def characteristic_kernel() -> KernelSpec:
    """Returns the kernel for the real and imaginary parts of E[exp(i w C)] - 1."""
    # The complex division is written out, since kernels return real numbers.
    top_re, top_im = -(frequency**2) * b, frequency * a
    bottom_re, bottom_im = ends + frequency**2 * replaced_b, -frequency * replaced_a
    # The denominator is scaled by this first, since its square could underflow.
    modulus = named("modulus", sp.Abs(bottom_re) + sp.Abs(bottom_im))
    re, im = bottom_re / modulus, bottom_im / modulus
    divisor = named("divisor", modulus * (re**2 + im**2))
    outputs = {
        "real": (top_re * re + top_im * im) / divisor,
        "imaginary": (top_im * re - top_re * im) / divisor,
    }
    return KernelSpec(
        "characteristic",
        "E[exp(i w C)] - 1, for the cost C of all cycles.",
        outputs,
        bounds_rounding=False,
    )


def moments_kernel() -> KernelSpec:
    """Returns the kernel for the cost's mean and variance, and one cycle's mean squared cost.

    The rewards must have been computed at a frequency of nearly 0.
    """
    mean = named("mean", a / ends)
    square = named("square", 2 * (b + mean * replaced_a) / ends)
    outputs = {
        "mean": money * mean,
        "variance": money**2 * (square - mean**2),
        "cycle_square": money**2 * 2 * b,
    }
    doc = "The mean and the variance of the cost, from the tilted rewards at a frequency near 0."
    return KernelSpec("moments", doc, outputs, bounds_rounding=False)


def any_cost_kernel() -> KernelSpec:
    """Returns the kernel for the chance that a sale costs anything.

    The output `free_end` is the chance that the first cycle is the last and costs nothing. The
    rewards must have been computed with `any_cost` set, as tilting.py describes.
    """
    outputs = {"chance": b / (ends + replaced_b), "free_end": ends + replaced_b - b}
    doc = "The chance of any cost, and that the first cycle is the last and costs nothing."
    return KernelSpec("any_cost", doc, outputs, bounds_rounding=False)
