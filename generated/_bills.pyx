# cython: language_level=3, cdivision=True, boundscheck=False, wraparound=False, binding=False
# Generated from SymPy by warrantykit.codegen. Do not edit.

include "inline.pxi"

# The drivers that these kernels call. `link` finds them in the driver library.
ctypedef void (*integrate_type)(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*) noexcept nogil
cdef integrate_type integrate


def link(library):
    """Connects the kernels to the driver library of their instruction set."""
    global integrate
    integrate = <integrate_type><size_t>library.addresses["integrate"]


# ---- fixed_bill ----

cdef struct fixed_bill_outputs:
    lanes paid
    lanes withheld
    lanes hazard_at_limit


cdef inline void fixed_bill_kernel(
    Work* work,
    lanes bill,
    lanes claim_limit,
    lanes deductible,
    lanes repair_limit,
    fixed_bill_outputs* values,
    fixed_bill_outputs* errors,
) noexcept nogil:
    """What is paid and withheld of a fixed bill, and -log P(bill > repair_limit). 9 operations."""
    cdef lanes tmp1, paid, withheld, hazard_at_limit

    tmp1 = bill - deductible
    paid = minimum(claim_limit, maximum(splat(0.0), tmp1))
    withheld = maximum(splat(0.0), tmp1 - claim_limit) + minimum(bill, deductible)
    hazard_at_limit = choose(less(repair_limit, bill), splat(0.0), splat(700.0))

    # Return the values.
    values.paid = paid
    values.withheld = withheld
    values.hazard_at_limit = hazard_at_limit

    # Return the errors.
    errors.paid = splat(0.0)
    errors.withheld = splat(0.0)
    errors.hazard_at_limit = splat(0.0)


cdef void fixed_bill_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes bill = next_real(&reals)
    cdef lanes claim_limit = next_real(&reals)
    cdef lanes deductible = next_real(&reals)
    cdef lanes repair_limit = next_real(&reals)
    cdef fixed_bill_outputs values, errors
    fixed_bill_kernel(
        work, bill, claim_limit, deductible, repair_limit, &values, &errors
    )
    put(&to_values, &to_errors, values.paid, errors.paid)
    put(&to_values, &to_errors, values.withheld, errors.withheld)
    put(&to_values, &to_errors, values.hazard_at_limit, errors.hazard_at_limit)


cdef int fixed_bill_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(fixed_bill_packed, False, batch, start, stop)


# ---- random_bill ----

cdef struct random_bill_outputs:
    lanes paid
    lanes withheld
    lanes hazard_at_limit


cdef struct random_bill_frame:  # what the callbacks share with the kernel
    lanes claim_limit
    lanes deductible
    lanes factor
    lanes fixed
    lanes* amount_at_out
    Closure tmp7
    lanes tmp8


cdef void random_bill_integrands(void* captured, const lanes* x, lanes* out, whole nodes) noexcept nogil:
    cdef random_bill_frame* frame = <random_bill_frame*>captured
    cdef whole node
    cdef lanes density, bill

    call_for_block(frame.tmp7, x, frame.amount_at_out, nodes)
    for node in range(nodes):
        density = exp(-x[node])
        bill = frame.fixed + frame.factor * frame.amount_at_out[node]
        out[node] = density * minimum(frame.claim_limit, maximum(splat(0.0), bill - frame.deductible))
        out[1 * nodes + node] = (maximum(splat(0.0), bill - frame.tmp8) + minimum(frame.deductible, bill)) * density


