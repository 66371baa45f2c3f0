# How one unit wears, fails and responds to repair. Nothing here knows who pays.

cdef enum:
    NO_FAILURE = -1


cdef struct Part:  # one failure mode of one unit
    bint present
    double repairs
    double due  # the unit's age at this part's next failure, if it has a lifetime
    double hazard  # the part's cumulative hazard at that failure
    double born  # the unit's age at which the part's own age was 0
    double gap_scale
    double serviced  # the part's own age just after the last service
    double first_failure  # the unit's age then
    double step_factor  # on its repair_cost_step


cdef struct Unit:
    Stream stream
    int64_t steps  # the work done on this sale, with all its units
    int64_t wear_events
    double age  # since its delivery
    double factor  # on its failure rates
    double weight  # of the sale so far: see rare.pxi
    double services
    whole state
    Part parts[MOST_MODES]


cdef struct Visit:
    whole count
    whole modes[MOST_MODES]  # the cause comes first
    int part_payer[MOST_MODES]
    int labour_payer[MOST_MODES]
    double bills[MOST_MODES][2]  # by payer
    double totals[2]
    uint64_t mode_set  # only the best rule reads it, and has no more than 64 modes


cdef inline double drawn_factor(const Spread* spread, Unit* unit) noexcept nogil:
    """A draw over its mean."""
    if not spread.varies:
        return 1
    unit.steps += spread.life.steps
    return age_at(&spread.life, hazard_to_failure(&unit.stream)) / spread.mean


cdef inline void schedule(const Mode* mode, Part* part, Unit* unit) noexcept nogil:
    """Draws the part's next failure, given the hazard that it has been through."""
    schedule_after(mode, part, unit, hazard_to_failure(&unit.stream))


cdef inline void schedule_after(
    const Mode* mode, Part* part, Unit* unit, double hazard
) noexcept nogil:
    part.hazard += hazard / unit.factor
    # Most parts outlast the cover, and then the costly inversion is not needed.
    if part.hazard > mode.hazard_in_cover and part.gap_scale >= 1:
        part.due = INFINITY
        return
    unit.steps += mode.life.steps
    part.due = part.born + part.gap_scale * age_at(&mode.life, part.hazard)
    part.due = max(unit.age, min(part.due, mode.latest_due))


cdef inline void deliver(const Plan* plan, Unit* unit, bint is_first) noexcept nogil:
    cdef const Mode* mode
    cdef Part* part
    cdef whole index
    unit.age, unit.wear_events, unit.services = 0, 0, 0
    unit.state = pick(&plan.first_start if is_first else &plan.start, &unit.stream)
    unit.factor = max(drawn_factor(&plan.frailty, unit), 1e-100)
    for index in range(plan.mode_count):
        mode = &plan.modes[index]
        part = &unit.parts[index]
        part.present = mode.fraction >= 1 or uniform(&unit.stream) < mode.fraction
        part.repairs, part.gap_scale = 0, 1
        part.step_factor = drawn_factor(&mode.step_spread, unit)
        if mode.has_life:
            part.hazard = mode.hazard_when_sold if is_first else 0
            part.born = -plan.first_age if is_first else 0
            part.due, part.serviced = INFINITY, -part.born
            if part.present and not mode.forced:
                schedule(mode, part, unit)


cdef inline double scaled_rate(const Plan* plan, const Unit* unit, whole index) noexcept nogil:
    return unit.factor * plan.modes[index].rate[unit.state] / unit.parts[index].gap_scale


cdef inline whole pick_event(
    const Plan* plan, Unit* unit, double total_rate, bint is_frail
) noexcept nogil:
    cdef const Choices* steady = &plan.events[unit.state]
    cdef double weight = uniform(&unit.stream) * total_rate, rate
    cdef double failing
    cdef whole i, event = 0
    if is_frail:  # back to the table's own scale
        failing = unit.factor * plan.failing[unit.state]
        if weight < failing:
            weight /= unit.factor
        else:
            weight += plan.failing[unit.state] - failing
    if weight < steady.total or not plan.scaled_count:
        return outcome_at(steady, weight)
    weight -= steady.total
    for i in range(plan.scaled_count):
        rate = scaled_rate(plan, unit, plan.scaled[i])
        if rate > 0 and weight >= 0:
            event = plan.scaled[i]
        weight -= rate
    return event


