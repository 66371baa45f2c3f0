# The terms as C structures, which threads read without the GIL. Names follow engine/terms.py.

cdef enum:
    MOST_MODES = 512
    MOST_LIMITS = 1024  # one for each mode and each group
    MOST_COVERS = 514  # one for each mode, and the warranty's own and the labour's


cdef struct Spread:  # of an amount
    bint varies
    Lifetime life
    double mean


cdef struct Price:
    const double* mean  # by state, as are the spreads
    Spread* spreads  # NULL if it is fixed in every state


cdef enum AfterRepair:
    AS_OLD
    SCALED_GAP
    YOUNGER


cdef struct Mode:
    bint has_life
    Lifetime life
    double hazard_in_cover  # the cumulative hazard at the greatest age that cover can reach
    double latest_due
    double fraction
    const double* rate  # with a life too, it is the share of that life's failures that happen
    double forced  # see rare.pxi
    double hazard_when_sold
    AfterRepair after_repair
    double gap_ratio, age_kept
    Choices state_after  # empty if the product stays where it is
    whole induced_count
    const whole* induced
    const double* induced_chance
    Price repair_cost, long_repair_cost, extension_repair_cost
    bint has_labour
    Price labour_cost, extension_labour_cost
    whole cover, labour_cover, extension_cover  # places among the plan's covers
    double repair_cost_step, extension_cost_step
    Spread step_spread
    whole limit_count
    const whole* limits  # those that count it
    Lifetime repair_time
    double long_repair_chance  # of running over longest_repair
    # The best rule, for visits that this mode causes: see tables.Switches.
    whole switch_set_count
    const uint64_t* switch_sets
    const whole* switch_starts
    const double* switch_times


cdef struct Lemon:
    double period  # 0 without a lemon law
    double refund_chance
    whole limit_count
    const double* allowed
    bint limits_downtime
    double longest_repair, total_downtime
    double offset_age  # at which a refund has fallen to nothing
    bint offset_at_first_repair


cdef struct Usage:
    bint varies
    Lifetime rate
    double lemon_limit, offset, nominal_rate, acceleration


cdef struct Payer:  # the warranty, or the service contract that follows it
    whole cover_count  # the first is its own, and the others are those of parts and of labour
    const double* lengths  # on the calendar
    const double* usage_limits
    bint limits_bills
    double deductible, claim_limit, total_limit


cdef enum:
    WARRANTY
    CONTRACT
    NOBODY


cdef struct Maintenance:
    double every, most_services  # the last is 0 without maintenance
    double age_kept, new_age_kept
    Price cost


cdef struct Plan:
    Usage usage
    double usage_rate  # of the customer
    double speed  # of the product's clock, which times are on unless they say otherwise
    whole mode_count
    Mode* modes
    whole aging_count, scaled_count
    const whole* aging  # the modes with a lifetime
    const whole* scaled  # the modes whose rate changes with each repair
    whole rare_count
    const whole* rare
    Spread frailty
    double first_age
    Choices start, first_start
    Choices* events  # for each state: see tables.steady_events
    const double* failing  # for each state: the part of those events' rate that is failures
    Price price, replacement_cost, salvage
    whole step_count
    const double* step_ends  # of pro rata, on the calendar
    const double* step_shares
    const double* min_remaining  # on the calendar, as are the next four
    double max_remaining, repair_guarantee, at_most, free_period
    double repair_limit, most_replacements
    double discount_rate
    bint refunds, replaces, renewing, best_rule
    Lemon lemon
    Payer payers[2]
    double extension_price, take_up
    bint has_contract, has_several_covers
    Maintenance maintenance
    const Amounts* amounts
    int64_t steps_per_event, most_steps_per_sale
