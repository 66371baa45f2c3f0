"""The compiled equations of some rules, and the arguments that their kernels take for a chain."""

from collections.abc import Iterator
from functools import cached_property, lru_cache
from pathlib import Path
from types import ModuleType
from typing import Any

import numpy as np

from warrantykit.codegen import CannotCompile, cache
from warrantykit.codegen.runtime import Kernel, Plugin
from warrantykit.common.formulas import Tree
from warrantykit.lifetimes.kernels import kernels_of

from .contract import Law, Rules, Values
from .evaluating import value
from .skeleton import PRODUCT, RENEWAL, SYSTEM, Skeleton, Unsolvable, skeleton_of
from .states import Arrow, StateGraph
from .structure import has_independent_events, restarts, with_restarts


def recipe_for(*parts: object) -> str:
    """Returns a text that changes with these parts, and with the code that generates from them."""
    from warrantykit import models_symbolic

    here = Path(__file__).parent
    folders = here, here.parent / "lifetimes", Path(models_symbolic.__file__).parent
    return repr((*parts, *map(cache.fingerprint, folders)))


@lru_cache(maxsize=64)
def _module(recipe: str, skeleton: Skeleton, form: str) -> ModuleType:
    def generate() -> dict[str, str]:
        from .deriving import sources  # SymPy is slow to import

        try:
            return sources(skeleton, form)
        except CannotCompile as error:
            raise Unsolvable(
                None, f"the generator cannot compile their equations: {error}"
            ) from None

    return cache.load(recipe, generate)


class CompiledEquations:
    """What is needed to solve some essential rules, which have no obstacle.

    With `by_case`, the totals include paid_N and count_N for the case with each number N.
    """

    def __init__(self, rules: Rules, by_case: bool = False) -> None:
        self.rules = with_restarts(rules)
        skeleton, self.slots = skeleton_of(self.rules)
        self.skeleton = skeleton._replace(by_case=by_case)
        self.form = RENEWAL if restarts(self.rules) else SYSTEM
        self.may_multiply = has_independent_events(self.rules)
        self.cases = self.rules.cases

    @cached_property
    def _recipes(self) -> dict[str, str]:
        return {form: recipe_for(self.skeleton, form) for form in (self.form, PRODUCT)}

    def kernels(self, form: str) -> ModuleType:
        """Returns the module of one form. It is generated and compiled at its first use."""
        return _module(self._recipes[form], self.skeleton, form)

    def arguments(
        self, kernel: Kernel, chain: StateGraph, known: Values, given: dict[str, Any]
    ) -> dict[str, Any]:
        """Returns a kernel's arguments: some that are given, and the rest from a chain's arrows.

        `known` holds the values that are the same in every state.
        """
        wanted, arguments = kernel.arguments, dict(given)
        for number, (event, case) in enumerate(self.cases):
            arrows = list(chain.arrows.get(case.key, {}).values())
            arguments |= self._of_case(number, arrows, wanted)
            if event.lifetime and f"lives_of_{number}" in wanted:
                arguments[f"lives_of_{number}"] = [plug_in(event.lifetime, x.known) for x in arrows]
            elif event.lifetime:
                arguments[f"life_{self.skeleton.routes[number].event}"] = [
                    plug_in(event.lifetime, known)
                ]
        arguments |= {
            x: slot_value(self.slots[x], known) for x in self.slots.keys() & wanted.keys()
        }
        return {name: arguments[name] for name in wanted}

    def _of_case(
        self, number: int, arrows: list[Arrow], wanted: dict[str, Any]
    ) -> Iterator[tuple[str, Any]]:
        yield f"arrows_{number}", len(arrows)
        yield f"source_{number}", [arrow.source for arrow in arrows]
        yield f"target_{number}", [arrow.target for arrow in arrows]
        for name, tree in self.slots.items():
            if (key := f"{name}_of_{number}") in wanted:
                yield key, [slot_value(tree, arrow.known) for arrow in arrows]


def slot_value(tree: Tree, known: Values) -> Any:
    """Returns a slot's value. The walk has shown that one which is not defined is never used."""
    number = value(tree, known)
    if isinstance(number, np.ndarray):
        return np.where(np.isnan(number), 0.0, number) if np.isnan(number.sum()) else number
    return float(number) if number is not None and number == number else 0.0


def plug_in(law: Law, known: Values) -> Plugin:
    names = law.formula.arguments if law.formula else law.parameters
    numbers = (slot_value(tree, known) for tree in law.parameters.values())
    return kernels_of(law.formula or law.family).hazards, dict(zip(names, numbers, strict=True))
