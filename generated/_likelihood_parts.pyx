# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- value_of_row ----

cdef struct value_of_row_outputs:
    lanes value


cdef inline void value_of_row_kernel(
    Work* work,
    lanes failed,
    lanes t,
    const Closure* life,  # 1
    value_of_row_outputs* values,
    value_of_row_outputs* errors,
) noexcept nogil:
    """The log density of a failure or the log survival of a survivor, for any family. 5 operations."""
    cdef lanes* life_out
    cdef lanes* at
    cdef lanes tmp1, cumulative_hazard, hazard, tmp2, value

    life_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp1 = log(t)
    at[0] = t
    at[1] = tmp1
    call(life[0], at, life_out)
    cumulative_hazard = life_out[0]
    hazard = life_out[1]
    tmp2 = log(hazard)
    value = choose(less(splat(0.0), failed), tmp2, splat(0.0)) - cumulative_hazard

    # Return the values.
    values.value = value

    # Return the errors.
    errors.value = splat(0.0)


cdef void value_of_row_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes failed = next_real(&reals)
    cdef lanes t = next_real(&reals)
    cdef const Closure* life = next_plugins(&plugins, 1)
    cdef value_of_row_outputs values, errors
    value_of_row_kernel(
        work, failed, t, life, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)


cdef int value_of_row_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(value_of_row_packed, False, batch, start, stop)


# ---- given_survival ----

cdef struct given_survival_outputs:
    lanes value
    lanes gradient_0
    lanes gradient_1
    lanes hessian_0_0
    lanes hessian_1_0
    lanes hessian_1_1


cdef inline void given_survival_kernel(
    Work* work,
    lanes log_chance,
    lanes log_survival,
    given_survival_outputs* values,
    given_survival_outputs* errors,
) noexcept nogil:
    """Returns a row's log-likelihood, given survival to an earlier age (left truncation). 1 operations."""
    cdef lanes value

    value = log_chance - log_survival

    # Return the values.
    values.value = value
    values.gradient_0 = splat(1.0)
    values.gradient_1 = splat(-1.0)
    values.hessian_0_0 = splat(0.0)
    values.hessian_1_0 = splat(0.0)
    values.hessian_1_1 = splat(0.0)

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.gradient_1 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)
    errors.hessian_1_0 = splat(0.0)
    errors.hessian_1_1 = splat(0.0)


cdef void given_survival_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes log_chance = next_real(&reals)
    cdef lanes log_survival = next_real(&reals)
    cdef given_survival_outputs values, errors
    given_survival_kernel(
        work, log_chance, log_survival, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.gradient_1, errors.gradient_1)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)
    put(&to_values, &to_errors, values.hessian_1_0, errors.hessian_1_0)
    put(&to_values, &to_errors, values.hessian_1_1, errors.hessian_1_1)


cdef int given_survival_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(given_survival_packed, False, batch, start, stop)


# ---- interval ----

cdef struct interval_outputs:
    lanes value
    lanes gradient_0
    lanes gradient_1
    lanes hessian_0_0
    lanes hessian_1_0
    lanes hessian_1_1


cdef inline void interval_kernel(
    Work* work,
    lanes log_survival,
    lanes log_chance,
    interval_outputs* values,
    interval_outputs* errors,
) noexcept nogil:
    """Returns the log-likelihood of a failure in (a, b), from log S(a) and log(S(b) / S(a)). 11 operations."""
    cdef lanes tmp1, tmp2, tmp3, gradient, hessian, tmp4, value

    tmp1 = expm1(log_chance)
    tmp2 = exp(log_chance)
    tmp3 = exp(2.0 * log_chance)
    gradient = tmp2 / tmp1
    hessian = gradient - tmp3 / (tmp1 * tmp1)
    tmp4 = log(-tmp1)
    value = log_survival + tmp4

    # Return the values.
    values.value = value
    values.gradient_0 = splat(1.0)
    values.gradient_1 = gradient
    values.hessian_0_0 = splat(0.0)
    values.hessian_1_0 = splat(0.0)
    values.hessian_1_1 = hessian

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.gradient_1 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)
    errors.hessian_1_0 = splat(0.0)
    errors.hessian_1_1 = splat(0.0)


