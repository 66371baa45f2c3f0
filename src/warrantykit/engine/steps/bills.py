"""The step that turns a deductible, a claim limit or a repair limit into plain amounts.

Each amount becomes the mean of what the manufacturer pays of it: see models_symbolic/bills.py. A
bill over the repair limit brings a replacement, and has the same chance at each visit. So it is
modelled as a repair that runs over a lemon law's limit on time.
"""

import math
from dataclasses import replace
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from warrantykit.common.arrays import Real, any_case
from warrantykit.engine.arguments import plug_in
from warrantykit.engine.features import Features
from warrantykit.engine.outcome import Outcome, Solve, with_rates_and_status
from warrantykit.engine.plan import Step
from warrantykit.engine.prepared import prepared
from warrantykit.engine.terms import LemonLaw, Life, Mode, PerState, Terms
from warrantykit.engine.variants import PAID_IN_FULL, with_labour_in_repairs
from warrantykit.generated import bills
from warrantykit.lifetimes.amounts import moments

TOLERANCE = 1e-10  # relative, for a mean amount; far tighter than the tolerance of the cost
SHARES = "paid", "withheld"
CONTRACT_LIMITS = {"extension_deductible", "extension_claim_limit"}
WARRANTY_LIMITS = {"deductible", "claim_limit"}


class Split(NamedTuple):
    """Two versions of the terms: one with the amounts paid, and one with the amounts withheld."""

    paid: Terms
    withheld: Terms
    status: Any  # the worst `Status` of the integrals that gave the mean amounts


class _Biller:
    """Splits bills into a paid and a withheld share, and collects the status of each integral."""

    def __init__(self, terms: Terms) -> None:
        self.terms, self.status = terms, list[Any]([0])

    def split(self, holder: Terms | Mode, *names: str) -> dict[str, PerState]:
        """Returns, by state, the mean paid and withheld shares of a bill.

        The bill is the sum of the fields `names` of `holder`. The service contract's limits apply
        if those are fields of the extension, and otherwise the warranty's. The result also holds
        "hazard_at_limit": minus the logarithm of the chance that the bill exceeds the repair limit.
        """
        prefix = "extension_" if names[0].startswith("extension") else ""
        limits = {x: getattr(self.terms, prefix + x) for x in WARRANTY_LIMITS}
        is_limited = not prefix and isinstance(holder, Mode)
        limits["repair_limit"] = self.terms.repair_limit if is_limited else math.inf
        by_state = [
            self._split_in_state(holder, names, state, limits)
            for state in range(len(self.terms.states))
        ]
        return {key: tuple(x[key] for x in by_state) for key in by_state[0]}

    def _split_in_state(
        self, holder: Terms | Mode, names: tuple[str, ...], state: int, limits: dict[str, Any]
    ) -> dict[str, Real]:
        """Returns the figures of `split` for one state. At most one amount may be random."""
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
        """Returns two copies of a mode: with the amounts that are paid, and with those withheld.

        If labour has a separate cover, its amount is what it adds to the share of the parts alone.
        """
        fields: dict[str, dict[str, Any]] = {share: {} for share in SHARES}
        for prefix in ("extension_", ""):
            parts, labour = f"{prefix}repair_cost", f"{prefix}labour_cost"
            whole = parts_share = self.split(mode, parts, *([labour] if mode.labour_cost else []))
            if has_labour_cover := bool(mode.labour_cost and self.terms.labour_cover):
                parts_share = self.split(mode, parts)
            for share, share_fields in fields.items():
                labour_share = tuple(
                    x - y for x, y in zip(whole[share], parts_share[share], strict=True)
                )
                share_fields |= {
                    parts: parts_share[share],
                    labour: labour_share if has_labour_cover else None,
                    "spreads": None,
                }
        zeros = (0.0,) * len(self.terms.states)
        if any_case(self.terms.repair_limit < math.inf):
            # This repair time exceeds 1, the limit that `_split` sets, with the same chance as the
            # bill exceeds the repair limit.
            life = Life(
                "exponential", {"mean": 1 / np.maximum(whole["hazard_at_limit"][0], 1e-100)}
            )
            mode = replace(mode, long_repair_cost=zeros, repair_time=life)
        steps: dict[str, Any] = {
            "repair_cost_step": 0.0,
            "extension_cost_step": 0.0,
            "long_repair_cost": zeros,
        }
        return replace(mode, **fields["paid"]), replace(mode, **fields["withheld"] | steps)


def _spread(holder: Terms | Mode, name: str, state: int) -> Life | None:
    """Returns the distribution of the amount `name` in a state, or None if the amount is fixed."""
    lives = (holder.spreads or {}).get(name)
    return lives[state] if lives else None


def _split(terms: Terms) -> Split:
    """Returns the terms at the mean paid amounts and at the mean withheld amounts, with no limits.

    A repair limit becomes a lemon law whose longest repair is 1.
    """
    if not terms.limits_bills:
        merged = replace(with_labour_in_repairs(terms))  # a copy: the cache must not hold `terms`
        return Split(merged, merged, 0)
    biller, zeros = _Biller(terms), (0.0,) * len(terms.states)
    paying, withholding = zip(*map(biller.split_mode, terms.modes), strict=True)
    plain = replace(terms, repair_limit=math.inf, spreads=None, **PAID_IN_FULL)
    if any_case(terms.repair_limit < math.inf):
        law = LemonLaw(period=terms.length, limits=(), longest_repair=1.0)
        plain = replace(plain, lemon=law, repair_time=None)
    paid: dict[str, Any] = {}
    withheld: dict[str, Any] = {"price": zeros, "replacement_cost": zeros, "salvage": zeros}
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
    """Returns whether mean amounts can stand for the limits on bills.

    Each visit's bill must have one fixed distribution, with at most one random amount in it.
    """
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
    """Returns whether no deductible or claim limit can apply to labour without its part.

    Labour can then be priced by what it adds to the part's bill.
    """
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
    """Returns the outcome at the amounts paid, adding what is withheld to the customer's cost."""
    split = prepared(terms, _split, lambda: _split(terms))
    outcome = solve(split.paid)
    outcome.status = np.maximum(outcome.status, split.status)
    if any(any_case(getattr(terms, name) != PAID_IN_FULL[name]) for name in PAID_IN_FULL):
        withheld = solve(split.withheld)
        customer_cost = outcome.values.get("customer_cost", 0.0) + withheld.values["expected_cost"]
        outcome.values["customer_cost"] = customer_cost
        outcome.status = np.maximum(outcome.status, withheld.status)
    if not terms.lemon:
        outcome.values.pop("lemon_probability", None)
    return with_rates_and_status(outcome)


BILLS = Step(
    name="bills",
    reason=(
        "Each visit is priced at the mean of what the manufacturer pays of its whole bill, after "
        "any deductible and limits."
    ),
    accepts=_has_plain_bills,
    simpler=lambda terms: [prepared(terms, _split, lambda: _split(terms)).paid],
    combine=_billed,
    calls=2,
)
