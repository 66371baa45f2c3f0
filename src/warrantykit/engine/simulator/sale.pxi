# Follows one sale from its delivery until its cover ends, and decides the remedy for each failure.
# A visit's claimant is the first of its failed modes whose part is under warranty.

cdef inline bint too_many_repairs(const Plan* plan, Sale* sale, const Visit* visit) noexcept nogil:
    """Counts a visit against the lemon law's limits on repairs, and returns whether one is passed.

    Only parts under warranty count. The mode that passes a limit is stored in `sale.lemon_mode`.
    """
    cdef const Mode* mode
    cdef whole i, k
    for i in range(visit.count):
        mode = &plan.modes[visit.modes[i]]
        for k in range(mode.limit_count if visit.part_payer[i] == WARRANTY else 0):
            sale.repairs_left[mode.limits[k]] -= 1
            if sale.repairs_left[mode.limits[k]] < 0:
                sale.lemon_mode = visit.modes[i]
                return True
    return False


cdef inline LemonCause time_taken(
    const Lemon* lemon, const Mode* cause, Sale* sale, Unit* unit
) noexcept nogil:
    """Draws the length of a repair, and returns the limit on time that it passes, or NO_LEMON.

    Without a limit on total downtime, it draws only whether the repair is too long.
    """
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
    """Returns whether the best rule replaces a unit, with this much warranty `remaining`.

    It does if an odd number of the switching times for the state and the failed modes in `mode_set`
    are at most `remaining`. A set of modes that has no switching times is repaired.
    """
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
    """Draws whether a lemon is bought back or exchanged, and counts it if it is the first unit."""
    if sale.totals[REPLACEMENTS] == 0:
        sale.totals[FIRST_IS_LEMON] = 1
        sale.by_mode[MODE_COLUMNS * mode + MODE_LEMONS] += unit.weight
        sale.by_mode[MODE_COLUMNS * plan.mode_count + <whole>cause] += unit.weight
    return BOUGHT_BACK if uniform(&unit.stream) < plan.lemon.refund_chance else EXCHANGED


cdef inline whole assign_payers(
    const Plan* plan, const Sale* sale, const Unit* unit, Visit* visit
) noexcept nogil:
    """Records who pays for each part and its labour. Returns the claimant, or NO_FAILURE."""
    cdef double now = sale.covers.elapsed + unit.age
    cdef whole i, claimant = NO_FAILURE
    cdef const Mode* mode
    for i in range(visit.count):
        mode = &plan.modes[visit.modes[i]]
        visit.part_payer[i] = payer_for(plan, &sale.covers, mode.cover, mode, now)
        visit.labour_payer[i] = NOBODY
        if mode.has_labour:
            visit.labour_payer[i] = payer_for(plan, &sale.covers, mode.labour_cover, mode, now)
        if claimant == NO_FAILURE and visit.part_payer[i] == WARRANTY:
            claimant = visit.modes[i]
    return claimant


cdef inline bint chooses_to_replace(
    const Plan* plan, const Sale* sale, const Unit* unit, const Visit* visit
) noexcept nogil:
    """Returns whether the rules of [servicing] replace a unit that could be repaired.

    If there is a repair limit, the visit must have been priced already.
    """
    cdef double remaining = sale.covers.ends[WARRANTY][0] - sale.covers.elapsed - unit.age
    if sale.covers.has_run_out or sale.replacements_left < 1:
        return False
    if plan.speed * plan.min_remaining[unit.state] <= remaining <= plan.speed * plan.max_remaining:
        return True
    if plan.repair_limit < INFINITY and visit.totals[WARRANTY] > plan.repair_limit:
        return True
    return plan.best_rule and best_rule_replaces(
        &plan.modes[visit.modes[0]], visit.mode_set, unit.state, remaining
    )


cdef inline Fate judge(
    const Plan* plan, Sale* sale, Unit* unit, const Visit* visit, whole claimant
) noexcept nogil:
    """Returns the fate of a unit that has failed under warranty.

    The checks follow the scenario format's order: the number of repairs allowed, then the remedy
    and servicing, and then the limits on time. A repair that runs over such a limit is billed here.
    """
    cdef bint protected = unit.age < plan.lemon.period and not sale.covers.has_run_out
    cdef LemonCause overrun
    cdef double cost, paid
    cdef whole i
    sale.lemon_mode = claimant
    if protected and too_many_repairs(plan, sale, visit):
        return lemon_remedy(plan, sale, unit, claimant, TOO_MANY_REPAIRS)
    if plan.refunds or plan.replaces:
        return REFUNDED if plan.refunds else REPLACED
    if chooses_to_replace(plan, sale, unit, visit):
        sale.replacements_left -= 1
        return REPLACED
    overrun = time_taken(&plan.lemon, &plan.modes[claimant], sale, unit) if protected else NO_LEMON
    if overrun == NO_LEMON:
        return KEPT
    for i in range(visit.count):
        if visit.part_payer[i] == WARRANTY:
            cost = amount(&plan.modes[visit.modes[i]].long_repair_cost, unit)
            paid = within_total(sale, WARRANTY, cost)
            bill(sale, unit, LONG_REPAIR_COST, visit.modes[i], discount(plan, sale, unit) * paid)
            sale.totals[CUSTOMER_COST] += discount(plan, sale, unit) * (cost - paid)
    return lemon_remedy(plan, sale, unit, claimant, overrun)


cdef inline void book(const Plan* plan, Sale* sale, const Unit* unit) noexcept nogil:
    """Adds the costs billed since the last call to `sale.spend`, in the present period."""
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


