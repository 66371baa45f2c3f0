# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct refund_frame:
    lanes free_period_1
    lanes length_1
    lanes v_3
    Closure v_6
    lanes v_8
    lanes v_9
    lanes* lifetimes_3
    lanes* at_2


cdef void refund_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef refund_frame* frame = <refund_frame*>captured
    cdef lanes x_1, v_10, v_11, v_12, v_13, v_14
    x_1 = x[0]
    v_10 = exp(frame.v_3 * x_1)
    frame.at_2[0] = x_1
    frame.at_2[1] = log(x_1)
    call(frame.v_6, frame.at_2, frame.lifetimes_3)
    v_11 = -frame.lifetimes_3[0]
    v_12 = expm1(v_11)
    v_13 = -(frame.v_8 * v_10 + frame.v_9 * (frame.length_1 - x_1) * v_10) * v_12
    v_14 = frame.v_3 * v_10 * v_12
    out[0] = choose(less(frame.free_period_1, x_1), v_13, v_14)
    out[1] = v_14
    out[2] = exp(v_11)


cdef void refund_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A refund at the first failure. 96 operations."""
    cdef refund_frame* frame = <refund_frame*>take(work, sizeof(refund_frame))
    cdef lanes discount_rate_1, v_2, v_4, v_5, lifetimes_2, v_7, v_15, price_1
    cdef lanes v_16, v_17, salvage_1, v_18, v_19, quadrature_1, v_20, v_21
    cdef lanes v_22, v_23, v_24, v_25, v_26, v_27, v_28, v_29
    cdef lanes v_30, v_31, v_32, v_33, error_1, v_34, v_35
    cdef mask v_1
    cdef lanes* lifetimes_1
    cdef lanes* at_1
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef Closure integrands_1
    discount_rate_1 = reals[0]
    frame.free_period_1 = reals[1]
    frame.length_1 = reals[2]
    v_1 = less(frame.free_period_1, frame.length_1)
    v_2 = choose(v_1, splat(0.0), splat(1.0))
    frame.v_3 = -discount_rate_1
    v_4 = frame.v_3 * frame.length_1
    v_5 = exp(v_4)
    lifetimes_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    at_1[0] = frame.length_1
    at_1[1] = log(frame.length_1)
    frame.v_6 = (&plugins[0])[0]
    call(frame.v_6, at_1, lifetimes_1)
    lifetimes_2 = lifetimes_1[0]
    v_7 = expm1(-lifetimes_2)
    frame.v_8 = choose(v_1, splat(1.0) / (frame.length_1 - frame.free_period_1), splat(0.0))
    frame.v_9 = discount_rate_1 * frame.v_8
    frame.lifetimes_3 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    integrands_1 = closure(refund_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 6)
    integrate(work, integrands_1, 3, 3, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    v_15 = integrals_1[0] - v_2 * v_5 * v_7
    price_1 = (&reals[3])[0]
    v_16 = v_15 * price_1
    v_17 = integrals_1[1] - v_5 * v_7
    salvage_1 = (&reals[3 + integers[1]])[0]
    v_18 = v_16 - v_17 * salvage_1
    values[0] = v_18
    values[1] = v_16
    v_19 = -v_17 * salvage_1
    values[2] = v_19
    quadrature_1 = integrals_1[2]
    values[3] = quadrature_1
    v_20 = v_18 / quadrature_1
    values[4] = v_20
    v_21 = -v_7
    values[5] = v_21
    v_22 = -v_5
    v_23 = carry(1.0 + v_7, carry(lifetimes_2, splat(1.4210854715202004e-14))) + carry(v_7, splat(8.881784197001252e-16))
    v_24 = carry(v_5, splat(8.881784197001252e-16)) + carry(v_5, carry(v_4, splat(2.220446049250313e-16)))
    v_25 = integrals_1[4] + carry(v_22, v_23) + carry(v_21, v_24) + carry(v_22 * v_7, splat(2.220446049250313e-16))
    v_26 = carry(-salvage_1, v_25 + carry(v_17, splat(2.220446049250313e-16)))
    v_27 = carry(v_16, splat(2.220446049250313e-16))
    v_28 = carry(v_19, splat(2.220446049250313e-16))
    v_29 = -v_2
    v_30 = v_29 * v_5
    v_31 = integrals_1[3] + carry(v_30, v_23) + carry(v_29 * v_7, v_24) + carry(v_30 * v_7, splat(4.440892098500626e-16))
    v_32 = carry(price_1, v_31 + carry(v_15, splat(2.220446049250313e-16)))
    v_33 = v_26 + v_27 + v_28 + carry(v_18, splat(2.220446049250313e-16)) + v_32
    errors[0] = v_33
    errors[1] = v_27 + v_32
    errors[2] = v_26 + v_28
    error_1 = integrals_1[5]
    errors[3] = error_1
    v_34 = splat(1.0) / quadrature_1
    v_35 = carry(v_18, carry(v_34, splat(8.881784197001252e-16)) + carry(-v_34 / quadrature_1, error_1))
    errors[4] = carry(v_34, v_33) + carry(v_20, splat(2.220446049250313e-16)) + v_35
    errors[5] = v_23


cdef int refund_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(refund_kernel, False, batch, start, stop)


cdef struct renewing_frame:
    lanes free_period_1
    lanes length_1
    lanes v_3
    Closure v_6
    lanes v_11
    lanes v_12
    lanes* lifetimes_3
    lanes* at_2


cdef void renewing_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef renewing_frame* frame = <renewing_frame*>captured
    cdef lanes x_1, v_14, v_15, v_16, v_17, v_18, v_19, v_20
    cdef lanes v_21
    cdef mask v_13
    x_1 = x[0]
    v_13 = less(frame.free_period_1, x_1)
    v_14 = exp(frame.v_3 * x_1)
    v_15 = frame.v_11 * v_14
    frame.at_2[0] = x_1
    frame.at_2[1] = log(x_1)
    call(frame.v_6, frame.at_2, frame.lifetimes_3)
    v_16 = -frame.lifetimes_3[0]
    v_17 = expm1(v_16)
    v_18 = frame.v_3 * v_14 * v_17
    v_19 = choose(v_13, -(v_15 + frame.v_12 * (frame.length_1 - x_1) * v_14) * v_17, v_18)
    out[0] = v_19
    out[1] = v_18
    v_20 = exp(v_16)
    out[2] = v_20 * v_14
    out[3] = v_20
    v_21 = choose(v_13, -(frame.v_12 * (x_1 - frame.free_period_1) * v_14 - v_15) * v_17, splat(0.0))
    out[4] = v_21


cdef void renewing_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A new unit with a new warranty. 244 operations."""
    cdef renewing_frame* frame = <renewing_frame*>take(work, sizeof(renewing_frame))
    cdef lanes discount_rate_1, replacement_loss_1, v_2, v_4, v_5, lifetimes_2, v_7, v_8
    cdef lanes v_9, v_10, v_22, replacement_cost_1, v_23, v_24, salvage_1, v_25
    cdef lanes v_28, v_29, v_30, v_31, v_32, v_33, v_34, v_36
    cdef lanes v_37, v_38, v_39, v_40, quadrature_1, v_41, v_42, v_43
    cdef lanes v_44, v_45, v_46, v_47, v_48, v_49, v_50, v_51
    cdef lanes v_52, v_53, v_54, v_55, v_56, v_57, v_58, v_59
    cdef lanes v_60, v_61, v_62, v_63, v_64, v_65, v_66, v_67
    cdef lanes v_68, v_69, v_70, v_71, v_72, v_73, v_74, v_75
    cdef lanes v_76, v_77, v_78, error_1, v_79, v_80, v_81, v_82
    cdef lanes v_83, v_84, v_85, v_86, v_87, v_88, v_89, v_90
    cdef lanes v_91, v_92, v_93
    cdef mask v_1, v_27
    cdef lanes* lifetimes_1
    cdef lanes* at_1
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef Closure integrands_1
    cdef bint v_26, v_35
    discount_rate_1 = reals[0]
    frame.free_period_1 = reals[1]
    frame.length_1 = reals[2]
    replacement_loss_1 = reals[3]
    v_1 = less(frame.free_period_1, frame.length_1)
    v_2 = choose(v_1, splat(0.0), splat(1.0))
    frame.v_3 = -discount_rate_1
    v_4 = frame.v_3 * frame.length_1
    v_5 = exp(v_4)
    lifetimes_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    at_1[0] = frame.length_1
    at_1[1] = log(frame.length_1)
    frame.v_6 = (&plugins[0])[0]
    call(frame.v_6, at_1, lifetimes_1)
    lifetimes_2 = lifetimes_1[0]
    v_7 = -lifetimes_2
    v_8 = expm1(v_7)
    v_9 = frame.length_1 - frame.free_period_1
    v_10 = splat(1.0) / v_9
    frame.v_11 = choose(v_1, v_10, splat(0.0))
    frame.v_12 = discount_rate_1 * frame.v_11
    frame.lifetimes_3 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    integrands_1 = closure(renewing_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 10)
    integrate(work, integrands_1, 5, 5, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    v_22 = integrals_1[0] - v_2 * v_5 * v_8
    replacement_cost_1 = (&reals[4])[0]
    v_23 = v_22 * replacement_cost_1
    v_24 = integrals_1[1] - v_5 * v_8
    salvage_1 = (&reals[4 + integers[2]])[0]
    v_25 = v_23 - v_24 * salvage_1
    v_26 = 0 < integers[1]
    v_27 = mask_of(v_26) & less(splat(0.0), discount_rate_1)
    v_28 = discount_rate_1 * integrals_1[2]
    v_29 = exp(v_7)
    v_30 = v_29 * v_5
    v_31 = v_28 + v_30
    v_32 = splat(1.0) / v_31
    v_33 = splat(0.0)
    v_34 = exp(lifetimes_2)
    if v_26:
        v_33 = v_34
    v_35 = not v_26
    if v_35:
        v_33 = splat(1.0)
    v_36 = choose(v_27, v_32, v_33)
    v_37 = v_25 * v_36
    values[0] = v_37
    v_38 = v_23 * v_36
    values[1] = v_38
    v_39 = -v_24 * salvage_1
    v_40 = v_39 * v_36
    values[2] = v_40
    quadrature_1 = integrals_1[3]
    v_41 = quadrature_1 * v_33
    values[3] = v_41
    v_42 = splat(0.0)
    if v_26:
        v_42 = v_29
    if v_35:
        v_42 = splat(1.0)
    v_43 = v_37 * v_42
    v_44 = v_43 / quadrature_1
    values[4] = v_44
    v_45 = replacement_loss_1 * v_24
    v_46 = v_9 * frame.v_11
    v_47 = choose(v_1, v_46, splat(0.0))
    v_48 = integrals_1[4] - v_47 * v_5 * v_8
    v_49 = v_48 * replacement_cost_1
    v_50 = v_45 + v_49
    v_51 = v_50 * v_36
    values[5] = v_51
    v_52 = v_51 * v_42
    v_53 = v_52 / quadrature_1
    values[6] = v_53
    v_54 = -v_33
    v_55 = v_54 * v_8
    values[7] = v_55
    v_56 = carry(v_5, splat(8.881784197001252e-16)) + carry(v_5, carry(v_4, splat(2.220446049250313e-16)))
    v_57 = carry(lifetimes_2, splat(1.4210854715202004e-14))
    v_58 = carry(v_29, splat(8.881784197001252e-16)) + carry(v_29, v_57)
    v_59 = carry(discount_rate_1, integrals_1[7]) + carry(v_28, splat(2.220446049250313e-16)) + carry(v_30, splat(2.220446049250313e-16))
    v_60 = v_59 + carry(v_31, splat(2.220446049250313e-16)) + carry(v_29, v_56) + carry(v_5, v_58)
    v_61 = splat(0.0)
    v_62 = carry(v_34, splat(8.881784197001252e-16)) + carry(v_34, v_57)
    if v_26:
        v_61 = v_62
    if v_35:
        v_61 = splat(0.0)
    v_63 = choose(v_27, carry(v_32, splat(8.881784197001252e-16)) + carry(-v_32 / v_31, v_60), v_61)
    v_64 = -salvage_1
    v_65 = -v_5
    v_66 = carry(1.0 + v_8, v_57) + carry(v_8, splat(8.881784197001252e-16))
    v_67 = -v_8
    v_68 = v_65 * v_8
    v_69 = integrals_1[6] + carry(v_65, v_66) + carry(v_67, v_56) + carry(v_68, splat(2.220446049250313e-16))
    v_70 = v_69 + carry(v_24, splat(2.220446049250313e-16))
    v_71 = -v_2
    v_72 = v_71 * v_5
    v_73 = integrals_1[5] + carry(v_72, v_66) + carry(v_71 * v_8, v_56) + carry(v_72 * v_8, splat(4.440892098500626e-16))
    v_74 = v_73 + carry(v_22, splat(2.220446049250313e-16))
    v_75 = carry(v_64, v_70) + carry(v_23, splat(2.220446049250313e-16)) + carry(v_39, splat(2.220446049250313e-16))
    v_76 = v_75 + carry(v_25, splat(2.220446049250313e-16)) + carry(replacement_cost_1, v_74)
    errors[0] = carry(v_37, splat(2.220446049250313e-16)) + carry(v_25, v_63) + carry(v_36, v_76)
    v_77 = carry(v_23, v_63) + carry(replacement_cost_1 * v_36, v_74) + carry(v_38, splat(4.440892098500626e-16))
    errors[1] = v_77
    v_78 = carry(v_39, v_63) + carry(v_64 * v_36, v_70) + carry(v_40, splat(4.440892098500626e-16))
    errors[2] = v_78
    error_1 = integrals_1[8]
    errors[3] = carry(v_41, splat(2.220446049250313e-16)) + carry(quadrature_1, v_61) + carry(v_33, error_1)
    v_79 = splat(0.0)
    if v_26:
        v_79 = v_58
    if v_35:
        v_79 = splat(0.0)
    v_80 = v_36 * v_42 / quadrature_1
    v_81 = splat(1.0) / quadrature_1
    v_82 = carry(v_81, splat(8.881784197001252e-16)) + carry(-v_81 / quadrature_1, error_1)
    v_83 = carry(v_37 / quadrature_1, v_79) + carry(v_25 * v_42 / quadrature_1, v_63) + carry(v_80, v_76)
    errors[4] = v_83 + carry(v_43, v_82) + carry(v_44, splat(6.661338147750939e-16))
    v_84 = -v_47
    v_85 = v_84 * v_5
    v_86 = carry(v_9, splat(2.220446049250313e-16))
    v_87 = choose(v_1, carry(v_10, splat(8.881784197001252e-16)) + carry(-v_10 / v_9, v_86), splat(0.0))
    v_88 = choose(v_1, carry(v_46, splat(2.220446049250313e-16)) + carry(v_9, v_87) + carry(frame.v_11, v_86), splat(0.0))
    v_89 = integrals_1[9] + carry(v_85, v_66) + carry(v_84 * v_8, v_56) + carry(v_68, v_88)
    v_90 = v_89 + carry(v_85 * v_8, splat(4.440892098500626e-16)) + carry(v_48, splat(2.220446049250313e-16))
    v_91 = carry(replacement_loss_1, v_70) + carry(v_45, splat(2.220446049250313e-16)) + carry(v_49, splat(2.220446049250313e-16))
    v_92 = v_91 + carry(v_50, splat(2.220446049250313e-16)) + carry(replacement_cost_1, v_90)
    errors[5] = carry(v_51, splat(2.220446049250313e-16)) + carry(v_50, v_63) + carry(v_36, v_92)
    v_93 = carry(v_51 / quadrature_1, v_79) + carry(v_50 * v_42 / quadrature_1, v_63) + carry(v_80, v_92)
    errors[6] = v_93 + carry(v_52, v_82) + carry(v_53, splat(6.661338147750939e-16))
    errors[7] = carry(v_54, v_66) + carry(v_67, v_61) + carry(v_55, splat(2.220446049250313e-16))


cdef int renewing_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewing_kernel, False, batch, start, stop)


