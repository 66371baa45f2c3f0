"""Parts and labour under covers of their own, as a sum of repairs under covers that end apart.

A repair's cost is linear in its amounts. So each group of modes is priced by itself, with a cover
that ends when its own does. A service contract pays for the difference between two such covers.
"""

from collections.abc import Iterator
from dataclasses import replace
from typing import NamedTuple

import numpy as np

from warrantykit.common.arrays import Real, any_case
from warrantykit.common.keys import PARTS
from warrantykit.engine.arguments import largest
from warrantykit.engine.customers import mean_longest_cover
from warrantykit.engine.features import Features
from warrantykit.engine.outcome import Outcome, Solve, finished, weighted_sum
from warrantykit.engine.plan import Step
from warrantykit.engine.terms import CoverTerms, Mode, Terms
from warrantykit.engine.variants import counting, cut_short, with_only

from .parts import clusters


class CoverPiece(NamedTuple):
    """The repairs of some modes, from the sale to the end of a cover, at one kind of amount."""

    modes: list[int]
    end: CoverTerms
    amount: str  # the field of a mode
    sign: int = 1

    @property
    def is_contracts(self) -> bool:
        return self.amount.startswith("extension")

    @property
    def is_labour(self) -> bool:
        return self.amount.endswith("labour_cost")


def _base(terms: Terms) -> CoverTerms:
    return CoverTerms(terms.length, terms.usage.limit if terms.usage else np.inf)


def _has_contract(terms: Terms) -> bool:
    return any_case(terms.extension) or bool(terms.extension_covers)


def _pieces(terms: Terms) -> Iterator[CoverPiece]:
    groups: dict[tuple[int | None, int | None, bool], list[int]] = {}
    for place, mode in enumerate(terms.modes):
        groups.setdefault((mode.cover, mode.extension_cover, False), []).append(place)
        if mode.labour_cost:
            groups.setdefault((None, mode.extension_cover, True), []).append(place)
    for (own, later, is_labour), modes in groups.items():
        cover = _base(terms) if own is None else terms.covers[own]
        cover, amount = (
            (terms.labour_cover or cover, "labour_cost") if is_labour else (cover, "repair_cost")
        )
        yield CoverPiece(modes, cover, amount)
        if _has_contract(terms):
            lasts = terms.extension if later is None else terms.extension_covers[later].length
            start = np.maximum(terms.length, cover.length)[()]
            yield CoverPiece(
                modes,
                CoverTerms(np.maximum(start, terms.length + lasts)[()]),
                f"extension_{amount}",
            )
            yield CoverPiece(modes, CoverTerms(start), f"extension_{amount}", -1)


def _plain(terms: Terms) -> Terms:
    """Returns the terms with one cover for everything."""
    plain = {
        "cover": None,
        "extension_cover": None,
        "labour_cost": None,
        "extension_labour_cost": None,
    }
    modes = tuple(replace(mode, **plain) for mode in terms.modes)  # type: ignore[arg-type]
    return replace(terms, modes=modes, covers=(), labour_cover=None, extension_covers=())


def _is_free_repair(terms: Terms) -> bool:
    return not (terms.lemon or any_case(terms.may_replace) or terms.maintenance)


