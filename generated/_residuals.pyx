# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef void population_hazard_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The cumulative hazard of all the units, of which only a fraction may fail. 10 operations."""
    cdef lanes age_1, fraction_1, v_1, v_2, v_3, v_4
    cdef lanes* lifetime_1
    cdef lanes* at_1
    age_1 = reals[0]
    fraction_1 = reals[1]
    lifetime_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_1 = log(age_1)
    at_1[0] = age_1
    at_1[1] = v_1
    call((&plugins[0])[0], at_1, lifetime_1)
    v_2 = choose(less(splat(0.0), age_1), lifetime_1[0], splat(0.0))
    v_3 = expm1(-v_2)
    v_4 = log1p(fraction_1 * v_3)
    values[0] = choose(less(fraction_1, splat(1.0)), -v_4, v_2)
    errors[0] = splat(0.0)


cdef int population_hazard_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(population_hazard_kernel, False, batch, start, stop)


cdef void interval_residual_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The failures seen and expected by an age, from one failure within an interval. 15 operations."""
    cdef lanes at_age_1, at_end_1, at_start_1, v_1, v_2, v_3, v_4, v_5
    cdef lanes v_6
    at_age_1 = reals[0]
    at_end_1 = reals[1]
    at_start_1 = reals[2]
    v_1 = at_start_1 - at_end_1
    v_2 = minimum(at_end_1 - at_start_1, maximum(splat(0.0), at_age_1 - at_start_1))
    v_3 = expm1(v_1)
    v_4 = expm1(-v_2)
    v_5 = exp(v_1)
    v_6 = v_4 / v_3
    values[0] = v_6
    values[1] = v_6 + v_2 * v_5 / v_3 + minimum(at_age_1, at_start_1)
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)


cdef int interval_residual_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(interval_residual_kernel, False, batch, start, stop)


addresses = {
    "population_hazard": <size_t><void*>population_hazard_batch,
    "interval_residual": <size_t><void*>interval_residual_batch,
}
