"""The step for parts and labour whose covers end at different times.

The cost of repairs is linear in their amounts. So the modes that share a cover are priced by
themselves, under a warranty that ends when that cover does. A service contract pays the difference
between two such warranties: one that ends with the contract, and one that ends where it starts.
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
from warrantykit.engine.outcome import Outcome, Solve, weighted_sum, with_rates_and_status
from warrantykit.engine.plan import Step
from warrantykit.engine.terms import CoverTerms, Mode, Terms
from warrantykit.engine.variants import counting, cut_short, with_only

from .parts import clusters


class CoverPiece(NamedTuple):
    """One term of the sum: some modes' repairs from the sale to a cover's end, at one amount."""

    modes: list[int]
    end: CoverTerms
    amount: str  # the name of the field of `Mode` that prices each repair
    sign: int = 1  # -1 for the piece that takes off the time before a service contract starts

    @property
    def is_extension(self) -> bool:
        return self.amount.startswith("extension")

    @property
    def is_labour(self) -> bool:
        return self.amount.endswith("labour_cost")


def _base_cover(terms: Terms) -> CoverTerms:
    """Returns the cover of the warranty itself: its length and its usage limit."""
    return CoverTerms(terms.length, terms.usage.limit if terms.usage else np.inf)


def _has_contract(terms: Terms) -> bool:
    """Returns whether a service contract follows the warranty, for any part in any case."""
    return any_case(terms.extension) or bool(terms.extension_covers)


def _pieces(terms: Terms) -> Iterator[CoverPiece]:
    """Yields the pieces whose signed costs add up to the cost of all parts and labour."""
    groups: dict[tuple[int | None, int | None, bool], list[int]] = {}
    for place, mode in enumerate(terms.modes):
        groups.setdefault((mode.cover, mode.extension_cover, False), []).append(place)
        if mode.labour_cost:
            groups.setdefault((None, mode.extension_cover, True), []).append(place)
    for (cover_index, contract_index, is_labour), modes in groups.items():
        cover = _base_cover(terms) if cover_index is None else terms.covers[cover_index]
        cover, amount = (
            (terms.labour_cover or cover, "labour_cost") if is_labour else (cover, "repair_cost")
        )
        yield CoverPiece(modes, cover, amount)
        if _has_contract(terms):
            contract_length = (
                terms.extension
                if contract_index is None
                else terms.extension_covers[contract_index].length
            )
            start = np.maximum(terms.length, cover.length)[()]
            yield CoverPiece(
                modes,
                CoverTerms(np.maximum(start, terms.length + contract_length)[()]),
                f"extension_{amount}",
            )
            yield CoverPiece(modes, CoverTerms(start), f"extension_{amount}", -1)


def _with_one_cover(terms: Terms) -> Terms:
    """Returns the terms without any separate covers, and without labour costs."""
    plain = {
        "cover": None,
        "extension_cover": None,
        "labour_cost": None,
        "extension_labour_cost": None,
    }
    modes = tuple(replace(mode, **plain) for mode in terms.modes)  # type: ignore[arg-type]
    return replace(terms, modes=modes, covers=(), labour_cover=None, extension_covers=())


def _is_free_repair(terms: Terms) -> bool:
    """Returns whether the terms have no lemon law, no replacements and no maintenance."""
    return not (terms.lemon or any_case(terms.may_replace) or terms.maintenance)


def _terms_of(piece: CoverPiece, terms: Terms) -> Terms:
    """Returns terms whose only cost is the repairs of one piece, and which end with its cover."""

    def priced(place: int, free: Mode) -> Mode:
        """Returns the cost-free mode with the piece's amount, or unmarked if the piece lacks it."""
        mode = terms.modes[place]
        if place not in piece.modes:
            return replace(free, mark=0.0)
        step = mode.extension_cost_step if piece.is_extension else mode.repair_cost_step
        amount, step = getattr(mode, piece.amount), 0.0 if piece.is_labour else step
        amounts = {"repair_cost": amount, "extension_repair_cost": amount, "mark": mode.mark}
        return replace(free, repair_cost_step=step, extension_cost_step=step, **amounts)

    free = counting(_with_one_cover(terms), replacement=0.0)
    loss = terms.extension_repair_loss if piece.is_extension else terms.repair_loss
    losses = {"repair_loss": loss, "extension_repair_loss": loss, "replacement_loss": 0.0}
    modes = tuple(priced(*x) for x in enumerate(free.modes))
    piece_terms = replace(free, modes=modes, extension_price=0.0, maintenance_loss=0.0, **losses)  # type: ignore[arg-type]
    piece_terms = with_only(
        piece_terms,
        sorted(k for x in clusters(piece_terms) if set(x) & set(piece.modes) for k in x),
    )
    length = np.maximum(piece.end.length, 1e-300)[()]
    if not _is_free_repair(terms):
        return cut_short(replace(piece_terms, extension=np.inf), length)
    usage = piece_terms.usage and replace(piece_terms.usage, limit=piece.end.usage_limit)
    return replace(piece_terms, length=length, free_period=length, extension=0.0, usage=usage)


