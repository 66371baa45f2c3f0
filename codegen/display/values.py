"""Decides from one call's arguments which quantities vanish and which conditions are settled."""

import math
from collections.abc import Collection, Sequence

import numpy as np
import sympy as sp

from ..declare import Array
from ..runtime import Arguments, Numbers
from ..runtime.signature import Floats
from .notation import Index, Ref, Variable

SAMPLES = 9  # the number of a call's parameter sets on which a condition is tested
# A condition is tested just inside each end of a variable's span, at these shares of its length.
INSIDE = (sp.Rational(1, 10**12), 1 - sp.Rational(1, 10**12))


class Values:
    """The arguments of one call, as they appear in printed equations.

    A real argument keeps its name, unless it is 0 in every parameter set or infinite in every set.
    An argument that is named in `factors` is also replaced by its value where that is 1. `samples`
    holds the values of each remaining argument in a few sets, and `spans` holds the limits of each
    variable.
    """

    def __init__(self, arguments: Arguments, factors: Collection[str]) -> None:
        self.arguments, self.factors = arguments, factors
        self.samples: dict[Ref, list[sp.Expr]] = {}
        self.spans: dict[Variable, tuple[sp.Expr, sp.Expr]] = {}
        self.variables: dict[tuple[object, ...], Variable] = {}
        self.indices: dict[str, Index] = {}

    def variable(self, name: str, *span: sp.Expr) -> Variable:
        """Returns the one `Variable` with this name and `span`, which is (low, high) or empty."""
        if (name, *span) not in self.variables:
            self.variables[name, *span] = Variable(name)
            if span:
                self.spans[self.variables[name, *span]] = span[0], span[1]
        return self.variables[name, *span]

    def index(self, name: str) -> Index:
        """Returns the one `Index` with this name."""
        return self.indices.setdefault(name, Index(name))

    def scalar(
        self, name: str, value: Numbers, whole: bool, index: Sequence[sp.Expr] = ()
    ) -> sp.Expr:
        """Returns what is printed for a scalar argument, or for an array's entry at `index`.

        That is its value if it is declared `whole` or `_plain` gives one. Otherwise it is a
        reference, and a sample of its values is stored for `settle`.
        """
        if isinstance(value, Variable):
            return value
        if whole:
            return sp.Integer(int(value))
        sets = np.ravel(value).astype(float)
        if (plain := self._plain(name, sets)) is not None:
            return plain
        picked = sets[np.linspace(0, len(sets) - 1, SAMPLES).astype(int)]
        self.samples[ref := Ref(name, index)] = [
            sp.Rational(x) if math.isfinite(x) else sp.S(x) for x in picked.tolist()
        ]
        return ref

    def _plain(self, name: str, sets: Floats) -> sp.Expr | None:
        """Returns 0, infinity or a factor's 1 if every set has that value, and otherwise None."""
        options = {0.0: sp.S.Zero, math.inf: sp.oo, 1.0: sp.S.One if name in self.factors else None}
        return options.get(float(sets[0])) if np.all(sets == sets[0]) else None

    def entry(self, array: Array, shape: list[int], position: list[sp.Expr]) -> sp.Expr:
        """Returns what is printed for an array's entry, whose position may hold symbolic indices.

        If all the entries that can be meant are the same whole number, or the same value of
        `_plain`, that value is returned. An index array that counts 0, 1, 2, ... gives the index
        itself.
        """
        name, whole = array.name, array.holds_integers
        axes = list(zip(position, shape, strict=True))
        if any(size == 0 or (at.is_Integer and not 0 <= at < size) for at, size in axes):
            return sp.S.Zero  # only a branch that is never taken reads past the end
        index = [at for at, size in axes if size > 1]
        places = np.arange(math.prod(shape)).reshape(shape)
        read = places[tuple(int(at) if at.is_Integer else slice(None) for at in position)]
        entries = [self.arguments[name][k] for k in np.ravel(read)]
        if len(entries) == 1:
            return self.scalar(name, entries[0], whole, index)
        sets = np.concatenate([np.ravel(x) for x in entries])
        if whole and np.all(sets == sets[0]):
            return sp.Integer(int(sets[0]))
        if whole and len(index) == 1 and np.array_equal(sets, np.arange(len(sets))):
            return index[0]
        plain = None if whole else self._plain(name, sets)
        return Ref(name, index) if plain is None else plain

    def settle(self, relation: type[sp.Rel], left: sp.Expr, right: sp.Expr) -> sp.Basic:
        """Returns the condition `relation(left, right)`, as true or false if the call settles it.

        A condition is settled if it has the same outcome in every sampled parameter set, throughout
        the spans of its variables. Otherwise it is returned unevaluated.
        """
        if left.is_Number and right.is_Number:
            return relation(left, right)
        if left == sp.oo or right == sp.oo:
            return relation(int(left == sp.oo), int(right == sp.oo))
        open_question = relation(left, right, evaluate=False)
        corners = [left - right]
        for variable, (low, high) in reversed(self.spans.items()):
            if not corners[0].has(variable):
                continue
            _, moving = corners[0].as_independent(variable, as_Add=True)
            if (moving / variable).has(variable) or relation in (sp.Eq, sp.Ne):
                return open_question  # the ends of a span settle only a linear inequality
            ends = [low + (high - low) * share for share in INSIDE]
            corners = [gap.xreplace({variable: end}) for gap in corners for end in ends]
        used = set().union(*(gap.atoms(Ref) for gap in corners)) & self.samples.keys()
        sets = {tuple((ref, self.samples[ref][k]) for ref in used) for k in range(SAMPLES)}
        gaps = [gap.xreplace(dict(sample)) for gap in corners for sample in sets]
        if not all(gap.is_Number and gap is not sp.nan for gap in gaps):
            return open_question
        answers = {relation(gap, 0) for gap in gaps}
        return answers.pop() if len(answers) == 1 else open_question
