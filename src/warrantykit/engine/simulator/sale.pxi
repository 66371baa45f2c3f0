# One sale, from delivery until cover ends: what each failure gets.

cdef inline bint too_many_repairs(const Plan* plan, Sale* sale, const Visit* visit) noexcept nogil:
    cdef const Mode* mode
    cdef whole i, k
    for i in range(visit.count):
        mode = &plan.modes[visit.modes[i]]
        for k in range(mode.limit_count):
            sale.repairs_left[mode.limits[k]] -= 1
            if sale.repairs_left[mode.limits[k]] < 0:
                return True
    return False


cdef inline LemonCause time_taken(
    const Lemon* lemon, const Mode* cause, Sale* sale, Unit* unit
) noexcept nogil:
    cdef double duration
    if not lemon.limits_downtime:
        if cause.long_repair_chance > 0 and uniform(&unit.stream) < cause.long_repair_chance:
            return LONG_REPAIR
        return NO_LEMON
    duration = age_at(&cause.repair_time, hazard_to_failure(&unit.stream))
    unit.steps += cause.repair_time.steps
    sale.downtime += duration
    if duration > lemon.longest_repair:
        return LONG_REPAIR
    return LONG_DOWNTIME if sale.downtime > lemon.total_downtime else NO_LEMON


cdef inline bint best_rule_replaces(
    const Mode* cause, uint64_t mode_set, whole state, double remaining
) noexcept nogil:
    cdef whole low = 0, high = cause.switch_set_count, middle, i, passed = 0
    while low < high:
        middle = (low + high) // 2
        if cause.switch_sets[middle] < mode_set:
            low = middle + 1
        else:
            high = middle
    if low == cause.switch_set_count or cause.switch_sets[low] != mode_set:
        return False
    low += state * cause.switch_set_count
    for i in range(cause.switch_starts[low], cause.switch_starts[low + 1]):
        passed += cause.switch_times[i] <= remaining
    return passed & 1


cdef inline Fate lemon_remedy(
    const Plan* plan, Sale* sale, Unit* unit, whole mode, LemonCause cause
) noexcept nogil:
    if sale.totals[REPLACEMENTS] == 0:
        sale.totals[FIRST_IS_LEMON] = 1
        sale.by_mode[MODE_COLUMNS * mode + MODE_LEMONS] += unit.weight
        sale.by_mode[MODE_COLUMNS * plan.mode_count + <whole>cause] += unit.weight
    return BOUGHT_BACK if uniform(&unit.stream) < plan.lemon.refund_chance else REPLACED


cdef inline Fate judge(const Plan* plan, Sale* sale, Unit* unit, const Visit* visit) noexcept nogil:
    """In the format's order: repairs allowed; the remedy and servicing; the time limits."""
    cdef bint protected = unit.age < plan.lemon.period
    cdef double remaining = sale.cover - unit.age
    cdef whole i, cause = visit.modes[0]
    cdef LemonCause overrun
    cdef double cost
    if protected and too_many_repairs(plan, sale, visit):
        return lemon_remedy(plan, sale, unit, cause, TOO_MANY_REPAIRS)
    if plan.refunds:
        return REFUNDED
    if remaining >= plan.speed * plan.min_remaining[unit.state]:
        return REPLACED
    if plan.best_rule and best_rule_replaces(
        &plan.modes[cause], visit.mode_set, unit.state, remaining
    ):
        return REPLACED
    overrun = time_taken(&plan.lemon, &plan.modes[cause], sale, unit) if protected else NO_LEMON
    if overrun == NO_LEMON:
        return KEPT
    for i in range(visit.count):
        cost = amount(&plan.modes[visit.modes[i]].long_repair_cost, unit)
        bill(sale, unit, LONG_REPAIR_COST, visit.modes[i], discount(plan, sale, unit) * cost)
    return lemon_remedy(plan, sale, unit, cause, overrun)


cdef inline void book(const Plan* plan, Sale* sale, const Unit* unit) noexcept nogil:
    """Puts what has been billed since the last visit in the period of this one."""
    cdef double billed = 0, periods_past
    cdef whole period
    cdef int k
    if sale.spend == NULL:
        return
    for k in range(REPAIR_COST, SALVAGE + 1):
        billed += sale.totals[k]
    periods_past = (sale.delivered + unit.age) / plan.speed / sale.period
    period = <whole>min(periods_past, <double>sale.periods)
    sale.spend[period] += unit.weight * (billed - sale.booked)
    sale.booked = billed


cdef inline Fate serve_unit(const Plan* plan, Sale* sale, Unit* unit) noexcept nogil:
    """Follows a unit until it is taken back, or its cover ends, with any extension."""
    cdef Visit visit
    cdef Fate fate
    cdef whole limit, cause
    cdef bint extended = False
    deliver(plan, unit, sale.totals[REPLACEMENTS] == 0)
    if plan.rare_count:
        stratify(plan, unit, sale.cover + plan.extension)
    sale.downtime = 0
    for limit in range(plan.lemon.limit_count):
        sale.repairs_left[limit] = plan.lemon.allowed[limit]
    while True:
        cause = run_to_failure(plan, unit, sale.cover + plan.extension if extended else sale.cover)
        if cause == NO_FAILURE:
            if extended or not (plan.extension or plan.extension_price):
                return KEPT
            extended = True
            sale.totals[REVENUE] = discount(plan, sale, unit) * plan.extension_price
            sale.totals[CUSTOMER_COST] += sale.totals[REVENUE]
            continue
        if plan.rare_count and is_thinned_out(plan, unit, cause):
            continue
        open_visit(plan, unit, cause, &visit)
        fate = KEPT if extended else judge(plan, sale, unit, &visit)
        if fate != KEPT:
            bill_return(plan, sale, unit, &visit, fate)
            book(plan, sale, unit)
            return fate
        bill_repairs(plan, sale, unit, &visit, extended)
        book(plan, sale, unit)
        mend(plan, unit, &visit)


cdef inline void sell(const Plan* plan, Sale* sale, Unit* unit) noexcept nogil:
    """Fills `sale.totals`. They mean nothing if `unit.steps` ends above the plan's limit."""
    cdef double renewed = 0  # when the warranty clock last started
    cdef Fate fate = REPLACED
    cdef int k
    for k in range(QUANTITY_COUNT):
        sale.totals[k] = 0
    sale.delivered, sale.cover, sale.booked, unit.steps = 0, plan.length, 0, 0
    unit.weight = 1
    while fate == REPLACED:
        fate = serve_unit(plan, sale, unit)
        if fate == REPLACED:
            sale.delivered += unit.age
            if plan.renewing:
                renewed = sale.delivered
            else:
                sale.cover -= unit.age
    if fate == KEPT:
        sale.totals[LENGTH] = (renewed + plan.length + plan.extension) / plan.speed
    else:
        sale.totals[LENGTH] = (sale.delivered + unit.age) / plan.speed
    for k in range(REPAIR_COST, SALVAGE + 1):
        sale.totals[COST] += sale.totals[k]
