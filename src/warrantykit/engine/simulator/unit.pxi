# Simulates how one unit wears, fails and responds to repair. Nothing here knows who pays.
#
# A mode with a lifetime has its next failure scheduled, by inverting its cumulative hazard. Wear
# and the modes with constant rates compete as exponential waits, as in Gillespie's algorithm.

cdef enum:
    NO_FAILURE = -1  # stands in place of a mode's index


cdef struct Part:  # one failure mode of one unit
    bint present  # whether the unit has this mode at all: see `Mode.fraction`
    double repairs  # the number so far
    double due  # the unit's age at this part's next failure, if it has a lifetime
    double hazard  # the part's cumulative hazard at that failure
    double born  # the unit's age at which the part's virtual age was 0
    double gap_scale  # stretches the part's lifetime: `gap_ratio` to the power of its repairs
    double serviced  # the part's virtual age just after the last service
    double first_failure  # the unit's age at this part's first repair
    double step_factor  # this unit's random factor on the mode's repair_cost_step


cdef struct Unit:  # the unit in service. Its stream, steps and weight carry over to a replacement
    Stream stream
    int64_t steps  # the work done on this sale, with all its units
    int64_t wear_events  # the number of times that wear has changed its state
    double age  # the time since its delivery
    double factor  # its frailty, which multiplies all its failure rates
    double weight  # the sale's weight from importance sampling: see rare.pxi
    double services  # the number of regular services so far
    whole state  # its state of wear
    Part parts[MOST_MODES]


cdef struct Visit:  # one failure, together with the failures that it induces
    whole count  # the number of failed modes, each of which has an entry in the next four arrays
    whole modes[MOST_MODES]  # the mode that caused the visit comes first
    int part_payer[MOST_MODES]
    int labour_payer[MOST_MODES]
    double bills[MOST_MODES][2]  # by failed mode, and then by payer
    double totals[2]  # the sum of the bills, by payer
    uint64_t mode_set  # the modes as bits. Only the best rule reads it, and it has at most 64 modes


cdef inline double drawn_factor(const Spread* spread, Unit* unit) noexcept nogil:
    """Returns a draw from a distribution divided by its mean, or 1 if the spread does not vary."""
    if not spread.varies:
        return 1
    unit.steps += spread.life.steps
    return age_at(&spread.life, hazard_to_failure(&unit.stream)) / spread.mean


cdef inline void schedule(const Mode* mode, Part* part, Unit* unit) noexcept nogil:
    """Draws the part's next failure, starting from the cumulative hazard in `part.hazard`."""
    schedule_after(mode, part, unit, hazard_to_failure(&unit.stream))


cdef inline void schedule_after(
    const Mode* mode, Part* part, Unit* unit, double hazard
) noexcept nogil:
    """Schedules the part's next failure for when `hazard` more cumulative hazard has passed.

    The unit's frailty multiplies the rate at which that hazard builds up.
    """
    part.hazard += hazard / unit.factor
    # Most parts outlast the cover, and then the costly inversion is not needed.
    if part.hazard > mode.hazard_in_cover and part.gap_scale >= 1:
        part.due = INFINITY
        return
    unit.steps += mode.life.steps
    part.due = part.born + part.gap_scale * age_at(&mode.life, part.hazard)
    part.due = max(unit.age, min(part.due, mode.latest_due))


cdef inline void deliver(const Plan* plan, Unit* unit, bint is_first) noexcept nogil:
    """Resets `unit` as a newly delivered one, and draws its state, frailty and first failures.

    `is_first` marks the unit that was sold, which may be used. Forced modes are left to `stratify`.
    """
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
    """Returns the present failure rate of a mode whose rate changes with each repair."""
    return unit.factor * plan.modes[index].rate[unit.state] / unit.parts[index].gap_scale


cdef inline whole pick_event(
    const Plan* plan, Unit* unit, double total_rate, bint is_frail
) noexcept nogil:
    """Draws which event with a constant rate happens, in proportion to the rates.

    Returns a mode's index for a failure, or the number of modes plus the new state for wear.
    """
    cdef const Choices* steady = &plan.events[unit.state]
    cdef double weight = uniform(&unit.stream) * total_rate, rate
    cdef double failing
    cdef whole i, event = 0
    if is_frail:  # the table's failure rates have no frailty, so map the draw onto those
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
    """Ages and wears the unit up to its next failure, and returns the failed mode.

    Returns NO_FAILURE if the unit reaches the age `end` first, or the sale takes too many steps.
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
    """Returns whether a scheduled failure is discarded, and if so schedules the mode's next one.

    A forced mode with a constant rate is scheduled at the rate of its worst state. Thinning then
    keeps only the share of its failures that belongs to the present state.
    """
    cdef const Mode* mode = &plan.modes[cause]
    if not (mode.forced and mode.rate != NULL) or uniform(&unit.stream) < mode.rate[unit.state]:
        return False
    schedule(mode, &unit.parts[cause], unit)
    return True


cdef inline void open_visit(const Plan* plan, Unit* unit, whole cause, Visit* visit) noexcept nogil:
    """Starts a visit for a failure of the mode `cause`, and draws the failures that it induces."""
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
    """Repairs each failed part of a visit, schedules its next failure, and draws any new state."""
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
            continue  # minimal repair of an induced failure leaves the scheduled failure as it was
        if mode.has_life:
            schedule(mode, part, unit)
    mode = &plan.modes[visit.modes[0]]
    if mode.state_after.count:
        unit.state = pick(&mode.state_after, &unit.stream)


cdef inline void service(const Plan* plan, Unit* unit) noexcept nogil:
    """Makes each ageing part younger at a regular service, and reschedules its next failure.

    A part keeps the amount of cumulative hazard that it had left before that failure.
    """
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
