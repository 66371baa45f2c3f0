# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct hazards_frame:
    lanes shape_1
    lanes v_1


cdef void hazards_evaluate_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef hazards_frame* frame = <hazards_frame*>captured
    cdef lanes v_2, v_3
    v_2 = exp(frame.shape_1 * (x[1] - frame.v_1))
    v_3 = log1p(v_2)
    out[0] = v_3
    out[1] = frame.shape_1 * v_2 / x[0] / (1.0 + v_2)
    out[2] = splat(0.0)


cdef Closure hazards_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The cumulative hazard and the hazard of the loglogistic family. 9 operations."""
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
    cdef lanes v_2, v_3, v_4
    v_2 = expm1(x[0])
    v_3 = log(v_2)
    v_4 = exp(frame.v_1 * v_3)
    out[0] = frame.scale_1 * v_4


cdef Closure age_at_kernel(Work* work, const lanes* reals) noexcept nogil:
    """The age at which the cumulative hazard reaches a value. 6 operations."""
    cdef age_at_frame* frame = <age_at_frame*>take(work, sizeof(age_at_frame))
    cdef Closure evaluate_1
    frame.scale_1 = reals[1]
    frame.v_1 = splat(1.0) / reals[0]
    evaluate_1 = closure(age_at_evaluate_1, frame)
    return evaluate_1


cdef void likelihood_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The log-likelihood of each right-censored row, with its gradient and Hessian. 350 operations."""
    cdef lanes shape_1, scale_1, v_2, v_3, v_4, v_5, v_6, v_7
    cdef lanes v_8, v_9, v_10, v_11, v_12, v_13, v_14, v_15
    cdef lanes v_16, v_17, v_18, v_19, v_20, v_21, v_22, v_23
    cdef lanes v_24, v_25, v_26, v_27, v_28, v_29, v_30, v_31
    cdef lanes v_32, v_33, v_34, v_35, v_36, v_37, v_38, v_39
    cdef lanes v_40, v_41, v_42, v_43, v_44, v_45, v_46, v_47
    cdef lanes v_48, v_49, v_50, v_51, v_52, v_53, v_54, v_55
    cdef lanes v_56, v_57, v_58, v_59, v_60, v_61, v_62, v_63
    cdef lanes v_64, v_65, v_66, v_67, v_68, v_69, v_70, v_71
    cdef lanes v_72, v_73, v_74, v_75, v_76, v_77, v_78, v_79
    cdef lanes v_80, v_81, v_82, v_83, v_84, v_85, v_86, v_87
    cdef lanes v_88, v_89, v_90, v_91, v_92, v_93, v_94
    cdef mask v_1
    shape_1 = reals[2]
    scale_1 = reals[3]
    v_1 = less(splat(0.0), reals[1])
    v_2 = splat(1.0) / shape_1
    v_3 = 2.0 * shape_1
    v_4 = shape_1 * shape_1
    v_5 = splat(1.0) / v_4
    v_6 = splat(1.0) / scale_1
    v_7 = scale_1 * scale_1
    v_8 = shape_1 / v_7
    v_9 = 2.0 * v_4
    v_10 = log(reals[0])
    v_11 = log(scale_1)
    v_12 = log(shape_1)
    v_13 = v_10 - v_11
    v_14 = shape_1 * v_13
    v_15 = v_13 * v_13
    v_16 = 2.0 * v_15
    v_17 = v_3 * v_13
    v_18 = exp(v_14)
    v_19 = exp(v_17)
    v_20 = 1.0 + v_18
    v_21 = -v_13 * v_18 / v_20
    v_22 = choose(v_1, v_2 + v_10 - v_11 - 2.0 * v_13 * v_18 / v_20, v_21)
    v_23 = v_3 * v_18
    v_24 = v_23 / scale_1 / v_20
    v_25 = v_24 - shape_1 / scale_1
    v_26 = shape_1 * v_18
    v_27 = v_26 / scale_1 / v_20
    v_28 = v_20 * v_20
    v_29 = v_16 * v_19 / v_28
    v_30 = v_15 * v_19 / v_28
    v_31 = v_30 - v_15 * v_18 / v_20
    v_32 = 2.0 * v_18 / scale_1 / v_20
    v_33 = v_17 * v_18 / scale_1 / v_20
    v_34 = v_18 / scale_1 / v_20
    v_35 = v_14 * v_18 / scale_1 / v_20
    v_36 = choose(v_1, v_32 + v_33 - v_6 - v_17 * v_19 / scale_1 / v_28, v_34 + v_35 - v_14 * v_19 / scale_1 / v_28)
    v_37 = v_9 * v_19 / v_7 / v_28
    v_38 = v_8 + v_37 - v_23 / v_7 / v_20 - v_9 * v_18 / v_7 / v_20
    v_39 = v_4 * v_19 / v_7 / v_28
    v_40 = v_39 - v_26 / v_7 / v_20 - v_4 * v_18 / v_7 / v_20
    v_41 = log1p(v_18)
    values[0] = choose(v_1, v_14 + v_12 - v_10 - 2.0 * v_41, -v_41)
    values[1] = v_22
    values[2] = choose(v_1, v_25, v_27)
    values[3] = choose(v_1, v_29 - v_5 - v_16 * v_18 / v_20, v_31)
    values[4] = v_36
    values[5] = choose(v_1, v_38, v_40)
    v_42 = splat(1.0) / v_20
    v_43 = carry(v_11, splat(8.881784197001252e-16))
    v_44 = carry(v_10, splat(8.881784197001252e-16))
    v_45 = carry(v_13, splat(2.220446049250313e-16)) + v_43 + v_44
    v_46 = carry(shape_1, v_45)
    v_47 = carry(v_14, splat(2.220446049250313e-16))
    v_48 = carry(v_18, 8.881784197001252e-16 + v_46 + v_47)
    v_49 = carry(v_42, v_48)
    v_50 = carry(v_41, splat(8.881784197001252e-16))
    v_51 = 2.0 * v_49 + 2.0 * carry(-2.0 * v_41, splat(2.220446049250313e-16)) + 2.0 * v_47
    v_52 = v_51 + 2.0 * v_50 + v_46 + carry(-v_10, splat(2.220446049250313e-16))
    v_53 = v_52 + carry(v_12, splat(8.881784197001252e-16)) + carry(v_12, splat(2.220446049250313e-16)) + v_44
    v_54 = -2.0 * v_13 * v_18 / v_20
    v_55 = carry(v_42, carry(v_20, splat(2.220446049250313e-16)) + v_48)
    v_56 = carry(v_2, splat(8.881784197001252e-16)) + carry(v_2, splat(2.220446049250313e-16)) + carry(-v_11, splat(2.220446049250313e-16))
    v_57 = v_56 + carry(-2.0 * v_18 / v_20, v_45) + carry(v_54, splat(2.220446049250313e-16))
    v_58 = v_57 + carry(v_54, 2.4424906541753444e-15 + v_46 + v_55 + v_47) + v_43 + v_44
    v_59 = carry(-v_18 / v_20, v_45) + carry(v_21, 2.220446049250313e-15 + v_46 + v_55 + v_47)
    v_60 = -shape_1
    v_61 = 3.552713678800501e-15 + v_46 + v_55 + v_47
    v_62 = carry(v_60 / scale_1, splat(1.1102230246251565e-15)) + carry(v_24, v_61) + carry(v_25, splat(2.220446049250313e-16))
    v_63 = 3.3306690738754696e-15 + v_46 + v_55 + v_47
    v_64 = -v_5
    v_65 = -2.0 * v_15 * v_18 / v_20
    v_66 = 2.0 * carry(splat(1.0) / v_13, v_45)
    v_67 = 2.0 * v_55
    v_68 = carry(v_3, v_45)
    v_69 = carry(v_17, splat(4.440892098500626e-16))
    v_70 = carry(v_64, splat(8.881784197001252e-16)) + carry(v_64, splat(2.220446049250313e-16)) + carry(v_65, splat(2.220446049250313e-16))
    v_71 = v_70 + carry(v_65, 3.3306690738754696e-15 + v_66 + v_46 + v_55 + v_47) + carry(v_29, splat(2.220446049250313e-16))
    v_72 = carry(-v_15 * v_18 / v_20, 3.1086244689504383e-15 + v_66 + v_46 + v_55 + v_47)
    v_73 = carry(v_30, 3.1086244689504383e-15 + v_67 + v_66 + v_68 + v_69) + v_72 + carry(v_31, splat(2.220446049250313e-16))
    v_74 = choose(v_1, v_71 + carry(v_29, 3.3306690738754696e-15 + v_67 + v_66 + v_68 + v_69), v_73)
    v_75 = -v_6
    v_76 = -2.0 * shape_1
    v_77 = v_76 * v_13 * v_19 / scale_1 / v_28
    v_78 = carry(v_75, splat(8.881784197001252e-16)) + carry(v_75, splat(2.220446049250313e-16)) + carry(v_32, splat(2.220446049250313e-16))
    v_79 = v_78 + carry(v_32, v_63) + carry(v_76 * v_19 / scale_1 / v_28, v_45)
    v_80 = v_79 + carry(v_24, v_45) + carry(v_77, splat(2.220446049250313e-16)) + carry(v_77, 3.774758283725532e-15 + v_67 + v_68 + v_69)
    v_81 = v_80 + carry(v_33, splat(2.220446049250313e-16)) + carry(v_33, 3.774758283725532e-15 + v_46 + v_55 + v_47)
    v_82 = v_60 * v_13 * v_19 / scale_1 / v_28
    v_83 = carry(v_34, splat(2.220446049250313e-16)) + carry(v_34, 3.1086244689504383e-15 + v_46 + v_55 + v_47)
    v_84 = v_83 + carry(v_27, v_45) + carry(v_60 * v_19 / scale_1 / v_28, v_45)
    v_85 = v_84 + carry(v_35, splat(2.220446049250313e-16)) + carry(v_35, v_61) + carry(v_82, splat(2.220446049250313e-16))
    v_86 = v_76 * v_18 / v_7 / v_20
    v_87 = -2.0 * v_4 * v_18 / v_7 / v_20
    v_88 = carry(v_8, splat(2.220446049250313e-16)) + carry(v_8, splat(1.1102230246251565e-15)) + carry(v_86, splat(2.220446049250313e-16))
    v_89 = v_88 + carry(v_86, v_61) + carry(v_87, splat(2.220446049250313e-16)) + carry(v_87, 4.440892098500626e-15 + v_46 + v_55 + v_47)
    v_90 = v_89 + carry(v_37, splat(2.220446049250313e-16)) + carry(v_37, 4.440892098500626e-15 + v_67 + v_68 + v_69)
    v_91 = v_60 * v_18 / v_7 / v_20
    v_92 = -v_4 * v_18 / v_7 / v_20
    v_93 = carry(v_39, splat(2.220446049250313e-16)) + carry(v_39, 4.218847493575595e-15 + v_67 + v_68 + v_69)
    v_94 = v_93 + carry(v_91, splat(2.220446049250313e-16)) + carry(v_91, v_63) + carry(v_92, splat(2.220446049250313e-16))
    errors[0] = choose(v_1, v_53, v_49 + v_50)
    errors[1] = choose(v_1, v_58 + carry(v_10, splat(2.220446049250313e-16)), v_59)
    errors[2] = choose(v_1, v_62, carry(v_27, v_63))
    errors[3] = v_74
    errors[4] = choose(v_1, v_81, v_85 + carry(v_82, 3.552713678800501e-15 + v_67 + v_68 + v_69))
    errors[5] = choose(v_1, v_90, v_94 + carry(v_92, 4.218847493575595e-15 + v_46 + v_55 + v_47))


cdef int likelihood_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(likelihood_kernel, False, batch, start, stop)


addresses = {
    "hazards": <size_t><void*>hazards_kernel,
    "age_at": <size_t><void*>age_at_kernel,
    "likelihood": <size_t><void*>likelihood_batch,
}
