"""A deductible, a limit on a claim or on a repair, as plain amounts: models_symbolic/bills.py.

Each amount becomes the mean of what the manufacturer pays. A bill over the repair limit has a fixed
chance at each visit, just as a repair that runs over a lemon law's time limit has.
"""

import math
from dataclasses import replace
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from warrantykit.common.arrays import Real, any_case
from warrantykit.engine.arguments import plug_in
from warrantykit.engine.features import Features
from warrantykit.engine.outcome import Outcome, Solve, finished
from warrantykit.engine.plan import Step
from warrantykit.engine.prepared import prepared
from warrantykit.engine.terms import LemonLaw, Life, Mode, PerState, Terms
from warrantykit.engine.variants import PAID_IN_FULL, with_labour_in_repairs
from warrantykit.generated import bills
from warrantykit.lifetimes.amounts import moments

TOLERANCE = 1e-10  # of a mean amount, so that its error is nothing beside the cost's
SHARES = "paid", "withheld"
CONTRACT_LIMITS = {"extension_deductible", "extension_claim_limit"}
WARRANTY_LIMITS = {"deductible", "claim_limit"}


class Split(NamedTuple):
    """The terms at what the manufacturer pays, and at what is withheld from the customer."""

    paid: Terms
    withheld: Terms
    status: Any


class _Biller:
    """Splits bills by the limits of the warranty or the contract, and notes any inexact mean."""

    def __init__(self, terms: Terms) -> None:
        self.terms, self.status = terms, list[Any]([0])

    def split(self, holder: Terms | Mode, *names: str) -> dict[str, PerState]:
        """Returns by state the mean shares of a bill that is the sum of some amounts."""
        lead = "extension_" if names[0].startswith("extension") else ""
        limits = {x: getattr(self.terms, lead + x) for x in WARRANTY_LIMITS}
        is_limited = not lead and isinstance(holder, Mode)
        limits["repair_limit"] = self.terms.repair_limit if is_limited else math.inf
        by_state = [
            self._one(holder, names, state, limits) for state in range(len(self.terms.states))
        ]
        return {key: tuple(x[key] for x in by_state) for key in by_state[0]}

    def _one(
        self, holder: Terms | Mode, names: tuple[str, ...], state: int, limits: dict[str, Any]
    ) -> dict[str, Real]:
        lives = {x: life for x in names if (life := _spread(holder, x, state))}
        fixed = sum(getattr(holder, x)[state] for x in names if x not in lives)
        if not lives:
            return dict(bills.fixed_bill(bill=fixed, threads=1, **limits).values)
        ((name, life),) = lives.items()
        result = bills.random_bill(
            fixed=fixed,
            factor=getattr(holder, name)[state] / moments(life.family, life.parameters)[0],
            amount=[plug_in(life)],
            amount_at=[(life.kernels.age_at, life.parameters)],
            threads=1,
            tolerance=TOLERANCE,
            **limits,
        )
        self.status.append(result.status)
        return dict(result.values)

    def split_mode(self, mode: Mode) -> tuple[Mode, Mode]:
        """Returns a mode at each share. Labour that has its own cover adds the difference."""
        fields: dict[str, dict[str, Any]] = {share: {} for share in SHARES}
        for lead in ("extension_", ""):
            parts, labour = f"{lead}repair_cost", f"{lead}labour_cost"
            whole = alone = self.split(mode, parts, *([labour] if mode.labour_cost else []))
            if is_apart := bool(mode.labour_cost and self.terms.labour_cover):
                alone = self.split(mode, parts)
            for share, own in fields.items():
                more = tuple(x - y for x, y in zip(whole[share], alone[share], strict=True))
                own |= {parts: alone[share], labour: more if is_apart else None, "spreads": None}
        nothing = (0.0,) * len(self.terms.states)
        if any_case(self.terms.repair_limit < math.inf):  # the limit on time is 1
            life = Life(
                "exponential", {"mean": 1 / np.maximum(whole["hazard_at_limit"][0], 1e-100)}
            )
            mode = replace(mode, long_repair_cost=nothing, repair_time=life)
        steps: dict[str, Any] = {
            "repair_cost_step": 0.0,
            "extension_cost_step": 0.0,
            "long_repair_cost": nothing,
        }
        return replace(mode, **fields["paid"]), replace(mode, **fields["withheld"] | steps)


