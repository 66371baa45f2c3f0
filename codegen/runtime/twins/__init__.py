"""The NumPy versions of the drivers and other functions that generated code calls.

A kernel's *twin* is the same program in NumPy. It is a cross-check on the compiled kernel, and the
fallback for an install that had no compiler. This package gives the twins the functions that the
.pxi files in drivers/ declare, under the same names and with the same parameters. So some
parameters here are unused. The terms are those of the C drivers:

- A *driver* is a numerical routine, such as quadrature, that calls back into generated code.
- *Lanes* hold one number for each parameter set or node. Here they are NumPy scalars or arrays.
- A *buffer* is a list of lanes.
- A *closure* is a function `f(x, out)`, which reads its variables from `x` and fills `out`.
- A *panel* is a subinterval on which one quadrature rule or one polynomial is used.
- A *landmark* is a place where a function may peak, jump or be singular, so a range is cut there.

SciPy is imported only where it is used, since every start of the program imports this package.
"""

# ruff: noqa: F401  (every name is imported for the generated code)

from numpy import (
    arccos,
    arcsin,
    arctan,
    arctan2,
    ceil,
    cos,
    cosh,
    exp,
    expm1,
    floor,
    log,
    log1p,
    maximum,
    minimum,
    power,
    sin,
    sinh,
    sqrt,
    tan,
    tanh,
)

from .anchored import integrate_anchored
from .backward import solve_backward
from .batch import run_twin
from .convolution import convolve_gaps, sum_count
from .curve import convolution_error, curve_convolution, curve_error, curve_value
from .lanes import (
    INFINITY,
    NAN,
    at_most,
    balancing,
    carry,
    choose,
    countable,
    equal,
    exp_series,
    factorial,
    highest,
    if_finite,
    in_every_lane,
    less,
    log_modulus,
    log_size,
    magnitude,
    mask_of,
    negate,
    noted,
    rough_inverse,
    scaled,
    splat,
    unit,
    whole_power,
)
from .laplace import invert, resolve
from .markov import add_earning, add_flow, flows, with_jump
from .poles import find_zeros, highest_root, rightmost_root
from .quadrature import integrate
from .renewal import solve_renewal
from .running import accumulate
from .special import (
    digamma,
    erf,
    erfc,
    gamma,
    gamma_head_slope,
    gamma_tail_at,
    log_gamma_head,
    log_gamma_tail,
    log_normal_tail,
    loggamma,
    normal_tail_at,
    real_only,
    trigamma,
    unless_whole,
    whole_part,
)
from .stepping import solve_ageing
from .stiff import solve_any
from .survey import announce, survey
from .uniformisation import solve_uniformised
from .work import buffer, call, fill
