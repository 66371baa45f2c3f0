# From the terms to a plan.

@cython.final
cdef class Planner:
    """Fills a plan from the terms, and owns the memory that it points into."""

    cdef Plan plan
    cdef Amounts amounts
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
        blank = dict(self.amounts)  # Cython converts between structures and dicts
        self.amounts = {name: getattr(terms, name) for name in blank}
        plan.amounts = &self.amounts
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
        life.has_inverse = hasattr(given.kernels, "age_at")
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
