"""Solvers for the classic policies, under which every failure brings a refund or a replacement."""

from warrantykit.codegen.runtime import BoundKernel
from warrantykit.common.arrays import any_case
from warrantykit.engine.arguments import arguments_for, lives, quadrature_effort, single_state_life
from warrantykit.engine.outcome import one_kernel
from warrantykit.engine.plan import Solver
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import of_first_unit
from warrantykit.generated import classic as kernels


def _first_failure(terms: Terms) -> BoundKernel:
    """Returns the bound kernel for a refund, or a replacement with a new warranty, at a failure."""
    is_mixed = len(terms.modes) > 1 or any_case(terms.modes[0].fraction != 1)
    refund, renewing = (
        (kernels.refund_mixed, kernels.renewing_mixed)
        if is_mixed
        else (kernels.refund, kernels.renewing)
    )
    kernel = refund if terms.remedy == "refund" else renewing
    return kernel.bind(arguments_for(kernel, terms), lifetimes=lives(terms))


def _free_replacement(terms: Terms) -> BoundKernel:
    """Returns the bound renewal-equation kernel, for replacements that inherit the warranty."""
    kernel = kernels.replacement
    return kernel.bind(arguments_for(kernel, terms), lifetimes=lives(terms))


def _unlike_units(terms: Terms) -> BoundKernel:
    """Returns the bound kernel for free replacement, with a frailty or with a used first unit."""
    kernel, first = kernels.unlike_units, lives(of_first_unit(terms))
    return kernel.bind(arguments_for(kernel, terms), lifetimes=lives(terms), first_lifetimes=first)


def _gamma_replacement(terms: Terms) -> BoundKernel:
    """Returns the bound kernel for free replacement of a gamma life, by its Laplace transform."""
    kernel, parameters = kernels.gamma_replacement, single_state_life(terms.modes[0]).parameters
    return kernel.bind(
        arguments_for(kernel, terms), shape=parameters["shape"], scale=parameters["scale"]
    )


SOLVERS = (
    Solver(
        name="first_failure",
        method="integral",
        solve=one_kernel(_first_failure),
        seconds=lambda terms: 8e-8 * quadrature_effort(terms) * len(terms.modes) ** 2,
        is_best=True,
    ),
    Solver(
        name="gamma_replacement",
        method="laplace",
        solve=one_kernel(_gamma_replacement),
        accepts=lambda terms, used: single_state_life(terms.modes[0]).family == "gamma",
        is_best=True,
    ),
    Solver(
        name="free_replacement",
        method="renewal",
        solve=one_kernel(_free_replacement),
        seconds=lambda terms: 5e-5,
    ),
    Solver(
        name="unlike_units",
        method="renewal",
        solve=one_kernel(_unlike_units),
        accepts=lambda terms, used: terms.inherits,
        seconds=lambda terms: 1e-4,
    ),
)
