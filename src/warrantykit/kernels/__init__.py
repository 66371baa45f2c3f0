"""The built-in models as functions of named arrays, in the notation of their papers.

Every argument may be a number or an array, and the arrays broadcast as in NumPy. Each function
returns a `Sweep`, which has the cost keys as arrays. All times and rates are in one unit of your
choice. The functions hold no formulas: each states its model as terms, for the compiled kernels.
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