cdef void interval_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes log_survival = next_real(&reals)
    cdef lanes log_chance = next_real(&reals)
    cdef interval_outputs values, errors
    interval_kernel(
        work, log_survival, log_chance, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.gradient_1, errors.gradient_1)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)
    put(&to_values, &to_errors, values.hessian_1_0, errors.hessian_1_0)
    put(&to_values, &to_errors, values.hessian_1_1, errors.hessian_1_1)


cdef int interval_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(interval_packed, False, batch, start, stop)


# ---- defective ----

cdef struct defective_outputs:
    lanes value
    lanes gradient_0
    lanes gradient_1
    lanes hessian_0_0
    lanes hessian_1_0
    lanes hessian_1_1


cdef inline void defective_kernel(
    Work* work,
    lanes log_chance,
    lanes fraction,
    lanes failed,
    defective_outputs* values,
    defective_outputs* errors,
) noexcept nogil:
    """Returns a row's log-likelihood if only a fraction can fail, from its value if all can. 34 operations."""
    cdef mask tmp1
    cdef lanes tmp2, tmp3, tmp4, tmp5, tmp6, tmp7, tmp8, tmp9, tmp10, gradient, gradient_1
    cdef lanes tmp11, hessian, hessian_1, hessian_2, tmp12, value

    tmp1 = less(splat(0.0), failed)
    tmp2 = fraction * fraction
    tmp3 = log(fraction)
    tmp4 = expm1(log_chance)
    tmp5 = exp(log_chance)
    tmp6 = exp(2.0 * log_chance)
    tmp7 = fraction * tmp4
    tmp8 = 1.0 + tmp7
    tmp9 = fraction * tmp5
    tmp10 = tmp9 / tmp8
    gradient = choose(tmp1, splat(1.0), tmp10)
    gradient_1 = choose(tmp1, splat(1.0) / fraction, tmp4 / tmp8)
    tmp11 = tmp8 * tmp8
    hessian = choose(tmp1, splat(0.0), tmp10 - tmp2 * tmp6 / tmp11)
    hessian_1 = choose(tmp1, splat(0.0), tmp5 / tmp8 - tmp9 * tmp4 / tmp11)
    hessian_2 = choose(tmp1, -(splat(1.0) / tmp2), -(tmp4 * tmp4) / tmp11)
    tmp12 = log1p(tmp7)
    value = choose(tmp1, log_chance + tmp3, tmp12)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.gradient_1 = gradient_1
    values.hessian_0_0 = hessian
    values.hessian_1_0 = hessian_1
    values.hessian_1_1 = hessian_2

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.gradient_1 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)
    errors.hessian_1_0 = splat(0.0)
    errors.hessian_1_1 = splat(0.0)


cdef void defective_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes log_chance = next_real(&reals)
    cdef lanes fraction = next_real(&reals)
    cdef lanes failed = next_real(&reals)
    cdef defective_outputs values, errors
    defective_kernel(
        work, log_chance, fraction, failed, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.gradient_1, errors.gradient_1)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)
    put(&to_values, &to_errors, values.hessian_1_0, errors.hessian_1_0)
    put(&to_values, &to_errors, values.hessian_1_1, errors.hessian_1_1)


cdef int defective_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(defective_packed, False, batch, start, stop)


# ---- first_gap ----

cdef struct first_gap_outputs:
    lanes value
    lanes gradient_0
    lanes hessian_0_0


cdef inline void first_gap_kernel(
    Work* work,
    lanes factor,
    lanes gap,
    lanes power_1,
    first_gap_outputs* values,
    first_gap_outputs* errors,
) noexcept nogil:
    """Returns a gap that follows `power` repairs, rescaled to the first gap of a new unit. 17 operations."""
    cdef lanes tmp1, tmp2, tmp3, tmp4, value, gradient, hessian

    tmp1 = -power_1
    tmp2 = factor * factor
    tmp3 = log(factor)
    tmp4 = exp(tmp1 * tmp3)
    value = gap * tmp4
    gradient = tmp1 * gap * tmp4 / factor
    hessian = power_1 * gap * tmp4 / tmp2 + gap * (power_1 * power_1) * tmp4 / tmp2

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.hessian_0_0 = hessian

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)


