# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"
include "special.pxi"


cdef void customer_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The terms as they are for one customer. 46 operations."""
    cdef lanes acceleration_1, length_1, nominal_rate_1, score_1, v_1, v_2, v_3, rate_at_2
    cdef lanes v_4, v_5, v_6, v_7, v_8, v_9, v_10, v_11
    cdef lanes v_12, v_13, v_14, v_15, v_16
    cdef lanes* rate_at_1
    cdef lanes* at_1
    acceleration_1 = reals[0]
    length_1 = reals[3]
    nominal_rate_1 = reals[4]
    score_1 = reals[5]
    v_1 = -0.5 * (score_1 * score_1)
    rate_at_1 = buffer(work, 1)
    at_1 = buffer(work, 1)
    v_2 = exp(v_1)
    v_3 = 0.5 * sqrt(splat(2.0)) * v_2 / sqrt(splat(3.141592653589793))
    at_1[0] = -log_normal_tail(score_1)
    call((&plugins[0])[0], at_1, rate_at_1)
    rate_at_2 = rate_at_1[0]
    v_4 = maximum(splat(1e-100), rate_at_2)
    v_5 = v_4 / nominal_rate_1
    v_6 = reals[6] / v_4
    v_7 = reals[2] / v_4
    v_8 = reals[7] / v_4
    v_9 = log(v_5)
    v_10 = acceleration_1 * v_9
    v_11 = exp(v_10)
    values[0] = v_3
    values[1] = v_11
    values[2] = minimum(length_1, v_6)
    values[3] = minimum(minimum(minimum(reals[1], length_1), v_7), v_6)
    values[4] = v_8
    v_12 = carry(rate_at_2, splat(1.4210854715202004e-14))
    v_13 = carry(nominal_rate_1 / v_4, carry(splat(1.0) / nominal_rate_1, v_12) + carry(v_5, splat(1.1102230246251565e-15)))
    v_14 = 8.881784197001252e-16 + carry(acceleration_1, v_13 + carry(v_9, splat(8.881784197001252e-16))) + carry(v_10, splat(2.220446049250313e-16))
    v_15 = 1.1102230246251565e-15 + carry(splat(1.0) / v_4, v_12)
    v_16 = carry(v_6, v_15)
    errors[0] = carry(v_3, 3.3306690738754696e-15 + carry(v_1, splat(1.1102230246251565e-15)))
    errors[1] = carry(v_11, v_14)
    errors[2] = v_16
    errors[3] = carry(v_7, v_15) + v_16
    errors[4] = carry(v_8, v_15)


cdef int customer_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(customer_kernel, False, batch, start, stop)


cdef void heavier_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The customers who use more than a given rate. 21 operations."""
    cdef lanes usage_rate_1, v_1, rates_2, v_2, v_3, v_4, v_5, v_6
    cdef lanes v_7
    cdef lanes* rates_1
    cdef lanes* at_1
    usage_rate_1 = reals[0]
    rates_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_1 = log(usage_rate_1)
    at_1[0] = usage_rate_1
    at_1[1] = v_1
    call((&plugins[0])[0], at_1, rates_1)
    rates_2 = rates_1[0]
    v_2 = -rates_2
    v_3 = normal_tail_at(v_2)
    v_4 = exp(v_2)
    values[0] = v_4
    values[1] = v_3
    v_5 = carry(rates_2, splat(1.4210854715202004e-14))
    v_6 = exp(0.5 * (v_3 * v_3) + log_normal_tail(v_3))
    v_7 = -sqrt(splat(2.0)) * sqrt(splat(3.141592653589793)) * v_6
    errors[0] = carry(v_4, 8.881784197001252e-16 + v_5)
    errors[1] = 8.881784197001252e-16 + carry(v_7, v_5) + carry(v_3, splat(9.094947017729282e-13))


cdef int heavier_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(heavier_kernel, False, batch, start, stop)


addresses = {
    "customer": <size_t><void*>customer_batch,
    "heavier": <size_t><void*>heavier_batch,
}
