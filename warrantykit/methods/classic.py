"""The classic policies, under which no failure is repaired."""

from ..codegen.runtime import Workers
from ..common.kernels import generated
from ..scenario.terms import Terms, ever
from .arguments import has_free_period, inherits, plug_in, shared, single_state_life
from .outcome import Outcome, run


def _never_repairs(terms: Terms) -> bool:
    simple = len(terms.states) == 1 and terms.lemon is None and not ever(terms.extension > 0)
    return simple and terms.remedy != "repair" and not ever(terms.extension_price > 0)


def _has_one_life(terms: Terms) -> bool:
    return len(terms.modes) == 1 and not ever(terms.modes[0].fraction != 1)


def _run(name: str, terms: Terms, workers: Workers) -> Outcome:
    lives = [plug_in(single_state_life(mode)) for mode in terms.modes]
    return run(getattr(generated("classic"), name), shared(terms) | {"lifetimes": lives}, workers)


def ends_at_first_failure(terms: Terms) -> bool:
    return _never_repairs(terms) and not inherits(terms)


def first_failure(terms: Terms, workers: Workers) -> Outcome:
    name = "refund" if terms.remedy == "refund" else "renewing"
    return _run(name if _has_one_life(terms) else f"{name}_mixed", terms, workers)


def is_free_replacement(terms: Terms) -> bool:
    return _never_repairs(terms) and inherits(terms)


def free_replacement(terms: Terms, workers: Workers) -> Outcome:
    return _run("replacement", terms, workers)


def is_gamma_replacement(terms: Terms) -> bool:
    life = terms.modes[0].life
    is_gamma = life is not None and life.family == "gamma" and _has_one_life(terms)
    return is_gamma and is_free_replacement(terms) and not has_free_period(terms)


def gamma_replacement(terms: Terms, workers: Workers) -> Outcome:
    parameters = single_state_life(terms.modes[0]).parameters
    return run(generated("classic").gamma_replacement, shared(terms) | parameters, workers)