cdef void first_gap_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes factor = next_real(&reals)
    cdef lanes gap = next_real(&reals)
    cdef lanes power_1 = next_real(&reals)
    cdef first_gap_outputs values, errors
    first_gap_kernel(
        work, factor, gap, power_1, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)


cdef int first_gap_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(first_gap_packed, False, batch, start, stop)


# ---- scaled_gap ----

cdef struct scaled_gap_outputs:
    lanes value
    lanes gradient_0
    lanes gradient_1
    lanes hessian_0_0
    lanes hessian_1_0
    lanes hessian_1_1


cdef inline void scaled_gap_kernel(
    Work* work,
    lanes log_chance,
    lanes factor,
    lanes failed,
    lanes power_1,
    scaled_gap_outputs* values,
    scaled_gap_outputs* errors,
) noexcept nogil:
    """Returns a later gap's log-likelihood, from the log-likelihood of its `first_gap`. 9 operations."""
    cdef lanes tmp1, gradient, hessian, tmp2, value

    tmp1 = failed * power_1
    gradient = -failed * power_1 / factor
    hessian = tmp1 / (factor * factor)
    tmp2 = log(factor)
    value = log_chance - tmp1 * tmp2

    # Return the values.
    values.value = value
    values.gradient_0 = splat(1.0)
    values.gradient_1 = gradient
    values.hessian_0_0 = splat(0.0)
    values.hessian_1_0 = splat(0.0)
    values.hessian_1_1 = hessian

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.gradient_1 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)
    errors.hessian_1_0 = splat(0.0)
    errors.hessian_1_1 = splat(0.0)


cdef void scaled_gap_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes log_chance = next_real(&reals)
    cdef lanes factor = next_real(&reals)
    cdef lanes failed = next_real(&reals)
    cdef lanes power_1 = next_real(&reals)
    cdef scaled_gap_outputs values, errors
    scaled_gap_kernel(
        work, log_chance, factor, failed, power_1, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.gradient_1, errors.gradient_1)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)
    put(&to_values, &to_errors, values.hessian_1_0, errors.hessian_1_0)
    put(&to_values, &to_errors, values.hessian_1_1, errors.hessian_1_1)


cdef int scaled_gap_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(scaled_gap_packed, False, batch, start, stop)


# ---- kept_age ----

cdef struct kept_age_outputs:
    lanes value
    lanes gradient_0
    lanes gradient_1
    lanes gradient_2
    lanes hessian_0_0
    lanes hessian_1_0
    lanes hessian_1_1
    lanes hessian_2_0
    lanes hessian_2_1
    lanes hessian_2_2


cdef inline void kept_age_kernel(
    Work* work,
    lanes age,
    lanes earlier,
    lanes factor,
    lanes power_1,
    kept_age_outputs* values,
    kept_age_outputs* errors,
) noexcept nogil:
    """Returns `age`, plus what is left of the age `earlier` after `power` repairs. 17 operations."""
    cdef lanes tmp1, tmp2, gradient, value, tmp3, gradient_1, hessian, hessian_1

    tmp1 = factor * factor
    tmp2 = log(factor)
    gradient = exp(power_1 * tmp2)
    value = age + earlier * gradient
    tmp3 = power_1 * earlier * gradient
    gradient_1 = tmp3 / factor
    hessian = power_1 * gradient / factor
    hessian_1 = earlier * (power_1 * power_1) * gradient / tmp1 - tmp3 / tmp1

    # Return the values.
    values.value = value
    values.gradient_0 = splat(1.0)
    values.gradient_1 = gradient
    values.gradient_2 = gradient_1
    values.hessian_0_0 = splat(0.0)
    values.hessian_1_0 = splat(0.0)
    values.hessian_1_1 = splat(0.0)
    values.hessian_2_0 = splat(0.0)
    values.hessian_2_1 = hessian
    values.hessian_2_2 = hessian_1

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.gradient_1 = splat(0.0)
    errors.gradient_2 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)
    errors.hessian_1_0 = splat(0.0)
    errors.hessian_1_1 = splat(0.0)
    errors.hessian_2_0 = splat(0.0)
    errors.hessian_2_1 = splat(0.0)
    errors.hessian_2_2 = splat(0.0)


