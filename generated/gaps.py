"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _gaps.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _scaled_gaps(work, reals, integers, plugins, values, errors):
    """Repairs whose gaps scale by a ratio. 243 operations."""
    modes_1 = integers[0]
    states_1 = integers[2]
    discount_rate_1 = reals[0]
    extension_1 = reals[1]
    extension_repair_loss_1 = reals[3]
    length_1 = reals[5]
    repair_loss_1 = reals[6]
    v_1 = 7 + modes_1
    v_2 = modes_1 * states_1
    v_3 = v_1 + v_2
    v_4 = v_3 + modes_1
    extension_cost_step_1 = reals[7:][0]
    v_5 = twins.less(twins.splat(0.0), extension_1)
    lifetimes_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_6 = plugins[0:][0]
    v_7 = twins.log(reals[4])

    def gap_1(x, out):
        v_8 = twins.exp((1.0 - x[1]) * v_7)
        v_9 = x[0] * v_8
        v_10 = twins.log(v_9)
        at_1[0] = v_9
        at_1[1] = v_10
        twins.call(v_6, at_1, lifetimes_1)
        v_11 = twins.expm1(-lifetimes_1[0])
        out[0] = -v_11

    v_12 = extension_1 + length_1
    sums_1 = twins.convolve_gaps(work, gap_1, integers[1], twins.splat(1e-12), v_12)
    v_13 = twins.sum_count(sums_1)
    v_14 = twins.splat(0.0)
    v_15 = 1 + v_13
    for n_1 in range(1, v_15):
        v_14 = v_14 + float(n_1 - 1) * twins.curve_value(sums_1, n_1, length_1)
    v_16 = twins.splat(0.0)
    for n_2 in range(1, v_15):
        v_16 = v_16 + float(n_2 - 1) * twins.curve_value(sums_1, n_2, v_12)
    v_17 = v_16 - v_14
    v_18 = -discount_rate_1
    v_19 = v_18 * v_12
    v_20 = twins.splat(0.0)
    v_21 = twins.exp(v_19)
    v_22 = v_17 * v_21
    for n_3 in range(1, v_15):
        v_20 = v_20 + twins.curve_value(sums_1, n_3, length_1)
    v_23 = twins.splat(0.0)
    for n_4 in range(1, v_15):
        v_23 = v_23 + twins.carry(twins.splat(float(n_4 - 1)), twins.curve_error(sums_1, n_4, length_1))
    v_24 = twins.splat(0.0)
    for n_5 in range(1, v_15):
        v_24 = v_24 + twins.curve_error(sums_1, n_5, length_1)

    def integrands_1(x, out):
        v_25 = twins.splat(0.0)
        v_26 = length_1 + x[0]
        for n_6 in range(1, v_15):
            v_25 = v_25 + float(n_6 - 1) * twins.curve_value(sums_1, n_6, v_26)
        v_27 = twins.splat(0.0)
        v_28 = twins.exp(v_18 * v_26)
        for n_7 in range(1, v_15):
            v_27 = v_27 + twins.curve_value(sums_1, n_7, v_26)
        v_29 = discount_rate_1 * v_28
        v_30 = twins.splat(0.0)
        for n_8 in range(1, v_15):
            v_30 = v_30 + twins.carry(twins.splat(float(n_8 - 1)), twins.curve_error(sums_1, n_8, v_26))
        v_31 = twins.splat(0.0)
        for n_9 in range(1, v_15):
            v_31 = v_31 + twins.curve_error(sums_1, n_9, v_26)
        out[0] = discount_rate_1 * (v_25 - v_14) * v_28
        out[1] = discount_rate_1 * (v_27 - v_20) * v_28
        out[2] = twins.carry(v_29, v_23 + v_30)
        out[3] = twins.carry(v_29, v_24 + v_31)

    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 8)
    twins.integrate(work, integrands_1, 4, 2, twins.splat(0.0), extension_1, cuts_1, 0, integrals_1)
    integrals_1[4] = integrals_1[4] + twins.magnitude(integrals_1[2])
    integrals_1[5] = integrals_1[5] + twins.magnitude(integrals_1[3])
    v_32 = v_22 + integrals_1[0]
    fraction_1 = reals[v_3:][0]
    v_33 = v_32 * fraction_1
    v_34 = extension_cost_step_1 * twins.choose(v_5, v_33, twins.splat(0.0))
    v_35 = 0 * states_1
    extension_repair_cost_1 = reals[v_1:][v_35]
    v_36 = twins.splat(0.0)
    for n_10 in range(1, v_15):
        v_36 = v_36 + twins.curve_value(sums_1, n_10, v_12)
    v_37 = v_36 - v_20
    v_38 = v_37 * v_21
    v_39 = v_38 + integrals_1[1]
    v_40 = v_39 * fraction_1
    v_41 = twins.choose(v_5, v_40, twins.splat(0.0))
    v_42 = extension_repair_cost_1 * v_41
    v_43 = v_18 * length_1
    v_44 = twins.exp(v_43)
    v_45 = v_14 * v_44

    def integrands_2(x, out):
        x_1 = x[0]
        v_46 = twins.splat(0.0)
        for n_11 in range(1, v_15):
            v_46 = v_46 + float(n_11 - 1) * twins.curve_value(sums_1, n_11, x_1)
        v_47 = twins.splat(0.0)
        v_48 = twins.exp(v_18 * x_1)
        for n_12 in range(1, v_15):
            v_47 = v_47 + twins.curve_value(sums_1, n_12, x_1)
        v_49 = discount_rate_1 * v_48
        v_50 = twins.splat(0.0)
        for n_13 in range(1, v_15):
            v_50 = v_50 + twins.carry(twins.splat(float(n_13 - 1)), twins.curve_error(sums_1, n_13, x_1))
        v_51 = twins.splat(0.0)
        for n_14 in range(1, v_15):
            v_51 = v_51 + twins.curve_error(sums_1, n_14, x_1)
        out[0] = discount_rate_1 * v_46 * v_48
        out[1] = discount_rate_1 * v_47 * v_48
        out[2] = twins.carry(v_49, v_50)
        out[3] = twins.carry(v_49, v_51)

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 8)
    twins.integrate(work, integrands_2, 4, 2, twins.splat(0.0), length_1, cuts_2, 0, integrals_2)
    integrals_2[4] = integrals_2[4] + twins.magnitude(integrals_2[2])
    integrals_2[5] = integrals_2[5] + twins.magnitude(integrals_2[3])
    v_52 = v_45 + integrals_2[0]
    repair_cost_step_1 = reals[v_4 + v_2:][0]
    v_53 = v_52 * fraction_1 * repair_cost_step_1
    v_54 = v_20 * v_44
    v_55 = v_54 + integrals_2[1]
    repair_cost_1 = reals[v_4:][v_35]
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
    values[9] = twins.choose(twins.less(twins.splat(1e-12), twins.curve_value(sums_1, v_13, v_12)), twins.splat(1.0), twins.splat(0.0))
    v_67 = twins.carry(v_34, twins.splat(2.220446049250313e-16))
    v_68 = twins.carry(v_42, twins.splat(2.220446049250313e-16))
    v_69 = 1.1102230246251565e-15 + twins.carry(v_43, twins.splat(2.220446049250313e-16))
    v_70 = twins.splat(0.0)
    for n_15 in range(1, v_15):
        v_71 = float(n_15 - 1)
        v_72 = v_71 * twins.curve_value(sums_1, n_15, length_1)
        v_73 = twins.carry(v_72, twins.splat(8.881784197001252e-16)) + twins.carry(v_72, twins.splat(2.220446049250313e-16)) + twins.carry(twins.splat(v_71), twins.curve_error(sums_1, n_15, length_1))
        v_70 = v_70 + v_73
    v_74 = integrals_2[4] + twins.carry(v_45, v_69) + twins.carry(v_52, twins.splat(2.220446049250313e-16)) + twins.carry(v_44, v_70)
    v_75 = twins.carry(fraction_1 * repair_cost_step_1, v_74)
    v_76 = twins.splat(0.0)
    for n_16 in range(1, v_15):
        v_76 = v_76 + (twins.curve_error(sums_1, n_16, length_1) + twins.carry(twins.curve_value(sums_1, n_16, length_1), twins.splat(8.881784197001252e-16)))
    v_77 = integrals_2[5] + twins.carry(v_54, v_69) + twins.carry(v_55, twins.splat(2.220446049250313e-16)) + twins.carry(v_44, v_76)
    v_78 = twins.carry(fraction_1 * repair_cost_1, v_77)
    v_79 = twins.carry(v_53, twins.splat(4.440892098500626e-16))
    v_80 = twins.carry(v_56, twins.splat(4.440892098500626e-16))
    v_81 = 1.1102230246251565e-15 + twins.carry(v_19, twins.splat(4.440892098500626e-16))
    v_82 = twins.splat(0.0)
    for n_17 in range(1, v_15):
        v_83 = float(n_17 - 1)
        v_84 = v_83 * twins.curve_value(sums_1, n_17, v_12)
        v_85 = twins.carry(v_84, twins.splat(8.881784197001252e-16)) + twins.carry(v_84, twins.splat(2.220446049250313e-16)) + twins.carry(twins.splat(v_83), twins.curve_error(sums_1, n_17, v_12))
        v_82 = v_82 + v_85
    v_86 = integrals_1[4] + twins.carry(v_22, v_81) + twins.carry(v_32, twins.splat(2.220446049250313e-16)) + twins.carry(v_21, v_70 + v_82 + twins.carry(v_17, twins.splat(2.220446049250313e-16)))
    v_87 = twins.carry(extension_cost_step_1, twins.choose(v_5, twins.carry(v_33, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_1, v_86), twins.splat(0.0)))
    v_88 = twins.splat(0.0)
    for n_18 in range(1, v_15):
        v_88 = v_88 + (twins.curve_error(sums_1, n_18, v_12) + twins.carry(twins.curve_value(sums_1, n_18, v_12), twins.splat(8.881784197001252e-16)))
    v_89 = integrals_1[5] + twins.carry(v_38, v_81) + twins.carry(v_39, twins.splat(2.220446049250313e-16)) + twins.carry(v_21, v_76 + v_88 + twins.carry(v_37, twins.splat(2.220446049250313e-16)))
    v_90 = twins.choose(v_5, twins.carry(v_40, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_1, v_89), twins.splat(0.0))
    v_91 = twins.carry(extension_repair_cost_1, v_90)
    v_92 = 2.0 * v_67 + 2.0 * v_68 + v_75 + v_78 + v_79 + twins.carry(v_53, twins.splat(2.220446049250313e-16))
    v_93 = v_92 + v_80 + twins.carry(v_56, twins.splat(2.220446049250313e-16)) + v_87 + v_91
    v_94 = twins.splat(1.0) / v_12
    v_95 = twins.carry(v_61, v_69)
    v_96 = 2.0 * twins.carry(v_62, twins.splat(2.220446049250313e-16)) + twins.carry(extension_repair_loss_1, v_90) + twins.carry(v_61, twins.splat(2.220446049250313e-16))
    v_97 = v_96 + v_95 + twins.carry(repair_loss_1 * fraction_1, v_77) + twins.carry(v_63, twins.splat(4.440892098500626e-16))
    v_98 = v_97 + twins.carry(v_63, twins.splat(2.220446049250313e-16))
    errors[0] = v_93
    errors[1] = v_75 + v_78 + v_79 + v_80 + twins.carry(v_59, twins.splat(2.220446049250313e-16))
    errors[2] = v_67 + v_68 + twins.carry(v_57, twins.splat(2.220446049250313e-16)) + v_87 + v_91
    errors[3] = twins.carry(v_12, twins.splat(2.220446049250313e-16))
    errors[4] = twins.carry(v_94, v_93) + twins.carry(v_60, twins.splat(1.3322676295501878e-15))
    errors[5] = v_98
    errors[6] = twins.carry(v_94, v_98) + twins.carry(v_65, twins.splat(1.3322676295501878e-15))
    errors[7] = v_95
    errors[8] = twins.carry(v_66, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_1, v_88)
    errors[9] = twins.splat(0.0)


