"""Splits the failure modes into independent groups, and builds the index arrays for their kernels.

models_symbolic/groups.py has the equations, and group_tables.py there describes each array.

- A *cluster* is a set of modes that induced failures tie together.
- A *group* is a set of clusters that limits on repairs tie together.
- A mode is *defective* if only a fraction of units has it. A *kind* of a cluster says which of its
  defective modes a unit has.
- A *tally* is a group's number of visits (if downtime adds up), and its count against each limit.
- A *step* is what a visit adds to a tally. A *move* is all of a kind's visits with the same step.
- A *place* is an index into the one flat array in which the kernel holds the chances of all
  tallies. Place 0 holds the constant 1.
"""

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

MOST_VISITS = 20_000  # kinds of visit
MOST_COUNTED = 400  # the highest count in a tally. exp(-mean) underflows at a mean of 745 visits
MOST_TALLIES = 5_000  # in one group
MOST_DEFECTS = 10  # defective modes in one cluster
MOST_OPERATIONS = 1_000_000  # to evaluate the model at one age

_OF_VISITS = ("tied", "fails")  # the index arrays that `arguments.visit_arguments` supplies instead

Counts = tuple[int, ...]


class Listing(NamedTuple):
    """The index arrays and sizes that describe a product's independent groups to a kernel."""

    arguments: Arguments
    defect_modes: list[int]  # the mode for each entry of the kernel's `defect_fraction`
    operations: int  # roughly how many it takes to evaluate the model at one age


class _TooLargeError(Exception):
    """Abandons a listing that has passed one of the limits on its size."""

    pass


def connected(count: int, ties: Iterable[Iterable[int]]) -> list[list[int]]:
    """Returns the connected components of the numbers below `count`, as sorted lists.

    Each entry of `ties` holds numbers that belong to the same component.
    """
    sets = [{number} for number in range(count)]
    for tie in ties:
        joined = set().union(*{id(sets[number]): sets[number] for number in tie}.values())
        for number in joined:
            sets[number] = joined
    return [sorted(component) for number, component in enumerate(sets) if number == min(component)]


def list_groups(terms: Terms, visit_numbers: int, left_out: int = 0) -> Listing | None:
    """Returns the listing of the terms' independent groups, or None if it would be too large.

    The first `left_out` modes are skipped. They must not be tied to any of the other modes.
    """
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
    """Builds the listing for `list_groups`, from hashable arguments so that it can be cached.

    `defects` holds the defective modes, and `rising` the modes whose cost rises with each repair.
    """
    lister = _Lister(visits, defects, rising, visit_numbers)
    count, ties = len(lister.visits_of), [visit.failed for visit in visits]
    cluster_of = {mode: cluster for cluster in connected(count, ties) for mode in cluster}
    limit_sets = [limit.modes for limit in limits]
    limited_or_defective = defects.union(*limit_sets)
    # Clusters that no limit counts, and whose modes every unit has, merge into one Poisson process.
    plain = [
        mode for mode in range(left_out, count) if limited_or_defective.isdisjoint(cluster_of[mode])
    ]
    groups = connected(count, [*ties, *limit_sets, plain])
    group_of = {mode: at for at, group in enumerate(groups) for mode in group}
    limits_by_group: list[list[Limit]] = [[] for _ in groups]
    for limit in limits:
        limits_by_group[group_of[min(limit.modes)]].append(limit)
    try:
        for group, group_limits in zip(groups, limits_by_group, strict=True):
            if group[0] < left_out:
                continue
            clusters = [cluster_of[mode] for mode in group if mode == cluster_of[mode][0]]
            common = [mode for x in clusters if defects.isdisjoint(x) for mode in x]
            mixed = [x for x in clusters if not defects.isdisjoint(x)]
            lister.add_group([common, *mixed] if common else mixed, group_limits)
    except _TooLargeError:
        return None
    return Listing(lister.arguments(), lister.defect_modes, lister.operations)


