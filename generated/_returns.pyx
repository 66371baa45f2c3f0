# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- first_return ----

cdef struct first_return_outputs:
    const lanes* returns


cdef inline void first_return_kernel(
    Work* work,
    whole edges,
    whole periods,
    lanes age,
    lanes fraction,
    lanes period_length,
    lanes warranty,
    const Closure* lifetime,  # 1
    first_return_outputs* values,
    first_return_outputs* errors,
) noexcept nogil:
    """The chance that a survivor first fails in each period. 21 operations."""
    cdef lanes* returns
    cdef lanes* so_far
    cdef lanes* lifetime_out
    cdef lanes* at
    cdef lanes* returns_errors
    cdef Closure tmp1
    cdef whole k, k_1, k_2
    cdef lanes tmp2, tmp3, cumulative_hazard, so_far_here, tmp4, can_fail, tmp5, so_far_here_1
    cdef lanes tmp6, tmp7

    returns = buffer(work, periods)
    so_far = buffer(work, edges)
    lifetime_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp1 = lifetime[0]

    # Tabulate so_far.
    for k in range(edges):
        tmp2 = minimum(warranty, age + period_length * <double>k)
        tmp3 = log(tmp2)
        at[0] = tmp2
        at[1] = tmp3
        call(tmp1, at, lifetime_out)
        cumulative_hazard = lifetime_out[0]
        so_far[k] = choose(less(splat(0.0), tmp2), cumulative_hazard, splat(0.0))

    so_far_here = so_far[0]
    tmp4 = exp(so_far_here)
    can_fail = choose(less(fraction, splat(1.0)), fraction / (fraction + (1.0 - fraction) * tmp4), splat(1.0))
    tmp5 = -can_fail

    # Tabulate returns.
    for k_1 in range(periods):
        so_far_here_1 = so_far[k_1]
        tmp6 = exp(so_far_here - so_far_here_1)
        tmp7 = expm1(so_far_here_1 - so_far[1 + k_1])
        returns[k_1] = tmp5 * tmp6 * tmp7

    # Return the values.
    values.returns = returns

    # Bounds on their errors.
    returns_errors = buffer(work, periods)

    # Tabulate returns_errors.
    for k_2 in range(periods):
        returns_errors[k_2] = splat(0.0)

    # Return the errors.
    errors.returns = returns_errors


cdef void first_return_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole edges = next_integer(&integers)
    cdef whole periods = next_integer(&integers)
    cdef lanes age = next_real(&reals)
    cdef lanes fraction = next_real(&reals)
    cdef lanes period_length = next_real(&reals)
    cdef lanes warranty = next_real(&reals)
    cdef const Closure* lifetime = next_plugins(&plugins, 1)
    cdef first_return_outputs values, errors
    first_return_kernel(
        work, edges, periods, age, fraction, period_length, warranty, lifetime, &values, &errors
    )
    put_table(&to_values, &to_errors, values.returns, errors.returns, periods)


cdef int first_return_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(first_return_packed, False, batch, start, stop)


# ---- minimal_repairs ----

cdef struct minimal_repairs_outputs:
    const lanes* returns


cdef inline void minimal_repairs_kernel(
    Work* work,
    whole edges,
    whole periods,
    lanes age,
    lanes period_length,
    lanes warranty,
    const Closure* lifetime,  # 1
    minimal_repairs_outputs* values,
    minimal_repairs_outputs* errors,
) noexcept nogil:
    """The expected repairs in each period, where a repair leaves the unit as old as it was. 8 operations."""
    cdef lanes* returns
    cdef lanes* so_far
    cdef lanes* lifetime_out
    cdef lanes* at
    cdef lanes* returns_errors
    cdef Closure tmp1
    cdef whole k, k_1, k_2
    cdef lanes tmp2, tmp3, cumulative_hazard

    returns = buffer(work, periods)
    so_far = buffer(work, edges)
    lifetime_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp1 = lifetime[0]

    # Tabulate so_far.
    for k in range(edges):
        tmp2 = minimum(warranty, age + period_length * <double>k)
        tmp3 = log(tmp2)
        at[0] = tmp2
        at[1] = tmp3
        call(tmp1, at, lifetime_out)
        cumulative_hazard = lifetime_out[0]
        so_far[k] = choose(less(splat(0.0), tmp2), cumulative_hazard, splat(0.0))

    # Tabulate returns.
    for k_1 in range(periods):
        returns[k_1] = so_far[1 + k_1] - so_far[k_1]

    # Return the values.
    values.returns = returns

    # Bounds on their errors.
    returns_errors = buffer(work, periods)

    # Tabulate returns_errors.
    for k_2 in range(periods):
        returns_errors[k_2] = splat(0.0)

    # Return the errors.
    errors.returns = returns_errors


cdef void minimal_repairs_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef whole edges = next_integer(&integers)
    cdef whole periods = next_integer(&integers)
    cdef lanes age = next_real(&reals)
    cdef lanes period_length = next_real(&reals)
    cdef lanes warranty = next_real(&reals)
    cdef const Closure* lifetime = next_plugins(&plugins, 1)
    cdef minimal_repairs_outputs values, errors
    minimal_repairs_kernel(
        work, edges, periods, age, period_length, warranty, lifetime, &values, &errors
    )
    put_table(&to_values, &to_errors, values.returns, errors.returns, periods)


cdef int minimal_repairs_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(minimal_repairs_packed, False, batch, start, stop)


addresses = {
    "first_return": <size_t><void*>first_return_batch,
    "minimal_repairs": <size_t><void*>minimal_repairs_batch,
}
