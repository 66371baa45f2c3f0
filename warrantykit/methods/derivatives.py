"""The symbolic derivative of the cost, for the scenarios that cost integrals cover."""

from dataclasses import replace
from typing import Any

import numpy as np

from ..codegen.runtime import Status
from ..scenario.terms import LemonLaw, Limit, Terms
from . import classic, components
from .arguments import UNIT_HAZARD, generated
from .simplify import simplify


def _as_components(terms: Terms) -> Terms:
    """A claim at the first failure is a lemon law that allows no repair."""
    terms = simplify(terms)
    if not classic.ends_at_first_failure(terms):
        return terms
    none_allowed = Limit(frozenset(range(len(terms.modes))), 0)
    lemon = LemonLaw(terms.length, (none_allowed,), None, None, float(terms.remedy == "refund"))
    modes = tuple(replace(mode, induces={}, repair_cost_step=0.0) for mode in terms.modes)
    return replace(terms, remedy="repair", lemon=lemon, modes=modes)


def derivative(terms: Terms, nudged: Terms, step: float) -> tuple[float, float] | None:
    """With its error, in the one key by which `nudged` is `step` away. None if it does not apply.

    A kernel's arguments are linear in the keys, so their difference is the exact direction.
    """
    pair = _as_components(terms), _as_components(nudged)
    lives = [mode.life or UNIT_HAZARD for mode in terms.modes]
    if terms.usage or any(life.family == "uniform" for life in lives):  # its hazard has a jump
        return None
    if not all(map(components.applies, pair)) or bool(pair[0].lemon) != bool(pair[1].lemon):
        return None
    here, there = map(components.describe, pair)

    def direction(before: Any, after: Any) -> Any:
        return (np.subtract(after, before) / step).tolist()

    kernel = generated("derivatives").components
    moving = [name[2:] for name in (*kernel.scalars, *kernel.arrays) if name.startswith("d_")]
    arguments = here | {f"d_{name}": direction(here[name], there[name]) for name in moving}
    arguments["d_lifetimes"] = [
        (
            generated(life.family).hazard_changes,
            before | {f"d_{name}": direction(x, after[name]) for name, x in before.items()},
        )
        for life, (_, before), (_, after) in zip(
            lives, here["lifetimes"], there["lifetimes"], strict=True
        )
    ]
    found = kernel(arguments)
    if found.status == Status.NOT_FINITE:
        return None
    return float(found.values["derivative"]), float(found.errors["derivative"])
