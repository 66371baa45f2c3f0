# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef void value_of_row_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, for any family. 5 operations."""
    cdef lanes t_1, v_1, v_2, v_3
    cdef lanes* life_1
    cdef lanes* at_1
    t_1 = reals[1]
    life_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_1 = log(t_1)
    at_1[0] = t_1
    at_1[1] = v_1
    call((&plugins[0])[0], at_1, life_1)
    v_2 = log(life_1[1])
    v_3 = choose(less(splat(0.0), reals[0]), v_2, splat(0.0)) - life_1[0]
    values[0] = v_3
    errors[0] = splat(0.0)


cdef int value_of_row_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(value_of_row_kernel, False, batch, start, stop)


cdef void failure_within_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log of the chance of a failure within an interval. 13 operations."""
    cdef lanes hazard_within_1, v_1, v_2, v_3, v_4, v_5
    hazard_within_1 = reals[0]
    v_1 = -hazard_within_1
    v_2 = expm1(v_1)
    v_3 = exp(v_1)
    v_4 = exp(-2.0 * hazard_within_1)
    v_5 = log(-v_2)
    values[0] = v_5
    values[1] = -v_3 / v_2
    values[2] = v_3 / v_2 - v_4 / (v_2 * v_2)
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)
    errors[2] = splat(0.0)


cdef int failure_within_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(failure_within_kernel, False, batch, start, stop)


cdef void defective_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A row's log-likelihood where only a fraction of the units can fail. 34 operations."""
    cdef lanes log_chance_1, fraction_1, v_2, v_3, v_4, v_5, v_6, v_7
    cdef lanes v_8, v_9, v_10, v_11, v_12, v_13
    cdef mask v_1
    log_chance_1 = reals[0]
    fraction_1 = reals[1]
    v_1 = less(splat(0.0), reals[2])
    v_2 = fraction_1 * fraction_1
    v_3 = log(fraction_1)
    v_4 = expm1(log_chance_1)
    v_5 = exp(log_chance_1)
    v_6 = exp(2.0 * log_chance_1)
    v_7 = fraction_1 * v_4
    v_8 = 1.0 + v_7
    v_9 = fraction_1 * v_5
    v_10 = v_9 / v_8
    v_11 = v_8 * v_8
    v_12 = choose(v_1, -(splat(1.0) / v_2), -(v_4 * v_4) / v_11)
    v_13 = log1p(v_7)
    values[0] = choose(v_1, log_chance_1 + v_3, v_13)
    values[1] = choose(v_1, splat(1.0), v_10)
    values[2] = choose(v_1, splat(1.0) / fraction_1, v_4 / v_8)
    values[3] = choose(v_1, splat(0.0), v_10 - v_2 * v_6 / v_11)
    values[4] = choose(v_1, splat(0.0), v_5 / v_8 - v_9 * v_4 / v_11)
    values[5] = v_12
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)
    errors[2] = splat(0.0)
    errors[3] = splat(0.0)
    errors[4] = splat(0.0)
    errors[5] = splat(0.0)


cdef int defective_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(defective_kernel, False, batch, start, stop)


cdef void scaled_age_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """An age times a power of a factor. 16 operations."""
    cdef lanes age_1, factor_1, power_1, v_1, v_2, v_3, v_4
    age_1 = reals[0]
    factor_1 = reals[1]
    power_1 = reals[2]
    v_1 = factor_1 * factor_1
    v_2 = log(factor_1)
    v_3 = exp(power_1 * v_2)
    v_4 = power_1 * age_1 * v_3
    values[0] = age_1 * v_3
    values[1] = v_3
    values[2] = v_4 / factor_1
    values[3] = splat(0.0)
    values[4] = power_1 * v_3 / factor_1
    values[5] = age_1 * (power_1 * power_1) * v_3 / v_1 - v_4 / v_1
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)
    errors[2] = splat(0.0)
    errors[3] = splat(0.0)
    errors[4] = splat(0.0)
    errors[5] = splat(0.0)


cdef int scaled_age_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(scaled_age_kernel, False, batch, start, stop)


cdef void log_stretch_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log of a power of a factor. 6 operations."""
    cdef lanes factor_1, power_1, v_1
    factor_1 = reals[0]
    power_1 = reals[1]
    v_1 = log(factor_1)
    values[0] = power_1 * v_1
    values[1] = power_1 / factor_1
    values[2] = -power_1 / (factor_1 * factor_1)
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)
    errors[2] = splat(0.0)


cdef int log_stretch_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(log_stretch_kernel, False, batch, start, stop)


addresses = {
    "value_of_row": <size_t><void*>value_of_row_batch,
    "failure_within": <size_t><void*>failure_within_batch,
    "defective": <size_t><void*>defective_batch,
    "scaled_age": <size_t><void*>scaled_age_batch,
    "log_stretch": <size_t><void*>log_stretch_batch,
}
