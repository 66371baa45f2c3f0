# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- characteristic ----

cdef struct characteristic_outputs:
    lanes real
    lanes imaginary


cdef inline void characteristic_kernel(
    Work* work,
    whole renews,
    lanes a,
    lanes b,
    lanes claims,
    lanes ends,
    lanes frequency,
    lanes replaced_a,
    lanes replaced_b,
    characteristic_outputs* values,
    characteristic_outputs* errors,
) noexcept nogil:
    """E[exp(i w C)] - 1, for the cost C of all cycles. 41 operations."""
    cdef lanes tmp1, tmp3, net_replaced_b, tmp5, tmp6, net_replaced_a, modulus, tmp7, tmp8
    cdef lanes net_replaced_a_1, tmp9, divisor, net_b, net_a, tmp10, tmp11, real, tmp12
    cdef lanes imaginary
    cdef bint tmp2, tmp4

    tmp1 = frequency * frequency
    tmp2 = 0 < renews
    tmp3 = splat(0.0)
    net_replaced_b = replaced_b - claims
    if tmp2:
        tmp3 = net_replaced_b
    tmp4 = not tmp2
    if tmp4:
        tmp3 = splat(0.0)
    tmp5 = ends + tmp1 * tmp3
    tmp6 = splat(0.0)
    net_replaced_a = -(claims - replaced_a)
    if tmp2:
        tmp6 = net_replaced_a
    else:
        tmp6 = splat(0.0)
    modulus = frequency * magnitude(tmp6) + magnitude(tmp5)
    tmp7 = modulus * modulus
    tmp8 = splat(0.0)
    net_replaced_a_1 = replaced_a - claims
    tmp9 = net_replaced_a_1 * net_replaced_a_1
    if tmp2:
        tmp8 = tmp9
    else:
        tmp8 = splat(0.0)
    divisor = (tmp5 * tmp5 / tmp7 + tmp1 * tmp8 / tmp7) * modulus
    net_b = b - claims
    net_a = a - claims
    tmp10 = splat(0.0)
    if tmp2:
        tmp10 = net_replaced_a_1
    else:
        tmp10 = splat(0.0)
    tmp11 = tmp1 * tmp5 * net_b / modulus + tmp1 * net_a * tmp10 / modulus
    real = -tmp11 / divisor
    tmp12 = frequency * tmp5 * net_a / modulus - tmp1 * frequency * net_b * tmp10 / modulus
    imaginary = tmp12 / divisor

    # Return the values.
    values.real = real
    values.imaginary = imaginary

    # Return the errors.
    errors.real = splat(0.0)
    errors.imaginary = splat(0.0)


cdef void characteristic_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole renews = next_integer(&integers)
    cdef lanes a = next_real(&reals)
    cdef lanes b = next_real(&reals)
    cdef lanes claims = next_real(&reals)
    cdef lanes ends = next_real(&reals)
    cdef lanes frequency = next_real(&reals)
    cdef lanes replaced_a = next_real(&reals)
    cdef lanes replaced_b = next_real(&reals)
    cdef characteristic_outputs values, errors
    characteristic_kernel(
        work, renews, a, b, claims, ends, frequency, replaced_a, replaced_b, &values, &errors
    )
    put(&to_values, &to_errors, values.real, errors.real)
    put(&to_values, &to_errors, values.imaginary, errors.imaginary)


cdef int characteristic_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(characteristic_packed, False, batch, start, stop)


# ---- moments ----

cdef struct moments_outputs:
    lanes mean
    lanes variance
    lanes cycle_square


