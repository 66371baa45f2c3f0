# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- hazards ----


cdef struct hazards_frame:  # what the callbacks share with the kernel
    lanes low
    lanes high
    lanes tmp1
    lanes tmp2
    lanes onset


cdef void hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef whole node
    cdef lanes t, tmp5, hazard, tmp6, cumulative_hazard
    cdef mask tmp3, tmp4

    for node in range(nodes):
        t = x[node]
        tmp3 = at_most(t, frame.low)
        tmp4 = less(t, frame.high)
        tmp5 = t - frame.low
        hazard = choose(tmp3, splat(0.0), choose(tmp4, frame.tmp1 / (1.0 - frame.tmp1 * tmp5), splat(0.0)))
        tmp6 = log1p(frame.tmp2 * tmp5)
        cumulative_hazard = choose(tmp3, splat(0.0), choose(tmp4, -tmp6, splat(INFINITY)))
        out[node] = cumulative_hazard
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = frame.onset


cdef inline Closure hazards_kernel(
    Work* work,
    lanes low,
    lanes high,
) noexcept nogil:
    """The cumulative hazard and the hazard of the uniform family. 17 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.low = low
    frame.high = high

    frame.tmp1 = splat(1.0) / (frame.high - frame.low)
    frame.tmp2 = -frame.tmp1
    frame.onset = minimum(frame.high, frame.low)
    evaluate = closure(hazards_evaluate, frame)
    return evaluate


cdef void hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes low = next_real(&reals)
    cdef lanes high = next_real(&reals)
    made[0] = hazards_kernel(work, low, high)


# ---- age_at ----


cdef struct age_at_frame:  # what the callbacks share with the kernel
    lanes low
    lanes tmp1


cdef void age_at_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    cdef whole node
    cdef lanes tmp2, age

    for node in range(nodes):
        tmp2 = expm1(-x[node])
        age = frame.low + frame.tmp1 * tmp2
        out[node] = age


cdef inline Closure age_at_kernel(
    Work* work,
    lanes low,
    lanes high,
) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.low = low

    frame.tmp1 = frame.low - high
    evaluate = closure(age_at_evaluate, frame)
    return evaluate


cdef void age_at_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes low = next_real(&reals)
    cdef lanes high = next_real(&reals)
    made[0] = age_at_kernel(work, low, high)


# ---- used_hazards ----


cdef struct used_hazards_frame:  # what the callbacks share with the kernel
    lanes low
    lanes high
    lanes used_age
    lanes factor
    lanes tmp2
    lanes tmp3
    lanes tmp4
    lanes onset
    lanes before


cdef void used_hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef used_hazards_frame* frame = <used_hazards_frame*>captured
    cdef whole node
    cdef lanes t, tmp7, tmp10, tmp11, hazard, tmp12, cumulative_hazard
    cdef mask tmp8, tmp9

    for node in range(nodes):
        t = x[node]
        tmp7 = frame.used_age + t
        tmp8 = at_most(tmp7, frame.low)
        tmp9 = less(tmp7, frame.high)
        tmp10 = frame.tmp2 + t
        tmp11 = choose(tmp8, splat(0.0), choose(tmp9, frame.tmp3 / (1.0 - frame.tmp3 * tmp10), splat(0.0)))
        hazard = frame.factor * tmp11
        tmp12 = log1p(frame.tmp4 * tmp10)
        cumulative_hazard = frame.factor * (choose(tmp8, splat(0.0), choose(tmp9, -tmp12, splat(INFINITY))) - frame.before)
        out[node] = cumulative_hazard
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = frame.onset


cdef inline Closure used_hazards_kernel(
    Work* work,
    lanes low,
    lanes high,
    lanes used_age,
    lanes factor,
) noexcept nogil:
    """The hazards of a used unit of the uniform family, times a factor. 34 operations."""
    cdef used_hazards_frame* frame = <used_hazards_frame*>take(work, sizeof(used_hazards_frame))
    cdef lanes tmp1, tmp5, tmp6
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.low = low
    frame.high = high
    frame.used_age = used_age
    frame.factor = factor

    tmp1 = frame.high - frame.low
    frame.tmp2 = frame.used_age - frame.low
    frame.tmp3 = splat(1.0) / tmp1
    frame.tmp4 = -frame.tmp3
    frame.onset = maximum(splat(0.0), minimum(frame.high, frame.low) - frame.used_age)
    tmp5 = log1p(-frame.tmp2 / tmp1)
    tmp6 = choose(at_most(frame.used_age, frame.low), splat(0.0), choose(less(frame.used_age, frame.high), -tmp5, splat(INFINITY)))
    frame.before = choose(less(splat(0.0), frame.used_age), tmp6, splat(0.0))
    evaluate = closure(used_hazards_evaluate, frame)
    return evaluate


cdef void used_hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes low = next_real(&reals)
    cdef lanes high = next_real(&reals)
    cdef lanes used_age = next_real(&reals)
    cdef lanes factor = next_real(&reals)
    made[0] = used_hazards_kernel(work, low, high, used_age, factor)


addresses = {
    "hazards": <size_t><void*>hazards_packed,
    "age_at": <size_t><void*>age_at_packed,
    "used_hazards": <size_t><void*>used_hazards_packed,
}
