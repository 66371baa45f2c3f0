# Works out what the manufacturer and the customer pay: at a repair, at a service, and when a unit
# is taken back.

# The customer's loss at each kind of event. Each is filled from the field of `Terms` with its name.
cdef struct Amounts:
    double replacement_loss, repair_loss, extension_repair_loss, maintenance_loss


cdef enum:  # the indices of a sale's totals, in the order of moments.QUANTITIES
    COST
    REPAIR_COST
    LONG_REPAIR_COST
    REPLACEMENT_COST
    REFUND_COST
    EXTENSION_COST
    MAINTENANCE_COST
    SALVAGE
    LENGTH
    CUSTOMER_COST
    REVENUE
    REPAIRS
    REPLACEMENTS
    REFUNDS
    FIRST_IS_LEMON
    QUANTITY_COUNT


# The columns of the table `by_mode`, which has a row for each failure mode. One more row holds the
# first units that were lemons, by LemonCause, and under MODE_SEEN the count of units taken back.
cdef enum:
    MODE_COST
    MODE_REPAIRS
    MODE_LEMONS
    MODE_SEEN  # the number of simulated failures, without the sales' weights
    MODE_COLUMNS


cdef enum LemonCause:  # the limit of the lemon law that a unit passed
    TOO_MANY_REPAIRS
    LONG_REPAIR
    LONG_DOWNTIME
    NO_LEMON


cdef enum Fate:  # what becomes of a unit
    KEPT
    REPLACED
    REFUNDED
    BOUGHT_BACK  # refunded as a lemon, less the offset for its use
    EXCHANGED  # replaced as a lemon


cdef struct Sale:  # the accounts of one sale, across all its units
    double totals[QUANTITY_COUNT]
    double delivered  # the time from the sale to the delivery of the unit in service
    Covers covers
    double left_to_pay[2]  # what remains of each payer's total limit
    double replacements_left  # how many more replacements the manufacturer may choose to make
    double downtime  # the total time that the unit in service has spent in repair
    whole lemon_mode  # the mode whose failure made the unit a lemon
    double repairs_left[MOST_LIMITS]  # for the unit in service, under each limit of the lemon law
    double* by_mode  # the table of sums by mode, to which all sales add
    double* spend  # the cost of all sales in each period, and then after the last; NULL if unwanted
    whole periods  # the number of periods in `spend`
    double period, booked  # a period's length, and how much of this sale's cost is in `spend`


cdef inline double discount(const Plan* plan, const Sale* sale, const Unit* unit) noexcept nogil:
    """Returns the factor that discounts a payment made now to the day of the sale."""
    return exp(-plan.discount_rate * (sale.delivered + unit.age)) if plan.discount_rate else 1


cdef inline double amount(const Price* price, Unit* unit) noexcept nogil:
    """Returns an amount for the unit's state of wear, drawn afresh if it is random."""
    if price.spreads == NULL:
        return price.mean[unit.state]
    return price.mean[unit.state] * drawn_factor(&price.spreads[unit.state], unit)


cdef inline void bill(
    Sale* sale, const Unit* unit, int kind, whole mode, double cost
) noexcept nogil:
    """Adds a discounted cost to the sale's total `kind`, and its weighted value to `by_mode`."""
    sale.totals[kind] += cost
    sale.by_mode[MODE_COLUMNS * mode + MODE_COST] += unit.weight * cost


cdef inline double within_total(Sale* sale, int payer, double claim) noexcept nogil:
    """Returns the part of a claim that the payer's total limit allows, and uses that part up."""
    claim = min(claim, sale.left_to_pay[payer])
    sale.left_to_pay[payer] -= claim
    return claim


cdef inline double payment(const Plan* plan, Sale* sale, int payer, double bill) noexcept nogil:
    """Returns what the manufacturer pays of one visit's bill, after the deductible and limits."""
    cdef const Payer* terms = &plan.payers[payer]
    return within_total(sale, payer, min(max(bill - terms.deductible, 0.0), terms.claim_limit))


cdef inline void price_repairs(const Plan* plan, Unit* unit, Visit* visit) noexcept nogil:
    """Draws the bill for each failed mode of a visit, and records it under its payer."""
    cdef const Mode* mode
    cdef double earlier
    cdef double* bills
    cdef whole i
    visit.totals[WARRANTY] = visit.totals[CONTRACT] = 0
    for i in range(visit.count):
        mode, bills = &plan.modes[visit.modes[i]], visit.bills[i]
        earlier = unit.parts[visit.modes[i]].repairs * unit.parts[visit.modes[i]].step_factor
        bills[WARRANTY] = bills[CONTRACT] = 0
        if visit.part_payer[i] == WARRANTY:
            bills[WARRANTY] = amount(&mode.repair_cost, unit) + earlier * mode.repair_cost_step
        elif visit.part_payer[i] == CONTRACT:
            bills[CONTRACT] = amount(&mode.extension_repair_cost, unit)
            bills[CONTRACT] += earlier * mode.extension_cost_step
        if visit.labour_payer[i] == WARRANTY:
            bills[WARRANTY] += amount(&mode.labour_cost, unit)
        elif visit.labour_payer[i] == CONTRACT:
            bills[CONTRACT] += amount(&mode.extension_labour_cost, unit)
        visit.totals[WARRANTY] += bills[WARRANTY]
        visit.totals[CONTRACT] += bills[CONTRACT]


