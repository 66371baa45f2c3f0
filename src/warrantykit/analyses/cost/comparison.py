"""`Comparison`, which `cost` returns for several scenarios, and the tables that it prints."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
from string import ascii_uppercase as LETTERS

from warrantykit.common.keys import OUTPUTS, PARTS
from warrantykit.common.results import Drawable, Row
from warrantykit.common.summary import Summary, SummaryTable, note_lines
from warrantykit.common.wording import enough_digits, figure, in_a_column, money, percent

from .result import Cost, interval, part_name, rule_table, sensitivity_table, with_spread


@dataclass(frozen=True, kw_only=True)
class Comparison(Drawable):
    """The costs of several scenarios, in the order in which they were given.

    `cost` returns a `Comparison` for a list of scenarios. The printed tables and the notes call the
    scenarios A, B, and so on.

    Attributes
    ----------
    names : list of str
        The name of each scenario: its title, or else the name of its file.
    results : list of Cost
        The cost of each scenario.
    cheapest : str or None
        The name of the scenario with the lowest expected cost. It is None if the currencies differ,
        or if the two lowest costs are equal within their errors (3 standard errors for a simulated
        cost).
    notes : list of str
        Cautions on the comparison, such as why no scenario is the cheapest, followed by the notes
        of each scenario.
    """

    names: list[str]
    results: list[Cost]
    cheapest: str | None
    notes: list[str]

    def _for_frame(self) -> list[Row]:
        """Returns a row for each scenario, with its name, its units and its figures."""
        return [
            {"name": name, "currency": x._labels.currency, "time_unit": x._labels.time_unit}
            | x._for_frame()[0]
            for name, x in zip(self.names, self.results, strict=True)
        ]

    def _summary(self) -> Summary:
        """Yields the verdict, the table of all the scenarios, and any rules and sensitivities."""
        yield from (verdict(self), "", key_table(self), "", side_by_side(self.results))
        for letter, result in zip(LETTERS, self.results, strict=False):
            if result.switching_times:
                yield from ("", f"Best rule for {letter}, by state:", rule_table(result))
            if result.sensitivity:
                yield from ("", f"For {letter}:", sensitivity_table(result))
        yield from note_lines(self.notes)


def verdict(result: Comparison) -> str:
    """Returns a sentence that names the cheapest scenario, or says that there is no clear one."""
    if result.cheapest is None:
        return "No scenario is clearly the cheapest."
    best = result.results[result.names.index(result.cheapest)]
    return f"Cheapest: {result.cheapest}, at {best._labels.priced(with_spread(best))} per unit sold"


def key_table(result: Comparison) -> SummaryTable:
    """Returns the table that gives the name of the scenario for each letter."""
    return SummaryTable([*zip(LETTERS, result.names, strict=False)], left=2)


def side_by_side(results: Sequence[Cost]) -> SummaryTable:
    """Returns a table with a column for each scenario and a row for each figure.

    A figure that is 0 in every scenario has no row.
    """
    rows = [["Per unit sold", *LETTERS[: len(results)]]]

    def add(name: str, cells: Sequence[str]) -> None:
        if any(cells):
            rows.append([name, *(cell or "-" for cell in cells)])

    def add_amounts(
        name: str, unit: str, values: Sequence[float], format_value: Callable[..., str]
    ) -> None:
        """Adds a row of amounts. `unit` is a template, such as "{money} per {time}".

        The unit goes beside the row's name if all the scenarios share it, and otherwise in each
        cell.
        """
        units = [x._labels.with_units(unit, "").strip() for x in results]
        if len(set(units)) == 1:
            name, units = name + (f" ({units[0]})" if units[0] else ""), [""] * len(units)
        cells = zip(values, units, strict=True)
        add(
            name,
            [
                f"{format_value(value)} {cell_unit}".strip() if value else ""
                for value, cell_unit in cells
            ],
        )

    def values_of(key: str) -> list[float]:
        return [getattr(x, key) for x in results]

    add("Expected cost", [x._labels.priced(with_spread(x)) for x in results])
    for part in PARTS.values():
        add_amounts(f"  {part_name(part)}", "", [x.breakdown.get(part, 0) for x in results], money)
    if len({x._labels.currency for x in results} - {""}) < 2:
        least = min(values_of("expected_cost"))
        above_lowest = [cost - least for cost in values_of("expected_cost")]
        add_amounts("Above the lowest", "", above_lowest, money)
        add(
            "  as a share", [percent(x / least, 3) if x and least > 0 else "" for x in above_lowest]
        )
    if level := next((x.level for x in results if x.level), None):
        add(f"{percent(level)} interval, from the fit", [*map(interval, results)])
    digits = enough_digits(lengths := values_of("expected_length"), 4)
    add_amounts("Cover lasts", "{times}", lengths, lambda x: figure(x, digits))
    add_amounts("Cost rate", "{money} per {time}", values_of("cost_rate"), money)
    for key in ("repairs", "replacements", "refunds"):
        if any(values_of(key)):
            add(key.capitalize(), in_a_column([x or None for x in values_of(key)]))
    add_amounts("Lemons", "", values_of("lemon_probability"), percent)
    add_amounts("Ended by usage", "", values_of("share_ended_by_usage"), percent)
    add_amounts("Customer pays", "{money}", values_of("customer_cost"), money)
    add_amounts("Extension earns", "{money}", values_of("revenue"), money)
    for key in dict.fromkeys(key for x in results for key in x._other_figures):
        add(key.removeprefix(OUTPUTS), in_a_column([x._other_figures.get(key) for x in results]))
    add("Method", [x.method for x in results])
    add(
        "Error of the cost",
        [f"{figure(x.error, 2)}" + (" (inexact)" if not x.converged else "") for x in results],
    )
    return SummaryTable(rows, header=True)
