"""Writes the simulator of some rules: an LLVM function that follows sales, one in each lane.

Each event with a lifetime keeps the time at which it will next happen. That time is drawn again
only after the event happens, or after a case changes something that the lifetime reads (the
next-reaction method). The events with constant rates share one exponential draw (Gillespie's direct
method). A sale's random numbers depend only on the seed and the sale's number.

The methods here write instructions, and their docstrings say what those instructions do. An
argument `where` is the mask of the lanes that they apply to.
"""

import json
import math
from functools import reduce

from warrantykit.codegen import cache
from warrantykit.codegen.emit.llvm.elementary import INLINE
from warrantykit.codegen.emit.llvm.instructions import (
    BITS,
    LANES,
    MASK,
    NUMBER,
    POINTER,
    WHOLE,
    FunctionWriter,
    ModuleWriter,
    Register,
)
from warrantykit.codegen.emit.llvm.randomness import RandomStreams
from warrantykit.rules.contract import (
    PAID,
    RENEW,
    SAME_TIME,
    TIME,
    Event,
    EventCase,
    Law,
    Rules,
    names_in,
)
from warrantykit.rules.evaluating import NOT_NEGATIVE
from warrantykit.rules.states import CLOSEST_TIMES, MOST_EVENTS, crowding

from .formulas import Formulas
from .layout import ENDLESS, FAULTS, Job
from .lifetimes import DRAWN_DIRECTLY, Sampler

# The simulator's internal variables. Their names have a dot, so they cannot clash with a user's.
# They hold the sale's discounted cost, the time from the sale to the start of the present warranty,
# the present discount factor, and the number of steps that the sale has taken.
COST, ORIGIN, DISCOUNT, STEPS = "sale.cost", "sale.origin", "sale.worth", "sale.steps"
# The masks of the lanes whose cover still runs, and of those whose warranty is about to renew.
RUNNING, STARTING = "sale.running", "sale.starting"


def sources(rules: Rules) -> dict[str, str]:
    """Returns the files of the simulator's module by name: a stub twin, LLVM IR and the faults."""
    program = _Program(rules, module := ModuleWriter(is_paired=True))
    program.write()
    twin = '"""A simulator has no NumPy twin."""\n'
    return {
        f"{cache.STEM}.py": twin,
        f"{cache.STEM}.ll": str(module),
        FAULTS: json.dumps(program.names.faults),
    }