def _terms_without_repair_costs(terms: Terms) -> Terms:
    """Returns the terms that give every figure other than those of the repairs.

    Repairs cost nothing in them, and their extension lasts until the last cover ends.
    """
    ends = [cover.length - terms.length for cover in (*terms.covers, terms.labour_cover) if cover]
    longest = largest([terms.extension, *ends, *(x.length for x in terms.extension_covers)])
    plain, nothing = _with_one_cover(terms), (0.0,) * len(terms.states)
    free = {"repair_cost": nothing, "extension_repair_cost": nothing, "repair_cost_step": 0.0}
    modes = tuple(replace(mode, extension_cost_step=0.0, **free) for mode in plain.modes)  # type: ignore[arg-type]
    return replace(
        plain, modes=modes, extension=longest, repair_loss=0.0, extension_repair_loss=0.0
    )


def _simpler(terms: Terms) -> list[Terms]:
    """Returns the terms of each piece and, except under [usage], those for the other figures."""
    pieces = [_terms_of(piece, terms) for piece in _pieces(terms)]
    return pieces if terms.usage else [*pieces, _terms_without_repair_costs(terms)]


def _adds_up(terms: Terms, used: Features) -> bool:
    """Returns whether the cost is the sum of the pieces' costs.

    It is if no cover ends while its failures could still make a lemon or bring a replacement.
    """
    if terms.usage:  # beyond free repair, the covers overlap differently for each customer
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
    """Returns the outcome of the terms, as the sum of the pieces' repairs and the other figures."""
    outcomes = [solve(simpler) for solve, simpler in zip(solves, _simpler(terms), strict=True)]
    weighted: list[tuple[Real, Outcome]] = []
    for piece, outcome in zip(_pieces(terms), outcomes, strict=False):
        key = "extension_cost" if piece.is_extension else "repair_cost"
        counts = () if piece.is_labour else ("repairs", "customer_cost")
        values = {key: outcome.values["expected_cost"]} | {
            x: outcome.values.get(x, 0.0) for x in counts
        }
        weighted.append((piece.sign, replace(outcome, values=values)))
    if terms.usage:
        covers = [x for x in (_base_cover(terms), *terms.covers, terms.labour_cover) if x]
        length, status = mean_longest_cover(terms, covers)
        other_figures = Outcome({"expected_length": length}, 0.0, status, outcomes[0].backend)
    else:
        (other_figures := outcomes[-1]).values.pop("repairs", None)
    total = weighted_sum(*weighted, (1, other_figures))
    total.values["expected_cost"] = sum(total.values.get(key, 0.0) for key in PARTS)
    return with_rates_and_status(total)


COVERS = Step(
    name="covers",
    reason="The repairs under each cover are priced up to that cover's end, and added up.",
    accepts=_adds_up,
    simpler=_simpler,
    combine=_added_up,
)
