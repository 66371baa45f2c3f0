"""Formats a close's changes, adjustments, budget, fixes and cross-check as sentences and tables.

The printed summary and the HTML page share these functions. Throughout, `amount` formats a sum of
money, and `most` limits the rows of a table.
"""

from collections.abc import Callable, Iterator

from warrantykit.common.checks import Json
from warrantykit.common.summary import Summary, SummaryTable
from warrantykit.common.wording import HALF_A_CENT, money, percent

Amount = Callable[[float], str]  # how an amount of money is written
NO_PART = "(no part)"  # the line for campaigns, and for adjustments that name no part
# The causes of a change to earlier warranties. Each has its label, its meaning if the liability
# rose, and its meaning if the liability fell, which is None where the same words serve.
CAUSES = {
    "data": ("Corrected data", "rows of earlier periods were added or corrected", None),
    "assumptions": ("Assumptions", "the settings were changed", None),
    "rates": (
        "Claim rates",
        "there are more claims than expected",
        "there are fewer claims than expected",
    ),
    "amounts": (
        "Claim amounts",
        "claims cost more than expected",
        "claims cost less than expected",
    ),
    "interest": ("Interest", "the payments have come nearer, and are discounted less", None),
    "adjustments": ("Adjustments", "the adjustments have changed", None),
}


def capped(
    header: tuple[str, ...], rows: list[tuple[str, ...]], most: int, left: int = 1
) -> Summary:
    """Yields a table of the first `most` rows, and a line that says where any others are listed.

    The first `left` columns are aligned to the left.
    """
    yield SummaryTable([header, *rows[:most]], left, header=True)
    if len(rows) > most:
        yield f"  and {len(rows) - most:,} more, which --json and --out FILE.xlsx list"


def largest_change(rolled: Json, amount: Amount) -> Iterator[str]:
    """Yields a sentence on the largest cause of the change to earlier warranties, if there is one.

    `rolled` is the result's `roll_forward`.
    """
    cause, change = max(rolled["changes"].items(), key=lambda item: abs(item[1]))
    if abs(change) < HALF_A_CENT:
        return
    label, if_up, if_down = CAUSES[cause]
    sentence = (
        f"The largest change to earlier warranties is in {label.lower()}, "
        f"{'up' if change > 0 else 'down'} by {amount(abs(change))}: "
        f"{if_down if change < 0 and if_down else if_up}"
    )
    shares = {name: line[cause] / change for name, line in rolled["by_part"].items()}
    part = max(shares, key=shares.__getitem__, default=NO_PART)
    yield sentence + (
        f", above all for {part}" if shares.keys() - {part} and part != NO_PART else ""
    )


def changes_by_part(rolled: Json, most: int, amount: Amount = money) -> Summary:
    """Returns a table of the change to earlier warranties by part and cause, if anything changed.

    `rolled` is the result's `roll_forward`.
    """
    causes = [
        cause
        for cause in CAUSES
        if any(abs(x[cause]) > HALF_A_CENT for x in rolled["by_part"].values())
    ]
    rows = [
        (
            name,
            *(amount(round(x, 2) + 0.0) for x in (*(line[k] for k in causes), sum(line.values()))),
        )
        for name, line in rolled["by_part"].items()
    ]
    return capped(("Changes by part", *causes, "in all"), rows, most) if causes else []


def adjustment_lines(adjustments: list[Json]) -> Summary:
    """Returns a table of the user's adjustments, with the reason, part and amount of each."""
    rows = [(f"  {x['reason']}", x["part"] or "", money(x["amount"])) for x in adjustments]
    return [SummaryTable([("Adjustments", "part", "amount"), *rows], left=2, header=True)]


def budget_line(budget: Json, level: float, amount: Amount = money) -> str:
    """Returns a sentence that gives the next 12 months' budget and its bounds."""
    planned = sum(budget["planned_sales"])
    return (
        f"Budget to {budget['until']}: {amount(budget['cost'])} ({percent(level)} bounds: "
        f"{amount(budget['lower'])} to {amount(budget['upper'])}), "
        + (
            f"with {amount(budget['on_planned_sales'])} on {planned:,.0f} planned sales"
            if planned
            else "on the units sold so far"
        )
    )


def budget_by_part(budget: Json, most: int, amount: Amount = money) -> Summary:
    """Returns a table of each part's claims and costs in the next 12 months, with their bounds."""
    rows: list[tuple[str, ...]] = [
        (
            name,
            f"{x['claims']:,.0f}" if x["claims"] >= 10 else f"{x['claims']:.1f}",
            f"{x['claims_lower']:,.0f} to {x['claims_upper']:,.0f}",
            amount(x["cost"]),
            f"{amount(x['cost_lower'])} to {amount(x['cost_upper'])}",
        )
        for name, x in budget["by_part"].items()
    ]
    return capped(("Part", "claims", "bounds", "cost", "bounds"), rows, most)


def ratio_with_bounds(line: Json) -> str:
    """Returns a line's `ratio` as text such as "0.50 (0.40 to 0.62)", or "-" if it is unknown."""
    if line["ratio"] is None:
        return "-"
    return f"{line['ratio']:.2f} ({line['lower']:.2f} to {line['upper']:,.2f})"


def fix_lines(fixes: list[Json], most: int, amount: Amount = money) -> Summary:
    """Returns a table of the declared fixes, with the ratio of the rates and the money saved."""
    rows: list[tuple[str, ...]] = [
        (
            f"  {x['part']}",
            x["built_from"],
            ratio_with_bounds(x),
            "-" if x["saved"] is None else amount(x["saved"]),
        )
        for x in fixes
    ]
    return capped(("Fixes", "built from", "rate, after over before", "saved"), rows, most, 2)


def cross_check_table(check: Json, model_estimate: float, amount: Amount = money) -> SummaryTable:
    """Returns a table of the model's estimate beside the two estimates from the run-off
    triangle.
    """
    estimates = {
        "The model": model_estimate,
        "Chain ladder": check["chain_ladder"],
        "Bornhuetter-Ferguson": check["bornhuetter_ferguson"],
    }
    rows = [(f"  {name}", amount(x)) for name, x in estimates.items()]
    return SummaryTable([("Cross-check", "claims to come"), *rows], header=True)
