# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "drivers.pxi"


cdef struct scaled_gaps_frame:
    lanes discount_rate_1
    lanes length_1
    lanes* lifetimes_1
    lanes* at_1
    Closure v_6
    lanes v_7
    Curve* sums_1
    lanes v_14
    whole v_15
    lanes v_18
    lanes v_20
    lanes v_23
    lanes v_24


cdef void scaled_gaps_gap_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef scaled_gaps_frame* frame = <scaled_gaps_frame*>captured
    cdef lanes v_8, v_9, v_10, v_11
    v_8 = exp((1.0 - x[1]) * frame.v_7)
    v_9 = x[0] * v_8
    v_10 = log(v_9)
    frame.at_1[0] = v_9
    frame.at_1[1] = v_10
    call(frame.v_6, frame.at_1, frame.lifetimes_1)
    v_11 = expm1(-frame.lifetimes_1[0])
    out[0] = -v_11


cdef void scaled_gaps_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef scaled_gaps_frame* frame = <scaled_gaps_frame*>captured
    cdef lanes v_25, v_26, v_27, v_28, v_29, v_30, v_31
    cdef whole n_6, n_7, n_8, n_9
    v_25 = splat(0.0)
    v_26 = frame.length_1 + x[0]
    for n_6 in range(1, frame.v_15):
        v_25 = v_25 + <double>(n_6 - 1) * curve_value(frame.sums_1, n_6, v_26)
    v_27 = splat(0.0)
    v_28 = exp(frame.v_18 * v_26)
    for n_7 in range(1, frame.v_15):
        v_27 = v_27 + curve_value(frame.sums_1, n_7, v_26)
    v_29 = frame.discount_rate_1 * v_28
    v_30 = splat(0.0)
    for n_8 in range(1, frame.v_15):
        v_30 = v_30 + carry(splat(<double>(n_8 - 1)), curve_error(frame.sums_1, n_8, v_26))
    v_31 = splat(0.0)
    for n_9 in range(1, frame.v_15):
        v_31 = v_31 + curve_error(frame.sums_1, n_9, v_26)
    out[0] = frame.discount_rate_1 * (v_25 - frame.v_14) * v_28
    out[1] = frame.discount_rate_1 * (v_27 - frame.v_20) * v_28
    out[2] = carry(v_29, frame.v_23 + v_30)
    out[3] = carry(v_29, frame.v_24 + v_31)


