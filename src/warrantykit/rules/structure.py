"""What the form of some rules says: which parts matter, and whether equations can be derived."""

from collections.abc import Iterator
from dataclasses import replace

from warrantykit.common.formulas import COMPARISONS, INDEX, Tree
from warrantykit.common.wording import in_a_list

from .contract import PAID, TIME, Event, EventCase, Rules, names_in, parts_of

RESTART = "restart"  # what a case does if it puts every variable and clock back to its start
STEPS = {"tanh", "erf", "erfc", "atan"}
MOST_SALE_DRAWS = 2


def essential(rules: Rules) -> Rules:
    """Returns the rules without the variables, clocks and draws on which no figure depends."""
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
    """Returns the event with a rate in place of an exponential lifetime, which reads no age."""
    if not event.lifetime or event.lifetime.family != "exponential":
        return event
    rate = "/", rules.speed_of(event.clock), event.lifetime.parameters["mean"]
    return replace(event, lifetime=None, clock=TIME, rate=rate)


def _moves_a_clock(rules: Rules, case: EventCase) -> bool:
    return not case.sets.keys().isdisjoint({*rules.clocks, *names_in(*rules.clocks.values())})


def _unrestored(rules: Rules, case: EventCase) -> list[str]:
    """Returns the variables and clocks that a case does not put back to their start."""
    changing = {k: x for k, x in rules.variables.items() if k in rules.changing}
    starts = changing | dict.fromkeys(rules.clocks, 0.0)
    return [name for name, start in starts.items() if case.sets.get(name) != start]


def with_restarts(rules: Rules) -> Rules:
    """Returns rules that have no obstacle, with RESTART for the cases that begin a new life."""

    def marked(event: Event, case: EventCase) -> EventCase:
        restarts = not event.is_timed and _moves_a_clock(rules, case)
        return replace(case, sets={}, then=RESTART) if restarts else case

    events = (replace(x, cases=tuple(marked(x, case) for case in x.cases)) for x in rules.events)
    return replace(rules, events=tuple(events))


def restarts(rules: Rules) -> bool:
    return any(case.then == RESTART for _, case in rules.cases)


def keyed_formulas(rules: Rules) -> Iterator[tuple[str, Tree]]:
    """Yields each formula that is read after the sale, with its key."""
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
    """Yields each rule that keeps equations from being derived for the essential rules."""
    for key, tree in keyed_formulas(rules):
        if PAID in names_in(tree):
            yield f"{key} reads paid, so the future depends on all the payments so far"
    if moving := names_in(rules.until) & rules.changing:
        yield f"rules.until reads {in_a_list(sorted(moving))}, so the end of the cover moves"
    for event in rules.events:
        yield from _event_obstacles(rules, event)
    has_times = any(event.is_timed for event in rules.events)
    if len(rules.draws) > (1 if has_times or restarts(with_restarts(rules)) else MOST_SALE_DRAWS):
        yield f"rules.draws has {len(rules.draws)} draws, which are too many to integrate over here"


def _event_obstacles(rules: Rules, event: Event) -> Iterator[str]:
    continuous = {*event.draws, *(() if event.is_timed else (TIME, *rules.clocks))}
    for law in event.draws.values():
        if others := names_in(*law.parameters.values()) & event.draws.keys():
            yield f"{law.key} depends on the draw {min(others)}"
    if (life := event.lifetime) and life.formula:
        is_plain = rules.speed_of(event.clock) == 1 and not any(x.is_timed for x in rules.events)
        if not is_plain and (_may_peak(life.formula.tree, {TIME}, 0) or life.formula.kinks > 1):
            yield f"{life.key} may have a narrow peak, which cannot be sought on this clock"
    for case in event.cases:
        for name, tree in case.sets.items():
            if read := names_in(tree) & continuous:
                yield f"{case.key}.set.{name} reads {min(read)}, so it can take any value"
        for tree in (case.condition, case.pay):
            indices = [x for part in parts_of(tree) if part[0] == INDEX for x in part[2:]]
            if read := names_in(*indices) & continuous:
                yield f"{case.key} has an index that reads {min(read)}"
            if _may_peak(tree, continuous, 1):
                yield f"{case.key} has a formula that may hide a narrow peak"
        if not event.is_timed and _moves_a_clock(rules, case):
            lead = f"{case.key} sets a clock or its speed at a random time"
            if others := frozenset(_unrestored(rules, case)):
                yield f"{lead}, and does not put {in_a_list(sorted(others))} back to the start"
            timed = [f"{x.key}.at" for x in rules.events if x.is_timed]
            for key in timed + [key for key, x in keyed_formulas(rules) if TIME in names_in(x)]:
                yield f"{lead}, while {key} depends on t"


def _may_peak(tree: Tree, continuous: set[str], most_steps: int) -> bool:
    """Returns whether a formula could rise and fall again between the nodes of a quadrature."""
    moving = [part for part in parts_of(tree) if names_in(part) & continuous]

    def is_squared(part: tuple[Tree, ...]) -> bool:
        inner = (x for x in parts_of(part) if names_in(x) & continuous)
        return any(
            x[0] in ("**", "abs") and isinstance(x[1], tuple) and x[1][0] in "+-" for x in inner
        )

    has_bell = any(part[0] == "exp" and is_squared(part) for part in moving)
    return has_bell or sum(part[0] in STEPS for part in moving) > most_steps


def has_independent_events(rules: Rules) -> bool:
    """Returns whether each event is a Poisson process whose cases follow only its own variables."""
    taken, changing = set[str](), rules.changing
    for event in rules.events:
        conditions = names_in(*(case.condition for case in event.cases))
        if event.is_timed or conditions & {TIME, *rules.clocks, *event.draws}:
            return False
        sets = [x for case in event.cases for x in (*case.sets, *case.sets.values())]
        used = names_in(*event.formulas(), *sets) & changing
        if used & taken or names_in(*event.trigger()) & changing:
            return False
        taken |= used
    return not restarts(rules)


def whole_parameters(rules: Rules) -> frozenset[str]:
    """Returns the parameters that stand in an index, or that are compared with a count."""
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
    if not isinstance(tree, tuple):
        return tree in whole_names if isinstance(tree, str) else tree % 1 == 0
    keeps_whole = tree[0] in ("+", "-", "*", "negative", "min", "max", "abs", INDEX)
    return tree[0] in COMPARISONS or (
        keeps_whole and all(_is_whole(x, whole_names) for x in tree[1:])
    )
