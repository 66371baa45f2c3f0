"""Explains in words how a scenario is solved: the plan, the choice of method, the assumptions."""

from collections.abc import Iterator
from dataclasses import fields, replace
from typing import Any

from warrantykit.common.keys import DESCRIPTIONS, SIMULATION
from warrantykit.engine import Plan, Step, TermsWarranty
from warrantykit.engine.terms import Terms
from warrantykit.scenario.loading import labels_of, terms_of
from warrantykit.scenario.schema import Scenario

from .contract import promises
from .product import after_repair, unlike_units

# Why each method suits a scenario, for the sentence in `why`.
SUITS = {
    "integral": "the product has one state, and the chance of each claim has a closed form",
    "laplace": "the terms never change within the cover, and the transform has a closed form",
    "kolmogorov": "what happens next depends only on the time, the wear and the tally of failures",
    "renewal": "each replacement or repair starts the same life again, within the same cover",
    "convolution": "the time of each repair is a sum of independent gaps",
}

# The scenario's key for each field of `Terms` that may keep the exact methods from applying.
KEYS = {
    **{
        x: f"warranty.{x}" for x in ("deductible", "claim_limit", "total_limit", "repair_guarantee")
    },
    **{
        f"extension_{x}": f"extended.{x}"
        for x in ("deductible", "claim_limit", "total_limit", "usage_limit")
    },
    **{x: f"servicing.{x}" for x in ("repair_limit", "max_remaining", "most_replacements")},
    "labour_cover": "warranty.labour",
    "maintenance": "[maintenance]",
}
MOST_BRANCHES = 12  # the most branches of one step that an outline lists


def outline(
    plan: Plan, terms: Terms, names: list[str] | None = None, depth: int = 0
) -> Iterator[str]:
    """Yields a line for each step and solver of a plan, indented below the step that it serves.

    `names` and `depth` serve the recursion: the failure modes that this part of the plan prices,
    and its level of indentation.
    """
    names, lead = names or [mode.name for mode in terms.modes], "  " * depth
    if plan.modes is not None:
        names = [names[k] for k in plan.modes]
        lead += f"{', '.join(names)}: "
    if not isinstance(plan.way, Step):
        yield f"{lead}The solver {plan.way.name} answers, by {DESCRIPTIONS[plan.method]}."
        return
    yield f"{lead}{plan.way.reason}"
    for branch in plan.branches[:MOST_BRANCHES]:
        yield from outline(branch, terms, names, depth + 1)
    if unlisted := plan.branches[MOST_BRANCHES:]:
        yield f"{'  ' * (depth + 1)}And {len(unlisted):,} more parts."


def why(warranty: TermsWarranty, method: str, forced: bool) -> str:
    """Returns a few sentences on why `method` prices the warranty.

    `forced` says whether the user asked for that method.
    """
    usable, terms = warranty.methods(), warranty.terms
    if usable == [SIMULATION]:
        lead = "No deterministic model applies, so the cost is simulated."
        if warranty.plan().branches:
            lead += " Any modes that a model can solve separately are computed, and added."
        return f"{lead} {_obstacles(terms)}"
    if method == usable[0] == SIMULATION:
        return f"The {usable[1]} method would take minutes, so it runs only if it is asked for."
    if forced and method == SIMULATION:
        return f"It was asked for; the default is {usable[0]}."
    if forced:
        lead = f"It was asked for; the default is {usable[0]}."
    elif method == usable[0]:
        lead = "It is the quickest model that applies."
    else:
        lead = f"The quickest model, by {DESCRIPTIONS[usable[0]]}, missed the tolerance."
    outer = " It prices one customer, inside an integral over usage rates." if terms.usage else ""
    steps = "".join(f" {x}" for x in dict.fromkeys(_reasons(warranty.plan(method))))
    return f"{lead} It fits because {SUITS[method]}.{outer}{steps}"


def _reasons(plan: Plan) -> Iterator[str]:
    """Yields the reason for each step of a plan, except for the integral over customers."""
    if isinstance(plan.way, Step) and plan.way.name != "customers":
        yield plan.way.reason
    for branch in plan.branches:
        yield from _reasons(branch)


