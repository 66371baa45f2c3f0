"""Parses a formula's text into a tree, by a small grammar. Nothing in the text is executed."""

import math
import operator
import re
from collections.abc import Callable, Iterable
from typing import Any

import numpy as np

from .arrays import Real
from .errors import suggest
from .times import calendar_unit

MOST_LETTERS = 1000
MOST_TOKENS = 300
GREATEST_DEPTH = 20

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
# The operations whose version for arrays is neither in OPERATORS nor NumPy's of the same name.
FOR_ARRAYS: dict[str, Callable[..., Any]] = {
    **{"**": np.power, "min": np.minimum, "max": np.maximum},
    **{f.__name__: np.vectorize(f, [float]) for f in (math.erf, math.erfc)},
}
COMPARISONS: dict[str, Callable[[Any, Any], Any]] = {
    **{"<": operator.lt, "<=": operator.le, ">": operator.gt, ">=": operator.ge},
    **{"==": operator.eq, "!=": operator.ne},
}
LOGIC = "and", "or", "not"
# The operation that picks an entry of a list. Its operands are the list's name and the indices.
INDEX = "index"
NUMBER, NAME = r"(?:[0-9]+\.?[0-9]*|\.[0-9]+)(?:[eE][-+]?[0-9]+)?", r"[^\W\d]\w*"

# A float, the leaf that stands for a name, or an operation's name followed by its operands.
Tree = float | str | int | tuple[Any, ...]


def read_formula(
    text: str, leaf_for: Callable[[str], Tree], paths: Iterable[str] = (), is_rule: bool = False
) -> Tree:
    """Returns the tree of a formula.

    `leaf_for` returns the leaf that stands for a name. If `paths` are given, a name may hold dots,
    and each path is read as one name whatever characters it holds. With `is_rule`, the formula may
    also hold conditions and indices.

    Raises a ValueError if the text is not valid. The caller puts the name of the formula in front
    of the message.
    """
    path_patterns = [
        rf"{re.escape(path)}(?![\w.])" for path in sorted(paths, key=len, reverse=True)
    ]
    names = [*path_patterns, rf"{NAME}(?:\.\w+)*"] if path_patterns else [NAME]
    token = rf"\s*({'|'.join([NUMBER, *names])}|\*\*|[<>=!]=|\S)"
    if len(text) > MOST_LETTERS or len(tokens := re.findall(token, text)) > MOST_TOKENS:
        raise ValueError(
            f"is over the limit of {MOST_LETTERS:,} characters, or of {MOST_TOKENS} numbers, "
            "names and signs; shorten it"
        )
    parser = (_RuleParser if is_rule else _Parser)(tokens, leaf_for)
    tree = parser.whole(0)
    parser.expect("")
    return tree


def leaves(tree: Tree) -> list[Tree]:
    """Returns the numbers and names in a tree, from left to right."""
    return [x for part in tree[1:] for x in leaves(part)] if isinstance(tree, tuple) else [tree]


def evaluate(tree: Tree, value_of: Callable[[Any], Real]) -> Real:
    """Returns a formula's value, given a function that returns the value of each name's leaf."""
    if not isinstance(tree, tuple):
        return tree if isinstance(tree, float) else value_of(tree)
    name, *operands = tree
    function = FOR_ARRAYS.get(name) or OPERATORS.get(name) or getattr(np, name)
    return function(*(evaluate(part, value_of) for part in operands))


def _operation(name: str, *operands: Tree) -> Tree:
    """Returns an operation's tree, or its value if all the operands are numbers.

    The numbers are floats, so a huge power overflows at once. Python's integers would instead grow
    without end.
    """
    if not all(isinstance(operand, float) for operand in operands):
        return (name, *operands)
    try:
        return _finite((OPERATORS | FUNCTIONS)[name](*operands))
    except (ArithmeticError, ValueError):
        return _finite(math.nan)


def _finite(number: float) -> float:
    """Returns the number as a float, or raises a ValueError if it is NaN or beyond 1e300 in
    size.
    """
    if not abs(number) <= 1e300:
        raise ValueError("holds a number that is too large or not defined")
    return float(number)


