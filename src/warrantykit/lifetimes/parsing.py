"""Read a formula's text against a short grammar. Nothing in it is ever executed.

The result is a tree in which each parameter is only a number, so no name reaches generated code.
"""

import math
import operator
import re
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from typing import Any

from warrantykit.common.errors import InputError, suggest

MOST_LETTERS = 1000
MOST_TOKENS = 300
MOST_PARAMETERS = 20
MOST_KINKS = 3  # each doubles the cases that are differentiated
GREATEST_DEPTH = 20
GREATEST_POWER = 1000.0  # of the constant exponents on any one path, multiplied

AGE = "t"
FUNCTIONS: dict[str, Callable[..., float]] = {
    **{f.__name__: f for f in (math.exp, math.log, math.sqrt, math.expm1, math.log1p)},
    **{f.__name__: f for f in (math.sin, math.cos, math.atan, math.tanh, math.erf, math.erfc)},
    "abs": abs,
    "min": min,
    "max": max,
}
OPERATORS: dict[str, Callable[..., float]] = {
    **{"+": operator.add, "-": operator.sub, "*": operator.mul, "/": operator.truediv},
    "**": math.pow,
    "negative": operator.neg,
}
TOKEN = re.compile(r"\s*((?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?|[^\W\d]\w*|\*\*|\S)")

# A float, AGE, a parameter's place, or an operation's name followed by its operands.
Tree = float | str | int | tuple[Any, ...]


@dataclass(frozen=True)
class Formula:
    """A cumulative hazard."""

    text: str
    tree: Tree
    names: tuple[str, ...]  # of its parameters, in the order of their first use

    @property
    def arguments(self) -> tuple[str, ...]:
        """What its kernels call the parameters."""
        return tuple(f"p{place}" for place in range(len(self.names)))

    @property
    def kinks(self) -> int:
        return _kinks(self.tree)

    @property
    def surely_rises(self) -> bool:
        """Whether its form alone shows that it never falls, given parameters of 0 or more."""
        return _rises(self.tree)


def _rises(tree: Tree) -> bool:
    """And is never negative."""
    if not isinstance(tree, tuple):
        return not isinstance(tree, float) or tree >= 0
    name, *operands = tree
    by_constant = name in ("/", "**") and AGE not in _leaves(operands[1])
    keeps_order = name in ("+", "*", "exp", "expm1", "log1p", "sqrt", "min", "max")
    return (by_constant or keeps_order) and all(map(_rises, operands))


def parse_formula(text: str, known: Sequence[str], key: str) -> Formula:
    """`known` are the names that have values. Each must be used."""
    try:
        if len(text) > MOST_LETTERS or len(tokens := TOKEN.findall(text)) > MOST_TOKENS:
            raise ValueError(f"is over the limit of {MOST_LETTERS} letters or {MOST_TOKENS} parts")
        parser = _Parser(tokens, known)
        tree = parser.sum(0)
        parser.expect("")
        _check_limits(tree, parser.names)
    except ValueError as error:
        raise InputError(f"{key} {error}") from None
    if unused := [name for name in known if name not in parser.names]:
        raise InputError(f"{key} does not use the parameter {unused[0]!r}; remove it")
    return Formula(text, tree, tuple(parser.names))


def _check_limits(tree: Tree, names: list[str]) -> None:
    if AGE not in _leaves(tree):
        raise ValueError(f"must depend on the age {AGE}")
    if len(names) > MOST_PARAMETERS:
        raise ValueError(f"may have at most {MOST_PARAMETERS} parameters")
    if _kinks(tree) > MOST_KINKS:
        raise ValueError(f"may use abs, min and max at most {MOST_KINKS} times")
    if _power(tree) > GREATEST_POWER:
        raise ValueError(f"has powers that multiply to more than {GREATEST_POWER:g}; lower them")


def _leaves(tree: Tree) -> list[Tree]:
    return [x for part in tree[1:] for x in _leaves(part)] if isinstance(tree, tuple) else [tree]


def _kinks(tree: Tree) -> int:
    if not isinstance(tree, tuple):
        return 0
    return (tree[0] in ("abs", "min", "max")) + sum(map(_kinks, tree[1:]))


def _power(tree: Tree) -> float:
    if not isinstance(tree, tuple):
        return 1
    own = abs(tree[2]) if tree[0] == "**" and isinstance(tree[2], float) else 1
    return max(own, 1) * max(map(_power, tree[1:]))


def _operation(name: str, *operands: Tree) -> Tree:
    """Constants are worked out here, in floats, which overflow at once where integers would not."""
    if not all(isinstance(operand, float) for operand in operands):
        return (name, *operands)
    try:
        return _finite((OPERATORS | FUNCTIONS)[name](*operands))
    except (ArithmeticError, ValueError):
        return _finite(math.nan)


def _finite(number: float) -> float:
    if not abs(number) <= 1e300:
        raise ValueError("holds a number that is too large or not defined")
    return float(number)


class _Parser:
    """Recursive descent, with Python's precedence. `^` is a power too."""

    def __init__(self, tokens: list[str], known: Sequence[str]) -> None:
        self.tokens, self.known = ["", *reversed(tokens)], known
        self.names: list[str] = []

    def take(self, *wanted: str) -> str | None:
        return self.tokens.pop() if self.tokens[-1] in wanted else None

    def expect(self, wanted: str) -> None:
        if self.take(wanted) is None:
            raise self.unexpected()

    def unexpected(self) -> ValueError:
        found = f"has an unexpected {self.tokens[-1]!r}" if self.tokens[-1] else "ends too early"
        return ValueError(f"{found}; use numbers, names, brackets, + - * / ** and functions")

    def sum(self, depth: int) -> Tree:
        tree = self.product(depth)
        while sign := self.take("+", "-"):
            tree = _operation(sign, tree, self.product(depth))
        return tree

    def product(self, depth: int) -> Tree:
        tree = self.power(depth)
        while sign := self.take("*", "/"):
            tree = _operation(sign, tree, self.power(depth))
        return tree

    def power(self, depth: int) -> Tree:
        if depth > GREATEST_DEPTH:
            raise ValueError(f"is nested more than {GREATEST_DEPTH} deep")
        if sign := self.take("+", "-"):
            tree = self.power(depth + 1)
            return _operation("negative", tree) if sign == "-" else tree
        tree = self.atom(depth)
        return _operation("**", tree, self.power(depth + 1)) if self.take("**", "^") else tree

    def atom(self, depth: int) -> Tree:
        token = self.tokens[-1]
        if self.take("("):
            tree = self.sum(depth + 1)
            self.expect(")")
            return tree
        if re.match(r"\.?[0-9]", token):
            return _finite(float(self.tokens.pop()))
        if not re.match(r"[^\W\d]", token):
            raise self.unexpected()
        self.tokens.pop()
        return self.call(token.lower(), depth) if self.take("(") else self.name(token)

    def call(self, name: str, depth: int) -> Tree:
        if name not in FUNCTIONS:
            raise ValueError(f"calls the unknown function {name!r}; {suggest(name, FUNCTIONS)}")
        operands = [self.sum(depth + 1)]
        if name in ("min", "max"):
            self.expect(",")
            operands.append(self.sum(depth + 1))
        self.expect(")")
        return _operation(name, *operands)

    def name(self, name: str) -> Tree:
        if name == AGE:
            return AGE
        if name not in self.known:
            if name == "pi":
                return math.pi
            raise ValueError(f"uses {name!r}, which has no value; add {name} = ... beside it")
        if name not in self.names:
            self.names.append(name)
        return self.names.index(name)
