"""Puts a close's findings, and the record of its earlier closes, into sentences."""

from calendar import month_name
from collections.abc import Iterator

from warrantykit.common.checks import Json
from warrantykit.common.wording import counted, percent

MOST_JUMPS = 8  # the most jumps that each get a sentence
LEAST_UNSEEN = 0.005  # the smallest share of the liability at unseen ages that is mentioned


def of_findings(findings: Json, batch: str) -> Iterator[str]:
    """Yields a sentence for each finding. `batch` is "build month" or "month of sale"."""
    if season := findings["season"]:
        yield (
            f"Season: claims peak in {month_name[season['peak']]}, at "
            f"{percent(season['size'], 2)} above the year's average"
        )
    if trend := findings["build_trend"]:
        yield (
            f"Trend: units have {percent(abs(trend), 2)} {'more' if trend > 0 else 'fewer'} claims "
            f"for each year by which their {batch} is later"
        )
    for jump in findings["jumps"][:MOST_JUMPS]:
        yield (
            f"Jump: from the {batch} {jump['batch']} on, claims of {jump['part']} are "
            f"{jump['ratio']:.2f} times as frequent as before"
        )
    if (unlisted := len(findings["jumps"]) - MOST_JUMPS) > 0:
        yield f"Jump: --json lists {unlisted:,} more"
    if trend := findings["price_trend"]:
        change = "risen" if trend > 0 else "fallen"
        yield (
            f"Prices: amounts have {change} by {percent(abs(trend), 2)} a year. The liability is "
            "at today's prices, and only --inflation changes them further"
        )
    if stock := findings["stock"]:
        yield (
            f"Stock: units wait {stock['mean_days']:.0f} days on average from shipment to sale. "
            f"About {stock['units']:,.0f} are not sold yet, and they are in the liability"
        )
    if change := findings["reporting"]:
        yield (
            f"Reporting: since {change['since']}, repairs take {change['mean_days']:.0f} days on "
            f"average to reach the file, where they took {change['mean_days_before']:.0f}"
        )
    if not any(value for key, value in findings.items() if key != "unseen_share"):
        yield "The fleet is steady: it shows no clear season, trend or jump"
    if (share := findings["unseen_share"]) >= LEAST_UNSEEN:
        yield f"Unseen ages: {percent(share, 2)} of the liability lies beyond the oldest unit's age"


def of_history(history: list[Json] | None) -> Iterator[str]:
    """Yields a sentence on how often the earlier closes' bounds held, if any were tested."""
    if history:
        held = sum(row["within_bounds"] for row in history)
        yield (
            f"The same model's bounds held at {held} of "
            f"{counted(len(history), 'earlier quarter-end')}"
        )
