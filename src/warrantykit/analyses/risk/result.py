"""`Risk` and `Spend`, which `risk` returns, and the text that they print."""

from dataclasses import dataclass, field

from warrantykit.common.keys import DESCRIPTIONS, SIMULATION
from warrantykit.common.labels import Labels
from warrantykit.common.results import Drawable, Row, dotted
from warrantykit.common.summary import Summary, SummaryTable, note_lines, title_lines
from warrantykit.common.wording import counted, figure, money, percent
from warrantykit.engine import COST, LENGTH, QUANTITIES

MOST_COUNTS_SHOWN = 15  # the table of counts is not printed if it would have more rows


@dataclass(frozen=True, kw_only=True)
class Spend:
    """The expected spend on a fleet's warranties in each period, from the first sale.

    The `amounts` and `later` add up to the expected cost of the fleet. They use the fitted values
    of any lifetimes, without their uncertainty.

    Attributes
    ----------
    period_length : float
        The length of a period, in the scenario's time unit.
    amounts : list of float
        The expected spend in each period.
    later : float
        The expected spend after the last period.
    errors : list of float
        The estimated absolute error of each amount, or its standard error if it was simulated.
    method : str
        The method that gave the amounts, such as ``"integral"`` or ``"simulation"``.
    """

    period_length: float
    amounts: list[float]
    later: float
    errors: list[float]
    method: str


@dataclass(frozen=True, kw_only=True)
class Risk(Drawable):
    """The distribution of the total warranty cost of a fleet, and the reserve that covers it.

    Money is in the scenario's currency, and each unit's cost is discounted to its date of sale. If
    `of` is not ``"cost"``, the figures describe that other quantity instead.

    Attributes
    ----------
    mean : float
        The mean of the total.
    std : float
        The standard deviation of the total.
    probability_no_cost : float
        The probability that no claim costs anything, or that the count is 0. It is 0 for a length.
    reserve : float
        The smallest amount that covers the total with probability `level` (the value at risk).
    expected_shortfall : float
        The mean total in the worst ``1 - level`` of outcomes.
    units : int
        The number of units in the fleet.
    level : float
        The probability with which the reserve suffices.
    std_from_claims : float
        The part of `std` that comes from the randomness of the claims.
    std_from_fit : float
        The part of `std` that comes from the uncertainty of fitted lifetimes, which all the units
        share. The squares of the two parts add up to the square of `std`.
    errors : dict of str to float
        The estimated absolute errors of `mean`, `std`, `probability_no_cost`, `reserve` and
        `expected_shortfall`. They include standard errors if `simulated_units` or `fit_draws` is
        above 0.
    method : str
        The method that gave the distribution of one unit's cost, such as ``"kolmogorov"``.
    converged : bool
        False if a simulation saw too few claims, or if the result failed a check of its
        consistency.
    simulated_units : int
        The number of units that were simulated, or 0 if none were.
    fit_draws : int
        The number of parameter sets drawn from the fits, or 0 if no uncertainty of a fit is
        included.
    of : str
        The quantity that is described: ``"cost"``, ``"repairs"``, ``"replacements"`` or
        ``"length"``.
    probabilities : list of float or None
        For repairs or replacements, the probability of a total of 0, 1, 2, and so on. It is None
        for other quantities, and if the count could exceed 100,000.
    spend : Spend or None
        The expected spend by period, or None if it was not asked for.
    notes : list of str
        Cautions on the accuracy, on the fits, and on terms that are probably mistakes.
    """

    mean: float
    std: float
    probability_no_cost: float
    reserve: float
    expected_shortfall: float
    units: int
    level: float
    std_from_claims: float
    std_from_fit: float
    errors: dict[str, float]
    method: str
    converged: bool
    simulated_units: int
    fit_draws: int
    of: str = "cost"
    probabilities: list[float] | None = None
    spend: Spend | None = None
    notes: list[str] = field(default_factory=list)
    _labels: Labels = field(default=Labels(), repr=False, compare=False)

    def _for_frame(self) -> list[Row]:
        """Returns a row for each count or each period if there are any, and otherwise one row."""
        lists = "probabilities", "spend", "notes"
        keys = {key: x for key, x in self.to_dict().items() if key not in lists}
        row = keys | dotted("errors", keys["errors"])
        del row["errors"]
        if self.probabilities:
            return [{"count": k, "probability": x} | row for k, x in enumerate(self.probabilities)]
        if not self.spend:
            return [row]
        periods = enumerate(zip(self.spend.amounts, self.spend.errors, strict=True), 1)
        return [{"period": k, "spend": x, "errors.spend": error} | row for k, (x, error) in periods]

    def _summary(self) -> Summary:
        """Yields the reserve, the other figures, any counts or spend by period, and the method."""
        labels = self._labels
        yield from title_lines(labels.title)
        fleet = counted(self.units, "unit")
        if (quantity := QUANTITIES[self.of]) == COST:
            yield f"Reserve: {labels.amount(self.reserve)} for {fleet}{labels.basis}"
            yield f"It suffices with a chance of {percent(self.level, 6)} or more."
        else:
            most = quantity.shown(self.reserve, labels)
            yield f"{quantity.noun.capitalize()} of {fleet}: at most {most}"
            yield f"That holds with a chance of {percent(self.level, 6)} or more."
        yield from ("", spread_table(self), "")
        yield from _count_lines(self.probabilities or [])
        if self.spend:
            yield from (*_spend_lines(self.spend, labels), "")
        yield from method_lines(self)
        yield from note_lines(self.notes)


