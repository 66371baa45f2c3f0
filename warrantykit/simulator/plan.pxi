# The terms as C structures, which threads read without the GIL. Names follow scenario/terms.py.

cdef enum:
    MOST_MODES = 64  # a set of modes is one word
    MOST_LIMITS = 128  # one for each mode and each group


cdef enum AfterRepair:
    AS_OLD
    SCALED_GAP
    YOUNGER


cdef struct Mode:
    bint has_life
    Lifetime life
    double hazard_in_cover  # the cumulative hazard at the greatest age that cover can reach
    double latest_due
    double fraction
    const double* rate
    AfterRepair after_repair
    double gap_ratio, age_kept
    Choices state_after  # empty if the product stays where it is
    whole induced_count
    const whole* induced
    const double* induced_chance
    const double* repair_cost
    const double* long_repair_cost
    const double* extension_repair_cost
    double repair_cost_step, extension_cost_step
    # The best rule, for visits that this mode causes: see tables.Switches.
    whole switch_set_count
    const uint64_t* switch_sets
    const whole* switch_starts
    const double* switch_times


cdef struct Lemon:
    double period  # 0 without a lemon law
    double refund_chance
    whole limit_count
    const uint64_t* limit_modes
    const double* allowed
    bint limits_downtime
    Lifetime repair_time
    double longest_repair, total_downtime
    double long_repair_chance  # of running over longest_repair
    double offset_age  # at which a refund has fallen to nothing


cdef struct Usage:
    bint varies
    Lifetime rate
    double limit, lemon_limit, offset, nominal_rate, acceleration


cdef struct Plan:
    Usage usage
    double speed  # of the product's clock, which all times but min_remaining are on
    whole mode_count
    Mode modes[MOST_MODES]
    whole aging_count, scaled_count
    const whole* aging  # the modes with a lifetime
    const whole* scaled  # the modes whose rate changes with each repair
    Choices start
    Choices* events  # for each state: see tables.steady_events
    const double* price
    const double* replacement_cost
    const double* salvage
    const double* min_remaining
    double length, pro_rata_period, discount_rate
    bint refunds, renewing, best_rule
    Lemon lemon
    double extension, extension_price
    double replacement_loss, repair_loss, extension_repair_loss
    int64_t steps_per_event, most_steps_per_sale