class _Program:
    """Writes the function `simulate`, which carries out one `Job` for some rules.

    The function returns 0, or the number of the fault that stopped it. `lives`, `rated` and `timed`
    list the events that have a lifetime, a rate and a set time.
    """

    def __init__(self, rules: Rules, module: ModuleWriter) -> None:
        self.rules, self.function = rules, FunctionWriter(module, "kernel.simulate", WHOLE, POINTER)
        self.job: dict[str, Register] = {}
        with self.function.at_start():
            for place, (name, kind) in enumerate(Job.KINDS.items()):
                type = {int: WHOLE, float: NUMBER, None: POINTER}[kind]
                self.job[name] = self.function.parameters[0].at(WHOLE, place).load(type)
        self.names, self.streams = (
            Formulas(self.function, rules.shapes, self.job["parameters"]),
            RandomStreams(self.function),
        )
        self.lives = [event for event in rules.events if event.lifetime]
        self.rated = [event for event in rules.events if event.rate is not None]
        self.timed = [event for event in rules.events if event.is_timed]

    def write(self) -> None:
        """Writes the main loop, in which a lane starts its next sale as soon as one ends."""
        function, job, names = self.function, self.job, self.names
        count, stride = (
            self._in_lanes(job["count"]),
            self._in_lanes(Register(function, WHOLE, "LANES")),
        )
        places = function.spilled(job["lanes"].load(BITS))  # each lane's sale's index in the job
        self._sell(places.load(BITS), places.load(BITS) < count)
        with function.while_any(names.place(RUNNING, MASK)) as running:
            names.put(STEPS, steps := names.get(STEPS) + 1)
            names.fault(running & (steps > MOST_EVENTS), ENDLESS)
            self._tally(0, running.choose(1, 0))
            self._step(running)
            with function.branch((ended := running & ~names.get(RUNNING, MASK)).any()):
                self._record(places)
                places.store(following := places.load(BITS) + (ended.cast("sext", BITS) & stride))
                self._sell(following, ended & (following < count))
        function.do("ret i64 0")

    def _record(self, places: Register) -> None:
        """Stores each lane's cost and length of cover so far in the job's arrays.

        `places` points to the index of each lane's sale. The figures of an unfinished sale are
        overwritten later.
        """
        names = self.names
        totals = {"costs": names.get(COST), "lengths": names.get(ORIGIN) + names.get(TIME)}
        spilled = {name: self.function.spilled(x) for name, x in totals.items()}
        with names.each_lane() as lane:
            place = places.at(WHOLE, lane).load(WHOLE)
            for name, source in spilled.items():
                self.job[name].at(NUMBER, place).store(source.at(NUMBER, lane).load(NUMBER))

    def _in_lanes(self, number: Register) -> Register:
        """Returns a 64-bit integer copied to every lane."""
        first = self.function.emit(BITS, f"insertelement {BITS} poison, {number}, i64 0")
        return self.function.emit(
            BITS, f"shufflevector {first}, {BITS} poison, <LANES x i32> zeroinitializer"
        )

    def _tally(self, row: int, amount: Register) -> None:
        """Adds each lane's amount to one row of the job's tallies."""
        place = self.job["tallies"].at(LANES, row)
        place.store(place.load(LANES) + amount)

    def _mark(self, name: str, where: Register) -> None:
        """Adds the lanes of `where` to the stored mask `name`."""
        self.names.place(name, MASK).store(self.names.get(name, MASK) | where)

    def _pop_mask(self, name: str) -> Register:
        """Returns the stored mask `name`, and clears it."""
        mask = self.names.get(name, MASK)
        self.names.place(name, MASK).store(self.function.constant(0, MASK))
        return mask

    def _draw(self, draws: dict[str, Law], where: Register) -> None:
        """Draws a value from each of the distributions, and stores it under the draw's name."""
        for name, law in draws.items():
            self.names.put(name, Sampler(law, self.names, self.streams, where).draw(where), where)

    def _sell(self, places: Register, sold: Register) -> None:
        """Starts a new sale in the lanes of `sold`. `places` holds each sale's index in the job."""
        numbers = places + self._in_lanes(self.job["first"])
        self.streams.start(self._in_lanes(self.job["key"]), numbers, sold)
        for name in (COST, ORIGIN, PAID, TIME, STEPS):
            self.names.put(name, 0.0, sold)
        self._draw(self.rules.draws, sold)
        self._mark(RUNNING, sold)
        self._start_warranty(sold)

    def _start_warranty(self, where: Register) -> None:
        """Resets the clocks, variables and lifetimes, for a new sale or a renewal."""
        names = self.names
        names.put(ORIGIN, names.get(ORIGIN) + names.get(TIME), where)
        for name in (TIME, *self.rules.clocks):
            names.put(name, 0.0, where)
        for name, tree in self.rules.variables.items():
            names.put(name, names.checked(tree, where, f"rules.variables.{name}"), where)
        for event in self.lives:
            names.put(f"{event.key}.hazard", 0.0, where)
            self._mark(f"{event.key}.is_due", where)

    def _step(self, running: Register) -> None:
        """Moves each running sale to its next event and applies it, or to the end of its cover."""
        names, rules, smaller = self.names, self.rules, INLINE["minimum"]
        now, until = names.get(TIME), names.checked(rules.until, running, "rules.until")
        speeds = {
            k: names.checked(x, running, f"rules.clocks.{k}") for k, x in rules.clocks.items()
        }
        failures = [self._next_of_life(event, running, until) for event in self.lives]
        rates = [
            names.checked(x.rate, running, f"{x.key}.rate", NOT_NEGATIVE)
            for x in self.rated
            if x.rate is not None
        ]
        by_rate = (
            [now + self.streams.exponential(running) / abs(sum(rates[1:], rates[0]))]
            if rates
            else []
        )
        set_times = [self._time_of(event, running) for event in self.timed]
        ahead = [
            ((x > now * (1 + SAME_TIME)) & (until > x * (1 + SAME_TIME))).choose(x, math.inf)
            for x in set_times
        ]
        following = reduce(smaller, [*failures, *by_rate, *ahead])
        goes_on = running & (following < until)
        names.put(TIME, goes_on.choose(following, INLINE["maximum"](until, now)), running)
        names.place(RUNNING, MASK).store(goes_on)
        with self.function.branch(goes_on.any()):
            for name, speed in speeds.items():
                names.put(name, names.get(name) + speed * (following - now), goes_on)
            names.put(DISCOUNT, self._discount_factor())
            awaiting_event = goes_on
            for event, time in zip(self.lives, failures, strict=True):
                happens = awaiting_event & time.equals(following)
                self._mark(f"{event.key}.is_due", happens)
                self._happen(event, happens)
                awaiting_event &= ~happens
            if rates:
                self._happen_by_rate(
                    rates, happens := awaiting_event & by_rate[0].equals(following)
                )
                awaiting_event &= ~happens
            self._happen_on_time(awaiting_event, following)
            if rules.renews:
                with self.function.branch((starting := self._pop_mask(STARTING)).any()):
                    self._start_warranty(starting)

    def _discount_factor(self) -> Register | float:
        """Returns the factor that discounts a payment from the present time to the day of sale."""
        if self.rules.discount_rate == 0:
            return 1.0
        return self.names.value(
            ("exp", ("*", ("negative", self.rules.discount_rate), ("+", ORIGIN, TIME)))
        )

    def _time_of(self, event: Event, where: Register) -> Register:
        """Returns a timed event's set time, from the present values of the variables."""
        assert event.at is not None
        return self.names.checked(event.at, where, f"{event.key}.at")

    def _reads(self, event: Event) -> frozenset[str]:
        """Returns the names on which the time of a lifetime's next event depends.

        If a case changes one of them, that time is drawn again. A lifetime that needs a search also
        depends on the end of the cover, which bounds the search.
        """
        assert event.lifetime
        is_searched = event.lifetime.formula or "process" in event.lifetime.family
        end = self.rules.until if is_searched else 0.0
        return names_in(*event.trigger(), self.rules.speed_of(event.clock), end)

    def _next_of_life(self, event: Event, running: Register, until: Register) -> Register:
        """Returns the time at which an event with a lifetime next happens, in each lane.

        The time is drawn afresh in the lanes that are marked as due, and is kept in the others.
        """
        names, law, key = self.names, event.lifetime, event.key
        assert law
        with self.function.branch((due := running & self._pop_mask(f"{key}.is_due")).any()):
            subject = f"rules.clocks.{event.clock}, on which {key} reads its lifetime,"
            speed = names.checked(self.rules.speed_of(event.clock), due, subject, NOT_NEGATIVE)
            now, age, life = (
                names.get(TIME),
                names.get(event.clock),
                Sampler(law, names, self.streams, due),
            )
            if event.clock in self.rules.changing:
                message = (
                    f"reads its lifetime at a negative {event.clock}; use max(0, ...) in the "
                    "formulas that set this clock"
                )
                names.fault(due & (age < -1e-9), f"{key} {message}")
            if life.inverse is None or law.family in DRAWN_DIRECTLY:
                reached = life.next_age(age, age + speed * (until - now), due)
            else:  # reuse the stored cumulative hazard, unless a case has changed what it reads
                hazard = names.get(f"{key}.hazard")
                if self._reads(event) & {PAID, *self.rules.changing}:
                    moved = due & self._pop_mask(f"{key}.has_moved")
                    hazard = moved.choose(life.cumulative_hazard(age, moved), hazard)
                names.put(f"{key}.hazard", hazard := hazard + self.streams.exponential(due), due)
                reached = life.age_at(due.choose(hazard, 1))
            wait = (speed > 0).choose(INLINE["maximum"](reached - age, 0) / speed, math.inf)
            names.fault(
                due & ~wait.equals(wait),
                f"{law.key} is not defined at an age that a simulated sale reached; change it",
            )
            names.put(f"{key}.time", now + wait, due)
        return names.get(f"{key}.time")

    def _happen_by_rate(self, rates: list[Register], where: Register) -> None:
        """Chooses one of the events that have a rate, in proportion to `rates`, and applies it."""
        if not rates[1:]:
            self._happen(self.rated[0], where)
            return
        chosen = self.streams.uniform(where) * sum(rates[1:], rates[0])
        cumulative_rate = self.names.value(0.0)
        for event, rate in zip(self.rated, rates, strict=True):
            self._happen(
                event, happens := where & (chosen < (cumulative_rate := cumulative_rate + rate))
            )
            where &= ~happens

    def _happen_on_time(self, where: Register, now: Register) -> None:
        """Applies each timed event that is due at `now`, in the order of the rules.

        Once an event has stopped or renewed a lane's cover, the later events skip that lane.
        """
        for event in self.timed:
            where = where & self.names.get(RUNNING, MASK) & ~self.names.get(STARTING, MASK)
            happens = where & (abs(self._time_of(event, where) - now) <= SAME_TIME * now)
            self._happen(event, happens)
            if names_in(event.at) & self.rules.changing:
                happens &= self.names.get(RUNNING, MASK)
                step = self._time_of(event, happens) / now - 1
                self.names.fault(
                    happens & (step > SAME_TIME) & (step < CLOSEST_TIMES), ENDLESS + crowding(event)
                )

    def _happen(self, event: Event, where: Register) -> None:
        """Makes an event's draws, and applies the first of its cases whose condition holds."""
        # So simple an event is quicker to apply under a mask than behind an unpredictable branch.
        if not event.draws and len(event.cases) == 1 and event.cases[0].pay == 0:
            self._apply(
                event,
                event.cases[0],
                self.names.holds(event.cases[0].condition, where, f"{event.key}.if"),
            )
            return
        with self.function.branch(where.any()):
            self._draw(event.draws, where)
            for case in event.cases:
                self._apply(
                    event,
                    case,
                    applies := self.names.holds(case.condition, where, f"{case.key}.if"),
                )
                where = where & ~applies

    def _apply(self, event: Event, case: EventCase, where: Register) -> None:
        """Applies one case: tallies it, pays, sets its variables and clocks, and stops or renews.

        The lifetimes that read anything that the case changes are marked to be drawn again.
        """
        names, row = self.names, 1 + 2 * self.rules.cases.index((event, case))
        pay = where.choose(names.checked(case.pay, where, f"{case.key}.pay"), 0)
        changes = {k: names.checked(x, where, f"{case.key}.set.{k}") for k, x in case.sets.items()}
        self._tally(row, where.choose(1, 0))
        if case.pay != 0:
            self._tally(row + 1, cost := where.choose(pay * names.get(DISCOUNT), 0))
            names.put(COST, names.get(COST) + cost)
            changes[PAID] = names.get(PAID) + pay
            self._book(cost)
        for name, number in changes.items():
            names.put(name, number, where)
        for life in (x for x in self.lives if self._reads(x) & changes.keys() and not case.then):
            self._mark(f"{life.key}.is_due", where)
            self._mark(f"{life.key}.has_moved", where)
        if case.then == RENEW:
            self._mark(STARTING, where)
        elif case.then:
            names.place(RUNNING, MASK).store(names.get(RUNNING, MASK) & ~where)

    def _book(self, cost: Register) -> None:
        """Adds a discounted payment to the spend of its period, if the job asks for the spend."""
        function, job, names = self.function, self.job, self.names
        with function.branch(job["periods"] > 0, is_rare=True):
            period = (names.get(ORIGIN) + names.get(TIME)) / job["period"]
            last = function.convert(job["periods"], LANES)
            periods, costs = (
                function.spilled((period < last).choose(period, last)),
                function.spilled(cost),
            )
            with names.each_lane() as lane:
                place = job["spend"].at(
                    NUMBER, periods.at(NUMBER, lane).load(NUMBER).cast("fptosi", WHOLE)
                )
                place.store(place.load(NUMBER) + costs.at(NUMBER, lane).load(NUMBER))
