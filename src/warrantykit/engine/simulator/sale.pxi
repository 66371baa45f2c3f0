# One sale, from delivery until cover ends: what each failure gets.

cdef inline bint too_many_repairs(
    const Lemon* lemon, Sale* sale, const Visit* visit
) noexcept nogil:
    cdef whole limit, i
    for limit in range(lemon.limit_count):
        for i in range(visit.count):
            sale.repairs_left[limit] -= <int>((lemon.limit_modes[limit] >> visit.modes[i]) & 1)
        if sale.repairs_left[limit] < 0:
            return True
    return False


cdef inline bint takes_too_long(const Lemon* lemon, Sale* sale, Unit* unit) noexcept nogil:
    cdef double duration
    if not lemon.limits_downtime:
        return lemon.long_repair_chance > 0 and uniform(&unit.stream) < lemon.long_repair_chance
    duration = age_at(&lemon.repair_time, hazard_to_failure(&unit.stream))
    unit.steps += lemon.repair_time.steps
    sale.downtime += duration
    return duration > lemon.longest_repair or sale.downtime > lemon.total_downtime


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


cdef inline Fate lemon_remedy(const Lemon* lemon, Sale* sale, Unit* unit) noexcept nogil:
    if sale.totals[REPLACEMENTS] == 0:
        sale.totals[FIRST_IS_LEMON] = 1
    return BOUGHT_BACK if uniform(&unit.stream) < lemon.refund_chance else REPLACED


cdef inline Fate judge(const Plan* plan, Sale* sale, Unit* unit, const Visit* visit) noexcept nogil:
    """In the format's order: repairs allowed; the remedy and servicing; the time limits."""
    cdef bint protected = unit.age < plan.lemon.period
    cdef double remaining = sale.cover - unit.age
    cdef whole i
    if protected and too_many_repairs(&plan.lemon, sale, visit):
        return lemon_remedy(&plan.lemon, sale, unit)
    if plan.refunds:
        return REFUNDED
    if remaining >= plan.speed * plan.min_remaining[unit.state]:
        return REPLACED
    if plan.best_rule and best_rule_replaces(
        &plan.modes[visit.modes[0]], visit.mode_set, unit.state, remaining
    ):
        return REPLACED
    if protected and takes_too_long(&plan.lemon, sale, unit):
        for i in range(visit.count):
            sale.totals[LONG_REPAIR_COST] += (
                discount(plan, sale, unit) * plan.modes[visit.modes[i]].long_repair_cost[unit.state]
            )
        return lemon_remedy(&plan.lemon, sale, unit)
    return KEPT


cdef inline void book(const Plan* plan, Sale* sale, const Unit* unit) noexcept nogil:
    """Puts what has been billed since the last visit in the period of this one."""
    cdef double billed = 0, periods_past
    cdef int k
    if sale.spend == NULL:
        return
    for k in range(REPAIR_COST, SALVAGE + 1):
        billed += sale.totals[k]
    periods_past = (sale.delivered + unit.age) / plan.speed / sale.period
    sale.spend[<whole>min(periods_past, <double>sale.periods)] += billed - sale.booked
    sale.booked = billed


cdef inline Fate serve_unit(const Plan* plan, Sale* sale, Unit* unit) noexcept nogil:
    """Follows a new unit until it is taken back, or its cover ends, with any extension."""
    cdef Visit visit
    cdef Fate fate
    cdef whole limit, cause
    cdef bint extended = False
    deliver(plan, unit)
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
        open_visit(plan, unit, cause, &visit)
        fate = KEPT if extended else judge(plan, sale, unit, &visit)
        if fate != KEPT:
            bill_return(plan, sale, unit, fate)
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
