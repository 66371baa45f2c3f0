"""The terms of every likelihood, each with its gradient and Hessian.

With f a lifetime's density and S its survival, one row of data has the likelihood:

    a failure at t                      f(t)
    a survivor at t                     S(t)
    a failure between a and b           S(a) (1 - S(b) / S(a))
    any of these, first seen at a       that, divided by S(a)
    where only a fraction p can fail    p f(t), or 1 - p + p S(t)
    a gap x after n repairs that each scale it by g (Chukova and Hayakawa 2005, equation 1)
                                        f(x / g^n) / g^n, or S(x / g^n) if it is still open
    a gap x from the age v, where a repair keeps a share q of the age (Kijima's model II)
                                        f(v + x) / S(v), and the next gap starts at q (v + x)
    n repairs of a unit whose hazard has a gamma factor of variance v, and sums to L over its watch
                                        (1 + v L)^-(n + 1/v) times each (1 + j v) h(t[j]), j < n

A family gives log f and log S. The other terms hold no family, so the chain rule joins them to
any. Where rows only add up, a division by S(a) is a survivor's row with a negative weight.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import sympy as sp

from ..codegen.declare import KernelSpec
from .lifetimes import Family, Lifetimes, t

failed, power = sp.symbols("failed power", real=True)
log_chance, log_survival = sp.symbols("log_chance log_survival", real=True)
fraction, factor, share, frailty = sp.symbols("fraction factor share frailty", positive=True)
age, earlier, gap = sp.symbols("age earlier gap", nonnegative=True)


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
    log_density, log_tail = log_hazard - family.cumulative_hazard, -family.cumulative_hazard
    # What the two share stands outside the choice, so that it is differentiated only once.
    shared = sp.Add(*set(sp.Add.make_args(log_density)) & set(sp.Add.make_args(log_tail)))
    return shared + sp.Piecewise((log_density - shared, failed > 0), (log_tail - shared, True))


def value_of_row(cumulative_hazard: sp.Expr, hazard: sp.Expr) -> sp.Expr:
    """`log_likelihood` from a family's curves, which spares any integrals of its derivatives."""
    return sp.Piecewise((sp.log(hazard), failed > 0), (0, True)) - cumulative_hazard


def given_survival() -> sp.Expr:
    """A row's log-likelihood, given that the unit survived to some earlier age."""
    return log_chance - log_survival


def interval() -> sp.Expr:
    """From the log survival to its start, and the log of the chance to outlast it from there."""
    return log_survival + sp.log(1 - sp.exp(log_chance))


def defective() -> sp.Expr:
    """A row's log-likelihood where only a fraction can fail, from that of a unit that can."""
    # The two forms of a survivor are equal. Each keeps its digits where the other loses them.
    return sp.Piecewise(
        (sp.log(fraction) + log_chance, failed > 0),
        (sp.log(1 + fraction * (sp.exp(log_chance) - 1)), log_chance > -1),
        (sp.log(1 - fraction + fraction * sp.exp(log_chance)), True),
    )


def first_gap() -> sp.Expr:
    """The gap of a new unit that stands for one after `power` repairs."""
    return gap * sp.exp(-power * sp.log(factor))


def scaled_gap() -> sp.Expr:
    """A later gap's log-likelihood, from that of `first_gap`."""
    return log_chance - failed * power * sp.log(factor)


def kept_age() -> sp.Expr:
    """An age, with what `power` repairs have left of an earlier one."""
    return age + earlier * sp.exp(power * sp.log(factor))


def age_at_end() -> sp.Expr:
    """Of a gap that starts at `age`."""
    return age + gap


def frail_unit() -> sp.Expr:
    """What a gamma factor on its hazard adds to a unit's log-likelihood, for `power` repairs."""
    return -(power + 1 / frailty) * sp.log(1 - frailty * log_survival) - log_survival


def frail_repair() -> sp.Expr:
    """And what it adds for a repair that follows `power` others."""
    return sp.log(1 + power * frailty)


def uniform_prior() -> sp.Expr:
    """The log density of the log odds of a share that is uniform between 0 and 1."""
    return sp.log(share) + sp.log(1 - share)


def _with_derivatives(
    name: str, doc: str, value: sp.Expr, variables: Sequence[sp.Symbol], *others: sp.Symbol
) -> KernelSpec:
    """Outputs "value", "gradient_i" and "hessian_i_j". The variables are the first arguments."""
    gradient = [value.diff(variable) for variable in variables]
    outputs = {"value": value} | {f"gradient_{i}": slope for i, slope in enumerate(gradient)}
    for i, slope in enumerate(gradient):
        for j, variable in enumerate(variables[: i + 1]):
            outputs[f"hessian_{i}_{j}"] = slope.diff(variable)
    return KernelSpec(name, doc, outputs, [*variables, *others], bounds_rounding=False)


def _sharing_work(kernel: KernelSpec, parameters: Sequence[sp.Symbol]) -> KernelSpec:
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


def family_kernels(family: Family, log_hazard: sp.Expr | None = None) -> list[KernelSpec]:
    value, parameters = log_likelihood(family, log_hazard), family.parameters
    doc = "The log density of a failure or the log survival of a survivor, with derivatives in"
    kernels = [
        _with_derivatives("likelihood", f"{doc} the parameters.", value, parameters, t, failed),
        _with_derivatives("likelihood_in_age", f"{doc} t too.", value, (*parameters, t), failed),
    ]
    return [_sharing_work(kernel, parameters) for kernel in kernels]


def part_kernels() -> list[KernelSpec]:
    life = Lifetimes("life", 1)
    return [
        KernelSpec(
            "value_of_row",
            "The log density of a failure or the log survival of a survivor, for any family.",
            {"value": value_of_row(life.cumulative_hazard(0, t), life.hazard(0, t))},
            bounds_rounding=False,
        ),
        differentiated(given_survival, [log_chance, log_survival]),
        differentiated(interval, [log_survival, log_chance]),
        differentiated(defective, [log_chance, fraction], failed),
        differentiated(first_gap, [factor], gap, power),
        differentiated(scaled_gap, [log_chance, factor], failed, power),
        differentiated(kept_age, [age, earlier, factor], power),
        differentiated(age_at_end, [age], gap),
        differentiated(frail_unit, [log_survival, frailty], power),
        differentiated(frail_repair, [frailty], power),
        differentiated(uniform_prior, [share]),
    ]


def differentiated(
    formula: Callable[[], sp.Expr], variables: Sequence[sp.Symbol], *others: sp.Symbol
) -> KernelSpec:
    return _with_derivatives(formula.__name__, str(formula.__doc__), formula(), variables, *others)
