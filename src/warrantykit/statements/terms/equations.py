"""Prints the equations of the kernels that priced a scenario, for `explain`.

The engine records each call of a kernel. The kernel's SymPy declaration is then specialised to the
recorded arguments, so that terms which the scenario does not use drop out. Importing this module
imports SymPy, which is slow.
"""

import math
from collections.abc import Collection, Iterator, Sequence
from dataclasses import replace
from functools import cache
from itertools import accumulate

import numpy as np
import sympy as sp

from warrantykit.codegen.declare import Declaration
from warrantykit.codegen.display import Line, Ref, Specialiser, show, solution
from warrantykit.codegen.display.algebra import exponential
from warrantykit.codegen.display.notation import Choice, Index, Integrated, Variable
from warrantykit.codegen.runtime.recording import RecordedCall
from warrantykit.common.arrays import Real, any_case
from warrantykit.engine.terms import UNIT_HAZARD, Life, Terms
from warrantykit.lifetimes.families import in_users_names
from warrantykit.lifetimes.symbolic import as_written
from warrantykit.models_symbolic import catalogue, lifetimes, usage
from warrantykit.models_symbolic.accounts import extension
from warrantykit.models_symbolic.processes import PROCESSES
from warrantykit.models_symbolic.terms import lemon_period, length
from warrantykit.statements.base import EquationSet

from . import groups
from .glossary import GLOSSARY, IN_WORDS, INDICES

Hazard = tuple[Line, dict[str, str]]  # a cumulative hazard's equation, and its parameters' values

# The outputs whose equations are printed. The other cost keys are parts or ratios of these.
KEYS = (
    "expected_cost",
    "expected_length",
    "repairs",
    "replacements",
    "refunds",
    "lemon_probability",
    "customer_cost",
)
# The printed names of the functions that each of these kernel arguments supplies.
CURVES = {
    "lifetimes": ("H", "h", "onset"),
    "first_lifetimes": ("H_first", "h_first", "onset_first"),
    "repair_time": ("H_visit", "h_visit", "onset_visit"),
    "rate_at": ("inverse_H_usage",),
    "amount": ("H_bill", "h_bill", "onset_bill"),
    "amount_at": ("inverse_H_bill",),
}
# The arguments that act as factors, and so drop out of the equations where they equal 1.
FACTORS = {"fraction", "induces", "route_chance", "start", "in_time", "refund_chance", "gap_ratio"}
FACTORS |= {"first_start", "mode_in_time", "mark", "too_many_mark", "overrun_mark"}
# These kernels only size and divide the work. They are no part of the cost, and are not shown.
HELPERS = {
    "most_visits",
    "heavier",
    "longest_period",
    "rates",
    "customer_cover",
    "mean_cover",
}
SCORE = Variable("score")  # the standard normal score of a customer's usage rate
MOST_PARTS = 20  # the most parts of a summed cost whose equations are printed
MOST_VALUES = 40  # the most values that are listed for one array


@cache
def _declarations() -> dict[str, Declaration]:
    """Returns the SymPy declaration of every built-in cost kernel, by "module.name"."""
    modules = catalogue.cost_modules()
    return {f"{module}.{kernel.name}": kernel for module in modules for kernel in modules[module]}


def _key(call: RecordedCall) -> str:
    """Returns the "module.name" of the kernel that a recorded call ran."""
    return f"{call.module.rpartition('.')[2]}.{call.name}"


def equations(terms: Terms, calls: list[RecordedCall], latex: bool) -> Iterator[EquationSet]:
    """Yields the equations of the kernels in `calls`, which priced the terms.

    The lifetimes follow if no kernel shows them. If there is no kernel to show, as in a simulation,
    the distributions of repair time and usage follow too.
    """
    shown = _worth_showing(terms, calls)
    for call in shown:
        yield _kernel(terms, call, latex)
    lives = [(k, mode.life) for k, mode in enumerate(terms.modes) if mode.life]
    if lives and not any("lifetimes" in call.arguments for call in shown):
        lines = []
        values: dict[str, str] = {}
        for k, life in lives:
            line, life_values = _hazard("H", ([k] if terms.modes[1:] else []), life)
            lines.append(line)
            values |= life_values
        yield _block("The lifetimes, by their cumulative hazards.", None, lines, values, [], latex)
    others = {"H_visit": terms.repair_time, "H_usage": terms.usage and terms.usage.rate}
    for name, other in others.items() if not shown else ():
        if other:
            line, values = _hazard(name, [], other)
            title = "The length of a visit." if name == "H_visit" else "The customers' usage rates."
            yield _block(title, None, [line], values, [], latex)


def _is_one_of_several(terms: Terms, call: RecordedCall) -> bool:
    """Returns whether a kernel's call priced only some of the terms' failure modes."""
    return call.arguments.get("modes", math.inf) < len(terms.modes)


