"""Compiles the equations of some rules, and builds their kernels' arguments from a state graph."""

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
    """Returns the text that identifies a generated module in the cache of compiled kernels.

    The text changes with `parts`, and with the source code that generates the module from them.
    """
    from warrantykit import models_symbolic

    here = Path(__file__).parent
    folders = here, here.parent / "lifetimes", Path(models_symbolic.__file__).parent
    return repr((*parts, *map(cache.fingerprint, folders)))


@lru_cache(maxsize=64)
def _module(recipe: str, skeleton: Skeleton, form: str) -> ModuleType:
    """Returns the module of a skeleton's kernels, which is generated unless it is in the cache.

    Raises `Unsolvable` if the kernels cannot be derived or compiled.
    """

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
    """The kernels that solve some essential rules, and the means to build their arguments.

    The rules must have no obstacle. With `by_case`, the totals include paid_N and count_N for the
    case with each number N. `form` is RENEWAL if a case restarts the life, and otherwise SYSTEM.
    `may_multiply` says whether the events are independent, so that the PRODUCT form is worth trying
    first.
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
        """Returns the module of kernels of one form, which is generated at its first use."""
        return _module(self._recipes[form], self.skeleton, form)

    def arguments(
        self, kernel: Kernel, chain: StateGraph, known: Values, phase_arguments: dict[str, Any]
    ) -> dict[str, Any]:
        """Returns all the arguments of a phase's kernel, for the states and arrows in `chain`.

        `phase_arguments` holds the arguments that the caller has worked out, such as the phase's
        duration. `known` is read for the values that are the same in every state.
        """
        wanted, arguments = kernel.arguments, dict(phase_arguments)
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
        """Yields the name and value of each kernel argument that describes one case's arrows.

        These are the number of arrows, their sources and targets, and the `wanted` slots that
        differ between states.
        """
        yield f"arrows_{number}", len(arrows)
        yield f"source_{number}", [arrow.source for arrow in arrows]
        yield f"target_{number}", [arrow.target for arrow in arrows]
        for name, tree in self.slots.items():
            if (key := f"{name}_of_{number}") in wanted:
                yield key, [slot_value(tree, arrow.known) for arrow in arrows]


def slot_value(tree: Tree, known: Values) -> Any:
    """Returns the value of a slot's formula, with 0 wherever it is undefined or unknown.

    The 0 is harmless, since `states.walk` has checked that no undefined value is used.
    """
    number = value(tree, known)
    if isinstance(number, np.ndarray):
        return np.where(np.isnan(number), 0.0, number) if np.isnan(number.sum()) else number
    return float(number) if number is not None and number == number else 0.0


def plug_in(law: Law, known: Values) -> Plugin:
    """Returns a lifetime as a kernel's argument: its hazard kernel, and its parameters' values."""
    names = law.formula.arguments if law.formula else law.parameters
    numbers = (slot_value(tree, known) for tree in law.parameters.values())
    return kernels_of(law.formula or law.family).hazards, dict(zip(names, numbers, strict=True))
