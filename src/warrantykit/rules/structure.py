"""Inspects the form of rules, to find which parts matter and whether equations can be derived.

The *essential* rules are what is left once everything that affects no result is removed. An
*obstacle* is a feature of the essential rules that no equations cover, so that the rules must be
simulated. A *restart* is a case of a random event that puts every variable and clock back to its
start, which calls for a renewal equation.
"""

from collections.abc import Iterator
from dataclasses import replace

from warrantykit.common.formulas import COMPARISONS, INDEX, Tree
from warrantykit.common.wording import in_a_list

from .contract import PAID, TIME, Event, EventCase, Rules, names_in, parts_of

RESTART = "restart"  # the `then` of a case that puts every variable and clock back to its start
STEPS = {"tanh", "erf", "erfc", "atan"}  # the functions whose graph is a smooth step
MOST_SALE_DRAWS = 2  # the equations are integrated over at most this many of a sale's draws


def essential(rules: Rules) -> Rules:
    """Returns the rules without the variables, clocks and sale's draws that affect no result.

    Exponential lifetimes become constant rates. A case that stops or renews the cover loses its
    `set`, which nothing would read.
    """
    rules = replace(rules, events=tuple(_without_ageing(rules, x) for x in rules.events))
    lasting = [case for _, case in rules.cases if not case.then]
    needed = set(names_in(rules.until, *(x for event in rules.events for x in event.formulas())))
    while True:
        sources = [
            x
            for table in (rules.variables, rules.clocks, *(c.sets for c in lasting))
            for k, x in table.items()
            if k in needed
        ]
        sources += [
            x for k, law in rules.draws.items() if k in needed for x in law.parameters.values()
        ]
        if names_in(*sources) <= needed:
            break
        needed |= names_in(*sources)

    def trimmed(case: EventCase) -> EventCase:
        """Returns the case without the assignments that affect no result."""
        return replace(
            case, sets={k: x for k, x in case.sets.items() if k in needed and not case.then}
        )

    return replace(
        rules,
        draws={k: x for k, x in rules.draws.items() if k in needed},
        variables={k: x for k, x in rules.variables.items() if k in needed},
        clocks={k: x for k, x in rules.clocks.items() if k in needed},
        events=tuple(replace(x, cases=tuple(map(trimmed, x.cases))) for x in rules.events),
    )


def _without_ageing(rules: Rules, event: Event) -> Event:
    """Returns the event with a constant rate in place of an exponential lifetime.

    The event then reads no clock. Any other event is returned unchanged.
    """
    if not event.lifetime or event.lifetime.family != "exponential":
        return event
    rate = "/", rules.speed_of(event.clock), event.lifetime.parameters["mean"]
    return replace(event, lifetime=None, clock=TIME, rate=rate)


def _moves_a_clock(rules: Rules, case: EventCase) -> bool:
    """Returns whether a case sets a clock, or a variable that a clock's speed reads."""
    return not case.sets.keys().isdisjoint({*rules.clocks, *names_in(*rules.clocks.values())})


def _unrestored(rules: Rules, case: EventCase) -> list[str]:
    """Returns the variables and clocks that a case does not put back to their start."""
    changing = {k: x for k, x in rules.variables.items() if k in rules.changing}
    starts = changing | dict.fromkeys(rules.clocks, 0.0)
    return [name for name, start in starts.items() if case.sets.get(name) != start]


def with_restarts(rules: Rules) -> Rules:
    """Returns the rules with `then` set to RESTART in each random case that moves a clock.

    In rules that have no obstacle, such a case puts every variable and clock back to its start, so
    its `set` is dropped.
    """

    def marked(event: Event, case: EventCase) -> EventCase:
        restarts = not event.is_timed and _moves_a_clock(rules, case)
        return replace(case, sets={}, then=RESTART) if restarts else case

    events = (replace(x, cases=tuple(marked(x, case) for case in x.cases)) for x in rules.events)
    return replace(rules, events=tuple(events))


def restarts(rules: Rules) -> bool:
    """Returns whether `with_restarts` has marked any case of the rules as a restart."""
    return any(case.then == RESTART for _, case in rules.cases)


def keyed_formulas(rules: Rules) -> Iterator[tuple[str, Tree]]:
    """Yields the scenario key and the tree of each formula that is read during the cover."""
    yield "rules.until", rules.until
    yield from ((f"rules.clocks.{name}", x) for name, x in rules.clocks.items())
    for event in rules.events:
        trigger = "lifetime" if event.lifetime else "at" if event.is_timed else "rate"
        yield from ((f"{event.key}.{trigger}", x) for x in event.trigger())
        yield from ((law.key, x) for law in event.draws.values() for x in law.parameters.values())
        for case in event.cases:
            yield from ((f"{case.key}.if", case.condition), (f"{case.key}.pay", case.pay))
            yield from ((f"{case.key}.set.{name}", x) for name, x in case.sets.items())


def obstacles(rules: Rules) -> Iterator[str]:
    """Yields, in words, each reason why no equations can be derived from essential rules."""
    for key, tree in keyed_formulas(rules):
        if PAID in names_in(tree):
            yield f"{key} reads paid, so the future depends on all the payments so far"
    if moving := names_in(rules.until) & rules.changing:
        yield f"rules.until reads {in_a_list(sorted(moving))}, so the end of the cover moves"
    for event in rules.events:
        yield from _event_obstacles(rules, event)
    has_times = any(event.is_timed for event in rules.events)
    if len(rules.draws) > (1 if has_times or restarts(with_restarts(rules)) else MOST_SALE_DRAWS):
        yield (
            f"rules.draws has {len(rules.draws)} draws, which are too many to integrate over (the "
            f"limit is {MOST_SALE_DRAWS}, or 1 with set times or a renewal equation)"
        )