cdef inline void bill_repairs(
    const Plan* plan, Sale* sale, const Unit* unit, const Visit* visit
) noexcept nogil:
    """Adds the repairs of a visit that `price_repairs` has priced to the sale's totals.

    The customer pays what a deductible or limit withholds. That deduction is shared among the
    visit's modes in proportion to their bills.
    """
    cdef const Amounts* amounts = plan.amounts
    cdef double worth = discount(plan, sale, unit), share, loss
    cdef whole i, index
    cdef int payer
    for payer in range(2):
        if visit.totals[payer] > 0:
            share = 1
            if plan.payers[payer].limits_bills:
                share = payment(plan, sale, payer, visit.totals[payer]) / visit.totals[payer]
                sale.totals[CUSTOMER_COST] += worth * (1 - share) * visit.totals[payer]
            for i in range(visit.count):
                bill(
                    sale, unit, EXTENSION_COST if payer == CONTRACT else REPAIR_COST,
                    visit.modes[i], worth * share * visit.bills[i][payer],
                )
    for i in range(visit.count):
        index, payer = visit.modes[i], visit.part_payer[i]
        sale.by_mode[MODE_COLUMNS * index + MODE_SEEN] += 1
        if payer != NOBODY:
            loss = amounts.extension_repair_loss if payer == CONTRACT else amounts.repair_loss
            sale.by_mode[MODE_COLUMNS * index + MODE_REPAIRS] += unit.weight
            sale.totals[CUSTOMER_COST] += worth * loss
            sale.totals[REPAIRS] += 1


cdef inline void bill_service(const Plan* plan, Sale* sale, Unit* unit) noexcept nogil:
    """Adds the cost of one regular service to the manufacturer's and the customer's totals."""
    cdef double worth = discount(plan, sale, unit)
    sale.totals[MAINTENANCE_COST] += worth * amount(&plan.maintenance.cost, unit)
    sale.totals[CUSTOMER_COST] += worth * plan.amounts.maintenance_loss


cdef inline double manufacturers_share(const Plan* plan, whole cover, double now) noexcept nogil:
    """Returns the manufacturer's share of a replacement or refund at `now`, under any pro rata.

    Linear pro rata runs over the failed part's cover, which has the index `cover`.
    """
    cdef double end, free = plan.speed * plan.free_period
    cdef whole step
    if not plan.step_count:
        end = first_end(plan, cover)
        return 1 if now <= free else 0 if now >= end else (end - now) / (end - free)
    for step in range(plan.step_count):
        if now <= plan.speed * plan.step_ends[step]:
            return plan.step_shares[step]
    return 0


cdef inline void bill_return(
    const Plan* plan, Sale* sale, Unit* unit, const Visit* visit, whole claimant, Fate fate
) noexcept nogil:
    """Adds the refund or replacement of a unit that is taken back, and its salvage, to the totals.

    The cost counts for the mode `claimant`. A lemon's remedy has no deductible and no claim limit.
    """
    cdef double worth = discount(plan, sale, unit), cost, due, paid, offset_at = unit.age
    cdef double now = sale.covers.elapsed + unit.age
    cdef double share = manufacturers_share(plan, plan.modes[claimant].cover, now)
    cdef bint is_refund = fate == REFUNDED or fate == BOUGHT_BACK
    cdef const Part* part = &unit.parts[sale.lemon_mode if fate == BOUGHT_BACK else claimant]
    cdef whole i
    if sale.left_to_pay[WARRANTY] > 0:
        bill(sale, unit, SALVAGE, claimant, -worth * amount(&plan.salvage, unit))
    if fate == BOUGHT_BACK:
        if plan.lemon.offset_at_first_repair and part.repairs:
            offset_at = part.first_failure
        share *= max(1 - offset_at / plan.lemon.offset_age, 0.0)
    cost = amount(&plan.price if is_refund else &plan.replacement_cost, unit)
    due = paid = share * cost
    if plan.payers[WARRANTY].limits_bills:
        if fate == BOUGHT_BACK or fate == EXCHANGED:
            paid = within_total(sale, WARRANTY, due)
        else:
            paid = payment(plan, sale, WARRANTY, due)
    bill(sale, unit, REFUND_COST if is_refund else REPLACEMENT_COST, claimant, worth * paid)
    if is_refund:
        sale.totals[CUSTOMER_COST] += worth * (due - paid)
        sale.totals[REFUNDS] += 1
    else:
        sale.totals[CUSTOMER_COST] += worth * (cost - paid + plan.amounts.replacement_loss)
        sale.totals[REPLACEMENTS] += 1
    for i in range(visit.count):
        sale.by_mode[MODE_COLUMNS * visit.modes[i] + MODE_SEEN] += 1
    sale.by_mode[MODE_COLUMNS * plan.mode_count + MODE_SEEN] += 1
