# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"
include "special.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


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
    """A lifetime's cumulative hazard and hazard at an age. 1 operations."""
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


# ---- frailty_factor ----

cdef struct frailty_factor_outputs:
    lanes factor
    lanes density


cdef inline void frailty_factor_kernel(
    Work* work,
    lanes frailty,
    lanes score,
    frailty_factor_outputs* values,
    frailty_factor_outputs* errors,
) noexcept nogil:
    """The gamma factor on a unit's failure rates, from the unit's normal score. 13 operations."""
    cdef lanes factor, tmp1, density

    factor = maximum(splat(1e-100), frailty * gamma_tail_at(splat(1.0) / frailty, log_normal_tail(score)))
    tmp1 = exp(-0.5 * (score * score))
    density = 0.5 * sqrt(splat(2.0)) * tmp1 / sqrt(splat(3.141592653589793))

    # Return the values.
    values.factor = factor
    values.density = density

    # Bounds on their errors.
    # Return the errors.
    errors.factor = splat(0.0)
    errors.density = splat(0.0)


cdef void frailty_factor_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes frailty = next_real(&reals)
    cdef lanes score = next_real(&reals)
    cdef frailty_factor_outputs values, errors
    frailty_factor_kernel(
        work, frailty, score, &values, &errors
    )
    put(&to_values, &to_errors, values.factor, errors.factor)
    put(&to_values, &to_errors, values.density, errors.density)


cdef int frailty_factor_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(frailty_factor_packed, False, batch, start, stop)


# ---- followed ----

cdef struct followed_outputs:
    lanes value
    lanes error


cdef inline void followed_kernel(
    Work* work,
    lanes first,
    lanes first_error,
    lanes later,
    lanes later_error,
    lanes replaced,
    lanes replaced_error,
    followed_outputs* values,
    followed_outputs* errors,
) noexcept nogil:
    """A reward of the first cycle, plus the same reward after each replacement. 8 operations."""
    cdef lanes value, error

    value = first + later * replaced
    error = first_error + later_error * magnitude(replaced) + replaced_error * magnitude(later)

    # Return the values.
    values.value = value
    values.error = error

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)
    errors.error = splat(0.0)


cdef void followed_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes first = next_real(&reals)
    cdef lanes first_error = next_real(&reals)
    cdef lanes later = next_real(&reals)
    cdef lanes later_error = next_real(&reals)
    cdef lanes replaced = next_real(&reals)
    cdef lanes replaced_error = next_real(&reals)
    cdef followed_outputs values, errors
    followed_kernel(
        work, first, first_error, later, later_error, replaced, replaced_error, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.error, errors.error)


cdef int followed_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(followed_packed, False, batch, start, stop)


# ---- renewals ----

cdef struct renewals_outputs:
    lanes value
    lanes error


cdef inline void renewals_kernel(
    Work* work,
    lanes replaced,
    lanes replaced_error,
    renewals_outputs* values,
    renewals_outputs* errors,
) noexcept nogil:
    """The replacements of all the cycles, from the chance that one ends in a replacement. 8 operations."""
    cdef lanes tmp1, value, error

    tmp1 = 1.0 - replaced
    value = replaced / tmp1
    error = replaced_error * magnitude(splat(1.0) / tmp1 + replaced / (tmp1 * tmp1))

    # Return the values.
    values.value = value
    values.error = error

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)
    errors.error = splat(0.0)


cdef void renewals_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes replaced = next_real(&reals)
    cdef lanes replaced_error = next_real(&reals)
    cdef renewals_outputs values, errors
    renewals_kernel(
        work, replaced, replaced_error, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.error, errors.error)


cdef int renewals_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewals_packed, False, batch, start, stop)


# ---- stepped ----

cdef struct stepped_outputs:
    lanes value


cdef inline void stepped_kernel(
    Work* work,
    whole steps,
    const lanes* cost_until,  # steps
    const lanes* step_share,  # steps
    stepped_outputs* values,
    stepped_outputs* errors,
) noexcept nogil:
    """The manufacturer's part of a cost, under a share that falls in steps. 4 operations."""
    cdef lanes tmp1, tmp2, value
    cdef whole k, k_1

    tmp1 = splat(0.0)
    for k in range(steps):
        tmp1 += cost_until[k] * step_share[k]

    tmp2 = splat(0.0)
    for k_1 in range(1, steps):
        tmp2 += cost_until[k_1 - 1] * step_share[k_1]

    value = tmp1 - tmp2

    # Return the values.
    values.value = value

    # Return the errors.
    errors.value = splat(0.0)


cdef void stepped_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole steps = next_integer(&integers)
    cdef const lanes* cost_until = next_reals(&reals, steps)
    cdef const lanes* step_share = next_reals(&reals, steps)
    cdef stepped_outputs values, errors
    stepped_kernel(
        work, steps, cost_until, step_share, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)


cdef int stepped_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(stepped_packed, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_batch,
    "frailty_factor": <size_t><void*>frailty_factor_batch,
    "followed": <size_t><void*>followed_batch,
    "renewals": <size_t><void*>renewals_batch,
    "stepped": <size_t><void*>stepped_batch,
}