@cython.final
cdef class Planner:
    """Fills a plan from the terms, and owns the memory that it points into."""

    cdef Plan plan
    cdef Work work
    cdef Slab first_slab
    cdef list arrays

    def __cinit__(self, terms, replacing, int64_t most_steps_per_sale):
        cdef Plan* plan = &self.plan
        self.arrays = []
        self.work.top.slab = &self.first_slab
        if len(terms.modes) > MOST_MODES or terms.lemon and len(terms.lemon.limits) > MOST_LIMITS:
            raise ValueError("the simulator has no room for so many modes or repair limits")
        plan.mode_count = len(terms.modes)
        for index, mode in enumerate(terms.modes):
            self.fill_mode(&plan.modes[<whole>index], mode, terms.length + terms.extension)
            if terms.usage:  # a heavy user's product can reach any age
                plan.modes[<whole>index].hazard_in_cover = INFINITY
                plan.modes[<whole>index].latest_due = INFINITY
            self.fill_switches(&plan.modes[<whole>index], tables.switches(replacing, index))
        aging, scaled = tables.aging_modes(terms), tables.scaled_modes(terms)
        plan.aging_count, plan.aging = len(aging), self.wholes(aging)
        plan.scaled_count, plan.scaled = len(scaled), self.wholes(scaled)
        plan.start = self.choices(dict(enumerate(terms.start)))
        plan.events = <Choices*>self.keep(np.zeros(len(terms.states) * sizeof(Choices), np.uint8))
        for state, rates in enumerate(tables.steady_events(terms)):
            plan.events[<whole>state] = self.choices(rates)
        plan.price, plan.salvage = self.reals(terms.price), self.reals(terms.salvage)
        plan.replacement_cost = self.reals(terms.replacement_cost)
        plan.min_remaining = self.reals(tables.min_remaining(terms))
        plan.length, plan.pro_rata_period = terms.length, terms.length - terms.free_period
        plan.discount_rate = terms.discount_rate
        plan.refunds, plan.renewing = terms.remedy == "refund", terms.renewing
        plan.best_rule = terms.best_rule
        plan.speed, plan.lemon.offset_age = 1, INFINITY
        if terms.usage:
            self.fill_usage(&plan.usage, terms.usage)
        if terms.lemon:
            self.fill_lemon(&plan.lemon, terms.lemon, terms.repair_time)
        plan.extension, plan.extension_price = terms.extension, terms.extension_price
        plan.replacement_loss, plan.repair_loss = terms.replacement_loss, terms.repair_loss
        plan.extension_repair_loss = terms.extension_repair_loss
        plan.steps_per_event = tables.steps_per_event(terms)
        plan.most_steps_per_sale = most_steps_per_sale

    def __dealloc__(self):
        cdef Slab* slab
        while self.first_slab.next:
            slab = self.first_slab.next
            self.first_slab.next = slab.next
            free(slab)

    cdef int fill_mode(self, Mode* mode, given, double cover) except -1:
        mode.has_life, mode.fraction = given.life is not None, given.fraction
        if mode.has_life:
            self.fill_lifetime(&mode.life, given.life)
            mode.hazard_in_cover = cumulative_hazard(&mode.life, cover)
            mode.life.cover, mode.life.hazard_in_cover = cover, mode.hazard_in_cover
        else:
            mode.rate = self.reals(given.rate)
        if given.gap_ratio is not None:
            mode.after_repair, mode.gap_ratio = SCALED_GAP, given.gap_ratio
        elif given.age_kept is not None and mode.has_life:
            mode.after_repair, mode.age_kept = YOUNGER, given.age_kept
        # Where a life must end with the cover, rounding must not let its endless repairs escape.
        endless = mode.hazard_in_cover == INFINITY and mode.after_repair == AS_OLD
        mode.latest_due = nextafter(cover, 0) if endless else INFINITY
        mode.state_after = self.choices(dict(enumerate(given.state_after or ())))
        mode.induced_count, mode.induced = len(given.induces), self.wholes(list(given.induces))
        mode.induced_chance = self.reals(list(given.induces.values()))
        mode.repair_cost = self.reals(given.repair_cost)
        mode.long_repair_cost = self.reals(given.long_repair_cost)
        mode.extension_repair_cost = self.reals(given.extension_repair_cost)
        mode.repair_cost_step = given.repair_cost_step
        mode.extension_cost_step = given.extension_cost_step
        return 0

    cdef int fill_switches(self, Mode* mode, switches) except -1:
        mode.switch_set_count, mode.switch_sets = len(switches.sets), self.words(switches.sets)
        mode.switch_starts = self.wholes(switches.starts)
        mode.switch_times = self.reals(switches.times)
        return 0

    cdef int fill_usage(self, Usage* usage, given) except -1:
        self.fill_lifetime(&usage.rate, given.rate)
        usage.varies, usage.limit, usage.lemon_limit = True, given.limit, given.lemon_limit
        usage.offset, usage.nominal_rate = given.offset, given.nominal_rate
        usage.acceleration = given.acceleration
        return 0

    cdef int fill_lemon(self, Lemon* lemon, law, repair_time) except -1:
        lemon.period, lemon.refund_chance = law.period, law.refund_chance
        lemon.limit_count = len(law.limits)
        lemon.limit_modes = self.words([tables.bits(limit.modes) for limit in law.limits])
        lemon.allowed = self.reals([limit.allowed for limit in law.limits])
        lemon.limits_downtime = law.total_downtime is not None
        lemon.longest_repair = INFINITY
        if lemon.limits_downtime or law.longest_repair is not None:
            self.fill_lifetime(&lemon.repair_time, repair_time)
        if lemon.limits_downtime:
            lemon.total_downtime = law.total_downtime
        if law.longest_repair is not None:
            lemon.longest_repair = law.longest_repair
            lemon.long_repair_chance = exp(
                -cumulative_hazard(&lemon.repair_time, lemon.longest_repair)
            )
        return 0

    cdef int fill_lifetime(self, Lifetime* life, given) except -1:
        life.hazards = self.closure(given, "hazards")
        life.has_inverse = given.formula is None
        if life.has_inverse:
            life.age_at = self.closure(given, "age_at")
        life.steps = tables.steps_per_draw(given)
        return 0

    cdef Closure closure(self, life, name) except *:
        cdef Closure made
        maker, parameters = tables.compiled_curve(life, name)
        if not make_closure(maker, &self.work, self.reals(parameters), &made):
            raise MemoryError
        return made

    cdef Choices choices(self, dict weights) except *:
        outcomes = [outcome for outcome, weight in weights.items() if weight > 0]
        cumulative = np.cumsum([weights[outcome] for outcome in outcomes])
        total = cumulative[len(outcomes) - 1] if outcomes else 0
        return Choices(len(outcomes), total, self.reals(cumulative), self.wholes(outcomes))

    cdef const double* reals(self, values) except? NULL:
        return <double*>self.keep(np.array(values, np.float64))

    cdef const whole* wholes(self, values) except? NULL:
        return <whole*>self.keep(np.array(values, np.intp))

    cdef const uint64_t* words(self, values) except? NULL:
        return <uint64_t*>self.keep(np.array(values, np.uint64))

    cdef void* keep(self, array) except? NULL:
        self.arrays.append(array)
        return <void*><size_t>array.ctypes.data