class _Lister:
    """Builds the kernels' index arrays, group by group, and counts the work that they imply."""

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
        """Returns the index arrays built so far, with their sizes, as kernel arguments."""
        filled = {name: rows for name, rows in self.lists.items() if name not in _OF_VISITS}
        shapes = kernels.cycle.index_arrays
        sizes = {
            shapes[name][0]: len(rows) for name, rows in filled.items() if not shapes[name][1:]
        }
        sizes |= {"places": self.places, "stepped_places": self.stepped_places}
        sizes["first_kinds"] = self.first_kinds
        return filled | {str(name): size for name, size in sizes.items()}

    def _add(self, **entries: int) -> int:
        """Appends an entry to each of some equally long arrays, and returns its index."""
        for name, entry in entries.items():
            self.lists[name].append(entry)
        return len(self.lists[name]) - 1

    def _spend(self, operations: int) -> None:
        """Adds to the count of operations, and raises `_TooLargeError` if that passes the limit."""
        self.operations += operations
        if self.operations > MOST_OPERATIONS:
            raise _TooLargeError

    def add_group(self, clusters: list[list[int]], limits: list[Limit]) -> None:
        """Adds one group to the arrays: its tallies, its steps, and its clusters' kinds.

        Under a limit on total downtime, the number of visits is one more count with a limit.
        """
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
        kind_places = [
            [self._add_kind(cluster, has, step_at, len(numbers)) for has in self._kinds(cluster)]
            for cluster in clusters
        ]
        self.first_kinds = self.first_kinds or len(kind_places[0])
        for at, places in enumerate(self._convolved(kind_places, numbers)):
            for place in places:
                self._add(
                    group_of=group, is_lead=int(at == 0), first_tally=first_tally, joint_at=place
                )

    def _kinds(self, cluster: list[int]) -> list[dict[int, int]]:
        """Returns the kinds of a cluster. Each maps every defective mode to 1 (present) or 0."""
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
        """Adds one kind of a cluster to the arrays, and returns the first place of its chances.

        `has` is the kind, as `_kinds` gives it. `step_at` maps each visit to the first row of its
        step, and to whether that step changes a tally. `tallies` is the number of tallies in the
        group.
        """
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
        """Reserves `count` places in the array of chances, and returns the first of them."""
        self.places += count
        return self.places - count

    def _convolved(
        self, kind_places: list[list[int]], numbers: dict[Counts, int]
    ) -> list[list[int]]:
        """Lists the products that convolve each kind's tally with the other clusters' tallies.

        `kind_places` holds the first place of each kind's chances, by cluster. The result has the
        same shape, and holds the first places of the convolved chances. `numbers` gives each
        tally's index.
        """
        if len(kind_places) == 1:
            return kind_places
        self._spend(len(numbers) ** 2)
        sums = (
            (numbers.get(_added(a, b)), numbers[a], numbers[b]) for a in numbers for b in numbers
        )
        pairs = [(to, a, b) for to, a, b in sums if to is not None]

        def convolution(left: int | None, right: int | None) -> int | None:
            """Lists one convolution, and returns its place. None is a tally that stays at 0."""
            if left is None or right is None:
                return left or right
            self._spend(len(pairs))
            place = self._new_places(len(numbers))
            for to, a, b in pairs:
                self._add(pair_to=place + to, pair_left=left + a, pair_right=right + b)
            return place

        mixtures = [self._new_places(len(numbers)) for _ in kind_places]
        for mixture, kinds in zip(mixtures, kind_places, strict=True):
            for place, at in product(kinds, numbers.values()):
                self._add(pair_to=mixture + at, pair_left=place + at, pair_right=0)
        before = [None, *accumulate(mixtures[:-1], convolution)]
        after = [None, *accumulate(mixtures[:0:-1], convolution)]
        others = [*map(convolution, before, reversed(after))]
        return [
            [convolution(place, other_clusters) or place for place in kinds]
            for kinds, other_clusters in zip(kind_places, others, strict=True)
        ]


def _added(tally: Counts, step: Counts) -> Counts:
    """Returns the tally after one more visit, which adds `step` to its counts."""
    return tuple(map(add, tally, step))


def _reachable(steps: list[Counts], allowed: Counts) -> dict[Counts, int]:
    """Returns the index of each tally that the steps can reach within the limits `allowed`.

    The tallies are numbered in order of the sum of their counts, as Panjer's recursion needs.
    """
    tallies = [(0,) * len(allowed)]
    seen = set(tallies)
    for tally in tallies:  # a breadth-first search: the loop appends to the list
        for after in (_added(tally, step) for step in steps):
            if after not in seen and all(map(le, after, allowed)):
                seen.add(after)
                tallies.append(after)
        if len(tallies) > MOST_TALLIES or max(tally) > MOST_COUNTED:
            raise _TooLargeError
    return {tally: at for at, tally in enumerate(sorted(tallies, key=sum))}