cdef inline void random_bill_kernel(
    Work* work,
    lanes claim_limit,
    lanes deductible,
    lanes factor,
    lanes fixed,
    lanes repair_limit,
    const Closure* amount,  # 1
    const Closure* amount_at,  # 1
    random_bill_outputs* values,
    random_bill_outputs* errors,
) noexcept nogil:
    """The mean paid and withheld of a random bill, given that it is within the repair limit. 62 operations."""
    cdef random_bill_frame* frame = <random_bill_frame*>take(work, sizeof(random_bill_frame))
    cdef lanes tmp1, tmp4, cumulative_hazard, hazard_at, hazard_at_1, tmp9, tmp10, tmp11
    cdef lanes cumulative_hazard_1, hazard_at_2, tmp12, tmp13, cumulative_hazard_2
    cdef lanes hazard_at_3, paid, withheld, tmp14, paid_error, withheld_error
    cdef mask tmp2, tmp3, tmp6
    cdef lanes* amount_out
    cdef lanes* at
    cdef lanes* cuts
    cdef lanes* amount_out_1
    cdef lanes* at_1
    cdef lanes* amount_out_2
    cdef lanes* at_2
    cdef lanes* integrals
    cdef Closure tmp5, integrands

    # Arguments that the callbacks read.
    frame.claim_limit = claim_limit
    frame.deductible = deductible
    frame.factor = factor
    frame.fixed = fixed

    tmp1 = (repair_limit - frame.fixed) / frame.factor
    tmp2 = less(splat(1e+300), tmp1)
    tmp3 = less(splat(0.0), tmp1)
    amount_out = buffer(work, 3)
    at = buffer(work, 2)
    tmp4 = log(tmp1)
    at[0] = tmp1
    at[1] = tmp4
    tmp5 = amount[0]
    call(tmp5, at, amount_out)
    cumulative_hazard = amount_out[0]
    hazard_at = minimum(splat(700.0), cumulative_hazard)
    tmp6 = tmp2 & tmp3 | tmp3 & (at_most(tmp1, splat(0.0)) | less(splat(0.0), hazard_at))
    hazard_at_1 = choose(tmp3, choose(tmp2, splat(700.0), hazard_at), splat(0.0))
    frame.amount_at_out = buffer(work, 1 * MOST_NODES)
    frame.tmp7 = amount_at[0]
    frame.tmp8 = frame.deductible + frame.claim_limit
    tmp9 = expm1(-hazard_at_1)
    integrands = closure(random_bill_integrands, frame)
    cuts = buffer(work, 6)
    tmp10 = (frame.deductible - frame.fixed) / frame.factor
    amount_out_1 = buffer(work, 3)
    at_1 = buffer(work, 2)
    tmp11 = log(tmp10)
    at_1[0] = tmp10
    at_1[1] = tmp11
    call(tmp5, at_1, amount_out_1)
    cumulative_hazard_1 = amount_out_1[0]
    hazard_at_2 = choose(less(splat(0.0), tmp10), choose(less(splat(1e+300), tmp10), splat(700.0), minimum(splat(700.0), cumulative_hazard_1)), splat(0.0))
    tmp12 = (frame.tmp8 - frame.fixed) / frame.factor
    amount_out_2 = buffer(work, 3)
    at_2 = buffer(work, 2)
    tmp13 = log(tmp12)
    at_2[0] = tmp12
    at_2[1] = tmp13
    call(tmp5, at_2, amount_out_2)
    cumulative_hazard_2 = amount_out_2[0]
    hazard_at_3 = choose(less(splat(0.0), tmp12), choose(less(splat(1e+300), tmp12), splat(700.0), minimum(splat(700.0), cumulative_hazard_2)), splat(0.0))
    cuts[0] = 3.0 + hazard_at_2
    cuts[1] = 12.0 + hazard_at_2
    cuts[2] = 40.0 + hazard_at_2
    cuts[3] = 150.0 + hazard_at_2
    cuts[4] = hazard_at_2
    cuts[5] = hazard_at_3
    integrals = buffer(work, 4)

    # Solve for integrals: the values, and then their errors.
    integrate(work, integrands, 2, 2, True, splat(0.0), hazard_at_1, cuts, 6, integrals)
    paid = choose(tmp6, -integrals[0] / tmp9, splat(0.0))
    withheld = choose(tmp6, -integrals[1] / tmp9, splat(0.0))

    # Return the values.
    values.paid = paid
    values.withheld = withheld
    values.hazard_at_limit = hazard_at_1

    # Bounds on their errors.
    tmp14 = -(splat(1.0) / tmp9)
    paid_error = choose(tmp6, carry(tmp14, integrals[2]), splat(0.0))
    withheld_error = choose(tmp6, carry(tmp14, integrals[3]), splat(0.0))

    # Return the errors.
    errors.paid = paid_error
    errors.withheld = withheld_error
    errors.hazard_at_limit = splat(0.0)


cdef void random_bill_packed(
    Work* work, const lanes* reals, const whole* integers, const Closure* plugins, lanes* to_values, lanes* to_errors
) noexcept nogil:
    """The same, from the flat lists of a batch."""
    cdef lanes claim_limit = next_real(&reals)
    cdef lanes deductible = next_real(&reals)
    cdef lanes factor = next_real(&reals)
    cdef lanes fixed = next_real(&reals)
    cdef lanes repair_limit = next_real(&reals)
    cdef const Closure* amount = next_plugins(&plugins, 1)
    cdef const Closure* amount_at = next_plugins(&plugins, 1)
    cdef random_bill_outputs values, errors
    random_bill_kernel(
        work, claim_limit, deductible, factor, fixed, repair_limit, amount, amount_at, &values,
        &errors
    )
    put(&to_values, &to_errors, values.paid, errors.paid)
    put(&to_values, &to_errors, values.withheld, errors.withheld)
    put(&to_values, &to_errors, values.hazard_at_limit, errors.hazard_at_limit)


cdef int random_bill_batch(const Batch* batch, whole start, whole stop) noexcept nogil:
    return run_batch(random_bill_packed, False, batch, start, stop)


addresses = {
    "fixed_bill": <size_t><void*>fixed_bill_batch,
    "random_bill": <size_t><void*>random_bill_batch,
}
