"""The classic policies, under which no failure is repaired."""

from functools import partial

from warrantykit.codegen.runtime import Workers
from warrantykit.common.arrays import any_case
from warrantykit.generated import classic as kernels

from . import features
from .arguments import lives, single_state_life, taken_by
from .model import Model, Outcome, run
from .terms import Terms


def _first_failure(terms: Terms, workers: Workers) -> Outcome:
    is_mixed = len(terms.modes) > 1 or any_case(terms.modes[0].fraction != 1)
    refund, renewing = (
        (kernels.refund_mixed, kernels.renewing_mixed)
        if is_mixed
        else (kernels.refund, kernels.renewing)
    )
    kernel = refund if terms.remedy == "refund" else renewing
    return run(partial(kernel, **taken_by(kernel, terms), lifetimes=lives(terms)), workers)


def _free_replacement(terms: Terms, workers: Workers) -> Outcome:
    kernel = kernels.replacement
    return run(partial(kernel, **taken_by(kernel, terms), lifetimes=lives(terms)), workers)


def _gamma_replacement(terms: Terms, workers: Workers) -> Outcome:
    kernel, given = kernels.gamma_replacement, single_state_life(terms.modes[0]).parameters
    return run(
        partial(kernel, **taken_by(kernel, terms), shape=given["shape"], scale=given["scale"]),
        workers,
    )


def _is_gamma(terms: Terms, used: features.Features) -> bool:
    return "inheriting" in used and single_state_life(terms.modes[0]).family == "gamma"


FIRST_FAILURE = Model("integral", features.FIRST_FAILURE, _first_failure)
GAMMA_REPLACEMENT = Model("laplace", features.GAMMA_REPLACEMENT, _gamma_replacement, _is_gamma)
FREE_REPLACEMENT = Model(
    "renewal", features.FREE_REPLACEMENT, _free_replacement, lambda terms, used: terms.inherits
)
