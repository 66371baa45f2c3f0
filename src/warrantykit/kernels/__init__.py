"""The built-in models as functions of named arrays, in the notation of their papers.

Every numeric argument may be a number or an array, and the arrays broadcast as in NumPy. Each
function returns a `Sweep`, which holds the cost keys, such as `expected_cost`, as arrays. Give all
times and rates in one unit of time, and all amounts in one currency, of your choice.

The functions hold no formulas of their own. Each states its model as a scenario, which the same
compiled kernels solve as for `cost`.
"""

from .classic import free_repair, free_replacement, pro_rata_refund, renewing_replacement
from .papers import alifin_2024, chukova_2005, wang_2018, wang_2023, wang_2023_severity, zuo_2000

__all__ = [
    "alifin_2024",
    "chukova_2005",
    "free_repair",
    "free_replacement",
    "pro_rata_refund",
    "renewing_replacement",
    "wang_2018",
    "wang_2023",
    "wang_2023_severity",
    "zuo_2000",
]


def __dir__() -> list[str]:
    return __all__
