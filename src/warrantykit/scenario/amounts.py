"""Amounts of money, each of which may be a distribution."""

import math
from collections.abc import Sequence
from typing import Annotated, Any

from pydantic import Field, ValidationError

from warrantykit.common import checks
from warrantykit.lifetimes.families import FAMILIES

from . import values as v
from .sections import Section, describe_error

LARGEST_LOGARITHM = 69  # of a mean amount: 1e30
_Positive = Annotated[float, v.Kind(checks.positive, v.POSITIVE, v.MONEY)]
_Signed = Annotated[float, v.Kind(checks.any_number, v.NUMBER, v.MONEY)]


class Amount(Section):
    """An amount that is drawn at random, by its family and that family's parameters."""

    family: Annotated[str, v.word(*FAMILIES)] = Field(description="It sets which keys follow.")
    shape: v.Positive | None = Field(default=None, description="As for a lifetime.")
    scale: _Positive | None = Field(default=None, description="As for a lifetime.")
    mean: _Signed | None = Field(default=None, description="As for a lifetime.")
    sd: _Positive | None = Field(default=None, description="As for a lifetime.")
    mu: v.Number | None = Field(default=None, description="As for a lifetime.")
    median: _Positive | None = Field(default=None, description="As for a lifetime.")
    sigma: v.Positive | None = Field(default=None, description="As for a lifetime.")
    low: v.Money | None = Field(default=None, description="As for a lifetime.")
    high: _Positive | None = Field(default=None, description="As for a lifetime.")


def lognormal_slip(amount: Amount, limit: float) -> str | None:
    """Returns the end of a message, if the logarithm of a lognormal's mean passes a limit."""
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
