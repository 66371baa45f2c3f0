# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef void first_return_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The chance that a survivor first fails in each period. 21 operations."""
    cdef whole edges_1, periods_1, k_1, k_2, i_1, k_3, i_2
    cdef lanes age_1, fraction_1, period_length_1, warranty_1, v_2, v_3, so_far_2, v_4
    cdef lanes v_5, v_6, so_far_3, v_7, v_8
    cdef lanes* returns_1
    cdef lanes* so_far_1
    cdef lanes* lifetime_1
    cdef lanes* at_1
    cdef lanes* errors_1
    cdef Closure v_1
    edges_1 = integers[0]
    periods_1 = integers[1]
    age_1 = reals[0]
    fraction_1 = reals[1]
    period_length_1 = reals[2]
    warranty_1 = reals[3]
    returns_1 = buffer(work, periods_1)
    so_far_1 = buffer(work, edges_1)
    lifetime_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_1 = (&plugins[0])[0]
    for k_1 in range(edges_1):
        v_2 = minimum(warranty_1, age_1 + period_length_1 * <double>k_1)
        v_3 = log(v_2)
        at_1[0] = v_2
        at_1[1] = v_3
        call(v_1, at_1, lifetime_1)
        so_far_1[k_1] = choose(less(splat(0.0), v_2), lifetime_1[0], splat(0.0))
    so_far_2 = so_far_1[0]
    v_4 = exp(so_far_2)
    v_5 = choose(less(fraction_1, splat(1.0)), fraction_1 / (fraction_1 + (1.0 - fraction_1) * v_4), splat(1.0))
    v_6 = -v_5
    for k_2 in range(periods_1):
        so_far_3 = so_far_1[k_2]
        v_7 = exp(so_far_2 - so_far_3)
        v_8 = expm1(so_far_3 - so_far_1[1 + k_2])
        returns_1[k_2] = v_6 * v_7 * v_8
    for i_1 in range(periods_1):
        values[i_1] = returns_1[i_1]
    errors_1 = buffer(work, periods_1)
    for k_3 in range(periods_1):
        errors_1[k_3] = splat(0.0)
    for i_2 in range(periods_1):
        errors[i_2] = errors_1[i_2]


cdef int first_return_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(first_return_kernel, False, batch, start, stop)


cdef void minimal_repairs_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The expected repairs in each period, where a repair leaves the unit as old as it was. 8 operations."""
    cdef whole edges_1, periods_1, k_1, k_2, i_1, k_3, i_2
    cdef lanes age_1, period_length_1, warranty_1, v_2, v_3
    cdef lanes* returns_1
    cdef lanes* so_far_1
    cdef lanes* lifetime_1
    cdef lanes* at_1
    cdef lanes* errors_1
    cdef Closure v_1
    edges_1 = integers[0]
    periods_1 = integers[1]
    age_1 = reals[0]
    period_length_1 = reals[1]
    warranty_1 = reals[2]
    returns_1 = buffer(work, periods_1)
    so_far_1 = buffer(work, edges_1)
    lifetime_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_1 = (&plugins[0])[0]
    for k_1 in range(edges_1):
        v_2 = minimum(warranty_1, age_1 + period_length_1 * <double>k_1)
        v_3 = log(v_2)
        at_1[0] = v_2
        at_1[1] = v_3
        call(v_1, at_1, lifetime_1)
        so_far_1[k_1] = choose(less(splat(0.0), v_2), lifetime_1[0], splat(0.0))
    for k_2 in range(periods_1):
        returns_1[k_2] = so_far_1[1 + k_2] - so_far_1[k_2]
    for i_1 in range(periods_1):
        values[i_1] = returns_1[i_1]
    errors_1 = buffer(work, periods_1)
    for k_3 in range(periods_1):
        errors_1[k_3] = splat(0.0)
    for i_2 in range(periods_1):
        errors[i_2] = errors_1[i_2]


cdef int minimal_repairs_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(minimal_repairs_kernel, False, batch, start, stop)


addresses = {
    "first_return": <size_t><void*>first_return_batch,
    "minimal_repairs": <size_t><void*>minimal_repairs_batch,
}
