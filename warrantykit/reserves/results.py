"""What `risk` returns. Each attribute is a key of the command's JSON."""

from dataclasses import asdict, dataclass
from typing import Any


@dataclass(frozen=True, kw_only=True)
class Spend:
    """The expected spend in each period. With `later`, it sums to the expected cost."""

    period_length: float
    amounts: list[float]
    later: float  # after the last period
    errors: list[float]  # of the amounts: bounds, or standard errors where they were simulated
    method: str


@dataclass(frozen=True, kw_only=True)
class Risk:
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
    spend: Spend | None = None

    def to_dict(self) -> dict[str, Any]:
        return asdict(self)