def _spread(holder: Terms | Mode, name: str, state: int) -> Life | None:
    lives = (holder.spreads or {}).get(name)
    return lives[state] if lives else None


def _split(terms: Terms) -> Split:
    if not terms.limits_bills:
        merged = replace(with_labour_in_repairs(terms))  # a copy, since the terms keep it
        return Split(merged, merged, 0)
    biller, nothing = _Biller(terms), (0.0,) * len(terms.states)
    paying, withholding = zip(*map(biller.split_mode, terms.modes), strict=True)
    plain = replace(terms, repair_limit=math.inf, spreads=None, **PAID_IN_FULL)
    if any_case(terms.repair_limit < math.inf):
        law = LemonLaw(period=terms.length, limits=(), longest_repair=1.0)
        plain = replace(plain, lemon=law, repair_time=None)
    paid: dict[str, Any] = {}
    withheld: dict[str, Any] = {"price": nothing, "replacement_cost": nothing, "salvage": nothing}
    if _returns_have_limits(terms):
        for name in ("price", "replacement_cost"):
            shares = biller.split(terms, name)
            paid[name], withheld[name] = shares["paid"], shares["withheld"]
    return Split(
        replace(plain, modes=paying, **paid),
        replace(plain, modes=withholding, maintenance_cost=0.0, **withheld),
        reduce(np.maximum, biller.status),
    )


def _returns_have_limits(terms: Terms) -> bool:
    """Returns whether a deductible or a claim limit applies to some replacement or refund."""
    takes_back = terms.remedy != "repair" or any_case(replace(terms, lemon=None).may_replace)
    return takes_back and (any_case(terms.deductible) or any_case(terms.claim_limit < math.inf))


def _has_plain_bills(terms: Terms, used: Features) -> bool:
    """Returns whether each visit's bill has one distribution, with at most one random part."""
    if not terms.limits_bills:
        return True
    if terms.remedy == "repair" or "extension" in used or terms.extension_covers:
        if used.keys() & {"mode.induces", "mode.repair_cost_step"}:
            return False
        random = ((mode.spreads or {}).keys() for mode in terms.modes)
        if any("labour_cost" in x and x & {"repair_cost", "extension_repair_cost"} for x in random):
            return False
    if _returns_have_limits(terms) and used.keys() & {"lemon", "pro_rata", "share_steps"}:
        return False
    others = {"lemon", "min_remaining", "several_states", "covers", "labour_cover"}
    if "repair_limit" in used and used.keys() & others:
        return False
    return not terms.labour_cover or _labour_goes_with_parts(terms, used)


def _labour_goes_with_parts(terms: Terms, used: Features) -> bool:
    """Returns whether labour is never on a bill without its part, so that it only adds to one."""
    assert terms.labour_cover
    labour, base_limit = terms.labour_cover, terms.usage.limit if terms.usage else math.inf
    for mode in (x for x in terms.modes if x.labour_cost):
        part = None if mode.cover is None else terms.covers[mode.cover]
        length, limit = (part.length, part.usage_limit) if part else (terms.length, base_limit)
        is_longer = any_case(labour.length > length) or any_case(labour.usage_limit > limit)
        if (is_longer and used.keys() & WARRANTY_LIMITS) or (
            part and used.keys() & CONTRACT_LIMITS
        ):
            return False
    return True


def _billed(terms: Terms, solve: Solve) -> Outcome:
    split = prepared(terms, _split, lambda: _split(terms))
    outcome = solve(split.paid)
    outcome.status = np.maximum(outcome.status, split.status)
    if any(any_case(getattr(terms, name) != PAID_IN_FULL[name]) for name in PAID_IN_FULL):
        withheld = solve(split.withheld)
        borne = outcome.values.get("customer_cost", 0.0) + withheld.values["expected_cost"]
        outcome.values["customer_cost"] = borne
        outcome.status = np.maximum(outcome.status, withheld.status)
    if not terms.lemon:
        outcome.values.pop("lemon_probability", None)
    return finished(outcome)


BILLS = Step(
    name="bills",
    reason="Each amount is the mean of what the manufacturer pays of one visit's whole bill.",
    accepts=_has_plain_bills,
    simpler=lambda terms: [prepared(terms, _split, lambda: _split(terms)).paid],
    combine=_billed,
    calls=2,
)
