"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _classic.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _refund(work, reals, integers, plugins, values, errors):
    """A refund at the first failure. 96 operations."""
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    v_1 = twins.less(free_period_1, length_1)
    v_2 = twins.choose(v_1, twins.splat(0.0), twins.splat(1.0))
    v_3 = -discount_rate_1
    v_4 = v_3 * length_1
    v_5 = twins.exp(v_4)
    lifetimes_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    at_1[0] = length_1
    at_1[1] = twins.log(length_1)
    v_6 = plugins[0:][0]
    twins.call(v_6, at_1, lifetimes_1)
    lifetimes_2 = lifetimes_1[0]
    v_7 = twins.expm1(-lifetimes_2)
    v_8 = twins.choose(v_1, twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))
    v_9 = discount_rate_1 * v_8
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)

    def integrands_1(x, out):
        x_1 = x[0]
        v_10 = twins.exp(v_3 * x_1)
        at_2[0] = x_1
        at_2[1] = twins.log(x_1)
        twins.call(v_6, at_2, lifetimes_3)
        v_11 = -lifetimes_3[0]
        v_12 = twins.expm1(v_11)
        v_13 = -(v_8 * v_10 + v_9 * (length_1 - x_1) * v_10) * v_12
        v_14 = v_3 * v_10 * v_12
        out[0] = twins.choose(twins.less(free_period_1, x_1), v_13, v_14)
        out[1] = v_14
        out[2] = twins.exp(v_11)

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 6)
    twins.integrate(work, integrands_1, 3, 3, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    v_15 = integrals_1[0] - v_2 * v_5 * v_7
    price_1 = reals[3:][0]
    v_16 = v_15 * price_1
    v_17 = integrals_1[1] - v_5 * v_7
    salvage_1 = reals[3 + integers[1]:][0]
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
    v_23 = twins.carry(1.0 + v_7, twins.carry(lifetimes_2, twins.splat(1.4210854715202004e-14))) + twins.carry(v_7, twins.splat(8.881784197001252e-16))
    v_24 = twins.carry(v_5, twins.splat(8.881784197001252e-16)) + twins.carry(v_5, twins.carry(v_4, twins.splat(2.220446049250313e-16)))
    v_25 = integrals_1[4] + twins.carry(v_22, v_23) + twins.carry(v_21, v_24) + twins.carry(v_22 * v_7, twins.splat(2.220446049250313e-16))
    v_26 = twins.carry(-salvage_1, v_25 + twins.carry(v_17, twins.splat(2.220446049250313e-16)))
    v_27 = twins.carry(v_16, twins.splat(2.220446049250313e-16))
    v_28 = twins.carry(v_19, twins.splat(2.220446049250313e-16))
    v_29 = -v_2
    v_30 = v_29 * v_5
    v_31 = integrals_1[3] + twins.carry(v_30, v_23) + twins.carry(v_29 * v_7, v_24) + twins.carry(v_30 * v_7, twins.splat(4.440892098500626e-16))
    v_32 = twins.carry(price_1, v_31 + twins.carry(v_15, twins.splat(2.220446049250313e-16)))
    v_33 = v_26 + v_27 + v_28 + twins.carry(v_18, twins.splat(2.220446049250313e-16)) + v_32
    errors[0] = v_33
    errors[1] = v_27 + v_32
    errors[2] = v_26 + v_28
    error_1 = integrals_1[5]
    errors[3] = error_1
    v_34 = twins.splat(1.0) / quadrature_1
    v_35 = twins.carry(v_18, twins.carry(v_34, twins.splat(8.881784197001252e-16)) + twins.carry(-v_34 / quadrature_1, error_1))
    errors[4] = twins.carry(v_34, v_33) + twins.carry(v_20, twins.splat(2.220446049250313e-16)) + v_35
    errors[5] = v_23


refund = runtime.Kernel(
    module=__name__,
    name="refund",
    twin=_refund,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
    },
    arrays={
        'price': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'refund_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'refunds': (),
    },
    driver_depth=1,
)


