"""The classic policies, under which no failure is repaired."""

from warrantykit.codegen.runtime import BoundKernel
from warrantykit.common.arrays import any_case
from warrantykit.generated import classic as kernels

from . import features
from .arguments import lives, single_state_life, taken_by
from .model import Model, one_kernel
from .terms import Terms
from .variants import of_first_unit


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


def _is_gamma(terms: Terms, used: features.Features) -> bool:
    return "inheriting" in used and single_state_life(terms.modes[0]).family == "gamma"


FIRST_FAILURE = Model("integral", features.FIRST_FAILURE, one_kernel(_first_failure))
GAMMA_REPLACEMENT = Model(
    "laplace", features.GAMMA_REPLACEMENT, one_kernel(_gamma_replacement), _is_gamma
)
FREE_REPLACEMENT = Model(
    "renewal",
    features.FREE_REPLACEMENT,
    one_kernel(_free_replacement),
    lambda terms, used: terms.inherits,
)
UNLIKE_UNITS = Model(
    "renewal",
    features.UNLIKE_UNITS,
    one_kernel(_unlike_units),
    lambda terms, used: terms.inherits and not features.FREE_REPLACEMENT.issuperset(used),
)
