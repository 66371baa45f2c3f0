# Importance sampling of rare failure modes. A mode that fails in too few units to be seen is made
# to fail in more, and each sale has a weight that undoes the bias. A unit is forced to fail in the
# rare mode r with the chance forced[r]. If chance[r] is its natural chance of failing in that mode
# within the cover, the unit multiplies the sale's weight by the likelihood ratio
#
#     1 / (1 - sum of forced + sum of forced[r] / chance[r] over the r in which the unit fails)

cdef double HEAVIEST = 4  # once a sale has this weight, no failure is forced in its later units


cdef inline void stratify(const Plan* plan, Unit* unit, double cover) noexcept nogil:
    """Draws the first failure of each rare mode in a new unit, and updates the sale's weight.

    At most one mode is forced to fail before the age `cover`, which is the longest that the unit is
    expected to serve.
    """
    cdef bint may_force = unit.weight < HEAVIEST
    cdef double choice = uniform(&unit.stream) if may_force else INFINITY, likelihood = 1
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
    if may_force:
        unit.weight /= likelihood
