"""Prints a `Line` as plain text, or as LaTeX that needs only amsmath."""

import re
from collections.abc import Iterable

import sympy as sp
from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

from .notation import Choice, Index, Integrated, Inverted, Line, Reduction, Ref, Summed

LONGEST_FRACTION = 10**6  # past this denominator, a fraction reads better as a decimal
WIDEST_FRACTION = 40  # the most characters that may stand above or below a fraction bar


def _is_indicator(choice: Choice) -> bool:
    """Returns whether a choice is 1 where its condition holds and 0 elsewhere."""
    return choice.args[1:] == (1, 0)


def _nested(node: Reduction) -> tuple[sp.Expr, list[list[sp.Expr]]]:
    """Returns the term inside nested reductions of one kind, and their spans, outermost first."""
    kind, spans = type(node), []
    while type(node) is kind:
        node, *span = node.args
        spans.append(span)
    return node, spans


def _owner(index: sp.Symbol, first: sp.Expr) -> sp.Symbol | None:
    """Returns the outer index on which an inner index's first value depends, or None.

    The inner index then runs over items that belong to the outer index, such as the visits of a
    failure mode.
    """
    return next(iter(first.atoms(Index)), None) if isinstance(index, Index) else None


class _Text(StrPrinter):
    """Prints the notation of equations as plain text."""

    def _list(self, parts: Iterable[sp.Expr]) -> str:
        return ", ".join(map(self._print, parts))

    def _print_Ref(self, ref: Ref) -> str:
        _, index, at = ref.args
        indexed = f"{ref.name}[{self._list(index)}]" if index else ref.name
        return f"{indexed}({self._list(at)})" if at else indexed

    def span(self, index: sp.Symbol, first: sp.Expr, last: sp.Expr) -> str:
        """Returns the range of an index as text: "i = 0..n", or "i of j" if j owns the items."""
        if owner := _owner(index, first):
            return f"{self._print(index)} of {self._print(owner)}"
        return "{} = {}..{}".format(*map(self._print, (index, first, last)))

    def _print_Dummy(self, symbol: sp.Symbol) -> str:
        return symbol.name

    def _print_Float(self, number: sp.Float) -> str:
        return f"{float(number):.12g}"

    def _print_Relational(self, relation: sp.Rel) -> str:
        return f"{self._print(relation.lhs)} {relation.rel_op} {self._print(relation.rhs)}"

    def _print_Choice(self, choice: Choice) -> str:
        condition, value, otherwise = map(self._print, choice.args)
        if _is_indicator(choice):
            return f"[{condition}]"
        return f"({value} if {condition} else {otherwise})"

    def _print_Piecewise(self, pieces: sp.Piecewise) -> str:
        *cases, (last, _) = ([self._print(part) for part in piece] for piece in pieces.args)
        return f"({''.join(f'{value} if {test} else ' for value, test in cases)}{last})"

    def _print_Reduction(self, node: Reduction) -> str:
        word = {"Summed": "sum", "Multiplied": "product", "Integrated": "integral"}
        term, spans = _nested(node)
        over = (self.span(*span) for span in spans)
        return f"{word[type(node).__name__]}({self._print(term)}, {', '.join(over)})"

    def _print_Inverted(self, node: Inverted) -> str:
        return "inverse_laplace({}, {} -> {})".format(*map(self._print, node.args))


def _word(name: str) -> str:
    """Returns a name as LaTeX: a single letter as a symbol, and a longer name as upright text.

    Characters that could mean something to LaTeX become question marks. Final primes are kept.
    """
    stem = name.rstrip("'")
    if not re.fullmatch("[A-Za-z]", stem):
        # An underscore in \text is read one way by LaTeX and another by MathJax.
        words = (re.sub(r"\W", "?", word) for word in stem.split("_"))
        return r"\_".join(rf"\text{{{word}}}" for word in words) + name[len(stem) :]
    return name


