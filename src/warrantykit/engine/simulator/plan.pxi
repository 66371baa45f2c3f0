# The terms as C structures, which threads read without the GIL. Names follow engine/terms.py.

cdef enum:
    MOST_MODES = 64  # a set of modes is one word
    MOST_LIMITS = 128  # one for each mode and each group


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
    const double* rate
    AfterRepair after_repair
    double gap_ratio, age_kept
    Choices state_after  # empty if the product stays where it is
    whole induced_count
    const whole* induced
    const double* induced_chance
    const double* repair_cost
    const double* long_repair_cost
    const double* extension_repair_cost
    double repair_cost_step, extension_cost_step
    # The best rule, for visits that this mode causes: see tables.Switches.
    whole switch_set_count
    const uint64_t* switch_sets
    const whole* switch_starts
    const double* switch_times


cdef struct Lemon:
    double period  # 0 without a lemon law
    double refund_chance
    whole limit_count
    const uint64_t* limit_modes
    const double* allowed
    bint limits_downtime
    Lifetime repair_time
    double longest_repair, total_downtime
    double long_repair_chance  # of running over longest_repair
    double offset_age  # at which a refund has fallen to nothing


cdef struct Usage:
    bint varies
    Lifetime rate
    double limit, lemon_limit, offset, nominal_rate, acceleration


cdef struct Plan:
    Usage usage
    double speed  # of the product's clock, which all times but min_remaining are on
    whole mode_count
    Mode modes[MOST_MODES]
    whole aging_count, scaled_count
    const whole* aging  # the modes with a lifetime
    const whole* scaled  # the modes whose rate changes with each repair
    Choices start
    Choices* events  # for each state: see tables.steady_events
    const double* price
    const double* replacement_cost
    const double* salvage
    const double* min_remaining
    double length, pro_rata_period, discount_rate
    bint refunds, renewing, best_rule
    Lemon lemon
    double extension, extension_price
    const Amounts* amounts
    int64_t steps_per_event, most_steps_per_sale
