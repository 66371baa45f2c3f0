"""What `risk` returns."""

from dataclasses import dataclass, field

from warrantykit.common.keys import DESCRIPTIONS, SIMULATION
from warrantykit.common.labels import Labels
from warrantykit.common.results import Drawable, Row, dotted
from warrantykit.common.summary import Summary, SummaryTable, note_lines, title_lines
from warrantykit.common.wording import counted, figure, money, percent
from warrantykit.engine import COST, LENGTH, QUANTITIES

MOST_COUNTS_SHOWN = 15


@dataclass(frozen=True, kw_only=True)
class Spend:
    """The expected spend in each period. With `later`, it sums to the expected cost."""

    period_length: float
    amounts: list[float]
    later: float  # after the last period
    errors: list[float]  # of the amounts: bounds, or standard errors where they were simulated
    method: str


@dataclass(frozen=True, kw_only=True)
class Risk(Drawable):
    """The distribution of the total cost of all the units. Money is discounted to each sale."""

    mean: float
    std: float
    probability_no_cost: float
    reserve: float  # the smallest amount that suffices with the chance `level`
    expected_shortfall: float  # the mean of the worst 1 - level of outcomes
    units: int
    level: float
    # The squares of these two sum to that of `std`.
    std_from_claims: float
    std_from_fit: float
    errors: dict[str, float]  # of the first five keys, with standard errors for what was drawn
    method: str
    converged: bool
    simulated_units: int
    fit_draws: int
    of: str = "cost"  # or else the figures are of this quantity
    probabilities: list[float] | None = None  # of each count, from 0
    spend: Spend | None = None
    notes: list[str] = field(default_factory=list)
    _labels: Labels = field(default=Labels(), repr=False, compare=False)

    def _for_frame(self) -> list[Row]:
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
    quantity = QUANTITIES[result.of]
    amounts = {f"Expected {quantity.noun}": result.mean, "Standard deviation": result.std}
    if result.fit_draws:
        amounts["  from the claims"] = result.std_from_claims
        amounts["  from the fit, which all units share"] = result.std_from_fit
    which = "longest" if quantity == LENGTH else "worst"
    amounts[f"Mean of the {which} {percent(1 - result.level, 6)}"] = result.expected_shortfall
    rows = [(name, quantity.shown(x, result._labels)) for name, x in amounts.items()]
    chance = result.probability_no_cost
    none = f"Chance of no {quantity.noun}", percent(chance) if chance > 1e-9 else "next to none"
    return SummaryTable(rows if quantity == LENGTH else [*rows, none])


def _count_lines(chances: list[float]) -> Summary:
    rows = [(f"{count:,}", percent(x)) for count, x in enumerate(chances) if x >= 1e-4]
    if 0 < len(rows) <= MOST_COUNTS_SHOWN:
        yield from (SummaryTable([("Number", "Chance"), *rows], left=0, header=True), "")


def method_lines(result: Risk) -> list[str]:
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
    rows = [("Period", f"Until ({labels.times})", labels.priced("Expected spend"))]
    rows += [
        (str(number), figure(number * spend.period_length), money(amount))
        for number, amount in enumerate(spend.amounts, 1)
    ]
    if spend.later:
        rows.append(("later", "", money(spend.later)))
    yield SummaryTable(rows, left=0, header=True)
    yield f"By {DESCRIPTIONS[spend.method]}; the largest error is {figure(max(spend.errors), 2)}"
