"""Sort a product's modes into independent groups, and list the indices that their kernels read."""

from collections.abc import Iterable, Sequence
from functools import lru_cache
from itertools import accumulate, product
from operator import add, le
from typing import NamedTuple

from warrantykit.codegen.runtime import Arguments
from warrantykit.engine.arguments import Visit, list_visits, visit_count
from warrantykit.engine.terms import Limit, Terms
from warrantykit.generated import groups as kernels

from .tallies import defective, stepped

MOST_VISITS = 20_000
MOST_COUNTED = 400  # in one tally. The chance of no visit underflows at a mean of 745
MOST_TALLIES = 5_000  # of a group
MOST_DEFECTS = 10  # of a cluster
MOST_OPERATIONS = 1_000_000  # at one age

_OF_VISITS = ("tied", "fails")  # arguments.py lists these

Counts = tuple[int, ...]


class Listing(NamedTuple):
    arguments: Arguments
    defect_modes: list[int]  # whose fractions the kernel takes
    operations: int  # at one age, roughly


class _TooLargeError(Exception):
    pass


def connected(count: int, ties: Iterable[Iterable[int]]) -> list[list[int]]:
    """The numbers below `count`, in the sets that the ties join."""
    sets = [{number} for number in range(count)]
    for tie in ties:
        joined = set().union(*{id(sets[number]): sets[number] for number in tie}.values())
        for number in joined:
            sets[number] = joined
    return [sorted(own) for number, own in enumerate(sets) if number == min(own)]


def list_groups(terms: Terms, visit_numbers: int, left_out: int = 0) -> Listing | None:
    """Without the first `left_out` modes, which are tied to no other. None if it is too large."""
    if visit_count(terms) > MOST_VISITS:
        return None
    limits = terms.lemon.limits if terms.lemon else ()
    special = frozenset(defective(terms)), frozenset(stepped(terms))
    return _listed(tuple(list_visits(terms)), limits, *special, visit_numbers, left_out)


@lru_cache(maxsize=16)
def _listed(
    visits: tuple[Visit, ...],
    limits: tuple[Limit, ...],
    defects: frozenset[int],
    rising: frozenset[int],
    visit_numbers: int,
    left_out: int,
) -> Listing | None:
    lister = _Lister(visits, defects, rising, visit_numbers)
    count, ties = len(lister.visits_of), [visit.failed for visit in visits]
    cluster_of = {mode: cluster for cluster in connected(count, ties) for mode in cluster}
    limit_sets = [limit.modes for limit in limits]
    apart = defects.union(*limit_sets)
    # The modes that no limit counts, and that every unit has, are one Poisson process.
    plain = [mode for mode in range(left_out, count) if apart.isdisjoint(cluster_of[mode])]
    groups = connected(count, [*ties, *limit_sets, plain])
    group_of = {mode: at for at, group in enumerate(groups) for mode in group}
    own_limits: list[list[Limit]] = [[] for _ in groups]
    for limit in limits:
        own_limits[group_of[min(limit.modes)]].append(limit)
    try:
        for group, own in zip(groups, own_limits, strict=True):
            if group[0] < left_out:
                continue
            clusters = [cluster_of[mode] for mode in group if mode == cluster_of[mode][0]]
            common = [mode for x in clusters if defects.isdisjoint(x) for mode in x]
            mixed = [x for x in clusters if not defects.isdisjoint(x)]
            lister.add_group([common, *mixed] if common else mixed, own)
    except _TooLargeError:
        return None
    return Listing(lister.arguments(), lister.defect_modes, lister.operations)