def _obstacles(terms: Terms) -> str:
    """Returns sentences on which features force a simulation, by leaving out each one in turn."""
    simpler = dict(_without_each_feature(terms))
    cures = [
        f"Without {feature}, the {method} method would apply."
        for feature, simpler_terms in simpler.items()
        if (method := TermsWarranty(simpler_terms).plan().method) != SIMULATION
    ]
    together = ", ".join(simpler) or "so many states and modes"
    return " ".join(cures) or f"No model takes these together, at this size: {together}."


def _without_each_feature(terms: Terms) -> Iterator[tuple[str, Terms]]:
    """Yields the name of each feature that may force a simulation, and the terms without it."""

    def every_mode(**changes: Any) -> Terms:
        return replace(terms, modes=tuple(replace(mode, **changes) for mode in terms.modes))

    if any(mode.age_kept is not None for mode in terms.modes):
        yield "after_repair.age_kept", every_mode(age_kept=None)
    if any(mode.gap_ratio is not None for mode in terms.modes):
        yield "an after_repair that renews or scales the gaps", every_mode(gap_ratio=None)
    if any(mode.induces for mode in terms.modes):
        yield "induced failures", every_mode(induces={})
    if terms.frailty:
        yield "frailty", replace(terms, frailty=0.0)
    if terms.first_age or terms.first_start:
        yield "first_unit", replace(terms, first_age=0.0, first_start=None)
    if terms.share_steps:
        yield "the steps of pro rata", replace(terms, share_steps=None)
    if first_repair_time := terms.modes[0].repair_time:
        yield (
            "a repair_time for each mode",
            replace(every_mode(repair_time=None), repair_time=first_repair_time),
        )
    if terms.lemon:
        yield "[lemon]", replace(every_mode(repair_time=None), lemon=None)
    if terms.min_remaining:
        yield "[servicing]", replace(terms, min_remaining=None)
    if terms.extension:
        yield "[extended]", replace(terms, extension=0.0, extension_price=0.0)
    if terms.inherits:
        yield "replacements that inherit the warranty", replace(terms, renewing=True)
    for field in (x for x in fields(terms) if x.name in KEYS):
        if getattr(terms, field.name) != field.default:
            simpler: dict[str, Any] = {field.name: field.default}
            yield KEYS[field.name], replace(terms, **simpler)
    if terms.covers:
        yield "warranty.parts", replace(every_mode(cover=None), covers=())
    if terms.extension_covers:
        yield "extended.parts", replace(every_mode(extension_cover=None), extension_covers=())
    if terms.lemon and terms.lemon.offset_at_first_repair:
        lemon = replace(terms.lemon, offset_at_first_repair=False)
        yield "lemon.usage_offset_at", replace(terms, lemon=lemon)


def assumptions(scenario: Scenario) -> Iterator[str]:
    """Yields sentences on what the cost assumes about a scenario's product and terms.

    They include the indices by which the printed equations refer to states and failure modes.
    """
    terms = terms_of(scenario)
    yield "Every failure under cover is claimed at once, and units fail independently."
    is_random = terms.spreads or any(mode.spreads for mode in terms.modes)
    amounts = "Random amounts count at their means" if is_random else "Costs are fixed amounts"
    amounts = "Random amounts are drawn afresh" if is_random and terms.limits_bills else amounts
    yield f"{amounts}, for one unit sold. Time is in {labels_of(scenario).times}."
    yield from unlike_units(terms, labels_of(scenario))
    yield from promises(scenario)
    if len(terms.states) > 1:
        states = ", ".join(f"{k} = {name}" for k, name in enumerate(terms.states))
        yield f"The product wears through its states at constant rates: {states}."
    for k, mode in enumerate(terms.modes):
        facts = ["it ages" if mode.ages else "its rate does not change with age"]
        if mode.fraction != 1:
            facts.append(f"a share of {mode.fraction:g} of units has it")
        if mode.induces:
            facts.append("it may make other modes fail with it")
        if terms.remedy == "repair" or terms.extension:
            facts.append(after_repair(terms, mode))
        subject = f"Mode {k} ({mode.name})" if terms.modes[1:] else "There is one failure mode"
        yield f"{subject}: {'; '.join(facts)}."
    if terms.usage:
        yield "Each customer keeps one usage rate, drawn independently of the unit."
    basis = "discounted continuously, to the sale" if terms.discount_rate else "not discounted"
    yield f"Money is {basis}."
