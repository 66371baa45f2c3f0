"""Generated from SymPy by warrantykit.codegen. Do not edit.

The kernels of _bills.pyx, with their NumPy twins.
"""

from warrantykit.codegen import runtime
from warrantykit.codegen.runtime import twins


def _fixed_bill(
    work, bill, claim_limit, deductible, repair_limit, values, errors
):
    """What is paid and withheld of a fixed bill, and -log P(bill > repair_limit). 9 operations."""
    tmp1 = bill - deductible
    paid = twins.minimum(claim_limit, twins.maximum(twins.splat(0.0), tmp1))
    withheld = twins.maximum(twins.splat(0.0), tmp1 - claim_limit) + twins.minimum(bill, deductible)
    hazard_at_limit = twins.choose(twins.less(repair_limit, bill), twins.splat(0.0), twins.splat(700.0))

    # Return the values.
    values.paid = paid
    values.withheld = withheld
    values.hazard_at_limit = hazard_at_limit

    # Return the errors.
    errors.paid = twins.splat(0.0)
    errors.withheld = twins.splat(0.0)
    errors.hazard_at_limit = twins.splat(0.0)


fixed_bill = runtime.Kernel(
    module=__name__,
    name="fixed_bill",
    twin=_fixed_bill,
    scalars={
        'bill': (),
        'claim_limit': (),
        'deductible': (),
        'repair_limit': (),
    },
    outputs={
        'paid': (),
        'withheld': (),
        'hazard_at_limit': (),
    },
    driver_depth=0,
)


def _random_bill(
    work, claim_limit, deductible, factor, fixed, repair_limit, amount, amount_at, values,
    errors
):
    """The mean paid and withheld of a random bill, given that it is within the repair limit. 62 operations."""
    tmp1 = (repair_limit - fixed) / factor
    tmp2 = twins.less(twins.splat(1e+300), tmp1)
    tmp3 = twins.less(twins.splat(0.0), tmp1)
    amount_out = twins.buffer(work, 3)
    at = twins.buffer(work, 2)
    tmp4 = twins.log(tmp1)
    at[0] = tmp1
    at[1] = tmp4
    tmp5 = amount[0]
    twins.call(tmp5, at, amount_out)
    cumulative_hazard = amount_out[0]
    hazard_at = twins.minimum(twins.splat(700.0), cumulative_hazard)
    tmp6 = tmp2 & tmp3 | tmp3 & (twins.at_most(tmp1, twins.splat(0.0)) | twins.less(twins.splat(0.0), hazard_at))
    hazard_at_1 = twins.choose(tmp3, twins.choose(tmp2, twins.splat(700.0), hazard_at), twins.splat(0.0))
    amount_at_out = twins.buffer(work, 1)
    at_1 = twins.buffer(work, 1)
    tmp7 = amount_at[0]
    tmp8 = deductible + claim_limit
    tmp9 = twins.expm1(-hazard_at_1)

    def integrands(x, out):
        u = x[0]
        density = twins.exp(-u)
        at_1[0] = u
        twins.call(tmp7, at_1, amount_at_out)
        bill = fixed + factor * amount_at_out[0]
        out[0] = density * twins.minimum(claim_limit, twins.maximum(twins.splat(0.0), bill - deductible))
        out[1] = (twins.maximum(twins.splat(0.0), bill - tmp8) + twins.minimum(deductible, bill)) * density

    cuts = twins.buffer(work, 6)
    tmp10 = (deductible - fixed) / factor
    amount_out_1 = twins.buffer(work, 3)
    at_2 = twins.buffer(work, 2)
    tmp11 = twins.log(tmp10)
    at_2[0] = tmp10
    at_2[1] = tmp11
    twins.call(tmp5, at_2, amount_out_1)
    cumulative_hazard_1 = amount_out_1[0]
    hazard_at_2 = twins.choose(twins.less(twins.splat(0.0), tmp10), twins.choose(twins.less(twins.splat(1e+300), tmp10), twins.splat(700.0), twins.minimum(twins.splat(700.0), cumulative_hazard_1)), twins.splat(0.0))
    tmp12 = (tmp8 - fixed) / factor
    amount_out_2 = twins.buffer(work, 3)
    at_3 = twins.buffer(work, 2)
    tmp13 = twins.log(tmp12)
    at_3[0] = tmp12
    at_3[1] = tmp13
    twins.call(tmp5, at_3, amount_out_2)
    cumulative_hazard_2 = amount_out_2[0]
    hazard_at_3 = twins.choose(twins.less(twins.splat(0.0), tmp12), twins.choose(twins.less(twins.splat(1e+300), tmp12), twins.splat(700.0), twins.minimum(twins.splat(700.0), cumulative_hazard_2)), twins.splat(0.0))
    cuts[0] = 3.0 + hazard_at_2
    cuts[1] = 12.0 + hazard_at_2
    cuts[2] = 40.0 + hazard_at_2
    cuts[3] = 150.0 + hazard_at_2
    cuts[4] = hazard_at_2
    cuts[5] = hazard_at_3
    integrals = twins.buffer(work, 4)

    # Solve for integrals: the values, and then their errors.
    twins.integrate(work, integrands, 2, 2, True, twins.splat(0.0), hazard_at_1, cuts, 6, integrals)
    paid = twins.choose(tmp6, -integrals[0] / tmp9, twins.splat(0.0))
    withheld = twins.choose(tmp6, -integrals[1] / tmp9, twins.splat(0.0))

    # Return the values.
    values.paid = paid
    values.withheld = withheld
    values.hazard_at_limit = hazard_at_1

    # Bounds on their errors.
    tmp14 = -(twins.splat(1.0) / tmp9)
    paid_error = twins.choose(tmp6, twins.carry(tmp14, integrals[2]), twins.splat(0.0))
    withheld_error = twins.choose(tmp6, twins.carry(tmp14, integrals[3]), twins.splat(0.0))

    # Return the errors.
    errors.paid = paid_error
    errors.withheld = withheld_error
    errors.hazard_at_limit = twins.splat(0.0)


random_bill = runtime.Kernel(
    module=__name__,
    name="random_bill",
    twin=_random_bill,
    scalars={
        'claim_limit': (),
        'deductible': (),
        'factor': (),
        'fixed': (),
        'repair_limit': (),
    },
    plugins={
        'amount': (1,),
        'amount_at': (1,),
    },
    outputs={
        'paid': (),
        'withheld': (),
        'hazard_at_limit': (),
    },
    driver_depth=1,
)