def _event_obstacles(rules: Rules, event: Event) -> Iterator[str]:
    """Yields, in words, each reason why one event keeps equations from being derived."""
    continuous = {*event.draws, *(() if event.is_timed else (TIME, *rules.clocks))}
    for law in event.draws.values():
        if others := names_in(*law.parameters.values()) & event.draws.keys():
            yield f"{law.key} depends on the draw {min(others)} of the same event"
    if (life := event.lifetime) and life.formula:
        is_plain = rules.speed_of(event.clock) == 1 and not any(x.is_timed for x in rules.events)
        if not is_plain and (_may_peak(life.formula.tree, {TIME}, 0) or life.formula.kinks > 1):
            yield (
                f"{life.key} may have a narrow peak in its hazard, which the solver can find only "
                "if the clock's speed is 1 and there are no set times"
            )
    for case in event.cases:
        for name, tree in case.sets.items():
            if continuous_names := names_in(tree) & continuous:
                yield (
                    f"{case.key}.set.{name} reads {min(continuous_names)}, so {name} can take "
                    "infinitely many values"
                )
        for tree in (case.condition, case.pay):
            indices = [x for part in parts_of(tree) if part[0] == INDEX for x in part[2:]]
            if continuous_names := names_in(*indices) & continuous:
                yield (
                    f"{case.key} has an index that reads {min(continuous_names)}, which varies "
                    "continuously"
                )
            if _may_peak(tree, continuous, 1):
                yield f"{case.key} has a formula that may hide a narrow peak from the integration"
        if not event.is_timed and _moves_a_clock(rules, case):
            lead = f"{case.key} sets a clock or its speed at a random time"
            if others := frozenset(_unrestored(rules, case)):
                yield f"{lead}, and does not put {in_a_list(sorted(others))} back to the start"
            timed = [f"{x.key}.at" for x in rules.events if x.is_timed]
            for key in timed + [key for key, x in keyed_formulas(rules) if TIME in names_in(x)]:
                yield f"{lead}, while {key} depends on t"


def _may_peak(tree: Tree, continuous: set[str], most_steps: int) -> bool:
    """Returns whether a formula could rise and fall again between the nodes of a quadrature.

    `continuous` holds the names that are integrated over. A formula is suspect if it has a bell
    shape in them, such as exp(-(t - a)**2), or more than `most_steps` smooth steps, such as tanh.
    """
    moving = [part for part in parts_of(tree) if names_in(part) & continuous]

    def is_squared(part: tuple[Tree, ...]) -> bool:
        """Returns whether an operation holds a power or abs of a varying sum or difference."""
        inner = (x for x in parts_of(part) if names_in(x) & continuous)
        return any(
            x[0] in ("**", "abs") and isinstance(x[1], tuple) and x[1][0] in "+-" for x in inner
        )

    has_bell = any(part[0] == "exp" and is_squared(part) for part in moving)
    return has_bell or sum(part[0] in STEPS for part in moving) > most_steps


def has_independent_events(rules: Rules) -> bool:
    """Returns whether the events are independent Poisson processes, as the product form needs.

    No event may be timed, restart the life, or have a trigger that reads anything that a case sets.
    No condition may read a clock or an event's draw, and no two events may share a variable that
    changes.
    """
    used_earlier, changing = set[str](), rules.changing
    for event in rules.events:
        conditions = names_in(*(case.condition for case in event.cases))
        if event.is_timed or conditions & {TIME, *rules.clocks, *event.draws}:
            return False
        sets = [x for case in event.cases for x in (*case.sets, *case.sets.values())]
        used = names_in(*event.formulas(), *sets) & changing
        if used & used_earlier or names_in(*event.trigger()) & changing:
            return False
        used_earlier |= used
    return not restarts(rules)


def whole_parameters(rules: Rules) -> frozenset[str]:
    """Returns the names of the parameters that serve as whole numbers.

    These are the parameters that stand in a list's index, that are compared with a count, or that
    give the first value of a count used in either way. A *count* is a variable that stays whole if
    the parameters are whole.
    """
    counts = set(rules.variables)
    for _ in rules.variables:
        sources = [*rules.variables.items(), *(x for _, c in rules.cases for x in c.sets.items())]
        counts -= {name for name, tree in sources if not _is_whole(tree, counts | {*rules.shapes})}
    whole = set[str]()
    for part in (x for tree in rules.formulas() for x in parts_of(tree)):
        if part[0] == INDEX:
            whole |= names_in(*part[2:])
        elif part[0] in COMPARISONS and names_in(part) & counts:
            sides = (_is_whole(x, counts | {*rules.shapes}) for x in part[1:])
            whole |= names_in(part) if all(sides) else set()
    whole |= names_in(*(rules.variables[name] for name in whole & counts))
    return frozenset(whole & rules.shapes.keys())


def _is_whole(tree: Tree, whole_names: set[str]) -> bool:
    """Returns whether a formula is sure to give a whole number if `whole_names` are all whole."""
    if not isinstance(tree, tuple):
        return tree in whole_names if isinstance(tree, str) else tree % 1 == 0
    keeps_whole = tree[0] in ("+", "-", "*", "negative", "min", "max", "abs", INDEX)
    return tree[0] in COMPARISONS or (
        keeps_whole and all(_is_whole(x, whole_names) for x in tree[1:])
    )