cdef inline void moments_kernel(
    Work* work,
    whole renews,
    lanes a,
    lanes b,
    lanes claims,
    lanes ends,
    lanes money,
    lanes replaced_a,
    moments_outputs* values,
    moments_outputs* errors,
) noexcept nogil:
    """The mean and the variance of the cost, from the tilted rewards at a frequency near 0. 18 operations."""
    cdef lanes net_a, mean, mean_1, tmp1, net_b, tmp3, net_replaced_a, square, variance
    cdef lanes cycle_square
    cdef bint tmp2

    net_a = a - claims
    mean = net_a / ends
    mean_1 = money * mean
    tmp1 = money * money
    net_b = b - claims
    tmp2 = 0 < renews
    tmp3 = splat(0.0)
    net_replaced_a = replaced_a - claims
    if tmp2:
        tmp3 = net_replaced_a
    else:
        tmp3 = splat(0.0)
    square = (2.0 * net_b + 2.0 * mean * tmp3) / ends
    variance = tmp1 * (square - mean * mean)
    cycle_square = 2.0 * tmp1 * net_b

    # Return the values.
    values.mean = mean_1
    values.variance = variance
    values.cycle_square = cycle_square

    # Return the errors.
    errors.mean = splat(0.0)
    errors.variance = splat(0.0)
    errors.cycle_square = splat(0.0)


cdef void moments_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole renews = next_integer(&integers)
    cdef lanes a = next_real(&reals)
    cdef lanes b = next_real(&reals)
    cdef lanes claims = next_real(&reals)
    cdef lanes ends = next_real(&reals)
    cdef lanes money = next_real(&reals)
    cdef lanes replaced_a = next_real(&reals)
    cdef moments_outputs values, errors
    moments_kernel(
        work, renews, a, b, claims, ends, money, replaced_a, &values, &errors
    )
    put(&to_values, &to_errors, values.mean, errors.mean)
    put(&to_values, &to_errors, values.variance, errors.variance)
    put(&to_values, &to_errors, values.cycle_square, errors.cycle_square)


cdef int moments_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(moments_packed, False, batch, start, stop)


# ---- any_cost ----

cdef struct any_cost_outputs:
    lanes chance
    lanes free_end


cdef inline void any_cost_kernel(
    Work* work,
    whole renews,
    lanes b,
    lanes claims,
    lanes ends,
    lanes replaced_b,
    any_cost_outputs* values,
    any_cost_outputs* errors,
) noexcept nogil:
    """The chance of any cost, and that the first cycle is the last and costs nothing. 7 operations."""
    cdef bint tmp1
    cdef lanes tmp2, net_replaced_b, tmp3, net_b, chance, free_end

    tmp1 = 0 < renews
    tmp2 = splat(0.0)
    net_replaced_b = replaced_b - claims
    if tmp1:
        tmp2 = net_replaced_b
    else:
        tmp2 = splat(0.0)
    tmp3 = ends + tmp2
    net_b = b - claims
    chance = net_b / tmp3
    free_end = tmp3 - net_b

    # Return the values.
    values.chance = chance
    values.free_end = free_end

    # Return the errors.
    errors.chance = splat(0.0)
    errors.free_end = splat(0.0)


cdef void any_cost_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole renews = next_integer(&integers)
    cdef lanes b = next_real(&reals)
    cdef lanes claims = next_real(&reals)
    cdef lanes ends = next_real(&reals)
    cdef lanes replaced_b = next_real(&reals)
    cdef any_cost_outputs values, errors
    any_cost_kernel(
        work, renews, b, claims, ends, replaced_b, &values, &errors
    )
    put(&to_values, &to_errors, values.chance, errors.chance)
    put(&to_values, &to_errors, values.free_end, errors.free_end)


cdef int any_cost_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(any_cost_packed, False, batch, start, stop)


# ---- repair_costs ----

cdef struct repair_costs_outputs:
    const lanes* plain
    const lanes* rises


