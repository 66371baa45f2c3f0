"""The engine, which computes the expected cost of a warranty's `Terms`, and its distribution.

The rest of the package imports only the names listed here, and `engine.terms`. To read the engine,
start with terms.py (the input), plan.py (how a method is chosen) and means.py (the expected cost).
"""

from .causes import Causes
from .claims import ClaimProcess, Sample, TermsClaims
from .distribution.quantities import COST, LENGTH, QUANTITIES, Quantity
from .distribution.sampled import from_sales
from .distribution.spend import simulated_spend
from .distribution.unit_cost import UnitCost, lattice_of
from .kernel_warranty import KernelWarranty
from .outcome import Outcome, merge
from .plan import Plan, Step
from .prepared import prepared as cached_with_terms
from .simulation import MOST_SIMULATED_CASES
from .simulator.blocks import Followed
from .simulator.limits import MOST_UNITS
from .simulator.sampling import run_for, run_until_precise
from .variants import counting_repairs
from .warranty import BoundWarranty, TermsWarranty

__all__ = [
    "COST",
    "LENGTH",
    "MOST_SIMULATED_CASES",
    "MOST_UNITS",
    "QUANTITIES",
    "BoundWarranty",
    "Causes",
    "ClaimProcess",
    "Followed",
    "KernelWarranty",
    "Outcome",
    "Plan",
    "Quantity",
    "Sample",
    "Step",
    "TermsClaims",
    "TermsWarranty",
    "UnitCost",
    "cached_with_terms",
    "counting_repairs",
    "from_sales",
    "lattice_of",
    "merge",
    "run_for",
    "run_until_precise",
    "simulated_spend",
]
