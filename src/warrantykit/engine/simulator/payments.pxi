# Who pays what, at a repair and when a unit is taken back.

cdef struct Amounts:  # each is filled from the field of the terms that has its name
    double replacement_loss, repair_loss, extension_repair_loss


cdef enum:  # the order of moments.QUANTITIES
    COST
    REPAIR_COST
    LONG_REPAIR_COST
    REPLACEMENT_COST
    REFUND_COST
    EXTENSION_COST
    SALVAGE
    LENGTH
    CUSTOMER_COST
    REVENUE
    REPAIRS
    REPLACEMENTS
    REFUNDS
    FIRST_IS_LEMON
    QUANTITY_COUNT


cdef enum Fate:
    KEPT
    REPLACED
    REFUNDED
    BOUGHT_BACK  # refunded as a lemon, less the offset for its use


cdef struct Sale:
    double totals[QUANTITY_COUNT]
    double delivered  # when the unit in service was, since the sale
    double cover  # the age of that unit at which the base warranty runs out
    double downtime
    double repairs_left[MOST_LIMITS]
    double* spend  # of all sales, in each period and then after them all; NULL if it is not wanted
    whole periods
    double period, booked


cdef inline double discount(const Plan* plan, const Sale* sale, const Unit* unit) noexcept nogil:
    return exp(-plan.discount_rate * (sale.delivered + unit.age)) if plan.discount_rate else 1


cdef inline void bill_repairs(
    const Plan* plan, Sale* sale, const Unit* unit, const Visit* visit, bint extended
) noexcept nogil:
    cdef const Amounts* amounts = plan.amounts
    cdef double worth = discount(plan, sale, unit), cost = 0, earlier
    cdef double loss = amounts.extension_repair_loss if extended else amounts.repair_loss
    cdef const Mode* mode
    cdef whole i
    for i in range(visit.count):
        mode = &plan.modes[visit.modes[i]]
        earlier = unit.parts[visit.modes[i]].repairs
        if extended:
            cost += mode.extension_repair_cost[unit.state] + earlier * mode.extension_cost_step
        else:
            cost += mode.repair_cost[unit.state] + earlier * mode.repair_cost_step
    sale.totals[EXTENSION_COST if extended else REPAIR_COST] += worth * cost
    sale.totals[CUSTOMER_COST] += worth * loss * visit.count
    sale.totals[REPAIRS] += visit.count


cdef inline void bill_return(
    const Plan* plan, Sale* sale, const Unit* unit, Fate fate
) noexcept nogil:
    cdef double worth = discount(plan, sale, unit), remaining = sale.cover - unit.age
    cdef double share = remaining / plan.pro_rata_period if remaining < plan.pro_rata_period else 1
    cdef double cost = plan.replacement_cost[unit.state]
    sale.totals[SALVAGE] -= worth * plan.salvage[unit.state]
    if fate == BOUGHT_BACK:
        share *= max(1 - unit.age / plan.lemon.offset_age, 0.0)
    if fate != REPLACED:
        sale.totals[REFUND_COST] += worth * share * plan.price[unit.state]
        sale.totals[REFUNDS] += 1
    else:
        sale.totals[REPLACEMENT_COST] += worth * share * cost
        sale.totals[CUSTOMER_COST] += worth * ((1 - share) * cost + plan.amounts.replacement_loss)
        sale.totals[REPLACEMENTS] += 1
