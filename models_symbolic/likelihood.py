"""The likelihood of a lifetime that ended in a failure, or was still running when last seen."""

import sympy as sp

from ..codegen.declare import Kernel
from .lifetimes import Family, t

failed = sp.Symbol("failed", real=True)


def log_likelihood(family: Family) -> sp.Expr:
    """Of one row: log f(t) for a failure, and log S(t) for a survivor."""
    log_hazard = sp.expand_log(sp.log(family.hazard), force=True)
    # An exponential inside a logarithm would underflow, far from the maximum.
    log_hazard = log_hazard.replace(
        lambda e: isinstance(e, sp.log) and isinstance(e.args[0], sp.exp), lambda e: e.args[0].exp
    )
    return sp.Piecewise(
        (log_hazard - family.cumulative_hazard, failed > 0), (-family.cumulative_hazard, True)
    )


def likelihood_kernel(family: Family) -> Kernel:
    """Outputs: the value, then "gradient_i" and "hessian_i_j" in the family's parameters."""
    value = log_likelihood(family)
    gradient = [value.diff(parameter) for parameter in family.parameters]
    outputs = {"log_likelihood": value} | {f"gradient_{i}": g for i, g in enumerate(gradient)}
    for i, slope in enumerate(gradient):
        for j, parameter in enumerate(family.parameters[: i + 1]):
            outputs[f"hessian_{i}_{j}"] = slope.diff(parameter)
    doc = "The log-likelihood of each right-censored row, with its gradient and Hessian."
    return Kernel("likelihood", doc, outputs, [t, failed, *family.parameters])