def _renewing(work, reals, integers, plugins, values, errors):
    """A new unit with a new warranty. 244 operations."""
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    v_1 = twins.less(free_period_1, length_1)
    v_2 = twins.choose(v_1, twins.splat(0.0), twins.splat(1.0))
    v_3 = -discount_rate_1
    v_4 = v_3 * length_1
    v_5 = twins.exp(v_4)
    lifetimes_1 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    at_1[0] = length_1
    at_1[1] = twins.log(length_1)
    v_6 = plugins[0:][0]
    twins.call(v_6, at_1, lifetimes_1)
    lifetimes_2 = lifetimes_1[0]
    v_7 = -lifetimes_2
    v_8 = twins.expm1(v_7)
    v_9 = length_1 - free_period_1
    v_10 = twins.splat(1.0) / v_9
    v_11 = twins.choose(v_1, v_10, twins.splat(0.0))
    v_12 = discount_rate_1 * v_11
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)

    def integrands_1(x, out):
        x_1 = x[0]
        v_13 = twins.less(free_period_1, x_1)
        v_14 = twins.exp(v_3 * x_1)
        v_15 = v_11 * v_14
        at_2[0] = x_1
        at_2[1] = twins.log(x_1)
        twins.call(v_6, at_2, lifetimes_3)
        v_16 = -lifetimes_3[0]
        v_17 = twins.expm1(v_16)
        v_18 = v_3 * v_14 * v_17
        v_19 = twins.choose(v_13, -(v_15 + v_12 * (length_1 - x_1) * v_14) * v_17, v_18)
        out[0] = v_19
        out[1] = v_18
        v_20 = twins.exp(v_16)
        out[2] = v_20 * v_14
        out[3] = v_20
        v_21 = twins.choose(v_13, -(v_12 * (x_1 - free_period_1) * v_14 - v_15) * v_17, twins.splat(0.0))
        out[4] = v_21

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 10)
    twins.integrate(work, integrands_1, 5, 5, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    v_22 = integrals_1[0] - v_2 * v_5 * v_8
    replacement_cost_1 = reals[4:][0]
    v_23 = v_22 * replacement_cost_1
    v_24 = integrals_1[1] - v_5 * v_8
    salvage_1 = reals[4 + integers[2]:][0]
    v_25 = v_23 - v_24 * salvage_1
    v_26 = 0 < integers[1]
    v_27 = twins.mask_of(v_26) & twins.less(twins.splat(0.0), discount_rate_1)
    v_28 = discount_rate_1 * integrals_1[2]
    v_29 = twins.exp(v_7)
    v_30 = v_29 * v_5
    v_31 = v_28 + v_30
    v_32 = twins.splat(1.0) / v_31
    v_33 = twins.splat(0.0)
    v_34 = twins.exp(lifetimes_2)
    if v_26:
        v_33 = v_34
    v_35 = not v_26
    if v_35:
        v_33 = twins.splat(1.0)
    v_36 = twins.choose(v_27, v_32, v_33)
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
    v_42 = twins.splat(0.0)
    if v_26:
        v_42 = v_29
    if v_35:
        v_42 = twins.splat(1.0)
    v_43 = v_37 * v_42
    v_44 = v_43 / quadrature_1
    values[4] = v_44
    v_45 = replacement_loss_1 * v_24
    v_46 = v_9 * v_11
    v_47 = twins.choose(v_1, v_46, twins.splat(0.0))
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
    v_56 = twins.carry(v_5, twins.splat(8.881784197001252e-16)) + twins.carry(v_5, twins.carry(v_4, twins.splat(2.220446049250313e-16)))
    v_57 = twins.carry(lifetimes_2, twins.splat(1.4210854715202004e-14))
    v_58 = twins.carry(v_29, twins.splat(8.881784197001252e-16)) + twins.carry(v_29, v_57)
    v_59 = twins.carry(discount_rate_1, integrals_1[7]) + twins.carry(v_28, twins.splat(2.220446049250313e-16)) + twins.carry(v_30, twins.splat(2.220446049250313e-16))
    v_60 = v_59 + twins.carry(v_31, twins.splat(2.220446049250313e-16)) + twins.carry(v_29, v_56) + twins.carry(v_5, v_58)
    v_61 = twins.splat(0.0)
    v_62 = twins.carry(v_34, twins.splat(8.881784197001252e-16)) + twins.carry(v_34, v_57)
    if v_26:
        v_61 = v_62
    if v_35:
        v_61 = twins.splat(0.0)
    v_63 = twins.choose(v_27, twins.carry(v_32, twins.splat(8.881784197001252e-16)) + twins.carry(-v_32 / v_31, v_60), v_61)
    v_64 = -salvage_1
    v_65 = -v_5
    v_66 = twins.carry(1.0 + v_8, v_57) + twins.carry(v_8, twins.splat(8.881784197001252e-16))
    v_67 = -v_8
    v_68 = v_65 * v_8
    v_69 = integrals_1[6] + twins.carry(v_65, v_66) + twins.carry(v_67, v_56) + twins.carry(v_68, twins.splat(2.220446049250313e-16))
    v_70 = v_69 + twins.carry(v_24, twins.splat(2.220446049250313e-16))
    v_71 = -v_2
    v_72 = v_71 * v_5
    v_73 = integrals_1[5] + twins.carry(v_72, v_66) + twins.carry(v_71 * v_8, v_56) + twins.carry(v_72 * v_8, twins.splat(4.440892098500626e-16))
    v_74 = v_73 + twins.carry(v_22, twins.splat(2.220446049250313e-16))
    v_75 = twins.carry(v_64, v_70) + twins.carry(v_23, twins.splat(2.220446049250313e-16)) + twins.carry(v_39, twins.splat(2.220446049250313e-16))
    v_76 = v_75 + twins.carry(v_25, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_74)
    errors[0] = twins.carry(v_37, twins.splat(2.220446049250313e-16)) + twins.carry(v_25, v_63) + twins.carry(v_36, v_76)
    v_77 = twins.carry(v_23, v_63) + twins.carry(replacement_cost_1 * v_36, v_74) + twins.carry(v_38, twins.splat(4.440892098500626e-16))
    errors[1] = v_77
    v_78 = twins.carry(v_39, v_63) + twins.carry(v_64 * v_36, v_70) + twins.carry(v_40, twins.splat(4.440892098500626e-16))
    errors[2] = v_78
    error_1 = integrals_1[8]
    errors[3] = twins.carry(v_41, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_1, v_61) + twins.carry(v_33, error_1)
    v_79 = twins.splat(0.0)
    if v_26:
        v_79 = v_58
    if v_35:
        v_79 = twins.splat(0.0)
    v_80 = v_36 * v_42 / quadrature_1
    v_81 = twins.splat(1.0) / quadrature_1
    v_82 = twins.carry(v_81, twins.splat(8.881784197001252e-16)) + twins.carry(-v_81 / quadrature_1, error_1)
    v_83 = twins.carry(v_37 / quadrature_1, v_79) + twins.carry(v_25 * v_42 / quadrature_1, v_63) + twins.carry(v_80, v_76)
    errors[4] = v_83 + twins.carry(v_43, v_82) + twins.carry(v_44, twins.splat(6.661338147750939e-16))
    v_84 = -v_47
    v_85 = v_84 * v_5
    v_86 = twins.carry(v_9, twins.splat(2.220446049250313e-16))
    v_87 = twins.choose(v_1, twins.carry(v_10, twins.splat(8.881784197001252e-16)) + twins.carry(-v_10 / v_9, v_86), twins.splat(0.0))
    v_88 = twins.choose(v_1, twins.carry(v_46, twins.splat(2.220446049250313e-16)) + twins.carry(v_9, v_87) + twins.carry(v_11, v_86), twins.splat(0.0))
    v_89 = integrals_1[9] + twins.carry(v_85, v_66) + twins.carry(v_84 * v_8, v_56) + twins.carry(v_68, v_88)
    v_90 = v_89 + twins.carry(v_85 * v_8, twins.splat(4.440892098500626e-16)) + twins.carry(v_48, twins.splat(2.220446049250313e-16))
    v_91 = twins.carry(replacement_loss_1, v_70) + twins.carry(v_45, twins.splat(2.220446049250313e-16)) + twins.carry(v_49, twins.splat(2.220446049250313e-16))
    v_92 = v_91 + twins.carry(v_50, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_90)
    errors[5] = twins.carry(v_51, twins.splat(2.220446049250313e-16)) + twins.carry(v_50, v_63) + twins.carry(v_36, v_92)
    v_93 = twins.carry(v_51 / quadrature_1, v_79) + twins.carry(v_50 * v_42 / quadrature_1, v_63) + twins.carry(v_80, v_92)
    errors[6] = v_93 + twins.carry(v_52, v_82) + twins.carry(v_53, twins.splat(6.661338147750939e-16))
    errors[7] = twins.carry(v_54, v_66) + twins.carry(v_67, v_61) + twins.carry(v_55, twins.splat(2.220446049250313e-16))


renewing = runtime.Kernel(
    module=__name__,
    name="renewing",
    twin=_renewing,
    sizes={
        'modes': (),
        'renews': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
    },
    arrays={
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)


def _refund_mixed(work, reals, integers, plugins, values, errors):
    """A refund at the first failure. 123 operations."""
    modes_1 = integers[0]
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    fraction_1 = reals[3:]
    v_1 = 3 + modes_1
    lifetimes_1 = plugins[0:]
    v_2 = twins.less(free_period_1, length_1)
    v_3 = twins.choose(v_2, twins.splat(0.0), twins.splat(1.0))
    v_4 = -discount_rate_1
    v_5 = v_4 * length_1
    v_6 = twins.exp(v_5)
    v_7 = twins.splat(0.0)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_8 = twins.log(length_1)
    for m_1 in range(modes_1):
        at_1[0] = length_1
        at_1[1] = v_8
        twins.call(lifetimes_1[m_1], at_1, lifetimes_2)
        v_7 = v_7 + twins.log1p(fraction_1[m_1] * twins.expm1(-lifetimes_2[0]))
    v_9 = twins.expm1(v_7)
    v_10 = twins.choose(v_2, twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))
    v_11 = discount_rate_1 * v_10
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    lifetimes_4 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)

    def integrands_1(x, out):
        x_1 = x[0]
        v_12 = twins.exp(v_4 * x_1)
        v_13 = twins.splat(0.0)
        v_14 = twins.log(x_1)
        for m_2 in range(modes_1):
            at_2[0] = x_1
            at_2[1] = v_14
            twins.call(lifetimes_1[m_2], at_2, lifetimes_3)
            v_13 = v_13 + twins.log1p(fraction_1[m_2] * twins.expm1(-lifetimes_3[0]))
        v_15 = twins.expm1(v_13)
        v_16 = -(v_10 * v_12 + v_11 * (length_1 - x_1) * v_12) * v_15
        v_17 = v_4 * v_12 * v_15
        out[0] = twins.choose(twins.less(free_period_1, x_1), v_16, v_17)
        out[1] = v_17
        v_18 = twins.splat(1.0)
        for m_3 in range(modes_1):
            at_3[0] = x_1
            at_3[1] = v_14
            twins.call(lifetimes_1[m_3], at_3, lifetimes_4)
            v_18 = v_18 * (1.0 + fraction_1[m_3] * twins.expm1(-lifetimes_4[0]))
        out[2] = v_18

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 6)
    twins.integrate(work, integrands_1, 3, 3, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    v_19 = integrals_1[0] - v_3 * v_6 * v_9
    price_1 = reals[v_1:][0]
    v_20 = v_19 * price_1
    v_21 = integrals_1[1] - v_6 * v_9
    salvage_1 = reals[v_1 + integers[1]:][0]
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
    v_27 = twins.splat(0.0)
    lifetimes_5 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    for m_4 in range(modes_1):
        fraction_2 = fraction_1[m_4]
        at_4[0] = length_1
        at_4[1] = v_8
        twins.call(lifetimes_1[m_4], at_4, lifetimes_5)
        lifetimes_6 = lifetimes_5[0]
        v_28 = twins.expm1(-lifetimes_6)
        v_29 = fraction_2 * v_28
        v_30 = twins.carry(1.0 + v_28, twins.carry(lifetimes_6, twins.splat(1.4210854715202004e-14))) + twins.carry(v_28, twins.splat(8.881784197001252e-16))
        v_31 = twins.carry(twins.splat(1.0) / (1.0 + v_29), twins.carry(v_29, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_2, v_30))
        v_27 = v_27 + (2.0 * twins.carry(twins.log1p(v_29), twins.splat(8.881784197001252e-16)) + v_31)
    v_32 = twins.carry(1.0 + v_9, v_27) + twins.carry(v_9, twins.splat(8.881784197001252e-16))
    v_33 = twins.carry(v_6, twins.splat(8.881784197001252e-16)) + twins.carry(v_6, twins.carry(v_5, twins.splat(2.220446049250313e-16)))
    v_34 = integrals_1[4] + twins.carry(v_26, v_32) + twins.carry(v_25, v_33) + twins.carry(v_26 * v_9, twins.splat(2.220446049250313e-16))
    v_35 = twins.carry(-salvage_1, v_34 + twins.carry(v_21, twins.splat(2.220446049250313e-16)))
    v_36 = twins.carry(v_20, twins.splat(2.220446049250313e-16))
    v_37 = twins.carry(v_23, twins.splat(2.220446049250313e-16))
    v_38 = -v_3
    v_39 = v_38 * v_6
    v_40 = integrals_1[3] + twins.carry(v_39, v_32) + twins.carry(v_38 * v_9, v_33) + twins.carry(v_39 * v_9, twins.splat(4.440892098500626e-16))
    v_41 = twins.carry(price_1, v_40 + twins.carry(v_19, twins.splat(2.220446049250313e-16)))
    v_42 = v_35 + v_36 + v_37 + twins.carry(v_22, twins.splat(2.220446049250313e-16)) + v_41
    errors[0] = v_42
    errors[1] = v_36 + v_41
    errors[2] = v_35 + v_37
    error_1 = integrals_1[5]
    errors[3] = error_1
    v_43 = twins.splat(1.0) / quadrature_1
    v_44 = twins.carry(v_22, twins.carry(v_43, twins.splat(8.881784197001252e-16)) + twins.carry(-v_43 / quadrature_1, error_1))
    errors[4] = twins.carry(v_43, v_42) + twins.carry(v_24, twins.splat(2.220446049250313e-16)) + v_44
    errors[5] = v_32


refund_mixed = runtime.Kernel(
    module=__name__,
    name="refund_mixed",
    twin=_refund_mixed,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
    },
    arrays={
        'fraction': ('modes',),
        'price': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'refund_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'refunds': (),
    },
    driver_depth=1,
)


