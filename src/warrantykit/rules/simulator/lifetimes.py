"""Write the instructions that draw from a distribution, and that find a lifetime's next event."""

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

AT = "law.at"  # the name under which a distribution's functions read their argument
DRAWN_DIRECTLY = "gamma", "lognormal", "normal"  # since their inverses take far longer
MOST_STEPS = 100  # of the search for an age


class Sampler:
    """One distribution, whose parameters have been evaluated and checked in the lanes of a mask."""

    def __init__(
        self, law: Law, formulas: Formulas, streams: RandomStreams, where: Register
    ) -> None:
        self.law, self.formulas, self.streams, self.family = law, formulas, streams, family_of(law)
        self.function, self.given = formulas.function, dict[sp.Symbol, Tree]()
        for symbol, (name, tree) in zip(
            self.family.parameters, law.parameters.items(), strict=True
        ):
            value = formulas.checked(tree, where, f"{law.key}.{name}", kind_of(law, name))
            self.given[symbol] = tree
            if not names_in(tree) <= formulas.shapes.keys():
                self.given[symbol] = own = f"law.{symbol}"
                formulas.put(own, where.choose(value, 1))
        if law.family == "uniform":
            low, high = self.given.values()
            formulas.checked(("-", high, low), where, f"{law.key}.high minus its low", POSITIVE)
        self.inverse = (
            None
            if law.formula or "process" in law.family
            else self.family.age_at(sp.Symbol("u", positive=True))
        )

    def _at(self, form: sp.Expr, argument: Register) -> Register:
        self.formulas.put(AT, argument)
        # With its numbers, a form may become simpler: a shape of 2 needs only a square root.
        numbers = {k: number(x) for k, x in self.given.items() if isinstance(x, float) and x > 0}
        return self.formulas.value(as_tree(form.xreplace(numbers), {t: AT} | self.given))

    def cumulative_hazard(self, age: Register, where: Register) -> Register:
        total, is_aged = self.function.spilled(self.formulas.value(0.0)), where & (age > 0)
        with self.function.branch(is_aged.any()):
            total.store(
                is_aged.choose(self._at(self.family.cumulative_hazard, is_aged.choose(age, 1)), 0)
            )
        return total.load(LANES)

    def age_at(self, hazard: Register) -> Register:
        assert self.inverse is not None
        return self._at(self.inverse.xreplace({sp.Symbol("u", positive=True): t}), hazard)

    def draw(self, where: Register) -> Register:
        if self.law.family not in DRAWN_DIRECTLY:
            return self.age_at(self.streams.exponential(where))
        first, second = map(self.formulas.value, self.given.values())
        if self.law.family == "gamma":
            return second * self.streams.gamma(first, where)
        drawn = first + second * self.streams.normal(where)
        if self.law.family == "lognormal":
            return INLINE["exp"](drawn)
        place, is_cut = self.function.spilled(drawn), where & (drawn <= 0)
        with self.function.branch(is_cut.any()):  # a normal is cut off at 0
            place.store(is_cut.choose(self.age_at(self.streams.exponential(is_cut)), drawn))
        return place.load(LANES)

    def next_age(self, age: Register, oldest: Register, where: Register) -> Register:
        """Returns the age of the next event after an age. One past `oldest` may be infinite."""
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
        """Returns where the cumulative hazard reaches a target, by Newton's method in a bracket."""
        function = self.function
        comes = where & (self.cumulative_hazard(oldest, where) >= target)
        low, high, guess = map(function.spilled, (youngest, oldest, 0.5 * (youngest + oldest)))
        waiting, steps = function.spilled(comes), function.spilled(self.formulas.value(0.0))
        with function.while_any(waiting) as pending:
            age = guess.load(LANES)
            missed = self.cumulative_hazard(age, pending) - target
            low.store(left := (missed < 0).choose(age, low.load(LANES)))
            high.store(right := (missed < 0).choose(high.load(LANES), age))
            newton = age - missed / self._at(self.family.hazard, pending.choose(age, 1))
            steps.store(count := steps.load(LANES) + 1)
            is_inside = (newton >= left) & (newton <= right) & (count < 12)
            following = is_inside.choose(newton, 0.5 * (left + right))
            guess.store(pending.choose(following, age))
            is_far = (abs(following - age) > 1e-9 * age) & (count < MOST_STEPS)
            waiting.store(waiting.load(MASK) & is_far)
        return comes.choose(guess.load(LANES), math.inf)
