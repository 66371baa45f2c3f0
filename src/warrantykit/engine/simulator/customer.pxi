# One customer's usage, and the terms as they are for that customer.

cdef inline void draw_customer(const Plan* common, Plan* own, Unit* unit) noexcept nogil:
    """Puts the times in `own` on the product's clock, which runs `speed` times as fast."""
    cdef const Usage* usage = &common.usage
    cdef double rate = max(age_at(&usage.rate, hazard_to_failure(&unit.stream)), 1e-100)
    own.usage_rate, own.speed = rate, exp(usage.acceleration * log(rate / usage.nominal_rate))
    own.discount_rate = common.discount_rate / own.speed
    own.lemon.period = own.speed * min(common.lemon.period, usage.lemon_limit / rate)
    own.lemon.offset_age = own.speed * usage.offset / rate
    own.maintenance.every = own.speed * common.maintenance.every
