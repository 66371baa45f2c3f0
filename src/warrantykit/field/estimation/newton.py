"""Newton's method with a line search, which tells a true maximum from an unbounded likelihood."""

from collections.abc import Callable
from typing import NamedTuple, Protocol

import numpy as np

from warrantykit.common.arrays import Floats

from .jets import Jet

MOST_STEPS = 300
LONGEST_STEP = 2.0  # the first limit on a step in any coordinate; it grows if long steps succeed
ROUNDING = 1e-11  # the relative rounding error that is assumed in a log-likelihood
NOISY_STEP = 1e-5  # a step this short that no longer shrinks is made of rounding errors


class FactoredInformation(Protocol):
    """A positive definite information matrix that is too large to hold in full."""

    def solve(self, gradient: Floats) -> Floats: ...


class Point(NamedTuple):
    """A point `x` of a search, with the objective's value and derivatives there."""

    x: Floats
    value: float
    gradient: Floats
    information: Floats  # minus the Hessian; unused if there is a `solver`
    solver: FactoredInformation | None = None
    is_maximum: bool = False


Objective = Callable[[Floats], Jet | Point]


def evaluate(objective: Objective, x: Floats) -> Point:
    """Returns the objective's value and derivatives at `x`.

    If the objective gives a jet with any part that is not finite, the value is minus infinity.
    """
    with np.errstate(all="ignore"):
        jet = objective(x)
    if isinstance(jet, Point):
        return jet
    value, gradient, hessian = jet.value.item(), jet.gradient[..., 0, 0], jet.hessian[..., 0, 0]
    is_finite = np.isfinite(value) and np.isfinite(gradient).all() and np.isfinite(hessian).all()
    return Point(x, value if is_finite else -np.inf, gradient, -hessian)


def newton_maximum(
    objective: Objective, x: Floats, tolerance: float = 1e-9, enough: float = 0.0
) -> Point:
    """Returns the highest point that Newton's method reaches from `x`.

    The point is marked `is_maximum` if the objective is strictly concave there, and the step is
    shorter than `tolerance` or consists of rounding errors. The search also stops, without that
    mark, once a step's predicted gain is less than `enough`.
    """
    here = evaluate(objective, x)
    if here.value == -np.inf or not len(x):
        return here._replace(is_maximum=here.value > -np.inf)
    trust_radius, last_length, idle_steps = LONGEST_STEP, np.inf, 0
    for _ in range(MOST_STEPS):
        step, is_concave = _newton_step(here)
        length, predicted_gain = abs(step).max(), float(here.gradient @ step) / 2
        if is_concave and (length < tolerance or last_length / 2 < length < NOISY_STEP):
            return here._replace(
                x=here.x + step, value=here.value + predicted_gain, is_maximum=True
            )
        if length == 0 or (is_concave and predicted_gain < enough):
            break
        noise = ROUNDING * (1 + abs(here.value))
        there = _search_along(objective, here, step * min(1, trust_radius / length), noise)
        if there is None:
            break
        idle_steps = idle_steps + 1 if there.value - here.value < max(noise, enough) else 0
        trust_radius = max(LONGEST_STEP, 2 * abs(there.x - here.x).max())
        here, last_length = there, length
        if idle_steps > 5:
            break
    return here


def _newton_step(here: Point) -> tuple[Floats, bool]:
    """Returns a step that leads uphill, and whether the objective is strictly concave at the point.

    Where it is not concave, the step uses the absolute values of the scaled Hessian's eigenvalues.
    """
    if here.solver:
        return here.solver.solve(here.gradient), True
    diagonal = abs(np.diag(here.information))
    units = np.sqrt(np.maximum(diagonal, 1e-14 * diagonal.max() + 1e-100))
    curvatures, axes = np.linalg.eigh(here.information / np.outer(units, units))
    step = axes @ (axes.T @ (here.gradient / units) / np.maximum(abs(curvatures), 1e-13)) / units
    return step, curvatures.min() > 1e-11 and diagonal.min() > 1e-12 * (1 + abs(here.value))


def _search_along(objective: Objective, here: Point, step: Floats, noise: float) -> Point | None:
    """Returns a point along `step` that is no lower than `here`, or None if there seems to be none.

    This is a backtracking line search. A loss of up to `noise` is put down to rounding.
    """
    for _ in range(20):
        there = evaluate(objective, here.x + step)
        if there.value >= here.value - noise:
            break
        step = step / 4
    else:
        return None
    # Far from the maximum, where the objective behaves like an exponential, Newton's steps are much
    # too short. So the step is doubled for as long as it gains.
    while there.value - here.value > 10 and there.gradient @ step > here.gradient @ step / 3:
        step = 2 * step
        further = evaluate(objective, here.x + step)
        if further.value <= there.value:
            break
        there = further
    return there
