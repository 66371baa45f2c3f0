"""Describes a contract's finer terms in sentences: covers by part, limits, and services."""

import math
from collections.abc import Iterator, Mapping

from warrantykit.common.labels import Labels
from warrantykit.common.wording import counted, figure, in_a_list, percent
from warrantykit.engine.terms import Terms
from warrantykit.scenario import schema


def _lasts(cover: schema.Cover, labels: Labels) -> str:
    """Returns a phrase for how long a cover lasts, such as "covered for 5 years"."""
    if cover.length == 0:
        return "not covered"
    ends = [] if cover.length is None else [f"for {labels.span(cover.length)}"]
    ends += [f"to a usage of {figure(cover.usage_limit, 6)}"] if cover.usage_limit else []
    return f"covered {', or '.join(ends)}{' if that comes first' * (len(ends) > 1)}"


def _parts(parts: Mapping[str, schema.Cover] | None, labels: Labels, lead: str) -> Iterator[str]:
    """Yields a sentence for each part that has a separate cover. Each opens with `lead`."""
    for name, cover in (parts or {}).items():
        yield f"{lead} {name} is {_lasts(cover, labels)}."


def _limits(
    table: schema.Warranty | schema.Extended, labels: Labels, subject: str
) -> Iterator[str]:
    """Yields sentences on the deductible and payment limits of a warranty or an extension.

    `subject` names the contract, as in "The warranty".
    """
    if table.deductible:
        first = labels.amount(table.deductible)
        yield f"Under {subject.lower()}, the customer pays the first {first} of each visit's bill."
    limits = {"for one visit": table.claim_limit, "in all": table.total_limit}
    if phrases := [f"{labels.amount(x)} {scope}" for scope, x in limits.items() if x is not None]:
        yield f"{subject} pays at most {in_a_list(phrases)}, and the customer pays the rest."


def finer_terms(warranty: schema.Warranty, terms: Terms, labels: Labels) -> Iterator[str]:
    """Yields sentences on the warranty's covers by part, payment limits and repair guarantee."""
    yield from _parts(warranty.parts, labels, "Instead, the part")
    if warranty.labour:
        yield f"Labour is {_lasts(warranty.labour, labels)}."
    yield from _limits(warranty, labels, "The warranty")
    if terms.repair_guarantee and warranty.at_most:
        yield (
            f"A repair extends the cover to at least {labels.span(warranty.repair_guarantee)} "
            f"after it, but never past {labels.span(warranty.at_most)} from the warranty's start."
        )


def service_contract(extended: schema.Extended, terms: Terms, labels: Labels) -> Iterator[str]:
    """Yields sentences on the extension that follows the warranty: its length, price and limits."""
    duration = labels.span(extended.period)
    duration = duration if extended.periods == 1 else f"{extended.periods} periods of {duration}"
    buyers = (
        "the customer extends"
        if terms.take_up == 1
        else f"{percent(terms.take_up)} of customers extend"
    )
    yield (
        f"When the warranty ends, {buyers} it by {duration}, for "
        f"{labels.amount(terms.extension_price)} in all. Every failure is then repaired. "
        "That price is not taken off the cost."
    )
    if extended.usage_limit:
        yield f"The extension ends early at a total usage of {figure(extended.usage_limit, 6)}."
    yield from _parts(extended.parts, labels, "From the start of the extension, the part")
    yield from _limits(extended, labels, "The extension")


def services(terms: Terms, labels: Labels) -> Iterator[str]:
    """Yields sentences on when a unit is serviced, who pays, and what a service does."""
    if not (plan := terms.maintenance):
        return
    payer = "customer" if terms.maintenance_loss else "manufacturer"
    cost = labels.amount(terms.maintenance_cost + terms.maintenance_loss)
    age_kept = f"{percent(plan.age_kept)} of its age"
    if plan.new_age_kept != 1:
        age_kept = f"{percent(plan.new_age_kept)} of the age that it gained since the last one"
    yield (
        f"Within the warranty, a unit gets a service every {labels.span(float(plan.every))}, up to "
        f"{counted(int(plan.most_services), 'service')}. The {payer} pays {cost} for each. After a "
        f"service, the unit keeps {age_kept}."
    )


def replacement_limits(terms: Terms, labels: Labels) -> Iterator[str]:
    """Yields sentences on the bill above which a unit is replaced, and on the most replacements."""
    if terms.repair_limit < math.inf:
        limit = labels.amount(terms.repair_limit)
        yield f"A unit whose repair would cost over {limit} is replaced instead."
    if terms.most_replacements is not None:
        most = counted(terms.most_replacements, "replacement")
        yield f"The manufacturer chooses at most {most} for one sale."