cdef struct refund_mixed_frame:
    whole modes_1
    lanes free_period_1
    lanes length_1
    const lanes* fraction_1
    const Closure* lifetimes_1
    lanes v_4
    lanes v_10
    lanes v_11
    lanes* lifetimes_3
    lanes* at_2
    lanes* lifetimes_4
    lanes* at_3


cdef void refund_mixed_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>captured
    cdef lanes x_1, v_12, v_13, v_14, v_15, v_16, v_17, v_18
    cdef whole m_2, m_3
    x_1 = x[0]
    v_12 = exp(frame.v_4 * x_1)
    v_13 = splat(0.0)
    v_14 = log(x_1)
    for m_2 in range(frame.modes_1):
        frame.at_2[0] = x_1
        frame.at_2[1] = v_14
        call(frame.lifetimes_1[m_2], frame.at_2, frame.lifetimes_3)
        v_13 = v_13 + log1p(frame.fraction_1[m_2] * expm1(-frame.lifetimes_3[0]))
    v_15 = expm1(v_13)
    v_16 = -(frame.v_10 * v_12 + frame.v_11 * (frame.length_1 - x_1) * v_12) * v_15
    v_17 = frame.v_4 * v_12 * v_15
    out[0] = choose(less(frame.free_period_1, x_1), v_16, v_17)
    out[1] = v_17
    v_18 = splat(1.0)
    for m_3 in range(frame.modes_1):
        frame.at_3[0] = x_1
        frame.at_3[1] = v_14
        call(frame.lifetimes_1[m_3], frame.at_3, frame.lifetimes_4)
        v_18 = v_18 * (1.0 + frame.fraction_1[m_3] * expm1(-frame.lifetimes_4[0]))
    out[2] = v_18


