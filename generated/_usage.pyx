# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"
include "special.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]


# ---- customer ----

cdef struct customer_outputs:
    lanes customers_length
    lanes customers_free_period
    lanes customers_discount_rate
    lanes customers_extension
    lanes customers_lemon_period
    lanes customers_offset_age
    const lanes* customers_min_remaining


cdef inline void customer_kernel(
    Work* work,
    whole rules,
    lanes acceleration,
    lanes discount_rate,
    lanes extension,
    lanes free_period,
    lanes lemon_period,
    lanes lemon_usage_limit,
    lanes length,
    lanes nominal_rate,
    lanes score,
    lanes usage_limit,
    lanes usage_offset,
    const lanes* min_remaining,  # rules
    const Closure* rate_at,  # 1
    customer_outputs* values,
    customer_outputs* errors,
) noexcept nogil:
    """The warranty's terms for one customer, measured in the product's age. 25 operations."""
    cdef lanes* rate_at_out
    cdef lanes* at
    cdef lanes* customers_min_remaining
    cdef lanes* customers_min_remaining_errors
    cdef lanes rate, cover, tmp1, speed, customers_length, customers_free_period
    cdef lanes customers_discount_rate, customers_extension, customers_lemon_period
    cdef lanes customers_offset_age
    cdef whole i, i_1

    rate_at_out = buffer(work, 1)
    at = buffer(work, 1)
    at[0] = -log_normal_tail(score)
    call(rate_at[0], at, rate_at_out)
    rate = maximum(splat(1e-100), rate_at_out[0])
    cover = minimum(length, usage_limit / rate)
    customers_min_remaining = buffer(work, rules)
    tmp1 = log(rate / nominal_rate)
    speed = exp(acceleration * tmp1)
    customers_length = speed * cover
    customers_free_period = speed * minimum(cover, maximum(free_period, 2.0 * free_period - 0.9999999999 * cover))
    customers_discount_rate = discount_rate / speed
    customers_extension = extension * speed
    customers_lemon_period = speed * minimum(minimum(lemon_period, lemon_usage_limit / rate), cover)
    customers_offset_age = usage_offset * speed / rate

    # Tabulate customers_min_remaining.
    for i in range(rules):
        customers_min_remaining[i] = speed * min_remaining[i]

    # Return the values.
    values.customers_length = customers_length
    values.customers_free_period = customers_free_period
    values.customers_discount_rate = customers_discount_rate
    values.customers_extension = customers_extension
    values.customers_lemon_period = customers_lemon_period
    values.customers_offset_age = customers_offset_age
    values.customers_min_remaining = customers_min_remaining

    # Bounds on their errors.
    customers_min_remaining_errors = buffer(work, rules)

    # Tabulate customers_min_remaining_errors.
    for i_1 in range(rules):
        customers_min_remaining_errors[i_1] = splat(0.0)

    # Return the errors.
    errors.customers_length = splat(0.0)
    errors.customers_free_period = splat(0.0)
    errors.customers_discount_rate = splat(0.0)
    errors.customers_extension = splat(0.0)
    errors.customers_lemon_period = splat(0.0)
    errors.customers_offset_age = splat(0.0)
    errors.customers_min_remaining = customers_min_remaining_errors


cdef void customer_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole rules = next_integer(&integers)
    cdef lanes acceleration = next_real(&reals)
    cdef lanes discount_rate = next_real(&reals)
    cdef lanes extension = next_real(&reals)
    cdef lanes free_period = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes lemon_usage_limit = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes nominal_rate = next_real(&reals)
    cdef lanes score = next_real(&reals)
    cdef lanes usage_limit = next_real(&reals)
    cdef lanes usage_offset = next_real(&reals)
    cdef const lanes* min_remaining = next_reals(&reals, rules)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef customer_outputs values, errors
    customer_kernel(
        work, rules, acceleration, discount_rate, extension, free_period, lemon_period,
        lemon_usage_limit, length, nominal_rate, score, usage_limit, usage_offset,
        min_remaining, rate_at, &values, &errors
    )
    put(&to_values, &to_errors, values.customers_length, errors.customers_length)
    put(&to_values, &to_errors, values.customers_free_period, errors.customers_free_period)
    put(&to_values, &to_errors, values.customers_discount_rate, errors.customers_discount_rate)
    put(&to_values, &to_errors, values.customers_extension, errors.customers_extension)
    put(&to_values, &to_errors, values.customers_lemon_period, errors.customers_lemon_period)
    put(&to_values, &to_errors, values.customers_offset_age, errors.customers_offset_age)
    put_table(&to_values, &to_errors, values.customers_min_remaining, errors.customers_min_remaining, rules)


