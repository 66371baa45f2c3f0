# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct hazards_frame:
    lanes shape_1
    lanes v_1


cdef void hazards_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes v_2
    v_2 = exp(frame.shape_1 * (x[1] - frame.v_1))
    out[0] = v_2
    out[1] = frame.shape_1 * v_2 / x[0]
    out[2] = splat(0.0)


cdef Closure hazards_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The cumulative hazard and the hazard of the weibull family. 6 operations."""
    cdef hazards_frame* frame = <hazards_frame*>take(work, sizeof(hazards_frame))
    cdef Closure evaluate_1
    frame.shape_1 = reals[0]
    frame.v_1 = log(reals[1])
    evaluate_1 = closure(hazards_evaluate_1, frame)
    return evaluate_1


cdef struct age_at_frame:
    lanes scale_1
    lanes v_1


cdef void age_at_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef age_at_frame* frame = <age_at_frame*>captured
    out[0] = frame.scale_1 * exp(frame.v_1 * log(x[0]))


cdef Closure age_at_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 5 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate_1
    frame.scale_1 = reals[1]
    frame.v_1 = splat(1.0) / reals[0]
    evaluate_1 = closure(age_at_evaluate_1, frame)
    return evaluate_1


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 203 operations."""
    cdef lanes shape_1, scale_1, v_2, v_3, v_4, v_5, v_6, v_7
    cdef lanes v_8, v_9, v_10, v_11, v_12, v_13, v_14, v_15
    cdef lanes v_16, v_17, v_18, v_19, v_20, v_21, v_22, v_23
    cdef lanes v_24, v_25, v_26, v_27, v_28, v_29, v_30, v_31
    cdef lanes v_32, v_33, v_34, v_35, v_36, v_37, v_38, v_39
    cdef lanes v_40, v_41, v_42, v_43, v_44, v_45, v_46, v_47
    cdef lanes v_48, v_49, v_50, v_51, v_52, v_53, v_54, v_55
    cdef lanes v_56, v_57, v_58, v_59, v_60, v_61, v_62, v_63
    cdef lanes v_64, v_65, v_66, v_67, v_68, v_69, v_70, v_71
    cdef lanes v_72, v_73, v_74, v_75, v_76, v_77, v_78
    cdef mask v_1
    shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = less(splat(0.0), reals[1])
    v_2 = log(scale_1)
    v_3 = log(reals[0])
    v_4 = v_3 - v_2
    v_5 = shape_1 * v_4
    v_6 = exp(v_5)
    v_7 = log(shape_1)
    v_8 = -v_6
    values[0] = choose(v_1, v_5 + v_7 - v_6 - v_3, v_8)
    v_9 = splat(1.0) / shape_1
    v_10 = -v_4 * v_6
    values[1] = choose(v_1, v_9 + v_3 - v_2 - v_4 * v_6, v_10)
    v_11 = expm1(v_5)
    v_12 = shape_1 * v_11
    v_13 = v_12 / scale_1
    v_14 = shape_1 * v_6
    v_15 = v_14 / scale_1
    values[2] = choose(v_1, v_13, v_15)
    v_16 = shape_1 * shape_1
    v_17 = splat(1.0) / v_16
    v_18 = v_4 * v_4
    v_19 = -(v_17 + v_18 * v_6)
    v_20 = -v_18
    v_21 = v_20 * v_6
    values[3] = choose(v_1, v_19, v_21)
    v_22 = v_11 / scale_1
    v_23 = v_5 * v_6
    v_24 = v_23 / scale_1
    v_25 = v_22 + v_24
    v_26 = v_6 / scale_1
    v_27 = v_26 + v_24
    values[4] = choose(v_1, v_25, v_27)
    v_28 = scale_1 * scale_1
    v_29 = v_16 * v_6 / v_28
    v_30 = -(v_12 / v_28 + v_29)
    v_31 = -(v_14 / v_28 + v_29)
    values[5] = choose(v_1, v_30, v_31)
    v_32 = carry(v_5, splat(2.220446049250313e-16))
    v_33 = carry(v_2, splat(8.881784197001252e-16))
    v_34 = carry(v_3, splat(8.881784197001252e-16))
    v_35 = carry(v_4, splat(2.220446049250313e-16)) + v_33 + v_34
    v_36 = carry(shape_1, v_35)
    v_37 = carry(v_6, splat(8.881784197001252e-16))
    v_38 = v_36 + v_32
    v_39 = carry(v_6, v_38)
    v_40 = 2.0 * v_32 + v_36 + carry(v_8, splat(2.220446049250313e-16)) + carry(-v_3, splat(2.220446049250313e-16))
    v_41 = v_40 + v_37 + v_39 + carry(v_7, splat(8.881784197001252e-16)) + carry(v_7, splat(2.220446049250313e-16))
    v_42 = v_37 + v_39
    errors[0] = choose(v_1, v_41 + v_34, v_42)
    v_43 = carry(v_10, splat(2.220446049250313e-16))
    v_44 = carry(v_8, v_35)
    v_45 = carry(v_2 - v_3, v_42)
    v_46 = 2.0 * v_43 + carry(v_9, splat(8.881784197001252e-16)) + carry(v_9, splat(2.220446049250313e-16))
    v_47 = v_46 + v_44 + carry(-v_2, splat(2.220446049250313e-16)) + v_45 + v_33
    v_48 = choose(v_1, v_47 + v_34 + carry(v_3, splat(2.220446049250313e-16)), v_44 + v_43 + v_45)
    errors[1] = v_48
    v_49 = shape_1 / scale_1
    v_50 = carry(1.0 + v_11, v_38) + carry(v_11, splat(8.881784197001252e-16))
    v_51 = splat(1.0) / scale_1
    v_52 = carry(v_51, splat(8.881784197001252e-16))
    v_53 = choose(v_1, carry(v_49, v_50) + carry(v_12, v_52) + carry(v_13, splat(4.440892098500626e-16)), carry(v_49, v_42) + carry(v_14, v_52) + carry(v_15, splat(4.440892098500626e-16)))
    errors[2] = v_53
    v_54 = carry(v_20, v_42)
    v_55 = carry(v_8, carry(v_18, splat(8.881784197001252e-16)) + carry(v_18 * 2.0 / v_4, v_35))
    v_56 = carry(v_21, splat(2.220446049250313e-16))
    v_57 = carry(v_17, splat(8.881784197001252e-16)) + v_54 + v_55 + v_56 + carry(v_19, splat(2.220446049250313e-16))
    errors[3] = choose(v_1, v_57, v_54 + v_55 + v_56)
    v_58 = carry(v_5 / scale_1, v_42)
    v_59 = carry(v_15, v_35)
    v_60 = carry(v_23, v_52)
    v_61 = carry(v_24, splat(6.661338147750939e-16))
    v_62 = carry(v_51, v_50) + carry(v_22, splat(2.220446049250313e-16)) + v_58 + v_59 + v_60
    v_63 = carry(v_51, v_42) + carry(v_26, splat(2.220446049250313e-16)) + v_58 + v_59 + v_60
    v_64 = choose(v_1, v_62 + v_61 + carry(v_25, splat(2.220446049250313e-16)) + carry(v_11, v_52), v_63 + v_61 + carry(v_27, splat(2.220446049250313e-16)) + carry(v_6, v_52))
    errors[4] = v_64
    v_65 = -shape_1
    v_66 = v_65 / v_28
    v_67 = v_65 * v_11
    v_68 = carry(splat(1.0) / v_28, splat(8.881784197001252e-16))
    v_69 = -v_16
    v_70 = carry(v_69 / v_28, v_42)
    v_71 = carry(v_8 / v_28, carry(v_16, splat(8.881784197001252e-16)))
    v_72 = v_69 * v_6
    v_73 = carry(v_72, v_68)
    v_74 = carry(v_72 / v_28, splat(4.440892098500626e-16))
    v_75 = carry(v_66, v_50) + carry(v_67, v_68) + v_70 + v_71 + v_73 + carry(v_67 / v_28, splat(4.440892098500626e-16))
    v_76 = v_65 * v_6
    v_77 = carry(v_66, v_42) + carry(v_76, v_68) + v_70 + v_71 + v_73 + carry(v_76 / v_28, splat(4.440892098500626e-16))
    v_78 = choose(v_1, v_75 + v_74 + carry(v_30, splat(2.220446049250313e-16)), v_77 + v_74 + carry(v_31, splat(2.220446049250313e-16)))
    errors[5] = v_78


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