scaled_gaps = runtime.Kernel(
    module=__name__,
    name="scaled_gaps",
    twin=_scaled_gaps,
    sizes={
        'modes': (),
        'most_gaps': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'extension': (),
        'extension_price': (),
        'extension_repair_loss': (),
        'gap_ratio': (),
        'length': (),
        'repair_loss': (),
    },
    arrays={
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'fraction': ('modes',),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'extension_cost': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
        'unfinished': (),
    },
    driver_depth=1,
)


def _as_new(work, reals, integers, plugins, values, errors):
    """Repairs as good as new. 157 operations."""
    modes_1 = integers[0]
    states_1 = integers[1]
    discount_rate_1 = reals[0]
    extension_1 = reals[1]
    extension_repair_loss_1 = reals[3]
    length_1 = reals[4]
    repair_loss_1 = reals[5]
    v_1 = 6 + modes_1
    v_2 = modes_1 * states_1
    v_3 = v_1 + v_2
    v_4 = v_3 + modes_1
    extension_cost_step_1 = reals[6:][0]
    v_5 = twins.less(twins.splat(0.0), extension_1)
    fraction_1 = reals[v_3:][0]
    lifetimes_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_6 = plugins[0:][0]

    def terms_1(x, out):
        age_1 = x[0]
        v_7 = twins.log(age_1)
        at_1[0] = age_1
        at_1[1] = v_7
        twins.call(v_6, at_1, lifetimes_1)
        v_8 = -lifetimes_1[0]
        v_9 = twins.exp(v_8)
        v_10 = twins.expm1(v_8)
        out[0] = v_9
        out[1] = -v_10
        out[2] = twins.splat(0.0)
        out[3] = twins.splat(0.0)

    cuts_1 = twins.buffer(work, 0)
    v_11 = extension_1 + length_1
    renewals_1 = twins.solve_renewal(work, terms_1, 1, v_11, cuts_1, 0)
    v_12 = twins.curve_value(renewals_1, 0, length_1)
    v_13 = -discount_rate_1
    v_14 = twins.curve_error(renewals_1, 0, length_1)

    def integrands_1(x, out):
        v_15 = length_1 + x[0]
        v_16 = twins.exp(v_13 * v_15)
        out[0] = twins.splat(0.0)
        out[1] = discount_rate_1 * (twins.curve_value(renewals_1, 0, v_15) - v_12) * v_16
        out[2] = twins.carry(discount_rate_1 * v_16, v_14 + twins.curve_error(renewals_1, 0, v_15))

    cuts_2 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 6)
    twins.integrate(work, integrands_1, 3, 2, twins.splat(0.0), extension_1, cuts_2, 0, integrals_1)
    integrals_1[4] = integrals_1[4] + twins.magnitude(integrals_1[2])
    v_17 = fraction_1 * integrals_1[0]
    v_18 = extension_cost_step_1 * twins.choose(v_5, v_17, twins.splat(0.0))
    v_19 = 0 * states_1
    extension_repair_cost_1 = reals[v_1:][v_19]
    v_20 = twins.curve_value(renewals_1, 0, v_11)
    v_21 = v_20 - v_12
    v_22 = v_13 * v_11
    v_23 = v_13 * length_1
    v_24 = twins.exp(v_22)
    v_25 = twins.exp(v_23)
    v_26 = v_21 * v_24
    v_27 = v_26 + integrals_1[1]
    v_28 = v_27 * fraction_1
    v_29 = twins.choose(v_5, v_28, twins.splat(0.0))
    v_30 = extension_repair_cost_1 * v_29
    v_31 = v_12 * v_25

    def integrands_2(x, out):
        x_1 = x[0]
        v_32 = twins.exp(v_13 * x_1)
        out[0] = discount_rate_1 * twins.curve_value(renewals_1, 0, x_1) * v_32
        out[1] = twins.splat(0.0)
        out[2] = twins.carry(discount_rate_1 * v_32, twins.curve_error(renewals_1, 0, x_1))

    cuts_3 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 6)
    twins.integrate(work, integrands_2, 3, 2, twins.splat(0.0), length_1, cuts_3, 0, integrals_2)
    integrals_2[3] = integrals_2[3] + twins.magnitude(integrals_2[2])
    v_33 = v_31 + integrals_2[0]
    repair_cost_1 = reals[v_4:][v_19]
    v_34 = v_33 * fraction_1 * repair_cost_1
    v_35 = fraction_1 * reals[v_4 + v_2:][0]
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
    v_47 = twins.carry(v_18, twins.splat(2.220446049250313e-16))
    v_48 = twins.carry(v_30, twins.splat(2.220446049250313e-16))
    v_49 = twins.carry(v_35, integrals_2[4])
    v_50 = 1.1102230246251565e-15 + twins.carry(v_23, twins.splat(2.220446049250313e-16))
    v_51 = integrals_2[3] + twins.carry(v_31, v_50) + twins.carry(v_33, twins.splat(2.220446049250313e-16)) + twins.carry(v_25, v_14)
    v_52 = twins.carry(fraction_1 * repair_cost_1, v_51)
    v_53 = twins.carry(v_34, twins.splat(4.440892098500626e-16))
    v_54 = twins.carry(v_36, twins.splat(4.440892098500626e-16))
    v_55 = twins.choose(v_5, twins.carry(v_17, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_1, integrals_1[3]), twins.splat(0.0))
    v_56 = twins.carry(extension_cost_step_1, v_55)
    v_57 = twins.curve_error(renewals_1, 0, v_11)
    v_58 = integrals_1[4] + twins.carry(v_26, 1.1102230246251565e-15 + twins.carry(v_22, twins.splat(4.440892098500626e-16))) + twins.carry(v_27, twins.splat(2.220446049250313e-16))
    v_59 = twins.carry(fraction_1, v_58 + twins.carry(v_24, v_14 + v_57 + twins.carry(v_21, twins.splat(2.220446049250313e-16))))
    v_60 = twins.choose(v_5, twins.carry(v_28, twins.splat(2.220446049250313e-16)) + v_59, twins.splat(0.0))
    v_61 = twins.carry(extension_repair_cost_1, v_60)
    v_62 = 2.0 * v_47 + 2.0 * v_48 + v_49 + v_52 + v_53 + twins.carry(v_34, twins.splat(2.220446049250313e-16))
    v_63 = v_62 + v_54 + twins.carry(v_36, twins.splat(2.220446049250313e-16)) + v_56 + v_61
    v_64 = twins.splat(1.0) / v_11
    v_65 = twins.carry(v_41, v_50)
    v_66 = 2.0 * twins.carry(v_42, twins.splat(2.220446049250313e-16)) + twins.carry(extension_repair_loss_1, v_60) + twins.carry(v_41, twins.splat(2.220446049250313e-16))
    v_67 = v_66 + v_65 + twins.carry(repair_loss_1 * fraction_1, v_51) + twins.carry(v_43, twins.splat(4.440892098500626e-16))
    v_68 = v_67 + twins.carry(v_43, twins.splat(2.220446049250313e-16))
    errors[0] = v_63
    errors[1] = v_49 + v_52 + v_53 + v_54 + twins.carry(v_39, twins.splat(2.220446049250313e-16))
    errors[2] = v_47 + v_48 + twins.carry(v_37, twins.splat(2.220446049250313e-16)) + v_56 + v_61
    errors[3] = twins.carry(v_11, twins.splat(2.220446049250313e-16))
    errors[4] = twins.carry(v_64, v_63) + twins.carry(v_40, twins.splat(1.3322676295501878e-15))
    errors[5] = v_68
    errors[6] = twins.carry(v_64, v_68) + twins.carry(v_45, twins.splat(1.3322676295501878e-15))
    errors[7] = v_65
    errors[8] = twins.carry(v_46, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_1, v_57)