def _renewing_mixed(work, reals, integers, plugins, values, errors):
    """A new unit with a new warranty. 291 operations."""
    modes_1 = integers[0]
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    fraction_1 = reals[4:]
    v_1 = 4 + modes_1
    lifetimes_1 = plugins[0:]
    v_2 = twins.less(free_period_1, length_1)
    v_3 = twins.choose(v_2, twins.splat(0.0), twins.splat(1.0))
    v_4 = -discount_rate_1
    v_5 = v_4 * length_1
    v_6 = twins.exp(v_5)
    v_7 = twins.splat(0.0)
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    v_8 = twins.log(length_1)
    for m_1 in range(modes_1):
        at_1[0] = length_1
        at_1[1] = v_8
        twins.call(lifetimes_1[m_1], at_1, lifetimes_2)
        v_7 = v_7 + twins.log1p(fraction_1[m_1] * twins.expm1(-lifetimes_2[0]))
    v_9 = twins.expm1(v_7)
    v_10 = length_1 - free_period_1
    v_11 = twins.splat(1.0) / v_10
    v_12 = twins.choose(v_2, v_11, twins.splat(0.0))
    v_13 = discount_rate_1 * v_12
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    lifetimes_4 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)

    def integrands_1(x, out):
        x_1 = x[0]
        v_14 = twins.less(free_period_1, x_1)
        v_15 = twins.exp(v_4 * x_1)
        v_16 = v_12 * v_15
        v_17 = twins.splat(0.0)
        v_18 = twins.log(x_1)
        for m_2 in range(modes_1):
            at_2[0] = x_1
            at_2[1] = v_18
            twins.call(lifetimes_1[m_2], at_2, lifetimes_3)
            v_17 = v_17 + twins.log1p(fraction_1[m_2] * twins.expm1(-lifetimes_3[0]))
        v_19 = twins.expm1(v_17)
        v_20 = v_4 * v_15 * v_19
        v_21 = twins.choose(v_14, -(v_16 + v_13 * (length_1 - x_1) * v_15) * v_19, v_20)
        out[0] = v_21
        out[1] = v_20
        v_22 = twins.splat(1.0)
        for m_3 in range(modes_1):
            at_3[0] = x_1
            at_3[1] = v_18
            twins.call(lifetimes_1[m_3], at_3, lifetimes_4)
            v_22 = v_22 * (1.0 + fraction_1[m_3] * twins.expm1(-lifetimes_4[0]))
        out[2] = v_22 * v_15
        out[3] = v_22
        v_23 = twins.choose(v_14, -(v_13 * (x_1 - free_period_1) * v_15 - v_16) * v_19, twins.splat(0.0))
        out[4] = v_23

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 10)
    twins.integrate(work, integrands_1, 5, 5, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    v_24 = integrals_1[0] - v_3 * v_6 * v_9
    replacement_cost_1 = reals[v_1:][0]
    v_25 = v_24 * replacement_cost_1
    v_26 = integrals_1[1] - v_6 * v_9
    salvage_1 = reals[v_1 + integers[2]:][0]
    v_27 = v_25 - v_26 * salvage_1
    v_28 = 0 < integers[1]
    v_29 = twins.mask_of(v_28) & twins.less(twins.splat(0.0), discount_rate_1)
    v_30 = discount_rate_1 * integrals_1[2]
    v_31 = twins.splat(1.0)
    lifetimes_5 = twins.buffer(work, 3)
    at_4 = twins.buffer(work, 2)
    for m_4 in range(modes_1):
        at_4[0] = length_1
        at_4[1] = v_8
        twins.call(lifetimes_1[m_4], at_4, lifetimes_5)
        v_31 = v_31 * (1.0 + fraction_1[m_4] * twins.expm1(-lifetimes_5[0]))
    v_32 = v_31 * v_6
    v_33 = v_30 + v_32
    v_34 = twins.splat(1.0) / v_33
    v_35 = twins.splat(0.0)
    v_36 = twins.splat(1.0) / v_31
    if v_28:
        v_35 = v_36
    v_37 = not v_28
    if v_37:
        v_35 = twins.splat(1.0)
    v_38 = twins.choose(v_29, v_34, v_35)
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
    v_44 = twins.splat(0.0)
    if v_28:
        v_44 = v_31
    if v_37:
        v_44 = twins.splat(1.0)
    v_45 = v_39 * v_44
    v_46 = v_45 / quadrature_1
    values[4] = v_46
    v_47 = replacement_loss_1 * v_26
    v_48 = v_10 * v_12
    v_49 = twins.choose(v_2, v_48, twins.splat(0.0))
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
    v_58 = twins.carry(v_6, twins.splat(8.881784197001252e-16)) + twins.carry(v_6, twins.carry(v_5, twins.splat(2.220446049250313e-16)))
    v_59 = twins.splat(0.0)
    lifetimes_6 = twins.buffer(work, 3)
    at_5 = twins.buffer(work, 2)
    for m_5 in range(modes_1):
        fraction_2 = fraction_1[m_5]
        at_5[0] = length_1
        at_5[1] = v_8
        twins.call(lifetimes_1[m_5], at_5, lifetimes_6)
        lifetimes_7 = lifetimes_6[0]
        v_60 = twins.expm1(-lifetimes_7)
        v_61 = fraction_2 * v_60
        v_62 = 1.0 + v_61
        v_63 = twins.carry(1.0 + v_60, twins.carry(lifetimes_7, twins.splat(1.4210854715202004e-14))) + twins.carry(v_60, twins.splat(8.881784197001252e-16))
        v_64 = twins.carry(v_61, twins.splat(2.220446049250313e-16)) + twins.carry(v_62, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_2, v_63)
        v_59 = v_59 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / v_62, v_64))
    v_65 = twins.carry(v_31, v_59)
    v_66 = twins.carry(discount_rate_1, integrals_1[7]) + twins.carry(v_30, twins.splat(2.220446049250313e-16)) + twins.carry(v_32, twins.splat(2.220446049250313e-16))
    v_67 = v_66 + twins.carry(v_33, twins.splat(2.220446049250313e-16)) + twins.carry(v_31, v_58) + twins.carry(v_6, v_65)
    v_68 = twins.splat(0.0)
    v_69 = twins.carry(v_36, twins.splat(8.881784197001252e-16)) + twins.carry(-v_36 / v_31, v_65)
    if v_28:
        v_68 = v_69
    if v_37:
        v_68 = twins.splat(0.0)
    v_70 = twins.choose(v_29, twins.carry(v_34, twins.splat(8.881784197001252e-16)) + twins.carry(-v_34 / v_33, v_67), v_68)
    v_71 = -salvage_1
    v_72 = -v_6
    v_73 = twins.splat(0.0)
    lifetimes_8 = twins.buffer(work, 3)
    at_6 = twins.buffer(work, 2)
    for m_6 in range(modes_1):
        fraction_3 = fraction_1[m_6]
        at_6[0] = length_1
        at_6[1] = v_8
        twins.call(lifetimes_1[m_6], at_6, lifetimes_8)
        lifetimes_9 = lifetimes_8[0]
        v_74 = twins.expm1(-lifetimes_9)
        v_75 = fraction_3 * v_74
        v_76 = twins.carry(1.0 + v_74, twins.carry(lifetimes_9, twins.splat(1.4210854715202004e-14))) + twins.carry(v_74, twins.splat(8.881784197001252e-16))
        v_77 = twins.carry(twins.splat(1.0) / (1.0 + v_75), twins.carry(v_75, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_3, v_76))
        v_73 = v_73 + (2.0 * twins.carry(twins.log1p(v_75), twins.splat(8.881784197001252e-16)) + v_77)
    v_78 = twins.carry(1.0 + v_9, v_73) + twins.carry(v_9, twins.splat(8.881784197001252e-16))
    v_79 = -v_9
    v_80 = v_72 * v_9
    v_81 = integrals_1[6] + twins.carry(v_72, v_78) + twins.carry(v_79, v_58) + twins.carry(v_80, twins.splat(2.220446049250313e-16))
    v_82 = v_81 + twins.carry(v_26, twins.splat(2.220446049250313e-16))
    v_83 = -v_3
    v_84 = v_83 * v_6
    v_85 = integrals_1[5] + twins.carry(v_84, v_78) + twins.carry(v_83 * v_9, v_58) + twins.carry(v_84 * v_9, twins.splat(4.440892098500626e-16))
    v_86 = v_85 + twins.carry(v_24, twins.splat(2.220446049250313e-16))
    v_87 = twins.carry(v_71, v_82) + twins.carry(v_25, twins.splat(2.220446049250313e-16)) + twins.carry(v_41, twins.splat(2.220446049250313e-16))
    v_88 = v_87 + twins.carry(v_27, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_86)
    errors[0] = twins.carry(v_39, twins.splat(2.220446049250313e-16)) + twins.carry(v_27, v_70) + twins.carry(v_38, v_88)
    v_89 = twins.carry(v_25, v_70) + twins.carry(replacement_cost_1 * v_38, v_86) + twins.carry(v_40, twins.splat(4.440892098500626e-16))
    errors[1] = v_89
    v_90 = twins.carry(v_41, v_70) + twins.carry(v_71 * v_38, v_82) + twins.carry(v_42, twins.splat(4.440892098500626e-16))
    errors[2] = v_90
    error_1 = integrals_1[8]
    errors[3] = twins.carry(v_43, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_1, v_68) + twins.carry(v_35, error_1)
    v_91 = twins.splat(0.0)
    if v_28:
        v_91 = v_65
    if v_37:
        v_91 = twins.splat(0.0)
    v_92 = v_38 * v_44 / quadrature_1
    v_93 = twins.splat(1.0) / quadrature_1
    v_94 = twins.carry(v_93, twins.splat(8.881784197001252e-16)) + twins.carry(-v_93 / quadrature_1, error_1)
    v_95 = twins.carry(v_39 / quadrature_1, v_91) + twins.carry(v_27 * v_44 / quadrature_1, v_70) + twins.carry(v_92, v_88)
    errors[4] = v_95 + twins.carry(v_45, v_94) + twins.carry(v_46, twins.splat(6.661338147750939e-16))
    v_96 = -v_49
    v_97 = v_96 * v_6
    v_98 = twins.carry(v_10, twins.splat(2.220446049250313e-16))
    v_99 = twins.choose(v_2, twins.carry(v_11, twins.splat(8.881784197001252e-16)) + twins.carry(-v_11 / v_10, v_98), twins.splat(0.0))
    v_100 = twins.choose(v_2, twins.carry(v_48, twins.splat(2.220446049250313e-16)) + twins.carry(v_10, v_99) + twins.carry(v_12, v_98), twins.splat(0.0))
    v_101 = integrals_1[9] + twins.carry(v_97, v_78) + twins.carry(v_96 * v_9, v_58) + twins.carry(v_80, v_100)
    v_102 = v_101 + twins.carry(v_97 * v_9, twins.splat(4.440892098500626e-16)) + twins.carry(v_50, twins.splat(2.220446049250313e-16))
    v_103 = twins.carry(replacement_loss_1, v_82) + twins.carry(v_47, twins.splat(2.220446049250313e-16)) + twins.carry(v_51, twins.splat(2.220446049250313e-16))
    v_104 = v_103 + twins.carry(v_52, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_102)
    errors[5] = twins.carry(v_53, twins.splat(2.220446049250313e-16)) + twins.carry(v_52, v_70) + twins.carry(v_38, v_104)
    v_105 = twins.carry(v_53 / quadrature_1, v_91) + twins.carry(v_52 * v_44 / quadrature_1, v_70) + twins.carry(v_92, v_104)
    errors[6] = v_105 + twins.carry(v_54, v_94) + twins.carry(v_55, twins.splat(6.661338147750939e-16))
    errors[7] = twins.carry(v_56, v_78) + twins.carry(v_79, v_68) + twins.carry(v_57, twins.splat(2.220446049250313e-16))


