# The generated lifetimes, which are all that the simulator shares with the models.

cdef extern from "batch.h" nogil:
    """
    /* Returns 0 if memory ran out. Cython cannot hold a setjmp. */
    static int make_closure(size_t maker, Work *work, const double *parameters, Closure *made) {
        if (setjmp(work->out_of_memory)) return 0;
        *made = ((Plugin)maker)(work, parameters);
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


cdef struct Lifetime:  # its closures only read their frames, so all threads share them
    Closure hazards
    Closure age_at
    int64_t steps  # what one call counts for, against the limits on work


cdef inline double cumulative_hazard(const Lifetime* life, double age) noexcept nogil:
    cdef double[2] x
    cdef double[3] out  # the cumulative hazard, the hazard and its onset
    if age <= 0:
        return 0
    x[0], x[1] = age, log(age)
    call(life.hazards, x, out)
    return out[0]


cdef inline double age_at(const Lifetime* life, double hazard) noexcept nogil:
    cdef double age
    call(life.age_at, &hazard, &age)
    return age
