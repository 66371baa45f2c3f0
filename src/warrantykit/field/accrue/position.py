"""Records what a close owes and has paid, by part, so that the next close can explain changes."""

from collections.abc import Mapping
from typing import NamedTuple, Self

import numpy as np

from warrantykit.field.liability.parts import Parts
from warrantykit.field.liability.payments import Payments
from warrantykit.field.liability.provisions import Provisions

from .finance import NO_PART


class Position(NamedTuple):
    """What a close owes and has paid. Each field maps the name of a part to an amount.

    Campaigns, and adjustments that name no part, stand under `NO_PART`.
    """

    modelled: Mapping[str, float] = {}  # the liability with the pending claims, before adjustments
    paid: Mapping[str, float] = {}
    adjustments: Mapping[str, float] = {}

    @classmethod
    def of(cls, payments: Payments, provisions: Provisions) -> Self:
        """Returns the position that the model's payments and the provisions give, unadjusted."""
        book = payments.model.book
        owed = Parts(payments.model).divide(payments.by_stream()) + provisions.pending_by_part
        paid = np.bincount(book.entries.part, np.nan_to_num(book.entries.amount), len(book.parts))
        names = *book.parts, NO_PART
        return cls(
            dict(zip(names, [*owed.tolist(), provisions.campaigns], strict=True)),
            dict(zip(names, [*paid.tolist(), provisions.paid_on_campaigns], strict=True)),
        )
