# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- hazards ----


cdef struct hazards_frame:  # what the callbacks share with the kernel
    lanes drift
    lanes threshold
    lanes tmp1
    lanes tmp3
    lanes tmp4
    lanes tmp6


cdef void hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes[MOST_NODES] hazard_by_node, value_by_node, value_by_node_1, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4
    cdef whole node
    cdef lanes t, tmp7, tmp8, tmp9, tmp10, tmp11, tmp12, tmp13, hazard, tmp14
    cdef lanes cumulative_hazard, hazard_1

    for node in range(nodes):
        t = x[node]
        tmp7 = sqrt(t)
        tmp8 = frame.drift * t
        tmp9 = tmp8 - frame.threshold
        tmp10 = log_normal_tail(frame.tmp1 * tmp9 / tmp7)
        tmp11 = expm1(frame.tmp3 + log_normal_tail(frame.tmp1 * (frame.threshold + tmp8) / tmp7) - tmp10)
        value_by_node_4[node] = -(tmp10 + frame.tmp4 * (tmp9 * tmp9) / t)
        value_by_node_3[node] = tmp11
        value_by_node_2[node] = tmp7 * tmp7 * tmp7
        value_by_node[node] = tmp10

    for node in range(nodes):
        tmp12 = exp(value_by_node_4[node])
        tmp13 = value_by_node_3[node]
        hazard = frame.tmp6 * tmp12 / value_by_node_2[node] / tmp13
        value_by_node_1[node] = -tmp13
        hazard_by_node[node] = hazard

    for node in range(nodes):
        tmp14 = log(value_by_node_1[node])
        cumulative_hazard = -(tmp14 + value_by_node[node])
        out[node] = cumulative_hazard
        hazard_1 = hazard_by_node[node]
        out[1 * nodes + node] = hazard_1
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure hazards_kernel(
    Work* work,
    lanes drift,
    lanes sd,
    lanes threshold,
) noexcept nogil:
    """The cumulative hazard and the hazard of the wiener-process family. 42 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef lanes tmp2, tmp5
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.drift = drift
    frame.threshold = threshold

    frame.tmp1 = splat(1.0) / sd
    tmp2 = sd * sd
    frame.tmp3 = 2.0 * frame.drift * frame.threshold / tmp2
    frame.tmp4 = 0.5 * (splat(1.0) / tmp2)
    tmp5 = -0.5 * frame.threshold * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.tmp6 = tmp5 * frame.tmp1
    evaluate = closure(hazards_evaluate, frame)
    return evaluate


cdef void hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes drift = next_real(&reals)
    cdef lanes sd = next_real(&reals)
    cdef lanes threshold = next_real(&reals)
    made[0] = hazards_kernel(work, drift, sd, threshold)


# ---- used_hazards ----


cdef struct used_hazards_frame:  # what the callbacks share with the kernel
    lanes drift
    lanes threshold
    lanes used_age
    lanes factor
    lanes tmp5
    lanes tmp6
    lanes tmp7
    lanes tmp9
    lanes before


cdef void used_hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef used_hazards_frame* frame = <used_hazards_frame*>captured
    cdef lanes[MOST_NODES] hazard_by_node, value_by_node, value_by_node_1, value_by_node_2
    cdef lanes[MOST_NODES] value_by_node_3, value_by_node_4
    cdef whole node
    cdef lanes tmp12, tmp13, tmp14, tmp15, tmp16, tmp17, tmp18, tmp19, hazard, tmp20
    cdef lanes cumulative_hazard, hazard_1

    for node in range(nodes):
        tmp12 = frame.used_age + x[node]
        tmp13 = sqrt(tmp12)
        tmp14 = frame.drift * tmp12
        tmp15 = tmp14 - frame.threshold
        tmp16 = log_normal_tail(frame.tmp6 * tmp15 / tmp13)
        tmp17 = expm1(frame.tmp5 + log_normal_tail(frame.tmp6 * (frame.threshold + tmp14) / tmp13) - tmp16)
        value_by_node_4[node] = -(tmp16 + frame.tmp7 * (tmp15 * tmp15) / tmp12)
        value_by_node_3[node] = tmp17
        value_by_node_2[node] = tmp13 * tmp13 * tmp13
        value_by_node[node] = tmp16

    for node in range(nodes):
        tmp18 = exp(value_by_node_4[node])
        tmp19 = value_by_node_3[node]
        hazard = frame.tmp9 * tmp18 / value_by_node_2[node] / tmp19
        value_by_node_1[node] = -tmp19
        hazard_by_node[node] = hazard

    for node in range(nodes):
        tmp20 = log(value_by_node_1[node])
        cumulative_hazard = frame.factor * -(frame.before + tmp20 + value_by_node[node])
        out[node] = cumulative_hazard
        hazard_1 = hazard_by_node[node]
        out[1 * nodes + node] = hazard_1
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure used_hazards_kernel(
    Work* work,
    lanes drift,
    lanes sd,
    lanes threshold,
    lanes used_age,
    lanes factor,
) noexcept nogil:
    """The hazards of a used unit of the wiener-process family, times a factor. 65 operations."""
    cdef used_hazards_frame* frame = <used_hazards_frame*>take(work, sizeof(used_hazards_frame))
    cdef lanes tmp1, tmp2, tmp3, tmp4, tmp8, tmp10, tmp11
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.drift = drift
    frame.threshold = threshold
    frame.used_age = used_age
    frame.factor = factor

    tmp1 = sqrt(frame.used_age)
    tmp2 = frame.used_age * frame.drift
    tmp3 = log_normal_tail((tmp2 - frame.threshold) / tmp1 / sd)
    tmp4 = sd * sd
    frame.tmp5 = 2.0 * frame.drift * frame.threshold / tmp4
    frame.tmp6 = splat(1.0) / sd
    frame.tmp7 = 0.5 * (splat(1.0) / tmp4)
    tmp8 = -0.5 * frame.factor * frame.threshold * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.tmp9 = tmp8 * frame.tmp6
    tmp10 = expm1(frame.tmp5 + log_normal_tail((frame.threshold + tmp2) / tmp1 / sd) - tmp3)
    tmp11 = log(-tmp10)
    frame.before = choose(less(splat(0.0), frame.used_age), -(tmp11 + tmp3), splat(0.0))
    evaluate = closure(used_hazards_evaluate, frame)
    return evaluate


cdef void used_hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes drift = next_real(&reals)
    cdef lanes sd = next_real(&reals)
    cdef lanes threshold = next_real(&reals)
    cdef lanes used_age = next_real(&reals)
    cdef lanes factor = next_real(&reals)
    made[0] = used_hazards_kernel(work, drift, sd, threshold, used_age, factor)


addresses = {
    "hazards": <size_t><void*>hazards_packed,
    "used_hazards": <size_t><void*>used_hazards_packed,
}