cdef void refund_mixed_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A refund at the first failure. 123 operations."""
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>take(work, sizeof(refund_mixed_frame))
    cdef lanes discount_rate_1, v_3, v_5, v_6, v_7, v_8, v_9, v_19
    cdef lanes price_1, v_20, v_21, salvage_1, v_22, v_23, quadrature_1, v_24
    cdef lanes v_25, v_26, v_27, fraction_2, lifetimes_6, v_28, v_29, v_30
    cdef lanes v_31, v_32, v_33, v_34, v_35, v_36, v_37, v_38
    cdef lanes v_39, v_40, v_41, v_42, error_1, v_43, v_44
    cdef whole v_1, m_1, m_4
    cdef mask v_2
    cdef lanes* lifetimes_2
    cdef lanes* at_1
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* lifetimes_5
    cdef lanes* at_4
    cdef Closure integrands_1
    frame.modes_1 = integers[0]
    discount_rate_1 = reals[0]
    frame.free_period_1 = reals[1]
    frame.length_1 = reals[2]
    frame.fraction_1 = &reals[3]
    v_1 = 3 + frame.modes_1
    frame.lifetimes_1 = &plugins[0]
    v_2 = less(frame.free_period_1, frame.length_1)
    v_3 = choose(v_2, splat(0.0), splat(1.0))
    frame.v_4 = -discount_rate_1
    v_5 = frame.v_4 * frame.length_1
    v_6 = exp(v_5)
    v_7 = splat(0.0)
    lifetimes_2 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_8 = log(frame.length_1)
    for m_1 in range(frame.modes_1):
        at_1[0] = frame.length_1
        at_1[1] = v_8
        call(frame.lifetimes_1[m_1], at_1, lifetimes_2)
        v_7 = v_7 + log1p(frame.fraction_1[m_1] * expm1(-lifetimes_2[0]))
    v_9 = expm1(v_7)
    frame.v_10 = choose(v_2, splat(1.0) / (frame.length_1 - frame.free_period_1), splat(0.0))
    frame.v_11 = discount_rate_1 * frame.v_10
    frame.lifetimes_3 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    frame.lifetimes_4 = buffer(work, 3)
    frame.at_3 = buffer(work, 2)
    integrands_1 = closure(refund_mixed_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 6)
    integrate(work, integrands_1, 3, 3, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    v_19 = integrals_1[0] - v_3 * v_6 * v_9
    price_1 = (&reals[v_1])[0]
    v_20 = v_19 * price_1
    v_21 = integrals_1[1] - v_6 * v_9
    salvage_1 = (&reals[v_1 + integers[1]])[0]
    v_22 = v_20 - v_21 * salvage_1
    values[0] = v_22
    values[1] = v_20
    v_23 = -v_21 * salvage_1
    values[2] = v_23
    quadrature_1 = integrals_1[2]
    values[3] = quadrature_1
    v_24 = v_22 / quadrature_1
    values[4] = v_24
    v_25 = -v_9
    values[5] = v_25
    v_26 = -v_6
    v_27 = splat(0.0)
    lifetimes_5 = buffer(work, 3)
    at_4 = buffer(work, 2)
    for m_4 in range(frame.modes_1):
        fraction_2 = frame.fraction_1[m_4]
        at_4[0] = frame.length_1
        at_4[1] = v_8
        call(frame.lifetimes_1[m_4], at_4, lifetimes_5)
        lifetimes_6 = lifetimes_5[0]
        v_28 = expm1(-lifetimes_6)
        v_29 = fraction_2 * v_28
        v_30 = carry(1.0 + v_28, carry(lifetimes_6, splat(1.4210854715202004e-14))) + carry(v_28, splat(8.881784197001252e-16))
        v_31 = carry(splat(1.0) / (1.0 + v_29), carry(v_29, splat(2.220446049250313e-16)) + carry(fraction_2, v_30))
        v_27 = v_27 + (2.0 * carry(log1p(v_29), splat(8.881784197001252e-16)) + v_31)
    v_32 = carry(1.0 + v_9, v_27) + carry(v_9, splat(8.881784197001252e-16))
    v_33 = carry(v_6, splat(8.881784197001252e-16)) + carry(v_6, carry(v_5, splat(2.220446049250313e-16)))
    v_34 = integrals_1[4] + carry(v_26, v_32) + carry(v_25, v_33) + carry(v_26 * v_9, splat(2.220446049250313e-16))
    v_35 = carry(-salvage_1, v_34 + carry(v_21, splat(2.220446049250313e-16)))
    v_36 = carry(v_20, splat(2.220446049250313e-16))
    v_37 = carry(v_23, splat(2.220446049250313e-16))
    v_38 = -v_3
    v_39 = v_38 * v_6
    v_40 = integrals_1[3] + carry(v_39, v_32) + carry(v_38 * v_9, v_33) + carry(v_39 * v_9, splat(4.440892098500626e-16))
    v_41 = carry(price_1, v_40 + carry(v_19, splat(2.220446049250313e-16)))
    v_42 = v_35 + v_36 + v_37 + carry(v_22, splat(2.220446049250313e-16)) + v_41
    errors[0] = v_42
    errors[1] = v_36 + v_41
    errors[2] = v_35 + v_37
    error_1 = integrals_1[5]
    errors[3] = error_1
    v_43 = splat(1.0) / quadrature_1
    v_44 = carry(v_22, carry(v_43, splat(8.881784197001252e-16)) + carry(-v_43 / quadrature_1, error_1))
    errors[4] = carry(v_43, v_42) + carry(v_24, splat(2.220446049250313e-16)) + v_44
    errors[5] = v_32


cdef int refund_mixed_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(refund_mixed_kernel, False, batch, start, stop)


cdef struct renewing_mixed_frame:
    whole modes_1
    lanes free_period_1
    lanes length_1
    const lanes* fraction_1
    const Closure* lifetimes_1
    lanes v_4
    lanes v_12
    lanes v_13
    lanes* lifetimes_3
    lanes* at_2
    lanes* lifetimes_4
    lanes* at_3


cdef void renewing_mixed_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>captured
    cdef lanes x_1, v_15, v_16, v_17, v_18, v_19, v_20, v_21
    cdef lanes v_22, v_23
    cdef mask v_14
    cdef whole m_2, m_3
    x_1 = x[0]
    v_14 = less(frame.free_period_1, x_1)
    v_15 = exp(frame.v_4 * x_1)
    v_16 = frame.v_12 * v_15
    v_17 = splat(0.0)
    v_18 = log(x_1)
    for m_2 in range(frame.modes_1):
        frame.at_2[0] = x_1
        frame.at_2[1] = v_18
        call(frame.lifetimes_1[m_2], frame.at_2, frame.lifetimes_3)
        v_17 = v_17 + log1p(frame.fraction_1[m_2] * expm1(-frame.lifetimes_3[0]))
    v_19 = expm1(v_17)
    v_20 = frame.v_4 * v_15 * v_19
    v_21 = choose(v_14, -(v_16 + frame.v_13 * (frame.length_1 - x_1) * v_15) * v_19, v_20)
    out[0] = v_21
    out[1] = v_20
    v_22 = splat(1.0)
    for m_3 in range(frame.modes_1):
        frame.at_3[0] = x_1
        frame.at_3[1] = v_18
        call(frame.lifetimes_1[m_3], frame.at_3, frame.lifetimes_4)
        v_22 = v_22 * (1.0 + frame.fraction_1[m_3] * expm1(-frame.lifetimes_4[0]))
    out[2] = v_22 * v_15
    out[3] = v_22
    v_23 = choose(v_14, -(frame.v_13 * (x_1 - frame.free_period_1) * v_15 - v_16) * v_19, splat(0.0))
    out[4] = v_23


cdef void renewing_mixed_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A new unit with a new warranty. 291 operations."""
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>take(work, sizeof(renewing_mixed_frame))
    cdef lanes discount_rate_1, replacement_loss_1, v_3, v_5, v_6, v_7, v_8, v_9
    cdef lanes v_10, v_11, v_24, replacement_cost_1, v_25, v_26, salvage_1, v_27
    cdef lanes v_30, v_31, v_32, v_33, v_34, v_35, v_36, v_38
    cdef lanes v_39, v_40, v_41, v_42, quadrature_1, v_43, v_44, v_45
    cdef lanes v_46, v_47, v_48, v_49, v_50, v_51, v_52, v_53
    cdef lanes v_54, v_55, v_56, v_57, v_58, v_59, fraction_2, lifetimes_7
    cdef lanes v_60, v_61, v_62, v_63, v_64, v_65, v_66, v_67
    cdef lanes v_68, v_69, v_70, v_71, v_72, v_73, fraction_3, lifetimes_9
    cdef lanes v_74, v_75, v_76, v_77, v_78, v_79, v_80, v_81
    cdef lanes v_82, v_83, v_84, v_85, v_86, v_87, v_88, v_89
    cdef lanes v_90, error_1, v_91, v_92, v_93, v_94, v_95, v_96
    cdef lanes v_97, v_98, v_99, v_100, v_101, v_102, v_103, v_104
    cdef lanes v_105
    cdef whole v_1, m_1, m_4, m_5, m_6
    cdef mask v_2, v_29
    cdef lanes* lifetimes_2
    cdef lanes* at_1
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* lifetimes_5
    cdef lanes* at_4
    cdef lanes* lifetimes_6
    cdef lanes* at_5
    cdef lanes* lifetimes_8
    cdef lanes* at_6
    cdef Closure integrands_1
    cdef bint v_28, v_37
    frame.modes_1 = integers[0]
    discount_rate_1 = reals[0]
    frame.free_period_1 = reals[1]
    frame.length_1 = reals[2]
    replacement_loss_1 = reals[3]
    frame.fraction_1 = &reals[4]
    v_1 = 4 + frame.modes_1
    frame.lifetimes_1 = &plugins[0]
    v_2 = less(frame.free_period_1, frame.length_1)
    v_3 = choose(v_2, splat(0.0), splat(1.0))
    frame.v_4 = -discount_rate_1
    v_5 = frame.v_4 * frame.length_1
    v_6 = exp(v_5)
    v_7 = splat(0.0)
    lifetimes_2 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_8 = log(frame.length_1)
    for m_1 in range(frame.modes_1):
        at_1[0] = frame.length_1
        at_1[1] = v_8
        call(frame.lifetimes_1[m_1], at_1, lifetimes_2)
        v_7 = v_7 + log1p(frame.fraction_1[m_1] * expm1(-lifetimes_2[0]))
    v_9 = expm1(v_7)
    v_10 = frame.length_1 - frame.free_period_1
    v_11 = splat(1.0) / v_10
    frame.v_12 = choose(v_2, v_11, splat(0.0))
    frame.v_13 = discount_rate_1 * frame.v_12
    frame.lifetimes_3 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    frame.lifetimes_4 = buffer(work, 3)
    frame.at_3 = buffer(work, 2)
    integrands_1 = closure(renewing_mixed_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 10)
    integrate(work, integrands_1, 5, 5, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    v_24 = integrals_1[0] - v_3 * v_6 * v_9
    replacement_cost_1 = (&reals[v_1])[0]
    v_25 = v_24 * replacement_cost_1
    v_26 = integrals_1[1] - v_6 * v_9
    salvage_1 = (&reals[v_1 + integers[2]])[0]
    v_27 = v_25 - v_26 * salvage_1
    v_28 = 0 < integers[1]
    v_29 = mask_of(v_28) & less(splat(0.0), discount_rate_1)
    v_30 = discount_rate_1 * integrals_1[2]
    v_31 = splat(1.0)
    lifetimes_5 = buffer(work, 3)
    at_4 = buffer(work, 2)
    for m_4 in range(frame.modes_1):
        at_4[0] = frame.length_1
        at_4[1] = v_8
        call(frame.lifetimes_1[m_4], at_4, lifetimes_5)
        v_31 = v_31 * (1.0 + frame.fraction_1[m_4] * expm1(-lifetimes_5[0]))
    v_32 = v_31 * v_6
    v_33 = v_30 + v_32
    v_34 = splat(1.0) / v_33
    v_35 = splat(0.0)
    v_36 = splat(1.0) / v_31
    if v_28:
        v_35 = v_36
    v_37 = not v_28
    if v_37:
        v_35 = splat(1.0)
    v_38 = choose(v_29, v_34, v_35)
    v_39 = v_27 * v_38
    values[0] = v_39
    v_40 = v_25 * v_38
    values[1] = v_40
    v_41 = -v_26 * salvage_1
    v_42 = v_41 * v_38
    values[2] = v_42
    quadrature_1 = integrals_1[3]
    v_43 = quadrature_1 * v_35
    values[3] = v_43
    v_44 = splat(0.0)
    if v_28:
        v_44 = v_31
    if v_37:
        v_44 = splat(1.0)
    v_45 = v_39 * v_44
    v_46 = v_45 / quadrature_1
    values[4] = v_46
    v_47 = replacement_loss_1 * v_26
    v_48 = v_10 * frame.v_12
    v_49 = choose(v_2, v_48, splat(0.0))
    v_50 = integrals_1[4] - v_49 * v_6 * v_9
    v_51 = v_50 * replacement_cost_1
    v_52 = v_47 + v_51
    v_53 = v_52 * v_38
    values[5] = v_53
    v_54 = v_53 * v_44
    v_55 = v_54 / quadrature_1
    values[6] = v_55
    v_56 = -v_35
    v_57 = v_56 * v_9
    values[7] = v_57
    v_58 = carry(v_6, splat(8.881784197001252e-16)) + carry(v_6, carry(v_5, splat(2.220446049250313e-16)))
    v_59 = splat(0.0)
    lifetimes_6 = buffer(work, 3)
    at_5 = buffer(work, 2)
    for m_5 in range(frame.modes_1):
        fraction_2 = frame.fraction_1[m_5]
        at_5[0] = frame.length_1
        at_5[1] = v_8
        call(frame.lifetimes_1[m_5], at_5, lifetimes_6)
        lifetimes_7 = lifetimes_6[0]
        v_60 = expm1(-lifetimes_7)
        v_61 = fraction_2 * v_60
        v_62 = 1.0 + v_61
        v_63 = carry(1.0 + v_60, carry(lifetimes_7, splat(1.4210854715202004e-14))) + carry(v_60, splat(8.881784197001252e-16))
        v_64 = carry(v_61, splat(2.220446049250313e-16)) + carry(v_62, splat(2.220446049250313e-16)) + carry(fraction_2, v_63)
        v_59 = v_59 + (2.220446049250313e-16 + carry(splat(1.0) / v_62, v_64))
    v_65 = carry(v_31, v_59)
    v_66 = carry(discount_rate_1, integrals_1[7]) + carry(v_30, splat(2.220446049250313e-16)) + carry(v_32, splat(2.220446049250313e-16))
    v_67 = v_66 + carry(v_33, splat(2.220446049250313e-16)) + carry(v_31, v_58) + carry(v_6, v_65)
    v_68 = splat(0.0)
    v_69 = carry(v_36, splat(8.881784197001252e-16)) + carry(-v_36 / v_31, v_65)
    if v_28:
        v_68 = v_69
    if v_37:
        v_68 = splat(0.0)
    v_70 = choose(v_29, carry(v_34, splat(8.881784197001252e-16)) + carry(-v_34 / v_33, v_67), v_68)
    v_71 = -salvage_1
    v_72 = -v_6
    v_73 = splat(0.0)
    lifetimes_8 = buffer(work, 3)
    at_6 = buffer(work, 2)
    for m_6 in range(frame.modes_1):
        fraction_3 = frame.fraction_1[m_6]
        at_6[0] = frame.length_1
        at_6[1] = v_8
        call(frame.lifetimes_1[m_6], at_6, lifetimes_8)
        lifetimes_9 = lifetimes_8[0]
        v_74 = expm1(-lifetimes_9)
        v_75 = fraction_3 * v_74
        v_76 = carry(1.0 + v_74, carry(lifetimes_9, splat(1.4210854715202004e-14))) + carry(v_74, splat(8.881784197001252e-16))
        v_77 = carry(splat(1.0) / (1.0 + v_75), carry(v_75, splat(2.220446049250313e-16)) + carry(fraction_3, v_76))
        v_73 = v_73 + (2.0 * carry(log1p(v_75), splat(8.881784197001252e-16)) + v_77)
    v_78 = carry(1.0 + v_9, v_73) + carry(v_9, splat(8.881784197001252e-16))
    v_79 = -v_9
    v_80 = v_72 * v_9
    v_81 = integrals_1[6] + carry(v_72, v_78) + carry(v_79, v_58) + carry(v_80, splat(2.220446049250313e-16))
    v_82 = v_81 + carry(v_26, splat(2.220446049250313e-16))
    v_83 = -v_3
    v_84 = v_83 * v_6
    v_85 = integrals_1[5] + carry(v_84, v_78) + carry(v_83 * v_9, v_58) + carry(v_84 * v_9, splat(4.440892098500626e-16))
    v_86 = v_85 + carry(v_24, splat(2.220446049250313e-16))
    v_87 = carry(v_71, v_82) + carry(v_25, splat(2.220446049250313e-16)) + carry(v_41, splat(2.220446049250313e-16))
    v_88 = v_87 + carry(v_27, splat(2.220446049250313e-16)) + carry(replacement_cost_1, v_86)
    errors[0] = carry(v_39, splat(2.220446049250313e-16)) + carry(v_27, v_70) + carry(v_38, v_88)
    v_89 = carry(v_25, v_70) + carry(replacement_cost_1 * v_38, v_86) + carry(v_40, splat(4.440892098500626e-16))
    errors[1] = v_89
    v_90 = carry(v_41, v_70) + carry(v_71 * v_38, v_82) + carry(v_42, splat(4.440892098500626e-16))
    errors[2] = v_90
    error_1 = integrals_1[8]
    errors[3] = carry(v_43, splat(2.220446049250313e-16)) + carry(quadrature_1, v_68) + carry(v_35, error_1)
    v_91 = splat(0.0)
    if v_28:
        v_91 = v_65
    if v_37:
        v_91 = splat(0.0)
    v_92 = v_38 * v_44 / quadrature_1
    v_93 = splat(1.0) / quadrature_1
    v_94 = carry(v_93, splat(8.881784197001252e-16)) + carry(-v_93 / quadrature_1, error_1)
    v_95 = carry(v_39 / quadrature_1, v_91) + carry(v_27 * v_44 / quadrature_1, v_70) + carry(v_92, v_88)
    errors[4] = v_95 + carry(v_45, v_94) + carry(v_46, splat(6.661338147750939e-16))
    v_96 = -v_49
    v_97 = v_96 * v_6
    v_98 = carry(v_10, splat(2.220446049250313e-16))
    v_99 = choose(v_2, carry(v_11, splat(8.881784197001252e-16)) + carry(-v_11 / v_10, v_98), splat(0.0))
    v_100 = choose(v_2, carry(v_48, splat(2.220446049250313e-16)) + carry(v_10, v_99) + carry(frame.v_12, v_98), splat(0.0))
    v_101 = integrals_1[9] + carry(v_97, v_78) + carry(v_96 * v_9, v_58) + carry(v_80, v_100)
    v_102 = v_101 + carry(v_97 * v_9, splat(4.440892098500626e-16)) + carry(v_50, splat(2.220446049250313e-16))
    v_103 = carry(replacement_loss_1, v_82) + carry(v_47, splat(2.220446049250313e-16)) + carry(v_51, splat(2.220446049250313e-16))
    v_104 = v_103 + carry(v_52, splat(2.220446049250313e-16)) + carry(replacement_cost_1, v_102)
    errors[5] = carry(v_53, splat(2.220446049250313e-16)) + carry(v_52, v_70) + carry(v_38, v_104)
    v_105 = carry(v_53 / quadrature_1, v_91) + carry(v_52 * v_44 / quadrature_1, v_70) + carry(v_92, v_104)
    errors[6] = v_105 + carry(v_54, v_94) + carry(v_55, splat(6.661338147750939e-16))
    errors[7] = carry(v_56, v_78) + carry(v_79, v_68) + carry(v_57, splat(2.220446049250313e-16))


cdef int renewing_mixed_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewing_mixed_kernel, False, batch, start, stop)