def _worth_showing(terms: Terms, calls: list[RecordedCall]) -> list[RecordedCall]:
    """Returns the calls whose equations are printed, leaving out helpers and repeated runs.

    The kernel for a customer's usage comes first. Then come enough cost models to cover all the
    failure modes, and then the first call of each kernel that fed those models.
    """
    calls = [c for c in calls if c.name not in HELPERS and _key(c) in _declarations()]
    models = [call for call in calls if "price" in call.arguments]
    if terms.best_rule:  # the last round of the iteration is the one that counts
        models = models[-2:]
    elif models:
        covered = accumulate(call.arguments.get("modes", math.inf) for call in models)
        models = models[: 1 + sum(count < len(terms.modes) for count in covered)][:MOST_PARTS]
    first_calls = {call.name: call for call in reversed(calls) if "price" not in call.arguments}
    outer = [first_calls.pop("customer")] if "customer" in first_calls else []
    return [*outer, *models, *first_calls.values()]


def _kernel(terms: Terms, call: RecordedCall, latex: bool) -> EquationSet:
    """Returns the equations of one kernel, specialised to the arguments of a recorded call."""
    kernel, arguments = _declarations()[_key(call)], call.arguments
    outputs, notes = kernel.outputs, []
    if "expected_cost" in outputs:
        outputs = {key: outputs[key] for key in KEYS if key in outputs}
        if terms.lemon and terms.inherits:
            outputs.pop("lemon_probability", None)  # a separate run for the first unit gives it
        if _is_one_of_several(terms, call):
            notes.append(
                "These equations price only some of the modes. "
                "The costs and counts of all the parts add up."
            )
        if arguments.get("claim_types") and arguments.get("wear_steps"):
            notes.append("Here the modes that wear ties together are numbered first.")
        if arguments.get("limits"):
            notes.append("A mean count is capped where no count within a limit matters any more.")
    elif call.name == "customer":
        outputs = {"density": usage.density, **outputs}
        outputs = {key: x for key, x in outputs.items() if _matters_to_a_customer(key, terms)}
        arguments = {**arguments, "score": SCORE}
    all_rates_are_one = all(np.all(rate == 1) for rate in arguments.get("rate", ()))
    factors = FACTORS | {"rate"} if all_rates_are_one else FACTORS
    # A kernel for independent groups of modes has long tables of indices, even for a few modes.
    # So its equations are printed in general form, with those of groups.py in place of the tables.
    has_groups = bool(arguments.get("claim_types"))
    in_words = {*IN_WORDS, *(groups.HIDDEN if has_groups else ())}
    specialiser = Specialiser(arguments, solution, CURVES, factors, in_words, in_general=has_groups)
    times = [x for x in (lemon_period, length, extension) if np.any(arguments.get(x.name))]
    all_lines = specialiser.lines(outputs, times if has_groups else [])
    lines = [line for line in all_lines if sp.oo not in sp.Mul.make_args(line.right)]
    names = {ref.name for line in lines for ref in _parts(line, Ref)} - outputs.keys()
    names |= {ref.name for line in lines for ref in line.right.atoms(Ref)} & arguments.keys()
    names |= {"wear_from", "wear_to"} if "wear_rate" in names else set()
    # These arrays only bound ranges of indices, which are printed in words such as "v of m".
    names -= {
        "first_visit",
        "first_route",
        "first_source",
        "first_move",
        "last_move",
    }
    values = {name: _value(arguments[name]) for name in sorted(names) if name in arguments}
    if has_groups:
        lines += groups.lines()
        notes += [groups.MEANING, *(x for name, x in groups.IN_WORDS.items() if name in names)]
        names |= {"H"}
    for line, hazard_values in _plugged_in(terms, call, names):
        lines.append(line)
        values |= hazard_values
    if call.name == "customer":
        of_score = {Ref(name): Ref(name, (), [SCORE]) for name in outputs}
        lines = [_outer_integral(), *(replace(x, left=of_score.get(x.left, x.left)) for x in lines)]
        notes.append(
            "cost_for is the expected_cost of the model below, for the customer whose usage rate "
            "has this normal score. There length is customers_length, and likewise for the other "
            "terms."
        )
    return _block(kernel.doc, _key(call), lines, values, notes, latex)


def _matters_to_a_customer(output: str, terms: Terms) -> bool:
    """Returns whether an output of the `customer` kernel has any effect under the terms."""
    if output == "customers_free_period":
        return any_case(terms.free_period < terms.length)
    return terms.lemon is not None or "lemon" not in output


def _outer_integral() -> Line:
    """Returns the equation that averages the cost over the customers' usage rates.

    It is the integral that `usage.over_customers` takes around the cost model.
    """
    integrand = Ref("density", (), [SCORE]) * Ref("cost_for", (), [SCORE])
    return Line(Ref("expected_cost"), Integrated(integrand, SCORE, -sp.oo, sp.oo))