cdef int customer_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(customer_packed, False, batch, start, stop)


# ---- heavier ----

cdef struct heavier_outputs:
    lanes share


cdef inline void heavier_kernel(
    Work* work,
    lanes usage_rate,
    const Closure* rates,  # 1
    heavier_outputs* values,
    heavier_outputs* errors,
) noexcept nogil:
    """The share of customers who use more than a given rate. 7 operations."""
    cdef lanes* rates_out
    cdef lanes* at
    cdef lanes tmp1, cumulative_hazard, share, cumulative_hazard_error, share_error

    rates_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp1 = log(usage_rate)
    at[0] = usage_rate
    at[1] = tmp1
    call(rates[0], at, rates_out)
    cumulative_hazard = rates_out[0]
    share = exp(-cumulative_hazard)

    # Return the values.
    values.share = share

    # Bounds on their errors.
    cumulative_hazard_error = magnitude(cumulative_hazard) * 1.4210854715202004e-14
    share_error = carry(share, 8.881784197001252e-16 + cumulative_hazard_error)

    # Return the errors.
    errors.share = share_error


cdef void heavier_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes usage_rate = next_real(&reals)
    cdef const Closure* rates = next_plugins(&plugins, 1)
    cdef heavier_outputs values, errors
    heavier_kernel(
        work, usage_rate, rates, &values, &errors
    )
    put(&to_values, &to_errors, values.share, errors.share)


cdef int heavier_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(heavier_packed, False, batch, start, stop)


# ---- customer_cover ----

cdef struct customer_cover_outputs:
    lanes length


cdef inline void customer_cover_kernel(
    Work* work,
    lanes acceleration,
    lanes cover_length,
    lanes cover_usage_limit,
    lanes is_contract,
    lanes length,
    lanes nominal_rate,
    lanes score,
    lanes usage_limit,
    const Closure* rate_at,  # 1
    customer_cover_outputs* values,
    customer_cover_outputs* errors,
) noexcept nogil:
    """The length of a part's cover or a contract for one customer, on the product's clock. 16 operations."""
    cdef lanes* rate_at_out
    cdef lanes* at
    cdef lanes rate, tmp1, tmp2, speed, length_1

    rate_at_out = buffer(work, 1)
    at = buffer(work, 1)
    at[0] = -log_normal_tail(score)
    call(rate_at[0], at, rate_at_out)
    rate = maximum(splat(1e-100), rate_at_out[0])
    tmp1 = cover_usage_limit / rate - choose(less(splat(0.0), is_contract), minimum(length, usage_limit / rate), splat(0.0))
    tmp2 = log(rate / nominal_rate)
    speed = exp(acceleration * tmp2)
    length_1 = speed * maximum(splat(0.0), minimum(cover_length, tmp1))

    # Return the values.
    values.length = length_1

    # Return the errors.
    errors.length = splat(0.0)


cdef void customer_cover_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes acceleration = next_real(&reals)
    cdef lanes cover_length = next_real(&reals)
    cdef lanes cover_usage_limit = next_real(&reals)
    cdef lanes is_contract = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes nominal_rate = next_real(&reals)
    cdef lanes score = next_real(&reals)
    cdef lanes usage_limit = next_real(&reals)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef customer_cover_outputs values, errors
    customer_cover_kernel(
        work, acceleration, cover_length, cover_usage_limit, is_contract, length, nominal_rate,
        score, usage_limit, rate_at, &values, &errors
    )
    put(&to_values, &to_errors, values.length, errors.length)


cdef int customer_cover_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(customer_cover_packed, False, batch, start, stop)


# ---- mean_cover ----

cdef struct mean_cover_outputs:
    lanes length


cdef struct mean_cover_frame:  # what the callbacks share with the kernel
    lanes cover_length
    lanes cover_usage_limit
    lanes tmp1
    lanes* rate_at_out
    lanes* at
    Closure tmp2