as_new = runtime.Kernel(
    module=__name__,
    name="as_new",
    twin=_as_new,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'extension': (),
        'extension_price': (),
        'extension_repair_loss': (),
        'length': (),
        'repair_loss': (),
    },
    arrays={
        'extension_cost_step': ('modes',),
        'extension_repair_cost': ('modes', 'states'),
        'fraction': ('modes',),
        'repair_cost': ('modes', 'states'),
        'repair_cost_step': ('modes',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'repair_cost': (),
        'extension_cost': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'revenue': (),
        'repairs': (),
    },
    driver_depth=1,
)


def _one_visit(work, reals, integers, plugins, values, errors):
    """The chance that a visit runs over the longest allowed. 12 operations."""
    longest_repair_1 = reals[0]
    repair_time_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_1 = twins.log(longest_repair_1)
    at_1[0] = longest_repair_1
    at_1[1] = v_1
    twins.call(plugins[0:][0], at_1, repair_time_1)
    repair_time_2 = repair_time_1[0]
    v_2 = -repair_time_2
    v_3 = twins.exp(v_2)
    v_4 = twins.expm1(v_2)
    values[0] = v_3
    values[1] = -v_4
    v_5 = twins.carry(repair_time_2, twins.splat(1.4210854715202004e-14))
    errors[0] = twins.carry(v_3, 8.881784197001252e-16 + v_5)
    errors[1] = twins.carry(1.0 + v_4, v_5) + twins.carry(v_4, twins.splat(8.881784197001252e-16))