def _plugged_in(terms: Terms, call: RecordedCall, used: set[str]) -> Iterator[Hazard]:
    """Yields the cumulative hazard of each distribution that a kernel's equations refer to.

    `used` holds the names that appear in those equations.
    """
    if "inverse_H_usage" in used and terms.usage:
        yield _hazard("H_usage", [], terms.usage.rate)
    if "H_visit" in used and terms.repair_time:
        yield _hazard("H_visit", [], terms.repair_time)
    ageing_lives = [mode.life for mode in terms.modes if mode.life and mode.ages]
    for argument in ("lifetimes", "first_lifetimes"):
        name, slope, _ = CURVES[argument]
        curves = call.arguments[argument] if used & {name, slope} else ()
        for k, (curve, parameters) in enumerate(curves):
            kind = "used_hazards" if "used_age" in parameters else "hazards"
            # A mode with a rate runs as an exponential life.
            life = next((x for x in ageing_lives if getattr(x.kernels, kind) is curve), UNIT_HAZARD)
            index = [k] if len(curves) > 1 else []
            yield _hazard(name, index, replace(life, parameters=parameters), used)


def _hazard(name: str, index: list[int], life: Life, names_in_use: Collection[str] = ()) -> Hazard:
    """Returns the equation `name[index](t) = ...` of a cumulative hazard, and its parameters'
    values.

    Two distributions may each have a `scale`, so the parameters get a subscript: the index, the
    suffix of `name`, or "life" if a parameter's name is among `names_in_use`.
    """
    if life.formula is not None:
        hazard = as_written(life.formula)
        values = in_users_names(life.parameters, life.formula)
    else:
        hazard = (lifetimes.FAMILIES | PROCESSES)[life.family].cumulative_hazard.replace(
            sp.exp, exponential
        )
        values = life.parameters
    if "used_age" in life.parameters:
        factor, age = sp.symbols("factor used_age")
        at_age = hazard.subs(lifetimes.t, age) if any_case(values["used_age"]) else 0
        hazard = factor * (
            hazard.subs(lifetimes.t, lifetimes.t + (age if at_age != 0 else 0)) - at_age
        )
    marks = (
        index
        or name.split("_")[1:]
        or (["life"] if any(key in names_in_use for key in values) else [])
    )
    subscripts = [sp.Symbol(mark) if isinstance(mark, str) else mark for mark in marks]
    marked = {x: Ref(x.name, subscripts) for x in hazard.free_symbols if x.name in values and marks}
    printed_values = {
        key + "".join(f"[{mark}]" for mark in marks): _value(values[key]) for key in values
    }
    return Line(Ref(name, index, [lifetimes.t]), hazard.xreplace(marked)), printed_values


def _parts(line: Line, kind: type) -> set[sp.Expr]:
    """Returns the subexpressions of the type `kind` in an equation and in its ranges' bounds."""
    ends = [end for span in line.over for end in span[1:] if not span[1].has(Index)]
    return sp.Tuple(line.left, line.right, line.target or 0, *ends).atoms(kind)


def _value(value: Real | Sequence[Real]) -> str:
    """Returns an argument's value as text, with a long list cut short.

    An array whose cases differ gives "by customer or unit".
    """
    if isinstance(value, list | tuple):
        ending = f", ... ({len(value):,} in all)" if len(value) > MOST_VALUES else ""
        listed = ", ".join(map(_value, value[:MOST_VALUES])) + ending
        return listed if len(value) == 1 else f"[{listed}]"
    low, high = float(np.asarray(value).min()), float(np.asarray(value).max())
    return f"{low:.6g}" if math.isclose(low, high) else "by customer or unit"


def _block(
    title: str,
    kernel: str | None,
    lines: list[Line],
    values: dict[str, str],
    notes: list[str],
    latex: bool,
) -> EquationSet:
    """Returns an `EquationSet` of the printed lines, with a note on each name and notation used."""
    built_in_lines = [line for line in lines if not getattr(line.left, "name", "").startswith("H")]
    # The hazards were left out, since a name in a user's formula must not get a glossary's note.
    names = {ref.name for line in built_in_lines for ref in _parts(line, Ref)}
    names |= {type(call).__name__ for line in lines for call in _parts(line, sp.Function)}
    notes = notes + [note for name, note in GLOSSARY.items() if name in names]
    index_names = {x.name for line in lines for x in _parts(line, Index)}
    if meanings := [f"{name} is {text}" for name, text in INDICES.items() if name in index_names]:
        notes.append(f"As an index, {'; '.join(meanings)}.")
    if any(x.args[1:] == (1, 0) for line in lines for x in _parts(line, Choice)):
        notes.append("A condition in square brackets is 1 where it holds, and 0 elsewhere.")
    if any(value.startswith("[") for value in values.values()):
        notes.append("Indices count from 0, a mode before a state. Tables are listed row by row.")
    if any(line.adds for line in lines):
        notes.append("A quantity with += is the sum of all such terms, over their ranges.")
    shown = [show(line, latex) for line in lines]
    return EquationSet(title=title, kernel=kernel, lines=shown, given=values, notes=notes)