cdef void mean_cover_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef mean_cover_frame* frame = <mean_cover_frame*>captured
    cdef lanes[MOST_NODES] density_by_node
    cdef whole node
    cdef lanes score, tmp3, density, rate, density_1, length_integrand

    for node in range(nodes):
        score = x[node]
        tmp3 = exp(-0.5 * (score * score))
        density = frame.tmp1 * tmp3
        frame.at[node] = -log_normal_tail(score)
        density_by_node[node] = density

    call_for_block(frame.tmp2, frame.at, frame.rate_at_out, nodes)
    for node in range(nodes):
        rate = maximum(splat(1e-100), frame.rate_at_out[node])
        density_1 = density_by_node[node]
        length_integrand = density_1 * minimum(frame.cover_length, frame.cover_usage_limit / rate)
        out[node] = length_integrand


cdef inline void mean_cover_kernel(
    Work* work,
    lanes cover_length,
    lanes cover_usage_limit,
    lanes highest_score,
    lanes lowest_score,
    const Closure* rate_at,  # 1
    const Closure* rates,  # 1
    mean_cover_outputs* values,
    mean_cover_outputs* errors,
) noexcept nogil:
    """A cover's mean length over all customers. 19 operations."""
    cdef mean_cover_frame* frame = <mean_cover_frame*>take(work, sizeof(mean_cover_frame))
    cdef Closure integrands
    cdef lanes* cuts
    cdef lanes* rates_out
    cdef lanes* at_1
    cdef lanes* integrals
    cdef lanes tmp4, tmp5, cumulative_hazard, length, length_error

    # Arguments that the callbacks read.
    frame.cover_length = cover_length
    frame.cover_usage_limit = cover_usage_limit

    frame.tmp1 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.rate_at_out = buffer(work, 1 * MOST_NODES)
    frame.at = buffer(work, 1 * MOST_NODES)
    frame.tmp2 = rate_at[0]
    integrands = closure(mean_cover_integrands, frame)
    cuts = buffer(work, 1)
    rates_out = buffer(work, 3)
    at_1 = buffer(work, 2)
    tmp4 = frame.cover_usage_limit / frame.cover_length
    tmp5 = log(tmp4)
    at_1[0] = tmp4
    at_1[1] = tmp5
    call(rates[0], at_1, rates_out)
    cumulative_hazard = rates_out[0]
    cuts[0] = normal_tail_at(-cumulative_hazard)
    integrals = buffer(work, 2)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 1, 1, True, lowest_score, highest_score, cuts, 1, integrals)
    length = integrals[0]

    # Return the values.
    values.length = length

    # Bounds on their errors.
    length_error = integrals[1]

    # Return the errors.
    errors.length = length_error


cdef void mean_cover_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes cover_length = next_real(&reals)
    cdef lanes cover_usage_limit = next_real(&reals)
    cdef lanes highest_score = next_real(&reals)
    cdef lanes lowest_score = next_real(&reals)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef const Closure* rates = next_plugins(&plugins, 1)
    cdef mean_cover_outputs values, errors
    mean_cover_kernel(
        work, cover_length, cover_usage_limit, highest_score, lowest_score, rate_at, rates,
        &values, &errors
    )
    put(&to_values, &to_errors, values.length, errors.length)


cdef int mean_cover_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(mean_cover_packed, False, batch, start, stop)


# ---- longest_period ----

cdef struct longest_period_outputs:
    lanes period


