"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _gaps.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _scaled_gaps(work, reals, integers, plugins, values, errors):
    """Repairs whose gaps scale by a ratio. 268 operations."""
    modes_1 = integers[0]
    states_1 = integers[2]
    discount_rate_1 = reals[0]
    extension_1 = reals[1]
    extension_price_1 = reals[2]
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
    v_6 = twins.log(reals[4])
    v_7 = plugins[0:][0]

    def gap_1(x, out):
        v_8 = x[0] * twins.exp((1.0 - x[1]) * v_6)
        at_1[0] = v_8
        at_1[1] = twins.log(v_8)
        twins.call(v_7, at_1, lifetimes_1)
        out[0] = -twins.expm1(-lifetimes_1[0])

    v_9 = extension_1 + length_1
    sums_1 = twins.convolve_gaps(work, gap_1, integers[1], twins.splat(1e-12), v_9)
    v_10 = twins.sum_count(sums_1)
    v_11 = twins.splat(0.0)
    v_12 = 1 + v_10
    for n_1 in range(1, v_12):
        v_11 = v_11 + float(n_1 - 1) * twins.curve_value(sums_1, n_1, length_1)
    v_13 = twins.splat(0.0)
    for n_2 in range(1, v_12):
        v_13 = v_13 + float(n_2 - 1) * twins.curve_value(sums_1, n_2, v_9)
    v_14 = v_13 - v_11
    v_15 = -discount_rate_1
    v_16 = v_15 * v_9
    v_17 = twins.exp(v_16)
    v_18 = v_14 * v_17
    v_19 = twins.splat(0.0)
    for n_3 in range(1, v_12):
        v_19 = v_19 + twins.curve_value(sums_1, n_3, length_1)
    v_20 = twins.splat(0.0)
    for n_4 in range(1, v_12):
        v_20 = v_20 + twins.carry(twins.splat(float(n_4 - 1)), twins.curve_error(sums_1, n_4, length_1))
    v_21 = twins.splat(0.0)
    for n_5 in range(1, v_12):
        v_21 = v_21 + twins.curve_error(sums_1, n_5, length_1)

    def integrands_1(x, out):
        v_22 = twins.splat(0.0)
        v_23 = length_1 + x[0]
        for n_6 in range(1, v_12):
            v_22 = v_22 + float(n_6 - 1) * twins.curve_value(sums_1, n_6, v_23)
        v_24 = twins.exp(v_15 * v_23)
        out[0] = discount_rate_1 * (v_22 - v_11) * v_24
        v_25 = twins.splat(0.0)
        for n_7 in range(1, v_12):
            v_25 = v_25 + twins.curve_value(sums_1, n_7, v_23)
        out[1] = discount_rate_1 * (v_25 - v_19) * v_24
        v_26 = discount_rate_1 * v_24
        v_27 = twins.splat(0.0)
        for n_8 in range(1, v_12):
            v_27 = v_27 + twins.carry(twins.splat(float(n_8 - 1)), twins.curve_error(sums_1, n_8, v_23))
        out[2] = twins.carry(v_26, v_20 + v_27)
        v_28 = twins.splat(0.0)
        for n_9 in range(1, v_12):
            v_28 = v_28 + twins.curve_error(sums_1, n_9, v_23)
        out[3] = twins.carry(v_26, v_21 + v_28)

    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 8)
    twins.integrate(work, integrands_1, 4, 2, twins.splat(0.0), extension_1, cuts_1, 0, integrals_1)
    integrals_1[4] = integrals_1[4] + twins.magnitude(integrals_1[2])
    integrals_1[5] = integrals_1[5] + twins.magnitude(integrals_1[3])
    v_29 = v_18 + integrals_1[0]
    fraction_1 = reals[v_3:][0]
    v_30 = v_29 * fraction_1
    v_31 = extension_cost_step_1 * twins.choose(v_5, v_30, twins.splat(0.0))
    v_32 = 0 * states_1
    extension_repair_cost_1 = reals[v_1:][v_32]
    v_33 = twins.splat(0.0)
    for n_10 in range(1, v_12):
        v_33 = v_33 + twins.curve_value(sums_1, n_10, v_9)
    v_34 = v_33 - v_19
    v_35 = v_34 * v_17
    v_36 = v_35 + integrals_1[1]
    v_37 = v_36 * fraction_1
    v_38 = twins.choose(v_5, v_37, twins.splat(0.0))
    v_39 = extension_repair_cost_1 * v_38
    v_40 = v_15 * length_1
    v_41 = twins.exp(v_40)
    v_42 = v_11 * v_41

    def integrands_2(x, out):
        x_1 = x[0]
        v_43 = twins.splat(0.0)
        for n_11 in range(1, v_12):
            v_43 = v_43 + float(n_11 - 1) * twins.curve_value(sums_1, n_11, x_1)
        v_44 = twins.exp(v_15 * x_1)
        out[0] = discount_rate_1 * v_43 * v_44
        v_45 = twins.splat(0.0)
        for n_12 in range(1, v_12):
            v_45 = v_45 + twins.curve_value(sums_1, n_12, x_1)
        out[1] = discount_rate_1 * v_45 * v_44
        v_46 = discount_rate_1 * v_44
        v_47 = twins.splat(0.0)
        for n_13 in range(1, v_12):
            v_47 = v_47 + twins.carry(twins.splat(float(n_13 - 1)), twins.curve_error(sums_1, n_13, x_1))
        out[2] = twins.carry(v_46, v_47)
        v_48 = twins.splat(0.0)
        for n_14 in range(1, v_12):
            v_48 = v_48 + twins.curve_error(sums_1, n_14, x_1)
        out[3] = twins.carry(v_46, v_48)

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 8)
    twins.integrate(work, integrands_2, 4, 2, twins.splat(0.0), length_1, cuts_2, 0, integrals_2)
    integrals_2[4] = integrals_2[4] + twins.magnitude(integrals_2[2])
    integrals_2[5] = integrals_2[5] + twins.magnitude(integrals_2[3])
    v_49 = v_42 + integrals_2[0]
    repair_cost_step_1 = reals[v_4 + v_2:][0]
    v_50 = v_49 * fraction_1 * repair_cost_step_1
    v_51 = v_19 * v_41
    v_52 = v_51 + integrals_2[1]
    repair_cost_1 = reals[v_4:][v_32]
    v_53 = v_52 * fraction_1 * repair_cost_1
    v_54 = v_31 + v_39
    v_55 = v_54 + v_50 + v_53
    values[0] = v_55
    v_56 = v_50 + v_53
    values[1] = v_56
    values[2] = v_54
    values[3] = v_9
    v_57 = v_55 / v_9
    values[4] = v_57
    v_58 = extension_price_1 * v_41
    v_59 = extension_repair_loss_1 * v_38
    v_60 = repair_loss_1 * v_52 * fraction_1
    v_61 = v_58 + v_59 + v_60
    values[5] = v_61
    v_62 = v_61 / v_9
    values[6] = v_62
    values[7] = v_58
    v_63 = fraction_1 * v_33
    values[8] = v_63
    values[9] = twins.choose(twins.less(twins.splat(1e-12), twins.curve_value(sums_1, v_10, v_9)), twins.splat(1.0), twins.splat(0.0))
    v_64 = twins.carry(v_31, twins.splat(2.220446049250313e-16))
    v_65 = twins.carry(v_39, twins.splat(2.220446049250313e-16))
    v_66 = twins.carry(v_41, twins.splat(8.881784197001252e-16)) + twins.carry(v_41, twins.carry(v_40, twins.splat(2.220446049250313e-16)))
    v_67 = twins.splat(0.0)
    for n_15 in range(1, v_12):
        v_68 = float(n_15 - 1)
        v_69 = v_68 * twins.curve_value(sums_1, n_15, length_1)
        v_70 = twins.carry(v_69, twins.splat(8.881784197001252e-16)) + twins.carry(v_69, twins.splat(2.220446049250313e-16)) + twins.carry(twins.splat(v_68), twins.curve_error(sums_1, n_15, length_1))
        v_67 = v_67 + v_70
    v_71 = integrals_2[4] + twins.carry(v_42, twins.splat(2.220446049250313e-16)) + twins.carry(v_49, twins.splat(2.220446049250313e-16))
    v_72 = twins.carry(fraction_1 * repair_cost_step_1, v_71 + twins.carry(v_11, v_66) + twins.carry(v_41, v_67))
    v_73 = twins.splat(0.0)
    for n_16 in range(1, v_12):
        v_73 = v_73 + (twins.curve_error(sums_1, n_16, length_1) + twins.carry(twins.curve_value(sums_1, n_16, length_1), twins.splat(8.881784197001252e-16)))
    v_74 = integrals_2[5] + twins.carry(v_51, twins.splat(2.220446049250313e-16)) + twins.carry(v_52, twins.splat(2.220446049250313e-16))
    v_75 = v_74 + twins.carry(v_19, v_66) + twins.carry(v_41, v_73)
    v_76 = twins.carry(fraction_1 * repair_cost_1, v_75)
    v_77 = twins.carry(v_50, twins.splat(4.440892098500626e-16))
    v_78 = twins.carry(v_53, twins.splat(4.440892098500626e-16))
    v_79 = twins.carry(v_9, twins.splat(2.220446049250313e-16))
    v_80 = twins.carry(v_17, twins.splat(8.881784197001252e-16)) + twins.carry(v_17, twins.carry(v_15, v_79) + twins.carry(v_16, twins.splat(2.220446049250313e-16)))
    v_81 = twins.splat(0.0)
    for n_17 in range(1, v_12):
        v_82 = float(n_17 - 1)
        v_83 = v_82 * twins.curve_value(sums_1, n_17, v_9)
        v_84 = twins.carry(v_83, twins.splat(8.881784197001252e-16)) + twins.carry(v_83, twins.splat(2.220446049250313e-16)) + twins.carry(twins.splat(v_82), twins.curve_error(sums_1, n_17, v_9))
        v_81 = v_81 + v_84
    v_85 = integrals_1[4] + twins.carry(v_18, twins.splat(2.220446049250313e-16)) + twins.carry(v_14, v_80) + twins.carry(v_29, twins.splat(2.220446049250313e-16))
    v_86 = twins.carry(fraction_1, v_85 + twins.carry(v_17, v_67 + v_81 + twins.carry(v_14, twins.splat(2.220446049250313e-16))))
    v_87 = twins.carry(extension_cost_step_1, twins.choose(v_5, twins.carry(v_30, twins.splat(2.220446049250313e-16)) + v_86, twins.splat(0.0)))
    v_88 = twins.splat(0.0)
    for n_18 in range(1, v_12):
        v_88 = v_88 + (twins.curve_error(sums_1, n_18, v_9) + twins.carry(twins.curve_value(sums_1, n_18, v_9), twins.splat(8.881784197001252e-16)))
    v_89 = integrals_1[5] + twins.carry(v_35, twins.splat(2.220446049250313e-16)) + twins.carry(v_34, v_80) + twins.carry(v_36, twins.splat(2.220446049250313e-16))
    v_90 = twins.carry(fraction_1, v_89 + twins.carry(v_17, v_73 + v_88 + twins.carry(v_34, twins.splat(2.220446049250313e-16))))
    v_91 = twins.choose(v_5, twins.carry(v_37, twins.splat(2.220446049250313e-16)) + v_90, twins.splat(0.0))
    v_92 = twins.carry(extension_repair_cost_1, v_91)
    v_93 = 2.0 * v_64 + 2.0 * v_65 + v_72 + v_76 + v_77 + twins.carry(v_50, twins.splat(2.220446049250313e-16))
    v_94 = v_93 + v_78 + twins.carry(v_53, twins.splat(2.220446049250313e-16)) + v_87 + v_92
    errors[0] = v_94
    errors[1] = v_72 + v_76 + v_77 + v_78 + twins.carry(v_56, twins.splat(2.220446049250313e-16))
    errors[2] = v_64 + v_65 + twins.carry(v_54, twins.splat(2.220446049250313e-16)) + v_87 + v_92
    errors[3] = v_79
    v_95 = twins.splat(1.0) / v_9
    v_96 = twins.carry(v_95, twins.splat(8.881784197001252e-16)) + twins.carry(-v_95 / v_9, v_79)
    errors[4] = twins.carry(v_95, v_94) + twins.carry(v_57, twins.splat(2.220446049250313e-16)) + twins.carry(v_55, v_96)
    v_97 = twins.carry(v_58, twins.splat(2.220446049250313e-16))
    v_98 = twins.carry(extension_price_1, v_66)
    v_99 = 2.0 * v_97 + 2.0 * twins.carry(v_59, twins.splat(2.220446049250313e-16)) + v_98 + twins.carry(extension_repair_loss_1, v_91)
    v_100 = v_99 + twins.carry(repair_loss_1 * fraction_1, v_75) + twins.carry(v_60, twins.splat(4.440892098500626e-16)) + twins.carry(v_60, twins.splat(2.220446049250313e-16))
    errors[5] = v_100
    errors[6] = twins.carry(v_95, v_100) + twins.carry(v_62, twins.splat(2.220446049250313e-16)) + twins.carry(v_61, v_96)
    errors[7] = v_98 + v_97
    errors[8] = twins.carry(v_63, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_1, v_88)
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
    """Repairs as good as new. 178 operations."""
    modes_1 = integers[0]
    states_1 = integers[1]
    discount_rate_1 = reals[0]
    extension_1 = reals[1]
    extension_price_1 = reals[2]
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
        at_1[0] = age_1
        at_1[1] = twins.log(age_1)
        twins.call(v_6, at_1, lifetimes_1)
        v_7 = -lifetimes_1[0]
        out[0] = twins.exp(v_7)
        out[1] = -twins.expm1(v_7)
        out[2] = twins.splat(0.0)
        out[3] = twins.splat(0.0)

    v_8 = extension_1 + length_1
    renewals_1 = twins.solve_renewal(work, terms_1, 1, v_8)
    v_9 = twins.curve_value(renewals_1, 0, length_1)
    v_10 = -discount_rate_1
    v_11 = twins.curve_error(renewals_1, 0, length_1)

    def integrands_1(x, out):
        out[0] = twins.splat(0.0)
        v_12 = length_1 + x[0]
        v_13 = twins.exp(v_10 * v_12)
        out[1] = discount_rate_1 * (twins.curve_value(renewals_1, 0, v_12) - v_9) * v_13
        out[2] = twins.carry(discount_rate_1 * v_13, v_11 + twins.curve_error(renewals_1, 0, v_12))

    cuts_1 = twins.buffer(work, 0)
    integrals_1 = twins.buffer(work, 6)
    twins.integrate(work, integrands_1, 3, 2, twins.splat(0.0), extension_1, cuts_1, 0, integrals_1)
    integrals_1[4] = integrals_1[4] + twins.magnitude(integrals_1[2])
    v_14 = fraction_1 * integrals_1[0]
    v_15 = extension_cost_step_1 * twins.choose(v_5, v_14, twins.splat(0.0))
    v_16 = 0 * states_1
    extension_repair_cost_1 = reals[v_1:][v_16]
    v_17 = twins.curve_value(renewals_1, 0, v_8)
    v_18 = v_17 - v_9
    v_19 = v_10 * v_8
    v_20 = twins.exp(v_19)
    v_21 = v_18 * v_20
    v_22 = v_21 + integrals_1[1]
    v_23 = v_22 * fraction_1
    v_24 = twins.choose(v_5, v_23, twins.splat(0.0))
    v_25 = extension_repair_cost_1 * v_24
    v_26 = v_10 * length_1
    v_27 = twins.exp(v_26)
    v_28 = v_9 * v_27

    def integrands_2(x, out):
        x_1 = x[0]
        v_29 = twins.exp(v_10 * x_1)
        out[0] = discount_rate_1 * twins.curve_value(renewals_1, 0, x_1) * v_29
        out[1] = twins.splat(0.0)
        out[2] = twins.carry(discount_rate_1 * v_29, twins.curve_error(renewals_1, 0, x_1))

    cuts_2 = twins.buffer(work, 0)
    integrals_2 = twins.buffer(work, 6)
    twins.integrate(work, integrands_2, 3, 2, twins.splat(0.0), length_1, cuts_2, 0, integrals_2)
    integrals_2[3] = integrals_2[3] + twins.magnitude(integrals_2[2])
    v_30 = v_28 + integrals_2[0]
    repair_cost_1 = reals[v_4:][v_16]
    v_31 = v_30 * fraction_1 * repair_cost_1
    v_32 = fraction_1 * reals[v_4 + v_2:][0]
    v_33 = v_32 * integrals_2[1]
    v_34 = v_15 + v_25
    v_35 = v_34 + v_31 + v_33
    values[0] = v_35
    v_36 = v_31 + v_33
    values[1] = v_36
    values[2] = v_34
    values[3] = v_8
    v_37 = v_35 / v_8
    values[4] = v_37
    v_38 = extension_price_1 * v_27
    v_39 = extension_repair_loss_1 * v_24
    v_40 = repair_loss_1 * v_30 * fraction_1
    v_41 = v_38 + v_39 + v_40
    values[5] = v_41
    v_42 = v_41 / v_8
    values[6] = v_42
    values[7] = v_38
    v_43 = fraction_1 * v_17
    values[8] = v_43
    v_44 = twins.carry(v_15, twins.splat(2.220446049250313e-16))
    v_45 = twins.carry(v_25, twins.splat(2.220446049250313e-16))
    v_46 = twins.carry(v_32, integrals_2[4])
    v_47 = twins.carry(v_27, twins.splat(8.881784197001252e-16)) + twins.carry(v_27, twins.carry(v_26, twins.splat(2.220446049250313e-16)))
    v_48 = integrals_2[3] + twins.carry(v_28, twins.splat(2.220446049250313e-16)) + twins.carry(v_30, twins.splat(2.220446049250313e-16))
    v_49 = v_48 + twins.carry(v_9, v_47) + twins.carry(v_27, v_11)
    v_50 = twins.carry(fraction_1 * repair_cost_1, v_49)
    v_51 = twins.carry(v_31, twins.splat(4.440892098500626e-16))
    v_52 = twins.carry(v_33, twins.splat(4.440892098500626e-16))
    v_53 = twins.choose(v_5, twins.carry(v_14, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_1, integrals_1[3]), twins.splat(0.0))
    v_54 = twins.carry(extension_cost_step_1, v_53)
    v_55 = twins.carry(v_8, twins.splat(2.220446049250313e-16))
    v_56 = twins.carry(v_20, twins.splat(8.881784197001252e-16)) + twins.carry(v_20, twins.carry(v_10, v_55) + twins.carry(v_19, twins.splat(2.220446049250313e-16)))
    v_57 = twins.curve_error(renewals_1, 0, v_8)
    v_58 = integrals_1[4] + twins.carry(v_21, twins.splat(2.220446049250313e-16)) + twins.carry(v_18, v_56) + twins.carry(v_22, twins.splat(2.220446049250313e-16))
    v_59 = twins.carry(fraction_1, v_58 + twins.carry(v_20, v_11 + v_57 + twins.carry(v_18, twins.splat(2.220446049250313e-16))))
    v_60 = twins.choose(v_5, twins.carry(v_23, twins.splat(2.220446049250313e-16)) + v_59, twins.splat(0.0))
    v_61 = twins.carry(extension_repair_cost_1, v_60)
    v_62 = 2.0 * v_44 + 2.0 * v_45 + v_46 + v_50 + v_51 + twins.carry(v_31, twins.splat(2.220446049250313e-16))
    v_63 = v_62 + v_52 + twins.carry(v_33, twins.splat(2.220446049250313e-16)) + v_54 + v_61
    errors[0] = v_63
    errors[1] = v_46 + v_50 + v_51 + v_52 + twins.carry(v_36, twins.splat(2.220446049250313e-16))
    errors[2] = v_44 + v_45 + twins.carry(v_34, twins.splat(2.220446049250313e-16)) + v_54 + v_61
    errors[3] = v_55
    v_64 = twins.splat(1.0) / v_8
    v_65 = twins.carry(v_64, twins.splat(8.881784197001252e-16)) + twins.carry(-v_64 / v_8, v_55)
    errors[4] = twins.carry(v_64, v_63) + twins.carry(v_37, twins.splat(2.220446049250313e-16)) + twins.carry(v_35, v_65)
    v_66 = twins.carry(v_38, twins.splat(2.220446049250313e-16))
    v_67 = twins.carry(extension_price_1, v_47)
    v_68 = 2.0 * v_66 + 2.0 * twins.carry(v_39, twins.splat(2.220446049250313e-16)) + v_67 + twins.carry(extension_repair_loss_1, v_60)
    v_69 = v_68 + twins.carry(repair_loss_1 * fraction_1, v_49) + twins.carry(v_40, twins.splat(4.440892098500626e-16)) + twins.carry(v_40, twins.splat(2.220446049250313e-16))
    errors[5] = v_69
    errors[6] = twins.carry(v_64, v_69) + twins.carry(v_42, twins.splat(2.220446049250313e-16)) + twins.carry(v_41, v_65)
    errors[7] = v_67 + v_66
    errors[8] = twins.carry(v_43, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_1, v_57)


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
    """The chance that a visit runs over the longest allowed. 13 operations."""
    longest_repair_1 = reals[0]
    repair_time_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    at_1[0] = longest_repair_1
    at_1[1] = twins.log(longest_repair_1)
    twins.call(plugins[0:][0], at_1, repair_time_1)
    repair_time_2 = repair_time_1[0]
    v_1 = -repair_time_2
    v_2 = twins.exp(v_1)
    values[0] = v_2
    v_3 = twins.expm1(v_1)
    values[1] = -v_3
    v_4 = twins.carry(repair_time_2, twins.splat(1.4210854715202004e-14))
    errors[0] = twins.carry(v_2, twins.splat(8.881784197001252e-16)) + twins.carry(v_2, v_4)
    errors[1] = twins.carry(1.0 + v_3, v_4) + twins.carry(v_3, twins.splat(8.881784197001252e-16))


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
    """The chance that each visit in turn runs over a time limit. 90 operations."""
    most_gaps_1 = integers[0]
    longest_repair_1 = reals[0]
    total_downtime_1 = reals[1]
    overruns_1 = twins.buffer(work, most_gaps_1)
    repair_time_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_1 = plugins[0:][0]

    def gap_1(x, out):
        v_2 = twins.minimum(x[0], longest_repair_1)
        at_1[0] = v_2
        at_1[1] = twins.log(v_2)
        twins.call(v_1, at_1, repair_time_1)
        out[0] = -twins.expm1(-repair_time_1[0])

    downtime_1 = twins.convolve_gaps(work, gap_1, most_gaps_1, twins.splat(1e-30), total_downtime_1)
    v_3 = twins.sum_count(downtime_1)
    for n_1 in range(most_gaps_1):
        v_4 = n_1 < v_3
        v_5 = twins.splat(0.0)
        if v_4:
            v_6 = 0 < n_1
            v_7 = twins.splat(0.0)
            if v_6:
                v_7 = twins.splat(1.0) / twins.curve_value(downtime_1, n_1, total_downtime_1)
            if not v_6:
                v_7 = twins.splat(1.0)
            v_5 = twins.minimum(twins.splat(1.0), twins.magnitude(twins.curve_value(downtime_1, 1 + n_1, total_downtime_1) * v_7))
        if not v_4:
            v_5 = twins.splat(0.0)
        overruns_1[n_1] = 1.0 - v_5
    for i_1 in range(most_gaps_1):
        values[i_1] = overruns_1[i_1]
    in_time_1 = twins.buffer(work, most_gaps_1)
    for n_2 in range(most_gaps_1):
        v_8 = n_2 < v_3
        v_9 = twins.splat(0.0)
        if v_8:
            v_10 = 0 < n_2
            v_11 = twins.splat(0.0)
            if v_10:
                v_11 = twins.splat(1.0) / twins.curve_value(downtime_1, n_2, total_downtime_1)
            if not v_10:
                v_11 = twins.splat(1.0)
            v_9 = twins.minimum(twins.splat(1.0), twins.magnitude(twins.curve_value(downtime_1, 1 + n_2, total_downtime_1) * v_11))
        if not v_8:
            v_9 = twins.splat(0.0)
        in_time_1[n_2] = v_9
    for i_2 in range(most_gaps_1):
        values[most_gaps_1 + i_2] = in_time_1[i_2]
    errors_1 = twins.buffer(work, most_gaps_1)
    for n_3 in range(most_gaps_1):
        v_12 = n_3 < v_3
        v_13 = twins.splat(0.0)
        if v_12:
            v_14 = 1 + n_3
            v_15 = twins.curve_value(downtime_1, v_14, total_downtime_1)
            v_16 = 0 < n_3
            v_17 = twins.splat(0.0)
            if v_16:
                v_17 = twins.splat(1.0) / twins.curve_value(downtime_1, n_3, total_downtime_1)
            v_18 = not v_16
            if v_18:
                v_17 = twins.splat(1.0)
            v_19 = twins.splat(0.0)
            if v_16:
                v_20 = twins.curve_value(downtime_1, n_3, total_downtime_1)
                v_21 = twins.splat(1.0) / v_20
                v_22 = twins.carry(v_21, twins.splat(8.881784197001252e-16)) + twins.carry(-v_21 / v_20, twins.curve_error(downtime_1, n_3, total_downtime_1))
                v_19 = v_22
            if v_18:
                v_19 = twins.splat(0.0)
            v_23 = twins.carry(v_15 * v_17, twins.splat(2.220446049250313e-16)) + twins.carry(v_15, v_19) + twins.carry(v_17, twins.curve_error(downtime_1, v_14, total_downtime_1))
            v_13 = v_23
        v_24 = not v_12
        if v_24:
            v_13 = twins.splat(0.0)
        v_25 = twins.splat(0.0)
        if v_12:
            v_26 = 0 < n_3
            v_27 = twins.splat(0.0)
            if v_26:
                v_27 = twins.splat(1.0) / twins.curve_value(downtime_1, n_3, total_downtime_1)
            if not v_26:
                v_27 = twins.splat(1.0)
            v_25 = twins.minimum(twins.splat(1.0), twins.magnitude(twins.curve_value(downtime_1, 1 + n_3, total_downtime_1) * v_27))
        if v_24:
            v_25 = twins.splat(0.0)
        errors_1[n_3] = v_13 + twins.carry(1.0 - v_25, twins.splat(2.220446049250313e-16))
    for i_3 in range(most_gaps_1):
        errors[i_3] = errors_1[i_3]
    errors_2 = twins.buffer(work, most_gaps_1)
    for n_4 in range(most_gaps_1):
        v_28 = n_4 < v_3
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
                v_36 = twins.curve_value(downtime_1, n_4, total_downtime_1)
                v_37 = twins.splat(1.0) / v_36
                v_38 = twins.carry(v_37, twins.splat(8.881784197001252e-16)) + twins.carry(-v_37 / v_36, twins.curve_error(downtime_1, n_4, total_downtime_1))
                v_35 = v_38
            if v_34:
                v_35 = twins.splat(0.0)
            v_39 = twins.carry(v_31 * v_33, twins.splat(2.220446049250313e-16)) + twins.carry(v_31, v_35) + twins.carry(v_33, twins.curve_error(downtime_1, v_30, total_downtime_1))
            v_29 = v_39
        if not v_28:
            v_29 = twins.splat(0.0)
        errors_2[n_4] = v_29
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
