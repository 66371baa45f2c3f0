# Draws one customer's rate of usage, and adapts the terms to that customer.
#
# Usage may speed up ageing. So a sale is simulated on the product's clock, which runs `speed` times
# as fast as the calendar, and on which the lifetimes and rates are the same for every customer.

cdef inline void draw_customer(const Plan* common, Plan* plan, Unit* unit) noexcept nogil:
    """Draws a usage rate, and sets the fields of `plan` that depend on that rate.

    `plan` must start as a copy of `common`. Its lemon period, offset age, interval between
    services and discount rate are put on the product's clock.
    """
    cdef const Usage* usage = &common.usage
    cdef double rate = max(age_at(&usage.rate, hazard_to_failure(&unit.stream)), 1e-100)
    plan.usage_rate, plan.speed = rate, exp(usage.acceleration * log(rate / usage.nominal_rate))
    plan.discount_rate = common.discount_rate / plan.speed
    plan.lemon.period = plan.speed * min(common.lemon.period, usage.lemon_limit / rate)
    plan.lemon.offset_age = plan.speed * usage.offset / rate
    plan.maintenance.every = plan.speed * common.maintenance.every
