"""The types of the keys that hold money which the manufacturer pays or recovers.

Such an amount is either a fixed number or a table that gives a distribution (`Amount`). `Paid` is
the type of one amount. `PaidPerState` also accepts a list with an amount for each state of wear.
"""

import math
from collections.abc import Sequence
from typing import Annotated, Any

from pydantic import Field, ValidationError

from warrantykit.common import checks
from warrantykit.lifetimes.families import FAMILIES

from . import values as v
from .sections import Section, describe_error

LARGEST_LOGARITHM = 69  # the natural logarithm of the largest lognormal mean accepted, about 1e30
_Positive = Annotated[float, v.Kind(checks.positive, v.POSITIVE, v.MONEY)]
_Signed = Annotated[float, v.Kind(checks.any_number, v.NUMBER, v.MONEY)]


class Amount(Section):
    """A random amount of money, given by a family of distributions and its parameters."""

    family: Annotated[str, v.word(*FAMILIES)] = Field(
        description="The family of the amount's distribution, which decides the parameters needed."
    )
    shape: v.Positive | None = Field(
        default=None, description="The shape of a weibull, gamma or loglogistic amount."
    )
    scale: _Positive | None = Field(
        default=None, description="The scale of a weibull, gamma or loglogistic amount, in money."
    )
    mean: _Signed | None = Field(
        default=None,
        description="The mean of an exponential amount, or of a normal amount before the part "
        "below 0 is cut off.",
    )
    sd: _Positive | None = Field(
        default=None,
        description="The standard deviation of a normal amount, before the part below 0 is cut "
        "off.",
    )
    mu: v.Number | None = Field(
        default=None, description="The mean of the natural logarithm of a lognormal amount."
    )
    median: _Positive | None = Field(
        default=None, description="The median of a lognormal amount. Give either median or mu."
    )
    sigma: v.Positive | None = Field(
        default=None,
        description="The standard deviation of the natural logarithm of a lognormal amount.",
    )
    low: v.Money | None = Field(default=None, description="The lowest value of a uniform amount.")
    high: _Positive | None = Field(
        default=None, description="The highest value of a uniform amount."
    )


def lognormal_slip(amount: Amount, limit: float) -> str | None:
    """Returns a complaint if the logarithm of a lognormal amount's mean exceeds `limit`, or None.

    A huge mean usually shows that the user gave the amount itself as `mu`. The complaint starts
    with ".mu", so that the caller can put the amount's dotted path in front.
    """
    if amount.family != "lognormal" or amount.mu is None or amount.sigma is None:
        return None
    if (logarithm := amount.mu + min(amount.sigma, 1e100) ** 2 / 2) <= limit:
        return None
    return (
        f".mu and sigma describe the logarithm of the amount, so its mean is about "
        f"1e{logarithm / math.log(10):.0f}; give the typical amount as median, in place of mu, and "
        "its relative spread as sigma, such as 0.2"
    )


def _fixed_or_random(value: Any) -> float | Amount:
    """Validates an amount, and returns a number of 0 or more, or an `Amount` for a table."""
    if not isinstance(value, dict | Amount):
        return checks.not_negative(value)
    try:
        amount = Amount.model_validate(value)
    except ValidationError as error:
        raise checks.BadEntry(f".{describe_error(error.errors()[0])}") from None
    if slip := lognormal_slip(amount, LARGEST_LOGARITHM):
        raise checks.BadEntry(slip)
    return amount


_JSON = v.either(
    v.AMOUNT,
    {
        "type": "object",
        "properties": {
            name: kind.json for name, x in Amount.model_fields.items() if (kind := v.kind_of(x))
        },
        "required": ["family"],
        "additionalProperties": False,
    },
)
Paid = Annotated[float | Amount, v.Kind(_fixed_or_random, _JSON, v.MONEY)]
PaidPerState = Annotated[
    float | Amount | Sequence[float | Amount],
    v.Kind(
        checks.per_state(_fixed_or_random),
        v.either(_JSON, v.list_of(_JSON)),
        v.MONEY,
        per_state=True,
    ),
]
