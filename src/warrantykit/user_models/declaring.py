"""Checks the outputs and parameters that a user gave to `Model`, and makes its `ModelProgram`."""

import math
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import sympy as sp

from warrantykit.codegen.compiling import flatten
from warrantykit.codegen.declare import KernelSpec
from warrantykit.codegen.declare.equations import InverseAt
from warrantykit.codegen.declare.expectations import without_randomness
from warrantykit.codegen.declare.explicit import EquationAtom, Kolmogorov
from warrantykit.codegen.runtime.layouts import entry_names
from warrantykit.common.errors import InputError, suggest
from warrantykit.common.keys import COST_KEYS
from warrantykit.common.wording import in_a_list

from .parameters import Parameter
from .program import ModelProgram
from .symbolic import Symbolic, refusals_as_input_errors

COST = "expected_cost"
MOST_PARAMETERS = 1000


def program_of(outputs: object, keys: Iterable[object]) -> ModelProgram:
    """Checks a model's outputs and parameters, and returns its program, which is not compiled yet.

    `keys` are the keys of the user's dict of parameters: SymPy symbols, or their names.
    """
    items: list[Any] = []
    layouts = {name: flatten(expr, items) for name, expr in _cost_first(outputs).items()}
    for name in layouts.keys() & COST_KEYS:
        if not isinstance(layouts[name], int):
            raise InputError(f"the output {name} must be one expression, not a list or a matrix")
    names = [entry for name, layout in layouts.items() for entry in entry_names(name, layout)]
    expressions = dict(zip(names, map(_expression, names, items), strict=True))
    if len(expressions) < len(names):
        raise InputError(
            "an output has the name of another output's entry, such as costs.0 for the first "
            "entry of costs; rename it"
        )
    used = {f"the output {name}": symbols_of(x, name) for name, x in expressions.items()}
    symbols = _symbols(list(keys), set().union(*used.values()))
    for subject, needed in used.items():
        refuse_undeclared(subject, needed, symbols)
    symbolic = Symbolic(symbols, list(expressions.values()))
    parameters = {x.name: _parameter(x) for x in symbols}
    return ModelProgram(
        parameters, layouts, _method(symbolic.declared), symbolic.kernel, symbolic.itself
    )


def _cost_first(outputs: object) -> dict[str, Any]:
    """Checks the names of the outputs, and returns the outputs with `expected_cost` first."""
    if not isinstance(outputs, Mapping):
        raise InputError(f'a model\'s outputs are a dict, such as {{"{COST}": expression}}')
    for name in outputs:
        if not (isinstance(name, str) and name.isprintable() and name.strip()):
            raise InputError(f"the name of an output must be text, not {name!r:.60}")
    if COST not in outputs:
        present = f", among {in_a_list(list(outputs))}" if outputs else ""
        raise InputError(f"the model has no output {COST}{present}; give its cost that name")
    return {COST: outputs[COST], **outputs}


def _expression(name: str, item: object) -> sp.Expr:
    """Returns one entry of an output as SymPy, or raises an `InputError` if it is no expression.

    A plain number is accepted, but text is never parsed.
    """
    if isinstance(item, str):
        raise InputError(f"the output {name} is text, which is never parsed; write it in SymPy")
    if isinstance(item, bool) or not isinstance(item, sp.Expr | int | float | np.number):
        raise InputError(f"the output {name} must be a SymPy expression, not {item!r:.60}")
    return sp.S(item)


def symbols_of(expr: sp.Expr, name: str) -> set[sp.Symbol]:
    """Returns the symbols that need values before an expression can be evaluated.

    Random variables are not among them, but the parameters of their distributions are. `name` is
    the expression's name in an error message.
    """
    with refusals_as_input_errors(name):
        return set(without_randomness(expr).free_symbols)


def _symbols(keys: list[object], used: set[sp.Symbol]) -> list[sp.Symbol]:
    """Returns the symbol of each parameter, looking up any name among the `used` symbols."""
    if len(keys) > MOST_PARAMETERS:
        raise InputError(f"a model has at most {MOST_PARAMETERS:,} parameters, not {len(keys):,}")
    by_name = {str(getattr(x, "name", x)): x for x in sorted(used, key=sp.default_sort_key)}
    symbols: dict[str, sp.Symbol] = {}
    for key in keys:
        if isinstance(key, str) and key not in by_name:
            raise InputError(f"no output has a symbol {key!r}; {suggest(key, by_name)}")
        if not isinstance(symbol := by_name[key] if isinstance(key, str) else key, sp.Symbol):
            raise InputError(f"a parameter is a SymPy symbol or its name, not {key!r:.60}")
        if symbol.name in symbols:
            raise InputError(f"two parameters are named {symbol.name}; keep one, or rename it")
        if symbol.name == "threads":
            raise InputError(
                "a parameter cannot be named threads, because a call of the model takes an option "
                "of that name; rename it"
            )
        symbols[symbol.name] = symbol
    return list(symbols.values())


def refuse_undeclared(subject: str, needed: set[sp.Symbol], symbols: Sequence[sp.Symbol]) -> None:
    """Raises an `InputError` if any of the `needed` symbols is not among the parameters' `symbols`.

    `subject` says what needs the symbols, such as "the output repairs".
    """
    missing = sorted(str(getattr(x, "name", x)) for x in needed - set(symbols))
    if namesakes := [name for name in missing if name in (x.name for x in symbols)]:
        raise InputError(
            f"{subject} has a symbol {namesakes[0]} whose assumptions, such as positive=True, "
            "differ from those of the parameter of that name; use one symbol for both"
        )
    if missing:
        them = "them" if missing[1:] else "it"
        raise InputError(f"{subject} uses {in_a_list(missing)}; give {them} a value in parameters")


def _parameter(symbol: sp.Symbol) -> Parameter:
    """Returns the `Parameter` of a symbol, with the limits that the symbol's assumptions imply."""
    is_whole, low, high = bool(symbol.is_integer), -math.inf, math.inf
    if symbol.is_extended_nonnegative:
        low = 1.0 if is_whole and symbol.is_positive else 0.0
    if symbol.is_extended_nonpositive:
        high = -1.0 if is_whole and symbol.is_negative else 0.0
    return Parameter(symbol.name, low, high, is_whole)


def _method(declared: KernelSpec) -> str:
    """Returns the name of the most elaborate method that a kernel needs, for a result's `method`.

    From the simplest, these are "formula", "integral", "laplace", "kolmogorov" and "renewal".
    """
    outputs = sp.Tuple(*declared.outputs.values())
    if problems := outputs.atoms(EquationAtom):
        return "kolmogorov" if all(isinstance(x, Kolmogorov) for x in problems) else "renewal"
    if outputs.has(InverseAt, sp.InverseLaplaceTransform):
        return "laplace"
    return "integral" if outputs.has(sp.Integral) else "formula"