cdef inline Fate attend(const Plan* plan, Sale* sale, Unit* unit, whole cause) noexcept nogil:
    """Handles a failure of the mode `cause`: decides the remedy, bills it, and makes any repair.

    Returns the unit's fate. A failure that no cover pays for is repaired at the customer's expense.
    """
    cdef Visit visit
    cdef Fate fate = KEPT
    cdef whole i, claimant
    cdef double now = sale.covers.elapsed + unit.age
    open_visit(plan, unit, cause, &visit)
    claimant = assign_payers(plan, sale, unit, &visit)
    if plan.repair_limit < INFINITY:
        price_repairs(plan, unit, &visit)
    if claimant != NO_FAILURE:
        fate = judge(plan, sale, unit, &visit, claimant)
    if fate != KEPT:
        bill_return(plan, sale, unit, &visit, claimant, fate)
        return fate
    if plan.repair_limit == INFINITY:
        price_repairs(plan, unit, &visit)
    bill_repairs(plan, sale, unit, &visit)
    for i in range(visit.count if plan.repair_guarantee else 0):
        if visit.part_payer[i] == WARRANTY:
            guarantee(plan, &sale.covers, plan.modes[visit.modes[i]].cover, now)
        if visit.labour_payer[i] == WARRANTY:
            guarantee(plan, &sale.covers, plan.modes[visit.modes[i]].labour_cover, now)
    mend(plan, unit, &visit)
    return KEPT


cdef inline void end_warranty(const Plan* plan, Sale* sale, Unit* unit) noexcept nogil:
    """Marks the general warranty as ended, and draws whether the customer buys the contract."""
    cdef double revenue
    sale.covers.has_run_out = True
    if plan.has_contract and (plan.take_up >= 1 or uniform(&unit.stream) < plan.take_up):
        start_contract(plan, &sale.covers)
        revenue = discount(plan, sale, unit) * plan.extension_price
        sale.totals[REVENUE] += revenue
        sale.totals[CUSTOMER_COST] += revenue


cdef inline double next_service(
    const Plan* plan, const Sale* sale, const Unit* unit
) noexcept nogil:
    """Returns the unit's age at its next service, or infinity if there will be none.

    No service falls at the very end of the warranty, or later.
    """
    cdef double age = (unit.services + 1) * plan.maintenance.every
    if unit.services >= plan.maintenance.most_services or sale.covers.has_run_out:
        return INFINITY
    if sale.covers.elapsed + age < (1 - 1e-9) * sale.covers.ends[WARRANTY][0]:
        return age
    return INFINITY


cdef inline Fate serve_unit(const Plan* plan, Sale* sale, Unit* unit) noexcept nogil:
    """Delivers a unit, follows it until it is taken back or cover ends, and returns its fate."""
    cdef Covers* covers = &sale.covers
    cdef Fate fate = KEPT
    cdef whole limit, cause
    cdef double end, serviced_at
    deliver(plan, unit, sale.totals[REPLACEMENTS] == 0)
    if plan.rare_count:
        end = last_end(plan, covers) + plan.speed * plan.payers[CONTRACT].lengths[0]
        stratify(plan, unit, end - covers.elapsed)
    sale.downtime = 0
    for limit in range(plan.lemon.limit_count):
        sale.repairs_left[limit] = plan.lemon.allowed[limit]
    while fate == KEPT and unit.steps <= plan.most_steps_per_sale:
        end = last_end(plan, covers) if covers.has_run_out else covers.ends[WARRANTY][0]
        serviced_at = next_service(plan, sale, unit)
        cause = run_to_failure(plan, unit, min(end - covers.elapsed, serviced_at))
        if cause != NO_FAILURE:
            if not (plan.rare_count and is_thinned_out(plan, unit, cause)):
                fate = attend(plan, sale, unit, cause)
        elif serviced_at < INFINITY:
            bill_service(plan, sale, unit)
            service(plan, unit)
        elif covers.has_run_out:
            break
        else:
            end_warranty(plan, sale, unit)
            if not (covers.has_contract or plan.has_several_covers):
                break
        book(plan, sale, unit)
    return fate


cdef inline void sell(const Plan* plan, Sale* sale, Unit* unit) noexcept nogil:
    """Simulates one sale with all its replacements, and fills `sale.totals`.

    The totals mean nothing if `unit.steps` ends above `plan.most_steps_per_sale`.
    """
    cdef double renewed = 0  # when the warranty clock last started
    cdef Fate fate
    cdef int k
    for k in range(QUANTITY_COUNT):
        sale.totals[k] = 0
    for k in range(2):
        sale.left_to_pay[k] = plan.payers[k].total_limit
    sale.delivered, sale.booked, sale.replacements_left = 0, 0, plan.most_replacements
    unit.steps, unit.weight = 0, 1
    start_warranty(plan, &sale.covers)
    while True:
        fate = serve_unit(plan, sale, unit)
        if fate != REPLACED and fate != EXCHANGED:
            break
        sale.delivered += unit.age
        sale.covers.elapsed += unit.age
        if plan.renewing:
            renewed = sale.delivered
            start_warranty(plan, &sale.covers)
    if fate == KEPT:
        sale.totals[LENGTH] = (renewed + last_end(plan, &sale.covers)) / plan.speed
    else:
        sale.totals[LENGTH] = (sale.delivered + unit.age) / plan.speed
    for k in range(REPAIR_COST, SALVAGE + 1):
        sale.totals[COST] += sale.totals[k]
