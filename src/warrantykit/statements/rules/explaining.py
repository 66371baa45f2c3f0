"""Explains how a set of rules is solved: the reason, the plan, the states and the equations."""

import warnings
from collections.abc import Iterator

import numpy as np

from warrantykit.common.errors import InputError
from warrantykit.common.findings import Finding
from warrantykit.common.keys import SIMULATION
from warrantykit.common.wording import figure, in_a_list
from warrantykit.rules.checks import Shown, transitions
from warrantykit.rules.contract import Event, EventCase, names_in
from warrantykit.rules.warranty import RulesWarranty
from warrantykit.scenario.rule_scenario import RuleScenario
from warrantykit.statements.base import EquationSet

MOST_STATES_DRAWN = 16  # rules with more states get no diagram
MOST_LINES = 120  # longer equations are replaced by their rates
AGREEMENT = 3e-8  # the relative difference within which two exact costs agree
# Why each method suits a set of rules, for the sentence in `why`.
SUITS = {
    "kolmogorov": "what happens next depends only on the time and on the values of the variables",
    "renewal": "a case puts every variable and clock back to its start, and no formula reads t",
}


def why(warranty: RulesWarranty, method: str) -> str:
    """Returns a sentence that says why the rules are solved by `method`."""
    if obstacle := warranty.obstacle():
        return f"No equations can be derived, so the rules are simulated: {obstacle}."
    if method == SIMULATION:
        return f"It was asked for; the default is {warranty.form.method}."
    return f"Equations are derived from the rules, since {SUITS[method]}."


def plan(warranty: RulesWarranty, is_simulated: bool) -> list[str]:
    """Returns a line for each step in solving the rules, indented below the step that it serves."""
    if is_simulated:
        return ["A simulator, generated from the rules, follows single sales."]
    rules, (_, solver) = warranty.form.essential, warranty.totals(1)
    drawn = [x.name for x in rules.events if names_in(*x.formulas()) & x.draws.keys()]
    solving = "The chances of the states follow their Kolmogorov equations."
    if solver.has_multiplied:
        solving = (
            "The events are independent Poisson processes, so the chances of their counts multiply."
        )
    steps = {
        f"The cost is averaged over the sale's {in_a_list(list(rules.draws))}.": rules.draws,
        "The cycles of the renewing warranty form a geometric series.": rules.renews,
        "The set times split the cover into phases.": any(x.is_timed for x in rules.events),
        "A renewal equation adds up the lives that follow one another.": warranty.form.method
        == "renewal",
        solving: True,
    }
    lines = ["  " * depth + x for depth, x in enumerate(x for x in steps if steps[x])]
    details = {
        f"For {in_a_list(drawn)}, each case's chance thins the rate, "
        "and its payment is a partial mean.": drawn,
        "The list of states is cut off "
        "where the chance of going further is negligible.": solver.is_cut,
    }
    return lines + ["  " * len(lines) + x for x in details if details[x]]


def drawing(warranty: RulesWarranty) -> list[str]:
    """Returns the lines of a diagram of the states and transitions, or [] for many states."""
    rules = warranty.form.rules
    with np.errstate(all="ignore"):
        arrows = transitions(rules, warranty.values)
    if not arrows or len(arrows) > MOST_STATES_DRAWN:
        return []
    lines = []
    for state, leaving in arrows.items():
        labels = [_label(event, case) for event, case, _ in leaving]
        lines.append(_box(state))
        for label, (_, case, target) in zip(labels, leaving, strict=True):
            end = {"stop": "the end", "renew": "a new warranty"}.get(case.then or "")
            arrow = f"+-- {label} ".ljust(max(map(len, labels)) + 7, "-")
            lines.append(f"  {arrow}> {end or ('the same' if target == state else _box(target))}")
    return lines


def _box(state: Shown) -> str:
    """Returns a state as it appears in the diagram, such as "[ repairs = 1 ]"."""
    values = (
        f"{name} varies" if x is None else f"{name} = {figure(float(x), 6)}" for name, x in state
    )
    return f"[ {', '.join(values) or 'covered'} ]"


def _label(event: Event, case: EventCase) -> str:
    """Returns the label of an arrow: the event's name, and the case's index if it has several."""
    return f"{event.name}, case {event.cases.index(case)}" if event.cases[1:] else event.name


def equations(warranty: RulesWarranty, latex: bool) -> list[EquationSet]:
    """Returns the equations derived from the rules, in plain text or LaTeX.

    If the equations are too long or cannot be written out, only their rates are returned.
    """
    from warrantykit.codegen.display import lines_as_written, show  # SymPy is slow to import
    from warrantykit.rules.writing_out import WrittenOut

    written, title = (
        WrittenOut(warranty.form.equations.rules, warranty.values),
        "The equations, derived from the rules.",
    )
    try:
        lines = lines_as_written(written.outputs(with_guard=False))
        reason = "they are too long" if len(lines) > MOST_LINES else None
    except InputError as error:
        reason = str(error)
    notes = written.legend()
    if reason:
        lines = lines_as_written(written.rates())
        title = "The rates that make the equations p' = p Q(t), from the first state."
        notes = [f"The whole equations are not printed, since {reason}."]
    values = {str(symbol): f"{x:.6g}" for symbol, x in written.defaults.items()}
    return [
        EquationSet(
            title=title,
            kernel=None,
            lines=[show(x, latex) for x in lines],
            given=values,
            notes=notes,
        )
    ]


def beside_the_model(scenario: RuleScenario, warranty: RulesWarranty) -> Iterator[Finding]:
    """Yields whether the model from `to_model` gives the same expected cost as the usual solver.

    Nothing is yielded if the rules have no such model, or if the model's cost is not finite.
    """
    if warranty.is_simulated:
        return
    try:
        with warnings.catch_warnings(action="ignore"):
            model_cost = float(scenario.to_model()().expected_cost)
    except InputError:
        return
    solver_cost = float(warranty.solve().values["expected_cost"])
    if np.isfinite(model_cost):
        agrees = abs(model_cost - solver_cost) <= AGREEMENT * abs(solver_cost)
        verdict = (
            "agree"
            if agrees
            else f"DISAGREE: they give {model_cost:.10g}, and not {solver_cost:.10g}"
        )
        yield Finding(subject="The written-out equations", agrees=agrees, verdict=verdict)
