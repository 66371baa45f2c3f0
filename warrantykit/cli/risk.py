"""`risk`: how much to set aside, and when it will be spent."""

import json
from collections.abc import Iterator
from typing import Annotated

import typer

import warrantykit

from ..methods.choice import DESCRIPTIONS
from ..reserves.results import Risk, Spend
from ..scenario.loading import naming, parse
from ..scenario.schema import Scenario
from .options import File, Json, Overrides, Threads, read_overrides, read_value
from .printing import aligned, figure, money, printable


def risk(
    file: File,
    units: Annotated[
        str | None, typer.Option(metavar="N", help="How many are sold. Default: 1, or the sales.")
    ] = None,
    level: Annotated[float, typer.Option(help="The chance that the reserve suffices.")] = 0.95,
    sales: Annotated[
        str | None, typer.Option(metavar="a,b,c", help="Units sold at the start of each period.")
    ] = None,
    period_length: Annotated[
        str | None, typer.Option(metavar="TIME", help='For the spend by period; "1 month" works.')
    ] = None,
    periods: Annotated[int | None, typer.Option(help="Default: until the cover runs out.")] = None,
    fit_uncertainty: Annotated[
        bool, typer.Option(help="Count the uncertainty of fitted lifetimes.")
    ] = True,
    seed: Annotated[int, typer.Option(help="For a simulation, and a fit's draws.")] = 0,
    overrides: Overrides = None,
    threads: Threads = None,
    as_json: Json = False,
) -> None:
    """The reserve for all units sold, and the spend in each period."""
    scenario = parse(file, read_overrides(overrides))
    with naming(file):
        result = warrantykit.risk(
            scenario,
            units=None if units is None else read_value(units),
            level=level,
            sales=None if sales is None else [read_value(text) for text in sales.split(",")],
            period_length=None if period_length is None else read_value(period_length),
            periods=periods,
            fit_uncertainty=fit_uncertainty,
            seed=seed,
            threads=threads,
        )
    print(json.dumps(result.to_dict(), indent=2) if as_json else risk_text(result, scenario))


def _percent(chance: float, digits: int = 6) -> str:
    return f"{figure(100 * chance, digits)}%"


def risk_text(result: Risk, scenario: Scenario) -> str:
    currency = f" {printable(scenario.currency)}".rstrip()
    fleet = f"{result.units:,} unit{'s' * (result.units > 1)}"
    basis = ", discounted" if scenario.warranty.discount_rate else ""
    amounts = {"Expected cost": result.mean, "Standard deviation": result.std}
    if result.fit_draws:
        amounts["  from the claims"] = result.std_from_claims
        amounts["  from the fit, which all units share"] = result.std_from_fit
    amounts[f"Mean of the worst {_percent(1 - result.level)}"] = result.expected_shortfall
    rows = [(name, f"{money(amount)}{currency}") for name, amount in amounts.items()]
    rows.append(("Chance of no cost", _percent(result.probability_no_cost)))
    lines = [printable(scenario.title), ""] if scenario.title else []
    lines += [
        f"Reserve: {money(result.reserve)}{currency} for {fleet}{basis}",
        f"It suffices with a chance of {_percent(result.level)} or more.",
        "",
        *aligned(rows, left=1),
        "",
    ]
    if result.spend:
        lines += [*_spend_lines(result.spend, scenario.time_unit, currency), ""]
    sample = f" of {result.simulated_units:,} units" if result.simulated_units else ""
    draws = f", over {result.fit_draws:,} draws of the fit" if result.fit_draws else ""
    kind = "Standard error" if sample or draws else "Numerical error"
    lines.append(
        f"Method: the transform of the cost, from the {DESCRIPTIONS[result.method]}{sample}{draws}"
    )
    lines.append(f"{kind} of the reserve: {result.errors['reserve']:.2g}")
    return "\n".join(lines)


def _spend_lines(spend: Spend, time_unit: str, currency: str) -> Iterator[str]:
    rows = [("Period", f"Until ({printable(time_unit)})", f"Expected spend{currency}")]
    rows += [
        (str(number), figure(number * spend.period_length), money(amount))
        for number, amount in enumerate(spend.amounts, 1)
    ]
    if spend.later:
        rows.append(("later", "", money(spend.later)))
    yield from aligned(rows)
    yield f"By {DESCRIPTIONS[spend.method]}; the largest error is {max(spend.errors):.2g}"
