# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- hazards ----


cdef struct hazards_frame:  # what the callbacks share with the kernel
    lanes hazard


cdef void hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef whole node
    cdef lanes cumulative_hazard

    for node in range(nodes):
        cumulative_hazard = frame.hazard * x[node]
        out[node] = cumulative_hazard
        out[1 * nodes + node] = frame.hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure hazards_kernel(
    Work* work,
    lanes mean,
) noexcept nogil:
    """The cumulative hazard and the hazard of the exponential family. 2 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef Closure evaluate

    frame.hazard = splat(1.0) / mean
    evaluate = closure(hazards_evaluate, frame)
    return evaluate


cdef void hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    made[0] = hazards_kernel(work, mean)


# ---- age_at ----


cdef struct age_at_frame:  # what the callbacks share with the kernel
    lanes mean


cdef void age_at_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    cdef whole node
    cdef lanes age

    for node in range(nodes):
        age = frame.mean * x[node]
        out[node] = age


cdef inline Closure age_at_kernel(
    Work* work,
    lanes mean,
) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 1 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.mean = mean

    evaluate = closure(age_at_evaluate, frame)
    return evaluate


cdef void age_at_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    made[0] = age_at_kernel(work, mean)


# ---- likelihood ----

cdef struct likelihood_outputs:
    lanes value
    lanes gradient_0
    lanes hessian_0_0


cdef inline void likelihood_kernel(
    Work* work,
    lanes mean,
    lanes t,
    lanes failed,
    lanes inverse_of_mean,
    lanes log_of_mean,
    likelihood_outputs* values,
    likelihood_outputs* errors,
) noexcept nogil:
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters. 15 operations."""
    cdef mask tmp1
    cdef lanes value, tmp2, gradient, hessian

    tmp1 = less(splat(0.0), failed)
    value = choose(tmp1, -log_of_mean, splat(0.0)) - inverse_of_mean * t
    tmp2 = inverse_of_mean * inverse_of_mean
    gradient = t * tmp2 + choose(tmp1, -inverse_of_mean, splat(0.0))
    hessian = choose(tmp1, tmp2, splat(0.0)) - 2.0 * t * (tmp2 * inverse_of_mean)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.hessian_0_0 = hessian

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)


cdef void likelihood_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    cdef lanes t = next_real(&reals)
    cdef lanes failed = next_real(&reals)
    cdef lanes inverse_of_mean = next_real(&reals)
    cdef lanes log_of_mean = next_real(&reals)
    cdef likelihood_outputs values, errors
    likelihood_kernel(
        work, mean, t, failed, inverse_of_mean, log_of_mean, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_packed, False, batch, start, stop)


# ---- likelihood_in_age ----

cdef struct likelihood_in_age_outputs:
    lanes value
    lanes gradient_0
    lanes gradient_1
    lanes hessian_0_0
    lanes hessian_1_0
    lanes hessian_1_1


cdef inline void likelihood_in_age_kernel(
    Work* work,
    lanes mean,
    lanes t,
    lanes failed,
    lanes inverse_of_mean,
    lanes log_of_mean,
    likelihood_in_age_outputs* values,
    likelihood_in_age_outputs* errors,
) noexcept nogil:
    """The log-likelihood of a failure or a survivor, with derivatives in the parameters and t. 15 operations."""
    cdef mask tmp1
    cdef lanes value, hessian, gradient, gradient_1, hessian_1

    tmp1 = less(splat(0.0), failed)
    value = choose(tmp1, -log_of_mean, splat(0.0)) - inverse_of_mean * t
    hessian = inverse_of_mean * inverse_of_mean
    gradient = -inverse_of_mean
    gradient_1 = t * hessian + choose(tmp1, gradient, splat(0.0))
    hessian_1 = choose(tmp1, hessian, splat(0.0)) - 2.0 * t * (hessian * inverse_of_mean)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient_1
    values.gradient_1 = gradient
    values.hessian_0_0 = hessian_1
    values.hessian_1_0 = hessian
    values.hessian_1_1 = splat(0.0)

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.gradient_1 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)
    errors.hessian_1_0 = splat(0.0)
    errors.hessian_1_1 = splat(0.0)


cdef void likelihood_in_age_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    cdef lanes t = next_real(&reals)
    cdef lanes failed = next_real(&reals)
    cdef lanes inverse_of_mean = next_real(&reals)
    cdef lanes log_of_mean = next_real(&reals)
    cdef likelihood_in_age_outputs values, errors
    likelihood_in_age_kernel(
        work, mean, t, failed, inverse_of_mean, log_of_mean, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.gradient_1, errors.gradient_1)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)
    put(&to_values, &to_errors, values.hessian_1_0, errors.hessian_1_0)
    put(&to_values, &to_errors, values.hessian_1_1, errors.hessian_1_1)


cdef int likelihood_in_age_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_in_age_packed, False, batch, start, stop)


# ---- hazard_changes ----


cdef struct hazard_changes_frame:  # what the callbacks share with the kernel
    lanes tmp3
    lanes hazard_change
    lanes cumulative_hazard_slope


cdef void hazard_changes_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>captured
    cdef whole node
    cdef lanes cumulative_hazard_change

    for node in range(nodes):
        cumulative_hazard_change = frame.tmp3 * x[node]
        out[node] = cumulative_hazard_change
        out[1 * nodes + node] = frame.hazard_change
        out[2 * nodes + node] = splat(0.0)
        out[3 * nodes + node] = frame.cumulative_hazard_slope
        out[4 * nodes + node] = splat(0.0)
        out[5 * nodes + node] = splat(0.0)


cdef inline Closure hazard_changes_kernel(
    Work* work,
    lanes mean,
    lanes d_mean,
) noexcept nogil:
    """How the hazards change with the parameters, in a direction, and with the age. 7 operations."""
    cdef hazard_changes_frame* frame = <hazard_changes_frame*>take(work, sizeof(hazard_changes_frame))
    cdef lanes tmp1, tmp2
    cdef Closure evaluate

    tmp1 = mean * mean
    tmp2 = -d_mean
    frame.tmp3 = tmp2 * (splat(1.0) / tmp1)
    frame.hazard_change = tmp2 / tmp1
    frame.cumulative_hazard_slope = splat(1.0) / mean
    evaluate = closure(hazard_changes_evaluate, frame)
    return evaluate


cdef void hazard_changes_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes mean = next_real(&reals)
    cdef lanes d_mean = next_real(&reals)
    made[0] = hazard_changes_kernel(work, mean, d_mean)


addresses = {
    "hazards": <size_t><void*>hazards_packed,
    "age_at": <size_t><void*>age_at_packed,
    "likelihood": <size_t><void*>likelihood_batch,
    "likelihood_in_age": <size_t><void*>likelihood_in_age_batch,
    "hazard_changes": <size_t><void*>hazard_changes_packed,
}