cdef void kept_age_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes age = next_real(&reals)
    cdef lanes earlier = next_real(&reals)
    cdef lanes factor = next_real(&reals)
    cdef lanes power_1 = next_real(&reals)
    cdef kept_age_outputs values, errors
    kept_age_kernel(
        work, age, earlier, factor, power_1, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.gradient_1, errors.gradient_1)
    put(&to_values, &to_errors, values.gradient_2, errors.gradient_2)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)
    put(&to_values, &to_errors, values.hessian_1_0, errors.hessian_1_0)
    put(&to_values, &to_errors, values.hessian_1_1, errors.hessian_1_1)
    put(&to_values, &to_errors, values.hessian_2_0, errors.hessian_2_0)
    put(&to_values, &to_errors, values.hessian_2_1, errors.hessian_2_1)
    put(&to_values, &to_errors, values.hessian_2_2, errors.hessian_2_2)


cdef int kept_age_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(kept_age_packed, False, batch, start, stop)


# ---- age_at_end ----

cdef struct age_at_end_outputs:
    lanes value
    lanes gradient_0
    lanes hessian_0_0


cdef inline void age_at_end_kernel(
    Work* work,
    lanes age,
    lanes gap,
    age_at_end_outputs* values,
    age_at_end_outputs* errors,
) noexcept nogil:
    """Returns the age at the end of a gap that starts at `age`. 1 operations."""
    cdef lanes value

    value = age + gap

    # Return the values.
    values.value = value
    values.gradient_0 = splat(1.0)
    values.hessian_0_0 = splat(0.0)

    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)


cdef void age_at_end_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes age = next_real(&reals)
    cdef lanes gap = next_real(&reals)
    cdef age_at_end_outputs values, errors
    age_at_end_kernel(
        work, age, gap, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)


cdef int age_at_end_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(age_at_end_packed, False, batch, start, stop)


# ---- frail_unit ----

cdef struct frail_unit_outputs:
    lanes value
    lanes gradient_0
    lanes gradient_1
    lanes hessian_0_0
    lanes hessian_1_0
    lanes hessian_1_1


cdef inline void frail_unit_kernel(
    Work* work,
    lanes log_survival,
    lanes frailty,
    lanes power_1,
    frail_unit_outputs* values,
    frail_unit_outputs* errors,
) noexcept nogil:
    """Returns what a gamma frailty adds to the log-likelihood of a unit with `power` repairs. 42 operations."""
    cdef lanes tmp1, tmp2, tmp3, tmp4, gradient, tmp5, tmp6, hessian, hessian_1, tmp7, value
    cdef lanes gradient_1, tmp8, hessian_2

    tmp1 = splat(1.0) / frailty
    tmp2 = -(power_1 + tmp1)
    tmp3 = log_survival * frailty
    tmp4 = 1.0 - tmp3
    gradient = -(1.0 + frailty * tmp2 / tmp4)
    tmp5 = frailty * frailty
    tmp6 = tmp4 * tmp4
    hessian = -tmp5 * tmp2 / tmp6
    hessian_1 = -(tmp1 / tmp4 + tmp2 / tmp4 + tmp3 * tmp2 / tmp6)
    tmp7 = log1p(-log_survival * frailty)
    value = tmp2 * tmp7 - log_survival
    gradient_1 = tmp7 / tmp5 - log_survival * tmp2 / tmp4
    tmp8 = 2.0 * tmp7 / (tmp5 * frailty) + log_survival * log_survival * tmp2 / tmp6
    hessian_2 = -(tmp8 + 2.0 * log_survival / tmp5 / tmp4)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.gradient_1 = gradient_1
    values.hessian_0_0 = hessian
    values.hessian_1_0 = hessian_1
    values.hessian_1_1 = hessian_2

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.gradient_1 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)
    errors.hessian_1_0 = splat(0.0)
    errors.hessian_1_1 = splat(0.0)


