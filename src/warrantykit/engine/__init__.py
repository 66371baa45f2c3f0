"""From terms to costs. Other rooms import only the names here, and the terms in terms.py."""

from .causes import Causes, sampled_causes
from .customers import share_ended_by_usage
from .distribution.quantities import COST, LENGTH, QUANTITIES, Quantity
from .distribution.question import exact_mean, simulated_unit_cost, unit_cost
from .distribution.spend import spend_by_period
from .distribution.unit_cost import UnitCost, lattice_of
from .kernel_warranty import KernelWarranty
from .outcome import Outcome, merge
from .plan import Plan, Step
from .prepared import prepared as once_for
from .simulation import MOST_SIMULATED_CASES, doubts_of, simulate_case
from .simulator.limits import MOST_UNITS
from .simulator.rarity import dearest_claim
from .variants import counting_repairs
from .warranty import TermsWarranty, Warranty

__all__ = [
    "COST",
    "LENGTH",
    "MOST_SIMULATED_CASES",
    "MOST_UNITS",
    "QUANTITIES",
    "Causes",
    "KernelWarranty",
    "Outcome",
    "Plan",
    "Quantity",
    "Step",
    "TermsWarranty",
    "UnitCost",
    "Warranty",
    "counting_repairs",
    "dearest_claim",
    "doubts_of",
    "exact_mean",
    "lattice_of",
    "merge",
    "once_for",
    "sampled_causes",
    "share_ended_by_usage",
    "simulate_case",
    "simulated_unit_cost",
    "spend_by_period",
    "unit_cost",
]