cdef struct replacement_frame:
    whole modes_1
    lanes discount_rate_1
    lanes free_period_1
    lanes length_1
    const lanes* fraction_1
    const Closure* lifetimes_1
    lanes* lifetimes_2
    lanes* at_1
    lanes* lifetimes_3
    lanes* at_2
    Curve* renewals_1
    lanes v_8
    lanes v_15
    lanes v_16


cdef void replacement_terms_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef replacement_frame* frame = <replacement_frame*>captured
    cdef lanes age_1, v_2, v_3, v_4
    cdef whole m_1, m_2
    age_1 = x[0]
    v_2 = splat(1.0)
    v_3 = log(age_1)
    for m_1 in range(frame.modes_1):
        frame.at_1[0] = age_1
        frame.at_1[1] = v_3
        call(frame.lifetimes_1[m_1], frame.at_1, frame.lifetimes_2)
        v_2 = v_2 * (1.0 + frame.fraction_1[m_1] * expm1(-frame.lifetimes_2[0]))
    out[0] = v_2
    v_4 = splat(0.0)
    for m_2 in range(frame.modes_1):
        frame.at_2[0] = age_1
        frame.at_2[1] = v_3
        call(frame.lifetimes_1[m_2], frame.at_2, frame.lifetimes_3)
        v_4 = v_4 + log1p(frame.fraction_1[m_2] * expm1(-frame.lifetimes_3[0]))
    out[1] = -expm1(v_4)
    out[2] = splat(0.0)
    out[3] = splat(0.0)