cdef void frail_unit_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes log_survival = next_real(&reals)
    cdef lanes frailty = next_real(&reals)
    cdef lanes power_1 = next_real(&reals)
    cdef frail_unit_outputs values, errors
    frail_unit_kernel(
        work, log_survival, frailty, power_1, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.gradient_1, errors.gradient_1)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)
    put(&to_values, &to_errors, values.hessian_1_0, errors.hessian_1_0)
    put(&to_values, &to_errors, values.hessian_1_1, errors.hessian_1_1)


cdef int frail_unit_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(frail_unit_packed, False, batch, start, stop)


# ---- frail_repair ----

cdef struct frail_repair_outputs:
    lanes value
    lanes gradient_0
    lanes hessian_0_0


cdef inline void frail_repair_kernel(
    Work* work,
    lanes frailty,
    lanes power_1,
    frail_repair_outputs* values,
    frail_repair_outputs* errors,
) noexcept nogil:
    """Returns what a gamma frailty adds to the log-likelihood for a repair after `power` others. 8 operations."""
    cdef lanes tmp1, tmp2, gradient, hessian, value

    tmp1 = power_1 * frailty
    tmp2 = 1.0 + tmp1
    gradient = power_1 / tmp2
    hessian = -(power_1 * power_1) / (tmp2 * tmp2)
    value = log1p(tmp1)

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.hessian_0_0 = hessian

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)


cdef void frail_repair_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes frailty = next_real(&reals)
    cdef lanes power_1 = next_real(&reals)
    cdef frail_repair_outputs values, errors
    frail_repair_kernel(
        work, frailty, power_1, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)


cdef int frail_repair_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(frail_repair_packed, False, batch, start, stop)


# ---- uniform_prior ----

cdef struct uniform_prior_outputs:
    lanes value
    lanes gradient_0
    lanes hessian_0_0


cdef inline void uniform_prior_kernel(
    Work* work,
    lanes share,
    uniform_prior_outputs* values,
    uniform_prior_outputs* errors,
) noexcept nogil:
    """Returns the log density of a share's log odds, if the share is uniform from 0 to 1. 14 operations."""
    cdef lanes tmp1, gradient, tmp2, hessian, tmp3, tmp4, value

    tmp1 = 1.0 - share
    gradient = splat(1.0) / share - splat(1.0) / tmp1
    tmp2 = splat(1.0) / (share * share) + splat(1.0) / (tmp1 * tmp1)
    hessian = -tmp2
    tmp3 = log(share)
    tmp4 = log1p(-share)
    value = tmp3 + tmp4

    # Return the values.
    values.value = value
    values.gradient_0 = gradient
    values.hessian_0_0 = hessian

    # Bounds on their errors.
    # Return the errors.
    errors.value = splat(0.0)
    errors.gradient_0 = splat(0.0)
    errors.hessian_0_0 = splat(0.0)


cdef void uniform_prior_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes share = next_real(&reals)
    cdef uniform_prior_outputs values, errors
    uniform_prior_kernel(
        work, share, &values, &errors
    )
    put(&to_values, &to_errors, values.value, errors.value)
    put(&to_values, &to_errors, values.gradient_0, errors.gradient_0)
    put(&to_values, &to_errors, values.hessian_0_0, errors.hessian_0_0)


cdef int uniform_prior_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(uniform_prior_packed, False, batch, start, stop)


addresses = {
    "value_of_row": <size_t><void*>value_of_row_batch,
    "given_survival": <size_t><void*>given_survival_batch,
    "interval": <size_t><void*>interval_batch,
    "defective": <size_t><void*>defective_batch,
    "first_gap": <size_t><void*>first_gap_batch,
    "scaled_gap": <size_t><void*>scaled_gap_batch,
    "kept_age": <size_t><void*>kept_age_batch,
    "age_at_end": <size_t><void*>age_at_end_batch,
    "frail_unit": <size_t><void*>frail_unit_batch,
    "frail_repair": <size_t><void*>frail_repair_batch,
    "uniform_prior": <size_t><void*>uniform_prior_batch,
}
