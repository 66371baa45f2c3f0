"""Recognises the logarithm of a normal or gamma tail, which has a form that is exact at both ends.

As written, log(erfc(z)/2) loses every digit where the tail is near 1, and is infinite far out.
"""

import sympy as sp

from ..declare.special import log_gamma_tail, log_normal_tail


def name_tails(expr: sp.Expr) -> sp.Expr:
    """Returns the expression with `log_normal_tail` and `log_gamma_tail` wherever they apply."""
    if not expr.has(sp.erfc, sp.uppergamma):
        return expr
    return expr.replace(lambda x: isinstance(x, sp.log), _as_tail)


def _as_tail(logarithm: sp.log) -> sp.Expr:
    """Returns a logarithm as `log_normal_tail` or `log_gamma_tail` if it is one of those."""
    inner = logarithm.args[0]
    for call in sp.ordered(inner.atoms(sp.erfc, sp.uppergamma)):
        if isinstance(call, sp.uppergamma):
            if inner == call / sp.gamma(call.args[0]):
                return log_gamma_tail(*call.args)
        elif inner in (call / 2, 1 - call / 2):  # SymPy writes erfc(-z) as 2 - erfc(z)
            return log_normal_tail((1 if inner == call / 2 else -1) * sp.sqrt(2) * call.args[0])
    return logarithm