cdef void scaled_gaps_integrands_2(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef scaled_gaps_frame* frame = <scaled_gaps_frame*>captured
    cdef lanes x_1, v_46, v_47, v_48, v_49, v_50, v_51
    cdef whole n_11, n_12, n_13, n_14
    x_1 = x[0]
    v_46 = splat(0.0)
    for n_11 in range(1, frame.v_15):
        v_46 = v_46 + <double>(n_11 - 1) * curve_value(frame.sums_1, n_11, x_1)
    v_47 = splat(0.0)
    v_48 = exp(frame.v_18 * x_1)
    for n_12 in range(1, frame.v_15):
        v_47 = v_47 + curve_value(frame.sums_1, n_12, x_1)
    v_49 = frame.discount_rate_1 * v_48
    v_50 = splat(0.0)
    for n_13 in range(1, frame.v_15):
        v_50 = v_50 + carry(splat(<double>(n_13 - 1)), curve_error(frame.sums_1, n_13, x_1))
    v_51 = splat(0.0)
    for n_14 in range(1, frame.v_15):
        v_51 = v_51 + curve_error(frame.sums_1, n_14, x_1)
    out[0] = frame.discount_rate_1 * v_46 * v_48
    out[1] = frame.discount_rate_1 * v_47 * v_48
    out[2] = carry(v_49, v_50)
    out[3] = carry(v_49, v_51)


cdef void scaled_gaps_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """Repairs whose gaps scale by a ratio. 243 operations."""
    cdef scaled_gaps_frame* frame = <scaled_gaps_frame*>take(work, sizeof(scaled_gaps_frame))
    cdef whole modes_1, states_1, v_1, v_2, v_3, v_4, v_13, n_1
    cdef whole n_2, n_3, n_4, n_5, v_35, n_10, n_15, n_16
    cdef whole n_17, n_18
    cdef lanes extension_1, extension_repair_loss_1, repair_loss_1, extension_cost_step_1, v_12, v_16, v_17, v_19
    cdef lanes v_21, v_22, v_32, fraction_1, v_33, v_34, extension_repair_cost_1, v_36
    cdef lanes v_37, v_38, v_39, v_40, v_41, v_42, v_43, v_44
    cdef lanes v_45, v_52, repair_cost_step_1, v_53, v_54, v_55, repair_cost_1, v_56
    cdef lanes v_57, v_58, v_59, v_60, v_61, v_62, v_63, v_64
    cdef lanes v_65, v_66, v_67, v_68, v_69, v_70, v_72, v_73
    cdef lanes v_74, v_75, v_76, v_77, v_78, v_79, v_80, v_81
    cdef lanes v_82, v_84, v_85, v_86, v_87, v_88, v_89, v_90
    cdef lanes v_91, v_92, v_93, v_94, v_95, v_96, v_97, v_98
    cdef mask v_5
    cdef Closure gap_1, integrands_1, integrands_2
    cdef lanes* cuts_1
    cdef lanes* integrals_1
    cdef lanes* cuts_2
    cdef lanes* integrals_2
    cdef double v_71, v_83
    modes_1 = integers[0]
    states_1 = integers[2]
    frame.discount_rate_1 = reals[0]
    extension_1 = reals[1]
    extension_repair_loss_1 = reals[3]
    frame.length_1 = reals[5]
    repair_loss_1 = reals[6]
    v_1 = 7 + modes_1
    v_2 = modes_1 * states_1
    v_3 = v_1 + v_2
    v_4 = v_3 + modes_1
    extension_cost_step_1 = (&reals[7])[0]
    v_5 = less(splat(0.0), extension_1)
    frame.lifetimes_1 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.v_6 = (&plugins[0])[0]
    frame.v_7 = log(reals[4])
    gap_1 = closure(scaled_gaps_gap_1, frame)
    v_12 = extension_1 + frame.length_1
    frame.sums_1 = convolve_gaps(work, gap_1, integers[1], splat(1e-12), v_12)
    v_13 = sum_count(frame.sums_1)
    frame.v_14 = splat(0.0)
    frame.v_15 = 1 + v_13
    for n_1 in range(1, frame.v_15):
        frame.v_14 = frame.v_14 + <double>(n_1 - 1) * curve_value(frame.sums_1, n_1, frame.length_1)
    v_16 = splat(0.0)
    for n_2 in range(1, frame.v_15):
        v_16 = v_16 + <double>(n_2 - 1) * curve_value(frame.sums_1, n_2, v_12)
    v_17 = v_16 - frame.v_14
    frame.v_18 = -frame.discount_rate_1
    v_19 = frame.v_18 * v_12
    frame.v_20 = splat(0.0)
    v_21 = exp(v_19)
    v_22 = v_17 * v_21
    for n_3 in range(1, frame.v_15):
        frame.v_20 = frame.v_20 + curve_value(frame.sums_1, n_3, frame.length_1)
    frame.v_23 = splat(0.0)
    for n_4 in range(1, frame.v_15):
        frame.v_23 = frame.v_23 + carry(splat(<double>(n_4 - 1)), curve_error(frame.sums_1, n_4, frame.length_1))
    frame.v_24 = splat(0.0)
    for n_5 in range(1, frame.v_15):
        frame.v_24 = frame.v_24 + curve_error(frame.sums_1, n_5, frame.length_1)
    integrands_1 = closure(scaled_gaps_integrands_1, frame)
    cuts_1 = buffer(work, 0)
    integrals_1 = buffer(work, 8)
    integrate(work, integrands_1, 4, 2, splat(0.0), extension_1, cuts_1, 0, integrals_1)
    integrals_1[4] = integrals_1[4] + magnitude(integrals_1[2])
    integrals_1[5] = integrals_1[5] + magnitude(integrals_1[3])
    v_32 = v_22 + integrals_1[0]
    fraction_1 = (&reals[v_3])[0]
    v_33 = v_32 * fraction_1
    v_34 = extension_cost_step_1 * choose(v_5, v_33, splat(0.0))
    v_35 = 0 * states_1
    extension_repair_cost_1 = (&reals[v_1])[v_35]
    v_36 = splat(0.0)
    for n_10 in range(1, frame.v_15):
        v_36 = v_36 + curve_value(frame.sums_1, n_10, v_12)
    v_37 = v_36 - frame.v_20
    v_38 = v_37 * v_21
    v_39 = v_38 + integrals_1[1]
    v_40 = v_39 * fraction_1
    v_41 = choose(v_5, v_40, splat(0.0))
    v_42 = extension_repair_cost_1 * v_41
    v_43 = frame.v_18 * frame.length_1
    v_44 = exp(v_43)
    v_45 = frame.v_14 * v_44
    integrands_2 = closure(scaled_gaps_integrands_2, frame)
    cuts_2 = buffer(work, 0)
    integrals_2 = buffer(work, 8)
    integrate(work, integrands_2, 4, 2, splat(0.0), frame.length_1, cuts_2, 0, integrals_2)
    integrals_2[4] = integrals_2[4] + magnitude(integrals_2[2])
    integrals_2[5] = integrals_2[5] + magnitude(integrals_2[3])
    v_52 = v_45 + integrals_2[0]
    repair_cost_step_1 = (&reals[v_4 + v_2])[0]
    v_53 = v_52 * fraction_1 * repair_cost_step_1
    v_54 = frame.v_20 * v_44
    v_55 = v_54 + integrals_2[1]
    repair_cost_1 = (&reals[v_4])[v_35]
    v_56 = v_55 * fraction_1 * repair_cost_1
    v_57 = v_34 + v_42
    v_58 = v_57 + v_53 + v_56
    v_59 = v_53 + v_56
    v_60 = v_58 / v_12
    v_61 = reals[2] * v_44
    v_62 = extension_repair_loss_1 * v_41
    v_63 = repair_loss_1 * v_55 * fraction_1
    v_64 = v_61 + v_62 + v_63
    v_65 = v_64 / v_12
    v_66 = fraction_1 * v_36
    values[0] = v_58
    values[1] = v_59
    values[2] = v_57
    values[3] = v_12
    values[4] = v_60
    values[5] = v_64
    values[6] = v_65
    values[7] = v_61
    values[8] = v_66
    values[9] = choose(less(splat(1e-12), curve_value(frame.sums_1, v_13, v_12)), splat(1.0), splat(0.0))
    v_67 = carry(v_34, splat(2.220446049250313e-16))
    v_68 = carry(v_42, splat(2.220446049250313e-16))
    v_69 = 1.1102230246251565e-15 + carry(v_43, splat(2.220446049250313e-16))
    v_70 = splat(0.0)
    for n_15 in range(1, frame.v_15):
        v_71 = <double>(n_15 - 1)
        v_72 = v_71 * curve_value(frame.sums_1, n_15, frame.length_1)
        v_73 = carry(v_72, splat(8.881784197001252e-16)) + carry(v_72, splat(2.220446049250313e-16)) + carry(splat(v_71), curve_error(frame.sums_1, n_15, frame.length_1))
        v_70 = v_70 + v_73
    v_74 = integrals_2[4] + carry(v_45, v_69) + carry(v_52, splat(2.220446049250313e-16)) + carry(v_44, v_70)
    v_75 = carry(fraction_1 * repair_cost_step_1, v_74)
    v_76 = splat(0.0)
    for n_16 in range(1, frame.v_15):
        v_76 = v_76 + (curve_error(frame.sums_1, n_16, frame.length_1) + carry(curve_value(frame.sums_1, n_16, frame.length_1), splat(8.881784197001252e-16)))
    v_77 = integrals_2[5] + carry(v_54, v_69) + carry(v_55, splat(2.220446049250313e-16)) + carry(v_44, v_76)
    v_78 = carry(fraction_1 * repair_cost_1, v_77)
    v_79 = carry(v_53, splat(4.440892098500626e-16))
    v_80 = carry(v_56, splat(4.440892098500626e-16))
    v_81 = 1.1102230246251565e-15 + carry(v_19, splat(4.440892098500626e-16))
    v_82 = splat(0.0)
    for n_17 in range(1, frame.v_15):
        v_83 = <double>(n_17 - 1)
        v_84 = v_83 * curve_value(frame.sums_1, n_17, v_12)
        v_85 = carry(v_84, splat(8.881784197001252e-16)) + carry(v_84, splat(2.220446049250313e-16)) + carry(splat(v_83), curve_error(frame.sums_1, n_17, v_12))
        v_82 = v_82 + v_85
    v_86 = integrals_1[4] + carry(v_22, v_81) + carry(v_32, splat(2.220446049250313e-16)) + carry(v_21, v_70 + v_82 + carry(v_17, splat(2.220446049250313e-16)))
    v_87 = carry(extension_cost_step_1, choose(v_5, carry(v_33, splat(2.220446049250313e-16)) + carry(fraction_1, v_86), splat(0.0)))
    v_88 = splat(0.0)
    for n_18 in range(1, frame.v_15):
        v_88 = v_88 + (curve_error(frame.sums_1, n_18, v_12) + carry(curve_value(frame.sums_1, n_18, v_12), splat(8.881784197001252e-16)))
    v_89 = integrals_1[5] + carry(v_38, v_81) + carry(v_39, splat(2.220446049250313e-16)) + carry(v_21, v_76 + v_88 + carry(v_37, splat(2.220446049250313e-16)))
    v_90 = choose(v_5, carry(v_40, splat(2.220446049250313e-16)) + carry(fraction_1, v_89), splat(0.0))
    v_91 = carry(extension_repair_cost_1, v_90)
    v_92 = 2.0 * v_67 + 2.0 * v_68 + v_75 + v_78 + v_79 + carry(v_53, splat(2.220446049250313e-16))
    v_93 = v_92 + v_80 + carry(v_56, splat(2.220446049250313e-16)) + v_87 + v_91
    v_94 = splat(1.0) / v_12
    v_95 = carry(v_61, v_69)
    v_96 = 2.0 * carry(v_62, splat(2.220446049250313e-16)) + carry(extension_repair_loss_1, v_90) + carry(v_61, splat(2.220446049250313e-16))
    v_97 = v_96 + v_95 + carry(repair_loss_1 * fraction_1, v_77) + carry(v_63, splat(4.440892098500626e-16))
    v_98 = v_97 + carry(v_63, splat(2.220446049250313e-16))
    errors[0] = v_93
    errors[1] = v_75 + v_78 + v_79 + v_80 + carry(v_59, splat(2.220446049250313e-16))
    errors[2] = v_67 + v_68 + carry(v_57, splat(2.220446049250313e-16)) + v_87 + v_91
    errors[3] = carry(v_12, splat(2.220446049250313e-16))
    errors[4] = carry(v_94, v_93) + carry(v_60, splat(1.3322676295501878e-15))
    errors[5] = v_98
    errors[6] = carry(v_94, v_98) + carry(v_65, splat(1.3322676295501878e-15))
    errors[7] = v_95
    errors[8] = carry(v_66, splat(2.220446049250313e-16)) + carry(fraction_1, v_88)
    errors[9] = splat(0.0)


cdef int scaled_gaps_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(scaled_gaps_kernel, True, batch, start, stop)


cdef struct as_new_frame:
    lanes discount_rate_1
    lanes length_1
    lanes* lifetimes_1
    lanes* at_1
    Closure v_6
    Curve* renewals_1
    lanes v_12
    lanes v_13
    lanes v_14


cdef void as_new_terms_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef as_new_frame* frame = <as_new_frame*>captured
    cdef lanes age_1, v_7, v_8, v_9, v_10
    age_1 = x[0]
    v_7 = log(age_1)
    frame.at_1[0] = age_1
    frame.at_1[1] = v_7
    call(frame.v_6, frame.at_1, frame.lifetimes_1)
    v_8 = -frame.lifetimes_1[0]
    v_9 = exp(v_8)
    v_10 = expm1(v_8)
    out[0] = v_9
    out[1] = -v_10
    out[2] = splat(0.0)
    out[3] = splat(0.0)


cdef void as_new_integrands_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef as_new_frame* frame = <as_new_frame*>captured
    cdef lanes v_15, v_16
    v_15 = frame.length_1 + x[0]
    v_16 = exp(frame.v_13 * v_15)
    out[0] = splat(0.0)
    out[1] = frame.discount_rate_1 * (curve_value(frame.renewals_1, 0, v_15) - frame.v_12) * v_16
    out[2] = carry(frame.discount_rate_1 * v_16, frame.v_14 + curve_error(frame.renewals_1, 0, v_15))


cdef void as_new_integrands_2(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef as_new_frame* frame = <as_new_frame*>captured
    cdef lanes x_1, v_32
    x_1 = x[0]
    v_32 = exp(frame.v_13 * x_1)
    out[0] = frame.discount_rate_1 * curve_value(frame.renewals_1, 0, x_1) * v_32
    out[1] = splat(0.0)
    out[2] = carry(frame.discount_rate_1 * v_32, curve_error(frame.renewals_1, 0, x_1))


cdef void as_new_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """Repairs as good as new. 157 operations."""
    cdef as_new_frame* frame = <as_new_frame*>take(work, sizeof(as_new_frame))
    cdef whole modes_1, states_1, v_1, v_2, v_3, v_4, v_19
    cdef lanes extension_1, extension_repair_loss_1, repair_loss_1, extension_cost_step_1, fraction_1, v_11, v_17, v_18
    cdef lanes extension_repair_cost_1, v_20, v_21, v_22, v_23, v_24, v_25, v_26
    cdef lanes v_27, v_28, v_29, v_30, v_31, v_33, repair_cost_1, v_34
    cdef lanes v_35, v_36, v_37, v_38, v_39, v_40, v_41, v_42
    cdef lanes v_43, v_44, v_45, v_46, v_47, v_48, v_49, v_50
    cdef lanes v_51, v_52, v_53, v_54, v_55, v_56, v_57, v_58
    cdef lanes v_59, v_60, v_61, v_62, v_63, v_64, v_65, v_66
    cdef lanes v_67, v_68
    cdef mask v_5
    cdef Closure terms_1, integrands_1, integrands_2
    cdef lanes* cuts_1
    cdef lanes* cuts_2
    cdef lanes* integrals_1
    cdef lanes* cuts_3
    cdef lanes* integrals_2
    modes_1 = integers[0]
    states_1 = integers[1]
    frame.discount_rate_1 = reals[0]
    extension_1 = reals[1]
    extension_repair_loss_1 = reals[3]
    frame.length_1 = reals[4]
    repair_loss_1 = reals[5]
    v_1 = 6 + modes_1
    v_2 = modes_1 * states_1
    v_3 = v_1 + v_2
    v_4 = v_3 + modes_1
    extension_cost_step_1 = (&reals[6])[0]
    v_5 = less(splat(0.0), extension_1)
    fraction_1 = (&reals[v_3])[0]
    frame.lifetimes_1 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.v_6 = (&plugins[0])[0]
    terms_1 = closure(as_new_terms_1, frame)
    cuts_1 = buffer(work, 0)
    v_11 = extension_1 + frame.length_1
    frame.renewals_1 = solve_renewal(work, terms_1, 1, v_11, cuts_1, 0)
    frame.v_12 = curve_value(frame.renewals_1, 0, frame.length_1)
    frame.v_13 = -frame.discount_rate_1
    frame.v_14 = curve_error(frame.renewals_1, 0, frame.length_1)
    integrands_1 = closure(as_new_integrands_1, frame)
    cuts_2 = buffer(work, 0)
    integrals_1 = buffer(work, 6)
    integrate(work, integrands_1, 3, 2, splat(0.0), extension_1, cuts_2, 0, integrals_1)
    integrals_1[4] = integrals_1[4] + magnitude(integrals_1[2])
    v_17 = fraction_1 * integrals_1[0]
    v_18 = extension_cost_step_1 * choose(v_5, v_17, splat(0.0))
    v_19 = 0 * states_1
    extension_repair_cost_1 = (&reals[v_1])[v_19]
    v_20 = curve_value(frame.renewals_1, 0, v_11)
    v_21 = v_20 - frame.v_12
    v_22 = frame.v_13 * v_11
    v_23 = frame.v_13 * frame.length_1
    v_24 = exp(v_22)
    v_25 = exp(v_23)
    v_26 = v_21 * v_24
    v_27 = v_26 + integrals_1[1]
    v_28 = v_27 * fraction_1
    v_29 = choose(v_5, v_28, splat(0.0))
    v_30 = extension_repair_cost_1 * v_29
    v_31 = frame.v_12 * v_25
    integrands_2 = closure(as_new_integrands_2, frame)
    cuts_3 = buffer(work, 0)
    integrals_2 = buffer(work, 6)
    integrate(work, integrands_2, 3, 2, splat(0.0), frame.length_1, cuts_3, 0, integrals_2)
    integrals_2[3] = integrals_2[3] + magnitude(integrals_2[2])
    v_33 = v_31 + integrals_2[0]
    repair_cost_1 = (&reals[v_4])[v_19]
    v_34 = v_33 * fraction_1 * repair_cost_1
    v_35 = fraction_1 * (&reals[v_4 + v_2])[0]
    v_36 = v_35 * integrals_2[1]
    v_37 = v_18 + v_30
    v_38 = v_37 + v_34 + v_36
    v_39 = v_34 + v_36
    v_40 = v_38 / v_11
    v_41 = reals[2] * v_25
    v_42 = extension_repair_loss_1 * v_29
    v_43 = repair_loss_1 * v_33 * fraction_1
    v_44 = v_41 + v_42 + v_43
    v_45 = v_44 / v_11
    v_46 = fraction_1 * v_20
    values[0] = v_38
    values[1] = v_39
    values[2] = v_37
    values[3] = v_11
    values[4] = v_40
    values[5] = v_44
    values[6] = v_45
    values[7] = v_41
    values[8] = v_46
    v_47 = carry(v_18, splat(2.220446049250313e-16))
    v_48 = carry(v_30, splat(2.220446049250313e-16))
    v_49 = carry(v_35, integrals_2[4])
    v_50 = 1.1102230246251565e-15 + carry(v_23, splat(2.220446049250313e-16))
    v_51 = integrals_2[3] + carry(v_31, v_50) + carry(v_33, splat(2.220446049250313e-16)) + carry(v_25, frame.v_14)
    v_52 = carry(fraction_1 * repair_cost_1, v_51)
    v_53 = carry(v_34, splat(4.440892098500626e-16))
    v_54 = carry(v_36, splat(4.440892098500626e-16))
    v_55 = choose(v_5, carry(v_17, splat(2.220446049250313e-16)) + carry(fraction_1, integrals_1[3]), splat(0.0))
    v_56 = carry(extension_cost_step_1, v_55)
    v_57 = curve_error(frame.renewals_1, 0, v_11)
    v_58 = integrals_1[4] + carry(v_26, 1.1102230246251565e-15 + carry(v_22, splat(4.440892098500626e-16))) + carry(v_27, splat(2.220446049250313e-16))
    v_59 = carry(fraction_1, v_58 + carry(v_24, frame.v_14 + v_57 + carry(v_21, splat(2.220446049250313e-16))))
    v_60 = choose(v_5, carry(v_28, splat(2.220446049250313e-16)) + v_59, splat(0.0))
    v_61 = carry(extension_repair_cost_1, v_60)
    v_62 = 2.0 * v_47 + 2.0 * v_48 + v_49 + v_52 + v_53 + carry(v_34, splat(2.220446049250313e-16))
    v_63 = v_62 + v_54 + carry(v_36, splat(2.220446049250313e-16)) + v_56 + v_61
    v_64 = splat(1.0) / v_11
    v_65 = carry(v_41, v_50)
    v_66 = 2.0 * carry(v_42, splat(2.220446049250313e-16)) + carry(extension_repair_loss_1, v_60) + carry(v_41, splat(2.220446049250313e-16))
    v_67 = v_66 + v_65 + carry(repair_loss_1 * fraction_1, v_51) + carry(v_43, splat(4.440892098500626e-16))
    v_68 = v_67 + carry(v_43, splat(2.220446049250313e-16))
    errors[0] = v_63
    errors[1] = v_49 + v_52 + v_53 + v_54 + carry(v_39, splat(2.220446049250313e-16))
    errors[2] = v_47 + v_48 + carry(v_37, splat(2.220446049250313e-16)) + v_56 + v_61
    errors[3] = carry(v_11, splat(2.220446049250313e-16))
    errors[4] = carry(v_64, v_63) + carry(v_40, splat(1.3322676295501878e-15))
    errors[5] = v_68
    errors[6] = carry(v_64, v_68) + carry(v_45, splat(1.3322676295501878e-15))
    errors[7] = v_65
    errors[8] = carry(v_46, splat(2.220446049250313e-16)) + carry(fraction_1, v_57)


cdef int as_new_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(as_new_kernel, True, batch, start, stop)


cdef void one_visit_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The chance that a visit runs over the longest allowed. 12 operations."""
    cdef lanes longest_repair_1, v_1, repair_time_2, v_2, v_3, v_4, v_5
    cdef lanes* repair_time_1
    cdef lanes* at_1
    longest_repair_1 = reals[0]
    repair_time_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    v_1 = log(longest_repair_1)
    at_1[0] = longest_repair_1
    at_1[1] = v_1
    call((&plugins[0])[0], at_1, repair_time_1)
    repair_time_2 = repair_time_1[0]
    v_2 = -repair_time_2
    v_3 = exp(v_2)
    v_4 = expm1(v_2)
    values[0] = v_3
    values[1] = -v_4
    v_5 = carry(repair_time_2, splat(1.4210854715202004e-14))
    errors[0] = carry(v_3, 8.881784197001252e-16 + v_5)
    errors[1] = carry(1.0 + v_4, v_5) + carry(v_4, splat(8.881784197001252e-16))


cdef int one_visit_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(one_visit_kernel, False, batch, start, stop)


cdef struct downtime_frame:
    lanes longest_repair_1
    lanes* repair_time_1
    lanes* at_1
    Closure v_1


cdef void downtime_gap_1(void* captured, const lanes* x, lanes* out) noexcept nogil:
    cdef downtime_frame* frame = <downtime_frame*>captured
    cdef lanes v_2, v_3, v_4
    v_2 = minimum(x[0], frame.longest_repair_1)
    v_3 = log(v_2)
    frame.at_1[0] = v_2
    frame.at_1[1] = v_3
    call(frame.v_1, frame.at_1, frame.repair_time_1)
    v_4 = expm1(-frame.repair_time_1[0])
    out[0] = -v_4


cdef void downtime_kernel(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* values, lanes* errors
) noexcept nogil:
    """The chance that each visit in turn runs over a time limit. 86 operations."""
    cdef downtime_frame* frame = <downtime_frame*>take(work, sizeof(downtime_frame))
    cdef whole most_gaps_1, v_5, n_1, n_2, i_1, i_2, n_3, v_16
    cdef whole n_4, v_30, i_3, i_4
    cdef lanes total_downtime_1, v_7, v_9, v_11, v_13, v_15, v_17, v_19
    cdef lanes v_21, v_22, v_23, v_25, v_27, v_29, v_31, v_33
    cdef lanes v_35, v_36, v_37
    cdef lanes* overruns_1
    cdef lanes* in_time_1
    cdef lanes* errors_1
    cdef lanes* errors_2
    cdef Closure gap_1
    cdef Curve* downtime_1
    cdef bint v_6, v_8, v_10, v_12, v_14, v_18, v_20, v_24
    cdef bint v_26, v_28, v_32, v_34
    most_gaps_1 = integers[0]
    frame.longest_repair_1 = reals[0]
    total_downtime_1 = reals[1]
    overruns_1 = buffer(work, most_gaps_1)
    frame.repair_time_1 = buffer(work, 3)
    frame.at_1 = buffer(work, 2)
    frame.v_1 = (&plugins[0])[0]
    gap_1 = closure(downtime_gap_1, frame)
    downtime_1 = convolve_gaps(work, gap_1, most_gaps_1, splat(1e-30), total_downtime_1)
    v_5 = sum_count(downtime_1)
    for n_1 in range(most_gaps_1):
        v_6 = n_1 < v_5
        v_7 = splat(0.0)
        if v_6:
            v_8 = 0 < n_1
            v_9 = splat(0.0)
            if v_8:
                v_9 = splat(1.0) / curve_value(downtime_1, n_1, total_downtime_1)
            if not v_8:
                v_9 = splat(1.0)
            v_7 = minimum(splat(1.0), magnitude(curve_value(downtime_1, 1 + n_1, total_downtime_1) * v_9))
        if not v_6:
            v_7 = splat(0.0)
        overruns_1[n_1] = 1.0 - v_7
    in_time_1 = buffer(work, most_gaps_1)
    for n_2 in range(most_gaps_1):
        v_10 = n_2 < v_5
        v_11 = splat(0.0)
        if v_10:
            v_12 = 0 < n_2
            v_13 = splat(0.0)
            if v_12:
                v_13 = splat(1.0) / curve_value(downtime_1, n_2, total_downtime_1)
            if not v_12:
                v_13 = splat(1.0)
            v_11 = minimum(splat(1.0), magnitude(curve_value(downtime_1, 1 + n_2, total_downtime_1) * v_13))
        if not v_10:
            v_11 = splat(0.0)
        in_time_1[n_2] = v_11
    for i_1 in range(most_gaps_1):
        values[i_1] = overruns_1[i_1]
    for i_2 in range(most_gaps_1):
        values[most_gaps_1 + i_2] = in_time_1[i_2]
    errors_1 = buffer(work, most_gaps_1)
    for n_3 in range(most_gaps_1):
        v_14 = n_3 < v_5
        v_15 = splat(0.0)
        if v_14:
            v_16 = 1 + n_3
            v_17 = curve_value(downtime_1, v_16, total_downtime_1)
            v_18 = 0 < n_3
            v_19 = splat(0.0)
            if v_18:
                v_19 = splat(1.0) / curve_value(downtime_1, n_3, total_downtime_1)
            v_20 = not v_18
            if v_20:
                v_19 = splat(1.0)
            v_21 = splat(0.0)
            if v_18:
                v_22 = splat(1.0) / curve_value(downtime_1, n_3, total_downtime_1)
                v_21 = carry(v_22, 8.881784197001252e-16 + carry(v_22, curve_error(downtime_1, n_3, total_downtime_1)))
            if v_20:
                v_21 = splat(0.0)
            v_23 = carry(v_17 * v_19, splat(2.220446049250313e-16)) + carry(v_17, v_21) + carry(v_19, curve_error(downtime_1, v_16, total_downtime_1))
            v_15 = v_23
        v_24 = not v_14
        if v_24:
            v_15 = splat(0.0)
        v_25 = splat(0.0)
        if v_14:
            v_26 = 0 < n_3
            v_27 = splat(0.0)
            if v_26:
                v_27 = splat(1.0) / curve_value(downtime_1, n_3, total_downtime_1)
            if not v_26:
                v_27 = splat(1.0)
            v_25 = minimum(splat(1.0), magnitude(curve_value(downtime_1, 1 + n_3, total_downtime_1) * v_27))
        if v_24:
            v_25 = splat(0.0)
        errors_1[n_3] = v_15 + carry(1.0 - v_25, splat(2.220446049250313e-16))
    errors_2 = buffer(work, most_gaps_1)
    for n_4 in range(most_gaps_1):
        v_28 = n_4 < v_5
        v_29 = splat(0.0)
        if v_28:
            v_30 = 1 + n_4
            v_31 = curve_value(downtime_1, v_30, total_downtime_1)
            v_32 = 0 < n_4
            v_33 = splat(0.0)
            if v_32:
                v_33 = splat(1.0) / curve_value(downtime_1, n_4, total_downtime_1)
            v_34 = not v_32
            if v_34:
                v_33 = splat(1.0)
            v_35 = splat(0.0)
            if v_32:
                v_36 = splat(1.0) / curve_value(downtime_1, n_4, total_downtime_1)
                v_35 = carry(v_36, 8.881784197001252e-16 + carry(v_36, curve_error(downtime_1, n_4, total_downtime_1)))
            if v_34:
                v_35 = splat(0.0)
            v_37 = carry(v_31 * v_33, splat(2.220446049250313e-16)) + carry(v_31, v_35) + carry(v_33, curve_error(downtime_1, v_30, total_downtime_1))
            v_29 = v_37
        if not v_28:
            v_29 = splat(0.0)
        errors_2[n_4] = v_29
    for i_3 in range(most_gaps_1):
        errors[i_3] = errors_1[i_3]
    for i_4 in range(most_gaps_1):
        errors[most_gaps_1 + i_4] = errors_2[i_4]


cdef int downtime_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(downtime_kernel, True, batch, start, stop)


addresses = {
    "scaled_gaps": <size_t><void*>scaled_gaps_batch,
    "as_new": <size_t><void*>as_new_batch,
    "one_visit": <size_t><void*>one_visit_batch,
    "downtime": <size_t><void*>downtime_batch,
}
