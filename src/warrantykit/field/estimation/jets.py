"""Forward-mode automatic differentiation to the second order, across compiled kernels.

A jet is a value together with its gradient and Hessian in the variables of a search. Each kernel
returns the derivatives in its arguments, and the chain rule turns those into a jet.
"""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from warrantykit.codegen.runtime import Kernel
from warrantykit.common.arrays import Flags, Floats, Indices, Real

# A kernel may take "log_of_NAME" or "inverse_of_NAME" as an argument, so that this function of a
# parameter is computed once and not for each row. See models_symbolic/likelihood.py.
SHARED_BY_ROWS = {"log": np.log, "inverse": np.reciprocal}


@dataclass(frozen=True, slots=True)
class Jet:
    """A value with its gradient and Hessian.

    `value` has the shape (parameter sets, rows). `gradient` has one further axis in front, over the
    variables, and `hessian` has two.
    """

    value: Floats
    gradient: Floats
    hessian: Floats

    __array_ufunc__ = None  # so that an array on the left leaves the arithmetic to this class

    def map(self, linear: Callable[[Floats], Floats]) -> Jet:
        """Returns the jet with a linear function applied to its value and to both derivatives."""
        return Jet(linear(self.value), linear(self.gradient), linear(self.hessian))

    def __add__(self, other: Jet | Real) -> Jet:
        if not isinstance(other, Jet):
            return Jet(self.value + other, self.gradient, self.hessian)
        return Jet(
            self.value + other.value, self.gradient + other.gradient, self.hessian + other.hessian
        )

    def __mul__(self, other: Jet | Real) -> Jet:
        if not isinstance(other, Jet):
            return self.map(lambda part: part * other)
        product: dict[str, Real] = {"value": self.value * other.value, "hessian_1_0": 1.0}
        product |= {"gradient_0": other.value, "gradient_1": self.value}
        return chain(product | {"hessian_0_0": 0.0, "hessian_1_1": 0.0}, [self, other])

    def __neg__(self) -> Jet:
        return self.map(np.negative)

    def __sub__(self, other: Jet | Real) -> Jet:
        return self + -other

    __radd__ = __add__
    __rmul__ = __mul__

    def where(self, condition: Flags) -> Jet:
        """Returns the jet where `condition` holds, and 0 elsewhere, even in place of NaN."""
        return self.map(lambda part: np.where(condition, part, 0.0))

    def total(self, weights: Floats) -> Jet:
        """Returns the weighted sum of the jet over its rows."""
        return self.map(lambda part: weighted_sum(part, weights))


def weighted_sum(rows: Indices, weights: Floats) -> Floats:
    """Returns the weighted sum over the last axis, which is kept with a length of 1."""
    return np.einsum("...n,n->...", rows, weights)[..., None]  # BLAS would start its own threads


def variables(x: Floats) -> list[Jet]:
    """Returns a jet for each coordinate of the point `x`, as the variables to differentiate by."""
    size = len(x)
    flat = np.zeros((size, size, 1, 1))
    return [Jet(np.full((1, 1), x[i]), np.eye(size)[i, :, None, None], flat) for i in range(size)]


def constant(value: Real, size: int = 0) -> Jet:
    """Returns a jet whose derivatives in `size` variables are all 0.

    With no variables, arithmetic on a jet costs no more than arithmetic on its value.
    """
    value = np.atleast_2d(value)
    return Jet(value, np.zeros((size, *value.shape)), np.zeros((size, size, *value.shape)))


def chain(outer: Mapping[str, Real], inputs: Sequence[object]) -> Jet:
    """Returns the jet of a function of `inputs`, by the chain rule.

    `outer` holds the function's "value" and its derivatives in the inputs, which are named as
    kernels name them: "gradient_i", and "hessian_i_j" with j <= i. Inputs that are not jets are
    constants.
    """
    jets = [(i, jet) for i, jet in enumerate(inputs) if isinstance(jet, Jet)]
    gradient = hessian = np.zeros(())
    for i, jet in jets:
        slope = outer[f"gradient_{i}"]
        mixed_terms = sum(
            outer[f"hessian_{max(i, j)}_{min(i, j)}"] * other.gradient for j, other in jets
        )
        gradient = gradient + slope * jet.gradient
        hessian = hessian + slope * jet.hessian + jet.gradient[:, None] * mixed_terms
    return Jet(np.atleast_2d(outer["value"]), gradient, hessian)


def value_of(number: Jet | Real) -> Real:
    """Returns the value of a jet or a number, as a Python scalar if it has only one entry."""
    value = number.value if isinstance(number, Jet) else number
    return np.asarray(value).item() if np.size(value) == 1 else value


def through(
    kernel: Kernel, arguments: Mapping[str, Jet | Real], weights: Floats | None = None
) -> Jet:
    """Returns the jet of a kernel's value, for arguments that are jets or plain numbers.

    With `weights`, returns the weighted sum over the rows. The sum is taken before the chain rule,
    so each jet among the arguments must then be the same for all the rows.
    """
    inputs = [arguments.get(name) for name in kernel.scalars]
    values = {name: value_of(number) for name, number in arguments.items()}
    for name in kernel.scalars.keys() - values:
        function, _, parameter = name.partition("_of_")
        values[name] = SHARED_BY_ROWS[function](values[parameter])
    outer = kernel(values, threads=1, kept_errors=0).values
    if weights is not None:
        outer = {name: weighted_sum(np.atleast_1d(rows), weights) for name, rows in outer.items()}
    return chain(outer, inputs)


def exp(x: Jet) -> Jet:
    """Returns the exponential of a jet."""
    value = np.exp(x.value)
    return chain({"value": value, "gradient_0": value, "hessian_0_0": value}, [x])


def log(x: Jet) -> Jet:
    """Returns the natural logarithm of a jet."""
    slope = 1 / x.value
    return chain({"value": np.log(x.value), "gradient_0": slope, "hessian_0_0": -(slope**2)}, [x])


def logistic(x: Jet) -> Jet:
    """Returns the logistic function of a jet, 1 / (1 + exp(-x))."""
    share, complement = 1 / (1 + np.exp(-x.value)), 1 / (1 + np.exp(x.value))
    slope = share * complement
    return chain(
        {"value": share, "gradient_0": slope, "hessian_0_0": slope * (complement - share)}, [x]
    )