def _terms_of(piece: CoverPiece, terms: Terms) -> Terms:
    """Returns terms in which the only cost is that of a piece's repairs."""

    def priced(place: int, free: Mode) -> Mode:
        mode = terms.modes[place]
        if place not in piece.modes:
            return replace(free, mark=0.0)
        step = mode.extension_cost_step if piece.is_contracts else mode.repair_cost_step
        amount, step = getattr(mode, piece.amount), 0.0 if piece.is_labour else step
        amounts = {"repair_cost": amount, "extension_repair_cost": amount, "mark": mode.mark}
        return replace(free, repair_cost_step=step, extension_cost_step=step, **amounts)

    free = counting(_plain(terms), replacement=0.0)
    loss = terms.extension_repair_loss if piece.is_contracts else terms.repair_loss
    losses = {"repair_loss": loss, "extension_repair_loss": loss, "replacement_loss": 0.0}
    modes = tuple(priced(*x) for x in enumerate(free.modes))
    own = replace(free, modes=modes, extension_price=0.0, maintenance_loss=0.0, **losses)  # type: ignore[arg-type]
    own = with_only(own, sorted(k for x in clusters(own) if set(x) & set(piece.modes) for k in x))
    length = np.maximum(piece.end.length, 1e-300)[()]
    if not _is_free_repair(terms):
        return cut_short(replace(own, extension=np.inf), length)
    usage = own.usage and replace(own.usage, limit=piece.end.usage_limit)
    return replace(own, length=length, free_period=length, extension=0.0, usage=usage)


def _terms_of_the_rest(terms: Terms) -> Terms:
    """Returns terms for all the figures but the repairs', with an extension to the last cover."""
    ends = [cover.length - terms.length for cover in (*terms.covers, terms.labour_cover) if cover]
    longest = largest([terms.extension, *ends, *(x.length for x in terms.extension_covers)])
    plain, nothing = _plain(terms), (0.0,) * len(terms.states)
    free = {"repair_cost": nothing, "extension_repair_cost": nothing, "repair_cost_step": 0.0}
    modes = tuple(replace(mode, extension_cost_step=0.0, **free) for mode in plain.modes)  # type: ignore[arg-type]
    return replace(
        plain, modes=modes, extension=longest, repair_loss=0.0, extension_repair_loss=0.0
    )


def _simpler(terms: Terms) -> list[Terms]:
    pieces = [_terms_of(piece, terms) for piece in _pieces(terms)]
    return pieces if terms.usage else [*pieces, _terms_of_the_rest(terms)]


def _adds_up(terms: Terms, used: Features) -> bool:
    """Returns whether no cover's end changes what becomes of a unit."""
    if terms.usage:  # otherwise the covers overlap in another way for each customer
        return _is_free_repair(terms) and not (
            _has_contract(terms) or any_case(terms.extension_price)
        )
    protected: Real = terms.lemon.period if terms.lemon else 0.0
    for cover in terms.covers:
        if any_case(cover.length < (terms.length if any_case(terms.may_replace) else protected)):
            return False
    is_cut = terms.labour_cover and any_case(terms.labour_cover.length < terms.length)
    return not (is_cut and used.keys() & {"renews", "rule_by_time"})


def _added_up(terms: Terms, *solves: Solve) -> Outcome:
    outcomes = [solve(simpler) for solve, simpler in zip(solves, _simpler(terms), strict=True)]
    weighted: list[tuple[Real, Outcome]] = []
    for piece, outcome in zip(_pieces(terms), outcomes, strict=False):
        key = "extension_cost" if piece.is_contracts else "repair_cost"
        counts = () if piece.is_labour else ("repairs", "customer_cost")
        values = {key: outcome.values["expected_cost"]} | {
            x: outcome.values.get(x, 0.0) for x in counts
        }
        weighted.append((piece.sign, replace(outcome, values=values)))
    if terms.usage:
        covers = [x for x in (_base(terms), *terms.covers, terms.labour_cover) if x]
        length, status = mean_longest_cover(terms, covers)
        rest = Outcome({"expected_length": length}, 0.0, status, outcomes[0].backend)
    else:
        (rest := outcomes[-1]).values.pop("repairs", None)
    total = weighted_sum(*weighted, (1, rest))
    total.values["expected_cost"] = sum(total.values.get(key, 0.0) for key in PARTS)
    return finished(total)


COVERS = Step(
    name="covers",
    reason="The repairs under each cover are priced up to that cover's end, and added up.",
    accepts=_adds_up,
    simpler=_simpler,
    combine=_added_up,
)
