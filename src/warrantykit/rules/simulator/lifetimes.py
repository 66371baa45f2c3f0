"""Writes the LLVM instructions that draw from a distribution, or find a lifetime's next event."""

import math

import sympy as sp

from warrantykit.codegen.emit.llvm.elementary import INLINE
from warrantykit.codegen.emit.llvm.instructions import LANES, MASK, Register
from warrantykit.codegen.emit.llvm.randomness import RandomStreams
from warrantykit.common.formulas import Tree
from warrantykit.models_symbolic.lifetimes import t
from warrantykit.rules.contract import Law, names_in
from warrantykit.rules.evaluating import POSITIVE, kind_of
from warrantykit.rules.expressions import as_tree, family_of, number

from .formulas import Formulas

AT = "law.at"  # the simulator's variable that holds the argument of a distribution's function
# These families are far quicker to draw directly than by inverting their cumulative hazard.
DRAWN_DIRECTLY = "gamma", "lognormal", "normal"
MOST_STEPS = 100  # the most iterations in the search for an age


class Sampler:
    """Writes the instructions that sample from one distribution.

    Creating a sampler writes the instructions that evaluate and check the distribution's
    parameters, in the lanes of the mask `where`. `inverse` is the inverse of the cumulative hazard,
    or None if it must be found by a search.
    """

    def __init__(
        self, law: Law, formulas: Formulas, streams: RandomStreams, where: Register
    ) -> None:
        self.law, self.formulas, self.streams, self.family = law, formulas, streams, family_of(law)
        self.function, self.parameters = formulas.function, dict[sp.Symbol, Tree]()
        for symbol, (name, tree) in zip(
            self.family.parameters, law.parameters.items(), strict=True
        ):
            value = formulas.checked(tree, where, f"{law.key}.{name}", kind_of(law, name))
            self.parameters[symbol] = tree
            if not names_in(tree) <= formulas.shapes.keys():
                self.parameters[symbol] = variable = f"law.{symbol}"
                formulas.put(variable, where.choose(value, 1))
        if law.family == "uniform":
            low, high = self.parameters.values()
            formulas.checked(("-", high, low), where, f"{law.key}.high minus its low", POSITIVE)
        self.inverse = (
            None
            if law.formula or "process" in law.family
            else self.family.age_at(sp.Symbol("u", positive=True))
        )

    def _at(self, form: sp.Expr, argument: Register) -> Register:
        """Returns the value at `argument` of `form`, one of the family's SymPy functions of t."""
        self.formulas.put(AT, argument)
        # Constant parameters may simplify the expression: a shape of 2 needs only a square root.
        numbers = {
            k: number(x) for k, x in self.parameters.items() if isinstance(x, float) and x > 0
        }
        return self.formulas.value(as_tree(form.xreplace(numbers), {t: AT} | self.parameters))

    def cumulative_hazard(self, age: Register, where: Register) -> Register:
        """Returns the cumulative hazard at an age, or 0 outside `where` or if the age is <= 0."""
        total, is_aged = self.function.spilled(self.formulas.value(0.0)), where & (age > 0)
        with self.function.branch(is_aged.any()):
            total.store(
                is_aged.choose(self._at(self.family.cumulative_hazard, is_aged.choose(age, 1)), 0)
            )
        return total.load(LANES)

    def age_at(self, hazard: Register) -> Register:
        """Returns the age at which the cumulative hazard reaches `hazard`."""
        assert self.inverse is not None
        return self._at(self.inverse.xreplace({sp.Symbol("u", positive=True): t}), hazard)

    def draw(self, where: Register) -> Register:
        """Returns a random value from the distribution, in the lanes of the mask `where`.

        The families in DRAWN_DIRECTLY come from gamma or normal random numbers. The others come
        from inverting the cumulative hazard at an exponential random number.
        """
        if self.law.family not in DRAWN_DIRECTLY:
            return self.age_at(self.streams.exponential(where))
        first, second = map(self.formulas.value, self.parameters.values())
        if self.law.family == "gamma":
            return second * self.streams.gamma(first, where)
        drawn = first + second * self.streams.normal(where)
        if self.law.family == "lognormal":
            return INLINE["exp"](drawn)
        place, is_cut = self.function.spilled(drawn), where & (drawn <= 0)
        with self.function.branch(is_cut.any()):  # draw again, from the normal truncated at 0
            place.store(is_cut.choose(self.age_at(self.streams.exponential(is_cut)), drawn))
        return place.load(LANES)

    def next_age(self, age: Register, oldest: Register, where: Register) -> Register:
        """Returns the random age of a lifetime's next event, for a unit that has reached `age`.

        The result may be infinite if the event would come after the age `oldest`.
        """
        place = self.function.spilled(self.formulas.value(math.inf))
        if self.law.family in DRAWN_DIRECTLY:
            with self.function.branch((is_new := where & (age <= 0)).any()):
                place.store(self.draw(is_new))
            where = where & ~is_new
        with self.function.branch(where.any()):
            target = self.cumulative_hazard(age, where) + self.streams.exponential(where)
            reached = (
                self._search(target, age, oldest, where)
                if self.inverse is None
                else self.age_at(target)
            )
            place.store(where.choose(reached, place.load(LANES)))
        return place.load(LANES)

    def _search(
        self, target: Register, youngest: Register, oldest: Register, where: Register
    ) -> Register:
        """Returns the age at which the cumulative hazard reaches `target`.

        The method is Newton's, safeguarded by bisection, between the ages `youngest` and `oldest`.
        The result is infinite if the target is not reached by `oldest`.
        """
        function = self.function
        is_reached = where & (self.cumulative_hazard(oldest, where) >= target)
        low, high, guess = map(function.spilled, (youngest, oldest, 0.5 * (youngest + oldest)))
        waiting, steps = function.spilled(is_reached), function.spilled(self.formulas.value(0.0))
        with function.while_any(waiting) as pending:
            age = guess.load(LANES)
            residual = self.cumulative_hazard(age, pending) - target
            low.store(left := (residual < 0).choose(age, low.load(LANES)))
            high.store(right := (residual < 0).choose(high.load(LANES), age))
            newton = age - residual / self._at(self.family.hazard, pending.choose(age, 1))
            steps.store(count := steps.load(LANES) + 1)
            is_inside = (newton >= left) & (newton <= right) & (count < 12)
            following = is_inside.choose(newton, 0.5 * (left + right))
            guess.store(pending.choose(following, age))
            is_far = (abs(following - age) > 1e-9 * age) & (count < MOST_STEPS)
            waiting.store(waiting.load(MASK) & is_far)
        return is_reached.choose(guess.load(LANES), math.inf)
