"""A line as plain text, or as LaTeX that needs only amsmath."""

import re
from typing import Any

import sympy as sp
from sympy.printing.latex import LatexPrinter
from sympy.printing.str import StrPrinter

from .notation import Integrated, Line, Ref, Summed

LONGEST_FRACTION = 10**6  # past this denominator, a fraction reads better as a decimal


def _is_indicator(choice: Any) -> bool:
    return choice.args[1:] == (1, 0)


def _nested(node: Any) -> tuple[sp.Expr, list[Any]]:
    """The term inside some reductions of one kind, and their spans from the outside in."""
    kind, spans = type(node), []
    while type(node) is kind:
        node, *span = node.args
        spans.append(span)
    return node, spans


class _Text(StrPrinter):
    def _list(self, parts: Any) -> str:
        return ", ".join(map(self._print, parts))

    def _print_Ref(self, ref: Ref) -> str:
        _, index, at = ref.args
        return ref.name + f"[{self._list(index)}]" * bool(index) + f"({self._list(at)})" * bool(at)

    def _print_Dummy(self, symbol: sp.Symbol) -> str:
        return symbol.name

    def _print_Float(self, number: Any) -> str:
        return f"{float(number):.12g}"

    def _print_Relational(self, relation: Any) -> str:
        return f"{self._print(relation.lhs)} {relation.rel_op} {self._print(relation.rhs)}"

    def _print_Choice(self, choice: Any) -> str:
        condition, value, otherwise = map(self._print, choice.args)
        if _is_indicator(choice):
            return f"[{condition}]"
        return f"({value} if {condition} else {otherwise})"

    def _print_Piecewise(self, pieces: Any) -> str:
        *cases, (last, _) = ([self._print(part) for part in piece] for piece in pieces.args)
        return f"({''.join(f'{value} if {test} else ' for value, test in cases)}{last})"

    def _print_Reduction(self, node: Any) -> str:
        word = {"Summed": "sum", "Multiplied": "product", "Integrated": "integral"}
        term, spans = _nested(node)
        over = ("{} = {}..{}".format(*map(self._print, span)) for span in spans)
        return f"{word[type(node).__name__]}({self._print(term)}, {', '.join(over)})"

    def _print_Inverted(self, node: Any) -> str:
        return "inverse_laplace({}, {} -> {})".format(*map(self._print, node.args))


def _word(name: str) -> str:
    """Any name is text, whatever it may mean to LaTeX."""
    stem = name.rstrip("'")
    if not re.fullmatch("[A-Za-z]", stem):
        # An underscore in \text is read one way by LaTeX and another by MathJax.
        words = (re.sub(r"\W", "?", word) for word in stem.split("_"))
        return r"\_".join(rf"\text{{{word}}}" for word in words) + name[len(stem) :]
    return name


class _Latex(LatexPrinter):
    def _list(self, parts: Any) -> str:
        return ", ".join(map(self._print, parts))

    def _print_Ref(self, ref: Ref) -> str:
        _, index, at = ref.args
        call = rf"\left({self._list(at)}\right)" * bool(at)
        return _word(ref.name) + f"_{{{self._list(index)}}}" * bool(index) + call

    def _print_Symbol(self, symbol: sp.Symbol, style: str = "plain") -> str:
        return _word(symbol.name)

    _print_Dummy = _print_Symbol

    def _print_Function(self, call: Any, exp: str | None = None) -> str:
        if "_" not in (name := type(call).__name__):
            return super()._print_Function(call, exp)
        return self._print(Ref(name, (), call.args)) + f"^{{{exp}}}" * bool(exp)

    def _print_Choice(self, choice: Any) -> str:
        condition, value, otherwise = map(self._print, choice.args)
        if _is_indicator(choice):
            return rf"\left[{condition}\right]"
        rows = rf"{value} & \text{{if }} {condition} \\ {otherwise} & \text{{otherwise}}"
        return rf"\left.\begin{{cases}} {rows} \end{{cases}}\right\rbrace "

    def _print_Reduction(self, node: Any) -> str:
        inner, spans = _nested(node)
        term = rf"\left({self._print(inner)}\right)" if inner.is_Add else self._print(inner)
        for index, first, last in (map(self._print, span) for span in reversed(spans)):
            if isinstance(node, Integrated):
                term = rf"\int_{{{first}}}^{{{last}}} {term} \, d{index}"
            else:
                sign = r"\sum" if isinstance(node, Summed) else r"\prod"
                term = rf"{sign}_{{{index} = {first}}}^{{{last}}} {term}"
        return term if isinstance(node, Integrated) else rf"\left({term}\right)"

    def _print_Inverted(self, node: Any) -> str:
        transform, s, time = map(self._print, node.args)
        return rf"\mathcal{{L}}^{{-1}}_{{{s}}}\left[{transform}\right]\left({time}\right)"


def show(line: Line, latex: bool) -> str:
    printer = _Latex({"mul_symbol": "dot"}) if latex else _Text()

    def text(expr: sp.Expr) -> str:
        long = {x: sp.Float(x, 12) for x in expr.atoms(sp.Rational) if x.q > LONGEST_FRACTION}
        return printer.doprint(expr.xreplace(long))

    equals = (r"\mathrel{+}=" if latex else "+=") if line.adds else "="
    dots, lead = (r", \ldots, ", r"\quad \text{for } ") if latex else ("..", "  for ")
    spans = [f"{text(k)} = {text(first)}{dots}{text(last)}" for k, first, last in line.over]
    whole = f"{text(line.left)} {equals} {text(line.right)}"
    whole += f" {lead}{'; '.join(spans)}" * bool(spans)
    return whole if latex else whole.replace("**", "^")
