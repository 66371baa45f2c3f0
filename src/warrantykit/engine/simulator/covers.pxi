# Keeps track of when each cover ends, and so of who pays for a failure. Times count from the start
# of the present warranty, on the product's clock (see customer.pxi).

cdef struct Covers:  # the state of one sale's covers
    double elapsed  # the time at which the unit in service was delivered
    bint has_run_out  # whether the general warranty has ended; parts or a contract may be covered
    bint has_contract  # whether the customer has bought the service contract
    double ends[2][MOST_COVERS]  # by payer, and then by cover


cdef inline double first_end(const Plan* plan, whole cover) noexcept nogil:
    """Returns the end of one of the warranty's covers, before any repair has extended it."""
    cdef const Payer* payer = &plan.payers[WARRANTY]
    if not plan.usage.varies:
        return payer.lengths[cover]
    return plan.speed * min(payer.lengths[cover], payer.usage_limits[cover] / plan.usage_rate)


cdef inline void start_warranty(const Plan* plan, Covers* covers) noexcept nogil:
    """Starts all the warranty's covers afresh, at a sale or at a renewing replacement."""
    cdef whole cover
    covers.elapsed, covers.has_run_out, covers.has_contract = 0, False, False
    for cover in range(plan.payers[WARRANTY].cover_count):
        covers.ends[WARRANTY][cover] = first_end(plan, cover)


cdef inline void start_contract(const Plan* plan, Covers* covers) noexcept nogil:
    """Starts the service contract's covers, from the end of the general warranty."""
    cdef const Payer* payer = &plan.payers[CONTRACT]
    cdef double start = covers.ends[WARRANTY][0]
    cdef whole cover
    covers.has_contract = True
    for cover in range(payer.cover_count):
        covers.ends[CONTRACT][cover] = min(
            start + plan.speed * payer.lengths[cover],
            plan.speed * payer.usage_limits[cover] / plan.usage_rate,
        )


cdef inline double last_end(const Plan* plan, const Covers* covers) noexcept nogil:
    """Returns the end of the longest cover that is now in force."""
    cdef double end = 0
    cdef whole payer, cover
    for payer in range(1 + covers.has_contract):
        for cover in range(plan.payers[payer].cover_count):
            end = max(end, covers.ends[payer][cover])
    return end


cdef inline int payer_for(
    const Plan* plan, const Covers* covers, whole cover, const Mode* mode, double now
) noexcept nogil:
    """Returns who pays for a mode's part or labour at `now`: WARRANTY, CONTRACT or NOBODY.

    `cover` is the index of the warranty's cover for that part or labour.
    """
    if not plan.has_several_covers:
        return CONTRACT if covers.has_run_out else WARRANTY
    if (not covers.has_run_out) if cover == 0 else (now < covers.ends[WARRANTY][cover]):
        return WARRANTY
    if covers.has_contract and now < covers.ends[CONTRACT][mode.extension_cover]:
        return CONTRACT
    return NOBODY


cdef inline void guarantee(
    const Plan* plan, Covers* covers, whole cover, double now
) noexcept nogil:
    """Extends a cover to at least `repair_guarantee` after a repair, but not past `at_most`."""
    cdef double promised = min(now + plan.speed * plan.repair_guarantee, plan.speed * plan.at_most)
    covers.ends[WARRANTY][cover] = max(covers.ends[WARRANTY][cover], promised)