cdef inline void longest_period_kernel(
    Work* work,
    lanes acceleration,
    lanes highest_score,
    lanes lemon_period,
    lanes lemon_usage_limit,
    lanes length,
    lanes lowest_score,
    lanes nominal_rate,
    lanes usage_limit,
    const Closure* rate_at,  # 1
    longest_period_outputs* values,
    longest_period_outputs* errors,
) noexcept nogil:
    """The longest lemon period of any customer, on the product's clock. 43 operations."""
    cdef lanes* rate_at_out
    cdef lanes* at
    cdef lanes* rate_at_out_1
    cdef lanes* at_1
    cdef Closure tmp1
    cdef lanes rate, cover, tmp2, speed, customers_lemon_period, rate_1, cover_1, tmp3
    cdef lanes cover_2, tmp4, tmp5, speed_1, speed_2, customers_lemon_period_1
    cdef lanes customers_lemon_period_2, longest_period_1

    rate_at_out = buffer(work, 1)
    at = buffer(work, 1)
    at[0] = -log_normal_tail(highest_score)
    tmp1 = rate_at[0]
    call(tmp1, at, rate_at_out)
    rate = maximum(splat(1e-100), rate_at_out[0])
    cover = minimum(length, usage_limit / rate)
    rate_at_out_1 = buffer(work, 1)
    at_1 = buffer(work, 1)
    tmp2 = log(rate / nominal_rate)
    speed = exp(acceleration * tmp2)
    customers_lemon_period = speed * minimum(minimum(lemon_period, lemon_usage_limit / rate), cover)
    at_1[0] = -log_normal_tail(lowest_score)
    call(tmp1, at_1, rate_at_out_1)
    rate_1 = maximum(splat(1e-100), rate_at_out_1[0])
    cover_1 = minimum(length, usage_limit / rate_1)
    tmp3 = maximum(rate_1, minimum(rate, minimum(lemon_usage_limit, usage_limit) / minimum(lemon_period, length)))
    cover_2 = minimum(length, usage_limit / tmp3)
    tmp4 = log(rate_1 / nominal_rate)
    tmp5 = log(tmp3 / nominal_rate)
    speed_1 = exp(acceleration * tmp4)
    speed_2 = exp(acceleration * tmp5)
    customers_lemon_period_1 = speed_1 * minimum(minimum(lemon_period, lemon_usage_limit / rate_1), cover_1)
    customers_lemon_period_2 = speed_2 * minimum(minimum(lemon_period, lemon_usage_limit / tmp3), cover_2)
    longest_period_1 = maximum(maximum(customers_lemon_period, customers_lemon_period_1), customers_lemon_period_2)

    # Return the values.
    values.period = longest_period_1

    # Bounds on their errors.
    # Return the errors.
    errors.period = splat(0.0)


cdef void longest_period_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes acceleration = next_real(&reals)
    cdef lanes highest_score = next_real(&reals)
    cdef lanes lemon_period = next_real(&reals)
    cdef lanes lemon_usage_limit = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes lowest_score = next_real(&reals)
    cdef lanes nominal_rate = next_real(&reals)
    cdef lanes usage_limit = next_real(&reals)
    cdef const Closure* rate_at = next_plugins(&plugins, 1)
    cdef longest_period_outputs values, errors
    longest_period_kernel(
        work, acceleration, highest_score, lemon_period, lemon_usage_limit, length,
        lowest_score, nominal_rate, usage_limit, rate_at, &values, &errors
    )
    put(&to_values, &to_errors, values.period, errors.period)


cdef int longest_period_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(longest_period_packed, False, batch, start, stop)


# ---- rates ----

cdef struct rates_outputs:
    lanes cost_rate
    lanes customer_cost_rate


cdef inline void rates_kernel(
    Work* work,
    lanes customer_cost,
    lanes expected_cost,
    lanes expected_length,
    rates_outputs* values,
    rates_outputs* errors,
) noexcept nogil:
    """The cost rates, from the totals over all customers. 2 operations."""
    cdef lanes cost_rate, customer_cost_rate

    cost_rate = expected_cost / expected_length
    customer_cost_rate = customer_cost / expected_length

    # Return the values.
    values.cost_rate = cost_rate
    values.customer_cost_rate = customer_cost_rate

    # Bounds on their errors.
    # Return the errors.
    errors.cost_rate = splat(0.0)
    errors.customer_cost_rate = splat(0.0)


cdef void rates_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes customer_cost = next_real(&reals)
    cdef lanes expected_cost = next_real(&reals)
    cdef lanes expected_length = next_real(&reals)
    cdef rates_outputs values, errors
    rates_kernel(
        work, customer_cost, expected_cost, expected_length, &values, &errors
    )
    put(&to_values, &to_errors, values.cost_rate, errors.cost_rate)
    put(&to_values, &to_errors, values.customer_cost_rate, errors.customer_cost_rate)


cdef int rates_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(rates_packed, False, batch, start, stop)


addresses = {
    "customer": <size_t><void*>customer_batch,
    "heavier": <size_t><void*>heavier_batch,
    "customer_cover": <size_t><void*>customer_cover_batch,
    "mean_cover": <size_t><void*>mean_cover_batch,
    "longest_period": <size_t><void*>longest_period_batch,
    "rates": <size_t><void*>rates_batch,
}
