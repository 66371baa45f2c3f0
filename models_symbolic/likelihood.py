"""The terms from which every log-likelihood is built, each with its gradient and Hessian.

Let f be a lifetime's density, S its survival function and h its hazard. A *survivor* is a
right-censored row, and a *gap* is the time between two repairs. One row of data has the likelihood:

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

In the last line, t[j] is the time of the repair j, and L is the cumulative hazard over the time for
which the unit was watched.

A family supplies log f and log S. The other terms do not depend on the family, so the chain rule
joins them to any family. Where the rows are only added up, a division by S(a) is entered as a
survivor's row with a negative weight.
"""

from collections.abc import Callable, Sequence
from dataclasses import replace

import sympy as sp

from ..codegen.declare import KernelSpec
from .lifetimes import Family, Lifetimes, t

# `failed` is 1 for a failure and 0 for a survivor. `power` is a number of repairs.
failed, power = sp.symbols("failed power", real=True)
# A row's log-likelihood, and the log of the chance to survive to an earlier age.
log_chance, log_survival = sp.symbols("log_chance log_survival", real=True)
# `factor` is the gap ratio g, or the share q of the age that a repair keeps.
fraction, factor, share, frailty = sp.symbols("fraction factor share frailty", positive=True)
age, earlier, gap = sp.symbols("age earlier gap", nonnegative=True)


def _log_hazard(family: Family) -> sp.Expr:
    """Returns the logarithm of a family's hazard, expanded into a sum of terms."""
    log_hazard = sp.expand_log(sp.log(family.hazard), force=True)
    # An exponential inside a logarithm would underflow, far from the maximum.
    return log_hazard.replace(
        lambda e: isinstance(e, sp.log) and isinstance(e.args[0], sp.exp), lambda e: e.args[0].exp
    )


def log_likelihood(family: Family, log_hazard: sp.Expr | None = None) -> sp.Expr:
    """Returns one row's log-likelihood: log f(t) for a failure, and log S(t) for a survivor.

    The default `log_hazard` assumes that every factor of the hazard is positive, so pass it in for
    any other family.
    """
    log_hazard = _log_hazard(family) if log_hazard is None else log_hazard
    log_density, log_tail = log_hazard - family.cumulative_hazard, -family.cumulative_hazard
    # The terms common to both cases stay outside the Piecewise, to be differentiated only once.
    shared = sp.Add(*set(sp.Add.make_args(log_density)) & set(sp.Add.make_args(log_tail)))
    return shared + sp.Piecewise((log_density - shared, failed > 0), (log_tail - shared, True))


def value_of_row(cumulative_hazard: sp.Expr, hazard: sp.Expr) -> sp.Expr:
    """Returns one row's log-likelihood from the values of the cumulative hazard and the hazard.

    This needs only a family's curves, and so avoids any integrals that its derivatives would need.
    """
    return sp.Piecewise((sp.log(hazard), failed > 0), (0, True)) - cumulative_hazard


# `differentiated` copies the docstrings of the terms below into generated code, so each must fit
# on one line.
def given_survival() -> sp.Expr:
    """Returns a row's log-likelihood, given survival to an earlier age (left truncation)."""
    return log_chance - log_survival


def interval() -> sp.Expr:
    """Returns the log-likelihood of a failure in (a, b), from log S(a) and log(S(b) / S(a))."""
    return log_survival + sp.log(1 - sp.exp(log_chance))


def defective() -> sp.Expr:
    """Returns a row's log-likelihood if only a fraction can fail, from its value if all can."""
    # The two forms for a survivor are equal. Each is accurate where the other loses digits.
    return sp.Piecewise(
        (sp.log(fraction) + log_chance, failed > 0),
        (sp.log(1 + fraction * (sp.exp(log_chance) - 1)), log_chance > -1),
        (sp.log(1 - fraction + fraction * sp.exp(log_chance)), True),
    )


def first_gap() -> sp.Expr:
    """Returns a gap that follows `power` repairs, rescaled to the first gap of a new unit."""
    return gap * sp.exp(-power * sp.log(factor))


def scaled_gap() -> sp.Expr:
    """Returns a later gap's log-likelihood, from the log-likelihood of its `first_gap`."""
    return log_chance - failed * power * sp.log(factor)


def kept_age() -> sp.Expr:
    """Returns `age`, plus what is left of the age `earlier` after `power` repairs."""
    return age + earlier * sp.exp(power * sp.log(factor))


def age_at_end() -> sp.Expr:
    """Returns the age at the end of a gap that starts at `age`."""
    return age + gap


def frail_unit() -> sp.Expr:
    """Returns what a gamma frailty adds to the log-likelihood of a unit with `power` repairs."""
    return -(power + 1 / frailty) * sp.log(1 - frailty * log_survival) - log_survival


def frail_repair() -> sp.Expr:
    """Returns what a gamma frailty adds to the log-likelihood for a repair after `power` others."""
    return sp.log(1 + power * frailty)


def uniform_prior() -> sp.Expr:
    """Returns the log density of a share's log odds, if the share is uniform from 0 to 1."""
    return sp.log(share) + sp.log(1 - share)


def _with_derivatives(
    name: str, doc: str, value: sp.Expr, variables: Sequence[sp.Symbol], *others: sp.Symbol
) -> KernelSpec:
    """Returns a kernel for an expression with its gradient and the lower triangle of its Hessian.

    The outputs are "value", "gradient_i" and "hessian_i_j", where i and j index `variables`. The
    kernel's arguments are `variables`, followed by `others`.
    """
    gradient = [value.diff(variable) for variable in variables]
    outputs = {"value": value} | {f"gradient_{i}": slope for i, slope in enumerate(gradient)}
    for i, slope in enumerate(gradient):
        for j, variable in enumerate(variables[: i + 1]):
            outputs[f"hessian_{i}_{j}"] = slope.diff(variable)
    return KernelSpec(name, doc, outputs, [*variables, *others], bounds_rounding=False)


def _sharing_work(kernel: KernelSpec, parameters: Sequence[sp.Symbol]) -> KernelSpec:
    """Returns a kernel that takes each parameter's logarithm and inverse as extra arguments.

    They are named "log_of_NAME" and "inverse_of_NAME". The caller computes them once for all rows.
    """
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
    """Returns a family's two kernels for a row's log-likelihood, with its gradient and Hessian.

    "likelihood" differentiates in the parameters, and "likelihood_in_age" in the age as well.
    """
    value, parameters = log_likelihood(family, log_hazard), family.parameters
    doc = "The log-likelihood of a failure or a survivor, with derivatives in"
    kernels = [
        _with_derivatives("likelihood", f"{doc} the parameters.", value, parameters, t, failed),
        _with_derivatives(
            "likelihood_in_age", f"{doc} the parameters and t.", value, (*parameters, t), failed
        ),
    ]
    return [_sharing_work(kernel, parameters) for kernel in kernels]


def part_kernels() -> list[KernelSpec]:
    """Returns the kernels of the likelihood's terms that are the same for every family."""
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
    """Returns the kernel of a formula with its gradient and Hessian in `variables`.

    The kernel takes its name and its one-line description from the function `formula`. `others` are
    the remaining arguments.
    """
    return _with_derivatives(formula.__name__, str(formula.__doc__), formula(), variables, *others)
