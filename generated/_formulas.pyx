# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


# ---- hazards ----

cdef struct hazards_outputs:
    lanes cumulative_hazard
    lanes hazard


cdef inline void hazards_kernel(
    Work* work,
    lanes age,
    const Closure* life,  # 1
    hazards_outputs* values,
    hazards_outputs* errors,
) noexcept nogil:
    """Scalar lifetime's curves, to check a user's formula. 1 operations."""
    cdef lanes* life_out
    cdef lanes* at
    cdef lanes tmp1, cumulative_hazard, hazard

    life_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp1 = log(age)
    at[0] = age
    at[1] = tmp1
    call(life[0], at, life_out)
    cumulative_hazard = life_out[0]
    hazard = life_out[1]

    # Return the values.
    values.cumulative_hazard = cumulative_hazard
    values.hazard = hazard

    # Bounds on their errors.
    # Return the errors.
    errors.cumulative_hazard = splat(0.0)
    errors.hazard = splat(0.0)


cdef void hazards_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes age = next_real(&reals)
    cdef const Closure* life = next_plugins(&plugins, 1)
    cdef hazards_outputs values, errors
    hazards_kernel(
        work, age, life, &values, &errors
    )
    put(&to_values, &to_errors, values.cumulative_hazard, errors.cumulative_hazard)
    put(&to_values, &to_errors, values.hazard, errors.hazard)


cdef int hazards_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(hazards_packed, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_batch,
}
