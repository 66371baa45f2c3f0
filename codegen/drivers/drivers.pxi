# Declares the drivers to Cython. They are the numerical routines that kernels call, and are
# compiled once for each instruction set, into the driver library. The C headers document them.
# emit/library.py reads these signatures, so keep each on one line.

cdef extern from "drivers.h" nogil:
    void prepare_drivers()
    void integrate(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes*)
    void survey(Work*, Closure, whole, whole, lanes, lanes, const lanes*, whole, lanes*)
    void announce(Work*, Closure, whole, whole, const lanes*, whole)
    void integrate_anchored(Work*, Closure, whole, whole, bint, lanes, lanes, const lanes*, whole, lanes, lanes*)
    lanes rightmost_root(const lanes*, whole)
    lanes highest_root(const lanes*, whole, lanes)
    void find_zeros(Work*, Closure, lanes, lanes, lanes, lanes*)
    void invert(Work*, Closure, whole, lanes, lanes, lanes, double, lanes*)
    void resolve(Work*, whole, const lanes*, const lanes*, lanes, lanes, lanes*)
    void solve_uniformised(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*)
    void solve_ageing(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*)
    void solve_any(Work*, Flows, whole, whole, whole, Closure, whole, const lanes*, const lanes*, lanes, const lanes*, whole, lanes*)
    void solve_backward(Work*, Closure, whole, whole, whole, const lanes*, lanes, lanes*)
    Curve* solve_renewal(Work*, Closure, whole, lanes, const lanes*, whole)
    Curve* convolve_gaps(Work*, Closure, whole, lanes, lanes)
    Curve* accumulate(Work*, Closure, whole, lanes, lanes)
    lanes curve_convolution(const Curve*, whole, whole, lanes)
    lanes convolution_error(const Curve*, whole, whole)
    whole sum_count(const Curve*)
    lanes curve_value(const Curve*, whole, lanes)
    lanes curve_error(const Curve*, whole, lanes)

prepare_drivers()
