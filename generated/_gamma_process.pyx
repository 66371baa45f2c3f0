# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"
include "special.pxi"


def link(library):
    """Connects the kernels to the driver library of their instruction set."""


# ---- hazards ----


cdef struct hazards_frame:  # what the callbacks share with the kernel
    lanes shape
    lanes power_1
    lanes tmp1
    lanes tmp2


cdef void hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef whole node
    cdef lanes tmp3, tmp4, cumulative_hazard, hazard

    for node in range(nodes):
        tmp3 = exp(frame.power_1 * x[1 * nodes + node])
        tmp4 = frame.shape * tmp3
        cumulative_hazard = -log_gamma_head(tmp4, frame.tmp1)
        hazard = frame.tmp2 * tmp3 * gamma_head_slope(tmp4, frame.tmp1) / x[node]
        out[node] = cumulative_hazard
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure hazards_kernel(
    Work* work,
    lanes shape,
    lanes power_1,
    lanes scale,
    lanes threshold,
) noexcept nogil:
    """The cumulative hazard and the hazard of the gamma-process family. 12 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape
    frame.power_1 = power_1

    frame.tmp1 = threshold / scale
    frame.tmp2 = -frame.power_1 * frame.shape
    evaluate = closure(hazards_evaluate, frame)
    return evaluate


cdef void hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes shape = next_real(&reals)
    cdef lanes power_1 = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    cdef lanes threshold = next_real(&reals)
    made[0] = hazards_kernel(work, shape, power_1, scale, threshold)


# ---- used_hazards ----


cdef struct used_hazards_frame:  # what the callbacks share with the kernel
    lanes shape
    lanes power_1
    lanes used_age
    lanes factor
    lanes tmp1
    lanes tmp2
    lanes before


cdef void used_hazards_evaluate(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef used_hazards_frame* frame = <used_hazards_frame*>captured
    cdef lanes[MOST_NODES] value_by_node, value_by_node_1
    cdef whole node
    cdef lanes tmp5, tmp6, tmp7, tmp8, cumulative_hazard, hazard

    for node in range(nodes):
        tmp5 = frame.used_age + x[node]
        tmp6 = log(tmp5)
        value_by_node_1[node] = frame.power_1 * tmp6
        value_by_node[node] = tmp5

    for node in range(nodes):
        tmp7 = exp(value_by_node_1[node])
        tmp8 = frame.shape * tmp7
        cumulative_hazard = frame.factor * -(frame.before + log_gamma_head(tmp8, frame.tmp1))
        hazard = frame.tmp2 * tmp7 * gamma_head_slope(tmp8, frame.tmp1) / value_by_node[node]
        out[node] = cumulative_hazard
        out[1 * nodes + node] = hazard
        out[2 * nodes + node] = splat(0.0)


cdef inline Closure used_hazards_kernel(
    Work* work,
    lanes shape,
    lanes power_1,
    lanes scale,
    lanes threshold,
    lanes used_age,
    lanes factor,
) noexcept nogil:
    """The hazards of a used unit of the gamma-process family, times a factor. 25 operations."""
    cdef used_hazards_frame* frame = <used_hazards_frame*>take(work, sizeof(used_hazards_frame))
    cdef lanes tmp3, tmp4
    cdef Closure evaluate

    # Arguments that the callbacks read.
    frame.shape = shape
    frame.power_1 = power_1
    frame.used_age = used_age
    frame.factor = factor

    frame.tmp1 = threshold / scale
    frame.tmp2 = -frame.factor * frame.power_1 * frame.shape
    tmp3 = log(frame.used_age)
    tmp4 = exp(frame.power_1 * tmp3)
    frame.before = choose(less(splat(0.0), frame.used_age), -log_gamma_head(frame.shape * tmp4, frame.tmp1), splat(0.0))
    evaluate = closure(used_hazards_evaluate, frame)
    return evaluate


cdef void used_hazards_packed(Work* work, const lanes* reals, Closure* made) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes shape = next_real(&reals)
    cdef lanes power_1 = next_real(&reals)
    cdef lanes scale = next_real(&reals)
    cdef lanes threshold = next_real(&reals)
    cdef lanes used_age = next_real(&reals)
    cdef lanes factor = next_real(&reals)
    made[0] = used_hazards_kernel(work, shape, power_1, scale, threshold, used_age, factor)


addresses = {
    "hazards": <size_t><void*>hazards_packed,
    "used_hazards": <size_t><void*>used_hazards_packed,
}
