# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"
include "special.pxi"


cdef struct hazards_frame:
    lanes mu_1
    lanes v_1
    lanes v_2
    lanes v_4


cdef void hazards_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes v_5, v_6, v_7
    v_5 = x[1] - frame.mu_1
    v_6 = log_normal_tail(frame.v_1 * v_5)
    v_7 = exp(-(v_6 + frame.v_2 * (v_5 * v_5)))
    out[0] = -v_6
    out[1] = frame.v_4 * v_7 / x[0]
    out[2] = splat(0.0)


cdef Closure hazards_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The cumulative hazard and the hazard of the lognormal family. 21 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef lanes sigma_1, v_3
    cdef Closure evaluate_1
    frame.mu_1 = reals[0]
    sigma_1 = reals[1]
    frame.v_1 = splat(1.0) / sigma_1
    frame.v_2 = 0.5 * (splat(1.0) / (sigma_1 * sigma_1))
    v_3 = 0.5 * sqrt(splat(2.0)) * (splat(1.0) / sqrt(splat(3.141592653589793)))
    frame.v_4 = v_3 * frame.v_1
    evaluate_1 = closure(hazards_evaluate_1, frame)
    return evaluate_1


cdef struct age_at_frame:
    lanes mu_1
    lanes sigma_1


cdef void age_at_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    cdef lanes v_1
    v_1 = exp(frame.mu_1 + frame.sigma_1 * normal_tail_at(-x[0]))
    out[0] = v_1


