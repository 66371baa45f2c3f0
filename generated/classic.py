"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _classic.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _refund(work, reals, integers, plugins, values, errors):
    """A refund at the first failure. 101 operations."""
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    v_1 = twins.less(free_period_1, length_1)
    v_2 = twins.choose(v_1, twins.splat(0.0), twins.splat(1.0))
    v_3 = -discount_rate_1
    v_4 = v_3 * length_1
    v_5 = twins.exp(v_4)
    lifetimes_1 = twins.buffer(work, 2)
    at_1 = twins.buffer(work, 2)
    at_1[0] = length_1
    at_1[1] = twins.log(length_1)
    v_6 = plugins[0:][0]
    twins.call(v_6, at_1, lifetimes_1)
    lifetimes_2 = lifetimes_1[0]
    v_7 = -lifetimes_2
    v_8 = twins.expm1(v_7)
    v_9 = twins.choose(v_1, twins.splat(1.0) / (length_1 - free_period_1), twins.splat(0.0))
    v_10 = discount_rate_1 * v_9
    lifetimes_3 = twins.buffer(work, 2)
    at_2 = twins.buffer(work, 2)

    def integrands_1(x, out):
        x_1 = x[0]
        v_11 = twins.exp(v_3 * x_1)
        at_2[0] = x_1
        at_2[1] = twins.log(x_1)
        twins.call(v_6, at_2, lifetimes_3)
        v_12 = -lifetimes_3[0]
        v_13 = twins.expm1(v_12)
        v_14 = -(v_9 * v_11 + v_10 * (length_1 - x_1) * v_11) * v_13
        v_15 = v_3 * v_11 * v_13
        out[0] = twins.choose(twins.less(free_period_1, x_1), v_14, v_15)
        out[1] = v_15
        out[2] = twins.exp(v_12)

    cuts_1 = twins.buffer(work, 1)
    cuts_1[0] = free_period_1
    integrals_1 = twins.buffer(work, 6)
    twins.integrate(work, integrands_1, 3, 3, twins.splat(0.0), length_1, cuts_1, 1, integrals_1)
    v_16 = integrals_1[0] - v_2 * v_5 * v_8
    price_1 = reals[3:][0]
    v_17 = v_16 * price_1
    v_18 = integrals_1[1] - v_5 * v_8
    salvage_1 = reals[3 + integers[1]:][0]
    v_19 = v_17 - v_18 * salvage_1
    values[0] = v_19
    values[1] = v_17
    v_20 = -v_18 * salvage_1
    values[2] = v_20
    quadrature_1 = integrals_1[2]
    values[3] = quadrature_1
    v_21 = v_19 / quadrature_1
    values[4] = v_21
    v_22 = -v_8
    values[5] = v_22
    v_23 = -v_5
    v_24 = twins.carry(1.0 + v_8, twins.carry(v_7, twins.splat(2.220446049250313e-16)) + twins.carry(lifetimes_2, twins.splat(1.4210854715202004e-14)))
    v_25 = twins.carry(v_8, twins.splat(8.881784197001252e-16))
    v_26 = v_24 + v_25
    v_27 = twins.carry(v_5, twins.splat(8.881784197001252e-16)) + twins.carry(v_5, twins.carry(v_4, twins.splat(3.3306690738754696e-16)))
    v_28 = integrals_1[4] + twins.carry(v_23, v_26) + twins.carry(v_22, v_27) + twins.carry(v_23 * v_8, twins.splat(3.3306690738754696e-16))
    v_29 = twins.carry(-salvage_1, v_28 + twins.carry(v_18, twins.splat(2.220446049250313e-16)))
    v_30 = twins.carry(v_17, twins.splat(2.220446049250313e-16))
    v_31 = twins.carry(v_20, twins.splat(3.3306690738754696e-16))
    v_32 = -v_2
    v_33 = v_32 * v_5
    v_34 = integrals_1[3] + twins.carry(v_33, v_26) + twins.carry(v_32 * v_8, v_27) + twins.carry(v_33 * v_8, twins.splat(4.440892098500626e-16))
    v_35 = twins.carry(price_1, v_34 + twins.carry(v_16, twins.splat(2.220446049250313e-16)))
    v_36 = v_29 + v_30 + v_31 + twins.carry(v_19, twins.splat(2.220446049250313e-16)) + v_35
    errors[0] = v_36
    errors[1] = v_30 + v_35
    errors[2] = v_29 + v_31
    error_1 = integrals_1[5]
    errors[3] = error_1
    v_37 = twins.splat(1.0) / quadrature_1
    v_38 = twins.carry(v_19, twins.carry(v_37, twins.splat(8.881784197001252e-16)) + twins.carry(-v_37 / quadrature_1, error_1))
    errors[4] = twins.carry(v_37, v_36) + twins.carry(v_21, twins.splat(2.220446049250313e-16)) + v_38
    errors[5] = twins.carry(v_22, twins.splat(2.220446049250313e-16)) + v_24 + v_25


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
    """A new unit with a new warranty. 249 operations."""
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    v_1 = twins.less(free_period_1, length_1)
    v_2 = twins.choose(v_1, twins.splat(0.0), twins.splat(1.0))
    v_3 = -discount_rate_1
    v_4 = v_3 * length_1
    v_5 = twins.exp(v_4)
    lifetimes_1 = twins.buffer(work, 2)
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
    lifetimes_3 = twins.buffer(work, 2)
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
    v_56 = twins.carry(v_5, twins.splat(8.881784197001252e-16)) + twins.carry(v_5, twins.carry(v_4, twins.splat(3.3306690738754696e-16)))
    v_57 = twins.carry(lifetimes_2, twins.splat(1.4210854715202004e-14))
    v_58 = twins.carry(v_7, twins.splat(2.220446049250313e-16)) + v_57
    v_59 = twins.carry(v_29, twins.splat(8.881784197001252e-16)) + twins.carry(v_29, v_58)
    v_60 = twins.carry(discount_rate_1, integrals_1[7]) + twins.carry(v_28, twins.splat(2.220446049250313e-16)) + twins.carry(v_30, twins.splat(2.220446049250313e-16))
    v_61 = v_60 + twins.carry(v_31, twins.splat(2.220446049250313e-16)) + twins.carry(v_29, v_56) + twins.carry(v_5, v_59)
    v_62 = twins.splat(0.0)
    v_63 = twins.carry(v_34, twins.splat(8.881784197001252e-16)) + twins.carry(v_34, v_57)
    if v_26:
        v_62 = v_63
    if v_35:
        v_62 = twins.splat(0.0)
    v_64 = twins.choose(v_27, twins.carry(v_32, twins.splat(8.881784197001252e-16)) + twins.carry(-v_32 / v_31, v_61), v_62)
    v_65 = -salvage_1
    v_66 = -v_5
    v_67 = twins.carry(1.0 + v_8, v_58) + twins.carry(v_8, twins.splat(8.881784197001252e-16))
    v_68 = -v_8
    v_69 = v_66 * v_8
    v_70 = integrals_1[6] + twins.carry(v_66, v_67) + twins.carry(v_68, v_56) + twins.carry(v_69, twins.splat(3.3306690738754696e-16))
    v_71 = v_70 + twins.carry(v_24, twins.splat(2.220446049250313e-16))
    v_72 = -v_2
    v_73 = v_72 * v_5
    v_74 = integrals_1[5] + twins.carry(v_73, v_67) + twins.carry(v_72 * v_8, v_56) + twins.carry(v_73 * v_8, twins.splat(4.440892098500626e-16))
    v_75 = v_74 + twins.carry(v_22, twins.splat(2.220446049250313e-16))
    v_76 = twins.carry(v_65, v_71) + twins.carry(v_23, twins.splat(2.220446049250313e-16)) + twins.carry(v_39, twins.splat(3.3306690738754696e-16))
    v_77 = v_76 + twins.carry(v_25, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_75)
    errors[0] = twins.carry(v_37, twins.splat(2.220446049250313e-16)) + twins.carry(v_25, v_64) + twins.carry(v_36, v_77)
    v_78 = twins.carry(v_23, v_64) + twins.carry(replacement_cost_1 * v_36, v_75) + twins.carry(v_38, twins.splat(3.3306690738754696e-16))
    errors[1] = v_78
    v_79 = twins.carry(v_39, v_64) + twins.carry(v_65 * v_36, v_71) + twins.carry(v_40, twins.splat(4.440892098500626e-16))
    errors[2] = v_79
    error_1 = integrals_1[8]
    errors[3] = twins.carry(v_41, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_1, v_62) + twins.carry(v_33, error_1)
    v_80 = twins.splat(0.0)
    if v_26:
        v_80 = v_59
    if v_35:
        v_80 = twins.splat(0.0)
    v_81 = v_36 * v_42 / quadrature_1
    v_82 = twins.splat(1.0) / quadrature_1
    v_83 = twins.carry(v_82, twins.splat(8.881784197001252e-16)) + twins.carry(-v_82 / quadrature_1, error_1)
    v_84 = twins.carry(v_37 / quadrature_1, v_80) + twins.carry(v_25 * v_42 / quadrature_1, v_64) + twins.carry(v_81, v_77)
    errors[4] = v_84 + twins.carry(v_43, v_83) + twins.carry(v_44, twins.splat(4.440892098500626e-16))
    v_85 = -v_47
    v_86 = v_85 * v_5
    v_87 = twins.carry(-free_period_1, twins.splat(2.220446049250313e-16)) + twins.carry(v_9, twins.splat(2.220446049250313e-16))
    v_88 = twins.choose(v_1, twins.carry(v_10, twins.splat(8.881784197001252e-16)) + twins.carry(-v_10 / v_9, v_87), twins.splat(0.0))
    v_89 = twins.choose(v_1, twins.carry(v_46, twins.splat(2.220446049250313e-16)) + twins.carry(v_9, v_88) + twins.carry(v_11, v_87), twins.splat(0.0))
    v_90 = integrals_1[9] + twins.carry(v_86, v_67) + twins.carry(v_85 * v_8, v_56) + twins.carry(v_69, v_89)
    v_91 = v_90 + twins.carry(v_86 * v_8, twins.splat(4.440892098500626e-16)) + twins.carry(v_48, twins.splat(2.220446049250313e-16))
    v_92 = twins.carry(replacement_loss_1, v_71) + twins.carry(v_45, twins.splat(2.220446049250313e-16)) + twins.carry(v_49, twins.splat(2.220446049250313e-16))
    v_93 = v_92 + twins.carry(v_50, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_91)
    errors[5] = twins.carry(v_51, twins.splat(2.220446049250313e-16)) + twins.carry(v_50, v_64) + twins.carry(v_36, v_93)
    v_94 = twins.carry(v_51 / quadrature_1, v_80) + twins.carry(v_50 * v_42 / quadrature_1, v_64) + twins.carry(v_81, v_93)
    errors[6] = v_94 + twins.carry(v_52, v_83) + twins.carry(v_53, twins.splat(4.440892098500626e-16))
    errors[7] = twins.carry(v_54, v_67) + twins.carry(v_68, v_62) + twins.carry(v_55, twins.splat(3.3306690738754696e-16))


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
    """A refund at the first failure. 128 operations."""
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
    lifetimes_2 = twins.buffer(work, 2)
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
    lifetimes_3 = twins.buffer(work, 2)
    at_2 = twins.buffer(work, 2)
    lifetimes_4 = twins.buffer(work, 2)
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
    lifetimes_5 = twins.buffer(work, 2)
    at_4 = twins.buffer(work, 2)
    for m_4 in range(modes_1):
        fraction_2 = fraction_1[m_4]
        at_4[0] = length_1
        at_4[1] = v_8
        twins.call(lifetimes_1[m_4], at_4, lifetimes_5)
        lifetimes_6 = lifetimes_5[0]
        v_28 = -lifetimes_6
        v_29 = twins.expm1(v_28)
        v_30 = fraction_2 * v_29
        v_31 = twins.carry(1.0 + v_29, twins.carry(v_28, twins.splat(2.220446049250313e-16)) + twins.carry(lifetimes_6, twins.splat(1.4210854715202004e-14)))
        v_32 = twins.carry(v_30, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_2, v_31 + twins.carry(v_29, twins.splat(8.881784197001252e-16)))
        v_33 = 2.0 * twins.carry(twins.log1p(v_30), twins.splat(8.881784197001252e-16)) + twins.carry(twins.splat(1.0) / (1.0 + v_30), v_32)
        v_27 = v_27 + v_33
    v_34 = twins.carry(1.0 + v_9, v_27)
    v_35 = twins.carry(v_9, twins.splat(8.881784197001252e-16))
    v_36 = v_34 + v_35
    v_37 = twins.carry(v_6, twins.splat(8.881784197001252e-16)) + twins.carry(v_6, twins.carry(v_5, twins.splat(3.3306690738754696e-16)))
    v_38 = integrals_1[4] + twins.carry(v_26, v_36) + twins.carry(v_25, v_37) + twins.carry(v_26 * v_9, twins.splat(3.3306690738754696e-16))
    v_39 = twins.carry(-salvage_1, v_38 + twins.carry(v_21, twins.splat(2.220446049250313e-16)))
    v_40 = twins.carry(v_20, twins.splat(2.220446049250313e-16))
    v_41 = twins.carry(v_23, twins.splat(3.3306690738754696e-16))
    v_42 = -v_3
    v_43 = v_42 * v_6
    v_44 = integrals_1[3] + twins.carry(v_43, v_36) + twins.carry(v_42 * v_9, v_37) + twins.carry(v_43 * v_9, twins.splat(4.440892098500626e-16))
    v_45 = twins.carry(price_1, v_44 + twins.carry(v_19, twins.splat(2.220446049250313e-16)))
    v_46 = v_39 + v_40 + v_41 + twins.carry(v_22, twins.splat(2.220446049250313e-16)) + v_45
    errors[0] = v_46
    errors[1] = v_40 + v_45
    errors[2] = v_39 + v_41
    error_1 = integrals_1[5]
    errors[3] = error_1
    v_47 = twins.splat(1.0) / quadrature_1
    v_48 = twins.carry(v_22, twins.carry(v_47, twins.splat(8.881784197001252e-16)) + twins.carry(-v_47 / quadrature_1, error_1))
    errors[4] = twins.carry(v_47, v_46) + twins.carry(v_24, twins.splat(2.220446049250313e-16)) + v_48
    errors[5] = twins.carry(v_25, twins.splat(2.220446049250313e-16)) + v_34 + v_35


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
    """A new unit with a new warranty. 298 operations."""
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
    lifetimes_2 = twins.buffer(work, 2)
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
    lifetimes_3 = twins.buffer(work, 2)
    at_2 = twins.buffer(work, 2)
    lifetimes_4 = twins.buffer(work, 2)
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
    lifetimes_5 = twins.buffer(work, 2)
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
    v_58 = twins.carry(v_6, twins.splat(8.881784197001252e-16)) + twins.carry(v_6, twins.carry(v_5, twins.splat(3.3306690738754696e-16)))
    v_59 = twins.splat(0.0)
    lifetimes_6 = twins.buffer(work, 2)
    at_5 = twins.buffer(work, 2)
    for m_5 in range(modes_1):
        fraction_2 = fraction_1[m_5]
        at_5[0] = length_1
        at_5[1] = v_8
        twins.call(lifetimes_1[m_5], at_5, lifetimes_6)
        lifetimes_7 = lifetimes_6[0]
        v_60 = -lifetimes_7
        v_61 = twins.expm1(v_60)
        v_62 = fraction_2 * v_61
        v_63 = 1.0 + v_62
        v_64 = twins.carry(1.0 + v_61, twins.carry(v_60, twins.splat(2.220446049250313e-16)) + twins.carry(lifetimes_7, twins.splat(1.4210854715202004e-14)))
        v_65 = twins.carry(v_62, twins.splat(2.220446049250313e-16)) + twins.carry(v_63, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_2, v_64 + twins.carry(v_61, twins.splat(8.881784197001252e-16)))
        v_59 = v_59 + (2.220446049250313e-16 + twins.carry(twins.splat(1.0) / v_63, v_65))
    v_66 = twins.carry(v_31, v_59)
    v_67 = twins.carry(discount_rate_1, integrals_1[7]) + twins.carry(v_30, twins.splat(2.220446049250313e-16)) + twins.carry(v_32, twins.splat(2.220446049250313e-16))
    v_68 = v_67 + twins.carry(v_33, twins.splat(2.220446049250313e-16)) + twins.carry(v_31, v_58) + twins.carry(v_6, v_66)
    v_69 = twins.splat(0.0)
    v_70 = twins.carry(v_36, twins.splat(8.881784197001252e-16)) + twins.carry(-v_36 / v_31, v_66)
    if v_28:
        v_69 = v_70
    if v_37:
        v_69 = twins.splat(0.0)
    v_71 = twins.choose(v_29, twins.carry(v_34, twins.splat(8.881784197001252e-16)) + twins.carry(-v_34 / v_33, v_68), v_69)
    v_72 = -salvage_1
    v_73 = -v_6
    v_74 = twins.splat(0.0)
    lifetimes_8 = twins.buffer(work, 2)
    at_6 = twins.buffer(work, 2)
    for m_6 in range(modes_1):
        fraction_3 = fraction_1[m_6]
        at_6[0] = length_1
        at_6[1] = v_8
        twins.call(lifetimes_1[m_6], at_6, lifetimes_8)
        lifetimes_9 = lifetimes_8[0]
        v_75 = -lifetimes_9
        v_76 = twins.expm1(v_75)
        v_77 = fraction_3 * v_76
        v_78 = twins.carry(1.0 + v_76, twins.carry(v_75, twins.splat(2.220446049250313e-16)) + twins.carry(lifetimes_9, twins.splat(1.4210854715202004e-14)))
        v_79 = twins.carry(v_77, twins.splat(2.220446049250313e-16)) + twins.carry(fraction_3, v_78 + twins.carry(v_76, twins.splat(8.881784197001252e-16)))
        v_80 = 2.0 * twins.carry(twins.log1p(v_77), twins.splat(8.881784197001252e-16)) + twins.carry(twins.splat(1.0) / (1.0 + v_77), v_79)
        v_74 = v_74 + v_80
    v_81 = twins.carry(1.0 + v_9, v_74) + twins.carry(v_9, twins.splat(8.881784197001252e-16))
    v_82 = -v_9
    v_83 = v_73 * v_9
    v_84 = integrals_1[6] + twins.carry(v_73, v_81) + twins.carry(v_82, v_58) + twins.carry(v_83, twins.splat(3.3306690738754696e-16))
    v_85 = v_84 + twins.carry(v_26, twins.splat(2.220446049250313e-16))
    v_86 = -v_3
    v_87 = v_86 * v_6
    v_88 = integrals_1[5] + twins.carry(v_87, v_81) + twins.carry(v_86 * v_9, v_58) + twins.carry(v_87 * v_9, twins.splat(4.440892098500626e-16))
    v_89 = v_88 + twins.carry(v_24, twins.splat(2.220446049250313e-16))
    v_90 = twins.carry(v_72, v_85) + twins.carry(v_25, twins.splat(2.220446049250313e-16)) + twins.carry(v_41, twins.splat(3.3306690738754696e-16))
    v_91 = v_90 + twins.carry(v_27, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_89)
    errors[0] = twins.carry(v_39, twins.splat(2.220446049250313e-16)) + twins.carry(v_27, v_71) + twins.carry(v_38, v_91)
    v_92 = twins.carry(v_25, v_71) + twins.carry(replacement_cost_1 * v_38, v_89) + twins.carry(v_40, twins.splat(3.3306690738754696e-16))
    errors[1] = v_92
    v_93 = twins.carry(v_41, v_71) + twins.carry(v_72 * v_38, v_85) + twins.carry(v_42, twins.splat(4.440892098500626e-16))
    errors[2] = v_93
    error_1 = integrals_1[8]
    errors[3] = twins.carry(v_43, twins.splat(2.220446049250313e-16)) + twins.carry(quadrature_1, v_69) + twins.carry(v_35, error_1)
    v_94 = twins.splat(0.0)
    if v_28:
        v_94 = v_66
    if v_37:
        v_94 = twins.splat(0.0)
    v_95 = v_38 * v_44 / quadrature_1
    v_96 = twins.splat(1.0) / quadrature_1
    v_97 = twins.carry(v_96, twins.splat(8.881784197001252e-16)) + twins.carry(-v_96 / quadrature_1, error_1)
    v_98 = twins.carry(v_39 / quadrature_1, v_94) + twins.carry(v_27 * v_44 / quadrature_1, v_71) + twins.carry(v_95, v_91)
    errors[4] = v_98 + twins.carry(v_45, v_97) + twins.carry(v_46, twins.splat(4.440892098500626e-16))
    v_99 = -v_49
    v_100 = v_99 * v_6
    v_101 = twins.carry(-free_period_1, twins.splat(2.220446049250313e-16)) + twins.carry(v_10, twins.splat(2.220446049250313e-16))
    v_102 = twins.choose(v_2, twins.carry(v_11, twins.splat(8.881784197001252e-16)) + twins.carry(-v_11 / v_10, v_101), twins.splat(0.0))
    v_103 = twins.choose(v_2, twins.carry(v_48, twins.splat(2.220446049250313e-16)) + twins.carry(v_10, v_102) + twins.carry(v_12, v_101), twins.splat(0.0))
    v_104 = integrals_1[9] + twins.carry(v_100, v_81) + twins.carry(v_99 * v_9, v_58) + twins.carry(v_83, v_103)
    v_105 = v_104 + twins.carry(v_100 * v_9, twins.splat(4.440892098500626e-16)) + twins.carry(v_50, twins.splat(2.220446049250313e-16))
    v_106 = twins.carry(replacement_loss_1, v_85) + twins.carry(v_47, twins.splat(2.220446049250313e-16)) + twins.carry(v_51, twins.splat(2.220446049250313e-16))
    v_107 = v_106 + twins.carry(v_52, twins.splat(2.220446049250313e-16)) + twins.carry(replacement_cost_1, v_105)
    errors[5] = twins.carry(v_53, twins.splat(2.220446049250313e-16)) + twins.carry(v_52, v_71) + twins.carry(v_38, v_107)
    v_108 = twins.carry(v_53 / quadrature_1, v_94) + twins.carry(v_52 * v_44 / quadrature_1, v_71) + twins.carry(v_95, v_107)
    errors[6] = v_108 + twins.carry(v_54, v_97) + twins.carry(v_55, twins.splat(4.440892098500626e-16))
    errors[7] = twins.carry(v_56, v_81) + twins.carry(v_82, v_69) + twins.carry(v_57, twins.splat(3.3306690738754696e-16))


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
    """A new unit for what is left of the warranty, by the renewal equation. 155 operations."""
    modes_1 = integers[0]
    discount_rate_1 = reals[0]
    free_period_1 = reals[1]
    length_1 = reals[2]
    replacement_loss_1 = reals[3]
    fraction_1 = reals[4:]
    v_1 = 4 + modes_1
    lifetimes_1 = plugins[0:]
    lifetimes_2 = twins.buffer(work, 2)
    at_1 = twins.buffer(work, 2)
    lifetimes_3 = twins.buffer(work, 2)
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
    v_42 = twins.carry(v_10, twins.splat(8.881784197001252e-16)) + twins.carry(v_10, twins.carry(v_9, twins.splat(3.3306690738754696e-16)))
    v_43 = twins.curve_error(renewals_1, 0, length_1)
    v_44 = integrals_1[7] + twins.carry(v_28, twins.splat(2.220446049250313e-16)) + twins.carry(v_29, twins.splat(2.220446049250313e-16))
    v_45 = v_44 + twins.carry(v_5, v_42) + twins.carry(v_10, v_43)
    v_46 = twins.carry(-salvage_1, v_45)
    v_47 = twins.carry(v_27, twins.splat(2.220446049250313e-16))
    v_48 = twins.carry(v_31, twins.splat(3.3306690738754696e-16))
    v_49 = integrals_1[6] + twins.carry(v_11, v_42) + twins.carry(v_7 * v_10, v_43) + twins.carry(v_12, twins.splat(3.3306690738754696e-16))
    v_50 = twins.carry(replacement_cost_1, v_49 + twins.carry(v_26, twins.splat(2.220446049250313e-16)))
    v_51 = v_46 + v_47 + v_48 + twins.carry(v_30, twins.splat(2.220446049250313e-16)) + v_50
    errors[0] = v_51
    errors[1] = v_47 + v_50
    errors[2] = v_46 + v_48
    errors[3] = twins.splat(0.0)
    v_52 = twins.splat(1.0) / length_1
    v_53 = twins.carry(v_52, twins.splat(8.881784197001252e-16))
    errors[4] = twins.carry(v_52, v_51) + twins.carry(v_32, twins.splat(2.220446049250313e-16)) + twins.carry(v_30, v_53)
    v_54 = twins.carry(-free_period_1, twins.splat(2.220446049250313e-16)) + twins.carry(v_13, twins.splat(2.220446049250313e-16))
    v_55 = twins.choose(v_6, twins.carry(v_14, twins.splat(8.881784197001252e-16)) + twins.carry(-v_14 / v_13, v_54), twins.splat(0.0))
    v_56 = twins.choose(v_6, twins.carry(v_34, twins.splat(2.220446049250313e-16)) + twins.carry(v_13, v_55) + twins.carry(v_15, v_54), twins.splat(0.0))
    v_57 = integrals_1[8] + twins.carry(v_36, v_42) + twins.carry(v_28, v_56) + twins.carry(v_35 * v_10, v_43)
    v_58 = twins.carry(replacement_cost_1, v_57 + twins.carry(v_37, twins.splat(3.3306690738754696e-16)) + twins.carry(v_38, twins.splat(2.220446049250313e-16)))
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
    v_57 = twins.carry(v_49, twins.splat(3.3306690738754696e-16))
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