one_visit = runtime.Kernel(
    module=__name__,
    name="one_visit",
    twin=_one_visit,
    scalars={
        'longest_repair': (),
    },
    plugins={
        'repair_time': (1,),
    },
    outputs={
        'overruns': (),
        'in_time': (),
    },
    driver_depth=0,
)


def _downtime(work, reals, integers, plugins, values, errors):
    """The chance that each visit in turn runs over a time limit. 86 operations."""
    most_gaps_1 = integers[0]
    longest_repair_1 = reals[0]
    total_downtime_1 = reals[1]
    overruns_1 = twins.buffer(work, most_gaps_1)
    repair_time_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_1 = plugins[0:][0]

    def gap_1(x, out):
        v_2 = twins.minimum(x[0], longest_repair_1)
        v_3 = twins.log(v_2)
        at_1[0] = v_2
        at_1[1] = v_3
        twins.call(v_1, at_1, repair_time_1)
        v_4 = twins.expm1(-repair_time_1[0])
        out[0] = -v_4

    downtime_1 = twins.convolve_gaps(work, gap_1, most_gaps_1, twins.splat(1e-30), total_downtime_1)
    v_5 = twins.sum_count(downtime_1)
    for n_1 in range(most_gaps_1):
        v_6 = n_1 < v_5
        v_7 = twins.splat(0.0)
        if v_6:
            v_8 = 0 < n_1
            v_9 = twins.splat(0.0)
            if v_8:
                v_9 = twins.splat(1.0) / twins.curve_value(downtime_1, n_1, total_downtime_1)
            if not v_8:
                v_9 = twins.splat(1.0)
            v_7 = twins.minimum(twins.splat(1.0), twins.magnitude(twins.curve_value(downtime_1, 1 + n_1, total_downtime_1) * v_9))
        if not v_6:
            v_7 = twins.splat(0.0)
        overruns_1[n_1] = 1.0 - v_7
    in_time_1 = twins.buffer(work, most_gaps_1)
    for n_2 in range(most_gaps_1):
        v_10 = n_2 < v_5
        v_11 = twins.splat(0.0)
        if v_10:
            v_12 = 0 < n_2
            v_13 = twins.splat(0.0)
            if v_12:
                v_13 = twins.splat(1.0) / twins.curve_value(downtime_1, n_2, total_downtime_1)
            if not v_12:
                v_13 = twins.splat(1.0)
            v_11 = twins.minimum(twins.splat(1.0), twins.magnitude(twins.curve_value(downtime_1, 1 + n_2, total_downtime_1) * v_13))
        if not v_10:
            v_11 = twins.splat(0.0)
        in_time_1[n_2] = v_11
    for i_1 in range(most_gaps_1):
        values[i_1] = overruns_1[i_1]
    for i_2 in range(most_gaps_1):
        values[most_gaps_1 + i_2] = in_time_1[i_2]
    errors_1 = twins.buffer(work, most_gaps_1)
    for n_3 in range(most_gaps_1):
        v_14 = n_3 < v_5
        v_15 = twins.splat(0.0)
        if v_14:
            v_16 = 1 + n_3
            v_17 = twins.curve_value(downtime_1, v_16, total_downtime_1)
            v_18 = 0 < n_3
            v_19 = twins.splat(0.0)
            if v_18:
                v_19 = twins.splat(1.0) / twins.curve_value(downtime_1, n_3, total_downtime_1)
            v_20 = not v_18
            if v_20:
                v_19 = twins.splat(1.0)
            v_21 = twins.splat(0.0)
            if v_18:
                v_22 = twins.splat(1.0) / twins.curve_value(downtime_1, n_3, total_downtime_1)
                v_21 = twins.carry(v_22, 8.881784197001252e-16 + twins.carry(v_22, twins.curve_error(downtime_1, n_3, total_downtime_1)))
            if v_20:
                v_21 = twins.splat(0.0)
            v_23 = twins.carry(v_17 * v_19, twins.splat(2.220446049250313e-16)) + twins.carry(v_17, v_21) + twins.carry(v_19, twins.curve_error(downtime_1, v_16, total_downtime_1))
            v_15 = v_23
        v_24 = not v_14
        if v_24:
            v_15 = twins.splat(0.0)
        v_25 = twins.splat(0.0)
        if v_14:
            v_26 = 0 < n_3
            v_27 = twins.splat(0.0)
            if v_26:
                v_27 = twins.splat(1.0) / twins.curve_value(downtime_1, n_3, total_downtime_1)
            if not v_26:
                v_27 = twins.splat(1.0)
            v_25 = twins.minimum(twins.splat(1.0), twins.magnitude(twins.curve_value(downtime_1, 1 + n_3, total_downtime_1) * v_27))
        if v_24:
            v_25 = twins.splat(0.0)
        errors_1[n_3] = v_15 + twins.carry(1.0 - v_25, twins.splat(2.220446049250313e-16))
    errors_2 = twins.buffer(work, most_gaps_1)
    for n_4 in range(most_gaps_1):
        v_28 = n_4 < v_5
        v_29 = twins.splat(0.0)
        if v_28:
            v_30 = 1 + n_4
            v_31 = twins.curve_value(downtime_1, v_30, total_downtime_1)
            v_32 = 0 < n_4
            v_33 = twins.splat(0.0)
            if v_32:
                v_33 = twins.splat(1.0) / twins.curve_value(downtime_1, n_4, total_downtime_1)
            v_34 = not v_32
            if v_34:
                v_33 = twins.splat(1.0)
            v_35 = twins.splat(0.0)
            if v_32:
                v_36 = twins.splat(1.0) / twins.curve_value(downtime_1, n_4, total_downtime_1)
                v_35 = twins.carry(v_36, 8.881784197001252e-16 + twins.carry(v_36, twins.curve_error(downtime_1, n_4, total_downtime_1)))
            if v_34:
                v_35 = twins.splat(0.0)
            v_37 = twins.carry(v_31 * v_33, twins.splat(2.220446049250313e-16)) + twins.carry(v_31, v_35) + twins.carry(v_33, twins.curve_error(downtime_1, v_30, total_downtime_1))
            v_29 = v_37
        if not v_28:
            v_29 = twins.splat(0.0)
        errors_2[n_4] = v_29
    for i_3 in range(most_gaps_1):
        errors[i_3] = errors_1[i_3]
    for i_4 in range(most_gaps_1):
        errors[most_gaps_1 + i_4] = errors_2[i_4]


downtime = runtime.Kernel(
    module=__name__,
    name="downtime",
    twin=_downtime,
    sizes={
        'most_gaps': (),
    },
    scalars={
        'longest_repair': (),
        'total_downtime': (),
    },
    plugins={
        'repair_time': (1,),
    },
    outputs={
        'overruns': ('most_gaps',),
        'in_time': ('most_gaps',),
    },
    driver_depth=1,
)
