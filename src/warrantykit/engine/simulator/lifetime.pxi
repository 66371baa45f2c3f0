# Calls the generated lifetime functions, which are all that the simulator shares with the models.

cdef extern from "batch.h" nogil:
    """
    /* Calls the plug-in at the address `maker`, which writes its closure to `made`. Returns 0 if
     * memory ran out. This is written in C because Cython cannot hold a setjmp. */
    static int make_closure(size_t maker, Work *work, const double *parameters, Closure *made) {
        if (setjmp(work->give_up)) return 0;
        jump_without_unwinding(work);
        ((Plugin)maker)(work, parameters, made);
        return 1;
    }
    """
    ctypedef struct Slab:
        Slab* next
    ctypedef struct Mark:
        Slab* slab
    ctypedef struct Work:
        Mark top
    ctypedef struct Closure:
        pass
    void call(Closure function, const double* x, double* out)
    bint make_closure(size_t maker, Work* work, const double* parameters, Closure* made)


# A distribution, of a lifetime or of any other positive quantity. Calling its closures changes
# nothing, so all threads share them.
cdef struct Lifetime:
    Closure hazards  # takes an age and its logarithm
    bint has_inverse  # whether the family has an `age_at`
    Closure age_at  # the inverse of the cumulative hazard
    double cover, hazard_in_cover  # the age at which `search_age` starts, and its cumulative hazard
    int64_t steps  # the steps of work that one draw counts for


cdef inline double cumulative_hazard(const Lifetime* life, double age) noexcept nogil:
    """Returns the cumulative hazard at an age, which is 0 unless the age is positive."""
    cdef double[2] x
    cdef double[3] out  # the cumulative hazard, the hazard and its onset
    if age <= 0:
        return 0
    x[0], x[1] = age, log(age)
    call(life.hazards, x, out)
    return out[0]


cdef double search_age(const Lifetime* life, double hazard) noexcept nogil:
    """Returns the age at which the cumulative hazard H reaches `hazard`, or infinity if none does.

    It uses Newton's method on log H against log age, which is nearly a straight line. A step that
    would leave the bracket is replaced by bisection.
    """
    cdef double low = -700, high = log(life.cover), reached = life.hazard_in_cover, step, further
    cdef double[2] x
    cdef double[3] out
    cdef int _
    while reached < hazard:  # beyond the cover, a formula need not go on rising
        further = cumulative_hazard(life, exp(high + 1))
        if not further >= reached or high > 230:
            return INFINITY
        low, high, reached = high, high + 1, further
    x[1] = max(high + log(hazard / reached) / 2, (low + high) / 2)
    for _ in range(200):
        x[0] = exp(x[1])
        call(life.hazards, x, out)
        low, high = (x[1], high) if out[0] < hazard else (low, x[1])
        step = log(hazard / out[0]) * out[0] / (out[1] * x[0])
        if -1e-5 < step < 1e-5:  # the error after this step is about the step squared
            return x[0] * (1 + step)
        if high - low < 1e-12:
            break
        x[1] = x[1] + step if low < x[1] + step < high else (low + high) / 2
    return x[0]


cdef inline double age_at(const Lifetime* life, double hazard) noexcept nogil:
    """Returns the age at which the cumulative hazard reaches `hazard`."""
    cdef double age
    if not life.has_inverse:
        return search_age(life, hazard)
    call(life.age_at, &hazard, &age)
    return age
