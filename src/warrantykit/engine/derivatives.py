"""The symbolic derivative of the cost, for the scenarios that cost integrals cover."""

from dataclasses import replace
from typing import Any

import numpy as np

from warrantykit.codegen.runtime import Status
from warrantykit.common.arrays import Real
from warrantykit.generated import derivatives as kernels

from . import classic, components
from .arguments import UNIT_HAZARD
from .simplify import simplify
from .terms import LemonLaw, Life, Limit, Terms


def _as_components(terms: Terms) -> Terms:
    """A claim at the first failure is a lemon law that allows no repair."""
    terms = simplify(terms)
    if not classic.FIRST_FAILURE.applies(terms):
        return terms
    none_allowed = Limit(frozenset(range(len(terms.modes))), 0)
    lemon = LemonLaw(
        period=terms.length, limits=(none_allowed,), refund_chance=float(terms.remedy == "refund")
    )
    modes = tuple(replace(mode, induces={}, repair_cost_step=0.0) for mode in terms.modes)
    return replace(terms, remedy="repair", lemon=lemon, modes=modes)


def _has_jumps(life: Life) -> bool:
    """In its hazard. A jump that moves would add a term that the derivative lacks."""
    return life.family == "uniform" or (life.formula is not None and life.formula.kinks > 0)


def derivative(terms: Terms, nudged: Terms, step: float) -> tuple[float, float] | None:
    """With its error, in the one key by which `nudged` is `step` away. None if it does not apply.

    A kernel's arguments are linear in the keys, so their difference is the exact direction.
    """
    pair = _as_components(terms), _as_components(nudged)
    lives = [mode.life or UNIT_HAZARD for mode in terms.modes]
    if terms.usage or any(map(_has_jumps, lives)):
        return None
    if not all(map(components.COMPONENTS.applies, pair)) or bool(pair[0].lemon) != bool(
        pair[1].lemon
    ):
        return None
    here, there = map(components.describe, pair)

    def direction(before: Real, after: Real) -> Real:
        return (np.subtract(after, before) / step).tolist()

    kernel = kernels.components
    moving = [name[2:] for name in (*kernel.scalars, *kernel.arrays) if name.startswith("d_")]
    arguments: dict[str, Any] = {**here} | {
        f"d_{name}": direction(here[name], there[name]) for name in moving
    }
    arguments["d_lifetimes"] = [
        (
            life.kernels.hazard_changes,
            before | {f"d_{name}": direction(x, after[name]) for name, x in before.items()},
        )
        for life, (_, before), (_, after) in zip(
            lives, here["lifetimes"], there["lifetimes"], strict=True
        )
    ]
    found = kernel(**{name: arguments[name] for name in kernel.arguments})
    if found.status == Status.NOT_FINITE:
        return None
    return float(found.values["derivative"]), float(found.errors["derivative"])
