# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct refund_frame:
    lanes free_period_1
    lanes length_1
    lanes v_3
    Closure v_7
    lanes v_8
    lanes v_9
    lanes* lifetimes_3
    lanes* at_2


cdef void refund_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef refund_frame* frame = <refund_frame*>captured
    cdef lanes x_1, v_11, v_12, v_13, v_14, v_15, v_16
    x_1 = x[0]
    v_11 = exp(frame.v_3 * x_1)
    frame.at_2[0] = x_1
    frame.at_2[1] = x[1]
    call(frame.v_7, frame.at_2, frame.lifetimes_3)
    v_12 = -frame.lifetimes_3[0]
    v_13 = expm1(v_12)
    v_14 = exp(v_12)
    v_15 = -(frame.v_8 * v_11 + frame.v_9 * (frame.length_1 - x_1) * v_11) * v_13
    v_16 = frame.v_3 * v_11 * v_13
    out[0] = choose(less(frame.free_period_1, x_1), v_15, v_16)
    out[1] = v_16
    out[2] = v_14


cdef void refund_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A refund at the first failure. 84 operations."""
    cdef refund_frame* frame = <refund_frame*>take(work, sizeof(refund_frame))
    cdef lanes discount_rate_1, v_2, v_4, v_5, v_6, lifetimes_2, v_10, v_17
    cdef lanes price_1, v_18, v_19, salvage_1, v_20, v_21, quadrature_1, v_22
    cdef lanes v_23, v_24, v_25, v_26, v_27, v_28, v_29, v_30
    cdef lanes v_31, v_32, v_33, error_1, v_34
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
    lifetimes_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_5 = exp(v_4)
    v_6 = log(frame.length_1)
    at_1[0] = frame.length_1
    at_1[1] = v_6
    frame.v_7 = (&plugins[0])[0]
    call(frame.v_7, at_1, lifetimes_1)
    lifetimes_2 = lifetimes_1[0]
    frame.v_8 = choose(v_1, splat(1.0) / (frame.length_1 - frame.free_period_1), splat(0.0))
    frame.v_9 = discount_rate_1 * frame.v_8
    frame.lifetimes_3 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    v_10 = expm1(-lifetimes_2)
    integrands_1 = closure(refund_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 6)
    integrate(work, integrands_1, 3, 3, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    v_17 = integrals_1[0] - v_2 * v_5 * v_10
    price_1 = (&reals[3])[0]
    v_18 = v_17 * price_1
    v_19 = integrals_1[1] - v_5 * v_10
    salvage_1 = (&reals[3 + integers[1]])[0]
    v_20 = v_18 - v_19 * salvage_1
    v_21 = -v_19 * salvage_1
    quadrature_1 = integrals_1[2]
    v_22 = v_20 / quadrature_1
    values[0] = v_20
    values[1] = v_18
    values[2] = v_21
    values[3] = quadrature_1
    values[4] = v_22
    values[5] = -v_10
    v_23 = -v_5
    v_24 = carry(1.0 + v_10, carry(lifetimes_2, splat(1.4210854715202004e-14))) + carry(v_10, splat(8.881784197001252e-16))
    v_25 = carry(v_4, splat(2.220446049250313e-16))
    v_26 = integrals_1[4] + carry(v_23, v_24) + carry(v_23 * v_10, 1.1102230246251565e-15 + v_25)
    v_27 = carry(-salvage_1, v_26 + carry(v_19, splat(2.220446049250313e-16)))
    v_28 = carry(v_18, splat(2.220446049250313e-16))
    v_29 = carry(v_21, splat(2.220446049250313e-16))
    v_30 = -v_2 * v_5
    v_31 = integrals_1[3] + carry(v_30, v_24) + carry(v_30 * v_10, 1.3322676295501878e-15 + v_25)
    v_32 = carry(price_1, v_31 + carry(v_17, splat(2.220446049250313e-16)))
    v_33 = v_27 + v_28 + v_29 + carry(v_20, splat(2.220446049250313e-16)) + v_32
    error_1 = integrals_1[5]
    v_34 = splat(1.0) / quadrature_1
    errors[0] = v_33
    errors[1] = v_28 + v_32
    errors[2] = v_27 + v_29
    errors[3] = error_1
    errors[4] = carry(v_34, v_33) + carry(v_22, 1.1102230246251565e-15 + carry(v_34, error_1))
    errors[5] = v_24


cdef int refund_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(refund_kernel, False, batch, start, stop)


cdef struct renewing_frame:
    lanes free_period_1
    lanes length_1
    lanes v_3
    Closure v_7
    lanes v_11
    lanes v_12
    lanes* lifetimes_3
    lanes* at_2


cdef void renewing_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef renewing_frame* frame = <renewing_frame*>captured
    cdef lanes x_1, v_15, v_16, v_17, v_18, v_19, v_20, v_21
    cdef lanes v_22
    cdef mask v_14
    x_1 = x[0]
    v_14 = less(frame.free_period_1, x_1)
    v_15 = exp(frame.v_3 * x_1)
    v_16 = frame.v_11 * v_15
    frame.at_2[0] = x_1
    frame.at_2[1] = x[1]
    call(frame.v_7, frame.at_2, frame.lifetimes_3)
    v_17 = -frame.lifetimes_3[0]
    v_18 = expm1(v_17)
    v_19 = exp(v_17)
    v_20 = frame.v_3 * v_15 * v_18
    v_21 = choose(v_14, -(v_16 + frame.v_12 * (frame.length_1 - x_1) * v_15) * v_18, v_20)
    v_22 = choose(v_14, -(frame.v_12 * (x_1 - frame.free_period_1) * v_15 - v_16) * v_18, splat(0.0))
    out[0] = v_21
    out[1] = v_20
    out[2] = v_19 * v_15
    out[3] = v_19
    out[4] = v_22


cdef void renewing_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A new unit with a new warranty. 213 operations."""
    cdef renewing_frame* frame = <renewing_frame*>take(work, sizeof(renewing_frame))
    cdef lanes discount_rate_1, replacement_loss_1, v_2, v_4, v_5, v_6, lifetimes_2, v_8
    cdef lanes v_9, v_10, v_13, v_23, replacement_cost_1, v_24, v_25, salvage_1
    cdef lanes v_26, v_29, v_30, v_31, v_32, v_33, v_34, v_35
    cdef lanes v_37, v_38, v_39, v_40, v_41, quadrature_1, v_42, v_43
    cdef lanes v_44, v_45, v_46, v_47, v_48, v_49, v_50, v_51
    cdef lanes v_52, v_53, v_54, v_55, v_56, v_57, v_58, v_59
    cdef lanes v_60, v_61, v_62, v_63, v_64, v_65, v_66, v_67
    cdef lanes v_68, v_69, v_70, v_71, v_72, v_73, error_1, v_74
    cdef lanes v_75, v_76, v_77, v_78, v_79, v_80, v_81, v_82
    cdef lanes v_83, v_84, v_85, v_86
    cdef mask v_1, v_28
    cdef lanes* lifetimes_1
    cdef lanes* at_1
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef Closure integrands_1
    cdef bint v_27, v_36
    discount_rate_1 = reals[0]
    frame.free_period_1 = reals[1]
    frame.length_1 = reals[2]
    replacement_loss_1 = reals[3]
    v_1 = less(frame.free_period_1, frame.length_1)
    v_2 = choose(v_1, splat(0.0), splat(1.0))
    frame.v_3 = -discount_rate_1
    v_4 = frame.v_3 * frame.length_1
    lifetimes_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_5 = exp(v_4)
    v_6 = log(frame.length_1)
    at_1[0] = frame.length_1
    at_1[1] = v_6
    frame.v_7 = (&plugins[0])[0]
    call(frame.v_7, at_1, lifetimes_1)
    lifetimes_2 = lifetimes_1[0]
    v_8 = -lifetimes_2
    v_9 = frame.length_1 - frame.free_period_1
    v_10 = splat(1.0) / v_9
    frame.v_11 = choose(v_1, v_10, splat(0.0))
    frame.v_12 = discount_rate_1 * frame.v_11
    frame.lifetimes_3 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    v_13 = expm1(v_8)
    integrands_1 = closure(renewing_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 10)
    integrate(work, integrands_1, 5, 5, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    v_23 = integrals_1[0] - v_2 * v_5 * v_13
    replacement_cost_1 = (&reals[4])[0]
    v_24 = v_23 * replacement_cost_1
    v_25 = integrals_1[1] - v_5 * v_13
    salvage_1 = (&reals[4 + integers[2]])[0]
    v_26 = v_24 - v_25 * salvage_1
    v_27 = 0 < integers[1]
    v_28 = mask_of(v_27) & less(splat(0.0), discount_rate_1)
    v_29 = discount_rate_1 * integrals_1[2]
    v_30 = splat(0.0)
    v_31 = exp(v_8)
    v_32 = exp(lifetimes_2)
    v_33 = v_31 * v_5
    v_34 = v_29 + v_33
    v_35 = splat(1.0) / v_34
    if v_27:
        v_30 = v_32
    v_36 = not v_27
    if v_36:
        v_30 = splat(1.0)
    v_37 = choose(v_28, v_35, v_30)
    v_38 = v_26 * v_37
    v_39 = v_24 * v_37
    v_40 = -v_25 * salvage_1
    v_41 = v_40 * v_37
    quadrature_1 = integrals_1[3]
    v_42 = quadrature_1 * v_30
    v_43 = splat(0.0)
    if v_27:
        v_43 = v_31
    if v_36:
        v_43 = splat(1.0)
    v_44 = v_38 * v_43 / quadrature_1
    v_45 = replacement_loss_1 * v_25
    v_46 = v_9 * frame.v_11
    v_47 = choose(v_1, v_46, splat(0.0))
    v_48 = integrals_1[4] - v_47 * v_5 * v_13
    v_49 = v_48 * replacement_cost_1
    v_50 = v_45 + v_49
    v_51 = v_50 * v_37
    v_52 = v_51 * v_43 / quadrature_1
    v_53 = -v_30
    v_54 = v_53 * v_13
    values[0] = v_38
    values[1] = v_39
    values[2] = v_41
    values[3] = v_42
    values[4] = v_44
    values[5] = v_51
    values[6] = v_52
    values[7] = v_54
    v_55 = carry(v_4, splat(2.220446049250313e-16))
    v_56 = carry(lifetimes_2, splat(1.4210854715202004e-14))
    v_57 = carry(discount_rate_1, integrals_1[7]) + carry(v_29, splat(2.220446049250313e-16)) + carry(v_33, 1.9984014443252818e-15 + v_55 + v_56)
    v_58 = splat(0.0)
    v_59 = 8.881784197001252e-16 + v_56
    v_60 = carry(v_32, v_59)
    if v_27:
        v_58 = v_60
    if v_36:
        v_58 = splat(0.0)
    v_61 = choose(v_28, carry(v_35, 8.881784197001252e-16 + carry(v_35, v_57 + carry(v_34, splat(2.220446049250313e-16)))), v_58)
    v_62 = -salvage_1
    v_63 = -v_5
    v_64 = carry(1.0 + v_13, v_56) + carry(v_13, splat(8.881784197001252e-16))
    v_65 = v_63 * v_13
    v_66 = integrals_1[6] + carry(v_63, v_64) + carry(v_65, 1.1102230246251565e-15 + v_55) + carry(v_25, splat(2.220446049250313e-16))
    v_67 = -v_2 * v_5
    v_68 = 1.3322676295501878e-15 + v_55
    v_69 = integrals_1[5] + carry(v_67, v_64) + carry(v_67 * v_13, v_68) + carry(v_23, splat(2.220446049250313e-16))
    v_70 = carry(v_62, v_66) + carry(v_24, splat(2.220446049250313e-16)) + carry(v_40, splat(2.220446049250313e-16))
    v_71 = v_70 + carry(v_26, splat(2.220446049250313e-16)) + carry(replacement_cost_1, v_69)
    v_72 = carry(v_24, v_61) + carry(replacement_cost_1 * v_37, v_69) + carry(v_39, splat(4.440892098500626e-16))
    v_73 = carry(v_40, v_61) + carry(v_62 * v_37, v_66) + carry(v_41, splat(4.440892098500626e-16))
    error_1 = integrals_1[8]
    v_74 = splat(0.0)
    v_75 = carry(v_31, v_59)
    if v_27:
        v_74 = v_75
    if v_36:
        v_74 = splat(0.0)
    v_76 = v_37 * v_43 / quadrature_1
    v_77 = 1.5543122344752192e-15 + carry(splat(1.0) / quadrature_1, error_1)
    v_78 = carry(v_38 / quadrature_1, v_74) + carry(v_26 * v_43 / quadrature_1, v_61) + carry(v_76, v_71)
    v_79 = -v_47 * v_5
    v_80 = carry(v_46, splat(4.440892098500626e-16)) + carry(v_9, choose(v_1, carry(v_10, splat(1.1102230246251565e-15)), splat(0.0)))
    v_81 = integrals_1[9] + carry(v_79, v_64) + carry(v_65, choose(v_1, v_80, splat(0.0)))
    v_82 = carry(replacement_cost_1, v_81 + carry(v_79 * v_13, v_68) + carry(v_48, splat(2.220446049250313e-16)))
    v_83 = carry(replacement_loss_1, v_66) + carry(v_45, splat(2.220446049250313e-16)) + carry(v_49, splat(2.220446049250313e-16))
    v_84 = v_83 + carry(v_50, splat(2.220446049250313e-16)) + v_82
    v_85 = carry(v_51 / quadrature_1, v_74) + carry(v_50 * v_43 / quadrature_1, v_61) + carry(v_76, v_84)
    v_86 = carry(v_53, v_64) + carry(-v_13, v_58) + carry(v_54, splat(2.220446049250313e-16))
    errors[0] = carry(v_38, splat(2.220446049250313e-16)) + carry(v_26, v_61) + carry(v_37, v_71)
    errors[1] = v_72
    errors[2] = v_73
    errors[3] = carry(v_42, splat(2.220446049250313e-16)) + carry(quadrature_1, v_58) + carry(v_30, error_1)
    errors[4] = v_78 + carry(v_44, v_77)
    errors[5] = carry(v_51, splat(2.220446049250313e-16)) + carry(v_50, v_61) + carry(v_37, v_84)
    errors[6] = v_85 + carry(v_52, v_77)
    errors[7] = v_86


cdef int renewing_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(renewing_kernel, False, batch, start, stop)


cdef struct refund_mixed_frame:
    whole modes_1
    lanes free_period_1
    lanes length_1
    const lanes* fraction_1
    const Closure* lifetimes_1
    lanes v_4
    lanes v_11
    lanes v_12
    lanes* lifetimes_3
    lanes* at_2
    lanes* lifetimes_4
    lanes* at_3


cdef void refund_mixed_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>captured
    cdef lanes x_1, log_x_1, v_14, v_15, v_16, v_17, v_18, v_19
    cdef lanes v_20, v_21, v_22
    cdef whole m_2, m_3
    x_1 = x[0]
    log_x_1 = x[1]
    v_14 = splat(0.0)
    v_15 = exp(frame.v_4 * x_1)
    for m_2 in range(frame.modes_1):
        frame.at_2[0] = x_1
        frame.at_2[1] = log_x_1
        call(frame.lifetimes_1[m_2], frame.at_2, frame.lifetimes_3)
        v_16 = expm1(-frame.lifetimes_3[0])
        v_17 = log1p(frame.fraction_1[m_2] * v_16)
        v_14 = v_14 + v_17
    v_18 = splat(1.0)
    v_19 = expm1(v_14)
    v_20 = -(frame.v_11 * v_15 + frame.v_12 * (frame.length_1 - x_1) * v_15) * v_19
    v_21 = frame.v_4 * v_15 * v_19
    for m_3 in range(frame.modes_1):
        frame.at_3[0] = x_1
        frame.at_3[1] = log_x_1
        call(frame.lifetimes_1[m_3], frame.at_3, frame.lifetimes_4)
        v_22 = expm1(-frame.lifetimes_4[0])
        v_18 = v_18 * (1.0 + frame.fraction_1[m_3] * v_22)
    out[0] = choose(less(frame.free_period_1, x_1), v_20, v_21)
    out[1] = v_21
    out[2] = v_18


cdef void refund_mixed_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A refund at the first failure. 111 operations."""
    cdef refund_mixed_frame* frame = <refund_mixed_frame*>take(work, sizeof(refund_mixed_frame))
    cdef lanes discount_rate_1, v_3, v_5, v_6, v_7, v_8, v_9, v_10
    cdef lanes v_13, v_23, price_1, v_24, v_25, salvage_1, v_26, v_27
    cdef lanes quadrature_1, v_28, v_29, v_30, fraction_2, lifetimes_6, v_31, v_32
    cdef lanes v_33, v_34, v_35, v_36, v_37, v_38, v_39, v_40
    cdef lanes v_41, v_42, v_43, v_44, v_45, error_1, v_46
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
    v_6 = splat(0.0)
    lifetimes_2 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_7 = exp(v_5)
    v_8 = log(frame.length_1)
    for m_1 in range(frame.modes_1):
        at_1[0] = frame.length_1
        at_1[1] = v_8
        call(frame.lifetimes_1[m_1], at_1, lifetimes_2)
        v_9 = expm1(-lifetimes_2[0])
        v_10 = log1p(frame.fraction_1[m_1] * v_9)
        v_6 = v_6 + v_10
    frame.v_11 = choose(v_2, splat(1.0) / (frame.length_1 - frame.free_period_1), splat(0.0))
    frame.v_12 = discount_rate_1 * frame.v_11
    frame.lifetimes_3 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    frame.lifetimes_4 = buffer(work, 3)
    frame.at_3 = buffer(work, 2)
    v_13 = expm1(v_6)
    integrands_1 = closure(refund_mixed_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 6)
    integrate(work, integrands_1, 3, 3, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    v_23 = integrals_1[0] - v_3 * v_7 * v_13
    price_1 = (&reals[v_1])[0]
    v_24 = v_23 * price_1
    v_25 = integrals_1[1] - v_7 * v_13
    salvage_1 = (&reals[v_1 + integers[1]])[0]
    v_26 = v_24 - v_25 * salvage_1
    v_27 = -v_25 * salvage_1
    quadrature_1 = integrals_1[2]
    v_28 = v_26 / quadrature_1
    values[0] = v_26
    values[1] = v_24
    values[2] = v_27
    values[3] = quadrature_1
    values[4] = v_28
    values[5] = -v_13
    v_29 = -v_7
    v_30 = splat(0.0)
    lifetimes_5 = buffer(work, 3)
    at_4 = buffer(work, 2)
    for m_4 in range(frame.modes_1):
        fraction_2 = frame.fraction_1[m_4]
        at_4[0] = frame.length_1
        at_4[1] = v_8
        call(frame.lifetimes_1[m_4], at_4, lifetimes_5)
        lifetimes_6 = lifetimes_5[0]
        v_31 = expm1(-lifetimes_6)
        v_32 = fraction_2 * v_31
        v_33 = carry(1.0 + v_31, carry(lifetimes_6, splat(1.4210854715202004e-14))) + carry(v_31, splat(8.881784197001252e-16))
        v_34 = carry(splat(1.0) / (1.0 + v_32), carry(v_32, splat(2.220446049250313e-16)) + carry(fraction_2, v_33))
        v_35 = log1p(v_32)
        v_30 = v_30 + (2.0 * carry(v_35, splat(8.881784197001252e-16)) + v_34)
    v_36 = carry(1.0 + v_13, v_30) + carry(v_13, splat(8.881784197001252e-16))
    v_37 = carry(v_5, splat(2.220446049250313e-16))
    v_38 = integrals_1[4] + carry(v_29, v_36) + carry(v_29 * v_13, 1.1102230246251565e-15 + v_37)
    v_39 = carry(-salvage_1, v_38 + carry(v_25, splat(2.220446049250313e-16)))
    v_40 = carry(v_24, splat(2.220446049250313e-16))
    v_41 = carry(v_27, splat(2.220446049250313e-16))
    v_42 = -v_3 * v_7
    v_43 = integrals_1[3] + carry(v_42, v_36) + carry(v_42 * v_13, 1.3322676295501878e-15 + v_37)
    v_44 = carry(price_1, v_43 + carry(v_23, splat(2.220446049250313e-16)))
    v_45 = v_39 + v_40 + v_41 + carry(v_26, splat(2.220446049250313e-16)) + v_44
    error_1 = integrals_1[5]
    v_46 = splat(1.0) / quadrature_1
    errors[0] = v_45
    errors[1] = v_40 + v_44
    errors[2] = v_39 + v_41
    errors[3] = error_1
    errors[4] = carry(v_46, v_45) + carry(v_28, 1.1102230246251565e-15 + carry(v_46, error_1))
    errors[5] = v_36


cdef int refund_mixed_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(refund_mixed_kernel, False, batch, start, stop)


cdef struct renewing_mixed_frame:
    whole modes_1
    lanes free_period_1
    lanes length_1
    const lanes* fraction_1
    const Closure* lifetimes_1
    lanes v_4
    lanes v_13
    lanes v_14
    lanes* lifetimes_3
    lanes* at_2
    lanes* lifetimes_4
    lanes* at_3


cdef void renewing_mixed_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>captured
    cdef lanes x_1, log_x_1, v_17, v_18, v_19, v_20, v_21, v_22
    cdef lanes v_23, v_24, v_25, v_26, v_27
    cdef mask v_16
    cdef whole m_2, m_3
    x_1 = x[0]
    log_x_1 = x[1]
    v_16 = less(frame.free_period_1, x_1)
    v_17 = splat(0.0)
    v_18 = exp(frame.v_4 * x_1)
    v_19 = frame.v_13 * v_18
    for m_2 in range(frame.modes_1):
        frame.at_2[0] = x_1
        frame.at_2[1] = log_x_1
        call(frame.lifetimes_1[m_2], frame.at_2, frame.lifetimes_3)
        v_20 = expm1(-frame.lifetimes_3[0])
        v_21 = log1p(frame.fraction_1[m_2] * v_20)
        v_17 = v_17 + v_21
    v_22 = splat(1.0)
    v_23 = expm1(v_17)
    v_24 = frame.v_4 * v_18 * v_23
    v_25 = choose(v_16, -(v_19 + frame.v_14 * (frame.length_1 - x_1) * v_18) * v_23, v_24)
    for m_3 in range(frame.modes_1):
        frame.at_3[0] = x_1
        frame.at_3[1] = log_x_1
        call(frame.lifetimes_1[m_3], frame.at_3, frame.lifetimes_4)
        v_26 = expm1(-frame.lifetimes_4[0])
        v_22 = v_22 * (1.0 + frame.fraction_1[m_3] * v_26)
    v_27 = choose(v_16, -(frame.v_14 * (x_1 - frame.free_period_1) * v_18 - v_19) * v_23, splat(0.0))
    out[0] = v_25
    out[1] = v_24
    out[2] = v_22 * v_18
    out[3] = v_22
    out[4] = v_27


cdef void renewing_mixed_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A new unit with a new warranty. 261 operations."""
    cdef renewing_mixed_frame* frame = <renewing_mixed_frame*>take(work, sizeof(renewing_mixed_frame))
    cdef lanes discount_rate_1, replacement_loss_1, v_3, v_5, v_6, v_7, v_8, v_9
    cdef lanes v_10, v_11, v_12, v_15, v_28, replacement_cost_1, v_29, v_30
    cdef lanes salvage_1, v_31, v_34, v_35, v_36, v_37, v_38, v_39
    cdef lanes v_40, v_41, v_43, v_44, v_45, v_46, v_47, quadrature_1
    cdef lanes v_48, v_49, v_50, v_51, v_52, v_53, v_54, v_55
    cdef lanes v_56, v_57, v_58, v_59, v_60, v_61, v_62, v_63
    cdef lanes fraction_2, lifetimes_7, v_64, v_65, v_66, v_67, v_68, v_69
    cdef lanes v_70, v_71, v_72, v_73, v_74, v_75, v_76, v_77
    cdef lanes fraction_3, lifetimes_9, v_78, v_79, v_80, v_81, v_82, v_83
    cdef lanes v_84, v_85, v_86, v_87, v_88, v_89, v_90, v_91
    cdef lanes v_92, error_1, v_93, v_94, v_95, v_96, v_97, v_98
    cdef lanes v_99, v_100, v_101, v_102, v_103, v_104
    cdef whole v_1, m_1, m_4, m_5, m_6
    cdef mask v_2, v_33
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
    cdef bint v_32, v_42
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
    v_6 = splat(0.0)
    lifetimes_2 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_7 = exp(v_5)
    v_8 = log(frame.length_1)
    for m_1 in range(frame.modes_1):
        at_1[0] = frame.length_1
        at_1[1] = v_8
        call(frame.lifetimes_1[m_1], at_1, lifetimes_2)
        v_9 = expm1(-lifetimes_2[0])
        v_10 = log1p(frame.fraction_1[m_1] * v_9)
        v_6 = v_6 + v_10
    v_11 = frame.length_1 - frame.free_period_1
    v_12 = splat(1.0) / v_11
    frame.v_13 = choose(v_2, v_12, splat(0.0))
    frame.v_14 = discount_rate_1 * frame.v_13
    frame.lifetimes_3 = buffer(work, 3)
    frame.at_2 = buffer(work, 2)
    frame.lifetimes_4 = buffer(work, 3)
    frame.at_3 = buffer(work, 2)
    v_15 = expm1(v_6)
    integrands_1 = closure(renewing_mixed_integrands_1, frame)
    cuts_1 = buffer(work, 1)
    cuts_1[0] = frame.free_period_1
    integrals_1 = buffer(work, 10)
    integrate(work, integrands_1, 5, 5, splat(0.0), frame.length_1, cuts_1, 1, integrals_1)
    v_28 = integrals_1[0] - v_3 * v_7 * v_15
    replacement_cost_1 = (&reals[v_1])[0]
    v_29 = v_28 * replacement_cost_1
    v_30 = integrals_1[1] - v_7 * v_15
    salvage_1 = (&reals[v_1 + integers[2]])[0]
    v_31 = v_29 - v_30 * salvage_1
    v_32 = 0 < integers[1]
    v_33 = mask_of(v_32) & less(splat(0.0), discount_rate_1)
    v_34 = discount_rate_1 * integrals_1[2]
    v_35 = splat(1.0)
    lifetimes_5 = buffer(work, 3)
    at_4 = buffer(work, 2)
    for m_4 in range(frame.modes_1):
        at_4[0] = frame.length_1
        at_4[1] = v_8
        call(frame.lifetimes_1[m_4], at_4, lifetimes_5)
        v_36 = expm1(-lifetimes_5[0])
        v_35 = v_35 * (1.0 + frame.fraction_1[m_4] * v_36)
    v_37 = v_35 * v_7
    v_38 = v_34 + v_37
    v_39 = splat(1.0) / v_38
    v_40 = splat(0.0)
    v_41 = splat(1.0) / v_35
    if v_32:
        v_40 = v_41
    v_42 = not v_32
    if v_42:
        v_40 = splat(1.0)
    v_43 = choose(v_33, v_39, v_40)
    v_44 = v_31 * v_43
    v_45 = v_29 * v_43
    v_46 = -v_30 * salvage_1
    v_47 = v_46 * v_43
    quadrature_1 = integrals_1[3]
    v_48 = quadrature_1 * v_40
    v_49 = splat(0.0)
    if v_32:
        v_49 = v_35
    if v_42:
        v_49 = splat(1.0)
    v_50 = v_44 * v_49 / quadrature_1
    v_51 = replacement_loss_1 * v_30
    v_52 = v_11 * frame.v_13
    v_53 = choose(v_2, v_52, splat(0.0))
    v_54 = integrals_1[4] - v_53 * v_7 * v_15
    v_55 = v_54 * replacement_cost_1
    v_56 = v_51 + v_55
    v_57 = v_56 * v_43
    v_58 = v_57 * v_49 / quadrature_1
    v_59 = -v_40
    v_60 = v_59 * v_15
    values[0] = v_44
    values[1] = v_45
    values[2] = v_47
    values[3] = v_48
    values[4] = v_50
    values[5] = v_57
    values[6] = v_58
    values[7] = v_60
    v_61 = carry(v_5, splat(2.220446049250313e-16))
    v_62 = 1.1102230246251565e-15 + v_61
    v_63 = splat(0.0)
    lifetimes_6 = buffer(work, 3)
    at_5 = buffer(work, 2)
    for m_5 in range(frame.modes_1):
        fraction_2 = frame.fraction_1[m_5]
        at_5[0] = frame.length_1
        at_5[1] = v_8
        call(frame.lifetimes_1[m_5], at_5, lifetimes_6)
        lifetimes_7 = lifetimes_6[0]
        v_64 = expm1(-lifetimes_7)
        v_65 = fraction_2 * v_64
        v_66 = 1.0 + v_65
        v_67 = carry(1.0 + v_64, carry(lifetimes_7, splat(1.4210854715202004e-14))) + carry(v_64, splat(8.881784197001252e-16))
        v_68 = carry(v_65, splat(2.220446049250313e-16)) + carry(v_66, splat(2.220446049250313e-16)) + carry(fraction_2, v_67)
        v_63 = v_63 + (2.220446049250313e-16 + carry(splat(1.0) / v_66, v_68))
    v_69 = carry(v_35, v_63)
    v_70 = carry(discount_rate_1, integrals_1[7]) + carry(v_34, splat(2.220446049250313e-16)) + carry(v_37, v_62)
    v_71 = 8.881784197001252e-16 + carry(v_39, v_70 + carry(v_38, splat(2.220446049250313e-16)) + carry(v_7, v_69))
    v_72 = splat(0.0)
    v_73 = carry(v_41, 8.881784197001252e-16 + carry(v_41, v_69))
    if v_32:
        v_72 = v_73
    if v_42:
        v_72 = splat(0.0)
    v_74 = choose(v_33, carry(v_39, v_71), v_72)
    v_75 = -salvage_1
    v_76 = -v_7
    v_77 = splat(0.0)
    lifetimes_8 = buffer(work, 3)
    at_6 = buffer(work, 2)
    for m_6 in range(frame.modes_1):
        fraction_3 = frame.fraction_1[m_6]
        at_6[0] = frame.length_1
        at_6[1] = v_8
        call(frame.lifetimes_1[m_6], at_6, lifetimes_8)
        lifetimes_9 = lifetimes_8[0]
        v_78 = expm1(-lifetimes_9)
        v_79 = fraction_3 * v_78
        v_80 = carry(1.0 + v_78, carry(lifetimes_9, splat(1.4210854715202004e-14))) + carry(v_78, splat(8.881784197001252e-16))
        v_81 = carry(splat(1.0) / (1.0 + v_79), carry(v_79, splat(2.220446049250313e-16)) + carry(fraction_3, v_80))
        v_82 = log1p(v_79)
        v_77 = v_77 + (2.0 * carry(v_82, splat(8.881784197001252e-16)) + v_81)
    v_83 = carry(1.0 + v_15, v_77) + carry(v_15, splat(8.881784197001252e-16))
    v_84 = v_76 * v_15
    v_85 = integrals_1[6] + carry(v_76, v_83) + carry(v_84, v_62) + carry(v_30, splat(2.220446049250313e-16))
    v_86 = -v_3 * v_7
    v_87 = 1.3322676295501878e-15 + v_61
    v_88 = integrals_1[5] + carry(v_86, v_83) + carry(v_86 * v_15, v_87) + carry(v_28, splat(2.220446049250313e-16))
    v_89 = carry(v_75, v_85) + carry(v_29, splat(2.220446049250313e-16)) + carry(v_46, splat(2.220446049250313e-16))
    v_90 = v_89 + carry(v_31, splat(2.220446049250313e-16)) + carry(replacement_cost_1, v_88)
    v_91 = carry(v_29, v_74) + carry(replacement_cost_1 * v_43, v_88) + carry(v_45, splat(4.440892098500626e-16))
    v_92 = carry(v_46, v_74) + carry(v_75 * v_43, v_85) + carry(v_47, splat(4.440892098500626e-16))
    error_1 = integrals_1[8]
    v_93 = splat(0.0)
    if v_32:
        v_93 = v_69
    if v_42:
        v_93 = splat(0.0)
    v_94 = v_43 * v_49 / quadrature_1
    v_95 = 1.5543122344752192e-15 + carry(splat(1.0) / quadrature_1, error_1)
    v_96 = carry(v_44 / quadrature_1, v_93) + carry(v_31 * v_49 / quadrature_1, v_74) + carry(v_94, v_90)
    v_97 = -v_53 * v_7
    v_98 = carry(v_52, splat(4.440892098500626e-16)) + carry(v_11, choose(v_2, carry(v_12, splat(1.1102230246251565e-15)), splat(0.0)))
    v_99 = integrals_1[9] + carry(v_97, v_83) + carry(v_84, choose(v_2, v_98, splat(0.0)))
    v_100 = carry(replacement_cost_1, v_99 + carry(v_97 * v_15, v_87) + carry(v_54, splat(2.220446049250313e-16)))
    v_101 = carry(replacement_loss_1, v_85) + carry(v_51, splat(2.220446049250313e-16)) + carry(v_55, splat(2.220446049250313e-16))
    v_102 = v_101 + carry(v_56, splat(2.220446049250313e-16)) + v_100
    v_103 = carry(v_57 / quadrature_1, v_93) + carry(v_56 * v_49 / quadrature_1, v_74) + carry(v_94, v_102)
    v_104 = carry(v_59, v_83) + carry(-v_15, v_72) + carry(v_60, splat(2.220446049250313e-16))
    errors[0] = carry(v_44, splat(2.220446049250313e-16)) + carry(v_31, v_74) + carry(v_43, v_90)
    errors[1] = v_91
    errors[2] = v_92
    errors[3] = carry(v_48, splat(2.220446049250313e-16)) + carry(quadrature_1, v_72) + carry(v_40, error_1)
    errors[4] = v_96 + carry(v_50, v_95)
    errors[5] = carry(v_57, splat(2.220446049250313e-16)) + carry(v_56, v_74) + carry(v_43, v_102)
    errors[6] = v_103 + carry(v_58, v_95)
    errors[7] = v_104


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
    lanes v_12
    lanes v_16
    lanes v_17


cdef void replacement_terms_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef replacement_frame* frame = <replacement_frame*>captured
    cdef lanes age_1, v_2, v_3, v_4, v_5, v_6, v_7, v_8
    cdef whole m_1, m_2
    age_1 = x[0]
    v_2 = splat(1.0)
    v_3 = log(age_1)
    for m_1 in range(frame.modes_1):
        frame.at_1[0] = age_1
        frame.at_1[1] = v_3
        call(frame.lifetimes_1[m_1], frame.at_1, frame.lifetimes_2)
        v_4 = expm1(-frame.lifetimes_2[0])
        v_2 = v_2 * (1.0 + frame.fraction_1[m_1] * v_4)
    v_5 = splat(0.0)
    for m_2 in range(frame.modes_1):
        frame.at_2[0] = age_1
        frame.at_2[1] = v_3
        call(frame.lifetimes_1[m_2], frame.at_2, frame.lifetimes_3)
        v_6 = expm1(-frame.lifetimes_3[0])
        v_7 = log1p(frame.fraction_1[m_2] * v_6)
        v_5 = v_5 + v_7
    v_8 = expm1(v_5)
    out[0] = v_2
    out[1] = -v_8
    out[2] = splat(0.0)
    out[3] = splat(0.0)


cdef void replacement_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef replacement_frame* frame = <replacement_frame*>captured
    cdef lanes x_1, v_21, v_22, v_23, v_24, v_25, v_26, v_27
    cdef lanes v_28
    cdef mask v_20
    x_1 = x[0]
    v_20 = less(frame.free_period_1, x_1)
    v_21 = curve_value(frame.renewals_1, 0, x_1)
    v_22 = curve_error(frame.renewals_1, 0, x_1)
    v_23 = exp(frame.v_12 * x_1)
    v_24 = frame.v_16 * v_23
    v_25 = v_24 + frame.v_17 * (frame.length_1 - x_1) * v_23
    v_26 = frame.discount_rate_1 * v_21 * v_23
    v_27 = frame.v_17 * (x_1 - frame.free_period_1) * v_23 - v_24
    v_28 = carry(frame.discount_rate_1 * v_23, v_22)
    out[0] = choose(v_20, v_25 * v_21, v_26)
    out[1] = v_26
    out[2] = choose(v_20, v_27 * v_21, splat(0.0))
    out[3] = choose(v_20, carry(v_25, v_22), v_28)
    out[4] = v_28
    out[5] = choose(v_20, carry(v_27, v_22), splat(0.0))


cdef void replacement_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A new unit for what is left of the warranty, by the renewal equation. 133 operations."""
    cdef replacement_frame* frame = <replacement_frame*>take(work, sizeof(replacement_frame))
    cdef lanes replacement_loss_1, v_9, v_11, v_13, v_14, v_15, v_18, v_19
    cdef lanes v_29, replacement_cost_1, v_30, v_31, v_32, salvage_1, v_33, v_34
    cdef lanes v_35, v_36, v_37, v_38, v_39, v_40, v_41, v_42
    cdef lanes v_43, v_44, v_45, v_46, v_47, v_48, v_49, v_50
    cdef lanes v_51, v_52, v_53, v_54, v_55, v_56, v_57, v_58
    cdef lanes v_59
    cdef whole v_1
    cdef Closure terms_1, integrands_1
    cdef lanes* cuts_1
    cdef lanes* cuts_2
    cdef lanes* integrals_1
    cdef mask v_10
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
    cuts_1 = buffer(work, 0)
    frame.renewals_1 = solve_renewal(work, terms_1, 1, frame.length_1, cuts_1, 0)
    v_9 = curve_value(frame.renewals_1, 0, frame.length_1)
    v_10 = less(frame.free_period_1, frame.length_1)
    v_11 = choose(v_10, splat(0.0), splat(1.0))
    frame.v_12 = -frame.discount_rate_1
    v_13 = frame.v_12 * frame.length_1
    v_14 = frame.length_1 - frame.free_period_1
    v_15 = splat(1.0) / v_14
    frame.v_16 = choose(v_10, v_15, splat(0.0))
    frame.v_17 = frame.discount_rate_1 * frame.v_16
    v_18 = exp(v_13)
    v_19 = v_9 * v_11 * v_18
    integrands_1 = closure(replacement_integrands_1, frame)
    cuts_2 = buffer(work, 1)
    cuts_2[0] = frame.free_period_1
    integrals_1 = buffer(work, 12)
    integrate(work, integrands_1, 6, 3, splat(0.0), frame.length_1, cuts_2, 1, integrals_1)
    integrals_1[6] = integrals_1[6] + magnitude(integrals_1[3])
    integrals_1[7] = integrals_1[7] + magnitude(integrals_1[4])
    integrals_1[8] = integrals_1[8] + magnitude(integrals_1[5])
    v_29 = v_19 + integrals_1[0]
    replacement_cost_1 = (&reals[v_1])[0]
    v_30 = v_29 * replacement_cost_1
    v_31 = v_9 * v_18
    v_32 = v_31 + integrals_1[1]
    salvage_1 = (&reals[v_1 + integers[1]])[0]
    v_33 = v_30 - v_32 * salvage_1
    v_34 = -v_32 * salvage_1
    v_35 = v_33 / frame.length_1
    v_36 = replacement_loss_1 * v_32
    v_37 = v_14 * frame.v_16
    v_38 = choose(v_10, v_37, splat(0.0))
    v_39 = v_9 * v_38 * v_18
    v_40 = v_39 + integrals_1[2]
    v_41 = v_40 * replacement_cost_1
    v_42 = v_36 + v_41
    v_43 = v_42 / frame.length_1
    values[0] = v_33
    values[1] = v_30
    values[2] = v_34
    values[3] = frame.length_1
    values[4] = v_35
    values[5] = v_42
    values[6] = v_43
    values[7] = v_9
    v_44 = carry(v_13, splat(2.220446049250313e-16))
    v_45 = curve_error(frame.renewals_1, 0, frame.length_1)
    v_46 = integrals_1[7] + carry(v_31, 1.1102230246251565e-15 + v_44) + carry(v_32, splat(2.220446049250313e-16))
    v_47 = v_46 + carry(v_18, v_45)
    v_48 = carry(-salvage_1, v_47)
    v_49 = carry(v_30, splat(2.220446049250313e-16))
    v_50 = carry(v_34, splat(2.220446049250313e-16))
    v_51 = 1.3322676295501878e-15 + v_44
    v_52 = integrals_1[6] + carry(v_11 * v_18, v_45) + carry(v_19, v_51) + carry(v_29, splat(2.220446049250313e-16))
    v_53 = carry(replacement_cost_1, v_52)
    v_54 = v_48 + v_49 + v_50 + carry(v_33, splat(2.220446049250313e-16)) + v_53
    v_55 = splat(1.0) / frame.length_1
    v_56 = carry(v_37, splat(4.440892098500626e-16)) + carry(v_14, choose(v_10, carry(v_15, splat(1.1102230246251565e-15)), splat(0.0)))
    v_57 = integrals_1[8] + carry(v_31, choose(v_10, v_56, splat(0.0))) + carry(v_38 * v_18, v_45)
    v_58 = carry(replacement_loss_1, v_47) + carry(v_36, splat(2.220446049250313e-16)) + carry(v_41, splat(2.220446049250313e-16))
    v_59 = v_58 + carry(v_42, splat(2.220446049250313e-16)) + carry(replacement_cost_1, v_57 + carry(v_39, v_51) + carry(v_40, splat(2.220446049250313e-16)))
    errors[0] = v_54
    errors[1] = v_49 + v_53
    errors[2] = v_48 + v_50
    errors[3] = splat(0.0)
    errors[4] = carry(v_55, v_54) + carry(v_35, splat(1.1102230246251565e-15))
    errors[5] = v_59
    errors[6] = carry(v_55, v_59) + carry(v_43, splat(1.1102230246251565e-15))
    errors[7] = v_45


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
    cdef lanes v_43, v_44, v_45, v_46, v_47, v_48, v_49, v_50
    cdef lanes v_51, v_52, v_53, v_54, v_55, v_56, v_57, v_58
    cdef lanes v_59, v_60, v_61, v_62
    s_re_1 = x[0]
    s_im_1 = x[1]
    v_5 = frame.scale_1 * (frame.discount_rate_1 + s_re_1)
    v_6 = frame.scale_1 * s_im_1
    v_7 = v_6 * v_6
    v_8 = s_re_1 * s_re_1 - s_im_1 * s_im_1
    v_9 = s_re_1 * s_im_1 + s_im_1 * s_re_1
    v_10 = splat(1.0) / (magnitude(v_8) + magnitude(v_9))
    v_11 = v_8 * v_10
    v_12 = v_9 * v_10
    v_13 = v_10 / (v_11 * v_11 + v_12 * v_12)
    v_14 = frame.v_4 * (v_11 * v_13)
    v_15 = frame.v_4 * -(v_12 * v_13)
    v_16 = splat(1.0) / (magnitude(s_re_1) + magnitude(s_im_1))
    v_17 = s_re_1 * v_16
    v_18 = s_im_1 * v_16
    v_19 = v_16 / (v_17 * v_17 + v_18 * v_18)
    v_20 = v_17 * v_19
    v_21 = -(v_18 * v_19)
    v_22 = choose(frame.v_3, v_14, v_20)
    v_23 = choose(frame.v_3, v_15, v_21)
    v_24 = arctan2(v_6, v_5 + 1.0)
    v_25 = log1p(v_5 * (v_5 + 2.0) + v_7)
    v_26 = 0.5 * (frame.shape_1 * v_24)
    v_27 = expm1(frame.shape_1 * (0.5 * v_25))
    v_28 = sin(v_26)
    v_29 = cos(v_26)
    v_30 = 2.0 * (v_27 + 1.0) * v_28
    v_31 = v_27 - v_30 * v_28
    v_32 = v_30 * v_29
    v_33 = splat(1.0) / (magnitude(v_31) + magnitude(v_32))
    v_34 = v_31 * v_33
    v_35 = v_32 * v_33
    v_36 = v_33 / (v_34 * v_34 + v_35 * v_35)
    v_37 = v_34 * v_36
    v_38 = -(v_35 * v_36)
    out[0] = v_22 * v_37 - v_23 * v_38
    out[4] = v_22 * v_38 + v_23 * v_37
    v_39 = s_re_1 * v_31 - s_im_1 * v_32
    v_40 = s_re_1 * v_32 + s_im_1 * v_31
    v_41 = splat(1.0) / (magnitude(v_39) + magnitude(v_40))
    v_42 = v_39 * v_41
    v_43 = v_40 * v_41
    v_44 = v_41 / (v_42 * v_42 + v_43 * v_43)
    out[1] = v_42 * v_44
    out[5] = -(v_43 * v_44)
    v_45 = choose(frame.v_3, v_20 - v_14, splat(0.0))
    v_46 = choose(frame.v_3, v_21 - v_15, splat(0.0))
    out[2] = v_45 * v_37 - v_46 * v_38
    out[6] = v_45 * v_38 + v_46 * v_37
    v_47 = frame.scale_1 * s_re_1
    v_48 = arctan2(v_6, v_47 + 1.0)
    v_49 = log1p(v_47 * (v_47 + 2.0) + v_7)
    v_50 = 0.5 * (frame.shape_1 * v_48)
    v_51 = expm1(frame.shape_1 * (0.5 * v_49))
    v_52 = sin(v_50)
    v_53 = cos(v_50)
    v_54 = 2.0 * (v_51 + 1.0) * v_52
    v_55 = v_51 - v_54 * v_52
    v_56 = v_54 * v_53
    v_57 = s_re_1 * v_55 - s_im_1 * v_56
    v_58 = s_re_1 * v_56 + s_im_1 * v_55
    v_59 = splat(1.0) / (magnitude(v_57) + magnitude(v_58))
    v_60 = v_57 * v_59
    v_61 = v_58 * v_59
    v_62 = v_59 / (v_60 * v_60 + v_61 * v_61)
    out[3] = v_60 * v_62
    out[7] = -(v_61 * v_62)


cdef void gamma_replacement_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """A new unit for what is left of the warranty, by the transform of a gamma life. 194 operations."""
    cdef gamma_replacement_frame* frame = <gamma_replacement_frame*>take(work, sizeof(gamma_replacement_frame))
    cdef lanes free_period_1, length_1, replacement_loss_1, replacement_cost_1, v_2, v_63, salvage_1, inversion_1
    cdef lanes v_64, v_65, v_66, v_67, v_68, v_69, v_70, v_71
    cdef lanes error_1, v_72, v_73, v_74, v_75, v_76, v_77, v_78
    cdef lanes v_79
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
    v_63 = replacement_cost_1 * inverses_1[0]
    salvage_1 = (&reals[6 + integers[0]])[0]
    inversion_1 = inverses_1[1]
    v_64 = v_63 - salvage_1 * inversion_1
    v_65 = -salvage_1
    v_66 = v_65 * inversion_1
    v_67 = v_64 / length_1
    v_68 = replacement_loss_1 * inversion_1
    v_69 = replacement_cost_1 * inverses_1[2]
    v_70 = v_68 + v_69
    v_71 = v_70 / length_1
    values[0] = v_64
    values[1] = v_63
    values[2] = v_66
    values[3] = length_1
    values[4] = v_67
    values[5] = v_70
    values[6] = v_71
    values[7] = inverses_1[3]
    error_1 = inverses_1[5]
    v_72 = carry(v_65, error_1)
    v_73 = carry(v_63, splat(2.220446049250313e-16))
    v_74 = carry(v_66, splat(2.220446049250313e-16))
    v_75 = carry(replacement_cost_1, inverses_1[4])
    v_76 = v_72 + v_73 + v_74 + carry(v_64, splat(2.220446049250313e-16)) + v_75
    v_77 = splat(1.0) / length_1
    v_78 = carry(replacement_loss_1, error_1) + carry(v_68, splat(2.220446049250313e-16)) + carry(v_69, splat(2.220446049250313e-16))
    v_79 = v_78 + carry(v_70, splat(2.220446049250313e-16)) + carry(replacement_cost_1, inverses_1[6])
    errors[0] = v_76
    errors[1] = v_73 + v_75
    errors[2] = v_72 + v_74
    errors[3] = splat(0.0)
    errors[4] = carry(v_77, v_76) + carry(v_67, splat(1.1102230246251565e-15))
    errors[5] = v_79
    errors[6] = carry(v_77, v_79) + carry(v_71, splat(1.1102230246251565e-15))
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