cdef inline whole run_to_failure(const Plan* plan, Unit* unit, double end) noexcept nogil:
    """Ages the unit to its next failure and returns the mode, or to `end` with NO_FAILURE.

    It also gives up, with NO_FAILURE, once the sale has taken too many steps.
    """
    cdef whole i, event, first_due = NO_FAILURE
    cdef double total_rate, age = unit.age
    cdef bint is_frail = plan.frailty.varies
    for i in range(plan.aging_count):
        if unit.parts[plan.aging[i]].due < end:
            first_due = plan.aging[i]
            end = unit.parts[first_due].due
    while True:
        unit.steps += plan.steps_per_event
        if unit.steps > plan.most_steps_per_sale:
            return NO_FAILURE
        total_rate = plan.events[unit.state].total
        if is_frail:
            total_rate -= plan.failing[unit.state]
            total_rate += unit.factor * plan.failing[unit.state]
        for i in range(plan.scaled_count):
            total_rate += scaled_rate(plan, unit, plan.scaled[i])
        if total_rate == 0:
            break
        # Constant rates have no memory, so a draw that overshoots can be thrown away.
        age += hazard_to_failure(&unit.stream) / total_rate
        if age >= end:
            break
        event = pick_event(plan, unit, total_rate, is_frail)
        if event < plan.mode_count:
            unit.age = age
            return event
        unit.state = event - plan.mode_count
        unit.wear_events += 1
    unit.age = end
    return first_due


cdef inline bint is_thinned_out(const Plan* plan, Unit* unit, whole cause) noexcept nogil:
    cdef const Mode* mode = &plan.modes[cause]
    if not (mode.forced and mode.rate != NULL) or uniform(&unit.stream) < mode.rate[unit.state]:
        return False
    schedule(mode, &unit.parts[cause], unit)
    return True


cdef inline void open_visit(const Plan* plan, Unit* unit, whole cause, Visit* visit) noexcept nogil:
    cdef const Mode* mode = &plan.modes[cause]
    cdef whole i, other
    visit.count, visit.modes[0], visit.mode_set = 1, cause, 1ULL << (cause & 63)
    for i in range(mode.induced_count):
        other = mode.induced[i]
        if unit.parts[other].present and uniform(&unit.stream) < mode.induced_chance[i]:
            visit.modes[visit.count] = other
            visit.count += 1
            visit.mode_set |= 1ULL << (other & 63)


cdef inline void mend(const Plan* plan, Unit* unit, const Visit* visit) noexcept nogil:
    cdef const Mode* mode
    cdef Part* part
    cdef double kept_age
    cdef whole i
    for i in range(visit.count):
        mode = &plan.modes[visit.modes[i]]
        part = &unit.parts[visit.modes[i]]
        if not part.repairs:
            part.first_failure = unit.age
        part.repairs += 1
        if mode.after_repair == SCALED_GAP:
            # The bounds keep rates and gaps finite, far beyond where they could matter.
            part.gap_scale = min(max(part.gap_scale * mode.gap_ratio, 1e-150), 1e150)
            part.born, part.hazard, part.serviced = unit.age, 0, 0
        elif mode.after_repair == YOUNGER:
            kept_age = mode.age_kept * (unit.age - part.born)
            part.born, part.hazard = unit.age - kept_age, cumulative_hazard(&mode.life, kept_age)
            part.serviced *= mode.age_kept
            unit.steps += 1
        elif i > 0:
            continue  # a minimal repair of an induced failure leaves the part's own one due
        if mode.has_life:
            schedule(mode, part, unit)
    mode = &plan.modes[visit.modes[0]]
    if mode.state_after.count:
        unit.state = pick(&mode.state_after, &unit.stream)


cdef inline void service(const Plan* plan, Unit* unit) noexcept nogil:
    """Makes each part younger. It keeps the hazard that it has left before its next failure."""
    cdef const Maintenance* maintenance = &plan.maintenance
    cdef const Mode* mode
    cdef Part* part
    cdef double age, left
    cdef whole i
    unit.services += 1
    for i in range(plan.aging_count):
        mode, part = &plan.modes[plan.aging[i]], &unit.parts[plan.aging[i]]
        if part.present:
            age = (unit.age - part.born) / part.gap_scale
            left = max(part.hazard - cumulative_hazard(&mode.life, age), 0.0)
            age = part.serviced + maintenance.new_age_kept * (age - part.serviced)
            part.serviced = maintenance.age_kept * age
            part.born = unit.age - part.gap_scale * part.serviced
            part.hazard = cumulative_hazard(&mode.life, part.serviced)
            unit.steps += 2
            schedule_after(mode, part, unit, left * unit.factor)
