"""Results as plain text, to paste into a mail."""

import math
from collections.abc import Iterator, Sequence
from typing import Any

from ..analyses.optimize import Optimum
from ..analyses.results import Cost, Simulation
from ..methods.choice import DESCRIPTIONS, SIMULATION
from ..scenario.schema import Scenario
from ..scenario.values import calendar_unit


def printable(text: str) -> str:
    """Users' text without the control characters that would steer a terminal."""
    return "".join(letter if letter.isprintable() else " " for letter in text)


def figure(value: Any, digits: int = 4) -> str:
    if not isinstance(value, float):
        return printable(str(value).lower() if isinstance(value, bool) else str(value))
    if 10**digits <= abs(value) < 1e15:
        return f"{value:,.0f}"
    return f"{value:,.{digits}g}"


def money(value: float) -> str:
    return f"{value:,.2f}" if value == 0 or 1 <= abs(value) < 1e15 else figure(value)


def aligned(rows: Sequence[Sequence[str]], left: int = 0) -> Iterator[str]:
    """Columns of text. All but the first `left` are set to the right."""
    widths = [max(map(len, column)) for column in zip(*rows, strict=True)]
    for row in rows:
        cells = zip(row, widths, strict=True)
        padded = (c.ljust(w) if k < left else c.rjust(w) for k, (c, w) in enumerate(cells))
        yield "  ".join(padded).rstrip()


def reading_lines(read_as: dict[str, str]) -> Iterator[str]:
    return aligned([(f"  {role}", printable(how)) for role, how in read_as.items()], left=2)


def note_lines(notes: Sequence[str]) -> list[str]:
    return ["", *(f"Note: {printable(note)}" for note in notes)] if notes else []


def cost_text(result: Cost, scenario: Scenario) -> str:
    currency = f" {printable(scenario.currency)}".rstrip()
    unit = calendar_unit(scenario.time_unit) or printable(scenario.time_unit)
    units = f"{unit}s" if calendar_unit(unit) or unit in ("mile", "cycle") else unit
    spread = f" ± {money(result.error)}" if result.method == SIMULATION else ""
    basis = ", discounted" if scenario.warranty.discount_rate else ""
    lines = [printable(scenario.title), ""] if scenario.title else []
    lines.append(
        f"Expected cost: {money(result.expected_cost)}{spread}{currency} per unit sold{basis}"
    )
    if result.interval and result.level:
        low, high = ("no limit" if end is None else money(end) for end in result.interval)
        lines.append(f"{100 * result.level:g}% interval, from the fit: {low} to {high}{currency}")
    parts = [(f"  {name.replace('_', ' ')}", money(x)) for name, x in result.breakdown.items() if x]
    lines += [*aligned(parts, left=1), ""]
    each = f"{currency} per {unit} of cover"
    facts = {
        "Cover lasts": f"{figure(result.expected_length)} {units} on average",
        "Cost rate": f"{figure(result.cost_rate, 5)}{each}",
        "Repairs": result.repairs and f"{figure(result.repairs)} per unit",
        "Replacements": result.replacements and f"{figure(result.replacements)} per unit",
        "Refunds": result.refunds and f"{figure(result.refunds)} per unit",
        "Lemons": scenario.lemon and f"{figure(100 * result.lemon_probability)}% of units sold",
        "Ended by usage": result.share_ended_by_usage
        and f"{figure(100 * result.share_ended_by_usage)}% of customers",
        "Customer pays": result.customer_cost and f"{money(result.customer_cost)}{currency}",
        "Customer rate": result.customer_cost and f"{figure(result.customer_cost_rate, 5)}{each}",
        "Extension earns": result.revenue and f"{money(result.revenue)}{currency}",
    }
    lines += aligned([(name, str(text)) for name, text in facts.items() if text], left=2)
    if result.switching_times:
        rule = [
            (f"  {printable(state)}", _rule(x, units))
            for state, x in result.switching_times.items()
        ]
        lines += ["", "Best rule at a failure, by state:", *aligned(rule, left=2)]
    for path, fit in result.fitted.items():
        parameters = ", ".join(f"{name} {figure(x)}" for name, x in fit["parameters"].items())
        model = ", ".join(filter(None, (fit["family"], fit["after_repair"], parameters)))
        lines += [
            "",
            f"Fitted {printable(path)}: {model}",
            f"  from {fit['failures']:,} failures among {fit['units']:,} units",
            *reading_lines(fit["read_as"]),
        ]
    if result.fitted and not result.interval:
        lines.append("  The error below leaves out the fit's uncertainty, which `cost` gives.")
    lines += [*_sensitivity(result), *note_lines(result.notes)]
    return "\n".join([*lines, "", *_method(result)])


def _sensitivity(result: Cost) -> list[str]:
    rows = [
        (
            f"  {printable(path)}",
            result.sensitivity_method[path],
            f"{result.elasticity[path]:+.3f}%",
            figure(slope, 5),
            f"{result.sensitivity_error[path]:.1g}",
        )
        for path, slope in result.sensitivity.items()
    ]
    header = ("Sensitivity", "Found by", "For +1%", "Derivative", "Error")
    return ["", *aligned([header, *rows], left=2)] if rows else []


def _rule(times: list[float], units: str) -> str:
    spans = [
        f"{figure(start)} to {figure(stop)}" if stop < math.inf else f"{figure(start)} or more"
        for start, stop in zip(times[::2], [*times[1::2], math.inf], strict=False)
    ]
    return f"replace with {', or '.join(spans)} {units} left" if spans else "always repair"


def _method(result: Cost) -> Iterator[str]:
    sample = (
        f" of {result.units:,} units, seed {result.seed}" if isinstance(result, Simulation) else ""
    )
    backend = "compiled" if result.backend == "compiled" else "NumPy, not compiled"
    yield f"Method: {DESCRIPTIONS[result.method]}{sample} ({backend})"
    kind = "Standard error" if result.method == SIMULATION else "Numerical error"
    unmet = "" if result.converged else "; the tolerance was NOT met for every figure"
    yield f"{kind} of the cost: {result.error:.2g}{unmet}"


def optimum_text(optimum: Optimum, scenario: Scenario) -> str:
    best = [(f"  {printable(path)}", figure(value, 6)) for path, value in optimum.best.items()]
    notes = ["", *map(printable, optimum.notes)] if optimum.notes else []
    lines = ["Best terms:", *aligned(best, left=2), *notes, ""]
    return "\n".join([*lines, cost_text(optimum.result, scenario)])
