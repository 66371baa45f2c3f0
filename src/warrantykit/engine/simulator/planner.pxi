# Copies the Python terms into the C structures of plan.pxi.

@cython.final
cdef class Planner:
    """Fills a plan from the terms, and owns the memory that the plan points into.

    Each `fill_` method returns 0, so that Cython can use -1 to signal an exception.
    """

    cdef Plan plan
    cdef Amounts amounts
    cdef Work work  # the allocator from which the lifetimes' closures take their memory
    cdef Slab first_slab  # the empty head of that allocator's list of slabs
    cdef list arrays  # keeps alive the NumPy arrays that the plan points into

    def __cinit__(self, terms, replacing, int64_t most_steps_per_sale, dict forced):
        cdef Plan* plan = &self.plan
        self.arrays = []
        self.work.top.slab = &self.first_slab
        if len(terms.modes) > (64 if terms.best_rule else MOST_MODES):
            raise tables.too_many_modes(terms)
        plan.mode_count = len(terms.modes)
        plan.modes = <Mode*>self.zeros(plan.mode_count * sizeof(Mode))
        for index, mode in enumerate(terms.modes):
            self.fill_mode(&plan.modes[<whole>index], mode, terms)
            self.fill_visits(&plan.modes[<whole>index], terms, index)
            plan.modes[<whole>index].forced = forced.get(index, 0)
            if terms.usage:  # a heavy user's product can reach any age
                plan.modes[<whole>index].hazard_in_cover = INFINITY
                plan.modes[<whole>index].latest_due = INFINITY
            self.fill_switches(&plan.modes[<whole>index], tables.switches(replacing, index))
        aging, scaled = tables.aging_modes(terms), tables.scaled_modes(terms)
        plan.aging_count, plan.aging = len(aging), self.wholes(aging)
        plan.scaled_count, plan.scaled = len(scaled), self.wholes(scaled)
        plan.rare_count, plan.rare = len(forced), self.wholes(list(forced))
        plan.start = self.choices(dict(enumerate(terms.start)))
        plan.first_start = self.choices(dict(enumerate(terms.first_start or terms.start)))
        plan.first_age = terms.first_age
        self.fill_spread(&plan.frailty, tables.frailty_of(terms))
        plan.events = <Choices*>self.zeros(len(terms.states) * sizeof(Choices))
        events = tables.steady_events(terms)
        for state, rates in enumerate(events):
            plan.events[<whole>state] = self.choices(rates)
        plan.failing = self.reals([tables.failing(terms, rates) for rates in events])
        plan.price, plan.salvage = self.price(terms, "price"), self.price(terms, "salvage")
        plan.replacement_cost = self.price(terms, "replacement_cost")
        steps = terms.share_steps or ()
        plan.step_count, plan.step_ends = len(steps), self.reals([end for end, _ in steps])
        plan.step_shares = self.reals([share for _, share in steps])
        plan.min_remaining = self.reals(tables.min_remaining(terms))
        plan.max_remaining, plan.repair_limit = terms.max_remaining, terms.repair_limit
        most = terms.most_replacements
        plan.most_replacements = INFINITY if most is None else most
        plan.repair_guarantee, plan.at_most = terms.repair_guarantee, terms.at_most
        plan.free_period = terms.free_period if terms.free_period < terms.length else INFINITY
        for index, payer in enumerate(tables.payers(terms)):
            self.fill_payer(&plan.payers[<whole>index], payer)
        cover_count = plan.payers[WARRANTY].cover_count + plan.payers[CONTRACT].cover_count
        plan.has_several_covers = cover_count > 2
        plan.has_contract = bool(terms.extension or terms.extension_price or terms.extension_covers)
        if terms.maintenance:
            self.fill_maintenance(&plan.maintenance, terms)
        plan.discount_rate = terms.discount_rate
        plan.refunds, plan.renewing = terms.remedy == "refund", terms.renewing
        plan.replaces, plan.best_rule = terms.remedy == "replace", terms.best_rule
        plan.speed, plan.usage_rate, plan.lemon.offset_age = 1, 1, INFINITY
        if terms.usage:
            self.fill_usage(&plan.usage, terms.usage)
        if terms.lemon:
            self.fill_lemon(&plan.lemon, terms.lemon)
        plan.take_up, plan.extension_price = terms.take_up, terms.extension_price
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

    cdef int fill_mode(self, Mode* mode, source, terms) except -1:
        """Fills a failure mode's lifetime, effect of repair, costs and covers from `source`."""
        cdef double cover = terms.horizon
        mode.has_life, mode.fraction = source.life is not None, source.fraction
        if mode.has_life:
            self.fill_lifetime(&mode.life, source.life)
            mode.hazard_when_sold = cumulative_hazard(&mode.life, terms.first_age)
            mode.hazard_in_cover = cumulative_hazard(&mode.life, terms.first_age + cover)
            mode.life.cover = terms.first_age + cover
            mode.life.hazard_in_cover = mode.hazard_in_cover
        if source.rate:
            mode.rate = self.reals(source.rate)
        if source.gap_ratio is not None:
            mode.after_repair, mode.gap_ratio = SCALED_GAP, source.gap_ratio
        elif source.age_kept is not None and mode.has_life:
            mode.after_repair, mode.age_kept = YOUNGER, source.age_kept
        # A life that must end within the cover has endless minimal repairs. Its failures are kept
        # just inside the cover, so that rounding cannot hide them and the sale overruns.
        endless = mode.has_life and cumulative_hazard(&mode.life, cover) == INFINITY
        endless = endless and mode.after_repair == AS_OLD and not terms.maintenance
        mode.latest_due = nextafter(cover, 0) if endless else INFINITY
        mode.state_after = self.choices(dict(enumerate(source.state_after or ())))
        mode.induced_count, mode.induced = len(source.induces), self.wholes(list(source.induces))
        mode.induced_chance = self.reals(list(source.induces.values()))
        mode.repair_cost = self.price(source, "repair_cost")
        mode.long_repair_cost = self.price(source, "long_repair_cost")
        mode.extension_repair_cost = self.price(source, "extension_repair_cost")
        mode.has_labour = source.labour_cost is not None
        if mode.has_labour:
            mode.labour_cost = self.price(source, "labour_cost")
            mode.extension_labour_cost = self.price(source, "extension_labour_cost")
        mode.cover, mode.labour_cover, mode.extension_cover = tables.covers_of(terms, source)
        for life in tables.spreads(source, "repair_cost_step"):
            self.fill_spread(&mode.step_spread, life)
        mode.repair_cost_step = source.repair_cost_step
        mode.extension_cost_step = source.extension_cost_step
        return 0

    cdef int fill_visits(self, Mode* mode, terms, index) except -1:
        """Fills in the lemon law's limits that count a mode, and the length of its visits."""
        law, life = terms.lemon, terms.modes[index].repair_time or terms.repair_time
        limits = [at for at, x in enumerate(law.limits if law else ()) if index in x.modes]
        mode.limit_count, mode.limits = len(limits), self.wholes(limits)
        if law and law.limits_time:
            self.fill_lifetime(&mode.repair_time, life)
        if law and law.longest_repair is not None:
            mode.long_repair_chance = exp(-cumulative_hazard(&mode.repair_time, law.longest_repair))
        return 0

    cdef int fill_payer(self, Payer* payer, source) except -1:
        """Fills the covers and limits of the warranty or the contract from a `tables.Payer`."""
        payer.cover_count = len(source.covers)
        payer.lengths = self.reals([cover.length for cover in source.covers])
        payer.usage_limits = self.reals([cover.usage_limit for cover in source.covers])
        payer.deductible, payer.claim_limit = source.deductible, source.claim_limit
        payer.total_limit = source.total_limit
        lowest_limit = min(payer.claim_limit, payer.total_limit)
        payer.limits_bills = payer.deductible > 0 or lowest_limit < INFINITY
        return 0

    cdef int fill_maintenance(self, Maintenance* maintenance, terms) except -1:
        """Fills the interval, the effect and the cost of the regular services."""
        source = terms.maintenance
        maintenance.every, maintenance.most_services = source.every, source.most_services
        maintenance.age_kept, maintenance.new_age_kept = source.age_kept, source.new_age_kept
        maintenance.cost = self.price(terms, "maintenance_cost", len(terms.states))
        return 0

    cdef Price price(self, holder, name, copies=1) except *:
        """Returns the amount `name` of the terms or of a mode, with any distributions that it has.

        `copies` repeats a single amount for each state of wear.
        """
        cdef Price price = Price(self.reals(np.tile(getattr(holder, name), copies)), NULL)
        lives = tables.spreads(holder, name)
        if lives:
            price.spreads = <Spread*>self.zeros(len(lives) * sizeof(Spread))
        for state, life in enumerate(lives):
            self.fill_spread(&price.spreads[<whole>state], life)
        return price

    cdef int fill_spread(self, Spread* spread, life) except -1:
        """Fills a spread from a distribution, or leaves it fixed if `life` is None."""
        if life is not None:
            self.fill_lifetime(&spread.life, life)
            spread.varies, spread.mean = True, tables.mean_of(life)
        return 0

    cdef int fill_switches(self, Mode* mode, switches) except -1:
        """Fills a mode's switching times for the best rule from a `tables.Switches`."""
        mode.switch_set_count, mode.switch_sets = len(switches.sets), self.words(switches.sets)
        mode.switch_starts = self.wholes(switches.starts)
        mode.switch_times = self.reals(switches.times)
        return 0

    cdef int fill_usage(self, Usage* usage, source) except -1:
        """Fills the distribution of usage rates, and the terms that depend on usage."""
        self.fill_lifetime(&usage.rate, source.rate)
        usage.varies, usage.lemon_limit = True, source.lemon_limit
        usage.offset, usage.nominal_rate = source.offset, source.nominal_rate
        usage.acceleration = source.acceleration
        return 0

    cdef int fill_lemon(self, Lemon* lemon, law) except -1:
        """Fills the lemon law. A limit on time that the law lacks becomes infinite."""
        lemon.period, lemon.refund_chance = law.period, law.refund_chance
        lemon.offset_at_first_repair = law.offset_at_first_repair
        lemon.limit_count = len(law.limits)
        lemon.allowed = self.reals([limit.allowed for limit in law.limits])
        lemon.limits_downtime = law.total_downtime is not None
        lemon.total_downtime = law.total_downtime or INFINITY
        lemon.longest_repair = law.longest_repair or INFINITY
        return 0

    cdef int fill_lifetime(self, Lifetime* life, source) except -1:
        """Fills a lifetime with the compiled functions of the distribution `source`."""
        life.hazards = self.closure(source, "hazards")
        life.has_inverse = hasattr(source.kernels, "age_at")
        if life.has_inverse:
            life.age_at = self.closure(source, "age_at")
        life.steps = tables.steps_per_draw(source)
        return 0

    cdef Closure closure(self, life, name) except *:
        """Returns the distribution's compiled curve `name`, bound to its parameters."""
        cdef Closure made
        maker, parameters = tables.compiled_curve(life, name)
        if not make_closure(maker, &self.work, self.reals(parameters), &made):
            raise MemoryError
        return made

    cdef Choices choices(self, dict weights) except *:
        """Returns a discrete distribution over the keys that have a positive weight."""
        outcomes = [outcome for outcome, weight in weights.items() if weight > 0]
        cumulative = np.cumsum([weights[outcome] for outcome in outcomes])
        total = cumulative[len(outcomes) - 1] if outcomes else 0
        return Choices(len(outcomes), total, self.reals(cumulative), self.wholes(outcomes))

    cdef const double* reals(self, values) except? NULL:
        """Returns a C array of the values as doubles."""
        return <double*>self.keep(np.array(values, np.float64))

    cdef const whole* wholes(self, values) except? NULL:
        """Returns a C array of the values as indices."""
        return <whole*>self.keep(np.array(values, np.intp))

    cdef const uint64_t* words(self, values) except? NULL:
        """Returns a C array of the values as unsigned 64-bit words."""
        return <uint64_t*>self.keep(np.array(values, np.uint64))

    cdef void* zeros(self, size_t size) except? NULL:
        """Returns at least `size` bytes of memory, set to zero."""
        return self.keep(np.zeros(size // 8 + 1, np.float64))

    cdef void* keep(self, array) except? NULL:
        """Returns the address of a NumPy array's data, and keeps the array alive."""
        self.arrays.append(array)
        return <void*><size_t>array.ctypes.data
