# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef void hazards_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """Any lifetime's curves, to check a user's formula. 1 operations."""
    cdef lanes age_1, v_1
    cdef lanes* life_1
    cdef lanes* at_1
    age_1 = reals[0]
    life_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_1 = log(age_1)
    at_1[0] = age_1
    at_1[1] = v_1
    call((&plugins[0])[0], at_1, life_1)
    values[0] = life_1[0]
    values[1] = life_1[1]
    errors[0] = splat(0.0)
    errors[1] = splat(0.0)


cdef int hazards_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(hazards_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_batch,
}