cdef void replacement_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef replacement_frame* frame = <replacement_frame*>captured
    cdef lanes x_1, v_18, v_19, v_20, v_21, v_22, v_23, v_24
    cdef lanes v_25
    cdef mask v_17
    x_1 = x[0]
    v_17 = less(frame.free_period_1, x_1)
    v_18 = exp(frame.v_8 * x_1)
    v_19 = frame.v_15 * v_18
    v_20 = v_19 + frame.v_16 * (frame.length_1 - x_1) * v_18
    v_21 = curve_value(frame.renewals_1, 0, x_1)
    v_22 = frame.discount_rate_1 * v_21 * v_18
    out[0] = choose(v_17, v_20 * v_21, v_22)
    out[1] = v_22
    v_23 = frame.v_16 * (x_1 - frame.free_period_1) * v_18 - v_19
    out[2] = choose(v_17, v_23 * v_21, splat(0.0))
    v_24 = curve_error(frame.renewals_1, 0, x_1)
    v_25 = carry(frame.discount_rate_1 * v_18, v_24)
    out[3] = choose(v_17, carry(v_20, v_24), v_25)
    out[4] = v_25
    out[5] = choose(v_17, carry(v_23, v_24), splat(0.0))


cdef void replacement_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A new unit for what is left of the warranty, by the renewal equation. 152 operations."""
    cdef replacement_frame* frame = <replacement_frame*>take(work, sizeof(replacement_frame))
    cdef lanes replacement_loss_1, v_5, v_7, v_9, v_10, v_11, v_12, v_13
    cdef lanes v_14, v_26, replacement_cost_1, v_27, v_28, v_29, salvage_1, v_30
    cdef lanes v_31, v_32, v_33, v_34, v_35, v_36, v_37, v_38
    cdef lanes v_39, v_40, v_41, v_42, v_43, v_44, v_45, v_46
    cdef lanes v_47, v_48, v_49, v_50, v_51, v_52, v_53, v_54
    cdef lanes v_55, v_56, v_57, v_58, v_59, v_60
    cdef whole v_1
    cdef Closure terms_1, integrands_1
    cdef mask v_6
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    frame.modes_1 = integers[0]
    frame.discount_rate_1 = reals[0]
    frame.free_period_1 = reals[1]
    frame.length_1 = reals[2]
    replacement_loss_1 = reals[3]
    frame.fraction_1 = &reals[4]
    v_1 = 4 + frame.modes_1
    frame.lifetimes_1 = &plugins[0]
    frame.lifetimes_2 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.lifetimes_3 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    terms_1 = closure(replacement_terms_1, frame)
    frame.renewals_1 = solve_renewal(work, terms_1, 1, frame.length_1)
    v_5 = curve_value(frame.renewals_1, 0, frame.length_1)
    v_6 = less(frame.free_period_1, frame.length_1)
    v_7 = choose(v_6, splat(0.0), splat(1.0))
    frame.v_8 = -frame.discount_rate_1
    v_9 = frame.v_8 * frame.length_1
    v_10 = exp(v_9)
    v_11 = v_5 * v_7
    v_12 = v_11 * v_10
    v_13 = frame.length_1 - frame.free_period_1
    v_14 = splat(1.0) / v_13
    frame.v_15 = choose(v_6, v_14, splat(0.0))
    frame.v_16 = frame.discount_rate_1 * frame.v_15
    integrands_1 = closure(replacement_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 12)
    integrate(work, integrands_1, 6, 3, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    integrals_1[6] = integrals_1[6] + magnitude(integrals_1[3])
    integrals_1[7] = integrals_1[7] + magnitude(integrals_1[4])
    integrals_1[8] = integrals_1[8] + magnitude(integrals_1[5])
    v_26 = v_12 + integrals_1[0]
    replacement_cost_1 = (&reals[v_1])[0]
    v_27 = v_26 * replacement_cost_1
    v_28 = v_5 * v_10
    v_29 = v_28 + integrals_1[1]
    salvage_1 = (&reals[v_1 + integers[1]])[0]
    v_30 = v_27 - v_29 * salvage_1
    values[0] = v_30
    values[1] = v_27
    v_31 = -v_29 * salvage_1
    values[2] = v_31
    values[3] = frame.length_1
    v_32 = v_30 / frame.length_1
    values[4] = v_32
    v_33 = replacement_loss_1 * v_29
    v_34 = v_13 * frame.v_15
    v_35 = choose(v_6, v_34, splat(0.0))
    v_36 = v_5 * v_35
    v_37 = v_36 * v_10
    v_38 = v_37 + integrals_1[2]
    v_39 = v_38 * replacement_cost_1
    v_40 = v_33 + v_39
    values[5] = v_40
    v_41 = v_40 / frame.length_1
    values[6] = v_41
    values[7] = v_5
    v_42 = carry(v_10, splat(8.881784197001252e-16)) + carry(v_10, carry(v_9, splat(2.220446049250313e-16)))
    v_43 = curve_error(frame.renewals_1, 0, frame.length_1)
    v_44 = integrals_1[7] + carry(v_28, splat(2.220446049250313e-16)) + carry(v_29, splat(2.220446049250313e-16))
    v_45 = v_44 + carry(v_5, v_42) + carry(v_10, v_43)
    v_46 = carry(-salvage_1, v_45)
    v_47 = carry(v_27, splat(2.220446049250313e-16))
    v_48 = carry(v_31, splat(2.220446049250313e-16))
    v_49 = integrals_1[6] + carry(v_11, v_42) + carry(v_7 * v_10, v_43) + carry(v_12, splat(4.440892098500626e-16))
    v_50 = carry(replacement_cost_1, v_49 + carry(v_26, splat(2.220446049250313e-16)))
    v_51 = v_46 + v_47 + v_48 + carry(v_30, splat(2.220446049250313e-16)) + v_50
    errors[0] = v_51
    errors[1] = v_47 + v_50
    errors[2] = v_46 + v_48
    errors[3] = splat(0.0)
    v_52 = splat(1.0) / frame.length_1
    v_53 = carry(v_52, splat(8.881784197001252e-16))
    errors[4] = carry(v_52, v_51) + carry(v_32, splat(2.220446049250313e-16)) + carry(v_30, v_53)
    v_54 = carry(v_13, splat(2.220446049250313e-16))
    v_55 = choose(v_6, carry(v_14, splat(8.881784197001252e-16)) + carry(-v_14 / v_13, v_54), splat(0.0))
    v_56 = choose(v_6, carry(v_34, splat(2.220446049250313e-16)) + carry(v_13, v_55) + carry(frame.v_15, v_54), splat(0.0))
    v_57 = integrals_1[8] + carry(v_36, v_42) + carry(v_28, v_56) + carry(v_35 * v_10, v_43)
    v_58 = carry(replacement_cost_1, v_57 + carry(v_37, splat(4.440892098500626e-16)) + carry(v_38, splat(2.220446049250313e-16)))
    v_59 = carry(replacement_loss_1, v_45) + carry(v_33, splat(2.220446049250313e-16)) + carry(v_39, splat(2.220446049250313e-16))
    v_60 = v_59 + carry(v_40, splat(2.220446049250313e-16)) + v_58
    errors[5] = v_60
    errors[6] = carry(v_52, v_60) + carry(v_41, splat(2.220446049250313e-16)) + carry(v_40, v_53)
    errors[7] = v_43


cdef int replacement_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(replacement_kernel, True, batch, start, stop)


cdef struct gamma_replacement_frame:
    lanes discount_rate_1
    lanes scale_1
    lanes shape_1
    mask v_3
    lanes v_4


cdef void gamma_replacement_transforms_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef gamma_replacement_frame* frame = <gamma_replacement_frame*>captured
    cdef lanes s_re_1, s_im_1, v_5, v_6, v_7, v_8, v_9, v_10
    cdef lanes v_11, v_12, v_13, v_14, v_15, v_16, v_17, v_18
    cdef lanes v_19, v_20, v_21, v_22, v_23, v_24, v_25, v_26
    cdef lanes v_27, v_28, v_29, v_30, v_31, v_32, v_33, v_34
    cdef lanes v_35, v_36, v_37, v_38, v_39, v_40, v_41, v_42
    cdef lanes v_43, v_44, v_45
    s_re_1 = x[0]
    s_im_1 = x[1]
    v_5 = frame.scale_1 * (frame.discount_rate_1 + s_re_1)
    v_6 = frame.scale_1 * s_im_1
    v_7 = v_6 * v_6
    v_8 = frame.shape_1 * (0.5 * log1p(v_5 * (v_5 + 2.0) + v_7))
    v_9 = 0.5 * (frame.shape_1 * arctan2(v_6, v_5 + 1.0))
    v_10 = sin(v_9)
    v_11 = 2.0 * exp(v_8) * v_10
    v_12 = expm1(v_8) - v_11 * v_10
    v_13 = v_11 * cos(v_9)
    v_14 = s_re_1 * s_re_1 - s_im_1 * s_im_1
    v_15 = s_re_1 * s_im_1 + s_im_1 * s_re_1
    v_16 = splat(1.0) / (magnitude(v_14) + magnitude(v_15))
    v_17 = v_14 * v_16
    v_18 = v_15 * v_16
    v_19 = v_16 / (v_17 * v_17 + v_18 * v_18)
    v_20 = frame.v_4 * (v_17 * v_19)
    v_21 = frame.v_4 * -(v_18 * v_19)
    v_22 = splat(1.0) / (magnitude(s_re_1) + magnitude(s_im_1))
    v_23 = s_re_1 * v_22
    v_24 = s_im_1 * v_22
    v_25 = v_22 / (v_23 * v_23 + v_24 * v_24)
    v_26 = v_23 * v_25
    v_27 = -(v_24 * v_25)
    v_28 = splat(1.0) / (magnitude(v_12) + magnitude(v_13))
    v_29 = v_12 * v_28
    v_30 = v_13 * v_28
    v_31 = v_28 / (v_29 * v_29 + v_30 * v_30)
    v_32 = v_29 * v_31
    v_33 = -(v_30 * v_31)
    out[0] = choose(frame.v_3, v_20, v_26) * v_32 - choose(frame.v_3, v_21, v_27) * v_33
    out[1] = v_26 * v_32 - v_27 * v_33
    v_34 = choose(frame.v_3, v_26 - v_20, splat(0.0)) * v_32 - choose(frame.v_3, v_27 - v_21, splat(0.0)) * v_33
    out[2] = v_34
    v_35 = frame.scale_1 * s_re_1
    v_36 = frame.shape_1 * (0.5 * log1p(v_35 * (v_35 + 2.0) + v_7))
    v_37 = 0.5 * (frame.shape_1 * arctan2(v_6, v_35 + 1.0))
    v_38 = sin(v_37)
    v_39 = 2.0 * exp(v_36) * v_38
    v_40 = expm1(v_36) - v_39 * v_38
    v_41 = v_39 * cos(v_37)
    v_42 = splat(1.0) / (magnitude(v_40) + magnitude(v_41))
    v_43 = v_40 * v_42
    v_44 = v_41 * v_42
    v_45 = v_42 / (v_43 * v_43 + v_44 * v_44)
    out[3] = v_26 * (v_43 * v_45) - v_27 * -(v_44 * v_45)


cdef void gamma_replacement_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A new unit for what is left of the warranty, by the transform of a gamma life. 174 operations."""
    cdef gamma_replacement_frame* frame = <gamma_replacement_frame*>take(work, sizeof(gamma_replacement_frame))
    cdef lanes free_period_1, length_1, replacement_loss_1, replacement_cost_1, v_2, v_46, salvage_1, inversion_1
    cdef lanes v_47, v_48, v_49, v_50, v_51, v_52, v_53, v_54
    cdef lanes error_1, v_55, v_56, v_57, v_58, v_59, v_60, v_61
    cdef lanes v_62, v_63
    cdef mask v_1
    cdef Closure transforms_1
    cdef lanes* inverses_1
    frame.discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    frame.scale_1 = reals[4]
    frame.shape_1 = reals[5]
    replacement_cost_1 = (&reals[6])[0]
    v_1 = less(free_period_1, length_1)
    v_2 = splat(1.0) / (length_1 - free_period_1)
    frame.v_3 = v_1 & (at_most(length_1, free_period_1) | less(splat(0.0), v_2))
    frame.v_4 = choose(v_1, v_2, splat(0.0))
    transforms_1 = closure(gamma_replacement_transforms_1, frame)
    inverses_1 = buffer(work, 8)
    invert(work, transforms_1, 4, length_1, frame.discount_rate_1 + splat(1.0) / frame.scale_1, inverses_1)
    v_46 = replacement_cost_1 * inverses_1[0]
    salvage_1 = (&reals[6 + integers[0]])[0]
    inversion_1 = inverses_1[1]
    v_47 = v_46 - salvage_1 * inversion_1
    values[0] = v_47
    values[1] = v_46
    v_48 = -salvage_1
    v_49 = v_48 * inversion_1
    values[2] = v_49
    values[3] = length_1
    v_50 = v_47 / length_1
    values[4] = v_50
    v_51 = replacement_loss_1 * inversion_1
    v_52 = replacement_cost_1 * inverses_1[2]
    v_53 = v_51 + v_52
    values[5] = v_53
    v_54 = v_53 / length_1
    values[6] = v_54
    values[7] = inverses_1[3]
    error_1 = inverses_1[5]
    v_55 = carry(v_48, error_1)
    v_56 = carry(v_46, splat(2.220446049250313e-16))
    v_57 = carry(v_49, splat(2.220446049250313e-16))
    v_58 = carry(replacement_cost_1, inverses_1[4])
    v_59 = v_55 + v_56 + v_57 + carry(v_47, splat(2.220446049250313e-16)) + v_58
    errors[0] = v_59
    errors[1] = v_56 + v_58
    errors[2] = v_55 + v_57
    errors[3] = splat(0.0)
    v_60 = splat(1.0) / length_1
    v_61 = carry(v_60, splat(8.881784197001252e-16))
    errors[4] = carry(v_60, v_59) + carry(v_50, splat(2.220446049250313e-16)) + carry(v_47, v_61)
    v_62 = carry(replacement_loss_1, error_1) + carry(v_51, splat(2.220446049250313e-16)) + carry(v_52, splat(2.220446049250313e-16))
    v_63 = v_62 + carry(v_53, splat(2.220446049250313e-16)) + carry(replacement_cost_1, inverses_1[6])
    errors[5] = v_63
    errors[6] = carry(v_60, v_63) + carry(v_54, splat(2.220446049250313e-16)) + carry(v_53, v_61)
    errors[7] = inverses_1[7]


cdef int gamma_replacement_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(gamma_replacement_kernel, False, batch, start, stop)


addresses = {
    "refund": <size_t><void*>refund_batch,
    "renewing": <size_t><void*>renewing_batch,
    "refund_mixed": <size_t><void*>refund_mixed_batch,
    "renewing_mixed": <size_t><void*>renewing_mixed_batch,
    "replacement": <size_t><void*>replacement_batch,
    "gamma_replacement": <size_t><void*>gamma_replacement_batch,
}