class _Latex(LatexPrinter):
    """Prints the notation of equations as LaTeX.

    Long parts are kept out of braces and fractions, where LaTeX could not break the line.
    """

    def _list(self, parts: Iterable[sp.Expr]) -> str:
        return ", ".join(map(self._print, parts))

    def _print_Ref(self, ref: Ref) -> str:
        _, index, at = ref.args
        indexed = f"{_word(ref.name)}_{{{self._list(index)}}}" if index else _word(ref.name)
        return f"{indexed}({self._list(at)})" if at else indexed

    def span(self, index: sp.Symbol, first: sp.Expr, last: sp.Expr) -> str:
        """Returns the range of an index as LaTeX, in the same two forms as `_Text.span`."""
        if owner := _owner(index, first):
            return rf"{self._print(index)} \text{{ of }} {self._print(owner)}"
        return r"{} = {}, \ldots, {}".format(*map(self._print, (index, first, last)))

    def _print_Symbol(self, symbol: sp.Symbol, style: str = "plain") -> str:
        return _word(symbol.name)

    _print_Dummy = _print_Symbol

    def _print_Function(self, call: sp.Function, exp: str | None = None) -> str:
        if "_" not in (name := type(call).__name__):
            return super()._print_Function(call, exp)
        text = self._print(Ref(name, (), call.args))
        return f"{text}^{{{exp}}}" if exp else text

    def _print_ExpBase(self, call: sp.exp, exp: str | None = None) -> str:
        return self._do_exponent(rf"\exp({self._print(call.exp)})", exp)

    def _print_log(self, call: sp.log, exp: str | None = None) -> str:
        return self._do_exponent(rf"\log({self._print(call.args[0])})", exp)

    def _print_Mul(self, product: sp.Mul) -> str:
        top, bottom = sp.fraction(product, exact=True)
        if bottom == 1 or max(len(_Text().doprint(x)) for x in (top, bottom)) <= WIDEST_FRACTION:
            return super()._print_Mul(product)
        return f"{self._bracketed(top, top.is_Add)} / {self._bracketed(bottom, bottom.args)}"

    def _print_Pow(self, power: sp.Pow) -> str:
        if power.exp == -1 and len(_Text().doprint(power.base)) > WIDEST_FRACTION:
            return f"1 / ({self._print(power.base)})"
        return super()._print_Pow(power)

    def _bracketed(self, expr: sp.Expr, is_needed: object) -> str:
        return f"({self._print(expr)})" if is_needed else self._print(expr)

    def _print_Choice(self, choice: Choice) -> str:
        condition, value, otherwise = map(self._print, choice.args)
        if _is_indicator(choice):
            return f"[{condition}]"
        return rf"({value} \text{{ if }} {condition}, \allowbreak \text{{ else }} {otherwise})"

    def _print_Reduction(self, node: Reduction) -> str:
        inner, spans = _nested(node)
        term = self._bracketed(inner, inner.is_Add)
        if isinstance(node, Integrated):
            for index, first, last in (map(self._print, span) for span in reversed(spans)):
                term = rf"\int_{{{first}}}^{{{last}}} {term} \, d{index}"
            return term
        sign = r"\sum" if isinstance(node, Summed) else r"\prod"
        signs = (rf"{sign}_{{{self.span(*span)}}} \allowbreak" for span in spans)
        return f"({' '.join(signs)} {term})"

    def _print_Inverted(self, node: Inverted) -> str:
        transform, s, time = map(self._print, node.args)
        return rf"\mathcal{{L}}^{{-1}}_{{{s}}}[{transform}]({time})"


def show(line: Line, latex: bool) -> str:
    """Returns one equation as LaTeX if `latex` is true, and otherwise as plain text."""
    printer = _Latex({"mul_symbol": "dot"}) if latex else _Text()

    def text(expr: sp.Expr) -> str:
        long = {
            x: sp.Float(x, 12)
            for x in expr.atoms(sp.Rational)
            if max(x.q, abs(x.p) // 10**6) > LONGEST_FRACTION
        }
        return printer.doprint(expr.xreplace(long))

    def words(phrase: str) -> str:
        return rf"\allowbreak\text{{{phrase}}}" if latex else phrase

    if line.flow:
        target = words("out") if line.target is None else text(line.target)
        moves = text(line.left) + (r" \to " if latex else " -> ") + target
        whole = words(f"{line.flow}: ") + moves + words(" at ") + text(line.right)
    else:
        adds = r"\mathrel{+}=" if latex else "+="
        whole = f"{text(line.left)} {adds if line.adds else '='} {text(line.right)}"
    if line.over:
        spans = (printer.span(*span) for span in line.over)
        whole += words("   for ") + (r";\ \allowbreak " if latex else "; ").join(spans)
    return re.sub(r"\\(left|right)(?=[()[\]])", "", whole) if latex else whole.replace("**", "^")