class _Lister:
    def __init__(
        self,
        visits: Sequence[Visit],
        defects: frozenset[int],
        rising: frozenset[int],
        visit_numbers: int,
    ) -> None:
        self.visits, self.defects, self.rising = visits, defects, rising
        self.visit_numbers = visit_numbers
        self.visits_of: dict[int, list[int]] = {}
        for at, visit in enumerate(visits):
            self.visits_of.setdefault(visit.cause, []).append(at)
        self.ties = max(len(visit.failed) for visit in visits)
        self.lists: dict[str, list[int]] = {name: [] for name in kernels.cycle.index_arrays}
        self.defect_modes: list[int] = []
        self.places, self.stepped_places, self.operations, self.first_kinds = 1, 0, 0, 0

    def arguments(self) -> Arguments:
        filled = {name: rows for name, rows in self.lists.items() if name not in _OF_VISITS}
        shapes = kernels.cycle.index_arrays
        sizes = {
            shapes[name][0]: len(rows) for name, rows in filled.items() if not shapes[name][1:]
        }
        sizes |= {"places": self.places, "stepped_places": self.stepped_places}
        sizes["first_kinds"] = self.first_kinds
        return filled | {str(name): size for name, size in sizes.items()}

    def _add(self, **entries: int) -> int:
        """One entry to each of some lists that are equally long. Returns its number."""
        for name, entry in entries.items():
            self.lists[name].append(entry)
        return len(self.lists[name]) - 1

    def _spend(self, operations: int) -> None:
        self.operations += operations
        if self.operations > MOST_OPERATIONS:
            raise _TooLargeError

    def add_group(self, clusters: list[list[int]], limits: list[Limit]) -> None:
        """Under total downtime, the number of visits is one more count with a limit."""
        timed = self.visit_numbers > 1
        step_of = {
            at: (int(timed), *(len(self.visits[at].failed & limit.modes) for limit in limits))
            for cluster in clusters
            for mode in cluster
            for at in self.visits_of[mode]
        }
        steps = list(dict.fromkeys(step_of.values()))
        numbers = _reachable(steps, (self.visit_numbers - 1, *(x.allowed for x in limits)))
        first_tally, first_step = len(self.lists["tally_size"]), {}
        for tally in numbers:
            self._add(tally_size=sum(tally), tally_visits=tally[0])
        for step in steps:
            first_step[step] = len(self.lists["step_to"])
            for tally, at in numbers.items():
                after = numbers.get(_added(tally, step))
                self._add(step_fits=int(after is not None), step_to=at if after is None else after)
        degree = 1 + max(tally[0] for tally in numbers)
        group = self._add(degree=degree)
        self._spend(7 * degree * self.visit_numbers)
        step_at = {at: (first_step[step], int(any(step))) for at, step in step_of.items()}
        own = [
            [self._add_kind(cluster, has, step_at, len(numbers)) for has in self._kinds(cluster)]
            for cluster in clusters
        ]
        self.first_kinds = self.first_kinds or len(own[0])
        for at, places in enumerate(self._convolved(own, numbers)):
            for place in places:
                self._add(
                    group_of=group, is_lead=int(at == 0), first_tally=first_tally, joint_at=place
                )

    def _kinds(self, cluster: list[int]) -> list[dict[int, int]]:
        """Each says which of the defective modes it has."""
        defects = [mode for mode in cluster if mode in self.defects]
        if len(defects) > MOST_DEFECTS:
            raise _TooLargeError
        return [dict(zip(defects, x, strict=True)) for x in product((1, 0), repeat=len(defects))]

    def _add_kind(
        self,
        cluster: list[int],
        has: dict[int, int],
        step_at: dict[int, tuple[int, int]],
        tallies: int,
    ) -> int:
        """Returns the place of its own chances."""
        lists, kind = self.lists, len(self.lists["kind_at"])
        self._add(first_defect=len(self.defect_modes), first_move=len(lists["first_step"]))
        self.defect_modes += has
        lists["has_defect"] += has.values()
        stepped_modes, moves = {}, {}
        for mode in cluster:
            if mode in self.rising and has.get(mode, 1):
                stepped_modes[mode] = self._add(
                    stepped_mode=mode, stepped_kind=kind, stepped_at=self.stepped_places
                )
                self.stepped_places += tallies
        for mode in cluster:
            tied = sorted(self.visits[self.visits_of[mode][-1]].failed)
            for at in self.visits_of[mode]:
                if not all(has.get(other, 1) for other in self.visits[at].failed):
                    continue
                if step_at[at] not in moves:
                    first, is_counted = step_at[at]
                    moves[step_at[at]] = self._add(first_step=first, is_counted=is_counted)
                move = moves[step_at[at]]
                claim_type = self._add(
                    claim_type_mode=mode,
                    claim_type_visit=at,
                    claim_type_kind=kind,
                    claim_type_move=move,
                )
                lists["is_present"] += [has.get(x, 1) for x in tied] + [0] * (self.ties - len(tied))
                stepped_failed = sorted(self.visits[at].failed & stepped_modes.keys())
                for other in stepped_failed:
                    self._add(
                        repaired_stepped_mode=stepped_modes[other], repairing_claim_type=claim_type
                    )
                self._spend(30 + 4 * tallies * len(stepped_failed))
        self._spend(20 + 6 * tallies * len(moves))
        self._add(last_defect=len(self.defect_modes), last_move=len(lists["first_step"]))
        self._add(kind_at=(place := self._new_places(tallies)), tally_count=tallies)
        return place

    def _new_places(self, count: int) -> int:
        self.places += count
        return self.places - count

    def _convolved(self, own: list[list[int]], numbers: dict[Counts, int]) -> list[list[int]]:
        """The place of each kind's chances once they are convolved with the other clusters'."""
        if len(own) == 1:
            return own
        self._spend(len(numbers) ** 2)
        sums = (
            (numbers.get(_added(a, b)), numbers[a], numbers[b]) for a in numbers for b in numbers
        )
        pairs = [(to, a, b) for to, a, b in sums if to is not None]

        def convolution(left: int | None, right: int | None) -> int | None:
            """None is a tally that is surely empty."""
            if left is None or right is None:
                return left or right
            self._spend(len(pairs))
            place = self._new_places(len(numbers))
            for to, a, b in pairs:
                self._add(pair_to=place + to, pair_left=left + a, pair_right=right + b)
            return place

        mixtures = [self._new_places(len(numbers)) for _ in own]
        for mixture, kinds in zip(mixtures, own, strict=True):
            for place, at in product(kinds, numbers.values()):
                self._add(pair_to=mixture + at, pair_left=place + at, pair_right=0)
        before = [None, *accumulate(mixtures[:-1], convolution)]
        after = [None, *accumulate(mixtures[:0:-1], convolution)]
        others = [*map(convolution, before, reversed(after))]
        return [
            [convolution(place, rest) or place for place in kinds]
            for kinds, rest in zip(own, others, strict=True)
        ]


def _added(tally: Counts, step: Counts) -> Counts:
    return tuple(map(add, tally, step))


def _reachable(steps: list[Counts], allowed: Counts) -> dict[Counts, int]:
    """The tallies within the limits, numbered in order of size."""
    tallies = [(0,) * len(allowed)]
    seen = set(tallies)
    for tally in tallies:  # the list grows as they are found
        for after in (_added(tally, step) for step in steps):
            if after not in seen and all(map(le, after, allowed)):
                seen.add(after)
                tallies.append(after)
        if len(tallies) > MOST_TALLIES or max(tally) > MOST_COUNTED:
            raise _TooLargeError
    return {tally: at for at, tally in enumerate(sorted(tallies, key=sum))}
