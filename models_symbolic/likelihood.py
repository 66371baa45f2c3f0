"""The pieces of every likelihood, each with its gradient and Hessian.

A family gives log f and log S. The other pieces hold no family, so the chain rule joins them
to any. Late entry needs no piece: it is a survivor's row with a negative weight.
"""

from collections.abc import Sequence
from dataclasses import replace

import sympy as sp

from ..codegen.declare import Kernel
from .lifetimes import Family, Lifetimes, t

failed, log_chance, power = sp.symbols("failed log_chance power", real=True)
hazard_within, fraction, factor = sp.symbols("hazard_within fraction factor", positive=True)
age = sp.Symbol("age", nonnegative=True)


def _log_hazard(family: Family) -> sp.Expr:
    log_hazard = sp.expand_log(sp.log(family.hazard), force=True)
    # An exponential inside a logarithm would underflow, far from the maximum.
    return log_hazard.replace(
        lambda e: isinstance(e, sp.log) and isinstance(e.args[0], sp.exp), lambda e: e.args[0].exp
    )


def log_likelihood(family: Family, log_hazard: sp.Expr | None = None) -> sp.Expr:
    """Of one row: log f(t) for a failure, and log S(t) for a survivor.

    Give `log_hazard` unless every factor of the hazard is positive.
    """
    log_hazard = _log_hazard(family) if log_hazard is None else log_hazard
    log_survival = -family.cumulative_hazard
    log_density = log_hazard + log_survival
    # What the two share stands outside the choice, so that it is differentiated only once.
    shared = sp.Add(*set(sp.Add.make_args(log_density)) & set(sp.Add.make_args(log_survival)))
    return shared + sp.Piecewise((log_density - shared, failed > 0), (log_survival - shared, True))


def value_of_row(cumulative_hazard: sp.Expr, hazard: sp.Expr) -> sp.Expr:
    """`log_likelihood` from a family's curves, which spares any integrals of its derivatives."""
    return sp.Piecewise((sp.log(hazard), failed > 0), (0, True)) - cumulative_hazard


def failure_within() -> sp.Expr:
    """The log of the chance that a working unit fails while its H grows by `hazard_within`."""
    return sp.log(1 - sp.exp(-hazard_within))


def defective() -> sp.Expr:
    """A row's log-likelihood where only a fraction can fail, from that of a unit that can."""
    # The two forms of a survivor are equal. Each keeps its digits where the other loses them.
    return sp.Piecewise(
        (sp.log(fraction) + log_chance, failed > 0),
        (sp.log(1 + fraction * (sp.exp(log_chance) - 1)), log_chance > -1),
        (sp.log(1 - fraction + fraction * sp.exp(log_chance)), True),
    )


def scaled_age() -> sp.Expr:
    """An age after `power` repairs that each multiply it by `factor`."""
    return age * sp.exp(log_stretch())


def log_stretch() -> sp.Expr:
    """What a log density gains when it is taken at the scaled age."""
    return power * sp.log(factor)


def _differentiated(
    name: str, doc: str, value: sp.Expr, variables: Sequence[sp.Symbol], *others: sp.Symbol
) -> Kernel:
    """Outputs "value", "gradient_i" and "hessian_i_j". The variables are the first arguments."""
    gradient = [value.diff(variable) for variable in variables]
    outputs = {"value": value} | {f"gradient_{i}": slope for i, slope in enumerate(gradient)}
    for i, slope in enumerate(gradient):
        for j, variable in enumerate(variables[: i + 1]):
            outputs[f"hessian_{i}_{j}"] = slope.diff(variable)
    return Kernel(name, doc, outputs, [*variables, *others], bounds_rounding=False)


def _sharing_work(kernel: Kernel, parameters: Sequence[sp.Symbol]) -> Kernel:
    """Takes "log_of_NAME" and "inverse_of_NAME" as arguments, so that no row computes them."""
    shared = {}
    for parameter in parameters:
        shared[sp.log(parameter)] = sp.Symbol(f"log_of_{parameter.name}", real=True)
        inverse = sp.Symbol(f"inverse_of_{parameter.name}", positive=parameter.is_positive)
        shared |= {parameter**-k: inverse**k for k in range(1, 5)}
    outputs = {name: output.xreplace(shared) for name, output in kernel.outputs.items()}
    arguments = list(kernel.arguments or ())
    added = sp.Tuple(*outputs.values()).free_symbols - set(arguments)
    return replace(kernel, outputs=outputs, arguments=[*arguments, *sorted(added, key=str)])


def family_kernels(family: Family, log_hazard: sp.Expr | None = None) -> list[Kernel]:
    value, parameters = log_likelihood(family, log_hazard), family.parameters
    doc = "The log density of a failure or the log survival of a survivor, with derivatives in"
    kernels = [
        _differentiated("likelihood", f"{doc} the parameters.", value, parameters, t, failed),
        _differentiated("likelihood_in_age", f"{doc} t too.", value, (*parameters, t), failed),
    ]
    return [_sharing_work(kernel, parameters) for kernel in kernels]


def part_kernels() -> list[Kernel]:
    life = Lifetimes("life", 1)
    return [
        Kernel(
            "value_of_row",
            "The log density of a failure or the log survival of a survivor, for any family.",
            {"value": value_of_row(life.cumulative_hazard(0, t), life.hazard(0, t))},
            bounds_rounding=False,
        ),
        _differentiated(
            "failure_within",
            "The log of the chance of a failure within an interval.",
            failure_within(),
            [hazard_within],
        ),
        _differentiated(
            "defective",
            "A row's log-likelihood where only a fraction of the units can fail.",
            defective(),
            [log_chance, fraction],
            failed,
        ),
        _differentiated(
            "scaled_age", "An age times a power of a factor.", scaled_age(), [age, factor], power
        ),
        _differentiated(
            "log_stretch", "The log of a power of a factor.", log_stretch(), [factor], power
        ),
    ]
