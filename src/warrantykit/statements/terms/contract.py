"""Describes what a warranty promises in plain sentences, for reports and explanations."""

import math
from collections.abc import Iterator
from itertools import groupby
from operator import itemgetter

from warrantykit.common.labels import Labels
from warrantykit.common.wording import counted, figure, in_a_list, percent
from warrantykit.engine.terms import Terms
from warrantykit.scenario.events import events
from warrantykit.scenario.loading import labels_of, terms_of
from warrantykit.scenario.schema import Scenario

from .covers import finer_terms, replacement_limits, service_contract, services

MOST_STATES_NAMED = 8  # more states than this are summarised rather than listed
REMEDIES = {
    "repair": "A unit that fails is repaired free of charge.",
    "replace": "A unit that fails is replaced.",
    "refund": "A unit that fails is refunded, which ends the cover.",
}


def promises(scenario: Scenario) -> Iterator[str]:
    """Yields a sentence or two for each term of a scenario's warranty, lemon law and extension."""
    terms, labels, warranty = terms_of(scenario), labels_of(scenario), scenario.warranty
    limit = f", or to a usage of {figure(warranty.usage_limit, 6)} if that comes first"
    runs = f"The warranty runs for {labels.span(warranty.length)}"
    yield f"{runs}{limit}." if warranty.usage_limit else f"{runs}."
    customer_pays_part = terms.deductible or min(terms.claim_limit, terms.total_limit) < math.inf
    yield REMEDIES[terms.remedy].replace(" free of charge" * bool(customer_pays_part), "")
    yield from finer_terms(warranty, terms, labels)
    yield from services(terms, labels)
    yield from _servicing(terms, labels)
    yield from replacement_limits(terms, labels)
    if (possible := events(terms)).lemons:
        yield from _lemon_law(scenario, terms, labels)
    elif terms.lemon:
        yield "The lemon law never comes into play, since the first failure is not repaired."
    if possible.replacements:
        cover = "a full new warranty" if terms.renewing else "what is left of the warranty"
        yield f"A replacement is a new unit, and comes with {cover}."
    pro_rata_remedies = (["replacements"] if possible.replacements else []) + (
        ["refunds"] if possible.refunds else []
    )
    if pro_rata_remedies and warranty.pro_rata and warranty.pro_rata.steps:
        steps = [f"{percent(x)} up to {labels.span(time)}" for time, x in warranty.pro_rata.steps]
        yield (
            f"{in_a_list(pro_rata_remedies).capitalize()} are pro rata: the manufacturer bears "
            f"{', '.join(steps)}, and nothing after that."
        )
    elif pro_rata_remedies and warranty.pro_rata and terms.free_period < terms.length:
        start = f"for {labels.span(warranty.pro_rata.after)}" if terms.free_period else "at first"
        yield (
            f"{in_a_list(pro_rata_remedies).capitalize()} are pro rata: "
            "the manufacturer bears the whole cost "
            f"{start}, and then a share that falls steadily to nothing when the warranty ends."
        )
    if (extended := scenario.extended) and terms.extension:
        yield from service_contract(extended, terms, labels)


def _servicing(terms: Terms, labels: Labels) -> Iterator[str]:
    """Yields sentences on the states and times at which a failed unit is replaced by choice."""
    if terms.best_rule:
        yield "The manufacturer replaces it instead whenever that is cheaper in the long run."
    by_state = zip(terms.states, terms.min_remaining or (), strict=False)
    runs = [(least, [state for state, _ in run]) for least, run in groupby(by_state, itemgetter(1))]
    runs = [(least, names) for least, names in runs if least < math.inf]
    for least, names in runs[:MOST_STATES_NAMED]:
        is_long = len(names) > MOST_STATES_NAMED
        which = (
            f"a state from {names[0]} to {names[-1]}"
            if is_long
            else f"the state {in_a_list(names, 'or')}"
        )
        conditions = [f"it fails in {which}"] if len(names) < len(terms.states) else []
        if least > 0:
            conditions.append(f"the warranty has at least {labels.span(least)} left")
        if terms.max_remaining < math.inf:
            conditions.append(
                f"no more than {labels.span(float(terms.max_remaining))} of it are left"
            )
        when = f" if {in_a_list(conditions)}" if conditions else ""
        yield f"The manufacturer replaces it instead{when}."
    if len(runs) > MOST_STATES_NAMED:
        yield "The later states have rules of their own, which the scenario lists."


def _lemon_law(scenario: Scenario, terms: Terms, labels: Labels) -> Iterator[str]:
    """Yields sentences on what makes a unit a lemon, and what its owner then gets."""
    lemon = scenario.lemon
    assert lemon
    assert terms.lemon
    allowed = lemon.repairs_allowed
    limits = allowed if isinstance(allowed, dict) else {} if allowed is None else {"": allowed}
    counts = [counted(n, "failure") + (f" of {name}" if name else "") for name, n in limits.items()]
    causes = [f"it has more than {in_a_list(counts, 'or')}"] if counts else []
    if lemon.longest_repair:
        causes.append(f"one repair takes longer than {labels.span(lemon.longest_repair)}")
    if lemon.total_downtime:
        causes.append(f"its repairs take longer than {labels.span(lemon.total_downtime)} in all")
    is_shorter = lemon.period is not None and terms.lemon.period < terms.length
    ends = ["the warranty"] + (
        [f"{labels.span(lemon.period or 0.0)} of its delivery"] if is_shorter else []
    )
    ends += [f"a usage of {figure(lemon.usage_limit, 6)}"] if lemon.usage_limit else []
    yield f"Within {in_a_list(ends)}, a unit is a lemon if {', or if '.join(causes)}."
    chance = float(terms.lemon.refund_chance)
    mixed = f"refunded for {percent(chance)} of customers, and replaced for the rest"
    certain = {0.0: "replaced", 1.0: "refunded, which ends the cover"}
    yield f"A lemon is {certain.get(chance, mixed)}."
    if lemon.usage_offset and chance:
        reading_time = (
            "failed part's first failure" if terms.lemon.offset_at_first_repair else "buy-back"
        )
        yield (
            f"That refund falls with the usage at the {reading_time}, to nothing at "
            f"{figure(lemon.usage_offset, 6)}."
        )