renewing_mixed = runtime.Kernel(
    module=__name__,
    name="renewing_mixed",
    twin=_renewing_mixed,
    sizes={
        'modes': (),
        'renews': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
    },
    arrays={
        'fraction': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)


def _replacement(work, reals, integers, plugins, values, errors):
    """A new unit for what is left of the warranty, by the renewal equation. 152 operations."""
    modes_1 = integers[0]
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    fraction_1 = reals[4:]
    v_1 = 4 + modes_1
    lifetimes_1 = plugins[0:]
    lifetimes_2 = twins.buffer(work, 3)
    at_1 = twins.buffer(work, 2)
    lifetimes_3 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)

    def terms_1(x, out):
        age_1 = x[0]
        v_2 = twins.splat(1.0)
        v_3 = twins.log(age_1)
        for m_1 in range(modes_1):
            at_1[0] = age_1
            at_1[1] = v_3
            twins.call(lifetimes_1[m_1], at_1, lifetimes_2)
            v_2 = v_2 * (1.0 + fraction_1[m_1] * twins.expm1(-lifetimes_2[0]))
        out[0] = v_2
        v_4 = twins.splat(0.0)
        for m_2 in range(modes_1):
            at_2[0] = age_1
            at_2[1] = v_3
            twins.call(lifetimes_1[m_2], at_2, lifetimes_3)
            v_4 = v_4 + twins.log1p(fraction_1[m_2] * twins.expm1(-lifetimes_3[0]))
        out[1] = -twins.expm1(v_4)
        out[2] = twins.splat(0.0)
        out[3] = twins.splat(0.0)

    renewals_1 = twins.solve_renewal(work, terms_1, 1, length_1)
    v_5 = twins.curve_value(renewals_1, 0, length_1)
    v_6 = twins.less(free_period_1, length_1)
    v_7 = twins.choose(v_6, twins.splat(0.0), twins.splat(1.0))
    v_8 = -discount_rate_1
    v_9 = v_8 * length_1
    v_10 = twins.exp(v_9)
    v_11 = v_5 * v_7
    v_12 = v_11 * v_10
    v_13 = length_1 - free_period_1
    v_14 = twins.splat(1.0) / v_13
    v_15 = twins.choose(v_6, v_14, twins.splat(0.0))
    v_16 = discount_rate_1 * v_15

    def integrands_1(x, out):
        x_1 = x[0]
        v_17 = twins.less(free_period_1, x_1)
        v_18 = twins.exp(v_8 * x_1)
        v_19 = v_15 * v_18
        v_20 = v_19 + v_16 * (length_1 - x_1) * v_18
        v_21 = twins.curve_value(renewals_1, 0, x_1)
        v_22 = discount_rate_1 * v_21 * v_18
        out[0] = twins.choose(v_17, v_20 * v_21, v_22)
        out[1] = v_22
        v_23 = v_16 * (x_1 - free_period_1) * v_18 - v_19
        out[2] = twins.choose(v_17, v_23 * v_21, twins.splat(0.0))
        v_24 = twins.curve_error(renewals_1, 0, x_1)
        v_25 = twins.carry(discount_rate_1 * v_18, v_24)
        out[3] = twins.choose(v_17, twins.carry(v_20, v_24), v_25)
        out[4] = v_25
        out[5] = twins.choose(v_17, twins.carry(v_23, v_24), twins.splat(0.0))

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 12)
    twins.integrate(work, integrands_1, 6, 3, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    integrals_1[6] = integrals_1[6] + twins.magnitude(integrals_1[3])
    integrals_1[7] = integrals_1[7] + twins.magnitude(integrals_1[4])
    integrals_1[8] = integrals_1[8] + twins.magnitude(integrals_1[5])
    v_26 = v_12 + integrals_1[0]
    replacement_cost_1 = reals[v_1:][0]
    v_27 = v_26 * replacement_cost_1
    v_28 = v_5 * v_10
    v_29 = v_28 + integrals_1[1]
    salvage_1 = reals[v_1 + integers[1]:][0]
    v_30 = v_27 - v_29 * salvage_1
    values[0] = v_30
    values[1] = v_27
    v_31 = -v_29 * salvage_1
    values[2] = v_31
    values[3] = length_1
    v_32 = v_30 / length_1
    values[4] = v_32
    v_33 = replacement_loss_1 * v_29
    v_34 = v_13 * v_15
    v_35 = twins.choose(v_6, v_34, twins.splat(0.0))
    v_36 = v_5 * v_35
    v_37 = v_36 * v_10
    v_38 = v_37 + integrals_1[2]
    v_39 = v_38 * replacement_cost_1
    v_40 = v_33 + v_39
    values[5] = v_40
    v_41 = v_40 / length_1
    values[6] = v_41
    values[7] = v_5
    v_42 = twins.carry(v_10, twins.splat(8.881784197001252e-16)) + twins.carry(v_10, twins.carry(v_9, twins.splat(2.220446049250313e-16)))
    v_43 = twins.curve_error(renewals_1, 0, length_1)
    v_44 = integrals_1[7] + twins.carry(v_28, twins.splat(2.220446049250313e-16)) + twins.carry(v_29, twins.splat(2.220446049250313e-16))
    v_45 = v_44 + twins.carry(v_5, v_42) + twins.carry(v_10, v_43)
    v_46 = twins.carry(-salvage_1, v_45)
    v_47 = twins.carry(v_27, twins.splat(2.220446049250313e-16))
    v_48 = twins.carry(v_31, twins.splat(2.220446049250313e-16))
    v_49 = integrals_1[6] + twins.carry(v_11, v_42) + twins.carry(v_7 * v_10, v_43) + twins.carry(v_12, twins.splat(4.440892098500626e-16))
    v_50 = twins.carry(replacement_cost_1, v_49 + twins.carry(v_26, twins.splat(2.220446049250313e-16)))
    v_51 = v_46 + v_47 + v_48 + twins.carry(v_30, twins.splat(2.220446049250313e-16)) + v_50
    errors[0] = v_51
    errors[1] = v_47 + v_50
    errors[2] = v_46 + v_48
    errors[3] = twins.splat(0.0)
    v_52 = twins.splat(1.0) / length_1
    v_53 = twins.carry(v_52, twins.splat(8.881784197001252e-16))
    errors[4] = twins.carry(v_52, v_51) + twins.carry(v_32, twins.splat(2.220446049250313e-16)) + twins.carry(v_30, v_53)
    v_54 = twins.carry(v_13, twins.splat(2.220446049250313e-16))
    v_55 = twins.choose(v_6, twins.carry(v_14, twins.splat(8.881784197001252e-16)) + twins.carry(-v_14 / v_13, v_54), twins.splat(0.0))
    v_56 = twins.choose(v_6, twins.carry(v_34, twins.splat(2.220446049250313e-16)) + twins.carry(v_13, v_55) + twins.carry(v_15, v_54), twins.splat(0.0))
    v_57 = integrals_1[8] + twins.carry(v_36, v_42) + twins.carry(v_28, v_56) + twins.carry(v_35 * v_10, v_43)
    v_58 = twins.carry(replacement_cost_1, v_57 + twins.carry(v_37, twins.splat(4.440892098500626e-16)) + twins.carry(v_38, twins.splat(2.220446049250313e-16)))
    v_59 = twins.carry(replacement_loss_1, v_45) + twins.carry(v_33, twins.splat(2.220446049250313e-16)) + twins.carry(v_39, twins.splat(2.220446049250313e-16))
    v_60 = v_59 + twins.carry(v_40, twins.splat(2.220446049250313e-16)) + v_58
    errors[5] = v_60
    errors[6] = twins.carry(v_52, v_60) + twins.carry(v_41, twins.splat(2.220446049250313e-16)) + twins.carry(v_40, v_53)
    errors[7] = v_43


replacement = runtime.Kernel(
    module=__name__,
    name="replacement",
    twin=_replacement,
    sizes={
        'modes': (),
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
    },
    arrays={
        'fraction': ('modes',),
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    plugins={
        'lifetimes': ('modes',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)


def _gamma_replacement(work, reals, integers, plugins, values, errors):
    """A new unit for what is left of the warranty, by the transform of a gamma life. 174 operations."""
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    scale_1 = reals[4]
    shape_1 = reals[5]
    replacement_cost_1 = reals[6:][0]
    v_1 = twins.less(free_period_1, length_1)
    v_2 = twins.splat(1.0) / (length_1 - free_period_1)
    v_3 = v_1 & (twins.at_most(length_1, free_period_1) | twins.less(twins.splat(0.0), v_2))
    v_4 = twins.choose(v_1, v_2, twins.splat(0.0))

    def transforms_1(x, out):
        s_re_1 = x[0]
        s_im_1 = x[1]
        v_5 = scale_1 * (discount_rate_1 + s_re_1)
        v_6 = scale_1 * s_im_1
        v_7 = v_6 * v_6
        v_8 = shape_1 * (0.5 * twins.log1p(v_5 * (v_5 + 2.0) + v_7))
        v_9 = 0.5 * (shape_1 * twins.arctan2(v_6, v_5 + 1.0))
        v_10 = twins.sin(v_9)
        v_11 = 2.0 * twins.exp(v_8) * v_10
        v_12 = twins.expm1(v_8) - v_11 * v_10
        v_13 = v_11 * twins.cos(v_9)
        v_14 = s_re_1 * s_re_1 - s_im_1 * s_im_1
        v_15 = s_re_1 * s_im_1 + s_im_1 * s_re_1
        v_16 = twins.splat(1.0) / (twins.magnitude(v_14) + twins.magnitude(v_15))
        v_17 = v_14 * v_16
        v_18 = v_15 * v_16
        v_19 = v_16 / (v_17 * v_17 + v_18 * v_18)
        v_20 = v_4 * (v_17 * v_19)
        v_21 = v_4 * -(v_18 * v_19)
        v_22 = twins.splat(1.0) / (twins.magnitude(s_re_1) + twins.magnitude(s_im_1))
        v_23 = s_re_1 * v_22
        v_24 = s_im_1 * v_22
        v_25 = v_22 / (v_23 * v_23 + v_24 * v_24)
        v_26 = v_23 * v_25
        v_27 = -(v_24 * v_25)
        v_28 = twins.splat(1.0) / (twins.magnitude(v_12) + twins.magnitude(v_13))
        v_29 = v_12 * v_28
        v_30 = v_13 * v_28
        v_31 = v_28 / (v_29 * v_29 + v_30 * v_30)
        v_32 = v_29 * v_31
        v_33 = -(v_30 * v_31)
        out[0] = twins.choose(v_3, v_20, v_26) * v_32 - twins.choose(v_3, v_21, v_27) * v_33
        out[1] = v_26 * v_32 - v_27 * v_33
        v_34 = twins.choose(v_3, v_26 - v_20, twins.splat(0.0)) * v_32 - twins.choose(v_3, v_27 - v_21, twins.splat(0.0)) * v_33
        out[2] = v_34
        v_35 = scale_1 * s_re_1
        v_36 = shape_1 * (0.5 * twins.log1p(v_35 * (v_35 + 2.0) + v_7))
        v_37 = 0.5 * (shape_1 * twins.arctan2(v_6, v_35 + 1.0))
        v_38 = twins.sin(v_37)
        v_39 = 2.0 * twins.exp(v_36) * v_38
        v_40 = twins.expm1(v_36) - v_39 * v_38
        v_41 = v_39 * twins.cos(v_37)
        v_42 = twins.splat(1.0) / (twins.magnitude(v_40) + twins.magnitude(v_41))
        v_43 = v_40 * v_42
        v_44 = v_41 * v_42
        v_45 = v_42 / (v_43 * v_43 + v_44 * v_44)
        out[3] = v_26 * (v_43 * v_45) - v_27 * -(v_44 * v_45)

    inverses_1 = twins.buffer(work, 8)
    twins.invert(work, transforms_1, 4, length_1, discount_rate_1 + twins.splat(1.0) / scale_1, inverses_1)
    v_46 = replacement_cost_1 * inverses_1[0]
    salvage_1 = reals[6 + integers[0]:][0]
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
    v_55 = twins.carry(v_48, error_1)
    v_56 = twins.carry(v_46, twins.splat(2.220446049250313e-16))
    v_57 = twins.carry(v_49, twins.splat(2.220446049250313e-16))
    v_58 = twins.carry(replacement_cost_1, inverses_1[4])
    v_59 = v_55 + v_56 + v_57 + twins.carry(v_47, twins.splat(2.220446049250313e-16)) + v_58
    errors[0] = v_59
    errors[1] = v_56 + v_58
    errors[2] = v_55 + v_57
    errors[3] = twins.splat(0.0)
    v_60 = twins.splat(1.0) / length_1
    v_61 = twins.carry(v_60, twins.splat(8.881784197001252e-16))
    errors[4] = twins.carry(v_60, v_59) + twins.carry(v_50, twins.splat(2.220446049250313e-16)) + twins.carry(v_47, v_61)
    v_62 = twins.carry(replacement_loss_1, error_1) + twins.carry(v_51, twins.splat(2.220446049250313e-16)) + twins.carry(v_52, twins.splat(2.220446049250313e-16))
    v_63 = v_62 + twins.carry(v_53, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, inverses_1[6])
    errors[5] = v_63
    errors[6] = twins.carry(v_60, v_63) + twins.carry(v_54, twins.splat(2.220446049250313e-16)) + twins.carry(v_53, v_61)
    errors[7] = inverses_1[7]


gamma_replacement = runtime.Kernel(
    module=__name__,
    name="gamma_replacement",
    twin=_gamma_replacement,
    sizes={
        'states': (),
    },
    scalars={
        'discount_rate': (),
        'free_period': (),
        'length': (),
        'replacement_loss': (),
        'scale': (),
        'shape': (),
    },
    arrays={
        'replacement_cost': ('states',),
        'salvage': ('states',),
    },
    outputs={
        'expected_cost': (),
        'replacement_cost': (),
        'salvage': (),
        'expected_length': (),
        'cost_rate': (),
        'customer_cost': (),
        'customer_cost_rate': (),
        'replacements': (),
    },
    driver_depth=1,
)