class _Parser:
    """A recursive-descent parser for arithmetic, with Python's precedence. `^` is a power too.

    `tokens` is a stack with the next token on top, and "" at the bottom to mark the end. Each
    parsing method consumes tokens and returns their tree. Its `depth` counts the levels of nesting
    so far.
    """

    def __init__(self, tokens: list[str], leaf_for: Callable[[str], Tree]) -> None:
        self.tokens, self.leaf_for = ["", *reversed(tokens)], leaf_for

    def take(self, *wanted: str) -> str | None:
        """Consumes and returns the next token if it is one of `wanted`, or else returns None."""
        return self.tokens.pop() if self.tokens[-1] in wanted else None

    def expect(self, wanted: str) -> None:
        """Consumes the next token, or raises a ValueError if it is not `wanted`."""
        if self.take(wanted) is None:
            raise self.unexpected()

    def unexpected(self) -> ValueError:
        """Returns the error for a next token that does not fit the grammar."""
        fault = f"has an unexpected {self.tokens[-1]!r}" if self.tokens[-1] else "ends too early"
        return ValueError(f"{fault}; use numbers, names, brackets, + - * / ** and functions")

    def whole(self, depth: int) -> Tree:
        """Parses a complete expression, such as a formula or the content of brackets."""
        return self.sum(depth)

    def sum(self, depth: int) -> Tree:
        """Parses terms that are joined by + or -."""
        tree = self.product(depth)
        while sign := self.take("+", "-"):
            tree = _operation(sign, tree, self.product(depth))
        return tree

    def product(self, depth: int) -> Tree:
        """Parses factors that are joined by * or /."""
        tree = self.power(depth)
        while sign := self.take("*", "/"):
            tree = _operation(sign, tree, self.power(depth))
        return tree

    def power(self, depth: int) -> Tree:
        """Parses an atom with any signs before it and any exponent after it."""
        if depth > GREATEST_DEPTH:
            raise ValueError(f"is nested more than {GREATEST_DEPTH} deep")
        if sign := self.take("+", "-"):
            tree = self.power(depth + 1)
            return _operation("negative", tree) if sign == "-" else tree
        tree = self.atom(depth)
        return _operation("**", tree, self.power(depth + 1)) if self.take("**", "^") else tree

    def atom(self, depth: int) -> Tree:
        """Parses a number, a name, a call of a function, or an expression in brackets."""
        token = self.tokens[-1]
        if self.take("("):
            tree = self.whole(depth + 1)
            self.expect(")")
            return tree
        if re.match(r"\.?[0-9]", token):
            return _finite(float(self.tokens.pop()))
        if not re.match(r"[^\W\d]", token):
            raise self.unexpected()
        self.tokens.pop()
        return self.call(token.lower(), depth) if self.take("(") else self.leaf_for(token)

    def call(self, name: str, depth: int) -> Tree:
        """Parses the arguments of the function `name`, whose opening bracket is already
        consumed.
        """
        if name not in FUNCTIONS:
            raise ValueError(f"calls the unknown function {name!r}; {suggest(name, FUNCTIONS)}")
        tree = self.whole(depth + 1)
        if name in ("min", "max"):
            self.expect(",")
            tree = _operation(name, tree, self.whole(depth + 1))
            while self.take(","):
                tree = _operation(name, tree, self.whole(depth + 1))
        else:
            tree = _operation(name, tree)
        self.expect(")")
        return tree


class _RuleParser(_Parser):
    """A parser for the formulas of rules.

    It adds comparisons, which may be chained, `and`, `or`, `not`, and the indexing of lists.
    """

    def unexpected(self) -> ValueError:
        """Returns the error for the next token, with advice on slips that are usual in rules."""
        meant = {"=": "==", "&": "and", "|": "or", "!": "not"}.get(token := self.tokens[-1])
        if meant:
            return ValueError(f"has an unexpected {token!r}; write {meant}")
        if calendar_unit(token):
            return ValueError(
                f"has the unit {token!r}, but a formula cannot hold units; define a parameter "
                'for a time such as "30 days", and use its name here'
            )
        return super().unexpected()

    def whole(self, depth: int) -> Tree:
        """Parses conditions that are joined by `or`."""
        tree = self.both(depth)
        while self.take("or"):
            tree = "or", tree, self.both(depth)
        return tree

    def both(self, depth: int) -> Tree:
        """Parses conditions that are joined by `and`."""
        tree = self.comparison(depth)
        while self.take("and"):
            tree = "and", tree, self.comparison(depth)
        return tree

    def comparison(self, depth: int) -> Tree:
        """Parses a sum or a chain of comparisons such as a < b <= c, with any `not` before it."""
        if depth <= GREATEST_DEPTH and self.take("not"):
            return "not", self.comparison(depth + 1)
        tree = left = self.sum(depth)
        while sign := self.take(*COMPARISONS):
            test = sign, left, (right := self.sum(depth))
            tree, left = test if tree is left else ("and", tree, test), right
        return tree

    def atom(self, depth: int) -> Tree:
        """Parses an atom, which may be a name followed by indices in square brackets."""
        if self.tokens[-1] in LOGIC:
            raise self.unexpected()
        tree, indices = super().atom(depth), []
        while isinstance(tree, str) and self.take("["):
            indices.append(self.whole(depth + 1))
            self.expect("]")
        return (INDEX, tree, *indices) if indices else tree
