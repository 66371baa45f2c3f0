# The terms as C structures, which threads read without the GIL. Names follow engine/terms.py.

cdef enum:
    MOST_MODES = 512
    MOST_LIMITS = 1024  # one for each mode and each group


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


cdef struct Usage:
    bint varies
    Lifetime rate
    double limit, lemon_limit, offset, nominal_rate, acceleration


cdef struct Plan:
    Usage usage
    double speed  # of the product's clock, which all times but min_remaining and step_ends are on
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
    const double* min_remaining
    double length, pro_rata_period, discount_rate
    bint refunds, renewing, best_rule
    Lemon lemon
    double extension, extension_price
    const Amounts* amounts
    int64_t steps_per_event, most_steps_per_sale
