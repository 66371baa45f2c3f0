# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- population_hazard ----

cdef struct population_hazard_outputs:
    lanes cumulative_hazard


cdef inline void population_hazard_kernel(
    Work* work,
    lanes age,
    lanes fraction,
    const Closure* lifetime,  # 1
    population_hazard_outputs* values,
    population_hazard_outputs* errors,
) noexcept nogil:
    """The cumulative hazard of all the units, of which only a fraction may fail. 10 operations."""
    cdef lanes* lifetime_out
    cdef lanes* at
    cdef lanes tmp1, cumulative_hazard, tmp2, tmp3, tmp4, cumulative_hazard_1

    lifetime_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp1 = log(age)
    at[0] = age
    at[1] = tmp1
    call(lifetime[0], at, lifetime_out)
    cumulative_hazard = lifetime_out[0]
    tmp2 = choose(less(splat(0.0), age), cumulative_hazard, splat(0.0))
    tmp3 = expm1(-tmp2)
    tmp4 = log1p(fraction * tmp3)
    cumulative_hazard_1 = choose(less(fraction, splat(1.0)), -tmp4, tmp2)

    # Return the values.
    values.cumulative_hazard = cumulative_hazard_1

    # Return the errors.
    errors.cumulative_hazard = splat(0.0)


cdef void population_hazard_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes age = next_real(&reals)
    cdef lanes fraction = next_real(&reals)
    cdef const Closure* lifetime = next_plugins(&plugins, 1)
    cdef population_hazard_outputs values, errors
    population_hazard_kernel(
        work, age, fraction, lifetime, &values, &errors
    )
    put(&to_values, &to_errors, values.cumulative_hazard, errors.cumulative_hazard)


cdef int population_hazard_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(population_hazard_packed, False, batch, start, stop)


# ---- interval_residual ----

cdef struct interval_residual_outputs:
    lanes seen
    lanes expected


cdef inline void interval_residual_kernel(
    Work* work,
    lanes at_age,
    lanes at_end,
    lanes at_start,
    interval_residual_outputs* values,
    interval_residual_outputs* errors,
) noexcept nogil:
    """The failures seen and expected by an age, from one failure within an interval. 15 operations."""
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp5, seen, expected

    tmp1 = at_start - at_end
    tmp2 = minimum(at_end - at_start, maximum(splat(0.0), at_age - at_start))
    tmp3 = expm1(tmp1)
    tmp4 = expm1(-tmp2)
    tmp5 = exp(tmp1)
    seen = tmp4 / tmp3
    expected = seen + tmp2 * tmp5 / tmp3 + minimum(at_age, at_start)

    # Return the values.
    values.seen = seen
    values.expected = expected

    # Return the errors.
    errors.seen = splat(0.0)
    errors.expected = splat(0.0)


cdef void interval_residual_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes at_age = next_real(&reals)
    cdef lanes at_end = next_real(&reals)
    cdef lanes at_start = next_real(&reals)
    cdef interval_residual_outputs values, errors
    interval_residual_kernel(
        work, at_age, at_end, at_start, &values, &errors
    )
    put(&to_values, &to_errors, values.seen, errors.seen)
    put(&to_values, &to_errors, values.expected, errors.expected)


cdef int interval_residual_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(interval_residual_packed, False, batch, start, stop)


addresses = {
    "population_hazard": <size_t><void*>population_hazard_batch,
    "interval_residual": <size_t><void*>interval_residual_batch,
}