cdef inline void repair_costs_kernel(
    Work* work,
    whole modes,
    whole most_gaps,
    whole states,
    const lanes* repair_cost,  # modes * states
    const lanes* repair_cost_step,  # modes
    repair_costs_outputs* values,
    repair_costs_outputs* errors,
) noexcept nogil:
    """What n + 1 repairs cost at the first one's price, and what the steps add to that. 16 operations."""
    cdef lanes* plain
    cdef lanes* rises
    cdef lanes* plain_errors
    cdef lanes* rises_errors
    cdef lanes repair_cost_here, tmp1, tmp2
    cdef whole n, n_1, n_2, n_3

    plain = buffer(work, most_gaps)
    repair_cost_here = repair_cost[0 * states]

    # Tabulate plain.
    for n in range(most_gaps):
        plain[n] = repair_cost_here * <double>(1 + n)

    rises = buffer(work, most_gaps)
    tmp1 = 0.5 * repair_cost_step[0]

    # Tabulate rises.
    for n_1 in range(most_gaps):
        rises[n_1] = tmp1 * <double>n_1 * <double>(1 + n_1)

    # Return the values.
    values.plain = plain
    values.rises = rises

    # Bounds on their errors.
    plain_errors = buffer(work, most_gaps)

    # Tabulate plain_errors.
    for n_2 in range(most_gaps):
        plain_errors[n_2] = magnitude(repair_cost_here * <double>(1 + n_2)) * 2.220446049250313e-16

    rises_errors = buffer(work, most_gaps)

    # Tabulate rises_errors.
    for n_3 in range(most_gaps):
        tmp2 = magnitude(tmp1 * <double>n_3 * <double>(1 + n_3)) * 6.661338147750939e-16
        rises_errors[n_3] = tmp2

    # Return the errors.
    errors.plain = plain_errors
    errors.rises = rises_errors


cdef void repair_costs_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole modes = next_integer(&integers)
    cdef whole most_gaps = next_integer(&integers)
    cdef whole states = next_integer(&integers)
    cdef const lanes* repair_cost = next_reals(&reals, modes * states)
    cdef const lanes* repair_cost_step = next_reals(&reals, modes)
    cdef repair_costs_outputs values, errors
    repair_costs_kernel(
        work, modes, most_gaps, states, repair_cost, repair_cost_step, &values, &errors
    )
    put_table(&to_values, &to_errors, values.plain, errors.plain, most_gaps)
    put_table(&to_values, &to_errors, values.rises, errors.rises, most_gaps)


cdef int repair_costs_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(repair_costs_packed, False, batch, start, stop)


# ---- blend ----

cdef struct blend_outputs:
    lanes spend


cdef inline void blend_kernel(
    Work* work,
    lanes free_period,
    lanes length,
    lanes time,
    lanes with_pro_rata,
    lanes without_pro_rata,
    blend_outputs* values,
    blend_outputs* errors,
) noexcept nogil:
    """The spend under pro rata until a time. 15 operations."""
    cdef lanes tmp1, share_slope, customer_share, share, spend
    cdef mask tmp2

    tmp1 = minimum(length, time)
    tmp2 = less(free_period, tmp1)
    share_slope = choose(less(free_period, length), splat(1.0) / (length - free_period), splat(0.0))
    customer_share = choose(tmp2, (tmp1 - free_period) * share_slope, splat(0.0))
    share = choose(tmp2, (length - tmp1) * share_slope, splat(1.0))
    spend = with_pro_rata * customer_share + without_pro_rata * share

    # Return the values.
    values.spend = spend

    # Return the errors.
    errors.spend = splat(0.0)


cdef void blend_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes free_period = next_real(&reals)
    cdef lanes length = next_real(&reals)
    cdef lanes time = next_real(&reals)
    cdef lanes with_pro_rata = next_real(&reals)
    cdef lanes without_pro_rata = next_real(&reals)
    cdef blend_outputs values, errors
    blend_kernel(
        work, free_period, length, time, with_pro_rata, without_pro_rata, &values, &errors
    )
    put(&to_values, &to_errors, values.spend, errors.spend)


cdef int blend_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(blend_packed, False, batch, start, stop)


addresses = {
    "characteristic": <size_t><void*>characteristic_batch,
    "moments": <size_t><void*>moments_batch,
    "any_cost": <size_t><void*>any_cost_batch,
    "repair_costs": <size_t><void*>repair_costs_batch,
    "blend": <size_t><void*>blend_batch,
}
