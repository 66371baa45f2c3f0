# Defines the plan: the terms as C structures, which threads can read without the GIL. A field
# without a comment means what the field of that name does in engine/terms.py.

cdef enum:
    MOST_MODES = 512
    MOST_LIMITS = 1024  # a lemon law's limits on repairs: one for each mode and each group
    MOST_COVERS = 514  # one for each mode, the general cover, and the cover of labour


cdef struct Spread:  # the distribution of a random amount or factor
    bint varies  # if False, the amount is fixed and the other fields are not set
    Lifetime life
    double mean  # the mean of `life`


cdef struct Price:  # an amount of money, which may depend on the state of wear and may be random
    const double* mean  # by state
    Spread* spreads  # by state, or NULL if the amount is fixed in every state


cdef enum AfterRepair:
    AS_OLD  # minimal repair: the part keeps its age
    SCALED_GAP  # the part starts a new life, `gap_ratio` times as long as its last
    YOUNGER  # the part's age is multiplied by `age_kept` (Kijima's type II)


cdef struct Mode:  # one failure mode
    bint has_life
    Lifetime life
    double hazard_in_cover  # the cumulative hazard at the greatest age that cover can reach
    double latest_due  # no failure is scheduled after this age; finite if repairs would be endless
    double fraction
    const double* rate  # by state. With a life too, the share of that life's failures that happen
    double forced  # the chance that a unit is made to fail in this mode: see rare.pxi
    double hazard_when_sold  # the cumulative hazard at the first unit's age when it is sold
    AfterRepair after_repair
    double gap_ratio, age_kept
    Choices state_after  # empty if a repair leaves the state of wear as it was
    whole induced_count
    const whole* induced  # the modes that may fail together with this one, each with its chance
    const double* induced_chance
    Price repair_cost, long_repair_cost, extension_repair_cost
    bint has_labour
    Price labour_cost, extension_labour_cost
    whole cover, labour_cover, extension_cover  # indices among the payers' covers
    double repair_cost_step, extension_cost_step
    Spread step_spread  # the distribution of the cost step, which is drawn once for each unit
    whole limit_count
    const whole* limits  # the indices of the lemon law's limits that count this mode's repairs
    Lifetime repair_time
    double long_repair_chance  # the chance that a visit takes longer than longest_repair
    # The best rule, for visits that this mode causes: see tables.Switches.
    whole switch_set_count
    const uint64_t* switch_sets
    const whole* switch_starts
    const double* switch_times


cdef struct Lemon:  # the lemon law
    double period  # 0 without a lemon law
    double refund_chance
    whole limit_count
    const double* allowed  # the number of repairs that each limit allows
    bint limits_downtime
    double longest_repair, total_downtime
    double offset_age  # the unit's age at which a refund has fallen to nothing
    bint offset_at_first_repair


cdef struct Usage:
    bint varies  # whether the scenario has a [usage] table
    Lifetime rate
    double lemon_limit, offset, nominal_rate, acceleration


cdef struct Payer:  # the warranty, or the service contract that follows it
    whole cover_count  # the general cover comes first, and then those of parts and of labour
    const double* lengths  # on the calendar
    const double* usage_limits
    bint limits_bills  # whether any of the next three applies
    double deductible, claim_limit, total_limit


cdef enum:  # who pays. The first two are indices into `Plan.payers`
    WARRANTY
    CONTRACT
    NOBODY


cdef struct Maintenance:
    double every, most_services  # most_services is 0 without maintenance
    double age_kept, new_age_kept
    Price cost


cdef struct Plan:  # all the terms. With usage, `draw_customer` adapts a copy to each customer
    Usage usage
    double usage_rate  # the present customer's rate, or 1 without usage
    # How many times as fast as the calendar the product's clock runs. Times are on that clock,
    # unless a comment says that they are on the calendar.
    double speed
    whole mode_count
    Mode* modes
    whole aging_count, scaled_count
    const whole* aging  # the modes with a lifetime
    const whole* scaled  # the modes whose rate changes with each repair
    whole rare_count
    const whole* rare  # the modes that are forced: see rare.pxi
    Spread frailty
    double first_age
    Choices start, first_start
    Choices* events  # for each state: see tables.steady_events
    const double* failing  # for each state: the part of those events' rate that is failures
    Price price, replacement_cost, salvage
    whole step_count
    const double* step_ends  # the times at which the steps of pro rata end, on the calendar
    const double* step_shares  # the manufacturer's share during each step
    const double* min_remaining  # on the calendar, as are the next four
    double max_remaining, repair_guarantee, at_most, free_period
    double repair_limit, most_replacements
    double discount_rate
    bint refunds, replaces, renewing, best_rule  # the first two give the warranty's remedy
    Lemon lemon
    Payer payers[2]
    double extension_price, take_up
    # Whether a service contract is offered, and whether parts or labour have separate covers.
    bint has_contract, has_several_covers
    Maintenance maintenance
    const Amounts* amounts
    int64_t steps_per_event, most_steps_per_sale