def spread_table(result: Risk) -> SummaryTable:
    """Returns a table of the mean, standard deviation, expected shortfall and chance of no cost."""
    quantity = QUANTITIES[result.of]
    amounts = {f"Expected {quantity.noun}": result.mean, "Standard deviation": result.std}
    if result.fit_draws:
        amounts["  from the claims"] = result.std_from_claims
        amounts["  from the fit, which all units share"] = result.std_from_fit
    adjective = "longest" if quantity == LENGTH else "worst"
    amounts[f"Mean of the {adjective} {percent(1 - result.level, 6)}"] = result.expected_shortfall
    rows = [(name, quantity.shown(x, result._labels)) for name, x in amounts.items()]
    chance = result.probability_no_cost
    no_cost_row = (
        f"Chance of no {quantity.noun}",
        percent(chance) if chance > 1e-9 else "next to none",
    )
    return SummaryTable(rows if quantity == LENGTH else [*rows, no_cost_row])


def _count_lines(chances: list[float]) -> Summary:
    """Yields a table of the counts with a chance of 0.01% or more, unless there are too many."""
    rows = [(f"{count:,}", percent(x)) for count, x in enumerate(chances) if x >= 1e-4]
    if 0 < len(rows) <= MOST_COUNTS_SHOWN:
        yield from (SummaryTable([("Number", "Chance"), *rows], left=0, header=True), "")


def method_lines(result: Risk) -> list[str]:
    """Returns two lines: one names the method, and the other gives the error of the reserve."""
    sample = f" of {result.simulated_units:,} units" if result.simulated_units else ""
    if sample and result.method != SIMULATION:
        sample = f"; the reserve from a simulation{sample}"
    draws = f", over {result.fit_draws:,} draws of the fit" if result.fit_draws else ""
    kind = "Standard error" if sample or draws else "Numerical error"
    noun = QUANTITIES[result.of].noun
    source = (
        "in closed form"
        if result.method == "integral"
        else f"from the {DESCRIPTIONS[result.method]}"
    )
    return [
        f"Method: the transform of the {noun}, {source}{sample}{draws}",
        f"{kind} of the reserve: {figure(result.errors['reserve'], 2)}",
    ]


def _spend_lines(spend: Spend, labels: Labels) -> Summary:
    """Yields a table of the spend by period, and a line with its method and its largest error."""
    rows = [("Period", f"Until ({labels.times})", labels.priced("Expected spend"))]
    rows += [
        (str(number), figure(number * spend.period_length), money(amount))
        for number, amount in enumerate(spend.amounts, 1)
    ]
    if spend.later:
        rows.append(("later", "", money(spend.later)))
    yield SummaryTable(rows, left=0, header=True)
    yield f"By {DESCRIPTIONS[spend.method]}; the largest error is {figure(max(spend.errors), 2)}"
