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


# A row of these for each mode. One more holds the lemons by their cause, and the units taken back.
cdef enum:
    MODE_COST
    MODE_REPAIRS
    MODE_LEMONS
    MODE_SEEN  # its failures, without their weights
    MODE_COLUMNS


cdef enum LemonCause:
    TOO_MANY_REPAIRS
    LONG_REPAIR
    LONG_DOWNTIME
    NO_LEMON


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
    double* by_mode  # of all sales
    double* spend  # of all sales, in each period and then after them all; NULL if it is not wanted
    whole periods
    double period, booked


cdef inline double discount(const Plan* plan, const Sale* sale, const Unit* unit) noexcept nogil:
    return exp(-plan.discount_rate * (sale.delivered + unit.age)) if plan.discount_rate else 1


cdef inline double amount(const Price* price, Unit* unit) noexcept nogil:
    if price.spreads == NULL:
        return price.mean[unit.state]
    return price.mean[unit.state] * drawn_factor(&price.spreads[unit.state], unit)


cdef inline void bill(
    Sale* sale, const Unit* unit, int kind, whole mode, double cost
) noexcept nogil:
    sale.totals[kind] += cost
    sale.by_mode[MODE_COLUMNS * mode + MODE_COST] += unit.weight * cost


cdef inline void bill_repairs(
    const Plan* plan, Sale* sale, Unit* unit, const Visit* visit, bint extended
) noexcept nogil:
    cdef const Amounts* amounts = plan.amounts
    cdef double worth = discount(plan, sale, unit), cost, earlier
    cdef double loss = amounts.extension_repair_loss if extended else amounts.repair_loss
    cdef const Mode* mode
    cdef whole i, index
    for i in range(visit.count):
        index = visit.modes[i]
        mode = &plan.modes[index]
        earlier = unit.parts[index].repairs * unit.parts[index].step_factor
        if extended:
            cost = amount(&mode.extension_repair_cost, unit) + earlier * mode.extension_cost_step
        else:
            cost = amount(&mode.repair_cost, unit) + earlier * mode.repair_cost_step
        bill(sale, unit, EXTENSION_COST if extended else REPAIR_COST, index, worth * cost)
        sale.by_mode[MODE_COLUMNS * index + MODE_REPAIRS] += unit.weight
        sale.by_mode[MODE_COLUMNS * index + MODE_SEEN] += 1
    sale.totals[CUSTOMER_COST] += worth * loss * visit.count
    sale.totals[REPAIRS] += visit.count


cdef inline double manufacturers_share(const Plan* plan, double remaining) noexcept nogil:
    cdef whole step
    if not plan.step_count:
        return remaining / plan.pro_rata_period if remaining < plan.pro_rata_period else 1
    for step in range(plan.step_count):
        if plan.length - remaining <= plan.speed * plan.step_ends[step]:
            return plan.step_shares[step]
    return 0


cdef inline void bill_return(
    const Plan* plan, Sale* sale, Unit* unit, const Visit* visit, Fate fate
) noexcept nogil:
    cdef double worth = discount(plan, sale, unit), cost
    cdef double share = manufacturers_share(plan, sale.cover - unit.age)
    cdef whole i, cause = visit.modes[0]
    bill(sale, unit, SALVAGE, cause, -worth * amount(&plan.salvage, unit))
    if fate == BOUGHT_BACK:
        share *= max(1 - unit.age / plan.lemon.offset_age, 0.0)
    if fate != REPLACED:
        bill(sale, unit, REFUND_COST, cause, worth * share * amount(&plan.price, unit))
        sale.totals[REFUNDS] += 1
    else:
        cost = amount(&plan.replacement_cost, unit)
        bill(sale, unit, REPLACEMENT_COST, cause, worth * share * cost)
        sale.totals[CUSTOMER_COST] += worth * ((1 - share) * cost + plan.amounts.replacement_loss)
        sale.totals[REPLACEMENTS] += 1
    for i in range(visit.count):
        sale.by_mode[MODE_COLUMNS * visit.modes[i] + MODE_SEEN] += 1
    sale.by_mode[MODE_COLUMNS * plan.mode_count + MODE_SEEN] += 1
