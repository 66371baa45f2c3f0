# Modes that strike too few units to be seen are made to strike more, and each sale has a weight
# that undoes this. A unit is made to fail in the rare mode r with the chance forced[r], so
#
#     weight = 1 / (1 - sum of forced + sum of forced[r] / chance[r] over the r in which it fails)

cdef double HEAVIEST = 4  # past this weight, a sale's further units are left to chance


cdef inline void stratify(const Plan* plan, Unit* unit, double cover) noexcept nogil:
    """Draws the first failure of each rare mode. `cover` is the most that the unit may serve."""
    cdef bint steers = unit.weight < HEAVIEST
    cdef double choice = uniform(&unit.stream) if steers else INFINITY, likelihood = 1
    cdef double hazard, within, chance, wait
    cdef const Mode* mode
    cdef Part* part
    cdef whole r
    for r in range(plan.rare_count):
        mode, part = &plan.modes[plan.rare[r]], &unit.parts[plan.rare[r]]
        hazard = unit.factor * (cumulative_hazard(&mode.life, cover - part.born) - part.hazard)
        within = -expm1(-hazard)
        chance, wait = mode.fraction * within, hazard_to_failure(&unit.stream)
        if chance > 0 and 0 <= choice < mode.forced:
            part.present, wait = True, -log1p(-within * uniform(&unit.stream))
        choice -= mode.forced
        if chance > 0:
            likelihood += mode.forced * ((part.present and wait <= hazard) / chance - 1)
        if part.present:
            schedule_after(mode, part, unit, wait)
    if steers:
        unit.weight /= likelihood
