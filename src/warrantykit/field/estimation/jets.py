"""Numbers that carry their first two derivatives, and the chain rule that joins kernels."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass

import numpy as np

from warrantykit.codegen.runtime import Kernel
from warrantykit.common.arrays import Flags, Floats, Indices, Real

SHARED_BY_ROWS = {"log": np.log, "inverse": np.reciprocal}  # see models_symbolic/likelihood.py


@dataclass(frozen=True, slots=True)
class Jet:
    """A value by parameter set and row. Its derivatives put their own axes in front of those."""

    value: Floats
    gradient: Floats
    hessian: Floats

    __array_ufunc__ = None  # so that an array on the left leaves the arithmetic to this class

    def map(self, linear: Callable[[Floats], Floats]) -> Jet:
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

    def where(self, kept: Flags) -> Jet:
        """Zero elsewhere, even where it was not finite."""
        return self.map(lambda part: np.where(kept, part, 0.0))

    def total(self, weights: Floats) -> Jet:
        return self.map(lambda part: weighted_sum(part, weights))


def weighted_sum(rows: Indices, weights: Floats) -> Floats:
    return np.einsum("...n,n->...", rows, weights)[..., None]  # BLAS would start its own threads


def variables(x: Floats) -> list[Jet]:
    """The coordinates of one point."""
    size = len(x)
    flat = np.zeros((size, size, 1, 1))
    return [Jet(np.full((1, 1), x[i]), np.eye(size)[i, :, None, None], flat) for i in range(size)]


def constant(value: Real, size: int = 0) -> Jet:
    """With no variables, a jet costs no more than its value."""
    value = np.atleast_2d(value)
    return Jet(value, np.zeros((size, *value.shape)), np.zeros((size, size, *value.shape)))


def chain(outer: Mapping[str, Real], inputs: Sequence[object]) -> Jet:
    """The jet of a function, from its derivatives as kernels name them and its inputs' jets."""
    moving = [(i, jet) for i, jet in enumerate(inputs) if isinstance(jet, Jet)]
    gradient = hessian = np.zeros(())
    for i, jet in moving:
        slope = outer[f"gradient_{i}"]
        pull = sum(outer[f"hessian_{max(i, j)}_{min(i, j)}"] * by.gradient for j, by in moving)
        gradient = gradient + slope * jet.gradient
        hessian = hessian + slope * jet.hessian + jet.gradient[:, None] * pull
    return Jet(np.atleast_2d(outer["value"]), gradient, hessian)


def value_of(number: Jet | Real) -> Real:
    value = number.value if isinstance(number, Jet) else number
    return np.asarray(value).item() if np.size(value) == 1 else value


def through(
    kernel: Kernel, arguments: Mapping[str, Jet | Real], weights: Floats | None = None
) -> Jet:
    """A kernel of jets and numbers. With `weights`, its sum over rows that share those jets."""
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
    value = np.exp(x.value)
    return chain({"value": value, "gradient_0": value, "hessian_0_0": value}, [x])


def log(x: Jet) -> Jet:
    slope = 1 / x.value
    return chain({"value": np.log(x.value), "gradient_0": slope, "hessian_0_0": -(slope**2)}, [x])


def logistic(x: Jet) -> Jet:
    share, rest = 1 / (1 + np.exp(-x.value)), 1 / (1 + np.exp(x.value))
    slope = share * rest
    return chain({"value": share, "gradient_0": slope, "hessian_0_0": slope * (rest - share)}, [x])
