"""The classic policies, under which no failure is repaired."""

from warrantykit.codegen.runtime import BoundKernel
from warrantykit.common.arrays import any_case
from warrantykit.engine.arguments import lives, quadrature_effort, single_state_life, taken_by
from warrantykit.engine.outcome import one_kernel
from warrantykit.engine.plan import Solver
from warrantykit.engine.terms import Terms
from warrantykit.engine.variants import of_first_unit
from warrantykit.generated import classic as kernels


def _first_failure(terms: Terms) -> BoundKernel:
    is_mixed = len(terms.modes) > 1 or any_case(terms.modes[0].fraction != 1)
    refund, renewing = (
        (kernels.refund_mixed, kernels.renewing_mixed)
        if is_mixed
        else (kernels.refund, kernels.renewing)
    )
    kernel = refund if terms.remedy == "refund" else renewing
    return kernel.bind(taken_by(kernel, terms), lifetimes=lives(terms))


def _free_replacement(terms: Terms) -> BoundKernel:
    kernel = kernels.replacement
    return kernel.bind(taken_by(kernel, terms), lifetimes=lives(terms))


def _unlike_units(terms: Terms) -> BoundKernel:
    kernel, first = kernels.unlike_units, lives(of_first_unit(terms))
    return kernel.bind(taken_by(kernel, terms), lifetimes=lives(terms), first_lifetimes=first)


def _gamma_replacement(terms: Terms) -> BoundKernel:
    kernel, given = kernels.gamma_replacement, single_state_life(terms.modes[0]).parameters
    return kernel.bind(taken_by(kernel, terms), shape=given["shape"], scale=given["scale"])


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