cdef Closure age_at_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate_1
    frame.mu_1 = reals[0]
    frame.sigma_1 = reals[1]
    evaluate_1 = closure(age_at_evaluate_1, frame)
    return evaluate_1


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 236 operations."""
    cdef lanes mu_1, sigma_1, v_2, v_3, v_4, v_5, v_6, v_7
    cdef lanes v_8, v_9, v_10, v_11, v_12, v_13, v_14, v_15
    cdef lanes v_16, v_17, v_18, v_19, v_20, v_21, v_22, v_23
    cdef lanes v_24, v_25, v_26, v_27, v_28, v_29, v_30, v_31
    cdef lanes v_32, v_33, v_34, v_35, v_36, v_37, v_38, v_39
    cdef lanes v_40, v_41, v_42, v_43, v_44, v_45, v_46, v_47
    cdef lanes v_48, v_49, v_50, v_51, v_52, v_53, v_54, v_55
    cdef lanes v_56, v_57, v_58, v_59, v_60, v_61, v_62, v_63
    cdef lanes v_64, v_65, v_66, v_67, v_68, v_69, v_70, v_71
    cdef lanes v_72, v_73, v_74, v_75, v_76
    cdef mask v_1
    mu_1 = reals[2]
    sigma_1 = reals[3]
    v_1 = less(splat(0.0), reals[1])
    v_2 = sigma_1 * sigma_1
    v_3 = 2.0 * mu_1
    v_4 = sqrt(splat(2.0))
    v_5 = sqrt(splat(3.141592653589793))
    v_6 = 0.5 * v_4
    v_7 = splat(1.0) / sigma_1
    v_8 = v_2 * sigma_1
    v_9 = splat(1.0) / v_2
    v_10 = -v_9
    v_11 = v_2 * v_2
    v_12 = log(sigma_1)
    v_13 = log(reals[0])
    v_14 = log(splat(2.0))
    v_15 = log(splat(3.141592653589793))
    v_16 = v_13 - mu_1
    v_17 = v_16 * v_16
    v_18 = 0.5 * v_17 / v_2
    v_19 = -(v_12 + v_13 + 0.5 * v_14 + 0.5 * v_15 + v_18)
    v_20 = v_16 / sigma_1
    v_21 = log_normal_tail(v_20)
    v_22 = v_3 - 2.0 * v_13
    v_23 = -0.5 * v_22 / v_2
    v_24 = -(v_21 + v_18)
    v_25 = v_17 / v_8
    v_26 = v_25 - v_7
    v_27 = v_6 * v_16
    v_28 = v_22 / v_8
    v_29 = v_9 - 3.0 * v_17 / v_11
    v_30 = exp(v_24)
    v_31 = v_6 * v_30 / v_5
    v_32 = v_31 / sigma_1
    v_33 = v_27 * v_30 / v_5 / v_2
    v_34 = -(0.5 * v_22 / v_2 + v_32)
    v_35 = v_6 * v_34 * v_30 / v_5
    v_36 = v_35 / sigma_1
    v_37 = v_31 / v_2
    v_38 = v_27 * v_34 * v_30 / v_5 / v_2
    v_39 = v_38 - v_37
    v_40 = v_25 - v_33
    v_41 = v_27 * v_40 * v_30 / v_5 / v_2
    v_42 = v_41 - v_4 * v_16 * v_30 / v_5 / v_8
    values[0] = choose(v_1, v_19, v_21)
    values[1] = choose(v_1, v_23, v_32)
    values[2] = choose(v_1, v_26, v_33)
    values[3] = choose(v_1, v_10, v_36)
    values[4] = choose(v_1, v_28, v_39)
    values[5] = choose(v_1, v_29, v_42)
    v_43 = -0.5 * v_17 / v_2
    v_44 = carry(v_13, splat(8.881784197001252e-16))
    v_45 = carry(v_16, splat(2.220446049250313e-16)) + v_44
    v_46 = 2.0 * carry(splat(1.0) / v_16, v_45)
    v_47 = 2.220446049250313e-15 + v_46
    v_48 = carry(v_43, v_47)
    v_49 = 0.5 * carry(v_14, splat(8.881784197001252e-16)) + 0.5 * carry(v_15, splat(8.881784197001252e-16))
    v_50 = v_49 + 2.0 * carry(-0.5 * v_14, splat(2.220446049250313e-16)) + 2.0 * carry(-0.5 * v_15, splat(2.220446049250313e-16))
    v_51 = v_50 + carry(-v_12, splat(2.220446049250313e-16)) + carry(-v_13, splat(2.220446049250313e-16))
    v_52 = v_51 + carry(v_43, splat(2.220446049250313e-16)) + v_48 + carry(v_12, splat(8.881784197001252e-16))
    v_53 = minimum(splat(0.0), v_20)
    v_54 = carry(v_53 * v_53 * v_21, splat(8.881784197001252e-16))
    v_55 = -0.5 * v_4
    v_56 = v_55 * v_30 / v_5
    v_57 = carry(v_56, carry(v_7, v_45) + carry(v_20, splat(1.1102230246251565e-15)))
    v_58 = carry(v_21, splat(8.881784197001252e-16))
    v_59 = 2.0 * v_44 + carry(-2.0 * v_13, splat(2.220446049250313e-16)) + carry(v_3, splat(2.220446049250313e-16))
    v_60 = v_59 + carry(v_22, splat(2.220446049250313e-16))
    v_61 = carry(splat(-0.5) / v_2, v_60) + carry(v_23, splat(1.3322676295501878e-15))
    v_62 = carry(v_24, splat(2.220446049250313e-16))
    v_63 = 4.440892098500626e-15 + v_54 + v_48 + v_57 + v_62 + v_58
    v_64 = carry(v_25, 1.9984014443252818e-15 + v_46)
    v_65 = carry(-v_7, splat(8.881784197001252e-16)) + v_64 + carry(v_26, splat(2.220446049250313e-16))
    v_66 = 4.6629367034256575e-15 + v_54 + v_48 + v_57 + v_62 + v_58
    v_67 = v_61 + carry(v_56 / sigma_1, v_63) + carry(v_34, splat(2.220446049250313e-16))
    v_68 = v_56 / v_2
    v_69 = 4.884981308350689e-15 + v_54 + v_48 + v_57 + v_62 + v_58
    v_70 = carry(v_68, v_63) + carry(v_33, v_67) + carry(v_35 / v_2, v_45) + carry(v_38, v_69)
    v_71 = choose(v_1, carry(splat(1.0) / v_8, v_60) + carry(v_28, splat(1.1102230246251565e-15)), v_70 + carry(v_39, splat(2.220446049250313e-16)))
    v_72 = carry(v_9, splat(8.881784197001252e-16)) + carry(-3.0 * v_17 / v_11, v_47) + carry(v_29, splat(2.220446049250313e-16))
    v_73 = -v_4
    v_74 = v_64 + carry(v_68, v_45) + carry(v_55 * v_16 * v_30 / v_5 / v_2, v_66)
    v_75 = carry(v_73 * v_30 / v_5 / v_8, v_45) + carry(v_33, v_74 + carry(v_40, splat(2.220446049250313e-16)))
    v_76 = v_75 + carry(v_6 * v_40 * v_30 / v_5 / v_2, v_45) + carry(v_73 * v_16 * v_30 / v_5 / v_8, v_63)
    errors[0] = choose(v_1, v_52 + v_44, v_54 + v_57 + v_58)
    errors[1] = choose(v_1, v_61, carry(v_32, v_63))
    errors[2] = choose(v_1, v_65, carry(v_37, v_45) + carry(v_33, v_66))
    errors[3] = choose(v_1, carry(v_10, splat(8.881784197001252e-16)), carry(v_32, v_67) + carry(v_36, v_66))
    errors[4] = v_71
    errors[5] = choose(v_1, v_72, v_76 + carry(v_41, v_69) + carry(v_42, splat(2.220446049250313e-16)))


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
